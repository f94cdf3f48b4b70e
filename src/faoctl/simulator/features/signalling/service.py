"""A train in passenger service: from platform to platform, with a stop at each (DBJ33-FAO 5.2.6, 5.2.7)."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.effects import ANNOUNCEMENT, DISPLAY, HOLD, NO_DEPARTURE, SKIP_STOP
from faoctl.simulator.features.signalling.alignment import aim, align
from faoctl.simulator.features.train.motion import Motion, extend, head_for, here, move
from faoctl.simulator.registry import Hook, command, defect, flag_affects_trains, flag_causes, point, toggle
from faoctl.simulator.subject_state import Process, SubjectState, Train

DOOR_DELAY = 4.0  # from the stop on the mark to the open command
DWELL = 30.0
DEPARTURE_DELAY = 12.0  # from closed and locked to moving: gap check and departure request
DEPARTURE_NOTICE = 20.0
STOPS_PER_TRIP = 5  # after these the train stays where it is, so that an idle line has no timers

# Told when the train stands on the mark of a platform, before its doors open.
ARRIVED: Hook[[Train], None] = Hook()
# Asked when the train is ready to leave a platform, or its departure falls due elsewhere. A process given here runs
# in place of the ordinary run to the next platform: a turn-back, a run out of or into the depot.
ONWARD: Hook[[Train], Process] = Hook()

EARLY = defect("departs-early", "The train leaves before its departure time", "列车早于时刻表发车")
NO_DWELL = defect("dwell-cut-short", "The doors close long before the dwell is over", "停站时间未到即关门")
NO_REOPEN = defect("hold-does-not-reopen", "A hold after the doors closed leaves them shut", "关门后扣车不重新开门")
SILENT = defect("hold-not-announced", "A hold is not announced on the platform", "扣车时站台无广播")


@dataclass
class Trip:
    """How many station stops a train has made in service."""

    stops: int = 0


toggle("signalling.hold_platform", "signalling.release_platform", "signalling.platform_held", flag="held")
flag_affects_trains("platform", "held", HOLD, ANNOUNCEMENT("train_held"))
flag_causes("train", "stop_skipped", ANNOUNCEMENT, DISPLAY)


@ANNOUNCEMENT.when("platform", "train_held")
def _hold_announced(platform: SubjectState) -> bool:
    return platform.has("held") and bool(platform.trains) and not platform.defective(SILENT)


@point("signalling.dwell_countdown")
def _counting_down(train: Train) -> bool:
    return train.has("boarding") and not train.has("dwell_over")


@point("signalling.departure_request")
def _departure_request(train: Train) -> bool:
    return train.has("dwell_over") and not HOLD.of(train)


@command("signalling.schedule_departure")
def _schedule_departure(train: Train) -> None:
    def waiting() -> Process:
        yield 2.0 if train.defective(EARLY) else DEPARTURE_NOTICE
        if train.location.kind == "platform":
            yield from depart(train)
        elif onward := ONWARD(train):
            yield from onward[0]

    if train.mode == "FAM" and not train.busy("journey"):
        train.state(Trip).stops = 0
        train.start("journey", waiting())


def serve(train: Train) -> Process:
    """From a platform where the train is ready to leave, to the end of its trip."""
    while train.state(Trip).stops < STOPS_PER_TRIP:
        if onward := ONWARD(train):
            yield from onward[0]
            return
        set_route(train)
        yield from call(train)


def arrive_and_serve(train: Train) -> Process:
    """From anywhere on a path that ends in a platform."""
    yield from call(train)
    yield from serve(train)


def dwell_and_serve(train: Train) -> Process:
    """From the mark of a platform."""
    yield from dwell(train)
    yield from serve(train)


def depart(train: Train) -> Process:
    """From a platform where the dwell is over."""
    yield from _close_up(train)
    yield from serve(train)


def set_route(train: Train) -> None:
    """Extend a path that ends in a platform to the next one."""
    platform = train.state(Motion).path[-1].place
    extend(train, train.line.related(platform, "section", "section"))
    extend(train, train.line.related(platform, "next", "platform"))


def call(train: Train) -> Process:
    """Run to the platform at the end of the path and make the stop there, until ready to leave."""
    platform = train.state(Motion).path[-1]
    train.state(Trip).stops += 1
    head_for(train, platform.mark)
    yield lambda: SKIP_STOP.of(train) or here(train) == platform
    if not SKIP_STOP.of(train):
        yield from move(train, aim(train, platform.mark))
        if (yield from align(train)):
            ARRIVED(train)
            yield DOOR_DELAY
            yield from dwell(train)
            return
    train.pulse("stop_skipped", 30.0)
    set_route(train)
    head_for(train, train.state(Motion).path[-1].mark)
    yield lambda: here(train).start > platform.start
    yield from call(train)


def dwell(train: Train) -> Process:
    """Open the doors, wait, and close them again once nothing holds the train."""
    train.set("boarding")
    yield 8.0 if train.defective(NO_DWELL) else DWELL
    yield from _close_up(train)


def _close_up(train: Train) -> Process:
    def held() -> object:
        return HOLD.of(train)

    train.set("dwell_over")
    while True:
        if held() and not train.defective(NO_REOPEN):
            train.set("boarding")
        yield lambda: not held()
        if train.has("boarding"):
            train.clear("boarding")
            yield lambda: held() or not NO_DEPARTURE.of(train)
            yield from train.wait(held, DEPARTURE_DELAY)
        yield lambda: held() or not NO_DEPARTURE.of(train)
        if not held():
            break
    train.clear("dwell_over")

"""Rescue: one train couples to a failed one and pushes it (DBJ33-FAO table E.10.1)."""

from __future__ import annotations

from faoctl.simulator.effects import HALT
from faoctl.simulator.features.signalling.following import tail_of
from faoctl.simulator.features.signalling.incidents import CAUTION_SPEED, drive
from faoctl.simulator.features.train.driving_modes import MANUAL_MODES, REACTION
from faoctl.simulator.features.train.motion import Motion, extend, head_for, move
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point
from faoctl.simulator.subject_state import Process, SubjectState, Train

COUPLING_SPEED = 3.0  # km/h
LONGEST_CREEP = 30.0  # metres
PULL_TIME = 8.0
_BOGIES = {"far": ("1", "2", "3", "4", "5", "6"), "near": ("7", "8", "9", "10", "11", "12")}

_PARKED = Effect(2.0)
_COUPLED = Effect(1.0)

DARK = defect("uncouple-lamp-dark", "The uncoupling lamp stays dark after coupling", "连挂后解钩灯不亮")
STICKS = defect("coupler-sticks", "The coupler does not release", "车钩无法解开")
PARTS = defect("coupler-parts-under-pull", "The coupler looks closed and parts when pulled", "车钩假连挂，试拉时脱开")

flag_causes("train", "parking_brake", _PARKED, HALT)
flag_causes("train", "coupled", _COUPLED)
# The parking brake is applied by springs, so it is also on while the train sleeps.
point("vehicle.parking_brake_applied")(lambda train: bool(_PARKED.of(train)) or not train.powered)
_COUPLED.shown_by("vehicle.coupled")
point("vehicle.trial_pull_held")(lambda train: train.has("pull_held"))
point("vehicle.uncouple_lamp_on")(lambda train: bool(_COUPLED.of(train)) and not train.defective(DARK))


@point("vehicle.brakes_cut_out")
def _cut_out(train: Train, cars: str) -> bool:
    return all(train.has("bogie_cut_out", bogie) for bogie in _BOGIES[cars])


@command("vehicle.cut_out_brakes")
def _cut_out_brakes(train: Train, cars: str) -> None:
    for bogie in _BOGIES[cars]:
        train.set("bogie_cut_out", bogie)


@command("vehicle.cut_in_brakes")
def _cut_in_brakes(train: Train, cars: str) -> None:
    for bogie in _BOGIES[cars]:
        train.clear("bogie_cut_out", bogie)
    train.clear("towed")


@command("signalling.route_to")
def _route_to(train: Train, platform: SubjectState) -> None:
    """Along the line, unless the platform does not lie ahead."""
    path = train.state(Motion).path
    places = [path[-1].place]
    while places[-1] != platform.subject:
        attribute, kind = ("to", "platform") if places[-1].kind == "section" else ("section", "section")
        following = train.line.related(places[-1], attribute, kind)
        if not following.id or following in places:
            return
        places.append(following)
    for place in places[1:]:
        extend(train, place)


@command("vehicle.close_up")
def _close_up(train: Train, other: str, gap: float) -> None:
    def on_sight() -> Process:
        tail = tail_of(train.line.train(other), train)
        if tail is not None and train.mode in ("RM", "EUM"):
            train.set("closing_up", other)
            yield from move(train, tail - gap, CAUTION_SPEED)

    drive(train, on_sight())


@command("vehicle.couple")
def _couple(train: Train, other: str) -> None:
    def creeping(failed: Train, tail: float) -> Process:
        yield REACTION
        yield from move(train, tail, COUPLING_SPEED)
        train.set("coupled", other)
        failed.set("coupled", train.id)

    failed = train.line.train(other)
    tail = tail_of(failed, train)
    if tail is not None and train.has("closing_up", other) and tail - train.state(Motion).position <= LONGEST_CREEP:
        train.start("journey", creeping(failed, tail))


@command("vehicle.trial_pull")
def _trial_pull(train: Train) -> None:
    def pulling(other: str) -> Process:
        yield PULL_TIME
        if train.defective(PARTS):
            _part(train, other)
        else:
            train.set("pull_held")

    for other in train.flags.get("coupled", ()):
        train.start("journey", pulling(other))


@command("vehicle.uncouple")
def _uncouple(train: Train, other: str) -> None:
    if not train.speed and not train.defective(STICKS):
        _part(train, other)


def _part(train: Train, other: str) -> None:
    train.clear("coupled", other)
    train.clear("pull_held")
    for flag in ("coupled", "towed"):
        train.line.train(other).clear(flag)


@command("vehicle.push_to_platform")
def _push(train: Train, platform: SubjectState) -> None:
    """The failed train rolls only with its ATC and all its brakes cut out, and along a route that is set."""

    def pushing(failed: Train) -> Process:
        yield REACTION
        failed.stop("journey")
        failed.clear("boarding")
        failed.set("towed")
        _route_to(failed, platform)
        yield REACTION
        motion = failed.state(Motion)
        mark = motion.path[-1].mark
        head_for(failed, mark, CAUTION_SPEED)
        yield from move(train, train.state(Motion).position + mark - motion.position, CAUTION_SPEED)

    routed = any(stretch.place == platform.subject for stretch in train.state(Motion).path)
    for failed in map(train.line.train, train.flags.get("coupled", ())):
        free = all(_cut_out(failed, cars) for cars in _BOGIES) and not failed.has("parking_brake")
        if routed and free and failed.has("atp_cut_out") and train.mode in MANUAL_MODES:
            train.start("journey", pushing(failed))

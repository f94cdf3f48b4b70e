"""The day's departures from stabling: which train has which trip, and the spare that stands in for a failed one."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.effects import ATS_PROMPT
from faoctl.simulator.features.signalling.supervision import ANSWERED
from faoctl.simulator.features.train.wake_up import wake
from faoctl.simulator.registry import Effect, command, defect, point
from faoctl.simulator.subject_state import Train

ROUTE = Effect(3.0)
MOVEMENT_AUTHORITY = Effect(2.0)

NO_SWAP = defect("spare-not-assigned", "The spare does not get the failed train's trip", "备用车未接替主用车的车次")


@dataclass
class Roster:
    """A train's trip in the day's departures, and its spare."""

    trip: int = 0  # its place in the order of departures; 0 for none
    spare: Train | None = None


ROUTE.shown_by("signalling.route_set")
MOVEMENT_AUTHORITY.shown_by("signalling.movement_authority")
point("signalling.trip")(lambda train: train.state(Roster).trip)


@command("signalling.plan_trip")
def _plan_trip(train: Train, trip: int) -> None:
    train.state(Roster).trip = trip


@command("signalling.plan_spare")
def _plan_spare(train: Train, spare: str) -> None:
    train.state(Roster).spare = train.line.train(spare)


@ROUTE.when("train", "planned")
def _has_somewhere_to_go(train: Train) -> bool:
    return train.has("zc_registered") and (train.state(Roster).trip > 0 or train.busy("journey"))


@MOVEMENT_AUTHORITY.when("train", "route")
def _authorised(train: Train) -> object:
    return ROUTE.of(train)


@ATS_PROMPT.when("train", "use_spare")
def _offers_the_spare(train: Train) -> bool:
    if not train.has("wake_failed"):
        return False
    roster = train.state(Roster)
    return roster.trip > 0 and roster.spare is not None and not roster.spare.state(Roster).trip


@ANSWERED.add
def _spare_accepted(train: Train, prompt: str, confirmed: bool) -> None:
    spare = train.state(Roster).spare
    if prompt == "use_spare" and confirmed and spare and not train.defective(NO_SWAP):
        _hand_over(train, spare)


@command("signalling.replace_train")
def _replace(train: Train, spare: str) -> None:
    chosen = train.line.train(spare)
    train.later(1.0, lambda: _hand_over(train, chosen))


def _hand_over(train: Train, spare: Train) -> None:
    own, other = train.state(Roster), spare.state(Roster)
    if not other.trip:
        own.trip, other.trip = 0, own.trip
        wake(spare)
        spare.mark_changed()

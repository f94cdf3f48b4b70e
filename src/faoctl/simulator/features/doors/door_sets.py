"""Train doors and platform doors. Door N of a train stands at door N of the platform."""

from __future__ import annotations

from faoctl.simulator.effects import DOOR_KEPT_OPEN, DOOR_KEPT_SHUT, NO_DEPARTURE, OPEN_DOORS
from faoctl.simulator.features.train.motion import on_mark
from faoctl.simulator.registry import Effect, defect, flag_causes, point
from faoctl.simulator.subject_state import SubjectState, Train

DOOR_LOOP_BYPASSED = Effect()  # on a train or a platform: its doors need not be closed for a departure
DRIVEN_SHUT = Effect(0.3)  # on a train or a platform: its doors close, or stay closed, whatever would open them
OUT_OF_LOOP = Effect(0.3)  # on a platform; the parts are doors that its safety loop leaves out
LOOP_BROKEN = Effect(0.3)  # on a platform: something other than a sliding door breaks its safety loop
STATUS_LOST = Effect(0.3)  # on a platform; the name is a door status that does not reach the signalling
_TRAVELLED = Effect(3.0)  # follows OPEN_DOORS by the time that the leaves take

PSD_DEAF = defect("psd-stay-shut", "The platform doors do not open with the train's", "站台门不随车门打开")

flag_causes("train", "boarding", OPEN_DOORS)
flag_causes("train", "door_bypass", DOOR_LOOP_BYPASSED)


@_TRAVELLED.when("train", "open")
@_TRAVELLED.when("platform", "open")
def _driven_open(subject: SubjectState) -> object:
    return OPEN_DOORS.of(subject) and not DRIVEN_SHUT.of(subject)


@OPEN_DOORS.when("platform", "train")
def _with_the_train(platform: SubjectState) -> bool:
    if platform.defective(PSD_DEAF):
        return False
    return any(train.has("boarding") and on_mark(train) for train in platform.trains)


@point("vehicle.doors_open")
@point("psd.doors_open")
def doors_open(subject: SubjectState) -> bool:
    """All doors that are in service are fully open."""
    return bool(_driven_open(subject) and _TRAVELLED.of(subject)) and "jammed" not in DOOR_KEPT_SHUT.of(subject)


@point("vehicle.doors_closed")
@point("psd.doors_closed")
def doors_closed(subject: SubjectState) -> bool:
    """Every door is closed and locked."""
    return not (_driven_open(subject) or _TRAVELLED.of(subject) or DOOR_KEPT_OPEN.of(subject))


@point("vehicle.door_open")
@point("psd.door_open")
def door_open(subject: SubjectState, door: str) -> bool:
    """This door is not closed."""
    driven = _driven_open(subject) or _TRAVELLED.of(subject)
    return door in DOOR_KEPT_OPEN.parts(subject) or bool(driven and door not in DOOR_KEPT_SHUT.parts(subject))


def open_in_loop(subject: SubjectState) -> bool:
    """A single door stands open, and the safety loop has it."""
    return bool(DOOR_KEPT_OPEN.of(subject) and DOOR_KEPT_OPEN.parts(subject) - OUT_OF_LOOP.parts(subject))


def closed_and_locked(subject: SubjectState) -> bool:
    """The safety loop is made."""
    return not (_driven_open(subject) or _TRAVELLED.of(subject) or open_in_loop(subject) or LOOP_BROKEN.of(subject))


@NO_DEPARTURE.when("train", "doors")
def _not_locked(train: Train) -> bool:
    return train.location.kind == "platform" and not (proved(train) and proved(train.place))


def proved(subject: SubjectState) -> bool:
    """The signalling lets a train move, for all that it knows of these doors."""
    return reported_status(subject) == "closed" or bool(DOOR_LOOP_BYPASSED.of(subject))


@point("signalling.door_status")
@point("signalling.dmi_door_status")
@point("signalling.psd_status")
@point("signalling.local_door_status")
@point("signalling.local_psd_status")
def reported_status(subject: SubjectState) -> str:
    status = "closed" if closed_and_locked(subject) else "open" if doors_open(subject) else "not_locked"
    return "not_locked" if status in STATUS_LOST.of(subject) else status


point("signalling.dmi_psd_status")(lambda train: reported_status(train.place))

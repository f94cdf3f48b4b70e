"""Train doors and platform doors. Door N of a train stands at door N of the platform."""

from __future__ import annotations

from faoctl.simulator.effects import DOOR_KEPT_OPEN, DOOR_KEPT_SHUT, NO_DEPARTURE, OPEN_DOORS
from faoctl.simulator.features.motion import on_mark
from faoctl.simulator.registry import Effect, defect, link, point
from faoctl.simulator.things import Thing, Train

DOOR_LOOP_BYPASSED = Effect()  # on a train or a platform: its doors need not be closed for a departure
DRIVEN_SHUT = Effect(0.3)  # on a train or a platform: its doors close, or stay closed, whatever would open them
OUT_OF_LOOP = Effect(0.3)  # on a platform; the parts are doors that its safety loop leaves out
LOOP_BROKEN = Effect(0.3)  # on a platform: something other than a sliding door breaks its safety loop
STATUS_LOST = Effect(0.3)  # on a platform; the name is a door status that does not reach the signalling
_TRAVELLED = Effect(3.0)  # follows OPEN_DOORS by the time that the leaves take

PSD_DEAF = defect("psd-stay-shut", "The platform doors do not open with the train's", "站台门不随车门打开")

link("train", "boarding", OPEN_DOORS)
link("train", "door_bypass", DOOR_LOOP_BYPASSED)


@_TRAVELLED.when("train", "open")
@_TRAVELLED.when("platform", "open")
def _driven_open(thing: Thing) -> object:
    return OPEN_DOORS.of(thing) and not DRIVEN_SHUT.of(thing)


@OPEN_DOORS.when("platform", "train")
def _with_the_train(platform: Thing) -> bool:
    if platform.defective(PSD_DEAF):
        return False
    return any(train.has("boarding") and on_mark(train) for train in platform.trains)


@point("vehicle.doors_open")
@point("psd.doors_open")
def doors_open(thing: Thing) -> bool:
    """All doors that are in service are fully open."""
    return bool(_driven_open(thing) and _TRAVELLED.of(thing)) and "jammed" not in DOOR_KEPT_SHUT.of(thing)


@point("vehicle.doors_closed")
@point("psd.doors_closed")
def doors_closed(thing: Thing) -> bool:
    """Every door is closed and locked."""
    return not (_driven_open(thing) or _TRAVELLED.of(thing) or DOOR_KEPT_OPEN.of(thing))


@point("vehicle.door_open")
@point("psd.door_open")
def door_open(thing: Thing, door: str) -> bool:
    """This door is not closed."""
    driven = _driven_open(thing) or _TRAVELLED.of(thing)
    return door in DOOR_KEPT_OPEN.parts(thing) or bool(driven and door not in DOOR_KEPT_SHUT.parts(thing))


def open_in_loop(thing: Thing) -> bool:
    """A single door stands open, and the safety loop has it."""
    return bool(DOOR_KEPT_OPEN.of(thing) and DOOR_KEPT_OPEN.parts(thing) - OUT_OF_LOOP.parts(thing))


def closed_and_locked(thing: Thing) -> bool:
    """The safety loop is made."""
    return not (_driven_open(thing) or _TRAVELLED.of(thing) or open_in_loop(thing) or LOOP_BROKEN.of(thing))


@NO_DEPARTURE.when("train", "doors")
def _not_locked(train: Train) -> bool:
    return train.location.kind == "platform" and not (proved(train) and proved(train.place))


def proved(thing: Thing) -> bool:
    """The signalling lets a train move, for all that it knows of these doors."""
    return reported_status(thing) == "closed" or bool(DOOR_LOOP_BYPASSED.of(thing))


@point("signalling.door_status")
@point("signalling.dmi_door_status")
@point("signalling.psd_status")
@point("signalling.local_door_status")
@point("signalling.local_psd_status")
def reported_status(thing: Thing) -> str:
    status = "closed" if closed_and_locked(thing) else "open" if doors_open(thing) else "not_locked"
    return "not_locked" if status in STATUS_LOST.of(thing) else status


point("signalling.dmi_psd_status")(lambda train: reported_status(train.place))

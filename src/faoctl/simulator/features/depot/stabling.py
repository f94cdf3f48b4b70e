"""Runs to a stabling track: within the depot, or in from the main line (DBJ33-FAO 5.2.2, 5.2.5)."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.features.signalling.alignment import aim, align
from faoctl.simulator.features.signalling.train_number import drop_number, take_next_number
from faoctl.simulator.features.train.changing_ends import change_ends
from faoctl.simulator.features.train.motion import ENTERED, SPEED_LIMIT, Motion, extend, move
from faoctl.simulator.registry import Hook, command, defect, point
from faoctl.simulator.subject_state import Process, SubjectState, Train
from faoctl.spec.target import Subject

DEPOT_SPEED = 15.0  # km/h
ROUTE_TIME = 5.0
YARD = Subject("yard", "")  # the tracks and points between the transfer track, the wash and the stabling tracks
TRANSFER_TRACK = Subject("transfer_track", "")

# Asked when a train comes in from the main line. A process given here runs before it goes on to its track.
DETOUR: Hook[[Train], Process] = Hook()
# Told when a train has stopped on its stabling track.
STABLED: Hook[[Train], None] = Hook()
# Told when a train from the main line has passed the depot's entry signal.
CAME_IN: Hook[[Train], None] = Hook()

TOO_FAST = defect("depot-too-fast", "Trains run through the depot at 30 km/h", "场内以 30 km/h 运行")
_DEPOT_TRACKS = ("zone", "yard", "transfer_track", "headshunt", "boundary_track", "manual_area")


@dataclass
class Destination:
    """The depot track that a train is bound for."""

    place: Subject = YARD


def duty_towards(zone: SubjectState) -> str:
    return "leaving_service" if zone.attributes.get("area") == "mainline" else "depot_running"


def run_in(train: Train, zone: SubjectState) -> Process:
    """From the end of the train's path onto the track."""
    train.state(Destination).place = zone.subject
    extend(train, zone.subject)
    yield from stable(train)


def stable(train: Train) -> Process:
    """Onto the mark of the stabling track that the path ends in."""
    yield from move(train, aim(train, train.state(Motion).path[-1].mark))
    if (yield from align(train)):
        train.duty, train.state(Destination).place = "standby", YARD
        STABLED(train)


def prepare_move(train: Train, duty: str) -> Process:
    """While the route is being set. A train on the transfer track keeps its duty up to the entry signal."""
    if train.location != TRANSFER_TRACK:
        train.duty = duty
    yield ROUTE_TIME
    if train.location.kind == "headshunt":
        yield from change_ends(train)


@SPEED_LIMIT.add
def _depot_limit(train: Train) -> float | None:
    if train.location.kind not in _DEPOT_TRACKS:
        return None
    return 30.0 if train.defective(TOO_FAST) else DEPOT_SPEED


@ENTERED.add
def _past_the_entry_signal(train: Train) -> None:
    if train.has("coming_in") and train.location == YARD:
        train.clear("coming_in")
        train.duty = "depot_running"
        take_next_number(train)
        CAME_IN(train)


def run_to_zone(train: Train, zone: SubjectState) -> Process:
    train.state(Destination).place = zone.subject
    yield from prepare_move(train, duty_towards(zone))
    extend(train, YARD)
    yield from run_in(train, zone)


def return_to_depot(train: Train, zone: SubjectState) -> Process:
    """From the transfer track."""
    train.duty = "leaving_service"
    train.set("coming_in")
    drop_number(train)
    yield 2 * ROUTE_TIME
    if [stretch.place for stretch in train.state(Motion).path[-2:]] == [YARD, TRANSFER_TRACK]:  # it was on its way out
        yield from change_ends(train)
    for detour in DETOUR(train):
        yield from detour
    yield from run_to_zone(train, zone)


@command("signalling.send_to_zone")
def _send_to_zone(train: Train, zone: SubjectState) -> None:
    if train.mode == "FAM":
        train.take(zone)
        train.start("journey", run_to_zone(train, zone))


@command("signalling.return_to_depot")
def _return_to_depot(train: Train, zone: SubjectState) -> None:
    if train.mode in ("FAM", "CAM"):
        train.take(zone)
        train.start("journey", return_to_depot(train, zone))


@point("signalling.bound_for_zone")
@point("signalling.bound_for_wash")
@point("signalling.bound_for_platform")
def _bound_for(train: Train, place: SubjectState) -> bool:
    return train.state(Destination).place == place.subject

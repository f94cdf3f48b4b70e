"""Runs to a stabling track: within the depot, or in from the main line (DBJ33-FAO 5.2.2, 5.2.5)."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.features.motion import extend, move
from faoctl.simulator.registry import Hook, command, point
from faoctl.simulator.things import Process, Thing, Train
from faoctl.spec.target import Subject

DEPOT_SPEED = 15.0  # km/h
ROUTE_TIME = 5.0
YARD = Subject("yard", "")  # the tracks and points between the transfer track, the wash and the stabling tracks
TRANSFER_TRACK = Subject("transfer_track", "")

# Asked when a train comes in from the main line. A process given here runs before it goes on to its track.
DETOUR: Hook[[Train], Process] = Hook()
# Told when a train has stopped on its stabling track.
STABLED: Hook[[Train], None] = Hook()


@dataclass
class Destination:
    place: Subject = YARD


def duty_towards(zone: Thing) -> str:
    return "leaving_service" if zone.attributes.get("area") == "mainline" else "depot_running"


def run_in(train: Train, zone: Thing) -> Process:
    """From the end of the train's path onto the track."""
    train.state(Destination).place = zone.subject
    yield from move(train, extend(train, zone.subject).mark, DEPOT_SPEED)
    train.duty = "standby"
    STABLED(train)


def run_to_zone(train: Train, zone: Thing) -> Process:
    train.state(Destination).place = zone.subject
    train.duty = duty_towards(zone)
    yield ROUTE_TIME
    extend(train, YARD)
    yield from run_in(train, zone)


def return_to_depot(train: Train, zone: Thing) -> Process:
    """From the transfer track."""
    train.duty = "leaving_service"
    yield 2 * ROUTE_TIME
    for detour in DETOUR(train):
        yield from detour
    yield from run_to_zone(train, zone)


@command("signalling.send_to_zone")
def _send_to_zone(train: Train, zone: Thing) -> None:
    if train.mode == "FAM":
        train.take(zone)
        train.start("journey", run_to_zone(train, zone))


@command("signalling.return_to_depot")
def _return_to_depot(train: Train, zone: Thing) -> None:
    if train.mode == "FAM":
        train.take(zone)
        train.start("journey", return_to_depot(train, zone))


@point("signalling.bound_for_zone")
@point("signalling.bound_for_wash")
def _bound_for(train: Train, place: Thing) -> bool:
    return train.state(Destination).place == place.subject

"""From the last platform into the depot or a siding, and the cleaning that may follow (DBJ33-FAO 5.2.5, 5.2.14)."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.features.depot.run_out import DEPOT_LINE, DEPOT_LINE_LENGTH
from faoctl.simulator.features.depot.stabling import TRANSFER_TRACK, Destination, return_to_depot, stable
from faoctl.simulator.features.signalling.routes import ahead
from faoctl.simulator.features.signalling.service import ONWARD
from faoctl.simulator.features.train.motion import Motion, extend, move, on_mark
from faoctl.simulator.registry import command, defect, rule
from faoctl.simulator.subject_state import Process, SubjectState, Train

CLEANING_DELAY = 8.0

NO_CLEANING = defect("cleaning-not-started", "A planned cleaning duty never starts", "计划清扫不转入清扫工况")
STAYS_IN_SERVICE = defect(
    "siding-keeps-duty", "A train enters a siding on main-line duty", "进入存车线仍为正线服务工况"
)


@dataclass
class LastTrip:
    """The track that a train goes to when its service ends."""

    zone: SubjectState | None = None


command("signalling.plan_cleaning")(lambda train: train.set("cleaning_planned"))


@command("signalling.end_service")
def _end_service(train: Train, zone: SubjectState) -> None:
    train.take(zone)
    train.state(LastTrip).zone = zone
    train.set("last_trip")


@rule("train")
def _follow_the_plan(train: Train) -> None:
    if train.has("last_trip") and train.location.kind == "platform" and on_mark(train):
        _set_route(train)
    if train.has("cleaning_planned") and _stabled(train) and not train.defective(NO_CLEANING):
        train.clear("cleaning_planned")
        train.start("cleaning", _start_cleaning(train))


def _stabled(train: Train) -> bool:
    return train.duty == "standby" and train.mode == "FAM" and train.location.kind == "zone"


def _start_cleaning(train: Train) -> Process:
    yield CLEANING_DELAY
    if _stabled(train):
        train.duty = "cleaning"


def _is_siding(zone: SubjectState) -> bool:
    return zone.attributes.get("area") == "mainline"


def _set_route(train: Train) -> None:
    if (zone := train.state(LastTrip).zone) and not ahead(train):
        extend(train, DEPOT_LINE, 100.0 if _is_siding(zone) else DEPOT_LINE_LENGTH)
        extend(train, zone.subject if _is_siding(zone) else TRANSFER_TRACK)


@ONWARD.add
def _leave_service(train: Train) -> Process | None:
    zone = train.state(LastTrip).zone
    return _run_in(train, zone) if zone and train.has("last_trip") and train.location.kind == "platform" else None


def _run_in(train: Train, zone: SubjectState) -> Process:
    _set_route(train)
    train.clear("last_trip")
    if _is_siding(zone):
        train.state(Destination).place = zone.subject
        if not train.defective(STAYS_IN_SERVICE):
            train.duty = "leaving_service"
        yield from stable(train)
    else:
        yield from move(train, train.state(Motion).path[-1].mark)
        yield from return_to_depot(train, zone)

"""From a stabling track over the transfer track into service, by the day's plan (DBJ33-FAO 5.2.5, 5.3.4)."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.effects import ATS_ALARM
from faoctl.simulator.features.depot.roster import Roster
from faoctl.simulator.features.depot.stabling import ROUTE_TIME, TRANSFER_TRACK, YARD, Destination
from faoctl.simulator.features.signalling.authorisation import authorised
from faoctl.simulator.features.signalling.routes import ahead, follow_route
from faoctl.simulator.features.signalling.service import arrive_and_serve, depart
from faoctl.simulator.features.signalling.train_number import take_next_number
from faoctl.simulator.features.train.motion import ENTERED, SPEED_LIMIT, Motion, extend, here, move
from faoctl.simulator.features.train.wake_up import wake
from faoctl.simulator.registry import Hook, command, defect, flag_causes, point, toggle
from faoctl.simulator.subject_state import Process, SubjectState, Train
from faoctl.spec.target import Subject

WAKE_LEAD, FORECAST_LEAD, ROUTE_LEAD = 3000.0, 1200.0, 300.0  # seconds before the departure from the shed
MAIN_LINE_ROUTE_LEAD = 60.0  # before the departure from the transfer track
CALIBRATION_TIME = 8.0
INSPECTION_SPEED = 40.0  # km/h
DEPOT_LINE = Subject("section", "")  # between the transfer track and the main line
DEPOT_LINE_LENGTH = 700.0

# Told when the signal out of the shed has cleared for a train.
SIGNALLED_OUT: Hook[[Train], None] = Hook()

UNMANNED = defect("inspection-leaves-unmanned", "The inspection train leaves without a driver", "轧道车无人自动发车")
NO_DUTY = defect("duty-stays-depot", "The duty does not change on the transfer track", "转换轨上不转为正线服务工况")
NO_WAIT = defect("early-train-not-held", "An early train does not wait on the transfer track", "早点列车不在转换轨等点")


@dataclass
class RunOut:
    """When a train that leaves the depot is to start its service."""

    service_start: float = 0.0  # clock time of the departure from the transfer track


toggle("signalling.take_signal_over", "signalling.hand_signal_back", "signalling.signal_manual", flag="signal_manual")
command("signalling.plan_inspection")(lambda train: train.set("inspection"))
point("signalling.departure_forecast")(lambda train: train.has("forecast"))
point("signalling.wheel_calibration")(lambda train: train.has("calibrating"))
flag_causes("train", "out_of_order", ATS_ALARM("plan_mismatch"))


@point("signalling.train_role")
def _role(train: Train) -> str:
    if train.has("inspection") or train.has("spare"):
        return "inspection" if train.has("inspection") else "spare"
    return "passenger" if train.duty == "main_line" else "none"


@SPEED_LIMIT.add
def _inspecting(train: Train) -> float | None:
    return INSPECTION_SPEED if train.has("inspection") else None


@command("signalling.leave_depot")
@command("signalling.leave_depot_as_spare")
def _leave_depot(train: Train, destination: SubjectState, notice: float) -> None:
    train.take(destination)
    train.clear("departure_due")
    train.start("day's plan", _by_plan(train, destination.subject, notice))


@command("signalling.cancel_departure")
def _cancel(train: Train) -> None:
    if train.location.kind == "zone" and not train.busy("journey"):
        train.stop("day's plan")
        train.clear("forecast")
        train.state(Motion).path[:] = [here(train)]


@command("signalling.time_service_start")
def _time_service_start(train: Train, notice: float) -> None:
    train.state(RunOut).service_start = train.line.clock.now() + notice


@command("signalling.depart_early")
def _depart_early(train: Train) -> None:
    if train.location.kind != "platform":
        train.set("departure_due")
    elif train.mode == "FAM" and train.has("boarding"):
        train.start("journey", depart(train))


def _until(train: Train, moment: float) -> Process:
    """The dispatcher may cut the wait short."""
    if (left := moment - train.line.clock.now()) > 0:
        yield from train.wait(lambda: train.has("departure_due"), left)


def _by_plan(train: Train, destination: Subject, notice: float) -> Process:
    """The ATS's part. It goes on in any driving mode."""
    departure = train.line.clock.now() + notice
    yield 1.0
    if train.duty == "cleaning":
        train.duty = "standby"
    yield from _until(train, departure - WAKE_LEAD)
    wake(train)
    yield from _until(train, departure - FORECAST_LEAD)
    train.set("forecast")
    yield from _until(train, departure - ROUTE_LEAD)
    yield lambda: train.has("zc_registered") and not train.place.has("signal_manual")
    train.state(Destination).place = destination
    yield ROUTE_TIME
    extend(train, YARD)
    extend(train, TRANSFER_TRACK)
    SIGNALLED_OUT(train)
    yield from _until(train, departure)
    yield lambda: train.location.kind != "zone" or _may_leave_unmanned(train)
    train.clear("departure_due")
    if train.location.kind == "zone":
        train.start("journey", move(train, train.state(Motion).path[-1].mark))
    yield lambda: train.location == TRANSFER_TRACK
    yield from _onto_the_main_line(train, destination)


def _may_leave_unmanned(train: Train) -> bool:
    return train.mode == "FAM" and authorised(train) and (not train.has("inspection") or train.defective(UNMANNED))


def _onto_the_main_line(train: Train, destination: Subject) -> Process:
    train.clear("forecast")
    train.pulse("calibrating", CALIBRATION_TIME)
    take_next_number(train)
    if not (train.has("inspection") or train.defective(NO_DUTY)):
        train.duty = "main_line"
    trip = train.state(Roster).trip
    if any(0 < other.state(Roster).trip < trip and other.location.kind == "zone" for other in train.test_trains):
        train.set("out_of_order")
    start = 0.0 if train.defective(NO_WAIT) else train.state(RunOut).service_start
    yield 2.0
    yield from _until(train, start - MAIN_LINE_ROUTE_LEAD)
    extend(train, DEPOT_LINE, DEPOT_LINE_LENGTH)
    extend(train, destination)
    yield from _until(train, start)
    train.clear("departure_due")
    if train.mode == "FAM":
        train.start("journey", arrive_and_serve(train) if destination.kind == "platform" else _stand_by(train))


def _stand_by(train: Train) -> Process:
    while ahead(train):
        yield from follow_route(train)
    train.duty = "standby"
    train.set("spare")


@ENTERED.add
def _past_the_shed_signal(train: Train) -> None:
    if train.location == YARD and train.duty == "standby":
        train.duty = "depot_running"

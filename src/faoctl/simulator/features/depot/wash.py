"""The wash plant, and a train's way through it (DBJ33-FAO 5.2.13)."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.effects import ATS_ALARM, EMERGENCY_BRAKE, HALT
from faoctl.simulator.features.depot.stabling import DEPOT_SPEED, DETOUR, ROUTE_TIME, YARD, Destination
from faoctl.simulator.features.signalling.supervision import alarm_point
from faoctl.simulator.features.train.motion import SPEED_LIMIT, TRAIN_LENGTH, extend, move
from faoctl.simulator.registry import Effect, command, defect, flag_affects_trains, flag_causes, point, toggle
from faoctl.simulator.subject_state import Process, SubjectState, Train

WASH_SPEED = 3.0  # km/h
END_WASH_TIME = 40.0
PAUSE = 8.0  # between one stage and the next
_FRONT_STOP = 15.0  # metres into the shed

OUT_OF_ORDER = Effect(0.5)  # the plant cannot work, whatever the signalling asks
READY = Effect(0.8)  # as the signalling sees it
_REQUEST = Effect(0.8)  # as the plant sees it
_INTERRUPTED = Effect(0.5)

TOO_FAST = defect("wash-too-fast", "The wash runs at 5 km/h", "洗车速度为 5 km/h")
NO_REAR = defect("wash-skips-rear", "The rear end is not washed", "不清洗车尾")
ALWAYS_ENDS = defect("wash-ignores-mode", "The ends are washed in sides-only mode too", "无端洗模式仍进行端洗")
NO_BRAKE = defect("wash-fault-no-brake", "A plant fault does not brake the train in it", "洗车机故障时列车不紧急制动")
ANY_ROUTE = defect("wash-route-unchecked", "The route into a faulty plant can be set", "洗车机故障时仍能排列进路")


@dataclass
class Wash:
    """How a train is to be washed, and in which plant."""

    mode: str = "not_set"  # then the ends are washed too
    planned: SubjectState | None = None


toggle("wash.press_emergency_stop", "wash.release_emergency_stop", "wash.emergency_stop_pressed", flag="emergency_stop")
toggle("wash.switch_off", "wash.switch_on", flag="switched_off")
flag_causes("wash", "switched_off", OUT_OF_ORDER)
for _cause in ("plant_fault", "emergency_stop"):
    flag_causes("wash", _cause, OUT_OF_ORDER, ATS_ALARM("wash_fault"))
    flag_affects_trains("wash", _cause, EMERGENCY_BRAKE("wash_plant", unless=NO_BRAKE))
flag_causes("wash", "interface_down", ATS_ALARM("wash_link_lost"))
flag_causes("train", "traction_fault", HALT, ATS_ALARM)

alarm_point("signalling.wash_alarm", ATS_ALARM, "local_ats")
READY.shown_by("signalling.wash_ready")
_REQUEST.shown_by("wash.request_received")
point("wash.powered")(lambda plant: "switched_off" not in OUT_OF_ORDER.of(plant))
point("wash.healthy")(lambda plant: not OUT_OF_ORDER.of(plant) and not plant.has("end_brush_fault"))
point("wash.mode_switch")(lambda plant: "manual" if plant.has("left_in_manual") else "auto")
point("wash.end_brushes")(lambda plant: min(plant.flags.get("end_brushes", ["home"])))
point("wash.side_brushes_on")(lambda plant: plant.has("side_brushes") and _working(plant))
point("wash.washing")(lambda plant: (plant.has("side_brushes") or plant.has("end_brushes")) and _working(plant))
point("wash.end_wash_cancelled")(lambda plant: plant.has("end_wash_cancelled"))
point("signalling.wash_mode")(lambda train: train.state(Wash).mode)
point("signalling.wash_route_set")(lambda plant: plant.has("route_set") or plant.has("entry_route"))
point("signalling.at_wash_signal")(lambda train, plant: train.has("at_wash_signal", plant.id))
point("vehicle.wipers_in_wash_position")(lambda train: train.duty == "washing")
toggle("vehicle.set_wash_limit", "vehicle.restore_wash_limit", flag="wash_limit")
point("vehicle.wash_limit_changed")(lambda train: train.has("wash_limit"))


@SPEED_LIMIT.add
def _limit_set_on_the_train(train: Train) -> float | None:
    return min(map(float, train.flags.get("wash_limit", ())), default=None) if train.duty == "washing" else None


@READY.when("wash", "ready")
def _ready(plant: SubjectState) -> bool:
    return not (OUT_OF_ORDER.of(plant) or plant.has("interface_down") or plant.has("left_in_manual"))


@_REQUEST.when("wash", "request")
def _requested(plant: SubjectState) -> bool:
    return plant.has("requested") and not plant.has("interface_down")


@point("signalling.wash_consent")
def consents(plant: SubjectState) -> bool:
    return bool(READY.of(plant) and _REQUEST.of(plant))


@point("wash.signal")
def _signal(plant: SubjectState) -> str:
    return "green" if consents(plant) else "red"


@_INTERRUPTED.when("wash", "train")
def _train_cannot_move(plant: SubjectState) -> bool:
    return any(train.has("traction_fault") for train in plant.trains)


def _working(plant: SubjectState) -> bool:
    return not OUT_OF_ORDER.of(plant) and bool(_REQUEST.of(plant)) and not _INTERRUPTED.of(plant)


@HALT.when("train", "wash_plant")
def _no_consent(train: Train) -> bool:
    return train.location.kind == "wash" and train.place.has("requested") and not consents(train.place)


@command("signalling.set_wash_mode")
def _set_mode(train: Train, mode: str) -> None:
    train.later(1.0, lambda: setattr(train.state(Wash), "mode", mode))


@command("signalling.plan_wash")
def _plan(train: Train, plant: SubjectState) -> None:
    train.take(plant)
    train.state(Wash).planned = plant


@command("signalling.send_to_wash")
def _send(train: Train, plant: SubjectState) -> None:
    train.take(plant)
    if train.mode == "FAM" and (_ready(plant) or train.defective(ANY_ROUTE)):
        train.start("journey", _wash(train, plant))


@command("wash.restart")
def _restart(plant: SubjectState) -> None:
    plant.later(2.0, lambda: plant.clear("awaiting_restart"))


@DETOUR.add
def _planned(train: Train) -> Process | None:
    state = train.state(Wash)
    plant, state.planned = state.planned, None
    return _wash(train, plant) if plant and _ready(plant) else None


def _wash(train: Train, given: SubjectState) -> Process:
    def plant() -> SubjectState:
        return train.view_of(given.subject)  # another test may take it over at any time

    train.duty, train.state(Destination).place = "depot_running", given.subject
    plant().clear("end_wash_cancelled")
    yield ROUTE_TIME
    plant().set("route_set")
    yield from move(train, extend(train, YARD).mark, DEPOT_SPEED)
    train.set("at_wash_signal", given.id)
    plant().set("requested")
    yield lambda: consents(plant())
    train.duty = "washing"
    yield 2 * PAUSE
    train.clear("at_wash_signal")
    shed, speed = extend(train, given.subject), 5.0 if train.defective(TOO_FAST) else WASH_SPEED
    ends = train.state(Wash).mode != "sides" or train.defective(ALWAYS_ENDS)
    if ends:
        yield from move(train, shed.start + _FRONT_STOP, speed)
        yield from _wash_end(train, "front")
    plant().set("side_brushes")
    yield from move(train, shed.start + _FRONT_STOP + TRAIN_LENGTH if ends else shed.mark, speed)
    plant().clear("side_brushes")
    if ends and not train.defective(NO_REAR):
        yield from _wash_end(train, "rear")
    plant().clear("requested")
    plant().clear("route_set")
    yield from move(train, extend(train, YARD, 40.0).mark, speed)
    train.duty = "depot_running"


def _wash_end(train: Train, end: str) -> Process:
    if train.place.has("end_wash_cancelled"):
        return
    yield PAUSE
    yield lambda: _working(train.place)
    train.place.set("end_brushes", end)
    if (yield from train.wait(lambda: train.place.has("end_brush_fault"), END_WASH_TIME)):
        yield 2.0
        train.place.set("end_wash_cancelled")
        train.place.set("awaiting_restart")
    train.place.clear("end_brushes")
    yield lambda: not train.place.has("awaiting_restart")
    yield PAUSE

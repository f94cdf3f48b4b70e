"""Faults of a train's equipment: alarms, speed restrictions, automatic holds and resets (DBJ33-FAO 5.6.7, 5.7.2)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from faoctl.simulator.effects import ATS_ALARM, HALT, HOLD
from faoctl.simulator.features.train.motion import SPEED_LIMIT
from faoctl.simulator.features.train.power import UNITS
from faoctl.simulator.features.train.remote_control import remote
from faoctl.simulator.registry import Effect, defect, flag_causes, point, rule, toggle
from faoctl.simulator.subject_state import Train

TOP_SPEED = 80.0  # km/h, of a healthy train
RESTART = 15.0
_MARGIN = 0.95  # the share of a restriction that the train runs at
_RESETS = {
    "traction_auxiliary": ("traction_inverter_fault", "auxiliary_inverter_fault", "charger_fault"),
    "fire_detection": ("fire_detection_fault",),
}

RESTRICTED = Effect(0.5)  # on a train; the name is the speed in km/h
TRACTION_BLOCKED = Effect()
_UNFIT = Effect()  # it may go no further than the next platform

NO_HOLD = defect("door-bypass-no-hold", "A train leaves with its doors bypassed", "车门旁路的列车仍自动发车")
MISCOUNTS = defect("hold-needs-one-more-fault", "A hold takes one failed unit too many", "多坏一台设备才扣车")
UNREPORTED = defect("running-gear-not-reported", "A running gear alarm misses the ATS", "走行部报警未送达 ATS")
NO_LIMIT = defect("detector-fault-no-limit", "A failed obstacle detector limits no speed", "障碍物检测故障时不限速")
NO_RESET = defect("fire-reset-ignored", "The fire detection ignores a remote reset", "火灾报警系统不响应远程复位")
NUISANCE = defect("one-air-conditioner-alarms", "One failed air conditioner raises an alarm", "单台空调故障即报警")

toggle("vehicle.inject_unit_fault", "vehicle.clear_unit_fault", "vehicle.unit_fault_present")
for _flag in (
    *("line_voltage_abnormal", "pantograph_fault", "forced_brake_release", "lighting_fault", "intercom_fault"),
    *("saloon_pis_fault", "cab_pis_fault", "door_system_fault", "door_enable_bypass", "door_bypass"),
    *("obstacle_detection_fault", "derailment_detection_fault", "fire_detection_fault", "traction_fault"),
    *("compressor_fault", "charger_fault", "traction_inverter_fault", "auxiliary_inverter_fault"),
):
    flag_causes("train", _flag, ATS_ALARM)
flag_causes("train", "running_gear_fault", ATS_ALARM(unless=UNREPORTED))
flag_causes("train", "door_bypass", _UNFIT(unless=NO_HOLD))
for _flag in (
    "door_enable_bypass",
    "door_system_fault",
    "air_pressure_bypass",
    "air_brake_bypass",
    "parking_brake_bypass",
):
    flag_causes("train", _flag, _UNFIT)
flag_causes("train", "obstacle_detection_fault", _UNFIT, RESTRICTED("45", unless=NO_LIMIT))
flag_causes("train", "derailment_detection_fault", _UNFIT, RESTRICTED("45"))


def failed(train: Train, fault: str) -> int:
    """How many units have this fault."""
    return len(train.flags.get(fault, ()))


point("signalling.failed_units")(lambda train, fault: len(ATS_ALARM.of(train).get(fault, ())))
TRACTION_BLOCKED.shown_by("vehicle.traction_blocked")


@HOLD.when("train", "vehicle_fault")
def _held(train: Train) -> bool:
    if train.mode != "FAM":
        return False
    spared = 1 if train.defective(MISCOUNTS) else 0
    limits = {"compressor_fault": 2, "auxiliary_inverter_fault": 3, "charger_fault": 3}
    return bool(_UNFIT.of(train)) or any(failed(train, fault) >= n + spared for fault, n in limits.items())


@RESTRICTED.when("train", "70")
def _short_of_power(train: Train) -> bool:
    return failed(train, "traction_inverter_fault") >= 2 or len(train.flags.get("pantographs_up", UNITS)) < len(UNITS)


@TRACTION_BLOCKED.when("train", "inverters")
def _too_few_inverters(train: Train) -> bool:
    no_auxiliaries = failed(train, "auxiliary_inverter_fault") >= 4 and not train.speed
    return no_auxiliaries or failed(train, "traction_inverter_fault") >= 3


@HALT.source("train")
def _blocked(train: Train) -> Iterable[str]:
    return () if train.has("towed") else TRACTION_BLOCKED.of(train)


@point("vehicle.speed_restriction")
def _restriction(train: Train) -> float:
    return min(map(float, RESTRICTED.of(train)), default=TOP_SPEED)


@SPEED_LIMIT.add
def _limit(train: Train) -> float | None:
    return _restriction(train) * _MARGIN if RESTRICTED.of(train) else None


@ATS_ALARM.source("train")
def _restriction_alarm(train: Train) -> Iterable[tuple[str, str]]:
    return [("speed_restricted", speed) for speed in RESTRICTED.of(train)]


@point("signalling.speed_restriction")
def _restriction_shown(train: Train) -> float:
    return min(map(float, ATS_ALARM.of(train).get("speed_restricted", ())), default=TOP_SPEED)


@point("signalling.line_voltage")
def _line_voltage(train: Train) -> float:
    if not train.has("pantographs_up") or train.place.has("line_dead"):
        return 0.0
    return 900.0 if train.has("line_voltage_abnormal") else 1500.0


@ATS_ALARM.when("train", "air_conditioner_fault")
def _saloon_too_warm(train: Train) -> bool:
    """Units are named CAR.N. It takes both of one car, or four in the train."""
    if not train.has("air_conditioner_fault"):
        return False
    cars = Counter(unit.partition(".")[0] for unit in train.flags["air_conditioner_fault"])
    return max(cars.values()) >= 2 or cars.total() >= 4 or train.defective(NUISANCE)


point("vehicle.reset_received")(lambda train, system: train.has(f"reset {system}"))
point("vehicle.fire_detection_restarting")(lambda train: train.has("fire_detection_restarting"))


@remote("signalling.reset_faults")
def _reset(train: Train, system: str) -> None:
    train.pulse(f"reset {system}", RESTART)
    if system == "fire_detection":
        if train.defective(NO_RESET):
            return
        train.pulse("fire_detection_restarting", RESTART)
    if not train.speed or system == "fire_detection":
        for fault in _RESETS[system]:
            train.clear(fault)


@rule("train")
def _fire_detection_tries_a_restart(train: Train) -> None:
    if not train.has("fire_detection_fault"):
        train.clear("fire_detection_retried")
    elif not train.has("fire_detection_retried"):
        train.set("fire_detection_retried")
        train.pulse("fire_detection_restarting", RESTART)

"""Main air, brakes that stick and bogies that are cut out (DBJ33-FAO 5.6.7, 5.7.2)."""

from __future__ import annotations

from faoctl.simulator.effects import ATS_ALARM, EMERGENCY_BRAKE, HALT
from faoctl.simulator.features.train.equipment import RESTRICTED, TRACTION_BLOCKED, failed
from faoctl.simulator.features.train.motion import Motion
from faoctl.simulator.features.train.remote_control import TRANSMISSION, remote
from faoctl.simulator.registry import command, defect, flag_causes, point, rule
from faoctl.simulator.subject_state import Process, Train

RELEASE_TIMEOUT = 8.0  # how long the train tries to release its brakes before it bypasses the proof
_STUCK = ("air_brake_stuck", "parking_brake_stuck")
_BYPASSES = ("air_brake_bypass", "parking_brake_bypass")

LINGERS = defect("air-bypass-not-cancelled", "A remote air bypass cannot be cancelled", "远程总风旁路无法取消")
OUTLIVES = defect("air-bypass-outlives-fam", "A remote air bypass stays on outside FAM", "退出 FAM 后总风旁路仍保留")
UNANSWERED = defect(
    "brake-bypass-without-cc", "Brakes are bypassed without the CC's consent", "未获 CC 反馈即带旁路动车"
)
WEAK = defect("two-bogies-out-no-brake", "The train runs on with two bogies cut out", "切除两个转向架后仍继续运行")

for _flag in ("low_air_pressure", "air_pressure_bypass", *_STUCK, *_BYPASSES):
    flag_causes("train", _flag, ATS_ALARM)
flag_causes("train", "brake_major_fault", ATS_ALARM, ATS_ALARM("brake_rate_unavailable"), EMERGENCY_BRAKE)
flag_causes("train", "bogie_cut_out", ATS_ALARM("brake_medium_fault"), RESTRICTED("70"))
flag_causes("train", "dragging_brakes", RESTRICTED("10"))


@point("signalling.main_air_pressure")
def _main_air(train: Train) -> float:
    return 7.2 if train.has("low_air_pressure") else 8.0 if failed(train, "compressor_fault") >= 2 else 9.0


@remote("signalling.bypass_main_air")
def _bypass_main_air(train: Train) -> None:
    train.set("air_pressure_bypass", "remote")


@command("signalling.cancel_main_air_bypass")
def _cancel_bypass(train: Train) -> None:
    if not train.defective(LINGERS):
        train.later(TRANSMISSION, lambda: train.clear("air_pressure_bypass", "remote"))


@remote("signalling.bypass_brake_release")
def _bypass_brake_release(train: Train) -> None:
    for bypass in _BYPASSES:
        train.set(bypass, "remote")


@remote("signalling.cancel_brake_release_bypass")
def _cancel_brake_release_bypass(train: Train) -> None:
    for bypass in _BYPASSES:
        train.clear(bypass, "remote")


point("signalling.brake_release_bypassed")(lambda train: any(train.has(each, "remote") for each in _BYPASSES))
point("signalling.main_air_bypassed")(lambda train: "air_pressure_bypass" in ATS_ALARM.of(train))


@rule("train")
def _bypasses(train: Train) -> None:
    if train.mode != "FAM" and not train.defective(OUTLIVES):
        train.clear("air_pressure_bypass", "remote")
    if any(map(train.has, _STUCK)):
        if train.state(Motion).target is not None and not train.has("release_tried"):
            train.set("release_tried")
            train.start("brake release", _try_to_release(train))
    elif train.has("release_tried"):
        train.stop("brake release")
        train.clear("release_tried")
        train.clear("dragging_brakes")
        for bypass in _BYPASSES:
            train.clear(bypass, "automatic")


def _try_to_release(train: Train) -> Process:
    yield RELEASE_TIMEOUT
    for bypass in _BYPASSES:
        train.set(bypass, "automatic")
    yield lambda: not train.has("bypass_unanswered") or train.defective(UNANSWERED)
    train.set("dragging_brakes")


@HALT.when("train", "brakes_stuck")
def _stuck(train: Train) -> bool:
    return any(map(train.has, _STUCK)) and not train.has("dragging_brakes")


@TRACTION_BLOCKED.when("train", "bypass_unanswered")
def _waits_for_the_cc(train: Train) -> bool:
    return train.has("air_brake_bypass", "automatic") and not train.has("dragging_brakes")


@ATS_ALARM.when("train", "brake_rate_reduced")
def _one_bogie_out(train: Train) -> bool:
    return failed(train, "bogie_cut_out") == 1


@ATS_ALARM.when("train", "brake_rate_unavailable")
def _several_bogies_out(train: Train) -> bool:
    return failed(train, "bogie_cut_out") >= 2


@EMERGENCY_BRAKE.when("train", "brake_major_fault")
def _cannot_stop_in_time(train: Train) -> bool:
    return _several_bogies_out(train) and not (train.has("towed") or train.defective(WEAK))

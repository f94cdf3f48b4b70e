"""What the interlocking passes between the ATP and the platform's buttons, the gap detector and the wash plant."""

from __future__ import annotations

from collections.abc import Iterable

from faoctl.simulator.features.depot.wash import READY, consents
from faoctl.simulator.features.doors.door_sets import LOOP_BROKEN
from faoctl.simulator.features.signalling.service import depart
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point, toggle
from faoctl.simulator.subject_state import SubjectState

PRESS = 5.0  # seconds for which a button is held

TO_ATP = Effect(0.5)  # on a platform or the wash plant; the name is a field of the interlocking's telegram
_TO_PLANT = Effect(0.8)
_DETECTING = Effect(1.0)
_GAP_BYPASS = Effect(0.5)

UNSENT = defect("departure-button-not-sent", "The departure button does not reach the ATP", "发车按钮状态未送达 ATP")
EARLY_PERMIT = defect("wash-permit-with-brushes-out", "A train may move with the end brushes out", "端刷未收即允许移动")
KEEPS_LOOKING = defect("gap-detector-not-stopped", "The gap detector ignores the stop order", "间隙检测不响应停止命令")

TO_ATP.shown_by("signalling.platform_telegram", "signalling.wash_telegram")
for _field in ("emergency_stop", "open_button", "close_button", "turnback_button"):
    flag_causes("platform", _field, TO_ATP)
flag_causes("platform", "departure_button", TO_ATP(unless=UNSENT))
_TO_PLANT.shown_by("wash.standstill_received")


@command("signalling.press_departure_button")
def _send_off(platform: SubjectState) -> None:
    platform.pulse("departure_button", PRESS)
    for train in platform.trains:
        if train.mode == "FAM" and train.has("boarding"):
            train.start("journey", depart(train))


@TO_ATP.source("wash")
def _from_the_plant(plant: SubjectState) -> Iterable[str]:
    if READY.of(plant):
        yield "ready"
    if consents(plant):
        yield "consent"
        if not plant.has("end_brushes") or plant.defective(EARLY_PERMIT):
            yield "may_move"


@_TO_PLANT.when("wash", "standstill")
def _train_stands(plant: SubjectState) -> bool:
    return any(not train.speed for train in plant.trains) and not plant.has("interface_down")


command("signalling.start_gap_detection")(lambda platform: platform.set("gap_detection"))
toggle("psd.bypass_gap_detector", "psd.restore_gap_detector", flag="gap_bypassed")
flag_causes("platform", "gap_detection", _DETECTING)
flag_causes("platform", "gap_bypassed", _GAP_BYPASS)
_DETECTING.shown_by("psd.gap_detector_started")
_GAP_BYPASS.shown_by("signalling.gap_bypassed")
LOOP_BROKEN.blocked(lambda platform, name: name == "gap" and platform.has("gap_bypassed"))


@command("signalling.stop_gap_detection")
def _stop_detection(platform: SubjectState) -> None:
    if not platform.defective(KEEPS_LOOKING):
        platform.clear("gap_detection")


@point("signalling.gap_report")
def _gap_report(platform: SubjectState) -> str:
    if not _DETECTING.of(platform):
        return "none"
    return "obstructed" if platform.has("gap_blocked") or platform.has("gap_detector_fault") else "clear"

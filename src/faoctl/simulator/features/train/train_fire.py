"""Smoke detection in a train (DBJ33-FAO 5.7.7)."""

from __future__ import annotations

from collections.abc import Iterable

from faoctl.simulator.effects import AIR_CONDITIONING_OFF, ATS_ALARM, CAMERA, HOLD, ISCS_ALARM
from faoctl.simulator.features.signalling.incidents import hold_automatically
from faoctl.simulator.registry import Effect, defect, flag_causes, point, rule, toggle
from faoctl.simulator.subject_state import SubjectState, Train

LEAVES = defect(
    "fire-does-not-hold", "A train with a fire alarm closes its doors and leaves", "火灾报警的列车仍关门发车"
)
AIR_RUNS = defect("fire-air-keeps-running", "The air conditioning runs on in a fire", "火灾时空调不关闭")
WRONG_VIEW = defect("fire-wrong-camera", "A fire calls up another detector's camera", "火灾时推送了其他区域的视频")

toggle("vehicle.trigger_smoke_detector", "vehicle.reset_smoke_detector", "vehicle.smoke_detected", flag="smoke")
flag_causes(
    "train",
    "smoke",
    ATS_ALARM("train_fire"),
    ISCS_ALARM("train_fire"),
    AIR_CONDITIONING_OFF(unless=AIR_RUNS),
    HOLD(unless=LEAVES),
)
point("vehicle.fire_detection_ok")(lambda train: train.powered and not train.has("fire_detection_fault"))


@rule("platform")
def _hold_at_the_platform(platform: SubjectState) -> None:
    burning = any(train.has("smoke") for train in platform.trains)
    hold_automatically(platform, "train_fire", burning and not platform.defective(LEAVES))


@CAMERA.source("train")
def _views(train: Train) -> Iterable[tuple[str, str]]:
    detectors = train.flags.get("smoke", ())
    return [("smoke_detector", f"{detector}0" if train.defective(WRONG_VIEW) else detector) for detector in detectors]


def _detector_list(adapter: str, alarms: Effect) -> None:
    point(f"{adapter}.smoke_alarm")(lambda train, detector: detector in alarms.of(train).get("train_fire", ()))
    point(f"{adapter}.smoke_alarm_count")(lambda train: len(alarms.of(train).get("train_fire", ())))


_detector_list("signalling", ATS_ALARM)
_detector_list("iscs", ISCS_ALARM)

"""The rest of the platform screen: end doors (DBJ33-FAO 5.4.6), the gap detector (5.4.7) and emergency doors."""

from __future__ import annotations

from collections.abc import Iterable

from faoctl.simulator.effects import CAMERA, ISCS_ALARM, OPEN_DOORS
from faoctl.simulator.features.doors.door_sets import LOOP_BROKEN
from faoctl.simulator.features.doors.psd_faults import PSD_ALARM
from faoctl.simulator.features.train.motion import on_mark
from faoctl.simulator.registry import defect, flag_causes, point, toggle
from faoctl.simulator.subject_state import SubjectState

NO_VIDEO = defect("end-door-no-video", "An open end door calls up no camera", "端门打开不推送视频")
IN_LOOP = defect("end-door-in-safety-loop", "An end door breaks the safety loop", "端门被串入安全回路")
NOT_IN_LOOP = defect("gap-not-in-safety-loop", "A train leaves with an object in the gap", "间隙有异物时列车仍发车")

toggle("psd.open_end_door", "psd.close_end_door", "psd.end_door_open", flag="end_door_open")
flag_causes("platform", "end_door_open", ISCS_ALARM, PSD_ALARM, CAMERA("end_door", unless=NO_VIDEO))
toggle("psd.block_gap_detector", "psd.unblock_gap_detector", flag="gap_blocked")
toggle("psd.bypass_emergency_door", "psd.restore_emergency_door", "psd.emergency_door_bypassed", flag="eed_bypassed")
flag_causes("platform", "emergency_door_unlocked", ISCS_ALARM, PSD_ALARM)
CAMERA.shown_by("iscs.local_platform_part_camera")
ISCS_ALARM.shown_by("iscs.platform_part_alarm", "iscs.local_platform_part_alarm")
point("psd.emergency_door_lamp")(lambda platform, door: "steady" if door in _unlocked(platform) else "off")


def _unlocked(platform: SubjectState) -> Iterable[str]:
    return PSD_ALARM.of(platform).get("emergency_door_unlocked", ())


@PSD_ALARM.when("platform", "gap")
@ISCS_ALARM.when("platform", "gap")
def _gap_alarm(platform: SubjectState) -> bool:
    """The detector looks only while a train stands there and the doors have been told to close."""
    tripped = platform.has("gap_blocked") or platform.has("gap_detector_fault")
    return tripped and not OPEN_DOORS.of(platform) and any(map(on_mark, platform.trains))


@LOOP_BROKEN.source("platform")
def _open_contacts(platform: SubjectState) -> Iterable[str]:
    if _gap_alarm(platform) and not platform.defective(NOT_IN_LOOP):
        yield "gap"
    if any(not platform.has("eed_bypassed", door) for door in platform.flags.get("emergency_door_unlocked", ())):
        yield "emergency_door"
    if platform.has("end_door_open") and platform.defective(IN_LOOP):
        yield "end_door"

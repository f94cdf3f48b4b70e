"""The place and the time that a camera writes into its picture."""

from faoctl.simulator.effects import CAMERA
from faoctl.simulator.registry import defect, point
from faoctl.simulator.subject_state import SubjectState

ADRIFT = defect("caption-clock-adrift", "The cameras' clocks are minutes out", "视频字幕时间偏差数分钟")

CAMERA.shown_by("iscs.local_section_camera")


@point("iscs.section_caption")
@point("iscs.flood_gate_caption")
@point("iscs.civil_gate_caption")
def _place_named(subject: SubjectState) -> str:
    return subject.id if CAMERA.of(subject) else ""


@point("iscs.video_caption_offset")
@point("iscs.section_caption_offset")
@point("iscs.flood_gate_caption_offset")
@point("iscs.civil_gate_caption_offset")
def _clock_offset(subject: SubjectState) -> float:
    return -190.0 if subject.defective(ADRIFT) else 0.2

"""The place and the time that a camera writes into its picture."""

from faoctl.simulator.effects import CAMERA
from faoctl.simulator.registry import defect, point
from faoctl.simulator.things import Thing

ADRIFT = defect("caption-clock-adrift", "The cameras' clocks are minutes out", "视频字幕时间偏差数分钟")

CAMERA.shown_by("iscs.local_section_camera")


@point("iscs.section_caption")
@point("iscs.flood_gate_caption")
@point("iscs.civil_gate_caption")
def _place_named(thing: Thing) -> str:
    return thing.id if CAMERA.of(thing) else ""


@point("iscs.video_caption_offset")
@point("iscs.section_caption_offset")
@point("iscs.flood_gate_caption_offset")
@point("iscs.civil_gate_caption_offset")
def _clock_offset(thing: Thing) -> float:
    return -190.0 if thing.defective(ADRIFT) else 0.2

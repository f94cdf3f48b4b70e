"""Wheel slide, and the rain and snow mode that answers it with less traction and braking (DBJ33-FAO 2.1.11)."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.effects import ATS_ALARM
from faoctl.simulator.features.signalling.localisation import NO_POSITION
from faoctl.simulator.features.train.motion import EFFORT_LIMIT
from faoctl.simulator.registry import Effect, defect, flag_causes, point, rule, toggle
from faoctl.simulator.subject_state import Process, SubjectState, Train

RAIN_EFFORT = 0.6
SLIDE_TOLERATED = 10.0  # seconds, until the odometry is too uncertain
SLIDING_TRAINS, SLIDES_EACH = 2, 2  # in one section, for the ATS to advise the mode
SLIDES_REMEMBERED = 600.0

_PROTECTION = Effect(0.2)

FULL_EFFORT = defect(
    "rain-mode-full-effort", "Rain mode leaves traction and braking as they are", "雨雪模式不降牵引制动"
)


@dataclass
class Slides:
    """The recent wheel slides in a section."""

    trains: tuple[str, ...] = ()  # one entry for each recent slide


toggle("signalling.set_rain_mode", "signalling.cancel_rain_mode", flag="rain_mode")
toggle(
    "signalling.set_line_rain_mode", "signalling.cancel_line_rain_mode", "signalling.line_rain_mode", flag="rain_mode"
)
flag_causes("train", "wheel_slide", ATS_ALARM, _PROTECTION)
flag_causes("train", "sliding_too_long", NO_POSITION)
_PROTECTION.shown_by("vehicle.slide_protection_active")


@point("signalling.rain_mode")
def _in_force(place: SubjectState) -> bool:
    return place.has("rain_mode") or place.line.overall.has("rain_mode")


@EFFORT_LIMIT.add
def _gently(train: Train) -> float | None:
    return RAIN_EFFORT if _in_force(train.place) and not train.defective(FULL_EFFORT) else None


@rule("train")
def _follow_the_slide(train: Train) -> None:
    if train.has("wheel_slide") and not train.busy("slide"):
        train.start("slide", _slide(train, train.place))


def _slide(train: Train, place: SubjectState) -> Process:
    slides = place.state(Slides)
    slides.trains += (train.id,)
    place.mark_changed()
    place.later(SLIDES_REMEMBERED, lambda: setattr(slides, "trains", slides.trains[1:]))
    if not (yield from train.wait(lambda: not train.has("wheel_slide"), SLIDE_TOLERATED)):
        train.set("sliding_too_long")
        yield lambda: not train.has("wheel_slide")
        train.clear("sliding_too_long")


@ATS_ALARM.when("section", "rain_mode_advised")
def _advised(section: SubjectState) -> bool:
    trains = section.state(Slides).trains
    return len({train for train in trains if trains.count(train) >= SLIDES_EACH}) >= SLIDING_TRAINS

"""What the ATS, the ISCS and the passenger systems show, and the dispatcher's answers to prompts."""

from __future__ import annotations

from collections.abc import Iterable

from faoctl.simulator.effects import (
    ANNOUNCEMENT,
    ATS_ALARM,
    ATS_PROMPT,
    CAMERA,
    DISPLAY,
    EMERGENCY_BRAKE,
    ISCS_ALARM,
)
from faoctl.simulator.features.train.motion import braked
from faoctl.simulator.registry import Effect, Hook, command, defect, flag_causes, point
from faoctl.simulator.subject_state import SubjectState, Train

# Told the train, the prompt and whether it was confirmed; only while that prompt is on the screen.
ANSWERED: Hook[[Train, str, bool], None] = Hook()
# On the line as a whole or on one subject: these workstations show no alarms (`central_ats`, `local_ats`, ...).
DESK_DOWN = Effect(1.0)

_REPORTED_MODE = Effect(0.8)
_BRAKE_ICON = Effect(0.3)
_BRAKE_REASON = Effect(0.5)

NO_ICON = defect("dmi-hides-brake", "The cab display does not show an emergency brake", "DMI 不显示紧急制动")
DEPOT_DEAF = defect("depot-ats-no-alarms", "Train alarms miss the depot's ATS", "列车报警未送达车场 ATS")


def alarm_point(name: str, effect: Effect, desk: str) -> None:
    """Register a point that shows the alarms of one kind of subject at one workstation."""

    @point(name)
    def shown(subject: SubjectState, alarm: str) -> bool:
        if alarm not in effect.of(subject) or (desk == "local_ats" and subject.defective(DEPOT_DEAF)):
            return False
        return desk not in DESK_DOWN.of(subject) and desk not in DESK_DOWN.of(subject.line.overall)


for _kind in ("train", "platform", "section", "zone", "line"):
    alarm_point(f"signalling.{_kind}_alarm", ATS_ALARM, "central_ats")
    alarm_point(f"signalling.local_{_kind}_alarm", ATS_ALARM, "local_ats")
    alarm_point(f"iscs.{_kind}_alarm", ISCS_ALARM, "central_iscs")
    alarm_point(f"iscs.local_{_kind}_alarm", ISCS_ALARM, "local_iscs")

ATS_PROMPT.shown_by("signalling.prompt", "signalling.local_prompt")
CAMERA.shown_by("iscs.train_camera", "iscs.train_part_camera", "iscs.platform_camera", "iscs.section_camera")
ANNOUNCEMENT.shown_by("pa_pis.train_announcement", "pa_pis.platform_announcement")
DISPLAY.shown_by("pa_pis.train_display", "pa_pis.platform_display")
_BRAKE_ICON.shown_by("signalling.emergency_brake")
_BRAKE_REASON.shown_by("signalling.brake_reason")

point("vehicle.emergency_brake")(braked)
point("signalling.driving_mode")(lambda train: train.mode)
point("signalling.ats_driving_mode")(lambda train: next(iter(_REPORTED_MODE.of(train)), "NOM"))
point("iscs.video_caption_train")(lambda train: train.id if CAMERA.of(train) else "")
flag_causes("train", "emergency_braking", ATS_ALARM("emergency_brake"), _BRAKE_ICON(unless=NO_ICON))


@point("iscs.video_caption_alarm")
def _caption_alarm(train: Train, alarm: str) -> bool:
    return bool(CAMERA.of(train)) and alarm in ISCS_ALARM.of(train)


@_REPORTED_MODE.source("train")
def _mode(train: Train) -> Iterable[str]:
    return (train.mode,)


@_BRAKE_REASON.source("train")
def _brake_reasons(train: Train) -> Iterable[str]:
    return EMERGENCY_BRAKE.of(train)


@command("signalling.answer")
def _answer(train: Train, prompt: str, answer: str) -> None:
    if prompt in ATS_PROMPT.of(train):
        train.later(0.5, lambda: ANSWERED(train, prompt, answer == "confirm"))

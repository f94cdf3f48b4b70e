"""Platform doors that fail, the local panels, and what a lost closed-and-locked signal does to trains."""

from __future__ import annotations

from collections.abc import Iterable

from faoctl.simulator.effects import (
    ATS_ALARM,
    CAMERA,
    DOOR_KEPT_OPEN,
    DOOR_KEPT_SHUT,
    EMERGENCY_BRAKE,
    HOLD,
    ISCS_ALARM,
    OPEN_DOORS,
)
from faoctl.simulator.features.doors.door_isolation import DOOR_STATE, lcb_position
from faoctl.simulator.features.doors.door_sets import (
    DOOR_LOOP_BYPASSED,
    DRIVEN_SHUT,
    LOOP_BROKEN,
    STATUS_LOST,
    closed_and_locked,
    open_in_loop,
    proved,
    reported_status,
)
from faoctl.simulator.features.signalling.passage import NO_ENTRY, alongside, callers, protected
from faoctl.simulator.features.train.motion import on_mark
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point, rule, toggle
from faoctl.simulator.subject_state import SubjectState, Train

PSD_ALARM = Effect(0.5)  # on a platform: what the doors' own monitor (PSA) shows
STATION_PAGE = Effect(2.0)  # on a platform: the page that the station's ISCS switches to
_LAMP = Effect(0.5)
_PANELS = ("ibp", "psl")  # in order of priority; both come before the signalling

NO_BRAKE = defect("psd-open-no-brake", "A moving train ignores an open platform door", "站台门打开时运动中的列车不制动")
ENTERS = defect("psd-open-train-enters", "A train enters a platform with a door open", "站台门未关好时列车仍进站")
NO_RELEASE = defect("interlock-release-dead", "The interlock release frees no train", "互锁解除后列车仍不能运行")

toggle("psd.inject_fault", "psd.clear_fault", "psd.fault_present")
toggle("psd.inject_door_fault", "psd.clear_door_fault", "psd.door_fault_present")
toggle("psd.release_interlock", "psd.restore_interlock", flag="interlock_released")
flag_causes("platform", "interlock_released", DOOR_LOOP_BYPASSED(unless=NO_RELEASE), _LAMP)
flag_causes("platform", "fails_to_close", DOOR_STATE("fault"))
flag_causes("platform", "fails_to_open", DOOR_STATE("fault"), DOOR_KEPT_SHUT("jammed"))
flag_causes("platform", "side_stays_open", OPEN_DOORS)
flag_causes("platform", "loop_fault", LOOP_BROKEN)
flag_causes("platform", "closed_signal_lost", STATUS_LOST("closed"))
flag_causes("platform", "open_signal_lost", STATUS_LOST("open"))
flag_causes("platform", "entry_barred", NO_ENTRY(unless=ENTERS), ATS_ALARM("psd_fault"))
PSD_ALARM.shown_by("psd.alarm")
STATION_PAGE.shown_by("iscs.station_page")
CAMERA.shown_by("iscs.local_platform_camera")
point("psd.closed_and_locked")(closed_and_locked)
point("psd.interlock_released")(lambda platform: "interlock_released" in _LAMP.of(platform))
point("psd.panel_in_control")(lambda platform, panel: panel in _LAMP.of(platform))


@command("psd.operate_panel")
def _operate(platform: SubjectState, panel: str, order: str) -> None:
    platform.clear(panel)
    platform.set(panel, order)


command("psd.release_panel")(lambda platform, panel: platform.clear(panel))


def _working_panels(platform: SubjectState) -> list[str]:
    return [panel for panel in _PANELS if platform.has(panel) and not platform.has(f"{panel}_failed")]


_LAMP.source("platform")(_working_panels)


def _ordered(platform: SubjectState, order: str) -> bool:
    return any(platform.has(panel, order) for panel in _working_panels(platform)[:1])


@OPEN_DOORS.when("platform", "panel")
def _opened_locally(platform: SubjectState) -> bool:
    return _ordered(platform, "open")


@DRIVEN_SHUT.when("platform", "panel")
def _kept_shut(platform: SubjectState) -> bool:
    return _ordered(platform, "close") or (platform.has("side_stays_shut") and not _ordered(platform, "open"))


@DOOR_KEPT_OPEN.source("platform")
def _ajar(platform: SubjectState) -> Iterable[tuple[str, str]]:
    doors = platform.flags.get("fails_to_close", ())
    return [("fault", door) for door in doors if lcb_position(platform, door) != "manual_closed"]


def _not_closing(platform: SubjectState) -> bool:
    """Something other than an ordinary stop keeps the closed-and-locked signal from the signalling."""
    stuck = platform.has("side_stays_open") and not closed_and_locked(platform)
    return stuck or "closed" in STATUS_LOST.of(platform) or bool(LOOP_BROKEN.of(platform) or open_in_loop(platform))


def _not_opening(platform: SubjectState) -> bool:
    if not (platform.has("side_stays_shut") or platform.has("open_signal_lost")):
        return False
    return reported_status(platform) != "open" and any(train.has("boarding") for train in platform.trains)


@ATS_ALARM.when("platform", "psd_fault")
def _signalling_sees_a_fault(platform: SubjectState) -> bool:
    return bool(platform.flags) and (_not_closing(platform) or _not_opening(platform))


@PSD_ALARM.when("platform", "psd_fault")
@ISCS_ALARM.when("platform", "psd_fault")
@STATION_PAGE.when("platform", "psd")
@CAMERA.when("platform", "platform")
def _faulty(platform: SubjectState) -> bool:
    return "fault" in DOOR_STATE.of(platform) or _signalling_sees_a_fault(platform)


@rule("platform")
def _bar_entry(platform: SubjectState) -> None:
    """With no train there, a lost signal closes the platform until the dispatcher has cleared the alarm."""
    lost = platform.flags and _not_closing(platform) and not proved(platform)
    if lost and not any(alongside(train) for train in callers(platform)):
        platform.set("entry_barred")


@command("signalling.clear_psd_alarm")
def _clear_alarm(platform: SubjectState) -> None:
    if proved(platform):
        platform.clear("entry_barred")


@NO_ENTRY.when("platform", "panel")
def _open_without_a_train(platform: SubjectState) -> bool:
    return _ordered(platform, "open") and not proved(platform)


@EMERGENCY_BRAKE.when("train", "psd_not_locked")
def _brakes(train: Train) -> bool:
    platform = alongside(train)
    if platform is None or not platform.flags or proved(platform) or not protected(train):
        return False
    if on_mark(train):
        return _not_closing(platform) and not train.has("boarding")
    return not train.defective(NO_BRAKE)


@HOLD.when("train", "psd_not_open")
def _waits_for_the_platform_doors(train: Train) -> bool:
    return train.has("boarding") and _not_opening(train.place)

"""Putting a train to sleep, by plan, from the ATS or on the train (DBJ33-FAO 5.2.4)."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.effects import ATS_ALARM
from faoctl.simulator.features.train.motion import on_mark
from faoctl.simulator.features.train.power import HIGH_VOLTAGE
from faoctl.simulator.features.train.wake_up import forget_wake_up
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point, rule
from faoctl.simulator.subject_state import Process, Train

PLANNED_DELAY = 15.0  # from standing by on a sleep track to the planned sleep
STAGE = 5.0
POWER_DOWN = 30.0  # for the equipment that needs time to shut down

SLEEP_REFUSED = Effect(0.5)  # the name is the reason that the ATS shows
_DISCIPLINE: dict[str, str] = {}

BYPASS = defect("sleep-ignores-bypass", "A train sleeps with its door bypass on", "车门旁路时仍能休眠")
UNDER_LOAD = defect("sleep-drops-pantograph-first", "The pantographs drop under load", "休眠时带载降弓")
NOT_SORTED = defect(
    "sleep-alarm-not-sorted", "Every failed sleep is put down to the vehicle", "休眠失败一律归为车辆专业"
)


@dataclass
class Sleep:
    """Why a train's last attempt to sleep failed."""

    reason: str = "none"


def inhibits_sleep(discipline: str, *flags: str, unless: str = "") -> None:
    """These faults or switches of a train stop it from going to sleep, each under its own name."""
    for flag in flags:
        flag_causes("train", flag, SLEEP_REFUSED(unless=unless))
        _DISCIPLINE[flag] = discipline


inhibits_sleep("vehicle", "door_bypass", unless=BYPASS)
inhibits_sleep("vehicle", "breaker_stuck")
inhibits_sleep("signalling", "head_tail_link_down")
_ALARMS = ("sleep_failed", "sleep_failed_vehicle", "sleep_failed_signalling")
for _alarm in _ALARMS:
    flag_causes("train", _alarm, ATS_ALARM)

point("signalling.sleep_failure")(lambda train: train.state(Sleep).reason)
point("signalling.sleep_command_sent")(lambda train: train.has("sleep_command_sent"))
point("signalling.sleep_requested")(lambda train: train.has("sleep_requested"))
point("vehicle.sleep_permitted")(lambda train: train.has("sleep_requested") and not any(map(train.has, HIGH_VOLTAGE)))


@SLEEP_REFUSED.when("train", "creep_mode")
def _creeping(train: Train) -> bool:
    return train.mode == "CAM"


@command("vehicle.switch_off_high_voltage")
def _by_hand(train: Train) -> None:
    if train.has("driver_key"):
        train.start("high voltage", _switch_off(train))


@point("signalling.sleep_not_allowed")
def _not_allowed(train: Train) -> bool:
    return bool(SLEEP_REFUSED.of(train))


@command("signalling.plan_sleep")
def _plan(train: Train) -> None:
    train.set("sleep_planned")


@rule("train")
def _by_plan(train: Train) -> None:
    if train.has("sleep_planned") and train.duty == "standby" and _on_sleep_track(train):
        train.clear("sleep_planned")
        train.later(PLANNED_DELAY, lambda: sleep(train))
    if train.has("power_up_sent") and train.has("sleep_command_sent") and not train.busy("sleep"):
        train.clear("sleep_command_sent")


@command("signalling.sleep")
@command("vehicle.switch_to_sleep")
def sleep(train: Train) -> None:
    if not train.busy("sleep"):
        train.start("sleep", _sleep(train))


def _on_sleep_track(train: Train) -> bool:
    return train.location.kind == "zone" and on_mark(train)


def _sleep(train: Train) -> Process:
    train.state(Sleep).reason = "none"
    for alarm in _ALARMS:
        train.clear(alarm)
    if train.powered:
        yield STAGE
        if reasons := [*SLEEP_REFUSED.of(train)] if _on_sleep_track(train) else ["outside_window"]:
            _fail(train, min(reasons))
            return
        yield from _shut_down(train)
    forget_wake_up(train)


def _shut_down(train: Train) -> Process:
    train.stop("journey")
    train.stop("wake-up")
    train.clear("zc_registered")
    train.set("sleep_requested")
    yield from _switch_off(train)
    yield STAGE
    train.mode, train.duty = "NOM", "none"
    train.clear("virtual_key")
    train.set("sleep_command_sent")
    yield POWER_DOWN
    train.powered = False
    train.clear("power_up_sent")
    train.clear("ats_link")
    train.clear("sleep_requested")


def _switch_off(train: Train) -> Process:
    for flag in HIGH_VOLTAGE if train.defective(UNDER_LOAD) else reversed(HIGH_VOLTAGE):
        if train.has(flag):
            yield STAGE
            train.clear(flag)


def _fail(train: Train, reason: str) -> None:
    train.state(Sleep).reason = reason
    train.set("sleep_failed")
    train.set(f"sleep_failed_{'vehicle' if train.defective(NOT_SORTED) else _DISCIPLINE.get(reason, 'signalling')}")

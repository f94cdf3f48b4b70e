"""Stopping on the mark: jogging after a miss, and what happens when that fails (DBJ33-FAO 5.4.3)."""

from __future__ import annotations

from collections.abc import Generator
from dataclasses import dataclass

from faoctl.simulator.effects import ATS_ALARM, ATS_PROMPT, EMERGENCY_BRAKE
from faoctl.simulator.features.signalling.supervision import ANSWERED
from faoctl.simulator.features.train.motion import Motion, here, move, on_mark, stop_error
from faoctl.simulator.registry import command, defect, flag_causes, point
from faoctl.simulator.subject_state import Train, Wait

JOG_RANGE = 5.0  # metres
JOG_ATTEMPTS = 3
JOG_PAUSE = 8.0
JOG_SPEED, CRAWL_SPEED = 1.5, 5.0  # km/h
_POOR_JOG = 0.15  # the share of the distance that a jog covers under the fault `jog_falls_short`

ENDLESS = defect("jog-never-gives-up", "The train goes on jogging after three misses", "跳跃三次未对准仍继续跳跃")
OFF_MARK = defect("doors-open-off-mark", "The doors open although the train is off the mark", "未对准即打开车门")
FAR_BACK = defect(
    "jog-back-beyond-limit", "The train sets back after an overrun of over 5 m", "冲标超过 5 m 仍后退对位"
)
UNREPORTED = defect("undershoot-not-reported", "Stopping short raises no alarm", "欠标不报警")
DISOBEYS = defect("refusal-ignored", "The train runs on although the dispatcher refused", "调度拒绝后列车仍继续运行")

flag_causes("train", "stopped_short", ATS_ALARM(unless=UNREPORTED))
flag_causes("train", "overrun", ATS_ALARM, ATS_PROMPT)
flag_causes("train", "jog_failed", ATS_ALARM, ATS_PROMPT, EMERGENCY_BRAKE)


@dataclass
class Alignment:
    """How far a train's next stop will be off the mark, and how often it has jogged."""

    offset: float = 0.0  # by which the next stop will miss
    jogs: int = 0  # at the latest stop


@command("signalling.offset_next_stop")
def _offset_next_stop(train: Train, offset: float) -> None:
    train.state(Alignment).offset = offset


@command("signalling.cancel_stop_offset")
def _cancel_offset(train: Train) -> None:
    train.state(Alignment).offset = 0.0


point("signalling.stop_offset")(lambda train: train.state(Alignment).offset)
point("signalling.jog_count")(lambda train: train.state(Alignment).jogs)
point("signalling.jogging")(lambda train: train.has("jogging"))


def aim(train: Train, mark: float) -> float:
    """Where the train will really come to a stand."""
    state = train.state(Alignment)
    offset, state.offset, state.jogs = state.offset, 0.0, 0
    return mark + offset


def align(train: Train) -> Generator[Wait, None, bool]:
    """Bring a train that has stopped onto the mark. False if the dispatcher sends it on instead."""
    state, mark = train.state(Alignment), here(train).mark
    if on_mark(train) or train.defective(OFF_MARK):
        return True
    if stop_error(train) > JOG_RANGE and not train.defective(FAR_BACK):
        return (yield from _ask_dispatcher(train, "overrun"))
    if stop_error(train) < 0:
        train.set("stopped_short")
    if stop_error(train) < -JOG_RANGE:
        yield JOG_PAUSE
        yield from move(train, mark, CRAWL_SPEED)
    while not on_mark(train):
        train.set("jogging")
        yield JOG_PAUSE
        if state.jogs >= JOG_ATTEMPTS and not train.defective(ENDLESS):
            train.clear("jogging")
            return (yield from _ask_dispatcher(train, "jog_failed"))
        state.jogs += 1
        front = train.state(Motion).position
        yield from move(train, front + (mark - front) * (_POOR_JOG if train.has("jog_falls_short") else 1), JOG_SPEED)
    end_alignment(train)
    return True


def end_alignment(train: Train) -> None:
    for flag in ("jogging", "stopped_short", "overrun", "jog_failed"):
        train.clear(flag)


def _ask_dispatcher(train: Train, prompt: str) -> Generator[Wait, None, bool]:
    train.set(prompt)
    yield lambda: not train.has(prompt)
    end_alignment(train)
    yield JOG_PAUSE
    return False


@ANSWERED.add
def _run_on(train: Train, prompt: str, confirmed: bool) -> None:
    if prompt in ("overrun", "jog_failed") and (confirmed or train.defective(DISOBEYS)):
        train.clear(prompt)

"""A train that has lost its position or its mode, and the remote restricted mode (DBJ33-FAO 5.3.6)."""

from __future__ import annotations

from collections.abc import Iterable

from faoctl.simulator.effects import ATS_ALARM, ATS_PROMPT, EMERGENCY_BRAKE, HOLD
from faoctl.simulator.features.signalling.supervision import ANSWERED
from faoctl.simulator.features.train.motion import SPEED_LIMIT
from faoctl.simulator.registry import Effect, defect, flag_causes, point, rule
from faoctl.simulator.subject_state import Process, Train

RRM_SPEED = 23.0  # km/h, a margin under the 25 km/h that the protection enforces
TWO_BALISES = 30.0  # seconds of slow running that it takes to pass them
_NEED_POSITION = ("FAM", "CAM", "CM", "ATO")

NO_POSITION = Effect()  # on a train: it loses its position, and cannot find it again while this lasts
RRM_BARRED = Effect()  # on a train: it does not ask for RRM

TOO_FAST = defect("rrm-too-fast", "RRM runs at 30 km/h", "RRM 以 30 km/h 运行")
UNASKED = defect("rrm-without-consent", "The train enters RRM without the dispatcher", "未经调度确认即进入 RRM")
STAYS = defect("rrm-never-upgrades", "With its position back the train stays in RRM", "重获定位后仍停留在 RRM")

flag_causes("train", "balise_antennas_off", NO_POSITION)
flag_causes("train", "position_lost", ATS_ALARM)
flag_causes("train", "rrm_unavailable", RRM_BARRED)
point("signalling.localised")(lambda train: train.powered and not train.has("position_lost"))


def degrade(train: Train, reason: str) -> None:
    """Drop to NOM. The emergency brake holds, for this reason, until the train has a mode again."""
    if train.mode in ("FAM", "CAM"):
        train.set("was_driverless")
    train.mode = "NOM"
    train.set("degraded", reason)


@EMERGENCY_BRAKE.source("train")
def _held_without_a_mode(train: Train) -> Iterable[str]:
    return train.flags.get("degraded", ())


@rule("train")
def _follow_position(train: Train) -> None:
    if train.has("degraded") and train.mode != "NOM":
        train.clear("degraded")
        train.clear("was_driverless")
    if NO_POSITION.of(train) and train.powered:
        train.set("position_lost")
        train.stop("localising")
    if not train.has("position_lost"):
        return
    if train.mode in _NEED_POSITION:
        degrade(train, "position_lost")
    elif train.mode == "NOM":
        if train.defective(UNASKED) and _asks_for_rrm(train):
            _granted(train, "rrm", True)
    elif train.speed and not NO_POSITION.of(train) and not train.busy("localising"):
        train.start("localising", _localise(train))


def _localise(train: Train) -> Process:
    yield TWO_BALISES
    if train.speed:
        train.clear("position_lost")
        yield 2.0
        if train.mode == "RRM" and not train.defective(STAYS):
            train.mode = "FAM"


@ATS_PROMPT.when("train", "rrm")
def _asks_for_rrm(train: Train) -> bool:
    return train.has("was_driverless") and train.has("position_lost") and not (train.speed or RRM_BARRED.of(train))


@ANSWERED.add
def _granted(train: Train, prompt: str, confirmed: bool) -> None:
    if prompt == "rrm" and confirmed:
        train.mode = "RRM"
        train.mark_changed()


@SPEED_LIMIT.add
def _limit(train: Train) -> float | None:
    if train.mode != "RRM":
        return None
    return 30.0 if train.defective(TOO_FAST) else RRM_SPEED


@HOLD.when("train", "rrm")
def _goes_no_further_than_a_platform(train: Train) -> bool:
    return train.mode == "RRM"

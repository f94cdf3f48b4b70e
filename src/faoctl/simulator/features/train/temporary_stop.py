"""A train that has to stand between stations tells its passengers, three times (DBJ33-FAO 5.7.5, table B.30.1)."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.effects import ANNOUNCEMENT, DISPLAY
from faoctl.simulator.features.train.motion import Motion
from faoctl.simulator.registry import defect, flag_causes, point, rule
from faoctl.simulator.subject_state import Process, Train

PAUSES = (1.0, 120.0, 180.0)  # before each announcement
PLAY_TIME = 15.0

ONCE = defect("temporary-stop-told-once", "A temporary stop is announced only once", "临时停车广播只播一次")
EVERY_TWO = defect(
    "temporary-stop-third-early", "The third temporary-stop announcement comes early", "第三次临时停车广播提前"
)


@dataclass
class StopNotices:
    """How often a train standing between stations has told its passengers."""

    plays: int = 0


flag_causes("train", "temporary_stop", DISPLAY)
flag_causes("train", "telling_of_stop", ANNOUNCEMENT("temporary_stop"))
point("pa_pis.temporary_stop_plays")(lambda train: train.state(StopNotices).plays)


@rule("train")
def _notice_the_stop(train: Train) -> None:
    held_up = not train.speed and train.location.kind == "section" and train.state(Motion).target is not None
    if held_up and train.duty == "main_line":
        if not train.has("temporary_stop"):
            train.set("temporary_stop")
            train.start("temporary stop", _tell(train))
    elif train.has("temporary_stop"):
        train.clear("temporary_stop")
        train.stop("temporary stop")
        train.state(StopNotices).plays = 0


def _tell(train: Train) -> Process:
    for pause in PAUSES[:1] if train.defective(ONCE) else PAUSES:
        yield min(pause, PAUSES[1]) if train.defective(EVERY_TWO) else pause
        train.state(StopNotices).plays += 1
        train.pulse("telling_of_stop", PLAY_TIME)

"""A train stuck between stations: the alarm, and the hold behind it."""

from __future__ import annotations

from faoctl.simulator.effects import ATS_ALARM, ISCS_ALARM
from faoctl.simulator.features.train.motion import Motion
from faoctl.simulator.registry import defect, flag_causes, rule
from faoctl.simulator.subject_state import Process, SubjectState, Train

BLOCKAGE_TIME = 212.0  # 210 s, and the ATS's cycle

EARLY = defect("blockage-alarm-early", "A blockage is reported after 2 minutes", "停车 2 分钟即报阻塞")
NO_HOLD = defect("blockage-no-hold", "Trains keep entering a blocked section", "区间阻塞时后方站台不扣车")

flag_causes("train", "blockage", ATS_ALARM, ISCS_ALARM)


@rule("train")
def _time_the_stop(train: Train) -> None:
    if train.speed or train.location.kind != "section" or train.state(Motion).target is None:
        train.stop("blockage")
        train.clear("blockage")
    elif not (train.has("blockage") or train.busy("blockage")):
        train.start("blockage", _stuck(train))


def _stuck(train: Train) -> Process:
    yield 120.0 if train.defective(EARLY) else BLOCKAGE_TIME
    train.set("blockage")


@rule("section")
def _hold_behind(section: SubjectState) -> None:
    standing = [train for train in section.trains if not train.speed]
    jammed = len(standing) > 1 and any(train.has("blockage") for train in standing) and not section.defective(NO_HOLD)
    if section.holder and jammed != section.has("jammed"):
        platform = section.holder.view_of(section.line.related(section.subject, "from", "platform"))
        (section.set if jammed else section.clear)("jammed")
        (platform.set if jammed else platform.clear)("held", "blockage")

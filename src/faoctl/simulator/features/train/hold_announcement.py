"""A train that is held at a platform repeats its announcement (DBJ33-FAO table C.7.1)."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.effects import ANNOUNCEMENT
from faoctl.simulator.registry import defect, point, rule
from faoctl.simulator.subject_state import Process, Train

INTERVAL = 120.0
REPEATS = 10  # they end, so that an idle line has no timers

ONLY_ONCE = defect("hold-announced-once", "A held train makes its announcement only once", "扣车时车内只广播一次")


@dataclass
class HoldNotices:
    """How often a held train has played its announcement."""

    plays: int = 0


point("pa_pis.train_held_plays")(lambda train: train.state(HoldNotices).plays)


@rule("train")
def _notice_the_hold(train: Train) -> None:
    notices, held = train.state(HoldNotices), "train_held" in ANNOUNCEMENT.of(train)
    if held and not notices.plays:
        notices.plays = 1
        train.start("hold announcement", _repeat(train))
    elif notices.plays and not held:
        notices.plays = 0
        train.stop("hold announcement")


def _repeat(train: Train) -> Process:
    for _ in range(0 if train.defective(ONLY_ONCE) else REPEATS):
        yield INTERVAL
        train.state(HoldNotices).plays += 1

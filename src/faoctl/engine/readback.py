"""Whether an undo shows on its readback point."""

from __future__ import annotations

import time
from contextlib import closing

from faoctl.engine.judge import Judge, Moment
from faoctl.engine.protocols import Addressed, Driver, Wiring
from faoctl.engine.watch import Frame, Watch, Watcher
from faoctl.results.checks import CheckResult, Verdict
from faoctl.spec.model import Call, Check, Comparison, Timing, narrowed
from faoctl.text import EMPTY, Text

READBACK_TIME = 10.0  # seconds for a command, or its undo, to show on the readback point
_GLANCE = 1.0  # wall-clock seconds that an undo may be kept waiting for a look at the point


class Readback:
    """Reads the readback points of one run. `real` says that the change was made on the real line."""

    def __init__(self, wiring: Wiring, watcher: Watcher) -> None:
        self._wiring, self._watcher, self._clock = wiring, watcher, wiring.clock

    def is_applied(self, undo: Call, real: bool) -> bool:
        """Whether the point shows now that there is something to undo."""
        if not (bound := self.bound(undo, real)):
            return False
        condition, began = bound[0], time.monotonic()
        with closing(self._watcher.open([condition])) as watch:
            while not watch.primed and time.monotonic() - began < _GLANCE:
                watch.wait(0)
            return _shows_applied(condition, watch.frames)

    def objection(self, undo: Call, real: bool, shows_by: float) -> Text:
        """Why the undo does not count; empty if it does, or if no point could tell.

        Up to `shows_by` the undone value may be one from before the command, so it counts only after the other one.
        """
        if not (bound := self.bound(undo, real)):
            return EMPTY
        condition, driver = bound
        with closing(self._watcher.open([condition])) as watch:
            seen = 0
            while self._clock.now() < shows_by:
                if _shows_applied(condition, news := watch.frames[seen:]):
                    break
                seen += len(news)
                watch.wait(shows_by)
            missed = self._missed(condition, driver, watch)
        if missed is None:
            return EMPTY
        message = Text("not seen: {what} ({why})", "未观察到：{what}（{why}）")
        return message.format(what=condition.text, why=missed.reason)

    def _missed(self, condition: Comparison, driver: Driver, watch: Watch) -> CheckResult | None:
        check = Check("readback", condition.text, condition=condition, timing=Timing(within=READBACK_TIME))
        now, index = self._clock.now(), len(watch.frames)
        watch.acted()
        judge = Judge(check, condition, [driver], watch.frames, Moment(now, now, index, index, now))
        judge.advance()
        while judge.result is None:
            watch.wait(judge.wake_at)
            judge.advance()
        # Seen at all is enough, however slow the link.
        return None if judge.result.verdict is Verdict.OK or judge.moment else judge.result

    def bound(self, undo: Call, real: bool) -> tuple[Comparison, Driver] | None:
        """What shows that the undo took effect, and its link. A simulator shows nothing of the real line."""
        if undo.command.readback is None:
            return None
        point, limit = undo.command.readback
        condition = Comparison(point, narrowed(point, undo.target), limit)
        if real and isinstance(self._wiring, Addressed) and not self._wiring.is_real(condition.target):
            return None
        driver = self._wiring.driver_for(condition.target)
        return (condition, driver) if driver else None


def _shows_applied(undone: Comparison, frames: list[Frame]) -> bool:
    samples = (frame[undone.target] for frame in frames)
    return any(not sample.error and not undone.limit.met_by(sample.value) for sample in samples)

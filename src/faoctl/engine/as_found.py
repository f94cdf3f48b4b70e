"""Keeps a section from setting a state that is there already, since its undo would clear what is not ours."""

from __future__ import annotations

import math
import time
from collections.abc import Iterable, Sequence
from contextlib import closing
from itertools import takewhile
from typing import NamedTuple

from faoctl.engine.clock import RealClock
from faoctl.engine.context import RunContext, SectionEnds
from faoctl.engine.debts import Debts
from faoctl.engine.protocols import Scripted
from faoctl.engine.readback import Readback
from faoctl.engine.watch import Watcher
from faoctl.results.checks import Sample
from faoctl.spec.model import Action, Call, Comparison, Section
from faoctl.spec.phrases import reading_text
from faoctl.spec.target import Target
from faoctl.text import Text

_RETRY = 1.0  # wall-clock seconds for which a point that could not be read is polled again

_ALREADY_SET = Text(
    "'{what}' was not begun: before the test, this is so already: '{found}', and the undo would clear a state that "
    "this test did not set. Find out who set it, and run again once they have taken it back",
    "未执行“{what}”：测试前已是“{found}”，恢复操作会清除并非本次测试设置的状态。请查明由谁设置，待其恢复后再重新测试",
)
_UNREADABLE = Text(
    "'{what}' was not begun: '{point}' cannot be read, so faoctl cannot tell whether it is set already: {why}",
    "未执行“{what}”：无法读取“{point}”，不能确定该状态是否已由他人设置：{why}",
)


class _Look(NamedTuple):
    """What a point must show before a command is given."""

    call: Call
    condition: Comparison
    met: bool


class AsFound:
    """Looks once at the readback of each change that one section makes, as early as the point can tell.

    A setup action without an undo, such as placing a train, makes the state that the test starts from. So the changes
    that come after one are looked at only then.
    """

    def __init__(
        self, section: Section, context: RunContext, watcher: Watcher, readback: Readback, debts: Debts
    ) -> None:
        self._context, self._watcher, self._readback, self._debts = context, watcher, readback, debts
        self._setup = section.setup
        self._steps = [action for step in section.steps for action in step.do]
        self._undos = set(debts.undos)
        self._seen: set[Target] = set()  # points

    def before_setup(self, index: int) -> None:
        """Raises SectionEnds unless this action of the setup may begin."""
        changes = list(takewhile(lambda action: isinstance(action, Call) and action.undo, self._setup[index:]))
        self._look([*changes, *self._steps] if len(changes) == len(self._setup) else changes)

    def before_steps(self) -> None:
        self._look(self._steps)

    def _look(self, actions: Iterable[Action]) -> None:
        looks = [look for action in actions if isinstance(action, Call) and (look := self._new_look(action))]
        samples = self._read([look.condition for look in looks]) if looks else {}
        for call, condition, met in looks:
            sample, point = samples[condition.target], condition.point
            about = {"what": call.text, "point": point.describe(condition.target)}
            if sample.error or sample.value is None:
                raise SectionEnds(_UNREADABLE.format(**about, why=sample.error))
            if condition.limit.met_by(sample.value) != met:
                raise SectionEnds(_ALREADY_SET.format(**about, found=reading_text(condition, sample.value)))

    def _new_look(self, call: Call) -> _Look | None:
        if call.undo is None or call.target in self._undos:
            if bound := self._readback.bound(call, real=False):  # the scenario itself gives the undo first
                self._seen.add(bound[0].target)
            return None
        self._undos.add(call.undo.target)
        real = self._debts.is_real(call.target)
        undone = self._readback.bound(call.undo, real)
        bound = undone or self._readback.bound(call, real)  # of two that undo each other, either may have the readback
        if bound is None or bound[0].target in self._seen or isinstance(bound[1], Scripted):  # a log clears nothing
            return None
        self._seen.add(bound[0].target)
        return _Look(call, bound[0], met=undone is not None)

    def _read(self, conditions: Sequence[Comparison]) -> dict[Target, Sample]:
        """Of each point its first good sample, or else its last."""
        samples: dict[Target, Sample] = {}
        with closing(self._watcher.open(conditions)) as watch:
            while not watch.primed:
                self._context.check_stop()
                watch.wait(math.inf)
            end = time.monotonic() + _RETRY * isinstance(self._context.wiring.clock, RealClock)
            while True:
                for frame in watch.frames[:]:
                    samples |= {at: new for at, new in frame.items() if at not in samples or samples[at].error}
                if not any(sample.error for sample in samples.values()) or time.monotonic() >= end:
                    return samples
                self._context.check_stop()
                watch.wait(math.inf)

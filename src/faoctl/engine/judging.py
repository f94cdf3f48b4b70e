"""Brings all checks of a step to a result, side by side: judges for bound points, questions for the rest."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from faoctl.engine.clock import VirtualClock
from faoctl.engine.context import RunContext
from faoctl.engine.judge import Judge, Moment
from faoctl.engine.people import People
from faoctl.engine.protocols import Wiring
from faoctl.engine.watch import TICK, Watch
from faoctl.results.checks import CheckResult, Sample, Verdict
from faoctl.spec.model import Check, Comparison, Condition, Group
from faoctl.text import Text

NEEDS_A_PERSON = Text("needs a person", "需要人工参与")

Decided = Callable[[Check, CheckResult], None]


def bound_part(condition: Condition | None, wiring: Wiring) -> Condition | None:
    """The condition itself if links can judge all of it; else those parts of an `all` that they can; else None."""
    if condition is None or all(wiring.driver_for(leaf.target) for leaf in condition.leaves):
        return condition
    if isinstance(condition, Comparison) or condition.mode == "any":
        return None
    parts = tuple(filter(None, (bound_part(part, wiring) for part in condition.parts)))
    return Group("all", parts) if parts else None


@dataclass
class _Task:
    """How far one check of the step has got."""

    check: Check
    until: _Task | None = None  # the check that ends its span
    start: Moment | None = None
    judge: Judge | None = None
    samples: tuple[Sample, ...] = ()  # of its bound part, which are evidence beside a person's answer
    asked: bool = False
    done: bool = False


class Judging:
    """Serves one watch. Steps that only watch share it with the step before them, as do those that `after` joins."""

    def __init__(self, context: RunContext, people: People, watch: Watch) -> None:
        self._context, self._people, self._watch = context, people, watch
        self._clock = context.wiring.clock
        self._earlier: dict[str, Moment | None] = {}  # when each decided check was met

    def prime(self) -> None:
        """Wait for a first reading of every link, so that there is a "before"."""
        while not self._watch.primed:
            self._context.check_stop()
            self._watch.wait(math.inf)

    def now(self, opened: int | None = None, *, by_person: bool = False) -> Moment:
        """This instant. What was seen from frame `opened` on counts as its effect."""
        index, now = len(self._watch.frames), self._clock.now()
        return Moment(now, now, index if opened is None else opened, index, now, by_person)

    def run(
        self, checks: Sequence[Check], start: Moment, decided: Decided, caught_up: Callable[[], None] = lambda: None
    ) -> Moment:
        """Returns the end of the step, which a step that only watches takes as its start.

        `caught_up` is called whenever all that could be decided at one instant has been.
        """
        tasks = {check.id: _Task(check) for check in checks}
        for task in tasks.values():
            task.until = tasks.get(task.check.timing.until)
        self._watch.acted()
        pending = list(tasks.values())
        try:
            while pending:
                for task in pending:
                    self._progress(task, start, decided, read=not task.until)
                for task in pending:  # last, so that none reads on past an end that lies in frames already there
                    if task.until:
                        self._progress(task, start, decided, read=True)
                caught_up()
                waiting = [task for task in pending if not task.done]
                if len(waiting) == len(pending):
                    self._wait(waiting)
                pending = waiting
        finally:
            self._people.withdraw_all()
        met = [task.judge.moment for task in tasks.values() if task.judge and task.judge.moment]
        return self.now(max(moment.opened for moment in (start, *met)))

    def _wait(self, pending: list[_Task]) -> None:
        self._context.check_stop()
        judges = [task.judge for task in pending if task.judge and task.judge.result is None]
        asking = any(task.asked for task in pending)
        wake_at = min((judge.wake_at for judge in judges), default=math.inf)
        if wake_at == math.inf and not asking:
            self._end_open_spans(judges)
        elif wake_at == math.inf and (isinstance(self._clock, VirtualClock) or not judges):
            self._people.listen(TICK)  # virtual time stands still for a person
        else:
            self._watch.wait(wake_at)
            self._people.listen(0)

    def _end_open_spans(self, judges: list[Judge]) -> None:
        end = self.now()
        for judge in judges:
            if judge.check.timing.throughout:
                judge.end_span(end)
        self._watch.acted()

    def _progress(self, task: _Task, step_start: Moment, decided: Decided, *, read: bool) -> None:
        if task.done or task.asked:
            return
        check = task.check
        if task.start is None:
            after = check.timing.after
            if after and after not in self._earlier:
                return
            task.start = self._earlier[after] if after else step_start
            if task.start is None:
                why = Text("it counts from '{id}', which was not met", "它从“{id}”起算，而该项未满足").format(id=after)
                self._finish(task, CheckResult(check.id, Verdict.NOT_RUN, reason=why), None, decided)
                return
            task.judge = self._judge(check, task.start)
        judge = task.judge
        if judge:
            if not read:
                return
            judge.advance(self._until(judge, task.until) if task.until else math.inf)
            if judge.result is None:
                return
            whole = judge.condition is check.condition  # if not, only a person can say that the check is met
            if whole or judge.result.verdict is not Verdict.OK:
                self._finish(task, judge.result, judge.moment if whole else None, decided)
                return
            task.samples = judge.result.samples
        if self._people.attended:
            task.asked, opened = True, task.start.opened
            self._people.question(
                check,
                lambda result: decided(check, replace(result, samples=task.samples)),
                lambda result: self._settled(task, opened, result),
            )
        else:
            self._finish(task, CheckResult(check.id, Verdict.NOT_RUN, reason=NEEDS_A_PERSON), None, decided)

    def _judge(self, check: Check, start: Moment) -> Judge | None:
        wiring = self._context.wiring
        condition = bound_part(check.condition, wiring)
        if condition is None:
            return None
        drivers = [driver for leaf in condition.leaves if (driver := wiring.driver_for(leaf.target))]
        return Judge(check, condition, drivers, self._watch.frames, start)

    def _until(self, judge: Judge, other: _Task) -> float:
        """Tell an `until` span its end once there is one; before that, say how far it may read."""
        name = other.check.id
        if not other.done:
            return other.judge.unmet_before if other.judge and not other.judge.result else math.inf
        if judge.end_unknown:
            end = self._earlier[name]
            if end is None:
                why = Text("it lasts until '{id}', which was not met", "它持续到“{id}”为止，而该项未满足").format(
                    id=name
                )
                judge.end_span(self.now(), why)
            else:
                judge.end_span(end)
            self._watch.acted()
        return math.inf

    def _settled(self, task: _Task, opened: int, result: CheckResult) -> None:
        moment = self.now(opened, by_person=True) if result.verdict is Verdict.OK else None
        self._watch.acted()
        task.done, self._earlier[task.check.id] = True, moment

    def _finish(self, task: _Task, result: CheckResult, moment: Moment | None, decided: Decided) -> None:
        task.done = True
        self._earlier[task.check.id] = moment
        decided(task.check, result)

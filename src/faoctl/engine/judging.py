"""Brings all checks of a step to a result, side by side: judges for bound points, questions for the rest."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from faoctl.engine.by_step import Entry
from faoctl.engine.clock import VirtualClock
from faoctl.engine.context import RunContext, declined
from faoctl.engine.judge import Judge, Moment
from faoctl.engine.people import OnResult, People
from faoctl.engine.prompts import entry_prompt
from faoctl.engine.protocols import Answer, Reply, Skip
from faoctl.engine.watch import TICK, Watch
from faoctl.results.checks import CheckResult, Sample, Verdict
from faoctl.spec.model import Check, Condition
from faoctl.spec.phrases import quoted
from faoctl.text import Text

NEEDS_A_PERSON = Text("needs a person", "需要人工参与")
_NO_START = Text("it counts from {other}, which was not met", "本项从{other}起算，而该项未满足")
_NO_ACTION = Text("the action before it was skipped", "其前面的操作已被跳过")
_NO_END = Text("it lasts until {other}, which was not met", "本项须保持到{other}为止，而该项未满足")

Decided = Callable[[Check, CheckResult], None]


@dataclass
class _Task:
    """How far one check of the step has got."""

    check: Check
    until: _Task | None = None  # the check that ends its span
    start: Moment | None = None
    judge: Judge | None = None
    samples: tuple[Sample, ...] = ()  # of its bound part, which are evidence beside a person's answer
    with_entry: _EntryTask | None = None
    ready: bool = False  # to be asked with that entry
    asked: bool = False
    done: bool = False


@dataclass
class _EntryTask:
    """How far the one entry of a step has got."""

    entry: Entry
    on_done: Callable[[str], None]  # gets the name of whoever did its actions
    rows: list[_Task]
    asked: bool = False
    done: bool = False


class Judging:
    """Serves one watch. Steps that only watch share it with the step before them, as do those that `after` joins."""

    def __init__(self, context: RunContext, people: People, watch: Watch) -> None:
        self._context, self._people, self._watch = context, people, watch
        self._clock = context.wiring.clock
        self._earlier: dict[str, Moment | None] = {}  # when each decided check was met
        self.action_skipped = False  # the last one was, so links have no effect to look for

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
        self,
        checks: Sequence[Check],
        start: Moment,
        decided: Decided,
        caught_up: Callable[[], None] = lambda: None,
        *,
        entry: Entry | None = None,
        on_done: Callable[[str], None] = lambda by: None,
    ) -> Moment:
        """Returns the end of the step, which a step that only watches takes as its start.

        `caught_up` is called whenever all that could be decided at one instant has been. The rows of `entry` are asked
        together with its actions, and `on_done` gets the name of whoever did those.
        """
        tasks = {check.id: _Task(check) for check in checks}
        for task in tasks.values():
            task.until = tasks.get(task.check.timing.until)
        together = _EntryTask(entry, on_done, [tasks[row.id] for row in entry.rows]) if entry else None
        for task in together.rows if together else ():
            task.with_entry = together
        self._watch.acted()
        pending = list(tasks.values())
        try:
            while pending or (together and not together.done):
                not_acted = together and together.entry.actions and not together.done
                for task in pending:
                    if task.with_entry or not not_acted:
                        self._progress(task, start, decided, read=not task.until)
                for task in pending:  # last, so that none reads on past an end that lies in frames already there
                    if task.until and not not_acted:
                        self._progress(task, start, decided, read=True)
                caught_up()
                if together and not together.asked:
                    self._ask_entry(together, decided)
                waiting = [task for task in pending if not task.done]
                entry_open = bool(together and together.asked and not together.done)
                if len(waiting) == len(pending) and (waiting or entry_open):
                    self._wait(waiting, entry_open)
                pending = waiting
        finally:
            self._people.withdraw_all()
        met = [task.judge.moment for task in tasks.values() if task.judge and task.judge.moment]
        return self.now(max(moment.opened for moment in (start, *met)))

    def give_up(self, checks: Iterable[Check]) -> None:
        """Those of a step that was skipped: what counts from one that has no result yet is not run."""
        for check in checks:
            self._earlier.setdefault(check.id, None)

    def _wait(self, pending: list[_Task], entry_open: bool) -> None:
        self._context.check_stop()
        judges = [task.judge for task in pending if task.judge and task.judge.result is None]
        asking = entry_open or any(task.asked for task in pending)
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
        if task.done or task.asked or task.ready:
            return
        check = task.check
        if task.start is None:
            after = "" if task.with_entry else check.timing.after
            if after and after not in self._earlier:
                return
            task.start = self._earlier[after] if after else step_start
            if task.start is None and self._people.attended and not self._bound_part(check):
                task.start = step_start  # only a link needs that moment; a person can see the row all the same
            if task.start is None or (self.action_skipped and not after and self._bound_part(check)):
                why = _NO_ACTION if task.start else _NO_START.format(other=quoted(check.timing.after_text))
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
        if task.with_entry:
            task.ready = True
        elif self._people.attended:
            self._people.question(check, *self._asking(task, decided))
        else:
            self._finish(task, CheckResult(check.id, Verdict.NOT_RUN, reason=NEEDS_A_PERSON), None, decided)

    def _asking(self, task: _Task, decided: Decided) -> tuple[OnResult, OnResult]:
        assert task.start
        task.asked, opened = True, task.start.opened
        return (
            lambda result: decided(task.check, replace(result, samples=task.samples)),
            lambda result: self._settled(task, opened, result),
        )

    def _ask_entry(self, together: _EntryTask, decided: Decided) -> None:
        """Once links have judged what they can of its rows."""
        entry, rows = together.entry, [task for task in together.rows if not task.done]
        if not all(task.ready for task in rows):
            return

        def answered(answer: Answer | None) -> None:
            together.done = True
            if answer and answer.reply is Reply.DONE:
                together.on_done(answer.by)
            # Without an action nothing was left undone: the rows are not run, and links go on judging theirs.
            elif answer and (entry.actions or (answer.by and answer.skip is not Skip.STEP)):
                raise declined(entry_prompt(entry).text, answer)

        together.asked = True
        if entry.actions or (rows and self._people.attended):
            self._people.entry(entry, {task.check.id: self._asking(task, decided) for task in rows}, answered)
            return
        together.done = True
        for task in rows:
            self._finish(task, CheckResult(task.check.id, Verdict.NOT_RUN, reason=NEEDS_A_PERSON), None, decided)

    def _bound_part(self, check: Check) -> Condition | None:
        return check.condition.bound_part(self._context.is_bound) if check.condition else None

    def _judge(self, check: Check, start: Moment) -> Judge | None:
        wiring = self._context.wiring
        condition = self._bound_part(check)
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
                why = _NO_END.format(other=quoted(other.check.text))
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

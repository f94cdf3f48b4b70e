"""Runs one case: for each section its setup, preconditions and steps, and then, whatever happened, its undo."""

from __future__ import annotations

import logging
import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from dataclasses import replace
from functools import partial
from itertools import groupby

from faoctl.engine.as_found import AsFound
from faoctl.engine.by_step import Entry, Layout, by_check, setup_layout, skips_of, step_layouts
from faoctl.engine.commands import CommandFailed, Commands
from faoctl.engine.context import NobodyThere, RunContext, RunEnds, SectionEnds, Skipped
from faoctl.engine.debts import Debts, LeftDebt
from faoctl.engine.judge import Moment
from faoctl.engine.judging import Judging
from faoctl.engine.people import People
from faoctl.engine.prompts import new_id
from faoctl.engine.protocols import Event, NotSent, Prompt, PromptKind, Scripted, Skip
from faoctl.engine.readback import Readback
from faoctl.engine.shared_setup import SET_UP_FOR_ROUND, SharedSetup
from faoctl.engine.watch import Watch, Watcher
from faoctl.results.checks import PASSING, CheckResult, Ending, Outcome, Verdict
from faoctl.results.debts import Debt
from faoctl.results.entries import EventKind
from faoctl.results.wording import finding, verdict_text
from faoctl.spec.model import Action, Call, Check, Scenario, Section, Step
from faoctl.text import EMPTY, Text

# Given a step and the function that runs it, calls that function once: how a step becomes a Prefect task.
AroundStep = Callable[[Step, Callable[[], Sequence[CheckResult]]], object]

_NOT_UNDONE = Text("something could not be undone", "有操作未能恢复")
_PASSED_BEFORE = Text("passed before, so not repeated: {what}", "此前已通过，不再重复：{what}")
_log = logging.getLogger(__name__)


def run_case(
    case: Scenario,
    context: RunContext,
    *,
    sections: Collection[str] | None = None,
    around_step: AroundStep | None = None,
    carried: Mapping[str, CheckResult] | None = None,
    shared: SharedSetup | None = None,
) -> Outcome:
    """Run the case, or some sections of it. An error ends in an Outcome too; a BaseException passes, after the undo.

    An independent block whose checks all have a result in `carried` is not run again.
    """
    chosen = [section for section in case.sections if sections is None or section.id in sections]
    return _Run(case, context, around_step, carried or {}, shared).run(chosen)


def pay_debts(debts: Iterable[LeftDebt], context: RunContext) -> tuple[Debt, ...]:
    """Pay recorded debts, given oldest first. Returns those that are still open."""
    watcher = Watcher(context.wiring)
    owed = Debts(context, People(context), Readback(context.wiring, watcher))
    for debt in debts:
        owed.adopt(debt)
    owed.pay_all()
    watcher.drain()
    return owed.open


class _Run:
    def __init__(
        self,
        case: Scenario,
        context: RunContext,
        around_step: AroundStep | None,
        carried: Mapping[str, CheckResult],
        shared: SharedSetup | None,
    ) -> None:
        self._case, self._context = case, context
        self._around_step, self._carried, self._shared = around_step, carried, shared
        self._people = People(context)
        self._watcher = Watcher(context.wiring)
        self._readback = Readback(context.wiring, self._watcher)
        self._debts = Debts(context, self._people, self._readback)
        self._commands = Commands(context, self._people, self._debts)
        self._results: dict[str, CheckResult] = {}
        self._ending, self._reason = Ending.FINISHED, EMPTY
        self._needs_person = False
        self._over = False  # no further section may start
        self._testing = False  # false during undo and review, which no answer may interrupt

    def run(self, sections: list[Section]) -> Outcome:
        for section in sections:
            reason = self._reason if self._over else self._section(section)
            with self._ending_on_error():
                self._mark_rest(section.checks, Verdict.NOT_RUN, reason)
            with self._ending_on_error():
                self._people.wait_for_reasons()
        with self._ending_on_error():
            self._review()
        self._watcher.drain()
        unrecorded = CheckResult("", Verdict.NOT_RUN, reason=self._reason)
        checks = [check.id for section in sections for check in section.checks]
        results = {name: self._results.get(name) or replace(unrecorded, check=name) for name in checks}
        return Outcome(
            self._ending, results, self._reason, self._debts.open, self._needs_person, may_go_on=not self._over
        )

    def _section(self, section: Section) -> Text:
        """Returns why it ended early, if it did."""
        reason = EMPTY
        try:
            self._testing, self._people.section = True, section.id
            with self._ending_on_error():
                try:
                    self._test(section)
                except SectionEnds as end:
                    reason = end.reason
                    self._end(end)
        finally:
            self._testing = False
            self._debts.pay_all()
        if self._debts.open and not self._over:
            self._end(RunEnds(_NOT_UNDONE))
        return reason or self._reason

    def _test(self, section: Section) -> None:
        self._context.check_stop()
        self._context.tell(Event(EventKind.SECTION, section.title, section=section))
        as_found = AsFound(section, self._context, self._watcher, self._readback, self._debts)
        self._set_up(section, as_found)
        as_found.before_steps()
        by_step = self._context.by_step and self._people.attended
        layouts = step_layouts(self._case, section, self._context.is_bound) if by_step else by_check(section.steps)
        sound = True  # nothing has been left out that the blocks rest on
        for block, group in groupby(layouts, lambda layout: layout.step and layout.step.block):
            if block:
                self._block(list(group), sound)
            else:
                sound = self._steps(list(group)) and sound

    def _set_up(self, section: Section, as_found: AsFound) -> None:
        decided = partial(self._requirement_decided, section)
        if self._shared and (confirmed := self._shared.stands_for(section)):
            self._context.tell(Event(EventKind.CONFIRMED, SET_UP_FOR_ROUND, ", ".join(self._shared.people)))
            for check, result in confirmed.met:
                decided(check, result)
            layout = Layout(None, (), None, confirmed.to_read)
        else:
            self._commands.refuse_if_nobody_can(section.setup)
            by_step = self._context.by_step and self._people.attended
            layout = (
                setup_layout(self._case, section, self._context.is_bound)
                if by_step
                else Layout(None, section.setup, None, section.requires)
            )
        done = 0
        for action in layout.before:
            as_found.before_setup(done)
            self._catch_up(action, None)
            self._commands.perform(action, skips_of(self._case, None))
            self._debts.note_replies()
            done += len(action.actions) if isinstance(action, Entry) else 1
        if layout.entry:
            if layout.entry.actions:
                as_found.before_setup(done)
            with self._watching(()) as (_, judging), self._commands.by_hand(layout.entry.actions) as on_done:
                judging.run(layout.entry.rows, judging.now(), decided, entry=layout.entry, on_done=on_done)
        self._debts.settle_done()
        if layout.alone:
            longest = max(check.timing.span or 0 for check in section.requires)
            for first in section.steps[0].do[:1]:  # in a log, they must hold just before the trial, not at its top
                self._catch_up(first, None, short_by=longest)
            with self._watching(layout.alone) as (_, judging):
                judging.run(layout.alone, judging.now(), decided)
        if self._shared:
            self._shared.done(section, self._commands.people)

    def _block(self, layouts: list[Layout], sound: bool) -> None:
        steps = [layout.step for layout in layouts if layout.step]
        checks = [check for step in steps for check in step.checks]
        if checks and all(check.id in self._carried for check in checks):
            self._commit([(check, self._carried[check.id]) for check in checks], show=False)
            self._context.tell(Event(EventKind.BLOCK, _PASSED_BEFORE.format(what=steps[0].action), step=steps[0]))
            return
        before = self._debts.so_far()
        try:
            if self._steps(layouts):
                if sound:
                    self._context.tell(Event(EventKind.BLOCK, EMPTY, step=steps[0]))
                return
        except Skipped as skipped:
            self._leave_out(checks, skipped)
        self._testing = False
        self._debts.pay_all(but=before)  # the next block starts from the section's setup
        self._testing = True
        if self._debts.so_far() - before:
            raise RunEnds(_NOT_UNDONE)

    def _steps(self, layouts: list[Layout]) -> bool:
        """Returns whether none was skipped."""
        by_number = {layout.step.number: layout for layout in layouts if layout.step}
        whole = True
        for episode in _episodes(layout.step for layout in layouts if layout.step):
            with self._watching([check for step in episode for check in step.checks]) as (watch, judging):
                start = judging.now()
                for step in episode:
                    self._commands.refuse_if_nobody_can(step.do)
                    try:
                        start = self._step(step, by_number[step.number], watch, judging, start)
                    except Skipped as skipped:
                        if skipped.skip is not Skip.STEP:
                            raise
                        self._leave_out(step.checks, skipped)
                        judging.give_up(step.checks)
                        start, whole = judging.now(), False
            self._debts.settle_done()
        return whole

    def _leave_out(self, checks: Iterable[Check], skipped: Skipped) -> None:
        self._end(skipped)
        self._mark_rest(checks, Verdict.NOT_RUN, skipped.reason)

    @contextmanager
    def _watching(self, checks: Sequence[Check]) -> Iterator[tuple[Watch, Judging]]:
        leaves = (leaf for check in checks if check.condition for leaf in check.condition.leaves)
        with closing(self._watcher.open(leaves)) as watch:
            judging = Judging(self._context, self._people, watch)
            judging.prime()
            yield watch, judging

    def _step(self, step: Step, layout: Layout, watch: Watch, judging: Judging, start: Moment) -> Moment:
        ended: list[Moment | Exception] = []
        started = False

        def run() -> list[CheckResult]:
            nonlocal started
            if not started:
                started = True
                try:
                    self._context.check_stop()
                    self._context.tell(Event(EventKind.STEP, step.action, step=step))
                    if layout.before:
                        acted = self._act(step, layout, watch)
                    else:
                        acted = judging.now(by_person=True) if step.do else start
                    ended.append(self._judge(step, layout.entry, judging, acted))
                except Exception as error:  # kept from the wrapper, which could retry or swallow it
                    ended.append(error)
            return [self._results[check.id] for check in step.checks if check.id in self._results]

        try:
            if self._around_step:
                self._around_step(step, run)
        except Exception:
            _log.debug("the step's wrapper failed", exc_info=True)
        run()
        end = ended[0] if ended else RunEnds(Text("the step was interrupted", "步骤被中断"), Ending.STOPPED)
        if isinstance(end, Exception):
            raise end
        return end

    def _act(self, step: Step, layout: Layout, watch: Watch) -> Moment:
        clock = self._context.wiring.clock
        begun: list[tuple[int, float]] = []
        try:
            for action in layout.before:
                self._catch_up(action, watch)
                lo, hi, by_person = self._commands.perform(
                    action, skips_of(self._case, step), lambda: begun.append((len(watch.frames), clock.now()))
                )
                acted = len(watch.frames)
                self._debts.note_replies()
        except CommandFailed as failed:
            self._mark_rest(step.checks, Verdict.INCONCLUSIVE, failed.reason)
            raise
        opened, since = begun[0]
        # Strictly later: a logged value stamped with the action's own instant may be from before it.
        return Moment(lo, hi, opened, acted, math.nextafter(hi, math.inf), by_person, since)

    def _catch_up(self, action: Action | Entry, watch: Watch | None, short_by: float | None = None) -> None:
        """When a log is replayed, go on to the time at which the command was given, or to just before it."""
        driver = self._context.wiring.driver_for(action.target) if isinstance(action, Call) else None
        if not (isinstance(action, Call) and isinstance(driver, Scripted)):
            return
        try:
            due = driver.time_of(action.target)
        except NotSent as error:
            raise CommandFailed(error.reason) from None
        if short_by is not None:
            due -= short_by + (0 if driver.continuous else driver.max_gap * (2 if short_by else 1))
        watch = watch or self._watcher.open(())
        while self._context.wiring.clock.now() < due:
            watch.wait(due)

    def _judge(self, step: Step, entry: Entry | None, judging: Judging, acted: Moment) -> Moment:
        """Automatic OKs of one instant share a commit."""
        held: list[tuple[Check, CheckResult]] = []

        def commit_held() -> None:
            batch, held[:] = held[:], []
            self._commit(batch)

        def decided(check: Check, result: CheckResult) -> None:
            held.append((check, result))
            if result.by or result.verdict is not Verdict.OK:
                with self._sparing_the_undo():
                    commit_held()
            if check.critical and result.verdict not in PASSING and self._testing:
                message = Text("the critical check '{text}' is {verdict}", "关键检查项“{text}”的结果为 {verdict}")
                raise RunEnds(message.format(text=check.text, verdict=verdict_text(result.verdict)))

        with self._commands.by_hand(entry.actions) if entry else nullcontext(lambda by: None) as on_done:
            return judging.run(step.checks, acted, decided, commit_held, entry=entry, on_done=on_done)

    def _commit(self, decided: Sequence[tuple[Check, CheckResult]], *, show: bool = True) -> None:
        if decided:
            self._context.commit(decided, show=show)
            self._results |= {check.id: result for check, result in decided}

    def _requirement_decided(self, section: Section, check: Check, result: CheckResult) -> None:
        found = Text.join(filter(None, (verdict_text(result.verdict), finding(result))), Text(", ", "，"))
        text = Text("{text} [{found}]", "{text}［{found}］").format(text=check.text, found=found)
        with self._sparing_the_undo():
            self._context.tell(Event(EventKind.REQUIREMENT, text, result.by, section, result=result))
        if self._shared:
            self._shared.note(check, result)
        if result.verdict not in PASSING:
            unasked = result.verdict is Verdict.NOT_RUN and not self._people.attended
            unmet = (NobodyThere if unasked else SectionEnds)(
                Text("precondition not met: {text}", "前提条件不满足：{text}").format(text=text)
            )
            if self._testing:
                raise unmet
            self._end(unmet)  # corrected after the event: what was done on the strength of it is no pass

    def _mark_rest(self, checks: Iterable[Check], verdict: Verdict, reason: Text) -> None:
        rest = (check for check in checks if check.id not in self._results)
        show = verdict is not Verdict.NOT_RUN  # one warning has said why the rest is not run
        self._commit([(check, CheckResult(check.id, verdict, reason=reason)) for check in rest], show=show)

    def _review(self) -> None:
        stop = self._context.stop
        wanted = not self._people.found_all_well if self._context.by_step else self._people.have_answered
        if wanted and self._people.attended and not stop.requested:
            text = Text("All steps are over. Correct any answer, or finish.", "全部步骤已结束。可更正作答，或结束。")
            self._people.confirm(Prompt(new_id(), PromptKind.REVIEW, text, key="review"), lambda: stop.requested)
        self._people.listen(0)  # a correction that came in as the run ended

    def _end(self, end: SectionEnds) -> None:
        if not self._over:
            self._ending, self._reason = end.ending if isinstance(end, RunEnds) else Ending.CUT_SHORT, end.reason
            self._over, self._needs_person = isinstance(end, RunEnds), isinstance(end, NobodyThere)
            self._context.warn(end.reason)

    def _sparing_the_undo(self) -> AbstractContextManager[None]:
        """A late reason or correction that cannot be recorded fails the run, but not the undo that is being asked."""
        return nullcontext() if self._testing else self._ending_on_error()

    @contextmanager
    def _ending_on_error(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            _log.debug("the run failed", exc_info=True)
            why = f"{type(error).__name__}: {str(error).partition(chr(10))[0]}"
            if self._ending is not Ending.FAILED:
                self._over = False
                self._end(RunEnds(Text("the run failed: {why}", "运行出错：{why}").format(why=why), Ending.FAILED))


def _episodes(steps: Iterable[Step]) -> list[list[Step]]:
    """The steps that share a watch: one that does something, those after it that only watch, and all that lie
    between a check and one that counts from it."""
    episodes: list[list[Step]] = []
    earlier: dict[str, Step] = {}
    for step in steps:
        if step.do or not episodes:
            episodes.append([])
        episodes[-1].append(step)
        for check in step.checks:
            earlier[check.id] = step
            while check.timing.after and earlier[check.timing.after].number < episodes[-1][0].number:
                episodes[-2:] = [episodes[-2] + episodes[-1]]
    return episodes

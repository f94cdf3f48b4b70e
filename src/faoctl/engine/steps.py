"""Works through the steps and independent blocks of a section, and goes on after one that is skipped."""

from __future__ import annotations

import logging
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import nullcontext
from itertools import groupby

from faoctl.engine.by_step import Entry, Layout, by_check, skips_of, step_layouts
from faoctl.engine.commands import CommandFailed
from faoctl.engine.context import RunContext, RunEnds, SectionEnds, Skipped
from faoctl.engine.debts import Owed
from faoctl.engine.judge import Moment
from faoctl.engine.judging import Judging
from faoctl.engine.parts import Parts
from faoctl.engine.progress import NOT_UNDONE, Progress
from faoctl.engine.protocols import Event, Skip
from faoctl.engine.watch import Watch
from faoctl.results.checks import PASSING, CheckResult, Ending, Verdict
from faoctl.results.entries import EventKind
from faoctl.results.wording import verdict_text
from faoctl.spec.model import Check, Scenario, Section, Step
from faoctl.text import EMPTY, Text

# Given a step and the function that runs it, calls that function once: how a step becomes a Prefect task.
AroundStep = Callable[[Step, Callable[[], Sequence[CheckResult]]], object]

_PASSED_BEFORE = Text("passed before, so not repeated: {what}", "此前已通过，不再重复：{what}")
_SETUP_UNDONE = Text(
    "the skipped block has undone part of the setup, so the next one cannot begin",
    "跳过的步骤组已撤销部分准备工作，后续步骤组无法开始",
)
_log = logging.getLogger(__name__)


class Steps:
    """The steps of one run."""

    def __init__(
        self,
        case: Scenario,
        context: RunContext,
        parts: Parts,
        progress: Progress,
        around_step: AroundStep | None,
        carried: Mapping[str, CheckResult],
    ) -> None:
        self._case, self._context, self._parts, self._progress = case, context, parts, progress
        self._around_step, self._carried = around_step, carried

    def run(self, section: Section) -> None:
        layouts = (
            step_layouts(self._case, section, self._context.is_bound)
            if self._parts.by_step
            else by_check(section.steps)
        )
        sound = True  # nothing has been left out that the blocks rest on
        for block, group in groupby(layouts, lambda layout: layout.step and layout.step.block):
            if block:
                self._block(list(group), sound)
            else:
                sound = self._steps(list(group)) and sound

    def _block(self, layouts: list[Layout], sound: bool) -> None:
        steps = [layout.step for layout in layouts if layout.step]
        checks = [check for step in steps for check in step.checks]
        if checks and all(check.id in self._carried for check in checks):
            self._progress.commit([(check, self._carried[check.id]) for check in checks], show=False)
            self._context.tell(Event(EventKind.BLOCK, _PASSED_BEFORE.format(what=steps[0].action), step=steps[0]))
            return
        before = self._parts.debts.so_far()
        try:
            if self._steps(layouts):
                if sound:
                    self._context.tell(Event(EventKind.BLOCK, EMPTY, step=steps[0]))
                return
        except Skipped as skipped:
            self._leave_out(checks, skipped)
        self._back_to_setup(before)

    def _back_to_setup(self, before: frozenset[Owed]) -> None:
        """After a block in which something was skipped. Raises unless the next one starts as this one did."""
        debts, progress = self._parts.debts, self._progress
        progress.testing, progress.put_off = False, None
        debts.pay_all(but=before)
        progress.testing = True
        if debts.so_far() - before:
            raise RunEnds(NOT_UNDONE)
        if progress.put_off:
            raise progress.put_off
        if not before <= debts.so_far() or any(owed.tried for owed in before):
            raise SectionEnds(_SETUP_UNDONE)

    def _steps(self, layouts: list[Layout]) -> bool:
        """Returns whether none was skipped."""
        by_number = {layout.step.number: layout for layout in layouts if layout.step}
        whole = True
        for episode in _episodes(layout.step for layout in layouts if layout.step):
            with self._parts.watching([check for step in episode for check in step.checks]) as (watch, judging):
                start = judging.now()
                for step in episode:
                    self._parts.commands.refuse_if_nobody_can(step.do)
                    judging.action_skipped &= not step.do
                    try:
                        start = self._step(step, by_number[step.number], watch, judging, start)
                    except Skipped as skipped:
                        if skipped.skip is not Skip.STEP:
                            raise
                        self._leave_out(step.checks, skipped)
                        judging.give_up(step.checks)
                        start, whole, judging.action_skipped = judging.now(), False, True
            self._parts.debts.settle_done()
        return whole

    def _leave_out(self, checks: Iterable[Check], skipped: Skipped) -> None:
        self._progress.end(skipped)
        self._progress.mark_rest(checks, Verdict.NOT_RUN, skipped.reason)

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
            return [self._progress.results[check.id] for check in step.checks if check.id in self._progress.results]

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
                self._parts.catch_up(action, watch)
                lo, hi, by_person = self._parts.commands.perform(
                    action, skips_of(self._case, step), lambda: begun.append((len(watch.frames), clock.now()))
                )
                acted = len(watch.frames)
                self._parts.debts.note_replies()
        except CommandFailed as failed:
            self._progress.mark_rest(step.checks, Verdict.INCONCLUSIVE, failed.reason)
            raise
        opened, since = begun[0]
        # Strictly later: a logged value stamped with the action's own instant may be from before it.
        return Moment(lo, hi, opened, acted, math.nextafter(hi, math.inf), by_person, since)

    def _judge(self, step: Step, entry: Entry | None, judging: Judging, acted: Moment) -> Moment:
        """Automatic OKs of one instant share a commit."""
        held: list[tuple[Check, CheckResult]] = []

        def commit_held() -> None:
            batch, held[:] = held[:], []
            self._progress.commit(batch)

        def decided(check: Check, result: CheckResult) -> None:
            held.append((check, result))
            if result.by or result.verdict is not Verdict.OK:
                with self._progress.sparing_the_undo():
                    commit_held()
            if check.critical and result.verdict not in PASSING:
                message = Text("the critical check '{text}' is {verdict}", "关键检查项“{text}”的结果为 {verdict}")
                self._progress.interrupt(RunEnds(message.format(text=check.text, verdict=verdict_text(result.verdict))))

        with self._parts.commands.by_hand(entry.actions) if entry else nullcontext(lambda by: None) as on_done:
            return judging.run(step.checks, acted, decided, commit_held, entry=entry, on_done=on_done)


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

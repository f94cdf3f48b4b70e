"""Runs one case: for each section its setup, preconditions and steps, and then, whatever happened, its undo."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from faoctl.engine.as_found import AsFound
from faoctl.engine.context import RunContext, RunEnds, SectionEnds
from faoctl.engine.debts import LeftDebt
from faoctl.engine.parts import Parts
from faoctl.engine.progress import NOT_UNDONE, Progress
from faoctl.engine.prompts import new_id
from faoctl.engine.protocols import Event, Prompt, PromptKind
from faoctl.engine.setting_up import SettingUp
from faoctl.engine.shared_setup import SharedSetup
from faoctl.engine.steps import AroundStep, Steps
from faoctl.results.checks import CheckResult, Outcome, Verdict
from faoctl.results.debts import Debt
from faoctl.results.entries import EventKind
from faoctl.spec.model import Scenario, Section
from faoctl.text import EMPTY, Text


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
    parts = Parts(context)
    for debt in debts:
        parts.debts.adopt(debt)
    parts.debts.pay_all()
    parts.watcher.drain()
    return parts.debts.open


class _Run:
    """One case, section by section."""

    def __init__(
        self,
        case: Scenario,
        context: RunContext,
        around_step: AroundStep | None,
        carried: Mapping[str, CheckResult],
        shared: SharedSetup | None,
    ) -> None:
        self._context, self._parts, self._progress = context, Parts(context), Progress(context)
        self._setting_up = SettingUp(case, context, self._parts, self._progress, shared)
        self._steps = Steps(case, context, self._parts, self._progress, around_step, carried)

    def run(self, sections: list[Section]) -> Outcome:
        for section in sections:
            reason = self._progress.reason if self._progress.over else self._section(section)
            with self._progress.ending_on_error():
                self._progress.mark_rest(section.checks, Verdict.NOT_RUN, reason)
            with self._progress.ending_on_error():
                self._parts.people.wait_for_reasons()
        with self._progress.ending_on_error():
            self._review()
        self._parts.watcher.drain()
        unrecorded = CheckResult("", Verdict.NOT_RUN, reason=self._progress.reason)
        checks = [check.id for section in sections for check in section.checks]
        results = {name: self._progress.results.get(name) or replace(unrecorded, check=name) for name in checks}
        return Outcome(
            self._progress.ending,
            results,
            self._progress.reason,
            self._parts.debts.open,
            self._progress.needs_person,
            may_go_on=not self._progress.over,
        )

    def _section(self, section: Section) -> Text:
        """Returns why it ended early, if it did."""
        reason = EMPTY
        try:
            self._progress.testing, self._parts.people.section = True, section.id
            with self._progress.ending_on_error():
                try:
                    self._test(section)
                except SectionEnds as end:
                    reason = end.reason
                    self._progress.end(end)
        finally:
            self._progress.testing = False
            self._parts.debts.pay_all()
        if self._parts.debts.open and not self._progress.over:
            self._progress.end(RunEnds(NOT_UNDONE))
        return reason or self._progress.reason

    def _test(self, section: Section) -> None:
        self._context.check_stop()
        self._context.tell(Event(EventKind.SECTION, section.title, section=section))
        as_found = AsFound(section, self._context, self._parts.watcher, self._parts.readback, self._parts.debts)
        self._setting_up.run(section, as_found)
        as_found.before_steps()
        self._steps.run(section)

    def _review(self) -> None:
        stop = self._context.stop
        if self._parts.by_step:  # there may be no review, during which they would be heard
            self._parts.people.hear_out()
        wanted = not self._parts.people.found_all_well if self._context.by_step else self._parts.people.have_answered
        if wanted and self._parts.people.attended and not stop.requested:
            text = Text("All steps are over. Correct any answer, or finish.", "全部步骤已结束。可更正作答，或结束。")
            self._parts.people.confirm(Prompt(new_id(), PromptKind.REVIEW, text, key="review"), lambda: stop.requested)
        self._parts.people.listen(0)  # a correction that came in as the run ended

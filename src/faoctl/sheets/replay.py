"""Runs one filled page through the engine, so that it is judged by the rules of a live run."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from faoctl.engine.answers import result_of
from faoctl.engine.by_step import check_key, undo_key
from faoctl.engine.clock import VirtualClock
from faoctl.engine.context import RunContext
from faoctl.engine.prompts import question_prompt
from faoctl.engine.protocols import Driver, Event, PromptKind, Reply, Settlement
from faoctl.engine.runner import run_case
from faoctl.engine.shared_setup import SharedSetup
from faoctl.record.sheets import Draft
from faoctl.record.writer import event_entry, result_entry
from faoctl.results.checks import PASSING, CheckResult, Outcome, Verdict
from faoctl.results.debts import Debt
from faoctl.results.entries import EventKind, Settled
from faoctl.results.wording import verdict_text
from faoctl.sheets.model import Page, Written, keyed_rows
from faoctl.sheets.operator import SheetOperator
from faoctl.spec.model import Call, Check
from faoctl.spec.target import Target
from faoctl.text import EMPTY, Text

_BY_HAND = Text("All of it was done by hand; the site's links were not used", "全部由人工完成，未使用现场链路")
_UNCOUNTED = Text("answered {verdict}, but {why}", "填写为 {verdict}，但{why}")
_UNMET = Text("precondition not met: {text} ({why})", "前提条件不满足：{text}（{why}）")


class _NoLinks:
    """The engine's Wiring, where everything is left to a person."""

    def __init__(self) -> None:
        self.clock = VirtualClock()

    def driver_for(self, target: Target) -> Driver | None:
        return None


class Replay:
    """The engine's Recorder for one page. It fills a draft, and dates each entry by the answer that led to it."""

    def __init__(self, draft: Draft, page: Page, answers: Sequence[Written], uncounted: Text = EMPTY) -> None:
        """`uncounted` says why no OK of this page may count."""
        self._draft, self._page, self._uncounted = draft, page, uncounted
        self._operator = SheetOperator(page.entries, answers, draft.heading.tester, draft.began)
        self._checks = {check.id: (section.id, check) for section in page.case.sections for check in section.checks}
        self._results: dict[str, CheckResult] = {}

    def run(self, shared: SharedSetup | None) -> Outcome:
        draft, operator = self._draft, self._operator
        if draft.heading.sheet and draft.heading.sheet.by_hand:
            self.event(Event(EventKind.CONFIRMED, _BY_HAND, draft.heading.tester))
        context = RunContext(_NoLinks(), self, operator, None, operator.stop, by_step=True)
        sections, carried = draft.heading.sections, self._page.carried
        outcome = run_case(draft.case, context, sections=sections, carried=carried, shared=shared)
        self._keep_noks()
        debts = (*outcome.open_debts, *self._further_debts(outcome.open_debts))
        results = {**outcome.results, **self._results}
        return replace(outcome, results=results, open_debts=debts, reason=self._uncounted or outcome.reason)

    def result(self, *results: CheckResult) -> None:
        for result in results:
            section, check = self._checks[result.check]
            if result.by and not result.carried:
                for written in self._operator.corrected(check_key(section, check.id)):
                    earlier = replace(self._found(section, check, written), corrects=result.corrects)
                    self._draft.add(written.at, result_entry(section, check, earlier))
                    result = replace(result, corrects=True)
            self._add(result, self._operator.now)

    def event(self, event: Event) -> None:
        self._draft.add(self._operator.now, event_entry(event))

    def owe(self, debt: Debt) -> str:
        return self._draft.add(self._operator.now, debt)

    def settle(self, debt_id: str, how: Settlement, by: str) -> None:
        self._draft.add(self._operator.now, Settled(debt_id, how, by))

    def authorise(self, command: Target) -> None:
        self._operator.stop_at_the_end()

    def authorise_undo(self, debt: Debt) -> None:
        pass

    def _add(self, result: CheckResult, at: datetime) -> None:
        if self._uncounted and result.verdict in PASSING:
            why = _UNCOUNTED.format(verdict=verdict_text(result.verdict), why=self._uncounted)
            result = replace(result, verdict=Verdict.INCONCLUSIVE, reason=why)
        self._results[result.check] = result
        self._draft.add(at, result_entry(*self._checks[result.check], result))

    def _found(self, section: str, check: Check, written: Written) -> CheckResult:
        prompt = question_prompt(section, check)
        return result_of(prompt, self._operator.answer_to(prompt, written))

    def _keep_noks(self) -> None:
        """Those that were written beyond the point at which a live run would have stopped, or skipped on."""
        for entry in self._page.entries:
            for key, check in keyed_rows(entry):
                written = self._operator.last(key)
                if not written or (found := self._found(entry.section, check, written)).verdict is not Verdict.NOK:
                    continue
                if entry.parts[0].step is None:
                    if entry.key not in self._operator.asked:
                        self.event(Event(EventKind.WARNING, _UNMET.format(text=check.text, why=found.reason or "-")))
                elif self._results.get(check.id, replace(found, verdict=Verdict.NOT_RUN)).verdict is not Verdict.NOK:
                    self._add(found, written.at)

    def _further_debts(self, known: Sequence[Debt]) -> list[Debt]:
        """What was done beyond that point must be undone all the same."""
        operator = self._operator
        owed: dict[str, Call] = {}
        for entry in self._page.entries:
            if entry.key not in operator.asked and entry.kind is not PromptKind.UNDO and operator.touched(entry):
                operator.note_owed(entry)
                owed |= {undo_key(entry.section, call.undo.target): call for call in entry.owes if call.undo}
                if (written := operator.last(entry.key)) and written.reply is Reply.DONE:
                    for call in entry.pays:
                        owed.pop(undo_key(entry.section, call.target), None)
        for entry in filter(operator.touched, self._page.entries):  # "not put back" beats the step that would pay it
            for key, call in ((undo_key(entry.section, c.undo.target), c) for c in entry.owes if c.undo):
                if (written := operator.last(key)) and written.reply is Reply.DECLINED:
                    owed[key] = call
        left = (call for key, call in owed.items() if not operator.undone(key))
        debts = [Debt(call.undo.target, call.target, call.undo.text) for call in left if call.undo]
        debts = [debt for debt in debts if debt not in known]
        for debt in debts:
            self.owe(debt)
        return debts

"""Puts prompts to the operator and turns answers into results."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from faoctl.engine.answers import objection, result_of
from faoctl.engine.by_step import Entry
from faoctl.engine.context import RunContext, RunEnds, SectionEnds
from faoctl.engine.prompts import entry_prompt, new_id, question_prompt
from faoctl.engine.protocols import Answer, Prompt, PromptKind, Reply
from faoctl.engine.watch import TICK
from faoctl.results.checks import CheckResult, Verdict
from faoctl.spec.model import Check
from faoctl.text import Text

OnResult = Callable[[CheckResult], None]

_WHAT_WAS_SEEN = Text("NOK: what did you see?", "不通过：请说明现象")
_WHY_OUTSIDE = Text("Outside the limit, so NOK. Why, if known?", "超出限值，判为 NOK。请说明原因，可留空")


@dataclass(eq=False)
class _Question:
    """A check that was put to a person, and how far the answer has got."""

    prompt: Prompt
    on_result: OnResult
    on_settled: OnResult
    result: CheckResult | None = None  # the last
    settled: bool = False  # the run has gone on from it
    reason_prompt: str = ""  # the id under which its NOK's reason is being asked
    put_off: SectionEnds | None = None  # what a precondition's NOK leads to, unless it is taken back


class People:
    """The prompts of one run. A NOK is recorded at once, and only then is its reason asked."""

    def __init__(self, context: RunContext) -> None:
        self.section = ""  # that is being tested
        self._context = context
        self._operator = context.operator
        self._prompts: dict[str, Prompt] = {}  # open ones, and answered questions, which can still be corrected
        self._open: set[str] = set()
        self._questions: dict[str, _Question] = {}
        self._unexplained: dict[str, _Question] = {}  # by the prompt that asks for the reason
        self._entries: dict[str, Callable[[Answer | None], None]] = {}
        self._replies: dict[str, Answer] = {}

    @property
    def attended(self) -> bool:
        return self._operator.attended

    @property
    def have_answered(self) -> bool:
        return any(question.result for question in self._questions.values())

    @property
    def found_all_well(self) -> bool:
        return all(each.result is None or each.result.verdict is Verdict.OK for each in self._questions.values())

    def question(self, check: Check, on_result: OnResult, on_settled: OnResult) -> None:
        """Ask without waiting. Both functions are called from `listen`.

        `on_result` gets the answer, a reason that follows it, and each correction. `on_settled` is called once, when
        the run may go on: at the answer or, for a NOK, once its reason is in.
        """
        prompt = question_prompt(self.section, check)
        self._questions[prompt.id] = _Question(prompt, on_result, on_settled)
        self._ask(prompt)

    def entry(
        self, entry: Entry, rows: Mapping[str, tuple[OnResult, OnResult]], on_answer: Callable[[Answer | None], None]
    ) -> None:
        """Ask for the entry's actions and these of its rows at once, without waiting. Rows are as in `question`.

        `on_answer` gets the entry's own answer before its rows do, or None once nothing is left for it to say.
        """
        prompt = entry_prompt(entry, rows)
        for row in prompt.rows:
            self._prompts[row.id], self._questions[row.id] = row, _Question(row, *rows[row.check])
            self._open.add(row.id)
        self._entries[prompt.id] = on_answer
        self._ask(prompt)

    def confirm(self, prompt: Prompt, give_up: Callable[[], bool]) -> Answer | None:
        """Wait until a person answers, or `give_up` says so."""
        self._ask(prompt)
        try:
            while prompt.id not in self._replies and not give_up():
                self.listen(TICK)
        finally:
            self._withdraw(prompt.id)
            if prompt.kind is PromptKind.REVIEW:
                self._give_up_reasons()
        return self._replies.pop(prompt.id, None)

    def wait_for_reasons(self) -> None:
        """Of NOKs that did not hold their step: a critical one, whose undo came first, or a correction."""
        try:
            while self._unexplained:
                self.listen(TICK)
        finally:
            self._give_up_reasons()

    def hear_out(self) -> None:
        """Take the corrections that came in while nothing was asked."""
        while self.listen(0):
            pass

    def listen(self, timeout: float) -> bool:
        """Returns whether anybody answered. An answer that ends the run keeps no other from being recorded."""
        if self._context.stop.requested:
            self._give_up_reasons()
        ends: list[SectionEnds] = []
        answers = self._operator.answers(timeout) if self._prompts else ()
        for answer in answers:
            try:
                self._take(answer)
            except SectionEnds as end:
                ends.append(end)
        if ends:
            raise next((end for end in ends if isinstance(end, RunEnds)), ends[0])
        return bool(answers)

    def withdraw_all(self) -> None:
        """But for the reasons, which can still be given after their step."""
        for prompt_id in self._open - self._unexplained.keys():
            self._withdraw(prompt_id)
        for question in self._unexplained.values():
            question.put_off = None  # the section has ended without it, and it must not end the undo

    def _give_up_reasons(self) -> None:
        while self._unexplained:
            self._withdraw(self._unexplained.popitem()[0])

    def _take(self, answer: Answer) -> None:
        prompt = self._prompts.get(answer.prompt)
        if prompt is None:
            return  # late: it must not land anywhere else
        if why := objection(prompt, answer):
            self._context.warn(why)
            if prompt.id in self._open:
                self._operator.ask(prompt)
            return
        self._open.discard(prompt.id)
        if prompt.kind is PromptKind.QUESTION:
            self._take_verdict(self._questions[prompt.id], answer)
            self._close_entries()
            return
        del self._prompts[prompt.id]
        if prompt.kind is PromptKind.REASON:
            self._take_reason(self._unexplained.pop(prompt.id), answer)
        elif prompt.id in self._entries:
            self._take_entry(prompt, answer)
        else:
            self._replies[prompt.id] = answer

    def _take_entry(self, prompt: Prompt, answer: Answer) -> None:
        self._entries.pop(prompt.id)(answer)
        done = answer.reply is Reply.DONE
        for row in prompt.rows:
            if row.id in self._open:
                self._open.remove(row.id)
                given = Answer(row.id, Reply.OK if done else Reply.DECLINED, answer.by, "" if done else answer.note)
                self._take_verdict(self._questions[row.id], given, with_step=done)

    def _close_entries(self) -> None:
        """Those without an action, once each of their rows has an answer of its own."""
        for prompt in [self._prompts[name] for name in self._entries]:
            if not any(part.actions for part in prompt.parts) and self._open.isdisjoint(row.id for row in prompt.rows):
                on_answer = self._entries[prompt.id]
                self._withdraw(prompt.id)
                on_answer(None)

    def _take_verdict(self, question: _Question, answer: Answer, *, with_step: bool = False) -> None:
        if question.result and not answer.by:
            return  # a person who has left takes nothing back
        if self._unexplained.pop(question.reason_prompt, None):
            self._withdraw(question.reason_prompt)
        result = replace(result_of(question.prompt, answer), corrects=question.result is not None, with_step=with_step)
        question.result = result
        if result.verdict is not Verdict.NOK or result.reason:
            _settle(question, result)
            question.on_result(result)
            return
        try:
            question.on_result(result)
        except SectionEnds as end:
            if isinstance(end, RunEnds) or question.settled:
                self._ask_reason(question, answer)
                raise
            question.put_off = end
        self._ask_reason(question, answer)

    def _ask_reason(self, question: _Question, answer: Answer) -> None:
        if self._context.stop.requested:
            return
        asked, said = question.prompt, answer.reply is Reply.NOK
        text = _WHAT_WAS_SEEN if said else _WHY_OUTSIDE
        prompt = Prompt(
            new_id(),
            PromptKind.REASON,
            text,
            asked.text,
            asked.discipline,
            asked.check,
            note_required=said,
            key=f"{asked.key}/reason",
        )
        question.reason_prompt = prompt.id
        self._unexplained[prompt.id] = question
        self._ask(prompt)

    def _take_reason(self, question: _Question, answer: Answer) -> None:
        """The NOK stays that of the person who judged, whoever gives the reason."""
        assert question.result
        put_off, note = None if question.settled else question.put_off, answer.note.strip()
        _settle(question, question.result)
        if note:
            signed = note if answer.by == question.result.by else f"{note} ({answer.by})"
            question.result = replace(question.result, reason=Text.of(signed), corrects=True)
            question.on_result(question.result)
        elif put_off:
            raise put_off

    def _ask(self, prompt: Prompt) -> None:
        self._prompts[prompt.id] = prompt
        self._open.add(prompt.id)
        self._operator.ask(prompt)

    def _withdraw(self, prompt_id: str) -> None:
        if prompt_id in self._open:
            self._open.remove(prompt_id)
            del self._prompts[prompt_id]
            self._entries.pop(prompt_id, None)
            self._operator.withdraw(prompt_id)


def _settle(question: _Question, result: CheckResult) -> None:
    if not question.settled:
        question.settled = True
        question.on_settled(result)

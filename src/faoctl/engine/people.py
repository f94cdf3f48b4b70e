"""Puts prompts to the operator and turns answers into results."""

from __future__ import annotations

import secrets
from collections.abc import Callable
from dataclasses import dataclass, replace

from faoctl.engine.context import RunContext, RunEnds, SectionEnds
from faoctl.engine.protocols import Answer, Prompt, PromptKind, Reply
from faoctl.engine.watch import TICK
from faoctl.errors import InputError
from faoctl.results.checks import CheckResult, Verdict
from faoctl.spec.model import Check, Comparison
from faoctl.text import EMPTY, Text

PERSON = "person"  # the source of a result that a person gave

OnResult = Callable[[CheckResult], None]

_WHAT_WAS_SEEN = Text("NOK: what did you see?", "不通过：请说明现象")
_WHY_OUTSIDE = Text("Outside the limit, so NOK. Why, if known?", "超出限值，判为 NOK。请说明原因，可留空")
_VERDICTS = {Reply.OK: Verdict.OK, Reply.NOK: Verdict.NOK, Reply.NA: Verdict.NA, Reply.DECLINED: Verdict.NOT_RUN}


def objection(prompt: Prompt, answer: Answer) -> Text:
    """Why the answer cannot be taken; empty if it can. An operator may ask this first, to tell the person at once."""
    reply = answer.reply
    if reply is Reply.DECLINED:
        return EMPTY
    if not answer.by.strip():
        return Text("an answer needs the person's name", "作答须注明姓名")
    if (reply is Reply.DONE) == (prompt.kind is PromptKind.QUESTION) or (reply is Reply.VALUE and not prompt.limit):
        return Text("that is not an answer to this prompt", "该回答不适用于此提示")
    if (reply is Reply.NA or prompt.note_required) and not answer.note.strip():
        return Text("NOK and NA need a reason", "NOK 和 NA 须说明原因")
    if reply is Reply.OK and prompt.value_required:
        return Text("type the measured value", "请输入实测值")
    if reply is Reply.VALUE and prompt.limit:
        try:
            prompt.limit.type.parse(answer.value, unit_optional=True)
        except InputError as error:
            return error.problems[0].message
    return EMPTY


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
        self._context = context
        self._operator = context.operator
        self._prompts: dict[str, Prompt] = {}  # open ones, and answered questions, which can still be corrected
        self._open: set[str] = set()
        self._questions: dict[str, _Question] = {}
        self._unexplained: dict[str, _Question] = {}  # by the prompt that asks for the reason
        self._replies: dict[str, Answer] = {}

    @property
    def attended(self) -> bool:
        return self._operator.attended

    @property
    def have_answered(self) -> bool:
        return any(question.result for question in self._questions.values())

    def question(self, check: Check, on_result: OnResult, on_settled: OnResult) -> None:
        """Ask without waiting. Both functions are called from `listen`.

        `on_result` gets the answer, a reason that follows it, and each correction. `on_settled` is called once, when
        the run may go on: at the answer or, for a NOK, once its reason is in.
        """
        limit = check.measure
        if isinstance(check.condition, Comparison) and check.condition.limit.type.numeric:
            limit = check.condition.limit
        prompt = Prompt(
            _new_id(),
            PromptKind.QUESTION,
            check.text,
            check.expected,
            check.discipline,
            check.id,
            limit,
            bool(check.measure),
        )
        self._questions[prompt.id] = _Question(prompt, on_result, on_settled)
        self._ask(prompt)

    def confirm(
        self, kind: PromptKind, text: Text, discipline: str, give_up: Callable[[], bool], detail: Text = EMPTY
    ) -> Answer | None:
        """Wait until a person answers, or `give_up` says so."""
        prompt = Prompt(_new_id(), kind, text, detail, discipline)
        self._ask(prompt)
        try:
            while prompt.id not in self._replies and not give_up():
                self.listen(TICK)
        finally:
            self._withdraw(prompt.id)
            if kind is PromptKind.REVIEW:
                self._give_up_reasons()
        return self._replies.pop(prompt.id, None)

    def wait_for_reasons(self) -> None:
        """Of NOKs that did not hold their step: a critical one, whose undo came first, or a correction."""
        try:
            while self._unexplained:
                self.listen(TICK)
        finally:
            self._give_up_reasons()

    def listen(self, timeout: float) -> None:
        """An answer that ends the run does not keep those that came with it from being recorded."""
        if self._context.stop.requested:
            self._give_up_reasons()
        ends: list[SectionEnds] = []
        for answer in self._operator.answers(timeout) if self._prompts else ():
            try:
                self._take(answer)
            except SectionEnds as end:
                ends.append(end)
        if ends:
            raise next((end for end in ends if isinstance(end, RunEnds)), ends[0])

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
            return
        del self._prompts[prompt.id]
        if prompt.kind is PromptKind.REASON:
            self._take_reason(self._unexplained.pop(prompt.id), answer)
        else:
            self._replies[prompt.id] = answer

    def _take_verdict(self, question: _Question, answer: Answer) -> None:
        if question.result and not answer.by:
            return  # a person who has left takes nothing back
        if self._unexplained.pop(question.reason_prompt, None):
            self._withdraw(question.reason_prompt)
        question.result = result = replace(result_of(question.prompt, answer), corrects=question.result is not None)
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
            _new_id(), PromptKind.REASON, text, asked.text, asked.discipline, asked.check, note_required=said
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
            self._operator.withdraw(prompt_id)


def _new_id() -> str:
    return secrets.token_hex(8)


def _settle(question: _Question, result: CheckResult) -> None:
    if not question.settled:
        question.settled = True
        question.on_settled(result)


def result_of(prompt: Prompt, answer: Answer) -> CheckResult:
    note = Text.of(answer.note.strip())
    if answer.reply is Reply.VALUE and prompt.limit:
        value = prompt.limit.type.parse(answer.value, unit_optional=True)
        verdict = Verdict.OK if prompt.limit.met_by(value) else Verdict.NOK
        return CheckResult(prompt.check, verdict, PERSON, answer.by, value, prompt.limit.type.unit, reason=note)
    if answer.reply is Reply.DECLINED:
        note = note or Text("not answered", "未作答")
    return CheckResult(prompt.check, _VERDICTS[answer.reply], PERSON if answer.by else "", answer.by, reason=note)

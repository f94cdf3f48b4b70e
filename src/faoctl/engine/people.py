"""Puts prompts to the operator and turns answers into results."""

from __future__ import annotations

import secrets
from collections.abc import Callable
from dataclasses import replace

from faoctl.engine.context import RunContext, RunEnds, SectionEnds
from faoctl.engine.protocols import Answer, Prompt, PromptKind, Reply
from faoctl.engine.watch import TICK
from faoctl.errors import InputError
from faoctl.results.checks import CheckResult, Verdict
from faoctl.spec.model import Check, Comparison
from faoctl.text import EMPTY, Text

PERSON = "person"  # the source of a result that a person gave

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
    if reply in (Reply.NOK, Reply.NA) and not answer.note.strip():
        return Text("NOK and NA need a reason", "NOK 和 NA 须说明原因")
    if reply is Reply.OK and prompt.value_required:
        return Text("type the measured value", "请输入实测值")
    if reply is Reply.VALUE and prompt.limit:
        try:
            prompt.limit.type.parse(answer.value, unit_optional=True)
        except InputError as error:
            return error.problems[0].message
    return EMPTY


class People:
    def __init__(self, context: RunContext) -> None:
        self._context = context
        self._operator = context.operator
        self._prompts: dict[str, Prompt] = {}  # open ones, and answered questions, which can still be corrected
        self._open: set[str] = set()
        self._questions: dict[str, Callable[[CheckResult], None]] = {}
        self._replies: dict[str, Answer] = {}

    @property
    def attended(self) -> bool:
        return self._operator.attended

    @property
    def have_answered(self) -> bool:
        return any(name in self._prompts and name not in self._open for name in self._questions)

    def question(self, check: Check, on_result: Callable[[CheckResult], None]) -> None:
        """Ask without waiting. `on_result` is called from `listen`, and again for each correction."""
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
        self._questions[prompt.id] = on_result
        self._ask(prompt)

    def confirm(self, kind: PromptKind, text: Text, discipline: str, give_up: Callable[[], bool]) -> Answer | None:
        """Wait until a person answers, or `give_up` says so."""
        prompt = Prompt(_new_id(), kind, text, discipline=discipline)
        self._ask(prompt)
        try:
            while prompt.id not in self._replies and not give_up():
                self.listen(TICK)
        finally:
            self._withdraw(prompt.id)
        return self._replies.pop(prompt.id, None)

    def listen(self, timeout: float) -> None:
        """An answer that ends the run does not keep those that came with it from being recorded."""
        ends: list[SectionEnds] = []
        for answer in self._operator.answers(timeout) if self._prompts else ():
            try:
                self._take(answer)
            except SectionEnds as end:
                ends.append(end)
        if ends:
            raise next((end for end in ends if isinstance(end, RunEnds)), ends[0])

    def withdraw_all(self) -> None:
        for prompt_id in list(self._open):
            self._withdraw(prompt_id)

    def _take(self, answer: Answer) -> None:
        prompt = self._prompts.get(answer.prompt)
        if prompt is None:
            return  # late: it must not land anywhere else
        if why := objection(prompt, answer):
            self._context.warn(why)
            if prompt.id in self._open:
                self._operator.ask(prompt)
        elif prompt.id in self._questions:
            corrects = prompt.id not in self._open
            self._open.discard(prompt.id)
            if not corrects or answer.by:  # a person who has left takes nothing back
                self._questions[prompt.id](replace(_result(prompt, answer), corrects=corrects))
        else:
            self._open.discard(prompt.id)
            del self._prompts[prompt.id]
            self._replies[prompt.id] = answer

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


def _result(prompt: Prompt, answer: Answer) -> CheckResult:
    note = Text.of(answer.note.strip())
    if answer.reply is Reply.VALUE and prompt.limit:
        value = prompt.limit.type.parse(answer.value, unit_optional=True)
        verdict = Verdict.OK if prompt.limit.met_by(value) else Verdict.NOK
        return CheckResult(prompt.check, verdict, PERSON, answer.by, value, prompt.limit.type.unit, reason=note)
    if answer.reply is Reply.DECLINED:
        note = note or Text("not answered", "未作答")
    return CheckResult(prompt.check, _VERDICTS[answer.reply], PERSON if answer.by else "", answer.by, reason=note)

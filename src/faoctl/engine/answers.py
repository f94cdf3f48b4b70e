"""Which answers a prompt takes, and the result that an answer makes."""

from __future__ import annotations

from dataclasses import replace

from faoctl.engine.protocols import Answer, Prompt, PromptKind, Reply, Skip
from faoctl.errors import InputError
from faoctl.results.checks import CheckResult, Verdict
from faoctl.spec.target import Value
from faoctl.text import EMPTY, Text

PERSON = "person"  # the source of a result that a person gave

_VERDICTS = {Reply.OK: Verdict.OK, Reply.VALUE: Verdict.OK, Reply.NOK: Verdict.NOK, Reply.NA: Verdict.NA}
_UNFIT = Text("that is not an answer to this prompt", "该回答不适用于此提示")
_ONLY_THE_VALUE = Text(
    "the value is within its limit, but does not show the rest ({rest}): answer OK or NOK for that",
    "实测值符合限值，但不能证明其余要求（{rest}）：请就此选择通过或不通过",
)


def objection(prompt: Prompt, answer: Answer) -> Text:
    """Why the answer cannot be taken; empty if it can. An operator may ask this first, to tell the person at once."""
    reply = answer.reply
    if reply is Reply.DECLINED and answer.skip is Skip.STOP:
        return EMPTY
    if not answer.by.strip():
        return Text("an answer needs the person's name", "作答须注明姓名")
    if reply is Reply.DECLINED:
        if answer.skip not in prompt.skips:
            return _UNFIT
        return EMPTY if answer.note.strip() else Text("say why it cannot be done", "请说明无法完成的原因")
    if (reply is Reply.DONE) == (prompt.kind is PromptKind.QUESTION):
        return _UNFIT
    if (reply is Reply.NA or prompt.note_required) and not answer.note.strip():
        return Text("NOK and NA need a reason", "NOK 和 NA 须说明原因")
    if reply is Reply.OK and prompt.value_required and not answer.value:
        return Text("type the measured value", "请输入实测值")
    if reply is Reply.VALUE or (reply is Reply.OK and answer.value):
        if not prompt.limit:
            return _UNFIT
        try:
            prompt.limit.type.parse(answer.value, unit_optional=True)
        except InputError as error:
            return error.problems[0].message
    return _ONLY_THE_VALUE.format(rest=prompt.unmeasured) if leaves_open(prompt, answer) else EMPTY


def leaves_open(prompt: Prompt, answer: Answer) -> bool:
    """Whether it is a value that meets the limit, of a check that asks for more: a speed is no proof of a time."""
    if answer.reply is not Reply.VALUE or not (prompt.unmeasured and prompt.limit):
        return False
    value = _value(prompt, answer)
    return value is not None and prompt.limit.met_by(value)


def result_of(prompt: Prompt, answer: Answer) -> CheckResult:
    """Of an answer without objection. A value outside its limit is NOK, whichever way of passing was chosen."""
    note = Text.of(answer.note.strip())
    if answer.reply is Reply.DECLINED and prompt.limit and leaves_open(prompt, replace(answer, reply=Reply.VALUE)):
        found, why = _value(prompt, answer), _ONLY_THE_VALUE.format(rest=prompt.unmeasured)
        return CheckResult(
            prompt.check, Verdict.INCONCLUSIVE, PERSON, answer.by, found, prompt.limit.type.unit, reason=why
        )
    if answer.reply is Reply.DECLINED:
        note = note or Text("not answered", "未作答")
        return CheckResult(prompt.check, Verdict.NOT_RUN, PERSON if answer.by else "", answer.by, reason=note)
    verdict, value = _VERDICTS[answer.reply], _value(prompt, answer)
    if value is None or prompt.limit is None:
        return CheckResult(prompt.check, verdict, PERSON, answer.by, reason=note)
    if verdict is Verdict.OK and not prompt.limit.met_by(value):
        verdict = Verdict.NOK
    return CheckResult(prompt.check, verdict, PERSON, answer.by, value, prompt.limit.type.unit, reason=note)


def _value(prompt: Prompt, answer: Answer) -> Value | None:
    try:
        return prompt.limit.type.parse(answer.value, unit_optional=True) if prompt.limit and answer.value else None
    except InputError:
        return None

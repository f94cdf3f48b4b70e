"""What is said and understood for one prompt. A dialogue yields what to ask, and is sent each typed line."""

from __future__ import annotations

from collections.abc import Generator
from dataclasses import replace
from typing import NamedTuple

from faoctl.engine.people import objection
from faoctl.engine.protocols import Answer, Prompt, PromptKind, Reply
from faoctl.spec.model import discipline_name
from faoctl.text import EMPTY, Text, narrow

_YES = {"y", "yes", "ok", "done", "是", "对", "通过", "合格", "完成", "确认"}
_NO = {"n", "no", "nok", "否", "不通过", "不合格"}
_NA = {"na", "n/a", "不适用"}
_SKIP = {"s", "skip", "跳过"}
_BACK = {"b", "back", "返回", "更正"}

_HEADINGS = {
    PromptKind.INSTRUCTION: Text("DO", "请操作"),
    PromptKind.HAZARD: Text("HAZARD", "危险操作"),
    PromptKind.UNDO: Text("UNDO", "请恢复"),
    PromptKind.QUESTION: Text("CHECK", "请检查"),
    PromptKind.REVIEW: Text("END", "结束"),
}
_DONE_KEYS = Text("y done, n cannot, b correct the last answer", "y 已完成，n 无法完成，b 更正上一答案")
_KEYS = {
    PromptKind.INSTRUCTION: _DONE_KEYS,
    PromptKind.UNDO: _DONE_KEYS,
    PromptKind.HAZARD: Text("y all are clear: send it, n do not", "y 确认安全并发送，n 不发送"),
    PromptKind.QUESTION: Text(
        "y OK, n NOK, na not applicable, s skip, b back", "y 通过，n 不通过，na 不适用，s 跳过，b 更正上一答案"
    ),
    PromptKind.REVIEW: Text(
        "Enter finish, b correct the last answer, b ID another", "回车结束，b 更正上一答案，b 编号 更正其他项"
    ),
}
_NOT_UNDERSTOOD = Text("not understood", "无法识别")


class Back(NamedTuple):
    """The person wants to correct an answer: that of this check, or else the last."""

    check: str


class Gone(Exception):
    """Thrown into a dialogue when the input has ended."""


Dialogue = Generator[Text, str, Answer | Back]


def heading(prompt: Prompt) -> Text:
    if prompt.kind is PromptKind.REASON:
        return Text.of("[NOK | {id}] {text}").format(id=prompt.check, text=prompt.detail)
    tags = Text.join(
        filter(None, (_HEADINGS[prompt.kind], prompt.check, discipline_name(prompt.discipline))), Text.of(" | ")
    )
    return Text("[{tags}] {text}", "[{tags}] {text}").format(tags=tags, text=prompt.text)


def dialogue(prompt: Prompt, tester: str) -> Dialogue:
    complaint = EMPTY
    try:
        if prompt.kind is PromptKind.REASON:
            return (yield from _reason(prompt, tester))
        while True:
            typed = yield Text.join(filter(None, (complaint, _keys(prompt))), Text(". ", "。"))
            word, rest = [*typed.split(maxsplit=1), "", ""][:2]
            key = narrow(word).casefold()
            if key in _BACK:
                return Back(narrow(rest))
            answer = _understood(prompt, key, typed, rest, tester)
            if answer is not None and answer.reply is Reply.NA and not answer.note:
                answer = yield from _waived(answer)
                complaint = EMPTY
                if answer is None:
                    continue
            complaint = objection(prompt, answer) if answer else _NOT_UNDERSTOOD
            if answer and not complaint:
                return answer
    except Gone:
        return Answer(prompt.id, Reply.DECLINED, "")


def _keys(prompt: Prompt) -> Text:
    if prompt.limit is None:
        return _KEYS[prompt.kind]
    unit = Text(" in {u}", "（{u}）").format(u=prompt.limit.type.unit) if prompt.limit.type.unit else EMPTY
    others = Text("n NOK, na not applicable, s skip, b back", "n 不通过，na 不适用，s 跳过，b 更正上一答案")
    keys = others if prompt.value_required else _KEYS[prompt.kind]
    return Text("The measured value{unit}; or {keys}", "输入实测值{unit}；或 {keys}").format(unit=unit, keys=keys)


def _understood(prompt: Prompt, key: str, typed: str, rest: str, tester: str) -> Answer | None:
    if prompt.kind is PromptKind.REVIEW:
        return Answer(prompt.id, Reply.DONE, tester) if not key or key in _YES else None
    if prompt.kind is not PromptKind.QUESTION:
        replies = ((_YES, Reply.DONE), (_NO | _SKIP, Reply.DECLINED))
        return next((Answer(prompt.id, reply, tester, rest) for keys, reply in replies if key in keys), None)
    for keys, reply in ((_YES, Reply.OK), (_NO, Reply.NOK), (_NA, Reply.NA), (_SKIP, Reply.DECLINED)):
        if key in keys:
            return Answer(prompt.id, reply, tester, rest)
    return Answer(prompt.id, Reply.VALUE, tester, value=typed) if prompt.limit and typed else None


def _waived(answer: Answer) -> Generator[Text, str, Answer | None]:
    """An NA counts only with its reason. None if the person takes it back."""
    note = ""
    while not note:
        note = yield Text("Why does it not apply? (b takes it back)", "请说明不适用的原因（b 撤回）")
    return None if narrow(note).casefold() in _BACK else replace(answer, note=note)


def _reason(prompt: Prompt, tester: str) -> Dialogue:
    """Of a NOK that is in the record already."""
    back = (
        Text(" (b takes it back)", "（b 撤回）") if prompt.note_required else Text(" (b to retype)", "（b 重新输入）")
    )
    question = Text.join((prompt.text, back), EMPTY)
    note = yield question
    while prompt.note_required and not note:
        note = yield question
    return Back(prompt.check) if narrow(note).casefold() in _BACK else Answer(prompt.id, Reply.DONE, tester, note)

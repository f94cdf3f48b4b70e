"""What is said and understood for one prompt. A dialogue yields what to ask, and is sent each typed line."""

from __future__ import annotations

import re
from collections.abc import Generator
from dataclasses import replace
from typing import NamedTuple

from faoctl.engine.answers import leaves_open, objection
from faoctl.engine.protocols import Answer, Prompt, PromptKind, Reply, Skip
from faoctl.text import EMPTY, Text, narrow

_YES = {"y", "yes", "ok", "done", "是", "对", "通过", "合格", "完成", "确认"}
_NO = {"n", "no", "nok", "否", "不通过", "不合格"}
_NA = {"na", "n/a", "不适用"}
_SKIP = {"s", "skip", "跳过"}
_CANNOT = {"c", "cannot", "无法完成"}
_BACK = {"b", "back", "返回", "更正"}

_DONE_KEYS = Text("y done, n cannot, b correct the last answer", "y 已完成，n 无法完成，b 更正上一答案")
_KEYS = {
    PromptKind.INSTRUCTION: _DONE_KEYS,
    PromptKind.UNDO: _DONE_KEYS,
    PromptKind.HAZARD: Text("y all are clear: send it, n do not", "y 确认安全并发送，n 不发送"),
    PromptKind.QUESTION: Text(
        "y OK, n NOK, na not applicable, s skip, b back", "y 通过，n 不通过，na 不适用，s 跳过，b 更正上一答案"
    ),
    PromptKind.REVIEW: Text(
        "Enter finish, b correct the last answer, b with an id or a step's number another",
        "回车结束，b 更正上一答案，b 加步骤号或编号更正其他项",
    ),
}
_ROW_KEYS = Text(
    "y {yes}, n 1 for NOK in [1], na 1 not applicable, c cannot do this, b back",
    "y {yes}，n 1 表示 [1] 不通过，na 1 不适用，c 无法完成，b 更正",
)
_CORRECTING = Text(
    "Which row? Its number, or Enter for none, b further back", "更正哪一项？输入序号；回车不更正，b 再往前"
)
_WHICH_ROW = Text("Which row, 1 to {n}? (b takes it back)", "是哪一项？请输入序号 1 至 {n}（b 撤回）")
_ONE_ROW = Text(
    "One row at a time, please. Which comes first, 1 to {n}? (b takes it back)",
    "每次只能答一项。先答哪一项？请输入序号 1 至 {n}（b 撤回）",
)
_NOT_UNDERSTOOD = Text("not understood", "无法识别")
_SKIP_KEYS = {Skip.STEP: "1", Skip.BLOCK: "2", Skip.STOP: "3"}


class Back(NamedTuple):
    """The person wants to correct an answer: that of this check, or else the last."""

    check: str


class ToRow(NamedTuple):
    """The person answers one row of a step on its own, and may have typed that answer already."""

    row: Prompt
    typed: str


class Gone(Exception):
    """Thrown into a dialogue when the input has ended."""


End = Answer | Back | ToRow | None
Dialogue = Generator[Text, str, End]


def dialogue(prompt: Prompt, tester: str, *, choices: bool, marked: bool = False, typed: str = "") -> Dialogue:
    """Without `choices` nothing is asked that piped answers by check do not expect, such as how to go on.

    `marked` says that some rows have their own answer, and `typed` is a first line that has been typed already.
    """
    complaint = EMPTY
    try:
        if prompt.kind is PromptKind.REASON:
            return (yield from _reason(prompt, tester))
        while True:
            line = typed or (yield Text.join(filter(None, (complaint, _keys(prompt, marked))), Text(". ", "。")))
            key, rest = _split(line)
            typed, complaint = "", EMPTY
            if key in _BACK:
                return Back(narrow(rest))
            if prompt.rows and (key in _NO | _NA or _row(prompt, key) or (key in _SKIP and _row(prompt, rest))):
                if chosen := (yield from _to_row(prompt, key, rest)):
                    return chosen
                continue
            answer = _understood(prompt, key, line, rest, tester)
            if answer is None:
                complaint = _NOT_UNDERSTOOD
                continue
            answer = yield from _completed(prompt, answer, choices=choices)
            if answer and not (complaint := objection(prompt, answer)):
                return answer
    except Gone:
        return Answer(prompt.id, Reply.DECLINED, "")


def correction(prompt: Prompt) -> Dialogue:
    """Of a step that has been answered."""
    try:
        while True:
            key, rest = _split((yield _CORRECTING))
            if not key or key in _BACK:
                return Back(narrow(rest)) if key else None
            if (_row(prompt, key) or key in _NO | _NA) and (chosen := (yield from _to_row(prompt, key, rest))):
                return chosen
    except Gone:
        return None


def _split(line: str) -> tuple[str, str]:
    word, rest = [*line.split(maxsplit=1), "", ""][:2]
    key = narrow(word).casefold()
    letters = key.rstrip("0123456789,、")
    if letters != key and letters in _NO | _NA | _SKIP and key[len(letters)].isdigit():  # "n2" for "n 2"
        return letters, f"{key.removeprefix(letters)} {rest}".strip()
    return key, rest


def _row(prompt: Prompt, typed: str) -> Prompt | None:
    return {str(number): row for number, row in enumerate(prompt.rows, 1)}.get(_split(typed)[0])


def _to_row(prompt: Prompt, key: str, rest: str) -> Generator[Text, str, ToRow | None]:
    if row := _row(prompt, key):
        return ToRow(row, rest)
    several = _names_several(prompt, rest)
    if not several and (row := _row(prompt, rest)):
        return ToRow(row, f"{key} {_split(rest)[1]}")
    if len(prompt.rows) == 1:
        return ToRow(prompt.rows[0], f"{key} {rest}")
    note = "" if several else rest
    while True:
        line = yield (_ONE_ROW if several else _WHICH_ROW).format(n=len(prompt.rows))
        several = _names_several(prompt, line)
        if not several and (row := _row(prompt, line)):
            return ToRow(row, f"{key} {note} {_split(line)[1]}")
        if _split(line)[0] in _BACK:
            return None


def _names_several(prompt: Prompt, typed: str) -> bool:
    """If the 2 of "n 1 2" were taken for a reason, the step's entry would go on to pass that row."""
    first, second, *_ = [*re.split(r"[\s,、和]+", narrow(typed)), ""]
    return first != second and bool(_row(prompt, first) and _row(prompt, second))


def _keys(prompt: Prompt, marked: bool) -> Text:
    if prompt.rows:
        seen = Text("all other rows seen", "其余各项均符合") if marked else Text("all seen", "各项均符合")
        acted = any(part.actions for part in prompt.parts)
        return _ROW_KEYS.format(yes=Text("done and {seen}", "已完成且{seen}").format(seen=seen) if acted else seen)
    if prompt.limit is None:
        return _KEYS.get(prompt.kind, _DONE_KEYS)
    unit = Text(" in {u}", "（{u}）").format(u=prompt.limit.type.unit) if prompt.limit.type.unit else EMPTY
    others = Text("n NOK, na not applicable, s skip, b back", "n 不通过，na 不适用，s 跳过，b 更正上一答案")
    keys = others if prompt.value_required else _KEYS[prompt.kind]
    return Text("The measured value{unit}; or {keys}", "输入实测值{unit}；或 {keys}").format(unit=unit, keys=keys)


def _understood(prompt: Prompt, key: str, typed: str, rest: str, tester: str) -> Answer | None:
    if prompt.kind is PromptKind.REVIEW:
        return Answer(prompt.id, Reply.DONE, tester) if not key or key in _YES else None
    if prompt.rows and key in _YES and rest:  # "y 2" must not pass all the rows
        return None
    if prompt.kind is not PromptKind.QUESTION:
        replies = ((_YES, Reply.DONE), (_NO | _SKIP | _CANNOT, Reply.DECLINED))
        return next((Answer(prompt.id, reply, tester, rest) for keys, reply in replies if key in keys), None)
    for keys, reply in ((_YES, Reply.OK), (_NO, Reply.NOK), (_NA, Reply.NA), (_SKIP, Reply.DECLINED)):
        if key in keys:
            return Answer(prompt.id, reply, tester, rest)
    return Answer(prompt.id, Reply.VALUE, tester, value=typed) if prompt.limit and typed else None


def _completed(prompt: Prompt, answer: Answer, *, choices: bool) -> Generator[Text, str, Answer | None]:
    """With what else that answer needs. None if the person takes it back."""
    if answer.reply is Reply.NA:
        return (yield from _with_note(answer, Text("Why does it not apply?", "请说明不适用的原因")))
    if leaves_open(prompt, answer):
        if not choices:  # one more question would shift every later answer onto the wrong prompt
            return replace(answer, reply=Reply.DECLINED)
        question = Text(
            "The value is within its limit. And: {rest}? y or n", "实测值符合限值。是否也满足：{rest}？y 是，n 否"
        )
        while (key := _split((yield question.format(rest=prompt.unmeasured)))[0]) not in _YES | _NO | _BACK:
            pass
        return None if key in _BACK else replace(answer, reply=Reply.OK if key in _YES else Reply.NOK)
    if answer.reply is not Reply.DECLINED or not (prompt.skips and choices):
        return answer
    explained = yield from _with_note(answer, Text("Why can it not be done?", "请说明无法完成的原因"))
    offered = {_SKIP_KEYS[skip]: skip for skip in Skip if skip in prompt.skips}
    ways = Text.join(
        (Text.of(f"{key} {{t}}").format(t=prompt.skips[skip]) for key, skip in offered.items()), Text(", ", "，")
    )
    while explained:
        key = _split((yield Text("{ways}, b back", "{ways}，b 撤回").format(ways=ways)))[0]
        if key in offered or key in _BACK:
            return replace(explained, skip=offered[key]) if key in offered else None
    return None


def _with_note(answer: Answer, question: Text) -> Generator[Text, str, Answer | None]:
    note = answer.note
    while not note:
        note = yield Text("{q} (b takes it back)", "{q}（b 撤回）").format(q=question)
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

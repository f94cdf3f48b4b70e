"""How a prompt is laid out on the screen."""

from __future__ import annotations

from collections.abc import Iterator

from faoctl.engine.protocols import Prompt, PromptKind
from faoctl.spec.model import discipline_name
from faoctl.text import EMPTY, Text

_HEADINGS = {
    PromptKind.SETUP: Text("SETUP", "请准备"),
    PromptKind.STEP: Text("STEP", "本步骤"),
    PromptKind.INSTRUCTION: Text("DO", "请操作"),
    PromptKind.HAZARD: Text("HAZARD", "危险操作"),
    PromptKind.UNDO: Text("UNDO", "请恢复"),
    PromptKind.QUESTION: Text("CHECK", "请检查"),
    PromptKind.REVIEW: Text("END", "结束"),
}
_HAZARD = Text(
    "! This moves a train or switches high voltage. Is everybody clear?", "! 涉及动车或高压，请先确认人员安全"
)


def heading(prompt: Prompt, *, with_id: bool) -> Text:
    """Piped answers by check may look for a check's id; a tester has no use for it."""
    check = prompt.check if with_id else ""
    if prompt.kind is PromptKind.REASON:
        return Text.of("[{tags}] {text}").format(tags=" | ".join(filter(None, ("NOK", check))), text=prompt.detail)
    tags = Text.join(filter(None, (_HEADINGS[prompt.kind], check, discipline_name(prompt.discipline))), Text.of(" | "))
    return Text.of("[{tags}] {text}").format(tags=tags, text=prompt.text)


def step_lines(prompt: Prompt) -> Iterator[tuple[Text, int, str | None]]:
    """Each with its indent and colour. The rows are numbered through the whole prompt, as they are typed."""
    number = 0
    if any(part.hazard for part in prompt.parts):
        yield _HAZARD, 5, "magenta"
    for part in prompt.parts:
        if len(prompt.parts) > 1:
            yield part.text, 5, "cyan"
        for action in part.actions:
            yield Text.of("> {t}").format(t=action), 5, None
        for number, row in enumerate(part.rows, number + 1):  # noqa: B020
            where = Text.join(filter(None, (row.place, discipline_name(row.discipline))), Text(", ", "，"))
            after = Text(" ({t})", "（{t}）").format(t=where) if where else EMPTY
            yield Text.of("[{n}] {t}{after}").format(n=number, t=row.text, after=after), 5, None
            if row.detail:
                yield row.detail, 9, "bright_black"
        for other in part.others:
            yield Text("also expected: {t}", "另须注意：{t}").format(t=other), 5, "bright_black"

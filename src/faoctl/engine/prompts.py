"""Puts checks and entries into the form in which people are asked them."""

from __future__ import annotations

import secrets
from collections.abc import Collection
from dataclasses import replace

from faoctl.engine.by_step import Entry, Part, check_key
from faoctl.engine.protocols import Prompt, PromptKind, PromptPart
from faoctl.spec.model import Call, Check, Comparison
from faoctl.text import EMPTY, Text

SETUP = Text("Setup and preconditions", "准备工作与前提条件")
_ROW, _COLUMN = Text("row {n}", "第 {n} 行"), Text("column {n}", "第 {n} 列")


def new_id() -> str:
    return secrets.token_hex(8)


def question_prompt(section: str, check: Check, *, in_columns: bool = False) -> Prompt:
    limit = check.measure
    if isinstance(check.condition, Comparison) and check.condition.limit.type.numeric:
        limit = check.condition.limit
    return Prompt(
        new_id(),
        PromptKind.QUESTION,
        check.text,
        check.expected,
        check.discipline,
        check.id,
        limit,
        value_required=bool(check.measure),
        unmeasured=check.timing.text if limit else EMPTY,
        key=check_key(section, check.id),
        place=(_COLUMN if in_columns else _ROW).format(n=check.row) if check.row else EMPTY,
    )


def entry_prompt(entry: Entry, rows: Collection[str] | None = None) -> Prompt:
    """Of a setup or a step. `rows` names those that are still to be answered; by default all are."""
    parts = tuple(_part(entry, part, rows) for part in entry.parts)
    text = Text.join((part.text for part in parts), Text("; ", "；"))
    return Prompt(new_id(), entry.kind, text, key=entry.key, parts=parts, skips=entry.skips)


def _part(entry: Entry, part: Part, wanted: Collection[str] | None) -> PromptPart:
    step, own = part.step, {row.id for row in part.rows}
    rows = (row for row in part.rows if wanted is None or row.id in wanted)
    return PromptPart(
        step=step.number if step else 0,
        text=step.action if step else SETUP,
        actions=tuple(action.text for action in part.actions),
        hazard=any(isinstance(action, Call) and action.command.hazard for action in part.actions),
        rows=tuple(
            replace(question_prompt(entry.section, row, in_columns=entry.in_columns), detail=row.limits) for row in rows
        ),
        others=tuple(check.text for check in (step.checks if step else ()) if check.id not in own),
    )

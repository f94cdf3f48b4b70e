"""A sheet as the phone's page gets it: all that it needs with no network, in both languages."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

from faoctl.engine.by_step import Entry, undo_key
from faoctl.engine.prompts import entry_prompt
from faoctl.engine.protocols import Prompt, PromptKind
from faoctl.results.wording import kind_text, subjects_text
from faoctl.running.rounds import varying
from faoctl.sheets.model import Page, Sheet, block_of
from faoctl.spec.model import Call, Check, discipline_name
from faoctl.spec.values import Limit
from faoctl.text import Text


def phone_form(sheet: Sheet) -> dict[str, Any]:
    """For `codec.dumps`. A text is a pair: English, then Chinese."""
    case, heading = sheet.pages[0].case, sheet.heading
    varies = case.round_role if sheet.round else ""
    common = {role: name for role, name in heading.subjects.items() if all(_has(p, role, name) for p in sheet.pages)}
    common.pop(varies, None)
    return {
        "id": sheet.id,
        "scenario": case.id,
        "title": case.title,
        "note": case.note,
        "subjects": subjects_text(common),
        "train": common.get("train", ""),
        "tester": heading.tester,
        "permit": heading.permit,
        "simulated": heading.simulated,
        "byHand": sheet.by_hand,
        "round": kind_text(case.subjects[varies].kind) if varies else None,
        "columns": case.routine.columns if case.routine else (),
        "sections": {each.id: each.title for each in case.sections} if len(case.sections) > 1 else {},
        "setup": [_entry(entry) for entry in sheet.setup],
        "pages": [_page(sheet, page) for page in sheet.pages],
    }


def _has(page: Page, role: str, name: str) -> bool:
    return page.heading.subjects[role] == name


def _page(sheet: Sheet, page: Page) -> dict[str, Any]:
    subject = varying(page.case) if sheet.round else None
    car = subject.attributes.get("car") if subject else None
    return {
        "name": subject.id if subject else "",
        "car": Text("Car {n}", "{n} 号车厢").format(n=car) if car else None,
        "entries": [_entry(entry) for entry in sheet.entries(page) if entry.kind is not PromptKind.UNDO],
        "undos": {key: {"text": undo.text, "hazard": undo.command.hazard} for key, undo in page.undos.items()},
    }


def _entry(entry: Entry) -> dict[str, Any]:
    prompt, checks = entry_prompt(entry), {row.id: row for row in entry.rows}
    calls = [action for action in entry.actions if isinstance(action, Call)]
    return {
        "key": entry.key,
        "kind": entry.kind,
        "section": entry.section,
        "block": block_of(entry),
        "step": prompt.parts[0].step,
        "skips": entry.skips,
        # Each command by the key that it would have as an undo, and the key of its own undo.
        "calls": [[undo_key(entry.section, each.target) for each in (call, call.undo) if each] for call in calls],
        "parts": [
            {
                "step": part.step,
                "text": part.text,
                "actions": part.actions,
                "hazard": part.hazard,
                "others": part.others,
                "rows": [_row(row, checks[row.check]) for row in part.rows],
            }
            for part in prompt.parts
        ],
    }


def _row(prompt: Prompt, check: Check) -> dict[str, Any]:
    return {
        "key": prompt.key,
        "text": prompt.text,
        "detail": Text.join(filter(None, (prompt.detail, discipline_name(check.discipline))), Text.of(" · ")),
        "place": prompt.place,
        "number": check.row,
        "critical": check.critical,
        "needsValue": prompt.value_required,
        "limit": prompt.limit and _limit(prompt.limit),
    }


def _limit(limit: Limit) -> dict[str, Any]:
    """Whether it is met at each operand, and below, between and above them. So the page needs no rules of its own."""
    marks = sorted({float(operand) for operand in limit.operands})
    between = [marks[0] - 1, *((low + high) / 2 for low, high in pairwise(marks)), marks[-1] + 1]
    return {
        "unit": limit.type.unit,
        "whole": limit.type.kind == "integer",
        "marks": marks,
        "at": [limit.met_by(value) for value in marks],
        "between": [limit.met_by(value) for value in between],
    }

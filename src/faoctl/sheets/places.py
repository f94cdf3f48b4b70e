"""The places of a form in which a mark can stand. One of them may stand for several checks or undos."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from faoctl.engine.by_step import Entry
from faoctl.engine.prompts import question_prompt
from faoctl.engine.protocols import PromptKind
from faoctl.results.wording import kind_text
from faoctl.running.rounds import varying
from faoctl.sheets.model import Page, Sheet, keyed_rows
from faoctl.spec.model import Action, Call, Check, discipline_name
from faoctl.text import EMPTY, Text

LINE_END = Text.of("\n")
_CRITICAL, _HAZARD = Text("[critical] ", "【关键】"), Text("[hazard] ", "【危险操作】")


@dataclass(frozen=True)
class Box:
    """The checks that share a number in the standard's table, or one that has none."""

    name: str  # that number, or else the check's id
    number: int | None
    checks: dict[str, Check]  # by key

    @property
    def text(self) -> Text:
        return Text.join(dict.fromkeys(map(expected_text, self.checks.values())), Text("; ", "；"))

    def heading(self, page: Page) -> Text:
        """As a column of a grid."""
        columns = page.case.routine.columns if page.case.routine else ()
        return columns[self.number - 1] if self.number and self.number <= len(columns) else self.text


def boxes_of(rows: Iterable[tuple[str, Check]]) -> list[Box]:
    """In the standard's order. A check without a number follows the one that is tested before it."""
    boxes: dict[str, Box] = {}
    after: dict[str, int] = {}
    last = 0
    for key, check in rows:
        name, last = str(check.row or check.id), check.row or last
        boxes.setdefault(name, Box(name, check.row, {})).checks[key] = check
        after.setdefault(name, last)
    return sorted(boxes.values(), key=lambda box: (after[box.name], box.number is None))


def rows_of(entries: Iterable[Entry]) -> Iterator[tuple[str, Check]]:
    return (row for entry in entries for row in keyed_rows(entry))


def other_undos(page: Page) -> list[str]:
    """Those that a later step gives, so that they need a mark only after a stop."""
    asked = {entry.key for entry in page.entries if entry.kind is PromptKind.UNDO}
    return [key for key in page.undos if key not in asked]


def expected_text(check: Check) -> Text:
    limits = check.limits and Text(" ({limits})", "（{limits}）").format(limits=check.limits)
    return Text.join((_CRITICAL if check.critical else EMPTY, check.text, limits), EMPTY)


def action_texts(actions: Sequence[Action]) -> list[Text]:
    return [
        Text.join((_HAZARD if isinstance(each, Call) and each.command.hazard else EMPTY, each.text), EMPTY)
        for each in actions
    ]


def disciplines_text(checks: Iterable[Check]) -> Text:
    return Text.join(dict.fromkeys(discipline_name(each.discipline) for each in checks if each.discipline), LINE_END)


def unit_of(check: Check) -> str | None:
    """None if no value can be judged for it."""
    limit = question_prompt("", check).limit
    return limit.type.unit if limit else None


def subject_text(page: Page) -> Text:
    """Of a round. With its kind, so that no spreadsheet takes 0101 for a number."""
    subject = varying(page.case)
    return Text.of("{kind} {id}").format(kind=kind_text(subject.kind), id=subject.id)


def common_subjects(sheet: Sheet) -> dict[str, str]:
    routine = sheet.pages[0].case.routine
    varies = routine.round if routine and sheet.round else ""
    last = sheet.pages[-1].heading.subjects
    return {role: name for role, name in sheet.heading.subjects.items() if role != varies and last[role] == name}


def car_of(page: Page) -> str:
    return varying(page.case).attributes.get("car", "")

"""Words the sheets that are out. A round of 48 doors takes as few lines as one door."""

from __future__ import annotations

from collections.abc import Iterable

from faoctl.record import Lease
from faoctl.reports.listings import ID, SCENARIO, SUBJECTS, TESTER, Listing
from faoctl.reports.words import time_text
from faoctl.results.debts import Debt
from faoctl.results.entries import SheetIssued
from faoctl.results.wording import kind_text, subjects_text
from faoctl.text import Text


def sheet_subjects(sheet: SheetIssued) -> Text:
    first, last = sheet.cases[0], sheet.cases[-1]
    names = {role: {case.subjects[role] for case in sheet.cases} for role in first.subjects}
    ranges = [
        Text("{kind} {first} to {last} ({n})", "{kind} {first} 至 {last}（共 {n} 个）").format(
            kind=kind_text(role), first=first.subjects[role], last=last.subjects[role], n=len(every)
        )
        for role, every in names.items()
        if len(every) > 1
    ]
    common = subjects_text({role: name for role, name in first.subjects.items() if len(names[role]) == 1})
    return Text.join(filter(None, (common, *ranges)), Text(", ", "，"))


def possible_debts(sheet: SheetIssued) -> list[Text]:
    return in_brief(debt for case in sheet.cases for debt in case.debts)


def in_brief(debts: Iterable[Debt]) -> list[Text]:
    """Many of one command make one line."""
    by_command: dict[str, dict[Text, None]] = {}
    for debt in debts:
        by_command.setdefault(debt.undo.name, {})[debt.text] = None
    many = Text("{first}, and {n} more like it", "{first}，另有同类 {n} 项")
    groups = [list(texts) for texts in by_command.values()]
    return [
        line for texts in groups for line in ([many.format(first=texts[0], n=len(texts) - 1)] if texts[3:] else texts)
    ]


def sheet_listing(leases: Iterable[Lease]) -> Listing:
    rows = [
        (
            lease.id[:8],
            lease.purpose,
            sheet_subjects(lease.sheet),
            lease.tester,
            time_text(lease.since),
            Text.join(possible_debts(lease.sheet), Text.of("\n")),
        )
        for lease in leases
        if lease.sheet
    ]
    headers = (ID, SCENARIO, SUBJECTS, TESTER, Text("Since", "领取时间"), Text("May have to be undone", "可能待恢复"))
    return Listing(Text("Sheets that are out", "已领出的测试单"), headers, rows)

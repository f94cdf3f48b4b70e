"""A line for each check's result, or another form's tables. Excel opens it in any locale."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import BinaryIO

from faoctl.reports.extract import Extract
from faoctl.reports.layout import Grid, flat, say
from faoctl.reports.model import Report
from faoctl.tables import write_csv
from faoctl.text import Lang, Text

SUFFIX = ".csv"
MEDIA_TYPE = "text/csv; charset=utf-8"

_COLUMNS = (
    *("attempt", "scenario", "subjects", "simulated", "counts", "section", "step", "action", "check", "row"),
    *("discipline", "text", "expected", "verdict", "observed", "unit", "delay_min_s", "delay_max_s", "reason"),
    *("source", "by", "at", "tester", "notes", "remark", "with_step", "carried_from", "carried_at", "round"),
    *("medium", "entered_by", "entered_at"),
)


def write(report: Report, stream: BinaryIO, lang: Lang) -> None:
    rows = _results(report.results) if report.results else _tables(report, lang)
    write_csv(stream, ([_field(value, lang) for value in row] for row in rows))


def _field(value: object, lang: Lang) -> str:
    if value is None or isinstance(value, bool):
        return "" if value is None else str(value).lower()
    return say(Text.of(value), lang)


def _results(found: Extract) -> Iterator[Sequence[object]]:
    yield _COLUMNS
    for form in found.forms():
        attempt, case, sheet = form.attempt, found.case_of(form.attempt), form.attempt.sheet
        subjects = " ".join(f"{role}={name}" for role, name in attempt.subjects.items())
        for section, step, row in form.placed_rows:
            result = row.result
            counts = bool(case and case.relies_on(attempt.id, section.id, row.check))
            yield (
                *(attempt.id, attempt.scenario, subjects, attempt.simulated, counts, section.id, step.number),
                *(step.action, row.check, row.row, row.discipline, row.text, row.expected, result.verdict),
                *(result.observed, result.unit, *(result.delay or (None, None)), result.reason, result.source),
                *(result.by, row.at and row.at.isoformat(), attempt.tester),
                *("\n".join(note.text for note in row.notes), form.remark, result.with_step),
                *((result.carried.attempt, result.carried.at.isoformat()) if result.carried else ("", "")),
                attempt.round,
                *((sheet.medium.value, sheet.by, sheet.at.isoformat()) if sheet else ("", "", "")),
            )


def _tables(report: Report, lang: Lang) -> Iterator[Sequence[object]]:
    """Without the room for signatures. A form that is one table gives that table alone."""
    for number, sheet in enumerate(report.sheets()):
        grids = [grid for grid in sheet.grids if not _is_for_signing(grid)]
        if number:
            yield ()
        if number or len(grids) != 1 or len(grids[0].head) > 1:
            yield (sheet.title,)
        for grid in grids:
            if grid.title:
                yield (grid.title,)
            yield from flat(grid, lang, repeat=True)
        if sheet.stamp:
            yield (sheet.stamp,)


def _is_for_signing(grid: Grid) -> bool:
    return any(each and each.style == "signature" and each.text for line in grid.body[-1:] for each in line)

"""What follows the table of a procedure form: the readings behind each NOK, the notes and the photos."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from faoctl.record.attachments import Note
from faoctl.reports.findings import Findings
from faoctl.reports.forms import Form, Row
from faoctl.reports.layout import Grid, GridRow, Paragraph, beside, cell, heads, spaced
from faoctl.reports.sheets.parts import labelled
from faoctl.reports.words import listed, time_text
from faoctl.results.checks import CheckResult
from faoctl.results.entries import StoredFile
from faoctl.spec.target import Target
from faoctl.text import EMPTY, Text

_AT_EACH_END = 6


def evidence(form: Form, findings: Findings) -> Iterator[Grid | Paragraph]:
    doubted = [row for row in form.rows if row.needs_evidence and row.result.samples]
    body: list[GridRow] = []
    for row in doubted:
        body += beside([cell(spaced(row.mark, _named(row)))], list(_readings(row.result, findings)))
    if doubted:
        head = heads(
            (
                Text("Check", "检查项"),
                Text("Point", "测点"),
                Text("Readings, timed from the action", "读数（自操作起计时）"),
            )
        )
        yield Grid([head], body, (25, 30, 45), Text("Evidence", "证据"))
    for row in form.rows:
        yield from _notes(row.notes, _named(row))
    yield from (Paragraph(findings.plain(warning), "warning") for warning in form.warnings)
    yield from _notes(form.notes, EMPTY)
    yield from map(_file, form.files)


def _readings(result: CheckResult, findings: Findings) -> Iterator[GridRow]:
    """A line for each point. Of many readings, the first and the last."""
    by_point: dict[Target, dict[Text, None]] = {}
    for sample in result.samples:
        moment = " – ".join(dict.fromkeys(f"{each:+.3f}" for each in (sample.earliest, sample.latest)))
        line = sample.origin.partition(" sha256:")[0]  # the log is listed below with its digest
        value = spaced(findings.value(sample, result.unit), line and f"[{line}]")
        by_point.setdefault(sample.target, {})[labelled(Text.of(f"{moment} s"), value)] = None
    for target, readings in by_point.items():
        shown = list(readings)
        if len(shown) > 2 * _AT_EACH_END:
            shown[_AT_EACH_END:-_AT_EACH_END] = [Text.of("…")]
        yield [cell(findings.point(target)), cell(Text.join(shown))]


def _named(row: Row) -> Text:
    return spaced(row.row and Text("row {n}:", "第 {n} 行").format(n=row.row), row.text)


def _notes(notes: Iterable[Note], about: Text) -> Iterator[Paragraph]:
    for note in notes:
        said = listed((time_text(note.at), note.by, about))
        yield Paragraph(labelled(said, note.text) if note.text else said)
        yield from map(_file, note.files)


def _file(file: StoredFile) -> Paragraph:
    text = Text("{name} · digest {digest}", "{name} · 摘要 {digest}").format(name=file.name, digest=file.digest[:8])
    return Paragraph(text, "small", file)

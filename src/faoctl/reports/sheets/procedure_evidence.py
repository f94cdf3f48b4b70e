"""What follows the table of a procedure form: the readings behind each NOK, the notes and the photos."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from faoctl.record.attachments import Note
from faoctl.reports.findings import Findings
from faoctl.reports.forms import Form, Row
from faoctl.reports.layout import Grid, GridRow, Paragraph, beside, cell, heads, spaced
from faoctl.reports.sheets.parts import labelled
from faoctl.reports.words import listed, time_text
from faoctl.results.entries import StoredFile
from faoctl.text import EMPTY, Text


def evidence(form: Form, findings: Findings) -> Iterator[Grid | Paragraph]:
    doubted = [row for row in form.rows if row.needs_evidence and row.result.samples]
    body: list[GridRow] = []
    for row in doubted:
        samples = [[cell(value) for value in sample] for sample in row.samples_in(findings.sample).rows]
        body += beside([cell(spaced(row.mark, _named(row)))], samples)
    if doubted:
        head = heads((Text("Check", "检查项"), *doubted[0].samples.headers))
        yield Grid([head], body, (29, 31, 16, 24), Text("Evidence", "证据"))
    for row in form.rows:
        yield from _notes(row.notes, _named(row))
    yield from (Paragraph(findings.plain(warning), "warning") for warning in form.warnings)
    yield from _notes(form.notes, EMPTY)
    yield from map(_file, form.files)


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

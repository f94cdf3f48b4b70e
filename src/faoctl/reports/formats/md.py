"""Markdown, with tables as GitHub and most editors show them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import BinaryIO

from faoctl.record.attachments import Note
from faoctl.reports.forms import HEADERS, Form, Row
from faoctl.reports.model import TITLE, Report
from faoctl.reports.words import SIMULATED, Bad, listed, time_text
from faoctl.text import Lang, Text

SUFFIX = ".md"

# An underscore inside a word, as in a point's name, starts no emphasis.
_MARKUP = re.compile(r"[\\`*\[\]|~$]|(?<![^\W_])_|_(?![^\W_])")


def write(report: Report, stream: BinaryIO, lang: Lang) -> None:
    for block in _Writer(lang).report(report):
        stream.write(f"{block}\n\n".encode("utf-8", "backslashreplace"))


class _Writer:
    def __init__(self, lang: Lang) -> None:
        self._lang = lang

    def report(self, report: Report) -> Iterator[str]:
        yield f"# {self._say(report.overview.site.name)} · {self._say(TITLE)}"
        yield self._say(listed((time_text(report.made), report.selection.text)))
        if report.overview.simulated:
            yield f"> **{self._say(SIMULATED)}**"
        for problem in report.overview.problems:
            yield f"> {self._say(problem.say(self._lang))}"
        yield self._table([label for label, _, _ in report.figures], [[self._say(n) for _, n, _ in report.figures]])
        for listing in report.listings:
            yield f"## {self._say(listing.title)}"
            yield self._table(listing.headers, ([self._say(cell) for cell in row] for row in listing.rows))
        for form in report.forms():
            yield from self._form(form)

    def _form(self, form: Form) -> Iterator[str]:
        yield f"## {self._say(form.attempt.scenario)} {self._say(form.attempt.title)} · {self._say(form.mark)}"
        if form.remark:
            yield f"> **{self._say(form.remark)}**"
        yield self._table([label for label, _ in form.particulars], [[self._say(each) for _, each in form.particulars]])
        for section in form.sections:
            if section.id != "main":
                yield f"### {self._say(section.title or section.id)}"
            rows = []
            for step in section.steps:
                cells = [self._cells(row) for row in step.rows] or [[""] * 4]
                rows += [
                    [str(step.number), self._say(step.action), *cells[0]],
                    *(["", "", *each] for each in cells[1:]),
                ]
            yield self._table(HEADERS, rows)
        for row in form.rows:
            if row.needs_evidence:
                yield f"#### {self._say(row.mark)} · {self._say(row.check)} · {self._say(row.text)}"
                yield from (self._say(each) for each in [Text.join(filter(None, (row.expected, row.finding)))] if each)
                if samples := row.samples.rows:
                    yield self._table(row.samples.headers, ([self._say(cell) for cell in each] for each in samples))
                yield from map(self._note, row.notes)
        yield from (f"> {self._say(warning)}" for warning in form.warnings)
        yield from map(self._note, form.notes)
        yield from (f"- {self._say(file.name)} (SHA-256 {file.digest[:16]})" for file in form.files)

    def _cells(self, row: Row) -> list[str]:
        expected, result = (row.text, row.expected), (row.mark, row.finding)
        lines = ["<br>".join(self._say(part) for part in parts if part) for parts in (expected, result)]
        return [self._say(row.discipline_name), *lines, self._say(row.judge)]

    def _note(self, note: Note) -> str:
        return f"- {self._say(listed((time_text(note.at), note.by, note.text, *(file.name for file in note.files))))}"

    def _table(self, headers: Sequence[Text], rows: Iterable[Sequence[str]]) -> str:
        lines = [[self._say(header) for header in headers], ["---"] * len(headers), *rows]
        return "\n".join(f"| {' | '.join(line)} |" for line in lines)

    def _say(self, value: object) -> str:
        """As text, whatever it holds."""
        plain = Text.of(value).say(self._lang).strip()
        plain = plain.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        plain = "<br>".join(_MARKUP.sub(r"\\\g<0>", plain).splitlines())
        plain = re.sub(r"^(#|[-+] )", r"\\\1", plain)
        return f"**{plain}**" if isinstance(value, Bad) else plain

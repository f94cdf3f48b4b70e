"""The procedure form of annex B, filled in from an attempt or blank."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

from faoctl.record.attachments import Note
from faoctl.record.versions import site_id
from faoctl.reports.extract import Extract
from faoctl.reports.forms import Form, Row
from faoctl.reports.layout import Cell, Cites, Grid, GridRow, Paragraph, Sheet, beside, cell, heads, spaced, wide
from faoctl.reports.listings import ATTEMPT, DISCIPLINE, RESULT, STATE, TESTER
from faoctl.reports.sheets.parts import BOXES, DOT, deviation_grids, labelled, signatures
from faoctl.reports.words import (
    SIMULATED,
    SIMULATED_MARK,
    listed,
    logs_text,
    named_roles,
    site_text,
    state_text,
    time_text,
)
from faoctl.results.attempts import Attempt
from faoctl.results.checks import Verdict
from faoctl.results.entries import StoredFile
from faoctl.results.wording import subjects_text, value_text, versions_text
from faoctl.spec.model import Call, Check, Scenario, Section, discipline_name
from faoctl.text import EMPTY, Text

_HEADERS = (
    Text("Step", "步骤"),
    Text("Action", "操作"),
    DISCIPLINE,
    Text("Expected result", "期望结果"),
    RESULT,
    Text("Finding", "实测记录"),
    TESTER,
)
_WIDTHS = (5.5, 14, 10.5, 32, 12, 14, 12)
_NAMED_VALUE = re.compile(r"[a-z_0-9]+\.[a-z_0-9]+(?:\([^()]*\))?=(true\b|false\b|)")
_TRUTH = {"true": value_text(True, ""), "false": value_text(False, ""), "": EMPTY}
_LINE_END = Text.of("\n")


def sheets(found: Extract, attempts: Iterable[Attempt] | None = None) -> Iterator[Sheet]:
    return (_sheet(found, form) for form in found.forms(attempts))


def _sheet(found: Extract, form: Form) -> Sheet:
    attempt = form.attempt
    day = time_text(attempt.started)[:11]
    body: list[GridRow] = []
    for section in form.sections:
        body += _section_line(section.id, section.title)
        for step in section.steps:
            body += _step(step.number, cell(step.action), [(row.discipline, _filled(row, day)) for row in step.rows])
    facts = (
        (ATTEMPT, attempt.id[:8]),
        (STATE, listed((state_text(attempt.state), attempt.reason))),
        (TESTER, attempt.tester),
        (Text("Work permit", "作业令"), attempt.permit),
        (Text("Baseline", "软件基线"), versions_text(attempt.baseline)),
        (Text("Judged from", "判定依据"), logs_text(attempt.logs)),
    )
    about = Text.join(labelled(label, value) for label, value in facts if value)
    verdict = cell(form.mark)._replace(text=labelled(Text("Verdict", "结论"), form.mark))
    digest = spaced(Text("Digest", "摘要"), attempt.digest)
    body.append([*wide(cell(about, digest), 4), *wide(verdict, 3)])
    subjects = _subjects_line(attempt.subjects, attempt.kinds, time_text(attempt.started, seconds=True))
    blocks: list[Grid | Paragraph] = (
        [] if form.remark in (EMPTY, SIMULATED_MARK) else [Paragraph(form.remark, "warning")]
    )
    blocks += [Grid([subjects, heads(_HEADERS)], body, _WIDTHS), *deviation_grids(form.deviations), *_evidence(form)]
    blocks.append(signatures(found.sign_offs_over(attempt)))
    site = site_text(attempt.site or site_id(found.overview.site))
    return Sheet(
        spaced(attempt.scenario, *attempt.subjects.values()),
        spaced(attempt.scenario, attempt.title),
        blocks,
        Text.join(filter(None, (site, _source(form.source))), DOT),
        SIMULATED if attempt.simulated else EMPTY,
        cites=Cites(
            attempt.scenario,
            found.item_of(attempt.scenario),
            "-".join(attempt.subjects.values()),
            attempt.id[:8],
            day.strip().replace("-", ""),
        ),
    )


def blank_sheet(scenario: Scenario) -> Sheet:
    """On paper nothing prepares, checks or undoes for the tester, so the form says all of that too."""
    body: list[GridRow] = []
    for section in scenario.sections:
        body += _section_line(section.id, section.title)
        if section.setup or section.requires:
            setup = cell(Text("Prepare", "准备"), Text.join((each.text for each in section.setup), _LINE_END))
            body += _step("–", setup, [_blank(check) for check in section.requires])
        for step in section.steps:
            doing = Text.join((each.text for each in step.do if each.text != step.action), _LINE_END)
            body += _step(step.number, cell(step.action, doing), [_blank(check) for check in step.checks])
        if undos := _undos(section):
            lines = [(name, [cell(text), cell("□", style="centre"), cell(), cell()]) for text, name in undos.items()]
            body += _step("–", cell(Text("Make sure that all is undone", "确认全部恢复")), lines)
    body = [[each and _with_roles(each, scenario) for each in line] for line in body]
    subjects = {role: subject.id for role, subject in scenario.subjects.items()}
    subjects = subjects or {role.name: "________" for role in scenario.roles}
    first = _subjects_line(subjects, {role.name: role.kind for role in scenario.roles}, "")
    blocks: list[Grid | Paragraph] = [Paragraph(scenario.note)] if scenario.note else []
    blocks += [Grid([first, heads(_HEADERS)], body, _WIDTHS), signatures()]
    return Sheet(
        Text.of(scenario.id),
        spaced(scenario.id, scenario.title),
        blocks,
        _source(scenario.source),
        cites=Cites(scenario.id),
    )


def _with_roles(each: Cell, scenario: Scenario) -> Cell:
    return each._replace(text=named_roles(each.text, scenario), detail=named_roles(each.detail, scenario))


def _source(source: Mapping[str, str]) -> Text:
    return spaced(*(source.get(key) for key in ("standard", "table", "case")))


def _subjects_line(subjects: Mapping[str, str], kinds: Mapping[str, str], when: str) -> GridRow:
    trains = ", ".join(name for role, name in subjects.items() if kinds[role] == "train")
    places = subjects_text({role: name for role, name in subjects.items() if kinds[role] != "train"})
    return [
        *wide(cell(labelled(Text("Train", "测试列车"), trains)), 3),
        cell(labelled(Text("Place", "测试区域"), places)),
        *wide(cell(labelled(Text("Time", "测试时间"), when)), 3),
    ]


def _section_line(name: str, title: Text) -> list[GridRow]:
    return [] if name == "main" else [wide(cell(title or name, style="band"), len(_HEADERS))]


def _step(number: object, action: Cell, checks: Sequence[tuple[str, GridRow]]) -> list[GridRow]:
    """`checks` holds each one's discipline and its other cells."""
    lines: list[GridRow] = []
    for discipline, same in groupby(checks, key=lambda each: each[0]):
        lines += beside([cell(discipline_name(discipline))], [line for _, line in same])
    return beside([cell(number, style="centre"), action], lines or [[cell()] * 5])


def _filled(row: Row, day: str) -> GridRow:
    """Its time has a date unless that is the `day` in the heading."""
    at = time_text(row.at, seconds=True).removeprefix(day) if row.at and row.judge else ""
    return [cell(row.text, _beyond(row.text, row.expected)), cell(row.mark), cell(_finding(row)), cell(row.judge, at)]


def _finding(row: Row) -> Text:
    """Of several points that all agreed, the values alone: the expected result beside it names them."""
    result = row.result
    if result.verdict is not Verdict.OK or result.by or len({sample.target for sample in result.samples}) < 2:
        return row.finding
    return Text(
        _NAMED_VALUE.sub(lambda match: _TRUTH[match[1]].en, row.finding.en),
        _NAMED_VALUE.sub(lambda match: _TRUTH[match[1]].zh, row.finding.zh),
    )


def _blank(check: Check) -> tuple[str, GridRow]:
    expected = cell(check.text, _beyond(check.text, check.expected))
    return check.discipline, [expected, cell(BOXES, style="centre"), cell(), cell()]


def _beyond(text: Text, expected: Text) -> Text:
    return EMPTY if expected == text else expected


def _undos(section: Section) -> dict[Text, str]:
    """Last first, each with its discipline; without those that a later step gives anyway."""
    owed: dict[Text, str] = {}
    for action in (*section.setup, *(action for step in section.steps for action in step.do)):
        if isinstance(action, Call):
            owed.pop(action.text, None)
            if action.undo:
                owed[action.undo.text] = action.undo.command.discipline
    return dict(reversed(owed.items()))


def _evidence(form: Form) -> Iterator[Grid | Paragraph]:
    doubted = [row for row in form.rows if row.needs_evidence and row.result.samples]
    body: list[GridRow] = []
    for row in doubted:
        samples = [[cell(value) for value in sample] for sample in row.samples.rows]
        body += beside([cell(spaced(row.mark, row.text), row.check)], samples)
    if doubted:
        head = heads((Text("Check", "检查项"), *doubted[0].samples.headers))
        yield Grid([head], body, (31, 31, 12, 26), Text("Evidence", "证据"))
    for row in form.rows:
        yield from _notes(row.notes, row.text)
    yield from (Paragraph(warning, "warning") for warning in form.warnings)
    yield from _notes(form.notes, EMPTY)
    yield from map(_file, form.files)


def _notes(notes: Iterable[Note], about: Text) -> Iterator[Paragraph]:
    for note in notes:
        yield Paragraph(labelled(listed((time_text(note.at), note.by, about)), note.text))
        yield from map(_file, note.files)


def _file(file: StoredFile) -> Paragraph:
    return Paragraph(Text.of(f"{file.name} · SHA-256 {file.digest[:16]}"), "small", file)

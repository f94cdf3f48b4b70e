"""The procedure form of annex B, filled in from an attempt or blank."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from faoctl.record.versions import site_id
from faoctl.reports.boxes import Box, boxes_of, limits_text
from faoctl.reports.extract import Extract
from faoctl.reports.findings import Findings
from faoctl.reports.forms import Form
from faoctl.reports.layout import Cell, Cites, Grid, GridRow, Paragraph, Sheet, cell, spaced, wide
from faoctl.reports.listings import ATTEMPT, STATE, TESTER
from faoctl.reports.phrases import folded
from faoctl.reports.sheets.parts import BOXES, DOT, assumed_warning, deviation_grids, labelled, signatures
from faoctl.reports.sheets.procedure_evidence import evidence
from faoctl.reports.sheets.procedure_results import Answers, legend
from faoctl.reports.sheets.procedure_table import COLUMNS, SectionText, out_of_order, procedure_table
from faoctl.reports.sheets.punch import open_defects_of
from faoctl.reports.witnessing import witness_grids
from faoctl.reports.words import (
    SIMULATED,
    SIMULATED_MARK,
    listed,
    logs_text,
    site_text,
    source_text,
    state_text,
    time_text,
)
from faoctl.results.attempts import Attempt
from faoctl.results.wording import subjects_text, versions_text
from faoctl.spec.adapters import read_params
from faoctl.spec.model import Call, Scenario, Section
from faoctl.spec.naming import role_text
from faoctl.spec.project import Project
from faoctl.spec.snapshot import scenario_snapshot
from faoctl.spec.target import Subject
from faoctl.text import EMPTY, Text

_KEY = re.compile(r"`[a-z0-9_]+`|[a-z0-9]+(?:_[a-z0-9]+)+")
_QUOTED = Text("'{text}'", "“{text}”")
_MAKE_SURE = Text("Make sure: {that}", "确认：{that}")
_BY_STEP = Text(
    "The rows are in the order of the standard's table. Work in the order of the step numbers.",
    "各行按标准表格的顺序排列，测试时请按步骤号的顺序进行。",
)


def sheets(found: Extract, attempts: Iterable[Attempt] | None = None) -> Iterator[Sheet]:
    return (_sheet(found, form) for form in found.forms(attempts))


def _sheet(found: Extract, form: Form) -> Sheet:
    attempt, findings = form.attempt, Findings(found.record.project, form.snapshot)
    started = time_text(attempt.started)
    taken = {row.check for row in form.rows}
    boxes = [
        box
        for box in boxes_of(form.snapshot)
        if box.section in attempt.sections or any(check["id"] in taken for check in box.checks)
    ]
    sections = {each["id"]: SectionText(_title(each["id"], each["title"])) for each in form.snapshot["sections"]}
    heading = _heading(attempt.subjects, attempt.kinds, started)
    table = procedure_table(heading, boxes, sections, Answers(form, findings), _foot(form, findings))
    used = (Subject(attempt.kinds[role], name) for role, name in attempt.subjects.items())
    assumed = assumed_warning([each for each in used if each in found.overview.site.assumed])
    blocks: list[Grid | Paragraph] = [*_above(form), *open_defects_of(found, attempt), *assumed, table, *legend(form)]
    blocks += [*deviation_grids(found, form.deviations), *evidence(form, findings)]
    blocks += [*witness_grids(form.witnesses), signatures(found.sign_offs_over(attempt))]
    site = site_text(attempt.site or site_id(found.overview.site))
    subjects, day = "-".join(attempt.subjects.values()), started[:10].replace("-", "")
    return Sheet(
        spaced(attempt.scenario, *attempt.subjects.values()),
        spaced(attempt.scenario, attempt.title),
        blocks,
        Text.join(filter(None, (site, source_text(form.source))), DOT),
        SIMULATED if attempt.simulated else EMPTY,
        cites=Cites(attempt.scenario, found.item_of(attempt.scenario), subjects, attempt.id[:8], day),
    )


def _above(form: Form) -> Iterator[Paragraph]:
    """What a signer must know before reading the table."""
    if form.remark not in (EMPTY, SIMULATED_MARK):
        yield Paragraph(form.remark, "warning")


def _facts(form: Form, findings: Findings) -> list[tuple[Text, Text | str]]:
    """For the foot of the table. One without a value is left out."""
    attempt = form.attempt
    return [
        (ATTEMPT, attempt.id[:8]),
        (Text("Round", "轮次编号"), attempt.round[:8]),
        (STATE, listed((state_text(attempt.state), findings.plain(attempt.reason)))),
        (TESTER, attempt.tester),
        (Text("Work permit", "作业令"), attempt.permit),
        (Text("Baseline", "软件基线"), versions_text(attempt.baseline)),
        (Text("Judged from", "判定依据"), logs_text(attempt.logs)),
        (Text("Digest", "摘要"), attempt.digest[:12]),
    ]


def _foot(form: Form, findings: Findings) -> list[GridRow]:
    about = Text.join(labelled(label, value) for label, value in _facts(form, findings) if value)
    verdict = cell(form.mark)._replace(text=labelled(Text("Verdict", "结论"), form.mark))
    return [[*wide(cell(about), COLUMNS - 2), *wide(verdict, 2)]]


def blank_sheet(project: Project, scenario: Scenario) -> Sheet:
    """On paper nothing prepares, checks or undoes for the tester, so the form says all of that too."""
    snapshot = scenario_snapshot(scenario)
    boxes, sections = boxes_of(snapshot), {}
    for section, node in zip(scenario.sections, snapshot["sections"], strict=True):
        required = [(Text.of(check["text"]), limits_text(check)) for check in node["requires"]]
        ready = [*(each.text for each in section.setup), *(_MAKE_SURE.format(that=folded([each])) for each in required)]
        before = _to_tick(Text("Prepare", "准备"), ready)
        after = _to_tick(Text("Make sure that all is undone", "确认全部恢复"), _undos(section))
        sections[section.id] = SectionText(_title(section.id, section.title), before, after)
    subjects = scenario.subject_ids
    subjects = subjects or {role.name: "________" for role in scenario.roles}
    heading = _heading(subjects, {role.name: role.kind for role in scenario.roles}, "")
    verdict = cell(labelled(Text("Verdict", "结论"), BOXES), style="centre")
    foot = [[*wide(cell(labelled(Text("Work permit", "作业令"), "")), COLUMNS - 2), *wide(verdict, 2)]]
    empty = (cell(BOXES, style="centre"), cell())
    table = procedure_table(heading, boxes, sections, lambda box: (_to_find(box), *empty), foot, commands=True)
    note = _note(project, scenario)
    notes = [Paragraph(text, "small") for text in (note, _BY_STEP if out_of_order(boxes) else EMPTY) if text]
    title, cites = (
        spaced(scenario.id, scenario.title),
        Cites(scenario.id, subjects="-".join(each.id for each in scenario.subjects.values())),
    )
    return Sheet(Text.of(scenario.id), title, [*notes, table, signatures()], source_text(scenario.source), cites=cites)


def _note(project: Project, scenario: Scenario) -> Text:
    """With texts in place of the keys that it names for whoever edits site.yaml."""
    params = {**project.adapters.params, **{each.name: each for each in read_params(project.source(scenario.id)[0])}}
    texts = {
        name: _QUOTED.format(text=params[name].text) for name in params if name in scenario.note.en + scenario.note.zh
    }
    texts |= {role.name: role_text(role.name, role.kind) for role in scenario.roles}
    texts["not_applicable"] = Text("the list of what does not apply", "不适用清单")

    def worded(language: int) -> str:
        return _KEY.sub(lambda key: texts.get(key[0].strip("`"), Text.of(key[0]))[language], scenario.note[language])

    return Text(worded(0), worded(1))


def _to_find(box: Box) -> Cell:
    """With room for each measured value, without which the row cannot be typed in as OK."""
    units = (check["measure"]["unit"] for check in box.checks if check["measure"])
    return cell(box.expected, Text.join(spaced(Text("Value:", "实测值："), "________", unit) for unit in units))


def _title(name: str, title: object) -> Text:
    return EMPTY if name == "main" else Text.of(title) or Text.of(name)


def _heading(subjects: Mapping[str, str], kinds: Mapping[str, str], when: str) -> GridRow:
    trains = {role: name for role, name in subjects.items() if kinds[role] == "train"}
    places = subjects_text({role: name for role, name in subjects.items() if role not in trains})
    return [
        *wide(
            cell(
                labelled(
                    Text("Train", "测试列车"), subjects_text(trains) if len(trains) > 1 else listed(trains.values())
                )
            ),
            2,
        ),
        *wide(cell(labelled(Text("Place", "测试区域"), places)), 3),
        *wide(cell(labelled(Text("Time", "时间"), when)), 2),
    ]


def _to_tick(label: Text, texts: Sequence[Text]) -> list[GridRow]:
    boxes = Text.join((spaced("□", text) for text in texts), Text("   ", "　"))
    return [wide(cell(labelled(label, boxes)), COLUMNS)] if texts else []


def _undos(section: Section) -> list[Text]:
    """Last first, and without those that a later step gives anyway."""
    owed: dict[Text, None] = {}
    for action in (*section.setup, *(action for step in section.steps for action in step.do)):
        if isinstance(action, Call):
            owed.pop(action.text, None)
            if action.undo:
                owed[action.undo.text] = None
    return list(reversed(owed))

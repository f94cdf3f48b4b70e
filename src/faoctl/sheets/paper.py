"""A paper form that is typed in afterwards, box by box, with its scan."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

from faoctl.engine.by_step import Entry, check_key
from faoctl.engine.prompts import SETUP
from faoctl.engine.protocols import PromptKind
from faoctl.errors import InputError, Problems
from faoctl.record import Record
from faoctl.record.attachments import notes
from faoctl.record.facts import required
from faoctl.results.attempts import digest_of
from faoctl.results.entries import Medium
from faoctl.results.wording import subjects_text
from faoctl.running.attempts import Order
from faoctl.sheets import places
from faoctl.sheets.handing_in import CLOCK_SLACK, Landing, hand_in
from faoctl.sheets.issuing import now, prepare
from faoctl.sheets.marked_page import BLANK, Said, check_prepared, marked_page, touched
from faoctl.sheets.marks import Mark
from faoctl.sheets.model import Filled, Page, Remark, Sheet, keyed_rows
from faoctl.sheets.places import Box
from faoctl.spec.model import Check
from faoctl.spec.project import Project
from faoctl.text import EMPTY, Text

_SAME_NIGHT = timedelta(hours=24)  # so that a slip of the date at midnight is noticed too
_TYPED_BEFORE = Text(
    "A paper form for {subjects}, tested at {at}, was typed in by {by} already (attempt {id}). Nothing was taken from "
    "this one. If it is another form, or corrects that one, tick that on the page or give --another.",
    "{subjects} 在 {at} 测试的纸质记录已由 {by} 补录（测试编号 {id}），本次内容均未录入。"
    "如确为另一张记录表或对上次的更正，请在页面上勾选相应选项（命令行加 --another）后重新提交。",
)
_SAME_SCAN = Text(
    "This scan was typed in for {subjects} by {by} already, as tested at {at} (attempt {id}). Nothing was taken from "
    "this one. A correction keeps that date and time, and a retest needs the scan of its own form.",
    "该扫描件已由 {by} 补录为 {subjects} 在 {at} 的测试（测试编号 {id}），本次内容均未录入。"
    "更正请沿用该日期和时间；复测请附上复测记录表的扫描件。",
)


@dataclass(frozen=True)
class TypedPage:
    """One case, as the typist has copied it."""

    boxes: Mapping[str, Said] = field(default_factory=dict)  # by a box's name
    values: Mapping[str, str] = field(default_factory=dict)  # by check id
    put_back: frozenset[str] = frozenset()  # the keys of the undos that the form confirms
    note: str = ""  # a traversal form has one for a whole line
    failed: frozenset[str] = frozenset()  # ids; the checks that the NOK of their box is about, if the form tells


@dataclass(frozen=True)
class TypedForm:
    """All that the typist has given."""

    tester: str
    permit: str
    at: datetime
    pages: Mapping[int, TypedPage]
    prepared: Mapping[str, bool]  # by section, whether its setup and preconditions are confirmed
    scans: Sequence[tuple[str, bytes]]
    another: bool = False  # not the form that was typed in before for the same case and night


def is_round(project: Project, scenario: str, subjects: Mapping[str, str]) -> bool:
    return project.scenario(project.scenario_id(scenario)).is_round_on(subjects)


def paper_sheet(record: Record, scenario: str, subjects: Mapping[str, str]) -> Sheet:
    """As `report --blank` prints it."""
    as_round = is_round(record.project, scenario, subjects)
    return prepare(record, Order(scenario, subjects), Medium.PAPER, as_round=as_round, by_hand=True)


def paper_boxes(page: Page) -> list[Box]:
    return places.boxes_of(places.rows_of(entry for entry in page.entries if entry.parts[0].step))


def paper_values(page: Page) -> list[Check]:
    return [check for _, check in places.rows_of(page.entries) if check.measure]


def type_in(record: Record, sheet: Sheet, typed: TypedForm, *, by: str) -> tuple[Sheet, Landing]:
    """Safe to repeat: the sheet that is returned has an id that follows from what was typed."""
    required(typed.tester, Text("the tester's name", "测试员姓名"))
    if not typed.scans or not all(content for _, content in typed.scans):
        raise InputError(Text("Add a scan or photos of the paper form.", "请附上纸质记录的扫描件或照片。"))
    if typed.at > now() + CLOCK_SLACK:
        raise InputError(Text("{at} is still to come.", "{at} 尚未到来。").format(at=f"{typed.at:%Y-%m-%d %H:%M}"))
    filled = _filled(sheet, typed)
    keys = {index: sheet.pages[index].key for index in filled.pages}
    answers = [[keys.get(n), repr(page.answers)] for n, page in (*filled.pages.items(), (-1, filled.setup))]
    sheet = replace(sheet, id=digest_of([repr(sheet.heading.site), typed.tester.strip(), answers])[:32])
    _refuse_if_typed(record, sheet, set(keys.values()), typed)
    return sheet, hand_in(record, sheet, replace(filled, sheet=sheet.id), by=by)


def _refuse_if_typed(record: Record, sheet: Sheet, cases: set[str], typed: TypedForm) -> None:
    """Typed again with a later time, a form would be its own retest and close its own NOKs."""
    own = [each for each in record.attempts(scenario=sheet.heading.scenario) if each.case_key in cases]
    if any(each.sheet and each.sheet.id == sheet.id for each in own):
        return
    scans: dict[str, set[str]] = {}
    for note in notes(record) if own else ():
        scans.setdefault(note.attempt, set()).update(file.digest for file in note.files)
    digests = {hashlib.sha256(content).hexdigest() for _, content in typed.scans}
    for each in own:
        if not (each.on_this_site and each.sheet and each.sheet.medium is Medium.PAPER):
            continue
        same_scan = digests <= scans.get(each.id, set())
        values = {"at": f"{each.started.astimezone():%Y-%m-%d %H:%M}", "by": each.sheet.by, "id": each.id[:8]}
        subjects = subjects_text(each.subjects) or each.scenario
        if not typed.another and (same_scan or abs(each.started - typed.at) <= _SAME_NIGHT):
            raise InputError(_TYPED_BEFORE.format(subjects=subjects, **values))
        if same_scan and typed.at > each.started:
            raise InputError(_SAME_SCAN.format(subjects=subjects, **values))


def _filled(sheet: Sheet, typed: TypedForm) -> Filled:
    found, pages, setup = Problems(), {}, dict[str, Said]()
    for index, copied in sorted(typed.pages.items()):
        page = sheet.pages[index]
        said = dict(_rows(page, copied, places.subject_text(page) if sheet.round else EMPTY))
        begun = [entry for entry in page.entries if entry.parts[0].step and touched(entry, said)]
        if not begun:
            continue
        sections = {entry.section for entry in begun}
        entries = [entry for entry in page.entries if entry.section in sections]
        said |= dict(_setups(page, entries, typed.prepared, said))
        check_prepared(entries, said, found)
        said |= dict(_steps(entries, said))
        undos = [key for key in page.undos if any(key.startswith(f"{name}/undo/") for name in sections)]
        said |= {key: replace(BLANK, mark=Mark.OK if key in copied.put_back else Mark.NOK) for key in undos}
        shared = {key for entry in sheet.setup for key in (entry.key, *dict(keyed_rows(entry)))}
        setup = setup or {key: each for key, each in said.items() if key in shared}
        own = {key: each for key, each in said.items() if key not in shared}
        pages[index] = marked_page(entries[len(sheet.setup) :], undos, own, typed.at, found)
    first = marked_page(sheet.setup, (), setup, typed.at, found)
    found.raise_any()
    if not pages:
        raise InputError(Text("No box is marked.", "尚未填写任何一格。"))
    names = [name for name, _ in typed.scans]
    files = {f"{n}-{name}" if names.count(name) > 1 else name: data for n, (name, data) in enumerate(typed.scans, 1)}
    first.remarks.append(Remark("", now(), files=tuple(files)))
    return Filled(sheet.id, pages, first, typed.tester, typed.permit, files)


def _rows(page: Page, copied: TypedPage, subject: Text) -> Iterator[tuple[str, Said]]:
    """A box's mark goes to each of its checks. If a NOK is known to be about some, the others have no result."""
    label = Text("column {n}", "第 {n} 列") if page.case.routine else Text("row {n}", "第 {n} 行")
    boxes = {box.name: copied.boxes[box.name] for box in paper_boxes(page) if copied.boxes.get(box.name)}
    unusual = [name for name, each in boxes.items() if each.mark in (Mark.NOK, Mark.NA)]
    for name in (unusual or list(boxes)[:1] or [paper_boxes(page)[0].name]) if copied.note else ():
        boxes[name] = replace(boxes.get(name, BLANK), note=copied.note)
    for box in paper_boxes(page):
        place = Text.join(filter(None, (subject, label.format(n=box.number) if box.number else box.text)))
        said, ids = boxes.get(box.name, BLANK), {check.id for check in box.checks.values()}
        unknown = ids - copied.failed if said.mark is Mark.NOK and ids & copied.failed else ()
        for key, check in box.checks.items():
            own = replace(BLANK, mark=Mark.SKIPPED) if check.id in unknown else said
            yield key, replace(own, place=place, value=copied.values.get(check.id, ""))
    for key, check in places.rows_of(entry for entry in page.entries if not entry.parts[0].step):
        if check.measure:
            yield key, Said(check.text, value=copied.values.get(check.id, ""))


def _setups(
    page: Page, entries: Sequence[Entry], prepared: Mapping[str, bool], said: Mapping[str, Said]
) -> Iterator[tuple[str, Said]]:
    titles = {section.id: section.title or SETUP for section in page.case.sections}
    marks = {section: Mark.OK if ticked else Mark.SKIPPED for section, ticked in prepared.items()}
    for entry in entries:
        if entry.kind is PromptKind.SETUP:
            yield entry.key, Said(titles[entry.section], marks.get(entry.section))
        elif entry.kind is PromptKind.QUESTION and not entry.parts[0].step and not said[entry.key].value:
            yield entry.key, replace(said[entry.key], mark=marks.get(entry.section))


def _steps(entries: Sequence[Entry], said: Mapping[str, Said]) -> Iterator[tuple[str, Said]]:
    """Paper has no mark for a step. It was done if a box that shows its action is marked, and passes no row."""
    for section in dict.fromkeys(entry.section for entry in entries):
        own = [entry for entry in entries if entry.section == section and entry.parts[0].step]
        marked = {
            step.number: False for entry in own for part in entry.parts if (step := part.step) and step.checks
        } | {
            part.step.number: True
            for entry in own
            for part in entry.parts
            if part.step and any(said[check_key(section, row.id)] for row in part.rows)
        }
        for entry in own:
            numbers = [part.step.number for part in entry.parts if part.step]
            shown_with = [min((n for n in marked if n >= number), default=max(marked)) for number in numbers]
            if entry.kind is PromptKind.STEP and any(marked[number] for number in shown_with):
                yield entry.key, replace(BLANK, mark=Mark.DONE)
                blank = (key for key, _ in keyed_rows(entry) if not said[key])
                yield from ((key, replace(said[key], mark=Mark.SKIPPED)) for key in blank)

"""What stands in each cell of a sheet's workbook. The writer draws this, and the reader holds the file against it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import groupby

from faoctl.engine.by_step import Entry, Part, check_key
from faoctl.engine.prompts import SETUP
from faoctl.engine.protocols import PromptKind
from faoctl.results.attempts import digest_of
from faoctl.results.wording import subjects_text
from faoctl.sheets import places
from faoctl.sheets.model import Page, Sheet
from faoctl.sheets.places import LINE_END
from faoctl.spec.model import Check
from faoctl.text import EMPTY, Text

SETUP_PAGE = -1
STAMP = "faoctl-"  # before the start of the sheet's id


class Takes(StrEnum):
    """What is written into a cell."""

    STEP = "step"
    ROW = "row"
    UNDO = "undo"
    VALUE = "value"
    NOTE = "note"
    TESTER = "tester"
    PERMIT = "permit"
    DAY = "day"
    CLOCK = "clock"


@dataclass(frozen=True)
class Cell:
    """A fixed text, or with `takes` a place to write in."""

    text: Text = EMPTY  # of a place to write in: what it is for
    span: int = 1
    takes: Takes | None = None
    keys: tuple[str, ...] = ()  # of the entries, rows or undos that it answers
    needed: bool = False  # even if all goes well


@dataclass(frozen=True)
class Line:
    """One row of the worksheet."""

    cells: Sequence[Cell]
    style: str = "plain"  # or title, small, head, band, step
    page: int = SETUP_PAGE


@dataclass
class Layout:
    """A whole worksheet. Its first column, which is not among `widths`, holds each line's code."""

    sheet: Sheet
    widths: Sequence[float]
    lines: list[Line] = field(default_factory=list)

    def code(self, index: int) -> str:
        """Finds the line wherever it is moved to, and on no other sheet. No spreadsheet takes it for a number."""
        return f"r{index + 1}k{digest_of([self.sheet.id, index])[:4]}"

    def wide(self, text: Text, style: str = "plain") -> None:
        self.lines.append(Line([Cell(text, len(self.widths))], style))


_NOTE, _RESULT = Text("Reason or note", "说明"), Text("Result", "结果")
_HOW = Text(
    "Fill in the yellow cells. OK on a step says that it was done and that all its rows were seen. Mark a row only if "
    "it is NOK or NA, and give the reason. Write 'not done' for a step that was left out. A blank is never OK.",
    "请填写黄色单元格。步骤打 √ 表示已执行且其下各项均符合；个别项不合格或不适用时，在该项填 × 或“不适用”并写明原因。"
    "未执行的步骤填“未做”。空白一律不算合格。",
)
_HOW_IN_A_ROUND = Text(
    "Fill in the yellow cells. One OK says that all steps were done and all columns seen. Mark a column only if it is "
    "NOK or NA, and give the reason. Leave a line blank if it was not tested. A blank is never OK.",
    "请填写黄色单元格。每个对象打一个 √，表示各步骤已执行且各列均符合；个别列不合格或不适用时，"
    "另在该列填 × 或“不适用”并写明原因。"
    "未测的对象留空。空白一律不算合格。",
)
_ONE_NIGHT = Text(
    "This file is only for the subjects named above, and has one date: hand it in after each night, before you change "
    "the date. After midnight, write the new date.",
    "本表只适用于上述对象，且只有一个日期：每夜测完先交回，再改日期继续填写。零点以后开始的，请填新一天的日期。",
)
_BY_HAND = Text("All of it is done by hand; the site's links are not used.", "全部由人工完成，不使用现场链路。")
_AFTER_A_STOP = Text(
    "Only if you stopped or left out a step: mark what you have put back", "仅在中止或跳过步骤时填写：已恢复的打 √"
)
_ALONE = Text("Needs its own mark: ", "单独作答：")
_UNDO = Text("Put back: ", "恢复：")


def layout_of(sheet: Sheet) -> Layout:
    return _round(sheet) if sheet.round else _case(sheet)


def _top(layout: Layout, how: Text, label: int, value: int) -> None:
    """`label` and `value` are the columns that a field takes."""
    sheet, heading = layout.sheet, layout.sheet.heading
    layout.wide(Text.of("{id}  {title}").format(id=heading.scenario, title=heading.title), "title")
    subjects = places.common_subjects(sheet)
    about = (heading.site.text if heading.site else EMPTY, subjects_text(subjects), f"{STAMP}{sheet.id[:12]}")
    layout.wide(Text.join(filter(None, about), Text.of("  ·  ")), "band")
    for takes, name in (
        (Takes.TESTER, Text("Tester", "测试人员")),
        (Takes.PERMIT, Text("Work permit", "作业令")),
        (Takes.DAY, Text("Date (2027-03-01)", "测试日期（年-月-日）")),
        (Takes.CLOCK, Text("Start time (01:30)", "开始时间（时:分）")),
    ):
        layout.lines.append(Line([Cell(name, label), Cell(name, value, takes, needed=True)]))
    how = Text.join((how, _ONE_NIGHT), LINE_END)
    for text in filter(None, (how, sheet.pages[0].case.note, _BY_HAND if sheet.by_hand else EMPTY)):
        layout.wide(text, "small")


def _doing(part: Part) -> Text:
    title = part.step.action if part.step else SETUP
    actions = (Text.of("• {text}").format(text=each) for each in places.action_texts(part.actions) if each != title)
    return Text.join(filter(None, (title, *actions)), LINE_END)


def _joined(*texts: Text) -> Text:
    return Text.join(texts, EMPTY)


def _case(sheet: Sheet) -> Layout:
    layout, page = Layout(sheet, (5.5, 5.5, 9, 46, 8.5, 10, 18)), sheet.pages[0]
    _top(layout, _HOW, 3, 1)
    heads = [Text("Step", "步骤"), Text("Row", "序号"), Text("Discipline", "专业")]
    heads += [Text("Action and expected results", "操作与期望结果"), _RESULT, Text("Value", "实测值"), _NOTE]
    layout.lines.append(Line([Cell(text) for text in heads], "head"))
    titles = {section.id: section.title or Text.of(section.id) for section in page.case.sections}
    for section, entries in groupby(page.entries, lambda entry: entry.section):
        if len(titles) > 1:
            layout.wide(titles[section], "band")
        shown = 0
        for entry in entries:
            step = entry.parts[0].step
            if step and entry.kind is PromptKind.QUESTION and step.number != shown:
                layout.lines.append(Line([Cell(Text.of(step.number)), Cell(step.action, 6)], "step"))
            layout.lines += _entry_lines(entry, page)
            shown = last.number if (last := entry.parts[-1].step) else 0
    if undos := places.other_undos(page):
        layout.wide(_AFTER_A_STOP, "band")
        for text, keys in _by_text(page, undos).items():
            layout.lines.append(_marked(EMPTY, _joined(_UNDO, text), Takes.UNDO, keys, "plain"))
    return layout


def _by_text(page: Page, undos: Sequence[str]) -> dict[Text, tuple[str, ...]]:
    texts = {key: page.undos[key].text for key in undos}
    return {text: tuple(key for key in undos if texts[key] == text) for text in texts.values()}


def _marked(number: Text, text: Text, takes: Takes, keys: tuple[str, ...], style: str) -> Line:
    mark = Cell(takes=takes, keys=keys, needed=style == "step")
    return Line([Cell(number), Cell(text, 3), mark, Cell(), Cell(takes=Takes.NOTE, keys=keys)], style, 0)


def _entry_lines(entry: Entry, page: Page) -> Iterator[Line]:
    if entry.kind is PromptKind.UNDO:
        text = _joined(_UNDO, *places.action_texts(entry.actions))
        yield _marked(EMPTY, text, Takes.UNDO, (entry.key,), "step")
        return
    alone = entry.kind is PromptKind.QUESTION
    for index, part in enumerate(entry.parts):
        number = Text.of(part.step.number) if part.step else EMPTY
        if index:
            yield Line([Cell(number), Cell(_doing(part), 6)], "step")
        elif not alone:
            more = Text("\n(One mark for steps {a} to {b})", "\n（步骤 {a}～{b} 合填一格）")
            last = entry.parts[-1].step
            more = more.format(a=number, b=last.number) if last and entry.parts[1:] else EMPTY
            yield _marked(number, _joined(_doing(part), more), Takes.STEP, (entry.key,), "step")
        for check in part.rows:
            keys, text = (check_key(entry.section, check.id),), places.expected_text(check)
            cells = [Cell(), Cell(Text.of(check.row or "")), Cell(places.disciplines_text([check]))]
            cells += [Cell(_joined(_ALONE, text) if alone else text)]
            cells += [Cell(takes=Takes.ROW, keys=keys, needed=alone and not check.measure)]
            cells += [_value(check, keys), Cell(takes=Takes.NOTE, keys=keys)]
            yield Line(cells, page=0)


def _value(check: Check, keys: tuple[str, ...]) -> Cell:
    unit = places.unit_of(check)
    if unit is None:
        return Cell()
    hint = Text("Unit: {unit}", "单位：{unit}").format(unit=unit) if unit else EMPTY
    return Cell(hint, takes=Takes.VALUE, keys=keys, needed=bool(check.measure))


def _round(sheet: Sheet) -> Layout:
    first = sheet.pages[0]
    rows = [_grid_cells(sheet, page) for page in sheet.pages]
    heads = {name: cell for row in reversed(rows) for name, cell in row.items()}
    names = list(dict.fromkeys(name for row in rows for name in row))
    cars = [places.car_of(page) for page in sheet.pages]
    firsts = [Text("Subject", "对象"), *([Text("Car", "车厢")] if any(cars) else [])]
    widths = [14.0, *[5.0] * any(cars), *[max(5.5, 96 / len(names))] * len(names), 22.0]
    layout = Layout(sheet, widths)
    _top(layout, _HOW_IN_A_ROUND, len(firsts) + 1, (len(names) + 2) // 3)
    for entry in sheet.setup:
        layout.lines += _setup_lines(entry, len(widths))
    _instructions(layout, first)
    layout.lines.append(Line([Cell(text) for text in (*firsts, *(heads[name].text for name in names), _NOTE)], "head"))
    for index, (page, row) in enumerate(zip(sheet.pages, rows, strict=True)):
        named = [Cell(places.subject_text(page)), *([Cell(Text.of(cars[index]))] if any(cars) else [])]
        cells = [row.get(name, Cell(Text.of("/"))) for name in names]
        layout.lines.append(Line([*named, *cells, Cell(takes=Takes.NOTE)], page=index))
    return layout


def _setup_lines(entry: Entry, width: int) -> Iterator[Line]:
    def line(text: Text, cell: Cell, style: str) -> Line:
        return Line([Cell(text, width - 2), cell, Cell(takes=Takes.NOTE, keys=cell.keys)], style)

    alone = entry.kind is PromptKind.QUESTION
    if not alone:
        yield line(_doing(entry.parts[0]), Cell(takes=Takes.STEP, keys=(entry.key,), needed=True), "step")
    for key, check in places.rows_of([entry]):
        cell = _value(check, (key,)) if check.measure else Cell(takes=Takes.ROW, keys=(key,), needed=alone)
        yield line(places.expected_text(check), cell, "plain")


def _instructions(layout: Layout, page: Page) -> None:
    title = Text("What to do and to see, with {subject} as the example", "操作与期望结果（以{subject} 为例）")
    layout.wide(title.format(subject=places.subject_text(page)), "band")
    for entry in layout.sheet.entries(page):
        for part in entry.parts if entry.kind is not PromptKind.UNDO else ():
            doing = Text.join(places.action_texts(part.actions), Text("; ", "；"))
            name = Text.of("{n}. {text}").format(n=part.step.number, text=part.step.action) if part.step else SETUP
            seen = (
                Text.of("[{n}] {text}").format(n=box.number, text=box.text) if box.number else box.text
                for box in places.boxes_of((check.id, check) for check in part.rows)
            )
            head = Text.join(filter(None, (name, doing)), Text(": ", "："))
            layout.wide(Text.join(filter(None, (head, Text.join(seen, Text("   ", "　")))), LINE_END), "small")


def _grid_cells(sheet: Sheet, page: Page) -> dict[str, Cell]:
    """One subject's cells, by a name that is the same for the others. Each has its column's heading as its text."""
    entries, cells = sheet.entries(page), {}
    steps = [entry for entry in entries if entry.kind in (PromptKind.STEP, PromptKind.SETUP)]
    for entry in steps:
        numbers = list(dict.fromkeys(part.step.number for part in entry.parts if part.step))
        span = "–".join(map(str, dict.fromkeys(numbers[:1] + numbers[-1:])))
        text = Text("Step {n} done, all seen", "步骤 {n} 已做且符合").format(n=span) if numbers else SETUP
        text = text if steps[1:] else Text("All done, all seen", "全部已做且符合")
        cells[entry.key] = Cell(text, 1, Takes.STEP, (entry.key,), True)
    for box in places.boxes_of(places.rows_of(steps)):
        text = Text.join(filter(None, (box.number, box.heading(page))), LINE_END)
        cells[f"box {box.name}"] = Cell(text, 1, Takes.ROW, tuple(box.checks))
    for key, check in places.rows_of(entry for entry in entries if entry.kind is PromptKind.QUESTION):
        text = Text.join(filter(None, (check.row, places.expected_text(check))), LINE_END)
        cells[key] = Cell(text, 1, Takes.ROW, (key,), not check.measure)
        if check.measure:
            value = Text("Value {unit}", "实测值 {unit}").format(unit=places.unit_of(check) or "")
            cells[f"value {key}"] = Cell(value, 1, Takes.VALUE, (key,), True)
    for index, entry in enumerate(entry for entry in entries if entry.kind is PromptKind.UNDO):
        cells[f"undo {index}"] = Cell(_joined(_UNDO, entry.actions[0].text), 1, Takes.UNDO, (entry.key,), True)
    if undos := places.other_undos(page):
        cells["undos"] = Cell(Text("If stopped: all put back", "中止时：已全部恢复"), 1, Takes.UNDO, tuple(undos))
    return cells

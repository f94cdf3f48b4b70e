"""Finds each line of a sheet in the file that has come back, and makes sure that it still says the same."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import NamedTuple

from faoctl import tables
from faoctl.errors import InputError, Problem, Problems, Where
from faoctl.sheets.marks import casts_doubt, is_nok, says_nok
from faoctl.sheets.workbook_layout import STAMP, Cell, Layout, Line, Takes
from faoctl.tables import Look
from faoctl.text import Text, folded

_STAMP = re.compile(STAMP + r"([0-9a-f]{12})")
_CODE = re.compile(r"r\d+k[0-9a-f]{4}")
_EMPTY = Text("the file is empty; save it and send it again", "文件是空的；请重新保存后再交回")
_NO_SHEET = Text("this is not a sheet that faoctl gave out", "这不是 faoctl 发出的测试单")
_NO_STAMP = Text(
    "the second line of the sheet, with its subjects and its number 'faoctl-…', was changed or deleted",
    "测试单第二行（测试对象及编号“faoctl-…”）已被改动或删除",
)
_NO_HEAD = Text("the row of headings was deleted, or its grey code", "表头一行或其灰色行编码已被删除")
_CODE_CHANGED = Text("{cell} was changed from its grey code '{code}'", "{cell} 原为灰色行编码“{code}”，已被改动")
_STRUCK = Text(
    "{cell} is struck out, which faoctl cannot take as a result; write what holds, and remove the line through it",
    "{cell} 带有删除线，无法据此判定结果；请直接填写实际结果，并去掉删除线",
)
_RED = Text(
    "{cell} is red, but its row has no NOK; if it failed, mark it NOK, and otherwise remove the colour",
    "{cell} 标成了红色，该行却没有 ×；不合格请填 ×，否则请去掉红色",
)
_DRAWN = Text(
    "a shape, a text box or ink is drawn on the worksheet, and would be lost; write it into the cells, and delete it",
    "表上画有图形、文本框或手写笔迹，无法录入；请把其内容填入单元格后将其删除",
)
_SEVERAL = Text(
    "the file holds more than one sheet, or a copy of one; each test needs a file of its own from faoctl",
    "文件中有多份测试单或其副本；每次测试须使用 faoctl 单独发出的文件",
)
_NO_CODES = Text("the first column, with its small grey codes, was deleted", "第一列（灰色小字的行编码）已被删除")
_COLUMNS = Text(
    "the row of headings is not as it was: a column was added, moved or deleted",
    "表头与原表不符：有列被添加、移动或删除",
)
_STRAY = Text(
    "{cell}: '{text}' is not in a cell to fill in, so it would be lost; move it to a result or a note, or delete it",
    "{cell}：“{text}”不在填写栏内，无法录入；请移到结果栏或说明栏，或将其删除",
)
_FOREIGN = Text("this row is from another sheet; delete it", "此行来自另一份测试单；请删除")
_TWICE = Text("this row repeats row {row}; keep one of them", "此行与第 {row} 行重复；请只保留一行")
_DELETED = Text(
    "row {row} of the sheet ('{text}') was deleted; leave blank what is not tested",
    "原表第 {row} 行（“{text}”）已被删除；不测的内容请留空，不要删行",
)
_CHANGED = Text(
    "{cell} was changed from '{given}' to '{text}'; only the cells to fill in may change",
    "{cell} 原为“{given}”，已被改为“{text}”；只能改动填写栏",
)
_HIDDEN_ROW = Text(
    "this row is hidden or filtered out; show it, and make sure that its result is right",
    "此行被隐藏或筛选掉了；请取消隐藏，并核对该行的结果",
)
_HIDDEN_COLUMN = Text(
    "column {column} is hidden; show it, and make sure that its results are right",
    "{column} 列被隐藏；请取消隐藏，并核对该列的结果",
)
_FORMULA = Text("{cell} holds a formula; type what was found", "{cell} 是公式；请直接填写实际内容")
_MERGED = Text(
    "{cell} is merged with other cells; give each its own mark", "{cell} 与其他单元格合并了；请取消合并，逐格填写"
)
_COMMENT = Text(
    "{cell} has a comment, which would be lost; move it to a note",
    "{cell} 带有批注，批注无法录入；请改写在说明栏并删除批注",
)
_START_AGAIN = Text(
    "Undo these changes, or take a new workbook and copy the marks into it. Another train or place needs its own.",
    "请撤销上述改动，或重新下载表格后照填。其他列车或地点须另行下载，不能改用本表。",
)


class Typed(NamedTuple):
    """What stands in a cell that is to be filled in."""

    cell: Cell
    text: str
    name: str  # such as F12
    where: Where


class Matched(NamedTuple):
    """A file that still says what was given out."""

    lines: list[tuple[Line, list[Typed]]]  # in the sheet's own order, however the rows were sorted
    titles: list[tables.Row]  # added above the table


def stamped(worksheets: Sequence[tables.Sheet], name: str) -> tuple[tables.Sheet, str]:
    """The worksheet that faoctl gave out, and the start of its id."""
    stamps = [
        (worksheet, stamp)
        for worksheet in worksheets
        for stamp in {found for row in worksheet.rows for cell in row.cells for found in _STAMP.findall(folded(cell))}
    ]
    if len(stamps) > 1:  # a note may name another sheet
        stamps = [(each, stamp) for each, stamp in stamps if any(_ends_line(row, stamp) for row in each.rows)]
    if len(stamps) != 1:
        cells = [cell for each in worksheets for row in each.rows for cell in row.cells]
        unknown = _NO_STAMP if any(map(_CODE.fullmatch, cells)) else _NO_SHEET if cells else _EMPTY
        raise InputError(_SEVERAL if stamps else unknown, Where(name))
    for row in (row for each in worksheets if each is not stamps[0][0] for row in each.rows):
        for column, text in enumerate(row.cells):
            if says_nok(text):
                raise InputError(_STRAY.format(cell=cell_name(column, row), text=text[:40]), row.where)
    return stamps[0]


def _ends_line(row: tables.Row, stamp: str) -> bool:
    return sum(map(bool, row.cells)) <= 2 and folded(row.cells[-1]).endswith(stamp)


def cell_name(column: int, row: tables.Row) -> str:
    return f"{_letters(column)}{row.where.line}"


def matched(layout: Layout, worksheet: tables.Sheet) -> Matched:
    codes = {layout.code(index): index for index in range(len(layout.lines))}
    whole = Where(worksheet.rows[0].where.file)
    coded = Counter(n for row in worksheet.rows for n, cell in enumerate(row.cells) if folded(cell) in codes)
    if coded.total() * 2 < min(len(codes), len(worksheet.rows)):
        raise InputError([Problem(_NO_CODES, whole), Problem(_START_AGAIN)])
    first = coded.most_common(1)[0][0]
    found, rows, added = Problems(), dict[int, tables.Row](), list[tables.Row]()
    for row in worksheet.rows:
        code = folded("".join(row.cells[first : first + 1]))
        if code in codes and (earlier := rows.setdefault(codes[code], row)) is not row:
            if earlier.cells != row.cells or any(cell.takes for cell in layout.lines[codes[code]].cells):
                found.add(_TWICE.format(row=earlier.where.line), row.where)
        elif code not in codes and _CODE.fullmatch(code):
            found.add(_FOREIGN, row.where)
        elif code not in codes:
            added.append(row)
    head = next((rows.get(n) for n, line in enumerate(layout.lines) if line.style == "head"), None)
    columns = [n for n, text in enumerate(head.cells) if text and n > first] if head else []
    if not head or len(columns) != len(layout.widths):  # empty columns may have been put in between
        problem = Problem(_COLUMNS, head.where) if head else Problem(_NO_HEAD, whole)
        raise InputError([*found.found[:7], problem, Problem(_START_AGAIN)])
    if worksheet.edits.drawn:
        found.add(_DRAWN, whole)
    found.found += (
        Problem(_HIDDEN_COLUMN.format(column=_letters(n)), whole)
        for n in columns
        if n in worksheet.edits.hidden_columns
    )
    found.found += (Problem(_COMMENT.format(cell=cell), whole) for cell in worksheet.edits.commented)
    reader, lines = _LineReader(worksheet.edits, first, columns, found), []
    for index, line in enumerate(layout.lines):
        if index in rows:
            lines.append((line, list(reader.read(line, rows[index]))))
            reader.check_looks(line, rows[index], lines[-1][1])
            continue
        text = max((cell.text for cell in line.cells if not cell.takes), key=lambda each: len(each.en))
        if uncoded := next((row for row in added if not set(text).isdisjoint(row.cells)), None):
            added.remove(uncoded)
            found.add(_CODE_CHANGED.format(cell=cell_name(first, uncoded), code=layout.code(index)), uncoded.where)
        else:
            found.add(_DELETED.format(row=index + 1, text=_brief(text)), whole)
    top = min(row.where.line or 0 for row in rows.values())
    for row in added:
        at = row.where.line or 0
        if at > (head.where.line or 0) or any(map(casts_doubt if at > top else says_nok, row.cells)):
            column = next(n for n, text in enumerate(row.cells) if text)
            found.add(_STRAY.format(cell=cell_name(column, row), text=row.cells[column][:40]), row.where)
    if found.found:
        raise InputError([*found.found[:8], Problem(_START_AGAIN)])
    return Matched(lines, added)


@dataclass(frozen=True)
class _LineReader:
    """Holds a row of the file against the line that was given out."""

    edits: tables.Edits
    code_column: int
    columns: Sequence[int]  # in the file, for each of the layout's
    found: Problems

    def read(self, line: Line, row: tables.Row) -> Iterator[Typed]:
        texts, start = dict(enumerate(row.cells)), 0
        del texts[self.code_column]
        if row.where.line in self.edits.hidden_rows:
            self.found.add(_HIDDEN_ROW, row.where)
        for cell in line.cells:
            column, start = self.columns[start], start + cell.span
            text, name, place = texts.get(column, ""), cell_name(column, row), (row.where.line, column)
            if cell.takes:
                if place in self.edits.formulas or (
                    cell.keys and text.startswith("=") and cell.takes is not Takes.NOTE
                ):
                    self.found.add(_FORMULA.format(cell=name), row.where)
                elif text and cell.keys and cell.takes is not Takes.NOTE and place in self.edits.merged:
                    self.found.add(_MERGED.format(cell=name), row.where)
                yield Typed(cell, text, name, row.where)
            elif not cell.text:
                continue
            elif _plain(text) not in map(_plain, cell.text):
                given, now = _difference(cell.text, text)
                self.found.add(_CHANGED.format(cell=name, given=given, text=now), row.where)
            texts.pop(column, None)
        for column, text in texts.items():
            if text:
                self.found.add(_STRAY.format(cell=cell_name(column, row), text=text[:40]), row.where)

    def check_looks(self, line: Line, row: tables.Row, typed: Sequence[Typed]) -> None:
        """Red is how many a tester says NOK. It cannot mislead beside a NOK, or on a line that has no result."""
        red_matters = any(cell.keys for cell in line.cells) and not any(is_nok(each.text) for each in typed)
        for column in self.columns:
            look = self.edits.looks.get((row.where.line or 0, column), Look.PLAIN)
            if not any(row.cells[column : column + 1]):
                look &= Look.RED_FILL
            if Look.STRUCK in look or (look and red_matters):
                why = _STRUCK if Look.STRUCK in look else _RED
                self.found.add(why.format(cell=cell_name(column, row)), row.where)
                return


def _plain(text: str) -> str:
    """A line end, a full-width sign or a leading zero may not survive a csv file."""
    plain = "".join(c for c in folded(text) if c.isprintable())
    return plain.lstrip("0") if plain.isdigit() else plain


def _difference(given: Text, text: str) -> tuple[str, str]:
    """Both from shortly before the place at which they part."""
    nearest = max(given, key=lambda each: len(set(each) & set(text)) - len(set(each) - set(text)))
    same = sum(takewhile(bool, map(str.__eq__, nearest, text)))
    start = max(same - 20, 0)
    return "…" * bool(start) + nearest[start : start + 60], "…" * bool(start) + text[start : start + 60]


def _brief(text: Text) -> Text:
    return Text(*(each.partition("\n")[0][:40] for each in text))


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)

"""A workbook with a worksheet for each form, set up to print on A4."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from copy import copy
from itertools import accumulate, pairwise
from math import ceil
from typing import Any, BinaryIO, NamedTuple

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Border, Color, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.page import PageMargins

from faoctl.reports.layout import INK, QUIET, RULE, TINT, TONES, Cell, Grid, GridRow, Sheet, breadth, say
from faoctl.reports.model import Report
from faoctl.text import Lang, Text

SUFFIX = ".xlsx"
MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_FONTS = {"en": "Arial", "zh": "Microsoft YaHei"}
_SIZES = {"title": 14, "heading": 11, "figure": 16, "small": 8}  # points; 9 for the rest
_UNRULED = ("title", "subtitle", "heading", "text", "small", "warning")
_RULED = Side("thin", RULE)
_TALLEST = 409  # points; Excel's limit for a row
_NEAR = 0.13  # of the page's width: a lesser table's edge moves so far to meet a column's
_NOT_IN_A_NAME = re.compile(r"[\\/?*\[\]:'\s\U00010000-\U0010ffff]+")
_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")  # Excel would read _x0041_ as A


class _Entry(NamedTuple):
    text: str
    style: str
    tone: str = ""
    detail: str = ""


def write(report: Report, stream: BinaryIO, lang: Lang) -> None:
    book, taken = Workbook(write_only=True), {"history"}  # Excel keeps that name for itself
    book.properties.creator, book.properties.title = "faoctl", say(report.title, lang)[:255]
    styles: dict[tuple[str, str], Any] = {}
    for sheet in report.sheets():
        worksheet = book.create_sheet(_unique(say(sheet.name, lang), taken))
        _Page(sheet.fitted(), lang).write(worksheet, styles)
    book.save(stream)


def _unique(wanted: str, taken: set[str]) -> str:
    """At most 31 characters, none of them forbidden, and unlike the others in any letter case."""
    stem = _NOT_IN_A_NAME.sub(" ", wanted).strip() or "-"
    name, number = stem[:31].rstrip(), 1
    while name.casefold() in taken:
        number += 1
        name = f"{stem[: 28 - len(str(number))]} ({number})"
    taken.add(name.casefold())
    return name


class _Page:
    """A sheet's blocks on one set of columns. Excel fits no row to merged cells, so heights are estimated here."""

    def __init__(self, sheet: Sheet, lang: Lang) -> None:
        self._sheet, self._lang = sheet, lang
        self._small = InlineFont(_FONTS[lang], sz=8, color=Color(QUIET))
        self._room = 146 if sheet.landscape else 100  # in Excel's unit of column width
        self._main = max(sheet.grids, key=lambda grid: (len(grid.head), len(grid.body), _width(grid)), default=None)
        self._edges = [0.0, 1.0]
        grids = sorted(sheet.grids, key=lambda grid: grid is not self._main)
        self._edges_of = {id(grid): self._snapped(grid) for grid in grids}
        self._rows: list[list[_Entry | None]] = []
        self._heights: list[float] = []
        self._merges: list[CellRange] = []
        self._repeated = (0, 0)  # the first and last row of the main table's head
        self._paragraph(sheet.title, "title")
        self._paragraph(sheet.subtitle, "subtitle")
        self._paragraph(sheet.stamp, "warning")
        for block in sheet.blocks:
            if isinstance(block, Grid):
                self._grid(block)
            else:
                self._paragraph(block.text, "text" if block.style == "plain" else block.style)

    def write(self, worksheet: Any, styles: dict[tuple[str, str], Any]) -> None:
        self._set_up(worksheet)
        for number, (row, height) in enumerate(zip(self._rows, self._heights, strict=True), 1):
            worksheet.row_dimensions[number].height = min(height, _TALLEST)
            worksheet.append([each and self._cell(worksheet, styles, each) for each in row])
        worksheet.merged_cells.ranges = set(self._merges)
        worksheet.close()
        worksheet.row_dimensions.clear()
        worksheet.merged_cells.ranges = set()

    def _cell(self, worksheet: Any, styles: dict[tuple[str, str], Any], entry: _Entry) -> Any:
        text, style, tone, detail = entry
        made: Any = WriteOnlyCell(worksheet)
        if (style, tone) not in styles:
            made.style = _style(style, tone, self._lang)
            styles[style, tone] = made._style
        made._style = styles[style, tone]  # assigning a style by name takes ten times as long
        text, detail = (_ESCAPE.sub("_x005F_", each) for each in (text, detail))
        if text:
            font = (
                InlineFont(_FONTS[self._lang], sz=9, b=True, color=Color(TONES[tone][0]))
                if style == "flagged"
                else self._small
            )
            made.value = CellRichText(text, TextBlock(font, f"\n{detail}")) if detail else text
            made.data_type = "s"  # never a formula
            if text[0] in "=+-@":
                made._style = copy(made._style)
                made.quotePrefix = True  # nor after someone has edited it
        return made

    def _set_up(self, worksheet: Any) -> None:
        sheet = self._sheet
        for number, (left, right) in enumerate(pairwise(self._edges), 1):
            worksheet.column_dimensions[get_column_letter(number)].width = (right - left) * self._room
        worksheet.sheet_view.showGridLines = False
        worksheet.sheet_properties.pageSetUpPr.fitToPage = True
        setup = worksheet.page_setup
        setup.paperSize, setup.fitToWidth = 9, 1  # A4, one page wide
        # What only just overflows is shrunk, so that the signatures do not get a page to themselves.
        setup.fitToHeight = int(sum(self._heights) < 1.25 * (500 if sheet.landscape else 745))
        setup.orientation = "landscape" if sheet.landscape else "portrait"
        worksheet.page_margins = PageMargins(0.45, 0.45, 0.65, 0.65, 0.3, 0.3)
        if sheet.stamp:
            worksheet.oddHeader.center.text = say(sheet.stamp, self._lang)
        worksheet.oddFooter.center.text = "&A    &P / &N"
        first, last = self._repeated
        if last:
            worksheet.print_title_rows = f"{first}:{last}"
            if sum(self._heights[:last]) < 260:
                worksheet.freeze_panes = f"A{last + 1}"

    def _snapped(self, grid: Grid) -> list[float]:
        found = [0.0]
        shares = grid.shares(self._lang, self._sheet.landscape)
        for wanted, left, right in zip(accumulate(shares), shares, shares[1:], strict=False):
            nearest = min(self._edges, key=lambda edge: abs(edge - wanted))
            if grid is self._main or abs(nearest - wanted) > min(_NEAR, 0.22 * left, 0.22 * right):
                self._edges = sorted([*self._edges, nearest := wanted])
            found.append(nearest)
        return [*found, 1.0]

    def _paragraph(self, text: Text, style: str) -> None:
        for piece in _pieces(say(text, self._lang)):
            self._add_rows(1, 0)
            self._put(len(self._rows) - 1, 1, (0, len(self._edges) - 1), _Entry(piece, style))

    def _grid(self, grid: Grid) -> None:
        self._add_rows(1, 6)
        self._paragraph(grid.title, "heading")
        top = len(self._rows)
        if grid is self._main and len(grid.body) > 3:
            self._repeated = (top + 1, top + len(grid.head))
        lines: Sequence[GridRow] = (*grid.head, *grid.body)
        self._add_rows(len(lines), 18)
        columns = [self._edges.index(edge) for edge in self._edges_of[id(grid)]]
        placed: list[tuple[int, int, Cell]] = [
            (row, column, each) for row, line in enumerate(lines, top) for column, each in enumerate(line) if each
        ]
        for row, column, each in sorted(placed, key=lambda entry: entry[2].down):
            text, detail = say(each.text, self._lang), say(each.detail, self._lang)
            if each.style == "signature":
                text, detail, self._heights[row] = f"{text}\n\n{detail}".strip(), "", 40
            entry = _Entry(text or detail, each.style, each.tone, text and detail)
            self._put(row, each.down, (columns[column], columns[column + each.across]), entry)

    def _add_rows(self, count: int, height: float) -> None:
        self._rows += [[None] * (len(self._edges) - 1) for _ in range(count)]
        self._heights += [height] * count

    def _put(self, top: int, down: int, span: tuple[int, int], entry: _Entry) -> None:
        text, style, tone, detail = entry
        left, right = span
        for row in self._rows[top : top + down]:
            row[left:right] = [_Entry("", style, tone)] * (right - left)
        self._rows[top][left] = entry
        if down > 1 or right - left > 1:
            self._merges.append(CellRange(min_col=left + 1, min_row=top + 1, max_col=right, max_row=top + down))
        width = ((self._edges[right] - self._edges[left]) * self._room - 0.7) * 10.4
        needed = 5 + sum(
            _line_count(part, width / size) * size * (1.3 if part.isascii() else 1.5)
            for part, size in ((text, _SIZES.get(style, 9)), (detail, 9 if style == "flagged" else 8))
            if part
        )
        if (short := needed - sum(self._heights[top : top + down])) > 0:
            for row_number in range(top, top + down):
                self._heights[row_number] += short / down


def _width(grid: Grid) -> int:
    return len((grid.head or grid.body)[0])


def _line_count(text: str, letters: float) -> int:
    """How many lines it takes where so many letters fit one."""
    count = 0
    for line in text.split("\n"):
        if breadth(line) > len(line) + 3:
            count += max(ceil(breadth(line) / max(2 * (letters // 2) - 1, 2)), 1)
            continue
        count, used = count + 1, -1.0
        for word in line.split():
            used += 1 + len(word)
            if used > letters:
                extra, used = ceil(len(word) / letters) - (used == len(word)), len(word) % letters
                count += extra
    return count


def _pieces(text: str) -> Iterator[str]:
    """Each short enough for one row."""
    for line in filter(None, text.split("\n")):
        yield from (line[start : start + 1000] for start in range(0, len(line), 1000))


def _style(style: str, tone: str, lang: Lang) -> NamedStyle:
    ink, ground = TONES.get("open" if style == "warning" else tone, (INK, TINT if style in ("head", "band") else ""))
    marked = style == "centre" and tone in ("good", "bad")
    made = NamedStyle(f"faoctl {style} {tone}".strip())
    made.font = Font(
        name=_FONTS[lang],
        size=8 if (style, tone, lang) == ("centre", "open", "en") else _SIZES.get(style, 9),
        bold=marked or style in ("title", "heading", "head", "band", "figure", "warning"),
        color=QUIET if style in ("subtitle", "small") else INK if style == "flagged" else ink,
    )
    made.alignment = Alignment(
        horizontal="center" if style in ("title", "subtitle", "head", "centre", "figure") else "left",
        vertical="top" if style in ("plain", "centre", "signature", "flagged") else "center",
        wrap_text=True,
    )
    if ground:
        made.fill = PatternFill("solid", fgColor=ground)
    if style not in _UNRULED:
        made.border = Border(left=_RULED, right=_RULED, top=_RULED, bottom=_RULED)
    return made

"""Draws a sheet as an xlsx workbook, which also prints on A4."""

from __future__ import annotations

import io
import re
import unicodedata
from math import ceil

from openpyxl import Workbook
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Protection, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.header_footer import HeaderFooterItem
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from faoctl.sheets.model import Sheet
from faoctl.sheets.places import common_subjects
from faoctl.sheets.workbook_layout import STAMP, Cell, Layout, Line, Takes, layout_of
from faoctl.text import Lang, Text

MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_CHOICES = {
    Takes.STEP: Text("OK,NOK,not done", "√,×,未做"),
    Takes.ROW: Text("OK,NOK,NA,not tested", "√,×,不适用,未测"),
    Takes.UNDO: Text("OK,not done", "√,未恢复"),
}
_FONTS = {"en": "Calibri", "zh": "宋体"}
_SIZES = {"title": 14, "small": 9, "head": 9}
_FILLS = {"head": "D9E1EA", "band": "E8ECF0", "step": "F3F4F6"}
_NEEDED = "FFF6CC"
_RULE = Side("thin", color="8A949E")
_CODE_WIDTH, _LEAST_HEIGHT, _MOST_HEIGHT, _SHORT = 5, 20, 409, 12


def workbook_of(sheet: Sheet, lang: Lang) -> bytes:
    book, layout = Workbook(), layout_of(sheet)
    page = book.worksheets[0]
    page.title = Text("Sheet", "测试单").say(lang)
    for column, width in enumerate((_CODE_WIDTH, *layout.widths), 1):
        page.column_dimensions[get_column_letter(column)].width = width
    pen = _Pen(page, layout, lang)
    for index, line in enumerate(layout.lines):
        pen.line(index, line)
    _set_up(page, layout, lang)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def workbook_name(sheet: Sheet) -> str:
    parts = (sheet.heading.scenario, *common_subjects(sheet).values(), sheet.id[:8])
    return re.sub(r"[^\w.-]+", "_", "-".join(parts)) + ".xlsx"


def printable(text: str) -> str:
    return re.sub(r"[\x00-\x09\x0b-\x1f\ud800-\udfff\ufffe\uffff]", " ", text)


class _Pen:
    """Writes the lines of one worksheet. Every cell is text, so nothing becomes a formula, a date or a number."""

    def __init__(self, page: Worksheet, layout: Layout, lang: Lang) -> None:
        self._page, self._layout, self._lang = page, layout, lang
        self._lists: dict[tuple[Takes, str], DataValidation] = {}
        self._given = {Takes.TESTER: layout.sheet.heading.tester, Takes.PERMIT: layout.sheet.heading.permit}

    def line(self, index: int, line: Line) -> None:
        code = self._page.cell(index + 1, 1, self._layout.code(index))
        code.font, code.alignment = Font(size=6, color="B0B7BF"), Alignment(vertical="center")
        start, height = 0, float(_LEAST_HEIGHT)
        for cell in line.cells:
            text = printable(self._given.get(cell.takes, "") if cell.takes else cell.text.say(self._lang))
            self._cell(index + 1, start + 2, cell, text, line)
            width = sum(self._layout.widths[start : start + cell.span])
            height, start = max(height, _height(text, width, _SIZES.get(line.style, 10))), start + cell.span
        self._page.row_dimensions[index + 1].height = min(height, _MOST_HEIGHT)

    def _cell(self, row: int, column: int, cell: Cell, text: str, line: Line) -> None:
        drawn = self._page.cell(row, column)
        drawn.value = text or None
        drawn.data_type, drawn.number_format = "s", "@" if len(text) < 255 else "General"  # or Excel shows ####
        bold = line.style in ("title", "head", "band", "step") and not cell.takes
        drawn.font = Font(name=_FONTS[self._lang], size=_SIZES.get(line.style, 10), bold=bold)
        short = not cell.takes and cell.span == 1 and self._layout.widths[column - 2] <= _SHORT
        centred = short or line.style in ("title", "head") or cell.takes in (*_CHOICES, Takes.VALUE)
        drawn.alignment = Alignment("center" if centred else "left", "center", wrap_text=True)
        if line.style != "title":
            drawn.border = Border(_RULE, _RULE, _RULE, _RULE)
        fixed = _FILLS.get(line.style if cell.text else "step")
        if colour := _NEEDED if cell.needed else None if cell.takes else fixed:
            drawn.fill = PatternFill("solid", fgColor=colour)
        if cell.takes:
            drawn.protection = Protection(locked=False)
        if cell.takes in _CHOICES or (cell.takes is Takes.VALUE and cell.text):
            self._list(cell.takes, cell.text).add(drawn.coordinate)
        if cell.span > 1:
            self._page.merge_cells(None, row, column, row, column + cell.span - 1)

    def _list(self, takes: Takes, hint: Text) -> DataValidation:
        """It names the column, whose heading may be out of sight. Other spellings can still be typed."""
        said = printable(hint.say(self._lang)).replace("\n", " ")[:250]
        if (takes, said) not in self._lists:
            rule = DataValidation(allow_blank=True, showErrorMessage=False, showInputMessage=True, prompt=said or None)
            if takes in _CHOICES:
                rule.type, rule.formula1 = "list", f'"{_CHOICES[takes].say(self._lang)}"'
            self._page.add_data_validation(rule)
            self._lists[takes, said] = rule
        return self._lists[takes, said]


def _height(text: str, width: float, size: int) -> float:
    """No spreadsheet fits a row to a merged cell by itself."""
    room = max(width * 11 / size - 2.5, 2)
    lines = sum(ceil(sum(map(_breadth, line)) / room) or 1 for line in text.split("\n"))
    return lines * size * 1.35 + 5


def _breadth(character: str) -> float:
    return 2 if unicodedata.east_asian_width(character) in "WFA" else 1.1


def _set_up(page: Worksheet, layout: Layout, lang: Lang) -> None:
    area = f"B1:{get_column_letter(len(layout.widths) + 1)}{len(layout.lines)}"
    head = next(row for row, line in enumerate(layout.lines, 1) if line.style == "head")
    page.print_area, page.print_title_rows = area, f"{head}:{head}"
    page.page_setup.paperSize, page.page_setup.fitToHeight = 9, 0
    page.page_setup.orientation = "landscape" if len(layout.widths) > 9 else "portrait"
    page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    page.page_margins = PageMargins(0.45, 0.45, 0.5, 0.65, 0.3, 0.3)
    page.sheet_view.showGridLines = False
    name = f"{layout.sheet.heading.scenario}  {STAMP}{layout.sheet.id[:12]}".replace("&", "&&")
    footer = HeaderFooterItem()
    footer.left.text, footer.right.text = name, Text("Page &P of &N", "第 &P 页，共 &N 页").say(lang)
    footer.center.text = Text("Signed: ______________", "签字：______________").say(lang)
    page.oddFooter = footer
    for cross in ("×", "NOK", "不合格"):
        red = DifferentialStyle(font=Font(color="B3261E", bold=True))
        page.conditional_formatting.add(area, Rule("cellIs", operator="equal", formula=[f'"{cross}"'], dxf=red))
    # No password: this only stops a slip, and lets the Tab key go from one place to the next.
    page.protection.sheet, page.protection.formatRows, page.protection.formatColumns = True, False, False

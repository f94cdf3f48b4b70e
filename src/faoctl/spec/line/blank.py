"""Writes the workbook in which a line is described."""

from __future__ import annotations

from collections.abc import Sequence
from typing import BinaryIO

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from faoctl.spec.line.fields import FACTS, FACTS_COLUMNS, FACTS_TITLE, LISTS, Field, Listing
from faoctl.spec.line.workbook import HELP_TITLE
from faoctl.text import EMPTY, Lang, Text

_ROWS = 1000  # that have drop-downs
_HELP_WIDTH = 110
_INTRODUCTION = (
    Text("A line for faoctl", "faoctl 线路描述表"),
    Text(
        "Fill in the other sheets. This one only explains them: faoctl does not read it, nor its examples.",
        "请填写后面的各工作表。本表只作说明，faoctl 不读取本表及其中的示例。",
    ),
    Text(
        "Leave empty what you do not know yet. 'faoctl validate' says what is missing and what it assumes.",
        "暂不清楚的内容可以留空。“faoctl validate”会列出缺少的内容和所作的假定。",
    ),
    Text(
        "Results are kept under these names, so settle them before the first test.",
        "测试结果按这里的名称记录，请在首次测试前定好名称。",
    ),
    Text("Then start a project: faoctl init FOLDER --from FILE", "填好后新建项目：faoctl init 目录 --from 本文件"),
)


def write_blank(stream: BinaryIO, lang: Lang) -> None:
    """No example stands in a cell that is read."""
    book = Workbook()
    _explain(book.worksheets[0], lang)
    facts = book.create_sheet(FACTS_TITLE.say(lang))
    _head(facts, list(FACTS_COLUMNS.values()), (30, 36, 48), lang)
    for row, fact in enumerate(FACTS.values(), 2):
        facts.cell(row, 1, fact.heading.say(lang))
        entry = facts.cell(row, 2)
        entry.number_format, entry.fill = "@", PatternFill("solid", fgColor="FFF9DB")
        facts.cell(row, 3, fact.help.say(lang)).font = Font(color="666666", italic=True)
    for listing in LISTS.values():
        _list(book.create_sheet(listing.title.say(lang)), listing, lang)
    for sheet in book.worksheets:
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
    book.save(stream)


def _explain(sheet: Worksheet, lang: Lang) -> None:
    sheet.title = HELP_TITLE.say(lang)
    sheet.sheet_view.showGridLines = False
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 26, _HELP_WIDTH
    rows = [(line, EMPTY, line is _INTRODUCTION[0]) for line in _INTRODUCTION]
    same = Text("All trains have the same make-up.", "所有列车按同一编组。")
    rows += [(EMPTY, EMPTY, False), (FACTS_TITLE, same, True)]
    for listing in LISTS.values():
        rows += [(EMPTY, EMPTY, False), (listing.title, listing.help, True)]
        rows += [(column.heading, column.help, False) for column in listing.columns.values()]
    for row, (first, second, bold) in enumerate(rows, 1):
        sheet.cell(row, 1, first.say(lang) or None).font = Font(bold=bold)
        if second:
            sheet.cell(row, 1).alignment = Alignment(vertical="top", indent=0 if bold else 1)
            sheet.cell(row, 2, second.say(lang)).alignment = Alignment(vertical="top", wrap_text=True)
            if len(second.say(lang).encode("gb18030")) > _HELP_WIDTH:  # a Chinese character is two wide
                sheet.row_dimensions[row].height = 32


def _head(sheet: Worksheet, headings: Sequence[Text], widths: Sequence[int], lang: Lang) -> None:
    sheet.freeze_panes = "A2"
    for number, (heading, width) in enumerate(zip(headings, widths, strict=True), 1):
        cell = sheet.cell(1, number, heading.say(lang))
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="DDE5F0")
        column = sheet.column_dimensions[get_column_letter(number)]
        column.width, column.number_format = width, "@"  # or Excel would turn train 0501 into 501


def _list(sheet: Worksheet, listing: Listing, lang: Lang) -> None:
    widths = [40 if key in ("tracks", "sidings") else 24 for key in listing.columns]
    _head(sheet, [column.heading for column in listing.columns.values()], widths, lang)
    for number, column in enumerate(listing.columns.values(), 1):
        letter = get_column_letter(number)
        rule = _rule(column, lang)
        rule.add(f"{letter}2:{letter}{_ROWS}")
        sheet.add_data_validation(rule)


def _rule(column: Field, lang: Lang) -> DataValidation:
    """The column's help, which shows while one of its cells is selected, and its drop-down if it has one."""
    rule = DataValidation(allow_blank=True, showInputMessage=True, prompt=column.help.say(lang))
    if column.choices:
        rule.type, rule.showErrorMessage = "list", True
        rule.formula1 = '"' + ",".join(each.say(lang) for each in column.choices) + '"'
    elif column.names_from:
        rule.type, rule.formula1 = "list", f"'{LISTS[column.names_from].title.say(lang)}'!$A$2:$A${_ROWS}"
    return rule

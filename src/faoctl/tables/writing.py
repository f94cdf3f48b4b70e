"""Plain tables for a spreadsheet to open. No cell ever becomes a formula."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import BinaryIO

from faoctl.text import narrow

_NUMBER = re.compile(r"[-+]?[0-9.]+(?:e[-+]?[0-9]+)?")
# A spreadsheet that splits at semicolons or tabs starts a cell after each, and after a line end.
_INNER_FORMULA = re.compile(r'(?<=[;\t\n\r])(?=[ "]*(?:[=@]|[-+][^\n]*[(|!]))')
_WIDTH = 14


def write_csv(stream: BinaryIO, rows: Iterable[Iterable[str]]) -> None:
    """Excel opens it in any locale."""
    text = io.TextIOWrapper(stream, encoding="utf-8-sig", newline="")
    try:
        csv.writer(text).writerows(map(_inert, row) for row in rows)
    finally:
        text.detach()


def write_workbook(
    stream: BinaryIO, title: str, rows: Sequence[Sequence[str]], *, widths: Sequence[int] = (), dated: bool = False
) -> None:
    """One sheet for people to fill in, whose first row is the header. If `dated`, its first column is for dates."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = title, "B2"
    for line, row in enumerate(rows, 1):
        for column, text in enumerate(row, 1):
            cell = sheet.cell(line, column, re.sub(r"[\x00-\x1f]", " ", text) or None)
            cell.data_type, cell.number_format = "s", "@"  # or Excel would turn 40001.10 into 40001.1
    sheet.row_dimensions[1].height = 48
    for heading, width in zip(sheet[1], [*widths, *[_WIDTH] * len(rows[0])], strict=False):
        heading.font, heading.alignment = Font(bold=True), Alignment("center", "center", wrap_text=True)
        sheet.column_dimensions[heading.coordinate[:-1]].width = width
    if dated:
        sheet.column_dimensions["A"].number_format = "yyyy-mm-dd"
    book.save(stream)


def _inert(cell: str) -> str:
    text = _INNER_FORMULA.sub("'", cell)
    return f"'{text}" if narrow(text).startswith(("=", "+", "-", "@")) and not _NUMBER.fullmatch(text) else text

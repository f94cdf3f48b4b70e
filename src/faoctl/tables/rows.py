"""Rows of text cells, and how many of them a table may have."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from faoctl.errors import InputError, Where
from faoctl.files import MEGABYTE
from faoctl.tables.looks import Look
from faoctl.text import Text

MAX_BYTES = 64 * MEGABYTE
MAX_ROWS = 1_000_000
MAX_COLUMNS = 1024
MAX_CELLS = 5_000_000

ROWS = Text("rows", "行")
COLUMNS = Text("columns", "列")
CELLS = Text("cells", "个单元格")


class Row(NamedTuple):
    """A row that is not empty: trimmed cells, up to the last one that holds text.

    A merged cell has its text in its leftmost column, on each of its rows. `continued` lists the columns whose
    text is there only because the cell above reaches down into this row.
    """

    cells: tuple[str, ...]
    where: Where
    continued: frozenset[int] = frozenset()


class Edits(NamedTuple):
    """What the text of a worksheet's cells does not show. Rows count from 1, as in `Where`, and columns from 0."""

    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    formulas: frozenset[tuple[int, int]] = frozenset()  # row and column
    merged: frozenset[tuple[int, int]] = frozenset()  # the first cell of each merged range
    commented: tuple[str, ...] = ()  # such as F12
    looks: Mapping[tuple[int, int], Look] = MappingProxyType({})  # of the cells that are not plain, in rows with text
    drawn: bool = False  # shapes, text boxes or ink lie over the cells


class Sheet(NamedTuple):
    """A worksheet, or a whole text file (which has no name). A worksheet's rows are at `file[sheet]:row`."""

    name: str
    rows: list[Row]
    hidden: bool = False
    edits: Edits = Edits()


def without_empty_tail(cells: list[str]) -> tuple[str, ...]:
    while cells and not cells[-1]:
        cells.pop()
    return tuple(cells)


def check_limit(count: int, limit: int, what: Text, where: Where) -> None:
    if count > limit:
        message = Text(
            "more than the limit of {limit:,} {what}; split the file", "超过 {limit:,} {what}的上限；请拆分文件"
        )
        raise InputError(message.format(limit=limit, what=what), where)

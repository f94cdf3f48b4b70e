"""Tables whose columns are known by their headings."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from faoctl.errors import InputError, Where, known_name
from faoctl.tables.delimited import likely_separators, split_rows
from faoctl.tables.rows import MAX_BYTES, Row, Sheet
from faoctl.tables.sheets import read_content
from faoctl.text import Text, narrow

MAX_TITLE_ROWS = 50

Columns = Mapping[str, Iterable[str]]

_DECORATION = re.compile(r"[\s_*:\u200b\ufeff-]+")
_UNIT = re.compile(r"(.+?)(?:[(\[【]([^()\[\]]*)[)\]】]|/(.+))[\s*:]*", re.DOTALL)
_LONGEST_HEADING = 200


class Record(Mapping[str, str]):
    """A row's cells by column name. An empty cell is ""; a column that the file lacks is no key."""

    __slots__ = ("_cells", "_index", "where")

    def __init__(self, row: Row, index: Mapping[str, int]) -> None:
        self._cells, self._index, self.where = row.cells, index, row.where

    def __getitem__(self, name: str) -> str:
        column = self._index[name]
        return self._cells[column] if column < len(self._cells) else ""

    def __iter__(self) -> Iterator[str]:
        return iter(self._index)

    def __len__(self) -> int:
        return len(self._index)


class Table(NamedTuple):
    """A sheet's rows under its header."""

    columns: tuple[str, ...]  # in the file's order: the caller's name where it has one, else the heading as typed
    units: dict[str, str]  # what follows a heading in brackets or after a slash, as typed: "ms" for `时间(ms)`
    rows: list[Record]
    where: Where  # of the header
    sheet: str


def heading_key(heading: str) -> str:
    """What headings that differ only in case, width, spacing or decoration have in common."""
    return _DECORATION.sub("", narrow(heading[:_LONGEST_HEADING]).casefold())


def split_unit(heading: str) -> tuple[str, str]:
    match = _UNIT.fullmatch(narrow(heading[:_LONGEST_HEADING]))
    return (match[1], (match[2] or match[3] or "").strip()) if match else (heading, "")


def read_table(
    path: Path, columns: Columns, required: Collection[str] = (), *, sheet: str | None = None, limit: int = MAX_BYTES
) -> Table:
    """The file's one table. `columns` maps each name to its other spellings; the header may follow title rows."""
    tables = read_tables(path, columns, required, sheet=sheet, limit=limit)
    tables = [table for table in tables if table.rows] or tables[:1]
    if len(tables) > 1:
        message = Text(
            "several sheets hold such a table ({names}); name the sheet, or hide the others",
            "多个工作表含有这样的表格（{names}）；请指定工作表，或隐藏其余工作表",
        )
        raise InputError(message.format(names=", ".join(table.sheet for table in tables)), Where(str(path)))
    return tables[0]


def read_tables(
    path: Path, columns: Columns, required: Collection[str] = (), *, sheet: str | None = None, limit: int = MAX_BYTES
) -> list[Table]:
    """The table of every visible sheet that has the required columns: at least one."""
    names = {heading_key(spelling): name for name, others in columns.items() for spelling in others}
    names |= {heading_key(name): name for name in (*columns, *required)}
    content = read_content(path, limit)
    if isinstance(content, str):
        separator = max(likely_separators(content), key=lambda s: _headings_found(content, s, names))
        sheets = [Sheet("", list(split_rows(content, separator, str(path))))]
    elif sheet is None:
        sheets = [one for one in content if not one.hidden]
    else:
        chosen = known_name(sheet, [one.name for one in content], Text("sheet", "工作表"), Where(str(path)))
        sheets = [one for one in content if one.name == chosen]
    headed = [(one, _header(one.rows, names, required)) for one in sheets if one.rows]
    if not headed:
        raise InputError(Text("the table is empty", "表格是空的"), Where(str(path), 1))
    found = [(one, at) for one, at in headed if set(required) <= set(_known(one.rows[at], names))]
    if not found:
        nearest = max((one.rows[at] for one, at in headed), key=lambda row: len(set(_known(row, names))))
        raise _missing(nearest, [name for name in required if name not in _known(nearest, names)], columns)
    return [_table(one, at, names) for one, at in found]


def _known(row: Row, names: Mapping[str, str]) -> list[str | None]:
    """The caller's name for each cell. `Name (English)` beside `Name` is another column, not a second `Name`."""
    exact = [names.get(heading_key(cell)) for cell in row.cells]
    loose = [names.get(heading_key(split_unit(cell)[0])) for cell in row.cells]
    taken = set(exact)
    return [name or (None if other in taken else other) for name, other in zip(exact, loose, strict=True)]


def _headings_found(text: str, separator: str, names: Mapping[str, str]) -> int:
    found = 0
    with suppress(InputError):  # said when the file is read, if this separator is the one
        for row in islice(split_rows(text[:200_000], separator, ""), MAX_TITLE_ROWS + 1):
            found = max(found, len(set(_known(row, names)) - {None}))
    return found


def _header(rows: list[Row], names: Mapping[str, str], required: Collection[str]) -> int:
    def likeness(at: int) -> tuple[bool, int, bool, int]:
        known = set(_known(rows[at], names)) - {None}
        words = not any(cell[:1].isdigit() for cell in rows[at].cells)
        return known >= set(required), len(known), words, sum(map(bool, rows[at].cells))

    return max(range(min(len(rows), MAX_TITLE_ROWS + 1)), key=likeness)


def _missing(header: Row, missing: list[str], columns: Columns) -> InputError:
    wanted = "; ".join(" / ".join(islice(dict.fromkeys((name, *columns.get(name, ()))), 4)) for name in missing)
    message = Text(
        "no column headed {wanted}; the nearest row has: {found}", "缺少列：{wanted}；最接近的表头为：{found}"
    )
    return InputError(message.format(wanted=wanted, found=", ".join(header.cells)[:200]), header.where)


def _table(sheet: Sheet, at: int, names: Mapping[str, str]) -> Table:
    header = sheet.rows[at]
    body = [row for row in sheet.rows[at + 1 :] if row.cells != header.cells]  # a header repeats on every page
    for row in body:
        if len(row.cells) > len(header.cells):
            message = Text(
                "the row has {cells} cells but the header has {width}; quote a cell that holds the separator",
                "该行有 {cells} 个单元格，而表头只有 {width} 列；含分隔符的单元格须加引号",
            )
            raise InputError(message.format(cells=len(row.cells), width=len(header.cells)), row.where)
    index: dict[str, int] = {}
    units: dict[str, str] = {}
    seen: dict[str, str] = {}
    for column, (heading, known) in enumerate(zip(header.cells, _known(header, names), strict=True)):
        if not heading and not any(column < len(row.cells) and row.cells[column] for row in body):
            continue
        name = known or heading or f"column {column + 1}"
        if (key := narrow(name).casefold()) in seen:
            message = Text("the columns '{first}' and '{second}' are repeated", "列“{first}”与“{second}”重复")
            raise InputError(message.format(first=seen[key], second=heading), header.where)
        seen[key], index[name] = heading, column
        if unit := split_unit(heading)[1]:
            units[name] = unit
    return Table(tuple(index), units, [Record(row, index) for row in body], header.where, sheet.name)

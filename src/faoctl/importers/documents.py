"""A procedure document of any supported kind to lines."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path

from faoctl.errors import InputError, Problems, Where
from faoctl.files import MEGABYTE, read_bytes
from faoctl.importers.lines import CHARACTERS, MAX_CELL_CHARACTERS, MAX_LINES, TextLine, tidy
from faoctl.importers.vocabulary import is_header
from faoctl.importers.word import read_word
from faoctl.tables import Row
from faoctl.tables.delimited import likely_separators, split_rows
from faoctl.tables.office import is_package, open_package
from faoctl.tables.rows import ROWS, check_limit
from faoctl.tables.sheets import read_content
from faoctl.text import Text

MAX_FILE_BYTES = 64 * MEGABYTE  # pictures included
MAX_CHARACTERS = 4_000_000
MAX_VALUES = 200_000  # filled cells of a workbook

_RULE = re.compile(r"(?::?[-=_]{2,}:?)?")


def read_lines(path: Path, warnings: Problems) -> list[TextLine]:
    lines = list(islice(_lines(path, warnings), MAX_LINES + 1))
    check_limit(len(lines), MAX_LINES, ROWS, Where(str(path)))
    size = 0
    for line in lines:
        size += sum(map(len, line.cells))
        check_limit(size, MAX_CHARACTERS, CHARACTERS, line.where)
        if max(map(len, line.cells)) > MAX_CELL_CHARACTERS:
            message = Text(
                "a cell or paragraph is longer than {limit:,} characters", "单元格或段落超过 {limit:,} 个字符"
            )
            raise InputError(message.format(limit=MAX_CELL_CHARACTERS), line.where)
    return lines


def _lines(path: Path, warnings: Problems) -> Iterator[TextLine]:
    data = read_bytes(path, MAX_FILE_BYTES)
    if is_package(data, str(path)):
        with open_package(data, str(path)) as package:
            if package.main.startswith("word/"):
                yield from read_word(package, warnings)
                return
    content = read_content(path, MAX_FILE_BYTES, MAX_VALUES)
    if isinstance(content, str):
        check_limit(len(content), MAX_CHARACTERS, CHARACTERS, Where(str(path)))
        check_limit(content.count("\n"), MAX_LINES, ROWS, Where(str(path)))
        yield from _from_rows(split_rows(content, _separator(content), str(path)), in_text=True)
        return
    for sheet in content:
        if sheet.hidden and sheet.rows:
            warnings.add(Text("skipped: the sheet is hidden", "已跳过：该工作表被隐藏"), sheet.rows[0].where)
            continue
        for index, line in enumerate(_from_rows(sheet.rows, in_text=False)):
            yield line if index else replace(line, sheet=tidy(sheet.name))


def _separator(text: str) -> str:
    """The one that gives a header of steps: the prose around the tables may have more commas than they have tabs."""
    separators = likely_separators(text)
    for separator in dict.fromkeys(("\t", *separators)):
        with suppress(InputError):  # said when the text is read, if this separator is the one
            if separator in text and any(is_header(row.cells) for row in split_rows(text, separator, "")):
                return separator
    return separators[0]


def _from_rows(rows: Iterable[Row], *, in_text: bool) -> Iterator[TextLine]:
    next_line = 0
    for row in rows:
        cells = [tidy(cell) for cell in row.cells]
        if all(map(_RULE.fullmatch, cells)):
            continue
        heading = len(cells) == 1 and bool(re.match(r"#+ ", cells[0]))
        if len(cells) == 1:
            cells[0] = (cells[0].lstrip("#") if heading else cells[0]).replace("**", "").strip()
        if any(cells):
            yield TextLine(tuple(cells), row.where, row.continued, row.where.line != next_line, heading)
        next_line = row.where.line + 1 + (sum(cell.count("\n") for cell in row.cells) if in_text else 0)

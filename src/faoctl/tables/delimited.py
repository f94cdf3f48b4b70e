"""Text with separators to rows.

The `csv` module either refuses the padding that people type around quotes or, when lenient, lets a quote that is
never closed swallow the rest of the file in silence; hence the small scanner here.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from faoctl.errors import InputError, Where
from faoctl.tables.rows import (
    CELLS,
    COLUMNS,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    ROWS,
    Row,
    check_limit,
    without_empty_tail,
)
from faoctl.text import Text

SEPARATORS = "\t;,|，"
_SAMPLE_ROWS = 2000
_SAMPLE_CHARACTERS = 200_000
_WIDEST_SHEET = 16_384  # Excel pads rows with separators up to the last formatted column
_DECLARED = re.compile(r'"?sep=(.)"?[\t;, ]*(?:\n|$)', re.IGNORECASE)
_QUOTED = r'[ \u3000]*+=?"((?:[^"]++|"")*+)"[ \u3000]*+(?={0}|\n|\Z)|[^{0}\n]*+'


def likely_separators(text: str) -> list[str]:
    """The separator that the file declares, or all that it may use, the likeliest first."""
    if declared := _DECLARED.match(text):
        return [declared[1]]
    sample = text[:_SAMPLE_CHARACTERS]
    present = [separator for separator in SEPARATORS if separator in sample]
    return sorted(present, key=lambda separator: _fit(sample, separator), reverse=True) or [","]


def _fit(sample: str, separator: str) -> tuple[int, int]:
    """How many rows the separator splits, and how many of those into the same number of cells."""
    widths: Counter[int] = Counter()
    with suppress(InputError):  # a wrong separator, or the sample's end, may cut a quoted cell
        for _, cells in islice(_scan(sample, separator, ""), _SAMPLE_ROWS):
            if len(cells) > 1:
                widths[len(cells)] += 1
    return widths.total(), max(widths.values(), default=0)


def split_rows(text: str, separator: str, name: str) -> Iterator[Row]:
    lines = text.count("\n")
    check_limit(lines, MAX_ROWS, ROWS, Where(name, MAX_ROWS + 1))
    check_limit(lines + text.count(separator), MAX_CELLS, CELLS, Where(name, 1))
    declared = _DECLARED.match(text) is not None
    for line, raw in _scan(text, separator, name):
        cells = without_empty_tail([cell.strip() for cell in raw])
        if cells and not (declared and line == 1):
            where = Where(name, line)
            check_limit(len(cells), MAX_COLUMNS, COLUMNS, where)
            yield Row(cells, where)


def _scan(text: str, separator: str, name: str) -> Iterator[tuple[int, list[str]]]:
    cell_pattern = re.compile(_QUOTED.format(re.escape(separator)))
    start, line = 0, 1
    while start < len(text):
        end = text.find("\n", start)
        end = len(text) if end < 0 else end
        if text.find('"', start, end) < 0:
            yield line, text[start:end].split(separator, _WIDEST_SHEET)
        else:
            cells, end = _quoted_row(text, start, cell_pattern, Where(name, line))
            yield line, cells
            line += text.count("\n", start, end)
        start, line = end + 1, line + 1


def _quoted_row(text: str, start: int, cell_pattern: re.Pattern[str], where: Where) -> tuple[list[str], int]:
    cells: list[str] = []
    while len(cells) <= _WIDEST_SHEET and (cell := cell_pattern.match(text, start)):
        if cell[1] is not None:
            cells.append(cell[1].replace('""', '"'))
        elif cell[0].lstrip().startswith('"') and cell[0].count('"') == 1:
            raise InputError(Text("a cell opens a quote that is never closed", "单元格的引号没有闭合"), where)
        else:
            cells.append(cell[0])
        start = cell.end() + 1
        if text[start - 1 : start] in ("", "\n"):
            break
    check_limit(len(cells), _WIDEST_SHEET, COLUMNS, where)
    return cells, start - 1

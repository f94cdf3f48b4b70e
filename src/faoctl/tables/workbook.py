"""An xlsx workbook to rows.

openpyxl cannot give merged cells without building every cell they cover, nor tell an empty cell from a formula that
was never calculated, nor see the dates of Chinese Excel; so the sheets are read here, as a stream.
"""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, iterparse

from faoctl.errors import InputError, Where
from faoctl.files import MEGABYTE
from faoctl.tables.formats import number_writer
from faoctl.tables.looks import Look, look_of_runs, looks_of_styles
from faoctl.tables.office import Package, local_name
from faoctl.tables.rows import (
    CELLS,
    COLUMNS,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    ROWS,
    Edits,
    Row,
    Sheet,
    check_limit,
    without_empty_tail,
)
from faoctl.text import Text

MAX_SHEET_TAGS = 12_000_000
MAX_MERGED_ROWS = 200_000  # summed over a workbook's merged cells

_MOST_BETWEEN_ROWS = 4 * MEGABYTE
_ESCAPE = re.compile(r"_x(00[0-9A-F]{2})_")
_REFERENCE = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_DIGITS = "0123456789"
_SHAPES = ("sp", "cxnSp", "contentPart")
_CELLS_PER_VALUE = 10  # an empty cell is in the file if it has a format


def read_workbook(package: Package, max_values: int) -> list[Sheet]:
    book = package.tree(package.main)
    if local_name(book.tag) != "workbook":
        message = Text(
            "this is not a spreadsheet; save the table as .xlsx or .csv", "这不是电子表格；请另存为 .xlsx 或 .csv"
        )
        raise InputError(message, Where(package.name))
    relations = package.relations(package.main)
    reader = _SheetReader(package, book, {relation.kind: relation.part for relation in relations.values()}, max_values)
    sheets = []
    for entry in book.iterfind("{*}sheets/{*}sheet"):
        attributes = {local_name(key): value for key, value in entry.items()}
        kind, part = relations[attributes["id"]]
        if kind == "worksheet":
            rows, edits = reader.rows(part, f"{package.name}[{attributes['name']}]")
            sheets.append(Sheet(attributes["name"], rows, attributes.get("state", "visible") != "visible", edits))
    return sheets


class _Metered(io.BytesIO):
    """Stops XML that piles up outside rows and strings, where nothing clears it away."""

    since_row = 0

    def read(self, size: int | None = -1) -> bytes:
        chunk = super().read(size)
        self.since_row += len(chunk)
        if self.since_row > _MOST_BETWEEN_ROWS:
            raise ValueError(self.since_row)
        return chunk


class _SheetReader:
    """Reads a workbook's sheets as rows of text, within size limits."""

    def __init__(self, package: Package, book: Element, parts: dict[str, str], max_values: int) -> None:
        self._max_values = max_values
        self._package = package
        self._namespace = book.tag.removesuffix("workbook")
        self._values = self._cells = self._merged_rows = 0
        self._formulas: set[tuple[int, int]] = set()  # of the sheet that is being read
        self._looks: dict[tuple[int, int], Look] = {}  # likewise
        self._strings: list[str] = []
        self._string_looks: dict[int, Look] = {}
        for item in self._stream(parts["sharedStrings"], "si") if "sharedStrings" in parts else ():
            if item.find(self._namespace + "r") is not None:
                self._string_looks[len(self._strings)] = look_of_runs(item)
            self._strings.append(self._text(item))
        from_1904 = any(entry.get("date1904") in ("1", "true") for entry in book.iterfind("{*}workbookPr"))
        styles = package.tree(parts["styles"]) if "styles" in parts else Element("styleSheet")
        codes = {entry.get("numFmtId"): entry.get("formatCode") for entry in styles.iterfind("{*}numFmts/{*}numFmt")}
        numbers = [style.get("numFmtId", "0") for style in styles.iterfind("{*}cellXfs/{*}xf")] or ["0"]
        writers = {n: number_writer(int(n), codes.get(n), from_1904=from_1904) for n in set(numbers)}
        self._writers: list[Callable[[str], str]] = [writers[number] for number in numbers]
        self._style_looks = {str(n): look for n, look in enumerate(looks_of_styles(styles)) if look}

    def rows(self, part: str, name: str) -> tuple[list[Row], Edits]:
        grid: dict[int, list[str]] = {}
        merges: list[str] = []
        line, hidden_rows, hidden_columns = 0, set(), set[int]()
        self._formulas, self._looks = set(), {}
        for element in self._stream(part, "row", "mergeCell", "col"):
            if element.tag.endswith("col"):
                if _hidden(element, "width"):
                    first, last = int(element.attrib["min"]), int(element.attrib["max"])
                    hidden_columns.update(range(max(first - 1, 0), min(last, MAX_COLUMNS)))
                continue
            if element.tag.endswith("mergeCell"):
                merges.append(element.attrib["ref"])
                continue
            line = int(element.get("r") or line + 1)
            if cells := self._row(element, Where(name, line)):
                check_limit(line, MAX_ROWS, ROWS, Where(name, line))
                if grid.setdefault(line, cells) is not cells:
                    raise ValueError(line)
                if _hidden(element, "ht"):
                    hidden_rows.add(line)
        continued = self._fill_merges(grid, merges, name)
        rows = [
            Row(without_empty_tail(cells), Where(name, line), frozenset(continued.get(line, ())))
            for line, cells in sorted(grid.items())
        ]
        merged = frozenset((int(top), _column(left)) for left, top in (_REFERENCE.findall(each)[0] for each in merges))
        hidden = frozenset(hidden_rows), frozenset(hidden_columns)
        commented = tuple(self._commented(part))
        return rows, Edits(*hidden, frozenset(self._formulas), merged, commented, self._looks, self._drawn_on(part))

    def _drawn_on(self, part: str) -> bool:
        """A picture or a chart does not count."""
        drawings = (each.part for each in self._package.relations(part).values() if each.kind == "drawing")
        return any(local_name(shape.tag) in _SHAPES for each in drawings for shape in self._package.tree(each).iter())

    def _commented(self, part: str) -> Iterator[str]:
        for kind, comments in self._package.relations(part).values():
            if kind == "comments":
                yield from (each.get("ref", "?") for each in self._package.tree(comments).iterfind(".//{*}comment"))

    def _stream(self, part: str, *names: str) -> Iterator[Element]:
        data = self._package.read(part, MAX_SHEET_TAGS)
        check_limit(
            data.count(b"<row") + data.count(b"<mergeCell "), MAX_ROWS + MAX_ROWS // 10, ROWS, Where(self._package.name)
        )
        most = min(MAX_CELLS, self._max_values * _CELLS_PER_VALUE)
        check_limit(data.count(b"<c") + data.count(b"<si"), most, CELLS, Where(self._package.name))
        self._values += data.count(b"<v>") + data.count(b"<is>")
        check_limit(self._values, self._max_values, CELLS, Where(self._package.name))
        tags = {self._namespace + name for name in names}
        stream = _Metered(data)
        for _, element in iterparse(stream):
            if element.tag in tags:
                yield element
                element.clear()
                stream.since_row = 0

    def _row(self, row: Element, where: Where) -> list[str]:
        cells: list[str] = []
        column, looks = -1, {}
        for cell in row:
            reference = cell.get("r")
            column = _column(reference.rstrip(_DIGITS)) if reference else column + 1
            if len(cell) and (text := self._value(cell, where)):
                check_limit(column + 1, MAX_COLUMNS, COLUMNS, where)
                self._put(cells, column, text, where)
                if len(cell) > 1 and cell.find(self._namespace + "f") is not None:
                    self._formulas.add((where.line, column))
            if look := self._look(cell):
                looks[where.line, column] = look
        if cells:
            self._looks |= looks
        return cells

    def _look(self, cell: Element) -> Look | None:
        look, kind = self._style_looks.get(cell.get("s", "0")), cell.get("t")
        runs = None
        if kind == "s" and self._string_looks:
            runs = self._string_looks.get(int(cell.findtext(self._namespace + "v") or -1))
        elif kind == "inlineStr" and any(text.find(self._namespace + "r") is not None for text in cell):
            runs = look_of_runs(cell)
        return look | runs if look and runs else look or runs

    def _put(self, cells: list[str], column: int, text: str, where: Where) -> None:
        if (missing := column + 1 - len(cells)) > 0:
            self._cells += missing
            check_limit(self._cells, MAX_CELLS, CELLS, where)
            cells += [""] * missing
        cells[column] = text

    def _value(self, cell: Element, where: Where) -> str:
        kind, stored = cell.get("t", "n"), cell.findtext(self._namespace + "v")
        if kind == "inlineStr":
            return "".join(map(self._text, cell.iterfind(self._namespace + "is")))
        if not stored:
            if cell.find(self._namespace + "f") is None or (kind == "str" and stored is not None):
                return ""
            message = Text(
                "the formula in {cell} has no saved value; open the file in Excel or WPS and save it again",
                "{cell} 的公式没有已保存的结果；请用 Excel 或 WPS 打开后重新保存",
            )
            raise InputError(message.format(cell=cell.get("r", "?")), where)
        if kind == "s":
            return self._strings[int(stored)]
        if kind == "n":
            return self._writers[int(cell.get("s") or 0)](stored).strip()
        if kind == "b":
            return "TRUE" if stored in ("1", "true") else "FALSE"
        return stored.strip()

    def _text(self, item: Element) -> str:
        """A string's runs, without the phonetic guides that Excel keeps beside them."""
        runs = (run for child in item if not child.tag.endswith("rPh") for run in child.iter(self._namespace + "t"))
        text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), "".join(run.text or "" for run in runs))
        return text.replace("\r\n", "\n").replace("\r", "\n").strip()

    def _fill_merges(self, grid: dict[int, list[str]], merges: list[str], name: str) -> dict[int, set[int]]:
        continued: dict[int, set[int]] = {}
        for merge in merges:
            corners = _REFERENCE.findall(merge)
            left, top, bottom = _column(corners[0][0]), int(corners[0][1]), int(corners[-1][1])
            text = "".join(grid.get(top, [])[left : left + 1])
            self._merged_rows += max(bottom - top, 0) if text else 0
            check_limit(self._merged_rows, MAX_MERGED_ROWS, Text("merged rows", "个合并行"), Where(name, top))
            for line in range(top + 1, bottom + 1) if text else ():
                if line in grid:
                    self._put(grid[line], left, text, Where(name, line))
                    continued.setdefault(line, set()).add(left)
        return continued


def _hidden(element: Element, size: str) -> bool:
    """Of a row or a column. One that was dragged shut is hidden too."""
    return element.get("hidden") in ("1", "true") or element.get(size, "").partition(".")[0] == "0"


@lru_cache(maxsize=MAX_COLUMNS)
def _column(letters: str) -> int:
    if not _REFERENCE.fullmatch(letters + "1"):
        raise ValueError(letters)
    return int(sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters)))) - 1

"""A docx file to lines, as it reads with tracked changes accepted."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from faoctl.errors import Problems, Where
from faoctl.importers.lines import MAX_LINES, TextLine, tidy
from faoctl.importers.vocabulary import is_header
from faoctl.tables.office import Package, local_name
from faoctl.tables.rows import COLUMNS, check_limit, without_empty_tail
from faoctl.text import Text

MAX_COLUMNS = 64  # Word's own limit is 63

_UNSEEN = frozenset(("del", "moveFrom", "Fallback", "pPr", "rPr", "sdtPr", "instrText"))
_CHARACTERS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "checkBox": "□"}
_SYMBOL_BOXES = frozenset(("F0A8", "F0A3", "F06F", "F071", "F0FE", "F052", "00A8", "00A3", "00FE", "0052"))
_NOT_TEXT = frozenset(("drawing", "pict", "object", "oMath", "footnoteReference", "sym"))


def read_word(package: Package, warnings: Problems) -> Iterator[TextLine]:
    parts = {relation.kind: relation.part for relation in package.relations(package.main).values()}
    styles = package.tree(parts["styles"]).iterfind("{*}style") if "styles" in parts else ()
    reader = _Reader(package.name, {_attribute(style, "styleId"): style for style in styles}, warnings)
    for body in package.tree(package.main).iterfind("{*}body"):
        yield from reader.blocks(body)


def _attribute(element: Element, name: str) -> str:
    return next((value for key, value in element.items() if local_name(key) == name), "")


def _setting(element: Element, path: str) -> str | None:
    """The value of a property such as `tcPr/vMerge`; "" if it is there without one."""
    found = element.find("/".join("{*}" + name for name in path.split("/")))
    return None if found is None else _attribute(found, "val")


def _children(parent: Element, *names: str) -> Iterator[Element]:
    """Also those inside content controls and other wrappers."""
    for child in parent:
        if (name := local_name(child.tag)) in names:
            yield child
        elif name not in _UNSEEN:
            yield from _children(child, *names)


class _Reader:
    """Reads a Word document's paragraphs and tables as lines."""

    def __init__(self, name: str, styles: dict[str, Element], warnings: Problems) -> None:
        self._name = name
        self._styles = styles
        self._warnings = warnings
        self._tables = self._paragraphs = 0
        self._numbers: Counter[str] = Counter()

    def blocks(self, parent: Element) -> Iterator[TextLine]:
        for block in _children(parent, "p", "tbl"):
            if local_name(block.tag) == "tbl":
                yield from self._table(block)
                continue
            self._paragraphs += 1
            check_limit(self._paragraphs, MAX_LINES, Text("paragraphs", "个段落"), Where(self._name))
            if text := tidy(self._text(block, None)):
                heading = self._styled(block, "pPr/outlineLvl") not in (None, "9")
                where = Where(f"{self._name}[paragraph {self._paragraphs}]")
                yield TextLine((text,), where, after_break=True, heading=heading)

    def _styled(self, paragraph: Element, path: str) -> str | None:
        own, style = _setting(paragraph, path), self._styles.get(_setting(paragraph, "pPr/pStyle") or "")
        return own if own is not None or style is None else _setting(style, path)

    def _table(self, table: Element) -> Iterator[TextLine]:
        self._tables += 1
        name = f"{self._name}[table {self._tables}]"
        self._numbers.clear()
        above: list[str] = []
        for number, row in enumerate(_children(table, "tr"), 1):
            if _setting(row, "trPr/del") is not None:
                continue
            where = Where(name, number)
            cells: list[str] = []
            continued = set()
            inner: list[TextLine] = []
            self._widen(cells, int(_setting(row, "trPr/gridBefore") or 0), where)
            for cell in _children(row, "tc"):
                column, text = len(cells), self._cell(cell, where, inner)
                if not text and _setting(cell, "tcPr/vMerge") in ("", "continue") and column < len(above):
                    text = above[column]
                    continued.add(column)
                cells.append(text)
                self._widen(cells, int(_setting(cell, "tcPr/gridSpan") or 1) - 1, where)
            above = cells.copy()
            if any(text and column not in continued for column, text in enumerate(cells)):
                yield TextLine(without_empty_tail(cells), where, frozenset(continued), after_break=number == 1)
            yield from inner

    @staticmethod
    def _widen(cells: list[str], columns: int, where: Where) -> None:
        check_limit(len(cells) + columns, MAX_COLUMNS, COLUMNS, where)
        cells += [""] * columns

    def _cell(self, cell: Element, where: Where, inner: list[TextLine]) -> str:
        """The cell's text. A table inside it is part of that, unless it holds steps: those go to `inner`."""
        parts: list[str] = []
        items = 0
        for block in _children(cell, "p", "tbl"):
            if local_name(block.tag) == "tbl":
                lines = list(self._table(block))
                if any(is_header(line.cells) for line in lines):
                    inner += lines
                else:
                    parts += [" | ".join(line.texts) for line in lines]
                continue
            text = self._text(block, where).strip()
            if (series := self._styled(block, "pPr/numPr/numId")) not in (None, "0"):
                # Word does not store automatic numbers. Alone in a cell one numbers the row, else an item of a list.
                self._numbers[series or ""] += not text
                items += bool(text)
                text = f"{items}) {text}" if text else "" if any(parts) else str(self._numbers[series or ""])
            parts.append(text)
        return tidy("\n".join(parts))

    def _text(self, element: Element, where: Where | None) -> str:
        name = local_name(element.tag)
        if name == "t":
            return element.text or ""
        if name in _UNSEEN or name in _CHARACTERS:
            return _CHARACTERS.get(name, "")
        if name == "sym" and _attribute(element, "char").upper() in _SYMBOL_BOXES:
            return "□"
        text = "".join(self._text(child, where) for child in element)
        if where and name in _NOT_TEXT:
            message = Text(
                "a picture, symbol, formula or footnote cannot be imported; put what it says into words",
                "图片、符号、公式或脚注无法导入；请改用文字表述",
            )
            self._warnings.add(message, where)
        if name == "r" and text.strip() and _setting(element, "rPr/strike") in ("", "1", "true"):
            if where:
                message = Text("struck-out text is left out: {text}", "带删除线的文字未导入：{text}")
                self._warnings.add(message.format(text=text[:80]), where)
            return ""
        return f"^{text}" if name == "r" and _setting(element, "rPr/vertAlign") == "superscript" else text

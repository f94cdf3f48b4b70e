"""A document as a sequence of table rows and the text between them."""

from __future__ import annotations

import html
import re
from dataclasses import dataclass

from faoctl.errors import Where
from faoctl.text import Text

MAX_LINES = 50_000
MAX_CELL_CHARACTERS = 5000
CHARACTERS = Text("characters", "个字符")

_CHECKBOX = re.compile(r"<input\b[^<>]*>")
_BREAK = re.compile(r"</?(?:p|br|li|ol|ul|div) ?/?>")
_ENTITY = re.compile(r"&(?:lt|gt|amp|quot|nbsp);")
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\u200b\ud800-\udfff\ufeff\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class TextLine:
    """A paragraph or a table row of a document, as text cells."""

    cells: tuple[str, ...]
    where: Where
    continued: frozenset[int] = frozenset()  # columns that a merged cell above reaches down into
    after_break: bool = False  # an empty line, a page or the edge of a table lies before it
    heading: bool = False
    sheet: str | None = None  # on the first line of a worksheet, its name

    @property
    def texts(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def indent(self) -> int:
        return next(column for column, cell in enumerate(self.cells) if cell)

    @property
    def excerpt(self) -> str:
        text = " | ".join(self.texts).replace("\n", " ")
        return text if len(text) <= 80 else f"{text[:79]}…"


def tidy(cell: str) -> str:
    """Without stray spaces and the markup that converters from PDF leave."""
    if len(cell) > 100 * MAX_CELL_CHARACTERS:
        return cell  # too long whatever is taken out, and refused where its place is known
    if "<" in cell:
        cell = _BREAK.sub("\n", _CHECKBOX.sub("□", cell)).replace("<sup>", "^").replace("</sup>", "")
    cell = _ENTITY.sub(lambda entity: html.unescape(entity[0]), cell)
    lines = (" ".join(line.split()) for line in _UNPRINTABLE.sub("", cell).splitlines())
    return "\n".join(filter(None, lines))

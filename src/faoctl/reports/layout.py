"""Forms as they stand on paper: sheets of tables and paragraphs. Every format draws these, and adds nothing."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Literal, NamedTuple

from faoctl.reports.listings import Listing
from faoctl.results.entries import StoredFile
from faoctl.text import EMPTY, Lang, Text

Style = Literal["plain", "centre", "head", "band", "figure", "signature", "flagged"]  # flagged: its detail stands out

INK, QUIET, RULE, TINT = "1B2430", "5A6675", "7B8594", "EDF0F5"
TONES = {  # ink and ground
    "good": ("14663A", "E3F4E9"),
    "bad": ("B01D1D", "FBDCDC"),
    "open": ("705200", "FCF4DC"),
    "idle": (QUIET, "FFFFFF"),
}

_LONGEST_CELL, _MOST_LINES = 720, 8  # in Latin letters
_BREAKS = re.compile(r"\r\n?|[\x0b\x0c\x85\u2028\u2029]")
# What XML cannot hold, a terminal would obey, or would reverse the text around it.
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_WORD = re.compile(r"[!-~]+")


class Cell(NamedTuple):
    """One cell of a form's table."""

    text: Text = EMPTY
    detail: Text = EMPTY  # in smaller type, below
    style: Style = "plain"
    tone: str = ""  # a key of TONES; the words always say as much
    down: int = 1
    across: int = 1


GridRow = Sequence[Cell | None]  # an entry for each column; None where another cell reaches over it


@dataclass(frozen=True)
class Grid:
    """A table of a form."""

    head: Sequence[GridRow]  # repeated on every page; its last line names the columns
    body: Sequence[GridRow]
    widths: Sequence[float] = ()  # in proportion; none: by content
    title: Text = EMPTY
    snug: Sequence[int] = ()  # columns that leave to the others what their texts do not need of their width

    def shares(self, lang: Lang, landscape: bool) -> list[float]:
        """Of the page's width, for each column."""
        widths = self.widths or self._by_content(lang, 148 if landscape else 100)
        shares = [width / sum(widths) for width in widths]
        snug = {n: min(shares[n], self._needed(n, lang) / (172 if landscape else 116)) for n in self.snug}
        stretch = (1 - sum(snug.values())) / (1 - sum(shares[n] for n in snug))
        return [snug.get(n, share * stretch) for n, share in enumerate(shares)]

    def _needed(self, column: int, lang: Lang) -> float:
        cells = (each for line in (*self.head, *self.body) if (each := line[column]) and each.across == 1)
        return 2.4 + max((breadth(part) for each in cells for part in say(each.text, lang).split("\n")), default=0)

    def _by_content(self, lang: Lang, room: int) -> list[float]:
        least, wanted = [], []
        for column in zip(*self.head, *self.body[:500], strict=True):
            texts = [say(text, lang) for each in column if each and each.across == 1 for text in each[:2]]
            widest = max(map(breadth, texts), default=0)
            word = max((len(word) for text in texts for word in _WORD.findall(text)), default=0)
            least.append(3 + (widest if widest <= 10 else min(max(word, 8), 20)))
            wanted.append(max(3 + min(widest, 70), least[-1]))
        stretch = min(1, max(room - sum(least), 0) / max(sum(wanted) - sum(least), 1))
        return [low + (high - low) * stretch for low, high in zip(least, wanted, strict=True)]


class Signatures(Grid):
    """A column for each signer's role, which `sheets.header` rearranges as the site asks. The last line is for pens."""


class Cites(NamedTuple):
    """What a form is about, for the fields of its number."""

    table: str = ""  # the scenario's id, or the traversal table's number
    item: str = ""
    subjects: str = ""
    attempt: str = ""
    date: str = ""  # 20270301


class Paragraph(NamedTuple):
    """Text between the tables of a form."""

    text: Text
    style: Literal["plain", "small", "warning"] = "plain"
    file: StoredFile | None = None  # that it names; shown too if it is a picture


@dataclass(frozen=True)
class Sheet:
    """One form. It starts a new page, or a worksheet."""

    name: Text  # short, for a tab
    title: Text
    blocks: Sequence[Grid | Paragraph]
    subtitle: Text = EMPTY
    stamp: Text = EMPTY  # on every page
    landscape: bool = False
    cites: Cites = field(default_factory=Cites)
    header: Grid | None = None  # the site's; `sheets.header` sets it

    @property
    def printed(self) -> list[Grid | Paragraph]:
        """The blocks under the site's header."""
        return [*([self.header] if self.header else []), *self.blocks]

    @property
    def grids(self) -> list[Grid]:
        return [block for block in self.blocks if isinstance(block, Grid)]

    def fitted(self) -> Sheet:
        """A text that would burst its cell is cut there, and follows its table in full."""
        blocks: list[Grid | Paragraph] = []
        spilt: list[Text] = []
        for block in self.printed:
            before = len(spilt)
            if isinstance(block, Grid):
                block = replace(block, body=[[each and _cut(each, spilt) for each in line] for line in block.body])
            blocks.append(block)
            blocks += (Paragraph(spaced(f"[{n}]", text)) for n, text in enumerate(spilt[before:], before + 1))
        return replace(self, blocks=blocks, header=None)


def _cut(whole: Cell, spilt: list[Text]) -> Cell:
    texts = (*whole.text, *whole.detail)
    if all(breadth(text) <= _LONGEST_CELL and len(text.splitlines()) <= _MOST_LINES for text in texts):
        return whole
    if whole.detail and all(breadth(text) <= _LONGEST_CELL for text in whole.text):
        spilt.append(whole.detail)
        return whole._replace(detail=spaced(shortened(whole.detail, 240), f"[{len(spilt)}]"))
    spilt.append(spaced(whole.text, whole.detail))
    return whole._replace(text=spaced(shortened(spilt[-1], 120), f"[{len(spilt)}]"), detail=EMPTY)


def say(text: Text, lang: Lang) -> str:
    """With plain line ends, and a mark in place of each control character."""
    said = text.say(lang)
    return said if said.isprintable() else _UNPRINTABLE.sub("\ufffd", _BREAKS.sub("\n", said))


def breadth(text: str) -> int:
    """In Latin letters; a Chinese character takes two."""
    return len(text) if text.isascii() else sum(1 + (unicodedata.east_asian_width(c) in "WFA") for c in text)


def shortened(text: Text, letters: int) -> Text:
    def cut(said: str, most: int) -> str:
        said = " ".join(said.split())
        return said if len(said) <= most else f"{said[:most].rstrip()}…"

    return Text(cut(text.en, letters), cut(text.zh, letters // 2))


def spaced(*parts: object) -> Text:
    return Text.join(filter(None, parts), Text.of(" "))


def cell(value: object = EMPTY, detail: object = EMPTY, style: Style = "plain") -> Cell:
    """A `words.Mark` keeps its tone."""
    tone = getattr(value, "tone", "")
    return Cell(Text.of(value), Text.of(detail), "centre" if tone and style == "plain" else style, tone)


def heads(texts: Iterable[object]) -> list[Cell | None]:
    return [cell(text, style="head") for text in texts]


def wide(first: Cell, columns: int) -> list[Cell | None]:
    return [first._replace(across=columns), *[None] * (columns - 1)]


def runs(cells: Iterable[Cell]) -> Iterator[Cell | None]:
    """A line in which equal neighbours are one cell."""
    for first, same in groupby(cells):
        yield from wide(first, len(list(same)))


def beside(firsts: Sequence[Cell], lines: Sequence[GridRow]) -> list[GridRow]:
    """The lines, behind cells that reach down beside all of them."""
    tall = [each._replace(down=len(lines)) for each in firsts]
    return [[*([None] * len(tall) if index else tall), *line] for index, line in enumerate(lines)]


def grid_of(listing: Listing, *, titled: bool = True) -> Grid:
    body = [[cell(value) for value in row] for row in listing.rows]
    return Grid([heads(listing.headers)], body, title=listing.title if titled else EMPTY)


def flat(grid: Grid, lang: Lang, *, repeat: bool = False) -> list[list[str]]:
    """Head and body as plain texts. With `repeat`, a cell that reaches down stands on each of its lines."""
    rows = [[""] * len(line) for line in (*grid.head, *grid.body)]
    for top, line in enumerate((*grid.head, *grid.body)):
        for column, each in enumerate(line):
            for row in rows[top : top + (each.down if repeat else 1)] if each else ():
                row[column] = _full_text(each, lang)
    return rows


def _full_text(each: Cell | None, lang: Lang) -> str:
    return "\n".join(say(text, lang) for text in (each.text, each.detail) if text) if each else ""

"""Markdown, with tables as GitHub and most editors show them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import BinaryIO

from faoctl.reports.layout import Grid, Sheet, flat, say
from faoctl.reports.model import Report
from faoctl.text import Lang

SUFFIX = ".md"
MEDIA_TYPE = "text/markdown; charset=utf-8"

# An underscore inside a word, as in a point's name, starts no emphasis.
_MARKUP = re.compile(r"[\\`*\[\]|~$]|(?<![^\W_])_|_(?![^\W_])")


def write(report: Report, stream: BinaryIO, lang: Lang) -> None:
    stream.write(f"# {_text(say(report.title, lang))}\n".encode())
    for sheet in report.sheets():
        stream.write("".join(f"\n{block}\n" for block in _blocks(sheet, lang)).encode())


def _blocks(sheet: Sheet, lang: Lang) -> Iterator[str]:
    yield f"## {_text(say(sheet.title, lang))}"
    if sheet.stamp:
        yield f"> **{_text(say(sheet.stamp, lang))}**"
    if sheet.subtitle:
        yield _text(say(sheet.subtitle, lang))
    for block in sheet.printed:
        if isinstance(block, Grid):
            if block.title:
                yield f"### {_text(say(block.title, lang))}"
            yield _table(block, lang)
        else:
            yield f"{'> ' if block.style == 'warning' else ''}{_text(say(block.text, lang))}"


def _table(grid: Grid, lang: Lang) -> str:
    """Markdown has one line of headings, so several are stacked in it."""
    rows = [["**NOK**" if text == "NOK" else _text(text) for text in row] for row in flat(grid, lang)]
    head = ["<br>".join(filter(None, column[: len(grid.head)])) for column in zip(*rows, strict=True)]
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows[len(grid.head) :]))


def _text(plain: str) -> str:
    """As text, whatever it holds."""
    plain = plain.strip().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    plain = "<br>".join(_MARKUP.sub(r"\\\g<0>", plain).splitlines())
    return re.sub(r"^(#|[-+] )", r"\\\1", plain)

"""One self-contained page that prints on A4, a form to a sheet."""

from __future__ import annotations

import base64
from typing import BinaryIO

from jinja2 import Environment, PackageLoader, StrictUndefined

from faoctl.reports import layout
from faoctl.reports.formats import picture
from faoctl.reports.model import Report
from faoctl.text import Lang, Text

SUFFIX = ".html"
MEDIA_TYPE = "text/html; charset=utf-8"

_TEMPLATES = Environment(
    loader=PackageLoader("faoctl.reports"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def write(report: Report, stream: BinaryIO, lang: Lang) -> None:
    def source(paragraph: layout.Paragraph) -> str:
        found = picture(report, paragraph)
        return f"data:image/{found[0]};base64,{base64.b64encode(found[1]).decode()}" if found else ""

    def say(text: Text) -> str:
        return layout.say(text, lang)

    pieces = _TEMPLATES.get_template("report.html").stream(
        report=report, lang=lang, layout=layout, say=say, image=source
    )
    pieces.enable_buffering(1000)
    for piece in pieces:
        stream.write(piece.encode())

"""One self-contained page that prints on A4, a form to a sheet."""

from __future__ import annotations

import base64
from typing import BinaryIO

from jinja2 import Environment, PackageLoader, StrictUndefined

from faoctl.files import MEGABYTE
from faoctl.record.evidence import StoredFile
from faoctl.record.signoffs import ROLE_NAMES
from faoctl.reports.forms import HEADERS
from faoctl.reports.model import TITLE, Report
from faoctl.reports.words import SIMULATED, subjects_text, time_text, verdict_mark
from faoctl.text import Lang, Text

SUFFIX = ".html"

_MAX_PICTURE = 8 * MEGABYTE
_PICTURES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg"}  # never SVG, which can hold a script


def write(report: Report, stream: BinaryIO, lang: Lang) -> None:
    def picture(file: StoredFile) -> str:
        content = report.record.file(file.digest) if file.size <= _MAX_PICTURE else b""
        kind = next((kind for mark, kind in _PICTURES.items() if content.startswith(mark)), None)
        return f"data:image/{kind};base64,{base64.b64encode(content).decode()}" if kind else ""

    environment = Environment(
        loader=PackageLoader("faoctl.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value.say(lang) if isinstance(value, Text) else value,
    )
    environment.globals |= {
        "T": Text,
        "picture": picture,
        "subjects_text": subjects_text,
        "time_text": time_text,
        "verdict_mark": verdict_mark,
    }
    words = {"title": TITLE, "simulated": SIMULATED, "headers": HEADERS, "roles": ROLE_NAMES.values()}
    for piece in environment.get_template("report.html").generate(report=report, lang=lang, **words):
        stream.write(piece.encode("utf-8", "backslashreplace"))

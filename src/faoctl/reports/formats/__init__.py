"""A format is a module here, with `SUFFIX`, `MEDIA_TYPE` and `write(report, stream, lang)` for a binary stream."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path
from typing import BinaryIO, Protocol, cast

from faoctl.errors import InputError, Where, known_name
from faoctl.files import MEGABYTE, replacing
from faoctl.reports.layout import Paragraph
from faoctl.reports.model import Report
from faoctl.text import Lang, Text

PRINTED = ("html", "xlsx", "docx")

_PRECIOUS = (".yaml", ".yml", ".db", ".faoctl")
_OTHER_NAMES = {"xml": "junit", "htm": "html", "markdown": "md"}
_MAX_PICTURE = 8 * MEGABYTE
_PICTURES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg"}  # never SVG, which can hold a script


class Format(Protocol):
    """A module that writes one kind of file."""

    SUFFIX: str
    MEDIA_TYPE: str

    def write(self, report: Report, stream: BinaryIO, lang: Lang) -> None: ...


def format_names() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(__path__)]


def find_format(typed: str) -> Format:
    """By its name, or the suffix of its files."""
    name = known_name(_OTHER_NAMES.get(typed.lower(), typed), format_names(), Text("format", "格式"))
    return cast("Format", importlib.import_module(f"{__name__}.{name}"))


def write_report(report: Report, format_name: str, path: Path, lang: Lang) -> None:
    """An older file of that name is replaced only by a whole new one."""
    writer = find_format(format_name)
    if path.suffix.lower() in _PRECIOUS:
        message = Text("that is no name for a report; end it in {suffix}", "该文件名不适用于报告；请以 {suffix} 结尾")
        raise InputError(message.format(suffix=writer.SUFFIX), Where(str(path)))
    with replacing(path) as stream:
        writer.write(report, stream, lang)


def picture(report: Report, paragraph: Paragraph) -> tuple[str, bytes] | None:
    """The kind and content of the file that a paragraph names, if it is a picture that a form can show."""
    if not (report.extract and paragraph.file and paragraph.file.size <= _MAX_PICTURE):
        return None
    content = report.extract.record.file(paragraph.file.digest)
    return next(((kind, content) for mark, kind in _PICTURES.items() if content.startswith(mark)), None)

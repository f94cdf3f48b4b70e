"""A format is a module here, with `SUFFIX` and `write(report, stream, lang)` for a binary stream."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path
from typing import BinaryIO, Protocol, cast

from faoctl.errors import InputError, Where, known_name
from faoctl.record.output import replacing
from faoctl.reports.model import Report
from faoctl.text import Lang, Text

_PRECIOUS = (".yaml", ".yml", ".db", ".faoctl")


class Format(Protocol):
    SUFFIX: str

    def write(self, report: Report, stream: BinaryIO, lang: Lang) -> None: ...


def format_names() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(__path__)]


def find_format(typed: str) -> Format:
    name = known_name(typed, format_names(), Text("format", "格式"))
    return cast("Format", importlib.import_module(f"{__name__}.{name}"))


def write_report(report: Report, format_name: str, path: Path, lang: Lang) -> None:
    """An older file of that name is replaced only by a whole new one."""
    writer = find_format(format_name)
    if path.suffix.lower() in _PRECIOUS:
        message = Text("that is no name for a report; end it in {suffix}", "该文件名不适用于报告；请以 {suffix} 结尾")
        raise InputError(message.format(suffix=writer.SUFFIX), Where(str(path)))
    with replacing(path) as stream:
        writer.write(report, stream, lang)

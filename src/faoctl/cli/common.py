"""Options, exit codes and output that all commands share."""

from __future__ import annotations

import gc
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl import codec
from faoctl.errors import InputError
from faoctl.text import Lang, Text, narrow, system_language

if TYPE_CHECKING:
    from faoctl.record import Record
    from faoctl.results.checks import CaseVerdict

ALL_OK, SOME_NOK, BAD_INPUT, INCOMPLETE = 0, 1, 2, 3


class Language(StrEnum):
    en = "en"
    zh = "zh"


HERE = Path()
ProjectOption = Annotated[Path, typer.Option("--project", metavar="DIR", help="The project folder. 项目目录。")]
LangOption = Annotated[Language | None, typer.Option("--lang", help="Default: the locale. 默认随系统语言。")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON alone. 仅输出 JSON。")]
ByOption = Annotated[str, typer.Option(metavar="NAME", help="Your name. 姓名。")]
ReasonOption = Annotated[str, typer.Option(metavar="TEXT", help="Why. 理由。")]


def inherited(context: typer.Context, project: Path, lang: LangOption, as_json: bool) -> dict[str, object]:
    """Common options that stand before a subcommand hold for it too."""
    return {context.invoked_subcommand or "": {"project": project, "lang": lang, "as_json": as_json}}


def record_of(project: Path) -> Record:
    """None is created, and the project is not checked: an error in one file must not keep a night's results out."""
    from faoctl.record import open_record
    from faoctl.spec.project import Project

    return open_record(Project(project), create=False)


@contextmanager
def without_collecting_garbage() -> Iterator[None]:
    """For a short command that keeps all it reads: collecting would take a quarter of the time and free nothing."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def language(option: Language | None) -> Lang:
    return system_language() if option is None else "zh" if option is Language.zh else "en"


def exit_code(verdicts: Iterable[CaseVerdict]) -> int:
    seen = set(verdicts)
    return SOME_NOK if "NOK" in seen else INCOMPLETE if "INCOMPLETE" in seen else ALL_OK


def pairs(typed: Iterable[str] | None, option: str) -> dict[str, str]:
    """`NAME=VALUE` options as a mapping."""
    found: dict[str, str] = {}
    for item in typed or ():
        name, mark, value = item.replace("＝", "=").partition("=")
        name = narrow(name)
        if not (name and mark and value.strip()) or name in found:
            message = Text(
                "{option} takes NAME=VALUE, each name once; got '{item}'",
                "{option} 的格式为 名称=值，每个名称只写一次；收到“{item}”",
            )
            raise InputError(message.format(option=option, item=item))
        found[name] = value.strip()
    return found


def agreed(question: Text, lang: Lang) -> bool:
    try:
        typed = input(Text("{question} (y/n) ", "{question}（y/n）").format(question=question).say(lang))
    except EOFError:
        return False
    return narrow(typed).casefold() in ("y", "yes", "是")


def print_json(data: object) -> None:
    # Escaped unless the stream is UTF-8, so the output is valid JSON in any code page.
    utf8 = (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
    print(codec.dumps(data, ascii_only=not utf8))


def table(headers: Sequence[Text], rows: Iterable[Sequence[object]], lang: Lang) -> str:
    """Rows aligned for a terminal, Chinese text included. Identifiers such as `0101` are left as they are."""
    from tabulate import tabulate

    cells = [["" if cell is None else Text.of(cell).say(lang) for cell in row] for row in rows]
    return tabulate(cells, [header.say(lang) for header in headers], disable_numparse=bool(cells))

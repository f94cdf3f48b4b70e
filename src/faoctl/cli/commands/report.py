from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl.cli.commands.plan import ItemOption, OnOption
from faoctl.cli.commands.status import ChecklistsOption
from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, pairs, print_json, record_of
from faoctl.errors import InputError
from faoctl.text import Lang, Text

if TYPE_CHECKING:
    from faoctl.reports.model import Report

_FORMATS = "xlsx, docx, html, md, csv, json, junit; default: as --out ends. 格式。"
_FORMS = "summary, punch, traversal, procedure (default: these four), daily, trace, indicators. 表格种类。"


def command(
    scenarios: Annotated[
        list[str] | None, typer.Argument(metavar="[SCENARIO]...", help="Default: all. 默认全部。")
    ] = None,
    format_name: Annotated[str | None, typer.Option("--format", metavar="F", help=_FORMATS)] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="PATH", help="A file, a folder or -; default: reports/. 输出位置。")
    ] = None,
    form: Annotated[list[str] | None, typer.Option(metavar="NAME", help=_FORMS)] = None,
    blank: Annotated[bool, typer.Option("--blank", help="Forms to fill in on paper. 空白表格。")] = False,
    date: Annotated[str | None, typer.Option(metavar="DAY", help="Only that day's attempts. 仅限当日。")] = None,
    item: ItemOption = None,
    on: OnOption = None,
    attempt: Annotated[list[str] | None, typer.Option(metavar="ID", help="Only this attempt. 仅限该次测试。")] = None,
    latest: Annotated[bool, typer.Option("--latest", help="Only attempts that decide. 仅含有效的测试。")] = False,
    by: Annotated[
        str, typer.Option(metavar="WHAT", help="Traversal columns: check, row, step, section. 遍历表的列。")
    ] = "",
    checklists: ChecklistsOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write forms: summary, punch list, traversal, procedure, daily, trace. 生成汇总、缺陷清单、遍历表、记录表等。"""
    from faoctl.reports.indicators.log_file import parse_day
    from faoctl.reports.model import Selection, blank_report, build_report
    from faoctl.spec.project import Project

    if format_name is None and out is None and as_json:
        format_name, out = "json", Path("-")
    forms, day = _split(form), parse_day(date) if date else None
    subjects = pairs(on, "--on")
    selection = Selection(
        checklists or (), scenarios or (), subjects, attempt or (), latest, _split(item), forms, day, by
    )
    stem = "-".join([*(["blank"] if blank else []), *forms, *([str(day)] if day else [])]).lower() or "report"
    target = (format_name, out, project / "reports", stem, language(lang), as_json)
    if blank:
        deliver(blank_report(Project.open(project), selection), *target)
        return
    with record_of(project) as record:
        deliver(build_report(record, selection), *target)


def deliver(
    report: Report, format_name: str | None, out: Path | None, folder: Path, stem: str, lang: Lang, as_json: bool
) -> None:
    from faoctl.reports.formats import find_format, write_report

    to_folder = out is None or out.is_dir()
    name = format_name or (out.suffix[1:] if out and not to_folder else "") or "html"
    writer = find_format(name)
    if out == Path("-"):
        if writer.SUFFIX in (".xlsx", ".docx") and sys.stdout.isatty():
            raise InputError(Text("name a file with --out", "请用 --out 指定文件"))
        writer.write(report, sys.stdout.buffer, lang)
        return
    path = out if out and not to_folder else (out or folder) / f"{stem}{writer.SUFFIX}"
    write_report(report, name, path, lang)
    attempts = len(report.extract.attempts) if report.extract else 0
    if as_json:
        print_json({"file": str(path), "attempts": attempts})
    else:
        message = Text("Wrote {path} (attempts: {n}).", "已写入 {path}（{n} 次测试）。")
        message = message if report.extract else Text("Wrote {path}.", "已写入 {path}。")
        print(message.format(path=path, n=attempts).say(lang))


def _split(typed: list[str] | None) -> list[str]:
    return [name.strip() for each in typed or () for name in each.replace("，", ",").split(",") if name.strip()]

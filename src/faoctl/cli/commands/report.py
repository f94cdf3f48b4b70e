from __future__ import annotations

import sys
from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.commands.status import ChecklistsOption
from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, pairs, print_json
from faoctl.text import Text


def command(
    scenarios: Annotated[
        list[str] | None, typer.Argument(metavar="[SCENARIO]...", help="Default: all. 默认全部。")
    ] = None,
    format_name: Annotated[
        str | None, typer.Option("--format", metavar="F", help="html, md, json; default: as --out ends. 格式。")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="PATH", help="A file, a folder or -; default: reports/. 输出位置。")
    ] = None,
    on: Annotated[list[str] | None, typer.Option(metavar="KIND=ID", help="Only this subject. 仅限该对象。")] = None,
    attempt: Annotated[list[str] | None, typer.Option(metavar="ID", help="Only this attempt. 仅限该次测试。")] = None,
    latest: Annotated[bool, typer.Option("--latest", help="Only attempts that decide. 仅含有效的测试。")] = False,
    checklists: ChecklistsOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write the summary, the punch list and each attempt's procedure form. 生成汇总、缺陷清单和测试记录表。"""
    from faoctl.record import open_record
    from faoctl.reports.formats import find_format, write_report
    from faoctl.reports.model import Selection, build_report
    from faoctl.spec.project import Project

    tongue, folder = language(lang), out is None or out.is_dir()
    if format_name is None and out is None and as_json:
        format_name, out = "json", Path("-")
    name = format_name or (out.suffix[1:] if out and not folder else "") or "html"
    writer = find_format(name)
    selection = Selection(checklists or (), scenarios or (), pairs(on, "--on"), attempt or (), latest)
    with open_record(Project(project), create=False) as record:
        report = build_report(record, selection)
        if out == Path("-"):
            writer.write(report, sys.stdout.buffer, tongue)
            return
        path = out if out and not folder else (out or project / "reports") / f"report{writer.SUFFIX}"
        write_report(report, name, path, tongue)
    if as_json:
        print_json({"file": str(path), "attempts": len(report.attempts)})
    else:
        message = Text("Wrote {path} (attempts: {n}).", "已写入 {path}（{n} 次测试）。")
        print(message.format(path=path, n=len(report.attempts)).say(tongue))

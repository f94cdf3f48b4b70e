from __future__ import annotations

import sys
from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json, table
from faoctl.text import Text

_FILE = typer.Argument(
    metavar="FILE", help="A docx, xlsx, csv or tab-separated file. docx、xlsx、csv 或制表符分隔的文本。"
)
_OUT = typer.Option("--out", metavar="DIR", help="The project folder to write into. 写入的项目目录。")
_FORCE = typer.Option("--force", help="Also replace files that were edited. 同时覆盖已修改的文件。")


def command(
    file: Annotated[Path, _FILE],
    out: Annotated[Path, _OUT],
    force: Annotated[bool, _FORCE] = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Turn your own procedure document into guided scenarios and a checklist. 将自有测试规程导入为场景和检查表。"""
    from faoctl.importers import import_document

    imported = import_document(file, out, project=project, force=force)
    spoken = language(lang)
    if as_json:
        scenarios = [{**one._asdict(), "path": str(one.path)} for one in imported.scenarios]
        warnings = [warning.say(spoken) for warning in imported.warnings]
        print_json({"scenarios": scenarios, "checklist": imported.checklist, "warnings": warnings})
        return
    headers = (Text("Scenario", "场景"), Text("Checks", "检查项"), Text("Title", "标题"))
    print(table(headers, [(one.id, one.checks, one.title) for one in imported.scenarios], spoken), flush=True)
    for warning in imported.warnings:
        print(warning.say(spoken), file=sys.stderr)
    summary = Text(
        "Imported into {out}: scenarios {s}, checks {c}, warnings {w}. The checklist and its flow are named {name}.",
        "已导入 {out}：场景 {s} 个，检查项 {c} 个，警告 {w} 条。检查表及其流程名为 {name}。",
    )
    checks = sum(one.checks for one in imported.scenarios)
    counts = {"s": len(imported.scenarios), "c": checks, "w": len(imported.warnings)}
    print(summary.format(out=out, name=imported.checklist, **counts).say(spoken))

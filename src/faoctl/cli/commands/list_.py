from __future__ import annotations

from typing import Annotated, Any

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json, table
from faoctl.errors import known_name
from faoctl.spec.catalogue import catalogue
from faoctl.spec.project import Project
from faoctl.text import Text

_HEADERS = (
    Text("Id", "编号"),
    Text("Family", "类别"),
    Text("Checks", "检查项"),
    Text("Automatic", "自动"),
    Text("Subjects", "对象"),
    Text("Title", "名称"),
)


def command(
    family: Annotated[str | None, typer.Option(help="Only this family. 仅列出此类别。")] = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """List the scenarios. 列出场景。"""
    entries = catalogue(Project(project))
    if family:
        family = known_name(family, {entry["family"] for entry in entries}, Text("family", "类别"))
        entries = [entry for entry in entries if entry["family"] == family]
    if as_json:
        print_json(entries)
        return
    rows = (
        (
            e["id"],
            e["family"],
            len(e["checks"]),
            sum(c["automatic"] for c in e["checks"]),
            ", ".join(e["roles"]),
            _title(e),
        )
        for e in entries
    )
    print(table(_HEADERS, rows, language(lang)))


def _title(entry: dict[str, Any]) -> Text:
    title, routine = Text.of(entry["title"]), entry["routine"]
    if not routine:
        return title
    marked = Text("{title} [routine, columns: {n}{summary}]", "{title}［例行测试，{n} 列{summary}］")
    summary = Text("; summed up in {id}", "；汇总表 {id}").format(id=routine["summary"]) if routine["summary"] else ""
    return marked.format(title=title, n=len(routine["columns"]), summary=summary)

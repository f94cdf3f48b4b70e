from __future__ import annotations

from typing import Annotated

import typer

from faoctl.cli.common import (
    ALL_OK,
    HERE,
    SOME_NOK,
    JsonOption,
    LangOption,
    ProjectOption,
    language,
    print_json,
    record_of,
)
from faoctl.text import Text

_SHOWN = 30


def command(
    digest: Annotated[
        list[str] | None, typer.Option(metavar="HEX", help="A sign-off's digest, from its form. 表单上的签认摘要。")
    ] = None,
    rebuild: Annotated[bool, typer.Option("--rebuild", help="First redo the summaries. 先重新生成汇总。")] = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Look for edited or missing records; exit 1 if there are any. 检查记录是否被修改或缺失。"""
    from faoctl.record import verify

    with record_of(project) as record:
        if rebuild:
            verify.rebuild(record)
        found = verify.verify(record, digest or ())
    if as_json:
        print_json(found)
    else:
        summary = Text(
            "The record is intact (attempts: {a}, facts: {f}, files: {n}).\nSeal: {seal}",
            "记录完好（{a} 次测试，{f} 条记录，{n} 个文件）。\n封存摘要：{seal}",
        ).format(a=found.attempts, f=found.facts, n=found.files, seal=found.seal)
        if found.problems:
            summary = Text("The record is NOT intact. Problems: {n}.", "记录不完好，共 {n} 处问题。").format(
                n=len(found.problems)
            )
        elif not found.facts:
            summary = Text("Nothing has been recorded here.", "此处没有任何记录。")
        print("\n".join(line.say(language(lang)) for line in (*found.problems[:_SHOWN], summary)))
    raise typer.Exit(SOME_NOK if found.problems else ALL_OK)

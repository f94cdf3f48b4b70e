from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.errors import InputError, Where
from faoctl.files import replacing
from faoctl.text import Text


def command(
    out: Annotated[Path, typer.Option(metavar="FILE", help="An .xlsx file. 输出文件。")] = Path("line.xlsx"),
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write a blank workbook in which to describe a line. 生成空白的线路描述表。"""
    from faoctl.spec.line.blank import write_blank

    out = project / out
    if out.suffix.lower() != ".xlsx":
        raise InputError(Text("name an .xlsx file", "请指定 .xlsx 文件"), Where(str(out)))
    if out.exists():
        raise InputError(Text("it exists, and may have been filled in", "文件已存在，可能已有人填写"), Where(str(out)))
    with replacing(out) as stream:
        write_blank(stream, language(lang))
    if as_json:
        print_json({"file": str(out)})
        return
    message = Text(
        "Wrote {file}. Fill it in, and then start a project: faoctl init DIR --from {file}",
        "已生成 {file}。填好后新建项目：faoctl init 目录 --from {file}",
    )
    print(message.format(file=out).say(language(lang)))

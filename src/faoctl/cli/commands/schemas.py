from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, print_json


def command(
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write them. 输出目录。")] = Path("schemas"),
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write the JSON Schemas of all files, for an editor to check and complete them. 导出各类文件的 JSON Schema。"""
    from faoctl.cli.starter import schema_files
    from faoctl.files import writing

    written = []
    for name, text in schema_files().items():
        with writing(out / name) as path:
            path.write_text(text, encoding="utf-8")
        written.append(str(path))
    print_json({"files": written}) if as_json else print("\n".join(written))

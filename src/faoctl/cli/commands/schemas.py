from __future__ import annotations

import json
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
    from faoctl.drivers import site_schema
    from faoctl.files import writing
    from faoctl.spec.schema import SCHEMA_FOLDER, load_schema

    written = []
    for source in sorted(SCHEMA_FOLDER.glob("*.json")):
        schema = site_schema() if source.stem == "site" else load_schema(source.stem)
        with writing(out / source.name) as path:
            path.write_text(json.dumps(schema, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")
        written.append(str(path))
    print_json({"files": written}) if as_json else print("\n".join(written))

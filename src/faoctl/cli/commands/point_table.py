from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.errors import InputError, Where, known_name
from faoctl.text import Text


def command(
    out: Annotated[Path, typer.Option(metavar="FILE", help="An .xlsx or .csv file. 输出文件。")],
    adapters: Annotated[
        list[str] | None, typer.Argument(metavar="[ADAPTER]...", help="Such as psd; default: all. 子系统，默认全部。")
    ] = None,
    driver: Annotated[str, typer.Option(metavar="NAME", help="The vendor's protocol. 厂商所用协议。")] = "modbus",
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write a blank point table for a vendor to fill in. 生成空白点表，供厂商填写。"""
    from faoctl.drivers.point_table import write_blank
    from faoctl.spec.project import Project

    if out.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(Text("name an .xlsx or .csv file", "请指定 .xlsx 或 .csv 文件"), Where(str(out)))
    if out.exists():
        raise InputError(Text("it exists, and may have been filled in", "文件已存在，可能已有人填写"), Where(str(out)))
    known = Project.open(project).adapters
    signals = [*known.points.values(), *known.commands.values()]
    names = dict.fromkeys(signal.name.partition(".")[0] for signal in signals)
    chosen = dict.fromkeys(known_name(name, names, Text("adapter", "适配器")) for name in adapters or names)
    listed = [signal for name in chosen for signal in signals if signal.name.startswith(f"{name}.")]
    rows = write_blank(out, listed, driver, language(lang))
    if as_json:
        print_json({"file": str(out), "rows": rows})
    else:
        print(Text("{file}: {n} rows", "{file}：{n} 行").format(file=out, n=rows).say(language(lang)))

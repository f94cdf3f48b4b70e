from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.cli.hints import print_hints
from faoctl.errors import InputError, Where
from faoctl.spec.site import SITE_FILE
from faoctl.text import Text

_NEXT = (
    ("faoctl run example --on train=0X001 --tester NAME", Text("run one recorded case", "执行一个用例并记录")),
    ("faoctl campaign example --tester NAME", Text("run it on every train", "在每列车上执行")),
    ("faoctl status", Text("see what is done", "查看进度")),
    ("faoctl plan joint-commissioning", Text("see what the line owes", "查看全线尚需完成的测试")),
    ("faoctl validate", Text("check the files after editing", "修改后检查文件")),
)


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The new project's folder. 新项目的目录。")] = HERE,
    trains: Annotated[int, typer.Option(min=1, max=999, help="Trains in the fleet. 列车数。")] = 4,
    stations: Annotated[int, typer.Option(min=2, max=999, help="Stations on the line. 车站数。")] = 4,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Make a project with a simulated site to edit. Overwrites nothing. 新建带仿真现场的项目，不覆盖已有文件。"""
    from faoctl.cli.starter import project_files, write_new

    folder, out_lang = project / folder, language(lang)
    if (folder / SITE_FILE).exists():
        message = Text("there is a project here already; nothing was changed", "此处已有项目，未作任何改动")
        raise InputError(message, Where(str(folder / SITE_FILE)))
    files = project_files(trains, stations)
    kept = write_new(folder, files)
    if as_json:
        print_json({"project": str(folder), "written": sorted(files.keys() - kept), "kept": kept})
        return
    made = Text(
        "Made a simulated line of {trains} trains and {stations} stations. Describe yours in {file}.",
        "已生成含 {trains} 列车、{stations} 座车站的仿真线路。请在 {file} 中描述实际线路。",
    )
    print(made.format(trains=trains, stations=stations, file=folder / SITE_FILE).say(out_lang))
    if kept:
        print(Text("Left as they were: {names}", "保持原样：{names}").format(names=", ".join(kept)).say(out_lang))
    print_hints(folder, _NEXT, out_lang)

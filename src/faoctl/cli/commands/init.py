from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.cli.hints import print_hints
from faoctl.errors import InputError, Where
from faoctl.spec.site import SITE_FILE, read_site
from faoctl.text import Lang, Text

_NEXT = (
    ("faoctl run example --on train=0X001 --tester NAME", Text("run one recorded case", "执行一个用例并记录")),
    ("faoctl campaign example --tester NAME", Text("run it on every train", "在每列车上执行")),
    ("faoctl status", Text("see what is done", "查看进度")),
    ("faoctl plan joint-commissioning", Text("see what the line owes", "查看全线尚需完成的测试")),
    ("faoctl validate", Text("check the files after editing", "修改后检查文件")),
    ("faoctl line-workbook", Text("describe a real line in a workbook", "用工作簿描述实际线路")),
)
_NEXT_ON_A_LINE = (
    ("faoctl validate", Text("see what the description still lacks", "查看线路描述还缺什么")),
    ("faoctl subjects", Text("see the ids of trains, platforms and the rest", "查看列车、站台等对象的编号")),
    ("faoctl plan joint-commissioning", Text("see what the line owes", "查看全线尚需完成的测试")),
)
_SIMULATED = 4  # trains, and stations


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The new project's folder. 新项目的目录。")] = HERE,
    trains: Annotated[
        int | None, typer.Option(min=1, max=999, help="Simulated trains; default: 4. 仿真列车数，默认 4。")
    ] = None,
    stations: Annotated[
        int | None, typer.Option(min=2, max=999, help="Simulated stations; default: 4. 仿真车站数，默认 4。")
    ] = None,
    source: Annotated[
        Path | None,
        typer.Option("--from", metavar="FILE", help="A real line's workbook or station list. 线路描述表或车站列表。"),
    ] = None,
    name: Annotated[
        str | None,
        typer.Option("--name", metavar="NAME", help="That line's name; default: DIR. 线路名称，默认同目录名。"),
    ] = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Make a project: simulated, or live with --from. Overwrites nothing. 新建仿真或正式线路项目，不覆盖已有文件。"""
    from faoctl.cli.starter import project_files, write_new

    folder, out_lang = project / folder, language(lang)
    if (folder / SITE_FILE).exists():
        message = Text("there is a project here already; nothing was changed", "此处已有项目，未作任何改动")
        raise InputError(message, Where(str(folder / SITE_FILE)))
    if (trains or stations) if source else name is not None:
        message = Text(
            "--trains and --stations are for a simulated line; --from and --name are for a real one",
            "--trains 和 --stations 用于仿真线路；--from 和 --name 用于实际线路",
        )
        raise InputError(message)
    if source:
        _start_live(folder, source, (name or "").strip() or folder.resolve().name, out_lang, as_json)
        return
    trains, stations = trains or _SIMULATED, stations or _SIMULATED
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


def _start_live(folder: Path, source: Path, name: str, lang: Lang, as_json: bool) -> None:
    """Nothing is written unless the file can be read."""
    from faoctl.cli.line_summary import derived_lines
    from faoctl.cli.starter import copy_in, live_files, write_new
    from faoctl.spec.line.deriving import derive
    from faoctl.spec.line.workbook import read_file

    said = read_file(source)
    try:
        derive(said)
    except InputError as error:
        raise error.at(Where(str(source))) from None
    copied = copy_in(folder, source)
    files = live_files(name, source.name, {*said.lists, *said.facts})
    kept = write_new(folder, files)
    site = read_site(folder / SITE_FILE)
    if as_json:
        written = sorted((files.keys() - kept) | ({source.name} if copied else set()))
        assumed = [note.to_json() for note in site.notes]
        print_json({"project": str(folder), "written": written, "kept": kept, "assumed": assumed})
        return
    made = Text(
        "Made the live line '{name}', with nothing connected. From now on, describe it in {file}.",
        "已新建正式线路“{name}”，未连接任何设备。今后请在 {file} 中修改线路描述。",
    )
    for line in (made.format(name=name, file=folder / source.name), *derived_lines(site)):
        print(line.say(lang))
    print_hints(folder, _NEXT_ON_A_LINE, lang)

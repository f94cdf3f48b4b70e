from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.commands.merge import OtherSiteOption
from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.text import Text


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="From 'faoctl backup'. 备份文件。")],
    replace: Annotated[bool, typer.Option("--replace", help="Set the present record aside. 将现有记录另存。")] = False,
    other_site: OtherSiteOption = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Make the record anew from a backup. 从备份恢复记录。"""
    from faoctl.record.restore import restore
    from faoctl.spec.project import Project

    restored, aside = restore(Project(project), file, replace=replace, other_site=other_site)
    if as_json:
        print_json({**vars(restored), "former_record": aside and str(aside)})
        return
    message = Text(
        "Restored (attempts: {n}). Debts of runs after the backup are not in it: check the railway for them.",
        "已恢复 {n} 次测试。备份之后的测试所遗留的操作不在其中，请到现场核查。",
    )
    print(message.format(n=restored.attempts).say(language(lang)))
    if aside:
        print(
            Text("The former record is now {path}.", "原记录已另存为 {path}。").format(path=aside).say(language(lang))
        )

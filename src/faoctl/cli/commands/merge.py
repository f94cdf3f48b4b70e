from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.text import Text

OtherSiteOption = Annotated[
    bool, typer.Option("--other-site", help="Accept a file from a site of another name or kind. 接受其他现场的文件。")
]


def command(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="From 'faoctl export'. 导出的文件。")],
    other_site: OtherSiteOption = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Add exported attempts and evidence to this record. 将导出的测试记录和证据并入本记录。"""
    from faoctl.record import open_record
    from faoctl.record.exchange import check_file, merge
    from faoctl.reports.words import elsewhere_lines
    from faoctl.spec.project import Project

    for file in files:
        check_file(file)
    entries = []
    with open_record(Project(project)) as record:
        for file in files:
            new = merge(record, file, other_site=other_site)
            entries.append({"file": str(file), **vars(new)})
            if as_json:
                continue
            message = Text("{file}: nothing new.", "{file}：没有新内容。")
            if new.facts:
                message = Text("{file}: merged (attempts: {a}, facts: {f}).", "{file}：已并入 {a} 次测试、{f} 条记录。")
            print(message.format(file=file, a=new.attempts, f=new.facts).say(language(lang)))
            if new.clock_ahead:
                warning = Text(
                    "Its times are in the future, so its attempts count as later than they were. Set that clock.",
                    "文件中的时间晚于当前时间。请校准该计算机的时钟，否则其测试会被当作较晚的结果。",
                )
                print(warning.say(language(lang)))
        if not as_json:
            for line in elsewhere_lines(record.standing().site.id, record.not_counted()):
                print(line.say(language(lang)))
    if as_json:
        print_json({"merged": entries})

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl.cli.commands.merge import OtherSiteOption
from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.text import Text

if TYPE_CHECKING:
    from faoctl.record.restore import Replaced

_NOT_IN_BACKUP = Text(
    "Debts of runs after the backup are not in it: check the railway for them.",
    "备份之后的测试所遗留的操作不在其中，请到现场核查。",
)
_LOST = Text(
    "NOT UNDONE, and too damaged to carry over: {what}{address}. Undo it by hand now; nothing will remind you.",
    "仍待恢复，且因记录损坏无法转入：{what}{address}。请立即人工恢复，此后不再提醒。",
)
_UNREADABLE = Text(
    "The former record is damaged, and its debts could not all be read. Check the railway for anything that runs "
    "after the backup have left on it.",
    "原记录已损坏，其中的待恢复操作未能全部读出。请到现场核查备份之后的测试有无遗留操作。",
)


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

    restored, former = restore(Project(project), file, replace=replace, other_site=other_site)
    if as_json:
        debts = former and {
            "open": [debt.to_json() for debt in former.open_debts],
            "lost": [{"undo": str(debt.undo), "text": debt.text.to_json()} for debt in former.lost_debts],
            "readable": former.debts_readable,
        }
        print_json({**vars(restored), "former_record": former and str(former.path), "debts": debts})
        return
    lines = [Text("Restored (attempts: {n}).", "已恢复 {n} 次测试。").format(n=restored.attempts)]
    lines += _about(former) if former else [_NOT_IN_BACKUP]
    print("\n".join(line.say(language(lang)) for line in lines))


def _about(former: Replaced) -> Iterator[Text]:
    yield Text("The former record is now {path}.", "原记录已另存为 {path}。").format(path=former.path)
    for owed in former.open_debts:
        yield Text("OPEN {id}  {what}", "待恢复 {id}  {what}").format(id=owed.short_id, what=owed.debt.text)
    if former.open_debts:
        yield Text("These debts are still open; run 'faoctl recover'.", "以上操作仍待恢复；请运行“faoctl recover”。")
    for debt in former.lost_debts:
        yield _LOST.format(what=debt.text, address=f" [{debt.address}]" if debt.address else "")
    if not former.debts_readable:
        yield _UNREADABLE

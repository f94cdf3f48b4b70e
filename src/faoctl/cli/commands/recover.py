from __future__ import annotations

import sys
from typing import Annotated

import typer

from faoctl.cli.commands.plan import OnOption
from faoctl.cli.common import (
    ALL_OK,
    HERE,
    INCOMPLETE,
    JsonOption,
    LangOption,
    ProjectOption,
    language,
    pairs,
    print_json,
)
from faoctl.errors import InputError
from faoctl.text import Text


def command(
    debt_ids: Annotated[list[str] | None, typer.Argument(metavar="[DEBT]...", help="Default: all. 默认全部。")] = None,
    on: OnOption = None,
    tester: Annotated[str, typer.Option("--tester", "--by", metavar="NAME", help="Your name. 姓名。")] = "",
    unattended: Annotated[bool, typer.Option("--unattended", help="Ask nobody. 不询问任何人。")] = False,
    clear: Annotated[bool, typer.Option("--clear", help="Send nothing: it is done already. 已恢复，仅注销。")] = False,
    reason: Annotated[str, typer.Option(metavar="TEXT", help="For --clear. 注销理由。")] = "",
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Undo what interrupted runs left on the railway. 恢复中断的测试遗留在线路上的操作。"""
    from faoctl.cli.terminal import Terminal
    from faoctl.engine.context import Nobody
    from faoctl.engine.stop import Stop, stop_on_signals
    from faoctl.record import open_record
    from faoctl.running.recovery import clear_debts, recover
    from faoctl.spec.project import Project

    if clear and not (tester.strip() and reason.strip()):
        raise InputError(
            Text("--clear needs --tester NAME and --reason TEXT", "--clear 须同时给出 --tester 和 --reason")
        )
    out_lang, subjects, stop = language(lang), pairs(on, "--on"), Stop()
    opened = Project(project)  # not checked: a broken scenario file must not keep a bypass on
    with open_record(opened, create=False) as record:
        if clear:
            done = clear_debts(record, by=tester, reason=reason, subjects=subjects, debt_ids=debt_ids or ())
        else:
            with Terminal(tester, out_lang, sys.stderr if as_json else None) as terminal, stop_on_signals(stop):
                done = recover(
                    opened,
                    record,
                    operator=terminal if tester.strip() and not unattended else Nobody(),
                    display=terminal,
                    stop=stop,
                    tester=tester.strip(),
                    subjects=subjects,
                    debt_ids=debt_ids or (),
                )
    lines = [
        *done.problems,
        *(
            Text("OPEN {id}  {what}", "待恢复 {id}  {what}").format(id=d.short_id, what=d.debt.text)
            for d in done.still_open
        ),
    ]
    if done.running:
        lines.append(
            Text(
                "Left to runs that are still going, or to sheets that are out: {n}.",
                "{n} 项属于进行中的测试或已领出的测试单，未作处理。",
            ).format(n=len(done.running))
        )
    if done.settled or done.still_open:
        summary = (
            Text("Cleared: {n}. Still open: {left}.", "已注销 {n} 项，尚余 {left} 项。")
            if clear
            else Text("Undone: {n}. Still open: {left}.", "已恢复 {n} 项，尚余 {left} 项。")
        )
        lines.append(summary.format(n=len(done.settled), left=len(done.still_open)))
    else:
        lines.append(Text("Nothing to recover.", "没有需要恢复的操作。"))
    if done.still_open and not tester.strip():
        lines.append(Text("For what needs a person, add --tester NAME.", "需人工处理的项目，请加上 --tester 姓名。"))
    if as_json:
        print_json(done.to_json())
    else:
        print("\n".join(line.say(out_lang) for line in lines))
    raise typer.Exit(INCOMPLETE if done.still_open else ALL_OK)

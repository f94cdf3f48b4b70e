from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl.cli.common import (
    HERE,
    ByOption,
    JsonOption,
    LangOption,
    ProjectOption,
    ReasonOption,
    exit_code,
    inherited,
    language,
    print_json,
    record_of,
    table,
)
from faoctl.cli.sheet_forms import type_, workbook
from faoctl.text import Text

if TYPE_CHECKING:
    from collections.abc import Iterator

    from faoctl.sheets.outcome import SheetOutcome

app = typer.Typer(help="Forms that are filled in away from the server. 离线填写的测试单。")

SheetArgument = Annotated[str, typer.Argument(metavar="ID", help="As the list shows it. 测试单编号。")]


@app.callback(invoke_without_command=True)
def _alone(
    context: typer.Context, project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False
) -> None:
    context.default_map = inherited(context, project, lang, as_json)
    if context.invoked_subcommand is None:
        list_(project, lang, as_json)


@app.command("list")
def list_(project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False) -> None:
    """List those that are out, with what they may owe. 列出已领出的测试单及可能待恢复的操作。"""
    from faoctl.reports.sheets_out import sheet_listing

    with record_of(project) as record:
        out, debts = [lease for lease in record.leases() if lease.sheet], record.open_debts()
    if as_json:
        owed = {lease.id: [debt.to_json() for debt in debts if debt.attempt == lease.id] for lease in out}
        print_json({"sheets": [{**lease.to_json(), "debts": owed[lease.id]} for lease in out]})
    elif out:
        listing = sheet_listing(out)
        print(table(listing.headers, listing.rows, language(lang)))
    else:
        print(Text("No sheet is out.", "没有领出的测试单。").say(language(lang)))


app.command("workbook")(workbook)
app.command("type")(type_)


@app.command("hand-in")
def hand_in(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="A workbook, or a phone's file. 电子表格或手机保存的文件。")
    ],
    by: ByOption,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Take a filled sheet into the record. It counts once. 录入已填写的测试单，重复录入只计一次。"""
    from faoctl.files import read_bytes
    from faoctl.record.evidence import MAX_FILE
    from faoctl.sheets.outcome import outcome_of
    from faoctl.sheets.phone_file import hand_in_phone_file, is_phone_file
    from faoctl.sheets.workbook_reading import hand_in_workbook

    content = read_bytes(file, MAX_FILE)
    take = hand_in_phone_file if is_phone_file(content) else hand_in_workbook
    with record_of(project) as record:
        outcome = outcome_of(record, *take(record, content, str(file), by=by))
    show_outcome(outcome, lang, as_json)


@app.command("give-back")
def give_back(
    sheet: SheetArgument,
    by: ByOption,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Its tester says that nothing on it was begun. 测试员退回未使用的测试单。"""
    from faoctl.sheets import issuing

    with record_of(project) as record:
        issuing.give_back(record, sheet, by=by)
    _print_debts(0, lang, as_json)


@app.command("call-back")
def call_back(
    sheet: SheetArgument,
    by: ByOption,
    reason: ReasonOption,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """A supervisor gives up a lost sheet; its debts stay open. 负责人收回丢失的测试单，其操作转为待恢复。"""
    from faoctl.sheets import issuing

    with record_of(project) as record:
        _print_debts(issuing.call_back(record, sheet, by=by, reason=reason), lang, as_json)


def show_outcome(outcome: SheetOutcome, lang: LangOption, as_json: bool) -> None:
    """And exit as a run does."""
    if as_json:
        print_json(outcome)
    else:
        print("\n".join(line.say(language(lang)) for line in _lines(outcome)))
    raise typer.Exit(exit_code(page.verdict for page in outcome.pages))


def _lines(outcome: SheetOutcome) -> Iterator[Text]:
    from faoctl.results.wording import case_text, verdict_text

    groups: dict[Text, list[Text]] = {}
    for page in outcome.pages:
        what = verdict_text(page.verdict) if page.attempt else Text("not tested", "未测")
        what = Text("{what} ({why})", "{what}（{why}）").format(what=what, why=page.reason) if page.reason else what
        groups.setdefault(what, []).append(Text.of(page.name) or case_text(outcome.scenario, page.subjects))
    for what, names in groups.items():
        yield Text("{what}: {names}", "{what}：{names}").format(what=what, names=Text.join(names, Text.of(", ")))
    yield from outcome.warnings


def _print_debts(count: int, lang: LangOption, as_json: bool) -> None:
    owed = Text(
        "The sheet is no longer out. Open debts: {n}; see 'faoctl recover'.",
        "测试单已收回，{n} 项操作待恢复，见“faoctl recover”。",
    )
    free = Text("The sheet is no longer out, and nothing is owed.", "测试单已不在领用中，没有待恢复的操作。")
    if as_json:
        print_json({"open_debts": count})
    else:
        print((owed.format(n=count) if count else free).say(language(lang)))

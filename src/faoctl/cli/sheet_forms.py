"""The subcommands of `faoctl sheet` for a workbook and for a paper form."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, pairs, print_json
from faoctl.errors import InputError, Where
from faoctl.text import Text

ScenarioArgument = Annotated[str, typer.Argument(metavar="ID", help="The scenario or routine. 场景或例行测试编号。")]
OnOption = Annotated[
    list[str] | None,
    typer.Option(
        "--on", metavar="ROLE=ID", help="Leave out the door or the like for a round. 对象；不写车门等即为整轮。"
    ),
]
PermitOption = Annotated[str, typer.Option(metavar="REFERENCE", help="The work permit. 施工作业令编号。")]
_Many = list[str] | None


def workbook(
    scenario: ScenarioArgument,
    on: OnOption = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Default: in reports/. 默认写入 reports/。")] = None,
    section: Annotated[_Many, typer.Option(metavar="ID", help="Only this section. 只含该分段。")] = None,
    resume: Annotated[bool, typer.Option("--resume", help="Leave out what has passed. 不含已通过的部分。")] = False,
    tester: Annotated[str, typer.Option(metavar="NAME", help="To fill in beforehand. 预填测试人员。")] = "",
    permit: PermitOption = "",
    by_hand: Annotated[bool, typer.Option("--by-hand", help="Leave the links aside. 全部人工完成，不用链路。")] = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write a case or a round as an xlsx file to fill in. 生成用例或整轮的 xlsx 测试单。"""
    from faoctl.files import replacing
    from faoctl.record import open_record
    from faoctl.results.entries import Medium
    from faoctl.running.attempts import Order
    from faoctl.sheets.issuing import issue, prepare
    from faoctl.sheets.paper import is_round
    from faoctl.sheets.workbook_writing import workbook_name, workbook_of
    from faoctl.spec.project import Project

    order = Order(scenario, pairs(on, "--on"), tester.strip(), permit.strip(), section, resume=resume)
    with open_record(Project.open(project)) as record:
        as_round = is_round(record.project, scenario, order.subjects)
        sheet = prepare(record, order, Medium.WORKBOOK, as_round=as_round, by_hand=by_hand)
        path = out if out and not out.is_dir() else (out or project / "reports") / workbook_name(sheet)
        if path.exists():  # it may be last night's, and filled in
            raise InputError(Text("this exists already; name a new one", "已存在；请另指定名称"), Where(str(path)))
        with replacing(path) as stream:
            stream.write(workbook_of(sheet, language(lang)))
            issue(record, sheet, check_out=False)
    if as_json:
        print_json({"file": str(path), "sheet": sheet.id, "cases": len(sheet.pages)})
    else:
        message = Text(
            "Wrote {path}. Fill it in, then give it to 'faoctl sheet hand-in'.",
            "已写入 {path}。填好后用“faoctl sheet hand-in”录入。",
        )
        print(message.format(path=path).say(language(lang)))


def type_(
    scenario: ScenarioArgument,
    at: Annotated[str, typer.Option(metavar="TIME", help="When the test began: 2027-03-01 01:30. 测试开始时间。")],
    tester: Annotated[str, typer.Option(metavar="NAME", help="Who tested. 测试人员。")],
    by: Annotated[str, typer.Option(metavar="NAME", help="Who types it in. 录入人。")],
    scan: Annotated[list[Path], typer.Option(metavar="FILE", help="The scan, or a photo of each page. 扫描件或照片。")],
    put_back: Annotated[
        bool, typer.Option("--put-back/--not-put-back", help="Whether all was put back. 是否已全部恢复。")
    ],
    on: OnOption = None,
    permit: PermitOption = "",
    prepared: Annotated[
        bool | None,
        typer.Option(
            "--prepared/--not-prepared", help="Whether setup and preconditions are ticked. 准备工作是否已确认。"
        ),
    ] = None,
    ok: Annotated[_Many, typer.Option(metavar="ROWS", help="1-9,11; in a round 1-48:1-10. 合格的序号。")] = None,
    nok: Annotated[
        _Many, typer.Option(metavar="ROWS=WHY", help="10=dark; in a round 7:3=dark. 不合格项及原因。")
    ] = None,
    na: Annotated[_Many, typer.Option(metavar="ROWS=WHY", help="As --nok. 不适用项及原因。")] = None,
    value: Annotated[_Many, typer.Option(metavar="ROW=VALUE", help="A measured value. 实测值。")] = None,
    another: Annotated[
        bool, typer.Option("--another", help="Not the form that was typed in before. 并非此前补录过的那一张。")
    ] = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Type in a paper form afterwards, with its scan. 事后补录纸质记录，并附扫描件。"""
    from faoctl.cli.commands.sheet import show_outcome
    from faoctl.files import read_bytes
    from faoctl.record import open_record
    from faoctl.record.evidence import MAX_FILE
    from faoctl.sheets.marks import Mark, read_moment
    from faoctl.sheets.outcome import outcome_of
    from faoctl.sheets.paper import TypedForm, paper_sheet, type_in
    from faoctl.sheets.paper_options import typed_pages
    from faoctl.spec.project import Project

    moment, scans = read_moment(at), [(path.name, read_bytes(path, MAX_FILE)) for path in scan]
    with open_record(Project.open(project)) as record:
        sheet = paper_sheet(record, scenario, pairs(on, "--on"))
        marks = {Mark.OK: ok or (), Mark.NOK: nok or (), Mark.NA: na or ()}
        pages = typed_pages(sheet, marks, value or (), put_back=put_back)
        setups = {} if prepared is None else dict.fromkeys(sheet.heading.sections, prepared)
        typed = TypedForm(tester, permit, moment, pages, setups, scans, another)
        outcome = outcome_of(record, *type_in(record, sheet, typed, by=by))
    show_outcome(outcome, lang, as_json)

from __future__ import annotations

from collections.abc import Sequence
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
    inherited,
    language,
    pairs,
    print_json,
    record_of,
    table,
)
from faoctl.errors import InputError, known_name
from faoctl.text import Text

if TYPE_CHECKING:
    from faoctl.results.punch import PunchItem

app = typer.Typer(help="The punch list: every NOK and defect, until it is closed or waived. 缺陷清单。")

IdArgument = Annotated[str, typer.Argument(metavar="ID", help="As the list shows it. 缺陷项编号。")]
TextOption = Annotated[str, typer.Option("--text", metavar="TEXT", help="The note. 备注。")]
FileOption = Annotated[list[Path] | None, typer.Option(metavar="PATH", help="A photo or log. 照片或日志。")]
AllOption = Annotated[bool, typer.Option("--all", help="Closed and waived items too. 含已关闭和已让步的项目。")]
SearchOption = Annotated[str, typer.Option(metavar="WORDS", help="Only items with these words. 按关键词搜索。")]
StateOption = Annotated[
    str, typer.Option("--state", metavar="STATE", help="open, fixed, overdue, waived, closed. 状态。")
]
OwnerOption = Annotated[str | None, typer.Option(metavar="NAME", help="Who is to mend it. 责任人。")]
GradeOption = Annotated[str | None, typer.Option(metavar="A|B|C", help="Safety, function, minor. 等级。")]
DisciplineOption = Annotated[str | None, typer.Option(metavar="NAME", help="Discipline. 专业。")]


@app.callback(invoke_without_command=True)
def _alone(
    context: typer.Context,
    everything: AllOption = False,
    search: SearchOption = "",
    state: StateOption = "",
    owner: OwnerOption = None,
    grade: GradeOption = None,
    discipline: DisciplineOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    context.default_map = inherited(context, project, lang, as_json)
    if context.invoked_subcommand is None:
        list_(everything, search, state, owner, grade, discipline, project, lang, as_json)


@app.command("list")
def list_(
    everything: AllOption = False,
    search: SearchOption = "",
    state: StateOption = "",
    owner: OwnerOption = None,
    grade: GradeOption = None,
    discipline: DisciplineOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """List the open items, or those that you select. 列出未关闭或符合条件的缺陷项。"""
    from faoctl.record.punch import punch_items
    from faoctl.results.punch import GRADES
    from faoctl.results.punch_list import Search, Wanted
    from faoctl.spec.model import discipline_id

    wanted = Search(
        Wanted(known_name(state or ("all" if everything else "open"), list(Wanted), Text("state", "状态"))),
        search,
        discipline_id(discipline or ""),
        known_name(grade, GRADES, Text("grade", "等级")) if grade else "",
        owner or "",
    )
    with record_of(project) as record:
        items = [item for item in punch_items(record) if wanted.admits(item)]
    if items or as_json:
        _print(items, lang, as_json)
    else:
        none_open = Text("No punch item is open.", "没有未关闭的缺陷项。")
        print(
            (none_open if wanted == Search() else Text("No punch item matches.", "没有符合条件的缺陷项。")).say(
                language(lang)
            )
        )


@app.command()
def show(item: IdArgument, project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False) -> None:
    """Show one item with its dates and notes. 显示缺陷项的详情、日期和备注。"""
    from faoctl.record import punch
    from faoctl.reports.punch_listings import history_listing, punch_listing

    with record_of(project) as record:
        found = punch.punch_item(record, item)
        history = history_listing(found, punch.notes_on_noks(record, found))
    if as_json:
        print_json(found)
        return
    listing, out_lang = punch_listing([found]), language(lang)
    for label, value in zip(listing.headers, listing.rows[0], strict=True):
        if value:
            print(Text.join((label, value), Text(": ", "：")).say(out_lang).replace("\n", "\n  "))
    if history.rows:
        print(f"\n{table(history.headers, history.rows, out_lang)}")


@app.command()
def add(
    text: Annotated[str, typer.Argument(metavar="TEXT", help="What is wrong. 缺陷描述。")],
    by: ByOption,
    discipline: Annotated[str, typer.Option(metavar="NAME", help="Discipline. 专业。")],
    grade: Annotated[str, typer.Option(metavar="A|B|C", help="Safety, function, minor. 等级。")] = "B",
    on: Annotated[list[str] | None, typer.Option(metavar="KIND=ID", help="A train or place. 所在列车或地点。")] = None,
    item: Annotated[str, typer.Option("--item", metavar="ITEM", help="The item that it holds up. 所属项目。")] = "",
    checklist: Annotated[
        str,
        typer.Option(
            metavar="ID",
            help="Default: all, or joint-commissioning with --item. 所属检查表；默认为全部，指定项目时为联调检查表。",
        ),
    ] = "",
    attempt: Annotated[str, typer.Option(metavar="ID", help="The attempt that it was seen in. 发现缺陷的测试。")] = "",
    file: FileOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Raise a defect that no check has found. 登记检查项之外发现的缺陷。"""
    from faoctl.planning import load_checklist
    from faoctl.record import open_record, punch
    from faoctl.reports.overview import MAIN_CHECKLIST
    from faoctl.spec.project import Project

    opened, files = Project(project), _files(file)
    held_up = load_checklist(opened, checklist or MAIN_CHECKLIST) if checklist or item else None
    with open_record(opened) as record:
        raised = punch.raise_defect(
            record,
            text,
            by=by,
            grade=grade,
            discipline=discipline,
            subjects=pairs(on, "--on"),
            checklist=held_up,
            item=item,
            attempt=attempt,
            files=files,
        )
    _print([raised], lang, as_json)


@app.command()
def assign(
    item: IdArgument,
    by: ByOption,
    owner: OwnerOption = None,
    grade: GradeOption = None,
    discipline: DisciplineOption = None,
    due: Annotated[
        str | None, typer.Option(metavar="DAY", help="When it must be closed, or 'none'. 整改期限；none 表示取消。")
    ] = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Give an item its owner, grade, discipline or due date. 指定责任人、等级、专业或整改期限。"""
    from faoctl.record import punch
    from faoctl.reports.indicators.log_file import parse_day

    with record_of(project) as record:
        changed = punch.assign(
            record,
            item,
            by=by,
            owner=owner,
            grade=grade,
            discipline=discipline,
            due=None if due is None else "" if due.strip().lower() in ("", "none", "无") else parse_day(due),
        )
    _print([changed], lang, as_json)


@app.command()
def fixed(
    item: IdArgument,
    by: ByOption,
    text: TextOption = "",
    file: FileOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Report an item as fixed and ready for retest. It stays open. 报告已整改、待复测；缺陷项仍未关闭。"""
    from faoctl.record import punch

    with record_of(project) as record:
        reported = punch.report_fixed(record, punch.punch_item(record, item), by=by, text=text, files=_files(file))
    _print([reported], lang, as_json)


@app.command()
def check(
    item: IdArgument,
    by: ByOption,
    ok: Annotated[bool, typer.Option("--ok", help="It is put right: close it. 复查合格，关闭。")] = False,
    nok: Annotated[bool, typer.Option("--nok", help="It is still there; say how in --text. 复查不合格。")] = False,
    supervisor: Annotated[
        bool, typer.Option("--supervisor", help="As a supervisor, who may check their own fix. 以负责人身份复查。")
    ] = False,
    text: TextOption = "",
    file: FileOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Record your check of a defect that was raised by hand. 复查人工登记的缺陷。"""
    from faoctl.record import punch

    if ok == nok:
        raise InputError(Text("give either --ok or --nok", "请指定 --ok 或 --nok"))
    with record_of(project) as record:
        found = punch.punch_item(record, item)
        checked = punch.check(record, found, passed=ok, by=by, supervisor=supervisor, text=text, files=_files(file))
    _print([checked], lang, as_json)


@app.command()
def waive(
    item: IdArgument,
    by: ByOption,
    reason: ReasonOption,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """As a supervisor, accept an item without a retest. 由负责人让步接收。"""
    from faoctl.record import punch

    with record_of(project) as record:
        _print([punch.waive(record, item, by=by, reason=reason)], lang, as_json)


@app.command()
def note(
    item: IdArgument,
    by: ByOption,
    text: TextOption = "",
    file: FileOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Add a note, photo or log to an item. 为缺陷项添加备注、照片或日志。"""
    from faoctl.record import punch

    with record_of(project) as record:
        found = punch.punch_item(record, item)
        added = punch.note(record, found, by=by, text=text, files=_files(file))
    if as_json:
        print_json(added)
    else:
        print(Text("Added to {id}.", "已添加到 {id}。").format(id=found.number).say(language(lang)))


def _files(paths: Sequence[Path] | None) -> list[tuple[str, bytes]]:
    from faoctl.files import read_bytes
    from faoctl.record.evidence import MAX_FILE

    return [(path.name, read_bytes(path, MAX_FILE)) for path in paths or ()]


def _print(items: Sequence[PunchItem], lang: LangOption, as_json: bool) -> None:
    from faoctl.reports.punch_listings import brief_listing

    if as_json:
        print_json(items)
    else:
        listing = brief_listing(items)
        print(table(listing.headers, listing.rows, language(lang)))

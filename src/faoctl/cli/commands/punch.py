from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json, table
from faoctl.text import Text

if TYPE_CHECKING:
    from faoctl.record import Record
    from faoctl.results.punch import PunchItem

app = typer.Typer(help="The punch list: every NOK, until it is retested or waived. 缺陷清单。")

IdArgument = Annotated[str, typer.Argument(metavar="ID", help="As the list shows it. 缺陷项编号。")]
ByOption = Annotated[str, typer.Option(metavar="NAME", help="Your name. 姓名。")]
ReasonOption = Annotated[str, typer.Option(metavar="TEXT", help="Why. 理由。")]
AllOption = Annotated[bool, typer.Option("--all", help="Closed and waived items too. 含已关闭和已让步的项目。")]


@app.callback(invoke_without_command=True)
def _alone(
    context: typer.Context,
    everything: AllOption = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    context.default_map = inherited(context, project, lang, as_json)
    if context.invoked_subcommand is None:
        list_(everything, project, lang, as_json)


def inherited(context: typer.Context, project: Path, lang: LangOption, as_json: bool) -> dict[str, object]:
    """Common options that stand before a subcommand hold for it too."""
    return {context.invoked_subcommand or "": {"project": project, "lang": lang, "as_json": as_json}}


@app.command("list")
def list_(
    everything: AllOption = False, project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False
) -> None:
    """List the open items. 列出未关闭的缺陷项。"""
    from faoctl.record.punch import punch_items
    from faoctl.results.punch import PunchState

    with _record(project) as record:
        _print([item for item in punch_items(record) if everything or item.state is PunchState.OPEN], lang, as_json)


@app.command()
def assign(
    item: IdArgument,
    by: ByOption,
    owner: Annotated[str | None, typer.Option(metavar="NAME", help="Who is to mend it. 责任人。")] = None,
    grade: Annotated[str | None, typer.Option(metavar="A|B|C", help="Safety, function, minor. 等级。")] = None,
    discipline: Annotated[str | None, typer.Option(metavar="NAME", help="Discipline. 专业。")] = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Give an item its owner, grade or discipline. 指定责任人、等级或专业。"""
    from faoctl.record import punch

    with _record(project) as record:
        _print([punch.assign(record, item, by=by, owner=owner, grade=grade, discipline=discipline)], lang, as_json)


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

    with _record(project) as record:
        _print([punch.waive(record, item, by=by, reason=reason)], lang, as_json)


@app.command()
def note(
    item: IdArgument,
    by: ByOption,
    text: Annotated[str, typer.Option("--text", metavar="TEXT", help="The note. 备注。")] = "",
    file: Annotated[list[Path] | None, typer.Option(metavar="PATH", help="A photo or log. 照片或日志。")] = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Add a note, photo or log to an item's last NOK. 为缺陷项添加备注、照片或日志。"""
    from faoctl.files import read_bytes
    from faoctl.record.attachments import add_note
    from faoctl.record.evidence import MAX_FILE
    from faoctl.record.punch import punch_item

    files = [(path.name, read_bytes(path, MAX_FILE)) for path in file or ()]
    with _record(project) as record:
        found = punch_item(record, item)
        added = add_note(record, found.attempts[-1], found.check, by=by, text=text, files=files)
    if as_json:
        print_json(added)
    else:
        print(Text("Added to {id}.", "已添加到 {id}。").format(id=found.id).say(language(lang)))


def _record(project: Path) -> Record:
    from faoctl.record import open_record
    from faoctl.spec.project import Project

    return open_record(Project(project), create=False)


def _print(items: Sequence[PunchItem], lang: LangOption, as_json: bool) -> None:
    from faoctl.reports.listings import punch_listing

    if as_json:
        print_json(items)
    elif items:
        listing = punch_listing(items, brief=True)
        print(table(listing.headers, listing.rows, language(lang)))
    else:
        print(Text("No punch item is open.", "没有未关闭的缺陷项。").say(language(lang)))

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl.cli.commands.status import ChecklistsOption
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
    table,
)
from faoctl.errors import InputError, known_name
from faoctl.text import Text, find_name

if TYPE_CHECKING:
    from faoctl.record import Record
    from faoctl.results.deviations import Deviation

app = typer.Typer(help="What departs from the standard, for a supervisor to approve. 偏离项及其批准。")

IdsArgument = Annotated[
    list[str] | None, typer.Argument(metavar="[ID]...", help="As the list shows them. 偏离项编号。")
]
KindOption = Annotated[str, typer.Option("--kind", metavar="KIND", help="Only this kind, as listed. 仅限该类别。")]
ScenarioOption = Annotated[str, typer.Option("--scenario", metavar="ID", help="Only answers in it. 仅限该场景的作答。")]
OnOption = Annotated[list[str] | None, typer.Option(metavar="ROLE=ID", help="Only answers on it. 仅限该对象的作答。")]


@app.callback(invoke_without_command=True)
def _alone(
    context: typer.Context,
    checklists: ChecklistsOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    context.default_map = inherited(context, project, lang, as_json)
    if context.invoked_subcommand is None:
        list_(checklists, project, lang, as_json)


@app.command("list")
def list_(
    checklists: ChecklistsOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """List them, those that wait for approval first. 列出偏离项，待批准的在前。"""
    with _record(project) as record:
        _print(_deviations(record, checklists), Text("There is no deviation.", "没有偏离项。"), lang, as_json)


@app.command()
def approve(
    by: ByOption,
    reason: ReasonOption,
    ids: IdsArgument = None,
    everything: Annotated[bool, typer.Option("--all", help="All that wait for approval. 全部待批准项。")] = False,
    kind: KindOption = "",
    scenario: ScenarioOption = "",
    on: OnOption = None,
    checklists: ChecklistsOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """As a supervisor, approve some or all. 由负责人逐项或批量批准。"""
    from faoctl.results.deviations import DeviationKind, DeviationState

    if bool(ids) == bool(everything or kind or scenario or on):
        raise InputError(
            Text(
                "give ids, or else --all, --kind, --scenario or --on",
                "请给出编号，或改用 --all、--kind、--scenario、--on",
            )
        )
    kinds = {name: each for each in DeviationKind for name in (each.value, *each.text)}
    wanted, subjects = kind and kinds[known_name(kind, kinds, Text("kind of deviation", "偏离类别"))], pairs(on, "--on")
    with _record(project) as record:
        every = _deviations(record, checklists)
        chosen = _named(every, ids or ()) or [
            each
            for each in every
            if each.state is DeviationState.PENDING
            and wanted in ("", each.kind)
            and (not scenario or find_name(scenario, [each.scenario]))
            and all(find_name(name, [each.subjects.get(role, "")]) for role, name in subjects.items())
        ]
        _rule(record, chosen, True, by, reason, lang, as_json)


@app.command()
def reject(
    ids: Annotated[list[str], typer.Argument(metavar="ID...", help="As the list shows them. 偏离项编号。")],
    by: ByOption,
    reason: ReasonOption,
    checklists: ChecklistsOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Refuse some, or take their approval back. 驳回偏离项，或撤回批准。"""
    with _record(project) as record:
        _rule(record, _named(_deviations(record, checklists), ids), False, by, reason, lang, as_json)


def _record(project: Path) -> Record:
    from faoctl.record import open_record
    from faoctl.spec.project import Project

    return open_record(Project.open(project), create=False)


def _deviations(record: Record, checklists: Sequence[str] | None) -> Sequence[Deviation]:
    from faoctl.reports.overview import overview

    view = overview(record, checklists or ())
    if view.problems:  # the list would be short of that checklist's
        raise InputError(view.problems)
    return view.deviations


def _named(every: Sequence[Deviation], ids: Sequence[str]) -> list[Deviation]:
    by_id = {each.id: each for each in every}
    return [by_id[name] for name in dict.fromkeys(known_name(i, by_id, Text("deviation", "偏离项")) for i in ids)]


def _rule(
    record: Record,
    chosen: Sequence[Deviation],
    approved: bool,
    by: str,
    reason: str,
    lang: LangOption,
    as_json: bool,
) -> None:
    from faoctl.record import open_record
    from faoctl.running.deviations import rule_on

    with open_record(record.project, create=bool(chosen)) as written:  # site.yaml has deviations before any test
        ruled = rule_on(written, chosen, approved=approved, by=by, reason=reason)
    _print(ruled, Text("Nothing was left to decide.", "没有需要处理的偏离项。"), lang, as_json)


def _print(deviations: Sequence[Deviation], none: Text, lang: LangOption, as_json: bool) -> None:
    from faoctl.reports.listings import deviation_listing

    if as_json:
        print_json(deviations)
    elif deviations:
        listing = deviation_listing(deviations)
        print(table(listing.headers, listing.rows, language(lang)))
    else:
        print(none.say(language(lang)))

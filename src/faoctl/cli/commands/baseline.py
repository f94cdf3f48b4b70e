from __future__ import annotations

from typing import Annotated

import typer

from faoctl.cli.commands.punch import ByOption, ReasonOption, inherited
from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, pairs, print_json, table
from faoctl.errors import InputError
from faoctl.text import Text, find_name

app = typer.Typer(help="Software versions, and the results that are due for retest. 软件基线及需复测的结果。")


@app.callback(invoke_without_command=True)
def _alone(
    context: typer.Context, project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False
) -> None:
    context.default_map = inherited(context, project, lang, as_json)
    if context.invoked_subcommand is None:
        show(project, lang, as_json)


@app.command()
def show(project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False) -> None:
    """Show the versions in force and the cases due for retest. 显示当前版本和需复测的用例。"""
    from faoctl.record import open_record
    from faoctl.reports.listings import baseline_listing, case_listing
    from faoctl.spec.project import Project

    with open_record(Project(project), create=False) as record:
        baseline, due = record.baseline(), [case for case in record.case_states() if case.retest_due]
    if as_json:
        print_json({"baseline": baseline, "due": [case.to_json() for case in due]})
        return
    out_lang = language(lang)
    if not baseline:
        print(Text("No version is recorded.", "尚未记录任何版本。").say(out_lang))
    for listing in (baseline_listing(baseline), case_listing(due, Text("Due for retest", "需复测"))):
        if listing.rows:
            print(f"{listing.title.say(out_lang)}\n{table(listing.headers, listing.rows, out_lang)}\n")


@app.command("set")
def set_(
    versions: Annotated[
        list[str], typer.Argument(metavar="SUBSYSTEM=VERSION...", help="Such as signalling=1.10. 子系统及其版本。")
    ],
    by: ByOption,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Record an upgrade. 记录软件升级。"""
    from faoctl.record import open_record
    from faoctl.record.baselines import set_baseline
    from faoctl.spec.project import Project

    typed = pairs(versions, "baseline set")
    with open_record(Project(project)) as record:
        set_baseline(record, typed, by=by)
    show(project, lang, as_json)


@app.command()
def accept(
    by: ByOption,
    reason: ReasonOption,
    scenarios: Annotated[
        list[str] | None, typer.Argument(metavar="[SCENARIO]...", help="Only these scenarios. 仅限这些场景。")
    ] = None,
    on: Annotated[list[str] | None, typer.Option(metavar="ROLE=ID", help="Only this subject. 仅限该对象。")] = None,
    everything: Annotated[bool, typer.Option("--all", help="All that is due. 全部需复测的用例。")] = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """As a supervisor, let results stand without a retest. 由负责人确认原结果有效，免于复测。"""
    from faoctl.record import baselines, open_record
    from faoctl.spec.project import Project

    opened, subjects = Project(project), pairs(on, "--on")
    names = {opened.scenario_id(name) for name in scenarios or ()}
    if not (names or subjects or everything):
        raise InputError(Text("name scenarios, or give --on or --all", "请指定场景，或使用 --on、--all"))
    with open_record(opened, create=False) as record:
        chosen = [
            case
            for case in record.case_states()
            if (not names or case.scenario in names)
            and all(find_name(name, [case.subjects.get(role, "")]) for role, name in subjects.items())
        ]
        accepted = baselines.accept(record, chosen, by=by, reason=reason)
        left = {case.key for case in record.case_states() if case.retest_due}
    if as_json:
        print_json({"accepted": [case.key for case in accepted if case.key not in left], "still_due": sorted(left)})
    else:
        message = Text(
            "Cases accepted: {n}. Still due for retest: {left}.", "已确认 {n} 个用例，仍有 {left} 个需复测。"
        )
        print(message.format(n=sum(case.key not in left for case in accepted), left=len(left)).say(language(lang)))

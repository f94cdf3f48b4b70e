from __future__ import annotations

import sys
from typing import Annotated

import typer

from faoctl.cli.common import (
    HERE,
    INCOMPLETE,
    ByOption,
    JsonOption,
    LangOption,
    ProjectOption,
    ReasonOption,
    agreed,
    inherited,
    language,
    pairs,
    print_json,
    record_of,
    table,
)
from faoctl.errors import InputError
from faoctl.text import Text, find_name

app = typer.Typer(help="Software versions, and the results that are due for retest. 软件基线及需复测的结果。")

_CHANGED = Text(
    "Some are due because their scenario changed. Accepting an upgrade does not accept that. It can be accepted on its "
    "own, but only where the recorded results prove every check and limit that the scenario has now.",
    "部分用例因场景变更而需复测。确认软件升级不包含场景变更；场景变更须单独确认，且原有结果须能证明现有的全部"
    "检查项和限值。",
)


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
    from faoctl.codec import fields_of
    from faoctl.reports.listings import baseline_listing, case_listing, versions_set_listing
    from faoctl.running.baselines import can_take_back

    with record_of(project) as record:
        baseline, due = record.baseline(), [case for case in record.case_states() if case.retest_due]
        entries = can_take_back(record)
    if as_json:
        print_json(
            {"baseline": baseline, "due": due, "set": [{"id": e.id, "at": e.at, **fields_of(e.entry)} for e in entries]}
        )
        return
    out_lang = language(lang)
    if not baseline:
        print(Text("No version is recorded.", "尚未记录任何版本。").say(out_lang))
    for listing in (
        baseline_listing(baseline),
        versions_set_listing(entries),
        case_listing(due, Text("Due for retest", "需复测")),
    ):
        if listing.rows:
            print(f"{listing.title.say(out_lang)}\n{table(listing.headers, listing.rows, out_lang)}\n")


@app.command("set")
def set_(
    versions: Annotated[
        list[str], typer.Argument(metavar="SUBSYSTEM=VERSION...", help="Such as signalling=1.10. 子系统及其版本。")
    ],
    by: ByOption,
    since: Annotated[
        str, typer.Option(metavar="TIME", help="When it was installed; default: now. 安装时间，默认为当前时间。")
    ] = "",
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only say what would be due. 仅预览，不记录。")] = False,
    yes: Annotated[bool, typer.Option("--yes", help="Do not ask on a terminal. 不再询问确认。")] = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Record an upgrade, after saying what it makes due. 记录软件升级；记录前先列出需复测的用例。"""
    from faoctl.record import open_record
    from faoctl.reports.listings import upgrade_lines
    from faoctl.running.baselines import plan_upgrade, set_baseline
    from faoctl.spec.project import Project
    from faoctl.tables.timestamps import parse_moment

    typed, out_lang, installed = pairs(versions, "baseline set"), language(lang), parse_moment(since) if since else None
    with open_record(Project(project), create=not dry_run) as record:
        upgrade = plan_upgrade(record, typed)
        stream = sys.stderr if as_json else sys.stdout
        print("\n".join(line.say(out_lang) for line in upgrade_lines(upgrade)), end="\n\n", file=stream, flush=True)
        if dry_run:
            if as_json:
                print_json({"versions": upgrade.versions, "unknown": upgrade.unknown, "due": upgrade.due})
            return
        if (
            upgrade.due
            and not (yes or as_json)
            and sys.stdin.isatty()
            and sys.stdout.isatty()
            and not agreed(Text("Record it?", "确认记录？"), out_lang)
        ):
            print(Text("Nothing was recorded.", "未作记录。").say(out_lang))
            raise typer.Exit(INCOMPLETE)
        set_baseline(record, typed, by=by, since=installed)
    show(project, lang, as_json)


@app.command()
def undo(
    by: ByOption,
    reason: ReasonOption,
    entry: Annotated[str | None, typer.Argument(metavar="[ID]", help="Default: the last. 默认为最近一次。")] = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Take back a 'baseline set' that was a mistake. 撤回一次误录的“baseline set”。"""
    from faoctl.results.wording import versions_text
    from faoctl.running.baselines import take_back

    with record_of(project) as record:
        versions = versions_text(take_back(record, entry, by=by, reason=reason).entry.versions)
    if not as_json:
        print(Text("Taken back: {what}.\n", "已撤回：{what}。\n").format(what=versions).say(language(lang)))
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
    from faoctl.record import open_record
    from faoctl.running import baselines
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
        baselines.accept(record, chosen, by=by, reason=reason)
        left = {case.key: case for case in record.case_states() if case.retest_due}
    accepted = [case.key for case in chosen if case.retest_due and case.key not in left]
    if as_json:
        print_json({"accepted": accepted, "still_due": sorted(left)})
        return
    message = Text("Cases accepted: {n}. Still due for retest: {left}.", "已确认 {n} 个用例，仍有 {left} 个需复测。")
    print(message.format(n=len(accepted), left=len(left)).say(language(lang)))
    if any(case.key in left and left[case.key].scenario_changed for case in chosen):
        print(_CHANGED.say(language(lang)))

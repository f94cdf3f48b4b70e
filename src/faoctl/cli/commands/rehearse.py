from __future__ import annotations

from collections import Counter
from typing import Annotated, Any

import typer

from faoctl.cli.commands.sim import DefectOption, InertOption
from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, exit_code, language, print_json
from faoctl.errors import known_name
from faoctl.results.checks import CaseVerdict, Verdict
from faoctl.results.wording import finding, verdict_text
from faoctl.running.rehearsal import Rehearsal, rehearse
from faoctl.simulator import DEFECTS
from faoctl.spec.project import Project
from faoctl.text import Lang, Text

_SHOWN = 8  # checks per scenario that are not OK, without --verbose


def command(
    scenario_ids: Annotated[
        list[str] | None,
        typer.Argument(metavar="[ID]...", help="Scenarios or families; default: all. 场景或类别，默认全部。"),
    ] = None,
    defect: DefectOption = None,
    inert: InertOption = False,
    list_defects: Annotated[bool, typer.Option("--list-defects", help="List the defects. 列出可植入的缺陷。")] = False,
    verbose: Annotated[bool, typer.Option("--verbose", "-v", help="Show every check. 显示全部检查项。")] = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Try scenarios on the simulator, in virtual time; nothing is recorded. 在仿真线路上演练，不作记录。"""
    out_lang = language(lang)
    if list_defects:
        _list_defects(out_lang, as_json)
        return
    opened = Project.open(project)
    defects = [known_name(name, DEFECTS, Text("defect", "缺陷")) for name in defect or ()]
    entries, verdicts = [], []
    for name in _chosen(opened, scenario_ids or []):
        rehearsal = rehearse(opened, name, defects=defects, inert=inert)
        if verdict := rehearsal.automatic_verdict:
            verdicts.append(verdict)
        if as_json:
            entries.append(_entry(rehearsal, out_lang))
        else:
            _print(rehearsal, out_lang, verbose)
    if as_json:
        print_json(entries)
    else:
        counts = Counter(verdicts)
        summary = Text(
            "\nSimulated, automatic checks only: {ok} OK, {nok} NOK, {rest} incomplete.",
            "\n仿真结果，仅计自动检查项：{ok} 个 OK，{nok} 个 NOK，{rest} 个未完成。",
        )
        print(
            summary.format(
                ok=counts[CaseVerdict.OK], nok=counts[CaseVerdict.NOK], rest=counts[CaseVerdict.INCOMPLETE]
            ).say(out_lang)
        )
    raise typer.Exit(exit_code(verdicts))


def _list_defects(lang: Lang, as_json: bool) -> None:
    if as_json:
        print_json([{"name": name, "text": text.to_json()} for name, text in sorted(DEFECTS.items())])
        return
    for name, text in sorted(DEFECTS.items()):
        print(f"{name:<36} {text.say(lang)}")


def _chosen(project: Project, typed: list[str]) -> list[str]:
    names = [] if typed else project.scenario_ids()
    for name in typed:
        family = [] if project.has_scenario(name) else [s.id for s in project.scenarios() if s.family == name]
        names += family or [project.scenario_id(name)]
    return list(dict.fromkeys(names))


def _entry(rehearsal: Rehearsal, lang: Lang) -> dict[str, Any]:
    results = rehearsal.outcome.results
    return {
        "id": rehearsal.case.id,
        "verdict": rehearsal.outcome.verdict,
        "automatic_verdict": rehearsal.automatic_verdict,
        "simulated": True,
        "checks": [
            {
                "id": check.id,
                "verdict": results[check.id].verdict,
                "row": check.row,
                "automatic": check.automatic,
                "observed": results[check.id].observed,
                "delay_s": results[check.id].delay,
                "reason": results[check.id].reason.say(lang),
            }
            for check in rehearsal.case.checks
        ],
    }


def _print(rehearsal: Rehearsal, lang: Lang, verbose: bool) -> None:
    case, results = rehearsal.case, rehearsal.outcome.results
    automatic = [check for check in case.checks if check.automatic]
    faulted = [check for check in automatic if results[check.id].verdict is not Verdict.OK]
    manual = len(case.checks) - len(automatic)
    left = Text(" (+{n} for a person)", "（另有 {n} 项需人工）").format(n=manual).say(lang) if manual else ""
    verdict = verdict_text(rehearsal.automatic_verdict or "-").say(lang)
    score = f"{len(automatic) - len(faulted)}/{len(automatic)}"
    print(f"{case.id:<12} {score:>8}  {verdict:<4} {case.title.say(lang)}{left}", flush=True)
    for check in case.checks if verbose else faulted[:_SHOWN]:
        result = results[check.id]
        print(f"    {verdict_text(result.verdict).say(lang):<4} {check.id}: {check.text.say(lang)}")
        expected = Text("expected {e}", "预期 {e}").format(e=check.expected) if result.verdict is Verdict.NOK else ""
        if details := Text.join(filter(None, (expected, finding(result)))):
            print(f"         {details.say(lang)}")
    if len(faulted) > _SHOWN and not verbose:
        print(
            Text("    ... and {n} more; see --verbose", "    ……另有 {n} 项，见 --verbose")
            .format(n=len(faulted) - _SHOWN)
            .say(lang)
        )
    if rehearsal.outcome.reason and automatic:
        print(f"    ! {rehearsal.outcome.reason.say(lang)}")
    if rehearsal.unknown:
        unknown = Text(
            "    ! not on the simulator, so left to a person: {n}", "    ! 仿真线路没有以下内容，需人工：{n}"
        )
        print(unknown.format(n=", ".join(rehearsal.unknown)).say(lang))

from __future__ import annotations

import sys
import time
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl.cli.commands.plan import (
    CyclesOption,
    FailedOption,
    FlowArgument,
    ItemOption,
    OnOption,
    ShiftOption,
    TeamsOption,
    read_filters,
)
from faoctl.cli.commands.run import (
    ON_PAGES,
    AnswerByOption,
    PagesOption,
    PermitOption,
    TesterOption,
    UnattendedOption,
    is_by_step,
    named_tester,
    refuse,
)
from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, exit_code, language, print_json
from faoctl.text import Lang, Text

if TYPE_CHECKING:
    from faoctl.cli.progress import Progress
    from faoctl.orchestration.campaign import CampaignReport
    from faoctl.orchestration.request import Request
    from faoctl.spec.project import Project

PARALLEL = 16  # with many more at once on one machine, the readings of each grow too sparse to judge by

ParallelOption = Annotated[int, typer.Option("--parallel", min=1, max=500, help="Cases at once. 同时执行的用例数。")]
UntilOption = Annotated[str, typer.Option("--until", metavar="HH:MM", help="When the shift ends. 本班次结束时刻。")]
AgainOption = Annotated[
    bool, typer.Option("--again", help="Repeat what ended without passing, or all cycles. 重做未通过的用例或全部循环。")
]
PoolsOption = Annotated[
    list[str] | None,
    typer.Option("--pool", metavar="NAME", help="Run on these pools' workers. 在这些工作池上执行。"),
]


def command(
    flow: FlowArgument,
    item: ItemOption = None,
    on: OnOption = None,
    failed: FailedOption = False,
    again: AgainOption = False,
    cycles: CyclesOption = None,
    tester: TesterOption = "",
    unattended: UnattendedOption = False,
    pages: PagesOption = False,
    permit: PermitOption = "",
    by: AnswerByOption = None,
    teams: TeamsOption = None,
    parallel: ParallelOption = PARALLEL,
    shift: ShiftOption = None,
    until: UntilOption = "",
    pool: PoolsOption = None,
    rehearse: Annotated[
        bool, typer.Option("--rehearse", help="On the simulator; no record. 仿真演练，不记录。")
    ] = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Run the cases that a flow still owes; the same command resumes. 批量执行流程尚需的用例；再次运行即可续测。"""
    from faoctl.cli.progress import Progress, summary
    from faoctl.cli.terminal import Terminal
    from faoctl.orchestration.interfaces import RunState
    from faoctl.orchestration.request import Request
    from faoctl.record import Blocked
    from faoctl.spec.project import Project

    out_lang, attended = language(lang), not (unattended or rehearse) and (pages or not pool)
    filters = read_filters(item, on, failed, cycles, shift)
    opened = Project.open(project)
    request = Request(
        flow,
        list(filters.items),
        filters.on,
        failed,
        cycles,
        again,
        named_tester(tester, not attended, pages),
        permit.strip(),
        teams or (1 if attended else None),  # one team, unless they say otherwise
        parallel,
        filters.shift,
        until,
        pool or (),
        pages,
        attended and is_by_step(by, pages),
    )
    with Terminal(request.tester, out_lang, sys.stderr if as_json else None, by_step=request.by_step) as terminal:
        progress = Progress(opened, terminal, attended=attended and not pages)
        try:
            report = _rehearse(opened, request, progress) if rehearse else lead(opened, request, progress, out_lang)
        except Blocked as refusal:
            refuse(refusal, {"flow": flow, "cases": []}, out_lang, as_json)
        for line in summary(report, progress.name_of):
            progress.say(line)
        if rehearse:
            progress.say(
                Text("Simulated, automatic checks only; nothing was recorded.", "仿真结果，仅计自动检查项，未作记录。")
            )
    if as_json:
        print_json(report.to_json(out_lang))
    rehearsed = [end.verdict for end in report.ends if end.run_state is RunState.RUN]
    raise typer.Exit(exit_code(rehearsed if rehearse else [report.verdict]))


def lead(project: Project, request: Request, progress: Progress, lang: Lang) -> CampaignReport:
    from faoctl.drivers import check_wiring
    from faoctl.engine.stop import Stop, stop_on_signals
    from faoctl.orchestration.campaign import Campaign
    from faoctl.orchestration.connection import connect
    from faoctl.record import open_record

    check_wiring(project)
    with open_record(project) as record:
        campaign = Campaign(record, request, progress, Stop())
        if not campaign.has_work:
            return campaign.report()
        message = Text("{title}. Cases to run: {n}.", "{title}。待执行用例：{n} 个。")
        progress.say(message.format(title=campaign.plan.flow.title, n=campaign.total))
        if request.pages:
            progress.say(ON_PAGES)
        with connect(project.root, progress.say, shared=bool(request.pools)) as session, stop_on_signals(campaign.stop):
            from faoctl.orchestration.parent import run_campaign

            return run_campaign(session, campaign, lang)


def _rehearse(project: Project, request: Request, progress: Progress) -> CampaignReport:
    from faoctl.orchestration.campaign import CampaignReport
    from faoctl.orchestration.interfaces import CaseEnd, RunState
    from faoctl.running.fleet_rehearsal import rehearse_plan

    began, plan, ends = time.monotonic(), request.plan(project, None), []
    for case, result in rehearse_plan(project, plan.cases):
        ends.append(
            CaseEnd(case, RunState.RUN if result.judged else RunState.NOT_RUN, result.verdict, reason=result.reason)
        )
        progress.ended(ends[-1], len(ends), len(plan.cases))
    return CampaignReport("", plan, ends, time.monotonic() - began, request)

from __future__ import annotations

import sys
from dataclasses import replace
from typing import Annotated

import typer

from faoctl.cli.commands.campaign import PARALLEL, AgainOption, ParallelOption, UntilOption
from faoctl.cli.commands.plan import (
    CyclesOption,
    FailedOption,
    FlowArgument,
    ItemOption,
    OnOption,
    ShiftOption,
    read_filters,
)
from faoctl.cli.commands.run import PermitOption, TesterOption
from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.errors import InputError
from faoctl.text import Text, narrow


def command(
    flow: FlowArgument,
    pool: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="The first leads. 第一个工作池负责调度。")
    ] = None,
    cron: Annotated[str, typer.Option(metavar="'0 1 * * *'", help="When it starts by itself. 定时启动。")] = "",
    timezone: Annotated[str, typer.Option(metavar="Asia/Shanghai", help="Of --cron. 定时所用时区。")] = "",
    name: Annotated[str, typer.Option(help="Of the deployment; default: the flow's. 部署名称。")] = "",
    item: ItemOption = None,
    on: OnOption = None,
    failed: FailedOption = False,
    again: AgainOption = False,
    cycles: CyclesOption = None,
    tester: TesterOption = "",
    permit: PermitOption = "",
    parallel: ParallelOption = PARALLEL,
    shift: ShiftOption = None,
    until: UntilOption = "",
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Put an unattended campaign on the Prefect server, for workers to run. 将无人值守的批量测试部署到 Prefect。"""
    from faoctl.orchestration.connection import connect
    from faoctl.orchestration.request import Request, time_of_day
    from faoctl.spec.project import Project

    out_lang, filters, pools = language(lang), read_filters(item, on, failed, cycles, shift), pool or ["default"]
    if cron and not timezone:  # Prefect would take UTC, and a night's test would begin in the morning peak
        raise InputError(
            Text("--cron needs --timezone, such as Asia/Shanghai", "--cron 须同时给出 --timezone，例如 Asia/Shanghai")
        )
    if until:
        time_of_day(until)
    request = Request(
        flow,
        list(filters.items),
        filters.on,
        failed,
        cycles,
        tester=tester.strip(),
        permit=permit.strip(),
        parallel=parallel,
        shift=filters.shift,
        pools=pools,
    )
    plan = request.plan(Project.open(project), None)
    # Each run of a flow with cycles is a new round; else the second night would find nothing to do.
    request = replace(request, flow=plan.flow.id, until=until, again=again or bool(plan.cycles))
    name = name or plan.flow.id
    with connect(project, lambda text: print(text.say(out_lang), file=sys.stderr), shared=True) as session:
        from faoctl.orchestration.deployments import deploy_campaign

        deploy_campaign(session, name, request, narrow(cron) or None, timezone or None)
    if as_json:
        print_json({"deployment": f"faoctl-campaign/{name}", "pools": pools, "cron": cron or None})
        return
    when = (
        Text("It starts at '{cron}' ({zone}).", "按“{cron}”（{zone}）定时启动。").format(cron=cron, zone=timezone)
        if cron
        else Text("Start it from Prefect's pages.", "请在 Prefect 页面中启动。")
    )
    message = Text(
        "Deployed faoctl-campaign/{name}. {when} It needs:", "已部署 faoctl-campaign/{name}。{when}须保持运行："
    )
    print(message.format(name=name, when=when).say(out_lang))
    for each in pools:
        print(f"  faoctl worker --pool {each}")

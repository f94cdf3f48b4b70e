from __future__ import annotations

import sys
from typing import Annotated

import typer

from faoctl.cli.common import HERE, LangOption, ProjectOption, language


def command(
    pool: Annotated[str, typer.Option(metavar="NAME", help="Such as depot or mainline. 工作池名称。")] = "default",
    limit: Annotated[int | None, typer.Option(min=2, help="Flow runs at once. 同时执行的流程运行数上限。")] = None,
    job: Annotated[bool, typer.Option("--job", hidden=True)] = False,  # how the worker starts each flow run
    project: ProjectOption = HERE,
    lang: LangOption = None,
) -> None:
    """Run campaigns' cases on this machine, as a Prefect worker. 作为 Prefect 工作节点，在本机执行批量测试的用例。"""
    from faoctl.cli.progress import Progress
    from faoctl.cli.terminal import Terminal
    from faoctl.drivers import check_wiring
    from faoctl.engine.stop import Stop, stop_on_signals
    from faoctl.orchestration.connection import connect
    from faoctl.orchestration.signals import stop_with_worker
    from faoctl.record import open_record
    from faoctl.spec.project import Project

    out_lang, stop = language(lang), Stop()
    opened = Project(project)
    if not job:
        opened.check()
        check_wiring(opened)
        open_record(opened).close()
    terminal = Terminal("", out_lang)
    progress = Progress(opened, terminal, attended=False)
    stopping = stop_with_worker if job else stop_on_signals
    with terminal, stopping(stop), connect(project, progress.say, shared=True) as session:
        if job:
            from faoctl.orchestration.job import run_job

            run_job(session, opened, progress, stop, out_lang)
        else:
            from faoctl.orchestration.worker import work

            again = [sys.executable, "-m", "faoctl", "worker", "--job", "--project", str(project.resolve())]
            work(session, pool, limit, [*again, "--lang", out_lang], stop)

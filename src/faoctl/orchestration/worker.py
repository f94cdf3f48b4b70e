"""Prefect's process worker, set up to run faoctl's flow runs in one project."""

from __future__ import annotations

import asyncio
import logging
import os
import socket
import time
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

import psutil
from prefect.utilities.processutils import command_to_string
from prefect.workers.process import ProcessJobConfiguration, ProcessWorker

from faoctl.engine.stop import Stop
from faoctl.orchestration.deployments import deploy_pool
from faoctl.orchestration.session import Session
from faoctl.orchestration.signals import pass_on_stop
from faoctl.text import Text

_ASK_EVERY = 1.0
_log = logging.getLogger(__name__)


def work(session: Session, pool: str, limit: int | None, job_command: Sequence[str], stop: Stop) -> None:
    """Until stopped, and every flow run under way has been undone. The command must call `job.run_job`."""
    deploy_pool(session, pool)

    class Job(ProcessJobConfiguration):
        def prepare_for_flow_run(self, *args: Any, **options: Any) -> None:
            self.command = command_to_string(list(job_command))  # this machine's own, whatever the server says
            super().prepare_for_flow_run(*args, **options)

    name = f"{socket.gethostname()} {os.getpid()}"
    worker = ProcessWorker(pool, name=name, limit=limit, prefetch_seconds=0.1, create_pool_if_not_found=False)
    worker.job_configuration = Job
    asyncio.run(_work(worker, pool, session.say, stop))


async def _work(worker: ProcessWorker, pool: str, say: Callable[[Text], None], stop: Stop) -> None:
    """Not `worker.start`, which gives up on a server that is away, and ends only by killing its flow runs."""
    passing_on = asyncio.create_task(_pass_on(stop))
    async with worker:
        say(
            Text("Working for the pool '{pool}'. Ctrl-C stops.", "工作池“{pool}”已就绪。按 Ctrl-C 停止。").format(
                pool=pool
            )
        )
        synced, failing = time.monotonic(), False
        while not stop.requested:
            try:
                if failing or time.monotonic() - synced > worker.heartbeat_interval_seconds:
                    await worker.sync_with_backend()
                    synced = time.monotonic()
                await worker.get_and_submit_flow_runs()
                failing = False
            except Exception:
                if not failing:
                    _log.warning("The worker could not ask for work", exc_info=True)
                    say(Text("The Prefect server does not answer; still trying.", "Prefect 服务没有应答，继续重试。"))
                failing = True
            await asyncio.sleep(_ASK_EVERY)
    passing_on.cancel()


async def _pass_on(stop: Stop) -> None:
    told: Counter[int] = Counter()
    while True:
        for child in psutil.Process().children() if stop.requested else ():
            if told[child.pid] < stop.requests:
                told[child.pid] += 1
                pass_on_stop(child.pid)
        await asyncio.sleep(0.1)

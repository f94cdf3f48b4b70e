"""Work pools and deployments. Every pool has one of each flow under its own name."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict
from typing import Any
from uuid import UUID

import httpx
from prefect import Flow
from prefect.client.schemas.actions import DeploymentScheduleCreate, WorkPoolCreate
from prefect.client.schemas.schedules import CronSchedule
from prefect.exceptions import ObjectAlreadyExists, ObjectNotFound
from prefect.workers.process import ProcessWorker

from faoctl.errors import InputError
from faoctl.orchestration.flows import campaign_flow, case_flow, recover_flow
from faoctl.orchestration.request import Request
from faoctl.orchestration.session import Session
from faoctl.text import Text


def deploy_pool(session: Session, pool: str) -> None:
    with _refusals():
        template = ProcessWorker.get_default_base_job_template()
        with suppress(ObjectAlreadyExists):
            session.client.create_work_pool(
                WorkPoolCreate(name=pool, type=ProcessWorker.type, base_job_template=template)
            )
        if session.client.read_work_pool(pool).type != ProcessWorker.type:
            message = Text(
                "the work pool '{pool}' is not of the type 'process'; choose another name",
                "工作池“{pool}”的类型不是 process；请换一个名称",
            )
            raise InputError(message.format(pool=pool))
        for flow in (case_flow, recover_flow):
            deploy(session, flow, pool, work_pool_name=pool)


def deploy_campaign(session: Session, name: str, request: Request, cron: str | None, timezone: str | None) -> None:
    """It is led by a worker of the first pool. Deploying again replaces its schedule."""
    with _refusals():
        times = [CronSchedule(cron=cron, timezone=timezone)] if cron else []
    for pool in request.pools:
        deploy_pool(session, pool)
    with _refusals():
        deploy(
            session,
            campaign_flow,
            name,
            work_pool_name=request.pools[0],
            parameters={"request": asdict(request)},
            schedules=[DeploymentScheduleCreate(schedule=each) for each in times],
        )


def deploy(session: Session, flow: Flow[..., Any], name: str, **options: Any) -> UUID:
    client, entrypoint = session.client, f"{flow.fn.__module__}.{flow.fn.__name__}"
    return client.create_deployment(
        client.create_flow(flow), name, description=flow.description, entrypoint=entrypoint, **options
    )


def require_pools(session: Session, pools: Iterable[str]) -> None:
    for pool in pools:
        with _refusals():
            try:
                session.client.read_deployment_by_name(f"{case_flow.name}/{pool}")
            except ObjectNotFound:
                message = Text(
                    "there is no work pool '{pool}'; start a worker for it with: faoctl worker --pool {pool}",
                    "工作池“{pool}”不存在；请先启动其工作节点：faoctl worker --pool {pool}",
                )
                raise InputError(message.format(pool=pool)) from None


@contextmanager
def _refusals() -> Iterator[None]:
    try:
        yield
    except (ValueError, httpx.HTTPError) as error:  # a ValueError is Prefect's check of a name or a schedule
        details = getattr(error, "errors", None)
        why = details()[0]["msg"] if details else str(error).partition("\n")[0][:300] or type(error).__name__
        raise InputError(Text("Prefect refuses this: {why}", "Prefect 拒绝了该请求：{why}").format(why=why)) from None

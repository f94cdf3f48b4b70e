"""A campaign as the parent flow run of its cases."""

from __future__ import annotations

from collections import Counter
from dataclasses import asdict
from typing import Any

from prefect.client.schemas import FlowRun, State
from prefect.states import Cancelled, Pending

from faoctl.errors import InputError
from faoctl.log import logged
from faoctl.orchestration.campaign import Campaign, CampaignReport
from faoctl.orchestration.deployments import deploy
from faoctl.orchestration.flows import STOPPED, campaign_flow, publish_table, refused_state
from faoctl.orchestration.local import LocalRunner
from faoctl.orchestration.remote import RemoteRunner
from faoctl.orchestration.session import Session
from faoctl.orchestration.steps import verdict_state
from faoctl.record.processes import identify
from faoctl.text import Lang


def run_campaign(session: Session, campaign: Campaign, lang: Lang, given: FlowRun | None = None) -> CampaignReport:
    parameters = {"request": asdict(campaign.request)}
    given = given or _cancellable(session, campaign.name, parameters)
    with session.flow_run(campaign_flow, campaign.name, parameters, campaign.stop, given) as run:
        try:
            runner = (RemoteRunner if campaign.request.pools else LocalRunner)(session, campaign, lang)
            report = run.inside(lambda: campaign.run(runner))
        except InputError as error:
            refusal = refused_state(error, lang)
            run.report = lambda: refusal
            raise
        finally:
            session.wait_for_reports()
        run.report = lambda: _publish(campaign, report, lang)
    return report


def _cancellable(session: Session, name: str, parameters: dict[str, Any]) -> FlowRun | None:
    """Prefect's pages offer to cancel only the flow runs of a deployment."""
    if not session.private:
        with logged("the campaign could not be made a deployment's run"):
            return session.client.create_flow_run_from_deployment(
                deploy(session, campaign_flow, "started-by-command"),
                name=name,
                parameters={**parameters, "process": list(identify())},
                state=Pending(),
            )
    return None


def _publish(campaign: Campaign, report: CampaignReport, lang: Lang) -> State[Any]:
    rows = (
        {"item": end.case.item, "case": end.case.key, "verdict": end.verdict.value, "reason": end.reason.say(lang)}
        for end in report.ends
    )
    tally = ", ".join(f"{n} {verdict}" for verdict, n in Counter(end.verdict for end in report.ends).items())
    publish_table(rows, tally)
    if campaign.stop.requested:
        return Cancelled(name=STOPPED, message=f"{campaign.stop.reason.say(lang)}; {tally}")
    return verdict_state(report.verdict, tally)

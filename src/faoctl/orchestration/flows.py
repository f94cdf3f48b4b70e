"""The flows, and a recorded case as a flow run. Their parameters are names and ids, never a site's contents."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict
from typing import Any

from prefect import flow
from prefect.client.schemas import FlowRun, State
from prefect.client.schemas.actions import ArtifactCreate
from prefect.context import FlowRunContext
from prefect.states import Cancelled

from faoctl.engine.protocols import Display, Operator
from faoctl.engine.shared_setup import SharedSetup
from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.log import logged
from faoctl.orchestration.session import Session, stand_by
from faoctl.orchestration.steps import steps_as_tasks, verdict_state
from faoctl.record import Blocked, Record
from faoctl.results.checks import CaseVerdict, Ending, Verdict
from faoctl.results.wording import case_name, finding
from faoctl.running.attempts import AttemptReport, Order, run_attempt
from faoctl.text import Lang, Text

STOPPED, REFUSED, SKIPPED = "Stopped", "Refused", "Skipped"  # our own names for the state type CANCELLED


# `ticket` is an Assignment. The parameter keeps that name, because stored deployments have it.
@flow(name="faoctl-case", retries=0, persist_result=False, validate_parameters=False)
def case_flow(order: dict[str, Any], ticket: dict[str, Any] | None = None, process: Any = None) -> State[Any]:
    """One scenario on given subjects. A campaign starts it; its result is in faoctl's record."""
    return stand_by()


@flow(name="faoctl-recover", retries=0, persist_result=False, validate_parameters=False)
def recover_flow(debts: list[str], tester: str, ticket: dict[str, Any], process: Any = None) -> State[Any]:
    """Undoes what an interrupted case left on the railway. A campaign starts it."""
    return stand_by()


@flow(name="faoctl-campaign", retries=0, persist_result=False, validate_parameters=False)
def campaign_flow(request: dict[str, Any], process: Any = None) -> State[Any]:
    """Runs the cases that a flow file still owes. Cancelling it undoes every running case."""
    return stand_by()


def order_name(order: Order) -> str:
    return case_name(order.scenario, order.subjects) + (f" #{order.cycle}" if order.cycle else "")


def run_order(
    session: Session,
    record: Record,
    order: Order,
    *,
    operator: Operator,
    display: Display | None,
    stop: Stop,
    lang: Lang,
    on_begin: Callable[[str], object] | None = None,
    last_check: Callable[[], object] = lambda: None,
    given: FlowRun | None = None,
    shared: SharedSetup | None = None,
) -> AttemptReport:
    """`run_attempt` as a flow run, in the calling thread, whichever that is."""
    with session.flow_run(case_flow, order_name(order), {"order": asdict(order)}, stop, given) as run:
        try:
            if given and run.id is None:  # it may have been called off, and nobody could stop it
                raise Blocked(Text("Prefect did not let its flow run begin", "Prefect 未允许该流程运行开始"))
            report = run.inside(
                lambda: run_attempt(
                    record.project,
                    record,
                    order,
                    operator=operator,
                    display=display,
                    stop=stop,
                    around_step=steps_as_tasks(session, lang),
                    on_begin=on_begin,
                    last_check=last_check,
                    shared=shared,
                )
            )
        except InputError as error:
            refusal = refused_state(error, lang)
            run.report = lambda: refusal
            raise
        # A campaign asks for just the sections that it needs; a person who runs some is told how the case stands.
        run.report = lambda: _publish(report, report.outcome.verdict if order.campaign else report.verdict, lang)
    return report


def refused_state(error: InputError, lang: Lang) -> State[Any]:
    name = SKIPPED if isinstance(error, Blocked) and not error.by_debt else REFUSED
    return Cancelled(name=name, message="; ".join(problem.message.say(lang) for problem in error.problems))


def publish_table(rows: Iterable[Mapping[str, object]], description: str) -> None:
    """From a flow function. Prefect shows the description as Markdown, so users' text goes only into the cells."""
    context = FlowRunContext.get()
    assert context and context.flow_run
    table = ArtifactCreate(
        type="table", data=json.dumps(list(rows)), description=description, flow_run_id=context.flow_run.id
    )
    with logged("a table was not sent to Prefect"):  # the state matters more
        context.client.create_artifact(table)


def _publish(report: AttemptReport, verdict: CaseVerdict, lang: Lang) -> State[Any]:
    outcome = report.outcome
    rows = (
        {
            "check": check.id,
            "text": check.text.say(lang),
            "verdict": result.verdict.value,
            "finding": finding(result).say(lang),
            "by": result.by or result.source,
        }
        for check in report.case.checks
        if (result := outcome.results.get(check.id))
    )
    attempt = f"attempt {report.id}" + (", simulated" if report.simulated else "")
    publish_table(rows, f"{verdict}: {attempt}")
    noks = ", ".join(name for name, result in outcome.results.items() if result.verdict is Verdict.NOK)
    message = "; ".join(filter(None, (noks[:500], outcome.reason.say(lang), attempt)))
    if outcome.ending is Ending.STOPPED and outcome.verdict is not CaseVerdict.NOK:
        return Cancelled(name=STOPPED, message=message)
    return verdict_state(verdict, message)

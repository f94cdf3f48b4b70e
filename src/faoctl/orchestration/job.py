"""One flow run, in the process that a worker started for it."""

from __future__ import annotations

import os
from datetime import UTC, datetime, timedelta
from uuid import UUID

from prefect.client.schemas import FlowRun

from faoctl.drivers import check_wiring
from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.orchestration.assignment import Assignment
from faoctl.orchestration.campaign import Campaign
from faoctl.orchestration.flows import order_name, recover_flow, refused_state, run_order
from faoctl.orchestration.interfaces import Audience, operator_for, pay_for
from faoctl.orchestration.parent import run_campaign
from faoctl.orchestration.request import Request
from faoctl.orchestration.session import Session
from faoctl.orchestration.steps import verdict_state
from faoctl.record import Blocked, Record, open_record
from faoctl.results.checks import CaseVerdict
from faoctl.running.attempts import Order
from faoctl.spec.project import Project
from faoctl.text import Lang, Text

_LATEST = timedelta(minutes=15)  # after its time that a campaign may still begin


def run_job(session: Session, project: Project, audience: Audience, stop: Stop, lang: Lang) -> None:
    flow_run = session.client.read_flow_run(UUID(os.environ["PREFECT__FLOW_RUN_ID"]))
    if not (flow_run.state and flow_run.state.is_pending()):
        return  # called off while this process started
    job = _Job(session, flow_run, audience, stop, lang)
    try:
        if "debts" not in flow_run.parameters:  # a broken scenario file must not keep a bypass on
            project.check()
        check_wiring(project)
        with open_record(project) as record:
            job.run(record)
    except InputError as error:
        for problem in error.problems:
            audience.say(Text.of("{name}: {why}").format(name=flow_run.name, why=problem.message))
        session.wait_for_reports()
        state = session.client.read_flow_run(flow_run.id).state
        if not (state and state.is_final()):
            session.client.set_flow_run_state(flow_run.id, refused_state(error, lang), force=True)


class _Job:
    def __init__(self, session: Session, flow_run: FlowRun, audience: Audience, stop: Stop, lang: Lang) -> None:
        self._session, self._flow_run, self._audience, self._stop = session, flow_run, audience, stop
        self._lang: Lang = lang

    def run(self, record: Record) -> None:
        parameters = self._flow_run.parameters
        try:
            request = Request(**parameters["request"]) if "request" in parameters else None
            assignment = None if request else Assignment(**parameters["ticket"])
            order = Order(**parameters["order"]) if "order" in parameters else None
        except (KeyError, TypeError):
            message = Text("its parameters are not those that faoctl gives", "其参数不是由 faoctl 生成的")
            raise InputError(message) from None
        if request:
            self._campaign(record, request)
        elif assignment and order:
            self._case(record, order, assignment)
        elif assignment:
            self._recover(record, assignment)

    def _campaign(self, record: Record, request: Request) -> None:
        due = self._flow_run.expected_start_time
        if due and datetime.now(UTC) - due > _LATEST:
            message = Text(
                "no worker was there at its time, and the track may be in use by now",
                "到点时没有工作节点在线，此刻线路可能已另作他用",
            )
            raise InputError(message)
        campaign = Campaign(record, request, self._audience, self._stop)
        report = run_campaign(self._session, campaign, self._lang, self._flow_run)
        self._audience.say(Text.of(f"{campaign.name}: {report.verdict}"))

    def _case(self, record: Record, order: Order, assignment: Assignment) -> None:
        def last_check() -> None:
            if self._stop.requested:
                raise Blocked(self._stop.reason)
            assignment.check(record, order)

        name = order_name(order)
        report = run_order(
            self._session,
            record,
            order,
            operator=operator_for(record, self._audience, name, assignment.pages),
            display=self._audience.display(name),
            stop=self._stop,
            lang=assignment.lang,
            last_check=last_check,
            given=self._flow_run,
        )
        self._audience.say(Text.of(f"{name}: {report.outcome.verdict}"))

    def _recover(self, record: Record, assignment: Assignment) -> None:
        assignment.check(record)
        name, parameters = self._flow_run.name, self._flow_run.parameters
        with self._session.flow_run(recover_flow, name, parameters, self._stop, self._flow_run) as run:
            debts, tester = parameters["debts"], parameters["tester"]
            left = pay_for(record, debts, name, tester, self._audience, self._stop, assignment.pages)
            verdict = CaseVerdict.INCOMPLETE if left else CaseVerdict.OK
            run.report = lambda: verdict_state(verdict, Text.join(left).say(assignment.lang))
        self._audience.say(Text.of(f"{name}: {verdict}"))

"""Hands a campaign's cases to Prefect workers. How each ends is read from the record, which outlives a worker."""

from __future__ import annotations

import logging
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, suppress
from dataclasses import asdict, dataclass, field
from typing import Any
from uuid import UUID

from prefect import Flow
from prefect.client.schemas import FlowRun, State
from prefect.client.schemas.filters import FlowRunFilter, FlowRunFilterId
from prefect.deployments import run_deployment
from prefect.states import Cancelled, Crashed

from faoctl.log import logged
from faoctl.orchestration.assignment import Assignment
from faoctl.orchestration.campaign import Campaign
from faoctl.orchestration.deployments import require_pools
from faoctl.orchestration.flows import REFUSED, SKIPPED, STOPPED, case_flow, order_name, recover_flow
from faoctl.orchestration.interfaces import CaseEnd, RunState
from faoctl.orchestration.resume import last_attempts
from faoctl.orchestration.session import CANCELLED_THERE, Session
from faoctl.planning import PlannedCase
from faoctl.record import OpenDebt, RecordError
from faoctl.record.leases import Hold
from faoctl.record.prompts import ask_to_stop
from faoctl.results.attempts import INTERRUPTED, RUNNING, Attempt
from faoctl.results.checks import Ending
from faoctl.running.attempts import Order
from faoctl.running.pages import heed_pages
from faoctl.spec.snapshot import scenario_digest
from faoctl.text import Lang, Text, find_name

START_LIMIT = 180.0  # seconds that a worker may take from accepting a flow run to holding its subjects
_LOOK_EVERY = 0.5
_QUIET_WAIT = 20.0  # seconds of waiting for a worker before saying so
_PAGE = 200  # flow runs that Prefect's API gives at once
_WORKER_LOST = Text("its worker was lost", "其工作节点已丢失")
_log = logging.getLogger(__name__)


@dataclass(eq=False)
class _Job:
    pool: str
    case: PlannedCase | None = None  # none for a recovery
    seen: Sequence[str] = ()
    id: UUID | None = None  # of its flow run; none if the server did not confirm it
    state: State[Any] | None = None
    ordered: float = field(default_factory=time.monotonic)
    idle_since: float = field(default_factory=time.monotonic)  # last seen queued, or at work

    @property
    def queued(self) -> bool:
        return self.state is not None and self.state.is_scheduled()


class RemoteRunner:
    """Runs a campaign's cases on Prefect workers."""

    def __init__(self, session: Session, campaign: Campaign, lang: Lang) -> None:
        self._session, self._campaign, self._lang = session, campaign, lang
        self._record, self._stop = campaign.record, campaign.stop
        self._jobs: list[_Job] = []
        self._idle_pools: set[str] = set()
        require_pools(session, campaign.request.pools)
        self._stack = ExitStack()
        hold = Hold(self._record.database, (), campaign.request.tester, f"campaign {campaign.name}")
        self._lease = self._stack.enter_context(hold).id

    @property
    def busy(self) -> bool:
        """A second request to stop leaves the workers to finish their undo unwatched."""
        return bool(self._jobs) and self._stop.requests < 2

    def start(self, case: PlannedCase, order: Order, seen: Sequence[str]) -> None:
        version = scenario_digest(self._record.project.scenario(case.scenario))
        site, pages = self._record.project.site, self._campaign.request.pages
        assignment = Assignment(self._lease, self._lang, seen, version, pages, [site.kind, *site.name])
        job = _Job(self._pool(case.area), case, seen)
        self._submit(job, case_flow, order_name(order), {"order": asdict(order), "ticket": asdict(assignment)})

    def pay(self, debts: Sequence[OpenDebt], area: str) -> None:
        ids, assignment = (
            [debt.id for debt in debts],
            Assignment(self._lease, self._lang, pages=self._campaign.request.pages),
        )
        name = " ".join(["recover", *sorted(debts[0].resources)])
        parameters = {"debts": ids, "tester": self._campaign.request.tester, "ticket": asdict(assignment)}
        self._submit(_Job(self._pool(area)), recover_flow, name, parameters)

    def news(self, time_left: float | None) -> Sequence[CaseEnd]:
        time.sleep(_LOOK_EVERY)
        return list(self._news(time_left))

    def close(self) -> None:
        for job in self._jobs:
            self._call_off(job)
        self._stack.close()

    def _pool(self, area: str) -> str:
        pools = self._campaign.request.pools
        return find_name(area, pools) or pools[0]

    def _submit(self, job: _Job, flow: Flow[..., Any], name: str, parameters: dict[str, Any]) -> None:
        self._jobs.append(job)
        try:
            flow_run = run_deployment(f"{flow.name}/{job.pool}", parameters=parameters, flow_run_name=name, timeout=0)
        except Exception:
            _log.warning("%s was not handed over", name, exc_info=True)
        else:
            assert isinstance(flow_run, FlowRun)
            job.id, job.state = flow_run.id, flow_run.state

    def _news(self, time_left: float | None) -> Iterator[CaseEnd]:
        # A final state is set after the record is written, and a cancellation before: read the states on both sides.
        self._read_states()
        before = {job: job.state for job in self._jobs}
        attempts = {job: self._attempt(job) for job in self._jobs}
        if any(attempt and attempt.state != RUNNING for attempt in attempts.values()):
            self._read_states()
        # A case that a person stopped must not be taken for lost, and run once more.
        heed_pages(self._record, [self._lease, *(each.id for each in attempts.values() if each)], self._stop)
        for job in list(self._jobs):
            if job.state and _cancelled_by_hand(job.state) and not self._stop.requested:
                self._stop.request(CANCELLED_THERE)
            if job.case is None:
                over = self._recovery_is_over(job, time_left)
            elif end := self._end(job, job.case, attempts[job], before[job], time_left):
                over = True
                yield end
            else:
                over = False
            if over:
                self._jobs.remove(job)

    def _read_states(self) -> None:
        jobs = {job.id: job for job in self._jobs if job.id}
        ids = list(jobs) if self._session.reachable else []
        with logged("the flow runs were not read"):  # the session says when the server is lost
            for first in range(0, len(ids), _PAGE):
                wanted = FlowRunFilter(id=FlowRunFilterId(any_=ids[first : first + _PAGE]))
                for flow_run in self._session.client.read_flow_runs(flow_run_filter=wanted):
                    jobs[flow_run.id].state = flow_run.state
        for job in self._jobs:
            if job.queued and self._session.reachable:
                job.idle_since = time.monotonic()
                self._mention_idle(job)

    def _mention_idle(self, job: _Job) -> None:
        if time.monotonic() - job.ordered > _QUIET_WAIT and job.pool not in self._idle_pools:
            self._idle_pools.add(job.pool)
            message = Text(
                "Waiting for a worker; start one with: faoctl worker --pool {pool}",
                "正在等待工作节点；启动命令：faoctl worker --pool {pool}",
            )
            self._campaign.audience.say(message.format(pool=job.pool))

    def _attempt(self, job: _Job) -> Attempt | None:
        if (case := job.case) is None:
            return None
        last = self._record.database.persisting(lambda: last_attempts(self._record, case.scenario, case.subjects))
        ours = (self._campaign.name, case.cycle)
        return next((each for each in last if each.id not in job.seen and (each.campaign, each.cycle) == ours), None)

    def _end(
        self, job: _Job, case: PlannedCase, attempt: Attempt | None, state: State[Any] | None, time_left: float | None
    ) -> CaseEnd | None:
        if attempt is None:
            return self._end_unbegun(job, case, state, time_left)
        if attempt.state == RUNNING:
            if self._stop.requested:
                self._call_off(job)
                if not self._session.reachable:  # its worker will not hear of it from Prefect
                    with suppress(RecordError):
                        ask_to_stop(self._record.database, attempt.id, self._campaign.request.tester or "-")
            return None
        if attempt.state == INTERRUPTED:
            self._set(job, Crashed(message="Its worker was lost."))
        lost = attempt.state == INTERRUPTED or (attempt.state == Ending.STOPPED and not self._stop.requested)
        reason, counts = _WORKER_LOST if lost else attempt.reason, attempt.on_this_site
        return CaseEnd(
            case, RunState.LOST if lost else RunState.RUN, attempt.sections_verdict, attempt.id, reason, counts
        )

    def _end_unbegun(
        self, job: _Job, case: PlannedCase, state: State[Any] | None, time_left: float | None
    ) -> CaseEnd | None:
        if job.id is None:
            return CaseEnd(
                case, RunState.LOST, reason=Text("the Prefect server did not take it", "Prefect 服务未接收该用例")
            )
        if state and state.is_final():
            why = Text.of(state.message or state.name)
            if state.name == REFUSED:
                return CaseEnd(case, RunState.NOT_RUN, reason=why)
            return CaseEnd(case, RunState.PUT_OFF if state.is_cancelled() else RunState.LOST, reason=why)
        if self._stop.requested or (job.queued and time_left is not None and case.duration > time_left):
            self._call_off(job)
        if time.monotonic() - job.idle_since > START_LIMIT:
            self._set(job, Crashed(message="Its worker did not begin it."))
            return CaseEnd(case, RunState.LOST, reason=_WORKER_LOST)
        return None

    def _recovery_is_over(self, job: _Job, time_left: float | None) -> bool:
        """It is not called off by a stop, unless no worker comes for it."""
        if job.id is None or (job.state and job.state.is_final()):
            if job.state and not job.state.is_completed() and job.state.message:
                self._campaign.audience.say(Text.of(job.state.message))
            return True
        leaving = self._stop.requested or (time_left is not None and time_left < 0)
        unclaimed = job.queued and leaving and time.monotonic() - job.ordered > _QUIET_WAIT
        if unclaimed or time.monotonic() - job.idle_since > START_LIMIT:
            self._call_off(job)
            return True
        return False

    def _call_off(self, job: _Job) -> None:
        """Not by way of Cancelling, on which Prefect's worker kills the process after 30 s, undone or not."""
        if not (job.state and job.state.is_final()):
            self._set(job, Cancelled(name=STOPPED, message="Called off by its campaign."))

    def _set(self, job: _Job, state: State[Any]) -> None:
        if job.id and self._session.reachable:
            with logged("a flow run's state was not set"):
                self._session.client.set_flow_run_state(job.id, state, force=True)


def _cancelled_by_hand(state: State[Any]) -> bool:
    halted = state.is_cancelling() or state.is_cancelled() or state.is_paused()
    return halted and state.name not in (STOPPED, REFUSED, SKIPPED)

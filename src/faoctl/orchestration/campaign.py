"""Leads a campaign: pays old debts, starts what the dispatcher allows, and takes note of how each case ends."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from faoctl.engine.clock import elapsed
from faoctl.engine.stop import Stop
from faoctl.orchestration.interfaces import Audience, CaseEnd, CaseRunner, RunState
from faoctl.orchestration.request import Request
from faoctl.orchestration.resume import Past, last_attempts
from faoctl.planning import Dispatcher, Plan, PlannedCase, schedule
from faoctl.record import Blocked, Lease, OpenDebt, Record
from faoctl.results.attempts import INTERRUPTED, Attempt
from faoctl.results.checks import CaseVerdict, ok_only_if, worst
from faoctl.results.wording import resources_text
from faoctl.running.attempts import Order, check_order
from faoctl.spec.resources import WHOLE_LINE
from faoctl.spec.subjects import area_of
from faoctl.text import Lang, Text

_PUT_OFF = 1.0  # seconds before a case that was put off is tried again
_QUIET_WAIT = 3.0  # seconds of waiting for another run's subjects before saying so


@dataclass(frozen=True)
class CampaignReport:
    """What became of all the cases of a campaign."""

    name: str
    plan: Plan
    ends: Sequence[CaseEnd]  # in the plan's order
    seconds: float
    request: Request
    open_debts: Sequence[OpenDebt] = ()
    stopped: bool = False

    @property
    def verdict(self) -> CaseVerdict:
        """What is owed but could not be planned keeps it from being OK, and so do results that do not count."""
        whole = not self.plan.gaps and not self.open_debts and all(end.counts for end in self.ends)
        return ok_only_if(worst({end.verdict for end in self.ends}), whole)

    def to_json(self, lang: Lang) -> dict[str, Any]:
        timed = schedule(self.plan.cases, teams=self.request.teams, parallel=self.request.parallel)
        return {
            "flow": self.plan.flow.id,
            "campaign": self.name,
            "verdict": self.verdict,
            "stopped": self.stopped,
            "cases": [
                end.case.to_json()
                | {"verdict": end.verdict, "fate": end.run_state, "attempt": end.attempt or None}
                | {"reason": end.reason.say(lang), "counts": end.counts}
                for end in self.ends
            ],
            "makespan_s": timed.makespan,
            "lower_bound_s": timed.lower_bound,
            "elapsed_s": self.seconds,
            "credited": self.plan.credited,
            "unplanned": [gap.to_json() for gap in self.plan.gaps],
            "open_debts": [debt.to_json() for debt in self.open_debts],
        }


class Campaign:
    """Making one plans it and raises every refusal; neither Prefect nor the railway is touched before `run`."""

    def __init__(self, record: Record, request: Request, audience: Audience, stop: Stop) -> None:
        self.record, self.request, self.audience, self.stop = record, request, audience, stop
        self._began, self._shift = elapsed(), request.seconds_left()
        states = record.case_states()  # before planning, during which other runs go on
        self.plan = request.plan(record.project, record)
        attended = audience.attended or request.pages
        self._past = Past(record, self.plan, states, again=request.again or request.failed, attended=attended)
        self.name = self._past.campaign
        for case in self.plan.cases[:1]:
            with suppress(Blocked):
                check_order(record.project, record, self._order(case))
        self._resources = frozenset().union(*(case.leased for case in self.plan.cases))
        self._ends: dict[str, CaseEnd] = {}
        self._dispatcher = Dispatcher(self._still_to_run(), teams=request.teams, parallel=request.parallel)
        self.total, self._done = len(self._dispatcher.waiting), 0
        self._old_debts = {debt.attempt for debt in self._dead_debts()}
        self._paid_for: set[str] = set()  # attempts; an undo is sent once, like any command
        self._losses: Counter[str] = Counter()
        self._put_off: list[tuple[float, PlannedCase]] = []
        self._awaited: dict[str, float] = {}  # since when, by lease

    @property
    def has_work(self) -> bool:
        return bool(self.total or self._old_debts)

    def run(self, runner: CaseRunner) -> CampaignReport:
        try:
            while self._turn(runner):
                for end in runner.news(self._time_left()):
                    self._take(end)
        except BaseException:
            if not self.stop.requested:
                self.stop.request(Text("the campaign has failed", "批量测试出错"))
            raise
        finally:
            runner.close()
        return self.report()

    def report(self) -> CampaignReport:
        debts = self._dead_debts()
        ends = [self._ends.get(case.key) or self._left_over(case, debts) for case in self.plan.cases]
        seconds = elapsed() - self._began
        return CampaignReport(self.name, self.plan, ends, seconds, self.request, debts, self.stop.requested)

    def _still_to_run(self) -> list[PlannedCase]:
        cases, failed = [], set()
        for case in self.plan.cases:
            if attempt := self._past.earlier.get(case.key):
                self._ends[case.key] = _earlier(case, attempt)
                failed |= {case.key} if attempt.sections_verdict is CaseVerdict.NOK else set()
            elif causes := failed & case.prerequisites:
                self._ends[case.key] = _held_up(case, min(causes))
                failed.add(case.key)
            else:
                cases.append(case)
        return cases

    def _turn(self, runner: CaseRunner) -> bool:
        """Returns whether there is anything left to wait for."""
        dispatcher = self._dispatcher
        self._pay(runner)
        while self._put_off and (self._put_off[0][0] <= time.monotonic() or self.stop.requested):
            dispatcher.put_back(self._put_off.pop(0)[1])
        if self.stop.requested:
            return runner.busy
        # Leases first: a run that dies in between then still shows, by its lease or by its debts.
        leases = self.record.database.persisting(self.record.leases)
        debts = self._dead_debts()
        own = {name for case in dispatcher.running.values() for name in case.leased}
        held = {name for lease in leases for name in lease.resources} | {n for debt in debts for n in debt.resources}
        started = dispatcher.start(held - own, self._time_left())
        for case in started:
            self._start(runner, case)
        return bool(started or dispatcher.running) or runner.busy or self._worth_waiting(leases) or self._pay(runner)

    def _start(self, runner: CaseRunner, case: PlannedCase) -> None:
        seen = [attempt.id for attempt in last_attempts(self.record, case.scenario, case.subjects)]
        if seen and (attempt := self._past.finished(case)):
            self._take(_earlier(case, attempt))
            return
        self.audience.started(case)
        runner.start(case, self._order(case), seen)

    def _take(self, end: CaseEnd) -> None:
        case = end.case
        self._losses[case.key] += end.run_state is RunState.LOST
        if end.run_state is RunState.LOST and self._losses[case.key] == 1 and not self.stop.requested:
            message = Text("{case}: {why}; it will be run once more", "{case}：{why}；将重新执行一次")
            self.audience.say(message.format(case=case.key, why=end.reason))
            end = replace(end, run_state=RunState.PUT_OFF)
        if end.run_state is RunState.PUT_OFF:
            self._put_off.append((time.monotonic() + _PUT_OFF, case))
            return
        if end.run_state is RunState.LOST:
            end = replace(end, run_state=RunState.RUN if end.attempt else RunState.NOT_RUN)
            blocked = self._dispatcher.end(case, None)
        else:
            blocked = self._dispatcher.end(case, None if end.run_state is RunState.NOT_RUN else end.verdict)
        self._ends |= {case.key: end} | {other.key: _held_up(other, case.key) for other in blocked}
        self._done += 1 + len(blocked)
        self.audience.ended(end, self._done, self.total)

    def _pay(self, runner: CaseRunner) -> bool:
        """What was owed at the start, and what runs leave when they die. Returns whether there was any."""
        debts = [debt for debt in self._dead_debts() if debt.attempt not in self._paid_for]
        paying = False
        for attempt in reversed(dict.fromkeys(debt.attempt for debt in debts)):
            self._paid_for.add(attempt)
            if attempt in self._old_debts or self.record.attempt(attempt).attempt.state == INTERRUPTED:
                own = [debt for debt in debts if debt.attempt == attempt]
                message = Text("Undoing what {id} left on {subjects} ...", "正在恢复 {id} 在 {subjects} 上遗留的操作……")
                self.audience.say(message.format(id=own[0].scenario, subjects=resources_text(own[0].resources)))
                runner.pay(own, self._area(own[0]))
                paying = True
        return paying

    def _area(self, debt: OpenDebt) -> str:
        for case in self.plan.cases:
            if (case.scenario, case.subjects) == (debt.scenario, debt.subjects):
                return case.area
        known = self.record.project.site.by_id
        subjects = (known.get(debt.kinds[role], {}).get(name) for role, name in debt.subjects.items())
        return area_of(subject for subject in subjects if subject)

    def _dead_debts(self) -> list[OpenDebt]:
        """Those on this campaign's subjects; others are for the teams that work there."""
        debts = self.record.database.persisting(self.record.open_debts)
        return [debt for debt in debts if not debt.running and _overlap(debt.resources, self._resources)]

    def _worth_waiting(self, leases: Sequence[Lease]) -> bool:
        left = self._time_left()
        fitting = (case for case in self._dispatcher.waiting.values() if left is None or case.duration <= left)
        wanted = frozenset().union(*(case.leased for case in fitting))
        awaited = [lease for lease in leases if _overlap(lease.resources, wanted) and not lease.sheet]
        for lease in awaited:
            if time.monotonic() - self._awaited.setdefault(lease.id, time.monotonic()) > _QUIET_WAIT:
                self._awaited[lease.id] = float("inf")
                message = Text(
                    "Waiting for {subjects}, held by {tester} for {purpose} on {host} ...",
                    "正在等待 {subjects}：由 {tester} 在 {host} 上占用，用于 {purpose}……",
                )
                holder = {"tester": lease.tester or "-", "purpose": lease.purpose, "host": lease.process.host}
                self.audience.say(message.format(subjects=resources_text(lease.resources), **holder))
        return bool(awaited)

    def _left_over(self, case: PlannedCase, debts: Sequence[OpenDebt]) -> CaseEnd:
        left = self._time_left()
        if self.stop.requested:
            why = self.stop.reason
        elif any(_overlap(debt.resources, case.leased) for debt in debts):
            why = Text("blocked by an unpaid debt; see 'faoctl recover'", "因有操作待恢复而被锁定；见“faoctl recover”")
        elif left is not None and case.duration > left:
            why = Text("it would outlast the shift", "本班次剩余时间不足")
        else:
            why = Text("a prerequisite was not run", "前置用例未执行")
        return CaseEnd(case, RunState.NOT_RUN, reason=why)

    def _order(self, case: PlannedCase) -> Order:
        request = self.request
        sections = list(case.sections) or None
        return Order(
            case.scenario,
            dict(case.subjects),
            request.tester,
            request.permit,
            sections,
            self.name,
            case.cycle,
            by_step=request.by_step,
            resume=request.by_step and not case.cycle,
        )

    def _time_left(self) -> float | None:
        return None if self._shift is None else self._shift - (elapsed() - self._began)


def _overlap(one: frozenset[str], other: frozenset[str]) -> bool:
    return bool(one and other) and (WHOLE_LINE in one or WHOLE_LINE in other or not one.isdisjoint(other))


def _earlier(case: PlannedCase, attempt: Attempt) -> CaseEnd:
    return CaseEnd(case, RunState.EARLIER, attempt.sections_verdict, attempt.id, attempt.reason)


def _held_up(case: PlannedCase, cause: str) -> CaseEnd:
    why = Text("its prerequisite {key} did not pass", "前置用例 {key} 未通过").format(key=cause)
    return CaseEnd(case, RunState.NOT_RUN, reason=why)

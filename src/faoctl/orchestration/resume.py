"""Which planned cases are over already. A campaign keeps no state of its own: the record tells."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from itertools import count

from faoctl.planning import Plan, PlannedCase
from faoctl.record import Blocked, Record
from faoctl.results.attempts import RUNNING, Attempt, case_key
from faoctl.results.cases import CaseState
from faoctl.results.checks import CaseVerdict, Ending, Verdict, worst
from faoctl.running.attempts import Order
from faoctl.text import Text

_RECENT = 20  # attempts of one case among which to look for what another process has just done


class Past:
    """Tells which planned cases were finished by earlier runs."""

    def __init__(self, record: Record, plan: Plan, before: Sequence[CaseState], *, again: bool, attended: bool) -> None:
        """`before` is how the cases stood before the plan was made. `again` sets aside all that was over then."""
        self._record, self._attended = record, attended
        self.campaign = _round(record, plan.flow.id, again) if plan.cycles else _new_name(plan.flow.id)
        self.earlier: dict[str, Attempt] = {}  # by the case's key
        self._set_aside: set[str] = set()
        states = {state.key: state for state in before}
        histories: dict[str, Sequence[Attempt]] = {}
        for case in plan.cases:
            key = case_key(case.scenario, case.subjects, record.simulated)
            if key not in states:
                continue
            history = histories.get(key) or histories.setdefault(key, _here(record.attempts(case=key)))
            if not plan.cycles:
                stale = again or states[key].retest_due
                # The planner knows better than we do whether a pass still counts.
                known = history[: states[key].attempts - states[key].running]
                self._set_aside.update(each.id for each in known if stale or each.sections_verdict is CaseVerdict.OK)
            if attempt := self._deciding(case, history):
                self.earlier[case.key] = attempt

    def finished(self, case: PlannedCase) -> Attempt | None:
        """The attempt that ended the case, if another campaign or tester has been at it meanwhile."""
        key = case_key(case.scenario, case.subjects, self._record.simulated)
        return self._deciding(case, _here(self._record.attempts(case=key, last=_RECENT)))

    def _deciding(self, case: PlannedCase, history: Sequence[Attempt]) -> Attempt | None:
        latest: dict[str, Attempt] = {}
        for attempt in history:
            ours = not case.cycle or (attempt.campaign, attempt.cycle) == (self.campaign, case.cycle)
            if ours and attempt.id not in self._set_aside:
                latest |= dict.fromkeys(attempt.sections, attempt)
        if not latest:
            return None
        wanted = case.sections or [section.id for section in self._record.project.scenario(case.scenario).sections]
        if not all(name in latest and self._is_over(case, latest[name]) for name in wanted):
            return None
        verdict = worst({latest[name].sections_verdict for name in wanted})
        return next(latest[name] for name in wanted if latest[name].sections_verdict is verdict)

    def _is_over(self, case: PlannedCase, attempt: Attempt) -> bool:
        """It ran to its own end, and another run like this one would get no further."""
        if case.cycle and attempt.sections_verdict is CaseVerdict.NOK and attempt.state != RUNNING:
            return True  # however it ended: running the cycle again would pass for a retest, and hide the fault
        if attempt.state not in (Ending.FINISHED, Ending.CUT_SHORT):
            return False
        if attempt.sections_verdict is CaseVerdict.OK:
            return self._record.versions.admits(case.scenario, attempt.version)
        if attempt.sections_verdict is CaseVerdict.NOK:
            return True
        lacked_person = attempt.state == Ending.FINISHED or attempt.needs_person
        return lacked_person and case.needs_person and not (self._attended or attempt.counts.get(Verdict.INCONCLUSIVE))


def _here(attempts: Sequence[Attempt]) -> list[Attempt]:
    return [attempt for attempt in attempts if attempt.on_this_site]


def last_attempts(record: Record, scenario: str, subjects: Mapping[str, str]) -> list[Attempt]:
    """Of a case, the last real one and the last simulated one."""
    keys = (case_key(scenario, subjects, simulated) for simulated in (False, True))
    return [attempt for key in keys for attempt in record.attempts(case=key, last=1)]


def refuse_if_overtaken(record: Record, order: Order, seen: Collection[str]) -> None:
    """`seen` are the ids of the case's last attempts when the order was given."""
    if any(attempt.id not in seen for attempt in last_attempts(record, order.scenario, order.subjects)):
        raise Blocked(Text("the case has been run since it was ordered", "该用例在下达之后已被执行"))


def _round(record: Record, flow: str, new: bool) -> str:
    unused = next(number for number in count(1) if not record.attempts(campaign=f"{flow} #{number}", last=1))
    return f"{flow} #{unused if new else max(unused - 1, 1)}"


def _new_name(flow: str) -> str:
    return f"{flow} {datetime.now().astimezone():%Y-%m-%d %H:%M:%S}"

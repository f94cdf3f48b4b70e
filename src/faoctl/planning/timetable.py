"""A plan laid out in time, as a campaign would run it if every case took its estimate and passed."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from faoctl.planning.cases import Plan, PlannedCase
from faoctl.planning.dispatch import Dispatcher
from faoctl.results.checks import CaseVerdict
from faoctl.spec.resources import WHOLE_LINE


class Slot(NamedTuple):
    """When one case is to run."""

    case: PlannedCase
    start: float  # seconds of track time, the shifts laid end to end
    end: float
    shift: int  # from 1


@dataclass(frozen=True, slots=True)
class Schedule:
    """The cases of a plan, placed in time."""

    slots: tuple[Slot, ...]  # by start
    lower_bound: float  # no order of these cases ends sooner
    bottleneck: str  # what sets the bound: a resource, `chain`, `teams` or `parallel`

    @property
    def makespan(self) -> float:
        return round(max((slot.end for slot in self.slots), default=0.0), 6)

    @property
    def shifts(self) -> int:
        return self.slots[-1].shift if self.slots else 0


def schedule(
    cases: Sequence[PlannedCase], *, teams: int | None = None, parallel: int | None = None, shift: float | None = None
) -> Schedule:
    """`shift` must be the one that the cases were planned for, so that each fits into it."""
    dispatcher = Dispatcher(cases, teams=teams, parallel=parallel)
    slots: list[Slot] = []
    ends: list[tuple[float, int]] = []
    number, opened, now = 1, 0.0, 0.0  # the shift, when it began, and the time within it
    while not dispatcher.finished:
        for case in dispatcher.start(time_left=shift and shift - now):
            heapq.heappush(ends, (now + case.duration, len(slots)))
            slots.append(Slot(case, opened + now, opened + now + case.duration, number))
        if ends:
            now = ends[0][0]
            while ends and ends[0][0] == now:
                dispatcher.end(slots[heapq.heappop(ends)[1]].case, CaseVerdict.OK)
        elif shift and now:
            number, opened, now = number + 1, opened + shift, 0.0
        else:
            raise ValueError(f"{next(iter(dispatcher.waiting))} can never start")
    bounds = _bounds(cases, teams, parallel)
    bottleneck = max(bounds, key=bounds.__getitem__)
    return Schedule(tuple(slots), bounds[bottleneck], bottleneck)


def _bounds(cases: Sequence[PlannedCase], teams: int | None, parallel: int | None) -> dict[str, float]:
    """Times that must pass: for a resource, the wait for prerequisites and then all the work that is behind them.

    Exclusive cases overlap with nothing, so they are taken out first and their time is added to every bound.
    """
    work: defaultdict[str, defaultdict[float, float]] = defaultdict(lambda: defaultdict(float))  # by earliest start
    chain: dict[str, float] = {}
    earliest: dict[frozenset[str], float] = {}
    for case in cases:
        for before in (case.prerequisites, case.follows):
            if before not in earliest:
                earliest[before] = max((chain.get(key, 0.0) for key in before), default=0.0)
        start = chain[case.key] = max(earliest[case.prerequisites], earliest[case.follows])
        if case.exclusive:
            continue
        chain[case.key] += case.duration
        for resource in case.resources:
            work[resource][start] += case.duration
        if teams and case.needs_person:
            work["teams"][start] += case.duration / teams
        if parallel:
            work["parallel"][start] += case.duration / parallel
    bounds = {name: _drained(work[name]) for name in sorted(work)} or {WHOLE_LINE: 0.0}
    bounds["chain"] = max(chain.values(), default=0.0)
    alone = sum(case.duration for case in cases if case.exclusive)
    return {name: round(seconds + alone, 6) for name, seconds in bounds.items()}


def _drained(work: Mapping[float, float]) -> float:
    end = 0.0
    for start in sorted(work):
        end = max(end, start) + work[start]
    return end


def plan_json(plan: Plan, timed: Schedule) -> dict[str, Any]:
    return {
        "flow": plan.flow.id,
        "cases": [
            slot.case.to_json() | {"start_s": slot.start, "end_s": slot.end, "shift": slot.shift}
            for slot in timed.slots
        ],
        "makespan_s": timed.makespan,
        "lower_bound_s": timed.lower_bound,
        "bottleneck": timed.bottleneck,
        "shifts": timed.shifts,
        "credited": plan.credited,
        "unplanned": [gap.to_json() for gap in plan.gaps],
    }

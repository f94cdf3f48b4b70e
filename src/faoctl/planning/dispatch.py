"""Which cases may start now. The printed schedule and the real campaign both ask this one class."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterable
from itertools import chain, islice
from math import fsum, inf

from faoctl.planning.cases import PlannedCase
from faoctl.results.checks import CaseVerdict
from faoctl.spec.resources import WHOLE_LINE

_CHOICES = 64  # startable cases that are compared for a resource; more hardly shortens a schedule
_LONG_FIRST = 10  # the weight of a case's own length: short cases are best kept to fill the end
_SLACK = 1.3  # a resource is kept waiting for the busiest one only if that has so many times its work left

_Queue = tuple[str, bool]  # a resource, and whether the cases that wait for it need a person


class _Gate:
    """Cases that wait for the same prerequisites."""

    def __init__(self) -> None:
        self.missing = 0
        self.cases: list[PlannedCase] = []


class Dispatcher:
    """Keeps no clock and does no I/O; use it from one thread.

    Call `start`, run what it returns, tell `end` as each case ends, and call `start` again. The busiest resource picks
    first, since it decides when the campaign ends, and what its next case needs is kept free for it.
    """

    def __init__(self, cases: Iterable[PlannedCase], *, teams: int | None = None, parallel: int | None = None) -> None:
        """`teams` limits the running cases that need a person, and `parallel` all of them."""
        self.waiting = {case.key: case for case in cases}
        self.running: dict[str, PlannedCase] = {}
        self.blocked: dict[str, str] = {}  # key: that of the failed case that it depends on
        self.reserved: PlannedCase | None = None  # waiting, and no other case may take its resources
        self._teams = inf if teams is None else teams
        self._parallel = inf if parallel is None else parallel
        self._busy: set[str] = set()
        self._held: frozenset[str] = frozenset()
        self._time_left = inf
        self._remaining: defaultdict[str, float] = defaultdict(float)
        self._queues: defaultdict[_Queue, dict[str, PlannedCase]] = defaultdict(dict)
        self._stirred: dict[_Queue, None] = {}  # queues that may hold a case that can start
        self._exclusive: dict[str, PlannedCase] = {}
        self._opens: defaultdict[str, list[_Gate]] = defaultdict(list)
        self._followers: defaultdict[str, list[_Gate]] = defaultdict(list)  # they open whatever the verdict
        self._rounds: defaultdict[str, dict[str, PlannedCase]] = defaultdict(dict)  # their cases that are ready
        self._paused: list[str] = []  # rounds of which a case has just ended
        gates: defaultdict[tuple[frozenset[str], frozenset[str]], _Gate] = defaultdict(_Gate)
        for case in self.waiting.values():
            gates[case.prerequisites, case.follows].cases.append(case)
            self._count(case, 1)
        for (prerequisites, follows), gate in gates.items():
            for key in sorted(prerequisites | follows):
                if key in self.waiting:
                    gate.missing += 1
                    (self._opens if key in prerequisites else self._followers)[key].append(gate)
            for case in () if gate.missing else gate.cases:
                self._ready(case)
        self._by_work = sorted((-seconds, resource) for resource, seconds in self._remaining.items())  # a lazy heap

    @property
    def finished(self) -> bool:
        return not self.waiting and not self.running

    def start(self, held: Collection[str] = (), time_left: float | None = None) -> list[PlannedCase]:
        """The cases to start now, which count as running from here on.

        `held` are resources that others hold or that a debt blocks; `time_left` is the rest of the shift in seconds.
        """
        held, left = frozenset(held), inf if time_left is None else time_left
        if left > self._time_left or not self._held <= held:
            self._stirred = dict.fromkeys(self._queues)
        self._held, self._time_left = held, left
        if WHOLE_LINE in held or WHOLE_LINE in self._busy:
            return []
        if not held:
            for case in self._exclusive.values():
                if case.duration <= left:
                    # Nothing else starts while it waits, or the line would never fall empty.
                    return [] if self.running else [self._begin(case)]
        teams = self._teams - sum(case.needs_person for case in self.running.values())
        started = self._go_on_with_rounds(teams)
        started += self._start_reserved(teams - sum(case.needs_person for case in started))
        teams -= sum(case.needs_person for case in started)
        barred = held | self.reserved.resources if self.reserved else held
        for queue in sorted(self._stirred, key=lambda queue: (-self._remaining[queue[0]], not queue[1])):
            if len(self.running) >= self._parallel:
                break
            if queue[1] and teams < 1:
                continue
            del self._stirred[queue]
            if best := self._best(queue, barred):
                started.append(self._begin(best))
                teams -= best.needs_person
        return started

    def end(self, case: PlannedCase, verdict: CaseVerdict | None) -> list[PlannedCase]:
        """Returns the cases that are now blocked: all that depend on one that is NOK, or could not be run (None).

        INCOMPLETE blocks nothing, as that is how a sound case ends when nobody is there to answer its questions.
        """
        self._free(case)
        if verdict is not None and verdict != CaseVerdict.NOK:
            self._open(self._opens.pop(case.key, ()))
        blocked, lost = [], [case.key]
        while lost:
            for gate in self._opens.pop(lost.pop(), ()):
                for other in gate.cases:
                    self._count(self.waiting.pop(other.key), -1)
                    self.blocked[other.key] = case.key
                    blocked.append(other)
                    lost.append(other.key)
                gate.cases = []
        for each in (case, *blocked):
            self._open(self._followers.pop(each.key, ()))
        if case.round:
            self._paused.append(case.round)
        return blocked

    def put_back(self, case: PlannedCase) -> None:
        """A started case did not get going, say for a refused lease, and waits again."""
        self._free(case)
        self.waiting[case.key] = case
        self._count(case, 1)
        self._ready(case)

    def _open(self, gates: Iterable[_Gate]) -> None:
        for gate in gates:
            gate.missing -= 1
            for case in () if gate.missing else gate.cases:
                self._ready(case)

    def _go_on_with_rounds(self, teams: float) -> list[PlannedCase]:
        """A round that has begun keeps its train and its team."""
        paused, self._paused, started = self._paused, [], []
        for name in paused:
            free = (c for c in self._rounds[name].values() if self._may_run(c) and self._busy.isdisjoint(c.leased))
            case = next(free, None)
            if case and case.needs_person <= teams and len(self.running) < self._parallel:
                started.append(self._begin(case))
                teams -= case.needs_person
        return started

    def _is_awaited(self, case: PlannedCase) -> bool:
        return case.key in self._opens or case.key in self._followers

    def _start_reserved(self, teams: float) -> list[PlannedCase]:
        """Start the busiest resource's next case if it can, and choose the one after it.

        A case that needs several resources would seldom find them all free at one moment by chance.
        """
        if self.reserved and (self.reserved.key not in self.waiting or not self._may_run(self.reserved)):
            self._stir(self.reserved)
            self.reserved = None
        case = self.reserved = self.reserved or self._next_for_busiest()
        if not case or case.needs_person > teams or len(self.running) >= self._parallel:
            return []
        if not self._busy.isdisjoint(case.resources):
            return []
        self._begin(case)
        self.reserved = self._next_for_busiest()
        return [case]

    def _next_for_busiest(self) -> PlannedCase | None:
        heap, remaining = self._by_work, self._remaining
        while heap and -heap[0][0] != remaining[heap[0][1]]:
            heapq.heapreplace(heap, (-remaining[heap[0][1]], heap[0][1]))
        if not heap:
            return None
        busiest = heap[0][1]
        waiting = chain(*(self._queues.get((busiest, person), {}).values() for person in (True, False)))
        choices = [
            case
            for case in islice(waiting, _CHOICES)
            if len(case.resources) > 1
            and self._may_run(case)
            and all(remaining[other] * _SLACK < remaining[busiest] for other in case.resources - {busiest})
        ]
        if not choices:
            return None
        # What the present user of the resource has falls free at the very same moment.
        taken = self._busy.difference(*(case.resources for case in self.running.values() if busiest in case.resources))
        return min(choices, key=lambda case: (not self._is_awaited(case), len(case.resources & taken)))

    def _may_run(self, case: PlannedCase) -> bool:
        return self._held.isdisjoint(case.resources) and case.duration <= self._time_left

    def _best(self, queue: _Queue, held: frozenset[str]) -> PlannedCase | None:
        busy, remaining = self._busy, self._remaining.__getitem__
        if queue[0] in busy or queue[0] in held:
            return None
        choices = []
        for case in self._queues[queue].values():
            if busy.isdisjoint(case.resources) and held.isdisjoint(case.resources) and case.duration <= self._time_left:
                choices.append(case)
                if len(choices) == _CHOICES:
                    break
        return max(
            choices,
            key=lambda case: (
                self._is_awaited(case),
                fsum(map(remaining, case.resources)) + _LONG_FIRST * case.duration,
            ),
            default=None,
        )

    def _ready(self, case: PlannedCase) -> None:
        if case.exclusive:
            self._exclusive[case.key] = case
            return
        if case.round:
            self._rounds[case.round][case.key] = case
        for resource in _claims(case):
            self._queues[resource, case.needs_person][case.key] = case
            self._stirred[resource, case.needs_person] = None

    def _begin(self, case: PlannedCase) -> PlannedCase:
        self.running[case.key] = self.waiting.pop(case.key)
        self._count(case, -1)
        self._exclusive.pop(case.key, None)
        self._rounds[case.round].pop(case.key, None)
        for resource in _claims(case):
            self._busy.add(resource)
            self._queues[resource, case.needs_person].pop(case.key, None)
        return case

    def _free(self, case: PlannedCase) -> None:
        del self.running[case.key]
        self._busy.difference_update(_claims(case))
        self._stir(case)

    def _stir(self, case: PlannedCase) -> None:
        for resource in _claims(case):
            for queue in ((resource, True), (resource, False)):
                if self._queues.get(queue):
                    self._stirred[queue] = None

    def _count(self, case: PlannedCase, sign: int) -> None:
        for resource in _claims(case):
            self._remaining[resource] += sign * case.duration


def _claims(case: PlannedCase) -> list[str]:
    """Sorted, so that the choice is the same in every process."""
    return sorted(case.leased)

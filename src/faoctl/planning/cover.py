"""The fewest cases that meet what an item still owes."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from faoctl.planning.role_choices import ByRole, Load, RoleChoices
from faoctl.results.obligations import Demand, ItemScope, Key
from faoctl.spec.checklists import Term
from faoctl.spec.resources import subject_resources


class Case(NamedTuple):
    """A scenario with a subject for each role."""

    scenario: str
    by_role: ByRole

    @property
    def ids(self) -> dict[str, str]:
        return {role: subject.id for role, subject in self.by_role.items()}


class _Open:
    """What is left of a demand."""

    def __init__(self, demand: Demand, anchor: str, pinned: Mapping[str, str]) -> None:
        self.demand, self.anchor = demand, anchor
        self.count = demand.count
        self.keys = dict(demand.keys)
        self.pins = [(n, pinned[t.kind]) for n, t in enumerate(demand.terms) if t.kind in pinned and not t.attribute]
        self._queues: dict[str, deque[Key]] | None = None

    def met_by(self, scenario: str, ids: Mapping[str, str]) -> Key | None:
        key = self.demand.key(scenario, ids) if self.count else None
        if key is None or key not in self.keys or self.anchor not in ("", self.demand.anchor(scenario, ids)):
            return None
        return key

    def wanted(self, key: Key) -> dict[Term, str]:
        wanted = dict(zip(self.demand.terms, key, strict=True))
        return wanted | {Term(self.demand.same): self.anchor} if self.anchor else wanted

    def queue(self, scenario: str, role_choices: Mapping[str, RoleChoices]) -> deque[Key]:
        """The open obligations that the scenario can meet, first those that fewest others can."""
        if self._queues is None:
            able = {
                name: [key for key in self.keys if role_choices[name].admits(self.wanted(key))]
                for name in self.demand.roles
                if name in role_choices
            }
            ways = Counter(key for keys in able.values() for key in keys)
            self._queues = {name: deque(sorted(keys, key=ways.__getitem__)) for name, keys in able.items()}
        queue = self._queues[scenario]
        while queue and queue[0] not in self.keys:
            queue.popleft()
        return queue


class Cover:
    """Credit what has passed, offer the cases that would be welcome, and let `complete` find the rest.

    With `pinned` subjects, an item whose scope names their kind is covered only as far as it is owed on them.
    """

    def __init__(
        self,
        scope: ItemScope,
        role_choices: Mapping[str, RoleChoices],
        anchors: Mapping[Demand, str],
        pinned: Mapping[str, str],
    ) -> None:
        self.cases: list[Case] = []
        self._role_choices = role_choices
        self._prefer = scope.item.prefer
        self._open = [_Open(demand, anchors.get(demand, ""), pinned) for demand in scope.demands]
        self._asked = [each for each in self._open if each.pins] or self._open

    def credit(self, scenario: str, ids: Mapping[str, str]) -> None:
        for each in self._open:
            if (key := each.met_by(scenario, ids)) is not None:
                del each.keys[key]
                each.count -= 1
                each.anchor = each.demand.anchor(scenario, ids)

    def add(self, case: Case) -> None:
        self.cases.append(case)
        self.credit(case.scenario, case.ids)

    def offer(self, cases: Iterable[Case]) -> None:
        for case in cases:
            ids = case.ids
            if any(each.met_by(case.scenario, ids) is not None for each in self._asked):
                self.add(case)

    def complete(self, load: Load, seconds: Mapping[str, float]) -> None:
        """Add the case that meets most obligations, again and again. `load` grows by what is added."""
        useful = list(self._role_choices)
        while useful:
            best = None
            for scenario in list(useful):
                proposal = self._proposal(scenario, load)
                if proposal is None:
                    useful.remove(scenario)
                elif best is None or proposal[0] > best[0]:
                    best = proposal
            if best:
                case = best[1]
                self.add(case)
                for resource in subject_resources(case.by_role.values()):
                    load[resource] += seconds[case.scenario]

    def _proposal(self, scenario: str, load: Load) -> tuple[tuple[int, bool, int, bool], Case] | None:
        choices = self._role_choices[scenario]
        mine = [each for each in self._open if each.count and scenario in each.demand.roles]
        mine.sort(key=lambda each: (each not in self._asked, -each.count))
        wanted: dict[Term, str] = {}
        by_role, met, choice = None, [], 0
        for each in mine:
            queue = each.queue(scenario, self._role_choices)
            for key in queue:
                own = each.wanted(key)
                if key not in each.keys or any(wanted.get(term, found) != found for term, found in own.items()):
                    continue
                if (better := choices.fill_roles(wanted | own, load)) is not None:
                    wanted, by_role = wanted | own, better
                    met.append(each)
                    choice += len(queue)
                    break
        if by_role is None or met[0] not in self._asked:
            return None
        # A scenario that has yet to be run at all picks before the others, and the one with least choice first.
        first_run = any(not each.demand.terms for each in met)
        return (len(met), first_run, -choice if first_run else 0, scenario in self._prefer), Case(scenario, by_role)

    def left(self) -> Iterator[tuple[Demand, int, list[Key]]]:
        """For each demand that is not met: how many of which obligations are open."""
        for each in self._asked:
            keys = [key for key in each.keys if all(key[n] == pin for n, pin in each.pins)] if each.count else []
            if keys:
                yield each.demand, min(each.count, len(keys)), keys

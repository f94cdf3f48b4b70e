"""The fewest cases that meet what an item still owes."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable, Iterator, Mapping, Sequence

from faoctl.planning.role_choices import Case, Load, RoleChoices
from faoctl.planning.rounds import Rounds
from faoctl.results.obligations import Demand, ItemScope, Key
from faoctl.spec.checklists import Term
from faoctl.spec.resources import subject_resources

_Merit = tuple[int, bool, int, bool]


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
        rounds: Rounds,
    ) -> None:
        self.cases: list[Case] = []
        self._role_choices, self._rounds = role_choices, rounds
        self._routines = [name for name in scope.item.routines if name in role_choices]
        self._tables = [name for name in role_choices if name not in self._routines]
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
        self._offer(cases, self._open)

    def _offer(self, cases: Iterable[Case], needs: list[_Open]) -> None:
        for case in cases:
            ids = case.ids
            if self._is_wanted([each for each in self._open if each.met_by(case.scenario, ids) is not None], needs):
                self.add(case)

    def _is_wanted(self, met: list[_Open], needs: list[_Open]) -> bool:
        return any(each in self._asked for each in met) and any(each in needs for each in met)

    def complete(self, offered: Sequence[Case], load: Load, seconds: Mapping[str, float]) -> None:
        """The full tables that must be run anyway, routines for the rest, and full tables where no routine suits.

        Each time, the cases that are `offered` go before new ones. `load` grows by the new ones.
        """
        no_routine = [each for each in self._open if set(each.demand.routines).isdisjoint(self._routines)]
        for scenarios, needs in ((self._tables, no_routine), (self._routines, self._open), (self._tables, self._open)):
            self._offer((case for case in offered if case.scenario in scenarios), needs)
            self._fill(scenarios, needs, load, seconds)

    def _fill(self, scenarios: list[str], needs: list[_Open], load: Load, seconds: Mapping[str, float]) -> None:
        """Add the case that meets most obligations, again and again, as long as one of them is among `needs`."""
        useful = list(scenarios)
        while useful:
            best = None
            for scenario in list(useful):
                proposal = self._proposal(scenario, needs, load)
                if proposal is None:
                    useful.remove(scenario)
                elif best is None or proposal[0] > best[0]:
                    best = proposal
            if best:
                before = len(self.cases)
                self.add(best[1])
                self._offer(self._rest_of_round(best[1]), needs)
                for case in self.cases[before:]:
                    for resource in subject_resources(case.by_role.values()):
                        load[resource] += seconds[case.scenario]

    def _rest_of_round(self, case: Case) -> Iterator[Case]:
        if role := self._rounds.role(case.scenario):
            for by_role in self._role_choices[case.scenario].along(case.by_role, role):
                yield Case(case.scenario, by_role)

    def _proposal(self, scenario: str, needs: list[_Open], load: Load) -> tuple[_Merit, Case] | None:
        choices = self._role_choices[scenario]
        mine = [each for each in self._open if each.count and scenario in each.demand.roles]
        if not any(each in needs for each in mine):
            return None
        mine.sort(
            key=lambda each: (each not in self._asked, each not in needs and bool(each.demand.terms), -each.count)
        )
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
        if by_role is None or not self._is_wanted(met, needs):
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

"""The ways in which a site's subjects can fill the roles of one scenario."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from faoctl.results.obligations import main_roles, undescribed, value
from faoctl.spec.checklists import Term
from faoctl.spec.model import Role
from faoctl.spec.naming import kind_name
from faoctl.spec.resources import subject_resources
from faoctl.spec.site import Site
from faoctl.spec.target import Subject
from faoctl.text import Text, find_name

ByRole = dict[str, Subject]  # by role
Load = defaultdict[str, float]  # seconds planned so far, by resource


class Case(NamedTuple):
    """A scenario with a subject for each role."""

    scenario: str
    by_role: ByRole

    @property
    def ids(self) -> dict[str, str]:
        return {role: subject.id for role, subject in self.by_role.items()}


class _Option(NamedTuple):
    """A subject for a role that is chosen, with those of the roles that follow from it."""

    by_role: ByRole
    subjects: frozenset[Subject]
    resources: tuple[str, ...]


class RoleChoices:
    """Chooses subjects for the roles of one scenario."""

    def __init__(
        self, site: Site, roles: tuple[Role, ...], away: Collection[Subject], pinned: Mapping[str, str]
    ) -> None:
        """Subjects that are `away` take no role. Those `pinned`, by kind, take the main role of their kind."""
        self.roles = roles
        self.main = main_roles(roles)
        self._site, self._away = site, away
        self._pinned = {self.main[kind].name: name for kind, name in pinned.items() if kind in self.main}
        self._leader: dict[str, str] = {}
        for role in roles:
            self._leader[role.name] = self._leader[role.follows[0]] if role.follows else role.name
        self._options = {role.name: self._all_options(role) for role in roles if not role.follows}
        self._by_value: dict[Term, dict[str, list[_Option]]] = {}
        self._heaps: dict[str, list[tuple[float, int]]] = {}
        self._tied = [role for role in roles if role.same]
        self._tied_leaders = dict.fromkeys(self._leader[role.name] for role in self._tied)
        self._sharing = self._values_to_share()

    def _all_options(self, leader: Role) -> list[_Option]:
        group = [role for role in self.roles if self._leader[role.name] == leader.name]
        options = []
        for first in self._site.candidates(leader):
            by_role = {leader.name: first}
            for role in group[1:]:
                if not (follower := self._follower(role, by_role)):
                    break
                by_role[role.name] = follower
            if len(by_role) == len(group) and all(self._usable(*each) for each in by_role.items()):
                options.append(
                    _Option(by_role, frozenset(by_role.values()), tuple(sorted(subject_resources(by_role.values()))))
                )
        return options

    def _shared(self, by_role: ByRole) -> set[tuple[str, str]]:
        """Attribute and value, for each role with `same`. A subject that lacks the attribute goes with any other."""
        found = ((role.same, by_role[role.name].attributes) for role in self._tied if role.name in by_role)
        return {(name, attributes[name]) for name, attributes in found if name in attributes}

    def _values_to_share(self) -> list[set[tuple[str, str]]]:
        """Each choice of one value for every attribute that `same` names, such as each depot."""
        values: defaultdict[str, dict[tuple[str, str], None]] = defaultdict(dict)
        for option in (option for leader in self._tied_leaders for option in self._options[leader]):
            for pair in sorted(self._shared(option.by_role)):
                values[pair[0]][pair] = None
        return list(map(set, product(*values.values())))

    def _usable(self, role: str, subject: Subject) -> bool:
        return subject not in self._away and self._pinned.get(role, subject.id) == subject.id

    def _follower(self, role: Role, by_role: ByRole) -> Subject | None:
        assert role.follows
        known = self._site.by_id.get(role.kind, {})
        typed = by_role[role.follows[0]].attributes.get(role.follows[1])
        name = find_name(typed, known) if typed else None
        return known[name] if name and role.admits(known[name]) else None

    def why_not(self) -> Text | None:
        """What keeps the scenario from being run at all."""
        for role in self.roles:
            if role.kind not in self._site.subjects:
                return undescribed(role.kind)
        for leader, options in self._options.items():
            if not options:
                group = [role for role in self.roles if self._leader[role.name] == leader]
                needs = [f"{name}: {'/'.join(values)}" for name, values in group[0].where.items()]
                needs += [".".join(role.follows) for role in group if role.follows]
                message = Text("no {kind} suits; it needs {needs}", "没有适用的{kind}；要求 {needs}")
                return message.format(kind=kind_name(group[0].kind), needs=", ".join(needs) or group[0].kind)
        if self.fill_roles({}, defaultdict(float)) is None:
            return Text("there are too few subjects to fill its roles", "对象数量不足以担任各角色")
        return None

    def admits(self, wanted: Mapping[Term, str]) -> bool:
        return any(all(left.values()) for left in self._ways(wanted))

    def _ways(self, wanted: Mapping[Term, str]) -> list[dict[str, list[_Option]]]:
        """As `_narrowed`, once for each value that the roles with `same` can share."""
        left = self._narrowed(wanted)
        if len(self._sharing) == 1:
            return [left]
        tied = {name: left.get(name, self._options[name]) for name in self._tied_leaders}
        return [
            left | {name: [each for each in own if self._shared(each.by_role) <= shared] for name, own in tied.items()}
            for shared in self._sharing
        ]

    def _narrowed(self, wanted: Mapping[Term, str]) -> dict[str, list[_Option]]:
        """The options that are left for each chosen role that `wanted` bears on."""
        left: dict[str, list[_Option]] = {}
        for term, typed in wanted.items():
            role = self.main[term.kind].name
            leader = self._leader[role]
            if leader in left:
                left[leader] = [option for option in left[leader] if value(term, option.by_role[role]) == typed]
                continue
            if term not in self._by_value:
                index = self._by_value[term] = {}
                for option in self._options[leader]:
                    index.setdefault(value(term, option.by_role[role]), []).append(option)
            left[leader] = self._by_value[term].get(typed, [])
        return left

    def fill_roles(self, wanted: Mapping[Term, str], load: Load) -> ByRole | None:
        """Subjects that are as `wanted`, and otherwise the least busy. Between calls, `load` may only grow."""
        found = [by_role for left in self._ways(wanted) if (by_role := self._filled(left, load)) is not None]
        if len(found) < 2:
            return next(iter(found), None)
        return min(found, key=lambda by_role: sum(load[each] for each in sorted(subject_resources(by_role.values()))))

    def _filled(self, left: Mapping[str, list[_Option]], load: Load) -> ByRole | None:
        by_role: ByRole = {}
        taken: set[Subject] = set()
        for leader in sorted(self._options, key=lambda name: len(left.get(name, self._options[name]))):
            option = None if leader in left else self._least_busy(leader, load)
            if option is None or not taken.isdisjoint(option.subjects):
                free = [each for each in left.get(leader, self._options[leader]) if taken.isdisjoint(each.subjects)]
                if not free:
                    return None
                option = free[0] if len(free) == 1 else min(free, key=lambda each: _busy(each, load))
            by_role |= option.by_role
            taken |= option.subjects
        return {role.name: by_role[role.name] for role in self.roles}

    def along(self, by_role: ByRole, leader: str) -> Iterator[ByRole]:
        """The same subjects but for one role and those that follow from it, in the site's order."""
        others = {subject for role, subject in by_role.items() if self._leader[role] != leader}
        for option in self._options[leader]:
            shared = self._shared(by_role | option.by_role)
            if others.isdisjoint(option.subjects) and len(dict(shared)) == len(shared):
                yield by_role | option.by_role

    def _least_busy(self, leader: str, load: Load) -> _Option | None:
        options = self._options[leader]
        if leader not in self._heaps:
            self._heaps[leader] = [(0.0, index) for index in range(len(options))]
        heap = self._heaps[leader]
        while heap:
            known, index = heap[0]
            busy = _busy(options[index], load)
            if busy <= known:
                return options[index]
            heapq.heapreplace(heap, (busy, index))
        return None


def _busy(option: _Option, load: Load) -> float:
    return max(map(load.__getitem__, option.resources), default=0.0)

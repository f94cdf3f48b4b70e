"""Which cases each item of a flow gets, given what the record holds.

A campaign that resumes should find the cases that it left. So every item is first covered as if nothing had been run,
and that first cover is offered again whenever the record or a filter has a say.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from datetime import date
from typing import TYPE_CHECKING

from faoctl.errors import InputError
from faoctl.planning.cases import Gap
from faoctl.planning.cover import Cover
from faoctl.planning.effort import Effort, effort
from faoctl.planning.role_choices import Case, Load, RoleChoices
from faoctl.planning.rounds import Rounds
from faoctl.results.obligations import Cause, Demand, ItemScope, Key, main_roles
from faoctl.results.wording import case_name, some
from faoctl.spec.model import Role
from faoctl.spec.project import Project
from faoctl.spec.subjects import is_available
from faoctl.spec.target import Subject
from faoctl.text import Text

if TYPE_CHECKING:
    from faoctl.results.cases import CaseState

_SHUNNED = 1e9  # seconds of load that keep a train out of every free choice


class Selector:
    """Serves one plan, item by item in the flow's order."""

    def __init__(self, project: Project, day: date, pinned: Mapping[str, str]) -> None:
        self.faults: dict[str, Text] = {}  # by scenario
        self.rounds = Rounds(project)
        self._efforts: dict[str, Effort] = {}
        self._project, self._site, self._pinned = project, project.site, pinned
        self._away = {each for kind in self._site.subjects.values() for each in kind if not is_available(each, day)}
        self._load: Load = defaultdict(float)
        self._first_cases: defaultdict[str, list[Case]] = defaultdict(list)  # by scenario, which items may share

    def first(self, scope: ItemScope) -> Cover:
        """The item's cover with an empty record and no filter."""
        cover = Cover(scope, self._role_choices(scope, {}), {}, {}, self.rounds)
        cover.complete([case for name in scope.roles for case in self._first_cases[name]], self._load, self._seconds())
        for case in cover.cases:
            self._first_cases[case.scenario].append(case)
        return cover

    def current(self, scope: ItemScope, first: Cover, states: Sequence[CaseState], shunned: Collection[str]) -> Cover:
        """`shunned` are trains that have failed a prerequisite: what any train can do goes to the others."""
        if not (states or shunned or self._pinned):
            return first
        offered = [case for case in first.cases if self.allows(case)]
        if not any(term.kind == "train" for demand in scope.demands for term in demand.terms):
            offered = [case for case in offered if not any(_is_train(each, shunned) for each in case.by_role.values())]
        cover = self._resumed(scope, states, offered, shunned)
        planned = {case_name(case.scenario, case.ids) for case in first.cases}
        if any(case_name(state.scenario, state.subjects) not in planned for state in states):
            afresh = self._resumed(scope, states, [], shunned)
            return afresh if len(afresh.cases) < len(cover.cases) else cover
        return cover

    def effort(self, case: Case) -> Effort | None:
        """None, with an entry in `faults`, if the scenario asks of the site's subjects what they do not say."""
        if case.scenario not in self._efforts and case.scenario not in self.faults:
            try:
                self._efforts[case.scenario] = effort(self._project, self._project.case_on(case.scenario, case.by_role))
            except InputError as error:
                message, where = error.problems[0]
                self.faults[case.scenario] = Text("{where}: {why}", "{where}：{why}").format(where=where, why=message)
        return self._efforts.get(case.scenario)

    def retests(self, scope: ItemScope, states: Iterable[CaseState]) -> Iterator[tuple[CaseState, Case | None]]:
        """Each recorded case as it would be run again; None if the site or the scenario no longer has it."""
        for state in states:
            roles = scope.roles.get(state.scenario)
            by_role = None if roles is None else _recast(self._site.by_id, roles, state.subjects)
            yield state, None if by_role is None else Case(state.scenario, by_role)

    def allows(self, case: Case) -> bool:
        """Whether its subjects are available, and the first of each kind is the one that the filter names."""
        main = main_roles(self._project.roles(case.scenario)) if self._pinned else {}
        pins = (kind in main and case.by_role[main[kind].name].id == name for kind, name in self._pinned.items())
        return self._away.isdisjoint(case.by_role.values()) and all(pins)

    def concerns(self, scope: ItemScope) -> bool:
        """Whether the item has to do with the kinds of subject that the filter names."""
        kinds = [{role.kind for role in roles} for roles in scope.roles.values()]
        return not self._pinned or any(taken.issuperset(self._pinned) for taken in kinds)

    def _resumed(
        self, scope: ItemScope, states: Sequence[CaseState], offered: list[Case], shunned: Collection[str]
    ) -> Cover:
        role_choices = self._role_choices(scope, self._pinned)
        anchors = {demand: self._anchor(demand, states, shunned) for demand in scope.demands if demand.same}
        cover = Cover(scope, role_choices, anchors, self._pinned, self.rounds)
        for state in states:
            if state.done:
                cover.credit(state.scenario, state.subjects)
        begun = []
        for state, case in self.retests(scope, (state for state in states if not state.done)):
            if case and self.allows(case):
                if state.failed:
                    cover.add(case)
                elif state.sections_passed:
                    begun.append(case)
        cover.offer(begun)
        load = self._load.copy()
        for train in shunned:
            load[f"train={train}"] += _SHUNNED
        cover.complete(offered, load, self._seconds())
        return cover

    def _anchor(self, demand: Demand, states: Sequence[CaseState], shunned: Collection[str]) -> str:
        """The one subject for all of a demand: that which has got furthest."""
        if demand.same in self._pinned:
            return self._pinned[demand.same]
        known = self._site.by_id.get(demand.same, {})
        for name, met in demand.anchors((state.scenario, state.subjects) for state in states if state.done):
            usable = name in known and known[name] not in self._away and not _is_train(known[name], shunned)
            if usable or met >= demand.count:
                return name
        return ""

    def _seconds(self) -> dict[str, float]:
        # Never the recorded times: they change with every run, and the choice of subjects must not.
        return {name: found.seconds for name, found in self._efforts.items()}

    def _role_choices(self, scope: ItemScope, pinned: Mapping[str, str]) -> dict[str, RoleChoices]:
        role_choices = {}
        for name, roles in scope.roles.items():
            choices = RoleChoices(self._site, roles, self._away, pinned)
            by_role = choices.fill_roles({}, defaultdict(float))
            if by_role is not None and set(pinned) <= set(choices.main) and self.effort(Case(name, by_role)):
                role_choices[name] = choices
        return role_choices

    def gaps(self, scope: ItemScope, cover: Cover) -> Iterator[Gap]:
        """Why the cover leaves open what it does, unless that is the filter's doing."""
        if self._pinned and self._away.isdisjoint(Subject(*pin) for pin in self._pinned.items()):
            return
        left = list(cover.left())
        role_choices = (
            {name: RoleChoices(self._site, roles, (), {}) for name, roles in scope.roles.items()} if left else {}
        )
        barred = {name: why for name, choices in role_choices.items() if (why := choices.why_not())}
        if not scope.undescribed:
            for name, why in barred.items():
                if name not in scope.item.routines:  # the full table takes a routine's place
                    yield Gap(scope.item.id, "unsuited", Text("{id}: {why}", "{id}：{why}").format(id=name, why=why))
        for demand, _, keys in left:
            able = [role_choices[name] for name in demand.roles if name not in barred and name not in self.faults]
            by_cause: dict[Cause, list[Key]] = {"unavailable": [], "unsuited": []}
            for key in keys if able else ():
                wanted = dict(zip(demand.terms, key, strict=True))
                by_cause["unavailable" if any(each.admits(wanted) for each in able) else "unsuited"].append(key)
            for cause, found in by_cause.items():
                if found and not (scope.unwritten and cause == "unsuited"):
                    names = list(map(demand.text, found) if demand.terms else map(Text.of, demand.roles))
                    yield Gap(scope.item.id, cause, _WHY[cause].format(what=some(names)))


_WHY = {
    "unavailable": Text("waits for subjects that are not available: {what}", "所需对象尚不可用：{what}"),
    "unsuited": Text("none of its scenarios suits {what}", "没有适用于 {what} 的场景"),
}


def _is_train(subject: Subject, among: Collection[str]) -> bool:
    return subject.kind == "train" and subject.id in among


def _recast(
    known: Mapping[str, Mapping[str, Subject]], roles: tuple[Role, ...], ids: Mapping[str, str]
) -> dict[str, Subject] | None:
    by_role = {}
    for role in roles:
        subject = known.get(role.kind, {}).get(ids.get(role.name, ""))
        if subject is None or not role.admits(subject):
            return None
        by_role[role.name] = subject
    return by_role if len(by_role) == len(ids) else None

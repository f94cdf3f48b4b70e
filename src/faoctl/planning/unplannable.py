"""Which items a site's description keeps from being planned, by cause. It makes no plan and reads no record."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from faoctl.errors import InputError
from faoctl.planning import remedies
from faoctl.planning.library import checklist_ids, load_checklist, scopes
from faoctl.planning.role_choices import RoleChoices
from faoctl.results.obligations import Cause, Demand, ItemScope
from faoctl.results.wording import kind_text, some
from faoctl.spec.model import Role
from faoctl.spec.project import Project
from faoctl.spec.resources import PARTS
from faoctl.spec.subjects import is_available
from faoctl.spec.target import Subject
from faoctl.text import Text, find_name


class _Reason(NamedTuple):
    cause: Cause
    why: Text
    remedy: Text


@dataclass(frozen=True)
class Obstacle:
    """One thing that is missing, and all that it holds up."""

    cause: Cause
    why: Text
    remedy: Text
    items: dict[str, list[str]] = field(default_factory=dict)  # by checklist
    scenarios: list[str] = field(default_factory=list)  # of those items, as far as the cause lies with single ones

    def to_json(self) -> dict[str, Any]:
        texts = {"why": self.why.to_json(), "remedy": self.remedy.to_json()}
        return {"cause": self.cause, **texts, "items": self.items, "scenarios": self.scenarios}


_UNWRITTEN = _Reason(
    "not_written",
    Text("Their scenarios are not built in", "这些项目的场景未内置"),
    Text("If you need them, write them or use 'faoctl import'.", "如需测试，请自行编写或用“faoctl import”导入。"),
)
_TOO_FEW = _Reason(
    "unsuited",
    Text("There are too few trains or places", "列车或地点的数量不足"),
    Text("These tests need several at once; describe the rest.", "这些测试须同时使用多个，请补全线路描述。"),
)


def unplannable(project: Project, day: date) -> list[Obstacle]:
    """What the site can mend comes first. An item that a document closes needs no plan, and is not among them."""
    finder = _Finder(project, day)
    found: dict[_Reason, Obstacle] = {}
    for name in checklist_ids(project):
        for scope in scopes(project, load_checklist(project, name)):
            for reason, scenario in finder.reasons(scope):
                obstacle = found.setdefault(reason, Obstacle(*reason))
                if scope.item.id not in obstacle.items.setdefault(name, []):
                    obstacle.items[name].append(scope.item.id)
                if scenario and scenario not in obstacle.scenarios:
                    obstacle.scenarios.append(scenario)
    order = ("no_subjects", "unsuited", "unavailable", "not_written")
    return sorted(found.values(), key=lambda each: (order.index(each.cause), -sum(map(len, each.items.values()))))


class _Finder:
    def __init__(self, project: Project, day: date) -> None:
        self._project, self._site = project, project.site
        self._away = {each for kind in self._site.subjects.values() for each in kind if not is_available(each, day)}
        self._own = {scenario.id for scenario in project.own_scenarios()}
        self._choices: dict[tuple[str, bool], RoleChoices] = {}

    def reasons(self, scope: ItemScope) -> Iterator[tuple[_Reason, str]]:
        """Each with the scenario that it bars, if it is a single one."""
        if any(cause == "not_written" for cause, _ in scope.obstacles()):
            yield _UNWRITTEN, ""
        for kind in scope.undescribed:
            yield _Reason("no_subjects", *remedies.undescribed(self._site, kind)), ""
        able = set()
        for name, roles in scope.roles.items():
            if all(role.kind in self._site.subjects for role in roles):
                barred = list(self._barred(name, roles))
                yield from ((reason, name) for reason in barred)
                able |= set() if barred else {name}
        for demand in scope.demands:
            if names := [name for name in demand.roles if name in able]:
                excused = bool(scope.unwritten) or len(names) < len(demand.roles)  # a reason is given already
                yield from ((reason, "") for reason in self._left_out(scope, demand, names, excused))

    def _for(self, name: str, roles: tuple[Role, ...], *, today: bool = False) -> RoleChoices:
        key = name, today and bool(self._away)
        if key not in self._choices:
            self._choices[key] = RoleChoices(self._site, roles, self._away if today else (), {})
        return self._choices[key]

    def _barred(self, name: str, roles: tuple[Role, ...]) -> Iterator[_Reason]:
        by_role = self._for(name, roles).fill_roles({}, defaultdict(float))
        if by_role is None:
            yield from list(self._lacking(roles)) or [_TOO_FEW]
            return
        if self._for(name, roles, today=True).fill_roles({}, defaultdict(float)) is None:
            yield self._waiting()
        try:
            # Loading every case would double the time. Of the built-in ones, only those on a part read attributes.
            if name in self._own or any(role.kind in PARTS - {"cab"} for role in roles):
                self._project.case_on(name, by_role)
        except InputError as error:
            remedy = Text("Add it under 'subjects'.", "请在“subjects”中补上。")
            yield _Reason("unsuited", error.problems[0].message, remedy)

    def _lacking(self, roles: Sequence[Role], only: Subject | None = None) -> Iterator[_Reason]:
        """Follows the roles from subject to subject, and names each place where that ends."""
        reached: dict[str, list[Subject]] = {}
        for role in roles:
            reached[role.name] = suitable = self._site.candidates(role)
            if not suitable and role.where:
                yield _Reason("unsuited", *remedies.none_such(self._site, role.kind, *next(iter(role.where.items()))))
            elif role.follows:
                leaders, attribute = reached[role.follows[0]], role.follows[1]
                known = {subject.id: subject for subject in suitable}
                named = (find_name(leader.attributes.get(attribute, ""), known) for leader in leaders)
                reached[role.name] = [known[name] for name in named if name]
                if leaders and not reached[role.name]:
                    yield _Reason("unsuited", *remedies.unlinked(leaders[0].kind, attribute, role.kind))
            elif only in suitable and role.name == only.kind:
                reached[role.name] = [only]

    def _left_out(self, scope: ItemScope, demand: Demand, names: list[str], excused: bool) -> Iterator[_Reason]:
        """The obligations that none of these scenarios can meet."""
        choices = [self._for(name, scope.roles[name]) for name in names]
        today = [self._for(name, scope.roles[name], today=True) for name in names]
        for at, term in enumerate(demand.terms):
            values = list(dict.fromkeys(key[at] for key in demand.keys))
            unsuited = [value for value in values if not any(each.admits({term: value}) for each in choices)]
            ready = [value for value in values if any(each.admits({term: value}) for each in today)]
            enough = len(demand.keys) // len(values) * len(ready) >= demand.count
            if not enough and len(ready) + len(unsuited) < len(values):
                yield self._waiting()
            if not enough and unsuited and not excused:
                yield from self._unsuited(term.kind, unsuited, [scope.roles[name] for name in names])

    def _unsuited(self, kind: str, values: list[str], roles: list[tuple[Role, ...]]) -> Iterator[_Reason]:
        subject = self._site.by_id[kind].get(values[0])
        lacking = next((reason for each in roles for reason in self._lacking(each, subject)), None)
        fields = {"kind": kind_text(kind), "ids": some(values)}
        if lacking:
            yield lacking._replace(why=Text("{why} ({ids})", "{why}（{ids}）").format(why=lacking.why, **fields))
        else:
            why = Text("No scenario suits {kind} {ids}", "没有适用于{kind} {ids} 的场景").format(**fields)
            yield _Reason("unsuited", why, Text("Check its attributes.", "请核对其属性。"))

    def _waiting(self) -> _Reason:
        ids = some(sorted(subject.id for subject in self._away))
        why = Text("Not available yet: {ids}", "以下对象尚不可用：{ids}").format(ids=ids)
        return _Reason("unavailable", why, Text("They are planned once they are.", "可用后即排入计划。"))

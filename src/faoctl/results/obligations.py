"""What an item owes on one site: its scope, spelt out as obligations."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product
from math import prod
from typing import Literal, NamedTuple

from faoctl.errors import InputError
from faoctl.results.wording import kind_text, some
from faoctl.spec.checklists import Item, ScopeRule, Term
from faoctl.spec.model import Role
from faoctl.spec.naming import kind_name, subject_text
from faoctl.spec.site import Site
from faoctl.spec.subjects import attribute_text, is_library_value
from faoctl.spec.target import Subject
from faoctl.text import Text, did_you_mean

MAX_CASES = 500_000

Key = tuple[str, ...]  # one obligation of a demand: a value for each term
Cause = Literal["not_written", "no_subjects", "unavailable", "unsuited", "too_long", "document"]


def value(term: Term, subject: Subject) -> str:
    return subject.attributes.get(term.attribute, "") if term.attribute else subject.id


def main_roles(roles: Iterable[Role]) -> dict[str, Role]:
    """The role that stands for each kind: the one named like it, else the first that is chosen, else the first."""
    ranked = sorted(roles, key=lambda role: (role.name != role.kind, role.follows is not None))
    return {role.kind: role for role in reversed(ranked)}


def undescribed(kind: str) -> Text:
    message = Text("no subjects described: site.yaml lists no '{kind}'", "未描述对象：线路描述中没有{kind}")
    return message.format(kind=kind_name(kind))


@dataclass(frozen=True, eq=False)
class Demand:
    """Obligations of one shape. One without terms asks that a scenario be run at all."""

    terms: tuple[Term, ...]
    keys: Mapping[Key, None]  # in the site's order
    count: int  # how many of them are owed
    roles: Mapping[str, tuple[str, ...]]  # by scenario that counts: its role for each term, then for `same`
    same: str
    site: Site
    routines: tuple[str, ...] = ()  # those of `roles` that stand in for a full table

    def key(self, scenario: str, subjects: Mapping[str, str]) -> Key | None:
        """The obligation that a case meets, leaving `same` aside."""
        roles = self.roles.get(scenario)
        if roles is None:
            return None
        values = []
        for term, role in zip(self.terms, roles, strict=False):
            found = subjects.get(role, "")
            if term.attribute:
                if not (subject := self.site.by_id[term.kind].get(found)):
                    return None
                found = value(term, subject)
            values.append(found)
        return key if (key := tuple(values)) in self.keys else None

    def anchor(self, scenario: str, subjects: Mapping[str, str]) -> str:
        """The subject that a case has for `same`."""
        return subjects.get(self.roles[scenario][-1], "") if self.same else ""

    def anchors(self, cases: Iterable[tuple[str, Mapping[str, str]]]) -> list[tuple[str, int]]:
        """The subjects that the cases have for `same` and how many obligations each meets, the best first."""
        met = {(self.anchor(*case), key) for case in cases if (key := self.key(*case)) is not None}
        counts = Counter(anchor for anchor, _ in met if anchor)
        return sorted(counts.items(), key=lambda each: (-each[1], each[0]))

    def text(self, key: Key) -> Text:
        parts = (
            subject_text(
                term.attribute or term.kind, attribute_text(term.attribute, found) if term.attribute else found
            )
            for term, found in zip(self.terms, key, strict=True)
        )
        return Text.join(parts, Text.of(" "))


class Excuse(NamedTuple):
    """An entry of `not_applicable`, by the names in it; or a kind that the site lists no subject of."""

    names: tuple[str, ...]
    reason: Text
    kind: str = ""


@dataclass(frozen=True)
class ItemScope:
    """What an item owes, and what keeps it from being owed in full."""

    item: Item
    roles: Mapping[str, tuple[Role, ...]]  # of the scenarios that are written and apply
    demands: tuple[Demand, ...] = ()
    unwritten: tuple[str, ...] = ()
    undescribed: tuple[str, ...] = ()  # kinds that it needs and the site says nothing of
    unmatched: tuple[tuple[ScopeRule, Text], ...] = ()  # rules that none of its scenarios can meet
    excused: Text | None = None  # why the whole item does not apply
    excuses: tuple[Excuse, ...] = ()  # all that site.yaml says to make it owe less
    rules: tuple[tuple[ScopeRule, tuple[Term, ...]], ...] = ()  # those that apply, each with its terms that do

    @property
    def is_written(self) -> bool:
        return not self.unwritten and bool(self.item.scenarios or self.item.documents)

    @property
    def wants_document(self) -> Text:
        message = Text("to be closed by a document: {kinds}", "须以文件关闭：{kinds}")
        return message.format(kinds=Text.join(self.item.documents.values(), Text(" or ", "或")))

    def obstacles(self) -> Iterator[tuple[Cause, Text]]:
        """What keeps the item from passing, however many cases are run."""
        if self.unwritten:
            yield "not_written", Text("not written yet: {ids}", "尚未编写：{ids}").format(ids=some(self.unwritten))
        elif not self.is_written and not self.excused:
            yield "not_written", Text("no scenario is named for it yet", "尚未指定场景")
        for kind in self.undescribed:
            yield "no_subjects", undescribed(kind)
        for _, why in self.unmatched:
            yield "unsuited", why


def item_scope(site: Site, checklist: str, item: Item, written: Mapping[str, tuple[Role, ...]]) -> ItemScope:
    """`written` holds the roles of those of the item's scenarios that the project has."""
    if reason := site.excuse(checklist, item.id):
        return ItemScope(item, {}, excused=reason, excuses=(Excuse((checklist, item.id), reason),))
    excuses = {name: why for name in item.scenarios if (why := _excuse(site, name, written.get(name, ())))}
    roles = {name: found for name, found in written.items() if name not in excuses}
    unwritten = tuple(name for name in item.scenarios if name not in written and name not in excuses)
    # The full tables alone say what is owed. A routine is only one more way to meet it, so to lose one eases nothing.
    tables = item.full_tables
    excuses = {name: why for name, why in excuses.items() if name in tables}
    routines = {} if site.wants_full_tables(item.id) else {name: roles[name] for name in item.routines if name in roles}
    rules = [rule for rule in item.scope if not rule.scenarios or not all(map(site.excuse, rule.scenarios))]
    demands: list[Demand] = []
    unmatched: list[tuple[ScopeRule, Text]] = []
    applied = []
    kinds = [role.kind for name in tables for role in roles.get(name, ())]
    for rule in rules:
        demand = _demand(site, rule, {name: roles[name] for name in rule.scenarios if name in roles})
        applied.append((rule, demand.terms))
        kinds += [term.kind for term in demand.terms]
        if demand.count:
            usable = rule.among(demand.roles, routines)
            demands += _with_routines(demand, usable, routines)
            unmatched += [(rule, why) for why in _unfit_routines(item, demand, usable, routines)]
        unmatched += [(rule, why) for why in _strange_values(site, rule)]
        applies = demand.count or not roles.keys().isdisjoint(rule.scenarios)
        if applies and not demand.roles and rule.scenarios and set(unwritten).isdisjoint(rule.scenarios):
            unmatched.append((rule, _unmatched(item, rule, demand)))
    said = tuple(dict.fromkeys(excuses.values()))
    if excuses and len(excuses) == len(tables) and not demands:
        return ItemScope(item, {}, excused=Text.join(dict.fromkeys(each.reason for each in said)), excuses=said)
    implied = {name for demand in demands if len(demand.roles) == 1 for name in demand.roles}
    for name in (*roles, *unwritten):
        if name in tables and name not in implied and not (name in unwritten and tables == (name,) and demands):
            demands.append(Demand((), {(): None}, 1, {name: ()} if name in roles else {}, "", site))
    missing = tuple(dict.fromkeys(kind for kind in kinds if kind not in site.subjects))
    return ItemScope(item, roles, tuple(demands), unwritten, missing, tuple(unmatched), None, said, tuple(applied))


def site_excuses(site: Site) -> list[Excuse]:
    """All that it has, whichever items they concern."""
    empty = [_none_of(kind) for kind, subjects in site.subjects.items() if not subjects]
    return [*(Excuse(names, reason) for names, reason in site.excuses.items()), *empty]


def _excuse(site: Site, scenario: str, roles: Iterable[Role]) -> Excuse | None:
    for role in roles:
        if site.subjects.get(role.kind) == ():
            return _none_of(role.kind)
    reason = site.excuse(scenario)
    return Excuse((scenario,), reason) if reason else None


def _none_of(kind: str) -> Excuse:
    return Excuse(
        (), Text("the line has no {kind}", "本线路没有{kind}").format(kind=Text(kind, kind_text(kind).zh)), kind
    )


def owed_values(subjects: Iterable[Subject], rule: ScopeRule, term: Term) -> dict[str, Subject]:
    """The values that a term ranges over among these subjects, each with one that has it."""
    role = Role(term.kind, term.kind, rule.only)
    return {value(term, each): each for each in subjects if each.kind == term.kind and role.admits(each)}


def _demand(site: Site, rule: ScopeRule, roles: Mapping[str, tuple[Role, ...]]) -> Demand:
    main = {name: main_roles(found) for name, found in roles.items()}
    terms = tuple(
        term for term in rule.every if term not in rule.optional or any(term.kind in taken for taken in main.values())
    )
    counted = _counted(terms, rule.same, roles)
    values = [owed_values(site.subjects.get(term.kind, ()), rule, term) for term in terms]
    if prod(map(len, values)) > MAX_CASES:
        message = Text("this scope has more than {n:,} combinations", "此范围的组合超过 {n:,} 个")
        raise InputError(message.format(n=MAX_CASES), rule.where)
    keys = dict.fromkeys(product(*values)) if terms else {}
    return Demand(terms, keys, min(len(keys), rule.sample or len(keys)), counted, rule.same, site)


def _counted(terms: Iterable[Term], same: str, roles: Mapping[str, tuple[Role, ...]]) -> dict[str, tuple[str, ...]]:
    """For each scenario that has them all, its roles for the terms and for `same`."""
    main = {name: main_roles(found) for name, found in roles.items()}
    kinds = [term.kind for term in terms] + ([same] if same else [])
    return {name: tuple(taken[kind].name for kind in kinds) for name, taken in main.items() if set(kinds) <= set(taken)}


def _with_routines(demand: Demand, rule: ScopeRule, roles: Mapping[str, tuple[Role, ...]]) -> list[Demand]:
    counted = _counted(demand.terms, demand.same, {name: roles[name] for name in rule.routines})
    groups = [{name: found} for name, found in counted.items()] if rule.each_routine and counted else [counted]
    return [replace(demand, roles={**demand.roles, **group}, routines=tuple(group)) for group in groups]


def _unfit_routines(
    item: Item, demand: Demand, rule: ScopeRule, roles: Mapping[str, tuple[Role, ...]]
) -> Iterator[Text]:
    for name in rule.routines:
        if not _counted(demand.terms, demand.same, {name: roles[name]}):
            yield _unmatched(item, replace(rule, scenarios=(name,)), demand)


def _strange_values(site: Site, rule: ScopeRule) -> Iterator[Text]:
    """A slip in `where` would shrink the scope without a word."""
    for name, values in rule.only.items():
        subjects = (subject for term in rule.every for subject in site.subjects.get(term.kind, ()))
        found = dict.fromkeys(subject.attributes[name] for subject in subjects if name in subject.attributes)
        for typed in values:
            if found and typed not in found and not is_library_value(name, typed):
                message = Text("no subject has {name}: {typed}{hint}", "没有对象的 {name} 为 {typed}{hint}")
                yield message.format(name=name, typed=typed, hint=did_you_mean(typed, found))


def _unmatched(item: Item, rule: ScopeRule, demand: Demand) -> Text:
    message = Text(
        "item {item} is owed on {kinds}, but none of {ids} can be run with such subjects",
        "项目 {item} 须覆盖 {kinds}，但 {ids} 均不能用于这些对象",
    )
    kinds = " × ".join(filter(None, (rule.same, *map(str, demand.terms))))
    return message.format(item=item.id, kinds=kinds, ids=", ".join(rule.scenarios))

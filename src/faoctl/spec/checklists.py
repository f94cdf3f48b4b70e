"""Checklists: which scenarios are due on which subjects, and the rule that accepts them."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal, NamedTuple

from faoctl.errors import NOWHERE, InputError, Problems, Where, known_name
from faoctl.spec.document import Map
from faoctl.spec.indicators import Indicator, LogColumn, read_indicators, read_log_columns
from faoctl.spec.model import discipline_id
from faoctl.spec.schema import read_checked
from faoctl.spec.subjects import attribute_value
from faoctl.text import EMPTY, Text, identifier, narrow

CLASSES = ("I", "II", "III")


class Term(NamedTuple):
    """What a scope ranges over: the subjects of a kind, or the values that they have for an attribute."""

    kind: str
    attribute: str = ""

    def __str__(self) -> str:
        return f"{self.kind}.{self.attribute}" if self.attribute else self.kind


@dataclass(frozen=True, slots=True)
class ScopeRule:
    """One line of an item's scope, such as "every door of every train"."""

    every: tuple[Term, ...]
    scenarios: tuple[str, ...]  # any of which meets it
    only: Mapping[str, tuple[str, ...]]  # `where` in YAML
    sample: int | None = None
    same: str = ""  # the kind of which one subject must serve throughout
    optional: tuple[Term, ...] = ()
    where: Where = NOWHERE
    routines: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # each with the scenarios it stands in for
    each_routine: bool = False  # it takes all of them to stand in, not any one

    def among(self, scenarios: Collection[str], routines: Collection[str]) -> ScopeRule:
        """With only these. A routine goes when all that it stands in for have gone."""
        kept = {name: tuple(each for each in tables if each in scenarios) for name, tables in self.routines.items()}
        kept = {name: tables for name, tables in kept.items() if tables}
        usable = {name: tables for name, tables in kept.items() if name in routines}
        whole = len(usable) == len(kept) or not self.each_routine
        left = tuple(name for name in self.scenarios if name in scenarios)
        return replace(self, scenarios=left, routines=usable if whole else {})


@dataclass(frozen=True, slots=True)
class Item:
    """An entry of a checklist: its scenarios, and the subjects that they are owed on."""

    id: str
    title: Text
    scenarios: tuple[str, ...] = ()  # all whose results concern it: the full tables, then the routines
    scope: tuple[ScopeRule, ...] = ()
    prefer: tuple[str, ...] = ()
    disciplines: tuple[str, ...] = ()
    class_: str = ""  # I, II, III or none
    documents: Mapping[str, Text] = field(default_factory=dict)  # the kinds of document that close it
    note: Text = EMPTY
    where: Where = NOWHERE

    @property
    def routines(self) -> tuple[str, ...]:
        return _routines_of(self.scope)

    @property
    def full_tables(self) -> tuple[str, ...]:
        """The scenarios that are each owed at least once."""
        routines = self.routines
        return tuple(name for name in self.scenarios if name not in routines)


@dataclass(frozen=True, slots=True)
class Checklist:
    """The items that a line must pass, and the rule that accepts them."""

    id: str
    title: Text
    items: Mapping[str, Item]
    acceptance: Literal["all", "by_class"]
    document_kinds: Mapping[str, Text]
    source: Mapping[str, str]
    document: Map  # the checked file, for the parts that other packages read
    indicators: tuple[Indicator, ...] = ()
    log_columns: Mapping[str, LogColumn] = field(default_factory=dict)

    def item(self, typed: str, where: Where = NOWHERE) -> Item:
        return self.items[known_name(identifier(typed), self.items, Text("item", "项目"), where)]

    def decides(self, item: Item) -> bool:
        """Whether a failure of the item fails the checklist."""
        return self.acceptance == "all" or item.class_ not in ("II", "III")


class Shelf:
    """The checklists or the flows of a project by id: the library's, with the project's own laid over them."""

    def __init__(self, key: str, what: Text, library: list[Path], own: list[Path]) -> None:
        self._key, self._what = key, what
        # A library file is named after its id, so one can be opened without reading the rest.
        self._found: dict[str, Path | Map] = {path.stem: path for path in library}
        self._problems = Problems()
        for path in own:
            with self._problems.collect():
                self._add(read_checked(path, key))

    def _add(self, document: Map) -> None:
        name = identifier(document[self._key])
        if isinstance(first := self._found.get(name), Map):
            message = Text("the id '{id}' is taken by {file}", "id“{id}”已被 {file} 使用")
            raise InputError(message.format(id=name, file=first.where.file), document.at(self._key))
        self._found[name] = document

    def ids(self) -> list[str]:
        self._problems.raise_any()
        return sorted(self._found)

    def document(self, typed: str, where: Where = NOWHERE) -> Map:
        """Refused while any of the project's files is broken, since that one may be meant to replace this."""
        found = self._found[known_name(typed, self.ids(), self._what, where)]
        return found if isinstance(found, Map) else read_checked(found, self._key)


def listed(node: Map, key: str) -> tuple[str, ...]:
    """The ids under a key that takes one or a list."""
    value = node.get(key, ())
    return tuple(dict.fromkeys(map(identifier, [value] if isinstance(value, str) else value)))


def chosen(node: Map, key: str, known: tuple[str, ...], what: Text) -> tuple[str, ...]:
    return tuple(known_name(name, known, what, node.at(key)) for name in listed(node, key))


def build_checklist(document: Map) -> Checklist:
    kinds = {kind: Text.of(label) for kind, label in document.get("document_kinds", {}).items()}
    problems = Problems()
    items: dict[str, Item] = {}
    for node in document["items"]:
        with problems.collect(node.where):
            item = _item(node, kinds)
            if items.setdefault(item.id, item) is not item:
                message = Text(
                    "item {id} is listed twice; it is first at {first}", "项目 {id} 重复；首次出现在 {first}"
                )
                raise InputError(message.format(id=item.id, first=items[item.id].where))
    problems.raise_any()
    name = identifier(document["checklist"])
    title = Text.of(document.get("title", name))
    about = (document.get("acceptance", "all"), kinds, document.get("source", {}), document)
    return Checklist(name, title, items, *about, read_indicators(document), read_log_columns(document))


_OF_THE_ITEM = Text("scenario of this item", "本项目的场景")


def _item(node: Map, document_kinds: Mapping[str, Text]) -> Item:
    name, scenarios = identifier(node["id"]), listed(node, "scenarios")
    if "documents" in node and (scenarios or "scope" in node):
        message = Text(
            "an item is closed by 'scenarios' or by 'documents', not both", "“scenarios”与“documents”只能写一个"
        )
        raise InputError(message)
    documents = chosen(node, "documents", tuple(document_kinds), Text("entry of 'document_kinds'", "文件类别"))
    typed_class = narrow(node.get("class", "")).removesuffix("类").strip()
    scope = read_scope(node, scenarios)
    return Item(
        id=name,
        title=Text.of(node.get("title", name)),
        scenarios=(*scenarios, *_routines_of(scope)),
        scope=scope,
        prefer=chosen(node, "prefer", (*scenarios, *_routines_of(scope)), _OF_THE_ITEM),
        disciplines=tuple(map(discipline_id, listed(node, "disciplines"))),
        class_=typed_class and known_name(typed_class, CLASSES, Text("class", "类别"), node.at("class")),
        documents={kind: document_kinds[kind] for kind in documents},
        note=Text.of(node.get("note", "")),
        where=node.where,
    )


def read_scope(parent: Map, scenarios: tuple[str, ...]) -> tuple[ScopeRule, ...]:
    rules = []
    for node in parent.get("scope", ()):
        every = listed(node, "every")
        terms = tuple(map(_term, every))
        optional = tuple(map(_term, chosen(node, "optional", every, Text("entry of 'every'", "“every”条目"))))
        if node.get("sample", 1) < 1:
            raise InputError(Text("'sample' must be at least 1", "“sample”至少为 1"), node.at("sample"))
        same = identifier(node.get("same", ""))
        if same in {term.kind for term in terms}:
            raise InputError(
                Text("a kind stands under 'every' or 'same', not both", "同一类对象不能既写在“every”又写在“same”中"),
                node.at("same"),
            )
        counted = chosen(node, "in", scenarios, _OF_THE_ITEM) or scenarios
        only = {
            name: tuple(attribute_value(name, typed) for typed in listed(node["where"], name))
            for name in node.get("where", ())
        }
        routines, each = _read_routines(node, counted, scenarios), node.get("each_routine", False)
        rule = ScopeRule(terms, counted, only, node.get("sample"), same, optional, node.where, routines, each)
        rules += [rule.among((name,), routines) for name in counted] if node.get("each_scenario") else [rule]
    return tuple(rules)


def _read_routines(rule: Map, counted: tuple[str, ...], scenarios: tuple[str, ...]) -> dict[str, tuple[str, ...]]:
    node = rule.get("routine", ())
    routines: dict[str, tuple[str, ...]] = {}
    if isinstance(node, Map):
        for typed in node:
            table = known_name(
                identifier(typed), counted, Text("scenario of this rule", "本规则的场景"), node.at(typed)
            )
            for name in listed(node, typed):
                routines[name] = (*routines.get(name, ()), table)
    elif node and rule.get("each_scenario") and len(counted) > 1:
        message = Text(
            "with 'each_scenario', give each scenario its own routine: {SCENARIO: ROUTINE}",
            "使用“each_scenario”时，请分别指定各场景的例行测试：{场景: 例行测试}",
        )
        raise InputError(message, rule.at("routine"))
    else:
        routines = dict.fromkeys(listed(rule, "routine"), counted)
    for name in routines:
        if name in scenarios:
            message = Text(
                "{id} stands under 'scenarios' or 'routine', not both", "{id} 不能既写在“scenarios”又写在“routine”中"
            )
            raise InputError(message.format(id=name), rule.at("routine"))
    if routines and not counted:
        message = Text(
            "a routine needs a full table under 'scenarios'", "例行测试须有对应的完整测试表，请写在“scenarios”中"
        )
        raise InputError(message, rule.at("routine"))
    return routines


def _routines_of(scope: tuple[ScopeRule, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for rule in scope for name in rule.routines))


def _term(typed: str) -> Term:
    kind, _, attribute = typed.partition(".")
    return Term(kind, attribute)

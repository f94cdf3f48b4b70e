"""Flows: which items of a checklist a campaign runs, in what order and where."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from faoctl.errors import NOWHERE, InputError, Problems, Where
from faoctl.spec.checklists import Checklist, Item, ScopeRule, chosen, listed, read_scope
from faoctl.spec.document import Map
from faoctl.text import Text, identifier

_REST = "rest"


@dataclass(frozen=True, slots=True)
class FlowItem:
    """An item of a checklist, as a flow runs it."""

    item: Item  # with the flow's own scenarios and scope, where it gives any
    after: frozenset[str] = frozenset()  # items that the same train goes through first, and theirs in turn
    after_all: frozenset[str] = frozenset()  # items that are finished on the whole line first
    area: str = ""
    sections: tuple[str, ...] = ()  # none: all
    where: Where = NOWHERE


@dataclass(frozen=True, slots=True)
class Flow:
    """Which items a campaign runs, in what order and where."""

    id: str
    title: Text
    note: Text
    checklist: Checklist
    items: Mapping[str, FlowItem]  # each after its prerequisites
    cycles: int | None  # none: run what is owed; else repeat everything so many times


def build_flow(document: Map, find_checklist: Callable[[str, Where], Checklist]) -> Flow:
    checklist = find_checklist(identifier(document["checklist"]), document.at("checklist"))
    if document.get("cycles", 1) < 1:
        raise InputError(Text("'cycles' must be at least 1", "“cycles”至少为 1"), document.at("cycles"))
    if "stages" in document:
        items = _stages(document["stages"], checklist)
    else:
        items = {item.id: FlowItem(item) for item in checklist.items.values()}
    name = identifier(document["flow"])
    title, note = Text.of(document.get("title", name)), Text.of(document.get("note", ""))
    return Flow(name, title, note, checklist, items, document.get("cycles"))


def _stages(stages: list[Map], checklist: Checklist) -> dict[str, FlowItem]:
    problems = Problems()
    named: list[list[Item]] = []
    for stage in stages:
        with problems.collect():
            named.append([checklist.item(name, stage.at("items")) for name in listed(stage, "items") if name != _REST])
    problems.raise_any()
    taken = {item.id for items in named for item in items}
    found: dict[str, FlowItem] = {}
    for stage, items in zip(stages, named, strict=True):
        if _REST in listed(stage, "items"):
            items += [item for item in checklist.items.values() if item.id not in taken]
        for item in items:
            if item.id in found:
                message = Text("item {id} stands in two stages", "项目 {id} 出现在两个阶段中")
                raise InputError(message.format(id=item.id), stage.at("items"))
        found |= _stage(stage, items, found)
    return found


def _stage(stage: Map, items: list[Item], earlier: Mapping[str, FlowItem]) -> dict[str, FlowItem]:
    what = Text("item of an earlier stage", "在前阶段的项目")
    after, after_all = (set(chosen(stage, key, tuple(earlier), what)) for key in ("after", "after_all"))
    # Inherited, so that the order holds where an item in between has nothing left to run.
    for name in after | after_all:
        after_all |= earlier[name].after_all
        after |= earlier[name].after
    known = tuple(name for item in items for name in item.scenarios)
    only = chosen(stage, "scenarios", known, Text("scenario of these items", "这些项目的场景"))
    return {
        item.id: FlowItem(
            _narrowed(item, only, stage),
            frozenset(after),
            frozenset(after_all),
            stage.get("area", ""),
            listed(stage, "sections"),
            stage.where,
        )
        for item in items
    }


def _narrowed(item: Item, only: tuple[str, ...], stage: Map) -> Item:
    """A stage that names scenarios, sections or a scope runs no routine that it does not name."""
    if not only and "scope" not in stage and "sections" not in stage:
        return item
    scenarios = tuple(name for name in item.scenarios if name in only) if only else item.full_tables
    if item.scenarios and not scenarios:
        message = Text("'scenarios' leaves none for item {id}", "“scenarios”中没有项目 {id} 的场景")
        raise InputError(message.format(id=item.id), stage.at("scenarios"))
    if "scope" in stage:
        scope = read_scope(stage, scenarios)
    else:
        scope = tuple(kept for rule in item.scope for kept in _narrowed_rule(rule, scenarios))
    return replace(item, scenarios=scenarios, scope=scope)


def _narrowed_rule(rule: ScopeRule, scenarios: tuple[str, ...]) -> list[ScopeRule]:
    """Routines that are named without their full table take its place."""
    kept = rule.among(scenarios, scenarios)
    alone = tuple(name for name in rule.routines if name in scenarios and name not in kept.routines)
    if rule.each_routine:
        rules = [kept, *(replace(rule, scenarios=(name,), routines={}) for name in alone)]
    else:
        rules = [replace(kept, scenarios=kept.scenarios + alone)]
    return [each for each in rules if each.scenarios]

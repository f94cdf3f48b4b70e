"""A scenario file to a Scenario."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from faoctl.errors import InputError, Problems, Where, known_name
from faoctl.spec.adapters import Adapters
from faoctl.spec.conditions import Resolver, measure
from faoctl.spec.document import Map
from faoctl.spec.expansion import Expander, FindFragment, TooMuch, row_number
from faoctl.spec.model import (
    Action,
    Check,
    Condition,
    Instruction,
    Role,
    Routine,
    Scenario,
    Section,
    Step,
    Timing,
    discipline_id,
)
from faoctl.spec.naming import Naming
from faoctl.spec.scope import Scope, Setting, StandIn, stand_in
from faoctl.spec.structure import check_blocks, check_routine
from faoctl.spec.subjects import attribute_value
from faoctl.spec.target import Subject
from faoctl.text import EMPTY, Text, identifier
from faoctl.units import parse_seconds

DEFAULT_WITHIN = 10.0  # seconds for a `becomes` that names no deadline
_TIMING_KEYS = frozenset(("within", "not_before", "after", "for", "throughout", "until"))


def read_roles(document: Map) -> tuple[Role, ...]:
    roles: dict[str, Role] = {}
    for node, where in document["subjects"].placed() if "subjects" in document else ():
        role = Role(node, node) if isinstance(node, str) else _role(node, roles)
        if roles.setdefault(role.name, role) is not role:
            message = Text(
                "the role '{name}' stands twice; name one with 'role'", "角色“{name}”重复；请用“role”为其一命名"
            )
            raise InputError(message.format(name=role.name), where)
    return tuple(roles.values())


def _role(node: Map, earlier: Mapping[str, Role]) -> Role:
    where = {
        name: tuple(attribute_value(name, value) for value in ([typed] if isinstance(typed, str) else typed))
        for name, typed in node.get("where", {}).items()
    }
    follows = None
    if "from" in node:
        leader, _, attribute = node["from"].partition(".")
        if not attribute:
            raise InputError(Text("'from' takes role.attribute", "“from”的格式为 角色.属性"), node.at("from"))
        follows = (known_name(leader, earlier, Text("earlier role", "在前角色"), node.at("from")), attribute)
    return Role(node.get("role", node["kind"]), node["kind"], where, follows, node.get("same", ""))


def build_scenario(
    document: Map,
    adapters: Adapters,
    find_fragment: FindFragment,
    params: Mapping[str, Any],
    subjects: Mapping[str, Subject] | None = None,
) -> Scenario:
    """The scenario on the given subjects, by role; without them, on stand-ins."""
    roles = read_roles(document)
    by_role = {role.name: stand_in(role.name, role.kind) for role in roles} if subjects is None else subjects
    naming = Naming({role.name: role.kind for role in roles}, blank=subjects is None)
    builder = _Builder(Resolver(adapters, by_role, naming), find_fragment)
    names = _Names({**params, **by_role})
    scope = Scope(names, builder.count)
    try:
        sections = builder.sections(document, scope)
        title, note = (
            naming.readable(scope.text(document.get(key, ""), document.at(key))) for key in ("title", "note")
        )
        duration = _seconds(document, "duration", scope)
        routine = _routine(document["routine"], roles, scope, naming) if "routine" in document else None
    except TooMuch as much:
        raise much.error from None
    except InputError as error:
        raise InputError([*builder.problems.found, *error.problems]) from None
    builder.problems.raise_any()
    if not any(section.checks for section in sections):
        raise InputError(Text("a scenario needs at least one check", "场景至少需要一个检查项"), document.where)
    if routine:
        check_routine(routine, sections, document.at("routine"))
    return Scenario(
        id=identifier(document["id"]),
        family=identifier(document["family"]),
        title=title,
        roles=roles,
        sections=sections,
        subjects=subjects or {},
        source=dict(document.get("source", {})),
        note=note,
        duration=duration,
        exclusive=document.get("exclusive", False),
        where=document.where,
        params=frozenset(names.used - by_role.keys()),
        routine=routine,
    )


def _routine(node: Map, roles: tuple[Role, ...], scope: Scope, naming: Naming) -> Routine:
    columns = tuple(naming.readable(scope.text(heading, node.at("columns"))) for heading in node["columns"])
    chosen = [role.name for role in roles if not role.follows]
    varies = known_name(node["round"], chosen, Text("role", "角色"), node.at("round")) if "round" in node else ""
    return Routine(columns, varies, node.get("summary", ""))


class _Names(dict[str, Any]):
    """Notes which names were looked up, and marks the value of a parameter as one."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        super().__init__(values)
        self.used: set[str] = set()

    def __getitem__(self, name: str) -> Any:
        self.used.add(name)
        value = super().__getitem__(name)
        if type(value) is tuple:
            return tuple(map(Setting, value))
        return Setting(value) if isinstance(value, str) else value


class _Builder:
    def __init__(self, resolver: Resolver, find_fragment: FindFragment) -> None:
        self.problems = Problems()
        self._expander = Expander(find_fragment, self.problems)
        self.count = self._expander.count
        self._resolver = resolver
        self._readable = resolver.naming.readable
        self._ids: dict[str, Where] = {}
        self._in_section: dict[str, Check | None] = {}  # None for one that has an error of its own
        self._steps = 0
        self._blocks: dict[object, int] = {}

    def sections(self, document: Map, scope: Scope) -> tuple[Section, ...]:
        if ("steps" in document) == ("sections" in document):
            raise InputError(
                Text("write either 'steps' or 'sections'", "“steps”与“sections”须且只须写一个"), document.where
            )
        if "steps" in document:
            return (self._section("main", EMPTY, [document], scope),)
        sections: dict[str, Section] = {}
        for node in document["sections"]:
            name = identifier(node["id"])
            if name in sections:
                self.problems.add(Text("the section '{id}' stands twice", "分段“{id}”重复").format(id=name), node.where)
            title = self._readable(scope.text(node.get("title", name), node.at("title")))
            sections[name] = self._section(name, title, [document, node], scope)
        return tuple(sections.values())

    def _section(self, name: str, title: Text, nodes: list[Map], scope: Scope) -> Section:
        self._in_section = {}
        setup = tuple(action for node in nodes for action in self._actions(node, "setup", EMPTY, scope))
        requires: list[Check] = []
        for node in (requirement for parent in nodes for requirement in parent.get("requires", ())):
            self.count(node.where)
            with self.problems.collect(node.where):
                requires.append(self._requirement(node, len(requires) + 1, scope))
        steps = []
        for node, inner in self._expander.expand(nodes[-1]["steps"], "steps", scope):
            with self.problems.collect(node.where):
                steps.append(self._step(node, inner))
        if not self.problems.found:
            with self.problems.collect(nodes[-1].where):
                check_blocks(steps)
        return Section(name, title, setup, tuple(requires), tuple(steps))

    def _actions(self, parent: Map, key: str, step_text: Text, scope: Scope) -> tuple[Action, ...]:
        nodes = parent.get(key, [])
        actions: list[Action] = []
        for node in nodes if isinstance(nodes, list) else [nodes]:
            self.count(parent.at(key))
            with self.problems.collect(parent.at(key)):
                if isinstance(node, Map) and "command" in node:
                    actions.append(self._resolver.call(node, scope))
                elif isinstance(node, Map):
                    actions.append(Instruction(self._readable(scope.text(node["instruction"], node.where))))
                elif step_text:
                    actions.append(Instruction(step_text))
                else:
                    raise InputError(Text("here, write {instruction: TEXT}", "此处请写 {instruction: 文本}"))
        return tuple(actions)

    def _step(self, node: Map, scope: Scope) -> Step:
        self._steps += 1
        number, action = self._steps, self._readable(scope.text(node["action"], node.at("action")))
        do = self._actions(node, "do", action, scope)
        checks: list[Check] = []
        known_problems = len(self.problems.found)
        for child, inner in self._expander.expand(node.get("expect", ()), "expect", scope):
            try:
                checks.append(self._expectation(child, inner))
            except InputError as error:
                self.problems.found += error.at(child.where).problems
        if len(self.problems.found) == known_problems:
            _check_untils(checks)
            checks = [self._with_its_end(check) for check in checks]
        block = self._blocks.setdefault(scope.block, number) if scope.block else 0
        return Step(number, action, do, tuple(checks), block)

    def _with_its_end(self, check: Check) -> Check:
        end = self._in_section.get(check.timing.until)
        return replace(check, timing=replace(check.timing, until_text=end.text)) if end else check

    def _expectation(self, node: Map, scope: Scope) -> Check:
        name = check_id(node, "id", scope)
        if name in self._ids:
            message = Text(
                "the check id '{id}' is used twice; it is first at {first}", "检查项 id“{id}”重复；首次出现在 {first}"
            )
            raise InputError(message.format(id=name, first=self._ids[name]), node.at("id"))
        self._ids[name] = node.at("id")
        try:
            check = self._check(node, name, scope)
            if check.timing.after:
                after = self._earlier(node, scope)
                words = earlier.text if (earlier := self._in_section[after]) else EMPTY
                check = replace(check, timing=replace(check.timing, after=after, after_text=words))
        except InputError:
            self._in_section[name] = None
            raise
        self._in_section[name] = check
        return check

    def _earlier(self, node: Map, scope: Scope) -> str:
        """Inside a fragment, `after` means its own check of that id if there is one, else the scenario's."""
        own = check_id(node, "after", scope)
        typed = own if own in self._in_section else own.removeprefix(scope.prefix)
        return known_name(typed, self._in_section, Text("earlier check", "在前检查项"), node.at("after"))

    def _requirement(self, node: Map, number: int, scope: Scope) -> Check:
        for key in ("becomes", "after", "until", "throughout"):
            if key in node:
                raise InputError(
                    Text("'{key}' has no place in 'requires'", "“requires”中不能用“{key}”").format(key=key),
                    node.at(key),
                )
        check = self._check(node, f"requires-{number}", scope)
        if not check.text:
            raise InputError(Text("a requirement needs a 'point' or a 'text'", "前提条件需要“point”或“text”"))
        return check

    def _check(self, node: Map, name: str, scope: Scope) -> Check:
        condition = self._resolver.condition(node, scope)
        if "discipline" in node:
            discipline = discipline_id(scope.word(node, "discipline"))
        else:
            discipline = condition.leaves[0].point.discipline if condition else ""
        return Check(
            id=name,
            text=self._readable(scope.text(node["text"], node.at("text")))
            if "text" in node
            else condition.text
            if condition
            else EMPTY,
            discipline=discipline,
            row=row_number(node, "row", scope) if "row" in node else None,
            condition=condition,
            measure=None if condition else measure(node, scope),
            timing=_timing(node, condition, scope),
            critical=node.get("critical", False),
            indicator=scope.word(node, "indicator") if "indicator" in node else "",
            where=node.where,
        )


def check_id(node: Map, key: str, scope: Scope) -> str:
    typed = scope.word(node, key)
    if isinstance(typed, StandIn) or not typed.strip():
        raise InputError(
            Text("a check's id must be the same text on every subject", "检查项的 id 须为不随对象变化的文本"),
            node.at(key),
        )
    return scope.prefix + identifier(typed)


_AT_ONCE = Timing()


def _timing(node: Map, condition: Condition | None, scope: Scope) -> Timing:
    changes = condition is not None and any(leaf.limit.kind.change for leaf in condition.leaves)
    if _TIMING_KEYS.isdisjoint(node):
        return Timing(within=DEFAULT_WITHIN) if changes else _AT_ONCE
    within = _seconds(node, "within", scope)
    timing = Timing(
        within=DEFAULT_WITHIN if within is None and changes else within,
        not_before=_seconds(node, "not_before", scope),
        after=check_id(node, "after", scope) if "after" in node else "",
        span=_seconds(node, "for", scope),
        throughout=node.get("throughout", False),
        until=check_id(node, "until", scope) if "until" in node else "",
    )
    if (timing.span is not None) + timing.throughout + bool(timing.until) > 1:
        raise InputError(
            Text("write only one of 'for', 'throughout' and 'until'", "“for”“throughout”“until”只能写一个")
        )
    if timing.span == 0:
        raise InputError(Text("'for' must be longer than 0 s", "“for”必须大于 0 s"), node.at("for"))
    if timing.not_before is not None and (within is None or within <= timing.not_before):
        raise InputError(
            Text("'not_before' needs a later 'within'", "“not_before”须与更晚的“within”同用"), node.at("not_before")
        )
    return timing


def _check_untils(checks: list[Check]) -> None:
    """`until` names a check of the same step that can be met without waiting for this one."""
    if not any(check.timing.until for check in checks):
        return
    open_ended: set[str] = set()
    for check in checks:
        if check.timing.throughout or check.timing.until or check.timing.after in open_ended:
            open_ended.add(check.id)
    ends = {check.id: None for check in checks if check.id not in open_ended}
    for check in checks:
        if check.timing.until and check.timing.until not in ends:
            message = Text(
                "'until' must name a check of this step that ends by itself: {ends}",
                "“until”须指向本步骤中能自行结束的检查项：{ends}",
            )
            raise InputError(message.format(ends=", ".join(ends) or "-"), check.where)


def _seconds(node: Map, key: str, scope: Scope) -> float | None:
    if key not in node:
        return None
    try:
        typed = scope.word(node, key)
        return DEFAULT_WITHIN if isinstance(typed, StandIn) else parse_seconds(typed)
    except InputError as error:
        raise error.at(node.at(key)) from None

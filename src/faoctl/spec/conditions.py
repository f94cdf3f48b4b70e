"""The points and commands that a scenario names, checked against the adapters and aimed at its subjects."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from faoctl.errors import InputError, Where, known_name
from faoctl.spec.adapters import Adapters
from faoctl.spec.comparisons import COMPARISONS
from faoctl.spec.document import Map
from faoctl.spec.model import Call, Comparison, Condition, Group, Signal, narrowed
from faoctl.spec.naming import Naming
from faoctl.spec.scope import Scope, Setting, StandIn, single
from faoctl.spec.target import Subject, Target, Value
from faoctl.spec.values import Limit, ValueType
from faoctl.text import Text
from faoctl.units import parse_quantity

_FORMS = ("point", "all", "any")


@dataclass(frozen=True)
class Resolver:
    """Builds the conditions and calls of one case."""

    adapters: Adapters
    subjects: Mapping[str, Subject]  # by role
    naming: Naming

    def call(self, node: Map, scope: Scope) -> Call:
        command = self.adapters.command(scope.word(node, "command"), node.at("command"))
        target = self._target(command, node, scope)
        if not command.undo:
            return Call(command, target, None, self.naming)
        undo = self.adapters.commands[command.undo]
        return Call(command, target, Call(undo, narrowed(undo, target), None, self.naming, owed=True), self.naming)

    def condition(self, node: Map, scope: Scope) -> Condition | None:
        """None if the node names no point."""
        forms = [form for form in _FORMS if form in node]
        if len(forms) > 1:
            raise InputError(
                Text("write only one of 'point', 'all' and 'any'", "“point”“all”“any”只能写一个"), node.where
            )
        if forms == ["point"]:
            point = self.adapters.point(scope.word(node, "point"), node.at("point"))
            target, (limit, by_parameter) = self._target(point, node, scope), _limit(node, scope, point.type)
            return Comparison(point, target, limit, self.naming, by_parameter)
        for key in ("args", "of", *(COMPARISONS if forms else ())):
            if key in node:
                raise InputError(
                    Text("'{key}' needs a 'point'", "“{key}”须与“point”同用").format(key=key), node.at(key)
                )
        if not forms:
            return None
        parts = []
        for child in node[forms[0]]:
            scope.count(child.where, 1)
            part = self.condition(child, scope)
            if part is None:
                raise InputError(Text("the key 'point' is missing", "缺少键“point”"), child.where)
            parts.append(part)
        return Group("all" if forms == ["all"] else "any", tuple(parts))

    def _target(self, signal: Signal, node: Map, scope: Scope) -> Target:
        chosen = self._chosen_roles(signal, node, scope) if "of" in node else {}
        subjects = tuple((kind, (chosen.get(kind) or self._subject(signal, kind, node)).id) for kind in signal.of)
        if not signal.args and "args" not in node:
            return Target(signal.name, subjects)
        where = node.at("args")
        given = scope.value(node.get("args", {}), where)
        if not isinstance(given, dict):
            raise InputError(Text("'args' must be a mapping (name: value)", "“args”应为映射（名称: 值）"), where)
        what = Text(f"argument of {signal.name}:", f" {signal.name} 参数")
        given = {known_name(name, signal.args, what, where): value for name, value in given.items()}
        for name in signal.args:
            if name not in given:
                message = Text("{signal} needs the argument '{name}'", "{signal} 需要参数“{name}”")
                raise InputError(message.format(signal=signal.name, name=name), where)
        args = tuple((name, _operand(given[name], kind, where)) for name, kind in signal.args.items())
        return Target(signal.name, subjects, args)

    def _chosen_roles(self, signal: Signal, node: Map, scope: Scope) -> dict[str, Subject]:
        where, chosen = node.at("of"), {}
        roles = scope.value(node["of"], where)
        for role in roles if isinstance(roles, list) else [roles]:
            subject = self.subjects[known_name(single(role, where), self.subjects, Text("role", "角色"), where)]
            if subject.kind not in signal.of or subject.kind in chosen:
                message = Text("{signal} has no place for '{role}', a {kind}", "{signal} 不适用于“{role}”（{kind}）")
                raise InputError(message.format(signal=signal.name, role=role, kind=subject.kind), where)
            chosen[subject.kind] = subject
        return chosen

    def _subject(self, signal: Signal, kind: str, node: Map) -> Subject:
        named = self.subjects.get(kind)
        if named is not None and named.kind == kind:
            return named
        fitting = [subject for subject in self.subjects.values() if subject.kind == kind]
        if len(fitting) == 1:
            return fitting[0]
        if fitting:
            message = Text("say with 'of' which {kind} {signal} is for", "请用“of”指明 {signal} 针对哪个 {kind}")
        else:
            message = Text(
                "{signal} is of a {kind}; add '{kind}' to 'subjects'",
                "{signal} 属于 {kind}；请在“subjects”中加入“{kind}”",
            )
        raise InputError(message.format(signal=signal.name, kind=kind), node.where)


def measure(node: Map, scope: Scope) -> Limit | None:
    """The limit of a check without a point, in the unit that the limit is written in."""
    key = next((key for key in COMPARISONS if key in node), None)
    if key is None:
        return None
    if not COMPARISONS[key].ordered:
        raise InputError(Text("'{key}' needs a 'point'", "“{key}”须与“point”同用").format(key=key), node.at(key))
    first = single(_operands(node, key, scope)[0], node.at(key))
    try:
        return _limit(
            node, scope, ValueType("number", "" if isinstance(first, StandIn) else parse_quantity(first).unit)
        )[0]
    except InputError as error:
        raise error.at(node.at(key)) from None


def _limit(node: Map, scope: Scope, kind: ValueType) -> tuple[Limit, bool]:
    """With it comes whether a parameter gives an operand."""
    keys = [key for key in COMPARISONS if key in node]
    if len(keys) != 1:
        message = Text("write exactly one comparison of: {all}", "比较方式须且只须写一个：{all}")
        raise InputError(message.format(all=", ".join(COMPARISONS)), node.at(keys[-1]) if keys else node.where)
    key, where = keys[0], node.at(keys[0])
    if COMPARISONS[key].ordered and not kind.numeric:
        message = Text(
            "'{key}' needs a number, but the point is of type {kind}", "“{key}”只适用于数字，而该测点类型为 {kind}"
        )
        raise InputError(message.format(key=key, kind=kind.kind), where)
    operand_type = ValueType("number", kind.unit) if COMPARISONS[key].ordered else kind
    given = _operands(node, key, scope)
    operands: tuple[Any, ...] = tuple(_operand(typed, operand_type, where) for typed in given)
    if (
        COMPARISONS[key].takes == "range"
        and all(isinstance(end, float) for end in operands)
        and operands[0] > operands[1]
    ):
        raise InputError(Text("'between' takes the lower limit first", "“between”须先写下限"), where)
    return Limit(key, operands, kind), any(isinstance(typed, Setting) for typed in given)


def _operands(node: Map, key: str, scope: Scope) -> list[Any]:
    typed = scope.value(node[key], node.at(key))
    takes = COMPARISONS[key].takes
    if takes == "one":
        return [typed]
    if not isinstance(typed, list | tuple) or not typed or (takes == "range" and len(typed) != 2):
        form = "[low, high]" if takes == "range" else "[a, b, ...]"
        raise InputError(
            Text("'{key}' takes {form}", "“{key}”的格式为 {form}").format(key=key, form=form), node.at(key)
        )
    scope.count(node.where, len(typed) // 10)
    return list(typed)


def _operand(typed: Any, kind: ValueType, where: Where) -> Value:
    try:
        return typed if isinstance(typed, StandIn) else kind.parse(str(single(typed, where)))
    except InputError as error:
        raise error.at(where) from None

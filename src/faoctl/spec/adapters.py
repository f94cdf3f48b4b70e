"""Adapter files to the dictionary of points, commands and parameters that scenarios may name."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from faoctl.errors import InputError, Problems, Where, known_name
from faoctl.spec.document import Map
from faoctl.spec.model import Command, Param, Point, Signal, discipline_id
from faoctl.spec.values import Limit, ValueType
from faoctl.text import EMPTY, Text
from faoctl.units import parse_unit

_Enums = Mapping[str, Mapping[str, Text]]


@dataclass(frozen=True)
class Adapters:
    """All points, commands and parameters, by name."""

    points: Mapping[str, Point]
    commands: Mapping[str, Command]
    params: Mapping[str, Param]

    def point(self, name: str, where: Where) -> Point:
        if name in self.commands:
            raise InputError(Text("'{n}' is a command, not a point", "“{n}”是命令，不是测点").format(n=name), where)
        return self.points[known_name(name, self.points, Text("point", "测点"), where)]

    def command(self, name: str, where: Where) -> Command:
        if name in self.points:
            raise InputError(Text("'{n}' is a point, not a command", "“{n}”是测点，不是命令").format(n=name), where)
        return self.commands[known_name(name, self.commands, Text("command", "命令"), where)]

    def signal(self, name: str, where: Where) -> Point | Command:
        """The point or command of that name."""
        found = self.points.get(name) or self.commands.get(name)
        if found is None:
            known = [*self.points, *self.commands]
            return self.signal(known_name(name, known, Text("point or command", "测点或命令"), where), where)
        return found


def build_adapters(layers: Sequence[Sequence[Map]]) -> Adapters:
    """From the adapter files of each layer. A later layer replaces an entry; within one, a repeat is an error."""
    problems = Problems()
    documents = [document for layer in layers for document in layer]
    enums: dict[str, dict[str, Text]] = {}
    for document in documents:
        for name, values in document.get("enums", {}).items():
            enums.setdefault(name, {}).update(_labels(values))
    disciplines = {d["adapter"]: d["discipline"] for d in reversed(documents) if "discipline" in d}

    points: dict[str, Point] = {}
    commands: dict[str, Command] = {}
    params: dict[str, Param] = {}
    command_nodes: dict[str, Map] = {}
    for layer in layers:
        seen: dict[str, Where] = {}
        for document in layer:
            discipline = document.get("discipline") or disciplines.get(document["adapter"], "")
            for name, node, where in _entries(document, "points", seen, problems):
                with problems.collect(where):
                    kind = _type(node, enums)
                    points[name] = Point(
                        *_signal(name, node, where, discipline, enums),
                        kind,
                        _levels(node, kind),
                        _text_false(node, kind),
                    )
            for name, node, where in _entries(document, "commands", seen, problems):
                with problems.collect(where):
                    signal = _signal(name, node, where, discipline, enums)
                    commands[name], command_nodes[name] = Command(*signal, hazard=node.get("hazard", False)), node
            for param in read_params(document):
                _once(param.name, param.where, seen, problems)
                params[param.name] = param
    adapters = Adapters(points, commands, params)
    for name in points.keys() & commands.keys():
        problems.add(
            Text("'{n}' is both a point and a command", "“{n}”既是测点又是命令").format(n=name), points[name].where
        )
    problems.raise_any()
    for name, node in command_nodes.items():
        with problems.collect(node.where):
            commands[name] = _linked(commands[name], node, adapters)
    for name, command in commands.items():
        if command.undo and commands[command.undo].undo not in ("", name):
            message = Text(
                "'{undo}' cannot be an undo: it needs '{more}' in turn, which would never be sent",
                "“{undo}”不能作为恢复命令：它本身还需要“{more}”来恢复，而后者不会被发送",
            )
            more = commands[command.undo].undo
            problems.add(message.format(undo=command.undo, more=more), command_nodes[name].at("undo"))
    problems.raise_any()
    return adapters


def read_params(document: Map) -> list[Param]:
    declared = document.get("params", {})
    return [
        Param(
            name,
            param_value(node["default"]),
            Text.of(node.get("text", name)),
            node.get("source", ""),
            declared.at(name),
        )
        for name, node in declared.items()
    ]


def param_value(node: str | Iterable[str]) -> str | tuple[str, ...]:
    return node if isinstance(node, str) else tuple(node)


def _entries(document: Map, key: str, seen: dict[str, Where], problems: Problems) -> Iterator[tuple[str, Map, Where]]:
    entries = document.get(key, {})
    for short, node in entries.items():
        name = f"{document['adapter']}.{short}"
        _once(name, entries.at(short), seen, problems)
        yield name, node, entries.at(short)


def _once(name: str, where: Where, seen: dict[str, Where], problems: Problems) -> None:
    if seen.setdefault(name, where) != where:
        message = Text("'{name}' is defined twice; it is first at {first}", "“{name}”重复定义；首次出现在 {first}")
        problems.add(message.format(name=name, first=seen[name]), where)


def _signal(
    name: str, node: Map, where: Where, discipline: str, enums: _Enums
) -> tuple[str, Text, str, tuple[str, ...], dict[str, ValueType], Where]:
    of = node.get("of", ())
    kinds = (of,) if isinstance(of, str) else tuple(of)
    args = {arg: _type(spec, enums) for arg, spec in node.get("args", {}).items()}
    if len({*kinds, *args}) < len(kinds) + len(args):
        raise InputError(Text("a name stands twice in 'of' and 'args'", "“of”与“args”中有重复的名称"), where)
    return name, Text.of(node["text"]), discipline_id(node.get("discipline", discipline)), kinds, args, where


def _labels(values: Any) -> dict[str, Text]:
    return {value: Text.of(values[value] if isinstance(values, dict) else value) for value in values}


def _type(node: Map, enums: _Enums) -> ValueType:
    kind = node["type"]
    if "unit" in node and kind not in ("number", "integer"):
        raise InputError(Text("only a number has a unit", "只有数字才有单位"), node.at("unit"))
    if ("values" in node) != (kind == "enum"):
        raise InputError(Text("'values' and 'type: enum' go together", "“values”须与“type: enum”同时使用"), node.where)
    if "labels" in node:
        if kind != "text":
            raise InputError(Text("only a text has 'labels'", "只有文本才有“labels”"), node.at("labels"))
        return ValueType(kind, values=enums[known_name(node["labels"], enums, Text("enum", "枚举"), node.at("labels"))])
    if kind == "enum":
        values = node["values"]
        if isinstance(values, str):
            return ValueType(kind, values=enums[known_name(values, enums, Text("enum", "枚举"), node.at("values"))])
        return ValueType(kind, values=_labels(values))
    try:
        return ValueType(kind, parse_unit(node["unit"]) if "unit" in node else "")
    except InputError as error:
        raise error.at(node.at("unit")) from None


def _text_false(node: Map, kind: ValueType) -> Text:
    if "text_false" not in node:
        return EMPTY
    if kind.kind != "bool":
        message = Text("only a point of 'type: bool' has a 'text_false'", "只有“type: bool”的测点才有“text_false”")
        raise InputError(message, node.at("text_false"))
    return Text.of(node["text_false"])


def _levels(node: Map, kind: ValueType) -> tuple[str, ...]:
    if "levels" not in node:
        return ()
    levels, where = node["levels"], node.at("levels")
    # Not a bool: a source's 0 or 1 would pass for its meaning, whatever the polarity.
    if kind.kind != "enum" or levels.keys() != {"0", "1"} or levels["0"] == levels["1"]:
        message = Text(
            "'levels' gives two values of an enum: {0: A, 1: B}", "“levels”须给出枚举的两个取值：{0: 甲, 1: 乙}"
        )
        raise InputError(message, where)
    return tuple(known_name(levels[level], kind.values, Text("value", "取值"), where) for level in "01")


def _linked(command: Command, node: Map, adapters: Adapters) -> Command:
    """The command with its undo and readback, which may be defined after it or in another file."""

    def full(name: str) -> str:
        return name if "." in name else f"{command.name.partition('.')[0]}.{name}"

    if "undo" in node:
        undo = adapters.command(full(node["undo"]), node.at("undo"))
        if undo.name == command.name:
            raise InputError(Text("a command cannot be its own undo", "命令不能以自身作为恢复命令"), node.at("undo"))
        _can_follow(undo, command, node.at("undo"))
        command = replace(command, undo=undo.name)
    if "readback" in node:
        point = adapters.point(full(node["readback"]["point"]), node.at("readback"))
        _can_follow(point, command, node.at("readback"))
        command = replace(
            command, readback=(point, Limit("is", (point.type.parse(node["readback"]["is"]),), point.type))
        )
    return command


def _can_follow(follower: Signal, command: Command, where: Where) -> None:
    missing = [kind for kind in follower.of if kind not in command.of]
    missing += [
        arg for arg in follower.args if arg not in command.args or command.args[arg].kind != follower.args[arg].kind
    ]
    if missing:
        message = Text(
            "{follower} needs '{missing}', which {command} lacks", "{follower} 需要“{missing}”，而 {command} 没有"
        )
        raise InputError(message.format(follower=follower.name, missing=missing[0], command=command.name), where)

"""Unrolls `for_each` and `use` in a list of steps or checks."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any

from faoctl.errors import InputError, Problems, Where, known_name
from faoctl.spec.document import Map
from faoctl.spec.scope import Scope
from faoctl.text import Text, narrow

MAX_ITEMS = 20_000
MAX_FRAGMENT_DEPTH = 16
_MAX_PROBLEMS = 50  # of one scenario; each suggestion of a name costs a search

FindFragment = Callable[[str, Where], Map]


class TooMuch(Exception):
    """Not an InputError, so that it passes the collectors of errors and ends the expansion at once."""

    def __init__(self, error: InputError) -> None:
        self.error = error


class Expander:
    """Unrolls the lists of one scenario, and keeps it within the limit of size."""

    def __init__(self, find_fragment: FindFragment, problems: Problems) -> None:
        self._find_fragment = find_fragment
        self._problems = problems
        self._items = 0

    def count(self, where: Where, items: int = 1) -> None:
        self._items += items
        if self._items > MAX_ITEMS:
            message = Text(
                "the scenario expands to more than {n:,} steps and checks, long texts and lists counting as several",
                "场景展开后超过 {n:,} 个步骤和检查项（长文本和长列表按多个计）",
            )
            raise TooMuch(InputError(message.format(n=MAX_ITEMS), where))
        if len(self._problems.found) >= _MAX_PROBLEMS:
            raise TooMuch(InputError(self._problems.found))

    def expand(self, nodes: Iterable[Map], key: str, scope: Scope) -> Iterator[tuple[Map, Scope]]:
        """The plain entries of a list, each with the scope that it is read in. `key` is `steps` or `expect`."""
        for node in nodes:
            self.count(node.where)
            if "for_each" not in node and "use" not in node:
                yield node, scope
                continue
            bodies: Iterable[tuple[Any, Scope]] = []
            with self._problems.collect(node.where):
                bodies = self._loop(node, key, scope) if "for_each" in node else [self._use(node, key, scope)]
            for body, inner in bodies:
                block = scope.block or (object() if node.get("independent") else None)
                yield from self.expand(body, key, inner if block is inner.block else replace(inner, block=block))

    def _loop(self, node: Map, key: str, scope: Scope) -> Iterable[tuple[Any, Scope]]:
        entries = self._data(node["for_each"], node.at("for_each"), scope)
        if not isinstance(entries, list | tuple) or not entries:
            raise InputError(
                Text("'for_each' takes a list that is not empty", "“for_each”须为非空列表"), node.at("for_each")
            )
        return ((node[key], replace(scope, local={**scope.local, node.get("as", "item"): e})) for e in entries)

    def _use(self, node: Map, key: str, scope: Scope) -> tuple[Any, Scope]:
        where = node.at("use")
        fragment = self._find_fragment(scope.word(node, "use"), where)
        path = _descend(scope.fragments, fragment["fragment"], where)
        if key not in fragment:
            message = Text("the fragment '{name}' has no '{key}' to stand here", "片段“{name}”没有可用于此处的“{key}”")
            raise InputError(message.format(name=path[-1], key=key), where)
        defaults = fragment.get("defaults", {})
        names = [*fragment.get("args", ()), *defaults]
        local = {
            name: self._data(value, fragment.at("defaults"), Scope(scope.names, scope.count))
            for name, value in defaults.items()
        }
        for name, value in node.get("with", {}).items():
            argument = known_name(name, names, Text("argument", "参数"), node["with"].at(name))
            local[argument] = self._data(value, node["with"].at(name), scope)
        for name in names:
            if name not in local:
                message = Text(
                    "the fragment '{fragment}' needs '{name}' under 'with'",
                    "片段“{fragment}”需要在“with”中给出“{name}”",
                )
                raise InputError(message.format(fragment=path[-1], name=name), where)
        prefix = f"{scope.prefix}{scope.word(node, 'prefix')}-" if "prefix" in node else scope.prefix
        offset = row_number(node, "first_row", scope) - 1 if "first_row" in node else scope.row_offset
        return fragment[key], Scope(scope.names, scope.count, local, prefix, offset, path)

    def _data(self, node: Any, where: Where, scope: Scope) -> Any:
        self.count(where, _size(node) // 20)  # filling data in costs far less than a check, but it is not free
        return scope.value(node, where)


def row_number(node: Map, key: str, scope: Scope) -> int:
    typed = narrow(scope.word(node, key))
    if not (typed.isascii() and typed.isdigit() and len(typed) < 9 and int(typed) > 0):
        message = Text(
            "'{key}' must be a whole number from 1, not '{typed}'", "“{key}”应为从 1 起的整数，而不是“{typed}”"
        )
        raise InputError(message.format(key=key, typed=typed), node.at(key))
    return int(typed) + scope.row_offset


def check_for_cycles(fragment: Map, find_fragment: FindFragment) -> None:
    """Refuse a fragment that includes itself, even while no scenario uses it."""
    cleared: set[str] = set()

    def walk(current: Map, path: tuple[str, ...]) -> None:
        for use in _uses(current):
            inner = find_fragment(use["use"], use.at("use"))
            deeper = _descend(path, inner["fragment"], use.at("use"))
            if deeper[-1] not in cleared:
                walk(inner, deeper)
        cleared.add(path[-1])

    walk(fragment, (fragment["fragment"],))


def _uses(node: Map) -> Iterator[Map]:
    if "use" in node and "$" not in node["use"]:
        yield node
    for child in (*node.get("steps", ()), *node.get("expect", ())):
        yield from _uses(child)


def _descend(path: tuple[str, ...], name: str, where: Where) -> tuple[str, ...]:
    if name in path:
        message = Text("the fragment '{name}' includes itself: {path}", "片段“{name}”包含了自身：{path}")
        raise InputError(message.format(name=name, path=" > ".join((*path, name))), where)
    if len(path) >= MAX_FRAGMENT_DEPTH:
        message = Text("fragments are nested more than {n} deep", "片段嵌套超过 {n} 层")
        raise InputError(message.format(n=MAX_FRAGMENT_DEPTH), where)
    return (*path, name)


def _size(node: Any) -> int:
    children = node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()
    return 1 + sum(map(_size, children))

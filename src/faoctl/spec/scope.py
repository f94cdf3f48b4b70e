"""`$name` in a scenario: loop entries, fragment arguments, subjects and parameters. Looked up, never evaluated."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from faoctl.errors import InputError, Where, known_name
from faoctl.spec.document import Map
from faoctl.spec.target import Subject
from faoctl.text import Text

MAX_TEXT = 20_000
_CHARACTERS_PER_ITEM = 200  # how text counts towards the size of a scenario

_PATH = r"[A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z_][A-Za-z0-9_]*)*"
_VARIABLE = re.compile(rf"\$(?:\$|\{{({_PATH})\}}|({_PATH}))")


class StandIn(str):
    """Takes the place of a subject's id or attribute until there is a case; it passes for a value of any type."""


class Setting(str):
    """The value of a parameter, which a site can change."""


def stand_in(role: str, kind: str) -> Subject:
    return Subject(kind, StandIn(f"<{role}>"))


def literal(text: str) -> str:
    """The text, written so that a scenario reads it back unchanged."""
    return text.replace("$", "$$")


@dataclass(frozen=True, slots=True)
class Scope:
    """The names that `$name` can mean at one place in a scenario."""

    names: Mapping[str, Any]  # parameters, then subjects over them
    count: Callable[[Where, int], None]  # told of what is large, to bound a scenario's size
    local: Mapping[str, Any] = field(default_factory=dict)
    prefix: str = ""  # of the check ids of a fragment
    row_offset: int = 0
    fragments: tuple[str, ...] = ()  # those being expanded, outermost first
    block: object = None  # the same object for all steps of one independent block

    def value(self, node: Any, where: Where) -> Any:
        """The node with every `$name` in it filled in."""
        if isinstance(node, str):
            value = self._string(node, where) if "$" in node else node
            if isinstance(value, str) and len(value) > _CHARACTERS_PER_ITEM:
                self.count(where, len(value) // _CHARACTERS_PER_ITEM)
            return value
        if isinstance(node, dict):
            if node and node.keys() <= {"en", "zh"}:
                return self.text(node, where)
            return {key: self.value(child, where) for key, child in node.items()}
        return [self.value(child, where) for child in node] if isinstance(node, list) else node

    def word(self, node: Map, key: str) -> str:
        """The single value under `key`."""
        typed = node[key]
        if isinstance(typed, str) and "$" not in typed and len(typed) <= _CHARACTERS_PER_ITEM:
            return typed
        where = node.at(key)
        return single(self.value(typed, where), where)

    def text(self, node: Any, where: Where) -> Text:
        if isinstance(node, dict) and not all(isinstance(part, str) for part in node.values()):
            raise InputError(Text("'en' and 'zh' each take one text", "“en”和“zh”各取一段文本"), where)
        text = Text.of(node)
        if "$" not in text.en and "$" not in text.zh:
            self.count(where, max(map(len, text)) // _CHARACTERS_PER_ITEM)
            return text
        if text.en == text.zh:
            return self._filled(text.en, where)
        return Text(self._filled(text.en, where).en, self._filled(text.zh, where).zh)

    def _string(self, typed: str, where: Where) -> Any:
        whole = _VARIABLE.fullmatch(typed)
        if whole and typed != "$$":
            return self._lookup(whole[1] or whole[2], where)
        text = self._filled(typed, where)
        if text.en != text.zh:
            return text
        paths = (match[1] or match[2] for match in _VARIABLE.finditer(typed) if match[0] != "$$")
        return StandIn(text.en) if any(isinstance(self._lookup(p, where), StandIn) for p in paths) else text.en

    def _filled(self, typed: str, where: Where) -> Text:
        en: list[str] = []
        zh: list[str] = []
        end = length = 0
        for match in _VARIABLE.finditer(typed):
            value = "$" if match[0] == "$$" else self._lookup(match[1] or match[2], where)
            if type(value) in (list, tuple) and all(isinstance(part, str) for part in value):
                value = "–".join(value) if len(value) == 2 else ", ".join(value)  # two values are mostly a range
            text = value if isinstance(value, Text) else (single(value, where),) * 2
            en += (typed[end : match.start()], text[0])
            zh += (en[-2], text[1])
            end, length = match.end(), length + max(map(len, text))
            if length > MAX_TEXT:
                raise InputError(
                    Text("a text grows past {n:,} characters", "文本超过 {n:,} 个字符").format(n=MAX_TEXT), where
                )
        self.count(where, (length + len(typed)) // _CHARACTERS_PER_ITEM + len(en) // 40)
        return Text("".join(en) + typed[end:], "".join(zh) + typed[end:])

    def _lookup(self, path: str, where: Where) -> Any:
        name, *fields = path.split(".")
        if name not in self.local and name not in self.names:
            what = Text("variable (write $$ for a dollar sign)", "变量（美元符号请写作 $$）")
            name = known_name(name, [*self.local, *self.names], what, where)
        value = self.local[name] if name in self.local else self.names[name]
        for key in fields:
            if isinstance(value, Subject) and isinstance(value.id, StandIn):
                return StandIn(f"<{path}>")
            if isinstance(value, Subject):
                known, what = (
                    {"id": value.id, **value.attributes},
                    Text(f"attribute of {value.kind} {value.id}:", f"{value.kind} {value.id} 的属性"),
                )
            else:
                known, what = value if isinstance(value, dict) else {}, Text(f"key of ${name}:", f" ${name} 的键")
            value = known[known_name(key, known, what, where)]
        return value.id if isinstance(value, Subject) else value


def single(value: Any, where: Where) -> str:
    if not isinstance(value, str):
        raise InputError(Text("a single value is needed here", "此处需要单个值"), where)
    return value

"""YAML text to a tree that knows its lines and has guessed no types.

PyYAML's own loaders read `0101` as 65 and `NO` as false, and let a repeated key win in silence. Here every scalar stays
text until a schema asks for more. The tree is built from parser events, so depth and aliases are bounded as they come.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import yaml

from faoctl.errors import InputError, Where
from faoctl.files import MEGABYTE, read_text
from faoctl.text import EMPTY, Text

MAX_BYTES = 4 * MEGABYTE
MAX_DEPTH = 40
MAX_VALUES = 300_000

_Parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("", "~", "null", "Null", "NULL")
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq"))}


class Map(dict[str, Any]):
    """A YAML mapping that knows the line of each key."""

    __slots__ = ("lines", "where")

    def __init__(self, where: Where) -> None:
        self.where = where
        self.lines: dict[str, int] = {}

    def at(self, key: str) -> Where:
        return Where(self.where.file, self.lines.get(key, self.where.line))

    def put(self, key: str, value: Any, line: int) -> None:
        if key in self:
            message = Text("the key '{key}' is repeated; it is first on line {n}", "键“{key}”重复；首次出现在第 {n} 行")
            raise InputError(message.format(key=key, n=self.lines[key]), Where(self.where.file, line))
        self[key] = value
        self.lines[key] = line


class Seq(list[Any]):
    """A YAML list that knows the line of each entry."""

    __slots__ = ("lines", "where")

    def __init__(self, where: Where) -> None:
        self.where = where
        self.lines: list[int] = []

    def at(self, index: int) -> Where:
        return Where(self.where.file, self.lines[index])

    def placed(self) -> Iterator[tuple[Any, Where]]:
        return ((item, self.at(index)) for index, item in enumerate(self))


def read_yaml(path: Path) -> Any:
    return parse_yaml(read_text(path, MAX_BYTES), str(path))


def parse_yaml(source: str, file: str) -> Any:
    """The one document in `source`, as Map, Seq, str and None."""
    try:
        return _Builder(source, file).document()
    except yaml.MarkedYAMLError as error:
        marks = [mark.line + 1 for mark in (error.problem_mark, error.context_mark) if mark]
        lines = source.split("\n")
        line = min(marks[0] if marks else 1, len(source.rstrip("\n").split("\n")))
        why = f"{error.problem} ({error.context}, line {marks[-1]})" if error.context and marks else error.problem
        nearby = "\n".join(lines[max(min(marks, default=1) - 2, 0) : line])
        message = Text("not valid YAML: {why}{hint}", "YAML 格式错误：{why}{hint}")
        raise InputError(message.format(why=why, hint=typing_hint(nearby)), Where(file, line)) from None
    except (yaml.YAMLError, UnicodeError):
        found = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]", source)
        line = source.count("\n", 0, found.start() if found else 0) + 1
        message = Text("not valid YAML: it holds a control character", "YAML 格式错误：含有控制字符")
        raise InputError(message, Where(file, line)) from None


_SLIPS = (
    (r"(?m)^[ -]*\t", Text("; indent with spaces, not tabs", "；请用空格缩进，不要用制表符")),
    (r"(?m)^[ -]*[\u3000\xa0]", Text("; indent with plain spaces, not full-width ones", "；请用半角空格缩进")),
    (r":[\u3000\xa0]", Text("; write a plain space after ':', not a no-break or wide one", "；“:”后请用半角空格")),
    (r"[A-Za-z_]：", Text("; write ': ' after a key, not the full-width '：'", "；键后请用半角“: ”，不要用全角“：”")),
    (
        r"，\s*[a-z_]+\s*[:：]",
        Text("; separate entries with ',', not the full-width '，'", "；各项之间请用半角“,”分隔"),
    ),
)


def typing_hint(typed: str) -> Text:
    """Names the slip of an input method that would explain a puzzling error."""
    return next((hint for pattern, hint in _SLIPS if re.search(pattern, typed[:2000])), EMPTY)


class _Builder:
    def __init__(self, source: str, file: str) -> None:
        self._next: Callable[[], Any] = _Parser(source).get_event
        self._file = file
        self._anchors: dict[str, tuple[Any, int, int]] = {}  # node, its size and its height
        self._size = 0
        self._deepest = 0

    def document(self) -> Any:
        root = None
        while not isinstance(event := self._next(), yaml.StreamEndEvent):
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, 0)
                if root is not None and node is not None:
                    raise self._error(
                        Text("a file holds one YAML document only", "一个文件只能有一个 YAML 文档"), event
                    )
                root = node if root is None else root
        return root

    def _node(self, event: Any, depth: int) -> Any:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self._alias(event, depth)
        if event.tag not in _PLAIN_TAGS:
            raise self._error(
                Text("YAML tags such as '!name' are not supported", "不支持“!name”这样的 YAML 标签"), event
            )
        size, deepest = self._size, self._deepest
        self._deepest = depth
        node: Any
        if kind is yaml.ScalarEvent:
            node = event.value
            self._grow(1 + len(node) // 64, depth, event)
            if node in _NULLS and not event.style and not event.tag:
                node = None
        else:
            self._grow(1, depth, event)
            node = self._mapping(event, depth + 1) if kind is yaml.MappingStartEvent else self._list(event, depth + 1)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._size - size, self._deepest - depth)
        if deepest > self._deepest:
            self._deepest = deepest
        return node

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self._anchors:
            message = Text("the alias *{name} has no finished anchor above it", "别名 *{name} 之前没有完整的锚点")
            raise self._error(message.format(name=event.anchor), event)
        node, size, height = self._anchors[event.anchor]
        self._grow(size, depth + height, event)
        self._deepest = max(self._deepest, depth + height)
        return node

    def _list(self, start: Any, depth: int) -> Seq:
        node = Seq(Where(self._file, start.start_mark.line + 1))
        event: Any
        while type(event := self._next()) is not yaml.SequenceEndEvent:
            node.append(self._node(event, depth))
            node.lines.append(event.start_mark.line + 1)
        return node

    def _mapping(self, start: Any, depth: int) -> Map:
        node = Map(Where(self._file, start.start_mark.line + 1))
        event: Any
        while type(event := self._next()) is not yaml.MappingEndEvent:
            line = event.start_mark.line + 1
            if not isinstance(event, yaml.ScalarEvent):
                message = Text(
                    "a key must be plain text; quote a value that starts with '{'",
                    "键必须是纯文本；以“{”开头的值请加引号",
                )
                raise self._error(message, event)
            node.put(event.value, self._node(self._next(), depth), line)
        if "<<" in node:
            self._merge(node)
        return node

    def _merge(self, node: Map) -> None:
        merged, where = node.pop("<<"), node.at("<<")
        for other in merged if isinstance(merged, Seq) else [merged]:
            if not isinstance(other, Map):
                raise InputError(Text("'<<' takes a mapping", "“<<”的值必须是映射"), where)
            for key in other:
                if key not in node:
                    node.put(key, other[key], other.lines[key])

    def _grow(self, values: int, depth: int, event: Any) -> None:
        self._size += values
        if depth > MAX_DEPTH:
            raise self._error(Text("nested more than {n} levels deep", "嵌套超过 {n} 层").format(n=MAX_DEPTH), event)
        if self._size > MAX_VALUES:
            message = Text(
                "more than {n:,} values, counting every use of an alias", "值的个数超过 {n:,}（别名按展开计）"
            )
            raise self._error(message.format(n=MAX_VALUES), event)

    def _error(self, message: Text, event: Any) -> InputError:
        return InputError(message, Where(self._file, event.start_mark.line + 1))

"""Finds a value in a reply: by JSON Pointer, or by regular expression."""

from __future__ import annotations

import json
import re
from functools import cached_property
from typing import Any, NamedTuple

from faoctl.drivers.base import Untyped, garbled, key
from faoctl.drivers.fields import Fields
from faoctl.engine.protocols import LinkError
from faoctl.errors import InputError
from faoctl.files import decode
from faoctl.spec.document import Map
from faoctl.text import Text

PICKING = {
    "pick": key("A JSON Pointer, such as /doors/0/open; by default the whole reply.", "string"),
    "match": key("For a reply that is text: a regular expression whose one group is the value.", "string"),
}


class Reply:
    def __init__(self, body: bytes) -> None:
        self._body = body

    @cached_property
    def text(self) -> str:
        try:
            return decode(self._body, "")
        except InputError:
            raise garbled(Text("not text", "不是文本")) from None

    @cached_property
    def json(self) -> Any:
        """The document, or the LinkError that says why there is none."""
        try:
            return json.loads(self.text)
        except (ValueError, RecursionError):
            return garbled(Text("not JSON", "不是 JSON"))


class Picker(NamedTuple):
    pointer: str
    pattern: re.Pattern[str] | None

    @classmethod
    def read(cls, node: Map, fields: Fields) -> Picker:
        if "match" not in node:
            pointer = fields.fill(node.get("pick", ""), lambda part: part.replace("~", "~0").replace("/", "~1"))
            if not re.fullmatch(r"(/([^~/]|~[01])*)*", pointer):
                message = Text("'pick' is a JSON Pointer, such as /speed", "“pick”应为 JSON Pointer，例如 /speed")
                raise InputError(message, node.at("pick"))
            return cls(pointer, None)
        if "pick" in node:
            raise InputError(Text("give 'pick' or 'match', not both", "“pick”与“match”只能二选一"), node.at("match"))
        try:
            pattern = re.compile(fields.fill(node["match"], re.escape), re.MULTILINE)
        except (re.error, OverflowError, RecursionError) as error:
            message = Text("'match' is not a regular expression: {why}", "“match”不是有效的正则表达式：{why}")
            raise InputError(message.format(why=error), node.at("match")) from None
        if pattern.groups != 1:
            message = Text("'match' needs one (group), around the value", "“match”须用一个 (分组) 括住取值")
            raise InputError(message, node.at("match"))
        return cls("", pattern)

    def value(self, reply: Reply) -> object:
        return self._matched(self.pattern, reply.text) if self.pattern else self._pointed_at(reply.json)

    def _pointed_at(self, value: Any) -> object:
        if isinstance(value, LinkError):
            raise value
        for escaped in self.pointer.split("/")[1:]:
            part = escaped.replace("~1", "/").replace("~0", "~")
            if isinstance(value, dict) and part in value:
                value = value[part]
            elif isinstance(value, list) and re.fullmatch("0|[1-9][0-9]{0,8}", part) and int(part) < len(value):
                value = value[int(part)]
            else:
                raise LinkError(Text("the reply has nothing at {at}", "应答中没有 {at}").format(at=self.pointer))
        return value

    @staticmethod
    def _matched(pattern: re.Pattern[str], text: str) -> Untyped:
        found = {value.strip() for value in pattern.findall(text)}
        if len(found) == 1:
            return Untyped(found.pop())
        if found:
            message = Text("the reply matches '{p}' with different values", "应答中有多处匹配“{p}”且取值不同")
            raise LinkError(message.format(p=pattern.pattern))
        raise garbled(Text("nothing matches '{p}'", "没有内容匹配“{p}”").format(p=pattern.pattern))

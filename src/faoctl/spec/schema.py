"""Gives a YAML tree its types from a JSON Schema, and checks it.

A scalar stays text wherever the schema allows a string. The keywords that steer this conversion are checked on the way,
with a line and a suggestion; any other keyword is handed to jsonschema, so a driver's fragment may use them all.
"""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from faoctl.errors import InputError, Problems, Where, known_name
from faoctl.spec.document import Map, Seq, read_yaml, typing_hint
from faoctl.spec.values import parse_bool
from faoctl.text import EMPTY, Text, did_you_mean, find_name, narrow

Schema = Mapping[str, Any]

SCHEMA_FOLDER = Path(__file__).parent / "schemas"
MAX_PROBLEMS = 100

_OURS = frozenset(
    {"type", "properties", "additionalProperties", "propertyNames", "required", "items", "minItems", "minProperties"}
    | {"enum", "pattern", "anyOf", "$ref", "$defs", "$schema", "title", "description", "default", "examples"}
)
_UNRESTRICTED = frozenset({"type", "title", "description", "default", "examples"})
_SHAPES = {
    "object": Text("a mapping (key: value)", "映射（键: 值）"),
    "array": Text("a list", "列表"),
    "string": Text("a single value", "单个值"),
}


@cache
def load_schema(name: str) -> Schema:
    schema: Schema = json.loads((SCHEMA_FOLDER / f"{name}.json").read_text(encoding="utf-8"))
    return schema


def read_checked(path: Path, schema_name: str) -> Map:
    """A YAML file, converted and checked by one of the schemas in `schemas/`."""
    tree = read_yaml(path)
    where = tree.where if isinstance(tree, Map) else Where(str(path), 1)
    if tree is None:
        raise InputError(Text("the file is empty", "文件为空"), where)
    document: Map = convert(tree, load_schema(schema_name), where)
    return document


def convert(tree: Any, schema: Schema, where: Where) -> Any:
    """A typed copy of the tree. `where` is the place of the tree itself."""
    converter = _Converter(schema)
    value = converter.value(tree, schema, where.file, where.line, "")
    converter.problems.raise_any()
    return value


def _shape(node: Any) -> str:
    return "object" if isinstance(node, dict) else "array" if isinstance(node, list) else "string"


def _types(schema: Schema) -> list[str]:
    types = schema.get("type", [])
    return [types] if isinstance(types, str) else list(types)


def _shapes(schema: Schema) -> list[str]:
    return [name if name in _SHAPES else "string" for name in _types(schema)] or list(_SHAPES)


class _Converter:
    def __init__(self, root: Schema) -> None:
        self._defs = root.get("$defs", {})
        self._branches: dict[tuple[int, str], list[Schema]] = {}
        self._free: dict[int, bool] = {}
        self.problems = Problems()

    def value(self, node: Any, schema: Schema, file: str, line: int, key: str) -> Any:
        try:
            return self._value(node, schema, file, line, key)
        except InputError as error:
            self.problems.found += error.at(Where(file, line)).problems
            if len(self.problems.found) >= MAX_PROBLEMS:
                del self.problems.found[MAX_PROBLEMS:]
                raise InputError(self.problems.found) from None
            return None

    def _value(self, node: Any, schema: Schema, file: str, line: int, key: str) -> Any:
        if type(node) is str and self._is_free_text(schema):  # most of any file
            return node
        if node is None and "type" not in schema and "anyOf" not in schema and "$ref" not in schema:
            return None
        if node is None:
            node = self._empty(schema, Where(file, line), key)
        shape = _shape(node)
        branches = self._fitting(schema, shape)
        if not branches:
            raise InputError(self._wrong_shape(node, schema, key))
        before = len(self.problems.found)
        if shape == "string":
            schema = branches[0]
            value = _scalar(node, schema, key)
        elif shape == "object":
            schema = branches[0] if len(branches) == 1 else _by_first_required(node, branches)
            value = self._mapping(node, schema)
        else:
            schema = branches[0]
            value = self._list(node, schema, key)
        if not _OURS.issuperset(schema) and len(self.problems.found) == before:
            self._other_keywords(value, schema, Where(file, line), key)
        return value

    def _is_free_text(self, schema: Schema) -> bool:
        free = self._free.get(id(schema))
        if free is None:
            first = next(iter(self._fitting(schema, "string")), {})
            free = self._free[id(schema)] = "string" in first.get("type", ()) and first.keys() <= _UNRESTRICTED
        return free

    def _fitting(self, schema: Schema, shape: str) -> list[Schema]:
        """The schema's alternatives that take a node of this shape."""
        found = self._branches.get((id(schema), shape))
        if found is None:
            if "$ref" in schema:
                found = self._fitting(self._defs[schema["$ref"].rpartition("/")[2]], shape)
            elif "anyOf" in schema and "type" not in schema:
                found = [branch for option in schema["anyOf"] for branch in self._fitting(option, shape)]
            else:
                found = [schema] if shape in _shapes(schema) else []
            self._branches[id(schema), shape] = found
        return found

    def _empty(self, schema: Schema, where: Where, key: str) -> Any:
        """`links:` with nothing after it is an empty mapping; where a single value may stand, it is a slip."""
        if self._fitting(schema, "string"):
            raise InputError(Text("'{key}' has no value", "“{key}”没有值").format(key=key))
        return Map(where) if self._fitting(schema, "object") else Seq(where)

    def _wrong_shape(self, node: Any, schema: Schema, key: str) -> Text:
        wanted = Text.join(
            (text for shape, text in _SHAPES.items() if self._fitting(schema, shape)), Text(" or ", "或")
        )
        return Text("{what} must be {wanted}, not {found}{hint}", "{what}应为{wanted}，而不是{found}{hint}").format(
            what=Text(f"'{key}'", f"“{key}”") if key else Text("this", "此处"),
            wanted=wanted,
            found=_SHAPES[_shape(node)],
            hint=typing_hint(node) if isinstance(node, str) else EMPTY,
        )

    def _mapping(self, node: Map, schema: Schema) -> Map:
        properties, others = schema.get("properties", _ANYTHING), schema.get("additionalProperties", True)
        converted, file = Map(node.where), node.where.file
        misspelt = False
        for typed, child in node.items():
            key, line = typed, node.lines.get(typed, node.where.line)
            if key not in properties:
                key = find_name(typed, properties) or self._free_key(typed, schema, node.at(typed))
            if key not in properties and others is False:
                self.problems.add(_unknown_key(typed, child, properties), node.at(typed))
                misspelt = True
            elif key in properties or others is not True:
                converted.put(key, self.value(child, properties.get(key, others), file, line, key), line)
            else:
                converted.put(key, child, line)
        for key in () if misspelt else schema.get("required", ()):
            if key not in converted:
                hint = typing_hint("\n".join(value for value in node.values() if isinstance(value, str)))
                message = Text("the key '{key}' is missing{hint}", "缺少键“{key}”{hint}")
                self.problems.add(message.format(key=key, hint=hint), node.where)
        if len(node) < schema.get("minProperties", 0):
            raise InputError(Text("this must not be empty", "此处不能为空"))
        return converted

    def _free_key(self, typed: str, schema: Schema, where: Where) -> str:
        if "propertyNames" not in schema:
            return typed
        with self.problems.collect(where):
            return str(_scalar(narrow(typed), schema["propertyNames"], typed))
        return typed

    def _list(self, node: Seq, schema: Schema, key: str) -> Seq:
        if len(node) < schema.get("minItems", 0):
            message = Text("'{key}' needs at least {n} entry or entries", "“{key}”至少需要 {n} 项")
            raise InputError(message.format(key=key, n=schema["minItems"]))
        if "items" not in schema:
            return node
        converted = Seq(node.where)
        converted.lines = node.lines
        for child, line in zip(node, node.lines, strict=True):
            converted.append(self.value(child, schema["items"], node.where.file, line, key))
        return converted

    def _other_keywords(self, value: Any, schema: Schema, where: Where, key: str) -> None:
        from jsonschema import Draft202012Validator  # a tenth of a second, which most commands never need

        rest = {word: rule for word, rule in schema.items() if word not in _OURS} | {"$defs": self._defs}
        for error in Draft202012Validator(rest).iter_errors(value):
            inner = error.path[0] if error.path else None
            message = Text("'{key}' is not valid: {why}", "“{key}”无效：{why}")
            self.problems.add(message.format(key=inner or key, why=error.message), value.at(inner) if inner else where)


_ANYTHING: Schema = {}


def _by_first_required(node: Map, branches: list[Schema]) -> Schema:
    """Mappings of several forms are told apart by the first key that each requires; the last form is the usual one."""
    for branch in branches[:-1]:
        if branch.get("required", [None])[0] in node:
            return branch
    return branches[-1]


def _unknown_key(key: str, child: Any, known: Schema) -> Text:
    hint = typing_hint(key) or did_you_mean(key, known)
    if child is None and not typing_hint(key):
        hint = Text("; inside {...}, quote text that holds a comma", "；在 {...} 中，含逗号的文本要加引号")
    return Text("unknown key '{key}'{hint}", "未知的键“{key}”{hint}").format(key=key[:200], hint=hint)


def _scalar(typed: Any, schema: Schema, key: str) -> Any:
    if not isinstance(typed, str):  # converted before
        return typed
    types = schema.get("type", "string")
    value: Any = typed
    if "string" in types:
        if "enum" in schema:
            return known_name(typed, schema["enum"], Text(f"value of '{key}':", f"“{key}”取值"))
        if "pattern" in schema and not re.search(schema["pattern"], typed):
            message = Text("'{typed}' does not have the form {form}{hint}", "“{typed}”不符合格式 {form}{hint}")
            raise InputError(message.format(typed=typed[:200], form=schema["pattern"], hint=typing_hint(typed)))
        return typed
    value = parse_bool(typed) if _types(schema) == ["boolean"] else _number(typed, "number" in types, key)
    if value not in schema.get("enum", [value]):
        message = Text("'{key}' must be one of {values}", "“{key}”必须是 {values} 之一")
        raise InputError(message.format(key=key, values=", ".join(map(str, schema["enum"]))))
    return value


def _number(typed: str, fractions: bool, key: str) -> float:
    plain = narrow(typed)
    if re.fullmatch(r"[-+]?[0-9]{1,18}", plain):
        return int(plain)
    if re.fullmatch(r"0[xX][0-9a-fA-F]{1,16}", plain):
        return int(plain, 16)
    if fractions and re.fullmatch(r"[-+]?([0-9]{1,18}(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]{1,2})?", plain):
        return float(plain)
    wanted = Text("a number", "数字") if fractions else Text("a whole number", "整数")
    message = Text("'{key}' must be {wanted}, not '{typed}'", "“{key}”应为{wanted}，而不是“{typed}”")
    raise InputError(message.format(key=key, wanted=wanted, typed=typed[:200]))

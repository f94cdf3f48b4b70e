"""Typed values to JSON and back. The type hints are the schema, and pydantic applies them.

pydantic is imported on first use, so that commands which read no record do not wait for it.
"""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import cache
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from pydantic import GetCoreSchemaHandler, TypeAdapter
    from pydantic_core import CoreSchema

T = TypeVar("T")


@dataclass(frozen=True)
class WrittenAs:
    """For `Annotated`, or a class's `__get_pydantic_core_schema__`: the value has another type in JSON."""

    json_type: Any
    read: Callable[[Any], Any]
    write: Callable[[Any], Any]

    def __get_pydantic_core_schema__(self, _source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        from pydantic_core import core_schema

        schema = handler.generate_schema(self.json_type)
        writer = core_schema.plain_serializer_function_ser_schema(self.write, return_schema=schema)
        return core_schema.no_info_after_validator_function(self.read, schema, serialization=writer)


def loads(kind: type[T], text: str | bytes) -> T:
    """Raises ValueError unless the JSON is exactly of that type. Keys that the type does not have are ignored."""
    if isinstance(text, str) and "\\ud" in text:  # half a surrogate pair, which pydantic refuses, becomes "?"
        text = json.dumps(json.loads(text), ensure_ascii=False).encode("utf-8", "replace")
    value: T = _adapter(kind).validate_json(text, strict=True)  # type: ignore[arg-type]
    return value


def dumps(value: object, *, ascii_only: bool = False) -> str:
    """Dataclasses may stand anywhere in plain lists and dicts. A `Text` is written as such only inside one."""
    text = json.dumps(value, ensure_ascii=ascii_only, separators=(",", ":"), default=_plain, check_circular=False)
    # Half a surrogate pair, as a console in the wrong code page gives, becomes its JSON escape.
    return text.encode("utf-8", "backslashreplace").decode()


def fields_of(value: object, *, aliases: bool = True) -> dict[str, Any]:
    """A dataclass as the dict that `dumps` would write."""
    kind: Any = type(value)
    fields: dict[str, Any] = _adapter(kind).dump_python(value, by_alias=aliases, warnings=False)
    return fields


def _plain(value: object) -> object:
    if isinstance(value, date):
        return value.isoformat()
    return sorted(value) if isinstance(value, set | frozenset) else fields_of(value)


@cache
def _adapter(kind: Any) -> TypeAdapter[Any]:
    from pydantic import TypeAdapter

    return TypeAdapter(kind)

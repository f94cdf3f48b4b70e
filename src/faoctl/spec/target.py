"""The names under which the engine, the drivers and the simulator speak of subjects, points and commands."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from faoctl.codec import WrittenAs
from faoctl.errors import NOWHERE, Where

# A number is always in the unit that its adapter declares.
Value = bool | int | float | str


@dataclass(frozen=True, slots=True)
class Subject:
    """A train, a platform or anything else that a test is run on."""

    kind: str
    id: str
    attributes: Mapping[str, str] = field(default_factory=dict, compare=False)  # whatever else the site says of it
    where: Where = field(default=NOWHERE, compare=False)


@dataclass
class _StoredTarget:
    name: str
    subjects: dict[str, str]
    args: dict[str, Value]

    def read(self) -> Target:
        return Target(self.name, tuple(self.subjects.items()), tuple(self.args.items()))


class Target(NamedTuple):
    """A point or command on given subjects with given arguments: `vehicle.door_open[train=0X001, door=3]`."""

    name: str
    subjects: tuple[tuple[str, str], ...] = ()  # (kind, id), in the order of the adapter's `of`
    args: tuple[tuple[str, Value], ...] = ()  # (name, value), in the order of the adapter's `args`

    def __str__(self) -> str:
        inside = ", ".join(f"{name}={plain(value)}" for name, value in (*self.subjects, *self.args))
        return f"{self.name}[{inside}]" if inside else self.name

    def to_json(self) -> dict[str, Any]:
        return {"name": self.name, "subjects": dict(self.subjects), "args": dict(self.args)}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Target:
        return _StoredTarget(**data).read()

    @classmethod
    def __get_pydantic_core_schema__(cls, source: object, handler: Any) -> Any:
        written = WrittenAs(_StoredTarget, _StoredTarget.read, lambda target: _StoredTarget(**target.to_json()))
        return written.__get_pydantic_core_schema__(source, handler)


def plain(value: Value) -> str:
    """A value as it would be written in YAML."""
    if isinstance(value, bool):
        return "true" if value else "false"
    return f"{value:.10g}" if isinstance(value, float) else str(value)

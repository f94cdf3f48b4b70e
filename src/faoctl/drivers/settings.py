"""One entry under `links`, checked."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from faoctl.drivers.base import AnyDriver
from faoctl.drivers.registry import driver_named, link_schema
from faoctl.errors import InputError, Problems, Where
from faoctl.spec.document import Map
from faoctl.spec.schema import convert
from faoctl.text import Text, find_name
from faoctl.units import format_seconds, parse_seconds

_LONGEST = 3600.0


@dataclass(frozen=True, eq=False)
class LinkSettings:
    """One entry of `links` in site.yaml."""

    name: str
    driver: type[AnyDriver]
    node: Map
    commands: bool
    poll: float
    timeout: float
    max_gap: float | None
    heartbeat_within: float  # 0 without a heartbeat, or where the driver watches it


def seconds(node: Map, key: str, default: float) -> float:
    """The time under a key."""
    if key not in node:
        return default
    try:
        value = parse_seconds(node[key])
    except InputError as error:
        raise error.at(node.at(key)) from None
    if not 0 < value <= _LONGEST:
        message = Text("'{key}' must be above 0 and at most {most}", "“{key}”须大于 0 且不超过 {most}")
        raise InputError(message.format(key=key, most=format_seconds(_LONGEST)), node.at(key))
    return value


def text_under(node: Map, key: str) -> tuple[str, Where]:
    """The value of the key that says which schema the rest of an unconverted mapping has."""
    typed = find_name(key, node)
    if typed is None or not isinstance(node[typed], str):
        raise InputError(Text("the key '{key}' is missing", "缺少键“{key}”").format(key=key), node.where)
    return node[typed], node.at(typed)


def read_link(name: str, raw: Any) -> LinkSettings:
    typed, where = text_under(raw, "driver")
    try:
        driver = driver_named(typed)
    except InputError as error:
        raise error.at(where) from None
    node: Map = convert(raw, link_schema(driver), raw.where)
    problems, times = Problems(), {"poll": 0.2, "timeout": 2.0, "max_gap": 0.0}
    for key, default in times.items():
        with problems.collect():
            times[key] = seconds(node, key, default)
    if node.get("commands") and driver.command_schema is None:
        message = Text("the driver '{name}' only listens; it takes no commands", "驱动“{name}”只监听，不能发送命令")
        problems.add(message.format(name=typed), node.at("commands"))
    if not driver.virtual and 0 < times["max_gap"] <= times["poll"]:
        problems.add(Text("'max_gap' must be longer than 'poll'", "“max_gap”须大于“poll”"), node.at("max_gap"))
    problems.raise_any()
    within = seconds(node["heartbeat"], "within", 2.0) if "heartbeat" in node and not driver.virtual else 0.0
    commands = node.get("commands", False) or not driver.acts
    return LinkSettings(name, driver, node, commands, times["poll"], times["timeout"], times["max_gap"] or None, within)

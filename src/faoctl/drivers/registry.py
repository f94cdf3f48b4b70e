"""The installed drivers, and the schemas that their fragments make together with the keys that all links share."""

from __future__ import annotations

import copy
import logging
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from typing import Any

from faoctl.drivers.base import AnyDriver, LinkDriver, key, keys
from faoctl.drivers.logic import LOGIC
from faoctl.errors import InputError, known_name
from faoctl.spec.schema import Schema, load_schema
from faoctl.text import Text

MANUAL = "manual"  # in place of a binding: left to a person

VALUES: Schema = {"anyOf": [key("A value."), {"type": "array", "items": key("A value."), "minItems": 1}]}
STRIDE = key("Per field, the step from one to the next.", "object", additionalProperties={"type": "integer"})

POINT_TABLE = keys(
    "file",
    "link",
    file=key("An xlsx or csv file.", "string"),
    link=key("The link of its rows."),
    sheet=key("By default every visible sheet that has the columns."),
)

_LINK = keys(
    "driver",
    driver=key("The protocol.", "string"),
    poll=key("From one read to the next, such as 100 ms.", "string"),
    timeout=key("What one request may take in all.", "string"),
    max_gap=key("Between two readings, beyond which a point counts as unwatched.", "string"),
    commands=key("Without this the link is read-only.", "boolean"),
)
_BINDING = keys(
    "link",
    link=key("A name under links."),
    when=key("Only for these subjects, attributes or arguments.", "object", additionalProperties=VALUES),
)
_DECODING = keys(
    map=key("The point's value for each of the source's.", "object", additionalProperties=key("A value.")),
    logic=LOGIC,
    invert=key("True is false and false is true.", "boolean"),
    scale=key("The source's number is multiplied by this.", "number"),
    offset=key("And this is added.", "number"),
    unit=key("Of the scaled number, if it is not the adapter's.", "string"),
)


@cache
def _installed() -> dict[str, EntryPoint]:
    return {entry.name: entry for entry in entry_points(group="faoctl.drivers")}


def driver_named(typed: str) -> type[AnyDriver]:
    name = known_name(typed, _installed(), Text("driver", "驱动"))
    try:
        driver: type[AnyDriver] = _installed()[name].load()
        if not issubclass(driver, LinkDriver):
            raise TypeError("not a LinkDriver")
    except Exception as error:
        logging.getLogger(__name__).debug("a driver did not load", exc_info=True)
        message = Text("the driver '{name}' cannot be loaded: {why}", "无法加载驱动“{name}”：{why}")
        raise InputError(message.format(name=name, why=error)) from None
    return driver


def _merged(*parts: Schema, required: bool = True) -> Schema:
    properties = {name: schema for part in parts for name, schema in part["properties"].items()}
    return keys(*(name for part in parts if required for name in part.get("required", ())), **properties)


@cache
def link_schema(driver: type[AnyDriver]) -> Schema:
    within = keys(within=key("How long it may stand still; by default 2 s.", "string"))
    heartbeat = {} if driver.virtual else {"heartbeat": _merged(driver.point_schema, within)}
    return _merged(_LINK, driver.link_schema, keys(**heartbeat))


@cache
def point_schema(driver: type[AnyDriver]) -> Schema:
    quality = _merged(driver.point_schema, keys(good=VALUES), required=False)
    return _merged(_BINDING, driver.point_schema, _DECODING, keys(quality=quality))


@cache
def command_schema(driver: type[AnyDriver]) -> Schema:
    return _merged(_BINDING, driver.command_schema or keys())


@cache
def binding_schema(driver: type[AnyDriver]) -> Schema:
    """Of a binding that may be for points, for commands or, under a wildcard, for both."""
    return {**_merged(command_schema(driver), point_schema(driver), required=False), "required": ["link"]}


def site_schema() -> dict[str, Any]:
    """The schema of site.yaml with the keys of every installed driver, for editors."""
    drivers = {name: driver_named(name) for name in sorted(_installed())}
    schema = copy.deepcopy(dict(load_schema("site")))
    links = [
        _merged(link_schema(driver), keys(driver=key("The protocol.", "string", enum=[name])))
        for name, driver in drivers.items()
    ]
    manual = key("Left to a person.", "string", enum=[MANUAL])
    schema["$defs"]["binding"] = {"anyOf": [manual, *map(binding_schema, drivers.values())]}
    binding = {"$ref": "#/$defs/binding"}
    schema["properties"]["links"]["additionalProperties"] = {"anyOf": links}
    schema["properties"]["bind"]["additionalProperties"] = {"anyOf": [binding, {"type": "array", "items": binding}]}
    schema["properties"]["point_tables"]["items"] = POINT_TABLE
    return schema

"""The address of a command, as a debt remembers it: for any driver, and without a secret."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from faoctl.drivers.base import Location
from faoctl.drivers.bindings import Binding
from faoctl.drivers.fields import Fields
from faoctl.errors import InputError
from faoctl.results.debts import Address
from faoctl.spec.resources import PARTS
from faoctl.spec.schema import Schema
from faoctl.spec.site import Site
from faoctl.spec.target import Target, Value
from faoctl.text import narrow

# Of a driver that does not say where its commands go, only keys with these names are shown; any other may be a secret.
_SHOWN = re.compile(
    r"(\w+_)?(host|hostname|ip|port|url|uri|server|endpoint|broker|interface|address|device|unit|slave|station|node"
    r"|rack|slot|channel|path|topic|tag|register|coil|output)(_id|_name)?"
)
# These are no part of the address at all, so a new password does not make it another.
_SECRET = re.compile(r"passw|passphrase|pwd|secret|token|credential|api_?key", re.IGNORECASE)


class Located(NamedTuple):
    """A command's address, and what its driver made of the link and the binding."""

    address: Address
    parsed: tuple[object, object]


def locate(binding: Binding, site: Site, target: Target) -> Located | None:
    """None if the binding gives the target no address."""
    link, fields = binding.link, _NotingFields(site, target)
    try:
        route = binding.route(fields)
    except InputError:
        return None
    location = link.driver.debt_location(route.endpoint.peer, route.address) or _from_keys(binding, fields)
    driver = narrow(link.node["driver"]).casefold()
    identity = json.dumps([driver, *location], sort_keys=True, default=str)
    digest = hashlib.sha256(identity.encode("ascii")).hexdigest()[:16]
    address = Address(link.name, driver, location.peer, location.place, digest)
    return Located(address, (route.endpoint.peer, route.address))


def others_like(target: Target, site: Site) -> dict[str, list[Target]]:
    """By kind, the command on each other subject of that kind. A door or a cab goes with its train."""
    return {
        kind: [
            target._replace(subjects=tuple((k, other.id if k == kind else id_) for k, id_ in target.subjects))
            for other in site.subjects.get(kind, ())
            if other.id != own
        ]
        for kind, own in target.subjects
        if kind not in PARTS
    }


def with_sharing(own: Located, others: Mapping[str, list[Located]]) -> Address:
    def same(other: Located) -> bool:
        return other.address.digest == own.address.digest or other.parsed == own.parsed

    return replace(own.address, shared_by=tuple(kind for kind, each in others.items() if any(map(same, each))))


class _NotingFields(Fields):
    """Notes what a driver asks about the target by itself, outside any template."""

    def __init__(self, site: Site, target: Target) -> None:
        super().__init__(site, target)
        self.asked: dict[str, Value] = {}
        self._filling = False

    @property
    def target(self) -> Target:
        if not self._filling:
            self.asked["this"] = str(self._target)
        return super().target

    def value(self, field: str) -> Value:
        value = super().value(field)
        if not (self._filling or _SECRET.search(field)):
            self.asked[field] = value
        return value

    def fill(self, template: str, *quote: Any, **options: Any) -> str:
        self._filling = True
        try:
            return super().fill(template, *quote, **options)
        finally:
            self._filling = False


def _from_keys(binding: Binding, fields: _NotingFields) -> Location:
    """From site.yaml and not from the driver's own objects, which may hold a secret or differ in each process."""
    driver = binding.link.driver
    link = _own_keys(binding.link.node, driver.link_schema, fields)
    command = _own_keys(binding.node, driver.command_schema or {}, fields)
    return Location(_shown(link), _shown(command), [link, command, fields.asked])


def _own_keys(node: Mapping[str, Any], schema: Schema, fields: Fields) -> dict[str, Any]:
    own: dict[str, Any] = _filled({name: node[name] for name in schema.get("properties", ()) if name in node}, fields)
    return own


def _filled(node: Any, fields: Fields) -> Any:
    if isinstance(node, Mapping):
        return {name: _filled(value, fields) for name, value in node.items() if not _SECRET.search(name)}
    if isinstance(node, list | tuple):
        return [_filled(value, fields) for value in node]
    if isinstance(node, str):
        with suppress(InputError):  # braces that are no field
            return fields.fill(node)
    return node


def _shown(keys: Mapping[str, Any]) -> str:
    """Without the login or the parameters that a URL may hold."""
    plain = {
        name: str(value) for name, value in keys.items() if _SHOWN.fullmatch(name) and isinstance(value, str | int)
    }
    bare = {name: re.split(r"[?;#\s]", re.sub(r"(?s)^(\w+://)?.*@", r"\1", value))[0] for name, value in plain.items()}
    return " ".join(f"{name}={value}" for name, value in bare.items())

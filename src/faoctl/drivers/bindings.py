"""One binding of one point or command, and the route that it gives each of its targets."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from faoctl.drivers.decoding import Decoder, WireDecoder, code, read_decoder
from faoctl.drivers.fields import Fields
from faoctl.drivers.settings import LinkSettings
from faoctl.errors import InputError, Problems, known_name
from faoctl.spec.document import Map
from faoctl.spec.model import Point, Signal
from faoctl.spec.site import Site
from faoctl.spec.target import Subject, Target, Value
from faoctl.spec.values import ValueType
from faoctl.text import Text, identifier


class Endpoint(NamedTuple):
    """A link with its fields filled in. `http://{train.host}` is one link, and an endpoint for each train."""

    link: LinkSettings
    peer: Hashable
    heartbeat: Hashable | None


class Route(NamedTuple):
    """Where one point or command is, for given subjects."""

    endpoint: Endpoint
    address: Any  # for a command, what the driver sends
    decoder: Decoder | WireDecoder | None = None  # none for a command
    quality: Hashable | None = None
    good: frozenset[str] = frozenset()


@dataclass(frozen=True, eq=False)
class Binding:
    """One entry of `bind` in site.yaml."""

    signal: Signal
    link: LinkSettings
    node: Map
    when: Mapping[str, tuple[Value, ...]]  # by field
    decoder: Decoder | WireDecoder | None

    @classmethod
    def read(cls, signal: Signal, link: LinkSettings, node: Map, site: Site) -> Binding:
        decoder = read_decoder(signal, node) if isinstance(signal, Point) else None
        return cls(signal, link, node, _selector(signal, node.get("when", {}), site), decoder)

    def covers(self, target: Target, site: Site) -> bool:
        if not self.when:
            return True
        fields = Fields(site, target)
        try:
            return all(fields.value(field) in values for field, values in self.when.items())
        except InputError:  # a subject without the attribute
            return False

    def route(self, fields: Fields) -> Route:
        link, driver, node = self.link, self.link.driver, self.node
        try:
            peer = driver.parse_link(link.node, fields)
            beat = driver.parse_point(peer, link.node["heartbeat"], fields) if link.heartbeat_within else None
        except InputError as error:
            raise error.at(link.node.where) from None
        endpoint = Endpoint(link, peer, beat)
        if self.decoder is None:
            return Route(endpoint, driver.parse_command(peer, node, fields))
        address = driver.parse_point(peer, node, fields)
        if "quality" not in node:
            return Route(endpoint, address, self.decoder)
        quality = driver.parse_point(peer, self._quality(), fields)
        good = frozenset(map(code, _listed(node["quality"].get("good", "true"))))
        return Route(endpoint, address, self.decoder, quality, good)

    def check(self, site: Site) -> None:
        """Work out the route for every subject that it depends on, as a run would."""
        subjects = {kind: self.subjects(kind, site) for kind in self.signal.of}
        if not all(subjects.values()):
            return  # no case can use it
        first = Target(
            self.signal.name,
            tuple((kind, listed[0].id) for kind, listed in subjects.items()),
            tuple((name, self.arguments(name, site)[0]) for name in self.signal.args),
        )
        problems, fields = Problems(), Fields(site, first)
        with problems.collect(self.node.where):
            self.route(fields)
            self._check_arguments_matter(fields.used)
        for target in varied(first, {kind: subjects[kind] for kind in subjects if kind in fields.used}):
            with problems.collect(self.node.where):
                self.route(Fields(site, target))
        problems.raise_any()

    def subjects(self, kind: str, site: Site) -> list[Subject]:
        """Those of a kind that it is for."""
        tests = [(f.partition(".")[2] or "id", values) for f, values in self.when.items() if f.split(".")[0] == kind]
        return [
            subject
            for subject in site.subjects.get(kind, ())
            if all((subject.id if name == "id" else subject.attributes.get(name)) in values for name, values in tests)
        ]

    def arguments(self, name: str, site: Site) -> tuple[Value, ...]:
        """The values of an argument that it is for; one example where they cannot be listed."""
        type_ = self.signal.args[name]
        parts = tuple(part.id for part in site.subjects.get(name, ())) if type_.kind == "text" else ()
        return self.when.get(name) or parts or _examples(type_)

    def _check_arguments_matter(self, used: set[str]) -> None:
        for name in self.signal.args:
            if name not in used and name not in self.when:
                message = Text(
                    "every '{arg}' of {name} would get the same address; use {{{arg}}} in it, or choose with 'when'",
                    "{name} 的每个“{arg}”都会使用同一地址；请在地址中使用 {{{arg}}}，或用“when”指定",
                )
                raise InputError(message.format(arg=name, name=self.signal.name))

    def _quality(self) -> Map:
        own, driver = self.node["quality"], self.link.driver
        node = Map(own.where)
        node.update({name: self.node[name] for name in driver.request_keys if name in self.node}, **own)
        for name in driver.point_schema.get("required", ()):
            if name not in node:
                raise InputError(Text("'quality' needs '{key}'", "“quality”缺少“{key}”").format(key=name), own.where)
        if self.node.get("bit_stride") and "bit_stride" not in own and "stride" not in own:
            message = Text(
                "give 'quality' its own 'bit_stride' or 'stride'; 'bit_stride: {}' if one value speaks for all",
                "请为“quality”单独指定“bit_stride”或“stride”；若共用一个质量值，请写“bit_stride: {}”",
            )
            raise InputError(message, own.where)
        return node


def varied(first: Target, subjects: Mapping[str, list[Subject]]) -> Iterator[Target]:
    """The target on every other subject, one kind at a time."""
    for kind, listed in subjects.items():
        for subject in listed[1:]:
            yield first._replace(subjects=tuple((k, subject.id if k == kind else id_) for k, id_ in first.subjects))


def _examples(type_: ValueType) -> tuple[Value, ...]:
    if type_.kind == "enum":
        return tuple(type_.values)
    return (False, True) if type_.kind == "bool" else (type_.parse("1", unit_optional=True),)


def _listed(values: str | list[str]) -> list[str]:
    return [values] if isinstance(values, str) else values


def _selector(signal: Signal, when: Any, site: Site) -> dict[str, tuple[Value, ...]]:
    problems, selector = Problems(), dict[str, tuple[Value, ...]]()
    for field, typed in when.items():
        with problems.collect(when.at(field)):
            head, _, attribute = field.partition(".")
            name = known_name(head, [*signal.of, *signal.args], Text("subject or argument", "对象或参数"))
            if name in signal.args:
                selector[name] = tuple(signal.args[name].parse(each, unit_optional=True) for each in _listed(typed))
            elif attribute in ("", "id"):
                selector[name] = tuple(site.subject(name, each, when.at(field)).id for each in _listed(typed))
            else:
                known = {key for subject in site.subjects.get(name, ()) for key in subject.attributes}
                attribute = known_name(attribute, known, Text("attribute", "属性"))
                selector[f"{name}.{attribute}"] = tuple(map(identifier, _listed(typed)))
    problems.raise_any()
    return selector

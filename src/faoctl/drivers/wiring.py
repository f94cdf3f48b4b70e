"""`links`, `bind` and `point_tables` of a site, read once: which link serves which target, and at what address."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from typing import Any
from weakref import WeakKeyDictionary

from faoctl.drivers import registry
from faoctl.drivers.addresses import Located, locate, others_like, with_sharing
from faoctl.drivers.bindings import Binding, Route
from faoctl.drivers.fields import Fields
from faoctl.drivers.point_table import table_bindings
from faoctl.drivers.settings import LinkSettings, read_link, text_under
from faoctl.errors import NOWHERE, InputError, Problems, Where, known_name
from faoctl.results.debts import Address
from faoctl.spec.document import Map, Seq
from faoctl.spec.model import Command, Signal
from faoctl.spec.project import Project
from faoctl.spec.schema import MAX_PROBLEMS, convert
from faoctl.spec.target import Target
from faoctl.text import Text, narrow

_read: WeakKeyDictionary[Project, SiteWiring] = WeakKeyDictionary()
_reading = threading.Lock()


def wiring_of(project: Project) -> SiteWiring:
    with _reading:
        if project not in _read:
            _read[project] = SiteWiring(project)
        return _read[project]


def check_wiring(project: Project) -> None:
    """Raise every problem of the site's links, bindings and point tables. Contacts nothing."""
    if project.has_site:
        wiring_of(project)


def is_bound(project: Project, target: Target) -> bool:
    """Whether a link serves the target; if not, it is left to a person."""
    return project.has_site and wiring_of(project).binding(target) is not None


class SiteWiring:
    """A site's links and bindings."""

    def __init__(self, project: Project) -> None:
        self.site, self._adapters = project.site, project.adapters
        self.links: dict[str, LinkSettings] = {}
        self.bindings: dict[str, list[Binding]] = {}  # by name; the first that covers a target serves it
        self._routes: dict[Target, Route | None] = {}
        self._located: dict[Target, Located | None] = {}
        self._problems = problems = Problems()
        self._declared = self.site.document.get("links", {})
        self._manual: set[str] = set()
        self._exact: set[str] = set()

        for name, node in self._declared.items():
            with problems.collect(self._declared.at(name)):
                self.links[name] = read_link(name, node)
        # Names first, then `vehicle.*`, then `*`.
        for name, node, where in sorted(self._entries(), key=lambda e: (e[0].endswith("*"), e[0] == "*")):
            with problems.collect(where):
                self._bind(name, node, where)
        for bindings in self.bindings.values():
            self._check(bindings)
        self.in_use = list(dict.fromkeys(binding.link for listed in self.bindings.values() for binding in listed))
        self.virtual = all(link.driver.virtual for link in self.in_use)
        for link in self.in_use:
            if not (self.virtual or link.driver.real_time):
                message = Text(
                    "the link '{name}' replays a log, so it cannot be bound beside links to equipment",
                    "链路“{name}”用于回放日志，不能与连接设备的链路同时绑定",
                )
                problems.add(message.format(name=link.name), link.node.where)
        problems.found = list(dict.fromkeys(problems.found))[:MAX_PROBLEMS]
        problems.raise_any()

    def binding(self, target: Target) -> Binding | None:
        return next((each for each in self.bindings.get(target.name, ()) if each.covers(target, self.site)), None)

    def route(self, target: Target) -> Route | None:
        """Raises InputError for an argument that gives no address, which only a scenario can show."""
        if target not in self._routes:
            binding = self.binding(target)
            self._routes[target] = binding.route(Fields(self.site, target)) if binding else None
        return self._routes[target]

    def address(self, command: Target) -> Address | None:
        own, binding = self._locate(command), self.binding(command)
        if own is None or binding is None:
            return None
        others = {} if binding.link.driver.virtual else others_like(command, self.site)
        return with_sharing(own, {kind: list(filter(None, map(self._locate, each))) for kind, each in others.items()})

    def _locate(self, command: Target) -> Located | None:
        if command not in self._located:
            binding = self.binding(command)
            self._located[command] = locate(binding, self.site, command) if binding else None
        return self._located[command]

    def _entries(self) -> Iterator[tuple[str, Any, Where]]:
        bind = self.site.document.get("bind", {})
        for name, nodes in bind.items():
            for node, where in nodes.placed() if isinstance(nodes, Seq) else [(nodes, bind.at(name))]:
                yield narrow(name), node, where
        for raw, where in self.site.document.get("point_tables", Seq(NOWHERE)).placed():
            with self._problems.collect(where):
                yield from self._table(raw, where)

    def _table(self, raw: Any, where: Where) -> list[tuple[str, Any, Where]]:
        entry = convert(raw, registry.POINT_TABLE, where)
        link = self.links.get(known_name(entry["link"], self._declared, Text("link", "链路"), entry.at("link")))
        rows = table_bindings(entry, self.site.folder, link, self._problems) if link else ()
        return [(name, node, node.where) for name, node in rows]

    def _bind(self, name: str, raw: Any, where: Where) -> None:
        signals = self._matching(name, where)
        if isinstance(raw, str) and narrow(raw).casefold() == registry.MANUAL:
            self._manual.update(signal.name for signal in signals)
            return
        if not isinstance(raw, Map):
            raise InputError(Text("write {link: NAME, ...} or 'manual'", "请写成 {link: 名称, ...} 或“manual”"))
        typed, at = text_under(raw, "link")
        link = self.links.get(known_name(typed, self._declared, Text("link", "链路"), at))
        if link is None:
            return  # its own problem is reported
        if name.endswith("*"):
            self._bind_all(signals, link, convert(raw, registry.binding_schema(link.driver), where))
            return
        (signal,) = signals
        if isinstance(signal, Command) and not link.commands:
            raise _read_only(signal.name, link, where)
        if not link.driver.serves(signal.name):
            message = Text("the link '{link}' does not know {name}", "链路“{link}”不支持 {name}")
            raise InputError(message.format(link=link.name, name=signal.name))
        schema = registry.command_schema if isinstance(signal, Command) else registry.point_schema
        self._add(signal, link, convert(raw, schema(link.driver), where))
        self._exact.add(signal.name)

    def _bind_all(self, signals: list[Signal], link: LinkSettings, node: Map) -> None:
        """A wildcard takes the points if it says how to read, and the commands if it says how to send."""
        driver = link.driver
        reading = registry.point_schema(driver)["properties"].keys()
        sending = driver.command_schema["properties"].keys() if driver.command_schema else set()
        sends = bool(node.keys() & (sending - reading)) or (link.commands and not sending)
        reads = all(name in node for name in driver.point_schema.get("required", ()))
        if sends and not link.commands:
            raise _read_only("*", link, node.where)
        if not (reads or sends):
            convert(node, registry.point_schema(driver), node.where)  # names the missing key
        if sends:
            own = Map(node.where)
            own.update({name: node[name] for name in node if name == "link" or name in sending})
            convert(own, registry.command_schema(driver), node.where)
        chosen = {field.partition(".")[0] for field in node.get("when", ())}
        for signal in signals:
            taken = signal.name in self._manual or signal.name in self._exact
            taken = taken or any(not other.when for other in self.bindings.get(signal.name, ()))
            wanted = (sends if isinstance(signal, Command) else reads) and chosen <= {*signal.of, *signal.args}
            if wanted and not taken and driver.serves(signal.name):
                self._add(signal, link, node)

    def _add(self, signal: Signal, link: LinkSettings, node: Map) -> None:
        self.bindings.setdefault(signal.name, []).append(Binding.read(signal, link, node, self.site))

    def _matching(self, name: str, where: Where) -> list[Signal]:
        if name != "*" and not name.endswith(".*"):
            return [self._adapters.signal(name, where)]
        signals: list[Signal] = [*self._adapters.points.values(), *self._adapters.commands.values()]
        if name == "*":
            return signals
        adapter = known_name(name[:-2], {s.name.partition(".")[0] for s in signals}, Text("adapter", "适配器"), where)
        return [signal for signal in signals if signal.name.startswith(f"{adapter}.")]

    def _check(self, bindings: list[Binding]) -> None:
        seen: dict[frozenset[Any], Binding] = {}
        for binding in bindings:
            first = seen.get(frozenset()) or seen.setdefault(frozenset(binding.when.items()), binding)
            if first is not binding:
                message = Text("{name} is bound already, at {first}", "{name} 已在 {first} 绑定")
                self._problems.add(message.format(name=binding.signal.name, first=first.node.where), binding.node.where)
            with self._problems.collect():
                binding.check(self.site)


def _read_only(name: str, link: LinkSettings, where: Where) -> InputError:
    message = Text(
        "the command {name} is bound to the link '{link}', which is read-only; {advice}",
        "命令 {name} 绑定到了只读链路“{link}”；{advice}",
    )
    advice = Text("its driver never sends", "该驱动从不发送")
    if link.driver.command_schema:
        advice = Text("give the link 'commands: true' to allow it", "如需发送，请为该链路设置“commands: true”")
    return InputError(message.format(name=name, link=link.name, advice=advice), where)

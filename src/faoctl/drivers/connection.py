"""A site's links, opened for one case."""

from __future__ import annotations

import logging
import threading
from collections.abc import Hashable, Iterable, Mapping
from contextlib import suppress
from typing import Protocol, Self, runtime_checkable

from faoctl.drivers.base import Context
from faoctl.drivers.bindings import Endpoint, Route
from faoctl.drivers.link import BrokenLink, Link, ScriptedLink
from faoctl.drivers.wiring import SiteWiring, wiring_of
from faoctl.engine.clock import Clock, RealClock, VirtualClock
from faoctl.engine.protocols import Driver, Scripted
from faoctl.engine.watch import failure
from faoctl.errors import InputError
from faoctl.log import logged
from faoctl.results.debts import Address
from faoctl.results.entries import LogUse
from faoctl.spec.model import Point, narrowed
from faoctl.spec.project import Project
from faoctl.spec.target import Subject, Target
from faoctl.text import Text

_log = logging.getLogger(__name__)


@runtime_checkable
class ReadsLog(Protocol):
    """A driver whose readings were recorded earlier."""

    def log_used(self, addresses: Mapping[Hashable, list[str]]) -> LogUse | None:
        """Each address comes with the subjects that it was taken to describe."""


def connect(project: Project, subjects: Iterable[Subject]) -> Connection:
    """The links for a case on these subjects. A peer is first contacted when it is read or commanded."""
    return Connection(wiring_of(project), tuple(subjects))


class Connection:
    """The engine's Wiring; a context manager."""

    def __init__(self, wiring: SiteWiring, subjects: tuple[Subject, ...]) -> None:
        self.clock: Clock = VirtualClock() if wiring.virtual else RealClock(wiring.site.time_factor)
        self._wiring = wiring
        self._context = Context(wiring.site, self.clock, subjects)
        self._links: dict[Endpoint, Link] = {}
        self._drivers: dict[Target, Driver | None] = {}
        self._lock = threading.Lock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for link in list(self._links.values()):
            try:
                link.close()
            except Exception:
                _log.debug("a link did not close", exc_info=True)

    @property
    def simulated(self) -> bool:
        """A served simulator gives itself away only in its replies, so ask again once the links have been used."""
        return (
            self._wiring.site.kind == "simulated"
            or any(link.driver.simulated for link in self._wiring.in_use)
            or any(link.driver.simulated for link in list(self._links.values()))
        )

    def address_of(self, command: Target) -> Address | None:
        return self._wiring.address(command)

    def is_real(self, target: Target) -> bool:
        """Of this target's own link. What a person does is real, unless the whole site is simulated."""
        binding, link = self._wiring.binding(target), self.driver_for(target)
        if binding is None:
            return self._wiring.site.kind != "simulated"
        driver = link.driver if isinstance(link, Link) else binding.link.driver
        return driver.acts and not driver.simulated

    def read_any_point(self, command: Target) -> bool:
        """Have the command's peer reply, without sending it anything. False if no point is bound on that peer."""
        link, subjects = self.driver_for(command), {subject.kind: subject.id for subject in self._context.subjects}
        known = command._replace(subjects=tuple((subjects | dict(command.subjects)).items()))
        for bindings in self._wiring.bindings.values() if link else ():
            point = bindings[0].signal
            if isinstance(point, Point) and not point.args and set(point.of) <= dict(known.subjects).keys():
                target = narrowed(point, known)
                if link and self.driver_for(target) is link:
                    with logged("a point was not read"):  # even a refusal may name the simulator
                        link.read([target])
                    return True
        return False

    def driver_for(self, target: Target) -> Driver | None:
        if target not in self._drivers:
            with self._lock:
                self._drivers.setdefault(target, self._open(target))
        return self._drivers[target]

    def evidence(self) -> Iterable[tuple[str, bytes]]:
        """Files from the links that the case used; call it before closing. A failure comes as a note in their place."""
        files: dict[str, bytes] = {}
        for link in list(self._links.values()):
            found: list[tuple[str, bytes]] = []
            try:
                found.extend(link.driver.evidence())
            except Exception as error:
                found.append(("not-fetched.txt", "\n".join(failure(error)).encode()))
            for name, content in found:
                taken = f"{link.name}-{name}" in files
                files[f"{link.name}-{len(files) + 1}-{name}" if taken else f"{link.name}-{name}"] = content
        return list(files.items())

    def logs(self) -> list[LogUse]:
        """The logs that links have replayed so far."""
        found = []
        for link in list(self._links.values()):
            if isinstance(link.driver, ReadsLog):
                subjects: dict[Hashable, set[str]] = {}
                for target in (target for target, driver in list(self._drivers.items()) if driver is link):
                    with suppress(InputError):
                        subjects.setdefault(self._route(target).address, set()).update(map("=".join, target.subjects))
                found.append(link.driver.log_used({address: sorted(each) for address, each in subjects.items()}))
        return [log for log in found if log]

    def _open(self, target: Target) -> Driver | None:
        binding = self._wiring.binding(target)
        if binding is None:
            return None
        try:
            endpoint = self._route(target).endpoint
            if endpoint not in self._links:
                driver = endpoint.link.driver(endpoint.peer, self._context)
                kind = ScriptedLink if isinstance(driver, Scripted) else Link
                self._links[endpoint] = kind(endpoint, driver, self._route)
        except InputError as error:
            return BrokenLink(binding.link.name, Text.join(problem.message for problem in error.problems))
        return self._links[endpoint]

    def _route(self, target: Target) -> Route:
        route = self._wiring.route(target)
        assert route is not None
        return route

"""Reads a site's bindings without sending anything, and tells how much of each scenario they cover."""

from __future__ import annotations

import itertools
import queue
import threading
import time
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import NamedTuple

from faoctl.drivers.bindings import Binding, varied
from faoctl.drivers.connection import Connection
from faoctl.drivers.link import Link
from faoctl.drivers.wiring import is_bound, wiring_of
from faoctl.engine.clock import VirtualClock
from faoctl.engine.protocols import Driver, Reading
from faoctl.engine.watch import failure
from faoctl.errors import InputError, known_name
from faoctl.spec.model import Scenario
from faoctl.spec.project import Project
from faoctl.spec.site import Site
from faoctl.spec.target import Subject, Target, Value
from faoctl.text import Text

_MOST_TIME_OUTS = 3


class Probed(NamedTuple):
    target: Target
    link: str
    value: object
    error: Text
    round_trip: float | None  # seconds


class Coverage(NamedTuple):
    scenario: Scenario
    checks: int  # that links judge alone
    commands: int  # that links send
    of_commands: int


def bound_points(project: Project, names: Collection[str], chosen: Mapping[str, str], *, whole: bool) -> list[Target]:
    """What to read: each binding on each of its subjects, with one value of each argument or, if `whole`, with all.

    `names` are points or adapters; `chosen` narrows subjects and arguments.
    """
    wiring, points = wiring_of(project), project.adapters.points
    known = {*points, *(name.partition(".")[0] for name in points)}
    names = {known_name(name.removesuffix(".*"), known, Text("point or adapter", "测点或适配器")) for name in names}
    fields = {field for point in points.values() for field in (*point.of, *point.args)}
    chosen = {
        known_name(field, fields, Text("subject or argument", "对象或参数")): id_ for field, id_ in chosen.items()
    }
    targets = (
        target
        for name, bindings in wiring.bindings.items()
        if name in points and (not names or {name, name.partition(".")[0]} & names)
        if not chosen or chosen.keys() & {*points[name].of, *points[name].args}
        for binding in bindings
        for target in _targets(binding, project.site, chosen, whole)
        if wiring.binding(target)
    )
    return sorted(dict.fromkeys(targets), key=lambda target: target.name)


def _targets(binding: Binding, site: Site, chosen: Mapping[str, str], whole: bool) -> Iterator[Target]:
    signal = binding.signal
    subjects = {k: [site.subject(k, chosen[k])] if k in chosen else binding.subjects(k, site) for k in signal.of}
    if not all(subjects.values()):
        return
    values: list[tuple[Value, ...]] = []
    for name, type_ in signal.args.items():
        every = binding.arguments(name, site)
        if name in chosen:
            every = ()
            with suppress(InputError):  # another point's argument of the same name
                every = (type_.parse(chosen[name], unit_optional=True),)
        values.append(every if whole else every[:1])
    for args in itertools.product(*values):
        first = tuple((kind, listed[0].id) for kind, listed in subjects.items())
        target = Target(signal.name, first, tuple(zip(signal.args, args, strict=True)))
        yield target
        yield from varied(target, subjects)


def shared_addresses(project: Project, targets: list[Target]) -> list[str]:
    """The points that several subjects read at one address, so that one's value would be recorded for another."""
    readers: defaultdict[tuple[object, ...], set[object]] = defaultdict(set)
    for target in targets:
        with suppress(InputError):  # reading it names the cause
            if route := wiring_of(project).route(target):
                readers[target.name, route.endpoint.link, route.endpoint.peer, route.address].add(target.subjects)
    return sorted({str(place[0]) for place, subjects in readers.items() if len(subjects) > 1})


def probe(connection: Connection, targets: list[Target]) -> list[Probed]:
    """Read every target once, all links side by side."""
    by_link = _by_link(connection, targets)
    with ThreadPoolExecutor(1 if isinstance(connection.clock, VirtualClock) else 64) as pool:
        found = {each.target: each for read in pool.map(_read_all, by_link, by_link.values()) for each in read}
    return [found[target] for target in targets]


def changes(connection: Connection, targets: list[Target], seconds: float) -> Iterator[Probed]:
    """Each target's first reading, and then each one that differs from its last."""
    if isinstance(connection.clock, VirtualClock):
        raise InputError(Text("only links to equipment can be watched", "只能监视连接设备的链路"))
    news: queue.SimpleQueue[Probed] = queue.SimpleQueue()
    over, end = threading.Event(), time.monotonic() + seconds

    def poll(driver: Driver, own: list[Target]) -> None:
        last: dict[Target, object] = {}
        while not over.is_set():
            due = time.monotonic() + driver.poll
            for each in _read(driver, own):
                if last.get(each.target) != (each.value, each.error):
                    last[each.target] = (each.value, each.error)
                    news.put(each)
            over.wait(max(due - time.monotonic(), 0.001))

    for item in _by_link(connection, targets).items():
        threading.Thread(target=poll, args=item, daemon=True).start()
    try:
        while time.monotonic() < end:
            with suppress(queue.Empty):
                yield news.get(timeout=0.1)
    finally:
        over.set()


def _by_link(connection: Connection, targets: list[Target]) -> dict[Driver, list[Target]]:
    by_link: dict[Driver, list[Target]] = {}
    for target in targets:
        if driver := connection.driver_for(target):
            by_link.setdefault(driver, []).append(target)
    return by_link


def _read_all(driver: Driver, targets: list[Target]) -> list[Probed]:
    """Go on after a request that timed out, a few times, so that one dead train does not hide the rest."""
    found: list[Probed] = []
    for _ in range(_MOST_TIME_OUTS):
        found += _read(driver, targets) if targets else []
        targets = [target for target in targets if isinstance(driver, Link) and driver.skipped(target)]
    return found


def _read(driver: Driver, targets: list[Target]) -> list[Probed]:
    try:
        readings = driver.read(targets)
    except Exception as error:
        readings = dict.fromkeys(targets, Reading(error=failure(error)))
    return [
        Probed(
            target, driver.name, value, error, None if error or not isinstance(driver, Link) else driver.took(target)
        )
        for target, (value, error, _, _) in readings.items()
    ]


def coverage(project: Project, chosen: Mapping[str, str]) -> Iterator[Coverage]:
    """Each scenario on the chosen subjects, or else on the first that suit it."""
    for name in project.scenario_ids():
        cast: dict[str, Subject] = {}
        for role in project.roles(name):
            free = [each for each in project.site.candidates(role) if each not in cast.values()]
            named = [each for each in free if each.id == chosen.get(role.name)]
            cast[role.name] = next(iter(named or free), Subject(role.kind, f"<{role.name}>"))
        try:
            case = project.case_on(name, cast)
        except InputError:  # it needs an attribute that this site does not give
            case = project.scenario(name)
        conditions = [check.condition for check in case.checks if check.condition]
        commands = {call.target for call in case.calls()}
        yield Coverage(
            case,
            sum(all(is_bound(project, leaf.target) for leaf in condition.leaves) for condition in conditions),
            sum(is_bound(project, command) for command in commands),
            len(commands),
        )

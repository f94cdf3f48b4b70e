"""A link as the engine sees it. What holds for every protocol is done here: read-only, decoding, quality, heartbeat."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, cast

from faoctl.drivers.base import CLOSED, AnyDriver, Deadline, TimedOut, Unreachable
from faoctl.drivers.bindings import Endpoint, Route
from faoctl.drivers.decoding import code, shown
from faoctl.engine.clock import RealClock
from faoctl.engine.protocols import LinkError, NotSent, Reading, Scripted
from faoctl.spec.target import Target
from faoctl.text import Text
from faoctl.units import format_seconds

Raw = dict[Hashable, Reading]

_NO_VALUE = Reading(error=Text("the reply holds no value for it", "应答中没有该测点的值"))


class Link:
    """One peer's driver, as the engine uses it."""

    def __init__(self, endpoint: Endpoint, driver: AnyDriver, route: Callable[[Target], Route]) -> None:
        settings, clock = endpoint.link, driver.context.clock
        factor = clock.factor if isinstance(clock, RealClock) else 1.0
        usual_gap = max(3 * settings.poll, settings.poll + 0.5) + settings.heartbeat_within
        self.name = settings.name
        self.poll = settings.poll
        self.timeout = settings.timeout + settings.heartbeat_within
        self.max_gap = settings.max_gap * factor if settings.max_gap else driver.max_gap or usual_gap * factor
        self.continuous = driver.continuous
        self.driver = driver
        self._round_trips: dict[Hashable, float] = {}  # by address
        self._skipped: set[Hashable] = set()
        self._settings, self._heartbeat, self._route = settings, endpoint.heartbeat, route
        self._closed = threading.Event()
        self._points: Sequence[Target] = ()
        self._routes: list[Route] = []
        self._requests: list[Sequence[Hashable]] = []
        self._vouched: list[object] | None = None
        self._vouched_until = Deadline(0)  # later, a change may date from a freeze that nobody saw

    def read(self, points: Sequence[Target]) -> Mapping[Target, Reading]:
        if tuple(points) != self._points:
            self._plan(points)
        raw = self._ask() if self._heartbeat is None else self._ask_until_it_beats()
        return {point: _reading(route, raw) for point, route in zip(points, self._routes, strict=True)}

    def send(self, command: Target) -> None:
        self._refuse_if_unable()
        self.driver.send(self._route(command).address, Deadline(self._settings.timeout))

    def pulses(self, command: Target) -> bool:
        return self.driver.pulse_end(self._route(command).address) is not None

    def end_pulse(self, command: Target) -> None:
        self._refuse_if_unable()
        self.driver.send(self.driver.pulse_end(self._route(command).address), Deadline(self._settings.timeout))

    def took(self, point: Target) -> float | None:
        """The wall-clock seconds of the last request that read the point."""
        return self._round_trips.get(self._route(point).address)

    def skipped(self, point: Target) -> bool:
        """Whether the last read left the point out, because another request timed out."""
        return self._route(point).address in self._skipped

    def close(self) -> None:
        self._closed.set()
        self.driver.close()

    def _refuse_if_unable(self) -> None:
        if not self._settings.commands:
            raise NotSent(Text("the link '{name}' is read-only", "链路“{name}”为只读").format(name=self.name))
        if self._closed.is_set():
            raise NotSent(CLOSED)

    def _plan(self, points: Sequence[Target]) -> None:
        self._routes = [self._route(point) for point in points]
        wanted = [self._heartbeat, *(address for route in self._routes for address in (route.address, route.quality))]
        requests = self.driver.requests([address for address in dict.fromkeys(wanted) if address is not None])
        # The heartbeat comes first, so that the values are never older than the beat that vouches for them.
        self._requests = sorted(requests, key=lambda request: self._heartbeat not in request)
        self._points, self._vouched = tuple(points), None

    def _ask(self) -> Raw:
        raw: Raw = {}
        self._skipped = set()
        gave_up = Reading(error=CLOSED) if self._closed.is_set() else None
        for index, request in enumerate(self._requests):
            if gave_up:
                raw.update(dict.fromkeys(request, gave_up))
                continue
            began = time.perf_counter()
            try:
                raw.update(self.driver.read(request, Deadline(self._settings.timeout)))
            except LinkError as error:
                raw.update(dict.fromkeys(request, Reading(error=error.reason)))
                if isinstance(error, Unreachable):
                    gave_up = Reading(error=error.reason)
                elif isinstance(error, TimedOut):
                    skipped = Text("not read after another request failed: {why}", "因另一请求失败而未读取：{why}")
                    gave_up = Reading(error=skipped.format(why=error.reason))
                    self._skipped.update(*self._requests[index + 1 :])
            else:
                self._round_trips.update(dict.fromkeys(request, time.perf_counter() - began))
        return raw

    def _ask_until_it_beats(self) -> Raw:
        """Values count only if the heartbeat moves during this very call, so none can be from before a freeze.

        Polling goes on meanwhile. The first change is what is handed over, so a short one is not lost between beats.
        """
        vouched, self._vouched = None if self._vouched_until.passed else self._vouched, None
        patience = Deadline(self._settings.heartbeat_within)
        first, changed = None, None
        while True:
            raw = self._ask()
            beat = raw.get(self._heartbeat, _NO_VALUE)
            if beat.error or beat.value is None:
                raise LinkError(Text("no heartbeat: {why}", "无心跳：{why}").format(why=beat.error or shown(None)))
            if changed is None and vouched is not None and self._values(raw) != vouched:
                changed = raw
            if first is None:
                first = code(beat.value)
            elif code(beat.value) != first:
                self._vouched = self._values(changed or raw)
                self._vouched_until = Deadline(self.poll + patience.seconds)
                return changed or raw
            elif patience.passed:
                message = Text("stale: the heartbeat is frozen at {v} for {t}", "数据陈旧：心跳停在 {v} 已达 {t}")
                raise LinkError(message.format(v=shown(beat.value), t=format_seconds(patience.seconds)))
            self._closed.wait(self.poll)

    def _values(self, raw: Raw) -> list[object]:
        return [_reading(route, raw)[:2] for route in self._routes]


class ScriptedLink(Link):
    """A link whose commands have their own times, as in a log."""

    def time_of(self, command: Target) -> float:
        return cast(Scripted, self.driver).time_of(self._route(command).address)


class BrokenLink:
    """Stands in for the link of a target that is bound but has no address, so that it fails with that cause."""

    poll = timeout = max_gap = 1.0
    continuous = False

    def __init__(self, name: str, reason: Text) -> None:
        self.name, self._reason = name, reason

    def read(self, points: Sequence[Target]) -> Mapping[Target, Reading]:
        raise LinkError(self._reason)

    def send(self, command: Target) -> None:
        raise NotSent(self._reason)


def _reading(route: Route, raw: Raw) -> Reading:
    reading = raw.get(route.address, _NO_VALUE)
    if reading.error or route.decoder is None:
        return reading
    try:
        if route.quality is not None:
            _check_quality(raw.get(route.quality, _NO_VALUE), route.good)
        value: Any = route.decoder.decode(reading.value)
    except LinkError as error:
        return Reading(error=error.reason, origin=reading.origin)
    return reading if value is reading.value else reading._replace(value=value)


def _check_quality(quality: Reading, good: frozenset[str]) -> None:
    if quality.error or code(quality.value) not in good:
        message = Text("bad quality: {why}", "数据质量无效：{why}")
        raise LinkError(message.format(why=quality.error or shown(quality.value)))

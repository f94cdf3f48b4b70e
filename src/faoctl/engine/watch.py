"""Samples a set of points, all at once, into a log that judges read."""

from __future__ import annotations

import logging
import math
import threading
import time
from collections.abc import Iterable, Mapping
from typing import Any

from faoctl.engine.clock import Clock, RealClock, SleepDetector, VirtualClock, awake
from faoctl.engine.protocols import Driver, LinkError, Reading, Wiring
from faoctl.results.checks import Sample
from faoctl.spec.model import Comparison
from faoctl.spec.target import Target
from faoctl.spec.values import ValueType
from faoctl.text import Text
from faoctl.units import format_seconds

# The samples of one read of one link. In virtual time, of all links at one instant.
Frame = dict[Target, Sample]

TICK = 0.05  # wall-clock seconds that a wait may last before the stop and the person are looked at again

_MISSING = Reading(error=Text("the link gave no value for it", "链路未返回该测点的值"))
_log = logging.getLogger(__name__)


class Feed:
    """The points that one link is watched for. Whatever goes wrong in a read comes out as samples with an error."""

    def __init__(self, driver: Driver, clock: Clock, types: Mapping[Target, ValueType]) -> None:
        self.driver = driver
        self._clock = clock
        self._types = types
        self._targets = tuple(types)
        self._sleep = SleepDetector()

    def readings(self) -> Mapping[Target, Reading]:
        try:
            return self.driver.read(self._targets)
        except Exception as error:
            return dict.fromkeys(self._targets, Reading(error=failure(error)))

    def frame(self, readings: Mapping[Target, Reading], earliest: float, latest: float) -> Frame:
        return {t: self._sample(t, readings.get(t, _MISSING), earliest, latest) for t in self._targets}

    def read(self) -> Frame:
        """A read fails if the computer slept during it or since the one before, so no span can pass over a sleep."""
        earliest = self._clock.now()
        readings = self.readings()
        latest = self._clock.now()
        if slept := self._sleep.slept():
            message = Text("this computer was asleep for {t}", "本机休眠了 {t}")
            return self.failed(message.format(t=format_seconds(slept)), earliest)
        return self.frame(readings, earliest, latest)

    def failed(self, reason: Text, earliest: float) -> Frame:
        return self.frame(dict.fromkeys(self._targets, Reading(error=reason)), earliest, self._clock.now())

    def _sample(self, target: Target, reading: Reading, earliest: float, latest: float) -> Sample:
        value: Any = reading.value
        if reading.error:
            error = reading.error
        elif not self._types[target].admits(value):
            error = Text("wrong type: {value} is no valid {kind}", "类型错误：{value} 不是有效的 {kind}").format(
                value=repr(value)[:80], kind=self._types[target].kind
            )
        elif reading.at is None:
            return Sample(target, earliest, latest, value, origin=reading.origin)
        elif not 0 <= latest - reading.at <= self.driver.max_gap:
            error = Text("stale: the last value is {age:.3g} s old", "数据陈旧：最近的值是 {age:.3g} s 之前的")
            error = error.format(age=latest - reading.at)
        else:
            return Sample(target, reading.at, reading.at, value, origin=reading.origin)
        return Sample(target, earliest, latest, None, error, reading.origin)


def failure(error: Exception) -> Text:
    if isinstance(error, LinkError):
        return error.reason
    _log.debug("a driver failed", exc_info=error)
    return Text("the driver failed: {error}", "驱动出错：{error}").format(error=f"{type(error).__name__}: {error}")


class VirtualWatch:
    """Reads after every scheduled event, and moves the clock itself."""

    def __init__(self, clock: VirtualClock, feeds: list[Feed]) -> None:
        self.frames: list[Frame] = []
        self._clock = clock
        self._feeds = feeds
        self._last: list[Mapping[Target, Reading]] = []
        # A link that is not continuous is read at least this often, so that one which has run dry shows as stale.
        self._stride = min((feed.driver.max_gap for feed in feeds if not feed.driver.continuous), default=math.inf)
        self.acted()

    @property
    def primed(self) -> bool:
        return True

    def acted(self) -> None:
        """Something other than the clock may have changed the line."""
        self._clock.advance_to(self._clock.now())
        self._append([feed.readings() for feed in self._feeds])

    def wait(self, until: float) -> None:
        """Go on to the next change, or to `until`."""
        clock = self._clock
        if until <= clock.now():  # a judge has its time, but no sample that late yet
            until = clock.now() + (self._stride if self._stride < math.inf else 0)
        for _ in range(1000):
            event = clock.next_event()
            clock.advance_to(until if event is None else min(event, until))
            readings = [feed.readings() for feed in self._feeds]
            if readings != self._last or clock.now() >= until:
                self._append(readings)
                return

    def close(self) -> None:
        pass

    def _append(self, readings: list[Mapping[Target, Reading]]) -> None:
        self._last = [dict(each) for each in readings]
        now, frame = self._clock.now(), {}
        for feed, each in zip(self._feeds, readings, strict=True):
            frame.update(feed.frame(each, now, now))
        self.frames.append(frame)


class ThreadedWatch:
    """One thread per link, so that a dead link does not slow the others."""

    def __init__(self, clock: RealClock, feeds: list[Feed], locks: dict[Driver, threading.Lock]) -> None:
        self.frames: list[Frame] = []
        self._clock = clock
        self._news = threading.Event()
        self._closed = threading.Event()
        self._heard = dict.fromkeys(feeds, (clock.now(), awake()))
        self._silent = set(feeds)
        for feed in feeds:
            lock = locks.setdefault(feed.driver, threading.Lock())
            threading.Thread(target=self._poll, args=(feed, lock), name=f"link {feed.driver.name}", daemon=True).start()

    @property
    def primed(self) -> bool:
        """Whether every link has answered, or failed, once."""
        return not self._silent

    def acted(self) -> None:
        pass  # the next poll will see it

    def wait(self, until: float) -> None:
        self._news.wait(TICK)
        self._news.clear()
        for feed, (heard, heard_awake) in list(self._heard.items()):
            if awake() - heard_awake > feed.driver.poll + 4 * feed.driver.timeout + 1:
                self._deliver(feed, feed.failed(Text("the driver does not return", "驱动无响应"), heard))

    def close(self) -> None:
        self._closed.set()

    def _poll(self, feed: Feed, lock: threading.Lock) -> None:
        while True:
            with lock:  # the thread of an earlier watch may still be in a read
                if self._closed.is_set():
                    return
                due = time.perf_counter() + feed.driver.poll
                self._deliver(feed, feed.read())
            self._closed.wait(max(due - time.perf_counter(), 0.001))

    def _deliver(self, feed: Feed, frame: Frame) -> None:
        self._heard[feed] = self._clock.now(), awake()
        self.frames.append(frame)
        self._silent.discard(feed)
        self._news.set()


Watch = VirtualWatch | ThreadedWatch


class Watcher:
    """Opens the watches of one run."""

    def __init__(self, wiring: Wiring) -> None:
        self._wiring = wiring
        self._locks: dict[Driver, threading.Lock] = {}

    def open(self, comparisons: Iterable[Comparison]) -> Watch:
        clock = self._wiring.clock
        types: dict[Driver, dict[Target, ValueType]] = {}
        for comparison in comparisons:
            driver = self._wiring.driver_for(comparison.target)
            if driver is not None:
                types.setdefault(driver, {})[comparison.target] = comparison.point.type
        feeds = [Feed(driver, clock, each) for driver, each in types.items()]
        if isinstance(clock, VirtualClock):
            return VirtualWatch(clock, feeds)
        return ThreadedWatch(clock, feeds, self._locks)

    def drain(self) -> None:
        """Let reads that are still under way end, so that the links can be closed."""
        for driver, lock in self._locks.items():
            if lock.acquire(timeout=driver.timeout):
                lock.release()

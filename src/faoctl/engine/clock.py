"""The two clocks that a case can run on. Both count seconds from an arbitrary start and never jump."""

from __future__ import annotations

import heapq
import itertools
import time
from collections.abc import Callable


class RealClock:
    """Monotonic time, times a factor when the line is a simulator that is served faster than life."""

    def __init__(self, factor: float = 1.0) -> None:
        self.factor = factor
        self._start = time.perf_counter()

    def now(self) -> float:
        return (time.perf_counter() - self._start) * self.factor


class Timer:
    """A call that a VirtualClock will make, unless it is cancelled first."""

    __slots__ = ("callback",)

    def __init__(self, callback: Callable[[], object]) -> None:
        self.callback: Callable[[], object] | None = callback

    def cancel(self) -> None:
        self.callback = None


class VirtualClock:
    """Time that moves only when asked, from one scheduled call to the next. Not for use across threads."""

    def __init__(self) -> None:
        self._now = 0.0
        self._order = itertools.count()
        self._timers: list[tuple[float, int, Timer]] = []

    def now(self) -> float:
        return self._now

    def call_at(self, when: float, callback: Callable[[], object]) -> Timer:
        timer = Timer(callback)
        heapq.heappush(self._timers, (max(round(when, 9), self._now), next(self._order), timer))
        return timer

    def call_later(self, delay: float, callback: Callable[[], object]) -> Timer:
        return self.call_at(self._now + delay, callback)

    def next_event(self) -> float | None:
        timers = self._timers
        while timers and timers[0][2].callback is None:
            heapq.heappop(timers)
        return timers[0][0] if timers else None

    def advance_to(self, when: float) -> None:
        """Make every call that is due by `when`, in order."""
        timers = self._timers
        while timers and timers[0][0] <= when:
            due, _, timer = heapq.heappop(timers)
            callback, timer.callback = timer.callback, None
            if callback is not None:
                self._now = due
                callback()
        self._now = max(self._now, when)


Clock = RealClock | VirtualClock

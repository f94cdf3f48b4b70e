"""The two clocks that a case can run on. Both count seconds from an arbitrary start and never jump."""

from __future__ import annotations

import heapq
import itertools
import sys
import time
from collections.abc import Callable

_SHORTEST_SLEEP = 0.1  # seconds; well above the 16 ms tick of Windows


def elapsed() -> float:
    """Seconds that go on while the computer sleeps, and that setting its date and time does not move."""
    if sys.platform == "linux":
        return time.clock_gettime(time.CLOCK_BOOTTIME)
    if sys.platform == "darwin":
        return time.clock_gettime(time.CLOCK_MONOTONIC_RAW)
    return time.perf_counter()  # on Windows this is QueryPerformanceCounter, which counts standby and hibernation


def awake() -> float:
    """Seconds that stand still while the computer sleeps."""
    if sys.platform == "win32":
        import ctypes

        ticks = ctypes.c_ulonglong()
        ctypes.windll.kernel32.QueryUnbiasedInterruptTime(ctypes.byref(ticks))
        return ticks.value / 1e7
    return time.monotonic()


class SleepDetector:
    """Tells one thread whether the computer has slept since it last asked."""

    def __init__(self) -> None:
        self._asleep = _time_asleep()

    def slept(self) -> float:
        """For how many seconds; 0 if it has not."""
        before, self._asleep = self._asleep, _time_asleep()
        return self._asleep - before if self._asleep - before > _SHORTEST_SLEEP else 0.0


def _time_asleep() -> float:
    while True:
        first, waking, last = elapsed(), awake(), elapsed()
        if last - first < _SHORTEST_SLEEP / 2:  # or the thread was held up between one clock and the other
            return first - waking


class RealClock:
    """Time that counts sleep too, times a factor when the line is a simulator that is served faster than life."""

    def __init__(self, factor: float = 1.0) -> None:
        self.factor = factor
        self._start = elapsed()

    def now(self) -> float:
        return (elapsed() - self._start) * self.factor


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

"""Asking a run to stop, from a signal handler or another thread."""

from __future__ import annotations

import signal
from collections.abc import Iterator
from contextlib import contextmanager

from faoctl.text import EMPTY, Text


class Stop:
    """The first request ends the test and starts the undo. A later one only gives up waiting for a person."""

    def __init__(self) -> None:
        self.requests = 0
        self.reason = EMPTY

    def request(self, reason: Text) -> None:
        # No lock: a signal handler may run while its own thread holds one.
        self.reason = self.reason or reason
        self.requests += 1

    @property
    def requested(self) -> bool:
        return self.requests > 0


@contextmanager
def stop_on_signals(stop: Stop) -> Iterator[None]:
    """While inside, Ctrl-C, SIGTERM, a closed terminal and Ctrl-Break request the stop. Main thread only."""

    def handle(number: int, _frame: object) -> None:
        in_chinese = "已按 Ctrl-C 停止" if number == signal.SIGINT else "被 {name} 停止"
        stop.request(Text("stopped by {name}", in_chinese).format(name=signal.Signals(number).name))

    numbers = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
    previous = {number: signal.signal(number, handle) for number in numbers}
    try:
        yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)

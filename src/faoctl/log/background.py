"""Writing that never makes its caller wait."""

from __future__ import annotations

import threading
from collections.abc import Callable
from queue import SimpleQueue

_MOST_WAITING = 500


class BackgroundWriter:
    """Does writes in order on its own thread, which starts with the first. While too many wait, more are dropped."""

    def __init__(self) -> None:
        self._waiting: SimpleQueue[Callable[[], None] | None] = SimpleQueue()  # safe to fill from a signal handler
        self._thread = threading.Thread(target=self._work, name="faoctl-log", daemon=True)
        self._started = self._failed = False

    def put(self, write: Callable[[], None]) -> None:
        """One caller at a time."""
        if self._waiting.qsize() < _MOST_WAITING:
            self._waiting.put(write)
        if not self._started:
            self._started = True
            self._thread.start()

    def finish(self, timeout: float) -> bool:
        """Wait a while for what is left, and tell whether the last write succeeded."""
        self._waiting.put(None)
        if self._thread.is_alive():
            self._thread.join(timeout)
        return not (self._failed or self._thread.is_alive())

    def _work(self) -> None:
        while (write := self._waiting.get()) is not None:
            try:
                write()
                self._failed = False
            except Exception:  # there is nowhere left to report it
                self._failed = True

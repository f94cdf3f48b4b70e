"""How a worker stops its jobs. A terminal's Ctrl-C reaches a job twice, directly and passed on, and must count once."""

from __future__ import annotations

import os
import signal
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from faoctl.engine.stop import Stop
from faoctl.text import Text

_PASSED_ON = getattr(signal, "SIGUSR1", None)  # Windows has none, and there Ctrl-C does not reach a job
_DIRECT = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
_WORKER_STOPPED = Text("its worker was stopped", "其工作节点已停止")


def pass_on_stop(pid: int) -> None:
    """Call once for each request to stop that the worker has had."""
    with suppress(OSError):
        os.kill(pid, _PASSED_ON or getattr(signal, "CTRL_BREAK_EVENT", signal.SIGTERM))


@contextmanager
def stop_with_worker(stop: Stop) -> Iterator[None]:
    """In a job, in place of `stop_on_signals`: it is stopped as often as the worker, or as itself if that is more."""
    received: Counter[bool] = Counter()

    def handle(number: int, _frame: object) -> None:
        received[number == _PASSED_ON] += 1
        if stop.requests < max(received.values()):
            stop.request(_WORKER_STOPPED)

    previous = {number: signal.signal(number, handle) for number in filter(None, (*_DIRECT, _PASSED_ON))}
    try:
        yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)

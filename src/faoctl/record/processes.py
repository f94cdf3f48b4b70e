"""Tells whether the process that took a lease is still there."""

from __future__ import annotations

import os
import socket
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

import psutil

from faoctl.record.facts import sha256

_SLACK = 1.5  # seconds; the time of boot is known only to the second


class Process(NamedTuple):
    """Identifies a process, also after its id has been used again."""

    host: str
    machine: str
    pid: int
    # Setting the clock moves the first of these on Linux and the second on Windows, but never both.
    started: float
    started_after_boot: float

    @property
    def here(self) -> bool:
        return self.machine == _machine()

    @property
    def gone(self) -> bool:
        """True only when that is certain, which it can be only on this machine."""
        if not self.here:
            return False
        try:
            if psutil.Process(self.pid).status() == psutil.STATUS_ZOMBIE:
                return True
            now = identify(self.pid)
        except psutil.NoSuchProcess:
            return True
        except psutil.Error:
            return False
        return (
            abs(now.started - self.started) > _SLACK and abs(now.started_after_boot - self.started_after_boot) > _SLACK
        )


def identify(pid: int | None = None) -> Process:
    pid = pid or os.getpid()
    boot = psutil.boot_time()
    started = psutil.Process(pid).create_time()
    return Process(socket.gethostname(), _machine(), pid, started, started - boot)


@cache
def _machine() -> str:
    """Differs between cloned laptops of one name, and between containers, whose process ids mean nothing to us."""
    parts = [socket.gethostname()]
    with suppress(OSError):
        parts.append(str(Path("/proc/self/ns/pid").readlink()))
    with suppress(OSError):
        cards = psutil.net_if_addrs().values()
        parts += sorted(address.address for card in cards for address in card if address.family == psutil.AF_LINK)
    return sha256(" ".join(parts))[:16]

"""Limits how often a password may be guessed."""

from __future__ import annotations

import math
import threading
import time
from collections.abc import Callable
from typing import TypeVar

from faoctl.text import Text
from faoctl.web.accounts import account_key
from faoctl.web.refusal import Refusal

T = TypeVar("T")

WINDOW = 300.0  # seconds
# Wrong passwords in a window. The first is low and holds for one address, so that nobody else is locked out by it.
FOR_NAME_AND_ADDRESS, FOR_ADDRESS, FOR_NAME = 5, 30, 50


class Throttle:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._tries: list[tuple[float, str, str]] = []

    def guess(self, name: str, address: str, check: Callable[[], T | None]) -> T:
        """A try counts from its start, so that many at once gain nothing; one that succeeds is struck off."""
        name = account_key(name)
        with self._lock:
            now = time.monotonic()
            self._tries = tries = [each for each in self._tries if each[0] > now - WINDOW]
            for limit, times in (
                (FOR_NAME_AND_ADDRESS, [at for at, who, where in tries if (who, where) == (name, address)]),
                (FOR_ADDRESS, [at for at, _, where in tries if where == address]),
                (FOR_NAME, [at for at, who, _ in tries if who == name]),
            ):
                if len(times) >= limit:
                    message = Text("Too many tries. Wait {n} min.", "尝试次数过多，请等待 {n} 分钟。")
                    raise Refusal(429, message.format(n=math.ceil((times[0] + WINDOW - now) / 60)))
            tries.append((now, name, address))
        if (found := check()) is None:
            raise Refusal(401, Text("The name or the password is wrong.", "姓名或口令不正确。"))
        with self._lock:
            self._tries = [each for each in self._tries if each != (now, name, address)]
        return found

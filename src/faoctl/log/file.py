"""A log file of limited size that several processes share.

The standard library's rotating handler keeps its file open, and Windows then lets no other process rename it.
"""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from faoctl.files import MEGABYTE

MAX_SIZE = MEGABYTE  # then the file becomes NAME.1, in place of the one before
_LOCK_WAIT = 1.0  # seconds; a lock that lasts longer was left by a process that died


def append(path: Path, text: str) -> None:
    """Add the text in one piece. Raises OSError if it cannot."""
    data = text.encode("utf-8", "backslashreplace")
    path.parent.mkdir(parents=True, exist_ok=True)
    with _locked(path.with_name(f"{path.name}.lock")):
        size = path.stat().st_size if path.exists() else 0
        if size + len(data) > MAX_SIZE:
            try:
                path.replace(path.with_name(f"{path.name}.1"))
            except OSError:  # on Windows, while somebody has it open to read
                if size > 2 * MAX_SIZE:
                    raise
        with path.open("ab") as stream:
            stream.write(data)


@contextmanager
def _locked(lock: Path) -> Iterator[None]:
    """Making a folder is atomic on every system, which appending to a file is not on Windows."""
    give_up = time.monotonic() + _LOCK_WAIT
    while time.monotonic() < give_up:
        with suppress(OSError):
            lock.mkdir()
            break
        time.sleep(0.005)
    try:
        yield
    finally:
        with suppress(OSError):
            lock.rmdir()

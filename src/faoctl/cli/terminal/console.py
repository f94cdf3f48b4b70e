"""Standard output and error that never make a run wait, however long the console is paused."""

from __future__ import annotations

import io
import json
import os
import sys
import tempfile
import threading
import time
from collections import deque
from concurrent.futures import Future
from contextlib import suppress
from pathlib import Path
from typing import Self, TextIO

import typer

_IN_MEMORY = 1 << 20  # bytes of waiting output; more than that waits in a temporary file
_INTERRUPTED = 130  # the exit code after Ctrl-C


class Console:
    """While it is entered, one thread writes what is printed, in order. Leaving waits until all has been written.

    A click in a Windows console, Ctrl-S or a pipe that nobody reads blocks that thread and no other.
    """

    def __init__(self) -> None:
        self.out, self.err = Stream(self, sys.stdout), Stream(self, sys.stderr)
        self._changed = threading.Condition()
        self._backlog: _Backlog | None = None
        self._leaving = False
        self._queued = self._written = 0
        self._awaited: deque[tuple[int, Future[float]]] = deque()
        self._writer = threading.Thread(target=self._write_all, name="console", daemon=True)

    def __enter__(self) -> Self:
        self._backlog = _Backlog()
        self._writer.start()
        sys.stdout, sys.stderr = self.out, self.err
        return self

    def __exit__(self, *_: object) -> None:
        try:
            with self._changed:
                self._leaving = True
                self._changed.notify()
            while self._writer.is_alive():
                self._writer.join(0.1)  # on Windows, Ctrl-C cannot end a wait that has no limit
        except KeyboardInterrupt:
            os._exit(_INTERRUPTED)  # an orderly exit would wait for the same console
        sys.stdout, sys.stderr = self.out.real, self.err.real

    def put(self, stream: Stream, text: str) -> None:
        with self._changed:
            if self._backlog is not None:
                with suppress(OSError):  # a full disk must not end a run either
                    self._backlog.append(stream is self.err, text)
                    self._queued += 1
                    self._changed.notify()
                return
        stream.write_through(text)

    def shown(self) -> Future[float]:
        """Gives the time, on `time.monotonic`, at which all that was printed so far had been written."""
        future: Future[float] = Future()
        with self._changed:
            self._awaited.append((self._queued, future))
            self._tell_shown()
        return future

    def _tell_shown(self) -> None:
        while self._awaited and self._awaited[0][0] <= self._written:
            self._awaited.popleft()[1].set_result(time.monotonic())

    def _write_all(self) -> None:
        while piece := self._next():
            is_error, text = piece
            (self.err if is_error else self.out).write_through(text)
            with self._changed:
                self._written += 1
                self._tell_shown()

    def _next(self) -> tuple[bool, str] | None:
        with self._changed:
            assert self._backlog is not None
            self._changed.wait_for(lambda: self._written < self._queued or self._leaving)
            if self._written < self._queued:
                return self._backlog.pop()
            self._backlog.close()
            self._backlog = None
            return None


class Stream(io.TextIOBase):
    """Stands in for standard output or error."""

    def __init__(self, console: Console, real: TextIO) -> None:
        self.real = real
        self.broken = False  # the terminal was closed, or the pipe's reader has gone
        self._console = console
        self._is_terminal = bool(real and real.isatty())

    @property
    def encoding(self) -> str:  # type: ignore[override]
        return self.real.encoding

    def fileno(self) -> int:
        return self.real.fileno()

    def isatty(self) -> bool:
        return self._is_terminal

    def write(self, text: str) -> int:
        self._console.put(self, text)
        return len(text)

    def write_through(self, text: str) -> None:
        """Colours are left out where they would not show."""
        try:
            if not self.broken:
                typer.echo(text, self.real, nl=False)
        except (OSError, ValueError):
            self.broken = True
            with suppress(OSError, ValueError), Path(os.devnull).open("wb") as nowhere:
                os.dup2(nowhere.fileno(), self.real.fileno())  # or Python's last flush would change the exit code


class _Backlog:
    """Pieces of text that wait to be written, first in first out."""

    def __init__(self) -> None:
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY, buffering=0)  # noqa: SIM115
        self._start = self._end = 0

    def append(self, is_error: bool, text: str) -> None:
        data = json.dumps([is_error, text]).encode("ascii")
        framed = len(data).to_bytes(4) + data
        self._file.seek(self._end)
        if self._file.write(framed) < len(framed):
            raise OSError("the disk is full")
        self._end += len(framed)

    def pop(self) -> tuple[bool, str]:
        self._file.seek(self._start)
        is_error, text = json.loads(self._file.read(int.from_bytes(self._file.read(4))))
        self._start = self._file.tell()
        if self._start == self._end:
            self._start = self._end = 0
        return is_error, text

    def close(self) -> None:
        self._file.close()

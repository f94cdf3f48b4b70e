"""Typed lines, without ever blocking a run."""

from __future__ import annotations

import io
import queue
import sys
import threading
import time
from contextlib import suppress
from functools import cache

_MAX_LINE = 64 * 1024


class Keyboard:
    """Reads standard input in a thread of its own."""

    def __init__(self) -> None:
        self.interactive = bool(sys.stdin and sys.stdin.isatty())
        self.ended = False  # the input is closed, and every line of it has been taken
        self._lines: queue.Queue[str | None] = queue.Queue(maxsize=1000)
        self._reader = threading.Thread(target=self._read, name="keyboard", daemon=True)

    def line(self) -> str | None:
        """The next line, if one has been typed."""
        if self._reader.ident is None:
            self._reader.start()
        with suppress(queue.Empty):
            line = self._lines.get_nowait()
            self.ended = self.ended or line is None
            return line
        return None

    def drop_typed_ahead(self) -> None:
        """Keys pressed before a prompt was shown are no answer to it. Piped answers are all ahead, and are kept."""
        if not self.interactive:
            return
        if sys.platform == "win32":
            import msvcrt

            while msvcrt.kbhit():
                msvcrt.getwch()
        else:
            import termios

            with suppress(termios.error):
                termios.tcflush(sys.stdin, termios.TCIFLUSH)
        while self.line() is not None:
            pass

    def _read(self) -> None:
        # Unbuffered: a daemon thread that holds the lock of sys.stdin's buffer aborts Python at exit.
        with suppress(OSError, ValueError, AttributeError):
            raw = sys.stdin.buffer.raw  # type: ignore[union-attr]
            pending = b""
            while (chunk := _next_chunk(raw)) and len(pending) < _MAX_LINE:
                *lines, pending = (pending + chunk).split(b"\n")
                for line in lines:
                    self._lines.put(_decoded(line))
            if 0 < len(pending) < _MAX_LINE:
                self._lines.put(_decoded(pending))
        self._lines.put(None)


def _next_chunk(raw: io.RawIOBase) -> bytes | None:
    """On a Windows console Ctrl-C also ends a read with nothing, and the undo that follows may need an answer."""
    while (chunk := raw.read(4096)) == b"" and type(raw).__name__ == "_WindowsConsoleIO":
        time.sleep(0.05)
    return chunk


def _decoded(line: bytes) -> str:
    try:
        return line.decode("utf-8-sig").strip()
    except UnicodeDecodeError:
        return line.decode("gb18030", errors="replace").strip()


@cache
def keyboard() -> Keyboard:
    """There is one standard input, so there is one reader of it."""
    return Keyboard()

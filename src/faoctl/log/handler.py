"""Sends what faoctl logs during one command to the log file, and on request to standard error."""

from __future__ import annotations

import logging
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Self

from faoctl.errors import InputError
from faoctl.files import MEGABYTE, cache_folder, read_text
from faoctl.log.background import BackgroundWriter
from faoctl.log.file import append
from faoctl.log.secrets import Secrets
from faoctl.text import Lang, Text

FILE_NAME = "faoctl.log"

_LOGGERS = {"faoctl": logging.DEBUG, "uvicorn.error": logging.WARNING}  # the second has the errors of the pages
_REPEAT_AFTER = 60.0  # seconds; a driver that fails does so at every poll
_LONGEST = 40_000  # characters of one entry
_LAST_WAIT = 3.0  # seconds that the end of a command waits for each writer
_UNEXPECTED = Text(
    "faoctl met an unexpected error. The details are in {file}", "faoctl 遇到意外错误，详情见日志文件 {file}"
)
_UNEXPECTED_AND_UNLOGGED = Text(
    "faoctl met an unexpected error, and could not write the details to {file}. --verbose shows them.",
    "faoctl 遇到意外错误，且无法将详情写入日志文件 {file}。加 --verbose 可查看详情。",
)


class CommandLog(logging.Handler):
    """The log while a `with` block lasts. Whoever logs never waits for a disk or a terminal.

    `flush` and `close` must go on doing nothing, because Prefect's logging setup calls them on every handler.
    """

    def __init__(self, lang: Lang) -> None:
        super().__init__()
        self.setFormatter(logging.Formatter("%(asctime)s %(process)d %(levelname)s %(name)s: %(message)s"))
        self.verbose = False
        self._lang: Lang = lang
        self._site_file: Path | None = None
        self._secrets = Secrets()
        self._logged_at: dict[int, float] = {}
        self._file, self._terminal = BackgroundWriter(), BackgroundWriter()
        self._written = self._ending = False

    def __enter__(self) -> Self:
        self._secrets.look_at_environment()
        for name, level in _LOGGERS.items():
            logging.getLogger(name).setLevel(level)
            logging.getLogger(name).addHandler(self)
        self._thread_hook, threading.excepthook = threading.excepthook, _log_thread_failure
        return self

    def __exit__(self, *_: object) -> None:
        threading.excepthook = self._thread_hook
        for name in _LOGGERS:
            logging.getLogger(name).removeHandler(self)
        self._written = self._file.finish(_LAST_WAIT)
        self._terminal.finish(_LAST_WAIT)

    def use_project(self, site_file: Path) -> None:
        self._site_file = site_file
        self._look_at_site()

    @property
    def path(self) -> Path:
        """In the project; in the user's cache folder where there is no project."""
        if self._site_file and self._site_file.is_file():
            return self._site_file.parent.absolute() / ".faoctl" / FILE_NAME
        return cache_folder() / FILE_NAME

    def log_crash(self) -> None:
        """Log the exception that ends the command."""
        self._ending = True
        logging.getLogger("faoctl").critical("the command failed", exc_info=True)

    def crash_message(self) -> Text:
        """What to tell the user, once the block has ended."""
        return (_UNEXPECTED if self._written else _UNEXPECTED_AND_UNLOGGED).format(file=self.path)

    def emit(self, record: logging.LogRecord) -> None:
        with suppress(Exception):  # an undo may be what is logging
            if self._is_repeat(record):
                return
            text = self.format(record)
            self._secrets.look_at_environment()
            self._file.put(lambda: append(self.path, self._cleaned(text)))
            if self.verbose:
                self._terminal.put(lambda: _show(self._cleaned(text)))
            if record.exc_info and record.levelno >= logging.ERROR and not self._ending:
                self._terminal.put(lambda: _show(_UNEXPECTED.format(file=self.path).say(self._lang) + "\n"))

    def _is_repeat(self, record: logging.LogRecord) -> bool:
        error = record.exc_info[1] if record.exc_info else None
        key, now = hash((record.pathname, record.lineno, record.getMessage(), repr(error))), time.monotonic()
        if key in self._logged_at and now - self._logged_at[key] < _REPEAT_AFTER:
            return True
        if len(self._logged_at) > 1000:
            self._logged_at.clear()
        self._logged_at[key] = now
        return False

    def _look_at_site(self) -> None:
        with suppress(OSError, InputError):
            if self._site_file and self._site_file.is_file():
                self._secrets.look_at_site(read_text(self._site_file, 16 * MEGABYTE))

    def _cleaned(self, text: str) -> str:
        self._look_at_site()  # it may have been edited while the pages were served
        text = self._secrets.hide(text)
        if len(text) > _LONGEST:
            text = f"{text[: _LONGEST // 2]}\n[...]\n{text[-_LONGEST // 2 :]}"
        return f"{text}\n"


def _show(text: str) -> None:
    """Not through `sys.stderr`: while a write to that is blocked, it holds a lock that the run and the exit need."""
    descriptor, encoding = sys.stderr.fileno(), sys.stderr.encoding
    with open(descriptor, "w", encoding=encoding, errors="backslashreplace", closefd=False) as stream:
        stream.write(text)


def _log_thread_failure(failure: threading.ExceptHookArgs) -> None:
    if not isinstance(failure.exc_value, SystemExit):
        name = failure.thread.name if failure.thread else "?"
        logging.getLogger("faoctl").error("the thread %s failed", name, exc_info=failure.exc_value)

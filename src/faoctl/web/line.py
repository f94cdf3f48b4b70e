"""The project and its record as the pages see them: read again when files change, and worked out once per revision."""

from __future__ import annotations

import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Hashable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from faoctl.errors import InputError, Problem
from faoctl.planning import Progress, load_checklist, progress
from faoctl.record import Record, open_record
from faoctl.record.attachments import documents
from faoctl.record.facts import new_id
from faoctl.record.signoffs import SignOff
from faoctl.reports.overview import MAIN_CHECKLIST, Overview, overview
from faoctl.running.acceptance import sign_offs
from faoctl.spec.project import Project, yaml_files

T = TypeVar("T")

_LOOK_AT_FILES = 1.0  # seconds from one look to the next
_FRESH = 1.0  # seconds for which a page that only watches asks for no newer picture
_RECENT = 5.0  # seconds by which a page that only watches may lag while the next picture is worked out
_KEPT = 64  # pages and plans for one picture


class Memo:
    """Works each thing out once, however many ask at the same moment."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._kept: OrderedDict[Hashable, tuple[threading.Lock, list[Any]]] = OrderedDict()

    def __call__(self, key: Hashable, work: Callable[[], T]) -> T:
        with self._lock:
            turn, result = self._kept.setdefault(key, (threading.Lock(), []))
            self._kept.move_to_end(key)
            if len(self._kept) > _KEPT:
                self._kept.popitem(last=False)
        with turn:
            if not result:
                result.append(work())
        kept: T = result[0]
        return kept


@dataclass(frozen=True)
class Picture:
    """How the whole line stood at one revision."""

    version: str
    record: Record
    view: Overview
    memo: Memo

    def standing(self, checklist: str = "") -> tuple[Progress, Sequence[SignOff]]:
        """Of that checklist, or of the one that has the most cases."""
        for each in sorted(self.view.checklists, key=_weight, reverse=True):
            if checklist in ("", each.checklist.id):
                return each, [signed for signed in self.view.sign_offs if signed.checklist == each.checklist.id]
        if not checklist:
            raise InputError(self.view.problems)
        return self.memo(("standing", checklist), lambda: self._other(checklist))

    def _other(self, checklist: str) -> tuple[Progress, Sequence[SignOff]]:
        project = self.record.project
        standing = progress(project, load_checklist(project, checklist), self.view.cases, documents(self.record))
        return standing, sign_offs(self.record, standing)


class Line:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.problems: Sequence[Problem] = ()  # of files that were changed; the pages go on with the ones before
        self.memo = Memo()  # keys must hold the version
        self._files, self._looked = _file_times(root), time.monotonic()
        self.record, self._edition = open_record(Project.open(root)), new_id()[:8]
        self._reloading, self._painting = threading.Lock(), threading.Lock()
        self._painter = ThreadPoolExecutor(1, "faoctl-picture")
        self._next: Future[Picture] | None = None
        self._last: Picture | None = None
        self._last_true = 0.0  # when that picture was last known to be the latest

    def close(self) -> None:
        self._painter.shutdown(cancel_futures=True)
        self.record.close()

    def version(self) -> str:
        """Changes with the record and with the project's files."""
        if time.monotonic() - self._looked > _LOOK_AT_FILES:
            self.reload()
        return f"{self._edition}-{self.record.revision()}"

    def reload(self) -> None:
        with self._reloading:
            files, self._looked = _file_times(self.root), time.monotonic()
            if files == self._files:
                return
            try:
                fresh, self.problems = open_record(Project.open(self.root)), ()
            except InputError as error:
                self.problems = error.problems
            else:
                self.record, before = fresh, self.record
                before.close()  # only its idle connections: a run that has it goes on
            self._files, self._edition = files, new_id()[:8]

    def picture(self, *, recent: bool = False) -> Picture:
        """As of now; with `recent`, the last one will do for a moment if the next is slow to come."""
        asked, last = time.monotonic(), self._last
        if last and last.version == self.version():
            self._last_true = asked
            return last
        if last and recent and asked - self._last_true < _FRESH:
            return last
        with self._painting:
            began = self._next is None or self._next.done() or (self._next.running() and not recent)
            if began or self._next is None:
                self._next = self._painter.submit(self._paint)
            coming = self._next
        if recent and last and asked - self._last_true < _RECENT and not wait([coming], 0.1 * began).done:
            return last
        return coming.result()

    def _paint(self) -> Picture:
        began, version, record = time.monotonic(), self.version(), self.record
        if self._last is None or self._last.version != version:
            self._last = Picture(version, record, overview(record), Memo())
        self._last_true = began
        return self._last


def _weight(standing: Progress) -> tuple[int, bool]:
    return sum(len(each.cases) for each in standing.items.values()), standing.checklist.id == MAIN_CHECKLIST


def _file_times(root: Path) -> list[tuple[Path, int, int]]:
    own = [path for folder in ("adapters", "checklists", "flows", "scenarios") for path in yaml_files(root / folder)]
    found = []
    for path in (*own, *sorted(root.glob("*.*"))):  # beside site.yaml lie the tables that it names
        if path.suffix.lower() in (".yaml", ".yml", ".csv", ".tsv", ".xlsx"):
            with suppress(OSError):
                status = path.stat()
                found.append((path, status.st_mtime_ns, status.st_size))
    return found

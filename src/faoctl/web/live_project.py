"""The project and its record as the pages see them: read again when files change, and worked out once per revision."""

from __future__ import annotations

import math
import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Hashable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, Generic, TypeVar

from faoctl.errors import InputError, Problem
from faoctl.planning import load_checklist
from faoctl.record import Record, open_record
from faoctl.record.facts import new_id
from faoctl.record.punch import today
from faoctl.reports.overview import MAIN_CHECKLIST, Overview, overview
from faoctl.results.checklists import Progress
from faoctl.results.deviations import Deviation
from faoctl.results.items import ItemProgress
from faoctl.results.signing import SignOff
from faoctl.running.acceptance import checklist_progress, sign_offs
from faoctl.running.deviations import site_deviations
from faoctl.spec.project import Project, yaml_files
from faoctl.spec.schema import read_checked
from faoctl.spec.site import SITE_FILE, subject_files

T = TypeVar("T")

_LOOK_AT_FILES = 1.0  # seconds from one look to the next
_SLACK = 1.0  # seconds for which a watched page is not drawn again
_RECENT = 8.0  # and after which it is too old to be shown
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

    def item(self, checklist: str, item: str) -> ItemProgress:
        standing, _ = self.standing(checklist)
        return standing.items[standing.checklist.item(item).id]

    def deviations(self, checklist: str = "", item: str = "") -> Sequence[Deviation]:
        """Those of one item, or else the site's, with those of that checklist even if it is not in use."""
        if item:
            own = {each.id: each for each in self.item(checklist, item).deviations}
            return [own[each.id] for each in self.deviations(checklist) if each.id in own]
        in_use = self.view.checklists
        if not checklist or any(each.checklist.id == checklist for each in in_use):
            return self.view.deviations
        checklists = [*in_use, self.standing(checklist)[0]]
        return self.memo(
            ("deviations", checklist), lambda: site_deviations(self.record, self.record.standing(), checklists)
        )

    def _other(self, checklist: str) -> tuple[Progress, Sequence[SignOff]]:
        project = self.record.project
        standing = checklist_progress(self.record, load_checklist(project, checklist))
        return standing, sign_offs(self.record, standing)


class _Board(Generic[T]):
    """A page that many keep open, as it was last drawn."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.shown: tuple[str, T] | None = None
        self.true_at = -math.inf  # when that was last known to be the latest
        self.coming: Future[tuple[str, T]] | None = None


class LiveProject:
    """The project and its record, kept up to date for the pages."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.problems: Sequence[Problem] = ()  # of files that were changed; the pages go on with the ones before
        self.memo = Memo()  # keys must hold the version
        self._files, self._looked = _file_times(root), time.monotonic()
        self.record, self._edition = open_record(Project.open(root)), new_id()[:8]
        self._reloading, self._painting = threading.Lock(), threading.Lock()
        self._painter = ThreadPoolExecutor(1, "faoctl-picture")
        self._boards = Memo()
        self._last: Picture | None = None
        self._last_true = 0.0  # when that picture was last known to be the latest

    def close(self) -> None:
        self._painter.shutdown(cancel_futures=True)
        self.record.close()

    def version(self) -> str:
        """Changes with the record, with the project's files, and with the day, by which a punch item is overdue."""
        if time.monotonic() - self._looked > _LOOK_AT_FILES:
            self.reload()
        return f"{self._edition}-{self.record.revision()}-{today().toordinal()}"

    def current(self) -> Record:
        """By the files as they are now. A page may go on with older ones; a test, a ruling or a form may not."""
        self.reload()
        with self._reloading:
            if self.problems:
                raise InputError(self.problems)
            return self.record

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

    def picture(self, *, slack: float = 0.0) -> Picture:
        """As of now, or of so many seconds ago."""
        asked = time.monotonic() - slack
        with self._painting:
            if self._last is None or self._last_true < asked:
                began, version, record = time.monotonic(), self.version(), self.record
                if self._last is None or self._last.version != version:
                    self._last = Picture(version, record, overview(record), Memo())
                self._last_true = began
            return self._last

    def watched(self, key: Hashable, draw: Callable[[Picture], T]) -> tuple[str, T]:
        """The version and body of a page that many keep open. While the next is being drawn, the last one will do."""
        board, asked = self._boards(key, _Board[T]), time.monotonic()
        if (shown := board.shown) and shown[0] == self.version():
            board.true_at = asked
            return shown

        def redraw() -> tuple[str, T]:
            began, picture = time.monotonic(), self.picture(slack=_SLACK if recent else 0.0)
            board.shown, board.true_at = (picture.version, draw(picture)), began
            return board.shown

        recent = asked - board.true_at < _RECENT
        with board.lock:
            if board.coming is None or (board.coming.done() and asked - board.true_at > _SLACK):
                board.coming = self._painter.submit(redraw)
            coming = board.coming
        return shown if shown and recent else coming.result()


def _weight(standing: Progress) -> tuple[int, bool]:
    return sum(len(each.cases) for each in standing.items.values()), standing.checklist.id == MAIN_CHECKLIST


def _file_times(root: Path) -> list[tuple[Path, int, int]]:
    own = [path for folder in ("adapters", "checklists", "flows", "scenarios") for path in yaml_files(root / folder)]
    found = []
    for path in (*own, root / SITE_FILE, *_tables(root)):
        with suppress(OSError, ValueError):
            status = path.stat()
            found.append((path, status.st_mtime_ns, status.st_size))
    return found


def _tables(root: Path) -> list[Path]:
    """Those that the site names, wherever they lie, and whether or not they are there yet."""
    try:
        status = (root / SITE_FILE).stat()
        return _named_tables(root, status.st_mtime_ns, status.st_size)
    except (OSError, InputError):
        return []


@lru_cache(maxsize=4)
def _named_tables(root: Path, *_edition: int) -> list[Path]:
    document = read_checked(root / SITE_FILE, "site")
    names = subject_files(document)
    names += [str(node.get("file")) for node in document.get("point_tables", ()) if isinstance(node, dict)]
    return [root / name.replace("\\", "/") for name in names]

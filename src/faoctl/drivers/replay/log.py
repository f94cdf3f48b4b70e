"""A time-stamped log, wide (a column for each signal) or long (a row for each value)."""

from __future__ import annotations

import hashlib
import itertools
import re
import statistics
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Literal, NamedTuple

from faoctl.errors import InputError, Where, known_name
from faoctl.files import read_bytes
from faoctl.tables import MAX_BYTES, Record, Table, Timestamp, parse_number, parse_timestamp, read_table
from faoctl.tables.headers import heading_key, split_unit
from faoctl.text import Text, folded, narrow

SECOND = 1_000_000  # times are whole microseconds
_DAY = 86_400 * SECOND
_TIME = (
    "timestamp",
    "datetime",
    "date time",
    "t",
    "时间",
    "时间戳",
    "时刻",
    "记录时间",
    "采样时间",
    "日期时间",
    "发生时间",
)


class LogFile(NamedTuple):
    """A file and how to read it. Columns are named by their headings; empty where the usual ones are meant."""

    path: Path
    sheet: str | None
    time: str
    date: str
    name: str  # with `value`, of a long log
    value: str
    time_unit: str
    date_order: Literal["dmy", "mdy"] | None


@dataclass
class Track:
    """One signal's cells, oldest first."""

    times: list[int] = field(default_factory=list)
    cells: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    crowded: set[int] = field(default_factory=set)  # times at which it has several different values

    def add(self, time: int, cell: str, where: Where) -> None:
        if self.times and time < self.times[-1]:
            message = Text(
                "time goes back here, after line {n}; cut the log where its clock was set",
                "时间在第 {n} 行之后倒退；请在校时处拆分日志",
            )
            raise InputError(message.format(n=self.lines[-1]), where)
        if self.times and time == self.times[-1] and cell != self.cells[-1]:
            self.crowded.add(time)
        self.times.append(time)
        self.cells.append(cell)
        self.lines.append(where.line)

    def moves(self) -> list[int]:
        """The times at which its value changes."""
        return [time for time, (a, b) in zip(self.times[1:], itertools.pairwise(self.cells), strict=True) if a != b]


class Log:
    """The rows of a log, oldest first."""

    def __init__(self, file: LogFile) -> None:
        self.file = file
        self.digest = hashlib.sha256(read_bytes(file.path, MAX_BYTES)).hexdigest()
        self.saved = datetime.fromtimestamp(file.path.stat().st_mtime, UTC).astimezone()
        self._table = table = _table(file)
        self._unit = file.time_unit or table.units.get("time", "")
        if not table.rows:
            raise InputError(Text("the log has no rows", "日志没有数据行"), table.where)
        stamps = [self._stamp(row) for row in table.rows]
        self.kind = stamps[0].kind
        self._rows = _oldest_first(list(zip(_unwrapped(stamps, table.rows), table.rows, strict=True)))
        self.times = sorted({time for time, _ in self._rows})
        self.resolution = next(10**n for n in range(6, -1, -1) if not any(time % 10**n for time in self.times))
        self._tracks: dict[str, Track] = {}
        if file.name:
            for time, row in self._rows:
                self._tracks.setdefault(row["name"], Track()).add(time, row["value"], row.where)

    def track(self, typed: str) -> Track:
        """The signal of that name, which may lack the unit that its heading has."""
        if typed not in self._tracks:
            names = list(self._tracks if self.file.name else self._table.columns)
            alike = [name for name in names if _is_alike(typed, name)]
            alike = alike or [name for name in names if _is_alike(typed, split_unit(name)[0])]
            name = alike[0] if len(alike) == 1 else known_name(typed, names, Text("signal of the log", "日志信号"))
            self._tracks[typed] = self._tracks[name] if self.file.name else self._column(name)
        return self._tracks[typed]

    @cached_property
    def content(self) -> str:
        return digest_of_columns(self.column_digests(self.times[0], self.times[-1]))

    def column_digests(self, first: int, last: int) -> list[str]:
        """Of the cells from one time to another. Saving the log again in another format does not change them."""
        rows = [(time, row) for time, row in self._rows if first <= time <= last]
        digests = []
        for name in self._table.columns:
            if name not in ("time", "date") and any(row[name] for _, row in rows):
                cells = "".join(f"{time}\t{_plain(row[name])}\n" for time, row in rows)
                digests.append(hashlib.sha256(cells.encode("utf-8", "replace")).hexdigest()[:12])
        return sorted(digests)

    def spacing(self) -> float:
        """The usual seconds from one row to the next; in a long log, between those of one signal."""
        series = [track.times for track in self._tracks.values()] if self.file.name else [self.times]
        steps = [[b - a for a, b in itertools.pairwise(times[:5000]) if b > a] for times in series]
        return statistics.median_low([statistics.median_low(each) for each in steps if each] or [0]) / SECOND

    def time_of(self, typed: str) -> int:
        """A time typed in site.yaml, on the log's scale. A time of day is the first such in the log."""
        stamp, first = parse_timestamp(typed, unit=self._unit, order=self.file.date_order), self.times[0]
        if stamp.kind == "time" and self.kind in ("local", "time"):
            time = first - first % _DAY + stamp.microseconds
            return time + _DAY if first - time > _DAY // 2 else time
        stamp.since(Timestamp(first, self.kind))  # refuses another kind
        return stamp.microseconds

    def _column(self, name: str) -> Track:
        track = Track()
        for time, row in self._rows:
            if row[name]:
                track.add(time, row[name], row.where)
        return track

    def _stamp(self, row: Record) -> Timestamp:
        try:
            cell = f"{row['date']} {row['time']}" if row.get("date") and len(row["time"]) < 19 else row["time"]
            return parse_timestamp(cell, unit=self._unit, order=self.file.date_order)
        except InputError as error:
            raise error.at(row.where) from None


def digest_of_columns(digests: list[str]) -> str:
    return hashlib.sha256(" ".join(digests).encode("ascii")).hexdigest()


@lru_cache(maxsize=4096)
def _plain(cell: str) -> str:
    """A spreadsheet writes 1.0 as 1 or 1,0, and true as TRUE."""
    try:
        return repr(parse_number(cell))
    except InputError:
        return folded(cell)


def _is_alike(typed: str, name: str) -> bool:
    """Door 1-11 is not door 11-1."""
    numbers = [re.findall(r"\d+", narrow(each)) for each in (typed, name)]
    return heading_key(typed) == heading_key(name) and numbers[0] == numbers[1]


def read_log(file: LogFile) -> Log:
    try:
        status = file.path.stat()
    except OSError:
        return Log(file)  # says why not
    return _kept(file, status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=4)
def _kept(file: LogFile, *_version: int) -> Log:
    return Log(file)


def _table(file: LogFile) -> Table:
    columns: dict[str, tuple[str, ...]] = {"time": (file.time,) if file.time else _TIME, "date": (file.date or "日期",)}
    if file.name:
        columns |= {"name": (file.name,), "value": (file.value,)}
    return read_table(file.path, columns, [name for name in columns if name != "date" or file.date], sheet=file.sheet)


def _unwrapped(stamps: list[Timestamp], rows: list[Record]) -> Iterator[int]:
    """Times of day, carried over midnight."""
    days, previous = 0, stamps[0]
    for stamp, row in zip(stamps, rows, strict=True):
        try:
            step = stamp.since(previous) * SECOND
        except InputError as error:
            raise error.at(row.where) from None
        if stamp.kind == "time" and abs(step) > _DAY / 2:
            days += 1 if step < 0 else -1
        previous = stamp
        yield stamp.microseconds + days * _DAY


def _oldest_first(rows: list[tuple[int, Record]]) -> list[tuple[int, Record]]:
    newest_first = rows[0][0] > rows[-1][0] and all(a[0] >= b[0] for a, b in itertools.pairwise(rows))
    return rows[::-1] if newest_first else rows

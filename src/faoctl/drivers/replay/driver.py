"""Judges a scenario from a log. Commands are looked up in it, and never sent anywhere."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, cast

from faoctl.drivers.base import Context, Deadline, LinkDriver, Untyped, key, keys
from faoctl.drivers.decoding import VOLTS, code
from faoctl.drivers.fields import Fields
from faoctl.drivers.logic import LOGIC, Band, read_band
from faoctl.drivers.network import site_file
from faoctl.drivers.replay.log import SECOND, Log, LogFile, Track, digest_of_columns, read_log
from faoctl.drivers.settings import seconds
from faoctl.engine.clock import Timer, VirtualClock
from faoctl.engine.protocols import LinkError, NotSent, Reading
from faoctl.errors import InputError
from faoctl.results.entries import LogUse
from faoctl.spec.document import Map
from faoctl.tables import Timestamp, parse_number
from faoctl.text import Text, folded

_SIGNAL = key("A column's heading; in a long log, a name in the name column.")
_TICK = 30 * SECOND  # between two looks at a log of changes in which nothing happens


class Recording(NamedTuple):
    """A log, and how it is replayed."""

    file: LogFile
    changes: bool
    start: str
    resolution: float
    heartbeat: str
    heartbeat_within: float


class Mark(NamedTuple):
    """How the log shows that a command was given: a signal takes a value, or somebody noted the time."""

    signal: str
    becomes: str
    at: str
    band: Band | None = None  # if the signal is a voltage, and `becomes` its logic level

    def value_of(self, cell: str) -> str:
        if self.band is None:
            return code(_value(cell))
        try:
            level = self.band.level(cast(float, VOLTS.decode(_value(cell))))
        except LinkError:
            level = None
        return "undefined" if level is None else str(level)


class Given(NamedTuple):
    """A command was given at some time from `earliest` to `latest`."""

    earliest: int
    latest: int
    cited: str


class ReplayDriver(LinkDriver[Recording, str, Mark]):
    """Reads from a log, in virtual time."""

    link_schema = keys(
        "file",
        file=key("A csv or xlsx file.", "string"),
        sheet=key("Of a workbook with several."),
        rows=key(
            "samples: a value is known only at its row. changes: it holds until the next.",
            "string",
            enum=["samples", "changes"],
        ),
        time=key("The heading of the time column, if it is not a usual one."),
        date=key("The heading of a date column beside it."),
        name=key("Of a long log: the heading of the column that names the signal."),
        value=key("Of a long log: the heading of the column that holds its value."),
        time_unit=key("Of times that are plain numbers.", "string", enum=["s", "ms"]),
        date_order=key("Settles a date such as 01/02/2026.", "string", enum=["dmy", "mdy"]),
        start=key("The time at which the scenario begins; by default the first row's."),
        resolution=key("Of the time stamps of changes, if it is coarser than their digits.", "string"),
        heartbeat=keys("signal", signal=_SIGNAL, within=key("How long it may stand still; by default 2 s.", "string")),
    )
    point_schema = keys("signal", signal=_SIGNAL)
    command_schema = keys(
        signal=_SIGNAL,
        becomes=key("Its value once the command is given."),
        logic=LOGIC,
        at=key("Or the time, on the log's clock."),
    )
    virtual, real_time, acts = True, False, False

    def __init__(self, peer: Recording, context: Context) -> None:
        super().__init__(peer, context)
        assert isinstance(context.clock, VirtualClock)
        self._clock, self._log = context.clock, read_log(peer.file)
        log = self._log
        self._start = log.time_of(peer.start) if peer.start else log.times[0]
        kind, self._zero = context.shared.setdefault("replay", (log.kind, self._start))
        if kind != log.kind:
            raise InputError(Text("the logs of one case must write time alike", "同一用例的各日志须使用相同的时间写法"))
        self._blur = max(round(peer.resolution * SECOND), log.resolution)
        self.max_gap = 2 * (_TICK + self._blur) / SECOND if peer.changes else 2.5 * log.spacing() or 1.0
        self._beats = log.track(peer.heartbeat).moves() if peer.heartbeat else None
        self._timer: Timer | None = None
        self._taken: set[tuple[Mark, Given]] = set()
        self._after = self._start - self._blur  # commands are looked for from here on
        self._lines: list[int] = []  # the first and last that were read
        self._commands: list[str] = []
        self._last_read: int | None = None

    @classmethod
    def parse_link(cls, link: Map, fields: Fields) -> Recording:
        if ("name" in link) != ("value" in link):
            raise InputError(Text("'name' and 'value' go together", "“name”须与“value”同时使用"))
        headings = (link.get(name, "") for name in ("time", "date", "name", "value", "time_unit"))
        time, date, name, value, unit = headings
        file = LogFile(
            site_file(link, "file", fields), link.get("sheet"), time, date, name, value, unit, link.get("date_order")
        )
        start = fields.fill(link.get("start", ""))
        if start and (log := _if_there(file)):
            log.time_of(start)
        beat = link.get("heartbeat", Map(link.where))
        heartbeat = fields.fill(beat.get("signal", "")), seconds(beat, "within", 2)
        return Recording(file, link.get("rows") == "changes", start, seconds(link, "resolution", 0), *heartbeat)

    @classmethod
    def parse_point(cls, peer: Recording, binding: Map, fields: Fields) -> str:
        signal = fields.fill(binding["signal"])
        # A name with fields is looked up when a scenario uses it: a log need not have every door.
        if signal == binding["signal"] and (log := _if_there(peer.file)):
            log.track(signal)
        return signal

    @classmethod
    def parse_command(cls, peer: Recording, binding: Map, fields: Fields) -> Mark:
        if binding.keys() & {"signal", "becomes", "at"} not in ({"signal", "becomes"}, {"at"}):
            raise InputError(Text("give 'signal' and 'becomes', or 'at'", "请给出“signal”和“becomes”，或给出“at”"))
        if "signal" in binding:
            becomes, band = fields.fill(binding["becomes"]), read_band(binding)
            if band and code(becomes) not in ("0", "1"):
                raise InputError(Text("with 'logic', 'becomes' is 0 or 1", "使用“logic”时，“becomes”应为 0 或 1"))
            return Mark(cls.parse_point(peer, binding, fields), becomes, "", band)
        if log := _if_there(peer.file):
            log.time_of(fields.fill(binding["at"]))
        return Mark("", "", fields.fill(binding["at"]))

    def read(self, addresses: Sequence[str], deadline: Deadline) -> Mapping[str, Reading]:
        readings, now, due = {}, self._now(), math.inf
        self._last_read = now
        for signal in addresses:
            try:
                track = self._log.track(signal)
            except InputError as error:
                readings[signal] = Reading(error=error.problems[0].message)
                continue
            readings[signal] = self._reading(track, now)
            due = min(due, self._next_look(track, now))
        if self._timer:
            self._timer.cancel()
        self._timer = self._clock.call_at(self._on_clock(due), lambda: None) if due < math.inf else None
        return readings

    def time_of(self, command: Mark) -> float:
        given = self._find(command)
        if given.earliest < self._now():  # counted from now, its delays would look shorter than they were
            message = Text(
                "the log has the command at {cited}, before what precedes it in the scenario was over",
                "日志中该命令位于 {cited}，早于场景中前一环节的结束",
            )
            raise NotSent(message.format(cited=given.cited))
        return self._on_clock(given.earliest)

    def send(self, order: Mark, deadline: Deadline) -> None:
        """Takes as long as the log leaves open when the command was given, so that this doubt is in every delay."""
        given = self._find(order)
        self._taken.add((order, given))
        self._after = given.earliest
        self._commands.append(f"{order.signal} = {order.becomes}: {given.cited}" if order.signal else given.cited)
        self._clock.advance_to(self._on_clock(given.latest))

    def evidence(self) -> Iterable[tuple[str, bytes]]:
        lines = "-".join(map(str, self._lines)) or "-"
        citation = [f"file: {self.peer.file.path.name}", f"sha256: {self._log.digest}", f"lines read: {lines}"]
        return [("citation.txt", "\n".join([*citation, *(f"command: {each}" for each in self._commands), ""]).encode())]

    def log_used(self, addresses: Mapping[Hashable, list[str]]) -> LogUse | None:
        """The rows from the first command, or else from the start, to the last reading. None before any reading."""
        if self._last_read is None:
            return None
        log = self._log
        end = max(min(self._last_read, log.times[-1]), log.times[0])
        start = min(min((given.earliest for _, given in self._taken), default=self._start), end)
        first_row = log.times[max(bisect_right(log.times, start) - 1, 0)]
        moment = Timestamp(end, log.kind).moment
        columns = log.column_digests(first_row, end)
        return LogUse(
            name=self.peer.file.path.name,
            content=log.content,
            part=digest_of_columns(columns),
            start=start,
            end=end,
            dated=moment is not None,
            at=moment or log.saved,
            signals={folded(signal): subjects for signal, subjects in addresses.items() if isinstance(signal, str)},
            columns=" ".join(columns),
        )

    def _reading(self, track: Track, now: int) -> Reading:
        index = bisect_right(track.times, now) - 1
        if index < 0:
            return Reading(error=Text("the log has no value this early", "日志中尚无该时刻的值"))
        time, origin = track.times[index], self._cited(track.lines[index])
        self._lines = [min([*self._lines, track.lines[index]]), max([*self._lines, track.lines[index]])]
        if self.peer.changes and now > self._log.times[-1]:
            return Reading(error=Text("the log ends here", "日志到此结束"), origin=origin)
        if time in track.crowded and (now == time or not self.peer.changes):
            return Reading(
                error=Text("several values have one time stamp", "同一时间戳下有多个不同的值"), origin=origin
            )
        if self.peer.changes:  # it holds until the next change, which can have come a little before its stamp
            following = track.times[index + 1] - self._blur if index + 1 < len(track.times) else now
            time = max(min(now, following), time)
        if self._frozen(time):
            return Reading(error=Text("stale: the heartbeat is frozen", "数据陈旧：心跳停滞"), origin=origin)
        at = min(self._on_clock(time), self._clock.now())
        return Reading(_value(track.cells[index]), at=at, origin=origin)

    def _frozen(self, time: int) -> bool:
        """Unless the heartbeat moved soon before and soon after."""
        if self._beats is None:
            return False
        index = bisect_left(self._beats, time)
        before = self._beats[index - 1] if index else self._log.times[0]
        return index == len(self._beats) or self._beats[index] - before > self.peer.heartbeat_within * SECOND

    def _next_look(self, track: Track, now: int) -> float:
        index, end = bisect_right(track.times, now), self._log.times[-1]
        looks = track.times[index : index + 1]
        if self.peer.changes and now <= end:
            looks += [*(time - self._blur for time in looks), now + _TICK, end, end + 1]
            if self._beats and (beat := bisect_left(self._beats, now)) < len(self._beats):
                looks.append(self._beats[beat] + 1)
        return min((look for look in looks if look > now), default=math.inf)

    def _find(self, mark: Mark) -> Given:
        try:
            for given in self._candidates(mark):
                if given.latest > self._after and (mark, given) not in self._taken:
                    return given
        except InputError as error:
            raise NotSent(error.problems[0].message) from None
        what = mark.at or Text("{s} becoming {v}", "{s} 变为 {v}").format(s=mark.signal, v=mark.becomes)
        raise NotSent(
            Text("the log does not show the command ({what})", "日志中没有该命令（{what}）").format(what=what)
        )

    def _candidates(self, mark: Mark) -> Iterator[Given]:
        if mark.at:
            time = self._log.time_of(mark.at)
            doubt = self._blur if self.peer.changes else 0
            if time <= self._log.times[-1]:
                yield Given(time - doubt, time, mark.at)
            return
        track, wanted = self._log.track(mark.signal), code(mark.becomes)
        # When it last had another value. A cell such as #N/A does not show that the command was still to come.
        other = self._log.times[0] if self.peer.changes and track.times[:1] > self._log.times[:1] else None
        unread = False
        for time, cell, line in zip(track.times, track.cells, track.lines, strict=True):
            value = mark.value_of(cell)
            if value == wanted:
                if other is not None:
                    sharp = other == time or (self.peer.changes and not unread)
                    yield Given(time - self._blur if sharp else other, time, self._cited(line))
                other = None
            else:
                unread = wanted.isdigit() and not value.lstrip("-").isdigit()
                other = other if unread else time

    def _cited(self, line: int) -> str:
        return f"{self.peer.file.path.name}:{line} sha256:{self._log.digest[:16]}"

    def _now(self) -> int:
        return int(self._zero) + math.floor(self._clock.now() * SECOND + 0.01)

    def _on_clock(self, time: float) -> float:
        return round(float(time - self._zero) / SECOND, 9)


def _if_there(file: LogFile) -> Log | None:
    """The log of another train may be still to come; a case that needs it fails then."""
    return read_log(file) if file.path.exists() else None


def _value(cell: str) -> Untyped:
    """With a spreadsheet's decimal commas and groups of thousands made plain."""
    try:
        return Untyped(repr(parse_number(cell)) if "," in cell else cell)
    except InputError:
        return Untyped(cell)

"""Platforms, sections, sidings, switches and gates, from the stations."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from faoctl.errors import InputError, Where, known_name
from faoctl.spec.line.cells import choice, is_amount, names
from faoctl.spec.line.derived import Derived, named_after, needed, twice, within
from faoctl.spec.line.description import Entry
from faoctl.spec.line.fields import LISTS
from faoctl.text import Text, folded

_COLUMNS = LISTS["stations"].columns
_DIRECTIONS = {"up": Text("up", "上行"), "down": Text("down", "下行")}
_OTHER = {"up": "down", "down": "up"}
_STATION = Text("station", "车站")


class _Platform(NamedTuple):
    station: str
    direction: str

    @property
    def id(self) -> str:
        return named_after(self.station, _DIRECTIONS[self.direction]).replace(" ", "-")

    @property
    def opposite(self) -> _Platform:
        return _Platform(self.station, _OTHER[self.direction])

    def section_to(self, other: _Platform) -> str:
        if other == self.opposite:
            return named_after(self.id, Text("turnback", "折返"))
        return f"{self.station}-{other.station}".replace(" ", "-")


class MainLine:
    """Two tracks between two ends. The platforms are in the order in which a train goes up and comes down again."""

    def __init__(self, line: Derived) -> None:
        self._line = line
        self._stations: dict[str, Entry] = {}
        seen: dict[str, Entry] = {}
        for entry in line.said.lists.get("stations", ()):
            with line.problems.collect(entry.where):
                name = needed(entry, "stations", "name")
                if (first := seen.setdefault(folded(name), entry)) is not entry:
                    raise twice(name, first.where)
                self._stations[name] = entry
        line.problems.raise_any()  # or all that names a faulty station or depot would be an error too
        if "stations" in line.said.lists and len(seen) < 2:
            where = next((entry.where for entry in seen.values()), Where())
            raise InputError(Text("a line needs at least 2 stations", "线路至少需要 2 座车站"), where)
        up = [_Platform(name, "up") for name in self._stations]
        self._loop = up + [platform.opposite for platform in reversed(up)]
        self._onward = dict(pairwise(self._loop + self._loop[:1]))
        self._previous = {after: before for before, after in self._onward.items()}

    def add_platforms(self, switches: list[Entry]) -> None:
        """With their sections, and their `switches` if the description lists any."""
        turnbacks, protecting = self._turnbacks(), self._add_switches(switches)
        for platform, onward in self._onward.items():
            where = self._stations[platform.station].where
            # Where some trains turn back and others run on, the scenarios follow those that turn back.
            following = platform.opposite if platform in turnbacks else onward
            attributes = {
                "station": platform.station,
                "direction": platform.direction,
                "turnback": turnbacks.get(platform, "none"),
                "next": following.id,
                "previous": self._previous[platform].id,
                "section": platform.section_to(following),
                "opposite": platform.opposite.id,
            }
            if platform in protecting:
                attributes["spks"] = protecting[platform]
            self._line.add("platform", platform.id, attributes, where)
            for end in dict.fromkeys((following, onward)):
                use = "turnback" if end == platform.opposite else "running"
                ends = {"from": platform.id, "to": end.id, "use": use}
                self._line.add("section", platform.section_to(end), ends, where)

    def _turnbacks(self) -> dict[_Platform, str]:
        found: dict[_Platform, str] = {}
        unsaid, both = [], []
        ends = {platform.station: platform for platform, onward in self._onward.items() if onward == platform.opposite}
        for name, entry in self._stations.items():
            with self._line.problems.collect(entry.where):
                how, which = (
                    choice(entry.cells[key], _COLUMNS[key]) if key in entry.cells else ""
                    for key in ("turnback", "turnback_direction")
                )
                if name in ends:
                    if how == "none":
                        message = Text(
                            "{name} is an end of the line, so trains must turn back there",
                            "{name} 是终点站，列车必须在此折返",
                        )
                        raise InputError(message.format(name=name))
                    found[ends[name]] = how or "rear"
                    unsaid += [] if how else [name]
                elif how in ("front", "rear"):
                    found |= {_Platform(name, way): how for way in _DIRECTIONS if which in (way, "both", "")}
                    both += [] if which else [name]
                elif which:
                    needed(entry, "stations", "turnback")
        self._line.assume(Text("Trains turn back beyond the platform at {places}.", "{places} 按站后折返。"), unsaid)
        self._line.assume(Text("Trains of both directions turn back at {places}.", "{places} 按双向折返。"), both)
        return found

    def _add_switches(self, listed: list[Entry]) -> dict[_Platform, str]:
        """Returns the first switch of each platform."""
        switches = []
        for entry in listed:
            with self._line.problems.collect(entry.where):
                direction = choice(needed(entry, "spks", "direction"), LISTS["spks"].columns["direction"])
                platform = _Platform(self._station(entry, "spks", "station"), direction)
                switches.append((platform, needed(entry, "spks", "name"), entry.where))
        if self._loop and not listed:
            switches = [(each, f"SPKS-{each.id}", self._stations[each.station].where) for each in self._loop]
            note = Text(
                "Each platform has one SPKS, which also protects the section before it. List the real ones under SPKS.",
                "每个站台设 1 个 SPKS，兼防护进站前的区间。实际的开关可在“SPKS”中列出。",
            )
            self._line.notes.append(note)
        first: dict[_Platform, str] = {}
        for platform, name, where in switches:
            section = self._previous[platform].section_to(platform)
            attributes = {"area": "mainline", "platform": platform.id, "section": section}
            first.setdefault(platform, self._line.add("spks", name, attributes, where, assumed=not listed).id)
        unprotected = [each.id for each in self._loop if each not in first]
        self._line.assume(Text("No SPKS protects {places}.", "{places} 没有 SPKS 防护。"), unprotected)
        return first

    def add_sidings(self) -> None:
        for station, entry in self._stations.items():
            with self._line.problems.collect(entry.where):
                typed = entry.cells.get("sidings", "")
                if is_amount(typed) or folded(typed) in ("有", "是", "yes", "√"):
                    raise InputError(
                        Text(
                            "give each siding's name, such as: Siding 1, Siding 2",
                            "请填写各存车线的名称，如：存车线1、存车线2",
                        )
                    )
                for name in () if typed == "0" else names(typed):
                    attributes = {"area": "mainline", "station": station}
                    self._line.add("zone", within(station, name), attributes, entry.where)

    def add_gates(self, kind: str, listing: str) -> None:
        if listing not in self._line.said.lists:
            return
        self._line.describe(kind)
        tunnels = {(start.station, end.station): start for start, end in self._onward.items() if end != start.opposite}
        gates = []
        for entry in self._line.said.lists[listing]:
            with self._line.problems.collect(entry.where):
                ends = self._station(entry, listing, "from"), self._station(entry, listing, "to")
                if ends not in tunnels:
                    message = Text("{0} and {1} are not neighbours", "{0} 与 {1} 不是相邻车站")
                    raise InputError(Text(*(words.format(*ends) for words in message)))
                gates.append((tunnels[ends], needed(entry, listing, "name"), entry.where))
        for start, name, where in sorted(gates, key=lambda gate: self._loop.index(gate[0])):
            self._line.add(kind, name, {"section": start.section_to(self._onward[start])}, where)

    def _station(self, entry: Entry, listing: str, key: str) -> str:
        return known_name(needed(entry, listing, key), self._stations, _STATION)

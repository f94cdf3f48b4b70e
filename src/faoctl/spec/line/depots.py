"""Stabling tracks, wash plants, switches and routes, from the depots."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from faoctl.errors import InputError, known_name
from faoctl.spec.line.cells import count, is_amount, names
from faoctl.spec.line.derived import Derived, named_after, needed, within
from faoctl.spec.line.description import Entry
from faoctl.spec.line.fields import LISTS
from faoctl.text import Text

_COLUMNS = LISTS["depots"].columns
_TRACKS_PER_SPKS = 2  # as on form B.23.1-4


class Depots:
    """The depots in the order of the description, each with its tracks."""

    def __init__(self, line: Derived) -> None:
        self._line = line
        self._entries: dict[str, Entry] = {}
        self._ids: dict[str, str] = {}
        self._zones: dict[str, dict[str, str]] = {}  # depot: track: id
        if "depots" in line.said.lists:
            line.describe("depot")
        for entry in line.said.lists.get("depots", ()):
            with line.problems.collect(entry.where):
                name = needed(entry, "depots", "name")
                self._ids[name] = line.add("depot", name, {}, entry.where).id
                if is_amount(typed := entry.cells.get("tracks", "")) or not names(typed):
                    raise InputError(
                        Text(
                            "give the tracks' names, such as 1G~24G, not how many",
                            "请填写股道名称（如 1G~24G），而非数量",
                        )
                    )
                attributes = {"area": "depot", "depot": self._ids[name]}
                self._zones[name] = {
                    track: line.add("zone", within(name, track), attributes, entry.where).id for track in names(typed)
                }
                self._entries[name] = entry

    def add_washes(self) -> None:
        said = {name: entry for name, entry in self._entries.items() if "washes" in entry.cells}
        for name, entry in said.items():
            self._line.describe("wash")
            with self._line.problems.collect(entry.where):
                for n in range(1, count(entry.cells["washes"], _COLUMNS["washes"], 0, 9) + 1):
                    wash = named_after(name, Text(f"wash-{n}", f"洗车机{n}"))
                    self._line.add("wash", wash, {"depot": self._ids[name]}, entry.where)
        unsaid = [name for name in self._entries if said and name not in said]
        self._line.assume(Text("There is no wash plant at {places}.", "{places} 没有洗车机。"), unsaid)

    def add_switches(self, listed: list[Entry]) -> None:
        own = self._by_depot(listed, "spks")
        for depot, entry in self._entries.items():
            here = {"area": "depot", "depot": self._ids[depot]}
            for each in own.get(depot, ()):
                with self._line.problems.collect(each.where):
                    attributes = here | {"zone": self._zone(depot, each, "spks", "track")}
                    self._line.add("spks", needed(each, "spks", "name"), attributes, each.where)
            with self._line.problems.collect(entry.where):
                typed = entry.cells.get("tracks_per_spks", str(_TRACKS_PER_SPKS))
                step = count(typed, _COLUMNS["tracks_per_spks"], 1, 99)
                for zone in () if depot in own else list(self._zones[depot].values())[::step]:
                    assumed = "tracks_per_spks" not in entry.cells
                    self._line.add("spks", f"SPKS-{zone}", here | {"zone": zone}, entry.where, assumed=assumed)
        note = Text(
            "At {places}, there is one SPKS for every two tracks. List the real ones under SPKS.",
            "{places} 每两条股道设 1 个 SPKS。实际的开关可在“SPKS”中列出。",
        )
        unsaid = (name for name, entry in self._entries.items() if "tracks_per_spks" not in entry.cells)
        self._line.assume(note, [name for name in unsaid if name not in own])

    def add_routes(self) -> None:
        listed = self._line.said.lists.get("routes")
        if listed is not None:
            self._line.describe("route")
        own = self._by_depot(listed or [], "routes")
        assumed = [name for name in self._entries if name not in own and listed != [] and len(self._zones[name]) > 1]
        for depot in self._entries:
            for entry in self._to_the_next(depot) if depot in assumed else own.get(depot, ()):
                with self._line.problems.collect(entry.where):
                    self._add_route(depot, entry, assumed=depot in assumed)
        note = Text(
            "At {places}, there is one route from each track to the next. Every train route must be tested, so list "
            "the real ones under Routes.",
            "{places} 每条股道到下一股道各设 1 条进路。所有列车进路都须测试，请在“进路”中列出实际的进路。",
        )
        self._line.assume(note, assumed)

    def _to_the_next(self, depot: str) -> Iterator[Entry]:
        for start, end in pairwise(self._zones[depot]):
            yield Entry({"from": start, "to": end}, self._entries[depot].where)

    def _add_route(self, depot: str, entry: Entry, *, assumed: bool) -> None:
        start, end = (self._zone(depot, entry, "routes", key) for key in ("from", "to"))
        if start == end:
            raise InputError(Text("a route must end on another track", "进路的起点和终点不能是同一股道"))
        name = f"{start}-{end.removeprefix(self._ids[depot]).lstrip('-')}"
        if "name" in entry.cells:
            name = within(depot, needed(entry, "routes", "name"))
        self._line.add("route", name, {"from": start, "to": end}, entry.where, assumed=assumed)

    def _by_depot(self, entries: list[Entry], listing: str) -> dict[str, list[Entry]]:
        found: dict[str, list[Entry]] = {}
        for entry in entries:
            with self._line.problems.collect(entry.where):
                depot = known_name(needed(entry, listing, "depot"), self._entries, Text("depot", "场段"))
                found.setdefault(depot, []).append(entry)
        return found

    def _zone(self, depot: str, entry: Entry, listing: str, key: str) -> str:
        tracks = self._zones[depot]
        return tracks[known_name(needed(entry, listing, key), tracks, Text(f"track of {depot}:", f"{depot}股道"))]

"""Which software version of each subsystem is in force, and since when."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from faoctl.results.entries import BaselineEntry, Recorded
from faoctl.spec.model import discipline_id

_BETWEEN_SUBJECTS = re.compile(r",(?=[^,=]+=)")  # an id may hold a comma too


@dataclass(frozen=True)
class Baseline:
    """The versions in force, by `baseline_key`."""

    versions: Mapping[str, str] = field(default_factory=dict)
    installed: Mapping[str, datetime] = field(default_factory=dict)  # a version without a date has always been there

    @classmethod
    def after(cls, entries: Iterable[Recorded[BaselineEntry]], taken_back: Collection[str]) -> Baseline:
        """The entries come oldest first."""
        return deque(cls._in_turn(entries, taken_back), maxlen=1)[0]

    @classmethod
    def _in_turn(cls, entries: Iterable[Recorded[BaselineEntry]], taken_back: Collection[str]) -> Iterator[Baseline]:
        baseline = cls()
        yield baseline
        for each in entries:
            if each.id not in taken_back:
                versions = each.entry.versions
                replacing = {key: new for key, new in versions.items() if baseline.versions.get(key, new) != new}
                baseline = baseline.setting(replacing, each.at).setting(versions, each.entry.since)
                yield baseline

    @classmethod
    def at(cls, moment: datetime, entries: Sequence[Recorded[BaselineEntry]], taken_back: Collection[str]) -> Baseline:
        """The versions that were installed then. A subsystem whose first version came later has none."""
        versions: dict[str, str] = {}
        for then in cls._in_turn(entries, taken_back):
            for key, version in then.versions.items():
                if then.installed.get(key, moment) <= moment:
                    versions[key] = version
                elif versions.get(key) == version:  # its date has been put right since
                    del versions[key]
        return cls(versions)

    def setting(self, versions: Mapping[str, str], since: datetime | None = None) -> Baseline:
        """The same with these versions in force. One that is in force already keeps its date, unless one is given."""
        after = {**self.versions, **versions}
        installed = {key: at for key, at in self.installed.items() if self.versions[key] == after[key]}
        installed |= dict.fromkeys(versions, since) if since else {}
        return Baseline(after, installed)

    def of_case(self, subjects: Mapping[str, str], kinds: Mapping[str, str]) -> dict[str, str]:
        """The versions that hold for the line, and for these subjects."""
        if not self.versions:
            return {}
        own = {f"{kinds[role]}={name}" for role, name in subjects.items()}
        return {
            key: version
            for key, version in self.versions.items()
            if "[" not in key or own.issuperset(_BETWEEN_SUBJECTS.split(key[key.index("[") + 1 : -1]))
        }


def baseline_key(subsystem: str, subjects: Sequence[tuple[str, str]] = ()) -> str:
    """`vehicle` for the whole line, `vehicle[train=0X001]` for one subject."""
    return f"{subsystem}[{','.join(f'{kind}={name}' for kind, name in subjects)}]" if subjects else subsystem


def subsystem_of(key: str) -> str:
    """A discipline goes by its id, in whichever language it was typed."""
    return discipline_id(key.partition("[")[0])


def upgrades(tested: Mapping[str, str], in_force: Mapping[str, str], unrelated: Collection[str]) -> dict[str, str]:
    """The versions in force that a result rests on and was not tested with."""
    return {
        key: version
        for key, version in in_force.items()
        if tested.get(key) != version and subsystem_of(key) not in unrelated
    }

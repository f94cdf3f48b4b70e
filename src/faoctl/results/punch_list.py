"""The punch list as people use it: a number for each item, and a search."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from faoctl.results.punch import PunchItem
from faoctl.results.wording import subjects_text
from faoctl.spec.model import discipline_name
from faoctl.text import folded, narrow


class Wanted(StrEnum):
    """Which items a list shows. Those that are fixed or overdue are open too."""

    OPEN = "open"
    FIXED = "fixed"
    OVERDUE = "overdue"
    WAIVED = "waived"
    CLOSED = "closed"
    ALL = "all"

    def admits(self, item: PunchItem) -> bool:
        return item.overdue if self is Wanted.OVERDUE else self in (Wanted.ALL, item.state, item.stage)


@dataclass(frozen=True)
class Search:
    """What is left empty admits every item."""

    state: Wanted = Wanted.OPEN
    words: str = ""  # each must be somewhere in the item, in either language
    discipline: str = ""
    grade: str = ""
    owner: str = ""

    def admits(self, item: PunchItem) -> bool:
        return (
            self.state.admits(item)
            and self.discipline in ("", item.discipline)
            and self.grade in ("", item.grade)
            and folded(self.owner) in folded(item.owner)
            and all(folded(word) in _searched(item) for word in self.words.split())
        )


def numbered(items: Iterable[PunchItem]) -> list[PunchItem]:
    """Oldest first. A number follows from the id alone, so every laptop gives the same one without asking another.

    Should two items ever have the same eight digits, both get a third group, so that neither is taken for the other.
    """
    ordered = sorted(items, key=lambda item: item.opened)
    groups = [_groups(item.id) for item in ordered]
    uses = Counter(each[:2] for each in groups)
    return [
        replace(item, number="-".join(own if uses[own[:2]] > 1 else own[:2]))
        for item, own in zip(ordered, groups, strict=True)
    ]


def named(items: Sequence[PunchItem], typed: str) -> list[PunchItem]:
    """By id or by number, however that is spaced. Only eight digits that items share name more than one."""
    wanted = narrow(typed).upper()
    digits = re.sub(r"[\s\-\u2010-\u2015]", "", wanted)
    return [
        item
        for item in items
        if wanted == item.id or digits in ("".join(_groups(item.id)), "".join(_groups(item.id)[:2]))
    ]


def _groups(item_id: str) -> tuple[str, str, str]:
    rest, digits = divmod(int(item_id.removeprefix("P-"), 16), 10**8)
    return f"{digits // 10**4:04}", f"{digits % 10**4:04}", f"{rest:02}"


def _searched(item: PunchItem) -> str:
    texts = item.text, item.expected, item.finding, subjects_text(item.subjects), discipline_name(item.discipline)
    parts = [item.id, item.number, item.number.replace("-", ""), item.scenario, item.owner, item.raised_by]
    parts += [said for text in texts for said in text]
    parts += [said for each in item.history for said in (each.by, each.text)]
    parts += [item.waiver.by, item.waiver.reason] if item.waiver else []
    return "\n".join(map(folded, parts))

"""Deviations: what departs from the built-in standard and makes passing easier. A supervisor approves each one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from enum import StrEnum

from faoctl.results.attempts import digest_of
from faoctl.results.entries import Recorded, RulingEntry
from faoctl.text import EMPTY, Text, share_a_person


class DeviationKind(StrEnum):
    """What was done."""

    LOOSER_LIMIT = "looser_limit"
    REPLACED_SCENARIO = "replaced_scenario"
    REPLACED_CHECKLIST = "replaced_checklist"
    NOT_APPLICABLE = "not_applicable"
    REMOVED_SUBJECT = "removed_subject"
    TESTER_NA = "tester_na"
    OVERRULED_LINK = "overruled_link"
    ACCEPTED_UPGRADE = "accepted_upgrade"
    ACCEPTED_CHANGE = "accepted_change"
    RENAMED_LINE = "renamed_line"

    @property
    def text(self) -> Text:
        return _KINDS[self]


_KINDS = {
    DeviationKind.LOOSER_LIMIT: Text("Looser limit", "限值放宽"),
    DeviationKind.REPLACED_SCENARIO: Text("Replaced scenario", "替换内置场景"),
    DeviationKind.REPLACED_CHECKLIST: Text("Replaced checklist", "替换内置检查表"),
    DeviationKind.NOT_APPLICABLE: Text("Not applicable to the line", "本线不适用"),
    DeviationKind.REMOVED_SUBJECT: Text("Removed subject", "移除测试对象"),
    DeviationKind.TESTER_NA: Text("Tester's NA", "测试员判为不适用"),
    DeviationKind.OVERRULED_LINK: Text("Person's OK over a link's NOK", "人工改判自动 NOK"),
    DeviationKind.ACCEPTED_UPGRADE: Text("Accepted upgrade", "升级后免复测"),
    DeviationKind.ACCEPTED_CHANGE: Text("Accepted change of scenario", "场景变更后免复测"),
    DeviationKind.RENAMED_LINE: Text("Renamed line", "线路更名"),
}


class DeviationState(StrEnum):
    """What a supervisor has said of it."""

    PENDING = "pending"
    APPROVED = "approved"
    REJECTED = "rejected"


@dataclass(frozen=True, slots=True)
class Ruling:
    """A supervisor's word, with the id of the fact that holds it."""

    id: str
    by: str
    reason: str
    at: datetime


@dataclass(frozen=True, slots=True)
class Deviation:
    """Its id follows from what it is, so an approval ends when that changes."""

    id: str
    kind: DeviationKind
    text: Text
    reason: Text = EMPTY  # as the tester or the site gave it
    by: str = ""  # the tester whose answer it is
    at: datetime | None = None
    scenario: str = ""  # of the answer
    subjects: Mapping[str, str] = field(default_factory=dict)
    attempt: str = ""
    check: str = ""
    state: DeviationState = DeviationState.PENDING
    ruling: Ruling | None = None
    inherited: bool = False  # from a record of format 1, which needed no approval

    @property
    def blocks(self) -> bool:
        """Whether it keeps what rests on it from passing. An upgrade of faoctl must not cost a line its progress."""
        return self.state is DeviationState.REJECTED or (self.state is DeviationState.PENDING and not self.inherited)

    def may_be_approved_by(self, name: str) -> bool:
        """Nobody approves their own answer."""
        return not share_a_person(name, self.by)


def deviation_id(kind: DeviationKind, *substance: object) -> str:
    return "D-" + digest_of(kind, *substance)[:10].upper()


def distinct(deviations: Iterable[Deviation]) -> tuple[Deviation, ...]:
    """Each once. One that only some results have inherited is not inherited."""
    found: dict[str, Deviation] = {}
    for each in deviations:
        if found.setdefault(each.id, each).inherited:
            found[each.id] = each
    return tuple(found.values())


@dataclass(frozen=True)
class Approvals:
    """The rulings in force, by deviation."""

    approved: Mapping[str, Ruling] = field(default_factory=dict)
    rejected: Mapping[str, Ruling] = field(default_factory=dict)
    inherited: frozenset[str] = frozenset()

    @classmethod
    def after(cls, entries: Iterable[Recorded[RulingEntry]], inherited: Iterable[str] = ()) -> Approvals:
        """A rejection stands until an approval whose record held it, whatever the clocks say."""
        approved: dict[str, Ruling] = {}
        rejections: dict[tuple[str, str], Ruling] = {}
        for each in entries:
            entry = each.entry
            ruling = Ruling(each.id, entry.by, entry.reason, each.at)
            for name in entry.deviations:
                if not entry.approved:
                    rejections[name, each.id] = ruling
                    continue
                overridden = [rejections.pop((name, fact), None) for fact in entry.overrides]
                if name not in approved or any(overridden):  # a second approval supersedes no signature
                    approved[name] = ruling
        return cls(approved, {name: ruling for (name, _), ruling in rejections.items()}, frozenset(inherited))

    def on(self, deviation: Deviation) -> Deviation:
        """The deviation with what has been said of it."""
        name = deviation.id
        if name in self.inherited:
            deviation = replace(deviation, inherited=True)
        if name in self.rejected:
            return replace(deviation, state=DeviationState.REJECTED, ruling=self.rejected[name])
        if name in self.approved:
            return replace(deviation, state=DeviationState.APPROVED, ruling=self.approved[name])
        return deviation

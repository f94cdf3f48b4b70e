"""The entries of the punch list."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum

from faoctl.results.entries.common import File, OfSite


@dataclass(frozen=True)
class PunchChange(OfSite):
    """A punch item gets another owner, grade, discipline or due date."""

    item: str
    changes: dict[str, str]
    by: str


@dataclass(frozen=True, kw_only=True)
class DefectEntry(OfSite):
    """A person raises a defect that no check has found."""

    text: str
    grade: str
    discipline: str
    by: str
    subjects: dict[str, str] = field(default_factory=dict)  # role: id
    kinds: dict[str, str] = field(default_factory=dict)  # role: kind of subject
    checklist: str = ""  # none: it concerns them all
    item: str = ""
    attempt: str = ""  # in which it was seen
    scenario: str = ""  # of that attempt
    files: tuple[File, ...] = ()

    def __post_init__(self) -> None:
        if self.subjects.keys() != self.kinds.keys() or not self.by or self.grade not in ("A", "B", "C"):
            raise ValueError("the defect is incomplete")


class PunchAction(StrEnum):
    """What a person does about a punch item. Of these, the item of a NOK takes only FIXED."""

    NOTE = "note"
    FIXED = "fixed"
    PASSED = "passed"  # checked, and found put right
    FAILED = "failed"  # checked, and found still there
    WAIVED = "waived"


@dataclass(frozen=True)
class FollowUpEntry(OfSite):
    """A person follows a punch item up."""

    item: str
    action: PunchAction
    by: str
    text: str
    after: list[str]  # the item's NOKs, or its failed checks, that the record held
    supervisor: bool = False
    files: tuple[File, ...] = ()


@dataclass(frozen=True)
class WaiverEntry:
    """A supervisor accepts the NOKs of one check."""

    attempt: str  # of the last
    check: str
    by: str
    reason: str
    earlier: list[str] | None = None  # the others that were open; format 1 means all before it

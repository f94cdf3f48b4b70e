"""What each kind of fact in a record holds. These types are the stored format.

Nothing can be taken out of a record, so a merged fact must first fit its type. A field that format 1 lacked has a
default, and so must every field that is added later.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from enum import StrEnum
from fractions import Fraction
from typing import Annotated, Generic, TypeVar

from faoctl.codec import WrittenAs
from faoctl.results.checks import Carried, CaseVerdict, CheckResult, Ending, Sample, Verdict
from faoctl.results.debts import Debt
from faoctl.results.sites import SiteId
from faoctl.spec.target import Target, Value
from faoctl.text import EMPTY, Text

T_co = TypeVar("T_co", covariant=True)


def _zoned(moment: datetime) -> datetime:
    if moment.tzinfo is None:
        raise ValueError("a time needs its offset from UTC")
    return moment


def _fraction(text: str) -> Fraction:
    if not re.fullmatch(r"[0-9]+(/[1-9][0-9]*)?", text):
        raise ValueError("not a figure")
    return Fraction(text)


Time = Annotated[datetime, WrittenAs(datetime, _zoned, _zoned)]
Figure = Annotated[Fraction, WrittenAs(str, _fraction, str)]
Day = Annotated[date, WrittenAs(str, date.fromisoformat, date.isoformat)]


@dataclass(frozen=True, slots=True)
class StoredFile:
    """A log, photo or document, which the record keeps under the SHA-256 of its content."""

    name: str  # without folders or characters that a file name cannot hold
    digest: str
    size: int

    @classmethod
    def named(cls, name: str, digest: str, size: int) -> StoredFile:
        """The name is cleaned on every read too, since the fact may have been merged from elsewhere."""
        plain = re.sub(r'[\x00-\x1f<>:"|?*\ud800-\udfff]', "_", re.split(r"[/\\]", name)[-1])
        return cls(plain.strip(". ")[-120:] or "file", digest, size)


File = Annotated[
    StoredFile,
    WrittenAs(tuple[str, str, int], lambda row: StoredFile.named(*row), lambda f: (f.name, f.digest, f.size)),
]


@dataclass(frozen=True)
class Recorded(Generic[T_co]):
    """An entry as it is read back."""

    id: str  # of its chain: the attempt's id, or its own if it stands alone
    at: datetime
    entry: T_co
    digest: str = ""


@dataclass(frozen=True, kw_only=True)
class OfSite:
    """An entry that counts on one site only."""

    site: SiteId | None = None  # format 1 has none, and gets it from a Claim
    simulated: bool = False  # all that format 1 knew of the site


class Medium(StrEnum):
    """What a sheet was filled in on."""

    PHONE = "phone"
    WORKBOOK = "workbook"
    PAPER = "paper"


@dataclass(frozen=True)
class FromSheet:
    """How an attempt came into the record afterwards. Its entries bear the times at which things were found."""

    id: str
    medium: Medium
    by: str  # who handed it in, or typed it in
    at: Time  # when they did
    by_hand: bool = False  # people judged and did what the site has links for


# The entries of an attempt


@dataclass(frozen=True, kw_only=True)
class Heading:
    """What is known when an attempt begins."""

    scenario: str
    title: Text
    subjects: dict[str, str]  # role: id
    kinds: dict[str, str]  # role: kind of subject
    version: str  # the digest of the scenario on stand-in subjects
    sizes: dict[str, int]  # the number of checks of every section that the scenario has
    sections: list[str]  # those chosen
    tester: str
    permit: str
    simulated: bool
    baseline: dict[str, str]
    unrelated: list[str]  # subsystems on which the case does not rest
    resources: list[str]
    campaign: str = ""
    cycle: int = 0
    host: str = ""
    unmasked: bool = False  # simulated, but that showed only in a link's replies
    site: SiteId | None = None  # format 1 has none, and gets it from a Claim
    held_noks: dict[str, list[str]] | None = None  # by attempt, the NOKs of this case that the record held
    round: str = ""  # the same for all attempts that share one setup and permit
    by_step: bool = False
    sheet: FromSheet | None = None

    def __post_init__(self) -> None:
        if self.subjects.keys() != self.kinds.keys() or not self.sizes.keys() >= set(self.sections):
            raise ValueError("the heading contradicts itself")

    @property
    def format_1(self) -> bool:
        """Whether it was run before NOKs were tracked across records, and before deviations needed approval."""
        return self.held_noks is None


@dataclass(frozen=True)
class Begin:
    """An attempt begins. Its file is the scenario as it is run."""

    heading: Heading
    files: tuple[File]


class EventKind(StrEnum):
    """What can happen in a run, apart from a verdict."""

    SECTION = "section"
    STEP = "step"
    COMMAND = "command"  # about to be sent
    CONFIRMED = "confirmed"  # a person did or allowed something
    REQUIREMENT = "requirement"  # a precondition and whether it was met
    UNDONE = "undone"
    BLOCK = "block"  # an independent block has reached its end, and nothing that it rests on was left out
    WARNING = "warning"  # a failed command or undo, a refused answer, or why the run ends early


@dataclass(frozen=True)
class EventEntry:
    """A line of the attempt's log."""

    kind: EventKind
    text: Text
    by: str
    section: str | None = None  # that begins, or whose precondition this is
    step: int | None = None
    check: str = ""  # of a precondition
    verdict: Verdict | None = None


@dataclass(frozen=True, slots=True)
class AboutCheck:
    """What a punch item or a deviation shows of its check."""

    text: Text
    expected: Text
    finding: Text
    discipline: str
    critical: bool


@dataclass(frozen=True, kw_only=True)
class ResultEntry:
    """A CheckResult as it is stored: samples name their point by its place in `points`, as a point has many."""

    section: str
    check: str
    verdict: Verdict
    source: str
    by: str
    observed: Value | None
    unit: str
    delay: tuple[float, float] | None
    reason: Text | None
    corrects: bool
    points: list[Target]
    samples: list[tuple[int, float, float, Value | None, Text | None, str]]
    about: AboutCheck | None = None  # of a NOK or an NA
    with_step: bool = False
    carried: Carried | None = None
    seen: Text | None = None

    def __post_init__(self) -> None:
        if self.verdict is Verdict.NOK and self.about is None:
            raise ValueError("a NOK lacks its finding")
        if any(not 0 <= sample[0] < len(self.points) for sample in self.samples):
            raise ValueError("a sample names no point")

    @classmethod
    def of(cls, section: str, result: CheckResult, about: AboutCheck | None = None) -> ResultEntry:
        points = {target: index for index, target in enumerate(dict.fromkeys(s.target for s in result.samples))}
        samples = [(points[s.target], s.earliest, s.latest, s.value, s.error or None, s.origin) for s in result.samples]
        same = {name: getattr(result, name) for name in _AS_IN_THE_RESULT}
        same |= {"reason": result.reason or None, "seen": result.seen or None}
        return cls(section=section, points=list(points), samples=samples, about=about, **same)

    @property
    def result(self) -> CheckResult:
        samples = tuple(
            Sample(self.points[point], earliest, latest, value, error or EMPTY, origin)
            for point, earliest, latest, value, error, origin in self.samples
        )
        same = {name: getattr(self, name) for name in _AS_IN_THE_RESULT}
        return CheckResult(reason=self.reason or EMPTY, seen=self.seen or EMPTY, samples=samples, **same)


_AS_IN_THE_RESULT = (
    "check",
    "verdict",
    "source",
    "by",
    "observed",
    "unit",
    "delay",
    "corrects",
    "with_step",
    "carried",
)


@dataclass(frozen=True)
class Settled:
    """The attempt has paid one of its debts."""

    debt: str
    how: str
    by: str


@dataclass(frozen=True)
class Evidence:
    """A file from a link."""

    files: tuple[File]


@dataclass(frozen=True)
class Unmasked:
    """A link turned out to lead to a simulator."""


@dataclass(frozen=True, kw_only=True)
class LogUse:
    """The part of one log that an attempt was judged from."""

    name: str
    content: str  # the digest of all its cells, which saving it in another format or encoding does not change
    part: str  # the digest of the rows that were used
    start: int  # of those, in microseconds on the log's own clock
    end: int
    dated: bool
    at: Time  # of the last row that was used; of a log without dates, when the file was saved
    signals: dict[str, list[str]]  # the subjects that each one was taken to describe
    columns: str = ""  # a short digest of each column of the rows that were used, with spaces between


@dataclass(frozen=True)
class LogsUsed(OfSite):
    """The logs that the attempt has been judged from so far."""

    scenario: str
    subjects: dict[str, str]
    logs: list[LogUse]
    baseline: dict[str, str]  # the heading's, without versions that came after these logs


@dataclass(frozen=True)
class End:
    """An attempt ends."""

    verdict: CaseVerdict  # over its own sections
    ending: Ending
    reason: Text
    duration: float
    sections_left: bool = False  # the case has others, which have not passed
    needs_person: bool = False


# Entries that stand alone


@dataclass(frozen=True)
class Recovered:
    """A debt was paid or cleared after its attempt; or, with `pulse`, a pulse that was sent to pay one has begun."""

    debt: str
    how: str
    by: str
    reason: str
    pulse: Debt | None = None  # open under the id in `debt`, until an entry without a pulse names that id


@dataclass(frozen=True)
class NoteEntry:
    """A note or photos on a check, or on the attempt as a whole."""

    attempt: str
    check: str
    by: str
    text: str
    files: tuple[File, ...] = ()


@dataclass(frozen=True)
class DocumentEntry(OfSite):
    """A document that closes an item."""

    checklist: str
    item: str
    kind: str
    reviewer: str
    note: str
    files: tuple[File]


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


@dataclass(frozen=True)
class BaselineEntry(OfSite):
    """Software versions that a person set, or without `by` those that a run found in site.yaml or on a link."""

    versions: dict[str, str]
    by: str
    since: Time | None = None  # when they were installed, at the latest


@dataclass(frozen=True)
class TakenBack:
    """A BaselineEntry was a mistake."""

    entry: str
    by: str
    reason: str


@dataclass(frozen=True)
class AcceptanceEntry:
    """A supervisor lets attempts stand, under these software versions or under another version of their scenario."""

    attempts: dict[str, str]  # each with that version of its scenario, or with none
    baseline: dict[str, str]
    by: str
    reason: str


@dataclass(frozen=True)
class RulingEntry(OfSite):
    """A supervisor approves or rejects deviations."""

    deviations: list[str]
    approved: bool
    by: str
    reason: str
    overrides: list[str] = field(default_factory=list)  # the rejections that the record held


@dataclass(frozen=True)
class Inherited(OfSite):
    """The deviations that the site's files held when its record of format 1 was first opened."""

    deviations: list[str]


@dataclass(frozen=True)
class SubjectsSeen(OfSite):
    """Subjects that the site lists, so that it shows when one is taken out."""

    subjects: dict[str, dict[str, dict[str, str]]]  # kind: id: attributes


@dataclass(frozen=True)
class Renaming:
    """A supervisor's word that two names are one line."""

    former: Text
    line: Text
    by: str
    reason: str


@dataclass(frozen=True)
class Claim:
    """Chains of format 1 belong to the site that first opened them."""

    site: SiteId
    chains: list[str]


class SignerRole(StrEnum):
    """The roles in which an item is signed."""

    TESTER = "tester"
    WITNESS = "witness"
    SUPERVISOR = "supervisor"


@dataclass(frozen=True)
class SignOffEntry(OfSite):
    """A signature on an item."""

    checklist: str
    item: str
    role: SignerRole
    by: str
    note: str
    covers: dict[str, str]  # by chain, its last digest
    digest: str


@dataclass(frozen=True)
class WitnessEntry:
    """A witness signs an attempt, or the attempts of a round, for some disciplines."""

    attempts: dict[str, str]  # each with its last digest
    notes: dict[str, str]  # those that were on them, each with its digest
    round: str  # empty if an attempt was signed by itself
    disciplines: list[str]
    by: str
    note: str
    digest: str


Days = Mapping[date, Mapping[str, Fraction]]  # by day and column; a figure that was left empty is missing


@dataclass(frozen=True)
class DailyLogEntry(OfSite):
    """The daily figures of trial running, with the file that they were read from."""

    days: dict[Day, dict[str, Figure]]
    by: str
    files: tuple[File]


@dataclass(frozen=True)
class CaseOnSheet:
    """One of the cases of a sheet, with all that testing it can leave to be undone."""

    subjects: dict[str, str]
    kinds: dict[str, str]
    resources: list[str]
    debts: list[Debt]


@dataclass(frozen=True, kw_only=True)
class SheetIssued(OfSite):
    """A sheet is given out. Its file holds the cases as they were, so that it can be read whatever changes later."""

    sheet: str
    medium: Medium
    scenario: str
    title: Text
    tester: str
    permit: str
    cases: list[CaseOnSheet]
    checked_out: bool  # it holds its subjects until a SheetBack names it
    files: tuple[File]

    @property
    def resources(self) -> frozenset[str]:
        return frozenset(name for case in self.cases for name in case.resources)


class Return(StrEnum):
    """How a sheet came back."""

    HANDED_IN = "handed_in"
    GIVEN_BACK = "given_back"  # untouched, on its tester's word
    CALLED_BACK = "called_back"  # by a supervisor, without it


@dataclass(frozen=True, kw_only=True)
class SheetBack(OfSite):
    """A sheet is no longer out. The file of one that was handed in is all that was written on it."""

    sheet: str
    how: Return
    by: str
    reason: str = ""
    attempts: list[str] = field(default_factory=list)  # its results, or those that hold the debts of a call-back
    pages: dict[str, str] = field(default_factory=dict)  # by case key, a digest of what was written
    files: tuple[File, ...] = ()


IN_ATTEMPT: Mapping[str, type] = {
    "begin": Begin,
    "event": EventEntry,
    "result": ResultEntry,
    "debt": Debt,
    "settled": Settled,
    "evidence": Evidence,
    "unmasked": Unmasked,
    "logs": LogsUsed,
    "end": End,
}
ALONE: Mapping[str, type] = {
    "recovered": Recovered,
    "note": NoteEntry,
    "document": DocumentEntry,
    "punch": PunchChange,
    "defect": DefectEntry,
    "follow_up": FollowUpEntry,
    "waiver": WaiverEntry,
    "baseline": BaselineEntry,
    "taken_back": TakenBack,
    "acceptance": AcceptanceEntry,
    "ruling": RulingEntry,
    "inherited": Inherited,
    "subjects": SubjectsSeen,
    "renaming": Renaming,
    "claim": Claim,
    "sign_off": SignOffEntry,
    "witness": WitnessEntry,
    "daily_log": DailyLogEntry,
    "sheet": SheetIssued,
    "sheet_back": SheetBack,
}
TYPES = {**IN_ATTEMPT, **ALONE}
KINDS = {entry_type: kind for kind, entry_type in TYPES.items()}

"""The entries of an attempt, and those that are added to it afterwards."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from faoctl.results.checks import Carried, CaseVerdict, CheckResult, Ending, Sample, Verdict
from faoctl.results.debts import Debt
from faoctl.results.entries.common import File, OfSite, Time
from faoctl.results.entries.sheets import FromSheet
from faoctl.results.sites import SiteId
from faoctl.spec.target import Target, Value
from faoctl.text import EMPTY, Text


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

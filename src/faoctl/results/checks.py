"""What a run finds out about each check, and what that makes of the run."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from enum import StrEnum
from typing import NamedTuple

from faoctl.results.debts import Debt
from faoctl.spec.target import Target, Value
from faoctl.text import EMPTY, Text

BETWEEN_VALUES = "; "  # in what is observed of several points


class Verdict(StrEnum):
    """Of a check."""

    OK = "OK"
    NOK = "NOK"
    INCONCLUSIVE = "INCONCLUSIVE"
    NOT_RUN = "NOT_RUN"
    NA = "NA"


class CaseVerdict(StrEnum):
    """Of an attempt, a case, a campaign or a checklist."""

    OK = "OK"
    NOK = "NOK"
    INCOMPLETE = "INCOMPLETE"


PASSING = frozenset({Verdict.OK, Verdict.NA})  # a run goes on after these; an NA still needs a supervisor


def case_verdict(verdicts: Iterable[Verdict]) -> CaseVerdict:
    """NOK if any check is; OK if there are checks and all are OK or NA; else INCOMPLETE."""
    seen = set(verdicts)
    if Verdict.NOK in seen:
        return CaseVerdict.NOK
    return CaseVerdict.OK if seen and seen <= PASSING else CaseVerdict.INCOMPLETE


def worst(verdicts: Collection[CaseVerdict]) -> CaseVerdict:
    """Of several cases. With none at all, nothing is wrong."""
    return next((each for each in (CaseVerdict.NOK, CaseVerdict.INCOMPLETE) if each in verdicts), CaseVerdict.OK)


def ok_only_if(verdict: CaseVerdict, condition: bool) -> CaseVerdict:
    """Without the condition an OK is INCOMPLETE. A NOK stays a NOK whatever else went wrong."""
    return CaseVerdict.INCOMPLETE if verdict is CaseVerdict.OK and not condition else verdict


class Sample(NamedTuple):
    """A point had `value` at some instant from `earliest` to `latest`; or `error` says why there is none."""

    target: Target
    earliest: float
    latest: float
    value: Value | None
    error: Text = EMPTY
    origin: str = ""  # where a driver found it, such as a log's digest and line


@dataclass(frozen=True, slots=True)
class Carried:
    """Where a result was found that a resumed attempt has taken over."""

    attempt: str
    at: datetime


@dataclass(frozen=True, slots=True)
class CheckResult:
    """The verdict on one check, with its evidence."""

    check: str
    verdict: Verdict
    source: str = ""  # "person", or the names of the links that were read; empty when nothing was observed
    by: str = ""  # the person who answered or waived
    observed: Value | None = None  # in the point's unit; for several points, their values as one text
    unit: str = ""
    delay: tuple[float, float] | None = None  # the seconds that the change can have taken, at least and at most
    reason: Text = EMPTY  # why this verdict, or the person's note
    samples: tuple[Sample, ...] = ()  # those that decided it, timed in seconds from the action or the `after` check
    corrects: bool = False  # replaces the same person's earlier answer, which stays in the record
    with_step: bool = False  # one entry answered it together with the other rows of its step
    carried: Carried | None = None
    seen: Text = EMPTY  # `observed` in words, unless it is a number or a name


def only_adds_reason(result: CheckResult, earlier: CheckResult) -> bool:
    """Whether it is the earlier NOK once more, now with its reason. That is no correction."""
    same = (result.verdict, result.observed, result.by) == (earlier.verdict, earlier.observed, earlier.by)
    return same and result.corrects and result.verdict is Verdict.NOK and not earlier.reason


class Ending(StrEnum):
    """How a run came to its end."""

    FINISHED = "finished"  # every chosen section ran to its last step
    CUT_SHORT = "cut_short"  # a precondition, a critical check, a failed command or a missing person ended a section
    STOPPED = "stopped"  # someone asked
    FAILED = "failed"  # an error of the record or of faoctl itself


@dataclass(frozen=True, slots=True)
class Outcome:
    """What a run of some sections came to."""

    ending: Ending
    results: Mapping[str, CheckResult] = field(default_factory=dict)  # the last per check, in the scenario's order
    reason: Text = EMPTY  # why it did not finish, or why it proves nothing
    open_debts: tuple[Debt, ...] = ()
    needs_person: bool = False  # it ended early because nobody was there
    disputed: bool = False  # its log proves nothing; see `logs`
    may_go_on: bool = False  # nothing happened that must also keep the next subject of a round from being tested

    @property
    def verdict(self) -> CaseVerdict:
        """Over the sections that were chosen."""
        sound = self.ending is Ending.FINISHED and not self.open_debts and not self.disputed
        return ok_only_if(case_verdict(result.verdict for result in self.results.values()), sound)

    def rehearsed(self, automatic: Collection[str]) -> CaseVerdict | None:
        """Over these checks alone, as nobody answers the others. None without any."""
        if not automatic:
            return None
        verdict = case_verdict(self.results[check].verdict for check in automatic)
        return ok_only_if(verdict, self.ending is not Ending.FAILED and not self.open_debts)

    def failed(self, reason: Text) -> Outcome:
        """The same, after the record or the lease has let it down."""
        return replace(self, ending=Ending.FAILED, reason=self.reason or reason)

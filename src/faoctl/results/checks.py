"""What a run finds."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from faoctl.results.debts import Debt
from faoctl.spec.target import Target, Value
from faoctl.text import EMPTY, Text

BETWEEN_VALUES = "; "  # in what is observed of several points


class Verdict(StrEnum):
    OK = "OK"
    NOK = "NOK"
    INCONCLUSIVE = "INCONCLUSIVE"
    NOT_RUN = "NOT_RUN"
    NA = "NA"


class CaseVerdict(StrEnum):
    OK = "OK"
    NOK = "NOK"
    INCOMPLETE = "INCOMPLETE"


def case_verdict(verdicts: Iterable[Verdict]) -> CaseVerdict:
    """NOK if any check is; OK if there are checks and all are OK or NA; else INCOMPLETE."""
    seen = set(verdicts)
    if Verdict.NOK in seen:
        return CaseVerdict.NOK
    return CaseVerdict.OK if seen and seen <= {Verdict.OK, Verdict.NA} else CaseVerdict.INCOMPLETE


class Sample(NamedTuple):
    """A point had `value` at some instant from `earliest` to `latest`; or `error` says why there is none."""

    target: Target
    earliest: float
    latest: float
    value: Value | None
    error: Text = EMPTY
    origin: str = ""  # where a driver found it, such as a log's digest and line


@dataclass(frozen=True, slots=True)
class CheckResult:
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

    def finding_json(self) -> dict[str, object]:
        """What every JSON output says of a result; each words the reason in its own way."""
        found = {"verdict": self.verdict, "observed": self.observed, "unit": self.unit, "delay_s": self.delay}
        return {**found, "source": self.source, "by": self.by}


class Ending(StrEnum):
    FINISHED = "finished"  # every chosen section ran to its last step
    CUT_SHORT = "cut_short"  # a precondition, a critical check, a failed command or a missing person ended a section
    STOPPED = "stopped"  # someone asked
    FAILED = "failed"  # an error of the record or of faoctl itself


@dataclass(frozen=True, slots=True)
class Outcome:
    verdict: CaseVerdict  # over the chosen sections; never OK with a debt open or an ending other than FINISHED
    ending: Ending
    results: Mapping[str, CheckResult] = field(default_factory=dict)  # the last per check, in the scenario's order
    reason: Text = EMPTY  # why it did not finish
    open_debts: tuple[Debt, ...] = ()

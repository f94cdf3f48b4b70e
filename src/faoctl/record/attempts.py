"""Attempts as they are read back."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any, NamedTuple

from faoctl.record.evidence import StoredFile, files_of
from faoctl.record.facts import Fact, Kind
from faoctl.record.summary import Brief
from faoctl.results.checks import CaseVerdict, CheckResult, Ending, Sample, Verdict
from faoctl.spec.target import Target
from faoctl.text import EMPTY, Text

RUNNING, INTERRUPTED = "running", "interrupted"


@dataclass(frozen=True)
class Attempt:
    id: str
    case_key: str
    scenario: str
    title: Text
    subjects: Mapping[str, str]
    kinds: Mapping[str, str]
    sections: Sequence[str]
    version: str
    tester: str
    permit: str
    campaign: str
    cycle: int
    simulated: bool
    baseline: Mapping[str, str]
    host: str
    started: datetime
    last_time: datetime
    duration: float | None
    state: str  # an Ending, RUNNING or INTERRUPTED
    verdict: CaseVerdict  # over its own sections
    reason: Text
    counts: Mapping[Verdict, int]
    digest: str  # seals every fact of the attempt

    @classmethod
    def of(cls, brief: Brief, running: bool) -> Attempt:
        heading, tally = brief.heading, brief.tally
        counts = Counter(Verdict(verdict) for section in tally.verdicts.values() for verdict in section.values())
        counts[Verdict.NOT_RUN] += sum(heading.sizes[name] for name in heading.sections) - counts.total()
        return cls(
            id=brief.id,
            case_key=heading.case_key,
            scenario=heading.scenario,
            title=Text.of(heading.title),
            subjects=heading.subjects,
            kinds=heading.kinds,
            sections=heading.sections,
            version=heading.version,
            tester=heading.tester,
            permit=heading.permit,
            campaign=heading.campaign,
            cycle=heading.cycle,
            simulated=heading.simulated,
            baseline=heading.baseline,
            host=heading.host,
            started=datetime.fromisoformat(tally.started),
            last_time=datetime.fromisoformat(tally.last),
            duration=tally.duration,
            state=Ending(tally.ending) if tally.ending else RUNNING if running else INTERRUPTED,
            verdict=CaseVerdict.NOK if counts[Verdict.NOK] else CaseVerdict(tally.verdict or CaseVerdict.INCOMPLETE),
            reason=Text.of(tally.reason),
            counts=+counts,
            digest=tally.head,
        )

    def to_json(self) -> dict[str, Any]:
        texts = {"title": self.title.to_json(), "reason": self.reason.to_json()}
        return {**vars(self), **texts, "started": self.started.isoformat(), "last_time": self.last_time.isoformat()}


class RecordedResult(NamedTuple):
    at: datetime
    result: CheckResult


class LogLine(NamedTuple):
    at: datetime
    kind: str  # an EventKind, or `debt`
    text: Text
    by: str


@dataclass(frozen=True)
class AttemptDetail:
    attempt: Attempt
    snapshot: Mapping[str, Any]  # the case as it was run; see `spec.snapshot.scenario_snapshot`
    facts: Sequence[Fact]

    @cached_property
    def answers(self) -> Mapping[str, Sequence[RecordedResult]]:
        """Per check every result, oldest first. The last one counts."""
        found: dict[str, list[RecordedResult]] = {}
        for fact in self.facts:
            if fact.kind == Kind.RESULT:
                result = result_from_json(fact.data)
                found.setdefault(result.check, []).append(RecordedResult(fact.time, result))
        return found

    @property
    def log(self) -> Sequence[LogLine]:
        told = ((fact, fact.data) for fact in self.facts if fact.kind in (Kind.EVENT, Kind.DEBT))
        return [
            LogLine(f.time, body.get("kind", f.kind), Text.of(body["text"]), body.get("by", "")) for f, body in told
        ]

    @property
    def files(self) -> Sequence[StoredFile]:
        return [file for fact in self.facts if fact.kind == Kind.EVIDENCE for file in files_of(fact.data)]


def result_to_json(result: CheckResult) -> dict[str, Any]:
    """Samples name their point by its place in `points`, since there are many to a point."""
    points = {target: index for index, target in enumerate(dict.fromkeys(s.target for s in result.samples))}
    return {
        "check": result.check,
        "verdict": result.verdict,
        "source": result.source,
        "by": result.by,
        "observed": result.observed,
        "unit": result.unit,
        "delay": result.delay,
        "reason": result.reason.to_json() if result.reason else None,
        "corrects": result.corrects,
        "points": [target.to_json() for target in points],
        "samples": [
            [points[s.target], s.earliest, s.latest, s.value, s.error.to_json() if s.error else None, s.origin]
            for s in result.samples
        ],
    }


def result_from_json(data: Mapping[str, Any]) -> CheckResult:
    points = [Target.from_json(point) for point in data["points"]]
    samples = tuple(
        Sample(points[point], earliest, latest, value, Text.of(error) if error else EMPTY, origin)
        for point, earliest, latest, value, error, origin in data["samples"]
    )
    delay = data["delay"]
    return CheckResult(
        check=data["check"],
        verdict=Verdict(data["verdict"]),
        source=data["source"],
        by=data["by"],
        observed=data["observed"],
        unit=data["unit"],
        delay=(delay[0], delay[1]) if delay else None,
        reason=Text.of(data["reason"]) if data["reason"] else EMPTY,
        samples=samples,
        corrects=data["corrects"],
    )

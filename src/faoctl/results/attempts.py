"""One attempt, folded from its entries: what it set out to do, and what it proved."""

from __future__ import annotations

import hashlib
import json
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import NamedTuple

from faoctl.results.checks import PASSING, CaseVerdict, Ending, Verdict, ok_only_if
from faoctl.results.debts import Debt
from faoctl.results.entries import (
    AboutCheck,
    End,
    EventEntry,
    EventKind,
    FromSheet,
    Heading,
    LogsUsed,
    LogUse,
    ResultEntry,
    Settled,
)
from faoctl.results.sites import SiteId
from faoctl.text import EMPTY, Text

RUNNING, INTERRUPTED = "running", "interrupted"


def digest_of(*parts: object) -> str:
    """Ids and seals are made of this. Stored records and printed forms hold them, so it must never change."""
    return hashlib.sha256(json.dumps(parts).encode("ascii")).hexdigest()


def case_key(scenario: str, subjects: Mapping[str, str], simulated: bool) -> str:
    return digest_of(scenario, sorted(subjects.items()), simulated)[:24]


@dataclass(frozen=True, slots=True)
class FoundNok:
    """A check whose last verdict in the attempt is NOK."""

    about: AboutCheck
    by: str  # empty for a link
    at: datetime


@dataclass(frozen=True, slots=True)
class FoundNa:
    """A check or a precondition that a tester said does not apply."""

    section: str
    check: str
    text: Text
    reason: Text
    by: str
    at: datetime


@dataclass
class Findings:
    """What an attempt has found so far. `add` takes its entries in order."""

    started: datetime
    last: datetime  # the time of the latest entry
    length: int = 0
    head: str = ""  # the digest of the latest entry, which seals them all
    verdicts: dict[str, dict[str, Verdict]] = field(default_factory=dict)  # section: check: its last verdict
    judged: dict[str, dict[str, datetime]] = field(default_factory=dict)  # section: who ("" for links): when last
    on_word_of: dict[str, str] = field(default_factory=dict)  # checks that rest on a person alone, and on whom
    noks: dict[str, FoundNok] = field(default_factory=dict)
    nas: list[FoundNa] = field(default_factory=list)
    people: list[str] = field(default_factory=list)  # all who answered or confirmed something
    begun: list[str] = field(default_factory=list)
    troubled: list[str] = field(default_factory=list)  # sections in which something went wrong
    vouched: list[str] = field(default_factory=list)  # sections with a precondition that a person judged
    just_vouched: bool = False  # by an event of format 1, which does not say how
    debts: dict[str, str] = field(default_factory=dict)  # id: section, of those that the attempt has not paid
    blocks: list[int] = field(default_factory=list)  # independent ones that reached their end, by their first step
    carried: list[str] = field(default_factory=list)  # checks whose result was taken over from an earlier attempt
    denied: list[str] = field(default_factory=list)  # sections with a precondition that a person found not met
    logs: LogsUsed | None = None
    end: End | None = None

    def add(self, entry: object, fact_id: str, at: datetime, digest: str) -> None:
        self.last, self.length, self.head = at, self.length + 1, digest
        if isinstance(entry, ResultEntry | EventEntry | Settled) and entry.by and entry.by not in self.people:
            self.people.append(entry.by)
        if isinstance(entry, ResultEntry):
            self._result(entry, at)
        elif isinstance(entry, EventEntry):
            self._event(entry, at)
        elif isinstance(entry, Debt):
            self.debts[fact_id] = self.begun[-1] if self.begun else ""
        elif isinstance(entry, Settled):
            self.debts.pop(entry.debt, None)
        elif isinstance(entry, LogsUsed):
            self.logs = entry
        elif isinstance(entry, End):
            self.end = entry

    @property
    def ending(self) -> Ending | None:
        return self.end.ending if self.end else None

    def ran(self, section: str, size: int) -> bool:
        """Whether anything was found out: a section that never got past its setup says nothing."""
        return section in self.judged or (not size and section in self.begun)

    def sound(self, section: str) -> bool:
        """Whether the section is known to have reached its end with everything undone."""
        if section not in self.begun or section in self.debts.values():
            return False
        if self.ending is Ending.FINISHED:
            return True
        left_behind = section != self.begun[-1] or self.ending is Ending.CUT_SHORT
        return left_behind and section not in self.troubled

    def _result(self, entry: ResultEntry, at: datetime) -> None:
        check, about = entry.check, entry.about
        self.verdicts.setdefault(entry.section, {})[check] = entry.verdict
        if entry.carried:
            self.carried.append(check)
            self.judged.setdefault(entry.section, {}).setdefault(entry.by, entry.carried.at)
        elif entry.verdict is not Verdict.NOT_RUN:
            self.judged.setdefault(entry.section, {})[entry.by] = at
        if entry.by and not entry.samples:
            self.on_word_of[check] = entry.by
        self.noks.pop(check, None)
        if entry.verdict is Verdict.NOK and about:
            self.noks[check] = FoundNok(about, entry.by, at)
        text = about.text if about else Text.of(check)
        self._note_na(entry.verdict, FoundNa(entry.section, check, text, entry.reason or EMPTY, entry.by, at))

    def _note_na(self, verdict: Verdict | None, answer: FoundNa) -> None:
        """Only the last answer to a check counts."""
        self.nas = [each for each in self.nas if (each.section, each.check) != (answer.section, answer.check)]
        if verdict is Verdict.NA:
            self.nas.append(answer)

    def _event(self, entry: EventEntry, at: datetime) -> None:
        current = self.begun[-1:]
        if entry.kind is EventKind.SECTION:
            self.begun.append(entry.section or "")
        elif entry.kind is EventKind.BLOCK and entry.step:
            self.blocks.append(entry.step)
        elif entry.kind is EventKind.WARNING:
            # In format 1, a precondition that a person now denies may be the correction of an earlier section's.
            self.troubled = sorted({*self.troubled, *current, *(self.vouched if self.just_vouched else ())})
        vouches = entry.kind is EventKind.REQUIREMENT and bool(entry.by)
        self.just_vouched = vouches and entry.verdict is None
        if vouches:
            if entry.verdict and entry.verdict not in PASSING:  # a kill may come before the warning that follows
                self.troubled = sorted({*self.troubled, entry.section or ""})
                self.denied = sorted({*self.denied, entry.section or ""})
            self.vouched = sorted({*self.vouched, *current})
            self._note_na(entry.verdict, FoundNa(entry.section or "", entry.check, entry.text, EMPTY, entry.by, at))


class AttemptSummary(NamedTuple):
    """All that the rules need of an attempt."""

    id: str
    heading: Heading
    findings: Findings

    @property
    def case_key(self) -> str:
        return case_key(self.heading.scenario, self.heading.subjects, self.heading.simulated)

    @property
    def site(self) -> SiteId | None:
        """A simulated attempt is a simulated site's, whatever site.yaml called itself."""
        site = self.heading.site
        return replace(site, kind="simulated") if site and self.heading.simulated else site

    @property
    def logs(self) -> Sequence[LogUse]:
        return self.findings.logs.logs if self.findings.logs else ()

    @property
    def baseline(self) -> dict[str, str]:
        """The software that it tested."""
        return (self.findings.logs or self.heading).baseline


@dataclass(frozen=True, slots=True)
class LogDate:
    """When a log was recorded, as the forms print it."""

    name: str
    at: datetime
    dated: bool  # if not, `at` is when the file was saved

    @classmethod
    def of(cls, logs: Sequence[LogUse]) -> tuple[LogDate, ...]:
        return tuple(cls(log.name, log.at, log.dated) for log in logs)


@dataclass(frozen=True)
class Attempt:
    """One run of a case, as every view shows it."""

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
    round: str
    simulated: bool
    site: SiteId | None
    on_this_site: bool
    baseline: Mapping[str, str]
    logs: tuple[LogDate, ...]
    host: str
    started: datetime
    last_time: datetime
    duration: float | None
    state: str  # an Ending, RUNNING or INTERRUPTED
    verdict: CaseVerdict  # passing some sections is OK only if that completes the case
    sections_verdict: CaseVerdict  # over its own sections, which is what a campaign asked of it
    reason: Text
    needs_person: bool
    counts: Mapping[Verdict, int]
    digest: str  # seals every fact of the attempt
    sheet: FromSheet | None  # if it was handed in or typed in afterwards

    @classmethod
    def of(cls, summary: AttemptSummary, *, running: bool, on_this_site: bool) -> Attempt:
        heading, findings = summary.heading, summary.findings
        end = findings.end
        counts = Counter(verdict for section in findings.verdicts.values() for verdict in section.values())
        counts[Verdict.NOT_RUN] += sum(heading.sizes[name] for name in heading.sections) - counts.total()
        own = CaseVerdict.NOK if findings.noks else end.verdict if end else CaseVerdict.INCOMPLETE
        return cls(
            id=summary.id,
            case_key=summary.case_key,
            site=summary.site,
            on_this_site=on_this_site,
            baseline=summary.baseline,
            logs=LogDate.of(summary.logs),
            started=findings.started,
            last_time=findings.last,
            duration=end.duration if end else None,
            state=end.ending if end else RUNNING if running else INTERRUPTED,
            verdict=attempt_verdict(own, sections_left=bool(end and end.sections_left)),
            sections_verdict=own,
            reason=end.reason if end else EMPTY,
            needs_person=bool(end and end.needs_person),
            counts=+counts,
            digest=findings.head,
            sheet=heading.sheet,
            **{name: getattr(heading, name) for name in _AS_IN_THE_HEADING},
        )


_AS_IN_THE_HEADING = (
    *("scenario", "title", "subjects", "kinds", "sections", "version"),
    *("tester", "permit", "campaign", "cycle", "round", "simulated", "host"),
)


def attempt_verdict(sections_verdict: CaseVerdict, *, sections_left: bool) -> CaseVerdict:
    return ok_only_if(sections_verdict, not sections_left)

"""How a case stands today: its summary, held against the scenario, the software and what people have decided."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Annotated, NamedTuple

from faoctl.codec import WrittenAs
from faoctl.results.attempts import FoundNa, LogDate
from faoctl.results.baseline import upgrades
from faoctl.results.checks import CaseVerdict, Verdict
from faoctl.results.decisions import Decisions
from faoctl.results.deviations import Deviation, DeviationKind, DeviationState, deviation_id, distinct
from faoctl.results.history import Basis, CaseSummary, Judged
from faoctl.results.punch import PunchState, fault_state
from faoctl.results.sites import SiteId
from faoctl.text import EMPTY, Text

UNREADABLE = "unreadable"  # the version of a scenario whose file has errors; no result matches it
DeviationIds = Annotated[tuple[Deviation, ...], WrittenAs(list[str], tuple, lambda every: [each.id for each in every])]


@dataclass(frozen=True)
class ScenarioToday:
    """What the project's files say of a scenario now."""

    version: str  # empty if the project does not have it
    deviations: tuple[Deviation, ...] = ()  # its looser limits, and that it replaces the library's
    # Its versions with the libraries of earlier releases, each with why it could pass a faulty line, if it could.
    released: Mapping[str, Text] = field(default_factory=dict)

    def admits(self, version: str) -> bool:
        return version == self.version or self.released.get(version) == EMPTY


@dataclass(slots=True)  # never changed, but a frozen one takes twice as long to make, and a line has thousands
class CaseState:
    """How a case stands. Every view shows this, and works out nothing more."""

    key: str
    scenario: str
    title: Text
    subjects: Mapping[str, str]  # role: id
    kinds: Mapping[str, str]  # role: kind of subject
    simulated: bool
    site: SiteId | None
    verdict: CaseVerdict  # never OK while a retest is due or a debt is open
    sections_passed: tuple[str, ...]
    sections_owed: tuple[str, ...]
    deciding: Mapping[str, str]  # section: the attempt that decides it
    counts: Mapping[Verdict, int]  # of checks, in the deciding attempts
    noks: tuple[str, ...]  # checks whose NOK stands, from whichever attempt
    failed_in: Mapping[str, str]  # for each of them, the last such attempt
    earlier_noks: int  # attempts that were NOK and no longer stand
    waived: bool  # NOK, but a supervisor has waived every NOK and all else is proved
    open_punch_items: int
    deviations: DeviationIds
    upgraded: tuple[str, ...]  # subsystems whose version is not the one that was tested
    scenario_changed: bool  # the scenario or a limit is not the one that was tested
    withdrawn: Text  # why the library's version that was tested could pass a faulty line
    retest_due: bool
    done: bool  # nothing is left to run
    proved: bool  # done, and nothing waits for a supervisor
    open_debts: int
    attempts: int
    last_attempt: str
    judged: tuple[Judged, ...]  # who judged the results that count, and when; the one that gave the verdict is last
    last_time: datetime  # of that one
    tester: str  # all their names
    people: Sequence[str]  # all who ran or answered any attempt
    logs: tuple[LogDate, ...]
    running: bool
    interrupted: bool
    stopped: bool  # a section that counts was stopped or killed before its end
    duration: float | None  # seconds that the last whole, finished attempt took

    @property
    def failed(self) -> bool:
        return self.verdict is CaseVerdict.NOK and not self.waived

    @property
    def deciding_attempts(self) -> list[str]:
        """Those that a reader must see to know why it stands so."""
        return list(dict.fromkeys([*self.deciding.values(), *self.failed_in.values()] or [self.last_attempt]))

    def decided_by(self, section: str, check: str) -> str | None:
        """The attempt whose result for the check is the one that stands."""
        return self.failed_in.get(check) or self.deciding.get(section)

    def relies_on(self, attempt: str, section: str, check: str) -> bool:
        """Whether that result stands, and is not due for retest."""
        return self.decided_by(section, check) == attempt and not self.retest_due

    def sections_left_after(self, sections: Sequence[str]) -> bool:
        return not set(sections).issuperset(self.sections_owed)


class _Validity(NamedTuple):
    """Whether what a deciding attempt found still holds."""

    upgraded: Sequence[str]
    changed: bool
    withdrawn: Text
    accepted: Sequence[Deviation]


def case_state(
    key: str, summary: CaseSummary, today: ScenarioToday, decisions: Decisions, *, debts: int = 0, running: bool = False
) -> CaseState:
    approvals, baseline = decisions.approvals, decisions.baseline.of_case(summary.subjects, summary.kinds)
    if not today.version:
        today = ScenarioToday(summary.version)
    upgraded: set[str] = set()
    changed, withdrawn = False, EMPTY
    valid: set[str] = set()
    deviations: list[Deviation] = []
    rejected: set[str] = set()  # sections
    for attempt, basis in summary.bases.items():
        found = _validity(attempt, basis, summary.version, today, baseline, decisions)
        upgraded.update(found.upgraded)
        changed, withdrawn = changed or found.changed, withdrawn or found.withdrawn
        if found.upgraded or found.changed:
            continue
        valid.add(attempt)
        deviations += found.accepted
        deviations += (approvals.on(replace(each, inherited=basis.format_1)) for each in today.deviations)
        for answer in basis.nas:
            deviations.append(approvals.on(_tester_na(summary, attempt, answer, basis.format_1)))
            if deviations[-1].state is DeviationState.REJECTED:
                rejected.add(answer.section)

    failed_in: dict[str, Judged] = {}
    failing: set[str] = set()  # sections
    open_items = 0
    all_waived = True
    for check, fault in summary.faults.items():
        now = fault_state(summary, check, decisions)
        open_items += now.state is PunchState.OPEN
        if fault.standing:
            failed_in[check] = fault.standing[-1]
            failing.add(fault.section)
            all_waived = all_waived and now.state is PunchState.WAIVED
            deviations += (each for each in now.overruled if not each.blocks)
        else:
            deviations += now.overruled
            if any(each.state is DeviationState.REJECTED for each in now.overruled):
                rejected.add(fault.section)

    counts: dict[Verdict, int] = {}
    complete = []
    for name, section in summary.sections.items():
        if section.complete and section.attempt in valid and name not in rejected:
            complete.append(name)
        for verdict, count in section.counts.items():
            counts[verdict] = counts.get(verdict, 0) + count
    size = sum(summary.sizes.values())
    if (rest := size - sum(counts.values())) > 0:
        counts[Verdict.NOT_RUN] = counts.get(Verdict.NOT_RUN, 0) + rest
    passed = tuple(name for name in complete if name not in failing)
    whole = len(complete) == len(summary.sizes) and size > 0 and not debts
    done = whole and all_waived
    on_it = distinct(deviations)
    judged = _judged(summary, failed_in)
    return CaseState(
        key=key,
        scenario=summary.scenario,
        title=summary.title,
        subjects=summary.subjects,
        kinds=summary.kinds,
        simulated=summary.simulated,
        site=summary.site,
        verdict=CaseVerdict.NOK if failed_in else CaseVerdict.OK if whole else CaseVerdict.INCOMPLETE,
        sections_passed=passed,
        sections_owed=tuple(name for name in summary.sizes if name not in passed),
        deciding={name: section.attempt for name, section in summary.sections.items()},
        counts=counts,
        noks=tuple(failed_in),
        failed_in={check: nok.attempt for check, nok in failed_in.items()},
        earlier_noks=_earlier_noks(summary) if summary.faults else 0,
        waived=bool(failed_in) and done,
        open_punch_items=open_items,
        deviations=on_it,
        upgraded=tuple(sorted(upgraded)),
        scenario_changed=changed,
        withdrawn=withdrawn,
        retest_due=bool(upgraded or changed or rejected),
        done=done,
        proved=done and not open_items and not any(each.blocks for each in on_it),
        open_debts=debts,
        attempts=summary.attempts,
        last_attempt=summary.last.attempt,
        judged=judged,
        last_time=judged[-1].at,
        tester=", ".join(dict.fromkeys(each.by for each in judged if each.by)),
        people=summary.people,
        logs=tuple(log for basis in summary.bases.values() for log in basis.logs),
        running=running and not summary.ended,
        interrupted=not running and not summary.ended,
        stopped=any(section.stopped for section in summary.sections.values()),
        duration=summary.duration,
    )


def _validity(
    attempt: str, basis: Basis, latest: str, today: ScenarioToday, baseline: Mapping[str, str], decisions: Decisions
) -> _Validity:
    upgraded = upgrades(basis.baseline, baseline, basis.unrelated)
    changed = not today.admits(basis.version)
    withdrawn = today.released.get(basis.version, EMPTY) if changed else EMPTY
    # Sections of different versions add up only across releases of the library, whatever was accepted.
    apart = basis.version != latest and (changed or not today.admits(latest) or not basis.fits)
    relied_on = []
    for acceptance in decisions.accepted.get(attempt, ()):
        left = {key: version for key, version in upgraded.items() if acceptance.baseline.get(key) != version}
        still_changed = changed and bool(withdrawn or not today.admits(acceptance.version))
        if (left, still_changed) != (upgraded, changed):
            relied_on.append(acceptance.deviation)
        upgraded, changed = left, still_changed
    return _Validity(list(upgraded), changed or apart, withdrawn, relied_on)


def _tester_na(summary: CaseSummary, attempt: str, answer: FoundNa, inherited: bool) -> Deviation:
    kind = DeviationKind.TESTER_NA
    return Deviation(
        deviation_id(kind, attempt, answer.section, answer.check, answer.by, answer.reason),
        kind,
        answer.text,
        answer.reason,
        answer.by,
        answer.at,
        summary.scenario,
        summary.subjects,
        attempt,
        answer.check,
        inherited=inherited,
    )


def _judged(summary: CaseSummary, failed_in: Mapping[str, Judged]) -> tuple[Judged, ...]:
    """An attempt that found nothing out lends its name to nothing, unless there is no other."""
    found = sorted((each for basis in summary.bases.values() for each in basis.judged), key=_time)
    if failed_in:
        noks = {(each.attempt, each.by): each for each in sorted(failed_in.values(), key=_time)}
        found = [*(each for each in found if (each.attempt, each.by) not in noks), *noks.values()]
    return tuple(found) or (summary.last,)


def _time(judged: Judged) -> datetime:
    return judged.at


def _earlier_noks(summary: CaseSummary) -> int:
    faults = summary.faults.values()
    standing = {nok.attempt for fault in faults for nok in fault.standing}
    return len({attempt for fault in faults for attempt in fault.attempts} - standing)

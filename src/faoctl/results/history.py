"""A case in brief, folded from its attempts. The rules are set out in docs/results.md."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from faoctl.results.attempts import AttemptSummary, FoundNa, LogDate
from faoctl.results.checks import PASSING, Ending, Verdict
from faoctl.results.entries import AboutCheck, FromSheet
from faoctl.results.logs import is_retest
from faoctl.results.sites import SiteId
from faoctl.text import Text


@dataclass(frozen=True, slots=True)
class Judged:
    """Who judged, and when. For what links judged, that is the attempt's tester."""

    attempt: str
    by: str
    at: datetime
    sheet: FromSheet | None = None  # if it came into the record afterwards


@dataclass(slots=True)
class Basis:
    """What the results of a deciding attempt rest on."""

    version: str
    baseline: dict[str, str]
    unrelated: list[str]
    format_1: bool
    fits: bool  # no section has lost a check since, so its sections can stand beside those of the latest version
    judged: list[Judged]
    nas: list[FoundNa]
    logs: tuple[LogDate, ...]


@dataclass(slots=True)
class SectionSummary:
    """A section as its deciding attempt left it."""

    attempt: str
    complete: bool  # ran soundly to its end, with every check OK, NA or NOK
    counts: dict[Verdict, int]
    stopped: bool = False  # not complete, in a run that ended for some other reason than what it found


@dataclass(slots=True)
class Overruling:
    """A person's OK after NOKs that a link had shown. It closes them once a supervisor approves it."""

    judged: Judged
    noks: list[str]
    format_1: bool


@dataclass(slots=True)
class Fault:
    """A check that has been NOK. Each NOK goes by the id of its attempt."""

    section: str
    about: AboutCheck  # with what was found in the last NOK that stands, or else in the last
    opened: datetime
    attempts: list[str] = field(default_factory=list)  # all, oldest first
    standing: list[Judged] = field(default_factory=list)  # those that still make the case NOK
    unclosed: list[str] = field(default_factory=list)  # those that no retest has closed
    overrulings: list[Overruling] = field(default_factory=list)
    closed_by: str = ""  # the attempt that closed one last
    closed_at: datetime | None = None


@dataclass(slots=True)
class CaseSummary:
    """All that the attempts of a case say. How it stands today is for `cases` to work out."""

    site: SiteId | None
    scenario: str
    title: Text
    subjects: dict[str, str]
    kinds: dict[str, str]
    simulated: bool
    version: str
    sizes: dict[str, int]
    sections: dict[str, SectionSummary]
    bases: dict[str, Basis]  # by attempt
    faults: dict[str, Fault]  # by check
    people: list[str]  # all who ran or answered any attempt
    attempts: int
    last: Judged  # the last attempt, whatever it found
    ended: bool
    duration: float | None


def held_noks(attempts: Iterable[AttemptSummary], campaign: str, cycle: int) -> dict[str, list[str]]:
    """The NOKs that an attempt which begins now can close. The next cycle of a soak is no retest."""
    return {
        each.id: list(each.findings.noks)
        for each in attempts
        if each.findings.noks and not _other_cycle(each, campaign, cycle)
    }


def noks_found_before(attempts: Iterable[AttemptSummary], tested: datetime) -> dict[str, list[str]]:
    """The NOKs that a sheet can close. The record may by now hold others, which its tester could not retest."""
    found = {each.id: [check for check, nok in each.findings.noks.items() if nok.at < tested] for each in attempts}
    return {attempt: checks for attempt, checks in found.items() if checks}


def as_tested(attempts: Iterable[AttemptSummary]) -> list[AttemptSummary]:
    """From the order of the record: a sheet goes before the attempts that began after it and arrived before it."""
    ordered: list[AttemptSummary] = []
    for attempt in attempts:
        place = len(ordered)
        while place and attempt.heading.sheet and ordered[place - 1].findings.started > attempt.findings.started:
            place -= 1
        ordered.insert(place, attempt)
    return ordered


def summarise(attempts: Sequence[AttemptSummary], borrowed: Collection[str] = ()) -> CaseSummary:
    """The attempts come oldest first. Of those that `borrowed` another subject's log, only the NOKs count."""
    attempts = as_tested(attempts)
    by_id = {each.id: each for each in attempts}
    sections: dict[str, SectionSummary] = {}
    faults: dict[str, Fault] = {}
    duration, deciding = None, attempts[-1].heading
    for attempt in attempts:
        heading, findings = attempt.heading, attempt.findings
        _note_noks(attempt, faults)
        if attempt.id in borrowed:
            continue
        ran = [name for name in heading.sections if findings.ran(name, heading.sizes[name])]
        for name in ran:
            sections[name] = _section(attempt, name)
            _note_retests(attempt, name, faults, by_id)
        if ran:
            deciding = heading
            if all(_passed_in(sections.get(name), heading.version, by_id) for name in heading.sizes):
                _drop_vanished(attempt, sections, faults, by_id)
        timed = len(heading.sections) == len(heading.sizes) and not heading.sheet
        if timed and findings.end and findings.end.ending is Ending.FINISHED:
            duration = findings.end.duration
    for check, fault in faults.items():
        if fault.standing:
            fault.about = by_id[fault.standing[-1].attempt].findings.noks[check].about
    sections = {name: sections[name] for name in deciding.sizes if name in sections}
    last = attempts[-1]
    return CaseSummary(
        site=last.site,
        scenario=deciding.scenario,
        title=deciding.title,
        subjects=deciding.subjects,
        kinds=deciding.kinds,
        simulated=deciding.simulated,
        version=deciding.version,
        sizes=deciding.sizes,
        sections=sections,
        bases={each.attempt: _basis(by_id[each.attempt], sections, deciding.sizes) for each in sections.values()},
        faults=faults,
        people=sorted({name for each in attempts for name in people_of(each)}),
        attempts=len(attempts),
        last=Judged(last.id, last.heading.tester, last.findings.last, last.heading.sheet),
        ended=last.findings.end is not None,
        duration=duration,
    )


def _section(attempt: AttemptSummary, name: str) -> SectionSummary:
    counts = Counter(attempt.findings.verdicts.get(name, {}).values())
    judged = counts[Verdict.OK] + counts[Verdict.NA] + counts[Verdict.NOK]
    complete = attempt.findings.sound(name) and judged == attempt.heading.sizes[name]
    end = attempt.findings.end
    ran_its_course = end is not None and end.ending in (Ending.FINISHED, Ending.CUT_SHORT)
    return SectionSummary(attempt.id, complete, dict(counts), stopped=not (complete or ran_its_course))


def _basis(attempt: AttemptSummary, sections: dict[str, SectionSummary], sizes: dict[str, int]) -> Basis:
    heading, findings = attempt.heading, attempt.findings
    own = [name for name, section in sections.items() if section.attempt == attempt.id]
    times = sorted((at, by or heading.tester) for name in own for by, at in findings.judged.get(name, {}).items())
    return Basis(
        version=heading.version,
        baseline=attempt.baseline,
        unrelated=heading.unrelated,
        format_1=heading.format_1,
        fits=all(sizes.get(name, 0) >= size for name, size in heading.sizes.items()),
        judged=[Judged(attempt.id, by, at, heading.sheet) for by, at in {by: at for at, by in times}.items()],
        nas=[each for each in findings.nas if each.section in own],
        logs=LogDate.of(attempt.logs),
    )


def _note_noks(attempt: AttemptSummary, faults: dict[str, Fault]) -> None:
    findings = attempt.findings
    for section, verdicts in findings.verdicts.items():
        for check, nok in findings.noks.items():
            if check in verdicts:
                fault = faults.setdefault(check, Fault(section, nok.about, findings.started))
                fault.section, fault.about = section, nok.about
                fault.attempts.append(attempt.id)
                fault.unclosed.append(attempt.id)
                fault.standing.append(
                    Judged(attempt.id, nok.by or attempt.heading.tester, nok.at, attempt.heading.sheet)
                )


def _note_retests(
    attempt: AttemptSummary, section: str, faults: dict[str, Fault], by_id: dict[str, AttemptSummary]
) -> None:
    findings = attempt.findings
    verdicts = findings.verdicts.get(section, {}) if findings.sound(section) else {}
    for check, fault in faults.items():
        if verdicts.get(check) not in PASSING or check in findings.carried:
            continue
        answered = [name for name in fault.unclosed if _answers(attempt, by_id[name], check)]
        fault.standing = [nok for nok in fault.standing if nok.attempt not in answered]
        if verdicts[check] is Verdict.NA:  # that is no retest: the punch item waits for a supervisor
            continue
        person = findings.on_word_of.get(check, "")
        disputed = [name for name in answered if person and not by_id[name].findings.noks[check].by]
        if disputed:
            judged = Judged(attempt.id, person, findings.judged[section][person])
            fault.overrulings.append(Overruling(judged, disputed, attempt.heading.format_1))
        if closed := set(answered).difference(disputed):
            fault.unclosed = [name for name in fault.unclosed if name not in closed]
            fault.overrulings = [each for each in fault.overrulings if not set(each.noks).isdisjoint(fault.unclosed)]
            fault.closed_by, fault.closed_at = attempt.id, findings.judged[section].get(person, findings.last)


def _answers(retest: AttemptSummary, failed: AttemptSummary, check: str) -> bool:
    """Whether the one is a retest of the other's NOK. Clocks do not tell: its record must have held that NOK."""
    heading = retest.heading
    if heading.held_noks is None:  # format 1 knew only the order of its attempts
        return failed.heading.format_1 and not _other_cycle(failed, heading.campaign, heading.cycle)
    held = check in heading.held_noks.get(failed.id, ())
    return held and is_retest(retest.logs, failed.logs, failed.findings.noks[check].at)


def _other_cycle(failed: AttemptSummary, campaign: str, cycle: int) -> bool:
    return bool(campaign) and failed.heading.campaign == campaign and failed.heading.cycle != cycle


def _passed_in(section: SectionSummary | None, version: str, by_id: dict[str, AttemptSummary]) -> bool:
    if section is None:
        return False
    return section.complete and Verdict.NOK not in section.counts and by_id[section.attempt].heading.version == version


def _drop_vanished(
    attempt: AttemptSummary,
    sections: dict[str, SectionSummary],
    faults: dict[str, Fault],
    by_id: dict[str, AttemptSummary],
) -> None:
    """A changed scenario has passed whole without a check that once failed. Its punch item waits for a supervisor."""
    for check, fault in faults.items():
        passes = (by_id[sections[name].attempt].findings.verdicts.get(name, ()) for name in attempt.heading.sizes)
        if all(check not in verdicts for verdicts in passes):
            fault.standing = [nok for nok in fault.standing if not _answers(attempt, by_id[nok.attempt], check)]


def people_of(attempt: AttemptSummary) -> set[str]:
    """All who ran or answered it, or put its sheet into the record. None of them can be its witness."""
    heading = attempt.heading
    return {heading.tester, *attempt.findings.people, heading.sheet.by if heading.sheet else ""} - {""}

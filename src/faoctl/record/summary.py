"""A case in brief, folded from its attempts, oldest first. The rules are in docs/record.md."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple, TypedDict

from faoctl.record.tally import Heading, Tally
from faoctl.results.checks import Ending, Verdict


class Brief(NamedTuple):
    id: str
    heading: Heading
    tally: Tally


class Basis(TypedDict):
    """What an attempt's results rest on."""

    version: str
    baseline: dict[str, str]
    unrelated: list[str]


class SectionSummary(TypedDict):
    attempt: str
    complete: bool  # ran soundly to its end, with every check OK, NA or NOK
    counts: dict[str, int]


class Fault(TypedDict):
    """A check that has been NOK."""

    section: str
    attempts: list[str]  # in which it was
    opened: str
    about: dict[str, Any]  # the check, and what was found the last time
    standing: bool  # still makes the case NOK
    closed_by: str  # the attempt that passed it since
    cycle: list[str | int]  # the campaign and cycle of its last NOK


class Summary(TypedDict):
    scenario: str
    title: dict[str, str]
    subjects: dict[str, str]
    kinds: dict[str, str]
    simulated: bool
    version: str
    sizes: dict[str, int]
    sections: dict[str, SectionSummary]
    bases: dict[str, Basis]
    faults: dict[str, Fault]
    attempts: int
    last_attempt: str
    last_time: str
    tester: str
    ended: bool
    duration: float | None


def summarise(attempts: Iterable[Brief]) -> Summary:
    briefs = list(attempts)
    sections: dict[str, SectionSummary] = {}
    faults: dict[str, Fault] = {}
    versions = {brief.id: brief.heading.version for brief in briefs}
    duration, deciding = None, briefs[-1].heading
    for brief in briefs:
        heading, tally = brief.heading, brief.tally
        ran = [name for name in heading.sections if tally.ran(name, heading.sizes[name])]
        for name in ran:
            sections[name] = _section(brief, name)
            _note_faults(brief, name, faults)
        if ran:
            deciding = heading
            if all(_passed_in(sections.get(name), heading.version, versions) for name in heading.sizes):
                _close_vanished(brief, faults, versions)
        if tally.ending == Ending.FINISHED and len(heading.sections) == len(heading.sizes):
            duration = tally.duration
    last = briefs[-1]
    used = {section["attempt"] for section in sections.values()}
    return Summary(
        scenario=deciding.scenario,
        title=deciding.title,
        subjects=deciding.subjects,
        kinds=deciding.kinds,
        simulated=deciding.simulated,
        version=deciding.version,
        sizes=deciding.sizes,
        sections={name: sections[name] for name in deciding.sizes if name in sections},
        bases={
            name: Basis(version=heading.version, baseline=heading.baseline, unrelated=heading.unrelated)
            for name, heading, _ in briefs
            if name in used
        },
        faults=faults,
        attempts=len(briefs),
        last_attempt=last.id,
        last_time=last.tally.last,
        tester=last.heading.tester,
        ended=bool(last.tally.ending),
        duration=duration,
    )


def _section(brief: Brief, name: str) -> SectionSummary:
    counts = Counter(brief.tally.verdicts.get(name, {}).values())
    judged = counts[Verdict.OK] + counts[Verdict.NA] + counts[Verdict.NOK]
    complete = brief.tally.sound(name) and judged == brief.heading.sizes[name]
    return SectionSummary(attempt=brief.id, complete=complete, counts=dict(counts))


def _note_faults(brief: Brief, section: str, faults: dict[str, Fault]) -> None:
    heading, tally = brief.heading, brief.tally
    sound = tally.sound(section)
    for check, verdict in tally.verdicts.get(section, {}).items():
        fault = faults.get(check)
        if verdict == Verdict.NOK:
            faults[check] = Fault(
                section=section,
                attempts=[*(fault["attempts"] if fault else ()), brief.id],
                opened=fault["opened"] if fault else tally.started,
                about=tally.noks[check],
                standing=True,
                closed_by="",
                cycle=[heading.campaign, heading.cycle],
            )
        elif fault and sound and verdict in (Verdict.OK, Verdict.NA) and not _other_cycle(fault, heading):
            fault["standing"] = False
            if verdict == Verdict.OK:  # a tester's NA is no retest: the punch item waits for a supervisor
                fault["closed_by"] = fault["closed_by"] or brief.id


def _other_cycle(fault: Fault, heading: Heading) -> bool:
    """The next cycle of a soak is no retest of the one that failed."""
    campaign, cycle = fault["cycle"]
    return bool(campaign) and campaign == heading.campaign and cycle != heading.cycle


def _passed_in(section: SectionSummary | None, version: str, versions: dict[str, str]) -> bool:
    if section is None:
        return False
    return section["complete"] and Verdict.NOK not in section["counts"] and versions[section["attempt"]] == version


def _close_vanished(brief: Brief, faults: dict[str, Fault], versions: dict[str, str]) -> None:
    """A changed scenario has passed whole without a check that once failed. Its punch item waits for a supervisor."""
    for fault in faults.values():
        if versions[fault["attempts"][-1]] != brief.heading.version:
            fault["standing"] = False

"""How a case stands now: its summary, held against today's scenario, baseline and waivers."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple

from faoctl.record.summary import Basis, Summary
from faoctl.results.checks import CaseVerdict, Verdict
from faoctl.text import Text

_VERDICTS = {verdict.value: verdict for verdict in Verdict}


@dataclass(frozen=True)
class CaseState:
    key: str
    scenario: str
    title: Text
    subjects: Mapping[str, str]  # role: id
    kinds: Mapping[str, str]  # role: kind of subject
    simulated: bool
    verdict: CaseVerdict  # never OK while a retest is due or a debt is open
    sections_passed: tuple[str, ...]
    sections_owed: tuple[str, ...]
    deciding: Mapping[str, str]  # section: the attempt that decides it
    counts: Mapping[Verdict, int]  # of checks, in the deciding attempts
    noks: tuple[str, ...]  # checks whose NOK stands, from whichever attempt
    waived: bool  # NOK, but a supervisor has waived every NOK and all else is proved
    open_punch_items: int
    upgraded: tuple[str, ...]  # subsystems whose version is not the one that was tested
    scenario_changed: bool  # the scenario or a limit is not the one that was tested
    open_debts: int
    attempts: int
    last_attempt: str
    last_time: datetime
    tester: str
    running: bool
    interrupted: bool
    duration: float | None  # seconds that the last whole, finished attempt took

    @property
    def retest_due(self) -> bool:
        return bool(self.upgraded) or self.scenario_changed

    @property
    def proved(self) -> bool:
        return self.verdict is CaseVerdict.OK or self.waived

    def to_json(self) -> dict[str, Any]:
        extra = {"title": self.title.to_json(), "last_time": self.last_time.isoformat(), "retest_due": self.retest_due}
        return {**vars(self), **extra}


class Acceptance(NamedTuple):
    """A supervisor's word that an attempt still counts under this scenario version and baseline."""

    version: str
    baseline: Mapping[str, str]


class Rulings(NamedTuple):
    """What people have decided, beside the attempts."""

    baseline: Mapping[str, str]
    waived: Collection[tuple[str, str]]  # (attempt, check)
    accepted: Mapping[str, Sequence[Acceptance]]  # by attempt


def baseline_key(subsystem: str, subjects: Sequence[tuple[str, str]] = ()) -> str:
    """`vehicle` for the whole line, `vehicle[train=0X001]` for one subject."""
    return f"{subsystem}[{','.join(f'{kind}={name}' for kind, name in subjects)}]" if subjects else subsystem


def baseline_for(baseline: Mapping[str, str], subjects: Mapping[str, str], kinds: Mapping[str, str]) -> dict[str, str]:
    """The versions that hold for the line, and for these subjects."""
    own = {f"{kinds[role]}={name}" for role, name in subjects.items()}
    return {
        key: version
        for key, version in baseline.items()
        if "[" not in key or own.issuperset(key[key.index("[") + 1 : -1].split(","))
    }


def case_state(key: str, summary: Summary, version: str, rulings: Rulings, debts: int, running: bool) -> CaseState:
    baseline = baseline_for(rulings.baseline, summary["subjects"], summary["kinds"])
    faults = summary["faults"]
    waived = {check for check, fault in faults.items() if (fault["attempts"][-1], check) in rulings.waived}
    noks = tuple(check for check, fault in faults.items() if fault["standing"])
    failing = {faults[check]["section"] for check in noks}
    counts: dict[Verdict, int] = {}
    upgraded: set[str] = set()
    changed, complete = False, []
    for name, section in summary["sections"].items():
        basis, accepted = summary["bases"][section["attempt"]], rulings.accepted.get(section["attempt"], ())
        stale = _upgraded(basis, baseline, accepted)
        # Sections of different versions never add up, whatever was accepted.
        other = basis["version"] != summary["version"] or (
            basis["version"] != version and all(each.version != version for each in accepted)
        )
        upgraded |= stale
        changed |= other
        if section["complete"] and not stale and not other:
            complete.append(name)
        for verdict, count in section["counts"].items():
            counts[_VERDICTS[verdict]] = counts.get(_VERDICTS[verdict], 0) + count
    if (rest := sum(summary["sizes"].values()) - sum(counts.values())) > 0:
        counts[Verdict.NOT_RUN] = counts.get(Verdict.NOT_RUN, 0) + rest
    passed = tuple(name for name in complete if name not in failing)
    whole = len(complete) == len(summary["sizes"]) and any(summary["sizes"].values()) and not debts
    return CaseState(
        key=key,
        scenario=summary["scenario"],
        title=Text(**summary["title"]),
        subjects=summary["subjects"],
        kinds=summary["kinds"],
        simulated=summary["simulated"],
        verdict=CaseVerdict.NOK if noks else CaseVerdict.OK if whole else CaseVerdict.INCOMPLETE,
        sections_passed=passed,
        sections_owed=tuple(name for name in summary["sizes"] if name not in passed),
        deciding={name: section["attempt"] for name, section in summary["sections"].items()},
        counts=counts,
        noks=noks,
        waived=bool(noks) and whole and waived.issuperset(noks),
        open_punch_items=sum(not fault["closed_by"] and check not in waived for check, fault in faults.items()),
        upgraded=tuple(sorted(upgraded)),
        scenario_changed=changed,
        open_debts=debts,
        attempts=summary["attempts"],
        last_attempt=summary["last_attempt"],
        last_time=datetime.fromisoformat(summary["last_time"]),
        tester=summary["tester"],
        running=running and not summary["ended"],
        interrupted=not running and not summary["ended"],
        duration=summary["duration"],
    )


def _upgraded(basis: Basis, baseline: Mapping[str, str], accepted: Sequence[Acceptance]) -> set[str]:
    return {
        key
        for key, version in baseline.items()
        if basis["baseline"].get(key) != version
        and key.partition("[")[0] not in basis["unrelated"]
        and all(each.baseline.get(key) != version for each in accepted)
    }

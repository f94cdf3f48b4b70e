"""The punch list: one item for each check of a case that has been NOK. It is derived, so any merge order gives it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import NamedTuple

from faoctl.results.attempts import digest_of
from faoctl.results.decisions import Decisions
from faoctl.results.deviations import Deviation, DeviationKind, Ruling, deviation_id, distinct
from faoctl.results.entries import PunchChange, Recorded
from faoctl.results.history import CaseSummary, Fault, Overruling
from faoctl.text import Text

GRADES = {
    "A": Text("A: safety", "A：影响安全"),
    "B": Text("B: function", "B：影响功能"),
    "C": Text("C: minor", "C：一般"),
}


class PunchState(StrEnum):
    """How a punch item stands."""

    OPEN = "open"
    CLOSED = "closed"  # by a passing retest
    WAIVED = "waived"


class FaultState(NamedTuple):
    """A fault, held against the waivers and approvals."""

    state: PunchState
    unclosed: Sequence[str]
    closed_by: str
    waiver: Ruling | None
    overruled: Sequence[Deviation]  # for each NOK of a link, the first OK over it that is approved, or else the last


def fault_state(summary: CaseSummary, check: str, decisions: Decisions) -> FaultState:
    fault = summary.faults[check]
    unclosed, closed_by = fault.unclosed, fault.closed_by
    by_nok: dict[str, Deviation] = {}
    for overruling in fault.overrulings:
        if noks := [name for name in unclosed if name in overruling.noks]:
            deviation = decisions.approvals.on(_overruled(summary, check, overruling))
            by_nok |= dict.fromkeys(noks, deviation)
            if not deviation.blocks:
                unclosed = [name for name in unclosed if name not in noks]
                closed_by = overruling.judged.attempt
    overruled = distinct(by_nok.values())
    if not unclosed:
        return FaultState(PunchState.CLOSED, unclosed, closed_by, None, overruled)
    waivers = _waivers(fault, check, decisions)
    if not waivers.keys() >= set(unclosed):
        return FaultState(PunchState.OPEN, unclosed, "", None, overruled)
    return FaultState(PunchState.WAIVED, unclosed, "", waivers[unclosed[-1]], overruled)


def _waivers(fault: Fault, check: str, decisions: Decisions) -> dict[str, Ruling]:
    """By NOK. A waiver accepts those that its record held, and none that is found or merged later."""
    found: dict[str, Ruling] = {}
    for index, attempt in enumerate(fault.attempts):
        for each in decisions.waivers.get(attempt, ()):
            entry = each.entry
            if entry.check == check:
                earlier = fault.attempts[:index] if entry.earlier is None else entry.earlier
                found |= dict.fromkeys((*earlier, attempt), Ruling(each.id, entry.by, entry.reason, each.at))
    return found


def _overruled(summary: CaseSummary, check: str, overruling: Overruling) -> Deviation:
    kind, judged = DeviationKind.OVERRULED_LINK, overruling.judged
    return Deviation(
        deviation_id(kind, judged.attempt, check),
        kind,
        summary.faults[check].about.text,
        by=judged.by,
        at=judged.at,
        scenario=summary.scenario,
        subjects=summary.subjects,
        attempt=judged.attempt,
        check=check,
        inherited=overruling.format_1,
    )


@dataclass(frozen=True)
class PunchItem:
    """A NOK that is being followed up."""

    id: str
    case_key: str
    scenario: str
    subjects: Mapping[str, str]
    kinds: Mapping[str, str]
    simulated: bool
    check: str
    text: Text
    expected: Text
    finding: Text  # of the last NOK; its samples, notes and files are with that attempt
    discipline: str
    grade: str  # until someone grades it: A for a critical check, else B
    owner: str
    state: PunchState
    opened: datetime
    attempts: Sequence[str]  # in which the check was NOK, oldest first
    unclosed: Sequence[str]  # those of them that no retest has closed
    closed_by: str  # the attempt that passed it
    waiver: Ruling | None


def punch_items(
    summaries: Mapping[str, CaseSummary], decisions: Decisions, changes: Iterable[Recorded[PunchChange]]
) -> list[PunchItem]:
    """Of the cases by key. Oldest first, closed and waived ones included."""
    changed: dict[str, dict[str, str]] = {}
    for each in changes:
        changed.setdefault(each.entry.item, {}).update(each.entry.changes)
    items = [
        _item(key, summary, check, decisions, changed) for key, summary in summaries.items() for check in summary.faults
    ]
    return sorted(items, key=lambda item: item.opened)


def _item(
    key: str, summary: CaseSummary, check: str, decisions: Decisions, changes: Mapping[str, Mapping[str, str]]
) -> PunchItem:
    item_id = "P-" + digest_of(key, check)[:8].upper()
    fault, now, changed = summary.faults[check], fault_state(summary, check, decisions), changes.get(item_id, {})
    about = fault.about
    return PunchItem(
        id=item_id,
        case_key=key,
        scenario=summary.scenario,
        subjects=summary.subjects,
        kinds=summary.kinds,
        simulated=summary.simulated,
        check=check,
        text=about.text,
        expected=about.expected,
        finding=about.finding,
        discipline=changed.get("discipline", about.discipline),
        grade=changed.get("grade", "A" if about.critical else "B"),
        owner=changed.get("owner", ""),
        state=now.state,
        opened=fault.opened,
        attempts=fault.attempts,
        unclosed=now.unclosed,
        closed_by=now.closed_by,
        waiver=now.waiver,
    )

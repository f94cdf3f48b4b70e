"""Punch items: one for each check of a case that has been NOK. They are derived, so any merge order gives them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from enum import StrEnum
from typing import NamedTuple

from faoctl.results.attempts import digest_of
from faoctl.results.decisions import Decisions
from faoctl.results.deviations import Deviation, DeviationKind, Ruling, deviation_id, distinct
from faoctl.results.entries import FollowUpEntry, PunchAction, PunchChange, Recorded, StoredFile
from faoctl.results.history import CaseSummary, Fault, Overruling
from faoctl.text import EMPTY, Text

GRADES = {
    "A": Text("A: safety", "A：影响安全"),
    "B": Text("B: function", "B：影响功能"),
    "C": Text("C: minor", "C：一般"),
}


class PunchState(StrEnum):
    """How a punch item stands."""

    OPEN = "open"
    CLOSED = "closed"  # by a passing retest, or by a person's check of a defect
    WAIVED = "waived"


class PunchStage(StrEnum):
    """Its state as people see it. To every rule, an item that is fixed is open."""

    OPEN = "open"
    FIXED = "fixed"  # and ready for retest
    CLOSED = "closed"
    WAIVED = "waived"


class FaultState(NamedTuple):
    """A fault, held against the waivers and approvals."""

    state: PunchState
    unclosed: Sequence[str]
    closed_by: str
    waiver: Ruling | None
    overruled: Sequence[Deviation]  # for each NOK of a link, the first OK over it that is approved, or else the last
    closed_at: datetime | None = None  # or waived


def fault_state(summary: CaseSummary, check: str, decisions: Decisions) -> FaultState:
    fault = summary.faults[check]
    unclosed, closed_by, closed_at = fault.unclosed, fault.closed_by, fault.closed_at
    by_nok: dict[str, Deviation] = {}
    for overruling in fault.overrulings:
        if noks := [name for name in unclosed if name in overruling.noks]:
            deviation = decisions.approvals.on(_overruled(summary, check, overruling))
            by_nok |= dict.fromkeys(noks, deviation)
            if not deviation.blocks:
                unclosed = [name for name in unclosed if name not in noks]
                closed_by, closed_at = overruling.judged.attempt, (deviation.ruling or overruling.judged).at
    overruled = distinct(by_nok.values())
    if not unclosed:
        return FaultState(PunchState.CLOSED, unclosed, closed_by, None, overruled, closed_at)
    waivers = _waivers(fault, check, decisions)
    if not waivers.keys() >= set(unclosed):
        return FaultState(PunchState.OPEN, unclosed, "", None, overruled)
    waiver = waivers[unclosed[-1]]
    return FaultState(PunchState.WAIVED, unclosed, "", waiver, overruled, waiver.at)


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
class FollowUp:
    """What a person did about a punch item."""

    id: str
    action: PunchAction
    by: str
    at: datetime
    text: str
    after: Sequence[str]
    supervisor: bool
    files: Sequence[StoredFile]

    @property
    def ruling(self) -> Ruling:
        return Ruling(self.id, self.by, self.text, self.at)


@dataclass(frozen=True, kw_only=True)
class PunchItem:
    """A NOK, or a defect that a person has raised, which is being followed up."""

    id: str
    number: str = ""  # what people call it; see `punch_list.numbered`
    case_key: str
    scenario: str
    subjects: Mapping[str, str]
    kinds: Mapping[str, str]
    simulated: bool
    check: str = ""
    text: Text
    expected: Text = EMPTY
    finding: Text = EMPTY  # of the last NOK; its samples, notes and files are with that attempt
    discipline: str
    grade: str  # until someone grades it: A for a critical check, else B
    owner: str = ""
    state: PunchState
    stage: PunchStage = PunchStage.OPEN
    opened: datetime
    due: date | None = None
    overdue: bool = False
    fixed: Ruling | None = None  # the report that it is fixed, unless it has failed since
    closed: datetime | None  # or waived
    attempts: Sequence[str] = ()  # in which the check was NOK, oldest first
    unclosed: Sequence[str] = ()  # those of them that no retest has closed
    closed_by: str = ""  # the attempt that passed it
    waiver: Ruling | None
    history: Sequence[FollowUp] = ()
    # Only of a defect that a person has raised:
    raised_by: str = ""
    checklist: str = ""
    item: str = ""
    attempt: str = ""
    files: Sequence[StoredFile] = ()
    checked: Ruling | None = None  # the check that closed it

    @property
    def failures(self) -> Sequence[str]:
        """Its NOKs, or the checks that found it still there."""
        return self.attempts or [each.id for each in self.history if each.action is PunchAction.FAILED]


@dataclass(frozen=True)
class FollowUps:
    """What people have done about the punch items, by item."""

    changes: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    history: Mapping[str, Sequence[FollowUp]] = field(default_factory=dict)
    today: date = date.min

    @classmethod
    def of(
        cls, changes: Iterable[Recorded[PunchChange]], entries: Iterable[Recorded[FollowUpEntry]], today: date
    ) -> FollowUps:
        changed: dict[str, dict[str, str]] = {}
        for change in changes:
            changed.setdefault(change.entry.item, {}).update(change.entry.changes)
        history: dict[str, list[FollowUp]] = {}
        for each in entries:
            entry = each.entry
            done = entry.action, entry.by, each.at, entry.text, entry.after, entry.supervisor, entry.files
            history.setdefault(entry.item, []).append(FollowUp(each.id, *done))
        return cls(changed, history, today)

    def applied(self, item: PunchItem, failures: Sequence[str]) -> PunchItem:
        """A report that it is fixed holds only if its record held all these failures. It closes nothing."""
        changed, history = self.changes.get(item.id, {}), self.history.get(item.id, ())
        fixes = [each for each in history if each.action is PunchAction.FIXED and set(each.after) >= set(failures)]
        due, is_open = _day(changed.get("due", "")), item.state is PunchState.OPEN
        return replace(
            item,
            discipline=changed.get("discipline", item.discipline),
            grade=changed.get("grade", item.grade),
            owner=changed.get("owner", ""),
            stage=PunchStage.FIXED if is_open and fixes else PunchStage(item.state),
            due=due,
            overdue=is_open and due is not None and due < self.today,
            fixed=fixes[-1].ruling if fixes else None,
            history=history,
        )


def _day(written: str) -> date | None:
    try:
        return date.fromisoformat(written)
    except ValueError:
        return None


def nok_items(summaries: Mapping[str, CaseSummary], decisions: Decisions, follow_ups: FollowUps) -> list[PunchItem]:
    """Of the cases by key, closed and waived ones included."""
    found = (_item(key, summary, check, decisions) for key, summary in summaries.items() for check in summary.faults)
    return [follow_ups.applied(item, item.attempts) for item in found]


def _item(key: str, summary: CaseSummary, check: str, decisions: Decisions) -> PunchItem:
    fault, now = summary.faults[check], fault_state(summary, check, decisions)
    about = fault.about
    return PunchItem(
        id="P-" + digest_of(key, check)[:8].upper(),
        case_key=key,
        scenario=summary.scenario,
        subjects=summary.subjects,
        kinds=summary.kinds,
        simulated=summary.simulated,
        check=check,
        text=about.text,
        expected=about.expected,
        finding=about.finding,
        discipline=about.discipline,
        grade="A" if about.critical else "B",
        state=now.state,
        opened=fault.opened,
        closed=now.closed_at,
        attempts=fault.attempts,
        unclosed=now.unclosed,
        closed_by=now.closed_by,
        waiver=now.waiver,
    )

"""The punch list: one item for each check of a case that has been NOK. It is derived, so any merge order gives it."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any, NamedTuple

from faoctl.errors import InputError, known_name
from faoctl.record.facts import NAME, REASON, Fact, Kind, required, sha256
from faoctl.record.standing import CaseState
from faoctl.record.store import Record
from faoctl.record.summary import Fault
from faoctl.spec.adapters import discipline_id
from faoctl.text import Text

GRADES = {
    "A": Text("A: safety", "A：影响安全"),
    "B": Text("B: function", "B：影响功能"),
    "C": Text("C: minor", "C：一般"),
}


class PunchState(StrEnum):
    OPEN = "open"
    CLOSED = "closed"  # by a passing retest
    WAIVED = "waived"


class Waiver(NamedTuple):
    id: str
    by: str
    reason: str
    at: datetime


@dataclass(frozen=True)
class PunchItem:
    id: str
    case: CaseState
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
    closed_by: str  # the attempt that passed it
    waiver: Waiver | None

    def to_json(self) -> dict[str, Any]:
        case, waiver = self.case, self.waiver
        return {
            **{name: value for name, value in vars(self).items() if name != "case"},
            **{name: getattr(self, name).to_json() for name in ("text", "expected", "finding")},
            "scenario": case.scenario,
            "subjects": case.subjects,
            "simulated": case.simulated,
            "opened": self.opened.isoformat(),
            "waiver": waiver and {**waiver._asdict(), "at": waiver.at.isoformat()},
        }


def punch_items(record: Record) -> Sequence[PunchItem]:
    """Oldest first, closed and waived ones included."""
    changes: dict[str, dict[str, str]] = {}
    for fact in record.facts(Kind.PUNCH):
        body = fact.data
        changes.setdefault(body["item"], {}).update(body["changes"])
    waivers = {(fact.data["attempt"], fact.data["check"]): fact for fact in record.facts(Kind.WAIVER)}
    items = [
        _item(state, check, fault, changes, waivers.get((fault["attempts"][-1], check)))
        for state, summary in record.cases()
        for check, fault in summary["faults"].items()
    ]
    return sorted(items, key=lambda item: item.opened)


def standing_noks(items: Sequence[PunchItem]) -> dict[tuple[str, str], str]:
    """By case and check, the attempt whose NOK stands."""
    return {(item.case.key, item.check): item.attempts[-1] for item in items if item.check in item.case.noks}


def punch_item(record: Record, item_id: str) -> PunchItem:
    items = {item.id: item for item in punch_items(record)}
    return items[known_name(item_id, items, Text("punch item", "缺陷项"))]


def assign(
    record: Record,
    item_id: str,
    *,
    by: str,
    owner: str | None = None,
    grade: str | None = None,
    discipline: str | None = None,
) -> PunchItem:
    item, changes = punch_item(record, item_id), {}
    if owner is not None:
        changes["owner"] = owner.strip()
    if grade is not None:
        changes["grade"] = known_name(grade, GRADES, Text("grade", "等级"))
    if discipline is not None:
        changes["discipline"] = discipline_id(required(discipline, Text("a discipline", "专业")))
    if not changes:
        raise InputError(Text("give an owner, a grade or a discipline", "请指定责任人、等级或专业"))
    record.add(Kind.PUNCH, {"item": item.id, "changes": changes, "by": required(by, NAME)})
    return punch_item(record, item.id)


def waive(record: Record, item_id: str, *, by: str, reason: str) -> PunchItem:
    """A supervisor accepts the NOKs so far. A later one opens the item again."""
    signed = {"by": required(by, NAME), "reason": required(reason, REASON)}
    item = punch_item(record, item_id)
    if item.state is not PunchState.OPEN:
        raise InputError(Text("{id} is not open", "{id} 已不是未关闭状态").format(id=item.id))
    record.add(Kind.WAIVER, {"attempt": item.attempts[-1], "check": item.check, **signed})
    return punch_item(record, item.id)


def _item(
    case: CaseState, check: str, fault: Fault, changes: Mapping[str, Mapping[str, str]], waived: Fact | None
) -> PunchItem:
    item_id = "P-" + sha256(json.dumps([case.key, check]))[:8].upper()
    about, changed = fault["about"], changes.get(item_id, {})
    return PunchItem(
        id=item_id,
        case=case,
        check=check,
        text=Text.of(about["text"]),
        expected=Text.of(about["expected"]),
        finding=Text.of(about["finding"]),
        discipline=changed.get("discipline", about["discipline"]),
        grade=changed.get("grade", "A" if about["critical"] else "B"),
        owner=changed.get("owner", ""),
        state=PunchState.CLOSED if fault["closed_by"] else PunchState.WAIVED if waived else PunchState.OPEN,
        opened=datetime.fromisoformat(fault["opened"]),
        attempts=fault["attempts"],
        closed_by=fault["closed_by"],
        waiver=waived and Waiver(waived.chain, waived.data["by"], waived.data["reason"], waived.time),
    )

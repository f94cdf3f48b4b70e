"""What a supervisor does with a punch item."""

from __future__ import annotations

from collections.abc import Sequence

from faoctl.errors import InputError, known_name
from faoctl.record.facts import NAME, REASON, required
from faoctl.record.store import Record
from faoctl.results import punch
from faoctl.results.entries import PunchChange, WaiverEntry
from faoctl.results.punch import GRADES, PunchItem, PunchState
from faoctl.spec.model import discipline_id
from faoctl.text import Text


def punch_items(record: Record) -> Sequence[PunchItem]:
    """Oldest first, closed and waived ones included."""
    line = record.standing()
    return punch.punch_items(line.summaries, line.decisions, record.entries(PunchChange))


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
    record.add(PunchChange(item.id, changes, required(by, NAME)))
    return punch_item(record, item.id)


def waive(record: Record, item_id: str, *, by: str, reason: str) -> PunchItem:
    """A supervisor accepts the NOKs so far. A later one opens the item again."""
    by, reason, item = required(by, NAME), required(reason, REASON), punch_item(record, item_id)
    if item.state is not PunchState.OPEN:
        raise InputError(Text("{id} is not open", "{id} 已不是未关闭状态").format(id=item.id))
    *earlier, last = item.unclosed
    record.add(WaiverEntry(last, item.check, by, reason, earlier))
    return punch_item(record, item.id)

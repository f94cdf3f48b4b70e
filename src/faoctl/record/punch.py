"""What people do with the punch list: raise a defect, assign an item, report it fixed, check it, waive it."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from datetime import UTC, date, datetime
from typing import Literal

from faoctl.errors import InputError, known_name
from faoctl.record.attachments import Note, add_note, notes
from faoctl.record.cases import Standing
from faoctl.record.facts import NAME, REASON, required
from faoctl.record.store import Record
from faoctl.results.defects import defect_id, defect_item, objection_to_checker
from faoctl.results.entries import DefectEntry, FollowUpEntry, PunchAction, PunchChange, StoredFile, WaiverEntry
from faoctl.results.punch import GRADES, FollowUp, FollowUps, PunchItem, PunchState, nok_items
from faoctl.results.punch_list import named, numbered
from faoctl.results.wording import some
from faoctl.spec.checklists import Checklist
from faoctl.spec.model import discipline_id
from faoctl.text import Text

Files = Collection[tuple[str, bytes]]  # name and content

_DISCIPLINE, _GRADE, _NOTE = Text("a discipline", "专业"), Text("grade", "等级"), Text("a note or a file", "备注或文件")


def today() -> date:
    return datetime.now(UTC).astimezone().date()


def punch_items(record: Record, standing: Standing | None = None) -> Sequence[PunchItem]:
    """Oldest first, closed and waived ones included. With `standing`, the NOKs are those that it holds."""
    line = standing or record.standing()
    with record.reading_entries() as entries:
        follow_ups = FollowUps.of(entries.here(PunchChange), entries.here(FollowUpEntry), today())
        defects = [defect_item(each, follow_ups) for each in entries.here(DefectEntry)]
    return numbered([*nok_items(line.summaries, line.decisions, follow_ups), *defects])


def punch_item(record: Record, typed: str) -> PunchItem:
    """By its number or its id. A wrong number gets no suggestion, since a similar one is quite another item."""
    found = named(punch_items(record), typed)
    if len(found) > 1:
        message = Text(
            "'{typed}' may mean {numbers}; give the whole number", "“{typed}”可能指 {numbers}；请输入完整编号"
        )
        raise InputError(message.format(typed=typed, numbers=some([each.number for each in found])))
    if not found:
        raise InputError(Text("unknown punch item '{typed}'", "未知的缺陷项“{typed}”").format(typed=typed[:200]))
    return found[0]


def defects_in(record: Record, *attempts: str) -> list[PunchItem]:
    if all(each.entry.attempt not in attempts for each in record.entries(DefectEntry)):
        return []  # without working out the whole line
    return [item for item in punch_items(record) if item.attempt in attempts]


def notes_on_noks(record: Record, item: PunchItem) -> list[Note]:
    return [each for each in notes(record) if each.attempt in item.attempts and each.check == item.check]


def raise_defect(
    record: Record,
    text: str,
    *,
    by: str,
    grade: str,
    discipline: str,
    subjects: Mapping[str, str] | None = None,
    checklist: Checklist | None = None,
    item: str = "",
    attempt: str = "",
    files: Files = (),
) -> PunchItem:
    """`subjects` go by kind, and `item` is of the `checklist`. An attempt brings its own subjects."""
    if item and not checklist:
        raise InputError(Text("name the item's checklist", "请指定项目所属的检查表"))
    site = record.project.site
    kinds = {
        known_name(kind, site.subjects, Text("kind of subject", "对象类别")): name
        for kind, name in (subjects or {}).items()
    }
    entry = DefectEntry(
        text=required(text, Text("a description of the defect", "缺陷描述")),
        grade=known_name(grade, GRADES, _GRADE),
        discipline=discipline_id(required(discipline, _DISCIPLINE)),
        by=required(by, NAME),
        subjects={kind: site.subject(kind, name).id for kind, name in kinds.items()},
        kinds={kind: kind for kind in kinds},
        checklist=checklist.id if checklist else "",
        item=checklist.item(item).id if checklist and item else "",
    )
    entry = _in_attempt(record, entry, attempt) if attempt else entry
    for each in record.entries(DefectEntry):  # a phone that never got the reply sends the same again
        if replace(each.entry, site=None, simulated=False, files=()) == entry and _same_files(each.entry.files, files):
            earlier = punch_item(record, defect_id(each.id))
            if earlier.state is PunchState.OPEN and not earlier.fixed:
                return earlier
    return punch_item(record, defect_id(record.add_with(files, lambda kept: replace(entry, files=kept)).id))


def _in_attempt(record: Record, entry: DefectEntry, typed: str) -> DefectEntry:
    attempt = record.attempt(typed).attempt
    if not attempt.on_this_site:
        raise InputError(Text("that attempt does not count on this site", "该测试不计入本现场"))
    if entry.subjects:
        raise InputError(Text("give either subjects or an attempt, which has its own", "测试已含对象，无需另行指定"))
    subjects, kinds = dict(attempt.subjects), dict(attempt.kinds)
    return replace(entry, attempt=attempt.id, scenario=attempt.scenario, subjects=subjects, kinds=kinds)


def assign(
    record: Record,
    item_id: str,
    *,
    by: str,
    owner: str | None = None,
    grade: str | None = None,
    discipline: str | None = None,
    due: date | Literal[""] | None = None,
) -> PunchItem:
    """None leaves a field as it is. An empty `due` takes the due date away."""
    item, changes = punch_item(record, item_id), {}
    if owner is not None:
        changes["owner"] = owner.strip()
    if grade is not None:
        changes["grade"] = known_name(grade, GRADES, _GRADE)
    if discipline is not None:
        changes["discipline"] = discipline_id(required(discipline, _DISCIPLINE))
    if due is not None:
        changes["due"] = str(due)
    if not changes:
        raise InputError(
            Text("give an owner, a grade, a discipline or a due date", "请指定责任人、等级、专业或整改期限")
        )
    record.add(PunchChange(item.id, changes, required(by, NAME)))
    return punch_item(record, item.id)


def note(record: Record, item: PunchItem, *, by: str, text: str = "", files: Files = ()) -> Note | FollowUp:
    """That of a NOK goes with its check, so that the procedure form prints it."""
    if not item.raised_by:
        return add_note(record, item.attempts[-1], item.check, by=by, text=text, files=files)
    return _follow_up(record, item, PunchAction.NOTE, by, text if files else required(text, _NOTE), files).history[-1]


def report_fixed(record: Record, item: PunchItem, *, by: str, text: str = "", files: Files = ()) -> PunchItem:
    """It closes nothing, and holds until the item fails again."""
    return _follow_up(record, item, PunchAction.FIXED, by, text, files)


def check(
    record: Record,
    item: PunchItem,
    *,
    passed: bool,
    by: str,
    supervisor: bool = False,
    text: str = "",
    files: Files = (),
) -> PunchItem:
    """A person has looked at a defect again. If it is still there it is open, also after it was closed or waived."""
    if not item.raised_by:
        message = Text(
            "{id} is a NOK, which only a retest or a waiver closes", "{id} 是测试的 NOK，只能经复测或让步关闭"
        )
        raise InputError(message.format(id=item.number))
    if not passed:
        return _follow_up(
            record, item, PunchAction.FAILED, by, required(text, Text("what was found", "复查情况")), files
        )
    if why := objection_to_checker(item.history, by, supervisor=supervisor):
        raise InputError(why)
    return _follow_up(record, item, PunchAction.PASSED, by, text, files, supervisor=supervisor)


def waive(record: Record, item_id: str, *, by: str, reason: str) -> PunchItem:
    """A supervisor accepts the NOKs so far, or a defect. A later NOK or failed check opens the item again."""
    by, reason, item = required(by, NAME), required(reason, REASON), punch_item(record, item_id)
    _require_open(item)
    if item.raised_by:
        return _follow_up(record, item, PunchAction.WAIVED, by, reason, supervisor=True)
    *earlier, last = item.unclosed
    record.add(WaiverEntry(last, item.check, by, reason, earlier))
    return punch_item(record, item.id)


def _follow_up(
    record: Record,
    item: PunchItem,
    action: PunchAction,
    by: str,
    text: str,
    files: Files = (),
    *,
    supervisor: bool = False,
) -> PunchItem:
    """It answers the failures that `item` shows, and none that was recorded since."""
    by, text, after = required(by, NAME), text.strip() and required(text, _NOTE), list(item.failures)
    for last in item.history[-1:]:  # a phone that never got the reply sends the same again
        same = (last.action, last.by, last.text, last.supervisor) == (action, by, text, supervisor)
        if same and {last.id, *last.after}.issuperset(after) and _same_files(last.files, files):
            return item
    if action not in (PunchAction.NOTE, PunchAction.FAILED):
        _require_open(item)
    record.add_with(files, lambda kept: FollowUpEntry(item.id, action, by, text, after, supervisor, kept))
    return punch_item(record, item.id)


def _require_open(item: PunchItem) -> None:
    if item.state is not PunchState.OPEN:
        raise InputError(Text("{id} is not open", "{id} 已关闭或已让步").format(id=item.number))


def _same_files(kept: Sequence[StoredFile], sent: Files) -> bool:
    return [file.digest for file in kept] == [hashlib.sha256(content).hexdigest() for _, content in sent]

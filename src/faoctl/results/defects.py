"""Defects that a person has raised: what closes one, and what it holds up until then."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from faoctl.results.attempts import case_key
from faoctl.results.cases import CaseState
from faoctl.results.checklists import Progress
from faoctl.results.entries import DefectEntry, PunchAction, Recorded
from faoctl.results.items import ItemProgress, ItemState
from faoctl.results.punch import FollowUp, FollowUps, PunchItem, PunchState
from faoctl.results.wording import some
from faoctl.spec.checklists import Item
from faoctl.text import EMPTY, Text, share_a_person


def defect_id(entry_id: str) -> str:
    """Longer than the id of a NOK's item, so that it is never one of those."""
    return "P-" + entry_id[:12].upper()


def defect_item(raised: Recorded[DefectEntry], follow_ups: FollowUps) -> PunchItem:
    entry, item_id = raised.entry, defect_id(raised.id)
    history = follow_ups.history.get(item_id, ())
    failures = [each.id for each in history if each.action is PunchAction.FAILED]
    # Clocks do not tell what came last: a check or a waiver answers the failed checks that its record held.
    current = [each for each in history if set(each.after) >= set(failures)]
    passed = [
        each
        for each in current
        if each.action is PunchAction.PASSED and not objection_to_checker(history, each.by, supervisor=each.supervisor)
    ]
    waived = [each for each in current if each.action is PunchAction.WAIVED]
    closing = next(iter(passed or waived), None)
    item = PunchItem(
        id=item_id,
        case_key=case_key(entry.scenario, entry.subjects, entry.simulated) if entry.attempt else "",
        scenario=entry.scenario,
        subjects=entry.subjects,
        kinds=entry.kinds,
        simulated=entry.simulated,
        text=Text.of(entry.text),
        discipline=entry.discipline,
        grade=entry.grade,
        state=PunchState.CLOSED if passed else PunchState.WAIVED if waived else PunchState.OPEN,
        opened=raised.at,
        closed=closing.at if closing else None,
        waiver=closing.ruling if closing and not passed else None,
        checked=closing.ruling if closing and passed else None,
        raised_by=entry.by,
        checklist=entry.checklist,
        item=entry.item,
        attempt=entry.attempt,
        files=entry.files,
    )
    return follow_ups.applied(item, failures)


def objection_to_checker(history: Sequence[FollowUp], by: str, *, supervisor: bool) -> Text:
    """Nobody but a supervisor closes a defect that they have reported as fixed."""
    if supervisor or not any(each.action is PunchAction.FIXED and share_a_person(by, each.by) for each in history):
        return EMPTY
    message = Text(
        "{name} reported this defect as fixed, so another person or a supervisor must check it",
        "本缺陷由 {name} 报告已整改，须由他人或负责人复查",
    )
    return message.format(name=by)


def is_of_item(defect: PunchItem, checklist: str, item: Item) -> bool:
    """Whether it names the item, or an attempt at one of the item's scenarios."""
    return (defect.checklist, defect.item) == (checklist, item.id) or defect.scenario in item.scenarios


def is_of_case(defect: PunchItem, case: CaseState) -> bool:
    """Whether it was raised in the case, or on subjects that the case has all of."""
    if defect.case_key:
        return defect.case_key == case.key
    own = {(case.kinds[role], name) for role, name in case.subjects.items()}
    return bool(defect.subjects) and own.issuperset(defect.subjects.items())


def with_defects(progress: Progress, defects: Sequence[PunchItem]) -> Progress:
    """A defect that is of none of the items holds up the checklist as a whole, unless it names another one."""
    checklist = progress.checklist.id
    items = {
        name: _with_own(each, [defect for defect in defects if is_of_item(defect, checklist, each.item)])
        for name, each in progress.items.items()
    }
    placed = {defect.id for each in items.values() for defect in each.defects}
    rest = tuple(each for each in defects if each.id not in placed and each.checklist in ("", checklist))
    return replace(progress, items=items, defects=rest)


def open_defects_text(defects: Sequence[PunchItem]) -> Text:
    return Text("open defects: {ids}", "有未关闭的缺陷：{ids}").format(ids=some([each.number for each in defects]))


def _with_own(item: ItemProgress, defects: Sequence[PunchItem]) -> ItemProgress:
    item = replace(item, defects=tuple(defects)) if defects else item
    if not item.open_defects:
        return item
    state = ItemState.IN_PROGRESS if item.state in (ItemState.PASSED, ItemState.NOT_APPLICABLE) else item.state
    return replace(item, state=state, held=True, blockers=(*item.blockers, open_defects_text(item.open_defects)))

"""Punch items as tables of words, the same in the terminal and in every format."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

from faoctl.record.attachments import Note
from faoctl.reports.layout import shortened
from faoctl.reports.listings import DISCIPLINE, ID, STATE, TIME, Listing
from faoctl.reports.words import Bad, Good, Idle, Mark, listed, time_text
from faoctl.results.deviations import Ruling
from faoctl.results.entries import PunchAction, StoredFile
from faoctl.results.punch import PunchItem, PunchStage
from faoctl.results.wording import COMMA, subjects_text
from faoctl.spec.model import discipline_name
from faoctl.text import EMPTY, Text

PUNCH_LIST = Text("Punch list", "缺陷清单")
_GRADE, _WHERE, _DEFECT = Text("Grade", "等级"), Text("Where", "位置"), Text("Defect", "缺陷描述")
_OWNER, _DUE, _FOUND = Text("Owner", "责任人"), Text("Due", "整改期限"), Text("Found", "发现日期")
_LINE_END = Text.of("\n")
_STAGES = {
    PunchStage.OPEN: Bad("open", "未关闭"),
    PunchStage.FIXED: Mark("fixed, ready for retest", "已整改，待复测"),
    PunchStage.CLOSED: Good("closed", "已关闭"),
    PunchStage.WAIVED: Mark("waived", "已让步"),
}
_ACTIONS = {
    PunchAction.NOTE: Idle("note", "备注"),
    PunchAction.FIXED: Mark("reported fixed", "报告已整改"),
    PunchAction.PASSED: Good("checked: put right", "复查合格"),
    PunchAction.FAILED: Bad("checked: still there", "复查不合格"),
    PunchAction.WAIVED: Mark("waived", "让步接收"),
}


class Happening(NamedTuple):
    """A line of a punch item's history."""

    at: datetime
    mark: Mark
    by: str
    text: str
    files: Sequence[StoredFile]


def stage_mark(item: PunchItem) -> Mark:
    return _STAGES[item.stage]


def punch_title(item: PunchItem) -> Text:
    return item.text if item.raised_by else Text("NOK: {check}", "NOK：{check}").format(check=item.text)


def where_text(item: PunchItem, between: Text = COMMA) -> Text:
    """Its subjects, and the test or the checklist's item that it is of."""
    of_item = Text("item {id}", "项目 {id}").format(id=item.item) if item.item else EMPTY
    subjects = (subjects_text({role: name}) for role, name in item.subjects.items())
    return Text.join(filter(None, (*subjects, item.scenario, of_item)), between)


def brief_listing(items: Iterable[PunchItem]) -> Listing:
    """Narrow enough for a terminal."""
    rows = [
        (
            item.number,
            stage_mark(item),
            item.grade,
            where_text(item),
            shortened(punch_title(item), 40),
            discipline_name(item.discipline),
            item.owner,
            _day(item.opened),
            _due(item, Text.of(" ")),
        )
        for item in items
    ]
    return Listing(PUNCH_LIST, (ID, STATE, _GRADE, _WHERE, _DEFECT, DISCIPLINE, _OWNER, _FOUND, _DUE), rows)


def punch_listing(items: Iterable[PunchItem]) -> Listing:
    rows = [
        (
            item.number,
            stage_mark(item),
            item.grade,
            where_text(item, _LINE_END),
            _description(item),
            discipline_name(item.discipline),
            item.owner,
            _lines(_day(item.opened), item.raised_by),
            _due(item, _LINE_END),
            _lines(_day(item.fixed.at), item.fixed.by) if item.fixed else EMPTY,
            _day(item.closed),
            _story(item),
        )
        for item in items
    ]
    dates = _FOUND, _DUE, Text("Fixed", "整改日期"), Text("Closed", "关闭日期")
    headers = ID, STATE, _GRADE, _WHERE, _DEFECT, DISCIPLINE, _OWNER, *dates, Text("What was done", "处理情况")
    return Listing(PUNCH_LIST, headers, rows)


def history(item: PunchItem, notes: Iterable[Note]) -> list[Happening]:
    """Oldest first. `notes` are those on its NOKs."""
    found = [Happening(each.at, _ACTIONS[each.action], each.by, each.text, each.files) for each in item.history]
    found += [Happening(each.at, _ACTIONS[PunchAction.NOTE], each.by, each.text, each.files) for each in notes]
    if item.files:
        found.append(Happening(item.opened, Bad("raised", "登记"), item.raised_by, "", item.files))
    return sorted(found, key=lambda each: each.at)


def history_listing(item: PunchItem, notes: Iterable[Note]) -> Listing:
    rows = [
        (time_text(each.at), each.by, each.mark, listed((each.text, *(file.name for file in each.files))))
        for each in history(item, notes)
    ]
    return Listing(
        Text("History", "处理记录"), (TIME, Text("By", "记录人"), Text("What", "事项"), Text("Note", "备注")), rows
    )


def _day(moment: datetime | None) -> str:
    return time_text(moment)[:10] if moment else ""


def _due(item: PunchItem, between: Text) -> Text:
    day = Text.of(item.due or "")
    return Bad(*Text.join((day, Text("overdue", "已逾期")), between)) if item.overdue else day


def _lines(*parts: Text | str) -> Text:
    return Text.join(filter(None, parts), _LINE_END)


def _description(item: PunchItem) -> Text:
    """A check's text says what should have happened, so it must not read as the defect."""
    if item.raised_by:
        return item.text
    found = item.finding or Text.of("NOK")
    return Text("Expected: {text}\nFound: {found}", "期望：{text}\n实际：{found}").format(text=item.text, found=found)


def _story(item: PunchItem) -> Text:
    failed = [each for each in item.history if each.action is PunchAction.FAILED]
    parts = [Text("NOK {n} times", "共 {n} 次 NOK").format(n=len(item.attempts))] if len(item.attempts) > 1 else []
    parts += [_said(Text("{by} found it still there", "{by} 复查不合格"), each.ruling) for each in failed[-1:]]
    if item.fixed and item.fixed.reason:
        parts.append(Text("fix: {how}", "整改：{how}").format(how=item.fixed.reason))
    if item.closed_by:
        parts.append(Text("passed in attempt {id}", "复测 {id} 通过").format(id=item.closed_by[:8]))
    elif item.checked:
        parts.append(_said(Text("checked by {by}", "{by} 复查合格"), item.checked))
    elif item.waiver:
        parts.append(_said(Text("waived by {by}", "由 {by} 让步接收"), item.waiver))
    return _lines(*parts)


def _said(what: Text, ruling: Ruling) -> Text:
    return Text.join(filter(None, (what.format(by=ruling.by), ruling.reason)), Text(": ", "："))

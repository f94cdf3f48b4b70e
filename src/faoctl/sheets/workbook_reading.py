"""Reads a filled workbook, or a csv file that was saved from it, and hands it in."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import PureWindowsPath

from faoctl import tables
from faoctl.errors import InputError, Problem, Problems, Where
from faoctl.record import Record, RecordError
from faoctl.results.wording import kind_text
from faoctl.sheets.handing_in import CLOCK_SLACK, Landing, hand_in
from faoctl.sheets.issuing import find_issued, now, read_sheet
from faoctl.sheets.marked_page import Said, check_prepared, marked_page
from faoctl.sheets.marks import Mark, is_nok, read_mark, read_moment
from faoctl.sheets.model import Filled, Remark, Sheet
from faoctl.sheets.places import common_subjects
from faoctl.sheets.workbook_layout import SETUP_PAGE, Line, Takes, layout_of
from faoctl.sheets.workbook_matching import Typed, cell_name, matched, stamped
from faoctl.sheets.workbook_writing import workbook_name
from faoctl.spec.site import Site
from faoctl.text import Text, narrow

_MARKS = (Takes.STEP, Takes.ROW, Takes.UNDO)
_MOST_VALUES = 50_000  # far more than any sheet has, and few enough to refuse a wrong file at once
_LONG_BEFORE = timedelta(days=60)  # a workbook can be a fair copy of an earlier night's notes
_TOO_EARLY = Text(
    "{at} is long before this workbook was made ({made}); check the year and the month",
    "{at} 远早于本表的生成日期（{made}）；请核对年份和月份",
)
_FOR_ANOTHER = Text(
    "'{label}' names {kind} {other}, but this sheet is for {kind} {own}, and counts for no other. Take a workbook of "
    "its own for {other}; or, if {own} was tested, change that name",
    "“{label}”写的是{kind} {other}，而本测试单只适用于{kind} {own}。测试 {other} 请另行下载表格；"
    "如实际测试的是 {own}，请改正该名称",
)
_NOTHING_TAKEN = Text("Nothing was taken from this file.", "该文件的内容均未录入。")
_NOKS_WAIT = Text(
    "Nothing was taken from this file, so its NOKs ({cells}) are NOT in the record. Mend it and hand it in again.",
    "该文件的内容均未录入，其中的不合格项（{cells}）也尚未进入记录。请改正后重新交回。",
)


def hand_in_workbook(record: Record, content: bytes, name: str, *, by: str) -> tuple[Sheet, Landing]:
    """All of it, with the file as evidence, or none."""
    worksheets = tables.sheets_in(content, name, _MOST_VALUES)
    try:
        worksheet, stamp = stamped(worksheets, name)
        sheet = read_sheet(record, find_issued(record, stamp).entry)
        lines, added = matched(layout_of(sheet), worksheet)
        titles = [" ".join(filter(None, row.cells)) for row in added]
        for label in (PureWindowsPath(name).stem, worksheet.name, *titles):
            _check_label(label, sheet, record.project.site, Where(name))
        filled = _filled(sheet, lines, live=record.project.site.kind == "live")
        filled.setup.remarks.append(Remark("", now(), "\n".join(titles), (name,)))
        return sheet, hand_in(record, sheet, replace(filled, files={name: content}), by=by)
    except RecordError:
        raise
    except InputError as error:
        rows = (row for each in worksheets for row in each.rows)
        noks = [cell_name(n, row) for row in rows for n, text in enumerate(row.cells) if is_nok(text)]
        last = _NOKS_WAIT.format(cells=", ".join(noks[:12]) + " …" * (len(noks) > 12)) if noks else _NOTHING_TAKEN
        raise InputError([*error.problems[:9], Problem(last)]) from None


def _check_label(label: str, sheet: Sheet, site: Site, where: Where) -> None:
    """The line that names the subjects is locked, so a copy for another train gets another name or a title."""

    def named(subject: str) -> bool:
        return bool(re.search(rf"(?<![0-9a-z]){re.escape(subject.casefold())}(?![0-9a-z])", rest))

    subjects = common_subjects(sheet)
    rest = narrow(label).casefold().replace(workbook_name(sheet).removesuffix(".xlsx").casefold(), "")
    for role, own in subjects.items():
        kind = sheet.heading.kinds[role]
        others = (each for each in site.by_id.get(kind, ()) if len(each) > 2 and each not in subjects.values())
        if not named(own) and (other := next(filter(named, others), None)):
            raise InputError(_FOR_ANOTHER.format(label=label[:60], kind=kind_text(kind), other=other, own=own), where)


def _filled(sheet: Sheet, lines: Sequence[tuple[Line, list[Typed]]], *, live: bool) -> Filled:
    found = Problems()
    fields = {each.cell.takes: each for _, cells in lines for each in cells}
    tester, permit = fields[Takes.TESTER], fields[Takes.PERMIT]
    for each in (tester, permit) if live else (tester,):
        if not each.text:
            found.found += (
                _said(each).error(Text("{what} is missing", "未填写{what}").format(what=each.cell.text)).problems
            )
    at = now()
    with found.collect():
        at = _moment(fields[Takes.DAY], fields[Takes.CLOCK], sheet.issued)
    said: defaultdict[int, dict[str, Said]] = defaultdict(dict)
    for line, cells in lines:
        said[line.page] |= _line(cells, found)
    found.raise_any()
    setup = marked_page(sheet.setup, (), said[SETUP_PAGE], at, found)
    pages = {}
    for index, page in enumerate(sheet.pages):
        pages[index] = marked_page(sheet.entries(page), page.undos, said[index], at, found)
        check_prepared([*sheet.setup, *sheet.entries(page)], said[index] | said[SETUP_PAGE], found)
    found.raise_any()
    return Filled(sheet.id, pages, setup, tester.text, permit.text)


def _said(typed: Typed) -> Said:
    return Said(Text.of(typed.name), where=typed.where)


def _moment(day: Typed, clock: Typed, made: datetime) -> datetime:
    place = replace(_said(day), place=Text.of(f"{day.name}, {clock.name}"))
    try:
        at = read_moment(day.text, clock.text)
    except InputError as error:
        raise place.error(error.problems[0].message) from None
    if at > now() + CLOCK_SLACK:
        raise place.error(Text("{at} is still to come", "{at} 尚未到来").format(at=f"{at:%Y-%m-%d %H:%M}"))
    if at < made - _LONG_BEFORE:
        raise place.error(_TOO_EARLY.format(at=f"{at:%Y-%m-%d}", made=f"{made.astimezone():%Y-%m-%d}"))
    return at


def _line(cells: Sequence[Typed], found: Problems) -> dict[str, Said]:
    """A round has one note for a subject. It goes with the marks that need a reason, or else with one other."""
    said: dict[str, Said] = {}
    for each in cells:
        if each.cell.takes in _MARKS:
            mark = None
            try:
                mark = read_mark(each.text)
            except InputError as error:
                found.found += _said(each).error(error.problems[0].message).problems
            said |= dict.fromkeys(each.cell.keys, replace(_said(each), mark=mark))
        elif each.cell.takes is Takes.VALUE:
            said |= {key: replace(said.get(key, _said(each)), value=each.text) for key in each.cell.keys}
        elif each.cell.takes is Takes.NOTE and each.text:
            unusual = [key for key, one in said.items() if one.mark in (Mark.NOK, Mark.NA, Mark.SKIPPED)]
            marked = [key for key, one in said.items() if one.value] or [key for key, one in said.items() if one]
            for key in each.cell.keys or unusual or marked[:1] or list(said)[:1]:
                said[key] = replace(said[key], note=each.text)
    return said

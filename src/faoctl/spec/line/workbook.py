"""Reads a line's workbook, or a plain list of its stations."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from pathlib import Path

from faoctl.errors import InputError, Problems, Where, known_name
from faoctl.spec.line.cells import is_none
from faoctl.spec.line.description import Description, Entry, Fact
from faoctl.spec.line.fields import FACTS, FACTS_COLUMNS, FACTS_TITLE, LISTS
from faoctl.tables import Record, Table, read_sheets, read_table
from faoctl.tables.headers import heading_key
from faoctl.text import Text, narrow

HELP_TITLE = Text("Read me", "填写说明")

_TITLES = {heading_key(title): key for key, each in LISTS.items() for title in (key, *each.title, *each.also)}
_TITLES |= {heading_key(title): "facts" for title in FACTS_TITLE} | {heading_key(title): "help" for title in HELP_TITLE}
_ASIDE = {"number": ("序号", "No", "No.", "#"), "remarks": ("备注", "说明", "note", "notes")}
_REMARK = re.compile(r"(?i)(注|备注|说明|制表人?|编制|审核|notes?)\s*\d*:|# ")
_TOTAL = re.compile(r"(?i)(合计|总计|小计|total|sum)\b|共\s*\d")
_NOT_READ = Text("{where} is taken for a remark, and is not read.", "{where} 按附注处理，未读取。")
_DAMAGED = re.compile(r"^#(N/A|[A-Z/0]+[!?])$|[\x00-\x08\x0e-\x1f]")


def read_file(path: Path) -> Description:
    found, problems = Description(), Problems()
    sheets = [sheet for sheet in read_sheets(path) if sheet.rows]
    known = {sheet.name: _TITLES[title] for sheet in sheets if (title := heading_key(sheet.name)) in _TITLES}
    if set(known.values()) <= {"help"}:
        _read_list(found, "stations", path, None)
        if not found.lists:
            raise InputError(Text("the list has no stations", "列表中没有车站"), Where(str(path), 1))
        return found
    for sheet in sheets:
        key = known.get(sheet.name)
        with problems.collect(sheet.rows[0].where):
            if key is None:
                note = Text("The sheet '{name}' is not read.", "未读取工作表“{name}”。")
                found.notes.append(note.format(name=sheet.name))
            elif key != "help" and list(known.values()).count(key) > 1:
                raise InputError(
                    Text("another sheet is for the same list; keep one", "另有工作表用于同一内容；请只保留一个")
                )
            elif key == "facts":
                _read_facts(found, path, sheet.name)
            elif key != "help":
                _read_list(found, key, path, sheet.name)
    problems.raise_any()
    return found


def _read_list(found: Description, key: str, path: Path, sheet: str | None) -> None:
    listing = LISTS[key]
    columns = {name: column.spellings for name, column in listing.columns.items()}
    table = read_table(path, columns | _ASIDE, listing.required, sheet=sheet)
    _note_unread(found, table, [*columns, *_ASIDE])
    rows = list(table.rows)
    while rows and (_TOTAL.match(first := _first_cell(rows[-1])) or _REMARK.match(first)):
        found.notes.append(_NOT_READ.format(where=rows.pop().where))
    headings = {heading_key(each) for each in columns["name"]}  # repeated on each page of a printed list
    aside = [row.where for row in rows if _is_remark(row) or heading_key(row.get("name", "")) in headings]
    found.notes += [_NOT_READ.format(where=where) for where in aside]
    rows = [row for row in rows if row.where not in aside]
    if key == "stations":
        _note_order(found, rows)
    filled = (Entry({name: _sound(row, name) for name in columns if row.get(name)}, row.where) for row in rows)
    entries = [entry for entry in filled if entry.cells]
    if len(entries) == 1 and all(map(is_none, entries[0].cells.values())):
        found.lists[key] = []
    elif entries:
        found.lists[key] = entries


def _first_cell(row: Record) -> str:
    return narrow(next(filter(None, row.values()), ""))


def _is_remark(row: Record) -> bool:
    return sum(map(bool, row.values())) == 1 and bool(_REMARK.match(_first_cell(row)))


def _note_order(found: Description, rows: Sequence[Record]) -> None:
    """A list that was sorted by another column would give the line other sections."""
    numbers = [int(typed) for row in rows if (typed := row.get("number", "")).isdecimal() and len(typed) < 9]
    if numbers != sorted(numbers):
        note = Text(
            "The stations stand in the order of their rows, which is not that of their numbers.",
            "车站按表中各行的先后排列，这与“序号”列的顺序不一致。",
        )
        found.notes.append(note)


def _read_facts(found: Description, path: Path, sheet: str) -> None:
    table = read_table(path, FACTS_COLUMNS, ("item", "value"), sheet=sheet)
    _note_unread(found, table, FACTS_COLUMNS)
    keys = {heading_key(name): key for key, fact in FACTS.items() for name in (key, *fact.spellings)}
    for row in (row for row in table.rows if row["value"]):
        key = keys.get(heading_key(row["item"])) or _meant(row["item"], row.where)
        if key in found.facts:
            message = Text("'{what}' is given twice; it is first at {first}", "“{what}”重复；首次出现在 {first}")
            raise InputError(message.format(what=row["item"], first=found.facts[key].where), row.where)
        found.facts[key] = Fact(_sound(row, "value"), row.where)


def _meant(typed: str, where: Where) -> str:
    keys = {heading: key for key, fact in FACTS.items() for heading in fact.heading}
    return keys[known_name(typed, keys, Text("item", "项目"), where)]


def _note_unread(found: Description, table: Table, read: Collection[str]) -> None:
    """A slip in a heading would drop what stands under it without a word."""
    if unread := [name for name in table.columns if name not in read and any(row[name] for row in table.rows)]:
        note = Text("{where}: these columns are not read: {names}.", "{where}：未读取以下各列：{names}。")
        found.notes.append(note.format(where=table.where, names=Text.join(unread, Text(", ", "、"))))


def _sound(row: Record, column: str) -> str:
    if _DAMAGED.search(row[column]):
        message = Text(
            "a cell holds an error or a control character: {typed}", "单元格中是错误值或含有控制字符：{typed}"
        )
        raise InputError(message.format(typed=repr(row[column][:80])), row.where)
    return row[column]

"""A paper form as it is typed on a command line: `--ok 1-9,11`, `--nok 10=dark`, and in a round `--ok 1-48:1-10`."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from faoctl.errors import InputError, known_name
from faoctl.running.rounds import varying
from faoctl.sheets.marked_page import BLANK, Said
from faoctl.sheets.marks import Mark
from faoctl.sheets.model import Sheet
from faoctl.sheets.paper import TypedPage, paper_boxes, paper_values
from faoctl.text import Text, find_name, narrow

_BOX, _SUBJECT = Text("row or column", "序号或列号"), Text("subject of this round", "本轮对象")


def typed_pages(
    sheet: Sheet, marks: Mapping[Mark, Sequence[str]], values: Sequence[str], *, put_back: bool
) -> dict[int, TypedPage]:
    """A NOK or an NA may lie within a range of OKs, and then takes the place of that OK."""
    boxes: defaultdict[int, dict[str, Said]] = defaultdict(dict)
    measured: defaultdict[int, dict[str, str]] = defaultdict(dict)
    for mark in (Mark.OK, Mark.NA, Mark.NOK):
        for index, names, note in _placed(sheet, marks.get(mark, ())):
            for name in _chosen(names, [box.name for box in paper_boxes(sheet.pages[index])], _BOX):
                boxes[index][name] = replace(BLANK, mark=mark, note=note)
    for index, name, value in _placed(sheet, values):
        checks = paper_values(sheet.pages[index])
        rows = [str(check.row) for check in checks]
        known = {check.id: check.id for check in checks}
        known |= {row: check.id for row, check in zip(rows, checks, strict=True) if check.row and rows.count(row) == 1}
        if not (found := find_name(name, known)):
            message = Text(
                "'{name}' has no one value; values are for: {known}", "“{name}”不对应唯一的实测值；可用：{known}"
            )
            raise InputError(message.format(name=name, known=", ".join(known) or "–"))
        measured[index][known[found]] = value
    return {
        index: TypedPage(boxes[index], measured[index], frozenset(sheet.pages[index].undos if put_back else ()))
        for index in {*boxes, *measured}
    }


def _placed(sheet: Sheet, options: Sequence[str]) -> Iterator[tuple[int, str, str]]:
    """Each page that an option names, with what it says of the boxes, and what follows its equals sign."""
    ids = [varying(page.case).id for page in sheet.pages] if sheet.round else []
    for option in options:
        place, _, rest = option.replace("＝", "=").partition("=")
        subjects, _, names = narrow(place).rpartition(":")
        if bool(subjects) != sheet.round:
            message = Text(
                "'{option}': a round takes SUBJECTS:COLUMNS, such as 1-48:1-10, and a case only rows, such as 1-9,11",
                "“{option}”：整轮请写成 对象:列号（如 1-48:1-10），单个用例只写序号（如 1-9,11）",
            )
            raise InputError(message.format(option=option[:60]))
        for index in map(ids.index, _chosen(subjects, ids, _SUBJECT)) if sheet.round else (0,):
            yield index, names, rest.strip()


def _chosen(typed: str, known: Sequence[str], what: Text) -> Iterator[str]:
    """A range of numbers holds only numbers: a check without one has no box on a traversal form."""
    for part in map(str.strip, re.split("[,、]", typed)):
        halves = ((part[: dash.start()], part[dash.end() :]) for dash in re.finditer("[-~]", part))
        ends = next(((known.index(a), known.index(b)) for a, b in halves if a in known and b in known), None)
        if ends and ends[0] <= ends[1] and part not in known:
            numbers = what is _BOX and known[ends[0]].isdigit()
            yield from (name for name in known[ends[0] : ends[1] + 1] if name.isdigit() or not numbers)
        else:
            yield known_name(part, known, what)

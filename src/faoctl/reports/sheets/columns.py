"""A scenario's checks as the columns of a traversal form."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

from faoctl.reports.layout import shortened, spaced
from faoctl.reports.words import listed
from faoctl.spec.model import Check, Scenario, Section, Step, discipline_name
from faoctl.text import EMPTY, Text

GRAINS = ("check", "row", "step", "section")
_PER_PAGE = 12
_FEW_STEPS = 2  # a column of more does not stand under the first one's action

_Placed = tuple[Section, Step, Check]


class Column(NamedTuple):
    """One column of a traversal form, with the checks that it stands for."""

    above: Text  # the step's action or the section's title, shared with its neighbours
    discipline: Text
    text: Text
    checks: Sequence[tuple[str, str]]  # section and check


def columns_of(scenario: Scenario, grain: str) -> list[Column]:
    """Without a grain: a routine's own columns, or else the finest that stays readable."""
    if scenario.routine and grain in ("", "row"):
        return [_routine_column(scenario, row, text) for row, text in enumerate(scenario.routine.columns, 1)]
    if grain:
        return _columns(scenario, grain)
    for each, pages in (("check", 1), ("row", 2), ("step", 1)):
        if len(found := _columns(scenario, each)) <= pages * _PER_PAGE:
            return found
    return _columns(scenario, "section") if len(scenario.sections) > 1 else found


def paged(columns: Sequence[Column]) -> list[tuple[Text, Sequence[Column]]]:
    """Spread evenly over as few sheets as hold them. Where there are several, each has a mark such as (1/2)."""
    count = ceil(len(columns) / _PER_PAGE)
    size = ceil(len(columns) / count)
    return [
        (Text.of(f"({page + 1}/{count})") if count > 1 else EMPTY, columns[page * size : (page + 1) * size])
        for page in range(count)
    ]


def _routine_column(scenario: Scenario, row: int, heading: Text) -> Column:
    placed = [(part, step, check) for part in scenario.sections for step in part.steps for check in step.checks]
    group = [each for each in placed if each[2].row == row]
    column = _column(scenario, group, "row")._replace(text=heading)
    return column if len({step.number for _, step, _ in group}) <= _FEW_STEPS else column._replace(above=scenario.title)


def _columns(scenario: Scenario, grain: str) -> list[Column]:
    groups: defaultdict[object, list[_Placed]] = defaultdict(list)
    for section in scenario.sections:
        for step in section.steps:
            for check in step.checks:
                keys = {"check": check.id, "row": check.row or check.id, "step": step.number, "section": section.id}
                groups[keys[grain]].append((section, step, check))
    ordered = sorted(groups.values(), key=lambda group: (group[0][1].number, group[0][2].row or 0))
    return [_column(scenario, group, grain) for group in ordered]


def _column(scenario: Scenario, group: Sequence[_Placed], grain: str) -> Column:
    section, step, first = group[0]
    checks = [check for _, _, check in group]
    count = Text("({n} checks)", "（{n} 项）").format(n=len(checks)) if len(checks) > 1 else EMPTY
    if grain == "section":
        above, text = scenario.title, section.title or scenario.title
    elif grain == "step":
        above, text = section.title or scenario.title, spaced(f"{step.number}.", step.action)
    else:
        words = Text.join(dict.fromkeys(check.text for check in checks))
        above, text = step.action, spaced(f"{first.row}." if first.row else "", words)
    disciplines = listed(map(discipline_name, dict.fromkeys(check.discipline for check in checks)))
    placed = [(section.id, check.id) for section, _, check in group]
    return Column(shortened(above, 100), disciplines, spaced(shortened(text, 90), count), placed)

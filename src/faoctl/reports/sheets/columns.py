"""A scenario's checks as the columns of a traversal form."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from faoctl.reports.layout import shortened, spaced
from faoctl.reports.words import listed, named_roles
from faoctl.spec.model import Check, Scenario, Section, Step, discipline_name
from faoctl.text import EMPTY, Text

GRAINS = ("check", "row", "step", "section")
PER_PAGE = 12

_Placed = tuple[Section, Step, Check]


class Column(NamedTuple):
    """One column of a traversal form, with the checks that it stands for."""

    above: Text  # the step's action or the section's title, shared with its neighbours
    discipline: Text
    text: Text
    checks: Sequence[tuple[str, str]]  # section and check


def columns_of(scenario: Scenario, grain: str) -> list[Column]:
    """Without a grain, the finest that stays readable."""
    if grain:
        return _columns(scenario, grain)
    for each, pages in (("check", 1), ("row", 2), ("step", 1)):
        if len(found := _columns(scenario, each)) <= pages * PER_PAGE:
            return found
    return _columns(scenario, "section") if len(scenario.sections) > 1 else found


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
    above, text = named_roles(above, scenario), named_roles(text, scenario)
    return Column(shortened(above, 100), disciplines, spaced(shortened(text, 90), count), placed)

"""How much of annexes B to E of the FAO standard the scenarios cover."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from faoctl.spec.model import Scenario
from faoctl.spec.project import LIBRARY
from faoctl.tables import read_table

STANDARD = "DBJ33-FAO"


class Coverage(NamedTuple):
    """Of a table or several. A row is covered when a check claims it, and automatic when all that do have points."""

    name: str
    rows: int
    covered: int
    automatic: int

    @classmethod
    def total(cls, name: str, parts: Iterable[Coverage]) -> Coverage:
        found = [(0, 0, 0), *(part[1:] for part in parts)]
        return cls(name, *map(sum, zip(*found, strict=True)))


def row_counts() -> dict[str, int]:
    """How many OK/NOK boxes each table has."""
    table = read_table(LIBRARY / "scenarios" / "rows.tsv", {}, ("table", "rows"))
    return {row["table"]: int(row["rows"]) for row in table.rows}


def table_coverage(scenarios: Iterable[Scenario]) -> list[Coverage]:
    automatic: defaultdict[str, dict[int, bool]] = defaultdict(dict)
    for scenario in scenarios:
        if scenario.source.get("standard") == STANDARD:
            rows = automatic[scenario.source.get("table", "")]
            for check in scenario.checks:
                if check.row:
                    rows[check.row] = rows.get(check.row, True) and check.automatic
    found = []
    for table, count in row_counts().items():
        claimed = [is_automatic for row, is_automatic in automatic[table].items() if row <= count]
        found.append(Coverage(table, count, len(claimed), sum(claimed)))
    return found


def traversal_coverage(scenarios: Iterable[Scenario]) -> dict[str, str]:
    """Each of annex B's traversal tables, with the routine that is it or that it sums up; empty if there is none."""
    routines = {
        number: scenario.id
        for scenario in scenarios
        if scenario.routine and scenario.source.get("standard") == STANDARD
        for number in (scenario.source.get("table", ""), scenario.routine.summary)
    }
    table = read_table(LIBRARY / "scenarios" / "traversals.tsv", {}, ("table",))
    return {row["table"]: routines.get(row["table"], "") for row in table.rows}


def annex_coverage(tables: Iterable[Coverage]) -> list[Coverage]:
    annexes: defaultdict[str, list[Coverage]] = defaultdict(list)
    for table in tables:
        annexes[table.name.partition(".")[0]].append(table)
    return [Coverage.total(name, parts) for name, parts in annexes.items()]

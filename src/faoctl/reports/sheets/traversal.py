"""Traversal forms, as B.1.7 and B.2.4: every train or place that an item is owed on, against its checks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from faoctl.errors import known_name
from faoctl.planning.library import scopes
from faoctl.record.verdicts import check_verdicts
from faoctl.reports.extract import Extract
from faoctl.reports.layout import Cites, Grid, GridRow, Paragraph, Sheet, beside, cell, heads, spaced
from faoctl.reports.listings import ITEM
from faoctl.reports.sheets.columns import GRAINS, Column, columns_of, paged
from faoctl.reports.sheets.parts import DOT, assumed_warning, deviation_grids, signatures, site_sheet
from faoctl.reports.sheets.punch import open_defect_grids
from faoctl.reports.sheets.routine import RoutineForm
from faoctl.reports.sheets.traversal_table import (
    STANDINGS,
    Page,
    Table,
    column_heads,
    term_text,
    traversal_grid,
    value_text,
)
from faoctl.reports.words import listed
from faoctl.results.cases import CaseState
from faoctl.results.checks import Verdict
from faoctl.results.disciplines import Verdicts
from faoctl.results.items import ItemProgress, Met
from faoctl.results.obligations import Key
from faoctl.spec.checklists import Checklist, Item, Term
from faoctl.spec.project import Project
from faoctl.text import EMPTY, Text

_LEGEND = Text(
    "An empty row is not tested yet. 3/5: three of five checks are OK. ?: inconclusive. –: not run. "
    "(OK): passed, but to be tested again.",
    "空行表示尚未测试；3/5 表示 5 项中 3 项 OK；? 表示无法判定；– 表示未执行；(OK) 表示曾通过但须复测。",
)
_HOW_TO_FILL = Text("In a cell without boxes, write √ for OK and × for NOK.", "无选框的格内，合格填 √，不合格填 ×。")


def grain(typed: str) -> str:
    return typed and known_name(typed, GRAINS, Text("kind of column", "列的粒度"))


def sheets(found: Extract) -> Iterator[Sheet]:
    """Of the items that are begun; of all, if this form or the item was asked for."""
    selection = found.selection
    if not selection.forms and (selection.subjects or selection.attempts or selection.day):
        return
    for standing in found.checklists:
        for each in found.items(standing):
            if each.cases or selection.forms or selection.items:
                yield from item_sheets(found, standing.checklist, each)


def item_sheets(found: Extract, checklist: Checklist, each: ItemProgress) -> Iterator[Sheet]:
    recorded = cache(partial(check_verdicts, found.record))

    def verdicts(case: CaseState, checks: Iterable[tuple[str, str]]) -> list[Verdict]:
        known = recorded(case.scenario)
        return [
            known.get(case.decided_by(section, check) or "", {}).get(check, Verdict.NOT_RUN)
            for section, check in checks
        ]

    state = Text("This item: {state}; {passed} of {owed} proved.", "本项目：{state}；{owed} 项中已验证 {passed} 项。")
    lead = state.format(state=each.label, passed=each.tally.passed, owed=each.tally.owed)
    closing: list[Grid] = [
        *open_defect_grids(each.open_defects),
        *deviation_grids(found, each.deviations),
        signatures(found.sign_offs(checklist.id, each.item.id)),
    ]
    tables = (replace(table, defects=each.open_defects) for table in _tables(each.item, each.met, each.cases, verdicts))
    assumed = assumed_warning(each.assumed)
    for page in _pages(found.record.project, tables, found.selection.by):
        above = Paragraph(Text.join(filter(None, (page.about, lead)), DOT))
        blocks: list[Grid | Paragraph] = [above, *assumed, page.grid, Paragraph(page.legend or _LEGEND, "small")]
        blocks += [*found.witness_grids({name for case in page.cases for name in case.deciding_attempts}), *closing]
        yield site_sheet(
            found, page.name, page.title, blocks, landscape=True, narrowed=False, table=page.table, item=each.item.id
        )


def blank_sheets(project: Project, checklist: Checklist, item: Item, by: str) -> Iterator[Sheet]:
    scope = next(scope for scope in scopes(project, checklist) if scope.item.id == item.id)
    for page in _pages(project, _tables(item, [Met.by(demand, ()) for demand in scope.demands], (), None), by):
        blocks: list[Grid | Paragraph] = [
            Paragraph(Text.join(filter(None, (page.about, _HOW_TO_FILL)), DOT)),
            page.grid,
            signatures(),
        ]
        yield Sheet(page.name, page.title, blocks, project.site.name, landscape=True, cites=Cites(page.table, item.id))


def _tables(item: Item, every: Iterable[Met], cases: Sequence[CaseState], verdicts: Verdicts | None) -> Iterator[Table]:
    for met in every:
        if met.demand.terms and met.demand.roles:
            by_key: defaultdict[Key, list[CaseState]] = defaultdict(list)
            for case in cases:
                if (key := met.demand.key(case.scenario, case.subjects)) is not None:
                    by_key[key].append(case)
            yield Table(item, met, dict(by_key), verdicts)


def _pages(project: Project, tables: Iterable[Table], by: str) -> Iterator[Page]:
    """A routine's form goes with the first rule that names it. A later rule that has none of its own gets a summary."""
    printed: defaultdict[str, list[tuple[Term, ...]]] = defaultdict(list)
    for table in tables:
        terms, routines = table.demand.terms, table.demand.routines
        if not routines:
            yield from _without_routine(project, table, by)
        fresh = [name for name in routines if name not in printed]
        for name in fresh:
            yield from RoutineForm(project, table, project.scenario(name)).pages(by)
        for name in fresh or routines[:1]:
            if printed[name] and terms not in printed[name]:
                yield RoutineForm(project, table, project.scenario(name)).summary()
            printed[name].append(terms)


def _without_routine(project: Project, table: Table, by: str) -> Iterator[Page]:
    """Where any of several scenarios will do, a table of them all leads to those that were run."""
    names, demand = list(table.demand.roles), table.demand
    jointly = len(names) > 1 and table.verdicts is not None
    if jointly:
        yield _page(table, "", EMPTY, _of_scenarios(project, table, names))
    for name in names if table.verdicts else [name for name in names if name in table.item.prefer] or names:
        own = {key: [case for case in table.cases.get(key, ()) if case.scenario == name] for key in demand.keys}
        alone = replace(table, cases={key: cases for key, cases in own.items() if cases or not jointly})
        for part, columns in paged(columns_of(project.scenario(name), by)) if alone.cases else ():
            yield _page(table, name, part, _of_checks(alone, columns))


def _page(table: Table, scenario: str, part: Text, grid: Grid) -> Page:
    kinds = Text.join(map(term_text, table.demand.terms), Text.of(" × "))
    rule = listed((Text("traversal by {kinds}", "{kinds}遍历表").format(kinds=kinds), table.extent))
    title = Text.join(filter(None, (table.item_text, rule, spaced(scenario, part))), DOT)
    cases = [case for own in table.cases.values() for case in own if case.scenario == scenario]
    return Page(spaced(scenario or spaced(ITEM, table.item.id), kinds, part), title, grid, scenario, cases=cases)


def _of_checks(table: Table, columns: Sequence[Column]) -> Grid:
    terms = table.demand.terms
    body: list[GridRow] = []
    for key, cases in table.cases.items():
        lines: list[GridRow] = [[*table.results(case, columns), *table.ending([case])] for case in cases]
        body += beside(list(map(cell, map(value_text, terms, key))), lines or [table.untested(len(columns))])
    return traversal_grid(list(map(term_text, terms)), column_heads(columns), body)


def _of_scenarios(project: Project, table: Table, names: Sequence[str]) -> Grid:
    terms, body = table.demand.terms, []
    for key in table.demand.keys:
        cases = table.cases.get(key, ())
        marks = (cell(STANDINGS[table.met.standing(case for case in cases if case.scenario == name)]) for name in names)
        body.append([*map(cell, map(value_text, terms, key)), *marks, *table.ending(cases)])
    middle: list[GridRow] = [heads(names), [cell(project.scenario(name).title) for name in names]]
    return traversal_grid(list(map(term_text, terms)), middle, body)

"""Traversal forms, as B.1.7 and B.2.4: every train or place that an item is owed on, against its checks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from math import ceil

from faoctl.errors import known_name
from faoctl.planning.library import scopes
from faoctl.record.verdicts import check_verdicts
from faoctl.reports.extract import Extract
from faoctl.reports.layout import Cell, Grid, GridRow, Paragraph, Sheet, beside, cell, heads, runs, spaced
from faoctl.reports.listings import ITEM, RESULT, TESTER, TIME
from faoctl.reports.sheets.columns import GRAINS, PER_PAGE, Column, columns_of
from faoctl.reports.sheets.parts import BOXES, DOT, REMARKS, deviation_grids, signatures, site_sheet
from faoctl.reports.words import Idle, Mark, case_remarks, listed, time_text, verdict_mark
from faoctl.results.cases import CaseState
from faoctl.results.checks import CaseVerdict, Verdict, case_verdict
from faoctl.results.items import ItemProgress, Met, Standing
from faoctl.results.obligations import Demand, Key
from faoctl.results.wording import kind_text, subjects_text
from faoctl.spec.checklists import Checklist, Item
from faoctl.spec.project import Project
from faoctl.text import EMPTY, Text

_LEGEND = Text(
    "An empty row is not tested yet. 3/5: three of five checks are OK. ?: inconclusive. –: not run. "
    "(OK): passed, but to be tested again.",
    "空行表示尚未测试；3/5 表示 5 项中 3 项 OK；? 表示无法判定；– 表示未执行；(OK) 表示曾通过但须重测。",
)
_STANDINGS = {
    Standing.NOT_STARTED: EMPTY,
    Standing.INCOMPLETE: verdict_mark(CaseVerdict.INCOMPLETE),
    Standing.HELD: Mark("waits for a supervisor", "待负责人处理"),
    Standing.WAIVED: Mark("NOK, waived", "NOK，已让步"),
    Standing.PASSED: verdict_mark(CaseVerdict.OK),
    Standing.FAILED: verdict_mark(CaseVerdict.NOK),
}
_OTHER_SUBJECT = Text("does not count: all must be on {kind} {id}", "不计入：须全部在{kind} {id} 上完成")

_LINE_END = Text.of("\n")
_Results = Callable[[CaseState, Column, bool], Cell]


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
    project, verdicts = found.record.project, cache(partial(check_verdicts, found.record))

    def result(case: CaseState, column: Column, counts: bool) -> Cell:
        known = verdicts(case.scenario)
        seen = [
            known.get(case.decided_by(section, check) or "", {}).get(check, Verdict.NOT_RUN)
            for section, check in column.checks
        ]
        return _result(seen, case.retest_due or not counts)

    state = Text("This item: {state}; {passed} of {owed} proved.", "本项目：{state}；{owed} 项中已验证 {passed} 项。")
    lead = Paragraph(state.format(state=each.label, passed=each.tally.passed, owed=each.tally.owed))
    signed = signatures(found.sign_offs(checklist.id, each.item.id))
    for table in _tables(each.item, each.met, each.cases):
        for name, title, grid in table.pages(project, found.selection.by, result):
            yield site_sheet(
                found,
                name,
                title,
                (lead, grid, Paragraph(_LEGEND, "small"), *deviation_grids(each.deviations), signed),
                landscape=True,
                narrowed=False,
            )


def blank_sheets(project: Project, checklist: Checklist, item: Item, by: str) -> Iterator[Sheet]:
    scope = next(scope for scope in scopes(project, checklist) if scope.item.id == item.id)
    for table in _tables(item, [Met.by(demand, ()) for demand in scope.demands], ()):
        for name, title, grid in table.pages(project, by, None):
            yield Sheet(name, title, [grid, signatures()], project.site.name, landscape=True)


@dataclass(frozen=True)
class _Table:
    """One rule of an item's scope."""

    item: Item
    met: Met
    cases: Mapping[Key, Sequence[CaseState]]

    @property
    def demand(self) -> Demand:
        return self.met.demand

    def pages(self, project: Project, by: str, result: _Results | None) -> Iterator[tuple[Text, Text, Grid]]:
        """Name, title and table. Where any of several scenarios will do, a table of them all leads to those run."""
        names, demand = list(self.demand.roles), self.demand
        jointly = len(names) > 1 and result is not None
        if jointly:
            yield *self._naming(EMPTY, EMPTY), self._of_scenarios(project, names)
        for name in names if result else [name for name in names if name in self.item.prefer] or names:
            own = {key: [case for case in self.cases.get(key, ()) if case.scenario == name] for key in demand.keys}
            table = replace(self, cases={key: cases for key, cases in own.items() if cases or not jointly})
            columns = columns_of(project.scenario(name), by) if table.cases else []
            count = ceil(len(columns) / PER_PAGE)
            for page in range(count):
                size = ceil(len(columns) / count)
                part = Text.of(f"({page + 1}/{count})") if count > 1 else EMPTY
                shown = columns[page * size : (page + 1) * size]
                yield *self._naming(Text.of(name), part), table._of_checks(shown, result)

    @property
    def _kinds(self) -> list[Text]:
        return [
            spaced(kind_text(term.kind), term.attribute and kind_text(term.attribute)) for term in self.demand.terms
        ]

    def _naming(self, scenario: Text, part: Text) -> tuple[Text, Text]:
        demand, kinds = self.demand, Text.join(self._kinds, Text.of(" × "))
        rule = listed(
            (
                Text("traversal by {kinds}", "{kinds}遍历表").format(kinds=kinds),
                demand.count < len(demand.keys) and Text("any {n}", "任选 {n} 个").format(n=demand.count),
                demand.same and Text("on one {kind}", "同一{kind}").format(kind=kind_text(demand.same)),
            )
        )
        parts = (spaced(ITEM, self.item.id, self.item.title), rule, spaced(scenario, part))
        return spaced(scenario or spaced(ITEM, self.item.id), kinds, part), Text.join(filter(None, parts), DOT)

    def _grid(self, middle: Sequence[GridRow], body: Sequence[GridRow]) -> Grid:
        def tall(texts: Iterable[Text], level: int) -> list[Cell | None]:
            return [None if level else cell(text, style="head")._replace(down=len(middle)) for text in texts]

        kinds = [Text(kind.en.capitalize(), kind.zh) for kind in self._kinds]
        head = [
            [*tall(kinds, level), *line, *tall((RESULT, TIME, TESTER, REMARKS), level)]
            for level, line in enumerate(middle)
        ]
        count = len(middle[0])
        return Grid(head, body, [*[10] * len(self._kinds), *[max(10.5, 60 / count)] * count, 12.5, 17, 9, 15])

    def _of_checks(self, columns: Sequence[Column], result: _Results | None) -> Grid:
        body: list[GridRow] = []
        for key, cases in self.cases.items():
            lines: list[GridRow] = [
                [*(result(case, column, self.met.counts(case)) for column in columns), *self._ending([case])]
                for case in cases
                if result
            ]
            empty = [cell(EMPTY if result else BOXES, style="centre")] * len(columns) + [cell()] * 4
            body += beside([cell(name) for name in key], lines or [empty])
        middle: list[GridRow] = [
            list(runs(cell(column.above, style="head") for column in columns)),
            list(runs(cell(column.discipline, style="head") for column in columns)),
            [cell(column.text) for column in columns],
        ]
        return self._grid(middle, body)

    def _of_scenarios(self, project: Project, names: Sequence[str]) -> Grid:
        body = []
        for key in self.demand.keys:
            cases = self.cases.get(key, ())
            marks = (
                cell(_STANDINGS[self.met.standing(case for case in cases if case.scenario == name)]) for name in names
            )
            body.append([*map(cell, key), *marks, *self._ending(cases)])
        return self._grid([heads(names), [cell(project.scenario(name).title) for name in names]], body)

    def _ending(self, cases: Sequence[CaseState]) -> list[Cell]:
        if not cases:
            return [cell()] * 4
        last = max(cases, key=lambda case: case.last_time)
        roles = [
            role
            for term, role in zip(self.demand.terms, self.demand.roles[last.scenario], strict=False)
            if not term.attribute
        ]
        others = subjects_text({role: name for role, name in last.subjects.items() if role not in roles})
        remarks = listed(dict.fromkeys(case_remarks(replace(case, simulated=False)) for case in cases))
        if not all(map(self.met.counts, cases)):
            remarks = listed((_OTHER_SUBJECT.format(kind=kind_text(self.demand.same), id=self.met.anchor), remarks))
        remarks = listed((others if len(cases) == 1 else EMPTY, remarks))
        judged = [each for case in cases for each in case.judged]
        times = Text.join((time_text(each.at) for each in judged), _LINE_END)
        testers = Text.join((each.by or "–" for each in judged), _LINE_END)
        return [cell(_STANDINGS[self.met.standing(cases)]), cell(times), cell(testers), cell(remarks)]


def _tables(item: Item, every: Iterable[Met], cases: Sequence[CaseState]) -> Iterator[_Table]:
    for met in every:
        if met.demand.terms and met.demand.roles:
            by_key: defaultdict[Key, list[CaseState]] = defaultdict(list)
            for case in cases:
                if (key := met.demand.key(case.scenario, case.subjects)) is not None:
                    by_key[key].append(case)
            yield _Table(item, met, by_key)


def _result(seen: Sequence[Verdict], stale: bool) -> Cell:
    verdict = case_verdict(seen)
    if set(seen) == {Verdict.NA}:
        return cell(Idle("NA", "不适用"))
    if verdict is CaseVerdict.OK and stale:
        return cell(Mark("(OK)", "(OK)"))
    if verdict is not CaseVerdict.INCOMPLETE:
        return cell(verdict_mark(verdict))
    if set(seen) == {Verdict.NOT_RUN}:
        return cell(Idle("–", "–"))
    share = f"{seen.count(Verdict.OK)}/{len(seen)}" if len(seen) > 1 else ""
    return cell(Mark(*spaced(share, "?" if Verdict.INCONCLUSIVE in seen else "")))

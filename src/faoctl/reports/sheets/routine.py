"""A routine's traversal form under the standard's number, and the table that sums it up by discipline."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from faoctl.reports.layout import Cell, GridRow, beside, cell, heads, spaced, wide
from faoctl.reports.sheets.columns import Column, columns_of, paged
from faoctl.reports.sheets.parts import DOT, labelled
from faoctl.reports.sheets.traversal_table import (
    STANDINGS,
    Page,
    Table,
    column_heads,
    term_text,
    traversal_grid,
    value_text,
)
from faoctl.reports.words import Mark, entered_text, listed, time_text, verdict_mark
from faoctl.results.cases import CaseState
from faoctl.results.checks import CaseVerdict
from faoctl.results.disciplines import discipline_counts
from faoctl.results.entries import Medium
from faoctl.results.items import Counts, ItemState, Standing
from faoctl.results.obligations import Key
from faoctl.results.wording import subjects_text
from faoctl.spec.model import Scenario, discipline_name
from faoctl.spec.project import Project
from faoctl.spec.resources import PARTS
from faoctl.text import EMPTY, Text

_SUMMARY_LEGEND = Text(
    "faoctl fills in this table from the results. An empty row is not tested yet. 3/24: OK on three of 24.",
    "本表由 faoctl 根据测试结果汇总。空行表示尚未测试；3/24 表示 24 个对象中 3 个 OK。",
)
_ENTERED_LATER = Text("entered later: {n}", "其中 {n} 个为事后录入")
_CAR = Text("Car", "车厢")


@dataclass(frozen=True)
class RoutineForm:
    """One routine on the obligations of one rule."""

    project: Project
    table: Table
    routine: Scenario

    def pages(self, by: str) -> Iterator[Page]:
        """With a summary table, a train's doors or detectors get a sheet of their own, once it is begun."""
        number = self.routine.routine.summary if self.routine.routine else ""
        if number:
            yield self.summary(number)
        parts = paged(columns_of(self.routine, by))
        if not number or len(self._outer) == len(self.table.demand.terms):
            for part, columns in parts:
                yield self._page({}, self._keys, columns, part)
            return
        for group, keys in self._groups.items():
            if not self.table.verdicts or any(key in self.table.cases for key in keys):
                for part, columns in parts:
                    yield self._page(dict(zip(self._outer, group, strict=True)), keys, columns, part)

    def summary(self, number: str = "") -> Page:
        """Without a number, it stands for a second rule that the routine meets."""
        terms = [self.table.demand.terms[index] for index in self._outer]
        disciplines = list(dict.fromkeys(check.discipline for check in self.routine.checks))
        body = [
            [*(cell(value_text(*each)) for each in zip(terms, group, strict=True)), *self._sums(keys, disciplines)]
            for group, keys in self._groups.items()
        ]
        kinds = Text.join(map(term_text, terms), Text.of(" × "))
        what = Text("summary by {kinds}", "按{kinds}汇总").format(kinds=kinds) if terms else Text("summary", "汇总")
        name = Text.of(number) if number else spaced(self.routine.id, kinds)
        title = Text.join((spaced(number or self.routine.id, self.routine.title), what), DOT)
        middle = [heads(discipline_name(each) if each else "–" for each in disciplines)]
        grid = traversal_grid(list(map(term_text, terms)), middle, body)
        return Page(name, title, grid, number or self.routine.id, self._about(EMPTY), _SUMMARY_LEGEND)

    @cached_property
    def _keys(self) -> list[Key]:
        """Without the subjects that only another routine of the rule suits."""
        others = [name for name in self.table.demand.routines if name != self.routine.id]
        return [
            key
            for key in self.table.demand.keys
            if self._suits(self.routine.id, key) or not any(self._suits(name, key) for name in others)
        ]

    def _suits(self, scenario: str, key: Key) -> bool:
        demand, roles = self.table.demand, {role.name: role for role in self.project.scenario(scenario).roles}
        return all(
            term.attribute or roles[role].admits(demand.site.by_id[term.kind][name])
            for term, role, name in zip(demand.terms, demand.roles[scenario], key, strict=False)
        )

    @cached_property
    def _outer(self) -> list[int]:
        """The terms that a summary has a row for: trains and places, not the parts of a train."""
        return [index for index, term in enumerate(self.table.demand.terms) if term.kind not in PARTS]

    @cached_property
    def _groups(self) -> dict[Key, list[Key]]:
        groups: defaultdict[Key, list[Key]] = defaultdict(list)
        for key in self._keys:
            groups[tuple(key[index] for index in self._outer)].append(key)
        return groups

    def _about(self, subjects: Text) -> Text:
        table = self.table
        anchor = subjects_text({table.demand.same: table.met.anchor}) if table.met.anchor else EMPTY
        return Text.join(filter(None, (table.item_text, table.extent, listed((anchor, subjects)))), DOT)

    def _page(self, fixed: Mapping[int, str], keys: Sequence[Key], columns: Sequence[Column], part: Text) -> Page:
        """`fixed` are the terms that the whole sheet has one value for."""
        table, terms = self.table, self.table.demand.terms
        shown = [index for index in range(len(terms)) if index not in fixed]
        cars = [self._car(key) for key in keys]
        own = [case for key in keys for case in table.cases.get(key, ()) if case.scenario == self.routine.id]
        # What one row has says nothing of the rows that are still empty.
        common = _common(map(table.other_subjects, own)) if len(own) > 1 or len(keys) == 1 else {}
        notes = _entered_notes(own)
        body: list[GridRow] = []
        for key, car in zip(keys, cars, strict=True):
            names = [cell(value_text(terms[index], key[index])) for index in shown]
            lines = [self._line(case, columns, common, notes) for case in table.cases.get(key, ())]
            firsts = [*names[:-1], *([cell(car)] if any(cars) else []), *names[-1:]]
            body += beside(firsts, lines or [table.untested(len(columns))])
        kinds = [term_text(terms[index]) for index in shown]
        grid = traversal_grid([*kinds[:-1], *([_CAR] if any(cars) else []), *kinds[-1:]], column_heads(columns), body)
        values = [value_text(terms[index], name) for index, name in fixed.items()]
        named = listed(spaced(term_text(terms[index]), value) for index, value in zip(fixed, values, strict=True))
        if common.get(table.demand.same) == table.met.anchor:
            common = {role: name for role, name in common.items() if role != table.demand.same}
        title = spaced(Text.join(filter(None, (spaced(self.routine.id, self.routine.title), named)), DOT), part)
        about = Text.join((self._about(subjects_text(common)), *(labelled(n, text) for text, n in notes.items())), DOT)
        cases = [case for key in keys for case in table.cases.get(key, ())]
        return Page(spaced(self.routine.id, *values, part), title, grid, self.routine.id, about, cases=cases)

    def _car(self, key: Key) -> str:
        demand = self.table.demand
        parts = (
            demand.site.by_id[term.kind][name]
            for term, name in zip(demand.terms, key, strict=True)
            if term.kind in PARTS and not term.attribute
        )
        return next((part.attributes.get("car", "") for part in parts), "")

    def _line(
        self, case: CaseState, columns: Sequence[Column], said: Collection[str], notes: Mapping[Text, Text]
    ) -> GridRow:
        """Nobody ticked the routine's columns where another table was run in its place."""
        table = self.table
        if case.scenario == self.routine.id:
            return [*table.results(case, columns), *table.ending([case], said, notes)]
        if table.met.standing([case]) is Standing.PASSED:
            message = Text("Proved by {table}", "已由{table} 验证")
        else:
            message = Text("See the form of {table}", "见{table} 的记录表")
        routine = case.scenario in table.item.routines
        which = Text("table {id}", "表 {id}") if routine else Text("the full table {id}", "完整测试表 {id}")
        text = message.format(table=which.format(id=case.scenario))
        foreign = case.subjects.keys() - {role.name for role in self.routine.roles}
        return [*wide(cell(text, style="centre"), len(columns)), *table.ending([case], foreign)]

    def _sums(self, keys: Sequence[Key], disciplines: Sequence[str]) -> GridRow:
        table = self.table
        cases = [case for key in keys for case in table.cases.get(key, ())]
        if not cases or not table.verdicts:
            return table.untested(len(disciplines))
        by_key = [table.cases.get(key, ()) for key in keys]
        scenarios = {name: self.project.scenario(name) for name in {case.scenario for case in cases}}
        marks = [_share(discipline_counts(table.met, by_key, scenarios, table.verdicts, name)) for name in disciplines]
        if len(cases) == 1 == len(keys):
            result, time, testers, remarks = table.ending(cases)
            return [*marks, result, time, testers, cell(listed((self._in_its_place(cases), remarks.text)))]
        judged = [each for case in cases for each in case.judged]
        days = sorted({time_text(each.at)[:10] for each in judged})
        period = Text.join(dict.fromkeys((days[0], days[-1])), Text(" to ", " 至 "))
        testers = cell(listed(dict.fromkeys(each.by for each in judged)) or "–")
        later = sum(any(each.sheet and each.sheet.medium is not Medium.PHONE for each in case.judged) for case in cases)
        return [
            *marks,
            cell(STANDINGS[table.met.standing_of_all(keys)]),
            cell(period),
            testers,
            cell(
                listed((self._in_its_place(cases), table.defects_text(cases), later and _ENTERED_LATER.format(n=later)))
            ),
        ]

    def _in_its_place(self, cases: Iterable[CaseState]) -> Text:
        others = listed(dict.fromkeys(case.scenario for case in cases if case.scenario != self.routine.id))
        return others and Text("with results of {ids}", "含表 {ids} 的结果").format(ids=others)


def _entered_notes(cases: Sequence[CaseState]) -> dict[Text, Text]:
    """How a round came in is said once, above the table, and its rows refer to that."""
    texts = Counter(
        text for case in cases for text in dict.fromkeys(entered_text(e.sheet) for e in case.judged) if text
    )
    shared = (text for text, count in texts.items() if count > 1)
    return {text: Text("note {n}", "注 {n}").format(n=n) for n, text in enumerate(shared, 1)}


def _common(subjects: Iterable[Mapping[str, str]]) -> dict[str, str]:
    """The roles that have one subject throughout."""
    first, *rest = list(subjects) or [{}]
    return {role: name for role, name in first.items() if all(each.get(role) == name for each in rest)}


def _share(counts: Counts) -> Cell:
    if counts.state is ItemState.FAILED:
        return cell(verdict_mark(CaseVerdict.NOK))
    if counts.state is ItemState.PASSED:
        return cell(verdict_mark(CaseVerdict.OK))
    return cell(Mark(*Text.of(f"{counts.passed}/{counts.owed}")))

"""What all traversal forms share: a row for each obligation of a rule, and its result, time, tester and remarks."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from faoctl.reports.layout import Cell, Grid, GridRow, breadth, cell, runs, spaced
from faoctl.reports.listings import ITEM, RESULT, TESTER, TIME
from faoctl.reports.sheets.columns import Column
from faoctl.reports.sheets.parts import BOXES, REMARKS
from faoctl.reports.words import Idle, Mark, case_remarks, listed, time_text, verdict_mark
from faoctl.results.cases import CaseState
from faoctl.results.checks import CaseVerdict, Verdict, case_verdict
from faoctl.results.defects import is_of_case
from faoctl.results.disciplines import Verdicts
from faoctl.results.items import Met, Standing
from faoctl.results.obligations import Demand, Key
from faoctl.results.punch import PunchItem
from faoctl.results.wording import kind_text, some, subjects_text
from faoctl.spec.checklists import Item, Term
from faoctl.spec.subjects import attribute_text
from faoctl.text import EMPTY, Text

STANDINGS = {
    Standing.NOT_STARTED: EMPTY,
    Standing.INCOMPLETE: verdict_mark(CaseVerdict.INCOMPLETE),
    Standing.HELD: Mark("waits for a supervisor", "待负责人处理"),
    Standing.WAIVED: Mark("NOK, waived", "NOK，已让步"),
    Standing.PASSED: verdict_mark(CaseVerdict.OK),
    Standing.FAILED: verdict_mark(CaseVerdict.NOK),
}
LINE_END = Text.of("\n")
_OTHER_SUBJECT = Text("does not count: all must be on {kind} {id}", "不计入：须全部在{kind} {id} 上完成")
_MOST_BOXES = 6  # columns that are wide enough for "OK□ NOK□" on one line
_ENDING = (RESULT, TIME, TESTER, REMARKS)


class Page(NamedTuple):
    """One sheet of a traversal form."""

    name: Text
    title: Text
    grid: Grid
    table: str = ""  # its number
    about: Text = EMPTY  # what holds for all its rows
    legend: Text = EMPTY  # in place of the usual one
    cases: Sequence[CaseState] = ()  # whose checks it shows


@dataclass(frozen=True)
class Table:
    """One rule of an item's scope, with the cases that meet each of its obligations."""

    item: Item
    met: Met
    cases: Mapping[Key, Sequence[CaseState]]
    verdicts: Verdicts | None  # none on a blank form
    defects: Sequence[PunchItem] = ()  # the item's open ones

    @property
    def demand(self) -> Demand:
        return self.met.demand

    @property
    def item_text(self) -> Text:
        return spaced(ITEM, self.item.id, self.item.title)

    @property
    def extent(self) -> Text:
        """How the rule asks for less than every row, or for more."""
        demand = self.demand
        sample = demand.count < len(demand.keys) and Text("any {n}", "任选 {n} 个").format(n=demand.count)
        same = demand.same and Text("on one {kind}", "同一{kind}").format(kind=kind_text(demand.same))
        return listed((sample, same))

    def results(self, case: CaseState, columns: Iterable[Column]) -> list[Cell]:
        assert self.verdicts
        stale = case.retest_due or not self.met.counts(case)
        return [_result(self.verdicts(case, column.checks), stale) for column in columns]

    def untested(self, columns: int) -> GridRow:
        boxed = not self.verdicts and columns <= _MOST_BOXES
        return [cell(BOXES if boxed else EMPTY, style="centre")] * columns + [cell()] * len(_ENDING)

    def other_subjects(self, case: CaseState) -> dict[str, str]:
        """Those that its row does not name."""
        pairs = zip(self.demand.terms, self.demand.roles[case.scenario], strict=False)
        named = [role for term, role in pairs if not term.attribute]
        return {role: name for role, name in case.subjects.items() if role not in named}

    def defects_text(self, cases: Sequence[CaseState]) -> Text:
        """Those that were raised in these cases, or on their very subjects."""
        numbers = [each.number for each in self.defects if any(is_of_case(each, case) for case in cases)]
        return Text("open defect {ids}", "缺陷 {ids} 未关闭").format(ids=some(numbers)) if numbers else EMPTY

    def ending(
        self, cases: Sequence[CaseState], left_out: Collection[str] = (), notes: Mapping[Text, Text] | None = None
    ) -> list[Cell]:
        """Result, time, tester and remarks. The remarks name the other subjects, but for the roles `left_out`."""
        if not cases:
            return [cell()] * len(_ENDING)
        others = {role: name for role, name in self.other_subjects(cases[0]).items() if role not in left_out}
        remarks = listed(dict.fromkeys(case_remarks(replace(case, simulated=False), notes=notes) for case in cases))
        if not all(map(self.met.counts, cases)):
            remarks = listed((_OTHER_SUBJECT.format(kind=kind_text(self.demand.same), id=self.met.anchor), remarks))
        remarks = listed((subjects_text(others) if len(cases) == 1 else EMPTY, self.defects_text(cases), remarks))
        judged = [each for case in cases for each in case.judged]
        times = Text.join((time_text(each.at) for each in judged), LINE_END)
        testers = Text.join((each.by or "–" for each in judged), LINE_END)
        return [cell(STANDINGS[self.met.standing(cases)]), cell(times), cell(testers), cell(remarks)]


def term_text(term: Term) -> Text:
    kind = kind_text(term.kind)
    return Text.join((kind, kind_text(term.attribute)), Text(" ", "")) if term.attribute else kind


def value_text(term: Term, value: str) -> Text:
    return attribute_text(term.attribute, value) if term.attribute else Text.of(value)


def column_heads(columns: Sequence[Column]) -> list[GridRow]:
    """The action, the discipline within it, and what is checked."""
    disciplines = runs(cell(column.discipline, column.above, style="head") for column in columns)
    return [
        list(runs(cell(column.above, style="head") for column in columns)),
        [each and each._replace(detail=EMPTY) for each in disciplines],
        [cell(column.text) for column in columns],
    ]


def traversal_grid(firsts: Sequence[Text], middle: Sequence[GridRow], body: Sequence[GridRow]) -> Grid:
    """`firsts` head the columns that name a row, and `middle` those between them and its ending."""

    def tall(texts: Iterable[Text], level: int) -> list[Cell | None]:
        return [None if level else cell(text, style="head")._replace(down=len(middle)) for text in texts]

    firsts = [Text(text.en[:1].upper() + text.en[1:], text.zh) for text in firsts]
    head = [[*tall(firsts, level), *line, *tall(_ENDING, level)] for level, line in enumerate(middle)]
    count = len(middle[0])
    names = [[*text, *(each.text.en for line in body if (each := line[n]))] for n, text in enumerate(firsts)]
    widths = [min(3 + max(map(breadth, texts)), 22) for texts in names]
    return Grid(head, body, [*widths, *[max(10, 60 / count)] * count, 12.5, 20, 12, 16])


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

"""How far one item of a checklist has got, from the cases that meet its obligations."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import IntEnum, StrEnum
from typing import NamedTuple

from faoctl.results.cases import CaseState
from faoctl.results.deviations import Deviation, distinct
from faoctl.results.entries import StoredFile
from faoctl.results.obligations import Demand, ItemScope, Key
from faoctl.results.punch import PunchItem, PunchState
from faoctl.results.wording import case_names, some
from faoctl.spec.checklists import Item
from faoctl.spec.resources import PARTS
from faoctl.spec.target import Subject
from faoctl.text import EMPTY, Text


class ItemState(StrEnum):
    """How an item stands."""

    NOT_WRITTEN = "not_written"
    NO_SUBJECTS = "no_subjects"
    NOT_STARTED = "not_started"
    IN_PROGRESS = "in_progress"
    FAILED = "failed"
    PASSED = "passed"
    NOT_APPLICABLE = "not_applicable"

    @property
    def text(self) -> Text:
        return _STATE_TEXTS[self]


_STATE_TEXTS = {
    ItemState.NOT_WRITTEN: Text("not written", "尚未编写"),
    ItemState.NO_SUBJECTS: Text("no subjects described", "未描述对象"),
    ItemState.NOT_STARTED: Text("not started", "未开始"),
    ItemState.IN_PROGRESS: Text("in progress", "进行中"),
    ItemState.FAILED: Text("failed", "未通过"),
    ItemState.PASSED: Text("passed", "通过"),
    ItemState.NOT_APPLICABLE: Text("not applicable", "不适用"),
}


class Counts(NamedTuple):
    """Counts obligations, such as "train 0X001 is woken" and "zone 3G wakes a train". One case may meet several."""

    owed: int = 0
    passed: int = 0
    failed: int = 0
    incomplete: int = 0

    @property
    def not_started(self) -> int:
        return self.owed - self.passed - self.failed - self.incomplete

    @property
    def state(self) -> ItemState:
        """Of these obligations alone, such as those of one train."""
        if self.failed:
            return ItemState.FAILED
        if self.not_started == self.owed:
            return ItemState.NOT_STARTED
        return ItemState.PASSED if self.passed == self.owed else ItemState.IN_PROGRESS

    @classmethod
    def total(cls, tallies: Iterable[Counts]) -> Counts:
        return cls(*map(sum, zip(*tallies, strict=True)))


class Standing(IntEnum):
    """Of an obligation. Where several cases meet it, the highest counts."""

    NOT_STARTED = 0
    INCOMPLETE = 1
    HELD = 2  # all is run, but a deviation or a punch item waits for a supervisor
    WAIVED = 3
    PASSED = 4
    FAILED = 5


def standing_of(case: CaseState) -> Standing:
    if case.proved:
        return Standing.WAIVED if case.waived else Standing.PASSED
    return Standing.FAILED if case.failed else Standing.HELD if case.done else Standing.INCOMPLETE


@dataclass(frozen=True)
class Document:
    """One that was handed in to close an item."""

    id: str
    checklist: str
    item: str
    kind: str
    reviewer: str
    at: datetime
    note: str
    file: StoredFile


class Met(NamedTuple):
    """How the cases meet one demand."""

    demand: Demand
    anchor: str  # the subject that serves for `same`
    standings: Mapping[Key, Standing]  # of the obligations that a case counts for

    @classmethod
    def by(cls, demand: Demand, cases: Sequence[CaseState]) -> Met:
        anchor = ""
        if demand.same:
            ranked = demand.anchors((case.scenario, case.subjects) for case in cases if case.done)
            ranked = ranked or demand.anchors((case.scenario, case.subjects) for case in cases)
            anchor = ranked[0][0] if ranked else ""
        standings: dict[Key, Standing] = {}
        met = cls(demand, anchor, standings)
        for case in cases:
            key = demand.key(case.scenario, case.subjects)
            if key is not None and met.counts(case):
                standings[key] = max(standing_of(case), standings.get(key, Standing.NOT_STARTED))
        return met

    def counts(self, case: CaseState) -> bool:
        """Whether a case that meets an obligation is on the one subject that must serve throughout."""
        return self.demand.anchor(case.scenario, case.subjects) == self.anchor

    def is_run(self, scenario: str, subjects: Mapping[str, str]) -> bool:
        """Whether the obligation that such a case would meet has nothing left to run."""
        key = self.demand.key(scenario, subjects)
        if key is None or self.demand.anchor(scenario, subjects) != self.anchor:
            return False
        return self.standings.get(key) in (Standing.HELD, *_PROVED)

    def standing(self, cases: Iterable[CaseState]) -> Standing:
        """Of some of the cases that meet one obligation. A NOK shows on whichever subject it was."""
        return max(
            (standing_of(case) for case in cases if self.counts(case) or case.failed), default=Standing.NOT_STARTED
        )

    def standing_of_all(self, keys: Iterable[Key]) -> Standing:
        """Of several obligations together, such as the doors of one train."""
        found = {self.standings.get(key, Standing.NOT_STARTED) for key in keys}
        if Standing.FAILED in found or len(found) == 1:
            return max(found)
        return max(min(found), Standing.INCOMPLETE)


@dataclass(frozen=True)
class ItemProgress:
    """How an item stands, and why."""

    item: Item
    state: ItemState
    tally: Counts
    cases: tuple[CaseState, ...]  # every recorded case of its scenarios
    met: tuple[Met, ...]
    failures: tuple[CaseState, ...]  # those that stand as NOK; each blocks the item until retested or waived
    documents: tuple[Document, ...]  # those of an allowed kind
    deviations: tuple[Deviation, ...]  # that it rests on
    tested: bool  # nothing is left to run, whatever the results were
    held: bool  # a deviation or a punch item waits for a supervisor
    blockers: tuple[Text, ...]  # why it has not passed
    by_subject: Mapping[str, Mapping[str, Counts]]  # kind, id: where it is owed, and where else it has failed
    excuse: Text = EMPTY  # why it does not apply
    defects: tuple[PunchItem, ...] = ()  # that people have raised on it, closed ones too

    @property
    def open_defects(self) -> list[PunchItem]:
        return [each for each in self.defects if each.state is PunchState.OPEN]

    @property
    def assumed(self) -> list[Subject]:
        """The routes and switches that it is owed on, though only faoctl has assumed them."""
        owed = (
            Subject(term.kind, name)
            for demand in (each.demand for each in self.met if each.demand.site.assumed)
            for key in demand.keys
            for term, name in zip(demand.terms, key, strict=True)
            if not term.attribute
        )
        return [each for each in dict.fromkeys(owed) if each in self.met[0].demand.site.assumed]

    @property
    def label(self) -> Text:
        """The state in words, and that only a supervisor can move it on."""
        if not (self.held and self.tested) or self.failures:
            return self.state.text
        if self.open_defects:
            return Text("has an open defect", "有未关闭缺陷")
        if self.state is ItemState.NOT_APPLICABLE:
            return Text("not applicable, if approved", "不适用，待批准")
        return Text("waits for a supervisor", "待负责人处理")

    @property
    def proof_times(self) -> list[datetime]:
        """When each obligation that now stands as passed was last tested."""
        times = [document.at for document in self.documents[:1] if not self.excuse]
        for met in self.met:
            when = {
                met.demand.key(case.scenario, case.subjects): case.last_time
                for case in self.cases
                if case.proved and case.scenario in met.demand.roles and met.counts(case)
            }
            passed = sorted(when[key] for key, standing in met.standings.items() if standing in _PROVED)
            times += passed[: _counts(met.demand.count, met.standings.values()).passed]
        return times


_PROVED = (Standing.PASSED, Standing.WAIVED)


def item_progress(
    scope: ItemScope, cases: Sequence[CaseState], documents: Iterable[Document], own_deviations: Iterable[Deviation]
) -> ItemProgress:
    """`own_deviations` are those of its scope, as opposed to those of its cases."""
    item = scope.item
    failures = tuple(case for case in cases if case.failed)
    accepted = tuple(each for each in documents if each.kind in item.documents)
    met = tuple(Met.by(demand, cases) for demand in scope.demands)
    tallies = [_counts(each.demand.count, each.standings.values()) for each in met]
    blockers = [why for _, why in scope.obstacles()]
    if item.documents and not scope.excused:
        tallies.append(Counts(1, int(bool(accepted))))
        blockers += [] if accepted else [scope.wants_document]
    tally, to_run = Counts.total(tallies), sum(map(_to_run, met))
    # A NOK from before an upgrade, of a run that never ended, or with sections never run, has not tested the item.
    tested = not blockers and not to_run and all(map(_was_run, failures))
    if failures:
        blockers.insert(0, Text("NOK: {cases}", "NOK：{cases}").format(cases=case_names(failures, 2)))
    if to_run:
        left = Text("{n} of {owed} still to be proved", "{owed} 项中尚有 {n} 项未验证")
        blockers.append(left.format(n=to_run, owed=tally.owed))
        if due := [case for case in cases if case.retest_due]:
            blockers.append(Text("due for retest: {cases}", "需复测：{cases}").format(cases=case_names(due, 2)))
    counted = (case for case in cases if case.done or case.failed)  # by class, a failed item can be accepted too
    deviations = distinct([*own_deviations, *(each for case in counted for each in case.deviations)])
    holds = list(_holds(cases, deviations))
    punched = any(case.open_punch_items for case in cases)
    state = _state(scope, failed=bool(failures), proved=not blockers and not holds, begun=bool(cases), punched=punched)
    return ItemProgress(
        item=item,
        state=state,
        tally=tally,
        cases=tuple(cases),
        met=met,
        failures=failures,
        documents=accepted,
        deviations=deviations,
        tested=tested,
        held=punched or bool(holds),
        blockers=(*blockers, *holds),
        by_subject=_by_subject(met, failures),
        excuse=scope.excused or EMPTY,
    )


def unapproved_text(deviations: Sequence[Deviation]) -> Text:
    message = Text(
        "deviations that no supervisor has approved: {ids}",
        "有未经负责人批准的偏离项：{ids}",
    )
    return message.format(ids=some([each.id for each in deviations]))


def _holds(cases: Sequence[CaseState], deviations: Sequence[Deviation]) -> Iterator[Text]:
    if punched := [case for case in cases if case.open_punch_items and not case.failed]:
        yield Text("open punch items: {cases}", "有未关闭的缺陷项：{cases}").format(cases=case_names(punched))
    if unapproved := [each for each in deviations if each.blocks]:
        yield unapproved_text(unapproved)


def _was_run(case: CaseState) -> bool:
    unsettled = case.retest_due or case.open_debts or case.running or case.interrupted or case.stopped
    return not unsettled and all(name in case.deciding for name in case.sections_owed)


def _state(scope: ItemScope, *, failed: bool, proved: bool, begun: bool, punched: bool) -> ItemState:
    if failed:  # not even a word in site.yaml hides a NOK
        return ItemState.FAILED
    if scope.excused:
        return ItemState.IN_PROGRESS if punched else ItemState.NOT_APPLICABLE
    if not scope.is_written:
        return ItemState.NOT_WRITTEN
    if scope.undescribed:
        return ItemState.NO_SUBJECTS
    return ItemState.PASSED if proved else ItemState.IN_PROGRESS if begun else ItemState.NOT_STARTED


def _counts(owed: int, standings: Iterable[Standing]) -> Counts:
    """Of a sample, more may have been run than are owed."""
    found = list(standings)
    failed = min(found.count(Standing.FAILED), owed)
    passed = min(found.count(Standing.PASSED) + found.count(Standing.WAIVED), owed - failed)
    return Counts(owed, passed, failed, min(len(found), owed) - failed - passed)


def _to_run(met: Met) -> int:
    return max(met.demand.count - sum(each is not Standing.INCOMPLETE for each in met.standings.values()), 0)


def totals(pairs: Iterable[tuple[str, Counts]]) -> dict[str, Counts]:
    groups: defaultdict[str, list[Counts]] = defaultdict(list)
    for name, counts in pairs:
        groups[name].append(counts)
    return {name: found[0] if len(found) == 1 else Counts.total(found) for name, found in groups.items()}


def _by_subject(met: Iterable[Met], failures: Iterable[CaseState]) -> dict[str, dict[str, Counts]]:
    cells: defaultdict[str, list[tuple[str, Counts]]] = defaultdict(list)
    for demand, anchor, standings in met:
        for kind, name, tally in _cells(demand, anchor, standings):
            cells[kind].append((name, tally))
    found = {kind: totals(pairs) for kind, pairs in cells.items()}
    for state in failures:
        for role, name in state.subjects.items():
            if (kind := state.kinds[role]) not in PARTS:
                tally = found.setdefault(kind, {}).get(name, Counts())
                if not tally.failed:
                    found[kind][name] = tally._replace(owed=tally.owed + 1, failed=1)
    return found


def _cells(demand: Demand, anchor: str, standings: Mapping[Key, Standing]) -> Iterator[tuple[str, str, Counts]]:
    if anchor:
        yield demand.same, anchor, _counts(demand.count, standings.values())
    for index, term in enumerate(demand.terms):
        if term.attribute or term.kind in PARTS:
            continue
        groups: defaultdict[str, list[Standing]] = defaultdict(list)
        for key, standing in standings.items():
            groups[key[index]].append(standing)
        keys = (
            demand.keys if demand.count == len(demand.keys) else standings
        )  # a sample is owed on nothing in particular
        for name, owed in Counter(key[index] for key in keys).items():
            yield term.kind, name, _counts(owed, groups[name])

"""How far a checklist has got, and what stands between it and acceptance."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from faoctl.planning.cases import case_name, some
from faoctl.planning.library import scopes
from faoctl.planning.scope import Demand, ItemScope, Key
from faoctl.planning.selection import has_failed
from faoctl.results.checks import CaseVerdict
from faoctl.spec.checklists import Checklist, Item
from faoctl.spec.project import Project
from faoctl.spec.resources import PARTS
from faoctl.text import EMPTY, Text

if TYPE_CHECKING:
    from faoctl.record import CaseState
    from faoctl.record.attachments import Document


class ItemState(StrEnum):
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


class Tally(NamedTuple):
    """Counts obligations, such as "train 0X001 is woken" and "zone 3G wakes a train". One case may meet several."""

    owed: int = 0
    passed: int = 0
    failed: int = 0
    incomplete: int = 0

    @property
    def not_started(self) -> int:
        return self.owed - self.passed - self.failed - self.incomplete

    @classmethod
    def total(cls, tallies: Iterable[Tally]) -> Tally:
        return cls(*map(sum, zip(*tallies, strict=True)))

    def to_json(self) -> dict[str, int]:
        return self._asdict() | {"not_started": self.not_started}


# How an obligation stands; where several cases meet it, the highest counts.
_INCOMPLETE, _PASSED, _FAILED = 1, 2, 3


@dataclass(frozen=True)
class ItemProgress:
    item: Item
    state: ItemState
    tally: Tally
    cases: tuple[CaseState, ...]  # every recorded case of its scenarios
    failures: tuple[CaseState, ...]  # those that stand as NOK; each blocks the item until retested or waived
    documents: tuple[Document, ...]  # those of an allowed kind
    tested: bool  # nothing is left to run, whatever the results were
    blockers: tuple[Text, ...]  # why it has not passed
    by_subject: Mapping[str, Mapping[str, Tally]]  # kind, id: where it is owed, and where else it has failed
    excuse: Text = EMPTY  # why it does not apply

    def to_json(self) -> dict[str, Any]:
        return {
            "item": self.item.id,
            "title": self.item.title.to_json(),
            "class": self.item.class_ or None,
            "disciplines": list(self.item.disciplines),
            "state": self.state.value,
            **self.tally.to_json(),
            "blockers": [why.to_json() for why in self.blockers],
            "excuse": self.excuse.to_json() if self.excuse else None,
        }


@dataclass(frozen=True)
class Progress:
    checklist: Checklist
    items: Mapping[str, ItemProgress]

    @cached_property
    def blocking(self) -> tuple[ItemProgress, ...]:
        """The items that stand in the way of acceptance, failed ones first."""
        left = [
            each
            for each in self.items.values()
            if each.state not in (ItemState.PASSED, ItemState.NOT_APPLICABLE)
            and (self.checklist.decides(each.item) or not each.tested)
        ]
        return tuple(sorted(left, key=lambda each: each.state is not ItemState.FAILED))

    @property
    def verdict(self) -> CaseVerdict:
        if any(each.failures and self.checklist.decides(each.item) for each in self.blocking):
            return CaseVerdict.NOK
        proved = any(each.state is ItemState.PASSED for each in self.items.values())
        return CaseVerdict.OK if proved and not self.blocking else CaseVerdict.INCOMPLETE

    @property
    def tally(self) -> Tally:
        return Tally.total(each.tally for each in self.items.values())

    def by_discipline(self) -> dict[str, Tally]:
        """An item counts in full for each of its disciplines."""
        return _totals((name, each.tally) for each in self.items.values() for name in each.item.disciplines)

    def by_subject(self, kind: str) -> dict[str, Tally]:
        return _totals(pair for each in self.items.values() for pair in each.by_subject.get(kind, {}).items())

    @property
    def kinds(self) -> list[str]:
        """Those that `by_subject` has something for: `train`, and the kinds of place."""
        return list(dict.fromkeys(kind for each in self.items.values() for kind in each.by_subject))

    def by_class(self) -> dict[str, Counter[ItemState]]:
        """How many items of each class are in each state."""
        counts: defaultdict[str, Counter[ItemState]] = defaultdict(Counter)
        for each in self.items.values():
            counts[each.item.class_][each.state] += 1
        return dict(sorted(counts.items()))

    def to_json(self) -> dict[str, Any]:
        return {
            "checklist": self.checklist.id,
            "verdict": self.verdict.value,
            **self.tally.to_json(),
            "items": [each.to_json() for each in self.items.values()],
            "blocking": [each.item.id for each in self.blocking],
        }


def _totals(pairs: Iterable[tuple[str, Tally]]) -> dict[str, Tally]:
    groups: defaultdict[str, list[Tally]] = defaultdict(list)
    for name, tally in pairs:
        groups[name].append(tally)
    return {name: found[0] if len(found) == 1 else Tally.total(found) for name, found in groups.items()}


def progress(
    project: Project, checklist: Checklist, states: Iterable[CaseState], documents: Iterable[Document] = ()
) -> Progress:
    by_scenario: defaultdict[str, list[CaseState]] = defaultdict(list)
    for state in states:
        by_scenario[state.scenario].append(state)
    by_item: defaultdict[str, list[Document]] = defaultdict(list)
    for document in documents:
        if document.checklist == checklist.id:
            by_item[document.item].append(document)
    items = {
        scope.item.id: _item_progress(
            scope, [state for name in scope.item.scenarios for state in by_scenario[name]], by_item[scope.item.id]
        )
        for scope in scopes(project, checklist)
    }
    return Progress(checklist, items)


def proof_times(project: Project, standing: Progress) -> list[datetime]:
    """When each obligation that now stands as passed was last tested, oldest first."""
    times = []
    for scope in scopes(project, standing.checklist):
        item = standing.items[scope.item.id]
        times += [document.at for document in item.documents[:1] if not scope.excused]
        for demand in scope.demands if item.tally.passed else ():
            _, standings = _met(demand, item.cases)
            when = {demand.key(case.scenario, case.subjects): case.last_time for case in item.cases if case.proved}
            passed = sorted(when[key] for key, how in standings.items() if how == _PASSED)
            times += passed[: _tally(demand.count, standings.values()).passed]
    return sorted(times)


def _item_progress(scope: ItemScope, states: list[CaseState], documents: list[Document]) -> ItemProgress:
    item = scope.item
    failures = tuple(filter(has_failed, states))
    accepted = tuple(each for each in documents if each.kind in item.documents)
    met = [(demand, *_met(demand, states)) for demand in scope.demands]
    tallies = [_tally(demand.count, standings.values()) for demand, _, standings in met]
    blockers = [why for _, why in scope.obstacles()]
    if item.documents and not scope.excused:
        tallies.append(Tally(1, int(bool(accepted))))
        blockers += [] if accepted else [scope.wants_document]
    tally = Tally.total(tallies)
    # A NOK from before an upgrade, or of a run that never ended, has not tested the item.
    tested = not blockers and tally.passed + tally.failed == tally.owed and all(map(_was_run, failures))
    if failures:
        names = some([case_name(state.scenario, state.subjects) for state in failures], 2)
        blockers.insert(0, Text("NOK: {cases}", "NOK：{cases}").format(cases=names))
    if scope.demands and (unproved := tally.incomplete + tally.not_started):
        blockers.append(
            Text("{n} of {owed} still to be proved", "{owed} 项中尚有 {n} 项未验证").format(n=unproved, owed=tally.owed)
        )
    state = _state(scope, bool(failures), not blockers, bool(states))
    by_subject = _by_subject(met, failures)
    excuse = scope.excused or EMPTY
    return ItemProgress(
        item, state, tally, tuple(states), failures, accepted, tested, tuple(blockers), by_subject, excuse
    )


def _was_run(state: CaseState) -> bool:
    return not state.retest_due and not state.open_debts and not state.running and not state.interrupted


def _state(scope: ItemScope, failed: bool, proved: bool, begun: bool) -> ItemState:
    if failed:  # not even a word in site.yaml hides a NOK
        return ItemState.FAILED
    if scope.excused:
        return ItemState.NOT_APPLICABLE
    if not scope.is_written:
        return ItemState.NOT_WRITTEN
    if scope.undescribed:
        return ItemState.NO_SUBJECTS
    return ItemState.PASSED if proved else ItemState.IN_PROGRESS if begun else ItemState.NOT_STARTED


def _met(demand: Demand, states: Sequence[CaseState]) -> tuple[str, dict[Key, int]]:
    """The subject that serves for `same`, and how each obligation stands that a case has met."""
    anchor = ""
    if demand.same:
        ranked = demand.anchors((state.scenario, state.subjects) for state in states if state.proved)
        ranked = ranked or demand.anchors((state.scenario, state.subjects) for state in states)
        anchor = ranked[0][0] if ranked else ""
    standings: dict[Key, int] = {}
    for state in states:
        key = demand.key(state.scenario, state.subjects)
        if key is not None and (not demand.same or demand.anchor(state.scenario, state.subjects) == anchor):
            standing = _PASSED if state.proved else _FAILED if has_failed(state) else _INCOMPLETE
            if standing > standings.get(key, 0):
                standings[key] = standing
    return anchor, standings


def _tally(owed: int, standings: Iterable[int]) -> Tally:
    """Of a sample, more may have been run than are owed."""
    found = list(standings)
    failed = min(found.count(_FAILED), owed)
    passed = min(found.count(_PASSED), owed - failed)
    return Tally(owed, passed, failed, min(found.count(_INCOMPLETE), owed - failed - passed))


def _by_subject(
    met: Iterable[tuple[Demand, str, dict[Key, int]]], failures: Iterable[CaseState]
) -> dict[str, dict[str, Tally]]:
    cells: defaultdict[str, list[tuple[str, Tally]]] = defaultdict(list)
    for demand, anchor, standings in met:
        for kind, name, tally in _cells(demand, anchor, standings):
            cells[kind].append((name, tally))
    found = {kind: _totals(pairs) for kind, pairs in cells.items()}
    for state in failures:
        for role, name in state.subjects.items():
            if (kind := state.kinds[role]) not in PARTS:
                tally = found.setdefault(kind, {}).get(name, Tally())
                if not tally.failed:
                    found[kind][name] = tally._replace(owed=tally.owed + 1, failed=1)
    return found


def _cells(demand: Demand, anchor: str, standings: Mapping[Key, int]) -> Iterator[tuple[str, str, Tally]]:
    if anchor:
        yield demand.same, anchor, _tally(demand.count, standings.values())
    for index, term in enumerate(demand.terms):
        if term.attribute or term.kind in PARTS:
            continue
        groups: defaultdict[str, list[int]] = defaultdict(list)
        for key, standing in standings.items():
            groups[key[index]].append(standing)
        keys = (
            demand.keys if demand.count == len(demand.keys) else standings
        )  # a sample is owed on nothing in particular
        for name, owed in Counter(key[index] for key in keys).items():
            yield term.kind, name, _tally(owed, groups[name])

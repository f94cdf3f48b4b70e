"""A flow and the record, to the cases that are still to be run."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from statistics import median
from typing import TYPE_CHECKING

from faoctl.errors import InputError, known_name
from faoctl.planning.cases import Filters, Gap, Plan, PlannedCase
from faoctl.planning.cover import Cover
from faoctl.planning.effort import Effort
from faoctl.planning.library import scope_of
from faoctl.planning.role_choices import Case
from faoctl.planning.selection import Selector
from faoctl.results.obligations import MAX_CASES, ItemScope
from faoctl.results.wording import case_name, case_text
from faoctl.spec.flows import Flow, FlowItem
from faoctl.spec.project import Project
from faoctl.spec.resources import subject_resources
from faoctl.spec.subjects import area_of
from faoctl.text import Text

if TYPE_CHECKING:
    from faoctl.results.cases import CaseState
    from faoctl.results.items import Document

_LEAST_SECONDS = 0.001  # a case that took no time would leave a schedule without order


def plan(
    project: Project,
    flow: Flow,
    states: Sequence[CaseState] = (),
    filters: Filters | None = None,
    documents: Iterable[Document] = (),
) -> Plan:
    """The same files, record and filters give the same plan, and running part of it leaves the rest as it was.

    A flow with cycles credits nothing: which of its cycles are over is for the campaign to know.
    """
    filters = filters or Filters()
    cycles = None if filters.failed else flow.cycles if filters.cycles is None else filters.cycles
    if filters.cycles is not None and (filters.cycles < 1 or filters.failed):
        raise InputError(
            Text(
                "cycles start at 1, and do not go with retesting what failed",
                "循环次数至少为 1，且不能与只复测失败项同用",
            )
        )
    planner = _Planner(project, flow, states, filters, credit=not cycles)
    closed = {(each.item, each.kind) for each in documents if each.checklist == flow.checklist.id}
    wanted = {_flow_item(flow, typed) for typed in filters.items} or set(flow.items)
    for entry in flow.items.values():
        if entry.item.id in wanted:
            planner.add(entry, closed)
    if len(planner.cases) * (cycles or 1) > MAX_CASES:
        raise InputError(Text("this would be more than {n:,} cases", "用例数将超过 {n:,} 个").format(n=MAX_CASES))
    cases = _linked(flow, list(planner.cases.values()), cycles)
    order = {name: index for index, name in enumerate(flow.checklist.items)}
    gaps = sorted(dict.fromkeys(planner.gaps), key=lambda gap: order[gap.item])
    return Plan(flow, tuple(cases), tuple(gaps), len(planner.credited), cycles)


def _flow_item(flow: Flow, typed: str) -> str:
    return known_name(typed, flow.items, Text("item of this flow", "本流程的项目"))


class _Planner:
    def __init__(
        self, project: Project, flow: Flow, states: Sequence[CaseState], filters: Filters, credit: bool
    ) -> None:
        self.cases: dict[str, PlannedCase] = {}
        self.gaps: list[Gap] = []
        self.credited: set[str] = set()
        self._project, self._flow, self._filters = project, flow, filters
        site = project.site
        on = {
            known_name(kind, site.subjects, Text("kind of subject", "对象类别")): name
            for kind, name in filters.on.items()
        }
        self._on = {kind: site.subject(kind, name).id for kind, name in on.items()}
        self._selector = Selector(project, filters.day or datetime.now().astimezone().date(), self._on)
        self._states: defaultdict[str, list[CaseState]] = defaultdict(list)
        times: defaultdict[str, list[float]] = defaultdict(list)
        for state in states:
            if credit:
                self._states[state.scenario].append(state)
            if state.duration is not None:
                times[state.scenario].append(state.duration)
        self._recorded = {name: median(found) for name, found in times.items()}
        # Of every item, so that a filter changes no choice of subjects. What ties up one subject for long goes first,
        # and the others then leave that one alone.
        self._first: dict[str, tuple[ItemScope, Cover]] = {}
        for entry in sorted(flow.items.values(), key=lambda entry: not any(rule.same for rule in entry.item.scope)):
            scope = scope_of(project, flow.checklist.id, entry.item)
            self._first[entry.item.id] = scope, self._selector.first(scope)

    def _states_of(self, item: str) -> list[CaseState]:
        return [state for name in self._flow.items[item].item.scenarios for state in self._states[name]]

    def add(self, entry: FlowItem, closed: set[tuple[str, str]]) -> None:
        selector, (scope, first) = self._selector, self._first[entry.item.id]
        if not selector.concerns(scope):
            return
        states = self._states_of(entry.item.id)
        retests = list(self._retests(scope, (state for state in states if state.failed)))
        if self._filters.failed:
            cases = retests
        else:
            failed = (state for name in entry.after for state in self._states_of(name) if state.failed)
            shunned = {state.subjects["train"] for state in failed if "train" in state.subjects}
            cover = selector.current(scope, first, states, shunned)
            cases = cover.cases
            self.credited.update(state.key for state in states if state.done)
            self.gaps += _gaps(scope, closed)
            self.gaps += selector.gaps(scope, cover)
        recorded = {case_name(state.scenario, state.subjects): state for state in states}
        done = {state.scenario for state in states if state.done}
        first_runs: dict[str, list[str]] = {}  # by full table that is still owed once: the keys of that case
        follows: dict[str, frozenset[str]] = {}  # by routine
        for case in selector.rounds.in_order(cases, entry.item.routines):
            state = recorded.get(case_name(case.scenario, case.ids)) if recorded else None
            if case.scenario not in follows:
                tables = (name for rule in entry.item.scope for name in rule.routines.get(case.scenario, ()))
                follows[case.scenario] = frozenset(key for name in tables for key in first_runs.get(name, ()))
            runs = list(self._planned(entry, case, state, follows[case.scenario]))
            for planned in runs:
                self.cases.setdefault(planned.key, planned)
            if case.scenario not in done:
                first_runs.setdefault(case.scenario, [planned.key for planned in runs])
        self.gaps += [
            Gap(entry.item.id, "unsuited", selector.faults[name]) for name in scope.roles if name in selector.faults
        ]

    def _retests(self, scope: ItemScope, failed: Iterable[CaseState]) -> Iterator[Case]:
        for state, case in self._selector.retests(scope, failed):
            name = case_text(state.scenario, state.subjects)
            if case is None:
                why = Text(
                    "{case} is NOK and no longer fits the site or the scenario; only a waiver can close it",
                    "{case} 为 NOK，且已不符合当前现场或场景；只能通过让步关闭",
                )
                self.gaps.append(Gap(scope.item.id, "unsuited", why.format(case=name)))
            elif self._selector.allows(case):
                yield case
            elif not self._on:
                why = Text(
                    "the retest of {case} waits for subjects that are not available", "{case} 的复测所需对象尚不可用"
                )
                self.gaps.append(Gap(scope.item.id, "unavailable", why.format(case=name)))

    def _planned(
        self, entry: FlowItem, case: Case, state: CaseState | None, follows: frozenset[str]
    ) -> Iterator[PlannedCase]:
        effort = self._selector.effort(case)
        if effort is None:
            return
        whole = self._recorded.get(case.scenario, effort.seconds)
        owed = _sections(entry, effort, state)
        if owed is None:
            return
        shift, ids = self._filters.shift, case.ids
        runs = list(effort.split(owed, whole, shift)) if shift and whole * effort.share(owed) > shift else [owed]
        for sections in runs:
            key = case_name(case.scenario, ids) + (f" [{sections[0]}]" if len(runs) > 1 else "")
            seconds = max(round(whole * effort.share(sections), 3), _LEAST_SECONDS)
            if shift and seconds > shift:
                why = Text(
                    "{id} takes {minutes:.0f} min at a stretch, which is longer than a shift",
                    "{id} 须连续进行 {minutes:.0f} 分钟，超过一个班次",
                )
                self.gaps.append(Gap(entry.item.id, "too_long", why.format(id=case.scenario, minutes=seconds / 60)))
                continue
            yield PlannedCase(
                key=key,
                item=entry.item.id,
                scenario=case.scenario,
                subjects=ids,
                resources=subject_resources(case.by_role.values(), effort.exclusive),
                duration=seconds,
                sections=sections,
                needs_person=effort.needs_person(sections),
                area=entry.area or area_of(case.by_role.values()),
                retest=state is not None and (state.failed or state.retest_due),
                follows=follows,
                round=self._selector.rounds.name(case),
                entries=effort.entries_for(sections),
            )


def _sections(entry: FlowItem, effort: Effort, state: CaseState | None) -> tuple[str, ...] | None:
    """Those to run; empty for all of them, and None if the flow asks only for some that have passed."""
    if not entry.sections and not state:
        return ()
    asked = [known_name(name, effort.shares, Text("section", "分段"), entry.where) for name in entry.sections]
    passed = state.sections_passed if state else ()
    owed = tuple(name for name in effort.shares if (not asked or name in asked) and name not in passed)
    if asked and not owed:
        return None
    return owed if len(owed) < len(effort.shares) else ()


def _gaps(scope: ItemScope, closed: set[tuple[str, str]]) -> Iterator[Gap]:
    item = scope.item
    for cause, why in scope.obstacles():
        yield Gap(item.id, cause, why)
    if item.documents and not scope.excused and not any((item.id, kind) in closed for kind in item.documents):
        yield Gap(item.id, "document", scope.wants_document)


def _linked(flow: Flow, cases: list[PlannedCase], cycles: int | None) -> Iterator[PlannedCase]:
    """The cases of every cycle, each with its prerequisites. Cases that have the same ones share one set."""
    before: dict[tuple[str, ...], list[str]] = {}  # of the last cycle, by train, or by case where there is none
    for cycle in range(1, cycles + 1) if cycles else [0]:
        keys: defaultdict[tuple[str, ...], list[str]] = defaultdict(list)
        shared: dict[tuple[str, ...], frozenset[str]] = {}
        for case in cases:
            entry = flow.items[case.item]
            trains = sorted(resource for resource in case.resources if resource.startswith("train="))
            own = trains or ([case.key] if cycle else [])
            if (case.item, *own) not in shared:
                groups = [keys["item", name] for name in entry.after_all]
                groups += [keys["item", name, train] for name in entry.after for train in trains]
                groups += [before.get(("cycle", each), []) for each in own]
                shared[case.item, *own] = frozenset().union(*groups)
            key = f"{case.key} #{cycle}" if cycle else case.key
            for group in (
                ("item", case.item),
                *(("item", case.item, t) for t in trains),
                *(("cycle", each) for each in own),
            ):
                keys[group].append(key)
            follows = frozenset(f"{each} #{cycle}" for each in case.follows) if cycle else case.follows
            in_round = f"{case.round} #{cycle}" if cycle and case.round else case.round
            yield replace(
                case, key=key, cycle=cycle, prerequisites=shared[case.item, *own], follows=follows, round=in_round
            )
        before = keys

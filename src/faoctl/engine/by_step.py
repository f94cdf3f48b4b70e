"""Which entries people make when a case is tested by step. Runs, plans and sheets all take them from here."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import NamedTuple

from faoctl.engine.protocols import PromptKind, Skip
from faoctl.spec.model import Action, Call, Check, Scenario, Section, Step, narrowed
from faoctl.spec.target import Target
from faoctl.text import Text

IsBound = Callable[[Target], bool]


class Part(NamedTuple):
    """What one step, or the setup, adds to an entry."""

    step: Step | None  # none for the setup
    actions: tuple[Action, ...] = ()
    rows: tuple[Check, ...] = ()


@dataclass(frozen=True, slots=True)
class Entry:
    """One thing that a person enters if all goes well."""

    key: str  # its prompt has the same
    kind: PromptKind
    section: str
    parts: tuple[Part, ...]
    skips: Mapping[Skip, Text] = field(default_factory=dict)  # what "cannot do this" offers
    owes: tuple[Call, ...] = ()  # commands whose undo is owed from now on
    pays: tuple[Call, ...] = ()  # undos
    in_columns: bool = False  # a row's number is that of a routine's column

    @property
    def actions(self) -> tuple[Action, ...]:
        return tuple(action for part in self.parts for action in part.actions)

    @property
    def rows(self) -> tuple[Check, ...]:
        return tuple(row for part in self.parts for row in part.rows)


@dataclass(frozen=True, slots=True)
class Layout:
    """How a step or a setup is worked through, in the order of these fields."""

    step: Step | None  # for a routine of a round, all steps of one block, or outside any, as one
    before: tuple[Entry | Action, ...]  # commands on links, and actions by hand that have their own confirmation
    entry: Entry | None  # the last actions by hand, and the rows that are answered with them
    alone: tuple[Check, ...]  # for links to judge, or to be asked one by one


def check_key(section: str, check: str) -> str:
    return f"{section}/check/{check}"


def undo_key(section: str, undo: Target) -> str:
    return f"{section}/undo/{undo}"


def skips_of(case: Scenario, step: Step | None) -> dict[Skip, Text]:
    """No step may run without the setup, and none that follows a critical check may run without that check."""
    in_round = bool(case.round_role)
    skips = {}
    if step and not in_round and not any(check.critical for check in step.checks):
        skips[Skip.STEP] = Text("skip this step", "跳过本步骤")
    if step and step.block:
        skips[Skip.BLOCK] = Text("skip this block of steps", "跳过本组步骤")
    elif step and in_round:
        skips[Skip.BLOCK] = Text("go on to the next of the round", "跳过，测下一个")
    elif len(case.sections) > 1:
        skips[Skip.BLOCK] = Text("skip the rest of this section", "跳过本分段其余步骤")
    return skips | {Skip.STOP: Text("stop the test", "停止测试")}


def by_check(steps: Iterable[Step]) -> list[Layout]:
    """The other way of testing: every action and every check is asked on its own."""
    return [Layout(step, step.do, None, step.checks) for step in steps]


def setup_layout(case: Scenario, section: Section, is_bound: IsBound) -> Layout:
    """Links read the preconditions only after the entry, so they never need a confirmation of their own."""
    rows = tuple(check for check in section.requires if not (check.measure or _bound(check, is_bound)))
    return _layout(case, section, None, section.setup, rows, section.requires, is_bound, timed=False)


def step_layouts(case: Scenario, section: Section, is_bound: IsBound) -> list[Layout]:
    timed_from = _timed_from(section.checks, is_bound)
    layouts = []
    for step in section.steps:
        rows = tuple(check for check in step.checks if check.id not in timed_from and _goes_with_step(check, is_bound))
        timed = any(_bound(check, is_bound) or check.id in timed_from for check in step.checks)
        layouts.append(_layout(case, section, step, step.do, rows, step.checks, is_bound, timed=timed))
    if not case.round_role or any(_bound(check, is_bound) for check in section.checks):
        return layouts
    joined: list[Layout] = []
    for layout in layouts:
        if joined and _block(joined[-1]) == _block(layout) and not (joined[-1].alone or layout.before):
            joined[-1] = _joined(joined[-1], layout)
        else:
            joined.append(layout)
    return joined


def entries_of(
    case: Scenario, sections: Collection[str] = (), is_bound: IsBound = lambda _: False, *, live: bool = False
) -> list[Entry]:
    """In the order in which they are asked, if all goes well. No `sections` means all."""
    entries: list[Entry] = []
    undos: set[Target] = set()
    for section in case.sections:
        if sections and section.id not in sections:
            continue
        owed: dict[Target, Call] = {}
        for layout in (setup_layout(case, section, is_bound), *step_layouts(case, section, is_bound)):
            for each in filter(None, (*layout.before, layout.entry)):
                owes, pays = _debts(each.actions if isinstance(each, Entry) else (each,), owed, undos)
                if isinstance(each, Entry):
                    entries.append(replace(each, owes=owes, pays=pays))
                elif live and isinstance(each, Call) and each.command.hazard:
                    entries.append(Entry("", PromptKind.HAZARD, section.id, (Part(layout.step, (each,)),)))
            entries += (
                Entry(
                    check_key(section.id, check.id), PromptKind.QUESTION, section.id, (Part(layout.step, (), (check,)),)
                )
                for check in layout.alone
                if not (check.condition and all(is_bound(leaf.target) for leaf in check.condition.leaves))
            )
        for undo in reversed(owed.values()):
            if not is_bound(undo.target) or (live and undo.command.hazard):
                kind = PromptKind.HAZARD if is_bound(undo.target) else PromptKind.UNDO
                key = undo_key(section.id, undo.target)
                entries.append(Entry(key, kind, section.id, (Part(None, (undo,)),), pays=(undo,)))
    return entries


def _layout(
    case: Scenario,
    section: Section,
    step: Step | None,
    actions: Sequence[Action],
    rows: tuple[Check, ...],
    checks: Iterable[Check],
    is_bound: IsBound,
    *,
    timed: bool,
) -> Layout:
    """`timed` says that links count from the action, so the moment at which it was done must be known."""
    key = f"{section.id}/step/{step.number}" if step else f"{section.id}/setup"
    entry = Entry(key, PromptKind.STEP if step else PromptKind.SETUP, section.id, (), skips_of(case, step))
    entry = replace(entry, in_columns=case.routine is not None)
    runs = list(_runs(actions, is_bound, in_setup=step is None))
    last: tuple[Action, ...] = ()
    if runs and not timed and isinstance(by_hand := runs[-1], tuple):
        runs, last = runs[:-1], by_hand
    before = tuple(
        replace(entry, key=f"{key}/{index}", parts=(Part(step, run),)) if isinstance(run, tuple) else run
        for index, run in enumerate(runs, 1)
    )
    together = {row.id for row in rows}
    alone = tuple(check for check in checks if check.id not in together)
    return Layout(step, before, replace(entry, parts=(Part(step, last, rows),)) if last or rows else None, alone)


def _runs(actions: Sequence[Action], is_bound: IsBound, *, in_setup: bool) -> Iterator[tuple[Action, ...] | Call]:
    """Each command on a link, and the actions by hand between them."""
    for on_link, group in groupby(actions, lambda action: isinstance(action, Call) and is_bound(action.target)):
        run: tuple[Action, ...] = ()
        for action in group:
            if on_link and isinstance(action, Call):
                yield action
            elif run and in_setup and _is_looked_at(action, is_bound):
                yield run
                run = (action,)
            else:
                run += (action,)
        if run:
            yield run


def _is_looked_at(action: Action, is_bound: IsBound) -> bool:
    """Whether a link is read just before it, to see that the state is not there already."""
    calls = (action, action.undo) if isinstance(action, Call) and action.undo else ()
    return any(call.command.readback and is_bound(narrowed(call.command.readback[0], call.target)) for call in calls)


def _bound(check: Check, is_bound: IsBound) -> bool:
    return check.condition is not None and check.condition.bound_part(is_bound) is not None


def _timed_from(checks: Sequence[Check], is_bound: IsBound) -> set[str]:
    """The checks that a link counts from, and those that they wait for. A late answer to one would hide a delay."""
    names = {name for check in checks if _bound(check, is_bound) for name in (check.timing.after, check.timing.until)}
    while more := {check.timing.after for check in checks if check.id in names} - names:
        names |= more
    return names


def _goes_with_step(check: Check, is_bound: IsBound) -> bool:
    if check.critical or check.measure:
        return False
    if check.condition is None or not _bound(check, is_bound):
        return True
    # The entry waits for the bound part of its rows, so that part must not wait for a person.
    timing = check.timing
    in_part = check.condition.bound_part(is_bound) is not check.condition
    return in_part and not (timing.after or timing.until or timing.throughout)


def _block(layout: Layout) -> int:
    return layout.step.block if layout.step else 0


def _joined(first: Layout, second: Layout) -> Layout:
    assert first.step and second.step
    action = Text.join(filter(None, (first.step.action, second.step.action)), Text("; ", "；"))
    do, checks = first.step.do + second.step.do, first.step.checks + second.step.checks
    step = Step(first.step.number, action, do, checks, first.step.block)
    entries = [entry for entry in (first.entry, second.entry) if entry]
    parts = tuple(part for entry in entries for part in entry.parts)
    entry = replace(entries[0], parts=parts) if entries else None
    return Layout(step, first.before, entry, second.alone)


def _debts(
    actions: Iterable[Action], owed: dict[Target, Call], undos: set[Target]
) -> tuple[tuple[Call, ...], tuple[Call, ...]]:
    """What these actions begin to owe, and what they pay. It follows `debts.Debts`, and updates its arguments."""
    owes, pays = [], []
    for call in (action for action in actions if isinstance(action, Call)):
        if owed.pop(call.target, None):
            pays.append(call)
        elif call.undo and call.target not in undos:
            undos.add(call.undo.target)
            owed[call.undo.target] = call.undo
            owes.append(call)
    return tuple(owes), tuple(call for call in pays if call.target not in owed)

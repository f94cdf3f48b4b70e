"""Lists a site's deviations, and records what a supervisor says of them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from faoctl.errors import InputError, Problem
from faoctl.record import Record
from faoctl.record.cases import Standing
from faoctl.record.facts import NAME, REASON, required
from faoctl.record.sites import renamings
from faoctl.results.checklists import Progress
from faoctl.results.deviations import Approvals, Deviation, DeviationKind, DeviationState, distinct
from faoctl.results.entries import RulingEntry
from faoctl.text import Text

_ORDER = {
    state: index
    for index, state in enumerate((DeviationState.PENDING, DeviationState.REJECTED, DeviationState.APPROVED))
}


def site_deviations(record: Record, standing: Standing, checklists: Iterable[Progress]) -> list[Deviation]:
    """Of these checklists and of every case, those that wait for a supervisor first."""
    of_checklists = (each for progress in checklists for each in progress.deviations)
    of_cases = (each for case in standing.states for each in case.deviations)
    kinds = list(DeviationKind)
    every = distinct([*of_checklists, *of_cases, *renamings(record)])
    return sorted(every, key=lambda each: (_ORDER[each.state], kinds.index(each.kind)))


def rule_on(
    record: Record, deviations: Sequence[Deviation], *, approved: bool, by: str, reason: str
) -> list[Deviation]:
    """One entry for all of them, or none. Returns those whose state it changed."""
    by, reason = required(by, NAME), required(reason, REASON)
    state = DeviationState.APPROVED if approved else DeviationState.REJECTED
    chosen = [each for each in deviations if each.state is not state]
    if own := [each for each in chosen if approved and not each.may_be_approved_by(by)]:
        message = Text(
            "{id} is {name}'s own answer, so another supervisor must approve it",
            "{id} 是 {name} 本人的作答，须由其他负责人批准",
        )
        raise InputError(Problem(message.format(id=each.id, name=each.by)) for each in own)
    if chosen:
        ids = [each.id for each in chosen]
        with record.reading_entries() as entries:
            rejections = [each for each in entries.everywhere(RulingEntry) if not each.entry.approved]
        held = [each.id for each in rejections if approved and not set(ids).isdisjoint(each.entry.deviations)]
        approvals = Approvals.after([record.add(RulingEntry(ids, approved, by, reason, held))])
        chosen = [approvals.on(each) for each in chosen]
    return chosen

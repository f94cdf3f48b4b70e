"""What people have decided beside the attempts, gathered once for all the rules."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from faoctl.results.baseline import Baseline
from faoctl.results.deviations import Approvals, Deviation, DeviationKind, DeviationState, Ruling, deviation_id
from faoctl.results.entries import AcceptanceEntry, Recorded, Renaming, SubjectsSeen, WaiverEntry
from faoctl.results.logs import LogReuse
from faoctl.results.wording import versions_text
from faoctl.spec.target import Subject
from faoctl.text import Text


class Acceptance(NamedTuple):
    """A supervisor's word that an attempt still counts under this version of its scenario, or this software."""

    version: str
    baseline: Mapping[str, str]
    deviation: Deviation


@dataclass(frozen=True)
class Decisions:
    """All that is held against the attempts of one site."""

    baseline: Baseline = field(default_factory=Baseline)
    approvals: Approvals = field(default_factory=Approvals)
    waivers: Mapping[str, Sequence[Recorded[WaiverEntry]]] = field(default_factory=dict)  # by attempt
    accepted: Mapping[str, Sequence[Acceptance]] = field(default_factory=dict)  # by attempt
    logs: LogReuse = field(default_factory=LogReuse)


def waivers_by_attempt(entries: Iterable[Recorded[WaiverEntry]]) -> dict[str, list[Recorded[WaiverEntry]]]:
    found = defaultdict(list)
    for each in entries:
        found[each.entry.attempt].append(each)
    return dict(found)


def acceptances(entries: Iterable[Recorded[AcceptanceEntry]], approvals: Approvals) -> dict[str, list[Acceptance]]:
    """By attempt, without those that were rejected since."""
    found = defaultdict(list)
    for each in entries:
        deviation = approvals.on(_accepted(each))
        if not deviation.blocks:
            for attempt, version in each.entry.attempts.items():
                found[attempt].append(Acceptance(version, each.entry.baseline, deviation))
    return dict(found)


def renaming_deviation(each: Recorded[Renaming]) -> Deviation:
    text = Text("Results recorded for '{old}' count for '{new}'", "“{old}”名下的结果计入“{new}”")
    return _own_approval(DeviationKind.RENAMED_LINE, each, text.format(old=each.entry.former, new=each.entry.line))


def _accepted(each: Recorded[AcceptanceEntry]) -> Deviation:
    if not each.entry.baseline:
        text = Text("Results stand without a retest after their scenario changed", "场景变更后，原结果不经复测继续有效")
        return _own_approval(DeviationKind.ACCEPTED_CHANGE, each, text)
    versions = versions_text(each.entry.baseline)
    text = Text("Earlier results stand without a retest on {versions}", "原结果不经复测，在 {versions} 上继续有效")
    return _own_approval(DeviationKind.ACCEPTED_UPGRADE, each, text.format(versions=versions))


def _own_approval(kind: DeviationKind, each: Recorded[AcceptanceEntry | Renaming], text: Text) -> Deviation:
    """What only a supervisor can do is approved by being done."""
    ruling = Ruling(each.id, each.entry.by, each.entry.reason, each.at)
    return Deviation(deviation_id(kind, each.id), kind, text, state=DeviationState.APPROVED, ruling=ruling)


def subjects_seen(entries: Iterable[Recorded[SubjectsSeen]]) -> list[Subject]:
    """A subject stands once for each set of attributes that it has had."""
    return [
        Subject(kind, name, attributes)
        for each in entries
        for kind, subjects in each.entry.subjects.items()
        for name, attributes in subjects.items()
    ]

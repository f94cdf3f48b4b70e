"""What a case occupies while it runs. Planning keeps cases apart by it, and the record leases it."""

from __future__ import annotations

from collections.abc import Iterable

from faoctl.spec.model import Scenario
from faoctl.spec.target import Subject

WHOLE_LINE = "line"  # conflicts with every other resource

# Every train has these alike, so "door 3" is a number and no place: the train is what is occupied.
PARTS = frozenset({"cab", "door", "intercom", "smoke_detector"})


def subject_resources(subjects: Iterable[Subject], exclusive: bool = False) -> frozenset[str]:
    """Named as on the command line: `train=0X001`."""
    own = frozenset(f"{subject.kind}={subject.id}" for subject in subjects if subject.kind not in PARTS)
    return own | {WHOLE_LINE} if exclusive else own


def leased(occupied: frozenset[str], scenario: str) -> frozenset[str]:
    """A case that occupies nothing must still not run twice at once, and its debts must still block it."""
    return occupied or frozenset({f"scenario={scenario}"})


def resources(case: Scenario) -> frozenset[str]:
    return subject_resources(case.subjects.values(), case.exclusive)

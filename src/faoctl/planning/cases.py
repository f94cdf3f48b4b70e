"""What a plan consists of."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from faoctl.results.obligations import Cause
from faoctl.spec.flows import Flow
from faoctl.spec.resources import WHOLE_LINE, leased
from faoctl.text import Text


@dataclass(frozen=True, slots=True)
class Filters:
    """What narrows a plan."""

    items: Collection[str] = ()  # none: all
    on: Mapping[str, str] = field(default_factory=dict)  # kind: id
    failed: bool = False  # only cases that stand as NOK
    cycles: int | None = None  # in place of the flow's
    shift: float | None = None  # seconds; a longer case is split between its sections
    day: date | None = None  # on which subjects must be available; today by default


@dataclass(frozen=True, slots=True)
class PlannedCase:
    """A case that is still to be run."""

    key: str  # the same whenever this case is planned: `B.1.3 train=0X001 zone=1G`, then `#2` for a cycle
    item: str
    scenario: str
    subjects: Mapping[str, str]  # role: id
    resources: frozenset[str]
    duration: float  # an estimate in seconds
    sections: tuple[str, ...] = ()  # those that are owed; none: the whole scenario
    cycle: int = 0  # from 1 in a flow with cycles
    prerequisites: frozenset[str] = frozenset()  # keys of earlier cases of the plan
    needs_person: bool = False
    area: str = ""  # depot, mainline, a name of the site's own, or none for anywhere
    retest: bool = False
    follows: frozenset[str] = frozenset()  # keys of earlier cases that end first, with whatever verdict
    round: str = ""  # the same for the cases of one round; they stand together, in the site's order
    entries: int = 0  # what people enter by step if all goes well, when it is run on its own

    @property
    def exclusive(self) -> bool:
        return WHOLE_LINE in self.resources

    @property
    def leased(self) -> frozenset[str]:
        return leased(self.resources, self.scenario)

    def to_json(self) -> dict[str, Any]:
        return {
            "key": self.key,
            "item": self.item,
            "scenario": self.scenario,
            "subjects": dict(self.subjects),
            "sections": list(self.sections),
            "cycle": self.cycle,
            "resources": sorted(self.resources),
            "duration_s": self.duration,
            "needs_person": self.needs_person,
            "entries": self.entries,
            "area": self.area,
            "retest": self.retest,
            "round": self.round,
        }


@dataclass(frozen=True, slots=True)
class Gap:
    """Something that is owed and cannot be planned."""

    item: str
    cause: Cause
    why: Text

    def to_json(self) -> dict[str, Any]:
        return {"item": self.item, "cause": self.cause, "why": self.why.to_json()}


@dataclass(frozen=True, slots=True)
class Plan:
    """The cases that a flow still owes, and what cannot be planned."""

    flow: Flow
    cases: tuple[PlannedCase, ...]  # each after its prerequisites
    gaps: tuple[Gap, ...] = ()
    credited: int = 0  # cases that have passed and are not run again
    cycles: int | None = None

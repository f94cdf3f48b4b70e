"""Runs scenarios on the simulator in virtual time, with no record and nobody to ask."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from faoctl.engine.clock import VirtualClock
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.protocols import Driver
from faoctl.engine.runner import run_case
from faoctl.results.checks import CaseVerdict, Outcome
from faoctl.simulator import Line, layout
from faoctl.simulator.link import SimulatedLink
from faoctl.spec.model import Role, Scenario
from faoctl.spec.project import Project
from faoctl.spec.target import Subject, Target

Subjects = Mapping[str, Sequence[Subject]]


@dataclass(frozen=True)
class Rehearsal:
    """One run on the simulator, which is not recorded."""

    case: Scenario
    outcome: Outcome
    unknown: tuple[str, ...]  # the project's own points and commands, which the simulator does not have

    @property
    def automatic_verdict(self) -> CaseVerdict | None:
        """Over the checks that have a point. None without any: a rehearsal neither passes nor fails such a case."""
        return self.outcome.rehearsed([check.id for check in self.case.checks if check.automatic])


class _SimulatedWiring:
    def __init__(self, subjects: Subjects, defects: Collection[str], inert: bool) -> None:
        self.clock = VirtualClock()
        self.unknown: set[str] = set()
        self._line = Line(self.clock, subjects, defects, inert)
        self._link = SimulatedLink("simulator", self._line)

    def driver_for(self, target: Target) -> Driver | None:
        if self._line.knows(target.name):
            return self._link
        self.unknown.add(target.name)
        return None


def rehearse(project: Project, scenario_id: str, *, defects: Collection[str] = (), inert: bool = False) -> Rehearsal:
    """Rehearse a scenario, with the project's limits, on the first subjects of the standard small line that suit it."""
    subjects = dict(_small_line())
    by_role: dict[str, Subject] = {}
    for role in project.roles(scenario_id):
        by_role[role.name] = _pick(role, by_role, subjects, project)
        if by_role[role.name] not in subjects.get(role.kind, ()):
            subjects[role.kind] = [*subjects.get(role.kind, ()), by_role[role.name]]
    return rehearse_case(project.case_on(scenario_id, by_role), subjects, defects=defects, inert=inert)


def rehearse_case(
    case: Scenario, subjects: Subjects, *, defects: Collection[str] = (), inert: bool = False
) -> Rehearsal:
    """Rehearse a case on a new simulated line of these subjects."""
    wiring = _SimulatedWiring(subjects, defects, inert)
    outcome = run_case(case, RunContext(wiring, Unrecorded()))
    return Rehearsal(case, outcome, tuple(sorted(wiring.unknown)))


@cache
def _small_line() -> Subjects:
    return layout()


def _pick(role: Role, by_role: Mapping[str, Subject], line: Subjects, project: Project) -> Subject:
    """From the simulated line; for a kind that it lacks, from the site; else one made up for the role."""
    own = project.site.subjects.get(role.kind, ()) if project.has_site else ()
    pool = [*line.get(role.kind, ()), *own]
    named = by_role[role.follows[0]].attributes.get(role.follows[1]) if role.follows else None
    fitting = (s for s in pool if (s.id == named if named else role.admits(s) and s not in by_role.values()))
    return next(fitting, Subject(role.kind, f"{role.name}-1"))

"""Which cases of a routine can be run as one round, and in what order."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from functools import cached_property

from faoctl.planning.role_choices import Case
from faoctl.results.wording import case_name
from faoctl.spec.project import Project
from faoctl.spec.target import Subject


class Rounds:
    """The cases of a round differ only in the routine's `round` role, and in the roles that follow from it."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._changing: dict[str, list[str]] = {}

    def role(self, scenario: str) -> str:
        """Empty for a scenario that is not run in rounds."""
        return next(iter(self._changing_roles(scenario)), "")

    def name(self, case: Case) -> str:
        """The same for all cases of one round, such as `B.29.1-4 train=0X001`; empty for a case that is in none."""
        changing = self._changing_roles(case.scenario)
        if not changing:
            return ""
        return case_name(case.scenario, {role: name for role, name in case.ids.items() if role not in changing})

    def in_order(self, cases: Iterable[Case], routines: Collection[str]) -> list[Case]:
        """The full tables first, and each round together in the site's order."""
        groups: dict[object, list[Case]] = {}
        for index, case in enumerate(sorted(cases, key=lambda case: case.scenario in routines)):
            groups.setdefault(self.name(case) or index, []).append(case)
        return [case for group in groups.values() for case in sorted(group, key=self._position)]

    def _position(self, case: Case) -> int:
        role = self.role(case.scenario)
        return self._positions[case.by_role[role]] if role else 0

    @cached_property
    def _positions(self) -> dict[Subject, int]:
        return {subject: n for kind in self._project.site.subjects.values() for n, subject in enumerate(kind)}

    def _changing_roles(self, scenario: str) -> list[str]:
        if scenario not in self._changing:
            first = [self._project.scenario(scenario).round_role] if self._project.has_rounds(scenario) else []
            changing = self._changing[scenario] = first
            for role in self._project.roles(scenario) if changing else ():
                if role.follows and role.follows[0] in changing:
                    changing.append(role.name)
        return self._changing[scenario]

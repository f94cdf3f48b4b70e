"""What running a scenario takes: how long, whether a person, whether the whole line."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, partial

from faoctl.spec.model import Scenario, Section
from faoctl.spec.project import Project

_STEP_SECONDS = 30.0  # guessed for a setup or a step, beside the time that its checks may take


@dataclass(frozen=True, slots=True)
class Effort:
    """What one case of a scenario takes."""

    seconds: float  # the scenario's own estimate, or one from its steps
    shares: Mapping[str, float]  # of that time, by section
    attended: frozenset[str]  # sections that need a person
    exclusive: bool
    entries: Mapping[str, int]  # what people enter by step if all goes well, by section

    def entries_for(self, sections: Collection[str]) -> int:
        return sum(self.entries[name] for name in sections or self.entries)

    def share(self, sections: Collection[str]) -> float:
        return sum(self.shares[name] for name in sections) if sections else 1.0

    def needs_person(self, sections: Collection[str]) -> bool:
        return not self.attended.isdisjoint(sections or self.shares)

    def split(self, sections: tuple[str, ...], seconds: float, limit: float) -> Iterator[tuple[str, ...]]:
        """The sections in runs that fit into `limit`, if the whole takes `seconds`. One that is longer stands alone."""
        run: tuple[str, ...] = ()
        for name in sections or self.shares:
            if run and seconds * self.share((*run, name)) > limit:
                yield run
                run = ()
            run += (name,)
        yield run


def effort(project: Project, case: Scenario) -> Effort:
    """One case stands for all of its scenario; a site that binds only some trains is planned like that one."""
    guessed = {section.id: _guess(section) for section in case.sections}
    total = sum(guessed.values())
    asked = _entries(project, case)
    return Effort(
        case.duration or total,
        {name: seconds / total for name, seconds in guessed.items()},
        frozenset(section.id for section in case.sections if asked[section.id]),
        case.exclusive,
        {section.id: asked[section.id] for section in case.sections},
    )


def _guess(section: Section) -> float:
    waits = (
        max(((check.timing.within or 0) + (check.timing.span or 0) for check in step.checks), default=0)
        for step in section.steps
    )
    return sum(waits) + _STEP_SECONDS * (1 + len(section.steps))


def _entries(project: Project, case: Scenario) -> Counter[str]:
    # Imported here, since `status` needs this package, and neither a driver nor the engine.
    from faoctl.drivers import is_bound
    from faoctl.engine.by_step import entries_of

    asked = entries_of(case, (), cache(partial(is_bound, project)), live=project.site.kind == "live")
    return Counter(entry.section for entry in asked)

"""The one setup of a round, which the first run does and the later runs rely on."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from faoctl.results.checks import PASSING, CheckResult
from faoctl.spec.model import Call, Check, Section
from faoctl.spec.target import Target
from faoctl.text import Text

SET_UP_FOR_ROUND = Text("The setup was done once for the whole round", "准备工作已在本轮开始时统一完成")


class StandingSetup(NamedTuple):
    """The preconditions of a later run."""

    met: Sequence[tuple[Check, CheckResult]]  # on a person's word at the start of the round
    to_read: tuple[Check, ...]  # links read these again for every subject


class SharedSetup:
    """Give the same one to each run of a round."""

    def __init__(self) -> None:
        self.people: Sequence[str] = ()  # who did it
        self._done: object = None
        self._results: dict[str, CheckResult] = {}

    @property
    def stands(self) -> bool:
        return self._done is not None

    def note(self, check: Check, result: CheckResult) -> None:
        self._results[check.id] = result
        if result.verdict not in PASSING:
            self._done = None

    def done(self, section: Section, people: Sequence[str]) -> None:
        self._done, self.people = _substance(section), list(people) or self.people

    def stands_for(self, section: Section) -> StandingSetup | None:
        """None unless this very setup has been done. One that names the changing subject is never the same."""
        if self._done != _substance(section):
            return None
        said = {name: result for name, result in self._results.items() if result.by and not result.samples}
        met = [(check, said[check.id]) for check in section.requires if check.id in said]
        return StandingSetup(met, tuple(check for check in section.requires if check.id not in said))


def _substance(section: Section) -> object:
    actions = [action.target if isinstance(action, Call) else action.text for action in section.setup]
    return actions, [(check.text, check.expected, _points(check)) for check in section.requires]


def _points(check: Check) -> list[Target]:
    """The words of a precondition need not say which door it is about."""
    return [leaf.target for leaf in check.condition.leaves] if check.condition else []

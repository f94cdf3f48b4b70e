"""How far a checklist has got, and what stands between it and acceptance."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from faoctl.results.checks import CaseVerdict
from faoctl.results.deviations import Deviation, distinct
from faoctl.results.items import Counts, ItemProgress, ItemState, totals
from faoctl.results.punch import PunchItem, PunchState
from faoctl.spec.checklists import Checklist


@dataclass(frozen=True)
class Progress:
    """A checklist with how each of its items stands."""

    checklist: Checklist
    items: Mapping[str, ItemProgress]
    replaced: Deviation | None = None  # if the project's own file changes a built-in checklist
    announced: tuple[
        Deviation, ...
    ] = ()  # of its scenarios and indicators; they hold up only results that rest on them
    defects: tuple[PunchItem, ...] = ()  # that people have raised on none of its items, closed ones too

    @property
    def open_defects(self) -> list[PunchItem]:
        """They hold up the checklist as a whole."""
        return [each for each in self.defects if each.state is PunchState.OPEN]

    @cached_property
    def blocking(self) -> tuple[ItemProgress, ...]:
        """The items that stand in the way of acceptance, failed ones first."""
        left = [
            each
            for each in self.items.values()
            if each.held
            or (
                each.state not in (ItemState.PASSED, ItemState.NOT_APPLICABLE)
                and (self.checklist.decides(each.item) or not each.tested)
            )
        ]
        return tuple(sorted(left, key=lambda each: each.state is not ItemState.FAILED))

    @property
    def verdict(self) -> CaseVerdict:
        if any(each.failures and self.checklist.decides(each.item) for each in self.blocking):
            return CaseVerdict.NOK
        proved = any(each.state is ItemState.PASSED for each in self.items.values())
        held = self.blocking or self.open_defects or (self.replaced and self.replaced.blocks)
        return CaseVerdict.OK if proved and not held else CaseVerdict.INCOMPLETE

    @cached_property
    def deviations(self) -> tuple[Deviation, ...]:
        """All that concern it, each once."""
        of_items = [each for item in self.items.values() for each in item.deviations]
        in_effect = distinct([self.replaced, *of_items] if self.replaced else of_items)
        return tuple(({each.id: each for each in self.announced} | {each.id: each for each in in_effect}).values())

    @property
    def tally(self) -> Counts:
        return Counts.total(each.tally for each in self.items.values())

    @property
    def proof_times(self) -> list[datetime]:
        """When each obligation that now stands as passed was last tested, oldest first."""
        return sorted(time for each in self.items.values() for time in each.proof_times)

    def by_discipline(self) -> dict[str, Counts]:
        """An item counts in full for each of its disciplines."""
        return totals((name, each.tally) for each in self.items.values() for name in each.item.disciplines)

    def by_subject(self, kind: str) -> dict[str, Counts]:
        return totals(pair for each in self.items.values() for pair in each.by_subject.get(kind, {}).items())

    @property
    def kinds(self) -> list[str]:
        """Those that `by_subject` has something for: `train`, and the kinds of place."""
        return list(dict.fromkeys(kind for each in self.items.values() for kind in each.by_subject))

    def by_class(self) -> dict[str, Counter[ItemState]]:
        """How many items of each class are in each state."""
        counts: defaultdict[str, Counter[ItemState]] = defaultdict(Counter)
        for each in self.items.values():
            counts[each.item.class_][each.state] += 1
        return dict(sorted(counts.items()))

"""Whether a condition is met, given the latest sample of each of its points: yes, no, or unknown."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from faoctl.results.checks import Sample
from faoctl.spec.model import Comparison, Condition
from faoctl.spec.target import Target
from faoctl.text import EMPTY, Text

ALREADY_THERE = Text("the value was there before, so no change was seen", "该值此前已存在，未观察到变化")
_UNSEEN = Text("no reading from just before the change, so it was not seen", "没有紧邻变化之前的读数，未观察到变化")
_UNREAD = Text("'{point}' could not be read: {error}", "无法读取“{point}”：{error}")
_APART = Text("its points were not read close enough together", "各测点的读取时间相隔过久")


class Evaluation(NamedTuple):
    """Whether a condition is met (None if unknown), and when it was read."""

    met: bool | None
    earliest: float
    latest: float
    oldest: float  # the end of the oldest reading that it rests on
    why_unknown: Text = EMPTY


def shows_a_change(condition: Condition) -> bool:
    """Whether it can be met only by a change that was seen."""
    if isinstance(condition, Comparison):
        return condition.limit.kind.change
    return (any if condition.mode == "all" else all)(map(shows_a_change, condition.parts))


class Evaluator:
    """Remembers, for each `becomes`, whether its point has been seen without the value, at about `since` or later."""

    def __init__(self, condition: Condition, before: Mapping[Target, Sample], since: float, max_gap: float) -> None:
        self._condition = condition
        self._max_gap = max_gap
        self._too_old = since - max_gap
        self._armed: set[int] = set()
        self._spoilt: set[int] = set()
        for leaf in condition.leaves:
            sample = before.get(leaf.target)
            is_change = leaf.limit.kind.change
            if is_change and sample is not None and not sample.error and leaf.limit.met_by(sample.value):
                self._spoilt.add(id(leaf))

    @property
    def hopeless(self) -> bool:
        return id(self._condition) in self._spoilt

    def evaluate(self, samples: Mapping[Target, Sample]) -> Evaluation:
        return self._evaluate(self._condition, samples)

    def _evaluate(self, condition: Condition, samples: Mapping[Target, Sample]) -> Evaluation:
        if isinstance(condition, Comparison):
            return self._leaf(condition, samples[condition.target])
        parts = [self._evaluate(part, samples) for part in condition.parts]
        decisive = condition.mode == "any"  # one true part settles `any`, one false part settles `all`
        for met in (decisive, None):
            matching = [part for part in parts if part.met is met]
            if matching:
                return max(matching, key=lambda part: part.latest)
        latest, oldest = max(part.latest for part in parts), min(part.oldest for part in parts)
        if latest - oldest > self._max_gap:
            return Evaluation(None, latest, latest, latest, _APART)
        return Evaluation(not decisive, min(part.earliest for part in parts), latest, oldest)

    def _leaf(self, leaf: Comparison, sample: Sample) -> Evaluation:
        when = (sample.earliest, sample.latest, sample.latest)
        if sample.error:
            why = _UNREAD.format(point=leaf.point_text, error=sample.error)
            return Evaluation(None, *when, why)
        met = leaf.limit.met_by(sample.value)
        if leaf.limit.kind.change:
            if id(leaf) in self._spoilt:
                return Evaluation(None, *when, ALREADY_THERE)
            if not met and sample.latest >= self._too_old:
                self._armed.add(id(leaf))
            elif met and id(leaf) not in self._armed:
                return Evaluation(None, *when, _UNSEEN)
        return Evaluation(met, *when)

"""Keeps the samples that decide a check: the first, the last, and those on both sides of each change."""

from __future__ import annotations

from typing import Any

from faoctl.results.checks import BETWEEN_VALUES, Sample
from faoctl.spec.model import Comparison, Condition
from faoctl.spec.phrases import reading_text
from faoctl.spec.target import Value, plain
from faoctl.text import EMPTY, Text

MAX_SAMPLES = 200  # per point; past it, every second one from the middle goes

_ALL = Text("all as expected", "各项状态均符合")
_NOT_ALL = Text("not all as expected", "有状态不符合")
_NOT_ALL_READ = Text("not all could be read", "有状态未读到")


class Evidence:
    """The samples of one check."""

    def __init__(self, condition: Condition) -> None:
        self._condition = condition
        self._tracks: dict[object, list[Sample]] = {leaf.target: [] for leaf in condition.leaves}
        self._held: list[Any] = []  # a value for each leaf

    def add(self, sample: Sample) -> None:
        track = self._tracks[sample.target]
        if len(track) > 1 and _alike(sample, track[-1]) and _alike(sample, track[-2]):
            track[-1] = sample
            return
        track.append(sample)
        if len(track) > MAX_SAMPLES:
            del track[2:-10:2]

    def samples(self, zero: float) -> tuple[Sample, ...]:
        return tuple(
            Sample(s.target, round(s.earliest - zero, 6), round(s.latest - zero, 6), s.value, s.error, s.origin)
            for track in self._tracks.values()
            for s in track
        )

    def held(self) -> None:
        """The latest samples lie in a span and meet the condition."""
        values, condition = self._last(), self._condition
        if self._held and isinstance(condition, Comparison) and condition.limit.kind.one_sided:
            values = [(max if condition.limit.kind.upper else min)(*values, *self._held)]
        self._held = values

    def observed(self, *, held: bool) -> tuple[Value | None, str]:
        """The last value, or the last one held; of a number held to one side of a limit, the one nearest to it."""
        values = self._decisive(held)
        if isinstance(self._condition, Comparison):
            return values[0], self._condition.limit.type.unit
        return BETWEEN_VALUES.join(map(_in_yaml, values, self._condition.leaves)), ""

    def seen(self, *, held: bool) -> Text:
        """The same in words. Of several points it gives the numbers, and of the rest whether they were as expected."""
        leaves = self._condition.leaves
        read = [(leaf, value) for leaf, value in zip(leaves, self._decisive(held), strict=True) if value is not None]
        if isinstance(self._condition, Comparison):
            if not read or self._condition.limit.type.kind not in ("bool", "enum"):
                return EMPTY
            leaf, value = read[0]
            return reading_text(leaf, value) if isinstance(value, bool) else leaf.limit.type.show(value)
        met = [(leaf, value) for leaf, value in read if leaf.limit.met_by(value)]
        if held and self._condition.has_choice:
            return Text.join(reading_text(*each) for each in met)
        numbers = [reading_text(leaf, value) for leaf, value in met if leaf.limit.type.numeric]
        whole = _ALL if len(met) == len(leaves) else _NOT_ALL if len(met) < len(read) else _NOT_ALL_READ
        return Text.join(numbers if len(numbers) == len(leaves) else (whole, *numbers))

    def unmet_parts(self) -> Text:
        """Of several points, those whose last value misses its limit."""
        if isinstance(self._condition, Comparison):
            return EMPTY
        return Text.join(
            reading_text(leaf, value)
            for leaf, value in zip(self._condition.leaves, self._last(), strict=True)
            if value is not None and not leaf.limit.met_by(value)
        )

    def _decisive(self, held: bool) -> list[Any]:
        return self._held if held and self._held else self._last()

    def _last(self) -> list[Any]:
        return [track[-1].value if (track := self._tracks[leaf.target]) else None for leaf in self._condition.leaves]


def _in_yaml(value: Value | None, leaf: Comparison) -> str:
    return "?" if value is None else f"{plain(value)} {leaf.limit.type.unit}".rstrip()


def _alike(one: Sample, other: Sample) -> bool:
    return one.value == other.value and one.error == other.error

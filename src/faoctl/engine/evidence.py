"""Keeps the samples that decide a check: the first, the last, and those on both sides of each change."""

from __future__ import annotations

from typing import Any

from faoctl.engine.results import Sample
from faoctl.spec.model import Comparison, Condition
from faoctl.spec.target import Value, plain

MAX_SAMPLES = 200  # per point; past it, every second one from the middle goes


class Evidence:
    def __init__(self, condition: Condition) -> None:
        self._condition = condition
        self._tracks: dict[object, list[Sample]] = {leaf.target: [] for leaf in condition.leaves}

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

    def observed(self, held_since: float | None) -> tuple[Value | None, str]:
        """The last value and its unit; of a number that was held to one side of a limit, the one nearest to it."""
        if not isinstance(self._condition, Comparison):
            return "; ".join(map(self._last_of, self._condition.leaves)), ""
        track, limit = self._tracks[self._condition.target], self._condition.limit
        nearest = {"at_most": max, "below": max, "at_least": min, "above": min}.get(limit.comparison)
        if nearest and held_since is not None:
            values: list[Any] = [s.value for s in track if s.latest >= held_since and not s.error]
            return nearest(values, default=None), limit.type.unit
        return track[-1].value if track else None, limit.type.unit

    def _last_of(self, leaf: Comparison) -> str:
        track = self._tracks[leaf.target]
        value = track[-1].value if track else None
        arguments = ",".join(plain(argument) for _, argument in leaf.target.args)
        name = f"{leaf.point.name}({arguments})" if arguments else leaf.point.name
        return f"{name}={'?' if value is None else plain(value)} {leaf.limit.type.unit}".rstrip()


def _alike(one: Sample, other: Sample) -> bool:
    return one.value == other.value and one.error == other.error

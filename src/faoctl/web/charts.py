"""Where the marks of a chart go. The templates draw them as SVG, in percent of the plot, so text never scales."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from faoctl.results.checks import CheckResult, Sample
from faoctl.results.wording import value_text
from faoctl.spec.target import Target, Value, plain
from faoctl.spec.values import Limit, ValueType
from faoctl.text import EMPTY, Text
from faoctl.units import format_seconds

Tick = tuple[float, Text | str]


class Scale(NamedTuple):
    low: float
    high: float
    step: float

    @classmethod
    def over(cls, values: Sequence[float], *, least_step: float = 0.0) -> Scale:
        low, high = min(values), max(values)
        rough = max((high - low or abs(high) or 1) / 4, least_step, 1e-9)
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
        first = math.floor(low / step)
        return cls(first * step, max(math.ceil(high / step), first + 1) * step, step)

    def across(self, value: float) -> float:
        return round(100 * (value - self.low) / (self.high - self.low), 2)

    def down(self, value: float) -> float:
        return round(100 - self.across(value), 2)

    @property
    def marks(self) -> list[float]:
        return [round(self.low + n * self.step, 9) for n in range(round((self.high - self.low) / self.step) + 1)]


class Dot(NamedTuple):
    """A reading, true at some instant from `left` to `right`."""

    left: float
    right: float
    y: float
    meets: bool | None  # none for a reading that failed


@dataclass(frozen=True)
class Chart:
    """All that a template needs to draw a chart."""

    title: str
    x_ticks: Sequence[Tick]
    y_ticks: Sequence[Tick]
    path: str
    bands: Sequence[tuple[float, float]] = ()  # top and height of the values that meet the limit
    levels: Sequence[Tick] = ()  # lines across
    moments: Sequence[Tick] = ()  # lines down
    dots: Sequence[Dot] = ()
    limit: Text = EMPTY  # in words


def burn_up(times: Sequence[datetime], owed: int) -> Chart | None:
    """By day; by hour while all of it falls within two days."""
    if not times:
        return None
    first, last = (moment.astimezone().replace(tzinfo=None) for moment in (times[0], times[-1]))
    hourly = last - first < timedelta(days=2)
    unit = timedelta(hours=1) if hourly else timedelta(days=1)
    start = first.replace(hour=first.hour if hourly else 0, minute=0, second=0, microsecond=0)
    zero = times[0] - (first - start)
    gained = Counter((moment - zero) // unit for moment in times)
    x, y = Scale.over([0, max(gained) + 1], least_step=1), Scale.over([0, owed], least_step=1)
    path, total = "M0 100", 0
    for slot in sorted(gained):
        path += f"H{x.across(slot)}L{x.across(slot + 1)} {y.down(total := total + gained[slot])}"
    x_ticks = [(x.across(mark), f"{start + mark * unit:{'%H:%M' if hourly else '%m-%d'}}") for mark in x.marks]
    y_ticks = [(y.down(mark), f"{mark:.0f}") for mark in y.marks]
    scope = Text("owed {n}", "应验证 {n}").format(n=owed)
    return Chart("", x_ticks, y_ticks, path, levels=[(y.down(owed), scope)])


def sample_plots(check: Mapping[str, Any], result: CheckResult) -> list[Chart]:
    """One for each point, with the limit as the attempt's own copy of the scenario has it."""
    tracks: dict[Target, list[Sample]] = {}
    for sample in result.samples:
        tracks.setdefault(sample.target, []).append(sample)
    if not tracks:
        return []
    timing = check["timing"]
    moments = [(0.0, Text.of(timing["after"] or Text("action", "操作")))]
    for name, words in (("not_before", Text("not before {t}", "不早于 {t}")), ("within", Text("within {t}", "{t} 内"))):
        if timing[name] is not None:
            moments.append((timing[name], words.format(t=format_seconds(timing[name]))))
    x = Scale.over([*(at for at, _ in moments), *(at for s in result.samples for at in (s.earliest, s.latest))])
    lines = [(x.across(at), label) for at, label in moments]
    leaves = list(_leaves(check["condition"]))
    return [
        _plot(target, samples, [limit for point, limit in leaves if point == target.to_json()], x, lines)
        for target, samples in tracks.items()
    ]


def _leaves(condition: Mapping[str, Any] | None) -> Iterator[tuple[Mapping[str, Any], Limit]]:
    if condition and "point" in condition:
        kind = ValueType("text", condition["unit"])
        yield condition["point"], Limit(condition["comparison"], tuple(condition["operands"]), kind)
    elif condition:
        for part in condition.get("all") or condition["any"]:
            yield from _leaves(part)


def _plot(target: Target, samples: list[Sample], limits: list[Limit], x: Scale, moments: Sequence[Tick]) -> Chart:
    good = [sample.value for sample in samples if sample.value is not None and not sample.error]
    values = [*good, *(operand for limit in limits for operand in limit.operands)]
    numbers = [value for value in values if isinstance(value, int | float) and not isinstance(value, bool)]
    limit = limits[0] if len(limits) == 1 else None  # of several on one point, none alone says what is right
    heights: dict[Value, float]
    if numbers and len(numbers) == len(values):
        margin = (max(numbers) - min(numbers) or abs(max(numbers)) or 1) / 10
        y = Scale.over([min(numbers) - (margin if min(numbers) else 0), max(numbers) + margin])
        heights = {number: y.down(number) for number in numbers}
        y_ticks: list[Tick] = [(y.down(mark), plain(mark)) for mark in y.marks]
        levels: list[Tick] = [(heights[operand], "") for each in limits for operand in each.operands]
        bands = _allowed(limit, heights)
    else:
        states = sorted({*values, *((False, True) if any(isinstance(v, bool) for v in values) else ())}, key=str)
        row = 100 / (len(states) or 1)
        heights = {state: round(100 - row * (index + 0.5), 2) for index, state in enumerate(states)}
        y_ticks, levels = [(heights[state], value_text(state, "")) for state in states], []
        bands = [(heights[state] - row / 2, row) for state in states if limit and limit.met_by(state)]
    dots, path, joined = [], "", False
    for sample in samples:
        left, right, value = x.across(sample.earliest), x.across(sample.latest), sample.value
        if value is None or sample.error:
            dots.append(Dot(left, right, 100, None))
        else:
            dots.append(Dot(left, right, heights[value], limit is None or limit.met_by(value)))
            path += f"H{left}V{heights[value]}H{right}" if joined else f"M{left} {heights[value]}H{right}"
        joined = dots[-1].meets is not None
    x_ticks = [(x.across(mark), f"{plain(mark)} s") for mark in x.marks]
    return Chart(
        str(target), x_ticks, y_ticks, path, bands, levels, moments, dots, Text.join(each.text for each in limits)
    )


def _allowed(limit: Limit | None, heights: Mapping[Value, float]) -> list[tuple[float, float]]:
    if limit is None or not limit.kind.ordered:
        return []
    top = heights[limit.operands[-1]] if limit.kind.upper else 0
    bottom = heights[limit.operands[0]] if limit.kind.lower else 100
    return [(top, bottom - top)]

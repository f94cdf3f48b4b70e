"""How one indicator stands."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import Any

from faoctl.reports.words import Idle, Mark, verdict_mark
from faoctl.results.indicators import IndicatorState
from faoctl.spec.indicators import Indicator, exact
from faoctl.spec.values import Limit
from faoctl.text import EMPTY, Text


@dataclass(frozen=True)
class IndicatorRow:
    """An indicator with its state and the figures behind it."""

    indicator: Indicator
    limit: Limit
    state: IndicatorState = IndicatorState.NO_DATA
    value: Fraction | None = None  # in the limit's unit
    value_text: Text = EMPTY
    counts: Mapping[str, float] = field(default_factory=dict)
    basis: Text = EMPTY  # the counts in words
    remark: Text = EMPTY
    window: tuple[date, date] | None = None
    missing_days: Sequence[date] = ()

    @property
    def limit_text(self) -> Text:
        return Text.join(filter(None, (self.limit.text, self.indicator.unit)), Text.of(" "))

    @property
    def mark(self) -> Mark:
        return Idle("no data", "无数据") if self.state is IndicatorState.NO_DATA else verdict_mark(self.state)

    def shown(self, value: Fraction) -> Text:
        """With as many decimals as keep it on its own side of the limit, and off the limit unless it is there."""
        bound = exact(float(self.limit.operands[0]))
        places = next((n for n in range(2, 12) if (round(value, n) - bound) * (value - bound) > 0), 2)
        return Text.of(f"{float(round(value, places)):.{places}f} {self.limit.type.unit}".rstrip())

    def to_json(self) -> dict[str, Any]:
        indicator = self.indicator
        return {
            "id": indicator.id,
            "title": indicator.title.to_json(),
            "source": indicator.source,
            "verdict": self.state.value,
            "value": None if self.value is None else float(self.value),
            "unit": indicator.unit.en or self.limit.type.unit,
            "comparison": self.limit.comparison,
            "limit": self.limit.operands[0],
            "counts": self.counts,
            "remark": self.remark.to_json(),
            "window": self.window and [day.isoformat() for day in self.window],
            "missing_days": [day.isoformat() for day in self.missing_days],
        }

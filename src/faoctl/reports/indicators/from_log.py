"""An indicator over the last days of the daily log."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from fractions import Fraction
from itertools import groupby

from faoctl.reports.indicators.row import IndicatorRow
from faoctl.reports.words import listed
from faoctl.results.entries import Days
from faoctl.results.indicators import logged
from faoctl.spec.indicators import LogColumn, Ratio
from faoctl.text import EMPTY, Text


def from_log(
    empty: IndicatorRow, ratio: Ratio, columns: Mapping[str, LogColumn], days: Days, last: date | None
) -> IndicatorRow:
    if last is None or not days:
        return empty
    window = [date.fromordinal(n) for n in range(max(last.toordinal() - ratio.days, 0) + 1, last.toordinal() + 1)]
    known = {day: days[day] for day in window if {ratio.events, ratio.running} <= days.get(day, {}).keys()}
    missing = [day for day in window if day not in known]
    count, running = (sum((row[name] for row in known.values()), Fraction()) for name in (ratio.events, ratio.running))
    totals = {ratio.events: count, ratio.running: running}
    gaps = Text("days missing ({n}): {days}", "缺 {n} 天：{days}").format(n=len(missing), days=_spans(missing))
    standing = replace(
        empty,
        counts={name: int(total) if total.denominator == 1 else float(total) for name, total in totals.items()},
        basis=listed(
            Text.join((columns[name].heading, f"{float(n):,.12g}"), Text.of(" ")) for name, n in totals.items()
        )
        if known
        else EMPTY,
        remark=gaps if missing else EMPTY,
        window=(window[0], last),
        missing_days=missing,
    )
    if not running:
        return standing
    state, value = logged(standing.limit, ratio, count, running, days_missing=bool(missing))
    text = standing.shown(value)
    if ratio.inverse and not count:
        text = Text("at least {v}", "至少 {v}").format(v=text)
    return replace(standing, state=state, value=value, value_text=text)


def _spans(days: Sequence[date]) -> Text:
    groups = groupby(enumerate(days), key=lambda each: each[1].toordinal() - each[0])
    runs = [[str(day) for _, day in run] for _, run in groups]
    return listed(" – ".join(dict.fromkeys((run[0], run[-1]))) for run in runs)

"""The daily figures of trial running, as people hand them in."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from fractions import Fraction

from faoctl.record.facts import NAME, Kind, required
from faoctl.record.store import Record

Days = Mapping[date, Mapping[str, Fraction]]  # by day and column; a figure that was left empty is missing


def keep_days(record: Record, days: Days, *, by: str, file: tuple[str, bytes]) -> None:
    """With the name and content of the file that they were read from."""
    figures = {day.isoformat(): {name: str(value) for name, value in row.items()} for day, row in days.items()}
    record.add(Kind.DAILY_LOG, {"days": figures, "by": required(by, NAME), "simulated": record.simulated}, [file])


def kept_days(record: Record) -> Days:
    """Of a day that was handed in twice, the later figures."""
    days: dict[date, Mapping[str, Fraction]] = {}
    for fact in record.facts(Kind.DAILY_LOG):
        body = fact.data
        if body["simulated"] == record.simulated:
            days |= days_of(body["days"])
    return days


def days_of(figures: Mapping[str, Mapping[str, str]]) -> Days:
    return {date.fromisoformat(day): {name: _fraction(n) for name, n in row.items()} for day, row in figures.items()}


def _fraction(text: str) -> Fraction:
    above, _, below = text.partition("/")
    if int(above) < 0 or int(below or 1) < 1:
        raise ValueError(text)
    return Fraction(int(above), int(below or 1))

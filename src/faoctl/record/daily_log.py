"""The daily figures of trial running, as people hand them in."""

from __future__ import annotations

from faoctl.record.facts import NAME, required
from faoctl.record.store import Record
from faoctl.results.entries import DailyLogEntry, Days


def keep_days(record: Record, days: Days, *, by: str, file: tuple[str, bytes]) -> None:
    """With the name and content of the file that they were read from."""
    figures, by = {day: dict(row) for day, row in days.items()}, required(by, NAME)
    record.add_with([file], lambda kept: DailyLogEntry(figures, by, (kept[0],)))


def kept_days(record: Record) -> Days:
    """Of a day that was handed in twice, the later figures."""
    return {day: row for each in record.entries(DailyLogEntry) for day, row in each.entry.days.items()}

"""Reads from the record what a resumed attempt takes over. The rule is in `results.resuming`."""

from __future__ import annotations

from dataclasses import replace

from faoctl.record import Record
from faoctl.record.derived import attempts_of
from faoctl.results.cases import CaseState
from faoctl.results.checks import Carried, CheckResult
from faoctl.results.entries import Heading
from faoctl.results.resuming import blocks_passed
from faoctl.spec.model import Scenario


def carried_results(
    record: Record, case: Scenario, heading: Heading, state: CaseState | None
) -> dict[str, CheckResult]:
    """By check. Each keeps the name and the time of whoever found it."""
    if state is None:
        return {}
    with record.database.reading() as connection:
        site = record.reader(connection).site
        earlier = [each for each in attempts_of(connection, state.key) if site.owns(each.site)]
    sources = blocks_passed(case, heading, state, earlier)
    answers = {attempt: record.attempt(attempt).answers for attempt in set(sources.values())}
    found = {}
    for check, attempt in sources.items():
        at, result = answers[attempt][check][-1]
        found[check] = replace(result, corrects=False, carried=Carried(attempt, at))
    return found

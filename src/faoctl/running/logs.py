"""Holds an attempt that is judged from logs against the rules of `results.logs`."""

from __future__ import annotations

from collections.abc import Mapping

from faoctl.drivers import Connection
from faoctl.record import Record
from faoctl.record.derived import attempts_of
from faoctl.results.attempts import case_key
from faoctl.results.checks import Outcome
from faoctl.results.entries import Heading, LogsUsed
from faoctl.results.logs import objection, versions_then
from faoctl.text import Text


def logs_used(
    record: Record, attempt: str, heading: Heading, read: Mapping[str, str], connection: Connection
) -> LogsUsed | None:
    """None for an attempt on equipment. The versions that were `read` from the log itself are of its date."""
    if not (logs := connection.logs()):
        return None
    earlier = [each for each in record.entries(LogsUsed) if each.id != attempt]
    then = versions_then(logs, heading.baseline, record.decisions().baseline.installed, earlier)
    return LogsUsed(
        heading.scenario, heading.subjects, logs, {**then, **read}, site=heading.site, simulated=heading.simulated
    )


def objection_to_logs(record: Record, attempt: str, heading: Heading, used: LogsUsed, outcome: Outcome) -> Text:
    """Why its OKs prove nothing; empty if they do."""
    if why := record.decisions().logs.borrowed.get(attempt):
        return why
    state = record.case_state(heading.scenario, heading.subjects, simulated=heading.simulated)
    failed_in = {name for check, name in (state.failed_in if state else {}).items() if check in outcome.results}
    with record.database.reading() as connection:
        attempts = attempts_of(connection, case_key(heading.scenario, heading.subjects, heading.simulated))
    failed = [each for each in attempts if each.id in failed_in - {attempt}]
    return objection(heading, used, failed)

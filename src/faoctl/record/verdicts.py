"""The checks of many attempts and their verdicts, without reading every result and its samples."""

from __future__ import annotations

import json
from typing import Any

from faoctl.record import derived, tables
from faoctl.record.evidence import content_of
from faoctl.record.facts import ALL_FACTS, Fact
from faoctl.record.store import Record
from faoctl.results.checks import Verdict
from faoctl.results.entries import Begin


def snapshot_of(record: Record, attempt: str) -> Any:
    """The case as that attempt ran it."""
    facts = tables.facts.c
    with record.database.reading() as connection:
        first = Fact(*connection.execute(ALL_FACTS.where(facts.chain == attempt, facts.position == 0)).one())
        return json.loads(content_of(connection, first.read(Begin).entry.files[0].digest))


def check_verdicts(record: Record, scenario: str) -> dict[str, dict[str, Verdict]]:
    """By attempt and check. A check that an attempt never reached may be missing."""
    with record.database.reading() as connection:
        rows = connection.execute(derived.SUMMARIES.where(tables.attempts.c.scenario == scenario)).all()
    return {
        attempt.id: {check: verdict for part in attempt.findings.verdicts.values() for check, verdict in part.items()}
        for attempt in derived.read_summaries(rows)
    }

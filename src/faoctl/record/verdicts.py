"""The checks of many attempts and their verdicts, without reading every result and its samples."""

from __future__ import annotations

import json
from typing import Any

from faoctl.record import derived, tables
from faoctl.record.evidence import content_of, files_of
from faoctl.record.facts import ALL_FACTS, Fact
from faoctl.record.store import Record
from faoctl.results.checks import Verdict


def snapshot_of(record: Record, attempt: str) -> Any:
    """The case as that attempt ran it."""
    facts = tables.facts.c
    with record.database.reading() as connection:
        first = Fact(*connection.execute(ALL_FACTS.where(facts.chain == attempt, facts.position == 0)).one())
        return json.loads(content_of(connection, files_of(first.data)[0].digest))


def check_verdicts(record: Record, scenario: str) -> dict[str, dict[str, Verdict]]:
    """By attempt and check. A check that an attempt never reached may be missing."""
    with record.database.reading() as connection:
        rows = connection.execute(derived.BRIEFS.where(tables.attempts.c.scenario == scenario)).all()
    return {
        brief.id: {check: Verdict(each) for part in brief.tally.verdicts.values() for check, each in part.items()}
        for brief in derived.briefs(rows)
    }

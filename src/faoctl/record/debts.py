"""The debts that are open in a record."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import Connection, select

from faoctl import codec
from faoctl.record import tables
from faoctl.results.debts import Debt


@dataclass(frozen=True)
class OpenDebt:
    id: str
    attempt: str
    scenario: str
    subjects: Mapping[str, str]
    kinds: Mapping[str, str]
    resources: frozenset[str]
    tester: str
    simulated: bool
    unmasked: bool  # simulated, over links that look real until they are used
    at: datetime
    debt: Debt
    running: bool  # its attempt is alive, and will pay it

    @property
    def short_id(self) -> str:
        return self.attempt[:8] + self.id.removeprefix(self.attempt)

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "attempt": self.attempt,
            "scenario": self.scenario,
            "subjects": dict(self.subjects),
            "tester": self.tester,
            "simulated": self.simulated,
            "at": self.at.isoformat(),
            "undo": str(self.debt.undo),
            "cause": str(self.debt.cause),
            "text": self.debt.text.to_json(),
            "running": self.running,
        }


def read_debts(connection: Connection, running: Collection[str]) -> list[OpenDebt]:
    """Oldest first."""
    debts, attempts = tables.debts, tables.attempts
    query = select(debts, attempts.c.heading).join(attempts, attempts.c.id == debts.c.attempt)
    found = []
    for row in sorted(connection.execute(query), key=lambda row: (row.stamp, row.id)):
        body, heading = json.loads(row.body), json.loads(row.heading)
        debt = codec.loads(Debt, row.body)
        found.append(
            OpenDebt(
                row.id,
                row.attempt,
                heading["scenario"],
                heading["subjects"],
                heading["kinds"],
                frozenset(heading["resources"]),
                heading["tester"],
                heading["simulated"],
                heading["unmasked"],
                datetime.fromisoformat(body["at"]),
                debt,
                row.attempt in running,
            )
        )
    return found

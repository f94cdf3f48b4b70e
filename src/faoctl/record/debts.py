"""The debts that are open in a record.

An attempt's debts are in its chain. `recover` can add nothing to that chain, so the debt of a pulse that it sends is a
`Recovered` entry that holds the debt, and is open until another one names the same id.
"""

from __future__ import annotations

import json
from collections.abc import Collection, Iterable, Mapping
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, delete, select

from faoctl import codec
from faoctl.record import tables
from faoctl.record.database import Database
from faoctl.record.facts import ALL_FACTS, Fact, append, new_id
from faoctl.results.debts import Debt
from faoctl.results.entries import KINDS, Recovered

_PULSE = ".pulse-"  # in an id, after that of the attempt
_PULSE_FACTS = ALL_FACTS.where(tables.facts.c.kind == KINDS[Recovered], tables.facts.c.body.contains(_PULSE))


@dataclass(frozen=True)
class OpenDebt:
    """A debt that is still to be paid, with the attempt that left it."""

    id: str
    attempt: str
    scenario: str
    subjects: Mapping[str, str]
    kinds: Mapping[str, str]
    resources: frozenset[str]
    tester: str
    attempt_simulated: bool  # some link of the attempt was, if not this one
    unmasked: bool  # simulated, over links that look real until they are used
    at: datetime
    debt: Debt
    running: bool  # its attempt is alive, and will pay it

    @property
    def short_id(self) -> str:
        return self.attempt[:8] + self.id.removeprefix(self.attempt)

    @property
    def real(self) -> bool:
        """Whether it is known to be owed on the real line."""
        return not self.attempt_simulated if self.debt.real is None else self.debt.real

    @property
    def simulated(self) -> bool:
        return self.attempt_simulated and not self.real

    def to_json(self) -> dict[str, Any]:
        address = self.debt.address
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
            "address": address and {**asdict(address), "shared_by": list(address.shared_by)},
            "pulse": self.debt.pulse,
            "running": self.running,
        }


class DebtRow(NamedTuple):
    """As in the table `debts`."""

    id: str
    attempt: str
    stamp: int
    body: str


def read_debts(connection: Connection, running: Collection[str]) -> list[OpenDebt]:
    """Oldest first."""
    rows = [DebtRow(**row._asdict()) for row in connection.execute(select(tables.debts))] + _pulses(connection)
    attempts = tables.attempts.c
    query = select(attempts.id, attempts.heading).where(attempts.id.in_({row.attempt for row in rows}))
    headings = {attempt: json.loads(heading) for attempt, heading in (connection.execute(query) if rows else ())}
    return [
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
            datetime.fromisoformat(json.loads(row.body)["at"]),
            codec.loads(Debt, row.body),
            row.attempt in running,
        )
        for row in sorted(rows, key=lambda row: (row.stamp, row.id))
        if (heading := headings.get(row.attempt))
    ]


def open_pulses(recovered: Iterable[Fact]) -> list[DebtRow]:
    """Those that `recover` began, and that none of these facts ends."""
    entries = [(fact, fact.read(Recovered).entry) for fact in recovered]
    ended = {entry.debt for _, entry in entries if entry.pulse is None}
    return [
        DebtRow(
            each.debt,
            each.debt.partition(".")[0],
            fact.stamp,
            codec.dumps({**codec.fields_of(each.pulse), "at": fact.at}),
        )
        for fact, each in entries
        if each.pulse and each.debt not in ended
    ]


def owe_pulse(database: Database, attempt: str, debt: Debt, by: str) -> str:
    """Write down a pulse that is about to be sent to pay a debt of that attempt. Returns its id."""
    debt_id = f"{attempt}{_PULSE}{new_id()[:8]}"
    with database.writing() as turn:
        append(turn, Recovered(debt_id, "pulse_begun", by, "", debt))
    return debt_id


def settle_later(database: Database, debt_id: str, how: str, by: str, reason: str = "") -> None:
    """Close a debt after its attempt, unless it is closed already."""

    def once() -> None:
        with database.writing() as turn:
            removed = turn.connection.execute(delete(tables.debts).where(tables.debts.c.id == debt_id)).rowcount
            if removed or any(row.id == debt_id for row in _pulses(turn.connection)):
                append(turn, Recovered(debt_id, how, by, reason))

    database.persisting(once)


def _pulses(connection: Connection) -> list[DebtRow]:
    return open_pulses(Fact(*row) for row in connection.execute(_PULSE_FACTS))

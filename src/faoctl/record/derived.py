"""Keeps the tables that are derived from the facts."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import Any

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from faoctl.record import tables
from faoctl.record.database import Transaction
from faoctl.record.facts import Fact, Kind, chain_of, dumps, facts_of
from faoctl.record.summary import Brief, Summary, summarise
from faoctl.record.tally import Heading, Tally

_attempts = tables.attempts.c
BRIEFS = select(_attempts.id, _attempts.heading, _attempts.tally, _attempts.stamp)
_OF_CASE = BRIEFS.where(_attempts.case_key == bindparam("key"))
_SAVE_TALLY = update(tables.attempts).where(_attempts.id == bindparam("attempt"))


def fold(chain: Sequence[Fact]) -> Brief:
    tally = Tally()
    for fact in chain:
        tally.add(fact, fact.data)
    heading = Heading(**chain[0].data["heading"])
    if any(fact.kind == Kind.UNMASKED for fact in chain):
        heading = replace(heading, simulated=True, unmasked=True)
    return Brief(chain[0].chain, heading, tally)


def briefs(rows: Iterable[Any]) -> list[Brief]:
    """Oldest first."""
    ordered = sorted(rows, key=lambda row: (row.stamp, row.id))
    return [Brief(row.id, Heading(**json.loads(row.heading)), Tally(**json.loads(row.tally))) for row in ordered]


def summary_of(connection: Connection, key: str) -> Summary | None:
    found = briefs(connection.execute(_OF_CASE, {"key": key}))
    return summarise(found) if found else None


def attempt_row(brief: Brief, stamp: int) -> dict[str, Any]:
    return {
        "id": brief.id,
        "case_key": brief.heading.case_key,
        "scenario": brief.heading.scenario,
        "campaign": brief.heading.campaign,
        "stamp": stamp,
        "ended": bool(brief.tally.ending),
        "head": brief.tally.head,
        "heading": dumps(vars(brief.heading)),
        "tally": dumps(vars(brief.tally)),
    }


def debt_row(fact: Fact) -> dict[str, Any]:
    return {"id": fact.id, "attempt": fact.chain, "stamp": fact.stamp, "body": dumps({**fact.data, "at": fact.at})}


def save_tally(turn: Transaction, attempt: str, tally: Tally) -> None:
    values = {"tally": dumps(vars(tally)), "head": tally.head, "ended": bool(tally.ending)}
    turn.connection.execute(_SAVE_TALLY, {"attempt": attempt, **values})


def save_case(turn: Transaction, key: str) -> None:
    summary = summary_of(turn.connection, key)
    turn.connection.execute(delete(tables.cases).where(tables.cases.c.case_key == key))
    # A case whose only attempt turned out to be simulated leaves a null, so that readers learn of the change.
    row = {"case_key": key, "revision": turn.revision, "summary": dumps(summary)}
    turn.connection.execute(insert(tables.cases), row)


def recovered(connection: Connection) -> set[str]:
    """The debts that were paid or cleared after their attempt."""
    return {fact.data["debt"] for fact in facts_of(connection, Kind.RECOVERED)}


def derive(turn: Transaction, attempts: Collection[str]) -> None:
    """Work out these attempts, their debts and their cases afresh."""
    connection, keys = turn.connection, set()
    for attempt in attempts:
        chain = chain_of(connection, attempt)
        brief = fold(chain)
        keys |= {
            brief.heading.case_key,
            replace(brief.heading, simulated=chain[0].data["heading"]["simulated"]).case_key,
        }
        connection.execute(delete(tables.attempts).where(_attempts.id == attempt))
        connection.execute(insert(tables.attempts), attempt_row(brief, chain[0].stamp))
        connection.execute(delete(tables.debts).where(tables.debts.c.attempt == attempt))
        if brief.tally.debts:
            connection.execute(insert(tables.debts), [debt_row(f) for f in chain if f.id in brief.tally.debts])
    for debt in recovered(connection).intersection(connection.scalars(select(tables.debts.c.id))):
        connection.execute(delete(tables.debts).where(tables.debts.c.id == debt))
    for key in keys:
        save_case(turn, key)


def rebuild(turn: Transaction) -> None:
    for table in (tables.attempts, tables.cases, tables.debts):
        turn.connection.execute(delete(table))
    derive(turn, turn.connection.scalars(select(tables.facts.c.chain).where(tables.facts.c.kind == "begin")).all())

"""Stores sheets: that one was given out, and all that it brings back, which is written in one commit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime

from sqlalchemy import delete

from faoctl.record import derived, tables
from faoctl.record.database import Transaction
from faoctl.record.entries import EntryReader
from faoctl.record.facts import append, append_all, new_id
from faoctl.record.writer import begin_entry
from faoctl.results.entries import Heading, Recorded, Recovered, SheetBack, SheetIssued
from faoctl.spec.model import Scenario


@dataclass
class Draft:
    """An attempt that is worked out before any of it is written."""

    heading: Heading
    case: Scenario
    began: datetime
    entries: list[tuple[datetime, object]] = field(default_factory=list)  # after its Begin
    id: str = field(default_factory=new_id)

    def add(self, at: datetime, entry: object) -> str:
        """Returns the id that its fact will have."""
        self.entries.append((at, entry))
        return f"{self.id}.{len(self.entries)}"


def write_issued(turn: Transaction, entry: SheetIssued) -> None:
    fact = append(turn, entry)
    if entry.checked_out:
        derived.hold_for_sheet(turn, Recorded(fact.chain, fact.time, entry))


def write_back(turn: Transaction, entry: SheetBack, drafts: Sequence[Draft] = ()) -> None:
    """The sheet's lease ends, and its possible debts with it. Those that are really left are in the drafts."""
    for draft in drafts:
        entries = [begin_entry(turn, draft.heading, draft.case), *(each for _, each in draft.entries)]
        append_all(turn, entries, draft.id, [draft.began, *(at for at, _ in draft.entries)])
    append(turn, entry)
    derived.derive(turn, [draft.id for draft in drafts])
    turn.connection.execute(delete(tables.leases).where(tables.leases.c.id == entry.sheet))


def write_off(turn: Transaction, attempts: Sequence[str], by: str) -> None:
    """The debts of a call-back, once the sheet itself says what is left."""
    open_ones = tables.debts.c.attempt.in_(attempts)
    for row in turn.connection.execute(tables.debts.select().where(open_ones)).all():
        append(turn, Recovered(row.id, "sheet_handed_in", by, ""))
    turn.connection.execute(delete(tables.debts).where(open_ones))


def returns_of(entries: EntryReader, sheet: str) -> list[Recorded[SheetBack]]:
    """Oldest first. A sheet that was called back can still be handed in."""
    return [each for each in entries.everywhere(SheetBack) if each.entry.sheet == sheet]

"""Carries the open debts of a replaced record over into the restored one."""

from __future__ import annotations

import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from faoctl import codec
from faoctl.errors import InputError
from faoctl.record import claims, derived
from faoctl.record.database import Transaction
from faoctl.record.debts import DebtRow, read_debts
from faoctl.record.evidence import files_of, has_file, keep
from faoctl.record.facts import Fact, append, append_all, chain_of, new_id, store
from faoctl.record.former import MALFORMED, FormerRecord
from faoctl.record.store import Record
from faoctl.results.debts import Debt
from faoctl.results.entries import KINDS, Begin, Claim, Heading
from faoctl.spec.snapshot import scenario_snapshot


def carry_debts(former: FormerRecord, record: Record) -> list[Debt]:
    """With the attempts that hold them, where those are sound. Returns the debts that could not be carried over.

    An attempt with a debt that is open in the backup is brought up to date too, or a paid undo would be sent again.
    """
    owed, lost = former.open_debts(), []
    attempts = [*(row.attempt for row in owed), *(debt.attempt for debt in record.open_debts() if not debt.running)]
    for attempt in dict.fromkeys(attempts):
        chain = former.chain(attempt)
        with suppress(InputError, *MALFORMED), record.database.writing() as turn:
            _copy_attempt(turn, former, chain)
        if not (missing := _missing(record, attempt, [row for row in owed if row.attempt == attempt])):
            continue
        debts = [codec.loads(Debt, row.body) for row in missing]
        heading = chain[0].read(Begin).entry.heading if chain else former.heading(attempt)
        if not (heading and _write_anew(record, replace(heading, site=heading.site or former.owner(attempt)), debts)):
            lost += debts
    if attempts:
        with record.database.writing() as turn:
            derived.derive(turn, claims.claim(turn, record.project))
    return lost


def carry_sheets(former: FormerRecord, record: Record) -> None:
    """Those that have not come back: they still hold their subjects, and must still be able to land."""
    with record.database.writing() as turn:
        for fact in former.sheets_out():
            [file] = files_of(fact.entry)
            if not chain_of(turn.connection, fact.chain) and (content := former.file(file.digest)) is not None:
                keep(turn, file.name, content)
                store(turn, [fact])
        derived.derive_sheets(turn)


def _copy_attempt(turn: Transaction, former: FormerRecord, chain: Sequence[Fact]) -> None:
    """Adds what the backup lacks of it. Raises if a file is lost, or the backup tells another story."""
    connection, attempt = turn.connection, chain[0].chain
    known = chain_of(connection, attempt)
    if any(ours != theirs for ours, theirs in zip(known, chain, strict=False)):
        raise ValueError(attempt)
    new = [*chain[len(known) :], *(f for f in former.recoveries(attempt) if not chain_of(connection, f.chain))]
    for file in (file for fact in new for file in files_of(fact.entry)):
        if not has_file(connection, file.digest):
            if (content := former.file(file.digest)) is None:
                raise LookupError(file.digest)
            keep(turn, file.name, content)
    store(turn, new)
    if attempt not in derived.owners(connection) and (site := former.owner(attempt)):
        append(turn, Claim(site, [attempt]))
    derived.derive(turn, [attempt])


def _missing(record: Record, attempt: str, owed: Sequence[DebtRow]) -> list[DebtRow]:
    """Those that the restored record knows nothing of. It may know that one was paid."""
    with record.database.reading() as connection:
        known = {fact.id for fact in chain_of(connection, attempt) if fact.kind == KINDS[Debt]}
        known |= {debt.id for debt in read_debts(connection, ())} | derived.recovered(connection)
    return [row for row in owed if row.id not in known]


def _write_anew(record: Record, heading: Heading, debts: Sequence[Debt]) -> bool:
    """An interrupted attempt of the same case, which holds nothing but the debts. False if the case is gone."""
    try:
        case = record.project.case(heading.scenario, heading.subjects)
    except InputError:
        return False
    snapshot = json.dumps(scenario_snapshot(case), sort_keys=True).encode("ascii")
    with record.database.writing() as turn:
        facts = append_all(turn, [Begin(heading, (keep(turn, "scenario.json", snapshot),)), *debts], new_id())
        derived.derive(turn, [facts[0].chain])
    return True

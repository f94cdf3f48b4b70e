"""Keeps the tables that are derived from the facts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from faoctl import codec
from faoctl.record import tables
from faoctl.record.database import Transaction
from faoctl.record.facts import Fact, chain_of, facts_of
from faoctl.results.attempts import AttemptSummary, Findings, case_key
from faoctl.results.entries import Begin, Claim, Heading, Recorded, Recovered, SheetBack, SheetIssued, Unmasked
from faoctl.results.history import CaseSummary, summarise
from faoctl.results.sites import SiteId

_attempts = tables.attempts.c
SUMMARIES = select(_attempts.id, _attempts.heading, _attempts.findings, _attempts.stamp)
_OF_CASE = SUMMARIES.where(_attempts.case_key == bindparam("key"))
_SAVE_FINDINGS = update(tables.attempts).where(_attempts.id == bindparam("attempt"))


def fold(chain: Sequence[Recorded[object]], owner: SiteId | None = None) -> AttemptSummary:
    """`owner` is the site that has claimed an attempt of format 1."""
    first = chain[0]
    if not isinstance(first.entry, Begin):
        raise ValueError("an attempt lacks its beginning")
    heading = replace(first.entry.heading, site=first.entry.heading.site or owner)
    findings = Findings(first.at, first.at)
    for position, each in enumerate(chain):
        findings.add(each.entry, f"{first.id}.{position}", each.at, each.digest)
        if isinstance(each.entry, Unmasked):
            heading = replace(heading, simulated=True, unmasked=True)
    return AttemptSummary(first.id, heading, findings)


def read_summaries(rows: Iterable[Any]) -> list[AttemptSummary]:
    """Oldest first."""
    return [
        AttemptSummary(row.id, codec.loads(Heading, row.heading), codec.loads(Findings, row.findings))
        for row in sorted(rows, key=lambda row: (row.stamp, row.id))
    ]


def attempts_of(connection: Connection, key: str) -> list[AttemptSummary]:
    """Of a case, on every site."""
    return read_summaries(connection.execute(_OF_CASE, {"key": key}))


def by_site(attempts: Iterable[AttemptSummary]) -> list[CaseSummary]:
    """A row of `cases`. Which of them count is not known here, since site.yaml may change."""
    groups: defaultdict[SiteId | None, list[AttemptSummary]] = defaultdict(list)
    for attempt in attempts:
        groups[attempt.site].append(attempt)
    return [summarise(group) for group in groups.values()]


def attempt_row(attempt: AttemptSummary, stamp: int) -> dict[str, Any]:
    return {
        "id": attempt.id,
        "case_key": attempt.case_key,
        "scenario": attempt.heading.scenario,
        "campaign": attempt.heading.campaign,
        "stamp": stamp,
        "site": codec.dumps(attempt.site),
        "heading": codec.dumps(attempt.heading),
        **_findings_columns(attempt.findings),
    }


@lru_cache(maxsize=64)
def site_of(column: str) -> SiteId | None:
    return None if column == "null" else codec.loads(SiteId, column)


def _findings_columns(findings: Findings) -> dict[str, Any]:
    return {"findings": codec.dumps(findings), "head": findings.head, "ended": findings.end is not None}


def debt_row(fact: Fact) -> dict[str, Any]:
    body = codec.dumps({**codec.fields_of(fact.entry), "at": fact.at})
    return {"id": fact.id, "attempt": fact.chain, "stamp": fact.stamp, "body": body}


def save_findings(turn: Transaction, attempt: str, findings: Findings) -> None:
    turn.connection.execute(_SAVE_FINDINGS, {"attempt": attempt, **_findings_columns(findings)})


def save_case(turn: Transaction, key: str) -> None:
    summaries = by_site(attempts_of(turn.connection, key))
    turn.connection.execute(delete(tables.cases).where(tables.cases.c.case_key == key))
    # A case whose only attempt turned out to be simulated leaves an empty list, so that readers learn of the change.
    row = {"case_key": key, "revision": turn.revision, "summary": codec.dumps(summaries)}
    turn.connection.execute(insert(tables.cases), row)


def recovered(connection: Connection) -> set[str]:
    """The debts that were paid or cleared after their attempt."""
    return {fact.read(Recovered).entry.debt for fact in facts_of(connection, Recovered)}


def owners(connection: Connection) -> dict[str, SiteId]:
    """By chain of format 1, the site that claimed it first."""
    claims = [fact.read(Claim).entry for fact in facts_of(connection, Claim)]
    return {chain: claim.site for claim in reversed(claims) for chain in claim.chains}


def derive(turn: Transaction, attempts: Collection[str]) -> None:
    """Work out these attempts, their debts and their cases afresh."""
    connection, keys = turn.connection, set[str]()
    claimed: Mapping[str, SiteId] = owners(connection) if attempts else {}
    for name in attempts:
        chain = chain_of(connection, name)
        attempt = fold([fact.read(object) for fact in chain], claimed.get(name))
        heading = attempt.heading
        keys |= {
            attempt.case_key,
            case_key(heading.scenario, heading.subjects, heading.simulated and not heading.unmasked),
        }
        connection.execute(delete(tables.attempts).where(_attempts.id == name))
        connection.execute(insert(tables.attempts), attempt_row(attempt, chain[0].stamp))
        connection.execute(delete(tables.debts).where(tables.debts.c.attempt == name))
        if attempt.findings.debts:
            connection.execute(insert(tables.debts), [debt_row(f) for f in chain if f.id in attempt.findings.debts])
    for debt in recovered(connection).intersection(connection.scalars(select(tables.debts.c.id))):
        connection.execute(delete(tables.debts).where(tables.debts.c.id == debt))
    for key in keys:
        save_case(turn, key)


def hold_for_sheet(turn: Transaction, issued: Recorded[SheetIssued]) -> None:
    holder = codec.dumps([issued.at, issued.entry])
    row = {"id": issued.entry.sheet, "holder": holder, "expires": tables.NEVER, "expires_there": 0.0}
    turn.connection.execute(insert(tables.leases), row)


def derive_sheets(turn: Transaction) -> None:
    """Work out afresh which sheets are out, so that their leases go wherever their facts do."""
    back = {fact.read(SheetBack).entry.sheet for fact in facts_of(turn.connection, SheetBack)}
    turn.connection.execute(delete(tables.leases).where(tables.leases.c.expires == tables.NEVER))
    issued = (fact.read(SheetIssued) for fact in facts_of(turn.connection, SheetIssued))
    for name, each in {each.entry.sheet: each for each in issued}.items():
        if each.entry.checked_out and name not in back:
            hold_for_sheet(turn, each)


def rebuild(turn: Transaction) -> None:
    derive_sheets(turn)
    for table in (tables.attempts, tables.cases, tables.debts):
        turn.connection.execute(delete(table))
    derive(turn, turn.connection.scalars(select(tables.facts.c.chain).where(tables.facts.c.kind == "begin")).all())
    turn.connection.execute(update(tables.ledger), {"summaries": tables.SUMMARIES})

"""Reads the open debts of a SQLite record that is about to be replaced, as far as its damage allows."""

from __future__ import annotations

import hashlib
import sqlite3
import zlib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from faoctl import codec
from faoctl.record.debts import DebtRow, open_pulses
from faoctl.record.derived import debt_row
from faoctl.record.exchange import may_follow, well_formed
from faoctl.record.facts import Fact
from faoctl.results.debts import Debt
from faoctl.results.entries import KINDS, Claim, Heading, Recovered, Settled, SheetBack, SheetIssued
from faoctl.results.sites import SiteId

MALFORMED = (ValueError, LookupError, TypeError, AttributeError)


class FormerRecord:
    """Not a `Database`, which refuses a record as a whole and would migrate it. No method raises for damage."""

    def __init__(self, file: Path) -> None:
        self.whole = True  # nothing that could hold a debt has been found missing or unreadable
        try:
            self._connection = sqlite3.connect(file)
        except sqlite3.Error:  # reads as one that has lost all its tables
            self._connection = sqlite3.connect(":memory:")
        self._connection.text_factory = lambda data: data.decode("utf-8", "replace")
        with suppress(sqlite3.Error):
            self._connection.execute("PRAGMA writable_schema=ON")  # lets a file that was cut short be read
            self._connection.execute("PRAGMA query_only=ON")

    def close(self) -> None:
        self._connection.close()

    def open_debts(self) -> list[DebtRow]:
        """Those that either the facts or the table of debts show as open, oldest first."""
        facts = self._facts("kind IN (?, ?, ?)", KINDS[Debt], KINDS[Settled], KINDS[Recovered])
        closing = [fact for fact in facts if fact.kind != KINDS[Debt] and _well_formed(fact)]
        closed = {fact.entry.debt for fact in closing}
        found = [DebtRow(*row) for row in self._rows("debts", DebtRow._fields)]
        for fact in facts:
            if fact.kind == KINDS[Debt] and fact.id not in closed:
                try:
                    found.append(DebtRow(**debt_row(fact)))
                except MALFORMED:
                    found.append(DebtRow(fact.id, fact.chain, 0, ""))
        found += open_pulses(fact for fact in closing if fact.kind == KINDS[Recovered])
        readable = {row.id: row for row in reversed(found) if _readable(row)}
        counted = self._rows("facts", ["count(*)"]) == self._rows("ledger", ["facts"])
        self.whole &= counted and all(row.id in readable for row in found)
        return sorted(readable.values(), key=lambda row: (row.stamp, row.id))

    def chain(self, attempt: str) -> list[Fact]:
        """The attempt's facts, up to the first that is missing or was changed."""
        sound: list[Fact] = []
        facts = {fact.position: fact for fact in self._facts("chain = ?", attempt)}
        while (fact := facts.get(len(sound))) and _follows(fact, sound):
            sound.append(fact)
        return sound

    def recoveries(self, attempt: str) -> list[Fact]:
        """What `recover` has written about the attempt's debts."""
        return self._naming(Recovered, attempt)

    def sheets_out(self) -> list[Fact]:
        facts = [
            fact for fact in self._facts("kind IN (?, ?)", KINDS[SheetIssued], KINDS[SheetBack]) if _follows(fact, [])
        ]
        back = {fact.entry.sheet for fact in facts if fact.kind == KINDS[SheetBack]}
        return [fact for fact in facts if fact.entry.sheet not in back]

    def owner(self, attempt: str) -> SiteId | None:
        """The site that claimed an attempt of format 1."""
        return next((fact.read(Claim).entry.site for fact in self._naming(Claim, attempt)), None)

    def heading(self, attempt: str) -> Heading | None:
        """From the summary, for an attempt whose first fact is lost."""
        for (heading,) in self._rows("attempts", ["heading"], "id = ?", attempt):
            with suppress(*MALFORMED):
                return codec.loads(Heading, heading)
        return None

    def file(self, digest: str) -> bytes | None:
        for (packed,) in self._rows("files", ["packed"], "digest = ?", digest):
            with suppress(zlib.error, TypeError):
                if hashlib.sha256(content := zlib.decompress(packed)).hexdigest() == digest:
                    return content
        return None

    def _naming(self, kind: type, attempt: str) -> list[Fact]:
        facts = self._facts("kind = ? AND instr(body, ?)", KINDS[kind], attempt)
        return sorted((fact for fact in facts if _follows(fact, [])), key=lambda fact: fact.stamp)

    def _facts(self, condition: str, *values: str) -> list[Fact]:
        return [Fact(*row) for row in self._rows("facts", Fact._fields, condition, *values)]

    def _rows(self, table: str, columns: Sequence[str], condition: str = "1", *values: str) -> list[Any]:
        """If an index is broken, without it; if a page is, the rows on both sides of it."""
        rows: dict[Any, None] = {}
        for index, order in (("", ""), ("NOT INDEXED", "ORDER BY rowid"), ("NOT INDEXED", "ORDER BY rowid DESC")):
            with suppress(sqlite3.Error):
                query = f"SELECT {', '.join(columns)} FROM {table} {index} WHERE {condition} {order}"
                for row in self._connection.execute(query, values):
                    rows[row] = None
                return list(rows)
        self.whole &= table not in ("facts", "ledger")
        return list(rows)


def _well_formed(fact: Fact) -> bool:
    with suppress(*MALFORMED):
        return well_formed(fact)
    return False


def _follows(fact: Fact, chain: Sequence[Fact]) -> bool:
    kind, digest = (chain[-1].kind, chain[-1].digest) if chain else (None, "")
    return _well_formed(fact) and may_follow(kind, fact.kind) and fact.digest == fact.digest_after(digest)


def _readable(row: DebtRow) -> bool:
    with suppress(*MALFORMED):
        codec.loads(Debt, row.body)
        return list(map(type, row)) == [str, str, int, str]
    return False

"""Facts: rows that are never changed, each sealed with the digest of the one before it in its chain.

An attempt is one chain, and only the process that runs it adds to it. Every other fact is a chain of its own. Two
records therefore merge by taking the union of their facts.
"""

from __future__ import annotations

import hashlib
import time
import uuid
from collections.abc import Collection, Iterator, Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple, TypeVar

from sqlalchemy import Connection, insert, select

from faoctl import codec
from faoctl.errors import InputError
from faoctl.record import tables
from faoctl.record.database import Transaction
from faoctl.results.entries import KINDS, TYPES, Recorded
from faoctl.text import Text

T = TypeVar("T")

MAX_TEXT = 10_000  # characters of a name, a reason or a note


class Fact(NamedTuple):
    """A row of the record. Its body is one of `results.entries`."""

    chain: str
    position: int
    kind: str
    stamp: int  # orders facts: microseconds since 1970, but always later than every fact that the writer's record had
    at: str  # what the writer's clock showed, or what a sheet says, with its offset from UTC
    body: str  # JSON
    digest: str

    @property
    def id(self) -> str:
        return f"{self.chain}.{self.position}"

    @property
    def entry(self) -> Any:
        """Raises ValueError unless the body is what its kind must hold."""
        if self.kind not in TYPES:
            raise ValueError(self.kind)
        return codec.loads(TYPES[self.kind], self.body)

    def read(self, kind: type[T]) -> Recorded[T]:
        entry = self.entry
        if not isinstance(entry, kind):
            raise ValueError(self.kind)
        return Recorded(self.chain, self.time, entry, self.digest)

    @property
    def time(self) -> datetime:
        return datetime.fromisoformat(self.at)

    def digest_after(self, previous: str) -> str:
        return sha256(f"{previous}\n{self.chain}\n{self.position}\n{self.kind}\n{self.stamp}\n{self.at}\n{self.body}")


ALL_FACTS = select(*(tables.facts.c[name] for name in Fact._fields))
_INSERT = insert(tables.facts)


def sha256(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "backslashreplace")).hexdigest()


def new_id() -> str:
    return uuid.uuid4().hex


def required(typed: str, what: Text) -> str:
    """A name or a reason that a fact cannot do without."""
    if not typed.strip():
        raise InputError(Text("this needs {what}", "须提供{what}").format(what=what))
    if len(typed) > MAX_TEXT:
        raise InputError(Text("{what}: at most {n} characters", "{what}最多 {n} 个字符").format(what=what, n=MAX_TEXT))
    return typed.strip()


NAME = Text("the person's name", "姓名")
REASON = Text("a reason", "理由")


def append(turn: Transaction, entry: object) -> Fact:
    """Add a fact that stands on its own."""
    return append_all(turn, [entry], new_id())[0]


def append_all(
    turn: Transaction, entries: Sequence[object], after: Fact | str, times: Sequence[datetime] = ()
) -> list[Fact]:
    """Add facts after the last of their chain, or as the first of the chain of that id. A sheet's have `times`."""
    now = time.time()
    at = datetime.fromtimestamp(now, UTC).astimezone().isoformat(timespec="milliseconds")
    chain, first, digest = (
        (after.chain, after.position + 1, after.digest) if isinstance(after, Fact) else (after, 0, "")
    )
    stamp, facts = max(int(now * 1e6), turn.stamp + 1), []
    for index, entry in enumerate(entries):
        when = times[index].astimezone().isoformat(timespec="milliseconds") if times else at
        fact = Fact(chain, first + index, KINDS[type(entry)], stamp + index, when, codec.dumps(entry), "")
        digest = fact.digest_after(digest)
        facts.append(fact._replace(digest=digest))
    store(turn, facts)
    return facts


def store(turn: Transaction, facts: Sequence[Fact]) -> None:
    rows = []
    for fact in facts:
        turn.facts += 1
        turn.seal = sha256(turn.seal + fact.digest)
        turn.stamp = max(turn.stamp, fact.stamp)
        rows.append({"number": turn.facts, **fact._asdict()})
    if rows:
        turn.connection.execute(_INSERT, rows)


def chain_of(connection: Connection, chain: str) -> list[Fact]:
    query = ALL_FACTS.where(tables.facts.c.chain == chain).order_by(tables.facts.c.position)
    return [Fact(*row) for row in connection.execute(query)]


def facts_of(connection: Connection, *kinds: type) -> list[Fact]:
    """Oldest first, in an order that does not depend on when they were merged."""
    rows = connection.execute(ALL_FACTS.where(tables.facts.c.kind.in_([KINDS[kind] for kind in kinds])))
    return sorted((Fact(*row) for row in rows), key=lambda fact: (fact.stamp, fact.chain, fact.position))


def in_batches(names: Collection[str]) -> Iterator[list[str]]:
    """No more at a time than one query can name."""
    ordered = sorted(names)
    return (ordered[start : start + 500] for start in range(0, len(ordered), 500))

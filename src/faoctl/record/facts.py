"""Facts: rows that are never changed, each sealed with the digest of the one before it in its chain.

An attempt is one chain, and only the process that runs it adds to it. Every other fact is a chain of its own. Two
records therefore merge by taking the union of their facts.
"""

from __future__ import annotations

import hashlib
import json
import time
import uuid
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from enum import StrEnum
from typing import Any, NamedTuple

from sqlalchemy import Connection, insert, select

from faoctl.errors import InputError
from faoctl.record import tables
from faoctl.record.database import Transaction
from faoctl.text import Text

MAX_TEXT = 10_000  # characters of a name, a reason or a note


class Kind(StrEnum):
    # In an attempt's chain
    BEGIN = "begin"
    EVENT = "event"
    RESULT = "result"
    DEBT = "debt"
    SETTLED = "settled"
    EVIDENCE = "evidence"
    UNMASKED = "unmasked"  # a link turned out to lead to a simulator
    END = "end"
    # On their own
    RECOVERED = "recovered"
    NOTE = "note"
    DOCUMENT = "document"
    PUNCH = "punch"
    WAIVER = "waiver"
    BASELINE = "baseline"
    ACCEPTANCE = "acceptance"
    SIGN_OFF = "sign_off"
    DAILY_LOG = "daily_log"


class Fact(NamedTuple):
    chain: str
    position: int
    kind: str
    stamp: int  # orders facts: microseconds since 1970, but always later than every fact that the writer's record had
    at: str  # what the writer's clock showed, with its offset from UTC
    body: str  # JSON
    digest: str

    @property
    def id(self) -> str:
        return f"{self.chain}.{self.position}"

    @property
    def data(self) -> Any:
        return json.loads(self.body)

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


def dumps(data: object) -> str:
    # Half a surrogate pair, as a console in the wrong code page gives, becomes its JSON escape.
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode("utf-8", "backslashreplace").decode()


def required(typed: str, what: Text) -> str:
    """A name or a reason that a fact cannot do without."""
    if not typed.strip():
        raise InputError(Text("this needs {what}", "须提供{what}").format(what=what))
    if len(typed) > MAX_TEXT:
        raise InputError(Text("{what}: at most {n} characters", "{what}最多 {n} 个字符").format(what=what, n=MAX_TEXT))
    return typed.strip()


NAME = Text("the person's name", "姓名")
REASON = Text("a reason", "理由")


def append(turn: Transaction, kind: Kind, body: Mapping[str, Any]) -> Fact:
    """Add a fact that stands on its own."""
    return append_all(turn, kind, [body], new_id())[0]


def append_all(turn: Transaction, kind: Kind, bodies: Sequence[Mapping[str, Any]], after: Fact | str) -> list[Fact]:
    """Add facts after the last of their chain, or as the first of the chain of that id."""
    now = time.time()
    at = datetime.fromtimestamp(now, UTC).astimezone().isoformat(timespec="milliseconds")
    chain, first, digest = (
        (after.chain, after.position + 1, after.digest) if isinstance(after, Fact) else (after, 0, "")
    )
    stamp, facts = max(int(now * 1e6), turn.stamp + 1), []
    for index, body in enumerate(bodies):
        fact = Fact(chain, first + index, kind.value, stamp + index, at, dumps(body), "")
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


def facts_of(connection: Connection, *kinds: Kind) -> list[Fact]:
    """Oldest first, in an order that does not depend on when they were merged."""
    rows = connection.execute(ALL_FACTS.where(tables.facts.c.kind.in_([kind.value for kind in kinds])))
    return sorted((Fact(*row) for row in rows), key=lambda fact: (fact.stamp, fact.chain))

"""Signatures on an item, each sealing a digest of the records that it covers."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import select

from faoctl.record import tables
from faoctl.record.facts import Kind, facts_of, sha256
from faoctl.record.store import Record
from faoctl.text import Text


class SignerRole(StrEnum):
    TESTER = "tester"
    WITNESS = "witness"
    SUPERVISOR = "supervisor"


ROLE_NAMES = {
    SignerRole.TESTER: Text("Tester", "测试员"),
    SignerRole.WITNESS: Text("Witness", "见证人"),
    SignerRole.SUPERVISOR: Text("Supervisor", "负责人"),
}


@dataclass(frozen=True)
class SignOff:
    id: str
    checklist: str
    item: str
    role: str
    by: str
    note: str
    at: datetime
    digest: str
    simulated: bool
    superseded: bool

    def to_json(self) -> dict[str, Any]:
        return {**vars(self), "at": self.at.isoformat()}


def seal_of(checklist: str, item: str, covers: Mapping[str, str]) -> str:
    return sha256(json.dumps([checklist, item, sorted(covers.items())]))


def covered(record: Record, checklist: str, item: str, cases: Collection[str]) -> dict[str, str]:
    """By id, the last digest of every attempt of these cases, of the rulings on them, and of the item's documents."""
    attempts, keys = tables.attempts.c, sorted(cases)
    covers: dict[str, str] = {}
    with record.database.reading() as connection:
        for start in range(0, len(keys), 500):
            query = select(attempts.id, attempts.head).where(attempts.case_key.in_(keys[start : start + 500]))
            covers |= {row.id: row.head for row in connection.execute(query)}
        for fact in facts_of(connection, Kind.WAIVER, Kind.ACCEPTANCE, Kind.DOCUMENT):
            body = fact.data
            if fact.kind == Kind.DOCUMENT:
                concerned = (body["checklist"], body["item"], body["simulated"]) == (checklist, item, record.simulated)
            else:
                concerned = any(attempt in covers for attempt in body.get("attempts") or [body.get("attempt")])
            if concerned:
                covers[fact.chain] = fact.digest
    return covers

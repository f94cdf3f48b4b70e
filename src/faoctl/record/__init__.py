"""The append-only record of a project, on SQLite or PostgreSQL. See docs/record.md."""

from faoctl.record.attempts import Attempt, AttemptDetail
from faoctl.record.database import RecordError
from faoctl.record.debts import OpenDebt
from faoctl.record.leases import Blocked, Lease
from faoctl.record.standing import CaseState
from faoctl.record.store import Record, open_record

__all__ = [
    "Attempt",
    "AttemptDetail",
    "Blocked",
    "CaseState",
    "Lease",
    "OpenDebt",
    "Record",
    "RecordError",
    "open_record",
]

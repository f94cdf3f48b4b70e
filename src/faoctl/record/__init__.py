"""The append-only record of a project, on SQLite or PostgreSQL. It only stores; `results` has the rules."""

from faoctl.record.attempts import AttemptDetail
from faoctl.record.database import RecordError
from faoctl.record.debts import OpenDebt
from faoctl.record.leases import Blocked, Lease
from faoctl.record.opening import open_record
from faoctl.record.store import Record
from faoctl.results.attempts import Attempt
from faoctl.results.cases import CaseState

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

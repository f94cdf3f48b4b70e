"""The append-only record of a project, on SQLite or PostgreSQL. It only stores; `results` has the rules."""

from faoctl.record.attempts import AttemptDetail
from faoctl.record.database import RecordError
from faoctl.record.debts import OpenDebt
from faoctl.record.leases import Blocked, Lease
from faoctl.record.opening import open_record
from faoctl.record.store import Record

__all__ = ["AttemptDetail", "Blocked", "Lease", "OpenDebt", "Record", "RecordError", "open_record"]

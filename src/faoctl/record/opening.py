"""Opens a project's record, and brings one of an earlier release up to date."""

from __future__ import annotations

from sqlalchemy import Connection, select

from faoctl.record import claims, derived, tables
from faoctl.record.database import Database, RecordError
from faoctl.record.location import record_url
from faoctl.record.sites import note_subjects
from faoctl.record.store import Record
from faoctl.spec.project import Project
from faoctl.text import Text

_DAMAGED = Text(
    "the record is damaged, so it cannot be brought up to date; restore a backup with 'faoctl restore --replace'",
    "记录已损坏，无法升级；请用“faoctl restore --replace”从备份恢复",
)


def open_record(project: Project, *, create: bool = True) -> Record:
    """A command that only reads passes `create=False`: a record that is not there then reads as empty."""
    return record_in(project, Database(record_url(project), create=create))


def record_in(project: Project, database: Database) -> Record:
    try:
        with database.reading() as connection:
            behind = any(_to_do(connection, project))
        record = Record(project, database)
        if behind and _update(project, database):
            note_subjects(record)
    except BaseException:
        database.close()
        raise
    return record


def _to_do(connection: Connection, project: Project) -> tuple[bool, bool]:
    """Whether facts are to be claimed, and whether the summaries are to be made again."""
    ledger = connection.execute(select(tables.ledger)).first()
    if ledger is None:
        return False, False  # `verify` says so
    can_claim = ledger.unclaimed == claims.SOME or (ledger.unclaimed and project.site.kind != "simulated")
    return bool(can_claim), ledger.summaries != tables.SUMMARIES


def _update(project: Project, database: Database) -> bool:
    """All or nothing, so a kill in between leaves it for the next command. Returns whether attempts were claimed."""
    with database.writing() as turn:
        to_claim, to_rebuild = _to_do(turn.connection, project)
        try:
            claimed = claims.claim(turn, project) if to_claim else set()
            if to_rebuild:
                derived.rebuild(turn)
            else:
                derived.derive(turn, claimed)
        except (ValueError, LookupError):
            raise RecordError(_DAMAGED, database.place) from None
    return bool(claimed)

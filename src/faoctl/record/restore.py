"""Puts a backup in place of a record that is lost or damaged."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import select

from faoctl.errors import InputError, Where
from faoctl.record import tables
from faoctl.record.carrying import carry_debts, carry_sheets
from faoctl.record.database import Database, RecordError
from faoctl.record.debts import OpenDebt
from faoctl.record.exchange import Transfer, check_file, merge
from faoctl.record.former import FormerRecord
from faoctl.record.location import record_url
from faoctl.record.opening import open_record, record_in
from faoctl.results.debts import Debt
from faoctl.spec.project import Project
from faoctl.text import Text

_IN_USE = Text(
    "the record is in use; stop every run and 'faoctl serve' first", "记录库正在使用；请先停止所有运行和“faoctl serve”"
)
_NOT_EMPTY = Text(
    "the record is not empty. 'faoctl merge' adds a backup to it; 'restore --replace' sets a SQLite record aside; "
    "on PostgreSQL, restore into a new database",
    "记录库非空。“faoctl merge”可将备份并入；“restore --replace”会将现有 SQLite 记录另存；"
    "PostgreSQL 请恢复到新建的数据库",
)


@dataclass(frozen=True)
class Replaced:
    """The record that was set aside, and what became of its debts."""

    path: Path
    open_debts: Sequence[OpenDebt]  # of the restored record, those that were carried over included
    lost_debts: Sequence[Debt]  # known, but too little is left of their attempts to record them
    debts_readable: bool  # false if it may hold debts that nobody can read any more


def restore(
    project: Project, backup: Path, *, replace: bool = False, other_site: bool = False
) -> tuple[Transfer, Replaced | None]:
    """Returns what was restored, and what was replaced. Nothing is ever deleted."""
    check_file(backup)
    url = record_url(project)
    file = Path(url.database or "")
    if not (replace and url.get_backend_name() == "sqlite" and file.exists()):
        with open_record(project) as record:
            with record.database.reading() as connection:
                if connection.scalar(select(tables.ledger.c.facts)):
                    raise InputError(_NOT_EMPTY, Where(record.database.place))
            return merge(record, backup, other_site=other_site), None
    try:
        with TemporaryDirectory(dir=file.parent) as folder:
            fresh = Path(folder, file.name)
            with record_in(project, Database(url.set(database=str(fresh)), create=True)) as record:
                restored = merge(record, backup, other_site=other_site)
                _refuse_if_in_use(project, file)
                with closing(FormerRecord(file)) as former:
                    lost = carry_debts(former, record)
                    carry_sheets(former, record)
                debts = [debt for debt in record.open_debts() if not debt.running]
            aside = _set_aside(file)
            fresh.replace(file)
    except OSError as error:
        message = Text("the record cannot be replaced: {why}", "无法替换记录库：{why}").format(why=error.strerror)
        raise InputError(message, Where(str(file))) from None
    return restored, Replaced(aside, debts, lost, former.whole)


def _refuse_if_in_use(project: Project, file: Path) -> None:
    try:
        open_record(project, create=False).close()
    except RecordError:
        pass  # too damaged for anyone to be using it
    else:
        # The last connection to close removes the write-ahead log, so one that stays is somebody's.
        if file.with_name(f"{file.name}-wal").exists():
            raise InputError(_IN_USE, Where(str(file)))


def _set_aside(file: Path) -> Path:
    aside = file.with_name(f"{file.stem}-replaced-{datetime.now(UTC).astimezone():%Y%m%d-%H%M%S-%f}{file.suffix}")
    for ending in ("", "-wal", "-shm"):
        if (part := file.with_name(file.name + ending)).exists():
            part.rename(aside.with_name(aside.name + ending))
    return aside

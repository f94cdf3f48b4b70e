"""The SQLite database of a project's own Prefect server. Imported by the server's process alone."""

from __future__ import annotations

import asyncio
import os
import shutil
import sqlite3
import tempfile
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing, suppress
from pathlib import Path

import prefect
from prefect.server.database import provide_database_interface
from prefect.server.database.configurations import AioSqliteConfiguration
from prefect.server.database.dependencies import set_database_config, temporary_database_config
from sqlalchemy.ext.asyncio import AsyncSession, AsyncSessionTransaction

from faoctl.files import cache_folder


class _OneWriter(AioSqliteConfiguration):
    """A transaction that reads and then writes fails at once beside another, and its client sleeps for seconds."""

    _turn = asyncio.Lock()

    @asynccontextmanager
    async def begin_transaction(
        self, session: AsyncSession, with_for_update: bool = False
    ) -> AsyncIterator[AsyncSessionTransaction]:
        async with self._turn, super().begin_transaction(session, with_for_update=True) as transaction:
            yield transaction


def use_database(path: Path) -> None:
    if not path.exists():
        _new_database(path)
    set_database_config(_OneWriter(f"sqlite+aiosqlite:///{path}"))


def _new_database(path: Path) -> None:
    """Prefect's migrations take longer than the rest of the start-up, so an empty database is kept for each user."""
    kept = cache_folder() / f"prefect-{prefect.__version__}-empty.db"
    with tempfile.TemporaryDirectory(dir=path.parent, ignore_cleanup_errors=True) as folder:
        fresh = Path(folder, "empty.db")
        try:
            _copy(kept, fresh)
        except sqlite3.Error:
            _migrate(Path(folder, "prefect.db"))
            _copy(Path(folder, "prefect.db"), fresh)
            with suppress(OSError):
                kept.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(fresh, kept.with_suffix(f".{os.getpid()}")).replace(kept)
        try:
            path.hardlink_to(fresh)  # unlike a rename, this fails if another server was quicker
        except OSError:
            if not path.exists():  # a file system without links
                fresh.rename(path)


def _copy(source: Path, target: Path) -> None:
    with (
        closing(sqlite3.connect(f"{source.resolve().as_uri()}?mode=rw", uri=True)) as origin,
        closing(sqlite3.connect(target)) as copy,
    ):
        origin.execute("SELECT version_num FROM alembic_version")
        origin.backup(copy)


def _migrate(path: Path) -> None:
    with temporary_database_config(AioSqliteConfiguration(f"sqlite+aiosqlite:///{path}")):
        asyncio.run(provide_database_interface().create_db())

"""Connections and transactions, alike on SQLite and PostgreSQL."""

from __future__ import annotations

import sqlite3
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from sqlalchemy import URL, Connection, Engine, StaticPool, create_engine, event, insert, select, update
from sqlalchemy.exc import DBAPIError, SQLAlchemyError

from faoctl.errors import InputError, Where
from faoctl.record import tables
from faoctl.record.location import shown
from faoctl.text import Text

T = TypeVar("T")

LOCK_WAIT = 120  # seconds that a writer waits for its turn
RECONNECT_TIME = 10.0  # seconds for which a dropped connection is tried again

_LOCK_LEDGER = select(tables.ledger).with_for_update()
_SAVE_LEDGER = update(tables.ledger)
# SQLite's own wait for a lock polls and is not fair, so the threads of one process queue here first.
_turns: dict[str, threading.Lock] = {}
_migrating = threading.Lock()  # Alembic keeps its context in a global


class RecordError(InputError):
    """The record cannot be read or written."""

    def __init__(self, reason: Text, place: str, *, dropped: bool = False) -> None:
        super().__init__(reason, Where(place))
        self.reason = reason
        self.dropped = dropped  # the connection was lost, so trying again may help


@dataclass
class Transaction:
    """A turn at writing, with the ledger as it stands."""

    connection: Connection
    facts: int
    seal: str
    stamp: int
    revision: int  # already the one that this turn will have
    changed: bool = True


class Database:
    """The record's database, in the newest format."""

    def __init__(self, url: URL, *, create: bool) -> None:
        """Without `create`, a record that is not there reads as an empty one."""
        self.place = shown(url)
        self.sqlite = url.get_backend_name() == "sqlite"
        self.exists = True
        self._turn = _turns.setdefault(self.place, threading.Lock())
        self._engine = _sqlite_engine(url) if self.sqlite else _postgres_engine(url)
        try:
            self._prepare(create)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """One consistent view, which holds up no writer."""
        with self._errors(), self._engine.connect() as connection:
            if self.exists:
                connection.exec_driver_sql(
                    "BEGIN" if self.sqlite else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ"
                )
            yield connection

    @contextmanager
    def writing(self) -> Iterator[Transaction]:
        """On disk when the block is left."""
        if not self.exists:
            raise RecordError(Text("nothing has been recorded here yet", "此处尚无任何记录"), self.place)
        with self._locked() as connection:
            row = connection.execute(_LOCK_LEDGER).first()
            if row is None:
                raise RecordError(Text("the record's ledger is missing", "记录库的总账缺失"), self.place)
            turn = Transaction(connection, row.facts, row.seal, row.stamp, row.revision + 1)
            yield turn
            if turn.changed:
                values = {"facts": turn.facts, "seal": turn.seal, "stamp": turn.stamp, "revision": turn.revision}
                connection.execute(_SAVE_LEDGER, values)

    def persisting(self, work: Callable[[], T]) -> T:
        """Do work that is safe to repeat, riding out a dropped connection."""
        deadline = time.monotonic() + RECONNECT_TIME
        while True:
            try:
                return work()
            except RecordError as error:
                if not error.dropped or time.monotonic() > deadline:
                    raise
            time.sleep(0.2)

    def now(self, connection: Connection) -> float:
        """The database's clock, in seconds since 1970."""
        query = "(julianday('now') - 2440587.5) * 86400" if self.sqlite else "extract(epoch from clock_timestamp())"
        return float(connection.exec_driver_sql(f"SELECT {query}").scalar_one())

    @contextmanager
    def _locked(self) -> Iterator[Connection]:
        with self._turn, self._errors(), self._engine.connect() as connection:
            if self.sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
            connection.commit()

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except (SQLAlchemyError, sqlite3.Error) as error:
            cause = error.orig if isinstance(error, DBAPIError) else error
            why = str(cause).strip().partition("\n")[0]
            lost = isinstance(error, DBAPIError) and (error.connection_invalidated or error.statement is None)
            message = Text("the record cannot be used: {why}", "记录库无法使用：{why}").format(why=why)
            raise RecordError(message, self.place, dropped=lost and not self.sqlite) from None

    def _prepare(self, create: bool) -> None:
        found = None
        if not self.sqlite or Path(self.place).exists():
            with self.reading() as connection:
                found = self._format(connection)
        if found == tables.FORMAT:
            return
        if found is None and not create:
            self._stand_in()
            return
        if self.sqlite:
            try:
                Path(self.place).parent.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                message = Text("the record cannot be made: {why}", "无法创建记录库：{why}")
                raise RecordError(message.format(why=error.strerror), self.place) from None
        with _migrating, self._locked() as connection:
            if not self.sqlite:
                connection.exec_driver_sql("SELECT pg_advisory_xact_lock(hashtext('faoctl'))")
            if self._format(connection) != tables.FORMAT:
                _upgrade(connection)

    def _format(self, connection: Connection) -> str | None:
        present = (
            "SELECT name FROM sqlite_master WHERE name = 'alembic_version'"
            if self.sqlite
            else "SELECT 1 FROM pg_tables WHERE tablename = 'alembic_version' AND schemaname = current_schema()"
        )
        if not connection.exec_driver_sql(present).scalar():
            return None
        found = str(connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar())
        if not found.isdecimal() or int(found) > int(tables.FORMAT):
            message = Text(
                "this database has format {found}, of a newer faoctl or another program; this faoctl reads up to {own}",
                "该数据库的格式为 {found}，来自更新版本的 faoctl 或其他程序；当前 faoctl 最高支持格式 {own}",
            )
            raise RecordError(message.format(found=found, own=tables.FORMAT), self.place)
        return found

    def _stand_in(self) -> None:
        self.close()
        self.sqlite, self.exists = True, False
        self._engine = create_engine("sqlite://", poolclass=StaticPool, connect_args={"check_same_thread": False})
        with self._engine.begin() as connection:
            tables.metadata.create_all(connection, checkfirst=False)
            empty = {"facts": 0, "seal": "", "stamp": 0, "revision": 0, "summaries": tables.SUMMARIES, "unclaimed": 0}
            connection.execute(insert(tables.ledger), empty)


def _upgrade(connection: Connection) -> None:
    from alembic import command, config

    settings = config.Config(attributes={"connection": connection})
    settings.set_main_option("script_location", str(Path(__file__).parent / "migrations").replace("%", "%%"))
    command.upgrade(settings, "head")


def _sqlite_engine(url: URL) -> Engine:
    arguments = {"timeout": LOCK_WAIT, "isolation_level": None, "check_same_thread": False}
    engine = create_engine(url, connect_args=arguments, max_overflow=-1)

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: Any) -> None:
        deadline = time.monotonic() + LOCK_WAIT
        while True:
            try:
                connection.execute("PRAGMA journal_mode=WAL")
                break
            except sqlite3.OperationalError as error:  # changing the mode does not wait for a lock by itself
                if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
                time.sleep(0.01)
        connection.execute("PRAGMA synchronous=FULL")

    return engine


def _postgres_engine(url: URL) -> Engine:
    # A cut cable must be noticed at both ends: here so that the run stops, there so that its lock is freed.
    defaults = {
        "connect_timeout": "10",
        "keepalives_idle": "5",
        "keepalives_interval": "2",
        "keepalives_count": "3",
        "tcp_user_timeout": "15000",
        "client_encoding": "utf8",
        "application_name": "faoctl",
        "options": f"-c lock_timeout={LOCK_WAIT}s -c idle_in_transaction_session_timeout=60s",
    }
    arguments = {name: value for name, value in defaults.items() if name not in url.query}
    return create_engine(url, connect_args=arguments, pool_size=3, max_overflow=7, pool_timeout=60, pool_pre_ping=True)

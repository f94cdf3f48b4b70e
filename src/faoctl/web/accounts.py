"""Accounts and their sessions. They have a file of their own, so that no export, backup or worker ever sees a hash."""

from __future__ import annotations

import hashlib
import hmac
import secrets
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from faoctl.errors import InputError, Where
from faoctl.text import Text, narrow

SESSION_TIME = 16 * 3600  # seconds: a shift, with time to spare
MAX_NAME = 60
PASSWORD_LENGTH = range(8, 257)

_COST = (2**15, 8, 3)  # scrypt's n, r and p
_hashing = threading.Semaphore(2)  # each takes 32 MB and a core
_SCHEMA = """
    CREATE TABLE IF NOT EXISTS accounts (key TEXT PRIMARY KEY, name TEXT, role TEXT, password TEXT);
    CREATE TABLE IF NOT EXISTS sessions (digest TEXT PRIMARY KEY, key TEXT, guest TEXT, ends REAL);
"""


class AccountRole(StrEnum):
    """What an account may do."""

    VIEWER = "viewer"
    WITNESS = "witness"
    TESTER = "tester"
    SUPERVISOR = "supervisor"

    def covers(self, other: AccountRole) -> bool:
        """Each role may do what those before it may, except that a witness is no viewer and sees only attempts."""
        if self is AccountRole.WITNESS:
            return other is self
        return list(AccountRole).index(self) >= list(AccountRole).index(other)

    @property
    def text(self) -> Text:
        names = {"viewer": "查看者", "witness": "见证人", "tester": "测试员", "supervisor": "负责人"}
        return Text(self.value, names[self.value])


class Person(NamedTuple):
    """Somebody who uses the pages."""

    name: str
    role: AccountRole


class Accounts:
    """Every call reads the file, so a change from the command line holds at once."""

    def __init__(self, root: Path) -> None:
        self._path = root / ".faoctl" / "accounts.db"

    def people(self) -> list[Person]:
        rows = self._read("SELECT name, role FROM accounts ORDER BY key")
        return [Person(name, AccountRole(role)) for name, role in rows]

    def add(self, name: str, role: AccountRole, password: str) -> Person:
        name, hashed = person_name(name), _new_hash(password)
        with self._opened() as db:
            row = (account_key(name), name, role.value, hashed)
            if not db.execute("INSERT OR IGNORE INTO accounts VALUES (?, ?, ?, ?)", row).rowcount:
                raise InputError(Text("'{name}' has an account already", "“{name}”已有账户").format(name=name))
            db.execute("DELETE FROM sessions WHERE guest IS NOT NULL")
        return Person(name, role)

    def remove(self, name: str) -> None:
        self._change(name, "DELETE FROM accounts WHERE key = ?")

    def set_password(self, name: str, password: str) -> None:
        self._change(name, "UPDATE accounts SET password = ? WHERE key = ?", _new_hash(password))

    def check(self, name: str, password: str) -> Person | None:
        return self._checked(name, password)[0]

    def log_in(self, name: str, password: str) -> str | None:
        """A new session's token."""
        person, hashed = self._checked(name, password)
        if person is None:
            return None
        # Only if the password was not changed while it was being checked.
        query = "INSERT INTO sessions SELECT ?, key, NULL, ? FROM accounts WHERE key = ? AND password = ?"
        return self._begin(query, account_key(name), hashed)

    def admit_guest(self, name: str) -> str:
        """Where there are no accounts, a session only remembers a name."""
        return self._begin("INSERT INTO sessions (digest, ends, guest) VALUES (?, ?, ?)", person_name(name))

    def log_out(self, token: str) -> None:
        with self._opened() as db:
            db.execute("DELETE FROM sessions WHERE digest = ?", (_digest(token),))

    def identify(self, token: str) -> tuple[bool, Person | None]:
        """Whether there are accounts, and whose session this is. A guest's counts only while there are none."""
        query = """
            SELECT EXISTS (SELECT 1 FROM accounts), name, role, guest FROM (SELECT 1)
            LEFT JOIN sessions ON digest = ? AND ends > ? LEFT JOIN accounts USING (key)
        """
        for guarded, name, role, guest in self._read(query, _digest(token), time.time()):
            if guarded:
                return True, Person(name, AccountRole(role)) if name else None
            return False, Person(guest, AccountRole.SUPERVISOR) if guest else None
        return False, None

    def _checked(self, name: str, password: str) -> tuple[Person | None, str]:
        """Takes as long for a name that is not known."""
        rows = self._read("SELECT name, role, password FROM accounts WHERE key = ?", account_key(name))
        known, role, hashed = rows[0] if rows else ("", "", "$".join(("scrypt", *map(str, _COST), "00", "")))
        _, n, r, p, salt, _ = hashed.split("$")
        right = hmac.compare_digest(_hash(password, salt, int(n), int(r), int(p)), hashed)
        return Person(known, AccountRole(role)) if right else None, hashed

    def _begin(self, query: str, *values: str) -> str:
        token, now = new_token(), time.time()
        with self._opened() as db:
            db.execute("DELETE FROM sessions WHERE ends < ?", (now,))
            db.execute(query, (_digest(token), now + SESSION_TIME, *values))
        return token

    def _change(self, name: str, query: str, *values: str) -> None:
        with self._opened() as db:
            if not db.execute(query, (*values, account_key(name))).rowcount:
                raise InputError(Text("'{name}' has no account", "“{name}”没有账户").format(name=name[:MAX_NAME]))
            db.execute("DELETE FROM sessions WHERE key = ?", (account_key(name),))

    def _read(self, query: str, *values: object) -> list[tuple[str, ...]]:
        if not self._path.exists():
            return []
        with self._opened() as db:
            return db.execute(query, values).fetchall()

    @contextmanager
    def _opened(self) -> Iterator[sqlite3.Connection]:
        try:
            if not self._path.exists():
                self._path.parent.mkdir(exist_ok=True)
                self._path.touch(mode=0o600)
            with closing(sqlite3.connect(self._path, timeout=30)) as db, db:
                db.executescript(_SCHEMA)
                yield db
        except (OSError, sqlite3.Error) as error:
            message = Text("the accounts cannot be used: {why}", "账户文件无法使用：{why}").format(why=error)
            raise InputError(message, Where(str(self._path))) from None


def new_token() -> str:
    return secrets.token_urlsafe(32)


def account_key(name: str) -> str:
    """Names that differ only in letter case, width or spacing are one name."""
    return " ".join(narrow(name[: 4 * MAX_NAME]).casefold().split()).encode("utf-8", "replace").decode()


def person_name(typed: str) -> str:
    name = " ".join(typed.split())
    if not name or len(name) > MAX_NAME or not name.isprintable():
        message = Text("a name has 1 to {n} printable characters", "姓名须为 1 至 {n} 个可打印字符")
        raise InputError(message.format(n=MAX_NAME))
    return name


def _new_hash(password: str) -> str:
    if len(narrow(password)) not in PASSWORD_LENGTH:
        message = Text("a password has {least} to {most} characters", "口令须为 {least} 至 {most} 个字符")
        raise InputError(message.format(least=PASSWORD_LENGTH[0], most=PASSWORD_LENGTH[-1]))
    return _hash(password, secrets.token_hex(16), *_COST)


def _hash(password: str, salt: str, n: int, r: int, p: int) -> str:
    typed = narrow(password).encode("utf-8", "backslashreplace")  # a phone's keyboard may be set to full width
    with _hashing:
        key = hashlib.scrypt(typed, salt=bytes.fromhex(salt), n=n, r=r, p=p, maxmem=256 * n * r, dklen=32)
    return f"scrypt${n}${r}${p}${salt}${key.hex()}"


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()

"""Logs, photos, documents and scenario snapshots, each kept once under the SHA-256 of its content."""

from __future__ import annotations

import hashlib
import zlib
from collections.abc import Sequence

from sqlalchemy import Connection, insert, select

from faoctl.errors import InputError, Where
from faoctl.files import MEGABYTE
from faoctl.record import tables
from faoctl.record.database import Transaction
from faoctl.record.facts import Fact
from faoctl.results.entries import StoredFile
from faoctl.text import Text

MAX_FILE = 64 * MEGABYTE


def keep(turn: Transaction, name: str, content: bytes) -> StoredFile:
    if len(content) > MAX_FILE:
        message = Text("the file is larger than the limit of {mb} MB", "文件超过 {mb} MB 的上限")
        raise InputError(message.format(mb=MAX_FILE // MEGABYTE), Where(name))
    digest = hashlib.sha256(content).hexdigest()
    if not has_file(turn.connection, digest):
        turn.connection.execute(insert(tables.files), {"digest": digest, "packed": zlib.compress(content, 1)})
    return StoredFile.named(name, digest, len(content))


def has_file(connection: Connection, digest: str) -> bool:
    return connection.scalar(select(tables.files.c.digest).where(tables.files.c.digest == digest)) is not None


def content_of(connection: Connection, digest: str) -> bytes:
    packed = connection.scalar(select(tables.files.c.packed).where(tables.files.c.digest == digest))
    try:
        content = zlib.decompress(packed or b"")
    except (zlib.error, TypeError):
        content = None
    if content is None or hashlib.sha256(content).hexdigest() != digest:
        message = Text("the file {digest} is missing from the record or damaged", "记录中的文件 {digest} 缺失或已损坏")
        raise InputError(message.format(digest=digest[:12]))
    return content


def files_of(entry: object) -> Sequence[StoredFile]:
    files: Sequence[StoredFile] = getattr(entry, "files", ())
    return files


def digests_in(fact: Fact) -> list[str]:
    """Of the files that a fact names, without parsing the many that name none."""
    return [file.digest for file in files_of(fact.entry)] if '"files":' in fact.body else []

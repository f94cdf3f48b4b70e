"""A whole record as one file: for a team to hand in, and as a backup. It is the same on SQLite and PostgreSQL.

The first line holds the format and the SHA-256 of the rest, which is gzip: a line of JSON about the record, each stored
file as a line `[digest, length]` and its packed bytes, and then each fact as a line.
"""

from __future__ import annotations

import gzip
import hashlib
import json
import re
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from sqlalchemy import func, insert, select

from faoctl.codec import dumps
from faoctl.errors import InputError, Where
from faoctl.files import MEGABYTE, replacing
from faoctl.record import claims, derived, tables
from faoctl.record.database import Transaction
from faoctl.record.evidence import MAX_FILE, digests_in, has_file
from faoctl.record.facts import Fact, store
from faoctl.record.sites import note_subjects
from faoctl.record.store import Record
from faoctl.record.verify import Walk
from faoctl.results.entries import ALONE, IN_ATTEMPT
from faoctl.results.sites import ThisSite
from faoctl.text import Text

MAX_LINE = 32 * MEGABYTE
_MAGIC = b"faoctl-record"
_CLOCK_SLACK = 600  # seconds that another machine's clock may be ahead without a warning
_UNSOUND = Text("the record is damaged; see 'faoctl verify'", "记录已损坏；详见“faoctl verify”")
_DAMAGED = Text("the file is damaged or incomplete; nothing was taken from it", "文件已损坏或不完整；未导入任何内容")


@dataclass(frozen=True)
class Transfer:
    """What was written, or what was new."""

    attempts: int
    facts: int
    files: int
    clock_ahead: bool = False  # the file holds times that are still to come


def export(record: Record, path: Path) -> Transfer:
    """The record as it is at one instant, while runs go on. An older file is replaced only by a whole new one."""
    if path.is_file() and path.stat().st_size and not _first_line(path).startswith(_MAGIC):
        raise InputError(Text("another kind of file has this name", "该名称已被其他类型的文件使用"), Where(str(path)))
    site = record.project.site
    with replacing(path) as stream, record.database.reading() as connection:
        start = stream.write(_title("0" * 64))
        walk, attempts, written = Walk(connection), 0, set()
        files = connection.execute(select(func.count()).select_from(tables.files)).scalar_one()
        facts = walk.ledger.facts if walk.ledger else 0
        with gzip.GzipFile("", "wb", 1, stream, 0) as packed:
            packed.write(_line({"site": site.name.to_json(), "kind": site.kind, "files": files, "facts": facts}))
            for digest, content in connection.execute(select(tables.files).execution_options(yield_per=4)):
                if not _sound_file(digest, content):
                    raise InputError(_UNSOUND)
                written.add(digest)
                packed.write(_line([digest, len(content)]) + content)
            for fact in walk:
                attempts += fact.kind == "begin"
                if walk.problems or not written.issuperset(digests_in(fact)):
                    raise InputError(_UNSOUND)
                packed.write(_line(fact))
        if walk.problems:
            raise InputError(_UNSOUND)
        stream.seek(start)
        digest = hashlib.file_digest(stream, "sha256").hexdigest()
        stream.seek(0)
        stream.write(_title(digest))
    return Transfer(attempts, facts, files)


def check_file(path: Path) -> int:
    """Refuse a file that is not whole. Returns where its content starts."""
    where, title = Where(str(path)), _first_line(path)
    words = title.split()
    if len(words) != 3 or words[0] != _MAGIC or not words[1].isdigit():
        raise InputError(Text("this is no export or backup of faoctl", "这不是 faoctl 的导出或备份文件"), where)
    if int(words[1]) > int(tables.FORMAT):
        raise InputError(Text("a newer faoctl wrote this file", "该文件由更新版本的 faoctl 生成"), where)
    with _refusing_damage(path), path.open("rb") as stream:
        stream.seek(len(title))
        if int(words[1]) < 1 or title != _title(hashlib.file_digest(stream, "sha256").hexdigest(), words[1].decode()):
            raise ValueError
    return len(title)


def merge(record: Record, path: Path, *, other_site: bool = False) -> Transfer:
    """Add what the file has and the record lacks: all of it, or on any error nothing."""
    start = check_file(path)
    with _refusing_damage(path), path.open("rb") as stream:
        stream.seek(start)
        with gzip.GzipFile(fileobj=stream) as packed, record.database.writing() as turn:
            about = _read_line(packed)
            if not other_site:
                _check_site(record.reader(turn.connection).site, about, Where(str(path)))
            files = _merge_files(turn, packed, about["files"])
            before, former_owners = turn.facts, derived.owners(turn.connection)
            attempts, latest = _merge_facts(turn, _facts(packed, about["facts"]), Where(str(path)))
            if packed.read(1):
                raise ValueError
            new = turn.facts - before
            claimed = claims.claim(turn, record.project, about["kind"]) if new else set()
            owners = derived.owners(turn.connection).items()  # a merged claim may be earlier than ours
            moved = {name for name, site in owners if former_owners.get(name) != site and _is_attempt(turn, name)}
            derived.derive(turn, attempts | claimed | moved)
            derived.derive_sheets(turn)
            turn.changed = bool(new or files)
    if claimed:
        note_subjects(record)
    return Transfer(len(attempts), new, files, latest / 1e6 > time.time() + _CLOCK_SLACK)


def _is_attempt(turn: Transaction, chain: str) -> bool:
    return turn.connection.scalar(select(tables.attempts.c.id).where(tables.attempts.c.id == chain)) is not None


def _check_site(site: ThisSite, about: Any, where: Where) -> None:
    name, own = Text.of(about["site"]), site.id
    related = site.is_line(name) or set(name) & set(own.line)
    if not related or {about["kind"], own.kind} == {"live", "lab"}:
        message = Text(
            "the file is from '{name}' ({kind}), and this is '{own}' ({own_kind}); to merge it, add --other-site",
            "该文件来自“{name}”（{kind}），而此处是“{own}”（{own_kind}）；如仍要并入，请加 --other-site",
        )
        raise InputError(message.format(name=name, kind=about["kind"], own=own.line, own_kind=own.kind), where)


def _merge_files(turn: Transaction, packed: gzip.GzipFile, count: int) -> int:
    seen, new = set(), 0
    for _ in range(count):
        digest, length = _read_line(packed)
        if digest in seen or not 0 < length <= 2 * MAX_FILE:
            raise ValueError
        seen.add(digest)
        content = packed.read(length)
        if not _sound_file(digest, content):
            raise ValueError
        if not has_file(turn.connection, digest):
            turn.connection.execute(insert(tables.files), {"digest": digest, "packed": content})
            new += 1
    return new


def _facts(packed: gzip.GzipFile, count: int) -> Iterator[Fact]:
    heads: dict[str, tuple[int, str | None, str]] = {}
    for _ in range(count):
        fact = Fact(*_read_line(packed))
        length, kind, digest = heads.get(fact.chain, (0, None, ""))
        if fact.position != length or not may_follow(kind, fact.kind) or fact.digest != fact.digest_after(digest):
            raise ValueError
        heads[fact.chain] = (length + 1, fact.kind, fact.digest)
        yield fact


def _merge_facts(turn: Transaction, facts: Iterator[Fact], where: Where) -> tuple[set[str], int]:
    """The attempts that grew, and the latest stamp among the new facts."""
    columns, attempts, latest = tables.facts.c, set(), 0
    while batch := list(islice(facts, 500)):
        query = select(columns.chain, columns.position, columns.digest).where(
            columns.chain.in_({f.chain for f in batch})
        )
        known = {(chain, position): digest for chain, position, digest in turn.connection.execute(query)}
        new = [fact for fact in batch if (fact.chain, fact.position) not in known]
        for fact in batch:
            if known.get((fact.chain, fact.position), fact.digest) != fact.digest:
                message = Text(
                    "the file and this record differ on {id}, so one was edited; nothing was taken from the file",
                    "文件与本记录中的 {id} 不一致，其中一方被修改过；未导入任何内容",
                )
                raise InputError(message.format(id=fact.id), where)
        for fact in new:
            if not well_formed(fact) or not all(has_file(turn.connection, digest) for digest in digests_in(fact)):
                raise ValueError
            latest = max(latest, fact.stamp)
            if fact.position or fact.kind == "begin":
                attempts.add(fact.chain)
        store(turn, new)
    return attempts, latest


def may_follow(previous_kind: str | None, kind: str) -> bool:
    if previous_kind is None:
        return kind == "begin" or kind in ALONE
    return previous_kind in IN_ATTEMPT and previous_kind != "end" and kind in IN_ATTEMPT and kind != "begin"


def well_formed(fact: Fact) -> bool:
    """Raises ValueError for a body that is not of its kind."""
    if list(map(type, fact)) != [str, int, str, int, str, str, str] or not re.fullmatch("[0-9a-f]{32}", fact.chain):
        return False
    return 0 < fact.stamp < 2**62 and fact.read(object).at.tzinfo is not None


def _sound_file(digest: str, packed: bytes) -> bool:
    unpacking = zlib.decompressobj()
    try:
        content = unpacking.decompress(packed, MAX_FILE + 1)
    except (zlib.error, TypeError):
        return False
    return unpacking.eof and hashlib.sha256(content).hexdigest() == digest


def _title(digest: str, format_number: str = tables.FORMAT) -> bytes:
    return b"%s %s %s\n" % (_MAGIC, format_number.encode(), digest.encode())


def _first_line(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            return stream.readline(100)
    except OSError as error:
        message = Text("cannot read the file: {why}", "无法读取文件：{why}").format(why=error.strerror)
        raise InputError(message, Where(str(path))) from None


def _line(data: object) -> bytes:
    return f"{dumps(data)}\n".encode()


def _read_line(packed: gzip.GzipFile) -> Any:
    line = packed.readline(MAX_LINE)
    if not line.endswith(b"\n"):
        raise ValueError
    return json.loads(line)


@contextmanager
def _refusing_damage(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, EOFError, zlib.error, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise InputError(_DAMAGED, Where(str(path))) from None

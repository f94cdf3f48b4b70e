"""What people add beside the attempts: notes and photos on a check, and documents that close an item."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from faoctl.errors import known_name
from faoctl.record.evidence import StoredFile, files_of
from faoctl.record.facts import NAME, Fact, Kind, required
from faoctl.record.store import Record
from faoctl.text import Text


@dataclass(frozen=True)
class Note:
    id: str
    attempt: str
    check: str  # empty for the attempt as a whole
    by: str
    at: datetime
    text: str
    files: tuple[StoredFile, ...]

    def to_json(self) -> dict[str, Any]:
        return {**vars(self), "at": self.at.isoformat(), "files": [file._asdict() for file in self.files]}


@dataclass(frozen=True)
class Document:
    id: str
    checklist: str
    item: str
    kind: str
    reviewer: str
    at: datetime
    note: str
    file: StoredFile

    def to_json(self) -> dict[str, Any]:
        return {**vars(self), "at": self.at.isoformat(), "file": self.file._asdict()}


def add_note(
    record: Record, attempt: str, check: str, *, by: str, text: str = "", files: Collection[tuple[str, bytes]] = ()
) -> Note:
    """From any process, while the attempt runs or after it. `files` are (name, content)."""
    detail = record.attempt(attempt)
    if check:
        steps = [step for section in detail.snapshot["sections"] for step in section["steps"]]
        check = known_name(check, [each["id"] for step in steps for each in step["checks"]], Text("check", "检查项"))
    if text.strip() or not files:
        text = required(text, Text("a note or a file", "备注或文件"))
    body = {"attempt": detail.attempt.id, "check": check, "by": required(by, NAME), "text": text.strip()}
    return _note(record.add(Kind.NOTE, body, files))


def notes(record: Record, attempt: str | None = None) -> Sequence[Note]:
    return [note for note in map(_note, record.facts(Kind.NOTE)) if attempt in (None, note.attempt)]


def attach_document(
    record: Record, checklist: str, item: str, *, kind: str, reviewer: str, name: str, content: bytes, note: str = ""
) -> Document:
    """Whether the item may be closed by a document of this kind is for the checklist to say."""
    body = {
        "checklist": checklist,
        "item": item,
        "kind": required(kind, Text("the kind of document", "文件类别")),
        "reviewer": required(reviewer, Text("the reviewer's name", "审核人姓名")),
        "note": note.strip(),
        "simulated": record.simulated,
    }
    return _document(record.add(Kind.DOCUMENT, body, [(name, content)]))


def documents(record: Record, checklist: str | None = None) -> Sequence[Document]:
    """Those that count here: one that was handed in on a simulated site closes nothing on any other."""
    own = (fact for fact in record.facts(Kind.DOCUMENT) if fact.data["simulated"] == record.simulated)
    return [each for each in map(_document, own) if checklist in (None, each.checklist)]


def _note(fact: Fact) -> Note:
    body = fact.data
    return Note(fact.chain, body["attempt"], body["check"], body["by"], fact.time, body["text"], files_of(body))


def _document(fact: Fact) -> Document:
    body = fact.data
    what = body["checklist"], body["item"], body["kind"], body["reviewer"]
    return Document(fact.chain, *what, fact.time, body["note"], files_of(body)[0])

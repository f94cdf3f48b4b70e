"""What people add beside the attempts: notes and photos on a check, and documents that close an item."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime

from faoctl.errors import known_name
from faoctl.record.facts import NAME, required
from faoctl.record.store import Record
from faoctl.results.entries import DocumentEntry, NoteEntry, Recorded, StoredFile
from faoctl.results.items import Document
from faoctl.text import Text


@dataclass(frozen=True)
class Note:
    """A remark, with any photos."""

    id: str
    attempt: str
    check: str  # empty for the attempt as a whole
    by: str
    at: datetime
    text: str
    files: tuple[StoredFile, ...]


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
    by = required(by, NAME)
    return _note(record.add_with(files, lambda kept: NoteEntry(detail.attempt.id, check, by, text.strip(), kept)))


def notes(record: Record, attempt: str | None = None) -> Sequence[Note]:
    return [_note(each) for each in record.entries(NoteEntry) if attempt in (None, each.entry.attempt)]


def attach_document(
    record: Record, checklist: str, item: str, *, kind: str, reviewer: str, name: str, content: bytes, note: str = ""
) -> Document:
    """Whether the item may be closed by a document of this kind is for the checklist to say."""
    kind = required(kind, Text("the kind of document", "文件类别"))
    about = checklist, item, kind, required(reviewer, Text("the reviewer's name", "审核人姓名")), note.strip()
    return _document(record.add_with([(name, content)], lambda kept: DocumentEntry(*about, (kept[0],))))


def documents(record: Record, checklist: str | None = None) -> Sequence[Document]:
    """Those that were handed in on this site."""
    return [_document(each) for each in record.entries(DocumentEntry) if checklist in (None, each.entry.checklist)]


def _note(each: Recorded[NoteEntry]) -> Note:
    entry = each.entry
    return Note(each.id, entry.attempt, entry.check, entry.by, each.at, entry.text, entry.files)


def _document(each: Recorded[DocumentEntry]) -> Document:
    entry = each.entry
    what = entry.checklist, entry.item, entry.kind, entry.reviewer
    return Document(each.id, *what, each.at, entry.note, entry.files[0])

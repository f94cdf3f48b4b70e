"""Closing an item: by a document, and by the signatures of tester, witness and supervisor."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from faoctl.errors import InputError, Problem, known_name
from faoctl.planning import checklist_ids, progress
from faoctl.record import Record
from faoctl.record.attachments import attach_document, documents
from faoctl.record.cases import Standing
from faoctl.record.facts import NAME, required
from faoctl.record.punch import punch_items
from faoctl.record.sites import note_subjects
from faoctl.results import signing
from faoctl.results.checklists import Progress
from faoctl.results.decisions import subjects_seen
from faoctl.results.defects import with_defects
from faoctl.results.departures import former_subjects
from faoctl.results.entries import (
    AcceptanceEntry,
    DefectEntry,
    DocumentEntry,
    FollowUpEntry,
    Recorded,
    RulingEntry,
    SignerRole,
    SignOffEntry,
    SubjectsSeen,
    WaiverEntry,
)
from faoctl.results.items import Document, ItemProgress
from faoctl.results.signing import SignOff
from faoctl.spec.checklists import Checklist
from faoctl.text import Text, folded


class Unproved(InputError):
    """An item cannot be signed while anything in its scope is unproved."""


def checklist_progress(record: Record, checklist: Checklist, standing: Standing | None = None) -> Progress:
    """As the record is now, or as it was at that `standing`."""
    standing = standing or record.standing()
    tested = progress(
        record.project,
        checklist,
        standing.states,
        documents(record, checklist.id),
        approvals=standing.decisions.approvals,
        former=former_subjects(record.project.site, subjects_seen(record.entries(SubjectsSeen))),
        versions=record.versions,
    )
    if not record.entries(DefectEntry):
        return tested
    known = set(checklist_ids(record.project))  # a defect is not lost with its checklist's file: it then holds up all
    defects = (each for each in punch_items(record, standing) if each.raised_by)
    return with_defects(tested, [each if each.checklist in known else replace(each, checklist="") for each in defects])


def sign(record: Record, checklist: Checklist, item_id: str, *, role: SignerRole, by: str, note: str = "") -> SignOff:
    name, by = checklist.item(item_id).id, required(by, NAME)
    # Taken first: whatever is recorded while the item is judged then supersedes this signature.
    scenarios = set(checklist.items[name].scenarios)
    attempts = record.heads([case.key for case in record.case_states() if case.scenario in scenarios])
    sealable = _sealable(record)
    standing = checklist_progress(record, checklist)
    item = standing.items[name]
    in_force = [each for each in sign_offs(record, standing) if each.item == name and not each.superseded]
    out = [lease.sheet for lease in record.leases() if lease.sheet]
    if reasons := signing.obstacles_to_signing(item, in_force, out):
        message = Text("item {item} cannot be signed: {why}", "项目 {item} 不能签认：{why}")
        raise Unproved(Problem(message.format(item=name, why=why)) for why in reasons)
    for other in in_force:
        if (other.role, folded(other.by)) == (role, folded(by)):
            return other
    if why := signing.objection_to_signer(item, in_force, role, by):
        raise InputError(why)
    note_subjects(record)
    covers = signing.covered(checklist.id, item, attempts, sealable)
    seal = signing.seal_of(checklist.id, name, covers)
    signed = record.add(SignOffEntry(checklist.id, name, role, by, note.strip(), covers, seal))
    return SignOff.of(signed, seal_now(record, checklist.id, item))


def sign_offs(record: Record, standing: Progress) -> Sequence[SignOff]:
    """Oldest first. One is superseded by any later attempt or ruling, and when its item is no longer proved."""
    checklist = standing.checklist.id
    signed = [each for each in record.entries(SignOffEntry) if each.entry.checklist == checklist]
    items = (standing.items[name] for name in standing.items.keys() & {each.entry.item for each in signed})
    sealable = _sealable(record) if signed else []
    seals = {each.item.id: _seal(record, checklist, each, sealable) for each in items if not signing.obstacles(each)}
    return [SignOff.of(each, seals.get(each.entry.item)) for each in signed]


def seal_now(record: Record, checklist: str, item: ItemProgress) -> str:
    """The digest that a signature on the item would seal."""
    return _seal(record, checklist, item, _sealable(record))


def _seal(record: Record, checklist: str, item: ItemProgress, sealable: Sequence[Recorded[signing.Sealed]]) -> str:
    attempts = record.heads([case.key for case in item.cases])
    return signing.seal_of(checklist, item.item.id, signing.covered(checklist, item, attempts, sealable))


def _sealable(record: Record) -> list[Recorded[signing.Sealed]]:
    with record.reading_entries() as entries:
        kinds: tuple[type[signing.Sealed], ...] = (WaiverEntry, AcceptanceEntry, RulingEntry, DocumentEntry)
        kinds += (DefectEntry, FollowUpEntry)
        return [each for kind in kinds for each in entries.here(kind)]


def close_by_document(
    record: Record,
    checklist: Checklist,
    item_id: str,
    *,
    kind: str,
    reviewer: str,
    file: tuple[str, bytes],
    note: str = "",
) -> Document:
    """For an item that cannot be tested. `file` is its name and content."""
    item = checklist.item(item_id)
    if not item.documents:
        message = Text(
            "item {item} is closed by tests, not by a document", "项目 {item} 须通过测试关闭，不能以文件代替"
        )
        raise InputError(message.format(item=item.id))
    kind = known_name(kind, item.documents, Text("kind of document for this item", "本项目的文件类别"))
    if not file[1]:
        raise InputError(Text("the file is empty", "文件为空"))
    return attach_document(
        record, checklist.id, item.id, kind=kind, reviewer=reviewer, name=file[0], content=file[1], note=note
    )

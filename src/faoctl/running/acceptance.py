"""Closing an item: by a document, and by the signatures of tester, witness and supervisor."""

from __future__ import annotations

from collections.abc import Sequence

from faoctl.errors import InputError, Problem, known_name
from faoctl.planning import ItemProgress, ItemState, Progress, progress
from faoctl.planning.cases import case_name, some
from faoctl.record import Record
from faoctl.record.attachments import Document, attach_document, documents
from faoctl.record.facts import NAME, Kind, required
from faoctl.record.signoffs import SignerRole, SignOff, covered, seal_of
from faoctl.spec.checklists import Checklist
from faoctl.text import Text, find_name


class Unproved(InputError):
    """An item cannot be signed while anything in its scope is unproved."""


def checklist_progress(record: Record, checklist: Checklist) -> Progress:
    return progress(record.project, checklist, record.case_states(), documents(record, checklist.id))


def obstacles(item: ItemProgress) -> list[Text]:
    """Why the item cannot be signed now; empty if it can."""
    found = list(item.blockers)
    if item.state is not ItemState.PASSED and not found:
        found.append(item.state.text)
    for why, cases in (
        (Text("still running: {cases}", "仍在进行：{cases}"), [case for case in item.cases if case.running]),
        (
            Text("an undo is still owed: {cases}", "尚有操作未恢复：{cases}"),
            [case for case in item.cases if case.open_debts],
        ),
        (
            Text("open punch items: {cases}", "有未关闭的缺陷项：{cases}"),
            [case for case in item.cases if case.open_punch_items],
        ),
    ):
        if cases:
            found.append(why.format(cases=some([case_name(case.scenario, case.subjects) for case in cases])))
    return found


def sign(record: Record, checklist: Checklist, item_id: str, *, role: SignerRole, by: str, note: str = "") -> SignOff:
    item, by = checklist.item(item_id).id, required(by, NAME)
    # Taken first: whatever is recorded while the item is judged then supersedes this signature.
    scenarios = set(checklist.items[item].scenarios)
    covers = covered(record, checklist.id, item, [c.key for c in record.case_states() if c.scenario in scenarios])
    standing = checklist_progress(record, checklist)
    if reasons := obstacles(standing.items[item]):
        message = Text("item {item} cannot be signed: {why}", "项目 {item} 不能签认：{why}")
        raise Unproved(Problem(message.format(item=item, why=why)) for why in reasons)
    for other in sign_offs(record, standing):
        if other.item == item and not other.superseded and find_name(by, [other.by]):
            if other.role == role:
                return other
            if SignerRole.WITNESS in (role, other.role):
                raise InputError(Text("the witness must be another person", "见证人须由他人担任"))
    body = {"checklist": checklist.id, "item": item, "role": role, "by": by, "note": note.strip()}
    sealed = {"covers": covers, "digest": seal_of(checklist.id, item, covers), "simulated": record.simulated}
    fact = record.add(Kind.SIGN_OFF, body | sealed)
    return next(each for each in sign_offs(record, standing) if each.id == fact.chain)


def sign_offs(record: Record, standing: Progress) -> Sequence[SignOff]:
    """Oldest first. One is superseded by any later attempt or ruling, and when its item is no longer proved."""
    checklist, found = standing.checklist.id, []
    seals: dict[str, str | None] = {}
    for fact in record.facts(Kind.SIGN_OFF):
        body = fact.data
        if body["checklist"] != checklist or body["simulated"] != record.simulated:
            continue
        name, item = body["item"], standing.items.get(body["item"])
        if name not in seals and item and not obstacles(item):
            seals[name] = seal_now(record, checklist, item)
        signed = body["role"], body["by"], body["note"], fact.time, body["digest"], body["simulated"]
        found.append(SignOff(fact.chain, checklist, name, *signed, seals.get(name) != body["digest"]))
    return found


def seal_now(record: Record, checklist: str, item: ItemProgress) -> str:
    """The digest that a signature on the item would seal."""
    name = item.item.id
    return seal_of(checklist, name, covered(record, checklist, name, [case.key for case in item.cases]))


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

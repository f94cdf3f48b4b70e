"""Who may sign an item and when, and what a signature seals."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from faoctl.results.attempts import digest_of
from faoctl.results.defects import defect_id
from faoctl.results.deviations import DeviationState
from faoctl.results.entries import (
    AcceptanceEntry,
    DefectEntry,
    DocumentEntry,
    FollowUpEntry,
    PunchAction,
    Recorded,
    RulingEntry,
    SheetIssued,
    SignerRole,
    SignOffEntry,
    WaiverEntry,
)
from faoctl.results.items import ItemProgress, ItemState, unapproved_text
from faoctl.results.witnessing import TOOK_PART
from faoctl.results.wording import case_names
from faoctl.text import EMPTY, Text, share_a_person

ROLE_NAMES = {
    SignerRole.TESTER: Text("Tester", "测试员"),
    SignerRole.WITNESS: Text("Witness", "见证人"),
    SignerRole.SUPERVISOR: Text("Supervisor", "负责人"),
}
Sealed = WaiverEntry | AcceptanceEntry | DocumentEntry | RulingEntry | DefectEntry | FollowUpEntry


@dataclass(frozen=True)
class SignOff:
    """A signature, and whether it still holds."""

    id: str
    checklist: str
    item: str
    role: SignerRole
    by: str
    note: str
    at: datetime
    digest: str
    simulated: bool
    superseded: bool

    @classmethod
    def of(cls, each: Recorded[SignOffEntry], seal: str | None) -> SignOff:
        """`seal` is what a signature would seal now; none while the item has `obstacles`."""
        entry = each.entry
        signed = entry.checklist, entry.item, entry.role, entry.by, entry.note, each.at
        return cls(each.id, *signed, entry.digest, entry.simulated, seal != entry.digest)


def obstacles(item: ItemProgress) -> list[Text]:
    """Why no signature on the item holds now; empty if one can."""
    found = list(item.blockers)
    if item.state is not ItemState.PASSED and not found:
        found.append(item.state.text)
    if running := [case for case in item.cases if case.running]:
        found.append(Text("still running: {cases}", "仍在进行：{cases}").format(cases=case_names(running)))
    if owing := [case for case in item.cases if case.open_debts]:
        found.append(Text("an undo is still owed: {cases}", "尚有操作待恢复：{cases}").format(cases=case_names(owing)))
    return found


def obstacles_to_signing(
    item: ItemProgress, in_force: Sequence[SignOff], out: Iterable[SheetIssued] = ()
) -> list[Text]:
    """A new signature needs the inherited deviations approved too, unless a supervisor has signed over them.

    It also waits for the item's sheets that are `out`, which may hold a NOK or owe an undo.
    """
    found = obstacles(item)
    scenarios = {*item.item.scenarios, *(case.scenario for case in item.cases)}
    still_out = Text("{tester} still has a sheet of {id} out", "{tester} 领取的 {id} 测试单尚未交回")
    found += (still_out.format(tester=each.tester, id=each.scenario) for each in out if each.scenario in scenarios)
    inherited = [each for each in item.deviations if each.inherited and each.state is DeviationState.PENDING]
    if inherited and all(each.role is not SignerRole.SUPERVISOR for each in in_force):
        found.append(unapproved_text(inherited))
    return found


def objection_to_signer(item: ItemProgress, in_force: Sequence[SignOff], role: SignerRole, by: str) -> Text:
    """A witness is nobody who ran or answered the test, and signs in no other role."""
    if role is SignerRole.WITNESS and any(share_a_person(by, each) for case in item.cases for each in case.people):
        return TOOK_PART.format(name=by)
    roles = {role, *(each.role for each in in_force if share_a_person(by, each.by))}
    if SignerRole.WITNESS in roles and len(roles) > 1:
        return Text("the witness must be another person", "见证人须由他人担任")
    return EMPTY


def covered(
    checklist: str, item: ItemProgress, attempts: Mapping[str, str], entries: Iterable[Recorded[Sealed]]
) -> dict[str, str]:
    """By id, the last digest of the item's attempts, documents and defects, and of the rulings that it rests on."""
    # Approving what format 1 had passed already changes nothing that was signed.
    approvals = {each.ruling.id for each in item.deviations if each.ruling and not each.inherited}
    covers, defects = dict(attempts), {each.id for each in item.defects}
    for each in entries:
        entry = each.entry
        if isinstance(entry, DocumentEntry):
            concerned = (entry.checklist, entry.item) == (checklist, item.item.id)
        elif isinstance(entry, WaiverEntry):
            concerned = entry.attempt in attempts
        elif isinstance(entry, AcceptanceEntry):
            concerned = not attempts.keys().isdisjoint(entry.attempts)
        elif isinstance(entry, DefectEntry):
            concerned = defect_id(each.id) in defects
        elif isinstance(entry, FollowUpEntry):
            concerned = entry.item in defects and entry.action is not PunchAction.NOTE
        else:
            concerned = each.id in approvals
        if concerned:
            covers[each.id] = each.digest
    return covers


def seal_of(checklist: str, item: str, covers: Mapping[str, str]) -> str:
    return digest_of(checklist, item, sorted(covers.items()))

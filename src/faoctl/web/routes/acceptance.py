"""Sign-off and documents."""

from __future__ import annotations

from typing import Annotated

from fastapi import APIRouter, Form, Response

from faoctl.planning import load_checklist
from faoctl.results.entries import SignerRole
from faoctl.results.signing import obstacles
from faoctl.running import acceptance
from faoctl.text import Text
from faoctl.web import uploads
from faoctl.web.access import Supervisor, Tester
from faoctl.web.accounts import AccountRole
from faoctl.web.fields import Field
from faoctl.web.refusal import Refusal, unchanged
from faoctl.web.rendering import go, link
from faoctl.web.routes.attempts import Files

router = APIRouter()


@router.post("/sign")
def sign(
    requester: Tester,
    checklist: Field,
    item: Field,
    role: Annotated[SignerRole, Form()],
    seen: Field = "",
    note: Field = "",
) -> Response:
    if role is SignerRole.SUPERVISOR and not requester.may(AccountRole.SUPERVISOR):
        raise Refusal(403, Text("Only a supervisor signs as one.", "只有负责人才能以负责人身份签认。"))
    record = requester.live.current()
    items = load_checklist(record.project, checklist)
    standing = acceptance.checklist_progress(record, items).items[items.item(item).id]
    if not obstacles(standing):
        unchanged(seen, acceptance.seal_now(record, items.id, standing))
    signed = acceptance.sign(record, items, item, role=role, by=requester.name, note=note)
    return go(requester, link("/item", checklist=signed.checklist, item=signed.item))


@router.post("/documents")
def close_by_document(
    requester: Supervisor, checklist: Field, item: Field, kind: Field, files: Files, note: Field = ""
) -> Response:
    record, sent = requester.live.current(), uploads.one(files)
    items = load_checklist(record.project, checklist)
    kept = acceptance.close_by_document(record, items, item, kind=kind, reviewer=requester.name, file=sent, note=note)
    return go(requester, link("/item", checklist=kept.checklist, item=kept.item))

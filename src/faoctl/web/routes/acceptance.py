"""The punch list, sign-off and documents."""

from __future__ import annotations

from typing import Annotated, Any

from fastapi import APIRouter, Form, Response

from faoctl.planning import load_checklist
from faoctl.record import punch
from faoctl.record.attachments import notes
from faoctl.results.entries import SignerRole
from faoctl.results.signing import obstacles
from faoctl.running import acceptance
from faoctl.spec.model import DISCIPLINES
from faoctl.text import Text
from faoctl.web import uploads
from faoctl.web.access import Supervisor, Tester, Viewer
from faoctl.web.accounts import AccountRole
from faoctl.web.paging import page_of
from faoctl.web.refusal import Refusal, found, unchanged
from faoctl.web.rendering import go, link, render_live
from faoctl.web.routes.attempts import Files
from faoctl.web.routes.login import Field

router = APIRouter()


@router.get("/punch")
def punch_list(requester: Viewer, state: str = "open", discipline: str = "", page: int = 1) -> Response:
    picture = requester.live.picture()

    def values() -> dict[str, Any]:
        every = picture.view.punch
        chosen = [item for item in every if state in ("all", item.state) and discipline in ("", item.discipline)]
        items = page_of(sorted(chosen, key=lambda item: item.grade), page)
        return {"every": every, "items": items, "state": state, "discipline": discipline}

    return render_live(requester, "punch.html", picture.version, values)


@router.get("/punch/{item}")
def punch_item(requester: Viewer, item: str) -> Response:
    picture = requester.live.picture()

    def values() -> dict[str, Any]:
        shown = found(next((each for each in picture.view.punch if each.id == item), None))
        own = [note for note in notes(picture.record) if note.attempt in shown.attempts and note.check == shown.check]
        return {
            "item": shown,
            "case": found(next((each for each in picture.view.cases if each.key == shown.case_key), None)),
            "notes": own,
            "disciplines": dict.fromkeys([*DISCIPLINES, shown.discipline]),
        }

    return render_live(requester, "punch_item.html", picture.version, values)


@router.post("/punch/{item}/assign")
def assign(requester: Supervisor, item: str, grade: Field, owner: Field = "", discipline: Field = "") -> Response:
    done = punch.assign(
        requester.record, item, by=requester.name, owner=owner[:200], grade=grade, discipline=discipline or None
    )
    return go(requester, f"/punch/{done.id}")


@router.post("/punch/{item}/waive")
def waive(requester: Supervisor, item: str, seen: Field, reason: Field = "") -> Response:
    unchanged(seen, punch.punch_item(requester.record, item).attempts[-1])
    return go(requester, f"/punch/{punch.waive(requester.record, item, by=requester.name, reason=reason).id}")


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

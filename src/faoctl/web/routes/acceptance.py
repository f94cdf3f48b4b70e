"""The punch list, baselines and sign-off."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from fastapi import APIRouter, Form, Response

from faoctl.codec import dumps
from faoctl.errors import InputError
from faoctl.planning import load_checklist
from faoctl.record import Record, baselines, punch
from faoctl.record.attachments import notes
from faoctl.record.facts import sha256
from faoctl.record.versions import site_baseline
from faoctl.results.cases import CaseState
from faoctl.results.entries import AcceptanceEntry, BaselineEntry, SignerRole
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
from faoctl.web.routes.work import Fields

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
        return {"item": shown, "notes": own, "disciplines": dict.fromkeys([*DISCIPLINES, shown.discipline])}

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


@router.get("/baseline")
def baseline(requester: Viewer, page: int = 1) -> Response:
    picture = requester.live.picture()

    def values() -> dict[str, Any]:
        record = picture.record
        due = [case for case in picture.view.cases if case.retest_due]
        entries = [*record.entries(BaselineEntry), *record.entries(AcceptanceEntry)]
        history = [(each.at, vars(each.entry)) for each in sorted(entries, key=lambda each: each.at)[:-21:-1]]
        return {
            "baseline": picture.view.baseline,
            "typed": site_baseline(record.project.site).typed,
            "subsystems": DISCIPLINES,
            "due": page_of(due, page),
            "seen": _grounds(record, picture.view.baseline, due),
            "history": history,
        }

    return render_live(requester, "baseline.html", picture.version, values)


@router.post("/baseline")
def set_version(requester: Supervisor, subsystem: Field = "", version: Field = "") -> Response:
    baselines.set_baseline(requester.live.current(), {subsystem: version}, by=requester.name)
    return go(requester, "/baseline")


@router.post("/baseline/accept")
def accept(requester: Supervisor, case: Fields, seen: Field, reason: Field = "", every: Field = "") -> Response:
    record = requester.live.current()
    due = [each for each in record.case_states() if each.retest_due]
    unchanged(seen, _grounds(record, record.baseline(), due))
    chosen = [each for each in due if every or each.key in case]
    if not chosen:
        raise InputError(Text("Tick the cases that may stand.", "请勾选可免于复测的用例。"))
    baselines.accept(record, chosen, by=requester.name, reason=reason)
    return go(requester, "/baseline")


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


def _grounds(record: Record, versions: Mapping[str, str], due: Sequence[CaseState]) -> str:
    """What is due, and against which versions."""
    cases = [(case.key, case.deciding, record.versions.of(case.scenario)) for case in due]
    return sha256(dumps([sorted(versions.items()), cases]))

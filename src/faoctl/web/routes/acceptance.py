"""The punch list, baselines and sign-off."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from fastapi import APIRouter, Form, Response

from faoctl.errors import InputError
from faoctl.planning import load_checklist
from faoctl.record import CaseState, Record, baselines, punch
from faoctl.record.attachments import notes
from faoctl.record.facts import Kind, dumps, sha256
from faoctl.record.signoffs import Role as Signer
from faoctl.record.versions import site_baseline
from faoctl.running import acceptance
from faoctl.spec.model import DISCIPLINES
from faoctl.text import Text
from faoctl.web import uploads
from faoctl.web.accounts import Role
from faoctl.web.paging import page_of
from faoctl.web.refusal import Refusal, found, unchanged
from faoctl.web.rendering import go, link, render_live
from faoctl.web.routes.attempts import Files
from faoctl.web.routes.door import Field
from faoctl.web.routes.work import Fields
from faoctl.web.visit import Supervisor, Tester, Viewer

router = APIRouter()


@router.get("/punch")
def punch_list(visit: Viewer, state: str = "open", discipline: str = "", page: int = 1) -> Response:
    picture = visit.line.picture()

    def values() -> dict[str, Any]:
        every = picture.view.punch
        chosen = [item for item in every if state in ("all", item.state) and discipline in ("", item.discipline)]
        items = page_of(sorted(chosen, key=lambda item: item.grade), page)
        return {"every": every, "items": items, "state": state, "discipline": discipline}

    return render_live(visit, "punch.html", picture.version, values)


@router.get("/punch/{item}")
def punch_item(visit: Viewer, item: str) -> Response:
    picture = visit.line.picture()

    def values() -> dict[str, Any]:
        shown = found(next((each for each in picture.view.punch if each.id == item), None))
        own = [note for note in notes(picture.record) if note.attempt in shown.attempts and note.check == shown.check]
        return {"item": shown, "notes": own, "disciplines": dict.fromkeys([*DISCIPLINES, shown.discipline])}

    return render_live(visit, "punch_item.html", picture.version, values)


@router.post("/punch/{item}/assign")
def assign(visit: Supervisor, item: str, grade: Field, owner: Field = "", discipline: Field = "") -> Response:
    done = punch.assign(
        visit.record, item, by=visit.name, owner=owner[:200], grade=grade, discipline=discipline or None
    )
    return go(visit, f"/punch/{done.id}")


@router.post("/punch/{item}/waive")
def waive(visit: Supervisor, item: str, seen: Field, reason: Field = "") -> Response:
    unchanged(seen, punch.punch_item(visit.record, item).attempts[-1])
    return go(visit, f"/punch/{punch.waive(visit.record, item, by=visit.name, reason=reason).id}")


@router.get("/baseline")
def baseline(visit: Viewer, page: int = 1) -> Response:
    picture = visit.line.picture()

    def values() -> dict[str, Any]:
        record = picture.record
        due = [case for case in picture.view.cases if case.retest_due]
        history = [(fact.time, fact.data) for fact in record.facts(Kind.BASELINE, Kind.ACCEPTANCE)[:-21:-1]]
        return {
            "baseline": picture.view.baseline,
            "typed": site_baseline(record.project.site)[0],
            "subsystems": DISCIPLINES,
            "due": page_of(due, page),
            "seen": _grounds(record, picture.view.baseline, due),
            "history": history,
        }

    return render_live(visit, "baseline.html", picture.version, values)


@router.post("/baseline")
def set_version(visit: Supervisor, subsystem: Field = "", version: Field = "") -> Response:
    baselines.set_baseline(visit.line.current(), {subsystem: version}, by=visit.name)
    return go(visit, "/baseline")


@router.post("/baseline/accept")
def accept(visit: Supervisor, case: Fields, seen: Field, reason: Field = "", every: Field = "") -> Response:
    record = visit.line.current()
    due = [each for each in record.case_states() if each.retest_due]
    unchanged(seen, _grounds(record, record.baseline(), due))
    chosen = [each for each in due if every or each.key in case]
    if not chosen:
        raise InputError(Text("Tick the cases that may stand.", "请勾选可免于复测的用例。"))
    baselines.accept(record, chosen, by=visit.name, reason=reason)
    return go(visit, "/baseline")


@router.post("/sign")
def sign(
    visit: Tester, checklist: Field, item: Field, role: Annotated[Signer, Form()], seen: Field = "", note: Field = ""
) -> Response:
    if role is Signer.SUPERVISOR and not visit.may(Role.SUPERVISOR):
        raise Refusal(403, Text("Only a supervisor signs as one.", "只有负责人才能以负责人身份签认。"))
    record = visit.line.current()
    items = load_checklist(record.project, checklist)
    standing = acceptance.checklist_progress(record, items).items[items.item(item).id]
    if not acceptance.obstacles(standing):
        unchanged(seen, acceptance.seal_now(record, items.id, standing))
    signed = acceptance.sign(record, items, item, role=role, by=visit.name, note=note)
    return go(visit, link("/item", checklist=signed.checklist, item=signed.item))


@router.post("/documents")
def close_by_document(
    visit: Supervisor, checklist: Field, item: Field, kind: Field, files: Files, note: Field = ""
) -> Response:
    record, sent = visit.line.current(), uploads.one(files)
    items = load_checklist(record.project, checklist)
    kept = acceptance.close_by_document(record, items, item, kind=kind, reviewer=visit.name, file=sent, note=note)
    return go(visit, link("/item", checklist=kept.checklist, item=kept.item))


def _grounds(record: Record, versions: Mapping[str, str], due: Sequence[CaseState]) -> str:
    """What is due, and against which versions."""
    cases = [(case.key, case.deciding, record.versions.of(case.scenario)) for case in due]
    return sha256(dumps([sorted(versions.items()), cases]))

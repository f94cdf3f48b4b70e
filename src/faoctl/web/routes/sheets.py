"""Sheets for a phone: checking one out, the page that works with no network, and getting the sheet back."""

from __future__ import annotations

from typing import Annotated, Any

from fastapi import APIRouter, File, Response, UploadFile

from faoctl import codec
from faoctl.errors import InputError
from faoctl.record.facts import required
from faoctl.results.entries import Medium, SheetBack, SheetIssued
from faoctl.running.attempts import Order
from faoctl.sheets.issuing import call_back, find_issued, give_back, issue, now, prepare, read_sheet
from faoctl.sheets.outcome import outcome_of
from faoctl.sheets.phone_file import hand_in_phone_file
from faoctl.sheets.phone_form import phone_form
from faoctl.text import Text
from faoctl.web.access import Anyone, Supervisor, Tester, Viewer
from faoctl.web.fields import Field, Fields, Flag, subjects_in
from faoctl.web.rendering import fragment, go, render_live, static_version
from faoctl.web.routes.login import static
from faoctl.web.uploads import MAX_UPLOAD

router = APIRouter()


PHONE = "/phone"


@router.post("/sheets")
def check_out(
    requester: Tester,
    scenario: Field,
    on: Fields,
    section: Fields,
    only: Fields,
    permit: Field = "",
    round: Flag = False,
    resume: Flag = False,
    by_hand: Flag = False,
) -> Response:
    """As for a run, a routine without its changing subject is a round: of all that are owed, or of `only`."""
    record = requester.live.current()
    project = record.project
    if project.site.kind == "live":
        permit = required(permit, Text("the work permit", "施工作业令编号"))
    shown = project.scenario(project.scenario_id(scenario))
    if not section and len(shown.sections) > 1:
        raise InputError(Text("Choose at least one section.", "请至少选择一个分段。"))
    chosen = subjects_in(on)
    if as_round := round or shown.is_round_on(chosen):
        resume = not (only or shown.round_role in chosen)
    order = Order(shown.id, chosen, requester.name, permit.strip(), section or None, resume=resume)
    sheet = prepare(record, order, Medium.PHONE, as_round=as_round, only=only, by_hand=by_hand)
    return go(requester, f"{PHONE}#{issue(record, sheet, check_out=True)}")


@router.get("/sheets")
def sheets(requester: Viewer) -> Response:
    def values() -> dict[str, Any]:
        record = requester.record
        issued = {each.entry.sheet: each.entry for each in record.entries(SheetIssued)}
        back = [each for each in record.entries(SheetBack) if each.entry.sheet in issued]
        return {"out": [lease for lease in record.leases() if lease.sheet], "back": back[:-21:-1], "issued": issued}

    return render_live(requester, "sheets.html", requester.live.version(), values)


@router.post("/sheets/hand-in")
def hand_in(requester: Tester, files: Annotated[UploadFile, File()]) -> Response:
    """By the files as last read: an error in one of them must not keep a night's results out."""
    requester.live.reload()
    record = requester.record
    sheet, landing = hand_in_phone_file(record, files.file.read(), files.filename or "", by=requester.name)
    outcome = outcome_of(record, sheet, landing)
    first = next(page.attempt for page in outcome.pages if page.attempt)
    to = f"/attempts/{first}/round" if sheet.round else f"/attempts/{first}"
    return _json({"go": to, "outcome": outcome}) if requester.by_script else go(requester, to)


@router.post("/sheets/give-back")
def give(requester: Tester, sheet: Field) -> Response:
    give_back(requester.record, sheet, by=requester.name)
    return go(requester, "/work")


@router.post("/sheets/call-back")
def call(requester: Supervisor, sheet: Field, reason: Field = "") -> Response:
    call_back(requester.record, sheet, by=requester.name, reason=reason)
    return go(requester, "/work")


@router.get(PHONE)
def phone(requester: Anyone) -> Response:
    """The same for everybody, and empty, so a browser may keep it. Its script fetches a newer one when there is one."""
    headers = {"Cache-Control": "max-age=31536000"}
    return Response(fragment("en", "phone.html"), media_type="text/html", headers=headers)


@router.get("/static/{version}/{name}")
def versioned(version: str, name: str) -> Response:
    """The phone's modules import each other by name, so the version is in their folder."""
    response = static(name)
    response.headers["Service-Worker-Allowed"] = PHONE
    return response


@router.get(f"{PHONE}/session")
def session(requester: Tester) -> Response:
    out = [lease.sheet for lease in requester.record.leases() if lease.sheet]
    return _json(
        {
            "csrf": requester.csrf,
            "name": requester.name,
            "now": now(),
            "version": static_version(),
            "limit": MAX_UPLOAD,
            "out": [each.sheet for each in out],
            "own": [each.sheet for each in out if each.tester == requester.name and each.medium is Medium.PHONE],
        }
    )


@router.get(f"{PHONE}/form")
def form(requester: Tester, sheet: str) -> Response:
    entry = find_issued(requester.record, sheet).entry
    return _json(phone_form(read_sheet(requester.record, entry)))


def _json(data: object) -> Response:
    return Response(codec.dumps(data), media_type="application/json")

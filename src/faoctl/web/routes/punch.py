"""The punch list: finding items, raising a defect, and following an item up."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Form, Response

from faoctl.codec import dumps
from faoctl.planning import load_checklist
from faoctl.record import punch
from faoctl.record.facts import sha256
from faoctl.reports.indicators.log_file import parse_day
from faoctl.reports.punch_listings import history
from faoctl.results.defects import is_of_item, objection_to_checker
from faoctl.results.punch import PunchItem
from faoctl.results.punch_list import Search, Wanted, named
from faoctl.running.pages import note_once
from faoctl.spec.model import DISCIPLINES
from faoctl.spec.resources import PARTS
from faoctl.web import uploads
from faoctl.web.access import Requester, Supervisor, Tester, Viewer
from faoctl.web.accounts import AccountRole
from faoctl.web.fields import Field
from faoctl.web.paging import page_of
from faoctl.web.refusal import found, unchanged
from faoctl.web.rendering import go, render, render_live
from faoctl.web.routes.attempts import Files, detail_of

router = APIRouter()


def searched(q: str = "", discipline: str = "", grade: str = "", owner: str = "") -> Search:
    return Search(Wanted.ALL, q[:200], discipline, grade, owner)


Searched = Annotated[Search, Depends(searched)]


@router.get("/punch")
def punch_list(requester: Viewer, search: Searched, state: Wanted = Wanted.OPEN, page: int = 1) -> Response:
    picture = requester.live.picture()

    def values() -> dict[str, Any]:
        every = picture.view.punch
        matching = [item for item in every if search.admits(item)]
        chosen = sorted(filter(state.admits, matching), key=lambda item: (not item.overdue, item.grade))
        return {
            "search": replace(search, state=state),
            "items": page_of(chosen, page),
            "counts": {each: sum(map(each.admits, matching)) for each in Wanted},
            "disciplines": dict.fromkeys(filter(None, [*(item.discipline for item in every), search.discipline])),
            "owners": sorted({*(item.owner for item in every), search.owner} - {""}),
        }

    return render_live(requester, "punch.html", picture.version, values)


@router.get("/defects/new")
def defect_page(requester: Tester, checklist: str = "", item: str = "", attempt: str = "") -> Response:
    picture = requester.live.picture()
    checklists = {each.checklist.id: each.checklist for each in picture.view.checklists}
    if checklist:
        checklists[checklist] = picture.standing(checklist)[0].checklist
    subjects = picture.view.site.subjects
    return render(
        requester,
        "defect.html",
        attempt=detail_of(requester.record, attempt).attempt if attempt else None,
        checklists=checklists.values(),
        chosen=f"{checklist} {item}".strip(),
        disciplines=DISCIPLINES,
        trains={kind: every for kind, every in subjects.items() if kind == "train"},
        parts={kind: every for kind, every in subjects.items() if kind in PARTS},
        places={kind: every for kind, every in subjects.items() if kind not in (*PARTS, "train")},
    )


@router.post("/defects")
def raise_defect(
    requester: Tester,
    files: Files,
    on: Annotated[list[str], Form(default_factory=list)],
    grade: Field,
    text: Field = "",
    discipline: Field = "",
    holds_up: Field = "",
    attempt: Field = "",
) -> Response:
    """`holds_up` is a checklist, and after a space perhaps one of its items."""
    record, (checklist, _, item) = requester.record, holds_up.partition(" ")
    raised = punch.raise_defect(
        record,
        text,
        by=requester.name,
        grade=grade,
        discipline=discipline,
        subjects=dict(each.partition("=")[::2] for each in on if each),
        checklist=load_checklist(record.project, checklist) if checklist else None,
        item=item,
        attempt=attempt,
        files=uploads.checked(files),
    )
    return _back_to(requester, raised)


@router.get("/punch/{item}")
def punch_item(requester: Viewer, item: str) -> Response:
    picture = requester.live.picture()

    def values() -> dict[str, Any]:
        meant = named(picture.view.punch, item)
        shown = found(meant[0] if len(meant) == 1 else None)
        return {
            "item": shown,
            "case": next((each for each in picture.view.cases if each.key == shown.case_key), None),
            "history": history(shown, punch.notes_on_noks(picture.record, shown)),
            "disciplines": dict.fromkeys([*DISCIPLINES, shown.discipline]),
            "seen": _seen(shown),
            "objection": objection_to_checker(shown.history, requester.name, supervisor=requester.may("supervisor")),
            "held_items": [
                (standing.checklist.id, each)
                for standing in picture.view.checklists
                for each in standing.checklist.items.values()
                if is_of_item(shown, standing.checklist.id, each)
            ],
            "held_lists": [each.checklist for each in picture.view.checklists if shown in each.defects],
        }

    return render_live(requester, "punch_item.html", picture.version, values)


@router.post("/punch/{item}/follow-up")
def follow_up(
    requester: Tester,
    item: str,
    files: Files,
    action: Annotated[Literal["note", "fixed", "passed", "failed"], Form()],
    seen: Field = "",
    note: Field = "",
) -> Response:
    record, by, sent = requester.record, requester.name, uploads.checked(files)
    shown = punch.punch_item(record, item)
    if action in ("fixed", "passed"):
        unchanged(seen, _seen(shown))
    if action == "note" and not shown.raised_by:
        note_once(record, shown.attempts[-1], shown.check, by, note, sent)
    elif action == "note":
        punch.note(record, shown, by=by, text=note, files=sent)
    elif action == "fixed":
        punch.report_fixed(record, shown, by=by, text=note, files=sent)
    else:
        supervisor = requester.may(AccountRole.SUPERVISOR)
        punch.check(record, shown, passed=action == "passed", by=by, supervisor=supervisor, text=note, files=sent)
    return _back_to(requester, shown)


@router.post("/punch/{item}/assign")
def assign(
    requester: Supervisor, item: str, grade: Field, owner: Field = "", discipline: Field = "", due: Field = ""
) -> Response:
    done = punch.assign(
        requester.record,
        item,
        by=requester.name,
        owner=owner[:200],
        grade=grade,
        discipline=discipline or None,
        due=parse_day(due) if due else "",
    )
    return _back_to(requester, done)


@router.post("/punch/{item}/waive")
def waive(requester: Supervisor, item: str, seen: Field, reason: Field = "") -> Response:
    unchanged(seen, _seen(punch.punch_item(requester.record, item)))
    return _back_to(requester, punch.waive(requester.record, item, by=requester.name, reason=reason))


def _seen(item: PunchItem) -> str:
    """Changes when the item fails again."""
    return item.attempts[-1] if item.attempts else sha256(dumps(item.failures))


def _back_to(requester: Requester, item: PunchItem) -> Response:
    return go(requester, f"/punch/{item.id}")

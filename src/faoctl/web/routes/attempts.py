"""Down from a case to an attempt, to one check with its samples, notes and photos."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import APIRouter, File, Response, UploadFile

from faoctl.errors import InputError
from faoctl.record import AttemptDetail, Record, RecordError, prompts
from faoctl.record.punch import defects_in
from faoctl.record.witnessing import witnessed
from faoctl.reports.extract import form_alone
from faoctl.results.entries import Begin
from faoctl.running.pages import note_once
from faoctl.web import uploads
from faoctl.web.access import Reader, Tester, Viewer
from faoctl.web.charts import sample_plots
from faoctl.web.fields import Field
from faoctl.web.paging import page_of
from faoctl.web.refusal import Refusal, found
from faoctl.web.rendering import go, link, render_live

router = APIRouter()

Files = Annotated[list[UploadFile], File(default_factory=list)]


def detail_of(record: Record, attempt: str) -> AttemptDetail:
    try:
        return record.attempt(attempt)
    except RecordError:
        raise
    except InputError as error:
        raise Refusal(404, error.problems[0].message) from None


@router.get("/cases/{key}")
def case(requester: Viewer, key: str, page: int = 1) -> Response:
    picture = requester.live.picture()

    def values() -> dict[str, Any]:
        view = picture.view
        own = next((each for each in view.cases if each.key == key), None)
        state = own or found(next((each for each in view.not_counted if each.key == key), None))
        return {
            "case": state,
            "counts_here": own is not None,
            "attempts": page_of(picture.record.attempts(case=key)[::-1], page),
            "punch": [item for item in view.punch if item.case_key == key],
            "items": [
                (standing.checklist.id, item)
                for standing in view.checklists
                for item in standing.checklist.items.values()
                if state.scenario in item.scenarios
            ],
        }

    return render_live(requester, "case.html", picture.version, values)


@router.get("/attempts/{attempt}")
def attempt(requester: Reader, attempt: str) -> Response:
    def values() -> dict[str, Any]:
        record, detail = requester.record, detail_of(requester.record, attempt)
        # What a witness signs is read first, so that it never holds more than the page shows.
        shown = witnessed(record, detail.attempt.id, alone=True)
        return {
            "shown": shown,
            "form": form_alone(record, record.attempt(detail.attempt.id)),
            "in_round": next(detail.entries(Begin)).heading.round,
            "defects": defects_in(record, detail.attempt.id) if requester.may("viewer") else [],
        }

    return render_live(requester, "attempt.html", requester.live.version(), values)


@router.get("/attempts/{attempt}/check")
def check(requester: Reader, attempt: str, id: str) -> Response:
    def values() -> dict[str, Any]:
        record = requester.record
        detail = detail_of(record, attempt)
        form = form_alone(record, detail)
        steps = [step for section in form.sections for step in section.steps]
        step, row = found(next(((step, row) for step in steps for row in step.rows if row.check == id), None))
        asked = prompts.asked(record.database, form.attempt.id) if form.attempt.state == "running" else []
        return {
            "attempt": form.attempt,
            "remark": form.remark,
            "step": step,
            "row": row,
            "plots": sample_plots(_as_run(detail, id), row.result),
            "correctable": prompts.answered_question(asked, id),
        }

    return render_live(requester, "check.html", requester.live.version(), values)


@router.post("/attempts/{attempt}/notes")
def add_note(requester: Tester, attempt: str, files: Files, check: Field = "", note: Field = "") -> Response:
    attempt = detail_of(requester.record, attempt).attempt.id
    note_once(requester.record, attempt, check, requester.name, note, uploads.checked(files))
    return go(requester, link(f"/attempts/{attempt}/check", id=check) if check else f"/attempts/{attempt}")


@router.get("/files/{digest}")
def file(requester: Reader, digest: str, name: str = "file") -> Response:
    content = requester.record.file(digest)
    shown = uploads.picture_type(content)
    headers = {"Cache-Control": "private, max-age=86400"}
    return Response(content, 200, headers | ({} if shown else as_download(name)), shown or "application/octet-stream")


def as_download(name: str) -> dict[str, str]:
    return {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}"}


def _as_run(detail: AttemptDetail, check: str) -> Mapping[str, Any]:
    steps = (step for section in detail.snapshot["sections"] for step in section["steps"])
    checks: dict[str, Mapping[str, Any]] = {each["id"]: each for step in steps for each in step["checks"]}
    return checks[check]

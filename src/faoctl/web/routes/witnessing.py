"""For a witness: what waits for a signature, a round as a whole, and signing."""

from __future__ import annotations

from typing import Annotated, Any

from fastapi import APIRouter, Form, Query, Response

from faoctl.record.attachments import notes
from faoctl.record.witnessing import recent, sign_as_witness, witnessed
from faoctl.reports.forms import form_of
from faoctl.results.checks import Verdict
from faoctl.results.witnessing import Witnessed
from faoctl.web.access import Reader, Requester, Witness
from faoctl.web.fields import Field
from faoctl.web.paging import page_of
from faoctl.web.rendering import go, render_live
from faoctl.web.routes.attempts import detail_of

router = APIRouter()

Days = Annotated[int, Query(ge=1, le=31)]


def recent_tests(requester: Requester, days: int) -> list[Witnessed]:
    live = requester.live
    return live.memo(("witness", live.version(), days), lambda: recent(live.record, days))


@router.get("/witness")
def waiting(requester: Reader, discipline: str = "", days: Days = 1, page: int = 1) -> Response:
    def values() -> dict[str, Any]:
        every, name = recent_tests(requester, days), requester.name
        shown = [each for each in every if not discipline or discipline in each.disciplines]
        return {
            "waiting": page_of([each for each in shown if each.waits_for(name, discipline)], page),
            "running": [each for each in shown if each.running],
            "signed": [each for each in shown if each.signed_by(name)],
            "disciplines": dict.fromkeys(filter(None, [*(d for each in every for d in each.disciplines), discipline])),
            "discipline": discipline,
            "days": days,
        }

    return render_live(requester, "witness.html", requester.live.version(), values)


@router.get("/attempts/{attempt}/round")
def whole_round(requester: Reader, attempt: str) -> Response:
    def values() -> dict[str, Any]:
        record = requester.record
        shown = witnessed(record, detail_of(record, attempt).attempt.id)
        written = [each for each in notes(record) if each.id in shown.notes]
        forms = [
            form_of(record.attempt(each.id), [note for note in written if note.attempt == each.id])
            for each in shown.attempts
            if set(each.counts) != {Verdict.OK} or each.verdict != "OK" or any(n.attempt == each.id for n in written)
        ]
        return {"shown": shown, "checks": form_of(record.attempt(shown.attempts[0].id), ()).rows, "remarkable": forms}

    return render_live(requester, "witness_round.html", requester.live.version(), values)


@router.post("/attempts/{attempt}/witness")
def sign(
    requester: Witness,
    attempt: str,
    seen: Field,
    discipline: Annotated[list[str], Form(default_factory=list)],
    whole_round: Annotated[bool, Form()] = False,
    note: Field = "",
) -> Response:
    record = requester.record
    shown = witnessed(record, detail_of(record, attempt).attempt.id, alone=not whole_round)
    sign_as_witness(record, shown, by=requester.name, disciplines=discipline, note=note, seen=seen)
    return go(requester, "/witness")

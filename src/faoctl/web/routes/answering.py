"""One run as the people at it see it: its prompts, their answers, and the stop."""

from __future__ import annotations

import time
from dataclasses import replace
from typing import Annotated, Any

from fastapi import APIRouter, Form, Response
from fastapi.responses import JSONResponse

from faoctl.engine.answers import objection, result_of
from faoctl.engine.protocols import Answer, Prompt, PromptKind, Reply, Skip
from faoctl.errors import InputError
from faoctl.record import AttemptDetail, Record, prompts
from faoctl.record.facts import required
from faoctl.record.prompts import Receipt
from faoctl.reports.extract import form_alone
from faoctl.results.attempts import Attempt
from faoctl.results.checks import Verdict
from faoctl.results.entries import Begin, End, EventEntry, EventKind, ResultEntry
from faoctl.running.pages import keep_uncounted, note_once
from faoctl.text import Text
from faoctl.web import uploads
from faoctl.web.access import Tester, Viewer
from faoctl.web.fields import Field
from faoctl.web.refusal import Refusal, found
from faoctl.web.rendering import go, render_live
from faoctl.web.routes.attempts import Files, detail_of

router = APIRouter()

_RECORDING_TIME = 3.0  # seconds that the reply to a NOK or a stop waits for the run; the page gives up after 6
_ROUND = 500  # so many of a routine's latest attempts are searched for those of one round
_RECEIVED = Text("Received.", "已收到。")
_MESSAGES = {
    Receipt.TAKEN: _RECEIVED,
    Receipt.REPEATED: Text("Received before; it counts once.", "此前已收到，只计一次。"),
    Receipt.BEATEN: Text("NOT counted: {by} answered first.", "未计入：{by} 已先作答。"),
    Receipt.LATE: Text("NOT counted: this is no longer asked.", "未计入：该提示已不再等待作答。"),
}
_KEPT = Text("Yours is kept as a note.", "你的回答已存为备注。")


@router.get("/runs/{lease}")
def run(requester: Viewer, lease: str, discipline: str = "") -> Response:
    def values() -> dict[str, Any]:
        record, shown = requester.record, lease
        detail = _detail(record, lease)
        if in_round := _round_of(record, detail):  # the page stays, and shows each subject in turn
            detail = record.attempt(shown := in_round[-1].id)
        held = next((each for each in record.leases() if each.id == shown), None)
        asked = prompts.asked(record.database, shown)
        found(held or detail or asked or None)
        form = form_alone(record, detail) if detail else None
        events = detail.entries(EventEntry) if detail else ()
        begun = [event.step for event in events if event.kind is EventKind.STEP]
        number = next(filter(None, reversed(begun)), 0)
        steps = [step for section in (form.sections if form else ()) for step in section.steps]
        return {
            "id": shown,
            "by_step": bool(detail and next(detail.entries(Begin)).heading.by_step),
            "round": in_round,
            "varies": (detail.snapshot.get("routine") or {}).get("round", "") if detail else "",
            "lease": held,
            "form": form,
            "steps": steps,
            "step": next((step for step in steps if step.number == number), None),
            "asked": asked,
            "question_of": lambda check: prompts.answered_question(asked, check),
            "stopper": prompts.stopper(record.database, [shown]),
            "discipline": discipline,
        }

    return render_live(requester, "run.html", requester.live.version(), values)


@router.post("/runs/{lease}/answers")
def answer(
    requester: Tester,
    lease: str,
    prompt: Field,
    reply: Annotated[Reply, Form()],
    files: Files,
    note: Field = "",
    value: Field = "",
    replaces: Annotated[int, Form()] = 0,
    skip: Annotated[Skip, Form()] = Skip.STOP,
) -> Response:
    record, photos = requester.record, uploads.checked(files)
    asked = found(next((each for each in prompts.asked(record.database, lease) if each.prompt.id == prompt), None))
    given = _understood(asked.prompt, Answer(prompt, reply, requester.name, note.strip(), value.strip(), skip))
    is_nok = asked.prompt.kind is PromptKind.QUESTION and result_of(asked.prompt, given).verdict is Verdict.NOK
    facts_before = _facts_by(_detail(record, lease), requester.name) if is_nok else 0
    receipt, asked = prompts.give(record.database, lease, given, replaces=replaces)
    if is_nok and receipt is Receipt.TAKEN and _ends_unheard(record, lease, requester.name, facts_before):
        receipt = Receipt.LATE
    message = _MESSAGES[receipt].format(by=asked.answers[-1].by if asked.answers else "")
    counted = receipt in (Receipt.TAKEN, Receipt.REPEATED)
    if _detail(record, lease):
        check = asked.prompt.check
        if not counted and (given.note or given.value):
            keep_uncounted(record, lease, check, given)
            message = Text.join((message, _KEPT), Text(" ", ""))
        # The engine keeps the note of a verdict or a refusal, but has no place for one on something done.
        done = given.reply is Reply.DONE and asked.prompt.kind is not PromptKind.REASON
        remark = given.note if counted and done else ""
        if photos or remark:
            note_once(record, lease, check, requester.name, remark, photos)
    if requester.by_script and not (replaces and counted):
        return JSONResponse({"message": message.say(requester.lang), "receipt": receipt.name}, 200 if counted else 409)
    if not counted:
        raise Refusal(409, message)
    return go(requester, f"/runs/{lease}")


@router.post("/runs/{lease}/stop")
def stop(requester: Tester, lease: str) -> Response:
    record, deadline = requester.record, time.monotonic() + _RECORDING_TIME
    prompts.ask_to_stop(record.database, lease, requester.name)
    # A round may have gone on since the page was drawn, or be between two subjects.
    while (in_round := _round_of(record, _detail(record, lease))) and time.monotonic() < deadline:
        prompts.ask_to_stop(record.database, in_round[-1].id, requester.name)
        if prompts.stopper(record.database, [in_round[-1].id]):
            break
        time.sleep(0.05)
    if requester.by_script:
        return JSONResponse({"message": _RECEIVED.say(requester.lang)})
    return go(requester, f"/runs/{lease}")


def _understood(prompt: Prompt, answer: Answer) -> Answer:
    """A typed value is always judged, whichever of the two buttons for passing was pressed."""
    for typed in filter(None, (answer.note, answer.value)):
        required(typed, Text("a note", "备注"))
    if why := objection(prompt, answer):
        raise InputError(why)
    if answer.value and answer.reply not in (Reply.VALUE, Reply.OK):
        return replace(answer, value="", note=f"{answer.note} ({answer.value})".strip())
    return answer


def _round_of(record: Record, detail: AttemptDetail | None) -> list[Attempt]:
    attempt = detail.attempt if detail else None
    if not (attempt and attempt.round):
        return []
    return [each for each in record.attempts(scenario=attempt.scenario, last=_ROUND) if each.round == attempt.round]


def _facts_by(detail: AttemptDetail | None, name: str) -> int:
    entries = (each.entry for each in detail.chain) if detail else ()
    return sum(isinstance(entry, ResultEntry | EventEntry) and entry.by == name for entry in entries)


def _ends_unheard(record: Record, lease: str, name: str, facts_before: int) -> bool:
    """Waits for the run to make the result. Once the reply has gone out, a stop can no longer overtake it."""
    deadline = time.monotonic() + _RECORDING_TIME
    while _facts_by(detail := _detail(record, lease), name) == facts_before and time.monotonic() < deadline:
        if detail and any(detail.entries(End)):
            return True
        time.sleep(0.05)
    return False


def _detail(record: Record, lease: str) -> AttemptDetail | None:
    """A recovery and a campaign hold leases too, but are no attempts."""
    try:
        detail = detail_of(record, lease)
    except Refusal:
        return None
    return detail if detail.attempt.id == lease else None

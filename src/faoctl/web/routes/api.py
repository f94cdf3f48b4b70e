"""The pages' data as JSON. It only reads."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

import pydantic_core
from fastapi import APIRouter, Request, Response

from faoctl.codec import fields_of
from faoctl.planning import PlannedCase
from faoctl.record import prompts
from faoctl.reports.extract import form_alone
from faoctl.reports.views import form_view
from faoctl.reports.witnessing import WitnessedView
from faoctl.results.attempts import Attempt
from faoctl.results.cases import CaseState
from faoctl.results.checks import CaseVerdict
from faoctl.results.deviations import Deviation, DeviationState
from faoctl.results.items import Counts
from faoctl.results.punch import PunchItem
from faoctl.results.punch_list import Wanted
from faoctl.results.views import CountsView, checklist_view, item_view
from faoctl.web import api_shapes as shapes
from faoctl.web.access import Reader, Viewer
from faoctl.web.paging import page_of
from faoctl.web.routes import attempts
from faoctl.web.routes.forms import indicators_of
from faoctl.web.routes.punch import Searched
from faoctl.web.routes.starting import due_cases
from faoctl.web.routes.witnessing import Days, recent_tests

T = TypeVar("T")
Json = dict[str, Any]

router = APIRouter(prefix="/api")

_PAGE = 500


@router.get("/openapi.json", include_in_schema=False)
def openapi(requester: Viewer, request: Request) -> Json:
    basic = {"components": {"securitySchemes": {"account": {"type": "http", "scheme": "basic"}}}}
    schema: Json = request.app.openapi()
    return {**schema, "components": schema["components"] | basic["components"], "security": [{"account": []}, {}]}


@router.get("/status", response_model=shapes.Status)
def status(requester: Viewer) -> Json:
    """Open debts, who holds what, and the totals."""
    picture = requester.live.picture()
    view, verdicts = picture.view, picture.view.verdicts
    waiting = prompts.waiting(picture.record.database, [lease.id for lease in view.leases])
    asks = {
        lease: [
            {"id": p.id, "kind": p.kind, "text": p.text.to_json(), "discipline": p.discipline, "check": p.check}
            for p in asked
        ]
        for lease, asked in waiting.items()
    }
    return {
        "version": picture.version,
        "site": view.site.name.to_json(),
        "simulated": view.simulated,
        "checklists": {each.checklist.id: each.verdict for each in view.checklists},
        "cases": {verdict: verdicts[verdict] for verdict in CaseVerdict},
        "open_punch_items": len(view.open_punch),
        "fixed_punch_items": len(view.fixed_punch),
        "overdue_punch_items": len(view.overdue_punch),
        "unapproved_deviations": len(view.unapproved),
        "debts": [debt.to_json() for debt in view.debts],
        "leases": [{**lease.to_json(), "waiting": asks[lease.id]} for lease in view.leases],
        "baseline": view.baseline,
        "problems": [
            {"en": each.say("en"), "zh": each.say("zh")} for each in (*requester.live.problems, *view.problems)
        ],
    }


@router.get("/checklist", response_model=shapes.Checklist)
def checklist(requester: Viewer, checklist: str = "") -> Response:
    """Progress by item and discipline, what blocks acceptance, and the signatures."""
    standing, sign_offs = requester.live.picture().standing(checklist)
    fields = {
        **fields_of(checklist_view(standing)),
        "items": [fields_of(item_view(standing.checklist.id, each)) for each in standing.items.values()],
        "simulated": requester.record.simulated,
        "by_discipline": _tallies(standing.by_discipline()),
        "sign_offs": [fields_of(each) for each in sign_offs],
    }
    return _as_written(fields)


@router.get("/matrix", response_model=shapes.Matrix)
def matrix(requester: Viewer, checklist: str = "", kind: str = "train") -> Json:
    """Items against the subjects of one kind."""
    standing, _ = requester.live.picture().standing(checklist)
    cells = {name: _tallies(each.by_subject.get(kind, {})) for name, each in standing.items.items()}
    return {"checklist": standing.checklist.id, "kind": kind, "simulated": requester.record.simulated, "cells": cells}


@router.get("/cases", response_model=shapes.Page[CaseState])
def cases(requester: Viewer, scenario: str = "", verdict: CaseVerdict | None = None, page: int = 1) -> Response:
    """The cases that have been attempted and count on this site."""
    every = requester.live.picture().view.cases
    chosen = [case for case in every if scenario in ("", case.scenario) and verdict in (None, case.verdict)]
    return _as_written(_paged(chosen, page))


@router.get("/due", response_model=shapes.Page[shapes.DueCase])
def due(requester: Viewer, flow: str = "joint-commissioning", item: str = "", train: str = "", page: int = 1) -> Json:
    """The cases that a flow still owes."""
    return _paged(due_cases(requester.live.picture(), flow, item, train).cases, page, PlannedCase.to_json)


@router.get("/cases/{key}/attempts", response_model=shapes.Page[Attempt])
def attempts_of_case(requester: Viewer, key: str, page: int = 1) -> Json:
    """Oldest first."""
    return _paged(requester.record.attempts(case=key), page)


@router.get("/attempts/{attempt}", response_model=shapes.AttemptInFull)
def attempt(requester: Reader, attempt: str) -> Json:
    """With every check, sample and note."""
    form = form_alone(requester.record, attempts.detail_of(requester.record, attempt))
    on_checks = [note for row in form.rows for note in row.notes]
    return fields_of(form.attempt) | fields_of(replace(form_view(form), notes=[*form.notes, *on_checks]))


@router.get("/punch", response_model=shapes.Page[PunchItem])
def punch(requester: Viewer, search: Searched, state: Wanted = Wanted.ALL, page: int = 1) -> Json:
    """Oldest first. `q` is words to search for. An item that is fixed or overdue is open too."""
    chosen = [item for item in requester.live.picture().view.punch if state.admits(item) and search.admits(item)]
    return _paged(chosen, page)


@router.get("/witness", response_model=shapes.Page[WitnessedView])
def witness(requester: Reader, waiting: bool = True, discipline: str = "", days: Days = 1, page: int = 1) -> Json:
    """The attempts and rounds of the last days, newest first; with `waiting`, those that wait for you."""
    every = recent_tests(requester, days)
    chosen = [each for each in every if not waiting or each.waits_for(requester.name, discipline)]
    return _paged(chosen, page, lambda each: fields_of(WitnessedView.of(each)))


@router.get("/deviations", response_model=shapes.Page[Deviation])
def deviations(requester: Viewer, state: DeviationState | None = None, page: int = 1) -> Json:
    """What departs from the standard, with each one's approval."""
    return _paged([each for each in requester.live.picture().view.deviations if state in (None, each.state)], page)


@router.get("/indicators", response_model=shapes.Indicators)
def indicators(requester: Viewer) -> Json:
    """Those of trial running, and the response times."""
    return indicators_of(requester.live.picture()).to_json()


@router.get("/files/{digest}", response_class=Response)
def file(requester: Reader, digest: str) -> Response:
    """A photo, log or document."""
    return attempts.file(requester, digest)


def _as_written(fields: Json) -> Response:
    """FastAPI would read these back into their types first, and no deviation can be made from its id."""
    return Response(pydantic_core.to_json(fields), media_type="application/json")


def _paged(rows: Sequence[T], number: int, to_json: Callable[[T], Json] = fields_of) -> Json:
    page = page_of(rows, number, _PAGE)
    return {**vars(page), "rows": [to_json(row) for row in page.rows]}


def _tallies(tallies: Mapping[str, Counts]) -> Json:
    return {name: fields_of(CountsView.of(tally)) for name, tally in tallies.items()}

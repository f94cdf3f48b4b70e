"""For the tester: what is running, what is due, starting a case, and undoing what a dead run left."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Annotated, Any

from fastapi import APIRouter, Form, Query, Response

from faoctl.errors import InputError
from faoctl.planning import Filters, Plan, flow_ids, load_flow, plan
from faoctl.record import Blocked, prompts
from faoctl.record.attachments import documents
from faoctl.record.facts import required
from faoctl.reports.overview import MAIN_CHECKLIST
from faoctl.running.attempts import Order
from faoctl.running.recovery import clear_debts
from faoctl.text import Text
from faoctl.web.access import Requester, Supervisor, Tester, Viewer
from faoctl.web.live_project import Picture
from faoctl.web.paging import page_of
from faoctl.web.rendering import go, render, render_live
from faoctl.web.routes.login import Field

router = APIRouter()

Fields = Annotated[list[str], Form(default_factory=list)]
Choices = Annotated[list[str], Query(default_factory=list)]


@router.get("/work")
def running(requester: Viewer) -> Response:
    def values() -> dict[str, Any]:
        record = requester.record
        leases = record.leases()
        return {
            "leases": leases,
            "attempts": {each.id: each for each in record.attempts(unfinished=True)},
            "waiting": prompts.waiting(record.database, [lease.id for lease in leases]),
            "latest": [each for each in record.attempts(last=12)[::-1] if each.state != "running"],
        }

    return render_live(requester, "work.html", requester.live.version(), values)


@router.get("/due")
def due(
    requester: Viewer, flow: str = "", checklist: str = "", item: str = "", train: str = "", page: int = 1
) -> Response:
    picture = requester.live.picture()
    project = picture.record.project
    flows = {}
    for name in flow_ids(project):
        with suppress(InputError):  # told only to whoever asks for that flow
            flows[name] = load_flow(project, name)
    flow = flow or next((name for name in flows if name == checklist), "")
    flow = flow or next((name for name, each in flows.items() if each.checklist.id == checklist), MAIN_CHECKLIST)
    chosen = load_flow(project, flow)
    planned = due_cases(picture, flow, item if item in chosen.items else "", train)
    cases, held = page_of(planned.cases, page, 40), {name for lease in picture.view.leases for name in lease.resources}
    return render(
        requester,
        "due.html",
        flows=flows,
        plan=planned,
        item=item,
        train=train,
        cases=cases,
        held=held,
        project=project,
    )


def due_cases(picture: Picture, flow: str, item: str, train: str) -> Plan:
    def work() -> Plan:
        project, filters = picture.record.project, Filters([item] if item else (), {"train": train} if train else {})
        return plan(project, load_flow(project, flow), picture.view.cases, filters, documents(picture.record))

    return picture.memo(("plan", flow, item, train), work)


@router.get("/start")
def start_page(requester: Tester, scenario: str, on: Choices, section: Choices) -> Response:
    requester.live.reload()
    project = requester.record.project
    shown = project.scenario(project.scenario_id(scenario))
    return render(requester, "start.html", scenario=shown, chosen=_subjects(on), sections=section)


@router.post("/start")
def start(requester: Tester, scenario: Field, on: Fields, section: Fields, permit: Field = "") -> Response:
    record = requester.live.current()
    if record.project.site.kind == "live":
        permit = required(permit, Text("the work permit", "施工作业令编号"))
    if not section:
        raise InputError(Text("Choose at least one section.", "请至少选择一个分段。"))
    case = record.project.case(scenario, _subjects(on))
    subjects = {role: subject.id for role, subject in case.subjects.items()}
    attempt = requester.service.runs.start(record, Order(case.id, subjects, requester.name, permit.strip(), section))
    return go(requester, f"/runs/{attempt}")


@router.post("/debts/undo")
def undo(requester: Tester, attempt: Field) -> Response:
    requester.live.reload()
    lease = requester.service.runs.undo(requester.record, _owed(requester, attempt), requester.name)
    return go(requester, f"/runs/{lease}" if lease else "/work")


@router.post("/debts/clear")
def clear(requester: Supervisor, attempt: Field, reason: Field = "") -> Response:
    done = clear_debts(requester.record, by=requester.name, reason=reason, debt_ids=_owed(requester, attempt))
    if done.problems:
        raise Blocked(Text.join(done.problems))
    return go(requester, "/work")


def _owed(requester: Requester, attempt: str) -> list[str]:
    debts = [debt.id for debt in requester.record.open_debts() if debt.attempt == attempt and not debt.running]
    if not debts:
        raise Blocked(Text("Nothing is owed for that attempt any more.", "该次测试已没有待恢复的操作。"))
    return debts


def _subjects(pairs: Sequence[str]) -> dict[str, str]:
    return {role: name for role, _, name in (pair.partition("=") for pair in pairs) if name}

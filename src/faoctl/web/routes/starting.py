"""What a tester does next: the cases that are due, and starting one."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from itertools import groupby

from fastapi import APIRouter, Response

from faoctl.errors import InputError
from faoctl.planning import Filters, Plan, PlannedCase, flow_ids, load_flow, plan
from faoctl.record import Record
from faoctl.record.attachments import documents
from faoctl.record.facts import required
from faoctl.reports.overview import MAIN_CHECKLIST
from faoctl.results.resuming import sections_to_resume
from faoctl.running.attempts import Order
from faoctl.running.rounds import round_cases, still_owed
from faoctl.sheets.issuing import has_links
from faoctl.text import Text
from faoctl.web.access import Tester, Viewer
from faoctl.web.fields import Choices, Field, Fields, Flag, subjects_in
from faoctl.web.live_project import Picture
from faoctl.web.paging import page_of
from faoctl.web.rendering import go, link, render

router = APIRouter()


_ONE_NIGHT = timedelta(hours=8)  # for which a tester's last permit is offered again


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
    requester.service.last_plans[requester.name] = project, planned
    groups = [list(cases) for _, cases in groupby(planned.cases, lambda case: case.round or case.key)]
    return render(
        requester,
        "due.html",
        flows=flows,
        plan=planned,
        item=item,
        train=train,
        groups=page_of(groups, page, 40),
        scenario_of={case.key: case.scenario for case in planned.cases},
        held={name for lease in picture.view.leases for name in lease.resources},
        project=project,
    )


def due_cases(picture: Picture, flow: str, item: str, train: str) -> Plan:
    def work() -> Plan:
        project, filters = picture.record.project, Filters([item] if item else (), {"train": train} if train else {})
        return plan(project, load_flow(project, flow), picture.view.cases, filters, documents(picture.record))

    return picture.memo(("plan", flow, item, train), work)


@router.get("/next")
def next_case(requester: Viewer, train: str = "") -> Response:
    """Goes down the list that this tester saw last, since planning a whole line again takes seconds."""
    record = requester.record
    project, planned = requester.service.last_plans.get(requester.name, (None, None))
    if planned is None or project is not record.project:
        return go(requester, link("/due", train=train))
    same_train = (case for case in planned.cases if not train or case.subjects.get("train") == train)
    case = _first_open(record, same_train)
    if case is None:
        return go(requester, link("/due", flow=planned.flow.id))
    on = [f"{role}={name}" for role, name in case.subjects.items()]
    return go(requester, link("/start", scenario=case.scenario, on=on, section=case.sections, round=bool(case.round)))


def _first_open(record: Record, cases: Iterable[PlannedCase]) -> PlannedCase | None:
    """What has been tried tonight waits for its repair, or was left on purpose."""
    since = datetime.now(UTC) - _ONE_NIGHT
    held = {name for lease in record.leases() for name in lease.resources}
    for case in cases:
        if held.isdisjoint(case.leased):
            state = record.case_state(case.scenario, case.subjects)
            if state is None or not (state.done or state.last_time > since):
                return case
    return None


@router.get("/start")
def start_page(requester: Tester, scenario: str, on: Choices, section: Choices, round: bool = False) -> Response:
    requester.live.reload()
    record, chosen = requester.record, subjects_in(on)
    project = record.project
    shown, state = project.scenario(project.scenario_id(scenario)), None
    with suppress(InputError):  # the subjects are yet to be chosen
        shown = project.case(shown.id, chosen)
        state = record.case_state(shown.id, shown.subject_ids)
    guided = not has_links(project, shown)
    varies = shown.round_role
    if round and varies:
        shown, state = project.scenario(shown.id), None
    return render(
        requester,
        "start.html",
        scenario=shown,
        chosen={role: name for role, name in chosen.items() if not (round and role == varies)},
        varies=varies,
        sections=section,
        unfinished=bool(sections_to_resume(state)),
        guided=guided,
        permit=_last_permit(record, requester.name),
    )


def _last_permit(record: Record, tester: str) -> str:
    since = datetime.now(UTC) - _ONE_NIGHT
    own = [each for each in record.attempts(last=100) if each.tester == tester and each.last_time > since]
    out = [each.sheet for each in record.leases() if each.sheet and each.tester == tester and each.since > since]
    return out[-1].permit if out else own[-1].permit if own else ""


@router.post("/start")
def start(
    requester: Tester,
    scenario: Field,
    on: Fields,
    section: Fields,
    permit: Field = "",
    by: Field = "step",
    resume: Flag = False,
) -> Response:
    """Without a subject for the role that changes in its rounds, a routine is run as a round."""
    record, chosen = requester.live.current(), subjects_in(on)
    project = record.project
    if project.site.kind == "live":
        permit = required(permit, Text("the work permit", "施工作业令编号"))
    if not section:
        raise InputError(Text("Choose at least one section.", "请至少选择一个分段。"))
    in_round = project.scenario(project.scenario_id(scenario)).is_round_on(chosen)
    cases = still_owed(record, round_cases(project, scenario, chosen)) if in_round else [project.case(scenario, chosen)]
    if not cases:
        raise InputError(Text("All of this round have passed.", "本轮各对象均已通过。"))
    order = Order(cases[0].id, cases[0].subject_ids, requester.name, permit.strip(), section)
    order = replace(order, by_step=by != "check", resume=resume)
    return go(requester, f"/runs/{requester.service.runs.start(record, order, cases if in_round else ())}")

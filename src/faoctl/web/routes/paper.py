"""Workbooks to download and upload, and paper forms to type in."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from fastapi import APIRouter, Response

from faoctl import codec
from faoctl.engine.protocols import PromptKind
from faoctl.errors import InputError
from faoctl.results.attempts import digest_of
from faoctl.results.entries import Medium
from faoctl.running.attempts import Order
from faoctl.running.rounds import round_cases
from faoctl.sheets import places
from faoctl.sheets.handing_in import Landing
from faoctl.sheets.issuing import find_issued, has_links, issue, prepare, read_sheet
from faoctl.sheets.marked_page import BLANK
from faoctl.sheets.marks import read_mark, read_moment
from faoctl.sheets.model import Page, Sheet
from faoctl.sheets.outcome import outcome_of
from faoctl.sheets.paper import TypedForm, TypedPage, is_round, paper_boxes, paper_sheet, paper_values, type_in
from faoctl.sheets.workbook_reading import hand_in_workbook
from faoctl.sheets.workbook_writing import MEDIA_TYPE, workbook_name, workbook_of
from faoctl.spec.model import Step
from faoctl.tables.office import is_package
from faoctl.text import Text
from faoctl.web import uploads
from faoctl.web.access import Requester, Tester
from faoctl.web.fields import Choices, Field, Fields, Flag, subjects_in
from faoctl.web.refusal import NOT_FOUND, Refusal
from faoctl.web.rendering import go, link, render
from faoctl.web.routes.attempts import Files, as_download

router = APIRouter()


_CHANGED = Text(
    "The scenario or the site has changed since this page was opened. Open it again, and check the rows.",
    "本页打开后，场景或现场文件已变更。请重新打开并核对各行。",
)


@router.get("/paper")
def choose(requester: Tester, on: Choices, scenario: str = "", issued: str = "", landed: str = "") -> Response:
    record = requester.live.current()
    project, titles = record.project, {}
    for name in project.scenario_ids():
        with suppress(InputError):  # told only to whoever chooses it
            titles[name] = project.scenario(name).title
    shown = project.scenario(project.scenario_id(scenario)) if scenario else None
    roles = {role.name: role for role in shown.roles} if shown else {}
    chosen = {role: name for role, name in subjects_in(on).items() if role in roles}
    case, problem = None, None
    varies = shown.round_role if shown else ""
    if shown and all(role.name in (*chosen, varies) or role.follows for role in shown.roles):
        try:
            as_round = shown.is_round_on(chosen)
            case = round_cases(project, shown.id, chosen)[0] if as_round else project.case(shown.id, chosen)
        except InputError as error:
            problem = error.problems[0].message
    outcome = requester.service.last_outcomes.get(requester.name)
    return render(
        requester,
        "paper.html",
        titles=titles,
        scenario=shown,
        chosen=chosen,
        on=[f"{role}={name}" for role, name in chosen.items()],
        varies=varies,
        case=case,
        problem=problem,
        linked=bool(case and has_links(project, case)),
        issued=issued and workbook_name(_workbook(requester, issued)),
        issued_id=issued,
        outcome=outcome if outcome and outcome.sheet == landed else None,
    )


@router.post("/workbooks")
def issue_workbook(
    requester: Tester, scenario: Field, on: Fields, resume: Flag = False, by_hand: Flag = False
) -> Response:
    record, order = requester.live.current(), Order(scenario, subjects_in(on), resume=resume)
    as_round = is_round(record.project, scenario, order.subjects)
    sheet = prepare(record, order, Medium.WORKBOOK, as_round=as_round, by_hand=by_hand)
    return go(requester, link("/paper", scenario=scenario, on=on, issued=issue(record, sheet, check_out=False)))


@router.get("/workbooks/file")
def download(requester: Tester, sheet: str) -> Response:
    issued = _workbook(requester, sheet)
    return Response(workbook_of(issued, requester.lang), 200, as_download(workbook_name(issued)), MEDIA_TYPE)


@router.post("/workbooks/hand-in")
def upload(requester: Tester, files: Files) -> Response:
    """By the files as last read: an error in one of them must not keep a night's results out."""
    for each in files:
        is_package(each.file.read(), each.filename or "")  # says how to save an old .xls or .et file anew
        each.file.seek(0)
    name, content = uploads.one(files)
    requester.live.reload()
    return _landed(requester, *hand_in_workbook(requester.record, content, name, by=requester.name))


@router.get("/paper/type")
def typing_page(requester: Tester, scenario: str, on: Choices) -> Response:
    sheet = paper_sheet(requester.live.current(), scenario, subjects_in(on))
    first = sheet.pages[0]
    steps = {check.id: step for step in first.case.steps for check in step.checks}

    def steps_of(box: places.Box) -> list[Step]:
        return list({steps[check.id].number: steps[check.id] for check in box.checks.values()}.values())

    return render(
        requester,
        "paper_form.html",
        sheet=sheet,
        on=on,
        places=places,
        boxes=paper_boxes,
        measured=paper_values,
        steps_of=steps_of,
        setups=[entry for entry in first.entries if not entry.parts[0].step and entry.kind is not PromptKind.UNDO],
        shape=_shape(sheet),
    )


@router.post("/paper/type")
def typed_in(
    requester: Tester,
    scenario: Field,
    on: Fields,
    files: Files,
    shape: Field,
    cells: Field,
    tester: Field = "",
    permit: Field = "",
    day: Field = "",
    clock: Field = "",
    put_back: Field = "",
    another: Flag = False,
) -> Response:
    """`cells` holds all of the table as JSON, since a round has more boxes than a request may have fields."""
    record = requester.live.current()
    sheet = paper_sheet(record, scenario, subjects_in(on))
    if shape != _shape(sheet):
        raise Refusal(409, _CHANGED)
    if put_back not in ("all", "some") and any(page.undos for page in sheet.pages):
        raise InputError(Text("Say whether everything was put back.", "请选择是否已全部恢复。"))
    try:
        typed = codec.loads(list[tuple[int, str, str, str]], cells.encode())
    except ValueError:
        raise Refusal(400, _CHANGED) from None
    given: defaultdict[int, defaultdict[str, dict[str, str]]] = defaultdict(lambda: defaultdict(dict))
    for index, kind, name, text in typed:
        given[index][kind][name] = text.strip()
    pages = {index: _page(page, given[index], all_back=put_back == "all") for index, page in enumerate(sheet.pages)}
    prepared = {section: text == "yes" for section, text in given[0]["setup"].items()}
    form = TypedForm(tester, permit, read_moment(day, clock), pages, prepared, uploads.checked(files), another)
    return _landed(requester, *type_in(record, sheet, form, by=requester.name))


def _page(page: Page, given: Mapping[str, Mapping[str, str]], *, all_back: bool) -> TypedPage:
    marks, notes = given["box"], given["note"]
    boxes = {
        name: replace(BLANK, mark=read_mark(marks.get(name, "")), note=notes.get(name, ""))
        for name in {*marks, *notes}
        if name
    }
    put_back = frozenset(page.undos if all_back else given["undo"])
    return TypedPage(boxes, given["value"], put_back, notes.get("", ""), frozenset(given["failed"]))


def _shape(sheet: Sheet) -> str:
    """Changes whenever a box of the page would mean something else."""
    return digest_of([[page.key, page.heading.version] for page in sheet.pages])[:16]


def _workbook(requester: Requester, name: str) -> Sheet:
    entry = find_issued(requester.record, name).entry
    if entry.medium is not Medium.WORKBOOK:
        raise Refusal(404, NOT_FOUND)
    return read_sheet(requester.record, entry)


def _landed(requester: Requester, sheet: Sheet, landing: Landing) -> Response:
    requester.service.last_outcomes[requester.name] = outcome_of(requester.record, sheet, landing)
    return go(requester, link("/paper", scenario=sheet.heading.scenario, landed=sheet.id))

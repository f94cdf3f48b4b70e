"""For the supervisor: the overview, the matrix, and one item."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from fastapi import APIRouter, Response
from markupsafe import Markup

from faoctl.errors import InputError
from faoctl.planning import checklist_ids, load_checklist
from faoctl.record import prompts
from faoctl.results.checklists import Progress
from faoctl.results.entries import SignerRole
from faoctl.results.items import ItemState
from faoctl.results.signing import objection_to_signer, obstacles_to_signing
from faoctl.results.sites import SiteId
from faoctl.running.acceptance import seal_now
from faoctl.text import Text, natural_order
from faoctl.web.access import Requester, Viewer
from faoctl.web.charts import Chart, burn_up
from faoctl.web.live_project import Picture
from faoctl.web.paging import page_of
from faoctl.web.rendering import fragment, render_live

router = APIRouter()

_COLUMNS = 60  # of a matrix on one page


@router.get("/")
def overview(requester: Viewer, checklist: str = "") -> Response:
    def values(picture: Picture, standing: Progress) -> dict[str, Any]:
        record, view = picture.record, picture.view

        def chart() -> Chart | None:
            return burn_up(standing.proof_times, standing.tally.owed)

        by_subject = {kind: standing.by_subject(kind) for kind in _kinds(standing)}
        return {
            "view": view,
            "COLUMNS": _COLUMNS,
            "states": Counter(each.state for each in standing.items.values()),
            "excused": sum(
                each.state is ItemState.NOT_APPLICABLE and not each.held for each in standing.items.values()
            ),
            "deviations": Counter(each.state for each in picture.deviations(standing.checklist.id)),
            "by_subject": by_subject,
            "burn_up": picture.memo(("burn-up", standing.checklist.id), chart),
            "waiting": prompts.waiting(record.database, [lease.id for lease in view.leases]),
            "due": sum(case.retest_due for case in view.cases),
        }

    return _shared(requester, "overview", checklist, (), values)


@router.get("/matrix")
def matrix(requester: Viewer, checklist: str = "", kind: str = "", page: int = 1) -> Response:
    def values(picture: Picture, standing: Progress) -> dict[str, Any]:
        kinds = _kinds(standing)
        shown = kind if kind in kinds else next(iter(kinds), "")
        names = {name for each in standing.items.values() for name in each.by_subject.get(shown, ())}
        return {"kinds": kinds, "kind": shown, "columns": page_of(sorted(names, key=natural_order), page, _COLUMNS)}

    return _shared(requester, "matrix", checklist, (kind, page), values)


@router.get("/item")
def item(requester: Viewer, checklist: str, item: str, kind: str = "", subject: str = "", page: int = 1) -> Response:
    picture = requester.live.picture()

    def values() -> dict[str, Any]:
        standing, sign_offs = picture.standing(checklist)
        each = standing.items[standing.checklist.item(item).id]
        cases = [
            case
            for case in each.cases
            if not subject or any((case.kinds[role], name) == (kind, subject) for role, name in case.subjects.items())
        ]
        own = [signed for signed in sign_offs if signed.item == each.item.id]
        in_force = [signed for signed in own if not signed.superseded]
        in_the_way = obstacles_to_signing(each, in_force)
        return {
            "checklist": standing.checklist,
            "each": each,
            "kind": kind,
            "subject": subject,
            "cases": page_of(sorted(cases, key=lambda case: (case.proved, not case.noks)), page),
            "deviations": picture.deviations(standing.checklist.id, each.item.id),
            "obstacles": in_the_way,
            "objections": {role: objection_to_signer(each, in_force, role, requester.name) for role in SignerRole},
            "seal": "" if in_the_way else seal_now(picture.record, standing.checklist.id, each),
            "sign_offs": own,
        }

    return render_live(requester, "item.html", picture.version, values)


def _shared(
    requester: Requester,
    name: str,
    checklist: str,
    options: tuple[object, ...],
    values: Callable[[Picture, Progress], Mapping[str, Any]],
) -> Response:
    """A page whose body is the same for all who read one language, and so is made once for all of them."""
    lang = requester.lang

    def body(picture: Picture) -> tuple[Markup, Counter[SiteId | None]]:
        standing, sign_offs = picture.standing(checklist)
        signed: dict[str, set[str]] = {}
        for each in sign_offs:
            signed.setdefault(each.item, set()).update(() if each.superseded else [each.role])
        titles = picture.memo("checklists", lambda: _checklists(picture))
        complete = sum(roles == set(SignerRole) for roles in signed.values())
        shared = {"standing": standing, "signed": signed, "fully_signed": complete, "checklists": titles}
        elsewhere = Counter(case.site for case in picture.view.not_counted)
        return fragment(lang, f"{name}.html", **shared, **values(picture, standing)), elsewhere

    version, (drawn, elsewhere) = requester.live.watched((name, lang, checklist, options), body)
    return render_live(requester, "shared.html", version, lambda: {"tab": name, "body": drawn, "elsewhere": elsewhere})


def _checklists(picture: Picture) -> dict[str, Text]:
    project = picture.record.project
    titles = {each.checklist.id: each.checklist.title for each in picture.view.checklists}
    with suppress(InputError):  # the overview names what is broken
        for name in checklist_ids(project):
            titles[name] = load_checklist(project, name).title
    return titles


def _kinds(standing: Progress) -> list[str]:
    return sorted(standing.kinds, key=lambda kind: (kind != "train", kind != "platform"))

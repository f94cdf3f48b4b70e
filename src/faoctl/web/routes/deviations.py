"""The deviations, a supervisor's ruling on them, and the renaming of a line."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Form, Response

from faoctl.errors import InputError
from faoctl.record.sites import rename_line
from faoctl.results.deviations import Deviation
from faoctl.running.deviations import rule_on
from faoctl.text import Text
from faoctl.web.access import Supervisor, Viewer
from faoctl.web.fields import Field, Fields
from faoctl.web.live_project import Picture
from faoctl.web.paging import page_of
from faoctl.web.refusal import unchanged
from faoctl.web.rendering import go, render_live
from faoctl.web.routes.login import own_path
from faoctl.web.seen import seen_deviations, seen_site, tick

router = APIRouter()


@router.get("/deviations")
def deviation_list(
    requester: Viewer, state: str = "pending", kind: str = "", checklist: str = "", item: str = "", page: int = 1
) -> Response:
    picture = requester.live.picture()

    def values() -> dict[str, Any]:
        every = picture.deviations(checklist, item)
        matching = _filtered(every, state, kind)
        return {
            "filters": {"state": state, "kind": kind, "checklist": checklist, "item": item},
            "item": picture.item(checklist, item).item if item else None,
            "states": Counter(each.state for each in _filtered(every, "all", kind)),
            "kinds": dict.fromkeys((each.kind for each in every), 0)
            | Counter(each.kind for each in _filtered(every, state, "")),
            "rows": page_of(matching, page, 50),
            "in_bulk": len(_of_others(matching, requester.name)),
            "seen": seen_deviations(matching),
            "problems": picture.view.problems,
        }

    return render_live(requester, "deviations.html", picture.version, values)


@router.post("/deviations")
def rule(
    requester: Supervisor,
    ruling: Annotated[Literal["approve", "reject"], Form()],
    ticked: Fields,
    reason: Field = "",
    every: Field = "",
    seen: Field = "",
    state: Field = "pending",
    kind: Field = "",
    checklist: Field = "",
    item: Field = "",
    to: Field = "/deviations",
) -> Response:
    """On those that are `ticked`, or on `every` one that the filters gave when the list was `seen`."""
    requester.live.current()
    picture = requester.live.picture()
    chosen = _ticked(picture, checklist, ticked)
    if every:
        matching = _filtered(picture.deviations(checklist, item), state, kind)
        unchanged(seen, seen_deviations(matching))
        chosen |= {each.id: each for each in _of_others(matching, requester.name)}
    if not chosen:
        raise InputError(Text("Tick the deviations first.", "请先勾选偏离项。"))
    rule_on(picture.record, list(chosen.values()), approved=ruling == "approve", by=requester.name, reason=reason)
    return go(requester, own_path(to))


@router.post("/line/rename")
def rename(requester: Supervisor, former: Field, seen: Field, reason: Field = "") -> Response:
    record = requester.live.current()
    unchanged(seen, seen_site(record.project.site))
    rename_line(record, former, by=requester.name, reason=reason)
    return go(requester, "/deviations?state=approved&kind=renamed_line")


def _filtered(deviations: Sequence[Deviation], state: str, kind: str) -> list[Deviation]:
    return [each for each in deviations if state in ("all", each.state) and kind in ("", each.kind)]


def _of_others(deviations: Sequence[Deviation], name: str) -> list[Deviation]:
    return [each for each in deviations if not name or each.may_be_approved_by(name)]


def _ticked(picture: Picture, checklist: str, ticks: Sequence[str]) -> dict[str, Deviation]:
    """Each must still be as it was shown. Others may have come or gone, as they do all night."""
    known, chosen = {each.id: each for each in picture.deviations(checklist)}, {}
    for shown in ticks:
        name = shown.partition(":")[0]
        unchanged(shown, tick(known[name]) if name in known else None)
        chosen[name] = known[name]
    return chosen

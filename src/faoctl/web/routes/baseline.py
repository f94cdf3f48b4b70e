"""Software versions: setting one, taking it back, and letting older results stand."""

from __future__ import annotations

from collections import Counter
from typing import Any

from fastapi import APIRouter, Response

from faoctl.errors import InputError
from faoctl.record import Record
from faoctl.record.versions import site_baseline
from faoctl.results.entries import KINDS, AcceptanceEntry, BaselineEntry, Recorded, TakenBack
from faoctl.running import baselines
from faoctl.spec.model import DISCIPLINES
from faoctl.tables.timestamps import parse_moment
from faoctl.text import Text
from faoctl.web.access import Supervisor, Viewer
from faoctl.web.fields import Field, Fields
from faoctl.web.paging import page_of
from faoctl.web.refusal import unchanged
from faoctl.web.rendering import go, link, render, render_live
from faoctl.web.seen import seen_due, seen_upgrade

router = APIRouter()


@router.get("/baseline")
def baseline(
    requester: Viewer, page: int = 1, changes: int = 1, accepted: int = 0, left: int = 0, changed: int = 0
) -> Response:
    """`accepted`, `left` and `changed` count what an acceptance has just done."""
    picture = requester.live.picture()

    def values() -> dict[str, Any]:
        record, in_force = picture.record, picture.view.baseline
        due = [case for case in picture.view.cases if case.retest_due]
        return {
            "baseline": in_force,
            "typed": site_baseline(record.project.site).typed,
            "subsystems": dict.fromkeys([*DISCIPLINES, *in_force]),
            "due": page_of(due, page),
            "seen": seen_due(record, in_force, due),
            "outcome": {"accepted": accepted, "left": left, "changed": changed},
            **_history(record, changes),
        }

    return render_live(requester, "baseline.html", picture.version, values)


@router.get("/baseline/confirm")
def confirm(requester: Supervisor, subsystem: str, version: str) -> Response:
    record = requester.live.current()
    in_force, upgrade = record.baseline(), baselines.plan_upgrade(record, {subsystem: version})
    return render(
        requester,
        "baseline_confirm.html",
        upgrade=upgrade,
        baseline=in_force,
        by_scenario=Counter((case.scenario, case.title) for case in upgrade.due),
        seen=seen_upgrade(in_force, upgrade),
    )


@router.post("/baseline")
def set_version(
    requester: Supervisor,
    subsystem: Field = "",
    version: Field = "",
    since: Field = "",
    preview: Field = "",
    seen: Field = "",
) -> Response:
    """The page asks for a `preview` first. A client that sends only subsystem and version has them recorded."""
    record, typed = requester.live.current(), {subsystem: version}
    if preview:
        [(subsystem, version)] = baselines.plan_upgrade(record, typed).versions.items()
        return go(requester, link("/baseline/confirm", subsystem=subsystem, version=version))
    if seen:
        unchanged(seen, seen_upgrade(record.baseline(), baselines.plan_upgrade(record, typed)))
    baselines.set_baseline(record, typed, by=requester.name, since=parse_moment(since) if since else None)
    return go(requester, "/baseline")


@router.post("/baseline/undo")
def undo(requester: Supervisor, entry: Field, reason: Field = "") -> Response:
    record = requester.live.current()
    unchanged(entry, next((each.id for each in baselines.can_take_back(record) if each.id == entry), None))
    baselines.take_back(record, entry, by=requester.name, reason=reason)
    return go(requester, "/baseline")


@router.post("/baseline/accept")
def accept(requester: Supervisor, case: Fields, seen: Field, reason: Field = "", every: Field = "") -> Response:
    record = requester.live.current()
    due = [each for each in record.case_states() if each.retest_due]
    unchanged(seen, seen_due(record, record.baseline(), due))
    chosen = {each.key: each for each in due if every or each.key in case}
    if not chosen:
        raise InputError(Text("Tick the cases that may stand.", "请勾选可免于复测的用例。"))
    baselines.accept(record, chosen.values(), by=requester.name, reason=reason)
    left = [each for each in record.case_states() if each.retest_due and each.key in chosen]
    changed = sum(each.scenario_changed for each in left)
    return go(requester, link("/baseline", accepted=len(chosen) - len(left), left=len(left), changed=changed))


def _history(record: Record, page: int) -> dict[str, Any]:
    """Latest first."""
    versions = {each.id: each for each in record.entries(BaselineEntry)}
    taken_back = [each for each in record.entries(TakenBack) if each.entry.entry in versions]
    entries: list[Recorded[object]] = [*versions.values(), *taken_back, *record.entries(AcceptanceEntry)]
    entries.sort(key=lambda each: each.at)
    rulings = (each.deviation.ruling for some in record.decisions().accepted.values() for each in some)
    return {
        "history": page_of([(KINDS[type(each.entry)], each) for each in reversed(entries)], page, 10),
        "versions_set": versions,
        "taken_back": {each.entry.entry for each in taken_back},
        "can_take_back": {each.id for each in baselines.can_take_back(record)},
        "acceptances_in_force": {ruling.id for ruling in rulings if ruling},
    }

"""For the tester: what is running, and undoing what a dead run left."""

from __future__ import annotations

from typing import Any

from fastapi import APIRouter, Response

from faoctl.record import Blocked, prompts
from faoctl.running.recovery import clear_debts
from faoctl.text import Text
from faoctl.web.access import Requester, Supervisor, Tester, Viewer
from faoctl.web.fields import Field
from faoctl.web.rendering import go, render_live

router = APIRouter()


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

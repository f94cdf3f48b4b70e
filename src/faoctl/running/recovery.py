"""Pays the debts that dead attempts left, or clears them on a named person's word."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import delete

from faoctl.drivers import Connection, connect
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.protocols import Display, LinkError, Operator, Settlement
from faoctl.engine.runner import pay_debts
from faoctl.engine.stop import Stop
from faoctl.errors import NOWHERE, InputError
from faoctl.record import Blocked, OpenDebt, Record, tables
from faoctl.record.facts import NAME, REASON, append, required
from faoctl.record.leases import Hold
from faoctl.results.entries import Recovered
from faoctl.running.pages import reachable
from faoctl.spec.model import Call
from faoctl.spec.project import Project
from faoctl.spec.target import Subject
from faoctl.text import EMPTY, Text, find_name

_REAL_DEBT = Text(
    "it is owed on the real line, but the links lead to a simulator", "该操作须在真实线路上恢复，但当前连接的是仿真器"
)
_SIMULATED_DEBT = Text(
    "it was left on a simulator, but the links are real; clear it",
    "该操作遗留在仿真器上，但当前连接的是真实设备；请将其注销",
)


@dataclass(frozen=True)
class Recovery:
    settled: Sequence[OpenDebt]
    still_open: Sequence[OpenDebt]
    running: Sequence[OpenDebt]  # of live attempts, and left alone
    problems: Sequence[Text]

    def to_json(self) -> dict[str, Any]:
        debts = {name: getattr(self, name) for name in ("settled", "still_open", "running")}
        listed = {name: [debt.to_json() for debt in each] for name, each in debts.items()}
        return {**listed, "problems": [problem.to_json() for problem in self.problems]}


def recover(
    project: Project,
    record: Record,
    *,
    operator: Operator,
    display: Display | None,
    stop: Stop,
    tester: str,
    subjects: Mapping[str, str] | None = None,
    debt_ids: Collection[str] = (),
) -> Recovery:
    """Pay the open debts, last first: all, or those on given subjects (`{role or kind: id}`) or of given ids."""
    chosen = _chosen(record, subjects or {}, debt_ids)
    problems = []
    for attempt in reversed(dict.fromkeys(debt.attempt for debt in chosen if not debt.running)):
        debts = [debt for debt in chosen if debt.attempt == attempt]
        try:
            with (
                Hold(record.database, debts[0].resources, tester, "recover", despite_debts=True) as hold,
                reachable(record, hold.id, stop, operator),
                connect(project, _subjects(project, debts[0])) as connection,
            ):
                recorder = _Settler(record, tester, debts[0], connection)
                context = RunContext(connection, recorder, operator, display, stop, live=project.site.kind == "live")
                problems += _pay(project, _still_open(record, debts), context, _mismatch(debts[0], connection))
        except InputError as error:
            problems += [problem.message for problem in error.problems]
    return _outcome(record, chosen, problems)


def clear_debts(
    record: Record, *, by: str, reason: str, subjects: Mapping[str, str] | None = None, debt_ids: Collection[str] = ()
) -> Recovery:
    """Send nothing: a person states that the railway is as it should be."""
    statement = {"how": "cleared", "by": required(by, NAME), "reason": required(reason, REASON)}
    chosen = _chosen(record, subjects or {}, debt_ids)
    problems = []
    for debt in (debt for debt in chosen if not debt.running):
        try:
            with Hold(record.database, debt.resources, by, "recover", despite_debts=True):
                for each in _still_open(record, [debt]):
                    _settle(record, each.id, statement)
        except Blocked as error:
            problems.append(error.reason)
    return _outcome(record, chosen, problems)


class _Settler(Unrecorded):
    def __init__(self, record: Record, tester: str, debt: OpenDebt, connection: Connection) -> None:
        self._record, self._tester, self._debt, self._connection = record, tester, debt, connection

    def settle(self, debt_id: str, how: Settlement, by: str) -> None:
        if why := _mismatch(self._debt, self._connection):  # a served simulator shows itself only now
            raise LinkError(why)
        _settle(self._record, debt_id, {"how": how, "by": by or self._tester, "reason": ""})


def _settle(record: Record, debt_id: str, statement: Mapping[str, str]) -> None:
    def once() -> None:
        with record.database.writing() as turn:
            if turn.connection.execute(delete(tables.debts).where(tables.debts.c.id == debt_id)).rowcount:
                append(turn, Recovered(debt_id, **statement))

    record.database.persisting(once)


def _pay(project: Project, debts: Sequence[OpenDebt], context: RunContext, mismatch: Text) -> list[Text]:
    payable, problems = [], []
    for debt in debts:
        try:
            if mismatch:
                raise InputError(mismatch)
            command = project.adapters.command(debt.debt.undo.name, NOWHERE)
            payable.append((debt.id, debt.debt, Call(command, debt.debt.undo)))
        except InputError as error:
            problems.append(
                Text("{what}: {why}", "{what}：{why}").format(what=debt.debt.text, why=error.problems[0].message)
            )
    pay_debts(payable, context)
    return problems


def _mismatch(debt: OpenDebt, connection: Connection) -> Text:
    if connection.simulated:
        return EMPTY if debt.simulated else _REAL_DEBT
    return _SIMULATED_DEBT if debt.simulated and not debt.unmasked else EMPTY


def _subjects(project: Project, debt: OpenDebt) -> list[Subject]:
    return [project.site.subject(debt.kinds[role], name) for role, name in debt.subjects.items()]


def _chosen(record: Record, subjects: Mapping[str, str], debt_ids: Collection[str]) -> list[OpenDebt]:
    debts = record.open_debts()
    for typed in debt_ids:
        if not any(_is(debt, typed) for debt in debts):
            raise InputError(
                Text("no open debt has the id '{id}'", "没有编号为“{id}”的待恢复操作").format(id=typed[:80])
            )
    return [
        debt
        for debt in debts
        if all(_is_on(debt, *subject) for subject in subjects.items())
        and (not debt_ids or any(_is(debt, typed) for typed in debt_ids))
    ]


def _is(debt: OpenDebt, typed: str) -> bool:
    return typed in (debt.id, debt.short_id)


def _is_on(debt: OpenDebt, role: str, typed: str) -> bool:
    names = [name for each, name in debt.subjects.items() if role in (each, debt.kinds[each])]
    return find_name(typed, names) is not None


def _still_open(record: Record, debts: Sequence[OpenDebt]) -> list[OpenDebt]:
    """Another `recover` may have been quicker."""
    open_now = {debt.id for debt in record.open_debts()}
    return [debt for debt in debts if debt.id in open_now]


def _outcome(record: Record, chosen: Sequence[OpenDebt], problems: Sequence[Text]) -> Recovery:
    left = [debt for debt in chosen if not debt.running]
    still_open = _still_open(record, left)
    settled = [debt for debt in left if debt not in still_open]
    return Recovery(settled, still_open, [debt for debt in chosen if debt.running], list(dict.fromkeys(problems)))

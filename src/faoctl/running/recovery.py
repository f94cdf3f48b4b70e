"""Pays the debts that dead attempts left, or clears them on a named person's word."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from faoctl.drivers import Connection, connect
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.debts import LeftDebt
from faoctl.engine.protocols import Display, Operator, PromptKind, Settlement
from faoctl.engine.runner import pay_debts
from faoctl.engine.stop import Stop
from faoctl.errors import NOWHERE, InputError
from faoctl.record import Blocked, OpenDebt, Record, RecordError, prompts
from faoctl.record.debts import owe_pulse, settle_later
from faoctl.record.facts import NAME, REASON, required
from faoctl.record.leases import Hold
from faoctl.results.debts import Debt
from faoctl.running.addresses import clearance
from faoctl.running.pages import reachable
from faoctl.spec.model import Call
from faoctl.spec.project import Project
from faoctl.spec.target import Subject
from faoctl.text import Text, find_name


@dataclass(frozen=True)
class Recovery:
    """Which debts were settled, and which are left."""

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
    before = record.open_debts()
    chosen = _chosen(before, subjects or {}, debt_ids)
    problems = []
    for attempt in reversed(dict.fromkeys(debt.attempt for debt in chosen if not debt.running)):
        debts = [debt for debt in chosen if debt.attempt == attempt]
        try:
            with (
                Hold(record.database, debts[0].resources, tester, "recover", despite_debts=True) as hold,
                reachable(record, hold.id, stop, operator),
                connect(project, _subjects(project, debts[0])) as connection,
            ):
                recorder = _Settler(record, tester, attempt)
                context = RunContext(connection, recorder, operator, display, stop, live=project.site.kind == "live")
                problems += _pay(project, _still_open(record, debts), connection, context, recorder)
        except InputError as error:
            problems += [problem.message for problem in error.problems]
    return _outcome(record, before, chosen, problems)


def clear_debts(
    record: Record, *, by: str, reason: str, subjects: Mapping[str, str] | None = None, debt_ids: Collection[str] = ()
) -> Recovery:
    """Send nothing: a person states that the railway is as it should be."""
    by, reason = required(by, NAME), required(reason, REASON)
    before = record.open_debts()
    chosen = _chosen(before, subjects or {}, debt_ids)
    problems = []
    for debt in (debt for debt in chosen if not debt.running):
        try:
            with Hold(record.database, debt.resources, by, "recover", despite_debts=True):
                for each in _still_open(record, [debt]):
                    settle_later(record.database, each.id, "cleared", by, reason)
        except Blocked as error:
            problems.append(error.reason)
    return _outcome(record, before, chosen, problems)


def undo_awaited(record: Record) -> bool:
    """Whether some run or recovery, in any process, is asking on the pages for an undo."""
    with suppress(RecordError):
        leases = record.leases()
        asked = prompts.waiting(record.database, [lease.id for lease in leases])
        return any(
            prompt.kind is PromptKind.UNDO or lease.purpose == "recover"
            for lease in leases
            for prompt in asked[lease.id]
        )
    return False


class _Settler(Unrecorded):
    """The recorder for the debts of one attempt."""

    def __init__(self, record: Record, tester: str, attempt: str) -> None:
        self._database, self._tester, self._attempt = record.database, tester, attempt
        self.questions: dict[str, Text] = {}  # by debt: what a person confirms before it is sent

    def owe(self, debt: Debt) -> str:
        return owe_pulse(self._database, self._attempt, debt, self._tester)

    def settle(self, debt_id: str, how: Settlement, by: str) -> None:
        confirmed = self.questions.get(debt_id) if how is Settlement.SENT else None
        reason = f"[confirmed 已确认] {confirmed.en}" if confirmed else ""
        settle_later(self._database, debt_id, how, by or self._tester, reason)


def _pay(
    project: Project, debts: Sequence[OpenDebt], connection: Connection, context: RunContext, settler: _Settler
) -> list[Text]:
    """Returns why debts stay open for their address or their command. What else fails is shown as it happens."""
    payable: list[LeftDebt] = []
    problems = []
    for owed in debts:
        try:
            command = project.adapters.command(owed.debt.undo.name, NOWHERE)
            terms = clearance(owed, project.site, connection)
        except InputError as error:
            problems.append(_about(owed, error.problems[0].message))
            continue
        if terms.problem and not (terms.question and context.operator.attended):
            problems.append(_about(owed, terms.problem))
            continue
        debt = replace(owed.debt, real=owed.real)
        payable.append(LeftDebt(owed.id, debt, Call(command, debt.undo), terms.question))
        settler.questions[owed.id] = terms.question
    left = pay_debts(payable, context)
    unpaid = {each.id for each in payable if each.debt in left}
    # Asked again, since a served simulator has shown itself only now.
    afterwards = ((owed, clearance(owed, project.site, connection)) for owed in debts if owed.id in unpaid)
    return problems + [_about(owed, terms.problem) for owed, terms in afterwards if terms.problem]


def _about(owed: OpenDebt, why: Text) -> Text:
    return Text("{what}: {why}", "{what}：{why}").format(what=owed.debt.text, why=why)


def _subjects(project: Project, debt: OpenDebt) -> list[Subject]:
    return [project.site.subject(debt.kinds[role], name) for role, name in debt.subjects.items()]


def _chosen(debts: Sequence[OpenDebt], subjects: Mapping[str, str], debt_ids: Collection[str]) -> list[OpenDebt]:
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


def _outcome(
    record: Record, before: Sequence[OpenDebt], chosen: Sequence[OpenDebt], problems: Sequence[Text]
) -> Recovery:
    left = [debt for debt in chosen if not debt.running]
    known, attempts = {debt.id for debt in before}, {debt.attempt for debt in left}
    begun_since = [debt for debt in record.open_debts() if debt.attempt in attempts and debt.id not in known]  # pulses
    still_open = [*_still_open(record, left), *begun_since]
    settled = [debt for debt in left if debt not in still_open]
    return Recovery(settled, still_open, [debt for debt in chosen if debt.running], list(dict.fromkeys(problems)))

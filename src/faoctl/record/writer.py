"""Writes one attempt: the engine's Recorder."""

from __future__ import annotations

import json
import threading
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from sqlalchemy import delete, insert

from faoctl import codec
from faoctl.engine.protocols import Event, EventKind, NotSent, Settlement
from faoctl.record import derived, tables
from faoctl.record.attempts import result_to_json
from faoctl.record.database import Database, RecordError, Transaction
from faoctl.record.evidence import keep
from faoctl.record.facts import Fact, Kind, append_all, chain_of
from faoctl.record.leases import LEASE_LOST, Blocked, Hold
from faoctl.record.summary import Brief
from faoctl.record.tally import Heading, Tally
from faoctl.results.checks import CheckResult, Outcome, Verdict
from faoctl.results.debts import Debt
from faoctl.results.wording import finding
from faoctl.spec.model import Scenario
from faoctl.spec.snapshot import scenario_snapshot
from faoctl.spec.target import Target

_Body = dict[str, Any]


class AttemptWriter:
    def __init__(
        self, database: Database, hold: Hold, heading: Heading, case: Scenario, simulated: Callable[[], bool]
    ) -> None:
        """Begins the attempt, which has its lease's id. `simulated` is asked before each write."""
        self.id = hold.id
        self._database, self._hold, self._heading = database, hold, heading
        self._simulated = simulated
        self._checks = {check.id: (section.id, check) for section in case.sections for check in section.checks}
        self._last: Fact | None = None
        self._tally = Tally()
        self._unsure = False  # a write failed, and may or may not have been committed
        self._down = False  # so did waiting for the database, which must not hold up each undo again
        self._lock = threading.Lock()
        snapshot = json.dumps(scenario_snapshot(case), sort_keys=True).encode("ascii")
        self._write(Kind.BEGIN, {"heading": vars(heading)}, files={"scenario.json": snapshot})

    def result(self, *results: CheckResult) -> None:
        self._write(Kind.RESULT, *map(self._result_body, results))

    def event(self, event: Event) -> None:
        body: dict[str, Any] = {"kind": event.kind, "text": event.text.to_json(), "by": event.by}
        if event.section:
            body["section"] = event.section.id
        if event.step:
            body["step"] = event.step.number
        self._write(Kind.EVENT, body)

    def owe(self, debt: Debt) -> str:
        return self._write(Kind.DEBT, codec.fields_of(debt)).id

    def settle(self, debt_id: str, how: Settlement, by: str) -> None:
        self._write(Kind.SETTLED, {"debt": debt_id, "how": how, "by": by})

    def authorise(self, command: Target) -> None:
        if not self._hold.confirm():
            raise NotSent(LEASE_LOST)

    def authorise_undo(self, debt: Debt) -> None:
        try:
            with suppress(RecordError):  # the undo must go on without a record
                if not self._down:
                    self._hold.reclaim()
        except Blocked:
            self.owe(debt)  # anew, since our command may have arrived after whoever took over had undone it
            raise NotSent(LEASE_LOST) from None

    def evidence(self, name: str, content: bytes) -> None:
        self._write(Kind.EVIDENCE, {}, files={name: content})

    def end(self, outcome: Outcome, duration: float) -> None:
        body = {"verdict": outcome.verdict, "ending": outcome.ending, "reason": outcome.reason.to_json()}
        self._write(Kind.END, {**body, "duration": round(duration, 3)})

    def _result_body(self, result: CheckResult) -> _Body:
        section, check = self._checks[result.check]
        body = {"section": section, **result_to_json(result)}
        if result.verdict is Verdict.NOK:
            texts = {"text": check.text, "expected": check.expected, "finding": finding(result)}
            body["about"] = {name: text.to_json() for name, text in texts.items()}
            body["about"] |= {"discipline": check.discipline, "critical": check.critical}
        return body

    def _write(self, kind: Kind, *bodies: _Body, files: Mapping[str, bytes] | None = None) -> Fact:
        """A fact for each body, in one commit. Returns the last."""
        if self._last and not self._heading.simulated and self._simulated():
            self._commit(Kind.UNMASKED, [{}], None)
            self._heading = replace(self._heading, simulated=True)
        return self._commit(kind, bodies, files)

    def _commit(self, kind: Kind, bodies: Sequence[_Body], files: Mapping[str, bytes] | None) -> Fact:
        tried: list[Fact] = []
        needs_lease = any(_needs_lease(kind, body) for body in bodies)

        def once() -> Fact:
            with self._database.writing() as turn:
                if self._unsure:
                    self._catch_up(turn)
                self._unsure = True
                if self._last is None or self._last not in tried:
                    if needs_lease and not self._hold.unbroken(turn.connection):
                        raise NotSent(LEASE_LOST)
                    stored = {"files": [keep(turn, *file) for file in files.items()]} if files else {}
                    facts = append_all(turn, kind, [body | stored for body in bodies], self._last or self.id)
                    self._last = facts[-1]
                    tried.append(self._last)
                    self._derive(turn, facts, bodies)
            self._unsure = self._down = False
            return self._last

        with self._lock:
            try:
                return once() if self._down else self._database.persisting(once)
            except RecordError:
                self._down = True
                raise

    def _catch_up(self, turn: Transaction) -> None:
        chain = chain_of(turn.connection, self.id)
        self._last, self._tally = (chain[-1], derived.fold(chain).tally) if chain else (None, Tally())

    def _derive(self, turn: Transaction, facts: Sequence[Fact], bodies: Sequence[_Body]) -> None:
        execute, kind = turn.connection.execute, facts[0].kind
        for fact, body in zip(facts, bodies, strict=True):
            self._tally.add(fact, body)
            if kind == Kind.DEBT:
                execute(insert(tables.debts), derived.debt_row(fact))
            elif kind == Kind.SETTLED:
                execute(delete(tables.debts).where(tables.debts.c.id == body["debt"]))
        if kind == Kind.BEGIN:
            brief = Brief(self.id, self._heading, self._tally)
            execute(insert(tables.attempts), derived.attempt_row(brief, facts[0].stamp))
        elif kind == Kind.UNMASKED:
            derived.derive(turn, [self.id])
        else:
            derived.save_tally(turn, self.id, self._tally)
        # In between, readers work out the case of an attempt that has not ended from its tally.
        weighty = any(body.get("verdict") == Verdict.NOK or body.get("corrects") for body in bodies)
        if weighty or kind in (Kind.BEGIN, Kind.END):
            derived.save_case(turn, self._heading.case_key)


def _needs_lease(kind: Kind, body: _Body) -> bool:
    """What another run has brought about is no evidence for this one, and a command's event is its last gate."""
    if kind is Kind.EVENT:
        return body["kind"] is EventKind.COMMAND
    return kind is Kind.RESULT and body["verdict"] is Verdict.OK

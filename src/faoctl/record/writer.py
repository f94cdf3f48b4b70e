"""Writes one attempt: the engine's Recorder."""

from __future__ import annotations

import json
import threading
from collections.abc import Callable, Sequence
from dataclasses import replace

from sqlalchemy import delete, insert

from faoctl.engine.protocols import Event, NotSent, Settlement
from faoctl.log import logged
from faoctl.record import derived, tables
from faoctl.record.database import Database, RecordError, Transaction
from faoctl.record.evidence import keep
from faoctl.record.facts import Fact, append_all, chain_of
from faoctl.record.leases import LEASE_LOST, Blocked, Hold
from faoctl.results.attempts import AttemptSummary, Findings
from faoctl.results.checks import CheckResult, Outcome, Verdict
from faoctl.results.debts import Debt
from faoctl.results.entries import (
    AboutCheck,
    Begin,
    End,
    EventEntry,
    EventKind,
    Evidence,
    Heading,
    LogsUsed,
    ResultEntry,
    Settled,
    Unmasked,
)
from faoctl.results.wording import finding
from faoctl.spec.model import Check, Scenario
from faoctl.spec.snapshot import scenario_snapshot
from faoctl.spec.target import Target

_Entries = Callable[[Transaction], Sequence[object]]  # made inside the transaction, which keeps their files


class AttemptWriter:
    """Each call returns once its entries are committed."""

    def __init__(
        self,
        database: Database,
        hold: Hold,
        heading: Heading,
        case: Scenario,
        simulated: Callable[[], bool],
        logs: Callable[[], LogsUsed | None] = lambda: None,
    ) -> None:
        """Begins the attempt, which has its lease's id. `simulated` is asked before each write, and `logs` before each
        that can make a result count."""
        self.id = hold.id
        self._database, self._hold, self._heading = database, hold, heading
        self._simulated, self._logs = simulated, logs
        self._checks = {check.id: (section.id, check) for section in case.sections for check in section.checks}
        self._last: Fact | None = None
        self._findings: Findings | None = None
        self._unsure = False  # a write failed, and may or may not have been committed
        self._down = False  # so did waiting for the database, which must not hold up each undo again
        self._lock = threading.Lock()
        self._commit(lambda turn: [begin_entry(turn, heading, case)])

    def result(self, *results: CheckResult) -> None:
        entries = [result_entry(*self._checks[result.check], result) for result in results]
        if any(result.verdict is Verdict.NOK for result in results):
            self.note_logs(judged=True)
        # What another run has brought about is no evidence for this one.
        self._write(*entries, needs_lease=any(result.verdict is Verdict.OK for result in results))

    def event(self, event: Event) -> None:
        if event.kind is EventKind.SECTION:
            self.note_logs()
        self._write(
            event_entry(event), needs_lease=event.kind is EventKind.COMMAND
        )  # a command's event is its last gate

    def owe(self, debt: Debt) -> str:
        return self._write(debt).id

    def settle(self, debt_id: str, how: Settlement, by: str) -> None:
        self._write(Settled(debt_id, how, by))

    def authorise(self, command: Target) -> None:
        if not self._hold.confirm():
            raise NotSent(LEASE_LOST)

    def authorise_undo(self, debt: Debt) -> None:
        try:
            with logged(
                "the lease was not checked before an undo", RecordError
            ):  # the undo must go on without a record
                if not self._down:
                    self._hold.reclaim()
        except Blocked:
            self.owe(debt)  # anew, since our command may have arrived after whoever took over had undone it
            raise NotSent(LEASE_LOST) from None

    def evidence(self, name: str, content: bytes) -> None:
        self._unmask()
        self._commit(lambda turn: [Evidence((keep(turn, name, content),))])

    def note_logs(self, *, judged: bool = False) -> LogsUsed | None:
        """Keep which logs the results rest on. A run that has found nothing out has used none."""
        assert self._findings
        verdicts = (verdict for section in self._findings.verdicts.values() for verdict in section.values())
        if (used := self._logs()) and used != self._findings.logs and (judged or Verdict.OK in verdicts):
            self._write(used)
        return self._findings.logs

    def end(self, outcome: Outcome, duration: float, *, sections_left: bool) -> None:
        self._write(
            End(
                outcome.verdict, outcome.ending, outcome.reason, round(duration, 3), sections_left, outcome.needs_person
            )
        )

    def _write(self, *entries: object, needs_lease: bool = False) -> Fact:
        """A fact for each entry, in one commit. Returns the last."""
        self._unmask()
        return self._commit(lambda _: entries, needs_lease)

    def _unmask(self) -> None:
        if not self._heading.simulated and self._simulated():
            self._commit(lambda _: [Unmasked()])
            self._heading = replace(self._heading, simulated=True)

    def _commit(self, make: _Entries, needs_lease: bool = False) -> Fact:
        tried: list[Fact] = []

        def once() -> Fact:
            with self._database.writing() as turn:
                if self._unsure:
                    self._catch_up(turn)
                self._unsure = True
                if self._last is None or self._last not in tried:
                    if needs_lease and not self._hold.unbroken(turn.connection):
                        raise NotSent(LEASE_LOST)
                    entries = make(turn)
                    facts = append_all(turn, entries, self._last or self.id)
                    self._last = facts[-1]
                    tried.append(self._last)
                    self._derive(turn, facts, entries)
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
        self._last = chain[-1] if chain else None
        self._findings = derived.fold([fact.read(object) for fact in chain]).findings if chain else None

    def _derive(self, turn: Transaction, facts: Sequence[Fact], entries: Sequence[object]) -> None:
        execute, first = turn.connection.execute, entries[0]
        findings = self._findings = self._findings or Findings(facts[0].time, facts[0].time)
        for fact, entry in zip(facts, entries, strict=True):
            findings.add(entry, fact.id, fact.time, fact.digest)
            if isinstance(entry, Debt):
                execute(insert(tables.debts), derived.debt_row(fact))
            elif isinstance(entry, Settled):
                execute(delete(tables.debts).where(tables.debts.c.id == entry.debt))
        attempt = AttemptSummary(self.id, self._heading, findings)
        if isinstance(first, Begin):
            execute(insert(tables.attempts), derived.attempt_row(attempt, facts[0].stamp))
        elif isinstance(first, Unmasked):
            derived.derive(turn, [self.id])
        else:
            derived.save_findings(turn, self.id, findings)
        # In between, readers work out the case of an attempt that has not ended from its findings.
        if isinstance(first, Begin | End):
            derived.save_case(turn, attempt.case_key)


def begin_entry(turn: Transaction, heading: Heading, case: Scenario) -> Begin:
    snapshot = json.dumps(scenario_snapshot(case), sort_keys=True).encode("ascii")
    return Begin(heading, (keep(turn, "scenario.json", snapshot),))


def event_entry(event: Event) -> EventEntry:
    entry = EventEntry(
        event.kind,
        event.text,
        event.by,
        event.section.id if event.section else None,
        event.step.number if event.step else None,
    )
    if event.result:
        entry = replace(entry, check=event.result.check, verdict=event.result.verdict)
    return entry


def result_entry(section: str, check: Check, result: CheckResult) -> ResultEntry:
    if result.verdict not in (Verdict.NOK, Verdict.NA):
        return ResultEntry.of(section, result)
    about = AboutCheck(check.text, check.expected, finding(result), check.discipline, check.critical)
    return ResultEntry.of(section, result, about)

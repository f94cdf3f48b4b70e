"""The record of a project, open for reading and writing."""

from __future__ import annotations

import json
import threading
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, select

from faoctl.errors import InputError
from faoctl.record import derived, tables
from faoctl.record.attempts import Attempt, AttemptDetail
from faoctl.record.database import Database
from faoctl.record.debts import OpenDebt, read_debts
from faoctl.record.evidence import content_of, files_of, keep
from faoctl.record.facts import Fact, Kind, append, chain_of, facts_of
from faoctl.record.leases import Lease, read_leases
from faoctl.record.location import record_url
from faoctl.record.standing import Acceptance, CaseState, Rulings, case_state
from faoctl.record.summary import Summary
from faoctl.record.tally import case_key
from faoctl.record.versions import ScenarioVersions, site_baseline
from faoctl.spec.project import Project
from faoctl.text import Text, natural_order

_attempts, _cases = tables.attempts.c, tables.cases.c


def open_record(project: Project, *, create: bool = True) -> Record:
    """A command that only reads passes `create=False`: a record that is not there then reads as empty."""
    return Record(project, Database(record_url(project), create=create))


class Record:
    """One object serves any number of threads. It judges results against the project's files as first read."""

    def __init__(self, project: Project, database: Database) -> None:
        self.project = project
        self.database = database
        self.versions = ScenarioVersions(project)
        self._lock = threading.Lock()
        self._seen = -1
        self._summaries: dict[str, Summary] = {}
        self._order: list[str] = []
        self._rulings: Rulings | None = None
        self._states: dict[str, tuple[Summary, tuple[int, bool], CaseState]] = {}

    def __enter__(self) -> Record:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.database.close()

    @property
    def simulated(self) -> bool:
        """Whether it is simulated results that count here."""
        return self.project.site.kind == "simulated"

    def revision(self) -> int:
        """Changes whenever anything in the record does, and when a run dies."""
        with self.database.reading() as connection:
            dead = sum(not lease.alive for lease in read_leases(self.database, connection))
            return int(connection.execute(select(tables.ledger.c.revision)).scalar_one()) * 1000 + dead

    def case_states(self, *, scenario: str | None = None, simulated: bool | None = None) -> Sequence[CaseState]:
        """Every case that was attempted, by scenario and subjects; by default only those that count on this site."""
        return [state for state, _ in self.cases(scenario=scenario, simulated=simulated)]

    def case_state(
        self, scenario: str, subjects: Mapping[str, str], *, simulated: bool | None = None
    ) -> CaseState | None:
        """`subjects` names every role. None if the case was never attempted."""
        key = case_key(scenario, subjects, self.simulated if simulated is None else simulated)
        with self.database.reading() as connection:
            summary, rulings = derived.summary_of(connection, key), self._read_rulings(connection)
            running, debts = self._running(connection), self._debts_by_case(connection)
        if summary is None:
            return None
        version = self.versions.of(scenario) or summary["version"]
        return case_state(key, summary, version, rulings, debts[key], summary["last_attempt"] in running)

    def cases(self, *, scenario: str | None = None, simulated: bool | None = None) -> list[tuple[CaseState, Summary]]:
        """Each state with the summary behind it. Only what changed since the last call is read and judged again."""
        simulated = self.simulated if simulated is None else simulated
        with self._lock:
            with self.database.reading() as connection:
                rulings = self._catch_up(connection)
                running, debts = self._running(connection), self._debts_by_case(connection)
            found = []
            for key in self._order:
                summary = self._summaries[key]
                if summary["simulated"] != simulated or scenario not in (None, summary["scenario"]):
                    continue
                now, known = (debts.get(key, 0), summary["last_attempt"] in running), self._states.get(key)
                if known is None or known[0] is not summary or known[1] != now:
                    version = self.versions.of(summary["scenario"]) or summary["version"]
                    known = self._states[key] = summary, now, case_state(key, summary, version, rulings, *now)
                found.append((known[2], summary))
            return found

    def attempts(
        self,
        *,
        scenario: str | None = None,
        case: str | None = None,
        campaign: str | None = None,
        unfinished: bool = False,
        last: int | None = None,
    ) -> Sequence[Attempt]:
        """Oldest first, simulated ones included. `case` is a CaseState's key."""
        query = derived.BRIEFS.order_by(_attempts.stamp.desc()).limit(last)
        for column, wanted in (("scenario", scenario), ("case_key", case), ("campaign", campaign)):
            query = query if wanted is None else query.where(_attempts[column] == wanted)
        with self.database.reading() as connection:
            running = self._running(connection)
            rows = connection.execute(query.where(~_attempts.ended) if unfinished else query).all()
        return [Attempt.of(brief, brief.id in running) for brief in derived.briefs(rows)]

    def attempt(self, attempt_id: str) -> AttemptDetail:
        """By its id, or the start of it. Read from the facts themselves."""
        with self.database.reading() as connection:
            typed = attempt_id.strip().lower()
            query = select(_attempts.id).where(_attempts.id >= typed, _attempts.id < f"{typed}g").limit(2)
            found = connection.scalars(query).all() if typed.isalnum() else []
            chain = chain_of(connection, found[0]) if len(found) == 1 else []
            if not chain:
                raise InputError(
                    Text("no one attempt has the id '{id}'", "没有唯一对应“{id}”的测试").format(id=typed[:80])
                )
            try:
                snapshot = json.loads(content_of(connection, files_of(chain[0].data)[0].digest))
                attempt = Attempt.of(derived.fold(chain), found[0] in self._running(connection))
            except (ValueError, LookupError, TypeError):
                message = Text(
                    "attempt {id} is damaged; run 'faoctl verify'", "测试 {id} 已损坏；请运行“faoctl verify”"
                )
                raise InputError(message.format(id=found[0])) from None
        return AttemptDetail(attempt, snapshot, chain)

    def leases(self) -> Sequence[Lease]:
        """Those that are held now."""
        with self.database.reading() as connection:
            return [lease for lease in read_leases(self.database, connection) if lease.alive]

    def open_debts(self) -> Sequence[OpenDebt]:
        """Oldest first, those of running attempts included."""
        with self.database.reading() as connection:
            return read_debts(connection, self._running(connection))

    def baseline(self) -> Mapping[str, str]:
        """The software versions in force, by `standing.baseline_key`."""
        with self.database.reading() as connection:
            return self._read_baseline(connection)

    def file(self, digest: str) -> bytes:
        with self.database.reading() as connection:
            return content_of(connection, digest)

    def facts(self, *kinds: Kind) -> Sequence[Fact]:
        with self.database.reading() as connection:
            return facts_of(connection, *kinds)

    def add(self, kind: Kind, body: Mapping[str, Any], files: Collection[tuple[str, bytes]] = ()) -> Fact:
        """Write a fact that stands on its own, with the files that belong to it."""
        with self.database.writing() as turn:
            stored = {"files": [keep(turn, name, content) for name, content in files]} if files else {}
            return append(turn, kind, {**body, **stored})

    def _running(self, connection: Connection) -> set[str]:
        return {lease.id for lease in read_leases(self.database, connection) if lease.alive}

    def _debts_by_case(self, connection: Connection) -> Counter[str]:
        query = select(_attempts.case_key).join(tables.debts, tables.debts.c.attempt == _attempts.id)
        return Counter(connection.scalars(query))

    def _catch_up(self, connection: Connection) -> Rulings:
        revision = connection.execute(select(tables.ledger.c.revision)).scalar_one()
        if revision == self._seen and self._rulings is not None:
            return self._rulings
        changed = connection.execute(select(_cases.case_key, _cases.summary).where(_cases.revision > self._seen))
        fresh = {key: json.loads(summary) for key, summary in changed.all()}
        for key in set(connection.scalars(select(_attempts.case_key).where(~_attempts.ended))):
            fresh[key] = derived.summary_of(connection, key)
        before = self._summaries
        self._summaries = {key: summary for key, summary in (before | fresh).items() if summary}
        if before.keys() != self._summaries.keys():
            self._order = _ordered(self._summaries)
            self.versions.prepare({summary["scenario"] for summary in self._summaries.values()})
        rulings = self._read_rulings(connection)
        if rulings != self._rulings:
            self._states.clear()
        self._seen, self._rulings = revision, rulings
        return rulings

    def _read_rulings(self, connection: Connection) -> Rulings:
        waived: set[tuple[str, str]] = set()
        accepted: dict[str, list[Acceptance]] = {}
        for fact in facts_of(connection, Kind.WAIVER, Kind.ACCEPTANCE):
            body = fact.data
            if fact.kind == Kind.WAIVER:
                waived.add((body["attempt"], body["check"]))
            for attempt, version in body.get("attempts", {}).items():
                accepted.setdefault(attempt, []).append(Acceptance(version, body["baseline"]))
        return Rulings(self._read_baseline(connection), waived, accepted)

    def _read_baseline(self, connection: Connection) -> dict[str, str]:
        versions: dict[str, str] = {}
        for fact in facts_of(connection, Kind.BASELINE):
            body = fact.data
            if body["simulated"] == self.simulated:
                versions |= body["versions"]
        return versions | site_baseline(self.project.site)[0]


def _ordered(summaries: Mapping[str, Summary]) -> list[str]:
    names = {name for summary in summaries.values() for name in (summary["scenario"], *summary["subjects"].values())}
    rank = {name: index for index, name in enumerate(sorted(names, key=lambda name: (natural_order(name), name)))}
    places = {
        key: [rank[s["scenario"]], *(rank[name] for name in s["subjects"].values())] for key, s in summaries.items()
    }
    return sorted(places, key=lambda key: (places[key], key))

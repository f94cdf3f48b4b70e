"""The record of a project, open for reading and writing."""

from __future__ import annotations

import json
import threading
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, TypeVar

from sqlalchemy import Connection, select

from faoctl.errors import InputError
from faoctl.record import derived, tables
from faoctl.record.attempts import AttemptDetail
from faoctl.record.cases import CaseIndex, Standing, debts_by_case, state_elsewhere, summary_here
from faoctl.record.database import Database
from faoctl.record.debts import OpenDebt, read_debts
from faoctl.record.entries import EntryReader
from faoctl.record.evidence import content_of, keep
from faoctl.record.facts import append, chain_of, in_batches
from faoctl.record.leases import Lease, read_leases, sheet_debts
from faoctl.record.versions import ScenarioVersions, site_id
from faoctl.results.attempts import Attempt, AttemptSummary, case_key
from faoctl.results.cases import CaseState, case_state
from faoctl.results.decisions import Decisions
from faoctl.results.entries import Begin, OfSite, Recorded, StoredFile
from faoctl.spec.project import Project
from faoctl.text import Text

T = TypeVar("T")
_attempts = tables.attempts.c


class Record:
    """One object serves any number of threads. It judges results against the project's files as first read."""

    def __init__(self, project: Project, database: Database) -> None:
        self.project = project
        self.database = database
        self.versions = ScenarioVersions(project)
        self._lock = threading.Lock()
        self._index = CaseIndex(self.versions, project)
        self._decoded: dict[str, Recorded[Any]] = {}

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

    def standing(self) -> Standing:
        with self._lock, self.database.reading() as connection:
            return self._index.read(connection, self.reader(connection), self._running(connection))

    def case_states(self, *, scenario: str | None = None) -> Sequence[CaseState]:
        """Every case that was attempted on this site, by scenario and subjects."""
        return [state for state in self.standing().states if scenario in (None, state.scenario)]

    def not_counted(self) -> Sequence[CaseState]:
        """The cases of other sites: simulated ones, a lab's, or another line's."""
        return [state_elsewhere(key, summary) for key, summary in self.standing().elsewhere]

    def case_state(
        self, scenario: str, subjects: Mapping[str, str], *, simulated: bool | None = None
    ) -> CaseState | None:
        """`subjects` names every role. None if the case was never attempted here.

        With `simulated` on a real site, it is how the case stands among the simulated attempts.
        """
        key = case_key(scenario, subjects, simulated or self.simulated)
        with self.database.reading() as connection:
            entries = self.reader(connection)
            site, decisions = entries.site, entries.decisions()
            if simulated and not self.simulated:
                site, decisions = replace(site, id=replace(site.id, kind="simulated")), Decisions()
            summary = summary_here(connection, key, site, decisions)
            running, debts = self._running(connection), debts_by_case(connection)
        if summary is None:
            return None
        today = self.versions.today(summary)
        return case_state(key, summary, today, decisions, debts=debts[key], running=summary.last.attempt in running)

    def attempts(
        self,
        *,
        scenario: str | None = None,
        case: str | None = None,
        campaign: str | None = None,
        unfinished: bool = False,
        last: int | None = None,
    ) -> Sequence[Attempt]:
        """Oldest first, those of other sites included. `case` is a CaseState's key."""
        query = derived.SUMMARIES.order_by(_attempts.stamp.desc()).limit(last)
        for column, wanted in (("scenario", scenario), ("case_key", case), ("campaign", campaign)):
            query = query if wanted is None else query.where(_attempts[column] == wanted)
        with self.database.reading() as connection:
            rows = connection.execute(query.where(~_attempts.ended) if unfinished else query).all()
            return self.shown(connection, derived.read_summaries(rows))

    def attempt(self, attempt_id: str) -> AttemptDetail:
        """By its id, or the start of it. Read from the facts themselves."""
        with self.database.reading() as connection:
            typed = attempt_id.strip().lower()
            query = derived.SUMMARIES.where(_attempts.id >= typed, _attempts.id < f"{typed}g").limit(2)
            found = connection.execute(query).all() if typed.isalnum() else []
            facts = chain_of(connection, found[0].id) if len(found) == 1 else []
            if not facts:
                raise InputError(
                    Text("no one attempt has the id '{id}'", "没有唯一对应“{id}”的测试").format(id=typed[:80])
                )
            try:
                chain = [fact.read(object) for fact in facts]
                snapshot = json.loads(content_of(connection, facts[0].read(Begin).entry.files[0].digest))
                summary = derived.fold(chain, derived.read_summaries(found)[0].heading.site)
            except (ValueError, LookupError):
                message = Text(
                    "attempt {id} is damaged; run 'faoctl verify'", "测试 {id} 已损坏；请运行“faoctl verify”"
                )
                raise InputError(message.format(id=found[0].id)) from None
            return AttemptDetail(self.shown(connection, [summary])[0], snapshot, chain)

    def heads(self, cases: Collection[str]) -> dict[str, str]:
        """By id, the last digest of every attempt that these cases have on this site."""
        with self.database.reading() as connection:
            site, found = self.reader(connection).site, dict[str, str]()
            for keys in in_batches(cases):
                query = select(_attempts.id, _attempts.head, _attempts.site).where(_attempts.case_key.in_(keys))
                found |= {row.id: row.head for row in connection.execute(query) if site.owns(derived.site_of(row.site))}
        return found

    def leases(self) -> Sequence[Lease]:
        """Those that are held now."""
        with self.database.reading() as connection:
            return [lease for lease in read_leases(self.database, connection) if lease.alive]

    def open_debts(self) -> Sequence[OpenDebt]:
        """Oldest first, those of running attempts and of other sites included; then those of sheets that are out."""
        with self.database.reading() as connection:
            possible = sheet_debts(read_leases(self.database, connection))
            return read_debts(connection, self._running(connection)) + possible

    def decisions(self) -> Decisions:
        with self.reading_entries() as entries:
            return entries.decisions()

    def baseline(self) -> Mapping[str, str]:
        """The software versions in force, by `baseline_key`."""
        return self.decisions().baseline.versions

    def file(self, digest: str) -> bytes:
        with self.database.reading() as connection:
            return content_of(connection, digest)

    def entries(self, kind: type[T]) -> Sequence[Recorded[T]]:
        """Those of this site, oldest first."""
        with self.reading_entries() as entries:
            return entries.here(kind)

    @contextmanager
    def reading_entries(self) -> Iterator[EntryReader]:
        with self.database.reading() as connection:
            yield self.reader(connection)

    def reader(self, connection: Connection) -> EntryReader:
        return EntryReader(connection, self.project.site, self._decoded)

    def add(self, entry: T) -> Recorded[T]:
        """Write an entry that stands alone. One that belongs to a site is given this one."""
        return self.add_with((), lambda _: entry)

    def add_with(
        self, files: Collection[tuple[str, bytes]], make: Callable[[tuple[StoredFile, ...]], T]
    ) -> Recorded[T]:
        """The same for an entry with files, which are given as name and content."""
        with self.database.writing() as turn:
            entry = make(tuple(keep(turn, name, content) for name, content in files))
            if isinstance(entry, OfSite) and entry.site is None:
                entry = replace(entry, site=site_id(self.project.site), simulated=self.simulated)
            fact = append(turn, entry)
        return Recorded(fact.chain, fact.time, entry, fact.digest)

    def shown(self, connection: Connection, summaries: Sequence[AttemptSummary]) -> list[Attempt]:
        if not summaries:
            return []
        site, running = self.reader(connection).site, self._running(connection)
        return [Attempt.of(each, running=each.id in running, on_this_site=site.owns(each.site)) for each in summaries]

    def _running(self, connection: Connection) -> set[str]:
        return {lease.id for lease in read_leases(self.database, connection) if lease.alive}

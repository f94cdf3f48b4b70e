"""Keeps how every case stands, and reads and judges again only what has changed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from sqlalchemy import Connection, select

from faoctl import codec
from faoctl.errors import InputError
from faoctl.record import derived, tables
from faoctl.record.entries import EntryReader
from faoctl.record.facts import in_batches
from faoctl.record.versions import ScenarioVersions
from faoctl.results.cases import CaseState, ScenarioToday, case_state
from faoctl.results.decisions import Decisions
from faoctl.results.history import CaseSummary, summarise
from faoctl.results.sites import ThisSite
from faoctl.spec.project import Project
from faoctl.spec.site import Site
from faoctl.text import Text, natural_order

_attempts, _cases = tables.attempts.c, tables.cases.c
_DAMAGED = Text(
    "the record's summaries are damaged; run 'faoctl verify --rebuild'",
    "记录的汇总已损坏；请运行“faoctl verify --rebuild”",
)


class Standing(NamedTuple):
    """The cases of this site at one instant, in the order of their scenarios and subjects."""

    site: ThisSite
    decisions: Decisions
    summaries: Mapping[str, CaseSummary]  # by key
    states: Sequence[CaseState]
    elsewhere: Sequence[tuple[str, CaseSummary]]  # those of other sites, each with its key


class CaseIndex:
    """For one thread at a time."""

    def __init__(self, versions: ScenarioVersions, project: Project) -> None:
        self._versions, self._project = versions, project
        self._revision = -1
        self._stored: dict[str, list[CaseSummary]] = {}
        self._own: dict[str, CaseSummary | None] = {}
        self._order: list[str] = []
        self._states: dict[str, tuple[tuple[int, bool], CaseState]] = {}
        self._last: tuple[Collection[str], Standing] | None = None

    def read(self, connection: Connection, entries: EntryReader, running: Collection[str]) -> Standing:
        revision = connection.execute(select(tables.ledger.c.revision)).scalar_one()
        if self._last and (revision, running) == (self._revision, self._last[0]):
            return self._last[1]
        site, decisions = entries.site, entries.decisions()
        before = self._last[1] if self._last else None
        if not before or (before.site, before.decisions.logs.borrowed) != (site, decisions.logs.borrowed):
            self._own.clear()
        if not before or before.decisions != decisions:
            self._states.clear()
        self._read_changed(connection)
        owned = {each: site.owns(each) for each in {s.site for every in self._stored.values() for s in every}}
        doubted = _keys_of(connection, decisions.logs.borrowed)
        for key in self._stored.keys() - self._own.keys():
            own = [summary for summary in self._stored[key] if owned[summary.site]]
            again = len(own) > 1 or (own and key in doubted)
            self._own[key] = summary_here(connection, key, site, decisions) if again else own[0] if own else None
            self._states.pop(key, None)
        summaries = {key: summary for key in self._order if (summary := self._own[key])}
        self._versions.prepare({summary.scenario for summary in summaries.values()})
        debts, states = debts_by_case(connection), []
        for key, summary in summaries.items():
            now, known = (debts.get(key, 0), summary.last.attempt in running), self._states.get(key)
            if known is None or known[0] != now:
                today = self._versions.today(summary)
                known = now, case_state(key, summary, today, decisions, debts=now[0], running=now[1])
                self._states[key] = known
            states.append(known[1])
        self._versions.save()
        elsewhere = [(key, each) for key in self._order for each in self._stored[key] if not owned[each.site]]
        self._revision, self._last = revision, (running, Standing(site, decisions, summaries, states, elsewhere))
        return self._last[1]

    def _read_changed(self, connection: Connection) -> None:
        changed = connection.execute(select(_cases.case_key, _cases.summary).where(_cases.revision > self._revision))
        try:
            fresh = {key: codec.loads(list[CaseSummary], summaries) for key, summaries in changed.all()}
            # The row of a case is not written after every result of an attempt that has not ended.
            for key in set(connection.scalars(select(_attempts.case_key).where(~_attempts.ended))):
                fresh[key] = derived.by_site(derived.attempts_of(connection, key))
        except ValueError:
            raise InputError(_DAMAGED) from None
        for key in fresh:
            self._own.pop(key, None)
        before = self._stored
        self._stored = {key: summaries for key, summaries in (before | fresh).items() if summaries}
        if before.keys() != self._stored.keys():
            self._order = _ordered({key: summaries[0] for key, summaries in self._stored.items()}, self._project.site)


def summary_here(connection: Connection, key: str, site: ThisSite, decisions: Decisions) -> CaseSummary | None:
    own = [attempt for attempt in derived.attempts_of(connection, key) if site.owns(attempt.site)]
    return summarise(own, decisions.logs.borrowed) if own else None


def state_elsewhere(key: str, summary: CaseSummary) -> CaseState:
    """As it was left on its own site, whose files and decisions are not known here."""
    return case_state(key, summary, ScenarioToday(summary.version), _NOTHING_DECIDED)


_NOTHING_DECIDED = Decisions()


def debts_by_case(connection: Connection) -> Counter[str]:
    query = select(_attempts.case_key).join(tables.debts, tables.debts.c.attempt == _attempts.id)
    return Counter(connection.scalars(query))


def _keys_of(connection: Connection, attempts: Collection[str]) -> set[str]:
    queries = (select(_attempts.case_key).where(_attempts.id.in_(some)) for some in in_batches(attempts))
    return {key for query in queries for key in connection.scalars(query)}


def _ordered(summaries: Mapping[str, CaseSummary], site: Site) -> list[str]:
    names = {summary.scenario for summary in summaries.values()}
    rank = {name: index for index, name in enumerate(sorted(names, key=lambda name: (natural_order(name), name)))}
    places = {key: (rank[s.scenario], site.line_order(s.subjects, s.kinds)) for key, s in summaries.items()}
    return sorted(places, key=lambda key: (places[key], key))

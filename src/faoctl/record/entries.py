"""Reads the entries that stand alone, each once, and tells which of them count on this site."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from functools import cached_property
from typing import Any, TypeVar

from sqlalchemy import Connection

from faoctl.errors import InputError
from faoctl.record import derived
from faoctl.record.facts import Fact, facts_of
from faoctl.record.versions import site_baseline, site_id
from faoctl.results.baseline import Baseline
from faoctl.results.decisions import Decisions, acceptances, renaming_deviation, waivers_by_attempt
from faoctl.results.deviations import Approvals, Deviation
from faoctl.results.entries import (
    AcceptanceEntry,
    BaselineEntry,
    Inherited,
    LogsUsed,
    OfSite,
    Recorded,
    Renaming,
    RulingEntry,
    TakenBack,
    WaiverEntry,
)
from faoctl.results.logs import LogReuse
from faoctl.results.sites import SiteId, ThisSite
from faoctl.spec.site import Site
from faoctl.text import Text

T = TypeVar("T")


class EntryReader:
    """One consistent view of them. `decoded` outlives it, since a fact never changes."""

    def __init__(self, connection: Connection, site: Site, decoded: dict[str, Recorded[Any]]) -> None:
        self._connection, self._site, self._decoded = connection, site, decoded

    def everywhere(self, kind: type[T]) -> list[Recorded[T]]:
        """Oldest first, whichever site they are of."""
        return [self._read(fact) for fact in facts_of(self._connection, kind)]

    def here(self, kind: type[T]) -> list[Recorded[T]]:
        """Oldest first, without those of other sites."""
        return [each for each in self.everywhere(kind) if self._counts(each, self.site)]

    @cached_property
    def site(self) -> ThisSite:
        pairs = [(each.entry.former, each.entry.line) for each, deviation in self.renamings if not deviation.blocks]
        return ThisSite.after(site_id(self._site), pairs)

    @cached_property
    def renamings(self) -> Sequence[tuple[Recorded[Renaming], Deviation]]:
        """Which rulings count here depends on these, so a rejection of one is taken from any site."""
        found = self.everywhere(Renaming)
        approvals = Approvals.after(self.everywhere(RulingEntry) if found else ())
        return [(each, approvals.on(renaming_deviation(each))) for each in found]

    def recorded_baseline(self) -> Baseline:
        """Without what site.yaml says now."""
        return Baseline.after(self.here(BaselineEntry), {each.entry.entry for each in self.everywhere(TakenBack)})

    def baseline_at(self, moment: datetime) -> Baseline:
        return Baseline.at(moment, self.here(BaselineEntry), {each.entry.entry for each in self.everywhere(TakenBack)})

    def decisions(self) -> Decisions:
        inherited = (name for each in self.here(Inherited) for name in each.entry.deviations)
        approvals = Approvals.after(self.here(RulingEntry), inherited)
        accepted = self.everywhere(AcceptanceEntry)  # it goes with its attempts, and so must its rejection
        return Decisions(
            baseline=self.recorded_baseline().setting(site_baseline(self._site).typed),
            approvals=approvals,
            waivers=waivers_by_attempt(self.everywhere(WaiverEntry)),
            accepted=acceptances(accepted, Approvals.after(self.everywhere(RulingEntry) if accepted else ())),
            logs=self._log_reuse(),
        )

    def _log_reuse(self) -> LogReuse:
        """A copied folder brings the first line's logs along, so the uses of other lines matter too."""
        kind = self.site.id.kind
        uses = [each for each in self.everywhere(LogsUsed) if each.entry.site and each.entry.site.kind == kind]
        return LogReuse.among(uses, {each.id for each in uses if not self._counts(each, self.site)})

    def _counts(self, each: Recorded[object], site: ThisSite) -> bool:
        return not isinstance(each.entry, OfSite) or site.owns(each.entry.site or self._owners.get(each.id))

    @cached_property
    def _owners(self) -> dict[str, SiteId]:
        return derived.owners(self._connection)

    def _read(self, fact: Fact) -> Recorded[Any]:
        if fact.digest not in self._decoded:
            try:
                self._decoded[fact.digest] = fact.read(object)
            except ValueError:
                message = Text(
                    "the fact {id} is damaged; run 'faoctl verify'", "记录 {id} 已损坏；请运行“faoctl verify”"
                )
                raise InputError(message.format(id=fact.id)) from None
        return self._decoded[fact.digest]

"""Facts of format 1 name no site. They belong to the site that first opens them, which a Claim records."""

from __future__ import annotations

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace

from sqlalchemy import update

from faoctl.errors import InputError
from faoctl.record import derived, tables
from faoctl.record.database import Transaction
from faoctl.record.facts import append, facts_of
from faoctl.record.versions import checklist_departure, site_id
from faoctl.results.departures import not_applicable
from faoctl.results.entries import TYPES, Begin, Claim, Inherited, OfSite
from faoctl.results.obligations import site_excuses
from faoctl.results.sites import SiteId, SiteKind
from faoctl.spec.project import Project

NONE, SOME, REAL_ONLY = 0, 1, 2  # the ledger's `unclaimed`: a simulated site cannot say whether a real fact is a lab's


def claim(turn: Transaction, project: Project, real_kind: SiteKind | None = None) -> set[str]:
    """Claim all that no site has, and return the attempts among it. `real_kind` is that of an export's source."""
    here, owned = site_id(project.site), derived.owners(turn.connection)
    real_kind = real_kind if real_kind in ("live", "lab") else here.kind
    chains: defaultdict[SiteId, list[str]] = defaultdict(list)
    attempts, left, first = set(), NONE, True
    for fact in facts_of(turn.connection, Begin, *(kind for kind in TYPES.values() if issubclass(kind, OfSite))):
        entry = fact.entry
        about = entry.heading if isinstance(entry, Begin) else entry
        if about.site or fact.chain in owned:
            first = first and about.simulated
        elif not about.simulated and real_kind == "simulated":
            left = REAL_ONLY
        else:
            chains[replace(here, kind="simulated" if about.simulated else real_kind)].append(fact.chain)
            if isinstance(entry, Begin):
                attempts.add(fact.chain)
    for site, names in chains.items():
        append(turn, Claim(site, names))
    if first and here in chains and (inherited := _deviations_of_the_files(project)):
        append(turn, Inherited(inherited, site=here, simulated=here.kind == "simulated"))
    turn.connection.execute(update(tables.ledger), {"unclaimed": left})
    return attempts


def _deviations_of_the_files(project: Project) -> list[str]:
    """Those that belong to no attempt."""
    found = [not_applicable(excuse).id for excuse in site_excuses(project.site)]
    with suppress(InputError):  # a checklist that cannot be read passes nothing
        built_in = (path.stem for path in project.layers("checklists")[0])
        found += [changed[0].id for name in built_in if (changed := checklist_departure(project, name))]
    return found

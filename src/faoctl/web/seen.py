"""Digests of what a page shows. A form sends one back, so that a ruling covers nothing that came later."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from faoctl.codec import dumps
from faoctl.record import Record
from faoctl.record.facts import sha256
from faoctl.results.cases import CaseState
from faoctl.results.deviations import Deviation
from faoctl.running.baselines import Upgrade
from faoctl.spec.site import Site


def tick(deviation: Deviation) -> str:
    """The value of its check box."""
    return f"{deviation.id}:{seen_deviations([deviation])[:12]}"


def seen_deviations(deviations: Iterable[Deviation]) -> str:
    return sha256(dumps(sorted((each.id, each.ruling.id if each.ruling else "", *each.reason) for each in deviations)))


def seen_site(site: Site) -> str:
    return sha256(dumps([*site.name, site.kind]))


def seen_upgrade(in_force: Mapping[str, str], upgrade: Upgrade) -> str:
    return sha256(dumps([sorted(in_force.items()), upgrade.versions, [case.key for case in upgrade.due]]))


def seen_due(record: Record, in_force: Mapping[str, str], due: Iterable[CaseState]) -> str:
    """With why each is due: sending an acceptance of an upgrade twice must not accept a changed scenario."""
    cases = [(case.key, case.deciding, case.upgraded, record.versions.of(case.scenario)) for case in due]
    return sha256(dumps([sorted(in_force.items()), cases]))

"""Software versions per subsystem, and a supervisor's word that older results still count."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from faoctl.errors import InputError
from faoctl.record.facts import NAME, REASON, Kind, required
from faoctl.record.standing import CaseState, baseline_for
from faoctl.record.store import Record
from faoctl.record.versions import UNREADABLE, site_baseline
from faoctl.text import Text, find_name, identifier


def set_baseline(record: Record, versions: Mapping[str, str], *, by: str) -> None:
    """Type versions in. Results that rest on another version of these subsystems become due for retest."""
    site, known = record.project.site, record.baseline()
    names = {*known, *site_baseline(site)[1]}
    typed = {}
    for name, version in versions.items():
        name = find_name(name, names) or required(identifier(name), Text("a subsystem", "子系统"))
        if name in site_baseline(site)[0]:
            message = Text(
                "the version of '{name}' is typed here; change it here", "“{name}”的版本写在此处，请在此修改"
            )
            raise InputError(message.format(name=name), site.document["baseline"].at(name))
        typed[name] = required(identifier(version), Text("a version", "版本号"))
    record.add(Kind.BASELINE, {"versions": typed, "by": required(by, NAME), "simulated": record.simulated})


def note_versions_read(record: Record, versions: Mapping[str, str], *, simulated: bool) -> None:
    known = record.baseline()
    if changed := {name: version for name, version in versions.items() if known.get(name) != version}:
        record.add(Kind.BASELINE, {"versions": changed, "by": "", "simulated": simulated})


def accept(record: Record, cases: Iterable[CaseState], *, by: str, reason: str) -> list[CaseState]:
    """Let the results of those cases that are due for retest stand under today's baseline and scenario."""
    signed = {"by": required(by, NAME), "reason": required(reason, REASON)}
    due = [case for case in cases if case.retest_due and record.versions.of(case.scenario) != UNREADABLE]
    if due:
        in_force = record.baseline()
        baseline: dict[str, str] = {}
        attempts: dict[str, str] = {}
        for case in due:
            baseline |= baseline_for(in_force, case.subjects, case.kinds)
            attempts |= dict.fromkeys(case.deciding.values(), record.versions.of(case.scenario))
        record.add(Kind.ACCEPTANCE, {**signed, "attempts": attempts, "baseline": baseline})
    return due

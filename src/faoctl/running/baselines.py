"""Records software versions, takes a wrong one back, and lets older results stand on a supervisor's word."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime
from typing import NamedTuple

from faoctl.errors import InputError, known_name
from faoctl.record.facts import NAME, REASON, required
from faoctl.record.store import Record
from faoctl.record.versions import site_baseline, site_id
from faoctl.results.baseline import Baseline, subsystem_of
from faoctl.results.cases import UNREADABLE, CaseState, case_state
from faoctl.results.entries import AcceptanceEntry, BaselineEntry, Recorded, TakenBack
from faoctl.results.limits import still_proves
from faoctl.spec.model import DISCIPLINES
from faoctl.spec.site import SITE_FILE
from faoctl.spec.snapshot import scenario_snapshot
from faoctl.text import Text, find_name, identifier


class Upgrade(NamedTuple):
    """What setting some versions would do."""

    versions: dict[str, str]  # under the names that the record has for them
    unknown: list[str]  # names of no discipline or adapter, which concern every case
    due: list[CaseState]  # the cases that would become due for retest


def plan_upgrade(record: Record, typed: Mapping[str, str]) -> Upgrade:
    """Records nothing. A subsystem may be typed as the pages show it, in either language."""
    site, now = record.project.site, record.standing()
    in_file = site_baseline(site)
    adapters = record.project.adapters
    usual = {*DISCIPLINES, *(name.partition(".")[0] for name in (*adapters.points, *adapters.commands))}
    known = {*now.decisions.baseline.versions, *in_file.points}
    versions = {}
    for name, version in typed.items():
        name = _subsystem(required(identifier(name), Text("a subsystem", "子系统")), known, usual)
        if name in in_file.typed:
            message = Text(
                "the version of '{name}' is typed here; change it here", "“{name}”的版本写在此处，请在此修改"
            )
            raise InputError(message.format(name=name), site.document["baseline"].at(name))
        versions[name] = required(identifier(version), Text("a version", "版本号"))
    after = replace(now.decisions, baseline=now.decisions.baseline.setting(versions))
    summaries = ((case, now.summaries[case.key]) for case in now.states if not case.retest_due)
    due = [case for case, each in summaries if case_state(case.key, each, record.versions.today(each), after).upgraded]
    return Upgrade(versions, [name for name in versions if subsystem_of(name) not in usual], due)


def _subsystem(typed: str, known: Collection[str], usual: Collection[str]) -> str:
    name, bracket, subject = typed.partition("[")
    labels = {label: each for each, text in DISCIPLINES.items() for label in text}
    name = labels.get(find_name(name, labels) or "") or find_name(name, usual) or subsystem_of(name)
    alike = (key for key in sorted(known) if (subsystem_of(key), key.partition("[")[2]) == (name, subject))
    return find_name(typed, known) or next(alike, name + bracket + subject)


def set_baseline(
    record: Record, versions: Mapping[str, str], *, by: str, since: datetime | None = None
) -> Recorded[BaselineEntry]:
    """Results that rest on another version of these subsystems become due for retest."""
    by, now = required(by, NAME), datetime.now(UTC).astimezone()
    if since and since > now:
        raise InputError(Text("that time is still to come", "该时间尚未到来"))
    versions, in_force = plan_upgrade(record, versions).versions, record.baseline()
    if not since and record.case_states() and not in_force.keys() >= versions.keys():
        since = now  # a first version after tests without any is an upgrade too
    return record.add(BaselineEntry(versions, by, since))


def can_take_back(record: Record) -> list[Recorded[BaselineEntry]]:
    """The versions that people have set, oldest first."""
    gone = {each.entry.entry for each in record.entries(TakenBack)}
    return [each for each in record.entries(BaselineEntry) if each.entry.by and each.id not in gone]


def take_back(record: Record, entry_id: str | None, *, by: str, reason: str) -> Recorded[BaselineEntry]:
    """One `baseline set`, by the start of its id, or else the last. Both stay in the record."""
    by, reason = required(by, NAME), required(reason, REASON)
    entries = {each.id[:8]: each for each in can_take_back(record)}
    if not entries:
        raise InputError(Text("no 'baseline set' is left to take back", "没有可撤回的“baseline set”记录"))
    name = known_name(entry_id[:8], entries, Text("entry", "记录")) if entry_id else list(entries)[-1]
    record.add(TakenBack(entries[name].id, by, reason))
    return entries[name]


def note_site_versions(record: Record) -> None:
    """Keep what site.yaml says, so that it is known since when, and stays in force if the line is deleted."""
    site = record.project.site
    in_file = site_baseline(site)
    if not in_file.typed:
        return
    with record.reading_entries() as entries:
        recorded, earlier = entries.recorded_baseline(), [each.entry for each in entries.here(BaselineEntry)]
    for name, version in in_file.typed.items():
        since = in_file.since.get(name)
        if any(each.since == since and each.versions.get(name, version) != version for each in earlier):
            since = None  # the version was changed in the file, and the last one's date was left beside it
        if recorded.versions.get(name) == version and since in (None, recorded.installed.get(name)):
            continue
        before = [each.baseline.get(name) for each in record.attempts(last=1) if each.on_this_site]
        if since is None and (name in recorded.versions or before not in ([], [version])):
            with suppress(OSError):  # it was typed no later than this
                since = datetime.fromtimestamp((site.folder / SITE_FILE).stat().st_mtime, UTC).astimezone()
        record.add(BaselineEntry({name: version}, "", since))


def note_versions_read(
    record: Record, known: Baseline, versions: Mapping[str, str], *, simulated: bool, logged: datetime | None
) -> None:
    """`logged` is the date of the log that they were read from. An old log does not bring an old version back."""
    entries = record.entries(BaselineEntry) if logged else ()
    # A first version has no date of installation, but it was there when it was recorded.
    there = {name: each.at for each in entries for name in each.entry.versions} | dict(known.installed)
    changed = {
        name: version
        for name, version in versions.items()
        if known.versions.get(name) != version and (logged is None or logged >= there.get(name, logged))
    }
    if changed:
        site = site_id(record.project.site)
        site = replace(site, kind="simulated") if simulated else site
        record.add(BaselineEntry(changed, "", logged, site=site, simulated=simulated))


def accept(record: Record, cases: Iterable[CaseState], *, by: str, reason: str) -> None:
    """Let results that are due for retest stand. One call accepts upgrades or changed scenarios, and never both."""
    by, reason, cases = required(by, NAME), required(reason, REASON), list(cases)
    attempts: dict[str, str] = {}
    baseline: dict[str, str] = {}
    if upgraded := [case for case in cases if case.upgraded]:
        in_force = record.baseline()
        for case in upgraded:
            baseline |= {key: in_force[key] for key in case.upgraded}
            attempts |= dict.fromkeys(case.deciding.values(), "")
    else:
        for case in cases:
            if case.scenario_changed and _may_stand(record, case):
                attempts |= dict.fromkeys(case.deciding.values(), record.versions.of(case.scenario))
    if attempts:
        record.add(AcceptanceEntry(attempts, baseline, by, reason))


def _may_stand(record: Record, case: CaseState) -> bool:
    """Whether what was recorded proves every check and limit that the scenario has now."""
    if case.withdrawn or record.versions.of(case.scenario) == UNREADABLE:
        return False
    try:
        today = scenario_snapshot(record.project.case(case.scenario, case.subjects))
    except InputError:
        return False
    sections: Sequence[str] = [section["id"] for section in today["sections"]]
    if set(sections) != {*case.sections_passed, *case.sections_owed}:
        return False
    for section, attempt in case.deciding.items():
        run = record.attempt(attempt)
        results = {check: answers[-1].result for check, answers in run.answers.items()}
        if not still_proves(run.snapshot, results, today, section):
            return False
    return True

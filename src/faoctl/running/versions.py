"""The software baseline of a case: typed versions, and those read from points just before it runs."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from faoctl.drivers import Connection
from faoctl.engine.watch import failure
from faoctl.errors import InputError
from faoctl.record import Record
from faoctl.record.versions import site_baseline
from faoctl.results.baseline import baseline_key
from faoctl.running.baselines import note_site_versions, note_versions_read
from faoctl.spec.model import DISCIPLINES, Point, Scenario
from faoctl.spec.project import Project
from faoctl.spec.target import Target, plain
from faoctl.text import Text


def baseline_points(project: Project) -> dict[str, Point]:
    """By subsystem. Raises what is wrong with `baseline` in site.yaml."""
    site, points = project.site, {}
    for subsystem, name in site_baseline(site).points.items():
        where = site.document["baseline"].at(subsystem)
        points[subsystem] = project.adapters.point(name, where)
        if points[subsystem].args:
            raise InputError(Text("a version's point cannot take arguments", "版本测点不能带参数"), where)
    return points


class CaseVersions(NamedTuple):
    """The software that a case is about to run on."""

    baseline: dict[str, str]
    read: dict[str, str]  # the part of it that came from links
    problems: list[Text]


def read_baseline(record: Record, case: Scenario, connection: Connection) -> CaseVersions:
    """A version that cannot be read is left out, and never assumed to be unchanged."""
    note_site_versions(record)
    subjects = case.subject_ids
    kinds = {role: subject.kind for role, subject in case.subjects.items()}
    known = record.decisions().baseline
    baseline = known.of_case(subjects, kinds)
    read, problems = {}, []
    for subsystem, point in baseline_points(record.project).items():
        for target in _targets(point, case):
            key, driver = baseline_key(subsystem, target.subjects), connection.driver_for(target)
            if driver is None:
                continue
            try:
                reading = driver.read([target])[target]
                value, why = reading.value, reading.error
            except Exception as error:
                value, why = None, failure(error)
            if not why and point.type.admits(value) and isinstance(value, str | int | float):
                read[key] = plain(value)
            else:
                baseline.pop(key, None)
                message = Text("the version of {key} could not be read: {why}", "无法读取 {key} 的版本：{why}")
                problems.append(message.format(key=key, why=why or repr(value)))
    if read:
        logged = min((log.at for log in connection.logs()), default=None)
        note_versions_read(record, known, read, simulated=connection.simulated, logged=logged)
    return CaseVersions(baseline | read, read, problems)


def unrelated_subsystems(project: Project, case: Scenario) -> list[str]:
    """Adapters and disciplines that the case does not touch. With a check of no discipline, that cannot be told."""
    if not all(check.discipline for check in case.checks):
        return []
    used = [*(call.command for call in case.calls()), *(leaf.point for leaf in case.comparisons())]
    touched = {check.discipline for check in case.checks} | {signal.discipline for signal in used}
    touched |= {signal.name.partition(".")[0] for signal in used}
    every = (*project.adapters.points.values(), *project.adapters.commands.values())
    by_people = {check.discipline for check in case.checks if not check.automatic}
    touched |= {signal.name.partition(".")[0] for signal in every if signal.discipline in by_people}
    return sorted({*DISCIPLINES, *(signal.name.partition(".")[0] for signal in every)} - touched)


def _targets(point: Point, case: Scenario) -> Iterator[Target]:
    choices = [sorted({(kind, s.id) for s in case.subjects.values() if s.kind == kind}) for kind in point.of]
    return (Target(point.name, subjects) for subjects in product(*choices))

"""What the project's files say today: the site, each subsystem's version, and each scenario's."""

from __future__ import annotations

import threading
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from faoctl import codec
from faoctl.errors import InputError
from faoctl.files import cache_folder, replacing
from faoctl.record.facts import sha256
from faoctl.results.cases import UNREADABLE, ScenarioToday
from faoctl.results.departures import eases, looser_limit, replaced_checklist, replaced_scenario
from faoctl.results.deviations import Deviation
from faoctl.results.history import CaseSummary
from faoctl.results.limits import Change, change_of
from faoctl.results.sites import SiteId
from faoctl.spec.model import Role
from faoctl.spec.project import Project
from faoctl.spec.releases import released_versions
from faoctl.spec.schema import read_checked
from faoctl.spec.site import Site
from faoctl.spec.snapshot import scenario_digest, scenario_snapshot
from faoctl.tables.timestamps import parse_moment
from faoctl.text import Text, identifier

_MANY = 4  # scenarios from which reading the disk cache is quicker than building them


def site_id(site: Site) -> SiteId:
    return SiteId(site.name, site.kind)


@dataclass
class _Known:
    """What is kept on disk under a fingerprint of all the files, since loading a whole library takes seconds."""

    fingerprint: str = ""
    today: dict[str, ScenarioToday] = field(default_factory=dict)
    released: dict[str, Mapping[str, Text]] = field(default_factory=dict)
    roles: dict[str, tuple[Role, ...] | None] = field(default_factory=dict)


class ScenarioVersions:
    """Works out each scenario's version and deviations once."""

    def __init__(self, project: Project) -> None:
        self._project = self._first_read = project
        self._known = _Known()
        self._unsaved = False
        self._lock = threading.RLock()

    def of(self, scenario: str) -> str:
        """Empty for one that the project does not have. No result matches a file that cannot be read."""
        return self._today(scenario).version

    def today(self, case: CaseSummary) -> ScenarioToday:
        """Earlier libraries are looked into only if the case has a result of another version than today's."""
        return self._for_versions(case.scenario, [basis.version for basis in case.bases.values()])

    def admits(self, scenario: str, version: str) -> bool:
        return self._for_versions(scenario, [version]).admits(version)

    def _for_versions(self, scenario: str, versions: Collection[str]) -> ScenarioToday:
        today = self._today(scenario)
        if today.version in ("", UNREADABLE) or all(version == today.version for version in versions):
            return today
        with self._lock:
            if scenario not in self._known.released:
                self._known.released[scenario] = released_versions(self._project, scenario)
                self._unsaved = True
            return replace(today, released=self._known.released[scenario])

    def deviations(self, scenarios: Collection[str]) -> dict[str, tuple[Deviation, ...]]:
        """By scenario, whether or not it has been run."""
        if not (self._first_read.own_params or self._first_read.replaces_library_files):
            return {}
        # Only a built-in scenario can depart from the library, so no other is loaded for this.
        known, is_built_in = self._known.today, self._first_read.built_in.has_scenario
        return {name: self._today(name).deviations if name in known or is_built_in(name) else () for name in scenarios}

    def roles(self, scenarios: Collection[str]) -> dict[str, tuple[Role, ...]]:
        """Of those that the project has."""
        with self._lock:
            for name in set(scenarios) - self._known.roles.keys():
                self._known.roles[name] = self._project.roles(name) if self._project.has_scenario(name) else None
                self._unsaved = True
            return {name: roles for name in scenarios if (roles := self._known.roles[name]) is not None}

    def prepare(self, scenarios: Collection[str]) -> None:
        """Take what the disk has, if many of these are still unknown."""
        with self._lock:
            if self._known.fingerprint or sum(name not in self._known.today for name in scenarios) < _MANY:
                return
            with suppress(OSError, RuntimeError, InputError):
                # Our own project may have read a file before it was changed, so what is kept comes from a new one.
                fresh = Project(self._project.root, self._project.library)
                known = _Known(fresh.fingerprint())
                with suppress(OSError, ValueError):
                    kept = codec.loads(_Known, self._path().read_bytes())
                    known = kept if kept.fingerprint == known.fingerprint else known
                self._project, self._known = fresh, known

    def save(self) -> None:
        with self._lock, suppress(OSError, RuntimeError, InputError):
            known, unsaved, self._unsaved = self._known, self._unsaved, False
            if unsaved and known.fingerprint and known.fingerprint == self._project.fingerprint():
                with replacing(self._path()) as stream:
                    stream.write(codec.dumps(known).encode())

    def _path(self) -> Path:
        return cache_folder() / "versions" / f"{sha256(str(self._project.root.resolve()))[:16]}.json"

    def _today(self, scenario: str) -> ScenarioToday:
        with self._lock:
            if scenario not in self._known.today:
                self._known.today[scenario] = _read_today(self._project, scenario)
                self._unsaved = True
            return self._known.today[scenario]


def _read_today(project: Project, name: str) -> ScenarioToday:
    try:
        if project.has_scenario(name):
            return ScenarioToday(scenario_digest(project.scenario(name)), _departures(project, name))
        project.check()
    except InputError:
        return ScenarioToday(UNREADABLE)
    return ScenarioToday("")


def _departures(project: Project, name: str) -> tuple[Deviation, ...]:
    """How the project's version of a built-in scenario is easier than the library's."""
    if not (project.own_params or project.replaces_library_files) or not project.built_in.has_scenario(name):
        return ()
    scenario = project.scenario(name)
    changed = [(param, value) for param, value in project.changed_params(name) if param.name in scenario.params]
    defaults = {param.name: param.value for param, _ in changed}
    plain = scenario_snapshot(project.scenario_with(name, defaults) if changed else scenario)
    found = []
    for param, value in changed:
        try:
            alone = project.scenario_with(name, defaults | {param.name: value}) if changed[1:] else scenario
            change = change_of(plain, scenario_snapshot(alone))
        except InputError:  # as when its earliest time now lies after the library's latest
            change = Change.LOOSER
        if eases(param, change):
            found.append(looser_limit(param, value))
    if project.replaces_library_files:
        parts = plain["roles"], plain["sections"]
        follows = {key: value for key, value in project.site.defaults.items() if key in scenario.params}
        built_in = project.built_in.scenario_with(name, follows) if follows else project.built_in.scenario(name)
        theirs = scenario_snapshot(built_in)
        if parts != (theirs["roles"], theirs["sections"]) or scenario.roles != built_in.roles:
            found.append(replaced_scenario(name, parts))
    return tuple(found)


def checklist_departure(project: Project, name: str) -> tuple[Deviation, set[str]] | None:
    """If the project's own file changes the built-in checklist of that name: the deviation, and the items concerned."""
    library, own = project.layers("checklists")
    for built_in in (path for path in library if path.stem == name):
        for document in (read_checked(path, "checklist") for path in own):
            if identifier(document["checklist"]) == name:
                return replaced_checklist(document, read_checked(built_in, "checklist"))
    return None


class SiteBaseline(NamedTuple):
    """`baseline` in site.yaml, by subsystem."""

    typed: dict[str, str]
    since: dict[str, datetime]  # when a typed version was installed, where it says so
    points: dict[str, str]  # from which the other versions are read


def site_baseline(site: Site) -> SiteBaseline:
    found = SiteBaseline({}, {}, {})
    entries = site.document.get("baseline", {})
    for subsystem, entry in entries.items():
        keys = entry if isinstance(entry, Mapping) else {"version": entry}
        shapely = set(keys) in ({"point"}, {"version"}, {"version", "since"})
        if "[" in subsystem or not shapely or not all(isinstance(each, str) and each for each in keys.values()):
            message = Text(
                "after the subsystem write VERSION, {version: VERSION, since: DATE} or {point: NAME}",
                "应写作“子系统: 版本”“子系统: {version: 版本, since: 日期}”或“子系统: {point: 测点}”",
            )
            raise InputError(message, entries.at(subsystem))
        if "point" in keys:
            found.points[subsystem] = keys["point"]
            continue
        found.typed[subsystem] = keys["version"]
        if "since" in keys:
            try:
                found.since[subsystem] = parse_moment(keys["since"])
            except InputError as error:
                raise error.at(entries.at(subsystem)) from None
    return found

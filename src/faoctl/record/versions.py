"""What the project's files say today: the version of each scenario, and of each subsystem."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from contextlib import suppress

from faoctl.errors import InputError
from faoctl.files import cache_folder, replacing
from faoctl.record.facts import sha256
from faoctl.spec.project import Project
from faoctl.spec.site import Site
from faoctl.spec.snapshot import scenario_digest
from faoctl.text import Text

UNREADABLE = "unreadable"
_MANY = 4


class ScenarioVersions:
    def __init__(self, project: Project) -> None:
        self._project = project
        self._known: dict[str, str] = {}

    def of(self, scenario: str) -> str:
        """Empty for one that the project does not have. No result matches a file that cannot be read."""
        if scenario not in self._known:
            self._known[scenario] = self._digest(scenario)
        return self._known[scenario]

    def prepare(self, scenarios: Collection[str]) -> None:
        """Loading a whole library takes seconds, so digests are kept on disk under a fingerprint of all the files."""
        wanted = [name for name in scenarios if name not in self._known]
        if len(wanted) < _MANY:
            return
        with suppress(OSError, RuntimeError, InputError):
            root = self._project.root.resolve()
            path = cache_folder() / "versions" / f"{sha256(str(root))[:16]}.json"
            fingerprint, kept = self._project.fingerprint(), {}
            with suppress(OSError, ValueError, AttributeError):
                kept = json.loads(path.read_bytes()).get(fingerprint, {})
            fresh = ScenarioVersions(Project(root))  # our own project may have read a file before it was changed
            missing = {name: fresh.of(name) for name in wanted if name not in kept}
            self._known = kept | missing | self._known
            if missing and fingerprint == self._project.fingerprint():
                with replacing(path) as stream:
                    stream.write(json.dumps({fingerprint: kept | missing}).encode())

    def _digest(self, scenario: str) -> str:
        try:
            if self._project.has_scenario(scenario):
                return scenario_digest(self._project.scenario(scenario))
            self._project.check()
        except InputError:
            return UNREADABLE
        return ""


def site_baseline(site: Site) -> tuple[dict[str, str], dict[str, str]]:
    """The versions typed in site.yaml, and the points from which others are read, both by subsystem."""
    typed, points = {}, {}
    entries = site.document.get("baseline", {})
    for subsystem, entry in entries.items():
        if "[" in subsystem or (isinstance(entry, Mapping) and (list(entry) != ["point"] or not entry["point"])):
            message = Text(
                "write 'SUBSYSTEM: VERSION' or 'SUBSYSTEM: {point: NAME}'",
                "应写作“子系统: 版本”或“子系统: {point: 测点}”",
            )
            raise InputError(message, entries.at(subsystem))
        if isinstance(entry, Mapping):
            points[subsystem] = str(entry["point"])
        else:
            typed[subsystem] = str(entry)
    return typed, points

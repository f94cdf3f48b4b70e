"""The libraries of earlier releases, so that a result of theirs is still recognised. See docs/upgrading.md."""

from __future__ import annotations

import atexit
import shutil
import tempfile
import zipfile
from contextlib import suppress
from functools import cache
from pathlib import Path
from weakref import WeakKeyDictionary

from faoctl.errors import InputError
from faoctl.spec.project import Project
from faoctl.spec.snapshot import scenario_digest
from faoctl.tables import read_table
from faoctl.text import EMPTY, Text

_over_releases: WeakKeyDictionary[Project, dict[str, Project]] = WeakKeyDictionary()


def release_archives(library: Path) -> dict[str, Path]:
    return {path.stem: path for path in sorted(library.glob("releases/*.zip"))}


def released_versions(project: Project, scenario: str) -> dict[str, Text]:
    """The scenario's digest with each released library under the project's own files and limits as they are now.

    Each comes with why that version could pass a faulty line, if the library lists it so.
    """
    if project not in _over_releases:
        archives = release_archives(project.library).items()
        _over_releases[project] = {name: Project(project.root, unpacked(path)) for name, path in archives}
    found: dict[str, Text] = {}
    for release, earlier in _over_releases[project].items():
        with suppress(InputError):  # the project's files may need what that library lacked
            if earlier.has_scenario(scenario):
                digest = scenario_digest(earlier.scenario(scenario))
                found[digest] = found.get(digest) or retests(project.library).get((release, scenario), EMPTY)
    return found


@cache
def retests(library: Path) -> dict[tuple[str, str], Text]:
    """By release and scenario, why that version could pass a faulty line."""
    table = read_table(library / "releases" / "retest.tsv", {}, ("release", "scenario", "en", "zh"))
    return {(row["release"], row["scenario"]): Text(row["en"], row["zh"]) for row in table.rows}


@cache
def unpacked(archive: Path) -> Path:
    """A folder that lasts as long as this process."""
    folder = Path(tempfile.mkdtemp(prefix="faoctl-release-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    with zipfile.ZipFile(archive) as packed:
        packed.extractall(folder)
    return folder

"""A summary of every scenario. Building it means reading the whole library, so the last few are kept on disk."""

from __future__ import annotations

import hashlib
import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from faoctl.files import cache_folder
from faoctl.spec.project import Project
from faoctl.spec.site import SITE_FILE
from faoctl.spec.snapshot import scenario_summary

_KEPT = 20


def catalogue(project: Project) -> list[dict[str, Any]]:
    """For listing only: nothing that is run or recorded comes from the kept copy."""
    path = None
    with suppress(OSError, ValueError, RuntimeError):
        path = cache_folder() / "catalogue" / f"{_fingerprint(project)}.json"
        entries: list[dict[str, Any]] = json.loads(path.read_text(encoding="ascii"))
        return entries
    project.check()
    entries = [scenario_summary(scenario) for scenario in project.scenarios()]
    if path:
        with suppress(OSError):
            _keep(path, json.dumps(entries))
    return entries


def _fingerprint(project: Project) -> str:
    """Of the content of every file that the summary depends on, this package's code included."""
    files = [path for folder in ("adapters", "scenarios") for layer in project.layers(folder) for path in layer]
    files += [project.root / SITE_FILE] if project.has_site else []
    files += sorted(Path(__file__).parent.glob("*.py"))
    digest = hashlib.sha256()
    for path in files:
        with path.open("rb") as stream:
            digest.update(os.fsencode(path) + hashlib.file_digest(stream, "sha256").digest())
    return digest.hexdigest()


def _keep(path: Path, content: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(f".{os.getpid()}")
    partial.write_text(content, encoding="ascii")
    partial.replace(path)
    for old in sorted(path.parent.iterdir(), key=lambda each: each.stat().st_mtime)[:-_KEPT]:
        old.unlink()

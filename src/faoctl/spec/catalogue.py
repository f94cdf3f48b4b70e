"""A summary of every scenario. Building it means reading the whole library, so the last few are kept on disk."""

from __future__ import annotations

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from faoctl.files import cache_folder
from faoctl.spec.project import Project
from faoctl.spec.snapshot import scenario_summary

_KEPT = 20


def catalogue(project: Project) -> list[dict[str, Any]]:
    """For listing only: nothing that is run or recorded comes from the kept copy."""
    path = None
    with suppress(OSError, ValueError, RuntimeError):
        path = cache_folder() / "catalogue" / f"{project.fingerprint()}.json"
        entries: list[dict[str, Any]] = json.loads(path.read_text(encoding="ascii"))
        return entries
    project.check()
    entries = [scenario_summary(scenario) for scenario in project.scenarios()]
    if path:
        with suppress(OSError):
            _keep(path, json.dumps(entries))
    return entries


def _keep(path: Path, content: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(f".{os.getpid()}")
    partial.write_text(content, encoding="ascii")
    partial.replace(path)
    for old in sorted(path.parent.iterdir(), key=lambda each: each.stat().st_mtime)[:-_KEPT]:
        old.unlink()

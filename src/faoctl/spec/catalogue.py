"""A summary of every scenario. Building it means reading the whole library, so the last few are kept on disk."""

from __future__ import annotations

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from faoctl.errors import InputError, Problems
from faoctl.files import cache_folder, replacing
from faoctl.spec.document import Map
from faoctl.spec.expansion import Expander, TooMuch, row_number
from faoctl.spec.naming import Naming
from faoctl.spec.project import Project
from faoctl.spec.scenarios import check_id, read_roles
from faoctl.spec.scope import Scope, stand_in
from faoctl.text import identifier

_KEPT = 20


def catalogue(project: Project) -> list[dict[str, Any]]:
    """For listing only: nothing that is run or recorded comes from the kept copy."""
    path = None
    with suppress(OSError, ValueError, RuntimeError):
        path = cache_folder() / "catalogue" / f"{project.fingerprint()}.json"
        entries: list[dict[str, Any]] = json.loads(path.read_text(encoding="ascii"))
        return entries
    project.check()
    try:
        entries = [scenario_summary(project, name) for name in project.scenario_ids()]
    except TooMuch as much:
        raise much.error from None
    if path:
        with suppress(OSError, InputError):
            _keep(path, json.dumps(entries))
    return entries


def scenario_summary(project: Project, name: str) -> dict[str, Any]:
    """Unrolls the checks but builds none, which takes a third of the time."""
    (document, params), problems = project.source(name), Problems()
    roles, expander = read_roles(document), Expander(project.fragment, problems)
    scope = Scope(params | {role.name: stand_in(role.name, role.kind) for role in roles}, expander.count)
    checks = [
        {
            "id": check_id(node, "id", inner),
            "row": row_number(node, "row", inner) if "row" in node else None,
            "automatic": "point" in node or "all" in node or "any" in node,
        }
        for section in document.get("sections", [document])
        for step, outer in expander.expand(section["steps"], "steps", scope)
        for node, inner in expander.expand(step.get("expect", ()), "expect", outer)
    ]
    problems.raise_any()
    source, kinds = document.get("source", {}), {role.name: role.kind for role in roles}
    return {
        "id": name,
        "family": identifier(document["family"]),
        "title": Naming(kinds, blank=True).readable(scope.text(document["title"], document.at("title"))).to_json(),
        "standard": source.get("standard"),
        "table": source.get("table"),
        "roles": kinds,
        "checks": checks,
        "routine": _routine(document["routine"], scope) if "routine" in document else None,
    }


def _routine(node: Map, scope: Scope) -> dict[str, Any]:
    columns = [scope.text(heading, node.at("columns")).to_json() for heading in node["columns"]]
    return {"columns": columns, "round": node.get("round", ""), "summary": node.get("summary", "")}


def _keep(path: Path, content: str) -> None:
    with replacing(path) as stream:
        stream.write(content.encode("ascii"))
    for old in sorted(path.parent.iterdir(), key=lambda each: each.stat().st_mtime)[:-_KEPT]:
        old.unlink()

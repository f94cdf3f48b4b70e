"""Procedures as the YAML that a person would write."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import yaml

from faoctl.importers.procedures import Procedure
from faoctl.spec.checklists import CLASSES
from faoctl.spec.model import Role
from faoctl.spec.scope import literal


class _Inline(dict[str, Any]):
    """A mapping on one line."""


class _Dumper(yaml.SafeDumper):
    """Writes YAML with indented lists and no aliases."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


def _text(dumper: yaml.SafeDumper, text: str) -> yaml.Node:
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style="|" if "\n" in text else None)


_Dumper.add_representer(str, _text)
_Dumper.add_representer(_Inline, lambda dumper, data: dumper.represent_mapping("tag:yaml.org,2002:map", data, True))
_Dumper.add_representer(tuple, lambda dumper, data: dumper.represent_sequence("tag:yaml.org,2002:seq", data, True))


def _dump(document: dict[str, Any]) -> str:
    return yaml.dump(document, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=1_000_000)


def _given(**values: Any) -> dict[str, Any]:
    return {key.rstrip("_"): value for key, value in values.items() if value}


def scenario_yaml(procedure: Procedure, family: str, roles: Sequence[Role]) -> str:
    """Checks are written a key to a line, so that adding a point to one is adding lines."""
    steps = []
    for number, step in enumerate(procedure.steps, 1):
        checks = [
            _given(id=f"s{number}-{index}", row=one.row, discipline=literal(one.discipline), text=literal(one.text))
            for index, one in enumerate(step.checks, 1)
        ]
        steps.append(_given(action=literal(step.action), do="person", expect=checks))
    document = _given(
        id=procedure.id,
        family=family,
        title=literal(procedure.title),
        source=_Inline(procedure.source),
        note=literal(procedure.note),
        subjects=tuple(map(_role, roles)),
        requires=[{"text": literal(text)} for text in procedure.requires],
        steps=steps,
    )
    return _dump(document)


def _role(role: Role) -> str | dict[str, Any]:
    name = role.name if role.name != role.kind else ""
    node = _given(role=name, kind=role.kind, where=dict(role.where), from_=".".join(role.follows or ()), same=role.same)
    return node if len(node) > 1 else role.kind


def checklist_yaml(name: str, title: str, procedures: Sequence[Procedure]) -> str:
    """An item for each test item that the cards name, and one for each other procedure."""
    groups: dict[str, list[Procedure]] = {}
    for procedure in procedures:
        groups.setdefault(procedure.source.get("item", procedure.id), []).append(procedure)
    items = [
        _given(id=item, title=group[0].title, class_=_strictest(group), scenarios=tuple(one.id for one in group))
        for item, group in groups.items()
    ]
    acceptance = "by_class" if any("class" in item for item in items) else ""
    return _dump(_given(checklist=name, title=title, acceptance=acceptance, items=items))


def _strictest(group: list[Procedure]) -> str:
    """No class decides as class I does, so one case without a class leaves its item without one."""
    return min((procedure.source.get("class", "") for procedure in group), key=("I", "", *CLASSES[1:]).index)


def flow_yaml(name: str, title: str) -> str:
    return _dump({"flow": name, "title": title, "checklist": name})

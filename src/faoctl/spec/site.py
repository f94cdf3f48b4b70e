"""site.yaml: the line, its subjects and its own limits. Links and bindings are read by `faoctl.drivers`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from faoctl.errors import NOWHERE, InputError, Problems, Where, known_name
from faoctl.spec.document import Map
from faoctl.spec.forms import FormStyle, read_form_style
from faoctl.spec.line.derived import Derived
from faoctl.spec.line.deriving import Subjects, derive, with_added, without_links_to
from faoctl.spec.line.description import Description, line_file, read_description
from faoctl.spec.model import Role
from faoctl.spec.naming import kind_name
from faoctl.spec.schema import read_checked
from faoctl.spec.subjects import read_subjects
from faoctl.spec.target import Subject
from faoctl.text import Text, narrow, natural_order

SITE_FILE = "site.yaml"


@dataclass(frozen=True)
class Site:
    """The line as site.yaml describes it."""

    name: Text
    kind: Literal["live", "lab", "simulated"]
    subjects: Mapping[str, tuple[Subject, ...]]  # by kind
    time_factor: float
    folder: Path  # that paths in the file are relative to
    document: Map  # the checked file, for the parts that other packages read
    forms: FormStyle = field(default_factory=FormStyle)
    notes: tuple[Text, ...] = ()  # what was assumed, or not read, in deriving the subjects from `line`
    assumed: frozenset[Subject] = frozenset()  # the routes and switches that faoctl put there, since nobody listed any
    defaults: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # of parameters, as follow from `line`

    @cached_property
    def by_id(self) -> dict[str, dict[str, Subject]]:
        return {kind: {subject.id: subject for subject in subjects} for kind, subjects in self.subjects.items()}

    @cached_property
    def _positions(self) -> dict[tuple[str, str], int]:
        return {(kind, each.id): n for kind, subjects in self.subjects.items() for n, each in enumerate(subjects)}

    def line_order(self, subjects: Mapping[str, str], kinds: Mapping[str, str]) -> list[tuple[int, Any]]:
        """A sort key for a case's subjects: as the site lists them, and then those that it no longer lists."""
        found = ((self._positions.get((kinds[role], name)), name) for role, name in subjects.items())
        return [(1, natural_order(name)) if position is None else (0, position) for position, name in found]

    def subject(self, kind: str, typed: str, where: Where = NOWHERE) -> Subject:
        known = self.by_id.get(kind)
        if not known:
            message = Text("the site lists no '{kind}' under 'subjects'", "现场文件的“subjects”中没有“{kind}”")
            raise InputError(message.format(kind=kind), where if where.file else self.document.at("subjects"))
        return known[known_name(typed, known, kind_name(kind), where)]

    @cached_property
    def excuses(self) -> dict[tuple[str, ...], Text]:
        """The entries of `not_applicable`, each under its `excuse_key`."""
        return {
            excuse_key(node[key] for key in ("scenario", "checklist", "item") if key in node): Text.of(node["reason"])
            for node in self.document.get("not_applicable", ())
        }

    def excuse(self, *names: str) -> Text | None:
        """Why this line does not owe a scenario, or an item given as checklist and item."""
        return self.excuses.get(excuse_key(names))

    def wants_full_tables(self, item: str) -> bool:
        """Whether routines prove nothing for the item."""
        asked = self.document.get("full_tables", False)
        return asked if isinstance(asked, bool) else excuse_key([item]) in (excuse_key([each]) for each in asked)

    def candidates(self, role: Role) -> list[Subject]:
        return [subject for subject in self.subjects.get(role.kind, ()) if role.admits(subject)]

    def fill_roles(self, roles: Iterable[Role], chosen: Mapping[str, str]) -> dict[str, Subject]:
        """A subject for every role: the one chosen by id, the one that another names, or the only one there is."""
        by_name = {role.name: role for role in roles}
        chosen = {known_name(name, by_name, Text("role", "角色")): typed for name, typed in chosen.items()}
        by_role: dict[str, Subject] = {}
        for role in by_name.values():
            subject = self._for_role(role, chosen.get(role.name), by_role)
            if not role.admits(subject):
                needs = ", ".join(f"{name}: {'/'.join(values)}" for name, values in role.where.items())
                message = Text(
                    "{kind} {id} does not suit; the scenario needs {needs}", "{kind} {id} 不适用；该场景要求 {needs}"
                )
                raise InputError(message.format(kind=role.kind, id=subject.id, needs=needs))
            if subject in by_role.values() and not role.follows:
                message = Text("{kind} {id} cannot take two roles", "{kind} {id} 不能同时担任两个角色")
                raise InputError(message.format(kind=role.kind, id=subject.id))
            by_role[role.name] = subject
        return by_role

    def _for_role(self, role: Role, typed: str | None, by_role: Mapping[str, Subject]) -> Subject:
        if typed is not None:
            return self.subject(role.kind, typed)
        if role.follows and role.follows[1] in by_role[role.follows[0]].attributes:
            leader = by_role[role.follows[0]]
            return self.subject(role.kind, leader.attributes[role.follows[1]], leader.where)
        candidates = self.candidates(role)
        if len(candidates) == 1 and not role.follows:
            return candidates[0]
        if not self.subjects.get(role.kind):
            return self.subject(role.kind, "")
        message = Text(
            "choose the {role} with --on {role}=ID, such as: {ids}", "请用 --on {role}=编号 指定 {role}，例如：{ids}"
        )
        raise InputError(message.format(role=role.name, ids=", ".join(subject.id for subject in candidates[:6]) or "-"))


def read_site(path: Path) -> Site:
    document = read_checked(path, "site")
    if "time_factor" in document and document["kind"] != "simulated":
        message = Text("'time_factor' is only for a simulated site", "“time_factor”仅适用于仿真现场")
        raise InputError(message, document.at("time_factor"))
    problems = Problems()
    line = _line(document, path.parent, problems)
    subjects, notes, assumed = _subjects(document, path.parent, line, problems)
    for node in document.get("not_applicable", ()):
        if not Text.of(node["reason"]).en.strip():
            problems.add(Text("give a reason why it does not apply", "请说明不适用的理由"), node.at("reason"))
    with problems.collect():
        forms = read_form_style(document)
    problems.raise_any()
    factor = float(document.get("time_factor", 1))
    name, kind = Text.of(document["name"]), document["kind"]
    return Site(name, kind, subjects, factor, path.parent, document, forms, notes, assumed, line.params)


def _line(document: Map, folder: Path, problems: Problems) -> Derived:
    line = Derived(Description())
    if "line" in document:
        with problems.collect(document.at("line")):
            line = derive(read_description(document["line"], folder))
    return line


def _subjects(
    document: Map, folder: Path, line: Derived, problems: Problems
) -> tuple[Subjects, tuple[Text, ...], frozenset[Subject]]:
    """Those that follow from `line`, with those under `subjects` added to them or in their place."""
    derived, notes = line.subjects, list(line.notes)
    listed: Subjects = {}
    added: Subjects = {}
    for kind, node in document.get("subjects", {}).items():
        with problems.collect(document["subjects"].at(kind)):
            adds = isinstance(node, Map) and "add" in node
            (added if adds else listed)[kind] = read_subjects(kind, node["add"] if adds else node, folder)
    if replaced := [kind for kind in listed if kind in derived]:
        note = Text(
            "The lists under 'subjects' replace what follows from 'line' for: {kinds}.",
            "以下类别以“subjects”中的列表为准，不用“line”推出的对象：{kinds}。",
        )
        notes.append(note.format(kinds=", ".join(replaced)))
    subjects = without_links_to(listed, derived) | listed
    subjects |= {kind: with_added(subjects.get(kind, ()), more) for kind, more in added.items() if more}
    return subjects, tuple(notes), frozenset(each for each in line.assumed if each.kind not in listed)


def subject_files(document: Map) -> list[str]:
    """The tables and workbooks that the subjects are read from, relative to site.yaml."""
    nodes = (node.get("add", node) if isinstance(node, Map) else node for node in document.get("subjects", {}).values())
    names = [node if isinstance(node, str) else node["table"] for node in nodes if not isinstance(node, list)]
    return [name for name in (*names, line_file(document.get("line", ""))) if name]


def excuse_key(names: Iterable[str]) -> tuple[str, ...]:
    return tuple(narrow(name).casefold() for name in names)

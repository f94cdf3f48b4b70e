"""The checklists and flows of a project, each read once."""

from __future__ import annotations

from pathlib import Path
from weakref import WeakKeyDictionary

from faoctl.errors import NOWHERE, InputError, Problems, Where, known_name
from faoctl.record.versions import ScenarioVersions, checklist_departure
from faoctl.results.deviations import Deviation
from faoctl.results.obligations import ItemScope, item_scope
from faoctl.spec.checklists import Checklist, Item, Shelf, build_checklist
from faoctl.spec.flows import Flow, build_flow
from faoctl.spec.project import LIBRARY, Project
from faoctl.text import Text, did_you_mean

EXAMPLE = "example"  # the id of the scenario, the checklist and the flow that `init` writes
_EXAMPLE_TITLES = ("Example checklist", "Example campaign")


class _Read:
    """Two threads may fill the same entry; they come to the same value."""

    def __init__(self, project: Project) -> None:
        self.checklist_files = Shelf("checklist", Text("checklist", "检查表"), *project.layers("checklists"))
        self.flow_files = Shelf("flow", Text("flow", "流程"), *project.layers("flows"))
        self.checklists: dict[str, Checklist] = {}
        self.scopes: dict[str, list[ItemScope]] = {}
        self.departures: dict[str, tuple[Deviation, set[str]] | None] = {}


_by_project: WeakKeyDictionary[Project, _Read] = WeakKeyDictionary()


def _read(project: Project) -> _Read:
    if project not in _by_project:
        _by_project[project] = _Read(project)
    return _by_project[project]


def checklist_ids(project: Project) -> list[str]:
    return _without_example(project, _read(project).checklist_files)


def flow_ids(project: Project) -> list[str]:
    return _without_example(project, _read(project).flow_files)


def _without_example(project: Project, files: Shelf) -> list[str]:
    """A real line does not owe the starter's example, though it can still be asked for by name."""
    real = project.has_site and project.site.kind != "simulated"
    return [name for name in files.ids() if not (real and _is_example(files, name))]


def _is_example(files: Shelf, name: str) -> bool:
    """One that was given another title has been made the project's own."""
    return name == EXAMPLE and Text.of(files.document(name).get("title", "")).en in _EXAMPLE_TITLES


def load_checklist(project: Project, name: str, where: Where = NOWHERE) -> Checklist:
    read = _read(project)
    if name not in read.checklists:
        read.checklists[name] = build_checklist(read.checklist_files.document(name, where))
    return read.checklists[name]


def load_flow(project: Project, name: str) -> Flow:
    document = _read(project).flow_files.document(name)
    return build_flow(document, lambda checklist, where: load_checklist(project, checklist, where))


def scopes(project: Project, checklist: Checklist, versions: ScenarioVersions | None = None) -> list[ItemScope]:
    """A record's `versions` may know each scenario's roles without reading its file."""
    known = _read(project).scopes
    if checklist.id not in known:
        known[checklist.id] = [scope_of(project, checklist.id, item, versions) for item in checklist.items.values()]
    return known[checklist.id]


def scope_of(project: Project, checklist: str, item: Item, versions: ScenarioVersions | None = None) -> ItemScope:
    names = () if project.site.excuse(checklist, item.id) else item.scenarios
    written = versions.roles(names) if versions else {n: project.roles(n) for n in names if project.has_scenario(n)}
    return item_scope(project.site, checklist, item, written)


def departure(project: Project, checklist: str) -> tuple[Deviation, set[str]] | None:
    """If the project's own file changes a built-in checklist: the deviation, and the items concerned."""
    known = _read(project).departures
    if checklist not in known:
        known[checklist] = checklist_departure(project, checklist)
    return known[checklist]


def check_plans(project: Project) -> None:
    """Raise every error of the checklists, the flows, and what the site says of them.

    A scenario that is not written and a kind that the site does not list are no errors: they show as such.
    """
    problems = Problems()
    named: set[str] = set()
    with problems.collect():
        for name in checklist_ids(project):
            with problems.collect():
                checklist = load_checklist(project, name)
                named.update(scenario for item in checklist.items.values() for scenario in item.scenarios)
                for scope in scopes(project, checklist) if project.has_site else ():
                    for rule, why in scope.unmatched:
                        problems.add(why, rule.where)
    with problems.collect():
        for name in flow_ids(project):
            with problems.collect():
                _check_sections(project, load_flow(project, name))
    with problems.collect():
        _check_indicators(project)
    with problems.collect():
        _check_full_tables(project)
    for node in project.site.document.get("not_applicable", ()) if project.has_site else ():
        with problems.collect():
            if "scenario" not in node:
                load_checklist(project, node["checklist"], node.where).item(node["item"], node.where)
            elif not project.has_scenario(node["scenario"]):
                known_name(node["scenario"], {*named, *project.scenario_ids()}, Text("scenario", "场景"), node.where)
    problems.raise_any()


def _check_full_tables(project: Project) -> None:
    """A misspelt item would leave its routines counting without a word."""
    asked = project.site.document.get("full_tables") if project.has_site else None
    if isinstance(asked, list):
        items = (item for name in checklist_ids(project) for item in load_checklist(project, name).items.values())
        known = [item.id for item in items if item.routines]
        for typed in asked:
            what = Text("item with a routine", "有例行测试的项目")
            known_name(typed, known, what, project.site.document.at("full_tables"))


def _check_indicators(project: Project) -> None:
    """A misspelt name on a check would leave its results out without a word."""
    indicators = [each for name in checklist_ids(project) for each in load_checklist(project, name).indicators]
    for indicator in indicators:
        indicator.limit(project.param)
    known = {indicator.checks for indicator in indicators if indicator.checks}
    for scenario in project.own_scenarios():
        for check in scenario.checks:
            if check.indicator and check.indicator not in known and not Path(check.where.file).is_relative_to(LIBRARY):
                message = Text("unknown indicator '{name}'{hint}", "未知的指标“{name}”{hint}")
                hint = did_you_mean(check.indicator, sorted(known))
                raise InputError(message.format(name=check.indicator, hint=hint), check.where)


def _check_sections(project: Project, flow: Flow) -> None:
    for entry in flow.items.values():
        for name in filter(project.has_scenario, entry.item.scenarios) if entry.sections else ():
            known = [section.id for section in project.scenario(name).sections]
            for typed in entry.sections:
                known_name(typed, known, Text(f"section of {name}:", f" {name} 的分段"), entry.where)

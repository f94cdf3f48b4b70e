"""Gathers what `results` needs to tell how far a checklist has got."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

from faoctl.planning.library import departure, scopes
from faoctl.record.versions import ScenarioVersions
from faoctl.results.cases import CaseState
from faoctl.results.checklists import Progress
from faoctl.results.departures import looser_limit, not_applicable, removed_subjects
from faoctl.results.deviations import Approvals, Deviation
from faoctl.results.items import Document, item_progress
from faoctl.spec.checklists import Checklist
from faoctl.spec.indicators import Indicator
from faoctl.spec.project import Project
from faoctl.spec.target import Subject


def progress(
    project: Project,
    checklist: Checklist,
    states: Iterable[CaseState],
    documents: Iterable[Document] = (),
    *,
    approvals: Approvals | None = None,
    former: Sequence[Subject] = (),
    versions: ScenarioVersions | None = None,
) -> Progress:
    """`former` are the subjects that the site no longer lists as they were."""
    approvals, versions = approvals or Approvals(), versions or ScenarioVersions(project)
    versions.prepare({name for item in checklist.items.values() for name in item.scenarios})
    owed = scopes(project, checklist, versions)
    of_scenarios = versions.deviations([name for scope in owed for name in scope.roles])
    versions.save()
    by_scenario: defaultdict[str, list[CaseState]] = defaultdict(list)
    for state in states:
        by_scenario[state.scenario].append(state)
    by_item: defaultdict[str, list[Document]] = defaultdict(list)
    for document in documents:
        if document.checklist == checklist.id:
            by_item[document.item].append(document)
    replaced, changed_items = departure(project, checklist.id) or (None, set())
    items = {}
    for scope in owed:
        name = scope.item.id
        own = [*map(not_applicable, scope.excuses), *removed_subjects(project.site, scope, former)]
        own += [replaced] if replaced and name in changed_items else []
        cases = [state for scenario in scope.item.scenarios for state in by_scenario[scenario]]
        items[name] = item_progress(scope, cases, by_item[name], map(approvals.on, own))
    announced = [each for deviations in of_scenarios.values() for each in deviations]
    announced += [each for indicator in checklist.indicators if (each := indicator_deviation(project, indicator))]
    return Progress(checklist, items, replaced and approvals.on(replaced), tuple(map(approvals.on, announced)))


def indicator_deviation(project: Project, indicator: Indicator) -> Deviation | None:
    """If the site has given its limit a looser value."""
    for param, value in (
        project.changed_params() if indicator.typed_limit.removeprefix("$") in project.own_params else ()
    ):
        if indicator.typed_limit == f"${param.name}":
            limit, standard = indicator.limit(project.param), indicator.limit(project.built_in.param)
            return None if limit.kind.implies(limit.operands, standard.operands) else looser_limit(param, value)
    return None

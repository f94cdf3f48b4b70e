"""A procedure document to the scenarios, checklist and flow of a project."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from faoctl.errors import InputError, Problem, Problems, Where
from faoctl.importers.folder import Output, write_outputs
from faoctl.importers.lines import tidy
from faoctl.importers.procedures import Procedure, document_name, read_procedures
from faoctl.importers.rendering import checklist_yaml, flow_yaml, scenario_yaml
from faoctl.spec.model import Role
from faoctl.spec.project import LIBRARY, Project
from faoctl.spec.site import SITE_FILE, read_site
from faoctl.text import Text

_TRAIN = Role("train", "train")
_MOST_NAMED = 10


class ImportedScenario(NamedTuple):
    """One scenario that an import wrote."""

    id: str
    title: str
    checks: int
    path: Path


class Imported(NamedTuple):
    """What an import wrote, and its warnings."""

    scenarios: list[ImportedScenario]
    checklist: str  # also the id of the flow that runs it
    warnings: list[Problem]


def import_document(path: Path, out: Path, *, project: Path | None = None, force: bool = False) -> Imported:
    """Subjects are taken from the site in `out`, or else in `project`."""
    warnings = Problems()
    procedures = read_procedures(path, warnings)
    if not procedures:
        message = Text(
            "no procedure found: a table needs a header with an action and an expected result, such as "
            "Step | Action | Expected result",
            "未找到测试规程：表头须含有操作和期望结果两列，例如：步骤 | 操作 | 期望结果",
        )
        raise InputError([Problem(message, Where(str(path), 1)), *warnings.found[:_MOST_NAMED]])
    kinds = _subject_kinds(out, project)
    library = Project(LIBRARY)
    outputs = [_scenario(procedure, library, kinds) for procedure in procedures]
    document, title = document_name(path), tidy(path.stem) or document_name(path)
    built_in = {file.stem.casefold() for folder in ("checklists", "flows") for file in library.layers(folder)[0]}
    name = f"{document}-imported" if document.casefold() in built_in else document
    outputs += [
        Output("checklists", name, Path("checklists", f"{name}.yaml"), checklist_yaml(name, title, procedures)),
        Output("flows", name, Path("flows", f"{name}.yaml"), flow_yaml(name, title)),
    ]
    _warn_of_consequences(procedures, library, kinds, warnings)
    paths = write_outputs(out, document, outputs, warnings, force=force)
    scenarios = [ImportedScenario(p.id, p.title, p.checks, file) for p, file in zip(procedures, paths, strict=False)]
    return Imported(scenarios, name, list(dict.fromkeys(warnings.found)))


def _subject_kinds(out: Path, project: Path | None) -> set[str]:
    for folder in filter(None, (out, project)):
        if (folder / SITE_FILE).is_file():
            return {kind for kind, subjects in read_site(folder / SITE_FILE).subjects.items() if subjects}
    return set()


def _scenario(procedure: Procedure, library: Project, kinds: Collection[str]) -> Output:
    """One that replaces a built-in scenario takes its family and subjects, on which the built-in checklists count."""
    family = "cbtc" if procedure.id.startswith("CBTC-") else "imported"
    roles: tuple[Role, ...] = (_TRAIN,) if procedure.names_a_train and _TRAIN.kind in kinds else ()
    if library.has_scenario(procedure.id):
        replaced = library.scenario(procedure.id)
        family = replaced.family
        roles = replaced.roles if replaced.roles and all(role.kind in kinds for role in replaced.roles) else roles
    path = Path("scenarios", family, f"{procedure.id}.yaml")
    return Output("scenarios", procedure.id, path, scenario_yaml(procedure, family, roles))


def _warn_of_consequences(procedures: list[Procedure], library: Project, kinds: set[str], warnings: Problems) -> None:
    for procedure in procedures:
        if library.has_scenario(procedure.id):
            message = Text(
                "{id} replaces the built-in scenario and its automatic checks, which a supervisor must approve as a "
                "deviation; delete its file to keep that one",
                "{id} 将取代同名内置场景及其自动检查项，属于须经负责人批准的偏离项；如要沿用内置场景，请删除该文件",
            )
            warnings.add(message.format(id=procedure.id), procedure.where)
    if _TRAIN.kind not in kinds and (first := next((one for one in procedures if one.names_a_train), None)):
        message = Text(
            "the forms name a test train, but no site.yaml lists trains, so the scenarios have no subject; "
            "import again once it does",
            "表单中有“测试列车”，但没有列出列车的 site.yaml，因此场景不含测试对象；列出列车后请重新导入",
        )
        warnings.add(message, first.where)

"""What every format of report is written from."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from faoctl.errors import InputError, known_name
from faoctl.planning import load_checklist
from faoctl.planning.library import EXAMPLE
from faoctl.record import Record
from faoctl.reports.extract import Extract, Selection, extract, now
from faoctl.reports.layout import Sheet
from faoctl.reports.overview import MAIN_CHECKLIST
from faoctl.reports.sheets import daily, indicators, procedure, punch, summary, trace, traversal
from faoctl.reports.sheets.header import headed
from faoctl.spec.project import Project
from faoctl.text import Text

__all__ = ["FORMS", "Report", "Selection", "blank_report", "build_report"]

TITLE = Text("Commissioning test report", "调试测试报告")
FORMS: dict[str, Callable[[Extract], Iterable[Sheet]]] = {
    "summary": summary.sheets,
    "punch": punch.sheets,
    "traversal": traversal.sheets,
    "procedure": procedure.sheets,
    "daily": daily.sheets,
    "trace": trace.sheets,
    "indicators": indicators.sheets,
}
_USUAL = ("summary", "punch", "traversal", "procedure")
_FORM = Text("form", "表格")


@dataclass(frozen=True)
class Report:
    """Some forms, ready to be written in any format."""

    title: Text
    sheets: Callable[[], Iterable[Sheet]]  # made one at a time; there is at least one
    extract: Extract | None = None  # none for blank forms

    @property
    def results(self) -> Extract | None:
        """For formats that give programs each check's result, unless another form was asked for."""
        return self.extract if self.extract and set(self.extract.selection.forms) <= {"procedure"} else None


def build_report(record: Record, selection: Selection) -> Report:
    names = [known_name(typed, FORMS, _FORM) for typed in dict.fromkeys(selection.forms)]
    day = selection.day or (now().date() if "daily" in names else None)
    found = extract(record, replace(selection, forms=names, day=day, by=traversal.grain(selection.by)))

    def sheets() -> Iterator[Sheet]:
        made = (sheet for name in names or _USUAL for sheet in headed(FORMS[name](found), record.project, name))
        yield next(made, None) or summary.nothing_sheet(found)
        yield from made

    return Report(report_title(found), sheets, found)


def report_title(found: Extract) -> Text:
    return Text.join((found.overview.site.name, TITLE), Text.of(" · "))


def _all_scenarios(project: Project) -> list[str]:
    return [name for name in project.scenario_ids() if name != EXAMPLE]


def blank_report(project: Project, selection: Selection) -> Report:
    """Forms to fill in by hand. Procedure forms need no site, unless they are for given subjects."""
    names = [
        known_name(typed, ("procedure", "traversal", "punch"), _FORM) for typed in selection.forms or ["procedure"]
    ]
    scenarios = [project.scenario_id(typed) for typed in selection.scenarios]
    checklists = [load_checklist(project, name) for name in selection.checklists or [MAIN_CHECKLIST]]
    items = [
        (checklist, item)
        for checklist in checklists
        for item in [checklist.item(typed) for typed in selection.items] or checklist.items.values()
        if not scenarios or not set(scenarios).isdisjoint(item.scenarios)
    ]
    if not scenarios:
        listed = dict.fromkeys(name for _, item in items for name in item.scenarios if project.has_scenario(name))
        scenarios = list(listed) if selection.checklists or selection.items else _all_scenarios(project)
    sheets: list[Sheet] = []
    for name in scenarios if "procedure" in names else ():
        case = project.case(name, selection.subjects) if selection.subjects else project.scenario(name)
        sheets += headed([procedure.blank_sheet(project, case)], project, "procedure")
    for checklist, item in items if "traversal" in names else ():
        sheets += headed(
            traversal.blank_sheets(project, checklist, item, traversal.grain(selection.by)), project, "traversal"
        )
    if "punch" in names:
        sheets += headed([punch.blank_sheet()], project, "punch")
    if not sheets:
        message = Text(
            "there is no such form: the scenarios are not written, or no checklist repeats them over subjects",
            "没有这样的表格：场景尚未编写，或检查表未要求对其遍历",
        )
        raise InputError(message)
    return Report(Text("Blank forms", "空白记录表"), lambda: sheets)

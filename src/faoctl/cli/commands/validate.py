from __future__ import annotations

from datetime import datetime

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.errors import Problems
from faoctl.spec.project import Project
from faoctl.text import Text


def command(project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False) -> None:
    """Report every error, and the items that cannot be planned. Contacts nothing. 检查项目文件，不连接任何设备。"""
    from faoctl.cli.line_summary import derived_lines, obstacle_lines
    from faoctl.drivers import check_wiring
    from faoctl.planning import check_plans
    from faoctl.planning.unplannable import unplannable
    from faoctl.record.location import record_url
    from faoctl.running.versions import baseline_points

    opened = Project(project)
    problems = Problems()
    with problems.collect():
        opened.check(library=True)
    with problems.collect():
        check_plans(opened)
    if opened.has_site:
        with problems.collect():
            check_wiring(opened)
        with problems.collect():
            record_url(opened)
        with problems.collect():
            baseline_points(opened)
    problems.raise_any()
    scenarios = list(opened.scenarios())
    checks = sum(len(scenario.checks) for scenario in scenarios)
    obstacles = unplannable(opened, datetime.now().astimezone().date()) if opened.has_site else []
    if as_json:
        notes = [note.to_json() for note in opened.site.notes] if opened.has_site else []
        found = {"assumed": notes, "unplannable": [each.to_json() for each in obstacles]}
        print_json({"errors": [], "scenarios": len(scenarios), "checks": checks, **found})
        return
    summary = Text("No errors in {s} scenarios with {c} checks.", "{s} 个场景、{c} 个检查项，未发现错误。")
    print(summary.format(s=len(scenarios), c=checks).say(language(lang)))
    if not opened.has_site:
        print(Text("There is no site.yaml here.", "此处没有 site.yaml。").say(language(lang)))
        return
    for line in (*derived_lines(opened.site), *obstacle_lines(opened.site, obstacles)):
        print(line.say(language(lang)))

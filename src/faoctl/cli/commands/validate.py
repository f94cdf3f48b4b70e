from __future__ import annotations

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.errors import Problems
from faoctl.spec.project import Project
from faoctl.text import Text


def command(project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False) -> None:
    """Report every error in the project, each with file and line. Contacts nothing. 检查项目文件，不连接任何设备。"""
    from faoctl.drivers import check_wiring
    from faoctl.planning import check_plans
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
    if as_json:
        print_json({"errors": [], "scenarios": len(scenarios), "checks": checks})
        return
    summary = Text("No errors in {s} scenarios with {c} checks.", "{s} 个场景、{c} 个检查项，未发现错误。")
    print(summary.format(s=len(scenarios), c=checks).say(language(lang)))
    if not opened.has_site:
        print(Text("There is no site.yaml here.", "此处没有 site.yaml。").say(language(lang)))

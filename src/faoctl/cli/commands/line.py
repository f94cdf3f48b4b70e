from __future__ import annotations

from typing import Annotated

import typer

from faoctl.cli.common import (
    HERE,
    ByOption,
    JsonOption,
    LangOption,
    ProjectOption,
    ReasonOption,
    inherited,
    language,
    print_json,
    record_of,
)
from faoctl.text import Text

app = typer.Typer(help="Which line's results count here; record a new name. 查看本线路，记录线路更名。")


@app.callback(invoke_without_command=True)
def _alone(
    context: typer.Context, project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False
) -> None:
    context.default_map = inherited(context, project, lang, as_json)
    if context.invoked_subcommand is None:
        show(project, lang, as_json)


@app.command()
def show(project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False) -> None:
    """Show this site, and the others that the record holds results of. 显示本现场及记录中的其他现场。"""
    from faoctl.reports.words import elsewhere_lines
    from faoctl.results.wording import COMMA

    with record_of(project) as record:
        now, elsewhere = record.standing(), record.not_counted()
    if as_json:
        sites = [case.site for case in elsewhere]
        others = [{"site": site, "cases": sites.count(site)} for site in dict.fromkeys(sites)]
        former = [name.to_json() for name in now.site.former_names]
        print_json({"site": now.site.id, "former_names": former, "cases": len(now.states), "other_sites": others})
        return
    lines = [Text("{site}. Cases: {n}.", "{site}：{n} 个用例。").format(site=now.site.id.text, n=len(now.states))]
    if now.site.former_names:
        lines.append(
            Text("Formerly: {names}.", "曾用名：{names}。").format(names=Text.join(now.site.former_names, COMMA))
        )
    print("\n".join(line.say(language(lang)) for line in (*lines, *elsewhere_lines(now.site.id, elsewhere))))


@app.command()
def rename(
    former: Annotated[str, typer.Argument(metavar="FORMER_NAME", help="The name that it had. 线路原名称。")],
    by: ByOption,
    reason: ReasonOption,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """As a supervisor, let results under a former name count; change site.yaml first. 由负责人确认线路更名。"""
    from faoctl.record.sites import rename_line

    with record_of(project) as record:
        rename_line(record, former, by=by, reason=reason)
    show(project, lang, as_json)

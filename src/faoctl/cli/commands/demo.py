from __future__ import annotations

import os
import sys
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from faoctl.cli.commands.campaign import lead
from faoctl.cli.common import HERE, INCOMPLETE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.cli.hints import print_hints
from faoctl.results.checks import CaseVerdict
from faoctl.text import Lang, Text

if TYPE_CHECKING:
    from faoctl.orchestration.campaign import CampaignReport
    from faoctl.spec.project import Project

_FOLDER = "faoctl-demo"

_PLANTED = Text(
    "The NOK is planted: site.yaml has train 0X002 run through the wash too fast.",
    "该 NOK 是预先植入的：site.yaml 让列车 0X002 超速通过洗车机。",
)
_UNANSWERED = Text(
    "A case is INCOMPLETE where a check needs a person, since nobody was asked.",
    "含人工检查项的用例为“未完成”，因为演示中无人作答。",
)


def command(project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False) -> None:
    """Commission a small simulated fleet in ./faoctl-demo. 在 ./faoctl-demo 中演示一支仿真小车队的联调。"""
    from faoctl.cli.progress import Progress, summary
    from faoctl.cli.starter import demo_files, write_new
    from faoctl.cli.terminal import Terminal
    from faoctl.orchestration.request import Request
    from faoctl.record.location import URL_VARIABLE
    from faoctl.spec.project import Project

    os.environ.pop(URL_VARIABLE, None)  # that is a real line's record
    out_lang, folder = language(lang), _unused_folder(project)
    write_new(folder, demo_files())
    opened = Project.open(folder)
    progress = Progress(opened, Terminal("", out_lang, sys.stderr if as_json else None), attended=False, starts=False)
    progress.say(Text("Made the project {folder}.", "已生成项目 {folder}。").format(folder=folder))
    report = lead(opened, Request("demo", tester="demo", parallel=2), progress, out_lang)
    for line in summary(report, progress.name_of):
        progress.say(line)
    if report.stopped:
        raise typer.Exit(INCOMPLETE)
    forms = _write_forms(opened, out_lang)
    if as_json:
        print_json(report.to_json(out_lang) | {"project": str(folder), "forms": list(map(str, forms))})
        return
    verdicts = {end.verdict for end in report.ends}
    for verdict, remark in ((CaseVerdict.NOK, _PLANTED), (CaseVerdict.INCOMPLETE, _UNANSWERED)):
        if verdict in verdicts:
            progress.say(remark)
    progress.say(Text("The forms: {paths}", "记录表：{paths}").format(paths=", ".join(map(str, forms))))
    print_hints(folder, _hints(report), out_lang)


def _unused_folder(parent: Path) -> Path:
    """One that holds anything may hold someone's work."""
    names = (parent / (f"{_FOLDER}-{number}" if number > 1 else _FOLDER) for number in count(1))
    return next(path for path in names if not os.path.lexists(path) or (path.is_dir() and not any(path.iterdir())))


def _write_forms(project: Project, lang: Lang) -> list[Path]:
    from faoctl.record import open_record
    from faoctl.reports.formats import PRINTED, find_format, write_report
    from faoctl.reports.model import Selection, build_report

    paths = {name: project.root / "reports" / f"report{find_format(name).SUFFIX}" for name in PRINTED}
    with open_record(project) as record:
        report = build_report(record, Selection())
        for name, path in paths.items():
            write_report(report, name, path, lang)
    return list(paths.values())


def _hints(report: CampaignReport) -> list[tuple[str, Text]]:
    hints = [("faoctl status", Text("what is done, and what failed", "查看进度和未通过项"))]
    for case in [end.case for end in report.ends if end.verdict is CaseVerdict.INCOMPLETE][:1]:
        subjects = " ".join(f"--on {role}={name}" for role, name in case.subjects.items())
        line = f"faoctl run {case.scenario} {subjects} --tester NAME"
        hints.append((line, Text("answer as the tester", "以测试员身份作答")))
    return [
        *hints,
        (
            "faoctl campaign demo --failed --unattended",
            Text("retest, once 'defects' is out of site.yaml", "从 site.yaml 删去 defects 后复测"),
        ),
        ("faoctl plan joint-commissioning", Text("all that the line owes", "查看全线尚需完成的测试")),
        ("faoctl init ../my-line", Text("a project of your own", "新建自己的项目")),
    ]

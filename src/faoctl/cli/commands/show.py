from __future__ import annotations

from collections.abc import Iterator
from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.results.wording import kind_text
from faoctl.spec.catalogue import scenario_summary
from faoctl.spec.model import Check, Routine, Scenario, Section, discipline_name
from faoctl.spec.project import Project
from faoctl.spec.snapshot import scenario_snapshot
from faoctl.text import EMPTY, Text


def command(
    scenario_id: Annotated[str, typer.Argument(metavar="ID", help="The scenario. 场景编号。")],
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Print a scenario as a procedure, with this project's limits. 显示场景的步骤和限值。"""
    opened = Project.open(project)
    scenario = opened.scenario(scenario_id)
    if as_json:
        print_json([scenario_snapshot(scenario) | scenario_summary(opened, scenario.id)])
        return
    for indent, text in _lines(scenario):
        print(" " * indent + text.say(language(lang)))


def _lines(scenario: Scenario) -> Iterator[tuple[int, Text]]:
    yield 0, Text.join((scenario.id, scenario.title), Text.of("  "))
    if scenario.source:
        yield 0, Text("Source: {s}", "来源：{s}").format(s=" ".join(scenario.source.values()))
    yield 0, Text("File: {f}", "文件：{f}").format(f=scenario.where.file)
    if scenario.roles:
        chosen = " ".join(f"--on {role.name}=ID" for role in scenario.roles if not role.follows)
        yield 0, Text("Subjects: {s}", "对象：{s}").format(s=chosen)
    if scenario.note:
        yield 0, scenario.note
    if scenario.routine:
        yield from _routine(scenario.routine, scenario)
    place = Text("column {n}", "第 {n} 列") if scenario.routine else Text("row {n}", "第 {n} 行")
    for section in scenario.sections:
        yield from _section(section, place)


def _routine(routine: Routine, scenario: Scenario) -> Iterator[tuple[int, Text]]:
    yield 0, EMPTY
    yield 0, Text("A routine, repeated in place of the full table:", "例行测试，代替完整测试表重复执行：")
    for number, heading in enumerate(routine.columns, 1):
        yield 3, Text.join((f"{number}.", heading), Text.of(" "))
    if routine.round:
        kind = kind_text(next(role.kind for role in scenario.roles if role.name == routine.round))
        yield 0, Text("In a round, one {kind} follows another.", "可成轮测试，逐个{kind}进行。").format(kind=kind)
    if routine.summary:
        message = Text(
            "faoctl fills in the summary table {id} from its results.", "汇总表 {id} 由 faoctl 根据其结果生成。"
        )
        yield 0, message.format(id=routine.summary)


def _section(section: Section, place: Text) -> Iterator[tuple[int, Text]]:
    yield 0, EMPTY
    if section.title:
        yield 0, Text.of("== {title}  (--section {id})").format(id=section.id, title=section.title)
    for action in section.setup:
        yield 0, Text("Setup: {t}", "准备：{t}").format(t=action.text)
    for check in section.requires:
        yield 0, Text("Requires: {t}", "前提：{t}").format(t=check.text)
        if check.limits:
            yield 7, check.limits
    for step in section.steps:
        yield 0, Text("{n}. {t}", "{n}. {t}").format(n=step.number, t=step.action)
        for action in step.do:
            if action.text != step.action:
                yield 3, Text("> {t}", "> {t}").format(t=action.text)
        for check in step.checks:
            yield 3, _check(check, place)
            if check.limits:
                yield 7, check.limits


def _check(check: Check, place: Text) -> Text:
    facts = (
        discipline_name(check.discipline),
        place.format(n=check.row) if check.row else EMPTY,
        EMPTY if check.automatic else Text("by a person", "人工判定"),
        Text("critical", "关键项") if check.critical else EMPTY,
    )
    details = Text.join(filter(None, facts), Text(", ", "，"))
    return Text("- {text} [{details}]", "- {text}［{details}］").format(text=check.text, details=details)

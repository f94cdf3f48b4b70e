from __future__ import annotations

import math
import sys
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from typing import TYPE_CHECKING, Annotated, Any

import typer

from faoctl.cli.common import (
    ALL_OK,
    HERE,
    INCOMPLETE,
    JsonOption,
    LangOption,
    ProjectOption,
    language,
    pairs,
    print_json,
    table,
)
from faoctl.errors import InputError
from faoctl.text import Lang, Text
from faoctl.units import format_seconds, parse_seconds

if TYPE_CHECKING:
    from faoctl.drivers.probing import Coverage, Probed
    from faoctl.spec.project import Project

_FOLDED_FROM = 60  # readings, beyond which those of one point that agree share a row
_SAME_ADDRESS = Text(
    "Several subjects are read at the same address, and nothing checks whose value it is: {points}",
    "以下测点的多个对象使用同一地址，无法核实取值属于哪个对象：{points}",
)


def command(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[POINT]...", help="Points or adapters; default: all. 测点或适配器。")
    ] = None,
    on: Annotated[
        list[str] | None, typer.Option(metavar="KIND=ID", help="Only this subject or argument. 仅限该对象或参数。")
    ] = None,
    watch: Annotated[bool, typer.Option("--watch", help="Show changes until Ctrl-C. 持续显示变化，用于对点。")] = False,
    duration: Annotated[str, typer.Option("--for", metavar="TIME", help="Watch this long. 监视时长。")] = "",
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Read every binding; sends no command. 读取全部绑定，不发送任何命令。"""
    from faoctl.drivers import connect, probing
    from faoctl.spec.project import Project

    out_lang, opened, chosen = language(lang), Project.open(project), pairs(on, "--on")
    watch = watch or bool(duration)
    targets = probing.bound_points(opened, names or (), chosen, whole=bool(names) or watch)
    if not targets and (names or watch):
        raise InputError(Text("no such point is bound in site.yaml", "site.yaml 中没有绑定这样的测点"))
    subjects = [opened.site.subject(kind, id_) for kind, id_ in chosen.items() if kind in opened.site.subjects]
    with connect(opened, subjects) as connection:
        if watch:
            seconds = parse_seconds(duration) if duration else math.inf
            _watch(opened, probing.changes(connection, targets, seconds), out_lang, as_json)
            return
        readings = probing.probe(connection, targets)
    covered = [] if names else list(probing.coverage(opened, chosen))
    if as_json:
        points = [_entry(opened, each, out_lang) for each in readings]
        print_json({"simulated": connection.simulated, "points": points, "scenarios": list(map(_share, covered))})
    else:
        _print_readings(opened, readings, out_lang, fold=len(readings) > _FOLDED_FROM and not names)
        if shared := probing.shared_addresses(opened, targets):
            print(_SAME_ADDRESS.format(points=", ".join(shared)).say(out_lang))
        if connection.simulated:
            print(Text("These values are simulated.", "以上为仿真数据。").say(out_lang))
        _print_coverage(covered, out_lang)
    raise typer.Exit(INCOMPLETE if any(each.error for each in readings) else ALL_OK)


def _watch(project: Project, changes: Iterable[Probed], lang: Lang, as_json: bool) -> None:
    with suppress(KeyboardInterrupt):
        for each in changes:
            now = datetime.now().astimezone()
            if as_json:
                print_json({"time": now.isoformat(timespec="milliseconds"), **_entry(project, each, lang)})
            else:
                print(f"{now.time().isoformat('milliseconds')}  {each.target}  {_shown(project, each).say(lang)}")
            sys.stdout.flush()


def _shown(project: Project, probed: Probed) -> Text:
    value: Any = probed.value
    if probed.error:
        shown = Text("FAILED: {why}", "失败：{why}").format(why=probed.error)
    else:
        shown = project.adapters.points[probed.target.name].type.show(value)
    return Text(*("".join(c if c.isprintable() else " " for c in text) for text in shown))


def _entry(project: Project, probed: Probed, lang: Lang) -> dict[str, Any]:
    return {
        "point": probed.target.name,
        "subjects": dict(probed.target.subjects),
        "args": dict(probed.target.args),
        "link": probed.link,
        "ok": not probed.error,
        "value": probed.value,
        "unit": project.adapters.points[probed.target.name].type.unit,
        "round_trip_s": None if probed.round_trip is None else round(probed.round_trip, 6),
        "error": probed.error.say(lang) or None,
    }


def _share(covered: Coverage) -> dict[str, Any]:
    return {
        "id": covered.scenario.id,
        "checks": len(covered.scenario.checks),
        "automatic_checks": covered.checks,
        "commands": covered.of_commands,
        "automatic_commands": covered.commands,
    }


def _print_readings(project: Project, readings: list[Probed], lang: Lang, *, fold: bool) -> None:
    alike: dict[object, list[Probed]] = {}
    for each in sorted(readings, key=lambda each: bool(each.error)):  # failures last, where the eye is
        key = (each.link, each.error or each.target.name, each.value) if fold else each.target
        alike.setdefault(key, []).append(each)
    rows = [
        (
            f"{first.target} (+{len(rest)})" if rest else str(first.target),
            first.link,
            None if first.round_trip is None else format_seconds(round(first.round_trip, 4)),
            _shown(project, first),
        )
        for first, *rest in alike.values()
    ]
    headers = [Text("Point", "测点"), Text("Link", "链路"), Text("Round trip", "往返时间"), Text("Value", "取值")]
    if rows:
        print(table(headers, rows, lang), end="\n\n")
    summary = Text("{n} read, {failed} failed. No command was sent.", "读取 {n} 项，失败 {failed} 项。未发送任何命令。")
    print(summary.format(n=len(readings), failed=sum(bool(each.error) for each in readings)).say(lang))


def _print_coverage(covered: list[Coverage], lang: Lang) -> None:
    rows = [
        (c.scenario.id, f"{c.checks}/{len(c.scenario.checks)}", f"{c.commands}/{c.of_commands}", c.scenario.title)
        for c in covered
        if c.checks or c.commands
    ]
    headers = [
        Text("Scenario", "场景"),
        Text("Automatic checks", "自动检查项"),
        Text("Automatic commands", "自动命令"),
        Text("Title", "名称"),
    ]
    if rows:
        print(f"\n{table(headers, rows, lang)}")
    if len(covered) > len(rows):
        rest = Text("\n{n} scenarios are wholly left to a person.", "\n{n} 个场景全部由人工执行。")
        print(rest.format(n=len(covered) - len(rows)).say(lang))

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl.cli.common import (
    HERE,
    JsonOption,
    LangOption,
    ProjectOption,
    language,
    pairs,
    print_json,
    table,
    without_collecting_garbage,
)
from faoctl.errors import InputError
from faoctl.text import Lang, Text, narrow
from faoctl.units import parse_seconds

if TYPE_CHECKING:
    from faoctl.planning import Filters, Plan, Schedule, Slot

_LISTED = 60  # cases that are printed one by one without --all
_GAPS_LISTED = 20

FlowArgument = Annotated[str, typer.Argument(metavar="FLOW", help="Such as joint-commissioning. 流程名称。")]
ItemOption = Annotated[list[str] | None, typer.Option("--item", metavar="ID", help="Only these items. 仅这些项目。")]
OnOption = Annotated[list[str] | None, typer.Option("--on", metavar="KIND=ID", help="Only on this subject. 仅此对象。")]
FailedOption = Annotated[bool, typer.Option("--failed", help="Only retest what is NOK. 仅复测 NOK 用例。")]
TeamsOption = Annotated[int | None, typer.Option("--teams", min=1, help="Test teams at work. 测试小组数。")]
ShiftOption = Annotated[str | None, typer.Option("--shift", metavar="4h", help="Length of a shift. 每班时长。")]
CyclesOption = Annotated[int | None, typer.Option("--cycles", min=1, help="Repeat so many times. 循环次数。")]


def read_filters(
    item: list[str] | None, on: list[str] | None, failed: bool, cycles: int | None, shift: str | None
) -> Filters:
    from faoctl.planning import Filters

    seconds = None if shift is None else parse_seconds(shift)
    if seconds == 0:
        raise InputError(Text("a shift must be longer than 0 s", "班次时长必须大于 0 s"))
    items = [name.strip() for typed in item or () for name in narrow(typed).replace("、", ",").split(",")]
    return Filters(items, pairs(on, "--on"), failed, cycles, seconds)


def command(
    flow: FlowArgument,
    item: ItemOption = None,
    on: OnOption = None,
    failed: FailedOption = False,
    teams: TeamsOption = None,
    shift: ShiftOption = None,
    cycles: CyclesOption = None,
    everything: Annotated[bool, typer.Option("--all", help="List every case. 列出全部用例。")] = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Work out the cases that are still owed, and a schedule. Runs nothing. 计算尚需测试的用例并排程，不执行。"""
    with without_collecting_garbage():
        from faoctl import planning
        from faoctl.record import open_record
        from faoctl.record.attachments import documents
        from faoctl.spec.project import Project

        filters = read_filters(item, on, failed, cycles, shift)
        opened = Project.open(project)
        loaded = planning.load_flow(opened, flow)
        with open_record(opened, create=False) as record:
            plan = planning.plan(opened, loaded, record.case_states(), filters, documents(record))
        timed = planning.schedule(plan.cases, teams=teams, shift=filters.shift)
    if as_json:
        print_json(planning.plan_json(plan, timed))
        return
    out_lang = language(lang)
    blocks = [loaded.title.say(out_lang)]
    if plan.cases:
        listed = everything or len(plan.cases) <= _LISTED
        blocks.append((_cases if listed else _items)(plan, timed, filters.shift, out_lang))
    if plan.gaps:
        blocks.append("\n".join(line.say(out_lang) for line in _gaps(plan, everything)))
    blocks.append("\n".join(line.say(out_lang) for line in _summary(plan, timed, filters.shift, teams, everything)))
    print("\n\n".join(blocks))


def _clock(seconds: float) -> str:
    minutes = round(seconds / 60)
    return f"{minutes // 60}:{minutes % 60:02}"


def _span(seconds: float) -> str:
    minutes = round(seconds / 60)
    return (
        f"{seconds:.3g} s"
        if seconds < 60
        else f"{minutes} min"
        if minutes < 60
        else f"{minutes // 60} h {minutes % 60:02} min"
    )


def _cases(plan: Plan, timed: Schedule, shift: float | None, lang: Lang) -> str:
    headers = [
        Text("Shift", "班次"),
        Text("Start", "开始"),
        Text("End", "结束"),
        Text("Item", "项目"),
        Text("Scenario", "场景"),
        Text("Subjects", "对象"),
        Text("Remarks", "备注"),
    ]
    rows = []
    for slot in timed.slots:
        case, opened = slot.case, (slot.shift - 1) * (shift or 0)
        remarks = [
            Text("cycle {n}", "第 {n} 次循环").format(n=case.cycle) if case.cycle and plan.cycles != 1 else None,
            Text("retest", "复测") if case.retest else None,
            Text("alone on the line", "独占全线") if case.exclusive else None,
            Text("needs a person", "需要人员") if case.needs_person else None,
            Text("sections: {ids}", "分段：{ids}").format(ids=", ".join(case.sections)) if case.sections else None,
        ]
        subjects = " ".join(f"{role}={name}" for role, name in case.subjects.items())
        times = _clock(slot.start - opened), _clock(slot.end - opened)
        rows.append((slot.shift, *times, case.item, case.scenario, subjects, Text.join(filter(None, remarks))))
    first = 0 if shift else 1
    return table(headers[first:], (row[first:] for row in rows), lang)


def _items(plan: Plan, timed: Schedule, shift: float | None, lang: Lang) -> str:
    by_item: defaultdict[str, list[Slot]] = defaultdict(list)
    for slot in timed.slots:
        by_item[slot.case.item].append(slot)

    def when(slots: Sequence[Slot]) -> str:
        if shift:
            return "-".join(map(str, dict.fromkeys((slots[0].shift, slots[-1].shift))))
        return f"{_clock(slots[0].start)}-{_clock(max(slot.end for slot in slots))}"

    headers = [
        Text("Item", "项目"),
        Text("Cases", "用例"),
        Text("Need a person", "需要人员"),
        Text("Test time", "测试用时"),
        Text("Shifts", "班次") if shift else Text("From-to", "起止"),
        Text("Title", "名称"),
    ]
    rows = (
        (
            name,
            len(slots),
            sum(slot.case.needs_person for slot in slots),
            _span(sum(slot.case.duration for slot in slots)),
            when(slots),
            item.title,
        )
        for name, item in plan.flow.checklist.items.items()
        if (slots := by_item[name])
    )
    return table(headers, rows, lang)


def _gaps(plan: Plan, everything: bool) -> Iterator[Text]:
    yield Text("Owed, but not in this plan:", "尚需完成、但未能排入计划：")
    # What is merely unwritten comes last, so that it hides nothing that the site can mend.
    gaps = sorted(plan.gaps, key=lambda gap: gap.cause in ("not_written", "document"))
    for gap in gaps if everything else gaps[:_GAPS_LISTED]:
        yield Text("  item {item}: {why}", "  项目 {item}：{why}").format(item=gap.item, why=gap.why)
    if not everything and len(gaps) > _GAPS_LISTED:
        yield Text("  and {n} more; --all lists them", "  另有 {n} 条；用 --all 查看").format(
            n=len(gaps) - _GAPS_LISTED
        )


def _summary(plan: Plan, timed: Schedule, shift: float | None, teams: int | None, everything: bool) -> Iterator[Text]:
    if plan.credited:
        yield Text("Cases that have passed already: {n}.", "已通过的用例：{n} 个。").format(n=plan.credited)
    if not plan.cases:
        yield Text("Nothing can be run now." if plan.gaps else "Nothing to run.", "目前没有可执行的用例。")
        return
    message = Text("Cases to run: {n}, in {time} of track time.", "待执行用例：{n} 个，占用线路 {time}。")
    yield message.format(n=len(plan.cases), time=_span(timed.makespan))
    if entries := sum(case.entries for case in plan.cases):
        message = Text(
            "People make {n:,} entries by step, and fewer in rounds.", "按步骤作答共需 {n:,} 次，按轮测试时更少。"
        )
        yield message.format(n=entries)
    if shift:
        yield Text("Shifts of {length}: {n}.", "每班 {length}，共 {n} 个班次。").format(
            n=timed.shifts, length=_span(shift)
        )
    from faoctl.results.wording import resources_text

    causes = {
        "chain": Text("the longest chain of prerequisites", "最长的前置链"),
        "teams": Text("the number of teams", "小组数量"),
        "line": Text("cases that run alone", "独占全线的用例"),
    }
    message = Text(
        "No order takes less than {time}; the limit is {cause}.", "任何顺序都不少于 {time}；瓶颈为 {cause}。"
    )
    yield message.format(
        time=_span(timed.lower_bound), cause=causes.get(timed.bottleneck) or resources_text([timed.bottleneck])
    )
    if teams is None and any(case.needs_person for case in plan.cases):
        yield Text(
            "This assumes a team for every case that needs a person; --teams sets a limit.",
            "以上假定需要人员的用例都有小组可用；可用 --teams 限定小组数。",
        )
    if not everything and len(plan.cases) > _LISTED:
        yield Text("--all lists every case.", "用 --all 列出全部用例。")

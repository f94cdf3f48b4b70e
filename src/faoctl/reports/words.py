"""How states, subjects and times are worded in every view."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime

from faoctl.results.attempts import INTERRUPTED, RUNNING, LogDate
from faoctl.results.cases import CaseState
from faoctl.results.checks import Ending
from faoctl.results.deviations import Deviation, DeviationState
from faoctl.results.entries import FromSheet, Medium
from faoctl.results.history import Judged
from faoctl.results.sites import SiteId
from faoctl.results.wording import COMMA, some, subsystem_text, verdict_text
from faoctl.spec.naming import subject_text
from faoctl.spec.target import Subject
from faoctl.text import EMPTY, Text

SIMULATED = Text("SIMULATED: these results say nothing about a real railway", "仿真结果：不代表任何真实线路的状况")
SIMULATED_MARK = Text("SIMULATED", "仿真结果")

_STATES = {
    RUNNING: Text("running", "进行中"),
    INTERRUPTED: Text("interrupted", "已中断"),
    Ending.FINISHED: Text("finished", "已结束"),
    Ending.CUT_SHORT: Text("cut short", "提前结束"),
    Ending.STOPPED: Text("stopped", "已停止"),
    Ending.FAILED: Text("ended by an error", "出错终止"),
}


class Mark(Text):
    """A cell that a format may colour by its tone. Its words always say it all."""

    tone = "open"


class Good(Mark):
    tone = "good"


class Bad(Mark):
    tone = "bad"


class Idle(Mark):
    tone = "idle"


def verdict_mark(verdict: str) -> Mark:
    return (Good if verdict == "OK" else Bad if verdict == "NOK" else Mark)(*verdict_text(verdict))


def state_text(state: str) -> Text:
    return _STATES[state]


def source_text(source: Mapping[str, str]) -> Text:
    """The standard and its table or case."""
    table = source.get("table") and Text("table {n}", "表 {n}").format(n=source["table"])
    return Text.join(filter(None, (source.get("standard"), table, source.get("case"))), Text.of(" "))


def time_text(moment: datetime, *, seconds: bool = False) -> str:
    """In the time zone of whoever reads it."""
    return f"{moment.astimezone():%Y-%m-%d %H:%M:%S}"[: 19 if seconds else 16]


def listed(parts: Iterable[object]) -> Text:
    return Text.join(filter(None, parts), COMMA)


def logs_text(logs: Iterable[LogDate]) -> Text:
    dated, undated = (
        Text("log {name} of {at}", "日志 {name}，记录于 {at}"),
        Text("log {name} without a date, saved {at}", "日志 {name}，无日期，保存于 {at}"),
    )
    return Text.join((dated if log.dated else undated).format(name=log.name, at=time_text(log.at)) for log in logs)


def judged_text(judged: Iterable[Judged]) -> Text:
    """A line for each person, with when they judged."""
    return Text.join((f"{each.by} {time_text(each.at)}".strip() for each in judged), Text.of("\n"))


def case_remarks(case: CaseState, *, notes: Mapping[Text, Text] | None = None) -> Text:
    """What the verdict alone does not say.

    `notes` gives what to print in place of an `entered_text` that stands elsewhere on the page.
    """
    rejected = [each for each in case.deviations if each.state is DeviationState.REJECTED]
    remarks = (
        (case.running, state_text(RUNNING)),
        (case.interrupted, state_text(INTERRUPTED)),
        (case.open_debts, Text("undo owed", "有操作待恢复")),
        (case.waived, Text("waived", "已让步接收")),
        (case.earlier_noks and not case.noks, Text("after {noks} NOK", "此前 {noks} 次 NOK")),
        (case.open_punch_items and not case.noks, Text("punch item open", "缺陷项未关闭")),
        (case.upgraded, Text("due for retest: {what} changed", "需复测：{what} 版本已变更")),
        (case.withdrawn, Text("due for retest: {withdrawn}", "需复测：{withdrawn}")),
        (
            case.scenario_changed and not case.withdrawn,
            Text("due for retest: the scenario changed", "需复测：场景已变更"),
        ),
        (rejected and not case.done, Text("due for retest: a deviation was rejected", "需复测：偏离项被驳回")),
        (case.sections_passed and case.sections_owed, Text("sections owed: {n}", "尚有 {n} 个分段待测")),
        (case.simulated, Text("simulated", "仿真")),
    )
    values = {
        "what": listed(map(subsystem_text, case.upgraded)),
        "n": len(case.sections_owed),
        "noks": case.earlier_noks,
        "withdrawn": case.withdrawn,
    }
    said = (text.format(**values) for holds, text in remarks if holds)
    entered = (
        (notes or {}).get(text, text) for text in dict.fromkeys(entered_text(each.sheet) for each in case.judged)
    )
    return listed((*said, deviations_text(case.deviations), logs_text(case.logs), *entered))


def assumed_text(subjects: Sequence[Subject]) -> Text:
    """For whoever signs a result on such routes or switches. Empty without any."""
    message = Text(
        "Assumed by faoctl, not taken from the line's drawings: {names}. Check them on the line before you sign.",
        "以下对象由软件假定，并非取自线路图纸：{names}。签字前请与现场实际核对。",
    )
    return message.format(names=some([subject_text(each.kind, each.id) for each in subjects], 3)) if subjects else EMPTY


def entered_text(sheet: FromSheet | None) -> Text:
    """How results came into the record after the test, by whom and when. Empty for those of a live run."""
    if sheet is None:
        return EMPTY
    by_hand = sheet.by_hand and Text("the site's links were not used", "未使用现场链路")
    return listed((_ENTERED[sheet.medium].format(by=sheet.by, at=time_text(sheet.at)), by_hand))


_ENTERED = {
    Medium.PHONE: Text("phone sheet, handed in by {by} at {at}", "手机测试单（{by} 于 {at} 交回）"),
    Medium.WORKBOOK: Text("workbook, entered later by {by} at {at}", "电子表格事后录入（{by}，{at}）"),
    Medium.PAPER: Text("paper form, entered later by {by} at {at}", "纸质记录事后补录（{by}，{at}）"),
}


def deviations_text(deviations: Iterable[Deviation]) -> Text:
    """In brief: how many of each kind, and whether they are approved."""
    counts = Counter((each.kind, deviation_mark(each)) for each in deviations)
    parts = (
        Text("{kind}{n} ({state})", "{kind}{n}（{state}）").format(
            kind=kind.text, n=f" ×{n}" if n > 1 else "", state=mark
        )
        for (kind, mark), n in counts.items()
    )
    return (
        Text("deviation: {what}", "偏离：{what}").format(what=Text.join(parts, Text(", ", "、"))) if counts else EMPTY
    )


def deviation_mark(deviation: Deviation) -> Mark:
    if deviation.state is DeviationState.APPROVED:
        return Good("approved", "已批准")
    if deviation.state is DeviationState.REJECTED:
        return Bad("rejected", "已驳回")
    return Mark("to be approved", "待批准") if deviation.blocks else Mark("from before approvals", "旧版遗留，未经批准")


def elsewhere_lines(here: SiteId, cases: Iterable[CaseState]) -> Iterator[Text]:
    """What the record holds of other sites, and what to do if one of them is this line under another name."""
    for site, count in Counter(case.site for case in cases).items():
        if site is None or (here.kind == "simulated") != (site.kind == "simulated"):
            simulated = Text("Simulated cases, which do not count here: {n}.", "另有 {n} 个仿真用例，不计入本现场。")
            real = Text("Real cases, not counted on a simulated site: {n}.", "另有 {n} 个真实用例，不计入仿真现场。")
            yield (real if here.kind == "simulated" else simulated).format(n=count)
            continue
        line = Text("Cases of {site}, which do not count here: {n}.", "另有 {n} 个用例属于{site}，不计入本现场。")
        hint = Text(
            'If this is the same line under a new name: faoctl line rename "{name}" --by NAME --reason TEXT',
            '若只是线路更名：faoctl line rename "{name}" --by 姓名 --reason 理由',
        )
        parts = (line.format(site=site.text, n=count), site.kind == here.kind and hint.format(name=site.line))
        yield Text.join(filter(None, parts), Text(" ", ""))


def site_text(site: SiteId) -> Text:
    """A lab's form must not pass for the line's. A simulated one has its stamp."""
    return site.text if site.kind == "lab" else site.line

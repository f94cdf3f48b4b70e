"""How states, subjects and times are worded in every view."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from datetime import datetime

from faoctl.record import CaseState
from faoctl.record.attempts import INTERRUPTED, RUNNING
from faoctl.results.checks import Ending
from faoctl.results.wording import verdict_text
from faoctl.spec.model import Scenario
from faoctl.text import Text

SIMULATED = Text("SIMULATED: these results say nothing about a real railway", "仿真结果：不代表任何真实线路的状况")
SIMULATED_MARK = Text("SIMULATED", "仿真结果")
COMMA = Text(", ", "，")

_KINDS = {
    "train": "列车",
    "zone": "区域",
    "platform": "站台",
    "station": "车站",
    "route": "进路",
    "door": "车门",
    "cab": "司机室",
    "wash": "洗车机",
    "gate": "门",
    "section": "区间",
    "depot": "场段",
    "spks": "SPKS",
    "flood_gate": "防淹门",
    "civil_gate": "人防门",
    "intercom": "对讲装置",
    "smoke_detector": "感烟探测器",
    "direction": "方向",
    "ahead": "前方",
    "origin": "起点",
    "spare": "备用车",
    "siding": "存车线",
    "second": "第二列车",
    "follower": "后车",
}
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


def kind_text(kind: str) -> Text:
    """A kind of subject, or a role."""
    return Text(kind.replace("_", " "), _KINDS.get(kind, kind))


def named_roles(text: Text, scenario: Scenario) -> Text:
    """Of a scenario without subjects: `<train>` in Chinese too."""
    said = text.zh
    for role in scenario.roles:
        said = said.replace(f"<{role.name}>", f"<{kind_text(role.name).zh}>")
    return Text(text.en, said)


def subjects_text(subjects: Mapping[str, str]) -> Text:
    named = (Text(f"{role} {name}", f"{_KINDS.get(role, role)} {name}") for role, name in subjects.items())
    return Text.join(named, COMMA)


def time_text(moment: datetime, *, seconds: bool = False) -> str:
    """In the time zone of whoever reads it."""
    return f"{moment.astimezone():%Y-%m-%d %H:%M:%S}"[: 19 if seconds else 16]


def listed(parts: Iterable[object]) -> Text:
    return Text.join(filter(None, parts), COMMA)


def case_remarks(case: CaseState) -> Text:
    """What the verdict alone does not say."""
    remarks = (
        (case.running, state_text(RUNNING)),
        (case.interrupted, state_text(INTERRUPTED)),
        (case.open_debts, Text("undo owed", "有操作未恢复")),
        (case.waived, Text("waived", "已让步接收")),
        (case.upgraded, Text("due for retest: {what} changed", "需复测：{what} 版本已变更")),
        (case.scenario_changed, Text("due for retest: the scenario changed", "需复测：场景已变更")),
        (case.sections_passed and case.sections_owed, Text("sections owed: {owed}", "待测分段：{owed}")),
        (case.simulated, Text("simulated", "仿真")),
    )
    values = {"what": ", ".join(case.upgraded), "owed": ", ".join(case.sections_owed)}
    return listed(text.format(**values) for holds, text in remarks if holds)

"""Verdicts and results in words, the same in the terminal, on pages and on forms."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Protocol

from faoctl.results.checks import BETWEEN_VALUES, CheckResult
from faoctl.spec.model import discipline_name
from faoctl.spec.target import Value
from faoctl.spec.values import ValueType
from faoctl.text import EMPTY, Text
from faoctl.units import format_seconds

COMMA = Text(", ", "，")

# OK and NOK stand on the standards' forms as they are, so they are not translated.
_VERDICTS = {
    "INCONCLUSIVE": Text("INCONCLUSIVE", "无法判定"),
    "NOT_RUN": Text("NOT_RUN", "未执行"),
    "NA": Text("NA", "不适用"),
    "INCOMPLETE": Text("INCOMPLETE", "未完成"),
}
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
_TRUTH: dict[str, Value] = {"true": True, "false": False}


def verdict_text(verdict: str) -> Text:
    """Of a check or a case."""
    return _VERDICTS.get(verdict) or Text.of(verdict)


def value_text(value: Value | None, unit: str) -> Text:
    if isinstance(value, str) and BETWEEN_VALUES in value:
        return Text.join(value_text(_TRUTH.get(part, part), "") for part in value.split(BETWEEN_VALUES))
    return EMPTY if value is None else ValueType("text", unit).show(value)


def delay_text(delay: tuple[float, float]) -> str:
    return " – ".join(dict.fromkeys(map(format_seconds, delay)))


def finding(result: CheckResult) -> Text:
    """What was observed, after how long, and why the verdict is what it is."""
    observed = value_text(result.observed, result.unit)
    parts = (
        Text("observed {v}", "实测 {v}").format(v=observed) if observed else EMPTY,
        Text("after {t}", "用时 {t}").format(t=delay_text(result.delay)) if result.delay and result.delay[1] else EMPTY,
        result.reason,
    )
    return Text.join(filter(None, parts), COMMA)


def case_name(scenario: str, subjects: Mapping[str, str]) -> str:
    return " ".join([scenario, *(f"{role}={subjects[role]}" for role in sorted(subjects))])


def some(names: Sequence[str], shown: int = 4) -> Text:
    listed = Text.join(names[:shown], Text(", ", "、"))
    if len(names) <= shown:
        return listed
    return Text("{names} and {more} more", "{names} 等 {all} 个").format(
        names=listed, more=len(names) - shown, all=len(names)
    )


class _OfCase(Protocol):
    @property
    def scenario(self) -> str: ...

    @property
    def subjects(self) -> Mapping[str, str]: ...


def case_names(cases: Iterable[_OfCase], shown: int = 4) -> Text:
    return some([case_name(case.scenario, case.subjects) for case in cases], shown)


def kind_text(kind: str) -> Text:
    """A kind of subject, or a role."""
    return Text(kind.replace("_", " "), _KINDS.get(kind, kind))


def subjects_text(subjects: Mapping[str, str]) -> Text:
    named = (Text(f"{role} {name}", f"{_KINDS.get(role, role)} {name}") for role, name in subjects.items())
    return Text.join(named, COMMA)


def subsystem_text(key: str) -> Text:
    """A key of the baseline as the pages show it, which `baseline set` takes too."""
    name, bracket, subject = key.partition("[")
    return Text.join((Text(name, discipline_name(name).zh), bracket + subject), EMPTY)


def versions_text(versions: Mapping[str, str]) -> Text:
    return Text.join((Text.join((subsystem_text(key), name), Text.of(" ")) for key, name in versions.items()), COMMA)

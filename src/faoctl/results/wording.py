"""Verdicts and results in words, the same in the terminal, on pages and on forms."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Protocol

from faoctl.results.checks import BETWEEN_VALUES, CheckResult
from faoctl.spec.model import discipline_name
from faoctl.spec.naming import role_text, run_together, subject_text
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
_LINE = Text("the whole line", "全线")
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
    observed = result.seen or value_text(result.observed, result.unit)
    parts = (
        Text(f"observed: {observed.en}", f"实测：{observed.zh}") if result.seen else EMPTY,
        Text(f"observed {observed.en}", run_together("实测", observed.zh)) if observed and not result.seen else EMPTY,
        Text("after {t}", "用时 {t}").format(t=delay_text(result.delay)) if result.delay and result.delay[1] else EMPTY,
        result.reason,
    )
    return Text.join(filter(None, parts), COMMA)


def case_text(scenario: str, subjects: Mapping[str, str]) -> Text:
    """A case for a person to read."""
    named = Text("{scenario} ({subjects})", "{scenario}（{subjects}）")
    return named.format(scenario=scenario, subjects=subjects_text(subjects)) if subjects else Text.of(scenario)


def case_name(scenario: str, subjects: Mapping[str, str]) -> str:
    """A case as a key, the way it is typed after `--on`."""
    return " ".join([scenario, *(f"{role}={subjects[role]}" for role in sorted(subjects))])


def some(names: Sequence[str | Text], shown: int = 4) -> Text:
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
    return some([case_text(case.scenario, case.subjects) for case in cases], shown)


def kind_text(kind: str) -> Text:
    """A kind of subject, or a role."""
    return role_text(kind)


def subjects_text(subjects: Mapping[str, str]) -> Text:
    return Text.join((subject_text(role, name) for role, name in subjects.items()), COMMA)


def resources_text(resources: Iterable[str]) -> Text:
    """What a run holds, such as `train=0X001`."""
    parts = (each.partition("=") for each in sorted(resources))
    named = (name if kind == "scenario" else subject_text(kind, name) if name else _LINE for kind, _, name in parts)
    return Text.join(named, COMMA)


def subsystem_text(key: str) -> Text:
    """A key of the baseline as the pages show it, which `baseline set` takes too."""
    name, bracket, subject = key.partition("[")
    return Text.join((Text(name, discipline_name(name).zh), bracket + subject), EMPTY)


def versions_text(versions: Mapping[str, str]) -> Text:
    return Text.join((Text.join((subsystem_text(key), name), Text.of(" ")) for key, name in versions.items()), COMMA)

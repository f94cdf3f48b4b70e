"""Verdicts and results in words, the same in the terminal, on pages and on forms."""

from __future__ import annotations

from faoctl.results.checks import BETWEEN_VALUES, CheckResult
from faoctl.spec.target import Value
from faoctl.spec.values import ValueType
from faoctl.text import EMPTY, Text
from faoctl.units import format_seconds

# OK and NOK stand on the standards' forms as they are, so they are not translated.
_VERDICTS = {
    "INCONCLUSIVE": Text("INCONCLUSIVE", "无法判定"),
    "NOT_RUN": Text("NOT_RUN", "未执行"),
    "NA": Text("NA", "不适用"),
    "INCOMPLETE": Text("INCOMPLETE", "未完成"),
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
    return Text.join(filter(None, parts), Text(", ", "，"))

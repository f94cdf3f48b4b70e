"""The figures that a checklist asks a line to reach, and the columns of the daily log that some of them come from."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from faoctl.errors import NOWHERE, InputError, Problems, Where, known_name
from faoctl.spec.comparisons import COMPARISONS
from faoctl.spec.document import Map
from faoctl.spec.values import Limit, ValueType
from faoctl.text import EMPTY, Text, identifier
from faoctl.units import parse_quantity

_COMPARISONS = tuple(name for name, kind in COMPARISONS.items() if kind.one_sided)
_ORIGINS = ("log", "successes", "times")
_COLUMN = Text("entry of 'log_columns'", "“log_columns”条目")


@dataclass(frozen=True, slots=True)
class LogColumn:
    """A column of the daily log."""

    id: str
    heading: Text
    also: tuple[str, ...] = ()  # other headings
    distance: bool = False  # kilometres; else a count
    part_of: str = ""  # the column that it cannot exceed


class Ratio(NamedTuple):
    """Events of one column of the log against the running of another."""

    events: str
    running: str
    per: int  # 100 for a share
    inverse: bool  # running per event
    days: int


@dataclass(frozen=True, slots=True)
class Indicator:
    """A figure that the line must reach."""

    id: str
    title: Text
    source: str
    origin: str  # one of _ORIGINS
    comparison: str
    typed_limit: str  # a quantity, or $parameter
    unit: Text
    ratio: Ratio | None = None  # for `log`
    checks: str = ""  # for the others: what those checks have under `indicator`
    where: Where = NOWHERE

    def limit(self, param: Callable[[str, Where], Any]) -> Limit:
        """In per cent for a share, in seconds for a time."""
        typed = self.typed_limit
        unit = "s" if self.origin == "times" else "" if self.unit else "%"
        try:
            value = parse_quantity(str(param(typed[1:], self.where)) if typed.startswith("$") else typed).to(unit)
        except InputError as error:
            raise error.at(self.where) from None
        return Limit(self.comparison, (value,), ValueType("number", unit))


def exact(number: float) -> Fraction:
    """The decimal that was typed, not its nearest binary fraction."""
    return Fraction(repr(number))


def read_log_columns(document: Map) -> dict[str, LogColumn]:
    nodes = document.get("log_columns", {})
    return {
        name: LogColumn(
            name,
            Text.of(node["heading"]),
            tuple(node.get("also", ())),
            node.get("distance", False),
            known_name(node["part_of"], nodes, _COLUMN, node.at("part_of")) if "part_of" in node else "",
        )
        for name, node in nodes.items()
    }


def read_indicators(document: Map) -> tuple[Indicator, ...]:
    problems, found = Problems(), dict[str, Indicator]()
    for node in document.get("indicators", ()):
        with problems.collect(node.where):
            indicator = _indicator(node, document.get("log_columns", {}))
            if found.setdefault(indicator.id, indicator) is not indicator:
                raise InputError(Text("indicator {id} is listed twice", "指标 {id} 重复").format(id=indicator.id))
    problems.raise_any()
    return tuple(found.values())


def _indicator(node: Map, columns: Mapping[str, object]) -> Indicator:
    name, origin, comparison = identifier(node["id"]), _one(node, _ORIGINS), _one(node, _COMPARISONS)
    about = (name, Text.of(node.get("title", name)), node.get("source", ""), origin, comparison, node[comparison])
    if origin != "log":
        return Indicator(*about, EMPTY, checks=identifier(node[origin]), where=node.where)
    log = node["log"]
    count, of = (known_name(log[key], columns, _COLUMN, log.at(key)) for key in ("count", "of"))
    share = "unit" not in log
    if min(log["days"], log.get("per", 1)) < 1 or log["days"] > 3660 or (share and ("per" in log or "inverse" in log)):
        message = Text(
            "'days' takes 1 to 3660 and 'per' at least 1; 'per' and 'inverse' need a 'unit'",
            "“days”取 1 至 3660，“per”至少为 1；写“per”或“inverse”时须写“unit”",
        )
        raise InputError(message, log.where)
    ratio = Ratio(count, of, 100 if share else log.get("per", 1), log.get("inverse", False), log["days"])
    return Indicator(*about, Text.of(log.get("unit", "")), ratio, where=node.where)


def _one(node: Map, keys: tuple[str, ...]) -> str:
    given = [key for key in keys if key in node]
    if len(given) != 1:
        message = Text("an indicator needs exactly one of {keys}", "指标须写且只写 {keys} 之一")
        raise InputError(message.format(keys=", ".join(keys)))
    return given[0]

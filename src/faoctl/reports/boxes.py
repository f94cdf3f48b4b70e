"""A scenario's checks, gathered into the boxes of the standard's table. It reads an attempt's snapshot."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from faoctl.reports.phrases import folded
from faoctl.spec.comparisons import COMPARISONS
from faoctl.spec.values import Limit, ValueType
from faoctl.text import EMPTY, Text
from faoctl.units import format_seconds

Node = Mapping[str, Any]  # a part of `spec.snapshot.scenario_snapshot`


@dataclass
class Box:
    """One row of a procedure form."""

    number: int | None  # in the standard's table; none for a check that has no box there
    section: str  # where it begins
    checks: list[Node] = field(default_factory=list)  # none for a section that only does things
    steps: dict[int, Node] = field(default_factory=dict)  # by number, with the steps without checks that lead to it

    @property
    def expected(self) -> Text:
        together = {check["id"] for check in self.checks}
        return folded((Text.of(check["text"]), limits_text(check, together)) for check in self.checks)


def boxes_of(snapshot: Node) -> list[Box]:
    """In the standard's order. A check without a box follows the one that was tested before it."""
    numbered: dict[int, Box] = {}
    following: dict[int, list[Box]] = {0: []}
    last = 0
    for section in snapshot["sections"]:
        for steps, checks in _stretches(section["steps"]):
            for check in checks or [{}]:
                number = check.get("row")
                box = Box(number, section["id"])
                if number is None:
                    following.setdefault(last, []).append(box)
                else:
                    box, last = numbered.setdefault(number, box), number
                box.checks += [check] if check else []
                box.steps |= {step["number"]: step for step in steps}
    ordered = following.pop(0)
    for number, box in sorted(numbered.items()):
        ordered += [box, *following.get(number, ())]
    return ordered


def _stretches(steps: Sequence[Node]) -> Iterator[tuple[list[Node], Sequence[Node]]]:
    """Each step's checks, with that step and those without checks before it. The last takes those after it too."""
    start = 0
    ends = [index + 1 for index, step in enumerate(steps) if step["checks"]]
    for end in (*ends[:-1], len(steps)):
        if stretch := list(steps[start:end]):
            yield stretch, [check for step in stretch for check in step["checks"]]
        start = end


def comparisons_of(condition: Node | None) -> list[Node]:
    if not condition or "point" in condition:
        return [condition] if condition else []
    return [leaf for parts in condition.values() for part in parts for leaf in comparisons_of(part)]


def is_quantity(comparison: Node) -> bool:
    """Whether it is about something measured, and not a state or a name."""
    return bool(comparison["unit"]) or COMPARISONS[comparison["comparison"]].ordered


def limits_text(check: Node, beside: Collection[str] = ()) -> Text:
    """As the tester read them, unless format 1 recorded the check or they quote one of the checks `beside` it."""
    quotes = any(check["timing"][key] in beside for key in ("after", "until"))
    return Text.of(check["limits"]) if "limits" in check and not quotes else _brief_limits(check)


def _brief_limits(check: Node) -> Text:
    """The limits and times that the check's own text does not give. Points and states are left to that text."""
    text, timing = Text.of(check["text"]), check["timing"]
    parts = [_limits(check["measure"] or check["condition"], text)]
    after = Text("then ", "随后 ") if timing["after"] else EMPTY
    for key, wording in _TIMES.items():
        if timing[key] is not None and not _says(text, seconds := format_seconds(timing[key])):
            parts.append(wording.format(t=seconds, after=after))
    if timing["within"] is not None and timing["not_before"] is not None:
        times = {"a": format_seconds(timing["not_before"]), "b": format_seconds(timing["within"])}
        parts[1:] = [Text("{after}after {a} to {b}", "{after}{a}～{b}").format(after=after, **times)]
        parts += [_TIMES["for"].format(t=format_seconds(timing["for"]))] if timing["for"] else []
    return Text.join(filter(None, parts), Text(", ", "，"))


_TIMES = {
    "not_before": Text("{after}not before {t}", "{after}不早于 {t}"),
    "within": Text("{after}within {t}", "{after}{t} 内"),
    "for": Text("for {t}", "保持 {t}"),
}


def _limits(node: Node | None, text: Text) -> Text:
    """A quantity's unit says what is limited. Where another state will do instead, a limit alone would mislead."""
    if not node:
        return EMPTY
    if "comparison" not in node:
        ((mode, nodes),) = node.items()
        parts = [_limits(each, text) for each in nodes]
        if mode == "any":
            return Text.join(parts, Text(" or ", "或")) if all(parts) else EMPTY
        return Text.join(dict.fromkeys(filter(None, parts)), Text(", ", "，"))
    operands, kind = node["operands"], ValueType("number", node["unit"])
    if "point" in node and not is_quantity(node):
        return EMPTY
    if all(_says(text, kind.show(each).en) for each in operands):
        return EMPTY
    return Limit(node["comparison"], tuple(operands), kind).text


def _says(text: Text, quantity: str) -> bool:
    pattern = r"(?<![\d.])" + re.escape(quantity).replace(r"\ ", " ?") + r"(?![A-Za-z\d/.])"
    return all(re.search(pattern, said.rstrip(".")) for said in text)

"""Compares two versions of a scenario, given as snapshots: is one easier, and do its results prove the other?"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from enum import IntEnum
from typing import Any

from faoctl.errors import InputError
from faoctl.results.checks import CheckResult, Verdict
from faoctl.spec.comparisons import COMPARISONS
from faoctl.units import Quantity

Node = Mapping[str, Any]  # of `spec.snapshot.scenario_snapshot`


class Change(IntEnum):
    """What a change does to a test. Of several, the highest counts."""

    NONE = 0
    REWORDED = 1  # a person is asked or told something else
    STRICTER = 2
    OTHER = 3  # another value is expected or sent, which is neither stricter nor looser
    LOOSER = 4


def change_of(standard: Node, site: Node) -> Change:
    """What the site's version of a scenario changes."""
    theirs, ours = _checks(standard), _checks(site)
    if not ours.keys() >= theirs.keys():
        return Change.LOOSER
    changes = [_check_change(check, ours[place]) for place, check in theirs.items()]
    if ours.keys() != theirs.keys():
        changes.append(Change.STRICTER)
    elif _actions(standard, "command") != _actions(site, "command"):
        changes.append(Change.OTHER)
    elif _actions(standard, "text") != _actions(site, "text"):
        changes.append(Change.REWORDED)
    return max(changes, default=Change.NONE)


def still_proves(run: Node, results: Mapping[str, CheckResult], today: Node, section: str) -> bool:
    """Whether the section, as it was run, holds evidence for every check and limit that it has today."""
    then = _checks(run)
    for place, check in _checks(today).items():
        if place[0] != section:
            continue
        if place not in then:
            return False
        result = results.get(check["id"])
        if _check_change(check, then[place]) > Change.STRICTER and not (result and _meets(then[place], result, check)):
            return False
    return True


def _checks(snapshot: Node) -> dict[tuple[str, str], Node]:
    return {
        (section["id"], check["id"]): check
        for section in snapshot["sections"]
        for check in (*section["requires"], *(check for step in section["steps"] for check in step["checks"]))
    }


def _actions(snapshot: Node, key: str) -> list[object]:
    sections = snapshot["sections"]
    steps = [step for section in sections for step in section["steps"]]
    actions = [*(each for section in sections for each in section["setup"]), *(a for step in steps for a in step["do"])]
    return [*(action[key] for action in actions), *(step["action"] for step in steps if key == "text")]


def _check_change(old: Node, new: Node) -> Change:
    changes = [*_limit_changes(_limits(old), _limits(new)), *_timing_changes(old["timing"], new["timing"])]
    return max(changes) or (Change.REWORDED if old["text"] != new["text"] else Change.NONE)


def _limits(check: Node) -> Node:
    limits: Node = check["condition"] or check["measure"] or {}
    return limits


def _limit_changes(old: Node, new: Node) -> Iterator[Change]:
    new = _in_unit_of(old, new)
    if old == new:
        return
    if _differ_in_operands_only(old, new):
        kind = COMPARISONS[old["comparison"]]
        # An operand that a subject supplies is only a name until there is a case.
        numbers = kind.ordered and not any(isinstance(each, str) for each in (*old["operands"], *new["operands"]))
        if numbers or kind.takes == "list":
            yield Change.STRICTER if kind.implies(new["operands"], old["operands"]) else Change.LOOSER
        else:
            yield Change.OTHER
        return
    for mode in ("all", "any"):
        if mode in old and len(old[mode]) == len(new.get(mode, ())):
            for parts in zip(old[mode], new[mode], strict=True):
                yield from _limit_changes(*parts)
            return
    yield Change.OTHER


def _in_unit_of(other: Node, limit: Node) -> Node:
    """The limit of a value that a person types is in the unit that it was written in."""
    if "unit" in other and limit.get("unit", other["unit"]) != other["unit"]:
        with suppress(InputError, TypeError):
            operands = [Quantity(each, limit["unit"]).to(other["unit"]) for each in limit["operands"]]
            return {**limit, "operands": operands, "unit": other["unit"]}
    return limit


def _differ_in_operands_only(old: Node, new: Node) -> bool:
    return {**old, "operands": None} == {**new, "operands": None}


def _timing_changes(old: Node, new: Node) -> Iterator[Change]:
    for key in ("within", "not_before", "for"):
        before, now = old[key] or 0, new[key] or 0
        longer, shorter = (Change.LOOSER, Change.STRICTER) if key == "within" else (Change.STRICTER, Change.LOOSER)
        yield longer if now > before else shorter if now < before else Change.NONE
    if any(old[key] != new[key] for key in ("after", "until", "throughout")):
        yield Change.OTHER


def _meets(run: Node, result: CheckResult, today: Node) -> bool:
    """Whether what was measured is within today's limits, which are stricter or other than those of the run."""
    if result.verdict is not Verdict.OK:  # it proved nothing then either
        return True
    timing, was, limit, old = today["timing"], run["timing"], _limits(today), _limits(run)
    least, most = result.delay or (0, math.inf)
    measured = dict(was)
    if timing["within"] is not None and most <= timing["within"]:
        measured["within"] = timing["within"]
    if timing["not_before"] is not None and least >= timing["not_before"]:
        measured["not_before"] = timing["not_before"]
    if max(_timing_changes(timing, measured)) > Change.STRICTER:
        return False
    if max(_limit_changes(limit, old), default=Change.NONE) <= Change.STRICTER:
        return True
    limit = _in_unit_of(old, limit)
    if not _differ_in_operands_only(old, limit):
        return False
    kind = COMPARISONS[limit["comparison"]]
    # Of a span, the record keeps the value nearest to a one-sided limit, and else only the last.
    holds = was["for"] or was["until"] or was["throughout"]
    return (
        isinstance(result.observed, int | float)
        and (kind.one_sided or not holds)
        and kind.met(result.observed, limit["operands"])
    )

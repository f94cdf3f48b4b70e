"""An attempt's findings in a signer's words, whichever release recorded them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from faoctl.errors import InputError
from faoctl.reports.boxes import Node, comparisons_of, is_quantity
from faoctl.results.checks import BETWEEN_VALUES, CheckResult, Sample, Verdict
from faoctl.results.wording import COMMA, finding, value_text
from faoctl.spec.model import Point
from faoctl.spec.project import Project
from faoctl.spec.target import Target, Value
from faoctl.text import EMPTY, Text

_QUOTED = re.compile(r"(?<=[“'])[\w.-]+(?=[”'])")
_NAMED = re.compile(r"^[a-z_0-9]+\.[a-z_0-9]+(?:\([^()]*\)|\[[^\[\]]*\])?=")  # as format 1 gave one of several values
_TRUTH = {"true": True, "false": False}


class Findings:
    """The record names checks, points and states by their keys. This gives their texts."""

    def __init__(self, project: Project, snapshot: Node) -> None:
        self._points: Mapping[str, Point] = {}
        with suppress(InputError):  # a broken adapter must not keep a form from being printed
            self._points = project.adapters.points
        steps = (step for section in snapshot["sections"] for step in section["steps"])
        self._checks = {check["id"]: check for step in steps for check in step["checks"]}

    def check(self, name: str) -> Text:
        return Text.of(self._checks[name]["text"] if name in self._checks else name)

    def plain(self, reason: Text) -> Text:
        """With the text of each check in place of its quoted id."""
        en = _QUOTED.sub(lambda found: self.check(found[0]).en, reason.en)
        return Text(en, _QUOTED.sub(lambda found: self.check(found[0]).zh, reason.zh))

    def of(self, result: CheckResult) -> Text:
        """What was observed and why, without the time. Of an OK, no state is given that its text says already."""
        result = replace(result, delay=None, reason=self.plain(result.reason))
        if result.seen and result.verdict is not Verdict.OK:
            return finding(result)
        values = self._observed(result)
        observed = values and Text("observed {v}", "实测 {v}").format(v=values)
        rest = finding(replace(result, observed=None, seen=EMPTY))
        return Text.join(filter(None, (observed, rest)), COMMA)

    def _observed(self, result: CheckResult) -> Text:
        if result.observed is None:
            return EMPTY
        leaves = comparisons_of(self._checks.get(result.check, {}).get("condition"))
        values: list[Value] = [result.observed]
        if len(leaves) > 1 and isinstance(result.observed, str):
            parts = (_NAMED.sub("", part) for part in result.observed.split(BETWEEN_VALUES))
            values = [_TRUTH.get(part, part) for part in parts]
        points = (self._points.get(leaf["point"]["name"]) for leaf in leaves)
        states = {key: label for point in points if point for key, label in point.type.values.items()}
        # An OK says what a state was, and the reason of any other verdict names those of several that were wrong.
        if len(values) == len(leaves) and (result.verdict is Verdict.OK or (len(leaves) > 1 and result.reason)):
            values = [value for value, leaf in zip(values, leaves, strict=True) if is_quantity(leaf)]
        return Text.join((states.get(str(value)) or value_text(value, result.unit) for value in values), COMMA)

    def point(self, target: Target) -> Text:
        point = self._points.get(target.name)
        return point.describe(target) if point else Text.of(str(target))

    def value(self, sample: Sample, unit: str) -> Text:
        """Or why it has none."""
        point = self._points.get(sample.target.name)
        if sample.value is None or sample.error:
            return sample.error
        return point.type.show(sample.value) if point else value_text(sample.value, unit)

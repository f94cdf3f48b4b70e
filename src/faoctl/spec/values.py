"""The types of points and arguments, and the limits that values are held against."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from faoctl.errors import InputError, known_name
from faoctl.spec.comparisons import COMPARISONS, ComparisonKind
from faoctl.spec.naming import BLANK, run_together
from faoctl.spec.target import Value, plain
from faoctl.text import Text, narrow
from faoctl.units import parse_quantity

Kind = Literal["bool", "number", "integer", "enum", "text"]

_TRUTH = {
    **dict.fromkeys(("true", "yes", "on", "1", "是"), True),
    **dict.fromkeys(("false", "no", "off", "0", "否"), False),
}


def parse_bool(typed: str) -> bool:
    truth = _TRUTH.get(narrow(typed).casefold())
    if truth is None:
        raise InputError(Text("'{typed}' is not true or false", "“{typed}”不是 true 或 false").format(typed=typed))
    return truth


@dataclass(frozen=True, slots=True)
class ValueType:
    """The type of a point or an argument."""

    kind: Kind
    unit: str = ""
    values: Mapping[str, Text] = field(default_factory=dict)  # each with its label: an enum's, or some of a text's

    @property
    def numeric(self) -> bool:
        return self.kind in ("number", "integer")

    def parse(self, typed: str, *, unit_optional: bool = False) -> Value:
        """A value of this type from what was typed; a number comes back in this type's unit."""
        if self.kind == "bool":
            return parse_bool(typed)
        if self.kind == "text":
            return typed
        if self.kind == "enum":
            return known_name(typed, self.values, Text("value", "取值"))
        quantity = parse_quantity(typed)
        number = quantity.value if unit_optional and not quantity.unit else quantity.to(self.unit)
        if self.kind == "number":
            return number
        if not number.is_integer():
            raise InputError(Text("'{typed}' is not a whole number", "“{typed}”不是整数").format(typed=typed))
        return int(number)

    def admits(self, value: object) -> bool:
        """Whether a reading is of this type. Nothing is coerced: 1 is not true and "0" is not zero."""
        if self.kind == "bool":
            return isinstance(value, bool)
        if self.numeric:
            if isinstance(value, float):
                return math.isfinite(value) and (self.kind == "number" or value.is_integer())
            return isinstance(value, int) and not isinstance(value, bool)
        return isinstance(value, str) and (self.kind == "text" or value in self.values)

    def show(self, value: Value) -> Text:
        if isinstance(value, bool):
            return Text("yes", "是") if value else Text("no", "否")
        if isinstance(value, str) and self.numeric:  # a stand-in
            return Text.of(f"{BLANK} {self.unit}".rstrip())
        if isinstance(value, str):
            return self.values.get(value) or Text.of(value) or Text("empty", "空")
        return Text.of(f"{plain(value)} {self.unit}".rstrip())


@dataclass(frozen=True, slots=True)
class Limit:
    """A comparison with its operands, such as `at_most: 3 km/h`."""

    comparison: str
    operands: tuple[Value, ...]
    type: ValueType

    @property
    def kind(self) -> ComparisonKind:
        return COMPARISONS[self.comparison]

    def met_by(self, value: Any) -> bool:
        return bool(COMPARISONS[self.comparison].met(value, self.operands))

    @property
    def text(self) -> Text:
        separator = Text(" and ", " 至 ") if self.kind.takes == "range" else Text(" or ", "或")
        shown, wording = [self.type.show(operand) for operand in self.operands], self.kind.wording
        zh = [piece for each in shown for piece in (separator.zh, each.zh)][1:]
        before, _, after = wording.zh.partition("{0}")
        return Text(wording.en.format(Text.join(shown, separator).en), run_together(before, *zh, after))

    def to_json(self) -> dict[str, Any]:
        return {"comparison": self.comparison, "operands": list(self.operands), "unit": self.type.unit}

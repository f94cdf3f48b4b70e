"""The one table of comparisons. The loader, the judge, the forms and the charts all read it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from faoctl.text import Text


@dataclass(frozen=True)
class ComparisonKind:
    """What one key such as `at_most` means."""

    wording: Text
    met: Callable[[Any, Sequence[Any]], bool]  # by a value, given the operands
    takes: Literal["one", "range", "list"] = "one"
    lower: bool = False  # its first operand is a lower limit
    upper: bool = False  # its last operand is an upper limit
    change: bool = False  # the value must be seen to change

    @property
    def ordered(self) -> bool:
        """Whether it needs numbers."""
        return self.lower or self.upper

    @property
    def one_sided(self) -> bool:
        return self.lower != self.upper

    def implies(self, operands: Sequence[Any], others: Sequence[Any]) -> bool:
        """Whether every value that meets `operands` meets `others` too."""
        if self.ordered:
            return (not self.lower or operands[0] >= others[0]) and (not self.upper or operands[-1] <= others[-1])
        return set(operands) <= set(others)


COMPARISONS = {
    "is": ComparisonKind(Text("is {0}", "为 {0}"), lambda value, given: value in given),
    "is_not": ComparisonKind(Text("is not {0}", "不为 {0}"), lambda value, given: value not in given),
    "becomes": ComparisonKind(Text("becomes {0}", "变为 {0}"), lambda value, given: value in given, change=True),
    "one_of": ComparisonKind(Text("is {0}", "为 {0}"), lambda value, given: value in given, "list"),
    "at_least": ComparisonKind(Text("at least {0}", "不小于 {0}"), lambda value, given: value >= given[0], lower=True),
    "at_most": ComparisonKind(Text("at most {0}", "不大于 {0}"), lambda value, given: value <= given[0], upper=True),
    "above": ComparisonKind(Text("above {0}", "大于 {0}"), lambda value, given: value > given[0], lower=True),
    "below": ComparisonKind(Text("below {0}", "小于 {0}"), lambda value, given: value < given[0], upper=True),
    "between": ComparisonKind(
        Text("between {0}", "在 {0} 之间"),
        lambda value, given: given[0] <= value <= given[1],
        "range",
        lower=True,
        upper=True,
    ),
}

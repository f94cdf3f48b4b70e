"""Adapters and scenarios as frozen objects: fragments, loops, parameters and subjects all filled in."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from faoctl.errors import NOWHERE, Where
from faoctl.spec import phrases
from faoctl.spec.naming import NO_ROLES, Naming
from faoctl.spec.target import Subject, Target, Value
from faoctl.spec.values import Limit, ValueType
from faoctl.text import EMPTY, Text, find_name

DISCIPLINES = {
    "signalling": Text("Signalling", "信号"),
    "vehicle": Text("Vehicle", "车辆"),
    "iscs": Text("ISCS", "综合监控"),
    "telecom": Text("Telecom", "通信"),
    "psd": Text("Platform doors", "站台门"),
    "equipment": Text("Equipment", "设备"),
    "operations": Text("Operations", "运营"),
}


@lru_cache(maxsize=1024)
def discipline_id(typed: str) -> str:
    """One of our disciplines if that is what was typed, in either language; else the project's own name for it."""
    by_name = {name: id_ for id_, text in DISCIPLINES.items() for name in (id_, text.zh, f"{text.zh}专业")}
    return by_name.get(typed) or by_name.get(find_name(typed, by_name) or "", typed)


def discipline_name(discipline: str) -> Text:
    return DISCIPLINES.get(discipline) or Text.of(discipline)


@dataclass(frozen=True, slots=True)
class Signal:
    """What points and commands have in common."""

    name: str  # with its adapter: vehicle.speed
    text: Text  # may hold $kind and $argument
    discipline: str
    of: tuple[str, ...]  # kinds of subject; none for something line-wide
    args: Mapping[str, ValueType]
    where: Where

    def describe(self, target: Target) -> Text:
        """The text for a person, naming the target's subjects and arguments."""
        return phrases.signal_text(self, self.text, target, NO_ROLES)


@dataclass(frozen=True, slots=True)
class Point(Signal):
    """Something that can be read."""

    type: ValueType
    levels: tuple[Value, ...] = ()  # of a wire: its value at logic 0, and at logic 1
    text_false: Text = EMPTY  # of a true-or-false point: what is so when it is false


@dataclass(frozen=True, slots=True)
class Command(Signal):
    """Something that can be done."""

    undo: str = ""  # the command that takes this one back
    hazard: bool = False
    readback: tuple[Point, Limit] | None = None  # what shows that this command, sent as an undo, took effect


def narrowed(signal: Signal, other: Target) -> Target:
    """The signal on those subjects and arguments of `other` that it takes too."""
    subjects, args = dict(other.subjects), dict(other.args)
    return Target(
        signal.name,
        tuple((kind, subjects[kind]) for kind in signal.of),
        tuple((name, args[name]) for name in signal.args),
    )


@dataclass(frozen=True, slots=True)
class Param:
    """A value that site.yaml may override."""

    name: str
    value: str | tuple[str, ...]  # as typed; a list serves `between` and `one_of`
    text: Text
    source: str
    where: Where


@dataclass(frozen=True, slots=True)
class Call:
    """A command as a step or a debt uses it."""

    command: Command
    target: Target
    undo: Call | None = None
    naming: Naming = field(default=NO_ROLES, compare=False)
    owed: bool = field(default=False, compare=False)  # it is another call's undo

    @property
    def text(self) -> Text:
        """A hazard and an undo always name their subjects: they may be read far from their case."""
        always = self.owed or self.command.hazard
        return phrases.signal_text(self.command, self.command.text, self.target, self.naming, always=always)


@dataclass(frozen=True, slots=True)
class Instruction:
    """Something that only a person can do."""

    text: Text


Action = Call | Instruction


@dataclass(frozen=True, slots=True)
class Comparison:
    """One point, held against a limit."""

    point: Point
    target: Target
    limit: Limit
    naming: Naming = field(default=NO_ROLES, compare=False)
    by_parameter: bool = field(default=False, compare=False)  # a site can choose the value that is expected

    @property
    def leaves(self) -> tuple[Comparison, ...]:
        return (self,)

    def bound_part(self, is_bound: Callable[[Target], bool]) -> Comparison | None:
        return self if is_bound(self.target) else None

    @property
    def has_choice(self) -> bool:
        return False

    @property
    def text(self) -> Text:
        return phrases.comparison_text(self)

    @property
    def point_text(self) -> Text:
        return phrases.signal_text(self.point, self.point.text, self.target, self.naming)


@dataclass(frozen=True, slots=True)
class Group:
    """Several conditions, of which all or any must be met."""

    mode: Literal["all", "any"]
    parts: tuple[Condition, ...]

    @property
    def leaves(self) -> tuple[Comparison, ...]:
        return tuple(leaf for part in self.parts for leaf in part.leaves)

    def bound_part(self, is_bound: Callable[[Target], bool]) -> Group | None:
        """Itself if links can judge all of it; else those parts of an `all` that they can; else None."""
        if all(is_bound(leaf.target) for leaf in self.leaves):
            return self
        parts = tuple(filter(None, (part.bound_part(is_bound) for part in self.parts)))
        return Group("all", parts) if parts and self.mode == "all" else None

    @property
    def has_choice(self) -> bool:
        """Whether it can be met without one of its parts."""
        return self.mode == "any" or any(part.has_choice for part in self.parts)

    @property
    def text(self) -> Text:
        return phrases.group_text(self)


Condition = Comparison | Group


@dataclass(frozen=True, slots=True)
class Timing:
    """When a condition must hold. Times are in seconds."""

    within: float | None = None
    not_before: float | None = None
    after: str = ""
    span: float | None = None  # `for` in YAML
    throughout: bool = False
    until: str = ""
    after_text: Text = field(default=EMPTY, compare=False)  # the words of the check that `after` names
    until_text: Text = field(default=EMPTY, compare=False)

    @property
    def holds(self) -> bool:
        return self.span is not None or self.throughout or bool(self.until)

    @property
    def text(self) -> Text:
        return phrases.timing_text(self)


@dataclass(frozen=True, slots=True)
class Check:
    """One expected result, which gets a verdict of its own."""

    id: str
    text: Text
    discipline: str = ""
    row: int | None = None
    condition: Condition | None = None  # none: a person judges
    measure: Limit | None = None  # a limit without a point: a person types the value
    timing: Timing = Timing()
    critical: bool = False  # the run ends unless this is OK or NA
    indicator: str = ""  # the indicators that count its result, or take its time
    where: Where = NOWHERE

    @property
    def automatic(self) -> bool:
        return self.condition is not None

    @property
    def expected(self) -> Text:
        """The condition and its timing in words; empty for a check that is only its text."""
        return phrases.expected_text(self)

    @property
    def limits(self) -> Text:
        """To stand beneath `text`: the limits and times that it does not give itself. Empty if there are none."""
        return phrases.limits_text(self)

    @property
    def timing_text(self) -> Text:
        """The times alone, such as "within 5 s". Empty for a check that has none."""
        return self.timing.text


@dataclass(frozen=True, slots=True)
class Step:
    """An action and what is expected of it."""

    number: int  # from 1, through the whole scenario
    action: Text
    do: tuple[Action, ...] = ()
    checks: tuple[Check, ...] = ()
    block: int = 0  # the first step of its independent block, which can be left out or run later; 0 for none


@dataclass(frozen=True, slots=True)
class Section:
    """Steps that start from their own setup and end with every debt paid, so they can run on their own night."""

    id: str  # `main` in a scenario without sections
    title: Text
    setup: tuple[Action, ...]
    requires: tuple[Check, ...]
    steps: tuple[Step, ...]

    @property
    def checks(self) -> tuple[Check, ...]:
        return tuple(check for step in self.steps for check in step.checks)


@dataclass(frozen=True, slots=True)
class Role:
    """A place that a scenario has for a subject."""

    name: str
    kind: str
    where: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # attribute: values it may have
    follows: tuple[str, str] | None = None  # (role, attribute) that names this subject, so nobody chooses it
    same: str = field(default="", compare=False)  # in a plan, the roles that name one attribute here agree in it

    def admits(self, subject: Subject) -> bool:
        """Whether the subject suits; one that lacks an attribute is not ruled out by it."""
        return all(subject.attributes.get(name, allowed[0]) in allowed for name, allowed in self.where.items())


@dataclass(frozen=True, slots=True)
class Routine:
    """What makes a scenario the short repeat of a traversal table. A check's `row` is then its column."""

    columns: tuple[Text, ...]
    round: str = ""  # the role that changes from one subject of a round to the next
    summary: str = ""  # the table that sums this one up for each train


@dataclass(frozen=True, slots=True)
class Scenario:
    """A procedure. With `subjects` filled it is a case; without, its targets hold stand-ins such as `<train>`."""

    id: str
    family: str
    title: Text
    roles: tuple[Role, ...]
    sections: tuple[Section, ...]
    subjects: Mapping[str, Subject] = field(default_factory=dict)  # by role
    source: Mapping[str, str] = field(default_factory=dict)  # standard, table, and for a case card: item, case, class
    note: Text = EMPTY
    duration: float | None = None  # an estimate in seconds, for planning
    exclusive: bool = False  # affects the whole line, so runs alone
    where: Where = NOWHERE
    params: frozenset[str] = frozenset()  # those that it uses
    routine: Routine | None = None

    @property
    def round_role(self) -> str:
        """The role that changes within a round; empty if it is not tested in rounds."""
        return self.routine.round if self.routine else ""

    def is_round_on(self, chosen: Container[str]) -> bool:
        """A routine without a subject for its changing role is a whole round."""
        return bool(self.round_role) and self.round_role not in chosen

    @property
    def subject_ids(self) -> dict[str, str]:
        return {role: subject.id for role, subject in self.subjects.items()}

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(step for section in self.sections for step in section.steps)

    @property
    def checks(self) -> tuple[Check, ...]:
        return tuple(check for section in self.sections for check in section.checks)

    def calls(self) -> Iterator[Call]:
        """Every command that a run may send, undos included."""
        for section in self.sections:
            for action in (*section.setup, *(action for step in section.steps for action in step.do)):
                if isinstance(action, Call):
                    yield action
                    if action.undo:
                        yield action.undo

    def comparisons(self) -> Iterator[Comparison]:
        """Every point that a run reads, preconditions included."""
        for section in self.sections:
            for check in (*section.requires, *section.checks):
                if check.condition:
                    yield from check.condition.leaves

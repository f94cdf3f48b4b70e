"""How a feature adds to the line: points, commands, defects, rules, hooks, and effects with their causes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Set
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, ParamSpec, TypeVar

from faoctl.spec.target import Value
from faoctl.text import Text

if TYPE_CHECKING:
    from faoctl.simulator.subject_state import SubjectState

P = ParamSpec("P")
R = TypeVar("R")
Reader = TypeVar("Reader", bound=Callable[..., Value])
Handler = TypeVar("Handler", bound=Callable[..., object])
Source = TypeVar("Source", bound=Callable[[Any], Iterable[str | tuple[str, str]]])

POINTS: dict[str, Callable[..., Value]] = {}
COMMANDS: dict[str, Callable[..., object]] = {}
STAGING: set[str] = set()
NEEDS: dict[str, list[Callable[..., object]]] = {}
DEFECTS: dict[str, Text] = {}
RULES: dict[str, list[Callable[[Any], object]]] = defaultdict(list)
CONDITIONS: dict[str, list[tuple[Effect, str, Callable[[Any], object]]]] = defaultdict(list)
SOURCES: dict[str, list[tuple[Effect, Callable[[Any], Iterable[str | tuple[str, str]]]]]] = defaultdict(list)
FLAG_EFFECTS: dict[tuple[str, str], list[Consequence]] = {}
FLAG_EFFECTS_ON_TRAINS: dict[tuple[str, str], list[Consequence]] = {}

_NOTHING: Mapping[str, Set[str]] = {}


def _add(table: dict[str, Any], name: str, value: object) -> None:
    if name in table:
        raise ValueError(f"the simulator defines {name} twice")
    table[name] = value


def point(name: str) -> Callable[[Reader], Reader]:
    """Register a reader. It gets the subjects in the adapter's order, then the arguments by name."""

    def register(reader: Reader) -> Reader:
        _add(POINTS, name, reader)
        return reader

    return register


def command(name: str, *, staging: bool = False) -> Callable[[Handler], Handler]:
    """Register a handler, called like a reader. A staging command acts at once, also on an inert line."""

    def register(handler: Handler) -> Handler:
        _add(COMMANDS, name, handler)
        if staging:
            STAGING.add(name)
        return handler

    return register


def needs(*commands: str) -> Callable[[Handler], Handler]:
    """Register what these commands depend on. It gets their subjects; while it is false, they are lost on the way."""

    def register(condition: Handler) -> Handler:
        for name in commands:
            NEEDS.setdefault(name, []).append(condition)
        return condition

    return register


def toggle(on: str, off: str, shown: str = "", *, flag: str = "") -> None:
    """Two commands that raise and drop a flag of their subject, and the point that shows it.

    With `flag`, their argument (if any) is the part: a door's number. Without, the first argument names the flag
    (a fault, a switch) and a second one the part.
    """

    def named(args: Mapping[str, Value]) -> list[str]:
        return [*filter(None, [flag]), *map(str, args.values())]

    command(on)(lambda subject, **args: subject.set(*named(args)))
    command(off)(lambda subject, **args: subject.clear(*named(args)))
    if shown:
        point(shown)(lambda subject, **args: subject.has(*named(args)))


def defect(name: str, en: str, zh: str) -> str:
    """Declare a wrong behaviour that can be planted; ask for it with `subject.defective(name)`."""
    _add(DEFECTS, name, Text(en, zh))
    return name


def rule(kind: str) -> Callable[[Handler], Handler]:
    """Register a function that is called with a subject of this kind whenever something about it has changed."""

    def register(function: Handler) -> Handler:
        RULES[kind].append(function)
        return function

    return register


class Hook(Generic[P, R]):
    """A place where other features join in: calling it calls them all and gives the answers that are not None."""

    def __init__(self) -> None:
        self._functions: list[Callable[P, R | None]] = []

    def add(self, function: Callable[P, R | None]) -> Callable[P, R | None]:
        self._functions.append(function)
        return function

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> list[R]:
        return [answer for function in self._functions if (answer := function(*args, **kwargs)) is not None]


class Consequence(NamedTuple):
    """An effect that a flag has, and the name of its entry."""

    effect: Effect
    name: str = ""  # the cause's own name if empty
    unless: str = ""  # a defect with which the flag does not have this effect


class Effect:
    """Something that holds for a subject while it has a cause: a brake demand, an alarm, an announcement.

    Each entry has a name (the reason, the alarm) and parts (door numbers; `""` if none). It comes and goes `delay`
    seconds after its cause.
    """

    def __init__(self, delay: float = 0.0) -> None:
        self.delay = delay
        self.blocks: list[Callable[[Any, str], object]] = []

    def __call__(self, name: str = "", *, unless: str = "") -> Consequence:
        return Consequence(self, name, unless)

    def of(self, subject: SubjectState) -> Mapping[str, Set[str]]:
        """The entries in force, by name."""
        return subject.effects.get(self, _NOTHING)

    def parts(self, subject: SubjectState) -> Set[str]:
        """The parts that any entry names."""
        return {part for parts in self.of(subject).values() for part in parts}

    def when(self, kind: str, name: str) -> Callable[[Handler], Handler]:
        """Register a condition: the entry holds while it is true of a subject of this kind."""

        def register(condition: Handler) -> Handler:
            CONDITIONS[kind].append((self, name, condition))
            return condition

        return register

    def source(self, kind: str) -> Callable[[Source], Source]:
        """Register a function that gives any number of entries, each a name or (name, part)."""

        def register(function: Source) -> Source:
            SOURCES[kind].append((self, function))
            return function

        return register

    def blocked(self, condition: Handler) -> Handler:
        """Register a condition on a subject and an entry's name: while it is true, no cause brings that entry."""
        self.blocks.append(condition)
        return condition

    def shown_by(self, *points: str) -> None:
        """Register points that tell whether an entry is in force: any, the one named, or its named part."""

        def read(subject: SubjectState, **args: Value) -> bool:
            entries, asked = self.of(subject), [str(value) for value in args.values()]
            if not asked:
                return bool(entries)
            return asked[0] in entries and (len(asked) == 1 or asked[1] in entries[asked[0]])

        for name in points:
            point(name)(read)


def _consequences(effects: Iterable[Effect | Consequence]) -> list[Consequence]:
    return [effect() if isinstance(effect, Effect) else effect for effect in effects]


def flag_causes(kind: str, flag: str, *effects: Effect | Consequence) -> None:
    """While a subject of this kind has the flag, it has these effects, with the flag's parts."""
    FLAG_EFFECTS.setdefault((kind, flag), []).extend(_consequences(effects))


def flag_affects_trains(kind: str, flag: str, *effects: Effect | Consequence) -> None:
    """While a place has the flag, the trains in it have these effects; for the kind `line`, all trains."""
    FLAG_EFFECTS_ON_TRAINS.setdefault((kind, flag), []).extend(_consequences(effects))

"""The state of one subject: its flags, the effects on it, and what it is busy with."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar

from faoctl.engine.clock import Timer
from faoctl.simulator.registry import (
    CONDITIONS,
    FLAG_EFFECTS,
    FLAG_EFFECTS_ON_TRAINS,
    RULES,
    SOURCES,
    Consequence,
    Effect,
)
from faoctl.spec.target import Subject

if TYPE_CHECKING:
    from faoctl.simulator.line import Line

S = TypeVar("S")
# A sequence of events in time. It yields seconds to wait, or a condition to wait for.
Wait = float | Callable[[], object]
Process = Generator[Wait, None, None]
Entry = tuple[Effect, str, str]  # effect, name, part
Parts = dict[str, set[str]]  # name: parts


class SubjectState:
    """A subject of the line, or the line itself (kind `line`)."""

    def __init__(self, line: Line, subject: Subject) -> None:
        self.line = line
        self.subject = subject
        self.kind, self.id, self.attributes = subject.kind, subject.id, subject.attributes
        self.holder: Train | None = None  # the train that a setup gave this place to
        self._timers: set[Timer] = set()
        self._blank()

    def _blank(self) -> None:
        self.flags: Parts = {}
        self.effects: dict[Effect, Parts] = {}
        self._caused: set[Entry] = set()
        self._states: dict[type, Any] = {}
        self._processes: dict[str, Process] = {}
        self._waiting: dict[str, Callable[[], object]] = {}

    def reset(self) -> None:
        """Forget everything, for a staging command. What is set next takes effect without delay."""
        for timer in self._timers:
            timer.cancel()
        self._timers.clear()
        self._blank()
        self.line.staged.add(self)
        self.mark_changed()

    def release(self) -> None:
        """Take this place from the train that has it."""
        if self.holder:
            self.mark_changed()
            self.holder.reserved.remove(self)
            self.holder = None

    def state(self, kind: type[S]) -> S:
        """A feature's own state for this subject, made on first use."""
        if kind not in self._states:
            self._states[kind] = kind()
        state: S = self._states[kind]
        return state

    def defective(self, name: str) -> bool:
        return name in self.line.defects

    def has(self, flag: str, part: str | None = None) -> bool:
        return flag in self.flags and (part is None or part in self.flags[flag])

    def set(self, flag: str, part: str = "") -> None:
        if not self.has(flag, part):
            self.flags.setdefault(flag, set()).add(part)
            self.mark_changed()

    def clear(self, flag: str, part: str | None = None) -> None:
        """Drop the flag for one part, or for all."""
        if self.has(flag, part):
            self.flags[flag].discard(part)
            if part is None or not self.flags[flag]:
                del self.flags[flag]
            self.mark_changed()

    def pulse(self, flag: str, seconds: float) -> None:
        """Raise the flag for a while, as for an announcement."""

        def lasting() -> Process:
            self.set(flag)
            yield seconds
            self.clear(flag)

        self.start(f"pulse {flag}", lasting())

    def mark_changed(self) -> None:
        """Have effects and rules looked at again. Commands, timers, processes and flags do this by themselves."""
        self.line.unsettled[self] = None
        for other in self._neighbours():
            self.line.unsettled[other] = None

    def _neighbours(self) -> Iterable[SubjectState]:
        if self.kind == "line":
            return [other for other in self.line.states.values() if other is not self]
        return self.holder.test_trains if self.holder else ()

    @property
    def trains(self) -> list[Train]:
        """The trains whose front is in this place."""
        return [train for train in self.holder.test_trains if train.place is self] if self.holder else []

    def later(self, delay: float, action: Callable[[], object], *, quiet: bool = False) -> Timer:
        """Act after a delay, unless the subject is staged anew first. A `quiet` action does not `mark_changed`."""
        if self.line.inert:
            return Timer(action)

        def fire() -> None:
            self._timers.discard(timer)
            action()
            if not quiet:
                self.mark_changed()
            self.line.settle()

        timer = self.line.clock.call_later(delay, fire)
        self._timers.add(timer)
        return timer

    def start(self, name: str, process: Process) -> None:
        """Begin a process, in place of any other of that name."""
        self.stop(name)
        self._processes[name] = process
        self._resume(name, process)

    def stop(self, name: str) -> None:
        self._processes.pop(name, None)
        self._waiting.pop(name, None)

    def busy(self, name: str) -> bool:
        return name in self._processes

    def wait(self, condition: Callable[[], object], timeout: float) -> Generator[Wait, None, bool]:
        """For `yield from` in a process: wait for the condition, but no longer than this; tell whether it came."""
        expired: list[bool] = []
        timer = self.later(timeout, partial(expired.append, True))
        yield lambda: expired or condition()
        timer.cancel()
        return bool(condition())

    def _resume(self, name: str, process: Process) -> None:
        if self._processes.get(name) is not process:
            return
        wait = next(process, None)
        self.mark_changed()
        if self._processes.get(name) is not process:
            return
        if wait is None:
            del self._processes[name]
        elif callable(wait):
            self._waiting[name] = wait
        else:
            self.later(wait, partial(self._resume, name, process), quiet=True)

    def evaluate(self) -> None:
        """One pass towards a steady state: effects, then waiting processes, then rules, each on settled input."""
        if self._follow_causes():
            return
        for name, condition in self._waiting.items():
            if condition():
                del self._waiting[name]
                self._resume(name, self._processes[name])
                return
        for rule in RULES[self.kind]:
            rule(self)

    def _from_flags(self, cause: SubjectState, table: Mapping[tuple[str, str], list[Consequence]]) -> Iterator[Entry]:
        for flag, parts in cause.flags.items():
            for effect, name, unless in table.get((cause.kind, flag), ()):
                if unless not in self.line.defects:
                    yield from ((effect, name or flag, part) for part in parts)

    def _causes(self) -> list[Entry]:
        entries = [(effect, name, "") for effect, name, condition in CONDITIONS[self.kind] if condition(self)]
        entries += self._from_flags(self, FLAG_EFFECTS)
        for effect, source in SOURCES[self.kind]:
            for entry in source(self):
                entries.append((effect, entry, "") if isinstance(entry, str) else (effect, *entry))
        return entries

    def _follow_causes(self) -> bool:
        caused = {e for e in self._causes() if not (e[0].blocks and any(b(self, e[1]) for b in e[0].blocks))}
        if caused == self._caused:
            return False
        changes: dict[float, list[tuple[Entry, bool]]] = defaultdict(list)
        for entry in caused ^ self._caused:
            changes[0.0 if self in self.line.staged else entry[0].delay].append((entry, entry in caused))
        self._caused = caused
        at_once = changes.pop(0.0, None)
        for delay, batch in changes.items():
            self.later(delay, partial(self._apply, batch))
        if at_once:
            self._apply(at_once)
            self.mark_changed()
        return bool(at_once)

    def _apply(self, changes: list[tuple[Entry, bool]]) -> None:
        for (effect, name, part), on in changes:
            entries = self.effects.setdefault(effect, {})
            parts = entries.setdefault(name, set())
            (parts.add if on else parts.discard)(part)
            if not parts:
                del entries[name]


NOWHERE = Subject("yard", "")


class Train(SubjectState):
    """A train. It meets only the places that it was given; of all others it sees an empty copy of its own.

    That is what lets cases share one line: a train that runs on after its test cannot disturb another's platform.
    """

    def __init__(self, line: Line, subject: Subject) -> None:
        self.test_trains = [self]  # the trains of one test: they share their places and keep their distance
        self.reserved: list[SubjectState] = []
        super().__init__(line, subject)

    def _blank(self) -> None:
        super()._blank()
        self.powered = False  # low voltage
        self.mode = "NOM"
        self.duty = "none"
        self.cab = "TC1"  # the leading end
        self.speed = 0.0  # m/s, never negative
        self.location = NOWHERE
        self._copies: dict[Subject, SubjectState] = {}

    def reset(self) -> None:
        while self.reserved:
            self.reserved[-1].release()
        super().reset()

    def take(self, place: SubjectState) -> None:
        """Make the place this train's, and nobody else's."""
        if place.holder is not self:
            place.release()
            place.holder = self
            self.reserved.append(place)
            self.mark_changed()

    def view_of(self, subject: Subject) -> SubjectState:
        """The place as this train finds it."""
        place = self.line.states.get((subject.kind, subject.id))
        if place is not None and place.holder in self.test_trains:
            return place
        if subject not in self._copies:
            self._copies[subject] = SubjectState(self.line, subject)
            self._copies[subject].holder = self
        return self._copies[subject]

    def places(self, kind: str) -> list[SubjectState]:
        """The subjects of this kind that the train's test was given."""
        return [place for train in self.test_trains for place in train.reserved if place.kind == kind]

    @property
    def place(self) -> SubjectState:
        """Where its front is."""
        return self.view_of(self.location)

    def _neighbours(self) -> Iterable[SubjectState]:
        return [self.place, *(other for train in self.test_trains for other in (train, *train.reserved))]

    def _causes(self) -> list[Entry]:
        outside = (
            *self._from_flags(self.place, FLAG_EFFECTS_ON_TRAINS),
            *self._from_flags(self.line.overall, FLAG_EFFECTS_ON_TRAINS),
        )
        return [*super()._causes(), *outside]

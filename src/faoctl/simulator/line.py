"""The simulated line as its users see it: points to read and commands to send."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, partial
from typing import TypeVar

from faoctl.engine.clock import VirtualClock
from faoctl.engine.protocols import LinkError
from faoctl.errors import InputError
from faoctl.simulator.registry import COMMANDS, DEFECTS, NEEDS, POINTS, STAGING
from faoctl.simulator.subject_state import SubjectState, Train
from faoctl.spec.target import Subject, Target, Value
from faoctl.text import Text, did_you_mean

R = TypeVar("R")

_MOST_PASSES = 20_000  # beyond this, two rules are undoing each other
_signature = cache(inspect.signature)


class Line:
    """State changes only in `send` and in the clock's callbacks. Not for use across threads."""

    def __init__(
        self,
        clock: VirtualClock,
        subjects: Mapping[str, Sequence[Subject]],
        defects: Iterable[str] = (),
        inert: bool = False,
    ) -> None:
        self.clock = clock
        self.defects = frozenset(defects)
        self.inert = inert
        for name in sorted(self.defects - DEFECTS.keys()):
            message = Text("unknown defect '{name}'{hint}", "未知缺陷“{name}”{hint}")
            raise InputError(message.format(name=name, hint=did_you_mean(name, DEFECTS)))
        self.subjects = {kind: {subject.id: subject for subject in listed} for kind, listed in subjects.items()}
        self.overall = SubjectState(self, Subject("line", ""))  # what line-wide points and commands get
        self.states: dict[tuple[str, str], SubjectState] = {}
        self.unsettled: dict[SubjectState, None] = {}
        self.staged: set[SubjectState] = set()
        self._readers: dict[Target, Callable[[], Value]] = {}

    def knows(self, name: str) -> bool:
        return name in POINTS or name in COMMANDS

    def read(self, target: Target) -> Value:
        reader = self._readers.get(target)
        if reader is None:
            reader = self._readers[target] = self._bound(POINTS, target)
        return reader()

    def send(self, target: Target) -> None:
        handler = self._bound(COMMANDS, target)
        if self.inert and target.name not in STAGING:
            return
        if not all(condition(*handler.args) for condition in NEEDS.get(target.name, ())):
            return
        try:
            handler()
            for state in handler.args:
                state.mark_changed()
        finally:
            self.settle()

    def state_of(self, kind: str, subject_id: str) -> SubjectState:
        """The state of a subject that the site lists."""
        state = self.states.get((kind, subject_id))
        if state is None:
            subject = self.subjects.get(kind, {}).get(subject_id)
            if subject is None:
                message = Text("the simulated line has no {kind} '{id}'", "仿真线路上没有 {kind}“{id}”")
                raise LinkError(message.format(kind=kind, id=subject_id))
            state = self.states[kind, subject_id] = (Train if kind == "train" else SubjectState)(self, subject)
        return state

    def train(self, train_id: str) -> Train:
        train = self.state_of("train", train_id)
        assert isinstance(train, Train)
        return train

    def related(self, subject: Subject, attribute: str, kind: str) -> Subject:
        """The subject that an attribute names; a nameless one of that kind if the site does not say."""
        return self.subjects.get(kind, {}).get(subject.attributes.get(attribute, "")) or Subject(kind, "")

    def settle(self) -> None:
        """Let everything that was touched follow its causes, until nothing changes any more."""
        for _ in range(_MOST_PASSES):
            if not self.unsettled:
                self.staged.clear()
                return
            state = next(iter(self.unsettled))
            del self.unsettled[state]
            state.evaluate()
        raise RuntimeError(f"the simulator's rules for {state.kind} {state.id} never settle")

    def _bound(self, table: Mapping[str, Callable[..., R]], target: Target) -> partial[R]:
        unknown = Text("the simulator does not know {target}", "仿真器不支持 {target}").format(target=target)
        function = table.get(target.name)
        if function is None:
            raise LinkError(unknown)
        states = [self.state_of(*subject) for subject in target.subjects] or [self.overall]
        try:
            _signature(function).bind(*states, **dict(target.args))
        except TypeError:
            raise LinkError(unknown) from None
        return partial(function, *states, **dict(target.args))

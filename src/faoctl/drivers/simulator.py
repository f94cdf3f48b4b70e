"""The simulated line in this process. Each case gets a line of its own."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from faoctl.drivers.base import Context, Deadline, LinkDriver, each, key, keys
from faoctl.drivers.fields import Fields
from faoctl.engine.clock import RealClock, VirtualClock
from faoctl.engine.protocols import Reading
from faoctl.errors import Problems, known_name
from faoctl.simulator import DEFECTS, Line
from faoctl.spec.document import Map
from faoctl.spec.target import Subject, Target
from faoctl.text import Text

_DEFECT = {
    "anyOf": [
        key("A defect of the whole line.", "string"),
        key(
            "A defect in the cases of one subject: {name: ..., train: ID}.",
            "object",
            properties={"name": {"type": "string"}},
            required=["name"],
            additionalProperties=key("A subject's id."),
        ),
    ]
}


class RunningLine:
    """A simulated line that keeps up with a real clock, for any number of threads."""

    def __init__(self, line: Line, clock: RealClock) -> None:
        self._line, self._clock = line, clock
        self._lock = threading.Lock()

    @contextmanager
    def now(self) -> Iterator[Line]:
        with self._lock:
            self._line.clock.advance_to(self._clock.now())
            yield self._line


class Planted(NamedTuple):
    defects: tuple[tuple[str, frozenset[Subject]], ...]  # each with the subjects that a case must have for it
    inert: bool


class SimulatorDriver(LinkDriver[Planted, Target, Target]):
    """A link to a simulated line in this process."""

    link_schema = keys(
        defects=key("Wrong behaviours to plant.", "array", items=_DEFECT),
        inert=key("A line that accepts every command and does nothing.", "boolean"),
    )
    point_schema = keys()
    command_schema = keys()
    virtual = True
    simulated = True

    def __init__(self, peer: Planted, context: Context) -> None:
        super().__init__(peer, context)
        clock = context.clock
        defects = [name for name, subjects in peer.defects if subjects <= set(context.subjects)]
        own_clock = clock if isinstance(clock, VirtualClock) else VirtualClock()
        self._line = Line(own_clock, context.site.subjects, defects, peer.inert)
        self._running = RunningLine(self._line, clock) if isinstance(clock, RealClock) else None
        if self._running is None:
            self.continuous, self.max_gap = True, math.inf

    @classmethod
    def parse_link(cls, link: Map, fields: Fields) -> Planted:
        problems, defects = Problems(), []
        for node, where in link["defects"].placed() if "defects" in link else ():
            with problems.collect(where):
                named = {"name": node} if isinstance(node, str) else dict(node)
                name = known_name(named.pop("name"), DEFECTS, Text("defect", "缺陷"))
                defects.append((name, frozenset(fields.site.subject(*subject, where) for subject in named.items())))
        problems.raise_any()
        return Planted(tuple(defects), link.get("inert", False))

    @classmethod
    def parse_point(cls, peer: Planted, binding: Map, fields: Fields) -> Target:
        return fields.target

    @classmethod
    def parse_command(cls, peer: Planted, binding: Map, fields: Fields) -> Target:
        return fields.target

    @classmethod
    def serves(cls, name: str) -> bool:
        return _EMPTY_LINE.knows(name)

    def read(self, addresses: Sequence[Target], deadline: Deadline) -> Mapping[Target, Reading]:
        if self._running is None:
            return each(addresses, self._line.read)
        with self._running.now() as line:
            return each(addresses, line.read)

    def send(self, order: Target, deadline: Deadline) -> None:
        if self._running is None:
            self._line.send(order)
            return
        with self._running.now() as line:
            line.send(order)


_EMPTY_LINE = Line(VirtualClock(), {})

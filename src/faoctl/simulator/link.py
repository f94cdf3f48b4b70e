"""The simulated line as the engine sees a link, in virtual time."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from faoctl.engine.protocols import LinkError, Reading
from faoctl.simulator import Line
from faoctl.spec.target import Target


class SimulatedLink:
    """A link whose reads and commands go straight to a simulated line."""

    poll = timeout = 0.0
    max_gap = math.inf
    continuous = True

    def __init__(self, name: str, line: Line) -> None:
        self.name = name
        self._line = line

    def read(self, points: Sequence[Target]) -> Mapping[Target, Reading]:
        readings = {}
        for point in points:
            try:
                readings[point] = Reading(self._line.read(point))
            except LinkError as error:
                readings[point] = Reading(error=error.reason)
        return readings

    def send(self, command: Target) -> None:
        self._line.send(command)

"""Which points and commands go on Modbus and TRDP, and where. All of it follows from the adapters."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from faoctl.drivers.binary import NUMBERS
from faoctl.drivers.trdp.listener import MAX_DATA
from faoctl.spec.adapters import Adapters
from faoctl.spec.model import Point, Signal
from faoctl.spec.target import Subject, Target, Value

PLANT = ("psd", "wash")  # the adapters on Modbus
TRAIN = "vehicle"  # the adapter on TRDP
FIRST_COM_ID = 1001
HEARTBEAT = 0  # the input register that counts


class Slot(NamedTuple):
    """Where a signal of the first subject is; each further subject's is `stride` on."""

    signal: Signal
    table: str  # on Modbus
    start: int
    stride: int = 0

    @property
    def type(self) -> str:
        kind = self.signal.type.kind if isinstance(self.signal, Point) else "bool"
        return {"bool": "bit", "enum": "uint16", "integer": "int32", "number": "float64"}[kind]

    @property
    def size(self) -> int:
        """In bytes."""
        return NUMBERS[self.type].size if self.type in NUMBERS else 1

    @property
    def width(self) -> int:
        """In coils or registers."""
        return max(self.size // 2, 1)

    @property
    def codes(self) -> list[str]:
        return list(self.signal.type.values) if isinstance(self.signal, Point) else []

    def packed(self, value: Value) -> bytes:
        if self.type == "bit":
            return bytes([bool(value)])
        number = self.codes.index(str(value)) if self.codes else value
        return NUMBERS[self.type].pack(int(number) if self.type == "int32" else number)

    def on(self, subject: Subject) -> Target:
        return Target(self.signal.name, ((subject.kind, subject.id),))


class AddressMap:
    """Fixed addresses suit what has one subject, no argument and no free text. The rest goes by name."""

    def __init__(
        self, adapters: Adapters, subjects: Mapping[str, Sequence[Subject]], knows: Callable[[str], bool]
    ) -> None:
        self.subjects = subjects
        signals: list[Signal] = [*adapters.points.values(), *adapters.commands.values()]
        self.unknown = [signal.name for signal in signals if not knows(signal.name)]
        plain = [
            signal
            for signal in signals
            if knows(signal.name) and len(signal.of) == 1 and subjects.get(signal.of[0]) and not signal.args
            if not (isinstance(signal, Point) and signal.type.kind == "text")
        ]
        self.plant = self._plant([signal for signal in plain if signal.name.partition(".")[0] in PLANT])
        self.train = _dataset([s for s in plain if s.name.startswith(f"{TRAIN}.") and s.of == ("train",)])

    def _plant(self, signals: list[Signal]) -> list[Slot]:
        slots: list[Slot] = []
        free = Counter({"input": HEARTBEAT + 1})
        for kind, table in dict.fromkeys((signal.of[0], _table(signal)) for signal in signals):
            block = [Slot(signal, table, 0) for signal in signals if (signal.of[0], _table(signal)) == (kind, table)]
            stride, start = sum(slot.width for slot in block), free[table]
            if start + stride * len(self.subjects[kind]) <= 65536:
                free[table] += stride * len(self.subjects[kind])
                for slot in block:
                    slots.append(slot._replace(start=start, stride=stride))
                    start += slot.width
        return slots


def _table(signal: Signal) -> str:
    return "coil" if not isinstance(signal, Point) else "discrete" if signal.type.kind == "bool" else "input"


def _dataset(signals: list[Signal]) -> list[Slot]:
    slots, start = [], 0
    for slot in sorted((Slot(s, "", 0) for s in signals if isinstance(s, Point)), key=lambda slot: -slot.size):
        if start + slot.size <= MAX_DATA:
            slots.append(slot._replace(start=start))
            start += slot.size
    return slots

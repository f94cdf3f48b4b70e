"""Numbers and bits in big-endian bytes, as Modbus registers and TRDP datasets hold them."""

from __future__ import annotations

import struct

from faoctl.engine.protocols import LinkError
from faoctl.text import Text

NUMBERS = {
    "int8": struct.Struct(">b"),
    "uint8": struct.Struct(">B"),
    "int16": struct.Struct(">h"),
    "uint16": struct.Struct(">H"),
    "int32": struct.Struct(">i"),
    "uint32": struct.Struct(">I"),
    "float32": struct.Struct(">f"),
    "float64": struct.Struct(">d"),
}


def number(kind: str, data: bytes) -> int | float:
    value: int | float = NUMBERS[kind].unpack(data)[0]
    return float(f"{value:.7g}") if kind == "float32" else value  # 0.3 as a float32 must not exceed a limit of 0.3


def double_point(bits: int, names: tuple[Text, Text]) -> bool:
    """1 is off and 2 is on; `names` say what 0 and 3 mean."""
    if bits in (1, 2):
        return bits == 2
    message = Text("the double point reads {n}: {what}", "双点值为 {n}：{what}")
    raise LinkError(message.format(n=bits, what=names[bits == 3]))

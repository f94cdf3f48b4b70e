"""Which way up a photo is. A phone stores it as the sensor lay, and notes in its EXIF data how to turn it."""

from __future__ import annotations

import struct
from contextlib import suppress
from typing import NamedTuple

_ORIENTATION = 0x0112
_EXIF_SEGMENT, _PIXELS = 0xFFE1, 0xFFDA


class Turn(NamedTuple):
    """Mirror it first, then turn it clockwise."""

    degrees: int = 0
    mirrored: bool = False


_TURNS = {
    2: Turn(0, mirrored=True),
    3: Turn(180),
    4: Turn(180, mirrored=True),
    5: Turn(270, mirrored=True),
    6: Turn(90),
    7: Turn(90, mirrored=True),
    8: Turn(270),
}


def without_turn(content: bytes) -> tuple[bytes, Turn]:
    """A copy of a JPEG that no program will turn by itself, and the turn that makes it upright."""
    with suppress(struct.error):  # damaged EXIF data says nothing
        if content.startswith(b"\xff\xd8") and (start := _exif_start(content)):
            order = "<" if content[start : start + 2] == b"II" else ">"
            directory = start + struct.unpack_from(f"{order}I", content, start + 4)[0]
            for index in range(struct.unpack_from(f"{order}H", content, directory)[0]):
                entry = directory + 2 + 12 * index
                tag, _, _, value = struct.unpack_from(f"{order}HHIH", content, entry)
                if tag == _ORIENTATION and value in _TURNS:
                    return content[: entry + 8] + struct.pack(f"{order}H", 1) + content[entry + 10 :], _TURNS[value]
    return content, Turn()


def _exif_start(content: bytes) -> int:
    at = 2
    while True:
        marker, length = struct.unpack_from(">HH", content, at)
        if marker == _EXIF_SEGMENT and content[at + 4 : at + 10] == b"Exif\0\0":
            return at + 10
        if marker == _PIXELS:
            return 0
        at += 2 + length

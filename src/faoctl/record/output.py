"""Writes a file that comes out of the record whole, or not at all."""

from __future__ import annotations

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from faoctl.errors import InputError, Where
from faoctl.text import Text


@contextmanager
def replacing(path: Path) -> Iterator[io.BufferedRandom]:
    """What is written takes the file's place when the block ends without an error."""
    partial = path.parent / f".{path.name}.{os.getpid()}.part"
    try:
        if path.exists() and not path.is_file():
            raise InputError(
                Text("give the name of a file, not of a folder or device", "请指定文件名，而非目录或设备"),
                Where(str(path)),
            )
        path.parent.mkdir(parents=True, exist_ok=True)
        with partial.open("w+b") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        partial.replace(path)
    except OSError as error:
        message = Text("cannot write the file: {why}", "无法写入文件：{why}").format(why=error.strerror or error)
        raise InputError(message, Where(str(path))) from None
    finally:
        with suppress(OSError):
            partial.unlink()

"""The one place that turns a user's file into text, and that writes one."""

from __future__ import annotations

import codecs
import io
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from faoctl.errors import InputError, Where
from faoctl.text import Text

MEGABYTE = 1024 * 1024
DEVICE_NAME = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)")  # no file on Windows can begin so

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def cache_folder() -> Path:
    """This user's, for what can be made again."""
    return Path(os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache") / "faoctl"


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, refused past `limit` bytes."""
    try:
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except OSError as error:
        message = Text("cannot read the file: {why}", "无法读取文件：{why}").format(why=error.strerror or error)
        raise InputError(message, Where(str(path))) from None
    if len(data) > limit:
        message = Text("the file is larger than the limit of {mb:g} MB", "文件超过 {mb:g} MB 的上限")
        raise InputError(message.format(mb=limit / MEGABYTE), Where(str(path), 1))
    return data


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit), str(path))


@contextmanager
def writing(path: Path) -> Iterator[Path]:
    """Make the file's folder, and turn a failure to write in the block into a message."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield path
    except OSError as error:
        message = Text("cannot write the file: {why}", "无法写入文件：{why}").format(why=error.strerror or error)
        if isinstance(error, PermissionError) and path.is_file():  # as Windows says of a file that is open
            message = Text.join(
                (message, Text("if Excel or Word has it open, close it", "若已在 Excel 或 Word 中打开，请先关闭"))
            )
        raise InputError(message, Where(str(error.filename or path))) from None


@contextmanager
def replacing(path: Path) -> Iterator[io.BufferedRandom]:
    """`writing`, whole or not at all: what is written takes the file's place when the block ends without an error."""
    partial = path.parent / f".{path.name}.{os.getpid()}.part"
    with writing(path):
        if path.exists() and not path.is_file():
            message = Text("give the name of a file, not of a folder or device", "请指定文件名，而非目录或设备")
            raise InputError(message, Where(str(path)))
        try:
            with partial.open("w+b") as stream:
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            partial.replace(path)
        except OSError as error:
            error.filename = path  # not the partial one
            raise
        finally:
            with suppress(OSError):
                partial.unlink()


def decode(data: bytes, name: str) -> str:
    """Text with `\\n` line ends from UTF-8, UTF-16, UTF-32 or GB18030, the encodings that Chinese Windows saves."""
    failure = 0
    for encoding in _candidates(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            failure = max(failure, error.start)
        else:
            return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    message = Text(
        "the text is not UTF-8, UTF-16 or GB18030; save the file as UTF-8",
        "文本编码不是 UTF-8、UTF-16 或 GB18030；请另存为 UTF-8",
    )
    raise InputError(message, Where(name, data.count(b"\n", 0, failure) + 1))


def _candidates(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    head = data[:4096]
    # UTF-16 without a mark: its ASCII characters hold many zero bytes, whose place tells the byte order.
    if head.rstrip(b"\0").count(0) > len(head) // 20:
        return ("utf-16-le",) if head[1::2].count(0) > head[::2].count(0) else ("utf-16-be",)
    return ("utf-8", "gb18030")

"""A file of any supported kind to rows. Its content says what it is; its extension is often wrong."""

from __future__ import annotations

import re
from pathlib import Path

from faoctl.errors import InputError, Where
from faoctl.files import decode, read_bytes
from faoctl.tables.delimited import likely_separators, split_rows
from faoctl.tables.office import is_package, open_package
from faoctl.tables.rows import MAX_BYTES, MAX_CELLS, ROWS, Sheet, check_limit
from faoctl.tables.workbook import read_workbook
from faoctl.text import Text

_BINARY = re.compile(r"[\x00-\x06]")


def read_sheets(path: Path, limit: int = MAX_BYTES) -> list[Sheet]:
    """Every row that is not empty, sheet by sheet."""
    return sheets_in(read_bytes(path, limit), str(path))


def sheets_in(data: bytes, name: str, max_values: int = MAX_CELLS) -> list[Sheet]:
    """The same of a file that has been read already, or was uploaded."""
    content = _content(data, name, max_values)
    if isinstance(content, str):
        check_limit(content.count("\n"), max_values, ROWS, Where(name))
        return [Sheet("", list(split_rows(content, likely_separators(content)[0], name)))]
    return content


def read_content(path: Path, limit: int, max_values: int = MAX_CELLS) -> str | list[Sheet]:
    """A workbook's sheets, unless it has more than `max_values` filled cells; or text that is still to be split."""
    return _content(read_bytes(path, limit), str(path), max_values)


def _content(data: bytes, name: str, max_values: int) -> str | list[Sheet]:
    if is_package(data, name):
        with open_package(data, name) as package:
            return read_workbook(package, max_values)
    text = decode(data, name)
    if binary := _BINARY.search(text):
        message = Text("the file holds binary data, not text", "文件含有二进制数据，不是文本")
        raise InputError(message, Where(name, text.count("\n", 0, binary.start()) + 1))
    return text

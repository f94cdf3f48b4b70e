"""The zip of XML parts that an xlsx or docx file is, opened within limits."""

from __future__ import annotations

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple
from xml.etree import ElementTree

from faoctl.errors import InputError, Where
from faoctl.files import MEGABYTE
from faoctl.tables.rows import check_limit
from faoctl.text import Text

MAX_UNPACKED_BYTES = 128 * MEGABYTE
MAX_PARTS = 5000
# Of a part that is held in memory as a whole.
MAX_TREE_BYTES = 40 * MEGABYTE
MAX_TREE_TAGS = 1_500_000

_BYTES = Text("bytes of unpacked text", "字节（解压后的正文）")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_DAMAGE = (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError, OSError)
_NONSENSE = (LookupError, ValueError, ArithmeticError, RuntimeError)  # also an encrypted or oddly packed part


class Relation(NamedTuple):
    """A reference from one part of an Office file to another."""

    kind: str
    part: str


def is_package(data: bytes, name: str) -> bool:
    """Whether this is an xlsx or docx file and not text. Formats that are neither are refused with advice."""
    head = data[:200].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    if data.startswith(_OLD_OFFICE):
        message = Text(
            "this is an old .xls/.doc/WPS file or has a password; save it as .xlsx or .docx without a password",
            "这是旧版 .xls/.doc/WPS 文件或设有密码；请另存为不带密码的 .xlsx 或 .docx",
        )
    elif head.startswith((b"%pdf", b"{\\rtf", b"<html", b"<!doctype", b"<?xml")):
        message = Text(
            "PDF, RTF, HTML and XML files cannot be read; save the tables as .xlsx, .docx or .csv",
            "无法读取 PDF、RTF、HTML 和 XML 文件；请将表格另存为 .xlsx、.docx 或 .csv",
        )
    else:
        return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))
    raise InputError(message, Where(name))


class Package:
    """An Office file's zip archive, read within size limits."""

    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        self.name = name
        self._archive = archive
        self._unpacked = 0
        self.main = next((r.part for r in self.relations("").values() if r.kind == "officeDocument"), "")

    def read(self, part: str, max_tags: int) -> bytes:
        size = self._archive.getinfo(part).file_size
        self._unpacked += size
        if self._unpacked > MAX_UNPACKED_BYTES:
            message = Text("unpacked, the file is larger than the limit of {mb} MB", "文件解压后超过 {mb} MB 的上限")
            raise InputError(message.format(mb=MAX_UNPACKED_BYTES // MEGABYTE), Where(self.name))
        with self._archive.open(part) as stream:
            data = stream.read(size)  # no more than was declared, whatever the part really holds
        if max(data.count(b"<"), data.count(b"=") // 2) > max_tags:
            message = Text(
                "{part} has more than the limit of {limit:,} XML tags; split the file",
                "{part} 超过 {limit:,} 个 XML 标记的上限；请拆分文件",
            )
            raise InputError(message.format(part=part, limit=max_tags), Where(self.name))
        if b"<!DOCTYPE" in data or b"\0" in data[:4]:  # entities could unpack without bound; Office writes none
            raise ValueError(part)
        return data

    def tree(self, part: str) -> ElementTree.Element:
        check_limit(self._archive.getinfo(part).file_size, MAX_TREE_BYTES, _BYTES, Where(self.name))
        return ElementTree.fromstring(self.read(part, MAX_TREE_TAGS))

    def relations(self, part: str) -> dict[str, Relation]:
        """The parts that `part` refers to, by the id it uses."""
        folder, file = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        if listing not in self._archive.namelist():
            return {}
        return {
            entry.attrib["Id"]: Relation(
                entry.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, entry.attrib["Target"])).lstrip("/"),
            )
            for entry in self.tree(listing)
        }


@contextmanager
def open_package(data: bytes, name: str) -> Iterator[Package]:
    """Whatever in the block shows the file to be damaged becomes an InputError."""
    try:
        if data.count(b"PK\x01\x02") > MAX_PARTS:
            message = Text("the file has more than the limit of {limit} parts", "文件超过 {limit} 个部件的上限")
            raise InputError(message.format(limit=MAX_PARTS), Where(name))
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in archive.filelist):
                raise ValueError(name)
            yield Package(archive, name)
    except _DAMAGE + _NONSENSE:
        message = Text(
            "the file is damaged or of another kind; open it and save it again as .xlsx or .docx",
            "文件已损坏或格式不符；请打开后重新另存为 .xlsx 或 .docx",
        )
        raise InputError(message, Where(name)) from None


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]

"""What may be uploaded, told by its content and never by its name."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import PurePath

from fastapi import UploadFile

from faoctl.errors import InputError
from faoctl.files import MEGABYTE, decode
from faoctl.text import Text
from faoctl.web.refusal import Refusal

MAX_UPLOAD = 32 * MEGABYTE  # all files of one request together
MAX_FILES = 10
TOO_LARGE = Text("Files can be at most {mb} MB at a time.", "每次上传的文件最多 {mb} MB。").format(
    mb=MAX_UPLOAD // MEGABYTE
)

# How the content begins, and the endings that its name may have. Nothing here runs when it is opened.
_KINDS = {
    "image/jpeg": (rb"\xff\xd8\xff", (".jpg", ".jpeg")),
    "image/png": (rb"\x89PNG\r\n\x1a\n", (".png",)),
    "image/webp": (rb"RIFF....WEBP", (".webp",)),
    "image/heic": (rb"....ftyp(heic|heix|mif1)", (".heic", ".heif")),
    "application/pdf": (rb"%PDF-", (".pdf",)),
    "application/zip": (rb"PK\x03\x04", (".zip", ".docx", ".xlsx", ".ofd")),
}
_TEXT_ENDINGS = (".txt", ".log", ".csv", ".json")
_SHOWN = ("image/jpeg", "image/png", "image/webp")


def picture_type(content: bytes) -> str | None:
    """Of a file that a browser may show; any other is only ever downloaded."""
    return next((kind for kind in _SHOWN if re.match(_KINDS[kind][0], content, re.DOTALL)), None)


def is_picture_name(name: str) -> bool:
    return any(name.lower().endswith(_KINDS[kind][1]) for kind in _SHOWN)


def checked(uploads: Iterable[UploadFile]) -> list[tuple[str, bytes]]:
    """Names and contents. A name gets the ending that its content calls for."""
    files = [(upload.filename, upload.file.read(MAX_UPLOAD + 1)) for upload in uploads if upload.filename]
    if len(files) > MAX_FILES:
        raise Refusal(413, Text("Send at most {n} files at a time.", "每次最多上传 {n} 个文件。").format(n=MAX_FILES))
    if sum(len(content) for _, content in files) > MAX_UPLOAD:
        raise Refusal(413, TOO_LARGE)
    return [(_name_for(name, content), content) for name, content in files]


def one(uploads: Iterable[UploadFile]) -> tuple[str, bytes]:
    files = checked(uploads)
    if len(files) != 1:
        raise InputError(Text("Choose one file.", "请选择一个文件。"))
    return files[0]


def _name_for(name: str, content: bytes) -> str:
    ending = PurePath(name).suffix.lower()
    for start, endings in _KINDS.values():
        if re.match(start, content, re.DOTALL):
            return name if ending in endings else name + endings[0]
    try:
        if ending in _TEXT_ENDINGS and content and "\0" not in decode(content, name):
            return name
    except InputError:
        pass
    message = Text(
        "'{name}' is not a photo, a PDF, Word or Excel document, a zip file or a text log.",
        "“{name}”不是照片、PDF、Word、Excel、zip 文件或文本日志。",
    )
    raise Refusal(415, message.format(name=name[:80]))

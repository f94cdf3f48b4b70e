"""What a phone sends, or saves as a file: a line with the format and a CRC-32 of the rest, which is JSON."""

from __future__ import annotations

import base64
import zlib
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime

from faoctl import codec
from faoctl.errors import InputError, Where
from faoctl.record import Record
from faoctl.sheets.handing_in import Landing, hand_in
from faoctl.sheets.issuing import find_issued, now, read_sheet
from faoctl.sheets.model import Filled, FilledPage, Sheet
from faoctl.text import Text

MAGIC = b"faoctl-sheet"
_DAMAGED = Text(
    "the file was edited or cut short, so nothing was taken from it; save it again on the phone",
    "文件被修改过或不完整，未录入任何内容；请在手机上重新保存",
)


@dataclass(frozen=True)
class _Sent:
    """The JSON of the file."""

    sheet: str
    setup: FilledPage
    pages: list[FilledPage]
    photos: dict[str, str]  # by name, in base64


def is_phone_file(content: bytes) -> bool:
    return content.removeprefix(b"\xef\xbb\xbf").startswith(MAGIC)


def hand_in_phone_file(record: Record, content: bytes, name: str, *, by: str) -> tuple[Sheet, Landing]:
    if not is_phone_file(content):
        raise InputError(Text("this is no sheet that a phone has saved", "这不是手机保存的测试单文件"), Where(name))
    title, _, body = content.partition(b"\n")
    body = body.strip()
    try:
        if title.split()[1:] != [b"1", b"%08x" % zlib.crc32(body)]:
            raise ValueError
        sent = codec.loads(_Sent, body.decode())
        photos = {photo: base64.b64decode(text, validate=True) for photo, text in sent.photos.items()}
    except ValueError:
        raise InputError(_DAMAGED, Where(name)) from None
    sheet, latest = read_sheet(record, find_issued(record, sent.sheet).entry), now()

    def possible(at: datetime) -> datetime:
        """The page goes by the server's clock as it last saw it, but a phone's own clock can be set meanwhile."""
        return min(max(at, sheet.issued), latest).astimezone()

    pages = {index: _timed(page, possible) for index, page in enumerate(sent.pages)}
    return sheet, hand_in(record, sheet, Filled(sent.sheet, pages, _timed(sent.setup, possible), files=photos), by=by)


def _timed(page: FilledPage, possible: Callable[[datetime], datetime]) -> FilledPage:
    answers = [replace(each, at=possible(each.at)) for each in page.answers]
    return FilledPage(answers, [replace(each, at=possible(each.at)) for each in page.remarks])

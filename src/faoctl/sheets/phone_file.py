"""What a phone sends, or saves as a file: a line with the format and a CRC-32 of the rest, which is JSON."""

from __future__ import annotations

import base64
import zlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from faoctl import codec
from faoctl.errors import InputError, Where
from faoctl.record import Record
from faoctl.sheets.handing_in import Landing, hand_in
from faoctl.sheets.issuing import find_issued, now, read_sheet
from faoctl.sheets.model import Filled, FilledPage, Sheet
from faoctl.text import Text

MAGIC = b"faoctl-sheet"
_DRIFT = timedelta(minutes=2)  # a clock that is further ahead has been set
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
    clock: datetime | None = None  # what the page took the server's time to be when it made the file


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
    sheet = read_sheet(record, find_issued(record, sent.sheet).entry)
    times = _real_times(sent, sheet.issued, now())
    pages = {index: _timed(page, times) for index, page in enumerate(sent.pages)}
    return sheet, hand_in(record, sheet, Filled(sent.sheet, pages, _timed(sent.setup, times), files=photos), by=by)


def _real_times(sent: _Sent, issued: datetime, arrived: datetime) -> dict[datetime, datetime]:
    """The page goes by the server's clock as it last saw it, but a phone's own clock can be set meanwhile.

    Nobody knows when a clock that is ahead was set, so the sheet is then dated as it was issued: too late a time could
    put an OK on software that came after the test. The order is kept, since it tells which command an undo is for.
    """
    pages = (sent.setup, *sent.pages)
    written = sorted({each.at for page in pages for part in (page.answers, page.remarks) for each in part})
    ahead = max([arrived, sent.clock or arrived, *written]) - arrived
    earliest = {at: min(issued, arrived) + timedelta(microseconds=n) for n, at in enumerate(written)}
    return {
        at: (first if ahead > _DRIFT else max(at, first + ahead) - ahead).astimezone() for at, first in earliest.items()
    }


def _timed(page: FilledPage, times: Mapping[datetime, datetime]) -> FilledPage:
    answers = [replace(each, at=times[each.at]) for each in page.answers]
    return FilledPage(answers, [replace(each, at=times[each.at]) for each in page.remarks])

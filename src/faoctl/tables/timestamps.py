"""Dates and times as logs spell them."""

from __future__ import annotations

import re
from datetime import UTC, date, datetime, timedelta
from functools import lru_cache
from typing import Literal, NamedTuple

from faoctl.errors import InputError
from faoctl.tables.numbers import ascii_twins, parse_number
from faoctl.text import Text
from faoctl.units import parse_quantity

Kind = Literal["local", "utc", "time", "seconds"]
DateOrder = Literal["dmy", "mdy"]

_SECOND = 1_000_000
_EPOCH = date(1970, 1, 1).toordinal()
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_DATE = re.compile(
    r"(?:\d{4} ?[-/.年] ?\d\d? ?[-/.月] ?\d\d?(?: ?日)?|\d\d?[-/.]\d\d?[-/.]\d{4}|(?:19|20)\d{6}(?=[t _-]|\d{6})"
    r"|\d\d?[- ][a-z]{3,9}[- ]\d{4}|[a-z]{3,9} \d\d?,? \d{4})",
    re.ASCII,
)
_TIME = re.compile(
    r"(?P<half>上午|下午|[ap]m)? ?(?:"
    r"(?P<h>\d{1,4})[:时点] ?(?P<m>\d\d?)(?:[:分] ?(?P<s>\d\d?)(?:(?P<mark>[.,: ])(?P<part>\d{1,9}))?秒?|分)?"
    r"|(?P<packed>\d{6})\.?(?P<packed_part>\d{3,9})?)"
    r" ?(?P<late_half>上午|下午|[ap]m)? ?(?P<zone>z|utc|gmt)?(?P<offset>[-+](?:[01]\d):?(?:[0-5]\d)?)?",
    re.ASCII,
)
_MINUTES = re.compile(r"\d\d?:\d\d[.,]\d+", re.ASCII)
_NUMBER = re.compile(r"([-+]?[\d.,]+(?:e[-+]?\d+)?) ?([a-z]+|毫?秒)?", re.ASCII)
# Read as seconds, the days by which Excel counts would make every delay look 86,400 times shorter.
_EXCEL_DAYS = re.compile(r"[45]\d{4}[.,]\d{4,}")
_LONGEST = 64
_EPOCH_TIMES_FROM = (
    10**9 * _SECOND
)  # 2001; an earlier stamp counts from the start of a recording, or from a reset clock


class Timestamp(NamedTuple):
    """Whole microseconds, so that differences are exact.

    `local` is a date and time without a zone and `utc` one with a zone, both counted from 1970. `time` is a time of
    day, counted from midnight. `seconds` is a plain number: an epoch time, or the time since a recording began.
    """

    microseconds: int
    kind: Kind

    def since(self, earlier: Timestamp) -> float:
        """Seconds from `earlier`, which must be of the same kind."""
        if self.kind != earlier.kind:
            message = Text(
                "the time stamps are of different kinds; give all or none a date, and all or none a time zone",
                "时间戳写法不一致；日期和时区须全部写出或全部不写",
            )
            raise InputError(message)
        return (self.microseconds - earlier.microseconds) / _SECOND

    @property
    def moment(self) -> datetime | None:
        """In this machine's time zone; none for a time without a date. Seconds since 1970 are a date."""
        if self.kind == "time" or self.microseconds < _EPOCH_TIMES_FROM:
            return None
        try:
            naive = datetime(1970, 1, 1, tzinfo=UTC) + timedelta(microseconds=self.microseconds)
            return (naive.replace(tzinfo=None) if self.kind == "local" else naive).astimezone()
        except (OverflowError, OSError, ValueError):
            return None


def parse_moment(typed: str) -> datetime:
    """A date, with or without a time of day."""
    stamp = parse_timestamp(typed)
    if stamp.kind == "seconds" or stamp.moment is None:
        message = Text("'{typed}' is not a date such as 2027-03-01 02:30", "“{typed}”不是 2027-03-01 02:30 这样的日期")
        raise InputError(message.format(typed=typed[:60]))
    return stamp.moment


def parse_timestamp(cell: str, *, unit: str = "", order: DateOrder | None = None) -> Timestamp:
    """`unit` is that of plain numbers: by default seconds, or milliseconds for a 13-digit epoch time.

    `order` settles a date such as 01/02/2026, which is otherwise refused.
    """
    text = " ".join(ascii_twins(cell).lower().split()).strip("[]'")
    try:
        if len(text) > _LONGEST:
            raise ValueError(text)
        if day := _DATE.match(text):
            rest = text[day.end() :]
            if rest[:1].isdigit() and not (day[0].isdigit() or day[0].endswith("日")):
                raise ValueError(text)
            clock, offset = _clock(rest.lstrip("t _-,"), hours=24) if rest else (0, None)
            seconds = _days(day[0], order) * 86_400 - (offset or 0)
            return Timestamp(seconds * _SECOND + clock, "local" if offset is None else "utc")
        if number := _NUMBER.fullmatch(text):
            value = parse_number(number[1])
            if not (number[2] or unit) and _EXCEL_DAYS.fullmatch(number[1]):
                message = Text(
                    "'{cell}' is ambiguous: an Excel date or seconds? Format it as a time, or head it 'time (s)'",
                    "“{cell}”有歧义：是 Excel 日期还是秒数？请将该列设为时间格式，或把列名写成“时间(s)”",
                )
                raise InputError(message.format(cell=cell))
            unit = number[2] or unit or ("ms" if 1e12 <= value < 1e13 else "s")
            if abs(microseconds := round(value * _size(unit))) > 1e11 * _SECOND:
                raise ValueError(text)
            return Timestamp(microseconds, "seconds")
        clock, offset = _clock(f"0:{text}" if _MINUTES.fullmatch(text) else text, hours=10_000)
        return Timestamp(clock - (offset or 0) * _SECOND, "time")
    except (ValueError, OverflowError):
        message = Text(
            "'{cell}' is not a time such as 2026-01-02 03:04:05.678, 03:04:05 or 12.5",
            "“{cell}”不是 2026-01-02 03:04:05.678、03:04:05 或 12.5 这样的时间",
        )
        raise InputError(message.format(cell=cell[:100])) from None


@lru_cache(maxsize=16)
def _size(unit: str) -> float:
    return parse_quantity(f"1 {unit}").to("s") * _SECOND


@lru_cache(maxsize=256)
def _days(text: str, order: DateOrder | None) -> int:
    parts = [text[:4], text[4:6], text[6:]] if text.isdigit() else re.findall(r"[0-9]+", text)
    numbers = [int(part) for part in parts]
    if name := re.search(r"[a-z]{3}", text):
        (day, year), month = numbers, _MONTHS.index(name[0]) + 1
    elif len(parts[0]) == 4:
        year, month, day = numbers
    else:
        day, month, year = numbers
        if order is None and day != month and max(day, month) <= 12:
            message = Text(
                "the date '{text}' is ambiguous: day or month first? Write the year first, as in 2026-01-31",
                "日期“{text}”有歧义：分不清日和月；请把年份写在最前，如 2026-01-31",
            )
            raise InputError(message.format(text=text))
        if order == "mdy" or (order is None and month > 12):
            day, month = month, day
    return date(year, month, day).toordinal() - _EPOCH


def _clock(text: str, hours: int) -> tuple[int, int | None]:
    """Microseconds from midnight, and the zone's offset in seconds if there is one."""
    time = _TIME.fullmatch(text)
    if time is None:
        raise ValueError(text)
    if packed := time["packed"]:
        hour, minute, second, part = int(packed[:2]), int(packed[2:4]), int(packed[4:]), time["packed_part"] or ""
    else:
        hour, minute, second, part = int(time["h"]), int(time["m"]), int(time["s"] or 0), time["part"] or ""
    if part and time["mark"] in (":", " ") and len(part) not in (3, 6):
        message = Text(
            "'{text}' is ambiguous: write milliseconds with three digits", "“{text}”有歧义：毫秒请写成三位数"
        )
        raise InputError(message.format(text=text))
    if half := time["half"] or time["late_half"]:
        afternoon = half in ("下午", "pm")
        if hour > 12 and not afternoon:
            raise ValueError(text)
        hour = hour if hour > 12 else hour % 12 + 12 * afternoon
    if hour >= hours or minute > 59 or second > 59:
        raise ValueError(text)
    offset = 0 if time["zone"] else None
    if zone := (time["offset"] or "").replace(":", ""):
        offset = (int(zone[1:3]) * 3600 + int(zone[3:] or 0) * 60) * (-1 if zone[0] == "-" else 1)
    return (hour * 3600 + minute * 60 + second) * _SECOND + int(part[:6].ljust(6, "0")), offset

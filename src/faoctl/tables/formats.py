"""A worksheet's numbers as text, by their number format.

Padding and literal text show as in Excel (`0101`, `1.10`, `T07`, `95%`). Digits that a format hides are kept and dates
are written year first, so that neither a limit nor a time stamp depends on how a column happens to be displayed.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import Decimal
from functools import partial

_DAY_MS = 86_400_000
# The formats that a file names only by number; 27 to 36 and 50 to 58 are the dates and times of Chinese Excel.
_BUILT_IN = {
    **dict.fromkeys((2, 4, 39, 40), "0.00"),
    9: "0%",
    10: "0.00%",
    **dict.fromkeys((14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58), "y-m-d"),
    **dict.fromkeys((18, 19, 20, 21, 32, 33, 34, 35, 45, 47, 55, 56), "h:m:s"),
    22: "y-m-d h:m:s",
    46: "[h]:m:s",
}
_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|G/通用格式|E[-+]|.', re.IGNORECASE | re.DOTALL)
_ELAPSED = re.compile(r"\[(?:h+|m+|s+)\]")
_PLACES = ("0", "#", "?")


def number_writer(number: int, code: str | None, *, from_1904: bool) -> Callable[[str], str]:
    """What turns a stored number into text, for the format with this number and, if the file spells it out, code."""
    tokens = _TOKEN.findall((code or _BUILT_IN.get(number, ""))[:255])
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    folded = [token.lower() for token in tokens]
    if any(map(_ELAPSED.fullmatch, folded)):
        return lambda stored: _clock(round(float(stored) * _DAY_MS))
    if {"y", "m", "d", "h", "s"} & set(folded):
        epoch = datetime.fromisoformat("1904-01-01" if from_1904 else "1899-12-30")
        return partial(_moment, epoch=epoch, with_time=bool({"h", "s"} & set(folded)))
    if "0" not in tokens or {"e+", "e-", "/"} & set(folded):
        return _plain
    return partial(_padded, tokens=tokens)


def _plain(stored: str) -> str:
    if len(stored) < 16 and stored.isdigit():
        return stored
    value = Decimal(f"{float(stored):.15g}")  # Excel's precision: 0.1 + 0.2 is 0.3
    return f"{value:f}" if abs(value.adjusted()) < 21 else str(value)


def _padded(stored: str, tokens: list[str]) -> str:
    value = Decimal(f"{float(stored):.15g}").scaleb(2 if "%" in tokens else 0)
    whole, _, fraction = f"{abs(value):f}".partition(".")
    point = tokens.index(".") if "." in tokens else max(i for i, token in enumerate(tokens) if token in _PLACES) + 1
    before, after = tokens[:point], tokens[point:]
    digits = list(whole.zfill(before.count("0")))
    first = next((i for i, token in enumerate(before) if token in _PLACES), None)
    shown: list[str] = [] if first is not None else [whole]
    for index, token in reversed(list(enumerate(before))):
        if index == first:
            shown.append("".join(digits))
        elif token in _PLACES:
            shown.append(digits.pop() if digits else "")
        else:
            shown.append(_literal(token))
    fraction = fraction.rstrip("0").ljust(after.count("0"), "0")
    suffix = "".join(_literal(token) for token in after if token not in (*_PLACES, "."))
    return ("-" if value < 0 else "") + "".join(reversed(shown)) + (f".{fraction}" if fraction else "") + suffix


def _literal(token: str) -> str:
    return "" if token[0] in "[_*," else token.removeprefix("\\").strip('"')


def _moment(stored: str, epoch: datetime, with_time: bool) -> str:
    days, milliseconds = divmod(round(float(stored) * _DAY_MS), _DAY_MS)
    if days == 0:
        return _clock(milliseconds)
    day = (epoch + timedelta(days)).date().isoformat()
    return f"{day} {_clock(milliseconds)}" if with_time or milliseconds else day


def _clock(milliseconds: int) -> str:
    seconds, rest = divmod(abs(milliseconds), 1000)
    clock = f"{'-' if milliseconds < 0 else ''}{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    return f"{clock}.{rest:03}" if rest else clock

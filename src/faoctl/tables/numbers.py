"""Numbers as cells spell them."""

from __future__ import annotations

import math
import re

from faoctl.errors import InputError
from faoctl.text import Text

# Not NFKC, which would read 10² as 102.
_ASCII = {code + 0xFEE0: code for code in range(0x21, 0x7F)} | str.maketrans("−。\u3000\u00a0\u202f\u2009", "-.    ")
_PLAIN = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?")
_AMBIGUOUS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}([, '])[0-9]{3}(?:\1[0-9]{3})*(?:\.[0-9]+)?")
_DECIMAL_COMMA = re.compile(r"[-+]?(?:[0-9]+|[1-9][0-9]{0,2}(?:[. ][0-9]{3})+),[0-9]+(?:[eE][-+]?[0-9]{1,3})?")


def ascii_twins(cell: str) -> str:
    return (cell if cell.isascii() else cell.translate(_ASCII)).strip()


def parse_number(cell: str) -> float:
    """A finite number. A lone point is the decimal mark; so is a comma that cannot be grouping thousands."""
    text = ascii_twins(cell)
    if not _PLAIN.fullmatch(text):
        if _AMBIGUOUS.fullmatch(text):
            message = Text(
                "'{cell}' is ambiguous: write {whole} or {decimal}", "“{cell}”有歧义：请写成 {whole} 或 {decimal}"
            )
            raise InputError(message.format(cell=cell, whole=text.replace(",", ""), decimal=text.replace(",", ".")))
        if grouped := _GROUPED.fullmatch(text):
            text = text.replace(grouped[1], "")
        elif _DECIMAL_COMMA.fullmatch(text):
            text = text.replace(".", "").replace(" ", "").replace(",", ".")
        else:
            text = "nan"
    if not math.isfinite(number := float(text)):
        raise InputError(Text("'{cell}' is not a number", "“{cell}”不是数字").format(cell=cell[:100]))
    return number

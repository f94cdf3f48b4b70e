"""Names, ranges and counts as people type them."""

from __future__ import annotations

import re
from collections import Counter

from faoctl.errors import InputError
from faoctl.spec.line.fields import Field
from faoctl.text import Text, folded, identifier, narrow

MAX_RANGE = 2000

_NONE = ("none", "no", "无", "没有", "否", "-", "—", "——", "/")
_HANZI = "[\u4e00-\u9fff]"
_TO = re.compile(r"\s*(?:[~～〜]|\.\.+|…+)\s*|\s+to\s+|\s*至\s*|(?<=[0-9A-Z])\s*到\s*(?=[0-9A-Z])")
_DASH = re.compile(r"\s*[-－–—]+\s*")
_AND = re.compile(r"[0-9]\w*\s*[/／和及与&]\s*\w*[0-9]")
# What a spreadsheet makes of 1-12 and of 501,502,503; a list that breaks off; and "not decided yet".
_NO_NAME = re.compile(
    r"(?i)[0-9]{2}:[0-9]{2}:[0-9]{2}|^[1-9][0-9]{8,}$|[0-9]\w*\s*等|^(待定|待确认|未定|tb[cd]|[?？]+)$"
)
_NUMBER = re.compile(r"([0-9]{1,9})")


def is_none(typed: str) -> bool:
    return folded(typed) in _NONE


def tidy(typed: str) -> str:
    """A name without the spaces that only pad it, as in 西 湖."""
    name = " ".join(identifier(typed.replace("\u200b", "").replace("\ufeff", "")).split())
    return re.sub(f"(?<={_HANZI}) (?={_HANZI})", "", name)


def is_several(name: str, *, numbered: bool) -> bool:
    """Whether a cell for one name holds a list. Numbers tell nothing of a station, which may be called T1/T2."""
    if not numbered:
        return bool(re.search(f"{_HANZI}、{_HANZI}", name))
    return bool(re.search("[、,，;；~～〜]", name) or _AND.search(name))


def is_chinese(name: str) -> bool:
    return bool(re.search(_HANZI, name))


def count(typed: str, field: Field, least: int, most: int) -> int:
    found = re.fullmatch(r"([0-9]{1,4})(?:\.0+)?\s*[个台节辆扇条对]?", "0" if is_none(typed) else narrow(typed))
    if not found or not least <= int(found[1]) <= most:
        message = Text(
            "'{what}' must be a whole number from {least} to {most}, not '{typed}'",
            "“{what}”应为 {least} 至 {most} 的整数，而不是“{typed}”",
        )
        raise InputError(message.format(what=field.heading, least=least, most=most, typed=typed[:200]))
    return int(found[1])


def choice(typed: str, field: Field) -> str:
    """The English word for one of the field's choices."""
    wanted = "none" if is_none(typed) else folded(typed).removesuffix("折返")
    for each in field.choices:
        if wanted in each:
            return each.en
    message = Text("'{what}' must be one of {choices}, not '{typed}'", "“{what}”应为 {choices} 之一，而不是“{typed}”")
    choices = Text.join(field.choices, Text(", ", "、"))
    raise InputError(message.format(what=field.heading, choices=choices, typed=typed[:200]))


def names(typed: str) -> list[str]:
    """`1G~3G, 7G` is 1G, 2G, 3G and 7G."""
    if is_none(typed):
        return []
    parts = [part for piece in re.split(r"[,，、;；\n]", typed) if piece.strip() for part in _apart(tidy(piece))]
    if odd := next((part for part in parts if _NO_NAME.search(part) or _AND.search(part)), None):
        message = Text(
            "'{typed}' is not one name; write all the names as text, with commas or as a range: 1G~3G, 7G",
            "“{typed}”不是一个名称；请以文本写出全部名称，用顿号分隔或写成范围，如 1G~3G、7G",
        )
        raise InputError(message.format(typed=odd[:200]))
    _refuse_dashed_ranges(parts)
    return [name for part in parts for name in _range(part)]


def _apart(piece: str) -> list[str]:
    """A space parts `0501 0502`, but not `Siding 1`."""
    words = re.sub(r"\s*([~～〜])\s*", r"\1", piece).split()
    return words if all(map(_NUMBER.search, words)) else [piece]


def _refuse_dashed_ranges(parts: list[str]) -> None:
    """`05-12` can be one train or eight. Beside `05-13` it is one."""
    split = (_DASH.split(part) for part in parts if not _TO.search(part))
    dashed = [
        ("-".join(each[: len(each) // 2]), "-".join(each[len(each) // 2 :])) for each in split if not len(each) % 2
    ]
    shared = Counter(first for first, _ in dashed)
    for first, last in dashed:
        if shared[first] > 1:
            continue
        if _between(first, last):
            message = Text(
                "write a range with '~': {first}~{last}. If {first}-{last} is one name, list it under 'subjects'",
                "范围请用“~”表示：{first}~{last}。若 {first}-{last} 只是一个名称，请在“subjects”中列出",
            )
            raise InputError(message.format(first=first, last=last))
        cut_short = (first + last).isdigit() and len(first) > len(last) > 1 and last > first[-len(last) :]
        if cut_short or (_NUMBER.search(first) and _NUMBER.search(last) and len(parts) == 1):  # such as 0501-40
            _range(f"{first}~{last}")


def is_amount(typed: str) -> bool:
    """Whether a cell for names says how many there are."""
    return bool(
        re.fullmatch(
            r"[1-9][0-9]?|共?\s*[0-9一两二三四五六七八九十]+\s*(列|列车|列位|条|个|股|股道|组|trains|tracks)",
            narrow(typed),
        )
    )


def _range(part: str) -> list[str]:
    ends = _TO.split(part)
    if len(ends) == 1 or not (_NUMBER.search(ends[0]) or re.search("[~～〜]", part)):
        return [part]
    found = _between(*ends) if len(ends) == 2 else []
    if not found:
        message = Text(
            "'{typed}' is not a range; its ends must differ in one number, which rises by at most {n}, as in 1G~24G",
            "“{typed}”不是有效的范围；两端只能有一处数字不同，由小到大且相差不超过 {n}，例如 1G~24G",
        )
        raise InputError(message.format(typed=part[:200], n=MAX_RANGE))
    return found


def _between(first: str, last: str) -> list[str]:
    one, other = _NUMBER.split(first), _NUMBER.split(last)
    differing = [at for at, pair in enumerate(zip(one, other, strict=False)) if pair[0] != pair[1]]
    if len(one) != len(other) or len(differing) != 1 or not (at := differing[0]) % 2:
        return []
    start, end = int(one[at]), int(other[at])
    if not 0 < end - start <= MAX_RANGE or other[at] != str(end).zfill(len(one[at])):
        return []
    return ["".join([*one[:at], str(n).zfill(len(one[at])), *one[at + 1 :]]) for n in range(start, end + 1)]

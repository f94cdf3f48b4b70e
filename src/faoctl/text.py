"""Text for people, in English and Chinese."""

from __future__ import annotations

import difflib
import locale
import os
import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from faoctl.codec import WrittenAs

Lang = Literal["en", "zh"]


@dataclass
class Words:
    """A text in English and in Chinese."""

    en: str
    zh: str


class Text(NamedTuple):
    """One message in both languages. Messages are written where they are used; there is no catalogue."""

    en: str
    zh: str

    @classmethod
    def of(cls, value: object) -> Text:
        """From a Text, a `{en, zh}` mapping (one may be missing), or anything that reads the same in both."""
        if isinstance(value, Text):
            return value
        if isinstance(value, Mapping):
            en, zh = value.get("en") or "", value.get("zh") or ""
            return cls(en or zh, zh or en)
        return cls(str(value), str(value))

    @classmethod
    def join(cls, parts: Iterable[object], separator: Text | None = None) -> Text:
        texts = [cls.of(part) for part in parts]
        between = cls("; ", "；") if separator is None else separator
        return cls(between.en.join(t.en for t in texts), between.zh.join(t.zh for t in texts))

    def say(self, lang: Lang) -> str:
        return self.zh if lang == "zh" else self.en

    def format(self, **values: object) -> Text:
        """Fill `{name}` fields; a Text value goes in in the matching language. Only for messages of our own."""
        en = {name: value.en if isinstance(value, Text) else value for name, value in values.items()}
        zh = {name: value.zh if isinstance(value, Text) else value for name, value in values.items()}
        return Text(self.en.format(**en), self.zh.format(**zh))

    def to_json(self) -> dict[str, str]:
        return {"en": self.en, "zh": self.zh}

    @classmethod
    def __get_pydantic_core_schema__(cls, source: object, handler: Any) -> Any:
        written = WrittenAs(Words, lambda words: Text(words.en, words.zh), lambda text: Words(*text))
        return written.__get_pydantic_core_schema__(source, handler)

    def __bool__(self) -> bool:
        return bool(self.en or self.zh)

    def __str__(self) -> str:
        return self.en


EMPTY = Text("", "")


def system_language() -> Lang:
    """Chinese on a Chinese locale, else English."""
    names = (os.environ.get(name) for name in ("FAOCTL_LANG", "LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None) or locale.getlocale()[0] or ""
    return "zh" if name.lower().startswith(("zh", "chinese")) else "en"


def narrow(typed: str) -> str:
    """What was typed, with full-width letters, digits and spaces as their ASCII twins, trimmed."""
    return typed.strip() if typed.isascii() else unicodedata.normalize("NFKC", typed).strip()


def folded(name: str) -> str:
    """What is left of a name without letter case, width and spaces: for telling whether two are the same."""
    return "".join(narrow(name).casefold().split())


def share_a_person(one: str, other: str) -> bool:
    """Whether either name is the other, or one of those in it. A crew is often typed as one: "A, B" or "甲、乙"."""
    return folded(one) in _people(other) or folded(other) in _people(one)


def _people(typed: str) -> set[str]:
    # A space parts two Chinese names, but not a surname from a given name.
    between = r"[,;/&+、]|\sand\s|(?<=[\u4e00-\u9fff]{2})\s+(?=[\u4e00-\u9fff]{2})"
    return {folded(name) for name in (typed, *re.split(between, narrow(typed)))}


def did_you_mean(word: str, known: Iterable[str]) -> Text:
    """A suggestion to append to a message about an unknown name, or nothing."""
    by_folded = {name.casefold(): name for name in known}
    close = difflib.get_close_matches(narrow(word[:200]).casefold(), by_folded, n=1)
    if close:
        return Text("; did you mean '{name}'?", "；是否想写“{name}”？").format(name=by_folded[close[0]])
    if 0 < len(by_folded) <= 12:
        return Text("; choose from {names}", "；可选：{names}").format(names=", ".join(by_folded.values()))
    return EMPTY


_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F) if chr(code).isalnum() or chr(code) in "-._"}


def identifier(typed: str) -> str:
    """An id as typed, but for full-width letters and digits, which nobody can tell from their twins on a form."""
    return typed.translate(_FULL_WIDTH).strip()


def find_name(typed: str, known: Collection[str]) -> str | None:
    """The known name that was meant: the same one, or the only one that differs just in letter case or width."""
    if typed in known:
        return typed
    wanted = narrow(typed).casefold()
    matches = [name for name in known if narrow(name).casefold() == wanted]
    return matches[0] if len(matches) == 1 else None


def natural_order(name: str) -> list[str | int]:
    """A sort key that puts B.2.1 before B.10.1."""
    return [int(part) if index % 2 else part for index, part in enumerate(re.split(r"([0-9]{1,18})", name))]

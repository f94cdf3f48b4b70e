"""Several sentences of one row, said once where they repeat each other."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from faoctl.text import EMPTY, Text

_BRACKETS = Text("{} ({})", "{}（{}）")
_BETWEEN, _AND = Text("; ", "；"), Text(", ", "、")
_ENDS_IN_BRACKETS = re.compile(r"(.+?) ?[(（]([^()（）]+)[)）]", re.DOTALL)


def folded(sentences: Iterable[tuple[Text, Text]]) -> Text:
    """Of each text with its limits: "Alarm (A)" and "Alarm (B)" give "Alarm (A, B)" if their limits are the same."""
    pairs = list(sentences)
    return Text(*(_fold([(text[n], limits[n]) for text, limits in pairs], n) for n in (0, 1)))


def folded_texts(texts: Iterable[Text]) -> Text:
    return folded((text, EMPTY) for text in texts)


def _fold(sentences: Sequence[tuple[str, str]], language: int) -> str:
    variants: dict[tuple[str, str], list[str]] = {}  # by stem and limits
    for text, limits in sentences:
        found = _ENDS_IN_BRACKETS.fullmatch(text)
        stem, variant = found.groups() if found else (text, "")
        variants.setdefault((stem, limits), []).append(variant)
    # Where a whole row is about one thing, such as one fault, its first sentence names it for all.
    named = {variant for each in variants.values() for variant in each} - {""}
    said: list[str] = []
    for (stem, limits), each in variants.items():
        known = len(named) == 1 and any(name in earlier for name in named for earlier in said)
        inside = ("" if known else _AND[language].join(dict.fromkeys(filter(None, each))), limits)
        brackets = _BETWEEN[language].join(filter(None, inside))
        said.append(_BRACKETS[language].format(stem, brackets) if brackets else stem)
    return _BETWEEN[language].join(said)


def number_ranges(numbers: Iterable[int]) -> Text:
    """1, 2, 5–9"""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    parts = (
        Text(f"{run[0]}–{run[-1]}", f"{run[0]}～{run[-1]}") if len(run) > 2 else Text.join(run, _AND) for run in runs
    )
    return Text.join(parts, _AND)

"""Long lists, a page at a time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Page(Generic[T]):
    """Part of a long list."""

    rows: Sequence[T]
    number: int  # from 1
    last: int
    total: int  # of rows on all pages


def page_of(rows: Sequence[T], number: int, size: int = 100) -> Page[T]:
    last = max(1, -(-len(rows) // size))
    number = min(max(number, 1), last)
    return Page(rows[(number - 1) * size : number * size], number, last, len(rows))

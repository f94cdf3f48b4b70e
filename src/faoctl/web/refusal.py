"""A request that is not carried out, and why."""

from __future__ import annotations

from typing import TypeVar

from faoctl.text import Text

T = TypeVar("T")

NOT_FOUND = Text("There is nothing at this address.", "该地址下没有内容。")


class Refusal(Exception):
    """A request is refused, with its HTTP status and the reason."""

    def __init__(self, status: int, why: Text) -> None:
        super().__init__(status, why)
        self.status, self.why = status, why


def found(thing: T | None) -> T:
    if thing is None:
        raise Refusal(404, NOT_FOUND)
    return thing


def unchanged(seen: str, now: str | None) -> None:
    """A ruling holds for what the person had on the screen, not for what was recorded since. None: it is gone."""
    if seen != now:
        why = Text(
            "The record has changed since this page was shown. Reload it and look again.",
            "本页显示之后记录已有变化。请刷新页面，重新核对。",
        )
        raise Refusal(409, why)

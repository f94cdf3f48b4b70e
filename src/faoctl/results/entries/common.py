"""What entries of several kinds are made of."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date, datetime
from fractions import Fraction
from typing import Annotated, Generic, TypeVar

from faoctl.codec import WrittenAs
from faoctl.results.sites import SiteId

T_co = TypeVar("T_co", covariant=True)


def _zoned(moment: datetime) -> datetime:
    if moment.tzinfo is None:
        raise ValueError("a time needs its offset from UTC")
    return moment


def _fraction(text: str) -> Fraction:
    if not re.fullmatch(r"[0-9]+(/[1-9][0-9]*)?", text):
        raise ValueError("not a figure")
    return Fraction(text)


Time = Annotated[datetime, WrittenAs(datetime, _zoned, _zoned)]
Figure = Annotated[Fraction, WrittenAs(str, _fraction, str)]
Day = Annotated[date, WrittenAs(str, date.fromisoformat, date.isoformat)]


@dataclass(frozen=True, slots=True)
class StoredFile:
    """A log, photo or document, which the record keeps under the SHA-256 of its content."""

    name: str  # without folders or characters that a file name cannot hold
    digest: str
    size: int

    @classmethod
    def named(cls, name: str, digest: str, size: int) -> StoredFile:
        """The name is cleaned on every read too, since the fact may have been merged from elsewhere."""
        plain = re.sub(r'[\x00-\x1f<>:"|?*\ud800-\udfff]', "_", re.split(r"[/\\]", name)[-1])
        return cls(plain.strip(". ")[-120:] or "file", digest, size)


File = Annotated[
    StoredFile,
    WrittenAs(tuple[str, str, int], lambda row: StoredFile.named(*row), lambda f: (f.name, f.digest, f.size)),
]


@dataclass(frozen=True)
class Recorded(Generic[T_co]):
    """An entry as it is read back."""

    id: str  # of its chain: the attempt's id, or its own if it stands alone
    at: datetime
    entry: T_co
    digest: str = ""


@dataclass(frozen=True, kw_only=True)
class OfSite:
    """An entry that counts on one site only."""

    site: SiteId | None = None  # format 1 has none, and gets it from a Claim
    simulated: bool = False  # all that format 1 knew of the site

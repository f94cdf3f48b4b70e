"""Debts. The record stores these as they are, so a new field needs a default that is right for older records."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.spec.target import Target
from faoctl.text import Text


@dataclass(frozen=True, slots=True)
class Address:
    """Where a command goes. It holds no secret, so `peer` and `place` may tell only a part."""

    link: str
    driver: str
    peer: str
    place: str  # where on the peer
    digest: str  # of all that decides where the command lands; two addresses are the same if this is
    shared_by: tuple[str, ...] = ()  # the kinds of subject of which another has this very address

    def __str__(self) -> str:
        return f"{self.link} ({' '.join(filter(None, (self.driver, self.peer, self.place)))})"


@dataclass(frozen=True, slots=True)
class Debt:
    """An undo that the railway is owed."""

    undo: Target
    cause: Target
    text: Text  # the undo, worded for a person
    address: Address | None = None  # of the undo, or of the cause if only that was bound
    real: bool | None = None  # false if it was made on a simulator or a log; a record of format 1 does not say
    pulse: bool = False  # what is owed is only the end of the pulse of `undo`, which must not be sent again

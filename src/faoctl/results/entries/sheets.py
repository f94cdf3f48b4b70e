"""The entries of sheets that are filled in away from the server."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum

from faoctl.results.debts import Debt
from faoctl.results.entries.common import File, OfSite, Time
from faoctl.text import Text


class Medium(StrEnum):
    """What a sheet was filled in on."""

    PHONE = "phone"
    WORKBOOK = "workbook"
    PAPER = "paper"


@dataclass(frozen=True)
class FromSheet:
    """How an attempt came into the record afterwards. Its entries bear the times at which things were found."""

    id: str
    medium: Medium
    by: str  # who handed it in, or typed it in
    at: Time  # when they did
    by_hand: bool = False  # people judged and did what the site has links for


@dataclass(frozen=True)
class CaseOnSheet:
    """One of the cases of a sheet, with all that testing it can leave to be undone."""

    subjects: dict[str, str]
    kinds: dict[str, str]
    resources: list[str]
    debts: list[Debt]


@dataclass(frozen=True, kw_only=True)
class SheetIssued(OfSite):
    """A sheet is given out. Its file holds the cases as they were, so that it can be read whatever changes later."""

    sheet: str
    medium: Medium
    scenario: str
    title: Text
    tester: str
    permit: str
    cases: list[CaseOnSheet]
    checked_out: bool  # it holds its subjects until a SheetBack names it
    files: tuple[File]

    @property
    def resources(self) -> frozenset[str]:
        return frozenset(name for case in self.cases for name in case.resources)


class Return(StrEnum):
    """How a sheet came back."""

    HANDED_IN = "handed_in"
    GIVEN_BACK = "given_back"  # untouched, on its tester's word
    CALLED_BACK = "called_back"  # by a supervisor, without it


@dataclass(frozen=True, kw_only=True)
class SheetBack(OfSite):
    """A sheet is no longer out. The file of one that was handed in is all that was written on it."""

    sheet: str
    how: Return
    by: str
    reason: str = ""
    attempts: list[str] = field(default_factory=list)  # its results, or those that hold the debts of a call-back
    pages: dict[str, str] = field(default_factory=dict)  # by case key, a digest of what was written
    files: tuple[File, ...] = ()

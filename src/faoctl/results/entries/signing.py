"""Signatures, and the documents and daily figures that an item or a checklist needs beside its tests."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from fractions import Fraction

from faoctl.results.entries.common import Day, Figure, File, OfSite


@dataclass(frozen=True)
class DocumentEntry(OfSite):
    """A document that closes an item."""

    checklist: str
    item: str
    kind: str
    reviewer: str
    note: str
    files: tuple[File]


class SignerRole(StrEnum):
    """The roles in which an item is signed."""

    TESTER = "tester"
    WITNESS = "witness"
    SUPERVISOR = "supervisor"


@dataclass(frozen=True)
class SignOffEntry(OfSite):
    """A signature on an item."""

    checklist: str
    item: str
    role: SignerRole
    by: str
    note: str
    covers: dict[str, str]  # by chain, its last digest
    digest: str


@dataclass(frozen=True)
class WitnessEntry:
    """A witness signs an attempt, or the attempts of a round, for some disciplines."""

    attempts: dict[str, str]  # each with its last digest
    notes: dict[str, str]  # those that were on them, each with its digest
    round: str  # empty if an attempt was signed by itself
    disciplines: list[str]
    by: str
    note: str
    digest: str


Days = Mapping[date, Mapping[str, Fraction]]  # by day and column; a figure that was left empty is missing


@dataclass(frozen=True)
class DailyLogEntry(OfSite):
    """The daily figures of trial running, with the file that they were read from."""

    days: dict[Day, dict[str, Figure]]
    by: str
    files: tuple[File]

"""The entries about a site: its name, its subjects, its software versions and its deviations."""

from __future__ import annotations

from dataclasses import dataclass, field

from faoctl.results.entries.common import OfSite, Time
from faoctl.results.sites import SiteId
from faoctl.text import Text


@dataclass(frozen=True)
class BaselineEntry(OfSite):
    """Software versions that a person set, or without `by` those that a run found in site.yaml or on a link."""

    versions: dict[str, str]
    by: str
    since: Time | None = None  # when they were installed, at the latest


@dataclass(frozen=True)
class TakenBack:
    """A BaselineEntry was a mistake."""

    entry: str
    by: str
    reason: str


@dataclass(frozen=True)
class AcceptanceEntry:
    """A supervisor lets attempts stand, under these software versions or under another version of their scenario."""

    attempts: dict[str, str]  # each with that version of its scenario, or with none
    baseline: dict[str, str]
    by: str
    reason: str


@dataclass(frozen=True)
class RulingEntry(OfSite):
    """A supervisor approves or rejects deviations."""

    deviations: list[str]
    approved: bool
    by: str
    reason: str
    overrides: list[str] = field(default_factory=list)  # the rejections that the record held


@dataclass(frozen=True)
class Inherited(OfSite):
    """The deviations that the site's files held when its record of format 1 was first opened."""

    deviations: list[str]


@dataclass(frozen=True)
class SubjectsSeen(OfSite):
    """Subjects that the site lists, so that it shows when one is taken out."""

    subjects: dict[str, dict[str, dict[str, str]]]  # kind: id: attributes


@dataclass(frozen=True)
class Renaming:
    """A supervisor's word that two names are one line."""

    former: Text
    line: Text
    by: str
    reason: str


@dataclass(frozen=True)
class Claim:
    """Chains of format 1 belong to the site that first opened them."""

    site: SiteId
    chains: list[str]

"""The replies of the JSON API that are more than one type of `results`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Generic, TypeVar

from faoctl.engine.protocols import PromptKind
from faoctl.reports.views import FormView
from faoctl.results.attempts import Attempt
from faoctl.results.checks import CaseVerdict
from faoctl.results.debts import Address
from faoctl.results.indicators import IndicatorState
from faoctl.results.signing import SignOff
from faoctl.results.views import ChecklistView, CountsView, ItemView
from faoctl.text import Text

T = TypeVar("T")


@dataclass(frozen=True)
class Page(Generic[T]):
    """Part of a long list."""

    rows: Sequence[T]
    number: int
    last: int
    total: int


@dataclass(frozen=True)
class Checklist(ChecklistView):
    """A checklist in full."""

    simulated: bool
    items: Sequence[ItemView]
    by_discipline: Mapping[str, CountsView]
    sign_offs: Sequence[SignOff]


@dataclass(frozen=True)
class Matrix:
    """`cells` go by item, then by subject."""

    checklist: str
    kind: str
    simulated: bool
    cells: Mapping[str, Mapping[str, CountsView]]


@dataclass(frozen=True)
class Debt:
    """An undo that the railway is owed. If it is `running`, its attempt is alive and will pay it."""

    id: str
    attempt: str
    scenario: str
    subjects: Mapping[str, str]
    simulated: bool
    text: Text
    undo: str
    tester: str
    at: datetime
    address: Address | None
    pulse: bool
    running: bool


@dataclass(frozen=True)
class Prompt:
    """What a run is asking."""

    id: str
    kind: PromptKind
    text: Text
    discipline: str
    check: str


@dataclass(frozen=True)
class Lease:
    """Who holds which subjects."""

    id: str
    resources: Sequence[str]
    tester: str
    purpose: str
    host: str
    since: datetime
    waiting: Sequence[Prompt]


@dataclass(frozen=True)
class Status:
    """`version` changes with the record and the project's files. With `problems`, figures may rest on older files."""

    version: str
    site: Text
    simulated: bool
    checklists: Mapping[str, CaseVerdict]
    cases: Mapping[CaseVerdict, int]
    open_punch_items: int
    fixed_punch_items: int  # of the open ones
    overdue_punch_items: int
    unapproved_deviations: int
    debts: Sequence[Debt]
    leases: Sequence[Lease]
    baseline: Mapping[str, str]
    problems: Sequence[Text]


@dataclass(frozen=True)
class DueCase:
    """A case that is owed. Without `sections`, all are."""

    item: str
    scenario: str
    subjects: Mapping[str, str]
    sections: Sequence[str]
    retest: bool


@dataclass(frozen=True)
class AttemptInFull(FormView, Attempt):
    """An attempt with every check, sample and note. A file's content is at /api/files/{digest}."""


@dataclass(frozen=True)
class Indicator:
    """How one indicator stands."""

    id: str
    title: Text
    source: str
    verdict: IndicatorState
    value: float | None
    unit: str
    comparison: str
    limit: float
    counts: Mapping[str, float]
    remark: Text


@dataclass(frozen=True)
class Indicators:
    """All of them."""

    simulated: bool
    indicators: Sequence[Indicator]

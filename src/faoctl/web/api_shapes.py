"""What the JSON API promises. Each shape is filled from the `to_json` that `--json` prints."""

from __future__ import annotations

from datetime import datetime
from typing import Generic, TypeVar

from pydantic import BaseModel, Field

from faoctl.engine.protocols import PromptKind
from faoctl.planning import ItemState
from faoctl.record.punch import PunchState
from faoctl.record.signoffs import SignerRole
from faoctl.reports.indicators import State
from faoctl.results.checks import CaseVerdict, Verdict
from faoctl.spec.target import Value

T = TypeVar("T")


class Words(BaseModel):
    en: str
    zh: str


class Page(BaseModel, Generic[T]):
    rows: list[T]
    number: int
    last: int
    total: int


class Tally(BaseModel):
    """Counts obligations, such as "train 0X001 is woken"."""

    owed: int
    passed: int
    failed: int
    incomplete: int
    not_started: int


class Item(Tally):
    item: str
    title: Words
    class_: str | None = Field(alias="class")
    disciplines: list[str]
    state: ItemState
    blockers: list[Words]


class SignOff(BaseModel):
    item: str
    role: SignerRole
    by: str
    note: str
    at: datetime
    digest: str
    superseded: bool


class Checklist(Tally):
    checklist: str
    verdict: CaseVerdict
    simulated: bool
    items: list[Item]
    blocking: list[str]
    by_discipline: dict[str, Tally]
    sign_offs: list[SignOff]


class Matrix(BaseModel):
    checklist: str
    kind: str
    simulated: bool
    cells: dict[str, dict[str, Tally]] = Field(description="By item, then by subject.")


class About(BaseModel):
    scenario: str
    subjects: dict[str, str] = Field(description="By role.")
    simulated: bool


class Debt(About):
    id: str
    attempt: str
    text: Words
    undo: str
    tester: str
    at: datetime
    running: bool = Field(description="Its attempt is alive, and will pay it.")


class Prompt(BaseModel):
    id: str
    kind: PromptKind
    text: Words
    discipline: str
    check: str


class Lease(BaseModel):
    id: str
    resources: list[str]
    tester: str
    purpose: str
    host: str
    since: datetime
    waiting: list[Prompt]


class Status(BaseModel):
    version: str = Field(description="Changes whenever the record or the project's files do.")
    site: Words
    simulated: bool
    checklists: dict[str, CaseVerdict]
    cases: dict[CaseVerdict, int]
    open_punch_items: int
    debts: list[Debt]
    leases: list[Lease]
    baseline: dict[str, str]
    problems: list[Words] = Field(description="Errors in the project's files. The figures may rest on older ones.")


class Case(About):
    key: str
    title: Words
    verdict: CaseVerdict
    counts: dict[Verdict, int]
    noks: list[str]
    sections_owed: list[str]
    waived: bool
    retest_due: bool
    running: bool
    open_debts: int
    attempts: int
    last_attempt: str
    last_time: datetime


class DueCase(BaseModel):
    item: str
    scenario: str
    subjects: dict[str, str]
    sections: list[str] = Field(description="Those that are owed; none: all.")
    retest: bool


class Attempt(About):
    id: str
    case_key: str
    title: Words
    verdict: CaseVerdict
    state: str
    reason: Words
    tester: str
    permit: str
    campaign: str
    baseline: dict[str, str]
    started: datetime
    last_time: datetime
    counts: dict[Verdict, int]
    digest: str


class File(BaseModel):
    name: str
    digest: str = Field(description="Its content is at /api/files/{digest}.")
    size: int


class Note(BaseModel):
    check: str
    by: str
    at: datetime
    text: str
    files: list[File]


class Sample(BaseModel):
    point: str
    earliest: float = Field(description="Seconds from the action.")
    latest: float
    value: Value | None
    error: Words | None


class Check(BaseModel):
    id: str
    text: Words
    expected: Words
    discipline: str
    verdict: Verdict
    finding: Words
    source: str
    by: str
    at: datetime | None
    observed: Value | None
    unit: str
    delay: tuple[float, float] | None
    samples: list[Sample]


class AttemptInFull(Attempt):
    remark: Words = Field(description="That it does not count, has been overtaken, is due for retest or is a part.")
    checks: list[Check]
    notes: list[Note]
    files: list[File]


class Waiver(BaseModel):
    by: str
    reason: str
    at: datetime


class PunchItem(About):
    id: str
    check: str
    text: Words
    finding: Words
    discipline: str
    grade: str
    owner: str
    state: PunchState
    opened: datetime
    attempts: list[str]
    closed_by: str
    waiver: Waiver | None


class Indicator(BaseModel):
    id: str
    title: Words
    source: str
    verdict: State
    value: float | None
    unit: str
    comparison: str
    limit: float
    counts: dict[str, float]
    remark: Words


class Indicators(BaseModel):
    simulated: bool
    indicators: list[Indicator]

"""The interfaces that a campaign uses to run cases and report progress."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Protocol

from faoctl.engine.protocols import Display, Operator
from faoctl.engine.stop import Stop
from faoctl.planning import PlannedCase
from faoctl.record import OpenDebt, Record
from faoctl.results.checks import CaseVerdict
from faoctl.running.attempts import Order
from faoctl.running.pages import Pages
from faoctl.running.recovery import recover
from faoctl.text import EMPTY, Text


class RunState(StrEnum):
    """Whether a campaign has run a case."""

    RUN = "run"
    EARLIER = "earlier"  # it was over before this campaign came to it
    NOT_RUN = "not_run"
    # These two the campaign deals with, and never reports:
    PUT_OFF = "put_off"  # nothing was done, and it may well start later
    LOST = "lost"  # whoever ran it has died


@dataclass(frozen=True)
class CaseEnd:
    """What became of one case of a campaign."""

    case: PlannedCase
    run_state: RunState
    verdict: CaseVerdict = CaseVerdict.INCOMPLETE  # over the sections that were asked for
    attempt: str = ""
    reason: Text = EMPTY
    counts: bool = True  # false for a simulated attempt on a live or lab site


class Audience(Protocol):
    """Called from any thread."""

    @property
    def attended(self) -> bool: ...

    def say(self, text: Text) -> None: ...

    def operator(self, name: str) -> Operator:
        """For the case, or the recovery, of that name."""

    def display(self, name: str) -> Display | None: ...

    def started(self, case: PlannedCase) -> None: ...

    def ended(self, end: CaseEnd, done: int, total: int) -> None: ...


class CaseRunner(Protocol):
    """Runs cases, here or on workers. Used from the campaign's thread alone."""

    @property
    def busy(self) -> bool: ...

    def start(self, case: PlannedCase, order: Order, seen: Sequence[str]) -> None:
        """See `resume.refuse_if_overtaken` for `seen`."""

    def pay(self, debts: Sequence[OpenDebt], area: str) -> None:
        """The debts of one dead attempt."""

    def news(self, time_left: float | None) -> Sequence[CaseEnd]:
        """Waits a moment for cases to end. Each that was started ends once."""

    def close(self) -> None:
        """Returns once nothing is being done on the railway in this process."""


def operator_for(record: Record, audience: Audience, name: str, pages: bool) -> Operator:
    return Pages(record) if pages else audience.operator(name)


def pay_for(
    record: Record, debts: Collection[str], name: str, tester: str, audience: Audience, stop: Stop, pages: bool
) -> list[Text]:
    """Pay those of the debts that are still open. Returns what went wrong."""
    still_open = [debt.id for debt in record.open_debts() if debt.id in debts]
    if not still_open:
        return []
    operator, display = operator_for(record, audience, name, pages), audience.display(name)
    done = recover(
        record.project, record, operator=operator, display=display, stop=stop, tester=tester, debt_ids=still_open
    )
    unpaid = Text("not undone: {what}", "待恢复：{what}")
    return [*done.problems, *(unpaid.format(what=debt.debt.text) for debt in done.still_open)]

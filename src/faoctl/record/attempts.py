"""One attempt as it is read back in full."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from faoctl.results.attempts import Attempt
from faoctl.results.checks import CheckResult, only_adds_reason
from faoctl.results.debts import Debt
from faoctl.results.entries import EventEntry, Evidence, Recorded, ResultEntry, StoredFile
from faoctl.text import Text

T = TypeVar("T")


class RecordedResult(NamedTuple):
    """A result and when it was committed."""

    at: datetime
    result: CheckResult


@dataclass(frozen=True)
class LogLine:
    """Something that happened in the attempt."""

    at: datetime
    kind: str  # an EventKind, or `debt`
    text: Text
    by: str


@dataclass(frozen=True)
class AttemptDetail:
    """An attempt with all its entries."""

    attempt: Attempt
    snapshot: Mapping[str, Any]  # the case as it was run; see `spec.snapshot.scenario_snapshot`
    chain: Sequence[Recorded[object]]

    def entries(self, kind: type[T]) -> Iterator[T]:
        return (each.entry for each in self.chain if isinstance(each.entry, kind))

    @cached_property
    def answers(self) -> Mapping[str, Sequence[RecordedResult]]:
        """Per check every result, oldest first. The last one counts. A NOK and its later reason are one result."""
        found: dict[str, list[RecordedResult]] = {}
        for each in self.chain:
            if isinstance(each.entry, ResultEntry):
                result, answers = each.entry.result, found.setdefault(each.entry.check, [])
                if answers and only_adds_reason(result, answers[-1].result):
                    answers[-1] = answers[-1]._replace(result=result)
                else:
                    answers.append(RecordedResult(each.at, result))
        return found

    @property
    def log(self) -> Sequence[LogLine]:
        lines = []
        for each in self.chain:
            if isinstance(each.entry, EventEntry):
                lines.append(LogLine(each.at, each.entry.kind, each.entry.text, each.entry.by))
            elif isinstance(each.entry, Debt):
                lines.append(LogLine(each.at, "debt", each.entry.text, ""))
        return lines

    @property
    def files(self) -> Sequence[StoredFile]:
        return [file for entry in self.entries(Evidence) for file in entry.files]

"""An attempt in full, as the JSON report and the API give it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from faoctl.record.attachments import Note
from faoctl.record.attempts import LogLine
from faoctl.reports.forms import Form
from faoctl.results.deviations import Deviation
from faoctl.results.entries import StoredFile
from faoctl.results.views import ResultView
from faoctl.results.witnessing import WitnessSignature
from faoctl.text import Text


@dataclass(frozen=True)
class AnswerView(ResultView):
    """A result with its time."""

    at: datetime | None


@dataclass(frozen=True)
class CheckView(AnswerView):
    """A check with the result that counts."""

    id: str
    section: str
    step: int
    action: Text
    row: int | None
    text: Text
    expected: Text
    discipline: str
    finding: Text
    corrected_from: Sequence[AnswerView]
    notes: Sequence[Note]


@dataclass(frozen=True)
class FormView:
    """What an attempt has beyond its summary."""

    remark: Text  # that it does not count, has been overtaken, is due for retest or is a part
    source: Mapping[str, str]
    checks: Sequence[CheckView]
    deviations: Sequence[Deviation]
    log: Sequence[LogLine]
    notes: Sequence[Note]
    files: Sequence[StoredFile]
    witnesses: Sequence[WitnessSignature]


def form_view(form: Form) -> FormView:
    checks = [
        CheckView(
            **vars(ResultView.of(row.result)),
            at=row.at,
            id=row.check,
            section=section.id,
            step=step.number,
            action=step.action,
            row=row.row,
            text=row.text,
            expected=row.expected,
            discipline=row.discipline,
            finding=row.finding,
            corrected_from=[AnswerView(**vars(ResultView.of(result)), at=at) for at, result in row.earlier],
            notes=row.notes,
        )
        for section, step, row in form.placed_rows
    ]
    return FormView(form.remark, form.source, checks, form.deviations, form.log, form.notes, form.files, form.witnesses)

"""One attempt by section, step and check, each check with the result that counts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from faoctl.record import AttemptDetail
from faoctl.record.attachments import Note
from faoctl.record.attempts import LogLine, RecordedResult
from faoctl.reports.listings import Listing
from faoctl.reports.words import Mark, listed, verdict_mark
from faoctl.results.attempts import Attempt
from faoctl.results.cases import CaseState
from faoctl.results.checks import CheckResult, Verdict
from faoctl.results.deviations import Deviation
from faoctl.results.entries import EventKind, StoredFile
from faoctl.results.witnessing import WitnessSignature
from faoctl.results.wording import finding, value_text, verdict_text
from faoctl.text import EMPTY, Text

_SHOWN_SAMPLES = 12


@dataclass(frozen=True)
class Row:
    """One check of an attempt."""

    check: str
    text: Text
    expected: Text
    discipline: str
    row: int | None
    result: CheckResult  # the one that counts; NOT_RUN if the attempt never got there
    at: datetime | None
    earlier: Sequence[RecordedResult]  # answers that were corrected
    notes: Sequence[Note]

    @property
    def mark(self) -> Mark:
        return verdict_mark(self.result.verdict)

    @property
    def judge(self) -> Text:
        """The person who answered, or the links that were read."""
        by, source = self.result.by, self.result.source
        return Text("automatic ({link})", "自动（{link}）").format(link=source) if source and not by else Text.of(by)

    @property
    def finding(self) -> Text:
        corrected = Text("corrected from {verdict}", "由 {verdict} 更正")
        earlier = (
            corrected.format(verdict=listed((verdict_text(each.result.verdict), finding(each.result))))
            for each in self.earlier
        )
        return Text.join(filter(None, (finding(self.result), *earlier)))

    @property
    def needs_evidence(self) -> bool:
        return self.result.verdict in (Verdict.NOK, Verdict.INCONCLUSIVE) or bool(self.notes)

    @property
    def samples(self) -> Listing:
        """Of many, the first and the last."""
        rows = [
            (
                str(sample.target),
                " – ".join(dict.fromkeys(f"{moment:+.3f}" for moment in (sample.earliest, sample.latest))),
                listed((sample.error or value_text(sample.value, self.result.unit), sample.origin)),
            )
            for sample in self.result.samples
        ]
        rows = list(dict.fromkeys(rows))
        if len(rows) > _SHOWN_SAMPLES:
            rows[_SHOWN_SAMPLES // 2 : -_SHOWN_SAMPLES // 2] = [("…", "…", Text.of("…"))]
        headers = (Text("Point", "测点"), Text("Seconds from the action", "距操作的秒数"), Text("Value", "值"))
        return Listing(Text("Samples", "采样"), headers, rows)


@dataclass(frozen=True)
class FormStep:
    number: int
    action: Text
    rows: Sequence[Row]


@dataclass(frozen=True)
class FormSection:
    id: str
    title: Text
    steps: Sequence[FormStep]


@dataclass(frozen=True)
class Form:
    """One attempt, by section, step and check."""

    attempt: Attempt
    source: Mapping[str, str]
    sections: Sequence[FormSection]
    log: Sequence[LogLine]
    notes: Sequence[Note]  # on the attempt as a whole
    files: Sequence[StoredFile]
    remark: Text  # that it is simulated, does not count, has been overtaken, or is only a part
    deviations: Sequence[Deviation]  # that its results rest on
    snapshot: Mapping[str, Any]  # the whole case, also the sections that were not taken
    witnesses: Sequence[WitnessSignature] = ()

    @property
    def placed_rows(self) -> list[tuple[FormSection, FormStep, Row]]:
        return [(section, step, row) for section in self.sections for step in section.steps for row in step.rows]

    @property
    def rows(self) -> list[Row]:
        return [row for _, _, row in self.placed_rows]

    @property
    def mark(self) -> Mark:
        return verdict_mark(self.attempt.verdict)

    @property
    def warnings(self) -> list[Text]:
        return list(dict.fromkeys(line.text for line in self.log if line.kind == EventKind.WARNING))


def form_of(detail: AttemptDetail, notes: Sequence[Note], remark: Text = EMPTY, case: CaseState | None = None) -> Form:
    """`case` is how the attempt's case stands, if it is of this site."""

    def row(check: Mapping[str, Any]) -> Row:
        answers = detail.answers.get(check["id"], ())
        at, result = answers[-1] if answers else (None, CheckResult(check["id"], Verdict.NOT_RUN))
        texts = Text.of(check["text"]), Text.of(check["expected"])
        own = [note for note in notes if note.check == check["id"]]
        return Row(check["id"], *texts, check["discipline"], check["row"], result, at, answers[:-1], own)

    sections = [
        FormSection(
            section["id"],
            Text.of(section["title"]),
            [FormStep(s["number"], Text.of(s["action"]), [row(c) for c in s["checks"]]) for s in section["steps"]],
        )
        for section in detail.snapshot["sections"]
        if section["id"] in detail.attempt.sections
    ]
    name = detail.attempt.id
    decides = case is not None and name in case.deciding_attempts
    deviations = (
        [each for each in case.deviations if each.attempt == name or (decides and not each.attempt)] if case else []
    )
    general = [note for note in notes if not note.check]
    if len(sections) < (whole := len(detail.snapshot["sections"])):
        part = Text("only {n} of the {whole} sections", "仅含 {whole} 个分段中的 {n} 个")
        remark = listed((remark, part.format(n=len(sections), whole=whole)))
    snapshot = detail.snapshot
    return Form(
        detail.attempt, snapshot["source"], sections, detail.log, general, detail.files, remark, deviations, snapshot
    )

"""What an attempt found, box by box."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime

from faoctl.reports.boxes import Box
from faoctl.reports.findings import Findings
from faoctl.reports.forms import Form, Row
from faoctl.reports.layout import Cell, Paragraph, cell, spaced
from faoctl.reports.phrases import folded_texts
from faoctl.reports.sheets.parts import labelled
from faoctl.reports.sheets.procedure_table import LINE_END
from faoctl.reports.words import Mark, listed, time_text, verdict_mark
from faoctl.results.boxes import BoxVerdict, box_verdict
from faoctl.results.checks import CheckResult, Verdict
from faoctl.results.wording import delay_text, verdict_text
from faoctl.text import EMPTY, Text
from faoctl.units import format_seconds

_AUTOMATIC = Text("automatic", "自动判定")
_WORST_FIRST = (Verdict.NOK, Verdict.INCONCLUSIVE, Verdict.NA, Verdict.NOT_RUN, Verdict.OK)


class Answers:
    """Fills in the last three cells of each row."""

    def __init__(self, form: Form, findings: Findings) -> None:
        self._rows = {row.check: row for row in form.rows}
        self._findings = findings
        self._day = time_text(form.attempt.started)[:10]

    def __call__(self, box: Box) -> Sequence[Cell]:
        if not box.checks:
            return [cell()] * 3
        rows = [self._rows.get(check["id"]) or _left_out(check["id"], Text.of(check["text"])) for check in box.checks]
        verdict = box_verdict(row.result.verdict for row in rows)
        mark = Mark("partly NA", "部分不适用") if verdict is BoxVerdict.PARTLY_NA else verdict_mark(verdict)
        if verdict is BoxVerdict.OK:
            said = Text.join(filter(None, (*self._said(rows), self._time_taken(rows), _carried(rows))))
        else:
            said = Text.join(filter(None, (*self._said(rows), _carried(rows))), LINE_END)
        flagged = said and verdict is not BoxVerdict.OK
        expected = Cell(box.expected, said, "flagged", mark.tone) if flagged else Cell(box.expected, said)
        return [expected, cell(mark), cell(self._testers(rows))]

    def _testers(self, rows: Sequence[Row]) -> Text:
        """Each with the time of their last answer, and its date unless that is the day in the heading."""
        answered = sorted(((at, row) for row in rows if (at := _found_at(row)) and row.judge), key=lambda each: each[0])
        last = {_judge(row): time_text(at) for at, row in answered}
        stars = {_judge(row): "*" for row in rows if row.result.with_step}
        times = {who: at[11:] if at[:10] == self._day else at[5:] for who, at in last.items()}
        return Text.join((spaced(who, at + stars.get(who, "")) for who, at in times.items()), LINE_END)

    def _said(self, rows: Sequence[Row]) -> Iterator[Text]:
        """A line for each finding. In a box of several checks it names them, and who judged unless all is well."""
        alike: dict[tuple[Verdict, Text, Text], list[Text]] = {}
        for row in sorted(rows, key=lambda row: _WORST_FIRST.index(row.result.verdict)):
            verdict, found = row.result.verdict, self._finding(row)
            if found or verdict is not Verdict.OK:
                who = _judge(row) if row.judge and verdict is not Verdict.OK else EMPTY
                alike.setdefault((verdict, found, who), []).append(row.text)
        for (verdict, found, who), texts in alike.items():
            if len(texts) == len(rows):
                yield found
                continue
            what = folded_texts(texts)
            if verdict is not Verdict.OK:
                what = Text("[{verdict}] {what}", "【{verdict}】{what}").format(
                    verdict=verdict_text(verdict), what=what
                )
            line = labelled(what, found) if found else what
            yield Text("{line} ({who})", "{line}（{who}）").format(line=line, who=who) if who else line

    def _finding(self, row: Row) -> Text:
        corrected = Text("corrected from {was}", "由 {was} 更正")
        earlier = (listed((verdict_text(each.verdict), self._findings.of(each))) for _, each in row.earlier)
        late = _took(row.result) if row.result.verdict is not Verdict.OK else EMPTY
        found = listed((self._findings.of(row.result), late))
        return Text.join(filter(None, (found, *(corrected.format(was=each) for each in earlier))))

    def _time_taken(self, rows: Sequence[Row]) -> Text:
        """Of several, the longest."""
        timed = [row.result for row in rows if _took(row.result)]
        if len(timed) < 2:
            return _took(timed[0]) if timed else EMPTY
        longest = max(each.delay[1] for each in timed if each.delay)
        return Text("longest {t}", "最长用时 {t}").format(t=format_seconds(longest))


def legend(form: Form) -> list[Paragraph]:
    with_step = Text("* Confirmed in one entry with its step.", "* 随所在步骤一并确认。")
    return [Paragraph(with_step, "small")] if any(row.result.with_step for row in form.rows) else []


def _found_at(row: Row) -> datetime | None:
    return row.result.carried.at if row.result.carried else row.at


def _carried(rows: Sequence[Row]) -> Text:
    attempts = [row.result.carried.attempt[:8] for row in rows if row.result.carried]
    whole, part = (
        Text("from attempt {ids}", "沿用测试 {ids} 的结果"),
        Text("partly from attempt {ids}", "部分沿用测试 {ids} 的结果"),
    )
    return (
        (whole if len(attempts) == len(rows) else part).format(ids=listed(dict.fromkeys(attempts)))
        if attempts
        else EMPTY
    )


def _took(result: CheckResult) -> Text:
    if not (result.delay and result.delay[1]):
        return EMPTY
    return Text("after {t}", "用时 {t}").format(t=delay_text(result.delay))


def _judge(row: Row) -> Text:
    return Text.of(row.result.by) if row.result.by else _AUTOMATIC


def _left_out(check: str, text: Text) -> Row:
    """A check of the box in a section that this attempt did not take."""
    return Row(check, text, EMPTY, "", None, CheckResult(check, Verdict.NOT_RUN), None, (), ())

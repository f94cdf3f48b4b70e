"""How the line stands against the indicators of its checklists. See docs/indicators.md."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from faoctl.planning import checklist_ids, load_checklist
from faoctl.planning.progress import indicator_deviation
from faoctl.record import Record
from faoctl.record.daily_log import kept_days
from faoctl.reports.indicators.from_checks import MarkedChecks
from faoctl.reports.indicators.from_log import from_log
from faoctl.reports.indicators.row import IndicatorRow
from faoctl.reports.listings import RESULT, Listing
from faoctl.reports.words import deviations_text, listed
from faoctl.results.entries import Days
from faoctl.results.indicators import IndicatorState, state_under
from faoctl.spec.indicators import LogColumn
from faoctl.spec.project import Project
from faoctl.text import Text

__all__ = ["IndicatorRow", "IndicatorState", "Indicators", "indicators", "log_columns"]

_HEADERS = (
    Text("Source", "依据"),
    Text("Indicator", "指标"),
    Text("Limit", "要求"),
    Text("Value", "实测值"),
    RESULT,
    Text("Counts", "统计数据"),
    Text("Remarks", "备注"),
)


@dataclass(frozen=True)
class Indicators:
    """How all the indicators stand."""

    rows: Sequence[IndicatorRow]
    simulated: bool
    remarks: Sequence[Text]  # on the log's window and the attempts counted

    @property
    def listing(self) -> Listing:
        cells = [
            (s.indicator.source, s.indicator.title, s.limit_text, s.value_text, s.mark, s.basis, s.remark)
            for s in self.rows
        ]
        return Listing(Text("Indicators", "运行指标"), _HEADERS, cells)

    def to_json(self) -> dict[str, Any]:
        return {"simulated": self.simulated, "indicators": [each.to_json() for each in self.rows]}


def log_columns(project: Project) -> dict[str, LogColumn]:
    """Those of every checklist: a site keeps one log."""
    checklists = (load_checklist(project, name) for name in checklist_ids(project))
    return {name: column for checklist in checklists for name, column in checklist.log_columns.items()}


def indicators(
    record: Record, *, days: Days | None = None, since: date | None = None, until: date | None = None
) -> Indicators:
    """`days` takes the place of the record's log. Its window ends at `until`, or else on its last day.

    Checks count from the attempts begun from `since` to `until`.
    """
    project, days = record.project, kept_days(record) if days is None else days
    checks, last = MarkedChecks(record, since, until), until or max(days, default=None)
    columns, rows = log_columns(project), []
    for name in checklist_ids(project):
        for indicator in load_checklist(project, name).indicators:
            standing = IndicatorRow(indicator, indicator.limit(project.param))
            if indicator.ratio:
                rows.append(from_log(standing, indicator.ratio, columns, days, last))
            else:
                rows.append(checks.successes(standing) if indicator.origin == "successes" else checks.times(standing))
    approvals = record.decisions().approvals
    for index, row in enumerate(rows):
        if deviation := indicator_deviation(project, row.indicator):
            deviation = approvals.on(deviation)
            remark = listed((row.remark, deviations_text([deviation]), deviation.text))
            rows[index] = replace(row, state=state_under(deviation, row.state), remark=remark)
    remarks = [Text("No daily log has been handed in.", "尚未提交试运行日志。")] if not days else []
    windows = dict.fromkeys(each.window for each in rows if each.window and days)
    remarks += [Text("Daily log: {a} to {b}.", "试运行日志：{a} 至 {b}。").format(a=a, b=b) for a, b in windows]
    if since or until:
        remarks.append(Text("Attempts: {a} to {b}.", "测试：{a} 至 {b}。").format(a=since or "…", b=until or "…"))
    return Indicators(rows, record.simulated, remarks)

"""What was tested, found and signed on one day."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from faoctl.record.punch import punch_items
from faoctl.reports import listings
from faoctl.reports.extract import Extract, day_of
from faoctl.reports.findings import Findings
from faoctl.reports.layout import Sheet, grid_of, spaced
from faoctl.reports.listings import ATTEMPT, RESULT, SCENARIO, SUBJECTS, TESTER, TIME, Listing
from faoctl.reports.sheets.parts import REMARKS, deviation_grids, figures, signatures, site_sheet
from faoctl.reports.sheets.punch import punch_grid
from faoctl.reports.words import listed, time_text, verdict_mark
from faoctl.results.attempts import Attempt
from faoctl.results.checks import CaseVerdict, Verdict
from faoctl.results.deviations import distinct
from faoctl.results.wording import subjects_text
from faoctl.text import Text


def sheets(found: Extract) -> Iterator[Sheet]:
    day, view = found.selection.day, found.overview
    ran = {attempt.id for attempt in found.attempts}
    verdicts = Counter(attempt.verdict for attempt in found.attempts if attempt.on_this_site)
    punch = [item for item in punch_items(found.record) if found.selection.admits(item)]
    raised = [
        item for item in punch if not ran.isdisjoint(item.attempts) or (item.raised_by and day_of(item.opened) == day)
    ]
    fixed = [item for item in punch if item.fixed and day_of(item.fixed.at) == day]
    closed = [item for item in punch if item.closed_by in ran or (item.closed and day_of(item.closed) == day)]
    overdue = [item for item in punch if item.overdue]
    fixed_title, overdue_title = Text("Reported fixed", "当日整改"), Text("Overdue now", "当前逾期缺陷")
    raised_title, closed_title = Text("Punch items found", "当日发现缺陷"), Text("Closed or waived", "当日关闭或让步")
    counts = [
        (Text("Attempts OK", "测试 OK"), verdicts[CaseVerdict.OK], "good"),
        (Text("Attempts NOK", "测试 NOK"), verdicts[CaseVerdict.NOK], "bad"),
        (Text("Attempts incomplete", "测试未完成"), verdicts[CaseVerdict.INCOMPLETE], "open"),
        (raised_title, len(raised), "bad"),
        (fixed_title, len(fixed), "open"),
        (closed_title, len(closed), "good"),
        (overdue_title, len(overdue), "bad"),
        (Text("Open debts now", "当前待恢复操作"), len(view.debts), "bad"),
    ]
    lists = {raised_title: raised, fixed_title: fixed, closed_title: closed, overdue_title: overdue}
    signed = listings.sign_off_listing((each for each in view.sign_offs if day_of(each.at) == day), view.checklists)
    grids = (
        grid_of(listings.printed_debts(view.debts)),
        grid_of(_attempts(found)),
        *(punch_grid(items, title) for title, items in lists.items()),
        grid_of(signed),
        *found.witness_grids(ran),
    )
    blocks = [figures(counts), *(grid for grid in grids if grid.body)]
    ruled = (each for each in found.every_deviation if each.ruling and day_of(each.ruling.at) == day)
    blocks += [*deviation_grids(found, distinct([*view.deviations, *ruled])), signatures()]
    title = spaced(Text("Daily report", "调试日报"), day)
    yield site_sheet(found, title, title, blocks, landscape=True)


def _reason(found: Extract, attempt: Attempt) -> Text:
    record = found.record
    return attempt.reason and Findings(record.project, record.attempt(attempt.id).snapshot).plain(attempt.reason)


def _attempts(found: Extract) -> Listing:
    rows = [
        (
            time_text(attempt.started)[5:],
            attempt.id[:8],
            spaced(attempt.scenario, attempt.title),
            subjects_text(attempt.subjects),
            verdict_mark(attempt.verdict),
            f"{attempt.counts.get(Verdict.OK, 0)}/{sum(attempt.counts.values())}",
            listed((attempt.tester, attempt.permit)),
            listed((_reason(found, attempt), found.remark(attempt))),
        )
        for attempt in sorted(found.attempts, key=lambda each: each.started)
    ]
    headers = (TIME, ATTEMPT, SCENARIO, SUBJECTS, RESULT, Text("Checks OK", "通过项"), TESTER, REMARKS)
    return Listing(Text("Attempts", "当日测试"), headers, rows)

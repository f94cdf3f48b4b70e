"""What was tested, found and signed on one day."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from faoctl.record.punch import punch_items
from faoctl.reports import listings
from faoctl.reports.extract import Extract, day_of
from faoctl.reports.layout import Sheet, grid_of, spaced
from faoctl.reports.listings import ATTEMPT, RESULT, SCENARIO, SUBJECTS, TESTER, TIME, Listing
from faoctl.reports.sheets.parts import REMARKS, deviation_grids, figures, signatures, site_sheet
from faoctl.reports.words import listed, time_text, verdict_mark
from faoctl.results.checks import CaseVerdict, Verdict
from faoctl.results.deviations import distinct
from faoctl.results.punch import PunchItem
from faoctl.results.wording import subjects_text
from faoctl.text import Text


def sheets(found: Extract) -> Iterator[Sheet]:
    day, view = found.selection.day, found.overview
    ran = {attempt.id for attempt in found.attempts}
    verdicts = Counter(attempt.verdict for attempt in found.attempts if attempt.on_this_site)
    punch = [item for item in punch_items(found.record) if found.selection.admits(item)]
    raised = [item for item in punch if not ran.isdisjoint(item.attempts)]
    closed = [item for item in punch if item.closed_by in ran or (item.waiver and day_of(item.waiver.at) == day)]
    raised_title, closed_title = Text("Punch items found", "当日发现缺陷"), Text("Closed or waived", "当日关闭或让步")
    counts = [
        (Text("Attempts OK", "测试 OK"), verdicts[CaseVerdict.OK], "good"),
        (Text("Attempts NOK", "测试 NOK"), verdicts[CaseVerdict.NOK], "bad"),
        (Text("Attempts incomplete", "测试未完成"), verdicts[CaseVerdict.INCOMPLETE], "open"),
        (raised_title, len(raised), "bad"),
        (closed_title, len(closed), "good"),
        (Text("Open debts now", "当前未恢复操作"), len(view.debts), "bad"),
    ]
    tables = (
        listings.debt_listing(view.debts),
        _attempts(found),
        _punch(raised, raised_title),
        _punch(closed, closed_title),
        listings.sign_off_listing(each for each in view.sign_offs if day_of(each.at) == day),
    )
    blocks = [figures(counts), *(grid_of(listing) for listing in tables if listing.rows)]
    ruled = (each for each in found.every_deviation if each.ruling and day_of(each.ruling.at) == day)
    blocks += [*deviation_grids(distinct([*view.deviations, *ruled])), signatures()]
    title = spaced(Text("Daily report", "调试日报"), day)
    yield site_sheet(found, title, title, blocks, landscape=True)


def _punch(items: list[PunchItem], title: Text) -> Listing:
    return listings.punch_listing(items)._replace(title=title)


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
            listed((attempt.reason, found.remark(attempt))),
        )
        for attempt in sorted(found.attempts, key=lambda each: each.started)
    ]
    headers = (TIME, ATTEMPT, SCENARIO, SUBJECTS, RESULT, Text("Checks OK", "通过项"), TESTER, REMARKS)
    return Listing(Text("Attempts", "当日测试"), headers, rows)

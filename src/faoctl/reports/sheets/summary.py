"""The summary with its lists of items, sign-offs and cases."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from faoctl.reports import listings
from faoctl.reports.extract import Extract
from faoctl.reports.layout import Grid, Paragraph, Sheet, grid_of
from faoctl.reports.listings import Listing
from faoctl.reports.sheets.parts import (
    ITEM_COUNTS,
    assumed_warning,
    deviation_grids,
    figures,
    item_counts,
    signatures,
    site_sheet,
)
from faoctl.reports.sheets.punch import open_defect_grids
from faoctl.reports.words import verdict_mark
from faoctl.results.checklists import Progress
from faoctl.results.checks import CaseVerdict
from faoctl.results.items import ItemProgress
from faoctl.text import Text

_SUMMARY = Text("Summary", "汇总")


def sheets(found: Extract) -> Iterator[Sheet]:
    view, verdicts, selection = found.overview, found.overview.verdicts, found.selection
    whole = not (selection.scenarios or selection.subjects or selection.attempts or selection.day)
    standings = found.checklists if whole else []
    counts = [
        (Text("Cases OK", "用例 OK"), verdicts[CaseVerdict.OK], "good"),
        (Text("Cases NOK", "用例 NOK"), verdicts[CaseVerdict.NOK], "bad"),
        (Text("Cases incomplete", "用例未完成"), verdicts[CaseVerdict.INCOMPLETE], "open"),
        (Text("Open punch items", "未关闭缺陷"), len(view.open_punch), "bad"),
        (Text("Deviations not approved", "未批准偏离项"), len(view.unapproved), "open"),
        (Text("Open debts", "待恢复操作"), len(view.debts), "bad"),
    ]
    blocks: list[Grid | Paragraph] = [
        Paragraph(Text(problem.say("en"), problem.say("zh")), "warning") for problem in view.problems
    ]
    blocks.append(figures(counts))
    tables = (
        listings.printed_debts(view.debts),
        _acceptance(view.checklists if whole else ()),
        _failed([each for standing in standings for each in found.items(standing)]),
        listings.baseline_listing(view.baseline),
    )
    blocks += [grid_of(listing) for listing in tables if listing.rows]
    blocks += assumed_warning(
        [subject for standing in standings for each in found.items(standing) for subject in each.assumed]
    )
    blocks += open_defect_grids(each for each in view.open_punch if each.raised_by)
    blocks += deviation_grids(found, view.deviations)
    yield site_sheet(found, _SUMMARY, Text("Commissioning summary", "调试测试汇总表"), [*blocks, signatures()])
    lists = [listings.item_listing(standing, found.items(standing), view.sign_offs) for standing in standings]
    for listing in (
        *lists,
        listings.sign_off_listing(view.sign_offs, view.checklists),
        listings.case_listing(view.cases),
    ):
        if listing.rows:
            grid = grid_of(listing, titled=False)
            yield site_sheet(found, listing.title, listing.title, [grid], landscape=len(listing.headers) > 5)


def nothing_sheet(found: Extract) -> Sheet:
    nothing = Paragraph(Text("Nothing has been recorded for this form.", "此表格尚无相关记录。"))
    return site_sheet(found, _SUMMARY, Text("No records", "无记录"), [nothing])


def _failed(items: Sequence[ItemProgress]) -> Listing:
    rows = [(each.item.id, each.item.title, Text.join(each.blockers)) for each in items if each.failures]
    return Listing(Text("Failed items", "未通过的项目"), (listings.ITEM, listings.TITLE, Text("Why", "原因")), rows)


def _acceptance(standings: Sequence[Progress]) -> Listing:
    rows: list[list[Text | str]] = []
    for standing in standings:
        counts = item_counts(Counter(each.state for each in standing.items.values()))
        rows.append([standing.checklist.title, verdict_mark(standing.verdict), *counts])
    headers = (Text("Checklist", "检查表"), Text("Verdict", "结论"), *ITEM_COUNTS)
    return Listing(Text("Acceptance", "验收情况"), headers, rows)

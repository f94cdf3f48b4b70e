"""The punch list, with the photos of its defects, and blank."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from faoctl.reports.extract import Extract
from faoctl.reports.layout import Grid, Paragraph, Sheet, cell, grid_of, heads, spaced
from faoctl.reports.listings import Listing
from faoctl.reports.punch_listings import PUNCH_LIST, history, punch_listing
from faoctl.reports.sheets.parts import signatures, site_sheet
from faoctl.reports.words import listed, time_text
from faoctl.results.attempts import Attempt
from faoctl.results.punch import PunchItem, PunchStage, PunchState
from faoctl.text import EMPTY, Text

_WIDTHS = (10.5, 8.5, 6.5, 14, 22, 10, 9, 11, 11, 11, 11, 18)
_COUNTS = Text(
    "{open} open of {all}. Of the open ones, {fixed} are fixed and ready for retest, and {overdue} are overdue.",
    "共 {all} 项，未关闭 {open} 项；其中已整改待复测 {fixed} 项，已逾期 {overdue} 项。",
)
_GRADES = Text("Grades: A safety, B function, C minor.", "等级：A 影响安全，B 影响功能，C 一般。")


def sheets(found: Extract) -> Iterator[Sheet]:
    """Open items first. Without any item it is made only when asked for."""
    view = found.overview
    items = sorted(view.punch, key=lambda item: item.state is not PunchState.OPEN)
    if items or found.selection.forms:
        fixed, overdue = sum(item.stage is PunchStage.FIXED for item in items), sum(item.overdue for item in items)
        counts = _COUNTS.format(open=len(view.open_punch), all=len(items), fixed=fixed, overdue=overdue)
        blocks: list[Grid | Paragraph] = [Paragraph(spaced(counts, _GRADES)), punch_grid(items), signatures()]
        yield site_sheet(found, PUNCH_LIST, PUNCH_LIST, [*blocks, *_photos(items)], landscape=True)


def punch_grid(items: Iterable[PunchItem], title: Text = EMPTY) -> Grid:
    return replace(grid_of(punch_listing(items)), widths=_WIDTHS, title=title)


def open_defects_of(found: Extract, attempt: Attempt) -> list[Paragraph]:
    """For its procedure form, whose verdict says nothing of them."""
    own = Text("Open defect {number}, raised in this test: {text}", "本次测试中登记的缺陷 {number} 尚未关闭：{text}")
    other = Text(
        "Open defect {number}, raised in another attempt at this case: {text}",
        "本用例另一次测试中登记的缺陷 {number} 尚未关闭：{text}",
    )
    return [
        Paragraph((own if each.attempt == attempt.id else other).format(number=each.number, text=each.text), "warning")
        for each in found.open_defects.get(attempt.case_key, ())
    ]


def open_defect_grids(defects: Iterable[PunchItem]) -> list[Grid]:
    """None without any. A defect changes no cell of a form, so it stands above the signatures."""
    _, headers, rows = punch_listing({each.id: each for each in defects}.values())
    title = Text("Open defects that were raised by hand", "人工登记且未关闭的缺陷")
    brief = Listing(title, headers[:5], [row[:5] for row in rows])  # as far as what is wrong
    return [replace(grid_of(brief), widths=(14, 12, 7, 27, 40))] if rows else []


def blank_sheet() -> Sheet:
    lines = [[cell(style="signature")] * len(_WIDTHS)] * 8
    grid = Grid([heads(punch_listing(()).headers)], lines, _WIDTHS)
    return Sheet(PUNCH_LIST, PUNCH_LIST, [Paragraph(_GRADES), grid, signatures()], landscape=True)


def _photos(items: Iterable[PunchItem]) -> Iterator[Paragraph]:
    """Those in the notes on a NOK are on its procedure form."""
    for item in items:
        for each in history(item, ()):
            about = spaced(item.number, listed((each.mark, each.by, time_text(each.at))))
            for file in each.files:
                yield Paragraph(spaced(about, f"· {file.name} · SHA-256 {file.digest[:16]}"), "small", file)

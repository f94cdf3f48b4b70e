"""The indicators as a form."""

from __future__ import annotations

from collections.abc import Iterator

from faoctl.reports.extract import Extract
from faoctl.reports.indicators import Indicators, indicators
from faoctl.reports.layout import Grid, Paragraph, Sheet, grid_of
from faoctl.reports.sheets.parts import signatures, site_sheet


def sheets(found: Extract) -> Iterator[Sheet]:
    yield sheet(found, indicators(found.record, until=found.selection.day))


def sheet(found: Extract, standing: Indicators) -> Sheet:
    listing = standing.listing
    blocks: list[Grid | Paragraph] = [*map(Paragraph, standing.remarks), grid_of(listing, titled=False), signatures()]
    return site_sheet(found, listing.title, listing.title, blocks, landscape=True, narrowed=False)

"""What the forms have in common."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from faoctl.record.versions import site_id
from faoctl.reports.extract import Extract
from faoctl.reports.findings import Findings
from faoctl.reports.layout import Cell, Cites, Grid, GridRow, Paragraph, Sheet, Signatures, cell, grid_of, heads, spaced
from faoctl.reports.listings import SUPERSEDED, deviation_listing, seal_text
from faoctl.reports.words import SIMULATED, assumed_text, listed, site_text, time_text
from faoctl.results.deviations import Deviation, DeviationKind
from faoctl.results.items import ItemState
from faoctl.results.signing import ROLE_NAMES, SignOff
from faoctl.spec.target import Subject
from faoctl.text import EMPTY, Text

BOXES = Text.of("OK□ NOK□")
_PARAMETER = re.compile(r"(?<=\S) ?[(（][a-z0-9_]+[)）](?=[:：])")
_ID = re.compile(r"[a-z][a-z0-9-]+")
REMARKS = Text("Remarks", "备注")
DOT = Text.of(" · ")
ITEM_COUNTS = (
    Text("Items", "项目数"),
    Text("Passed", "通过"),
    Text("Failed", "未通过"),
    Text("Not applicable", "不适用"),
    Text("Still open", "未完成"),
)


def site_sheet(
    found: Extract,
    name: Text,
    title: Text,
    blocks: Iterable[Grid | Paragraph],
    *,
    landscape: bool = False,
    narrowed: bool = True,
    table: str = "",
    item: str = "",
) -> Sheet:
    """Headed with the site, the time, and the selection if the form heeds it. `table` and `item` go into its number."""
    what = found.selection.text(each.checklist for each in found.checklists) if narrowed else EMPTY
    only = what and Text("only: {what}", "仅含：{what}").format(what=what)
    subtitle = Text.join(filter(None, (site_text(site_id(found.overview.site)), _made_text(found), only)), DOT)
    cites = Cites(table, item, date=f"{found.selection.day or found.made:%Y%m%d}")
    return Sheet(
        name, title, list(blocks), subtitle, SIMULATED if found.overview.simulated else EMPTY, landscape, cites
    )


def deviation_grids(found: Extract, deviations: Iterable[Deviation]) -> list[Grid]:
    """None without any. It stands above the signatures of every form whose results rest on one."""
    listing = deviation_listing(replace(each, text=_without_keys(found, each)) for each in deviations)
    return [replace(grid_of(listing), widths=(15, 10, 12, 29, 17, 17))] if listing.rows else []


def assumed_warning(subjects: Sequence[Subject]) -> list[Paragraph]:
    return [Paragraph(assumed_text(subjects), "warning")] if subjects else []


def _without_keys(found: Extract, deviation: Deviation) -> Text:
    """Its text names parameters and checklists as site.yaml does, and in format 1 a check by its id alone."""
    record, text = found.record, deviation.text
    if deviation.attempt and text == Text.of(deviation.check):
        return Findings(record.project, record.attempt(deviation.attempt).snapshot).check(deviation.check)
    if deviation.kind is DeviationKind.LOOSER_LIMIT:
        return Text(*(_PARAMETER.sub("", said, count=1) for said in text))
    if deviation.kind in (DeviationKind.NOT_APPLICABLE, DeviationKind.REPLACED_CHECKLIST):
        titles = {each.checklist.id: each.checklist.title for each in found.overview.checklists}
        return Text(text.en, _ID.sub(lambda word: titles.get(word[0], Text.of(word[0])).zh, text.zh))
    return text


def _made_text(found: Extract) -> Text:
    return Text("printed {at} (UTC{zone})", "打印于 {at}（UTC{zone}）").format(
        at=time_text(found.made), zone=f"{found.made:%z}"
    )


def labelled(label: Text, value: object) -> Text:
    return Text("{label}: {value}", "{label}：{value}").format(label=label, value=Text.of(value))


def item_counts(states: Counter[ItemState]) -> list[str]:
    """Under ITEM_COUNTS."""
    counts = [states[state] for state in (ItemState.PASSED, ItemState.FAILED, ItemState.NOT_APPLICABLE)]
    return [str(count) for count in (states.total(), *counts, states.total() - sum(counts))]


def figures(counts: Sequence[tuple[Text, int, str]]) -> Grid:
    """Headline counts, each with its label and the tone that it has unless it is zero."""
    numbers = [Cell(Text.of(count), style="figure", tone=tone if count else "") for _, count, tone in counts]
    return Grid([heads(label for label, _, _ in counts)], [numbers], [1] * len(counts))


def signatures(signed: Sequence[SignOff] = ()) -> Grid:
    """Room to sign by hand, under what the record holds of each role's last sign-off of each item."""
    body: list[GridRow] = []
    for item in dict.fromkeys((each.checklist, each.item) for each in signed):
        last = {each.role: each for each in signed if (each.checklist, each.item) == item}
        body.append([_signed(last[role]) if role in last else cell() for role in ROLE_NAMES])
    body.append([cell(Text("Signature:", "签字："), Text("Date:", "日期："), "signature")] * len(ROLE_NAMES))
    return Signatures([heads(ROLE_NAMES.values())], body, [1] * len(ROLE_NAMES))


def _signed(each: SignOff) -> Cell:
    state = SUPERSEDED if each.superseded else Text("in force", "有效")
    what = Text("Item {item} signed off: {state}", "项目 {item} 签认：{state}").format(item=each.item, state=state)
    text = Text.join((what, listed((each.by, time_text(each.at)))), Text.of("\n"))
    return Cell(text, spaced(Text("Digest", "摘要"), seal_text(each)), tone="open" if each.superseded else "")

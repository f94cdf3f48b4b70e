from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl.cli.common import (
    HERE,
    JsonOption,
    LangOption,
    ProjectOption,
    language,
    print_json,
    record_of,
    table,
    without_collecting_garbage,
)
from faoctl.text import Lang, Text

if TYPE_CHECKING:
    from faoctl.reports.listings import Listing
    from faoctl.reports.overview import Overview

ChecklistsOption = Annotated[
    list[str] | None, typer.Option("--checklist", metavar="ID", help="Default: those in use. 默认为在用的检查表。")
]
_SHOWN = 20  # cases and punch items, without --all


def command(
    checklists: ChecklistsOption = None,
    everything: Annotated[bool, typer.Option("--all", help="Every item and case. 显示全部项目和用例。")] = False,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show what is done, what failed, what is running and what is owed. 显示进度、未通过项和待恢复操作。"""
    with without_collecting_garbage():
        from faoctl.reports.overview import overview

        with record_of(project) as record:
            view = overview(record, checklists or ())
        if as_json:
            print_json(view.to_json())
        else:
            print("\n\n".join(_blocks(view, language(lang), everything, bool(checklists))))


def _blocks(view: Overview, lang: Lang, everything: bool, chosen: bool) -> Iterator[str]:
    from faoctl.record.versions import site_id
    from faoctl.reports import listings
    from faoctl.reports.punch_listings import brief_listing
    from faoctl.reports.sheets_out import sheet_listing
    from faoctl.reports.words import SIMULATED, site_text
    from faoctl.results.items import ItemState
    from faoctl.results.wording import verdict_text

    def shown(listing: Listing, total: int = 0) -> Iterator[str]:
        more = Text("\n... and {n} more; see --all", "\n……另有 {n} 项，见 --all").format(n=total - len(listing.rows))
        if listing.rows:
            rest = more.say(lang) if total > len(listing.rows) else ""
            yield f"{listing.title.say(lang)}\n{table(listing.headers, listing.rows, lang)}{rest}"

    limit = None if everything else _SHOWN
    yield "\n".join(
        text.say(lang) for text in (site_text(site_id(view.site)), *([SIMULATED] if view.simulated else ()))
    )
    yield from shown(listings.debt_listing(view.debts))
    yield from shown(sheet_listing(view.leases))
    yield from (problem.say(lang) for problem in view.problems)
    for standing in view.checklists:
        items = list(standing.items.values())
        begun = [each for each in items if each.cases or each.documents or each.defects or (each.excuse and each.held)]
        listed = items if everything or chosen else begun
        yield from shown(listings.item_listing(standing, listed, view.sign_offs), len(items))
        passed = sum(each.state is ItemState.PASSED for each in items)
        summary = Text(
            "{title}: {verdict}; {n} of {all} items passed.", "{title}：{verdict}；{all} 个项目中 {n} 个已通过。"
        )
        yield summary.format(
            title=standing.checklist.title, verdict=verdict_text(standing.verdict), n=passed, all=len(items)
        ).say(lang)
    worst_first = sorted(view.cases, key=lambda case: (case.proved, not case.noks))
    yield from shown(listings.case_listing(worst_first[:limit]), len(view.cases))
    overdue_first = sorted(view.open_punch, key=lambda item: not item.overdue)
    yield from shown(brief_listing(overdue_first[:limit]), len(overdue_first))
    yield from shown(listings.deviation_listing(view.deviations[:limit]), len(view.deviations))
    yield from shown(listings.unfinished_listing(view.unfinished[::-1][:limit]), len(view.unfinished))
    yield from shown(listings.lease_listing(view.leases))
    yield _totals(view).say(lang)


def _totals(view: Overview) -> Text:
    from faoctl.record.versions import site_id
    from faoctl.reports.words import elsewhere_lines
    from faoctl.results.checks import CaseVerdict

    counts, due = view.verdicts, sum(case.retest_due for case in view.cases)
    totals = Text("Cases: {ok} OK, {nok} NOK, {rest} incomplete.", "用例：{ok} 个 OK，{nok} 个 NOK，{rest} 个未完成。")
    parts = (
        (True, totals if view.cases else Text("No result counts here yet.", "此处尚无有效的测试结果。")),
        (
            view.open_punch,
            Text(
                "Open punch items: {open}, of which {fixed} ready for retest and {overdue} overdue.",
                "未关闭缺陷：{open} 项，其中待复测 {fixed} 项，已逾期 {overdue} 项。",
            ),
        ),
        (due, Text("Due for retest: {due}.", "需复测：{due} 个。")),
        (
            view.unapproved,
            Text(
                "Deviations not approved: {waiting}; see 'faoctl deviation'.",
                "未批准的偏离项：{waiting} 个，见“faoctl deviation”。",
            ),
        ),
    )
    said = Text.join((text for holds, text in parts if holds), Text(" ", "")).format(
        ok=counts[CaseVerdict.OK],
        nok=counts[CaseVerdict.NOK],
        rest=counts[CaseVerdict.INCOMPLETE],
        open=len(view.open_punch),
        fixed=len(view.fixed_punch),
        overdue=len(view.overdue_punch),
        due=due,
        waiting=len(view.unapproved),
    )
    return Text.join((said, *elsewhere_lines(site_id(view.site), view.not_counted)), Text.of("\n"))

"""From each item of a checklist to its cases and their results, with the counts by class."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping

from faoctl.record.punch import punch_items
from faoctl.reports.extract import Extract
from faoctl.reports.layout import Grid, GridRow, Paragraph, Sheet, beside, cell, heads, spaced
from faoctl.reports.listings import ATTEMPT, ITEM, RESULT, STATE, SUBJECTS, TESTER, item_mark, item_title
from faoctl.reports.phrases import folded_texts
from faoctl.reports.sheets.parts import (
    ITEM_COUNTS,
    REMARKS,
    assumed_warning,
    deviation_grids,
    item_counts,
    labelled,
    signatures,
    site_sheet,
)
from faoctl.reports.sheets.punch import open_defect_grids
from faoctl.reports.words import Good, Idle, case_remarks, judged_text, listed, time_text, verdict_mark
from faoctl.results.cases import CaseState
from faoctl.results.checklists import Progress
from faoctl.results.checks import CaseVerdict
from faoctl.results.items import ItemProgress
from faoctl.results.wording import subjects_text
from faoctl.text import EMPTY, Text

_Noks = Mapping[tuple[str, str], Text]  # the text of each failed check, by case and check
_CLASS = Text("Class", "类别")
_HEADERS = (ITEM, _CLASS, STATE, Text("Case", "用例"), SUBJECTS, RESULT, ATTEMPT, TESTER, REMARKS)
_BY_CLASS = Text(
    "Every class I item must pass. Items of classes II and III must be tested; they are counted, but do not decide.",
    "I 类项目须全部通过；II、III 类项目须经测试并计数，但不影响结论。",
)


def sheets(found: Extract) -> Iterator[Sheet]:
    noks = {(item.case_key, item.check): item.text for item in punch_items(found.record)}
    for standing in found.checklists:
        checklist, body = standing.checklist, []
        items = found.items(standing)
        for each in items:
            firsts = [cell(each.item.id, item_title(each)), cell(each.item.class_, style="centre")]
            body += beside([*firsts, cell(item_mark(each))], list(_lines(found, each, noks)) or [[cell()] * 6])
        verdict = labelled(Text("Verdict", "结论"), verdict_mark(standing.verdict))
        blocks: list[Grid | Paragraph] = [
            Paragraph(verdict, "plain" if standing.verdict is CaseVerdict.OK else "warning"),
            *([Paragraph(_BY_CLASS, "small")] if checklist.acceptance == "by_class" else []),
            _classes(standing),
            Grid([heads(_HEADERS)], body, (21, 6, 11, 20, 15, 11, 10, 17, 19)),
            *assumed_warning([subject for each in items for subject in each.assumed]),
            *open_defect_grids([*(defect for each in items for defect in each.open_defects), *standing.open_defects]),
            *deviation_grids(found, standing.deviations),
            signatures(),
        ]
        name = Text("Trace", "追溯表")
        yield site_sheet(
            found,
            spaced(name, checklist.title),
            labelled(name, checklist.title),
            blocks,
            landscape=True,
            narrowed=False,
        )


def _classes(standing: Progress) -> Grid:
    body = [
        [cell(value, style="centre") for value in (name or "–", *item_counts(states))]
        for name, states in standing.by_class().items()
    ]
    return Grid([heads((_CLASS, *ITEM_COUNTS))], body, [1] * (1 + len(ITEM_COUNTS)))


def _lines(found: Extract, each: ItemProgress, noks: _Noks) -> Iterator[GridRow]:
    by_scenario: defaultdict[str, list[CaseState]] = defaultdict(list)
    for case in each.cases:
        by_scenario[case.scenario].append(case)
    for name in each.item.scenarios:
        if cases := by_scenario[name]:
            yield from beside([cell(name, cases[0].title)], [_case(case, noks) for case in cases])
            continue
        excuse = each.excuse or found.overview.site.excuse(name)
        written = found.record.project.has_scenario(name)
        why = excuse or (EMPTY if written else Text("not imported yet", "尚未导入"))
        yield [cell(name), cell(), cell(Idle("not tested", "未测试")), cell(), cell(), cell(why)]
    for document in each.documents:
        yield [
            cell(each.item.documents[document.kind]),
            cell(document.file.name),
            cell(Good("reviewed", "已审核")),
            cell(document.file.digest[:8], time_text(document.at)),
            cell(document.reviewer),
            cell(document.note),
        ]
    if each.item.documents and not each.documents:
        kinds = listed(each.item.documents.values())
        yield [cell(kinds), cell(), cell(Idle("no document", "尚无文件")), cell(), cell(), cell(each.excuse)]


def _case(case: CaseState, noks: _Noks) -> GridRow:
    failed = folded_texts(noks[case.key, check] for check in case.noks[:5] if (case.key, check) in noks)
    attempts = " ".join(name[:8] for name in case.deciding_attempts)
    return [
        cell(subjects_text(case.subjects)),
        cell(verdict_mark(case.verdict)),
        cell(attempts),
        cell(judged_text(case.judged)),
        cell(
            listed(
                (
                    failed and labelled(Text("Failed", "未通过"), failed),
                    "…" if case.noks[5:] else "",
                    case_remarks(case),
                )
            )
        ),
    ]

"""What a sheet has come to, for whoever handed it in."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from faoctl.record import Record
from faoctl.results.checks import CaseVerdict
from faoctl.results.wording import case_text, some
from faoctl.running.rounds import varying
from faoctl.sheets.handing_in import Landing
from faoctl.sheets.model import Sheet
from faoctl.text import EMPTY, Text


@dataclass(frozen=True)
class PageOutcome:
    """One case of a sheet that was handed in."""

    name: str  # of the subject, in a round
    subjects: dict[str, str]
    attempt: str  # empty if it was not tested
    verdict: CaseVerdict
    reason: Text = EMPTY


@dataclass(frozen=True)
class SheetOutcome:
    """The verdicts, and what else the tester must know."""

    sheet: str
    scenario: str
    new: bool  # if not, all of it was in the record already
    pages: Sequence[PageOutcome]
    warnings: Sequence[Text]


def outcome_of(record: Record, sheet: Sheet, landing: Landing) -> SheetOutcome:
    """An OK of an outdated sheet is shown as what it is worth today."""
    own = {*landing.earlier, *landing.attempts}
    attempts = {each.case_key: each for each in record.attempts(scenario=sheet.heading.scenario) if each.id in own}
    states = {each.key: each for each in record.case_states(scenario=sheet.heading.scenario)}
    pages, outdated = [], False
    for page in sheet.pages:
        name, attempt = varying(page.case).id if sheet.round else "", attempts.get(page.key)
        if attempt is None:
            pages.append(PageOutcome(name, page.heading.subjects, "", CaseVerdict.INCOMPLETE))
            continue
        state, verdict, reason = states.get(page.key), attempt.verdict, attempt.reason
        if state and attempt.id in state.deciding.values():
            outdated = outdated or state.retest_due
            if verdict is CaseVerdict.OK and state.verdict is not verdict:
                verdict, reason = state.verdict, _NOK_STANDS if state.noks else EMPTY
        elif state and state.noks and verdict is CaseVerdict.OK:  # found after this sheet was filled in
            verdict, reason = state.verdict, _NOK_STANDS
        pages.append(PageOutcome(name, page.heading.subjects, attempt.id, verdict, reason))
    left = [debt.debt.text for debt in record.open_debts() if debt.attempt in own]
    differing = [case_text(page.case.id, page.heading.subjects) for page in landing.differing]
    warnings = (
        (not landing.attempts and not differing, _AGAIN),
        (differing, _DIFFERING.format(cases=some(differing))),
        (outdated, _OUTDATED),
        (left, Text("Still to be undone: {what}", "待恢复：{what}").format(what=some(left))),
    )
    said = [text for holds, text in warnings if holds]
    return SheetOutcome(sheet.id, sheet.heading.scenario, bool(landing.attempts), pages, said)


_NOK_STANDS = Text("a NOK of another test still stands", "其他测试的 NOK 仍未关闭")
_AGAIN = Text("This sheet is in the record already, and counts once.", "该测试单此前已录入，不会重复计入。")
_DIFFERING = Text(
    "A copy with other answers for {cases} was handed in before. Of this one only NOKs and missing undos count.",
    "此前已交回另一份，其中 {cases} 的填写与本份不同。本份只采纳 NOK 和未恢复的操作。",
)
_OUTDATED = Text(
    "The scenario or the software has changed since. The results are kept, and are due for retest.",
    "此后场景或软件版本已变更。结果已保存，但需复测。",
)

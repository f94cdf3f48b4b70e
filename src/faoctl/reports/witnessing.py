"""What witnesses have signed and can sign, as tables of words and as JSON."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from faoctl.record import Record
from faoctl.record.punch import defects_in
from faoctl.reports.layout import Grid, grid_of, spaced
from faoctl.reports.listings import ATTEMPT, DISCIPLINE, RESULT, SCENARIO, SUBJECTS, SUPERSEDED, TESTER, TIME, Listing
from faoctl.reports.words import listed, time_text
from faoctl.results.attempts import Attempt
from faoctl.results.checks import CaseVerdict
from faoctl.results.punch import PunchState
from faoctl.results.witnessing import Witnessed, WitnessSignature
from faoctl.results.wording import subjects_text, verdict_text
from faoctl.spec.model import discipline_name
from faoctl.text import EMPTY, Text


@dataclass(frozen=True)
class WitnessedView:
    """An attempt or a round. `digest` is what a signature would seal now."""

    round: str
    subjects: Mapping[str, str]  # that all its attempts have
    attempts: Sequence[Attempt]
    disciplines: Sequence[str]
    unsigned: Sequence[str]  # the disciplines that lack a witness
    signatures: Sequence[WitnessSignature]
    digest: str

    @classmethod
    def of(cls, each: Witnessed) -> WitnessedView:
        return cls(
            each.round, each.subjects, each.attempts, each.disciplines, each.unsigned, each.signatures, each.seal
        )


def disciplines_text(names: Iterable[str]) -> Text:
    return Text.join(map(discipline_name, names), Text(", ", "、"))


def results_text(shown: Witnessed) -> Text:
    """An attempt's verdict, or how many of a round's attempts have each."""
    if not shown.round:
        return verdict_text(shown.attempts[0].verdict)
    counted, verdicts = Text("{n} {verdict}", "{n} 个 {verdict}"), shown.verdicts
    return listed(
        counted.format(n=verdicts[each], verdict=verdict_text(each)) for each in CaseVerdict if verdicts[each]
    )


def extent_text(signed: WitnessSignature) -> Text:
    return Text("a round of {n}", "整轮，共 {n} 个").format(n=len(signed.attempts)) if signed.round else EMPTY


def defect_lines(record: Record, shown: Witnessed) -> list[Text]:
    """The open defects that were raised in what a witness signs. Its results say nothing of them."""
    message = Text("Open defect {number} ({subjects}): {text}", "缺陷 {number} 尚未关闭（{subjects}）：{text}")
    return [
        message.format(number=each.number, subjects=subjects_text(each.subjects) or each.scenario, text=each.text)
        for each in defects_in(record, *shown.heads)
        if each.state is PunchState.OPEN
    ]


def digest_text(digest: str) -> str:
    """As much as `faoctl verify --digest` needs."""
    return f"{digest[:8]} {digest[8:16]}"


def waiting_listing(waiting: Iterable[Witnessed]) -> Listing:
    rows = [
        (
            each.attempts[0].id[:8],
            time_text(each.attempts[0].started)[5:],
            spaced(each.attempts[0].scenario, each.attempts[0].title),
            listed((subjects_text(each.subjects), each.round and Text("a round", "整轮"))),
            results_text(each),
            each.attempts[0].tester,
            disciplines_text(each.unsigned),
        )
        for each in waiting
    ]
    headers = ATTEMPT, TIME, SCENARIO, SUBJECTS, RESULT, TESTER, Text("Not yet witnessed", "待见证专业")
    return Listing(Text("Waiting for a witness", "待见证"), headers, rows)


def witness_listing(signatures: Iterable[WitnessSignature], attempts: Mapping[str, Attempt] | None = None) -> Listing:
    """With the `attempts` of a form of many, by id, it says which of them each signature is on."""
    rows: list[list[Text | str]] = []
    for each in signatures:
        here = sum(name in attempts for name in each.attempts) if attempts else len(each.attempts)
        part = here < len(each.attempts) and Text("{n} of them on this form", "本表含其中 {n} 个").format(n=here)
        others = (
            sum(attempt.round == each.round for attempt in attempts.values()) - here if attempts and each.round else 0
        )
        unseen = others and Text("not {n} more of this round", "本轮另有 {n} 个不在其内").format(n=others)
        remarks = listed((each.superseded and SUPERSEDED, extent_text(each), part, unseen, each.note))
        row: list[Text | str] = [disciplines_text(each.disciplines), each.by, time_text(each.at), remarks]
        rows.append([*([_test_text(each, attempts)] if attempts else ()), *row, digest_text(each.digest)])
    headers = [DISCIPLINE, Text("Witness", "见证人"), Text("Signed", "签字时间"), Text("Remarks", "备注")]
    headers = [*([Text("Test", "测试")] if attempts else ()), *headers, Text("Digest", "摘要")]
    return Listing(Text("Witnessed", "现场见证"), headers, rows)


def witness_grids(signatures: Sequence[WitnessSignature], attempts: Mapping[str, Attempt] | None = None) -> list[Grid]:
    """None without any. It stands above the signature boxes of a form."""
    widths = (*([30] if attempts else ()), 18, 14, 18, 30, 20)
    return [replace(grid_of(witness_listing(signatures, attempts)), widths=widths)] if signatures else []


def _test_text(signed: WitnessSignature, attempts: Mapping[str, Attempt]) -> Text:
    covered = [attempts[name] for name in signed.attempts if name in attempts]
    shared = {r: name for r, name in covered[0].subjects.items() if all(a.subjects.get(r) == name for a in covered)}
    return spaced(covered[0].scenario, subjects_text(shared))

"""The record as tables of words, the same in the terminal and in every format."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from faoctl.record import Lease, OpenDebt
from faoctl.reports.words import (
    Bad,
    Good,
    Idle,
    Mark,
    case_remarks,
    deviation_mark,
    listed,
    state_text,
    time_text,
    verdict_mark,
)
from faoctl.results.attempts import Attempt
from faoctl.results.cases import CaseState
from faoctl.results.checklists import Progress
from faoctl.results.checks import Verdict
from faoctl.results.deviations import Deviation, Ruling
from faoctl.results.entries import BaselineEntry, Recorded
from faoctl.results.items import ItemProgress, ItemState
from faoctl.results.signing import ROLE_NAMES, SignOff
from faoctl.results.wording import resources_text, subjects_text, subsystem_text, versions_text
from faoctl.running.baselines import Upgrade
from faoctl.text import EMPTY, Text

SCENARIO, SUBJECTS, TESTER = Text("Scenario", "场景"), Text("Subjects", "对象"), Text("Tester", "测试人员")
TIME, STATE, RESULT = Text("Time", "时间"), Text("State", "状态"), Text("Result", "测试结果")
ITEM, TITLE, ID = Text("Item", "项目"), Text("Title", "名称"), Text("Id", "编号")
DISCIPLINE, ATTEMPT = Text("Discipline", "专业"), Text("Attempt", "测试编号")

_LINE_END = Text.of("\n")
_ON_ASSUMED = Text("{title} (on assumed subjects)", "{title}（对象为假定）")
SUPERSEDED = Mark("superseded", "已失效")


class Listing(NamedTuple):
    """A table of words with a title."""

    title: Text
    headers: Sequence[Text]
    rows: Sequence[Sequence[Text | str]]


def item_mark(item: ItemProgress) -> Mark:
    tones = {ItemState.PASSED: Good, ItemState.FAILED: Bad, ItemState.IN_PROGRESS: Mark}
    return tones.get(item.state, Mark if item.held else Idle)(*item.label)


def item_title(item: ItemProgress) -> Text:
    return _ON_ASSUMED.format(title=item.item.title) if item.assumed else item.item.title


def seal_text(signed: SignOff) -> str:
    """As much of the digest as a form prints. `verify --digest` holds the record to it."""
    return " ".join(signed.digest[start : start + 8] for start in range(0, 32, 8))


def item_listing(standing: Progress, items: Iterable[ItemProgress], sign_offs: Sequence[SignOff]) -> Listing:
    rows = []
    for each in items:
        own = [s for s in sign_offs if (s.checklist, s.item) == (standing.checklist.id, each.item.id)]
        roles = [name for role, name in ROLE_NAMES.items() if any(s.role == role and not s.superseded for s in own)]
        proved = f"{each.tally.passed}/{each.tally.owed}" if each.tally.owed else ""
        signed = listed(roles) or (SUPERSEDED if own else EMPTY)
        rows.append((each.item.id, item_title(each), item_mark(each), proved, signed))
    return Listing(
        standing.checklist.title, (ITEM, TITLE, STATE, Text("Proved", "已验证"), Text("Signed", "签认")), rows
    )


def case_listing(cases: Iterable[CaseState], title: Text | None = None) -> Listing:
    headers = (SCENARIO, SUBJECTS, RESULT, Text("Checks OK", "通过项"), TIME, TESTER, Text("Remarks", "备注"))
    rows = [
        (
            case.scenario,
            subjects_text(case.subjects),
            verdict_mark(case.verdict),
            f"{case.counts.get(Verdict.OK, 0)}/{sum(case.counts.values())}",
            Text.join((time_text(each.at) for each in case.judged), _LINE_END),
            Text.join((each.by for each in case.judged), _LINE_END),
            case_remarks(case),
        )
        for case in cases
    ]
    return Listing(title or Text("Cases", "用例"), headers, rows)


def unfinished_listing(attempts: Iterable[Attempt]) -> Listing:
    rows = [
        (
            each.id[:8],
            each.scenario,
            subjects_text(each.subjects),
            Mark(*state_text(each.state)),
            time_text(each.last_time),
            each.tester,
        )
        for each in attempts
    ]
    return Listing(
        Text("Unfinished attempts", "未结束的测试"), (ATTEMPT, SCENARIO, SUBJECTS, STATE, TIME, TESTER), rows
    )


def debt_listing(debts: Iterable[OpenDebt]) -> Listing:
    """Those that no running attempt is going to pay."""
    rows = [
        (
            debt.short_id,
            Bad(*debt.debt.text),
            debt.scenario,
            time_text(debt.at),
            debt.tester,
            str(debt.debt.address or ""),
        )
        for debt in debts
        if not debt.running
    ]
    title = Text("Open debts: run 'faoctl recover'", "待恢复操作：请运行“faoctl recover”")
    return Listing(
        title, (ID, Text("Still to be done", "待恢复"), SCENARIO, TIME, TESTER, Text("Address", "地址")), rows
    )


def printed_debts(debts: Iterable[OpenDebt]) -> Listing:
    """For a signer, who needs neither the command that pays them nor their addresses."""
    _, headers, rows = debt_listing(debts)
    return Listing(Text("Still to be undone", "待恢复的操作"), headers[:-1], [row[:-1] for row in rows])


def lease_listing(leases: Iterable[Lease]) -> Listing:
    rows = [
        (
            resources_text(lease.resources),
            lease.purpose,
            lease.tester,
            f"{lease.process.host} ({lease.process.pid})",
            time_text(lease.since),
        )
        for lease in leases
        if not lease.sheet
    ]
    headers = (SUBJECTS, SCENARIO, TESTER, Text("Machine (process)", "计算机（进程）"), Text("Since", "开始时间"))
    return Listing(Text("Held now", "当前占用"), headers, rows)


def deviation_listing(deviations: Iterable[Deviation]) -> Listing:
    headers = (
        ID,
        STATE,
        Text("Kind", "类别"),
        Text("What", "内容"),
        Text("Reason given", "原因"),
        Text("Supervisor", "负责人意见"),
    )
    rows = [
        (
            each.id,
            deviation_mark(each),
            each.kind.text,
            _what(each),
            _said(each.by, each.at, each.reason),
            _ruling(each.ruling),
        )
        for each in deviations
    ]
    return Listing(Text("Deviations", "偏离项"), headers, rows)


def _what(deviation: Deviation) -> Text:
    case = Text.join(filter(None, (deviation.scenario, subjects_text(deviation.subjects))), Text.of(" "))
    return Text.join(filter(None, (case, deviation.text)), Text(": ", "："))


def _ruling(ruling: Ruling | None) -> Text:
    return _said(ruling.by, ruling.at, Text.of(ruling.reason)) if ruling else EMPTY


def _said(by: str, at: datetime | None, words: Text) -> Text:
    return Text.join(filter(None, (f"{by} {time_text(at)}" if at else "", words)), Text(": ", "："))


def baseline_listing(baseline: Mapping[str, str]) -> Listing:
    headers = (Text("Subsystem", "子系统"), Text("Version", "版本"))
    return Listing(
        Text("Software baseline", "软件基线"),
        headers,
        [(subsystem_text(key), version) for key, version in sorted(baseline.items())],
    )


def versions_set_listing(entries: Iterable[Recorded[BaselineEntry]]) -> Listing:
    rows = [(each.id[:8], versions_text(each.entry.versions), time_text(each.at), each.entry.by) for each in entries]
    title = Text("Set by hand; 'faoctl baseline undo' takes one back", "手工记录的版本；可用“faoctl baseline undo”撤回")
    return Listing(title, (ID, Text("Versions", "版本"), TIME, Text("By", "记录人")), rows)


def upgrade_lines(upgrade: Upgrade) -> Iterator[Text]:
    """What setting the versions would do."""
    for name in upgrade.unknown:
        message = Text(
            "'{name}' is no discipline or adapter, so its version concerns every case.",
            "“{name}”不是专业或适配器名称，其版本将影响全部用例。",
        )
        yield message.format(name=name)
    message = Text("Cases that {versions} makes due for retest: {n}.", "记录 {versions} 后，将有 {n} 个用例需复测。")
    yield message.format(versions=versions_text(upgrade.versions), n=len(upgrade.due))
    titles = {case.scenario: case.title for case in upgrade.due}
    for scenario, count in Counter(case.scenario for case in upgrade.due).items():
        yield Text("  {id} {title}: {n}", "  {id} {title}：{n} 个").format(id=scenario, title=titles[scenario], n=count)


def sign_off_listing(sign_offs: Iterable[SignOff], checklists: Iterable[Progress] = ()) -> Listing:
    """`checklists` are given by their titles, and any other by its id."""
    titles = {each.checklist.id: each.checklist.title for each in checklists}
    headers = (ITEM, Text("Role", "角色"), Text("Name", "姓名"), TIME, STATE, Text("Digest", "摘要"))
    rows = [
        (
            Text.join((titles.get(each.checklist, each.checklist), each.item), Text.of(" ")),
            ROLE_NAMES[each.role],
            each.by,
            time_text(each.at),
            SUPERSEDED if each.superseded else Good("in force", "有效"),
            seal_text(each),
        )
        for each in sign_offs
    ]
    return Listing(Text("Sign-offs", "签认"), headers, rows)

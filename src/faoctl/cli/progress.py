"""A campaign in the terminal: a line as each case ends, and at once whatever goes wrong within one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from faoctl.cli.terminal import Terminal
from faoctl.engine.context import Nobody
from faoctl.engine.protocols import Display, Event, Operator
from faoctl.orchestration.campaign import CampaignReport
from faoctl.orchestration.interfaces import CaseEnd, RunState
from faoctl.planning import PlannedCase
from faoctl.results.checks import CaseVerdict, CheckResult, Verdict, only_adds_reason
from faoctl.results.entries import EventKind
from faoctl.results.wording import case_text, finding, verdict_text
from faoctl.spec.model import Check
from faoctl.spec.project import Project
from faoctl.text import EMPTY, Text

_COLOURS = {CaseVerdict.OK: "green", CaseVerdict.NOK: "red", CaseVerdict.INCOMPLETE: "yellow"}
_FAULTS_SHOWN = 3  # per case; the record has all
_LISTED = 10

NOT_COUNTED = Text("simulated, so it does not count on this site", "仿真结果，不计入本现场")


class Progress:
    """A campaign's Audience."""

    def __init__(self, project: Project, terminal: Terminal, *, attended: bool, starts: bool = True) -> None:
        """With `starts`, a case is announced as it begins too."""
        self._project, self._terminal, self._attended, self._starts = project, terminal, attended, starts
        self._names: dict[str, Text] = {}  # by key, of the cases that have begun

    @property
    def attended(self) -> bool:
        return self._attended and self._terminal.attended

    def say(self, text: Text, indent: int = 0, colour: str | None = None) -> None:
        self._terminal.screen.say(text, indent, colour)

    def operator(self, name: str) -> Operator:
        return self._terminal.labelled(self._names.get(name, name)) if self._attended else Nobody()

    def display(self, name: str) -> Display:
        return _Troubles(self, self._names.get(name, name), with_ids=self._terminal.screen.with_ids)

    def started(self, case: PlannedCase) -> None:
        self._names[case.key] = self.name_of(case)
        if self._starts:
            self.say(Text("started {key}", "开始 {key}").format(key=self._names[case.key]), 2)

    def name_of(self, case: PlannedCase) -> Text:
        """A script that pipes its answers may look for the key; a tester reads words."""
        if self._terminal.screen.with_ids:
            return Text.of(case.key)
        sections = (each.title for each in self._project.scenario(case.scenario).sections if each.id in case.sections)
        cycle = Text("cycle {n}", "第 {n} 次循环").format(n=case.cycle) if case.cycle else EMPTY
        return Text.join(filter(None, (case_text(case.scenario, case.subjects), *sections, cycle)), Text.of(" "))

    def ended(self, end: CaseEnd, done: int, total: int) -> None:
        remarks = (
            Text("run by others", "已由他人执行") if end.run_state is RunState.EARLIER else EMPTY,
            end.reason,
            EMPTY if end.counts else NOT_COUNTED,
        )
        line = Text.of(f"[{done:>{len(str(total))}}/{total}] {{verdict:<4}} {{key}}  {{title}}")
        title = self._project.scenario(end.case.scenario).title
        line = line.format(verdict=verdict_text(end.verdict), key=self.name_of(end.case), title=title)
        self.say(Text.join(filter(None, (line, *remarks))), colour=_COLOURS[end.verdict])


class _Troubles:
    """The Display of one case in a campaign: only what goes wrong."""

    def __init__(self, progress: Progress, name: Text | str, *, with_ids: bool) -> None:
        self._progress, self._name, self._with_ids = progress, name, with_ids
        self._faults = 0
        self._warned = EMPTY
        self._last: dict[str, CheckResult] = {}  # by check

    def result(self, check: Check, result: CheckResult) -> None:
        earlier, self._last[check.id] = self._last.get(check.id), result
        if result.verdict not in (Verdict.NOK, Verdict.INCONCLUSIVE):
            return
        where = Text.of("{name}, {id}" if self._with_ids else "{name}").format(name=self._name, id=check.id)
        if earlier and only_adds_reason(result, earlier):
            if self._faults <= _FAULTS_SHOWN:
                line = Text.of("{where}: {why}").format(where=where, why=result.reason)
                self._progress.say(line, 6, "red")
            return
        self._faults += 1
        if self._faults <= _FAULTS_SHOWN:
            head = Text.of("{verdict} {where}: {text}").format(
                verdict=verdict_text(result.verdict), where=where, text=check.text
            )
            expected = Text("expected: {e}", "预期：{e}").format(e=check.expected) if check.expected else EMPTY
            lines = Text.join(filter(None, (head, expected, finding(result))), Text.of("\n      "))
            self._progress.say(lines, 2, "red" if result.verdict is Verdict.NOK else "yellow")

    def event(self, event: Event) -> None:
        if event.kind is EventKind.WARNING and event.text != self._warned:
            self._warned = event.text
            self._progress.say(Text.of("!! {name}: {why}").format(name=self._name, why=event.text), 2, "yellow")


def summary(report: CampaignReport, name_of: Callable[[PlannedCase], Text]) -> Iterator[Text]:
    ran = [end for end in report.ends if end.run_state is RunState.RUN]
    earlier = [end for end in report.ends if end.run_state is RunState.EARLIER]
    left = [end for end in report.ends if end.run_state is RunState.NOT_RUN]
    yield EMPTY
    if ran:
        message = Text("Cases run in {s:.0f} s: {tally}.", "已执行的用例（用时 {s:.0f} s）：{tally}。")
        yield message.format(s=report.seconds, tally=tally([end.verdict for end in ran]))
    else:
        yield Text("No case was run.", "没有执行任何用例。")
    if report.plan.credited:
        yield Text("Passed before: {n}.", "此前已通过：{n} 个。").format(n=report.plan.credited)
    if earlier:
        message = Text("Finished before, and not repeated: {tally}.", "此前已结束、未重复执行：{tally}。")
        hint = (
            Text("--again begins a new round.", "用 --again 开始新一轮。")
            if report.plan.cycles
            else Text(
                "--failed retests what is NOK; --again repeats all of them.", "--failed 复测 NOK；--again 全部重做。"
            )
        )
        yield Text.join((message.format(tally=tally([end.verdict for end in earlier])), hint), Text(" ", ""))
    noks = [end.case for end in report.ends if end.verdict is CaseVerdict.NOK]
    yield from (Text.of("  NOK {name}").format(name=name_of(case)) for case in noks[:_LISTED])
    if len(noks) > _LISTED:
        yield Text("  and {n} more", "  另有 {n} 个").format(n=len(noks) - _LISTED)
    if left:
        yield Text("Not run: {n}.", "未执行：{n} 个。").format(n=len(left))
        for why, count in Counter(end.reason for end in left).most_common(_LISTED):
            yield Text("  {n}: {why}", "  {n} 个：{why}").format(n=count, why=why)
    if items := {gap.item for gap in report.plan.gaps}:
        message = Text(
            "Items that owe more than could be planned: {n}; see 'faoctl plan {flow}'.",
            "有 {n} 个项目尚有内容未能排入计划；见“faoctl plan {flow}”。",
        )
        yield message.format(n=len(items), flow=report.plan.flow.id)
    for debt in report.open_debts:
        yield not_undone(debt.debt.text)


def not_undone(what: Text) -> Text:
    return Text("NOT UNDONE: {what}. Run 'faoctl recover'.", "待恢复：{what}。请运行“faoctl recover”。").format(
        what=what
    )


def tally(verdicts: Sequence[str]) -> Text:
    """Of cases or checks: `3 OK, 1 NOK`."""
    counts = Counter(verdicts)
    present = (verdict for verdict in (*Verdict, CaseVerdict.INCOMPLETE) if counts[verdict])
    parts = (Text("{n} {v}", "{v} {n}").format(n=counts[verdict], v=verdict_text(verdict)) for verdict in present)
    return Text.join(parts, Text(", ", "，"))

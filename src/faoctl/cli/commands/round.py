from __future__ import annotations

import sys
from contextlib import suppress
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl.cli.commands.run import ON_PAGES, PagesOption, PermitOption, TesterOption, named_tester, refuse
from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, exit_code, language, pairs, print_json
from faoctl.results.checks import CaseVerdict
from faoctl.results.wording import kind_text, verdict_text
from faoctl.text import EMPTY, Text

if TYPE_CHECKING:
    from collections.abc import Iterator, Sequence

    from faoctl.engine.shared_setup import SharedSetup
    from faoctl.running.attempts import AttemptReport
    from faoctl.spec.model import Scenario

_TEST_AGAIN = Text(
    "If the last subject's result is wrong, test it again afterwards with --only {id}.",
    "如上一个对象的结果有误，请稍后用 --only {id} 复测。",
)


def command(
    routine: Annotated[str, typer.Argument(metavar="ID", help="The routine, such as B.29.1-4. 例行测试编号。")],
    on: Annotated[list[str] | None, typer.Option("--on", metavar="ROLE=ID", help="Such as train=0X001. 对象。")] = None,
    only: Annotated[
        list[str] | None,
        typer.Option(
            metavar="ID", help="Only this door or the like, even if it has passed. 只测该对象，已通过的也复测。"
        ),
    ] = None,
    tester: TesterOption = "",
    pages: PagesOption = False,
    permit: PermitOption = "",
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Test one door, intercom or detector after another. 一次准备，逐个测试车门、对讲或探测器。"""
    from faoctl.cli.terminal import Terminal
    from faoctl.drivers import check_wiring
    from faoctl.engine.stop import Stop, stop_on_signals
    from faoctl.orchestration.connection import connect
    from faoctl.record import Blocked, open_record
    from faoctl.running.attempts import Order, check_order
    from faoctl.running.pages import Pages
    from faoctl.running.rounds import round_cases, run_round, still_owed, varying
    from faoctl.spec.project import Project

    out_lang, stop, opened = language(lang), Stop(), Project.open(project)
    check_wiring(opened)
    every = round_cases(opened, routine, pairs(on, "--on"), only or ())
    order = Order(every[0].id, every[0].subject_ids, named_tester(tester, False), permit.strip(), by_step=True)
    reports: list[AttemptReport] = []
    stream = sys.stderr if as_json else None
    with open_record(opened) as record, Terminal(order.tester, out_lang, stream, by_step=True) as terminal:
        say, cases = terminal.screen.say, every if only else still_owed(record, every)

        def run_one(one: Order, shared: SharedSetup) -> AttemptReport:
            from faoctl.orchestration.flows import run_order

            subject = varying(cases[len(reports)])
            line = Text("\n{kind} {id} ({n} of {all})", "\n{kind} {id}（第 {n} 个，共 {all} 个）")
            say(line.format(kind=kind_text(subject.kind), id=subject.id, n=len(reports) + 1, all=len(cases)), bold=True)
            terminal.next_case(_TEST_AGAIN.format(id=varying(reports[-1].case).id) if reports else EMPTY)
            operator = Pages(record) if pages else terminal
            return run_order(
                session, record, one, operator=operator, display=terminal, stop=stop, lang=out_lang, shared=shared
            )

        try:
            say(Text.of("{id}  {title}").format(id=order.scenario, title=every[0].title), bold=True)
            if cases:
                check_order(opened, record, order)
                for note in filter(None, (every[0].note, ON_PAGES if pages else None)):
                    say(note)
                with connect(opened.root, say) as session, stop_on_signals(stop):
                    for report in run_round(cases, order, run_one):
                        reports.append(report)
        except Blocked as refusal:
            done = [report.to_json(out_lang) for report in reports]
            refuse(refusal, {"scenario": order.scenario, "attempts": done}, out_lang, as_json)
        left = [varying(case).id for case in cases[len(reports) :]]
        if as_json:
            print_json(
                {"scenario": order.scenario, "attempts": [each.to_json(out_lang) for each in reports], "left": left}
            )
        with suppress(OSError):  # the terminal may be what was closed
            for line in _summary(reports, cases, len(every) - len(cases)):
                say(line, bold=True)
    verdicts = [report.verdict for report in reports] + [CaseVerdict.INCOMPLETE] * len(left)
    raise typer.Exit(exit_code(verdicts or [CaseVerdict.OK]))


def _summary(reports: Sequence[AttemptReport], cases: Sequence[Scenario], passed_before: int) -> Iterator[Text]:
    from faoctl.cli.progress import NOT_COUNTED, not_undone
    from faoctl.running.rounds import varying

    yield Text.of("")
    by_verdict: dict[Text, list[str]] = {}
    for report in reports:
        by_verdict.setdefault(verdict_text(report.verdict), []).append(varying(report.case).id)
    if left := cases[len(reports) :]:
        by_verdict[Text("not tested; the same command goes on here", "未测，再次运行本命令即可继续")] = [
            varying(case).id for case in left
        ]
    for what, names in by_verdict.items():
        yield Text("{what}: {names}", "{what}：{names}").format(what=what, names=", ".join(names))
    if passed_before:
        message = Text(
            "Passed before: {n}. To test one again, give --only.", "此前已通过 {n} 个。如需复测，请用 --only 指定。"
        )
        yield message.format(n=passed_before)
    if not all(report.counts for report in reports):
        yield Text("Note: {why}.", "注意：{why}。").format(why=NOT_COUNTED)
    yield from (not_undone(debt.text) for report in reports for debt in report.outcome.open_debts)

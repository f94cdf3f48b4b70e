from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from faoctl.cli.common import (
    HERE,
    INCOMPLETE,
    JsonOption,
    LangOption,
    ProjectOption,
    exit_code,
    language,
    pairs,
    print_json,
)
from faoctl.errors import InputError
from faoctl.results.checks import CaseVerdict, Ending
from faoctl.results.wording import case_text, verdict_text
from faoctl.text import Lang, Text

if TYPE_CHECKING:
    from faoctl.record import Blocked
    from faoctl.running.attempts import AttemptReport

TesterOption = Annotated[str, typer.Option("--tester", metavar="NAME", help="Who runs the test. 测试员。")]
PermitOption = Annotated[str, typer.Option("--permit", metavar="REF", help="The work permit. 施工作业令编号。")]
UnattendedOption = Annotated[
    bool, typer.Option("--unattended", help="Leave what needs a person NOT_RUN. 需人工的检查项记为未执行。")
]
PagesOption = Annotated[
    bool, typer.Option("--pages", help="People answer on the pages of 'faoctl serve'. 在网页上作答。")
]


class By(StrEnum):
    """How much one entry answers."""

    STEP = "step"
    CHECK = "check"


AnswerByOption = Annotated[
    By | None,
    typer.Option(
        "--by", help="One entry per step, or per check as for piped input. 按步骤作答；管道输入默认逐项作答。"
    ),
]
ON_PAGES = Text("People answer on the pages of 'faoctl serve', under Test.", "请在“faoctl serve”网页的“测试”中作答。")


def named_tester(tester: str, unattended: bool, pages: bool = False) -> str:
    if unattended and pages:
        raise InputError(Text("give either --unattended or --pages", "--unattended 与 --pages 只能选用其一"))
    if not (tester.strip() or unattended):
        message = Text(
            "answers need a name: give --tester NAME, or --unattended",
            "作答须署名：请给出 --tester 姓名，或使用 --unattended",
        )
        raise InputError(message)
    return tester.strip()


def at_keyboard_or_pages(pages: bool) -> bool:
    """Otherwise the answers are piped, and come in the order of prompts that their author knew."""
    return pages or bool(sys.stdin and sys.stdin.isatty())


def is_by_step(by: By | None, pages: bool) -> bool:
    return by is By.STEP if by else at_keyboard_or_pages(pages)


def command(
    scenario_id: Annotated[str, typer.Argument(metavar="ID", help="The scenario. 场景编号。")],
    on: Annotated[list[str] | None, typer.Option("--on", metavar="ROLE=ID", help="Such as train=0X001. 对象。")] = None,
    tester: TesterOption = "",
    unattended: UnattendedOption = False,
    pages: PagesOption = False,
    permit: PermitOption = "",
    section: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Only these sections. 仅这些分段。")] = None,
    by: AnswerByOption = None,
    resume: Annotated[
        bool | None,
        typer.Option(
            "--resume/--from-start",
            help="Go on from an unfinished attempt; the default unless input is piped. 接续未完成的测试，或从头开始。",
            show_default=False,
        ),
    ] = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Run one case and record it. 执行一个用例并记录。"""
    from faoctl.cli.terminal import Terminal
    from faoctl.drivers import check_wiring
    from faoctl.engine.context import Nobody
    from faoctl.engine.stop import Stop, stop_on_signals
    from faoctl.orchestration.connection import connect
    from faoctl.record import Blocked, open_record
    from faoctl.running.attempts import Order, check_order
    from faoctl.running.pages import Pages
    from faoctl.spec.project import Project

    out_lang, stop = language(lang), Stop()
    opened = Project.open(project)
    check_wiring(opened)
    case = opened.case(scenario_id, pairs(on, "--on"))
    subjects, by_step = case.subject_ids, is_by_step(by, pages)
    resume = at_keyboard_or_pages(pages) and not unattended if resume is None else resume
    order = Order(case.id, subjects, named_tester(tester, unattended, pages), permit.strip(), section or None)
    order, stream = replace(order, by_step=by_step, resume=resume), sys.stderr if as_json else None
    with open_record(opened) as record, Terminal(order.tester, out_lang, stream, by_step=by_step) as terminal:
        say = terminal.screen.say
        try:
            check_order(opened, record, order)
            with connect(opened.root, say) as session, stop_on_signals(stop):
                from faoctl.orchestration.flows import run_order

                say(Text.join((case_text(case.id, subjects), case.title), Text.of("  ")), bold=True)
                if case.note:
                    say(case.note)
                if pages:
                    say(ON_PAGES)
                operator = Pages(record) if pages else Nobody() if unattended else terminal
                report = run_order(
                    session, record, order, operator=operator, display=terminal, stop=stop, lang=out_lang
                )
                if as_json:
                    print_json(report.to_json(out_lang))
                    sys.stdout.flush()
                with suppress(OSError):  # the terminal may be what was closed
                    for line in _summary(report, with_ids=not by_step):
                        say(line, bold=True)
        except Blocked as refusal:
            refuse(refusal, {"scenario": case.id, "subjects": subjects, "checks": []}, out_lang, as_json)
    raise typer.Exit(exit_code([report.verdict]))


def refuse(refusal: Blocked, entry: dict[str, object], lang: Lang, as_json: bool) -> NoReturn:
    """Nothing is wrong with the command, but the railway is not free."""
    print(refusal.reason.say(lang), file=sys.stderr)
    if as_json:
        print_json({**entry, "verdict": CaseVerdict.INCOMPLETE, "blocked": True, "reason": refusal.reason.say(lang)})
    raise typer.Exit(INCOMPLETE)


def _summary(report: AttemptReport, *, with_ids: bool) -> Iterator[Text]:
    from faoctl.cli.progress import NOT_COUNTED, not_undone, tally

    outcome, state = report.outcome, report.state
    yield Text(
        "\n{verdict}{simulated}: {tally}. Attempt {id}.", "\n{verdict}{simulated}：{tally}。测试编号 {id}。"
    ).format(
        verdict=verdict_text(report.verdict),
        simulated=Text(" (simulated)", "（仿真）") if report.simulated else "",
        tally=tally([result.verdict for result in outcome.results.values()]),
        id=report.id,
    )
    if outcome.reason:
        early = Text("It ended early: {why}", "提前结束：{why}")
        yield (
            Text("It proves nothing: {why}", "不能作为证明：{why}") if outcome.ending is Ending.FINISHED else early
        ).format(why=outcome.reason)
    if state and state.sections_owed and len(outcome.results) < len(report.case.checks):
        message = Text(
            "The case stands as {verdict}; sections still owed: {ids}", "该用例当前为 {verdict}；尚余分段：{ids}"
        )
        titles = [each.title or each.id for each in report.case.sections if each.id in state.sections_owed]
        owed = ", ".join(state.sections_owed) if with_ids else Text.join(titles, Text(", ", "、"))
        yield message.format(verdict=verdict_text(state.verdict), ids=owed)
    if state and report.counts and (waiting := [each for each in state.deviations if each.blocks]):
        message = Text(
            "Its item passes only once a supervisor has approved: {what}. See 'faoctl deviation'.",
            "须经负责人批准后，所属项目方可通过：{what}。见“faoctl deviation”。",
        )
        yield message.format(what=Text.join(dict.fromkeys(each.kind.text for each in waiting)))
    if not report.counts:
        yield Text("Note: {why}.", "注意：{why}。").format(why=NOT_COUNTED)
    for debt in outcome.open_debts:
        yield not_undone(debt.text)

from __future__ import annotations

import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl.cli.common import (
    HERE,
    INCOMPLETE,
    JsonOption,
    LangOption,
    ProjectOption,
    agreed,
    language,
    print_json,
    record_of,
    table,
)
from faoctl.errors import InputError
from faoctl.text import Lang, Text, narrow

if TYPE_CHECKING:
    from faoctl.record import Record
    from faoctl.results.witnessing import Witnessed


def command(
    attempt: Annotated[
        str | None, typer.Argument(metavar="[ATTEMPT]", help="An attempt, or any attempt of a round. 测试编号。")
    ] = None,
    by: Annotated[str, typer.Option(metavar="NAME", help="Sign it under this name. 见证人姓名。")] = "",
    discipline: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="What you witnessed; repeat for more. 所见证的专业，可重复。"),
    ] = None,
    note: Annotated[str, typer.Option(metavar="TEXT", help="A remark. 备注。")] = "",
    seen: Annotated[
        str | None, typer.Option(metavar="DIGEST", help="Sign only if it still has this digest. 摘要未变时才签字。")
    ] = None,
    alone: Annotated[
        bool, typer.Option("--alone", help="This attempt without its round. 仅此一个，不含同轮测试。")
    ] = False,
    days: Annotated[int, typer.Option(metavar="N", min=1, max=366, help="How far back to list. 列出最近几天。")] = 1,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """List what waits for a witness, show one test, or sign it. 列出待见证的测试，查看或见证签字。"""
    from faoctl.record.witnessing import recent, sign_as_witness, witnessed
    from faoctl.reports.witnessing import WitnessedView, waiting_listing, witness_listing
    from faoctl.spec.model import discipline_id

    out_lang = language(lang)
    if (note or seen is not None or (attempt and discipline)) and not (attempt and by):
        raise InputError(Text("to sign, give the attempt and --by NAME", "见证签字须给出测试编号和 --by 姓名"))
    with record_of(project) as record:
        data: object
        if attempt is None:
            wanted = [discipline_id(name) for name in discipline or [""]]
            waiting = [each for each in recent(record, days) if any(each.waits_for(by, name) for name in wanted)]
            data, listing = [WitnessedView.of(each) for each in waiting], waiting_listing(waiting)
        else:
            shown = witnessed(record, attempt, alone=alone)
            if not as_json:
                print("\n\n".join(_blocks(record, shown, out_lang)), end="\n\n")
            data, listing = WitnessedView.of(shown), witness_listing(shown.signatures)
            if by:
                asks = seen is None and not as_json and sys.stdin.isatty() and not shown.objection(by)
                if asks and not agreed(Text("Sign this as its witness?", "确认见证签字？"), out_lang):
                    raise typer.Exit(INCOMPLETE)
                digest = shown.seal if seen is None else "".join(narrow(seen).lower().split())
                now = witnessed(record, attempt, alone=alone)
                data = signed = sign_as_witness(
                    record, now, by=by, disciplines=discipline or (), note=note, seen=digest
                )
                listing = witness_listing([signed])
    if as_json:
        print_json(data)
    elif listing.rows:
        print(f"{listing.title.say(out_lang)}\n{table(listing.headers, listing.rows, out_lang)}")
    else:
        nothing = Text("Nothing waits for a witness.", "没有待见证的测试。")
        print((Text("No witness has signed it.", "尚无见证人签字。") if attempt else nothing).say(out_lang))


def _blocks(record: Record, shown: Witnessed, lang: Lang) -> Iterator[str]:
    """An attempt with every check; a round with a line for each subject, and the checks that are not OK."""
    from faoctl.record.attachments import notes
    from faoctl.reports.forms import form_of
    from faoctl.reports.listings import DISCIPLINE, RESULT, SUBJECTS, TESTER, TIME
    from faoctl.reports.witnessing import defect_lines, digest_text, disciplines_text
    from faoctl.reports.words import SIMULATED, entered_text, listed, state_text, time_text, verdict_mark
    from faoctl.results.checks import Verdict
    from faoctl.results.wording import subjects_text
    from faoctl.spec.model import discipline_name

    first, written = shown.attempts[0], [each for each in notes(record) if each.id in shown.notes]
    title = listed((first.title, first.simulated and SIMULATED, entered_text(first.sheet)))
    yield f"{first.scenario} {title.say(lang)}"
    attempts = [
        (subjects_text(a.subjects), verdict_mark(a.verdict), state_text(a.state), time_text(a.started), a.tester)
        for a in shown.attempts
    ]
    yield table((SUBJECTS, RESULT, Text("State", "状态"), TIME, TESTER), attempts, lang)
    checks = [
        (
            *([subjects_text(each.subjects)] if shown.round else ()),
            row.mark,
            discipline_name(row.discipline),
            row.text,
            row.finding,
        )
        for each in shown.attempts
        for row in form_of(record.attempt(each.id), ()).rows
        if not shown.round or row.result.verdict is not Verdict.OK
    ]
    if checks:
        headers = RESULT, DISCIPLINE, Text("Expected result", "期望结果"), Text("Finding", "实测记录")
        yield table((SUBJECTS, *headers) if shown.round else headers, checks, lang)
    for each in written:
        yield listed((time_text(each.at), each.by, each.text, *(file.name for file in each.files))).say(lang)
    yield from (line.say(lang) for line in defect_lines(record, shown))
    about = Text("Disciplines: {names}. Digest: {digest}", "专业：{names}。摘要：{digest}")
    yield about.format(names=disciplines_text(shown.disciplines) or "–", digest=digest_text(shown.seal)).say(lang)

from __future__ import annotations

import sys
from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import (
    HERE,
    INCOMPLETE,
    ByOption,
    JsonOption,
    LangOption,
    ProjectOption,
    language,
    print_json,
    table,
)
from faoctl.errors import InputError, known_name
from faoctl.text import Text


def command(
    item: Annotated[str, typer.Argument(metavar="ITEM", help="As 'faoctl status' numbers it. 项目编号。")],
    by: ByOption,
    role: Annotated[
        str, typer.Option("--role", "--as", metavar="ROLE", help="tester, witness, supervisor. 角色。")
    ] = "",
    checklist: Annotated[
        str, typer.Option(metavar="ID", help="The item's checklist. 项目所属的检查表。")
    ] = "joint-commissioning",
    note: Annotated[str, typer.Option(metavar="TEXT", help="A remark. 备注。")] = "",
    document: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="As its reviewer, close the item by a document. 以文件关闭项目。"),
    ] = None,
    kind: Annotated[str, typer.Option("--kind", metavar="KIND", help="The kind of document. 文件类别。")] = "",
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Sign an item off; refused, with exit 3, while any of it is unproved. 签认项目；尚有未验证内容时拒绝。"""
    from faoctl.files import read_bytes
    from faoctl.planning import load_checklist
    from faoctl.record import open_record
    from faoctl.record.evidence import MAX_FILE
    from faoctl.reports.listings import sign_off_listing
    from faoctl.reports.words import assumed_text
    from faoctl.results.entries import SignerRole
    from faoctl.results.signing import ROLE_NAMES
    from faoctl.running.acceptance import Unproved, checklist_progress, close_by_document, sign
    from faoctl.spec.project import Project

    if bool(role) == bool(document):
        message = Text(
            "give either --role tester|witness|supervisor, or --document FILE --kind KIND",
            "请指定 --role tester|witness|supervisor，或 --document 文件 --kind 类别",
        )
        raise InputError(message)
    opened, out_lang = Project.open(project), language(lang)
    items = load_checklist(opened, checklist)
    if document:
        file = document.name, read_bytes(document, MAX_FILE)
        with open_record(opened) as record:
            attached = close_by_document(record, items, item, kind=kind, reviewer=by, file=file, note=note)
        message = Text("{name} now closes item {item}.", "项目 {item} 已由 {name} 关闭。")
        data: object
        data, words = attached, message.format(name=attached.file.name, item=attached.item).say(out_lang)
    else:
        in_chinese = next((each for each, name in ROLE_NAMES.items() if name.zh == role), None)
        signer = in_chinese or SignerRole(known_name(role, list(SignerRole), Text("role", "角色")))
        try:
            with open_record(opened, create=False) as record:
                signed = sign(record, items, item, role=signer, by=by, note=note)
                if opened.site.assumed and (assumed := checklist_progress(record, items).items[signed.item].assumed):
                    print(assumed_text(assumed).say(out_lang), file=sys.stderr)
        except Unproved as error:
            reasons = [problem.say(out_lang) for problem in error.problems]
            print("\n".join(reasons), file=sys.stderr)
            if as_json:
                print_json({"refused": reasons})
            raise typer.Exit(INCOMPLETE) from None
        listing = sign_off_listing([signed])
        data, words = signed, table(listing.headers, listing.rows, out_lang)
    if as_json:
        print_json(data)
    else:
        print(words)

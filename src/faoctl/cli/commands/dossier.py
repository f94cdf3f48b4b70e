from __future__ import annotations

import sys
from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json, record_of
from faoctl.text import Text

_UNSETTLED = Text(
    "Something was recorded meanwhile, so its forms may disagree. Write it again when testing has stopped.",
    "生成期间有新的记录写入，各表格可能不一致；请在测试停止后重新生成。",
)


def command(
    out: Annotated[
        Path | None,
        typer.Option(metavar="PATH", help="A new folder or .zip; default: in reports/. 新目录或 zip 文件。"),
    ] = None,
    formats: Annotated[
        list[str] | None, typer.Option("--format", metavar="F", help="Default: html, xlsx and docx. 表格格式。")
    ] = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write the hand-over dossier: all forms, the evidence and a manifest. 生成移交资料：全部表格、证据和摘要清单。"""
    from faoctl.reports.dossier import MANIFEST, write_dossier
    from faoctl.reports.formats import PRINTED

    out_lang = language(lang)
    path = out or project / "reports" / f"dossier-{datetime.now(UTC).astimezone():%Y%m%d-%H%M%S}"
    with record_of(project) as record:
        written = write_dossier(record, path, out_lang, formats or PRINTED)
    if not written.settled:
        print(_UNSETTLED.say(out_lang), file=sys.stderr)
    if as_json:
        print_json({"path": str(path), **written._asdict()})
        return
    message = Text(
        "Wrote {path} (attempts: {attempts}, files: {files}).\nSHA-256 of {manifest}: {digest}",
        "已写入 {path}（{attempts} 次测试，{files} 个文件）。\n{manifest} 的 SHA-256：{digest}",
    )
    print(message.format(path=path, manifest=MANIFEST, **written._asdict()).say(out_lang))

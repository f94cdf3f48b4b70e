from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json, record_of
from faoctl.errors import InputError
from faoctl.text import Text

FileArgument = Annotated[Path | None, typer.Argument(metavar="[FILE]", help="The same as --out. 同 --out。")]
OutOption = Annotated[Path | None, typer.Option(metavar="FILE", help="Default: named by the time. 默认按时间命名。")]


def command(
    file: FileArgument = None,
    out: OutOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write attempts and evidence as one file, for 'faoctl merge'. 将测试记录和证据导出为一个文件，供合并。"""
    write_record(project, out or file, HERE, lang, as_json)


def write_record(project: Path, out: Path | None, folder: Path, lang: LangOption, as_json: bool) -> None:
    import socket
    from datetime import UTC, datetime

    from faoctl.record.exchange import export

    out = out or folder / f"{socket.gethostname()}-{datetime.now(UTC).astimezone():%Y%m%d-%H%M%S}.faoctl"
    with record_of(project) as record:
        if not record.database.exists:
            raise InputError(Text("nothing has been recorded here yet", "此处尚无任何记录"))
        written = export(record, out)
    if as_json:
        print_json({"file": str(out), "attempts": written.attempts, "facts": written.facts, "files": written.files})
    else:
        message = Text("Wrote {out} (attempts: {attempts}).", "已写入 {out}（{attempts} 次测试）。")
        print(message.format(out=out, attempts=written.attempts).say(language(lang)))

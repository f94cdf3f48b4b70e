from __future__ import annotations

from faoctl.cli.commands.export import FileArgument, OutOption, write_record
from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption


def command(
    file: FileArgument = None,
    out: OutOption = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Copy the record, also while it is in use; by default into backups/. 备份记录，运行中亦可；默认存入 backups/。"""
    write_record(project, out or file, project / "backups", lang, as_json)

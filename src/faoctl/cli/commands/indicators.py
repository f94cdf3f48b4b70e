from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json, table
from faoctl.errors import InputError, Where
from faoctl.text import Lang, Text

if TYPE_CHECKING:
    from faoctl.record import Record
    from faoctl.reports.indicators import Indicators
    from faoctl.spec.project import Project

_NOT_KEPT = Text(
    "The log was not recorded; add --keep --by NAME to put it in the record and the dossier.",
    "该日志未存入记录；加上 --keep --by 姓名 可存入记录和移交资料。",
)


def command(
    log: Annotated[Path | None, typer.Option(metavar="FILE", help="A daily log, xlsx or csv. 试运行日志。")] = None,
    keep: Annotated[bool, typer.Option("--keep", help="Put that log in the record. 将日志存入记录。")] = False,
    by: Annotated[str, typer.Option(metavar="NAME", help="Who hands it in. 提交人。")] = "",
    since: Annotated[str | None, typer.Option(metavar="DAY", help="Attempts from this day. 测试的起始日。")] = None,
    until: Annotated[str | None, typer.Option(metavar="DAY", help="The last day that counts. 截止日。")] = None,
    template: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a blank log. 生成空白日志。")] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the form. 同时生成表格。")] = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show the indicators of trial running and the response times. 显示试运行指标和响应时间。"""
    from faoctl.files import read_bytes
    from faoctl.record import open_record
    from faoctl.record.daily_log import keep_days
    from faoctl.reports.indicators import indicators, log_columns
    from faoctl.reports.indicators.log_file import MAX_BYTES, parse_day, read_log
    from faoctl.spec.project import Project

    out_lang, opened = language(lang), Project(project)
    if template:
        _write_template(opened, template, out_lang)
        print_json({"file": str(template)}) if as_json else print(_wrote(template, out_lang))
        return
    if keep and not (log and by.strip()):
        raise InputError(Text("--keep needs --log FILE and --by NAME", "--keep 须与 --log 文件、--by 姓名同用"))
    first, last = (parse_day(typed) if typed else None for typed in (since, until))
    days = read_log(log, log_columns(opened)) if log else None
    with open_record(opened, create=keep) as record:
        if keep and log and days:
            keep_days(record, days, by=by, file=(log.name, read_bytes(log, MAX_BYTES)))
        found = indicators(record, days=None if keep else days, since=first, until=last)
        if log and not keep:
            found = replace(found, remarks=[*found.remarks, _NOT_KEPT])
        if out:
            _write_form(record, found, out, out_lang)
    if as_json:
        print_json(found.to_json())
    else:
        print("\n".join([*_lines(found, out_lang), *([_wrote(out, out_lang)] if out else [])]))


def _wrote(path: Path, lang: Lang) -> str:
    return Text("Wrote {path}.", "已写入 {path}。").format(path=path).say(lang)


def _write_template(project: Project, path: Path, lang: Lang) -> None:
    from faoctl.files import replacing
    from faoctl.reports.indicators import log_columns
    from faoctl.reports.indicators.log_file import write_template

    if path.exists() or path.suffix.lower() not in (".xlsx", ".csv"):
        message = Text("name a new file that ends in .xlsx or .csv", "请指定一个以 .xlsx 或 .csv 结尾的新文件")
        raise InputError(message, Where(str(path)))
    with replacing(path) as stream:
        write_template(stream, log_columns(project), lang, as_csv=path.suffix.lower() == ".csv")


def _write_form(record: Record, found: Indicators, path: Path, lang: Lang) -> None:
    from faoctl.reports.formats import write_report
    from faoctl.reports.model import Selection, build_report
    from faoctl.reports.sheets.header import headed
    from faoctl.reports.sheets.indicators import sheet

    report = build_report(record, Selection(forms=["indicators"]))
    sheets = list(headed([sheet(report.extract, found)], record.project, "indicators")) if report.extract else []
    write_report(replace(report, sheets=sheets.copy), path.suffix[1:] or "html", path, lang)


def _lines(found: Indicators, lang: Lang) -> list[str]:
    """The counts and remarks go on lines of their own, so that the table fits a terminal."""
    from faoctl.reports.words import SIMULATED

    listing, rows = found.listing, []
    for source, title, limit, value, state, basis, remark in listing.rows:
        lines = Text.join(filter(None, (title, basis, remark)), Text.of("\n  "))
        rows.append((str(source).rpartition(" ")[2], lines, limit, value, state))
    remarks = [*([SIMULATED] if found.simulated else []), *found.remarks]
    return [table(listing.headers[:5], rows, lang), "", *(remark.say(lang) for remark in remarks)]

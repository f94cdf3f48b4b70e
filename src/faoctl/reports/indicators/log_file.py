"""The daily log as a table that people keep: reading it, and a blank one."""

from __future__ import annotations

import re
from collections.abc import Mapping
from datetime import date, timedelta
from fractions import Fraction
from pathlib import Path
from typing import BinaryIO

from faoctl.errors import InputError, Problems, Where
from faoctl.results.entries import Days
from faoctl.spec.indicators import LogColumn, exact
from faoctl.tables import Record, Table, parse_number, parse_timestamp, read_table, write_csv, write_workbook
from faoctl.text import Lang, Text, narrow

MAX_BYTES = 4 * 1024 * 1024
_LARGEST = 10**12
_MOST_ERRORS = 50
_DATE = Text("Date", "日期")
_TOTALS = {"total", "totals", "sum", "合计", "总计", "累计", "小计"}
_FACTORS = {"": 1, "万": 10_000, "千": 1000, "10000": 10_000, "1000": 1000}
_GROUPED = re.compile(r"([1-9][0-9]{0,2})([.,])([0-9]{3})")
_DISTANCE = re.compile(r"(万|千|1000|10000|)(?:(?:列|train)?[-·.]?(?:km|公里|千米))")
_COUNT = re.compile(r"(万|千|1000|10000|)(?:列次|次|列|件|起|个|times|count|)")


def read_log(path: Path, columns: Mapping[str, LogColumn]) -> Days:
    spellings = {name: (*column.heading, *column.also) for name, column in columns.items()}
    table = read_table(path, {"date": (*_DATE, "day", "运行日期", "运营日期"), **spellings}, ["date"], limit=MAX_BYTES)
    factors = _factors(table, columns)
    problems, days, first = Problems(), {}, dict[date, Where]()
    for row in table.rows:
        with problems.collect(row.where):
            filled = {name: row[name] for name in factors if row[name]}
            if "".join(narrow(row["date"]).casefold().split()).rstrip(":") in _TOTALS or not (filled or row["date"]):
                continue
            day = parse_day(row["date"])
            if day in first:
                message = Text("{day} is listed twice; it is first at {first}", "{day} 重复；首次出现在 {first}")
                raise InputError(message.format(day=day, first=first[day]))
            first[day] = row.where
            if filled:
                days[day] = _figures(row, {name: factors[name] for name in filled}, columns)
        if len(problems.found) >= _MOST_ERRORS:
            break
    problems.raise_any()
    if not days:
        raise InputError(Text("the log has no figures yet", "日志中尚无数据"), table.where)
    return days


def parse_day(typed: str) -> date:
    if packed := re.fullmatch(r"(\d{4})(\d\d)(\d\d)", narrow(typed)):
        typed = "-".join(packed.groups())
    stamp = parse_timestamp(typed) if typed.strip() else None
    if stamp is None or stamp.kind != "local":
        message = Text("'{typed}' is not a date such as 2027-03-01", "“{typed}”不是 2027-03-01 这样的日期")
        raise InputError(message.format(typed=typed[:60]))
    return date(1970, 1, 1) + timedelta(microseconds=stamp.microseconds)


def _factors(table: Table, columns: Mapping[str, LogColumn]) -> dict[str, int]:
    """For each column that the file has, what its heading's unit multiplies by: 10,000 for 万列公里."""
    factors = {}
    for name in (name for name in table.columns if name in columns):
        unit = re.sub(r"[\s,]", "", narrow(table.units.get(name, ""))).casefold()
        match = (_DISTANCE if columns[name].distance else _COUNT).fullmatch(unit)
        if unit and not match:
            message = Text("the column '{name}' cannot be in '{unit}'", "列“{name}”的单位不能是“{unit}”")
            raise InputError(message.format(name=columns[name].heading, unit=table.units[name]), table.where)
        factors[name] = _FACTORS[match[1]] if match else 1
    if not factors:
        message = Text(
            "no column is one of the daily log's; 'faoctl indicators --template FILE' writes a blank one",
            "没有可识别的日志列；可用“faoctl indicators --template 文件”生成空白日志",
        )
        raise InputError(message, table.where)
    return factors


def _number(cell: str, factor: int, column: LogColumn) -> Fraction:
    """A count is whole, so there 24,000 is clear; 24.000 could still be either."""
    if not column.distance and factor == 1 and (grouped := _GROUPED.fullmatch(narrow(cell))):
        if grouped[2] == ".":
            message = Text("'{cell}' is ambiguous: write a count in digits alone", "“{cell}”有歧义：次数请只写数字")
            raise InputError(message.format(cell=cell))
        return Fraction(grouped[1] + grouped[3])
    return exact(parse_number(cell)) * factor


def _figures(row: Record, factors: Mapping[str, int], columns: Mapping[str, LogColumn]) -> dict[str, Fraction]:
    figures = {name: _number(row[name], factor, columns[name]) for name, factor in factors.items()}
    for name, value in figures.items():
        column = columns[name]
        if not 0 <= value < _LARGEST or not (column.distance or value.denominator == 1):
            message = Text("'{name}' cannot be {value}", "“{name}”不能为 {value}")
            raise InputError(message.format(name=column.heading, value=row[name][:60]))
        if value > figures.get(column.part_of, value):
            message = Text("'{name}' is more than '{whole}'", "“{name}”大于“{whole}”")
            raise InputError(message.format(name=column.heading, whole=columns[column.part_of].heading))
    return figures


def write_template(stream: BinaryIO, columns: Mapping[str, LogColumn], lang: Lang, *, as_csv: bool = False) -> None:
    """A workbook, or csv, with the headings alone."""
    headings = [
        text.say(lang) for text in (_DATE, *(each.heading for each in columns.values()), Text("Remarks", "备注"))
    ]
    if as_csv:
        write_csv(stream, [headings])
    else:
        write_workbook(stream, Text("Daily log", "试运行日志").say(lang), [headings], dated=True)

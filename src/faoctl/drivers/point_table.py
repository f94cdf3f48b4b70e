"""Bindings from a vendor's point table, and the blank table to send to the vendor."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from faoctl.drivers import registry
from faoctl.drivers.base import AnyDriver
from faoctl.drivers.decoding import code
from faoctl.drivers.settings import LinkSettings
from faoctl.errors import InputError, Problems, Where
from faoctl.files import replacing
from faoctl.spec.document import Map, Seq
from faoctl.spec.model import Point, Signal
from faoctl.tables import Record, parse_number, read_tables, write_csv, write_workbook
from faoctl.tables.headers import heading_key
from faoctl.text import Lang, Text, narrow

# By the binding's key: the Chinese heading that the blank table has, then other spellings.
_HEADINGS = {
    "point": ("测点编码", "point code", "point id", "tag", "code", "测点编号", "点编码", "测点"),
    "description": ("测点名称",),
    "kind": ("取值",),
    "of": ("对象与参数",),
    "when": ("适用对象", "only for"),
    "link": ("链路",),
    "device": ("从机地址", "slave", "slave id", "slave address", "unit id", "从站地址", "站号"),
    "table": ("功能码", "function", "function code"),
    "address": ("寄存器地址", "register", "register address", "地址"),
    "bit": ("位偏移", "bit offset", "位"),
    "type": ("数据类型", "data type"),
    "word_order": ("字序",),
    "logic": ("逻辑电平",),
    "invert": ("是否反转", "inverted", "取反", "是否取反"),
    "scale": ("乘系数", "factor", "multiplier", "系数"),
    "offset": ("加系数",),
    "unit": ("单位",),
    "map": ("值映射", "value map"),
    "stride": ("地址步长",),
    "bit_stride": ("位步长",),
    "write": ("写入值",),
    "pulse": ("脉冲宽度",),
    "com_id": ("ComId",),
    "byte": ("字节偏移", "byte offset"),
    "signal": ("日志信号",),
}
_NOTES = ("description", "kind", "of")
_FUNCTIONS = {1: "coil", 5: "coil", 15: "coil", 2: "discrete", 3: "holding", 6: "holding", 16: "holding", 4: "input"}
_TYPES = {
    **dict.fromkeys(("bool", "boolean", "布尔", "位", "单点", "开关量"), "bit"),
    **dict.fromkeys(("float", "real", "浮点", "浮点数"), "float32"),
    **{"双点": "double_point", "short": "int16", "ushort": "uint16", "word": "uint16", "dword": "uint32"},
}
_ORDERS = {"abcd": "high_first", "高字在前": "high_first", "cdab": "low_first", "低字在前": "low_first"}
_EMPTY = ("", "-", "/", "—", "--", "无")


def _binding_keys(driver: type[AnyDriver]) -> dict[str, Any]:
    """Those that a cell can hold."""
    properties = registry.binding_schema(driver)["properties"]
    return {name: schema for name, schema in properties.items() if "properties" not in schema}


def table_bindings(entry: Map, folder: Path, link: LinkSettings, problems: Problems) -> Iterator[tuple[str, Map]]:
    """Each row's name and binding, as if it stood under `bind`. A row without an address is left unbound."""
    schemas, driver = _binding_keys(link.driver), link.driver
    columns = {name: _HEADINGS.get(name, ()) for name in ("point", *schemas)}
    locating = set(driver.point_schema.get("required", ()))
    required = ["point", *sorted(locating)]
    if driver.command_schema and not locating & driver.command_schema["properties"].keys():
        locating |= driver.command_schema["properties"].keys()
    for table in read_tables(folder / entry["file"], columns, required, sheet=entry.get("sheet")):
        _refuse_near_misses(table.columns, columns, table.where)
        for row in table.rows:
            cells = {name: row[name] for name in columns if narrow(row.get(name, "")).casefold() not in _EMPTY}
            if "point" in cells and cells.keys() & locating:
                with problems.collect(row.where):
                    yield narrow(cells.pop("point")), _binding({"link": link.name} | cells, schemas, row)


def _refuse_near_misses(found: Iterable[str], columns: dict[str, tuple[str, ...]], where: Where) -> None:
    """Other columns are the vendor's own; but a misspelt 是否反转 that was skipped would turn every value round."""
    absent = {heading_key(s): s for name, others in columns.items() if name not in found for s in (name, *others)}
    known = {heading_key(s) for name, others in _HEADINGS.items() for s in (name, *others)}
    for heading in found:
        if heading not in columns and heading_key(heading) not in known:
            for close in difflib.get_close_matches(heading_key(heading), absent, n=1, cutoff=0.75):
                if len(close) > 3 and absent[close] not in _HEADINGS["point"]:
                    message = Text(
                        "is the column '{found}' meant to be '{meant}'? Name it so, or quite differently",
                        "列“{found}”是否指“{meant}”？请改为该名称，或改为明显不同的名称",
                    )
                    raise InputError(message.format(found=heading, meant=absent[close]), where)


def _binding(cells: dict[str, str], schemas: dict[str, Any], row: Record) -> Map:
    node = Map(row.where)
    for name, cell in cells.items():
        value: Any = cell
        if schemas[name].get("type") == "object":
            value = _pairs(name, cell, row.where)
        elif name in ("scale", "offset"):
            value = repr(parse_number(cell))
        elif name == "invert":
            value = {"y": "true", "n": "false", "√": "true"}.get(code(cell), code(cell))
        elif name == "table":
            with suppress(ValueError, KeyError):
                typed = narrow(cell).casefold().removeprefix("fc").removesuffix(".0")
                value = _FUNCTIONS[int(typed.removesuffix("h"), 16 if re.search("x|h", typed) else 10)]
        elif name in ("type", "word_order"):
            value = (_TYPES | _ORDERS).get(narrow(cell).casefold(), cell)
        node[name] = value
    return node


def _pairs(name: str, cell: str, where: Where) -> Map:
    """`door=1,2; train=0X001` or `0:off 1:on`."""
    pairs = Map(where)
    text = re.sub(r"\s*([=:,、])\s*", r"\1", narrow(cell))
    for pair in filter(None, re.split(r"[;\n]\s*|[\s,、]+(?=[^\s,、=:;]+[=:])", text)):
        found = re.fullmatch(r"([^=:]+)[=:](.+)", pair.strip())
        if found is None:
            message = Text("write '{key}' as a=1; b=2, not '{cell}'", "“{key}”应写成 a=1; b=2，而不是“{cell}”")
            raise InputError(message.format(key=name, cell=cell[:100]))
        value: Any = found[2]
        if name == "when":
            value = Seq(where)
            value += re.split("[,、]", found[2])
            value.lines = [where.line] * len(value)
        pairs.put(found[1], value, where.line)
    return pairs


def write_blank(path: Path, signals: Iterable[Signal], driver: str, lang: Lang) -> int:
    """A table with a row for each point and command, and the driver's columns to fill in. Returns the rows."""
    own = [name for name in _binding_keys(registry.driver_named(driver)) if name not in ("link", "when")]
    columns = [
        "point",
        *_NOTES,
        "when",
        *sorted(own, key=lambda name: (name in _HEADINGS, [*_HEADINGS, *own].index(name))),
    ]
    header = [_HEADINGS[name][0] if lang == "zh" and name in _HEADINGS else name for name in columns]
    rows = [[signal.name, signal.text.say(lang), _kind(signal).say(lang), _takes(signal)] for signal in signals]
    table = [header, *([*row, *[""] * (len(header) - len(row))] for row in rows)]
    with replacing(path) as stream:
        if path.suffix.lower() == ".xlsx":
            write_workbook(stream, Text("Points", "点表").say(lang), table, widths=(36, 48, 24, 30))
        else:
            write_csv(stream, table)
    return len(rows)


def _kind(signal: Signal) -> Text:
    if not isinstance(signal, Point):
        return Text("command", "命令")
    return Text.of(" / ".join(signal.type.values) or f"{signal.type.kind} {signal.type.unit}".strip())


def _takes(signal: Signal) -> str:
    args = (f"{name}={','.join(type_.values)}" if type_.values else name for name, type_ in signal.args.items())
    return "; ".join([*signal.of, *args])

"""Modbus addresses as point tables write them: 40001, 400001, 0x0100 and 40001.3."""

from __future__ import annotations

import re
from typing import NamedTuple

from faoctl.drivers.binary import NUMBERS
from faoctl.drivers.fields import Fields, whole_number
from faoctl.errors import InputError
from faoctl.spec.document import Map
from faoctl.text import Text, narrow

TABLES = {"0": "coil", "1": "discrete", "3": "input", "4": "holding"}  # by the first digit of a reference
BIT_TABLES = ("coil", "discrete")
TYPES = ("bit", "double_point", "int16", "uint16", "int32", "uint32", "float32", "float64")

_ADDRESS = re.compile(
    r"(?:0x(?P<hex>[0-9a-f]{1,4})|(?P<h>[0-9a-f]{1,4})h|(?P<decimal>[0-9]{1,6}))(?:\.(?P<bit>[0-9]+))?"
)


class Place(NamedTuple):
    device: int
    table: str
    start: int  # as on the wire, from 0
    size: int  # in coils or registers
    type: str
    bit: int = 0
    low_first: bool = False
    coded: bool = False  # a double point's number is wanted, for a value map


def read_place(node: Map, fields: Fields, device: int, base: int | None) -> Place:
    table, start, bit = _address(node, fields, base)
    kind = node.get("type") or ("bit" if table in BIT_TABLES or bit is not None else "uint16")
    start += fields.shift(node.get("stride", {}))
    bits = fields.shift(node.get("bit_stride", {}))
    if table in BIT_TABLES:
        _refuse_if(bool(bit) or kind in NUMBERS, Text("a coil or discrete input is one bit", "线圈和离散输入只有一位"))
        start, bit, size = start + bits, 0, 2 if kind == "double_point" else 1
    elif kind in NUMBERS:
        _refuse_if(bit is not None or "bit_stride" in node, Text("a number has no 'bit'", "数值类型不能指定“bit”"))
        size = NUMBERS[kind].size // 2
        order = Text(
            "a value of several registers needs 'word_order': high_first or low_first",
            "跨多个寄存器的值须指定“word_order”：high_first 或 low_first",
        )
        _refuse_if(size > 1 and "word_order" not in node, order)
    else:
        _refuse_if(bit is None, Text("say which bit of the register, as in 40001.3", "请指明寄存器的位，例如 40001.3"))
        further, bit = divmod((bit or 0) + bits, 16)
        start, size = start + further, 1
        _refuse_if(kind == "double_point" and bit == 15, Text("a double point takes two bits", "双点须占两位"))
    outside = Text("the address is outside 0 to 65535 on the wire; check 'base'", "地址超出 0 至 65535；请检查“base”")
    _refuse_if(not 0 <= start <= 65536 - size, outside)
    device = fields.integer(node, "device", 0, 255, device)
    return Place(device, table, start, size, kind, bit or 0, node.get("word_order") == "low_first", "map" in node)


def _address(node: Map, fields: Fields, base: int | None) -> tuple[str, int, int | None]:
    typed = narrow(fields.fill(node["address"]))
    found = _ADDRESS.fullmatch(typed.lower())
    form = Text(
        "'{a}' is not an address such as 40001, 0x0100 or 40001.3", "“{a}”不是 40001、0x0100、40001.3 这样的地址"
    )
    if found is None:
        raise InputError(form.format(a=typed))
    bit = whole_number(found["bit"], "bit", 0, 15) if found["bit"] else None
    if "bit" in node:
        own = fields.integer(node, "bit", 0, 15)
        _refuse_if(
            bit not in (None, own), Text("the address and 'bit' name different bits", "地址与“bit”指定的位不一致")
        )
        bit = own
    digits, table = found["decimal"] or "", node.get("table")
    implied = TABLES.get(digits[0]) if len(digits) >= 5 else None
    if implied and table in (None, implied):
        return implied, int(digits[1:]) - (1 if base is None else base), bit
    if table is None:
        message = Text(
            "'{a}' does not say which table it is in; give 'table' (the function code), or write it as 40001 is",
            "无法从“{a}”判断数据区；请给出“table”（功能码），或写成 40001 的形式",
        )
        raise InputError(message.format(a=typed))
    clash = Text(
        "'{a}' names the {implied} table, not {table}; write a plain address this high in hexadecimal",
        "“{a}”属于 {implied} 区而不是 {table} 区；如此大的普通地址请写成十六进制",
    )
    similar = implied is not None and (implied in BIT_TABLES) == (table in BIT_TABLES)
    _refuse_if(similar, clash.format(a=typed, implied=implied, table=table))
    return table, (int(digits) if digits else int(found["hex"] or found["h"], 16)) - (base or 0), bit


def _refuse_if(wrong: bool, message: Text) -> None:
    if wrong:
        raise InputError(message)

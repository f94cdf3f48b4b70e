"""From a value as its source has it to the type and unit that the adapter declares."""

from __future__ import annotations

import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import cast

from faoctl.drivers.base import Untyped
from faoctl.drivers.logic import Band, read_band
from faoctl.engine.protocols import LinkError
from faoctl.errors import InputError, Problems
from faoctl.spec.document import Map
from faoctl.spec.model import Point
from faoctl.spec.target import Value
from faoctl.spec.values import ValueType
from faoctl.text import Text, narrow
from faoctl.units import Quantity, parse_quantity, parse_unit


def code(raw: object) -> str:
    """One spelling for what value maps and quality points compare: `0x01`, `1.0`, `1` and `true` are the same."""
    if not isinstance(raw, str):
        raw = json.dumps(raw, default=str)
    text = narrow(raw).casefold()
    with suppress(ValueError):
        return str(int(text, 16 if text.startswith("0x") else 10))
    with suppress(ValueError):
        return f"{float(text):.15g}"
    return {"true": "1", "false": "0"}.get(text, text)


def shown(raw: object) -> str:
    return json.dumps(raw, ensure_ascii=False, default=str)[:80]


@dataclass(frozen=True, slots=True)
class Decoder:
    type: ValueType
    map: Mapping[str, Value] | None = None
    invert: bool = False
    scale: float = 1
    offset: float = 0
    unit: str = ""  # of the source, where it differs

    def decode(self, raw: object) -> object:
        """Raises LinkError for what is not a value of the point."""
        value = raw
        if self.map is not None:
            value = self.map.get(code(raw))
            if value is None:
                message = Text("the value {raw} is not in the binding's map", "取值 {raw} 不在绑定的 map 中")
                raise LinkError(message.format(raw=shown(raw)))
        elif self.type.numeric:
            value = self._number(raw)
        elif isinstance(raw, Untyped):
            value = str(raw)
            with suppress(InputError):
                value = self.type.parse(code(value) if self.type.kind == "bool" else value)
        if not self.type.admits(value):
            message = Text("wrong type: {raw} is no valid {kind}", "类型错误：{raw} 不是有效的 {kind}")
            raise LinkError(message.format(raw=shown(raw), kind=self.type.kind))
        return not value if self.invert else value

    def _number(self, raw: object) -> object:
        try:
            if isinstance(raw, Untyped):
                quantity = parse_quantity(raw)
                if quantity.unit:
                    return quantity.to(self.type.unit) if (self.scale, self.offset) == (1, 0) else None
                raw = quantity.value
            if isinstance(raw, bool) or not isinstance(raw, int | float):
                return None
            if (self.scale, self.offset) != (1, 0):
                raw = float(f"{raw * self.scale + self.offset:.12g}")  # 3 x 0.1 must not exceed a limit of 0.3
            number = Quantity(raw, self.unit).to(self.type.unit) if self.unit else raw
            return int(number) if self.type.kind == "integer" and float(number).is_integer() else number
        except (InputError, OverflowError):
            return None


VOLTS = Decoder(ValueType("number", "V"))


@dataclass(frozen=True, slots=True)
class WireDecoder:
    """For a source that gives a wire's logic level. What each level means is the adapter's to say."""

    levels: tuple[Value, ...]
    band: Band | None
    volts: Decoder

    def decode(self, raw: object) -> object:
        if self.band is None:
            if code(raw) not in ("0", "1"):
                raise LinkError(Text("{raw} is no logic level", "{raw} 不是逻辑电平").format(raw=shown(raw)))
            return self.levels[int(code(raw))]
        volts = cast(float, self.volts.decode(raw))
        level = self.band.level(volts)
        if level is None:
            message = Text(
                "{v:g} V is in the undefined band from {low:g} V to {high:g} V",
                "{v:g} V 处于 {low:g} V 至 {high:g} V 的非确定区",
            )
            raise LinkError(message.format(v=volts, low=self.band.low, high=self.band.high))
        return self.levels[level]


def read_decoder(point: Point, binding: Map) -> Decoder | WireDecoder:
    if "logic" not in binding:
        return _value_decoder(point, binding)
    levels = point.levels or ((False, True) if point.type.kind == "bool" else ())
    band = read_band(binding)
    unsuited = [name for name in ("map", *(() if band else ("scale", "offset", "unit"))) if name in binding]
    if not levels:
        message = Text("'logic' does not suit {name}, which is no wire", "“logic”不适用于 {name}：它不是开关量")
        raise InputError(message.format(name=point.name), binding.at("logic"))
    for name in unsuited:
        message = Text("'{key}' does not suit this 'logic'", "“{key}”不能与此“logic”同用")
        raise InputError(message.format(key=name), binding.at(name))
    scaling = Map(binding.where)
    for name in binding.keys() & {"scale", "offset", "unit"}:
        scaling.put(name, binding[name], binding.at(name).line)
    volts = _value_decoder(replace(point, type=VOLTS.type), scaling)
    return WireDecoder(levels[::-1] if binding.get("invert") else levels, band, volts)


def _value_decoder(point: Point, binding: Map) -> Decoder:
    problems, unit, values = Problems(), "", None
    numeric = point.type.numeric and "map" not in binding
    suits = {"invert": point.type.kind == "bool", "scale": numeric, "offset": numeric, "unit": numeric}
    neutral = {"invert": False, "scale": 1, "offset": 0}
    for name in suits:
        if name in binding and not suits[name] and binding[name] != neutral.get(name):
            message = Text("'{key}' does not suit {name}, a {kind}", "“{key}”不适用于 {kind} 类型的 {name}")
            kind = point.type.kind + (" + map" if "map" in binding else "")
            problems.add(message.format(key=name, name=point.name, kind=kind), binding.at(name))
    if binding.get("scale") == 0:
        problems.add(Text("a 'scale' of 0 would hide the value", "“scale”为 0 会掩盖实际值"), binding.at("scale"))
    if "unit" in binding and numeric:
        with problems.collect(binding.at("unit")):
            unit = parse_unit(binding["unit"])
            Quantity(1, unit).to(point.type.unit)
    if "map" in binding:
        values = dict[str, Value]()
        for raw, typed in binding["map"].items():
            with problems.collect(binding["map"].at(raw)):
                value = point.type.parse(typed, unit_optional=True)
                if values.setdefault(code(raw), value) != value:
                    raise InputError(Text("'{raw}' is mapped twice", "“{raw}”被重复映射").format(raw=raw))
    problems.raise_any()
    scale, offset = binding.get("scale", 1), binding.get("offset", 0)
    return Decoder(point.type, values, binding.get("invert", False), scale, offset, unit)

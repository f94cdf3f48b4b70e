"""Quantities with units, as engineers type them: `3 km/h`, `55ms`, `０．５ 米`."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import NamedTuple

from faoctl.errors import InputError
from faoctl.text import Text, did_you_mean, narrow

# dimension: {unit: (size in the dimension's base unit, other spellings)}
_DIMENSIONS: dict[str, dict[str, tuple[float, tuple[str, ...]]]] = {
    "time": {
        "ms": (0.001, ("毫秒",)),
        "s": (1, ("sec", "秒")),
        "min": (60, ("分", "分钟")),
        "h": (3600, ("小时",)),
        "d": (86400, ("天",)),
    },
    "length": {"mm": (0.001, ("毫米",)), "cm": (0.01, ("厘米",)), "m": (1, ("米",)), "km": (1000, ("公里", "千米"))},
    "area": {"mm2": (1, ("mm^2", "平方毫米"))},
    "speed": {"km/h": (1 / 3.6, ("kph", "公里/小时", "千米/小时")), "m/s": (1, ("米/秒",))},
    "acceleration": {"m/s2": (1, ("m/s^2",))},
    "jerk": {"m/s3": (1, ("m/s^3",))},
    "pressure": {"Pa": (1, ()), "kPa": (1e3, ("千帕",)), "bar": (1e5, ()), "MPa": (1e6, ("兆帕",))},
    "voltage": {"V": (1, ("伏",)), "kV": (1e3, ("千伏",))},
    "current": {"mA": (0.001, ("毫安",)), "A": (1, ("安",))},
    "force": {"N": (1, ()), "kN": (1e3, ())},
    "resistance": {"ohm": (1, ("Ω", "欧")), "kohm": (1e3, ("kΩ",))},
    "frequency": {"Hz": (1, ()), "kHz": (1e3, ())},
    "temperature": {"°C": (1, ("degC",))},
    "angle": {"deg": (1, ("°",))},
    "sound": {"dB": (1, ())},
    "illuminance": {"lx": (1, ("lux",))},
    "ratio": {"%": (1, ())},
}
_UNITS = {unit: (dimension, size) for dimension, units in _DIMENSIONS.items() for unit, (size, _) in units.items()}
# Letter case is free because no two units here differ by case alone (there is no mPa or MA).
_SPELLINGS = {
    spelling.casefold(): unit
    for units in _DIMENSIONS.values()
    for unit, (_, others) in units.items()
    for spelling in (unit, *others)
}
_QUANTITY = re.compile(r"([-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?)\s*([^0-9.,\s].*)?")
_LONGEST = 3660 * 86400  # seconds


class Quantity(NamedTuple):
    """A number with its unit."""

    value: float
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.value:.10g} {self.unit}".rstrip()

    def to(self, unit: str) -> float:
        """The value in `unit`, which must measure the same thing."""
        if unit == self.unit:
            return self.value
        if not self.unit:
            message = Text("'{q}' needs a unit, such as '{q} {unit}'", "“{q}”缺少单位，例如“{q} {unit}”")
        elif not unit:
            message = Text("'{q}' must be a plain number, without a unit", "“{q}”应为不带单位的数字")
        elif _UNITS[self.unit][0] != _UNITS[unit][0]:
            message = Text("wrong unit: '{q}' cannot be converted to {unit}", "单位错误：“{q}”无法换算为 {unit}")
        else:
            # Twelve digits drop the float noise that would put a value on the wrong side of an equal limit.
            value = float(f"{self.value * _UNITS[self.unit][1] / _UNITS[unit][1]:.12g}")
            if math.isfinite(value):
                return value
            message = Text("'{q}' is too large to convert to {unit}", "“{q}”过大，无法换算为 {unit}")
        raise InputError(message.format(q=self, unit=unit))


def parse_unit(typed: str) -> str:
    """The standard spelling of a unit."""
    unit = _SPELLINGS.get(narrow(typed).replace(" ", "").casefold())
    if unit is None:
        message = Text("unknown unit '{unit}'{hint}", "未知单位“{unit}”{hint}")
        raise InputError(message.format(unit=typed, hint=did_you_mean(typed, _UNITS)))
    return unit


@lru_cache(maxsize=4096)
def parse_quantity(typed: str) -> Quantity:
    match = _QUANTITY.fullmatch(narrow(typed).replace("−", "-").replace("。", "."))
    if match is None or not math.isfinite(float(match[1])):
        message = Text(
            "'{typed}' is not a number or a quantity such as '2.5 s' (the decimal mark is a point)",
            "“{typed}”不是数字或“2.5 s”这样的量（小数点用“.”）",
        )
        raise InputError(message.format(typed=typed))
    return Quantity(float(match[1]), parse_unit(match[2]) if match[2] else "")


def parse_seconds(typed: str) -> float:
    seconds = parse_quantity(typed).to("s")
    if seconds < 0:
        raise InputError(Text("'{typed}' is a negative time", "“{typed}”是负的时间").format(typed=typed))
    if seconds > _LONGEST:
        raise InputError(Text("'{typed}' is too long a time", "“{typed}”时间过长").format(typed=typed))
    return seconds


def format_seconds(seconds: float) -> str:
    return f"{seconds * 1000:.4g} ms" if 0 < abs(seconds) < 1 else f"{round(seconds, 3):g} s"

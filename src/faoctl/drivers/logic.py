"""A wire's logic level, from a bit or from a voltage with an undefined band."""

from __future__ import annotations

import re
from typing import NamedTuple

from faoctl.drivers.base import key
from faoctl.errors import InputError
from faoctl.spec.document import Map
from faoctl.text import Text, narrow
from faoctl.units import parse_quantity

LOGIC = key("The source gives a wire's level: 'bit', or the undefined band of a voltage, as '25 V to 77 V'.", "string")


class Band(NamedTuple):
    """In volts. Below `low` is logic 0, from `high` on is logic 1, and what lies between is neither."""

    low: float
    high: float

    def level(self, volts: float) -> int | None:
        return 0 if volts < self.low else 1 if volts >= self.high else None


def read_band(binding: Map) -> Band | None:
    """None if the binding has no `logic`, or the source is a bit."""
    typed = narrow(binding.get("logic", "bit"))
    if typed.casefold() == "bit":
        return None
    ends = re.split(r"to|[~–—至-]", typed)
    try:
        if len(ends) == 2:
            band = Band(*(parse_quantity(end).to("V") for end in ends))
            if band.low < band.high:
                return band
    except InputError as error:
        raise error.at(binding.at("logic")) from None
    message = Text(
        "'logic' takes 'bit' or two voltages, the lower first: '25 V to 77 V'",
        "“logic”应为“bit”或由低到高的两个电压，如“25 V 至 77 V”",
    )
    raise InputError(message, binding.at("logic"))

import math
from datetime import UTC, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from faoctl.errors import InputError
from faoctl.tables import parse_number, parse_timestamp

NUMBERS = {"3": 3, "－１．５": -1.5, "1e3": 1000, "1,5": 1.5, "0,125": 0.125, "1,234.5": 1234.5, "1.234,5": 1234.5}


@pytest.mark.parametrize(("cell", "number"), [*NUMBERS.items(), ("1 234", 1234), ("1,234,567", 1234567)])
def test_numbers(cell, number):
    assert parse_number(cell) == number


@pytest.mark.parametrize("cell", ["", "nan", "inf", "1e999", "1_000", "10²", "1,2,3", "3 km/h", "#N/A", "1 2"])
def test_what_is_not_a_number(cell):
    with pytest.raises(InputError, match="not a number"):
        parse_number(cell)


def test_a_comma_before_three_digits_is_ambiguous():
    with pytest.raises(InputError, match=r"1234 or 1\.234"):
        parse_number("1,234")


@pytest.mark.parametrize(
    "cell",
    [
        "2026-01-02T15:04:05.678",
        "2026/1/2 15:04:05,678",
        "2026.01.02 15:04:05:678",
        "2026年1月2日15时04分05.678秒",
        "2026/1/2 下午 3:04:05.678",
        "２０２６-01-02　15：04：05.678",
        "Jan 2, 2026 3:04:05.678 PM",
        "02-Jan-2026 15:04:05.678",
        "20260102150405678",
        "[2026-01-02 15:04:05.678000]",
    ],
)
def test_spellings_of_one_moment(cell):
    assert parse_timestamp(cell).since(parse_timestamp("2026-01-02")) == 54245.678


@pytest.mark.parametrize(
    ("later", "earlier", "seconds"),
    [
        ("2026-01-02T08:00:01+08:00", "2026-01-02T00:00:00Z", 1),
        ("1767323045.055", "1767323045", 0.055),
        ("1767323045055", "1767323045", 0.055),
        ("上午12:00:01", "0:00", 1),
        ("12:00:01 pm", "12:00", 1),
        ("04:05.5", "00:04:00", 5.5),
        ("80 ms", "0", 0.08),
        ("13/01/2026", "01/13/2026", 0),
    ],
)
def test_differences_are_exact(later, earlier, seconds):
    assert parse_timestamp(later).since(parse_timestamp(earlier)) == seconds


def test_options_settle_unit_and_order():
    assert parse_timestamp("55", unit="ms").microseconds == 55_000
    assert parse_timestamp("01/02/2026", order="dmy") == parse_timestamp("2026-02-01")
    assert parse_timestamp("01/02/2026", order="mdy") == parse_timestamp("2026-01-02")


@pytest.mark.parametrize("cell", ["01/02/2026 03:04:05", "03:04:05:6", "1,234", "46035.127836"])
def test_ambiguous_times_say_so(cell):
    with pytest.raises(InputError, match="ambiguous"):
        parse_timestamp(cell)


@pytest.mark.parametrize("cell", ["", "2026-02-30", "2026-01-02 24:00", "12:61", "2026-01-021:00", "26/1/2", "1e300"])
def test_what_is_not_a_time(cell):
    with pytest.raises(InputError, match="not a time"):
        parse_timestamp(cell)


def test_kinds_do_not_mix():
    with pytest.raises(InputError, match="different kinds"):
        parse_timestamp("03:04:05").since(parse_timestamp("2026-01-02 03:04:05"))


@given(st.datetimes(timezones=st.just(UTC)))
def test_iso_agrees_with_the_standard_library(moment):
    elapsed = moment - datetime.fromtimestamp(0, UTC)
    assert parse_timestamp(moment.isoformat()).microseconds == elapsed // elapsed.resolution


@given(st.text("0123456789-+/:., eTZ年月日上下午ms", max_size=30))
def test_any_text_gives_a_finite_value_or_a_refusal(cell):
    for parse in (parse_number, lambda text: parse_timestamp(text).microseconds):
        try:
            assert math.isfinite(parse(cell))
        except InputError as error:
            assert error.problems[0].message.zh

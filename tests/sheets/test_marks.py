"""Marks, dates and times as people write them."""

from datetime import date

import pytest

from faoctl.errors import InputError
from faoctl.sheets.marks import casts_doubt, read_mark, read_moment

TODAY = date(2026, 3, 25)


@pytest.mark.parametrize(
    ("mark", "spellings"),
    [
        ("ok", ["√", "✓", "✔\ufe0f", " 合 格 ", "通过。", "ok", "ＯＫ", "Pass", "\u200b√"]),
        ("nok", ["×", "x", "Ｘ", "✗", "不合格", "不通过", "未通过", "NOK", "ｎｏｋ", "not OK"]),
        ("na", ["不适用", "NA", "Ｎ／Ａ", "n.a."]),
        ("skipped", ["未做", "未测", "not done"]),
        (None, ["", "\u3000", "\u00a0"]),
    ],
)
def test_the_spellings_of_a_mark(mark, spellings):
    assert {read_mark(each) for each in spellings} == {mark}


@pytest.mark.parametrize(
    "typed", ["√×", "√?", "基本合格", "合格/不合格", "○", "/", "-", "0", "1", "是", "无", "TRUE", "."]
)
def test_an_unclear_mark_is_never_guessed(typed):
    with pytest.raises(InputError, match="not a clear mark"):
        read_mark(typed)


@pytest.mark.parametrize(
    ("day", "clock", "meant"),
    [
        ("2026-03-01", "1:30", "01:30"),
        ("2026/3/1", "０１：３０", "01:30"),
        ("2026.3.1", "01:30:00", "01:30"),
        ("2026年3月1号", "凌晨1点半", "01:30"),
        ("20260301", "0130", "01:30"),
        ("2026年3月1日", "晚上11点05分", "23:05"),
        ("1 Mar 2026", "12:10 am", "00:10"),
        ("2026-03-01", "23:40～次日02:00", "23:40"),
        ("2026-03-01 00:00:00", "2点", "02:00"),
        ("2026-03-01 01:30", "", "01:30"),
        ("2026年3月1日1时30分", "", "01:30"),
        ("3月1日 1:30", "", "01:30"),
        ("3月1日", "1.30", "01:30"),
        ("3.01", "1；30", "01:30"),
        ("３／１", "01:30", "01:30"),
        ("46082", "0.0625", "01:30"),
        ("44620", "0.979166666666667", "23:30"),
    ],
)
def test_the_spellings_of_a_date_and_time(day, clock, meant):
    assert f"{read_moment(day, clock, TODAY):%Y-%m-%d %H:%M}" == f"2026-03-01 {meant}"


@pytest.mark.parametrize(
    ("day", "clock"),
    [
        *((day, "01:30") for day in ("", "01/03/2026", "26.3.1", "2026", "2026-02-30", "2026-03-01~2026-03-02")),
        *((day, "01:30") for day in ("3月26日", "12.20", "3.2", "2/3", "46182")),
        *(("2026-03-01", clock) for clock in ("", "1.3", "0.25", "晚上1点", "25:00", "1:75", "1")),
        ("2026-03-01 02:00", "01:30"),
    ],
)
def test_an_unclear_date_or_time_is_refused(day, clock):
    with pytest.raises(InputError):
        read_moment(day, clock, TODAY)


def test_which_notes_may_tell_of_a_fault():
    doubtful = [
        "灯不亮",
        "报警未显示",
        "2 号 ×",
        "超时",
        "Lamp did not light",
        "合格，但第 3 列不合格",
        "无异常，门卡滞",
    ]
    harmless = ["", "无异常", "无不合格项", "见照片", "2×3 画面", "合格：未见紧急制动", "OK, no alarm", "long note"]
    assert list(filter(casts_doubt, doubtful + harmless)) == doubtful

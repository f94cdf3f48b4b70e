"""Whoever reads a result sees that it came from a sheet, who entered it, and when."""

import csv
import io
import json
from datetime import timedelta

import pytest
from sheet_rig import ROUND, Pen

from faoctl.record.witnessing import recent
from faoctl.reports.extract import Selection
from faoctl.reports.formats import find_format
from faoctl.reports.model import build_report
from faoctl.sheets.issuing import now


def printed(line, format_name, lang="zh", **selection):
    stream = io.BytesIO()
    with line.record() as record:
        find_format(format_name).write(build_report(record, Selection(**selection)), stream, lang)
    return stream.getvalue().decode("utf-8-sig")


@pytest.mark.parametrize("form", ["procedure", "traversal", "daily", "summary"])
def test_every_form_says_that_it_was_entered_later(line, form):
    pen = Pen(line.sheet(ROUND, out=False), at=now() - timedelta(days=3)).all_well()
    first = line.hand_in(pen, by="录入员甲").attempts[0]
    entered = line.ask(lambda record: record.attempt(first)).attempt.sheet.at
    chosen = {"daily": {"day": pen.at.date()}, "traversal": {"items": ["29"]}}.get(form, {})
    text = printed(line, "md", forms=[form], **chosen)
    assert text.count(f"纸质记录事后补录（录入员甲，{entered:%Y-%m-%d %H:%M}）") == (1 if form == "traversal" else 3)
    assert text.count("注 1") == (4 if form == "traversal" else 0)
    assert ("其中 3 个为事后录入" in text) == (form == "traversal")


def test_csv_and_json_give_the_medium_the_typist_and_the_time(line):
    line.hand_in(Pen(line.sheet()).all_well(), by="tester-2")
    row = next(csv.DictReader(io.StringIO(printed(line, "csv", "en"))))
    sheet = json.loads(printed(line, "json"))["attempts"][0]["sheet"]
    assert (row["medium"], row["entered_by"], row["entered_at"]) == ("phone", "tester-2", sheet["at"])
    assert (sheet["medium"], sheet["by"]) == ("phone", "tester-2")
    assert row["remark"].startswith("phone sheet, handed in by tester-2")


def test_a_round_that_was_typed_in_waits_for_a_witness_who_is_not_its_typist(line):
    line.hand_in(Pen(line.sheet(ROUND, out=False), at=now() - timedelta(days=3)).all_well(), by="录入员甲")
    [typed] = line.ask(recent)
    assert len(typed.attempts) == 3
    assert [typed.waits_for(name) for name in ("witness-1", "录入员甲", "tester-1")] == [True, False, False]


def test_the_typist_is_no_witness_of_the_item_either(line):
    line.hand_in(Pen(line.sheet(ROUND, out=False)).all_well(), by="录入员甲")
    assert all("录入员甲" in case.people for case in line.ask(lambda record: record.case_states()))
    assert len(line.ask(lambda record: record.case_states())) == 3

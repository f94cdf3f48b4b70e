"""What a signer is told besides the results, on a live line that was described briefly."""

import pytest
from guided import run_guided, subjects_for
from support import faoctl, write

from faoctl.record import open_record
from faoctl.record.punch import check, raise_defect
from faoctl.reports.layout import Grid, flat
from faoctl.reports.model import Selection, build_report
from faoctl.results.wording import resources_text, subjects_text
from faoctl.spec.project import Project

SITE = """
name: 5号线
kind: live
line:
  stations: [西湖, 机场]
  trains: 0501
  make_up: {cars: 1, doors_per_side: 1, intercoms_per_car: 1}
  depots: [{name: 北山, tracks: 1G~2G}]
"""
ASSUMED = "由软件假定，并非取自线路图纸：进路 北山-1G-2G。"


@pytest.fixture
def record(tmp_path):
    with open_record(Project(write(tmp_path, {"site.yaml": SITE}))) as opened:
        yield opened


def printed(record, form, item, **more):
    sheets = build_report(record, Selection(["joint-commissioning"], items=[item], forms=[form], **more)).sheets()
    blocks = [block for sheet in sheets for block in sheet.printed]
    rows = (row for each in blocks for row in (flat(each, "zh") if isinstance(each, Grid) else [[each.text.zh]]))
    return "\n".join("|".join(row) for row in rows)


def test_every_form_says_that_a_route_is_assumed_and_so_does_signing(record, tmp_path):
    run_guided(record, "B.9.1", by_step=True)
    for form in ("summary", "trace", "traversal", "procedure"):
        assert ASSUMED in printed(record, form, "9"), form
        assert "假定" not in printed(record, form, "2"), form
    signed = faoctl("sign", "9", "--role", "测试员", "--by", "测试员甲", "--lang", "zh", "--project", tmp_path)
    assert signed.returncode == 0 and ASSUMED in signed.stderr
    write(tmp_path, {"site.yaml": SITE + "  routes: [{depot: 北山, from: 1G, to: 2G}]\n"})
    with open_record(Project(tmp_path)) as listed:
        assert "假定" not in printed(listed, "traversal", "9") + printed(listed, "procedure", "9")


def test_no_form_shows_a_door_as_ok_without_its_open_defect(record):
    on = subjects_for(record.project, "B.29.1-4")
    first = run_guided(record, "B.29.1-4", subjects=on, by_step=True)
    defect = raise_defect(record, "罩板破损", by="测试员甲", grade="A", discipline="vehicle", attempt=first.id)
    retest = run_guided(record, "B.29.1-4", subjects=on, by_step=True)
    run_guided(record, "B.29.1-4", subjects=on | {"door": "1-B2"}, by_step=True)
    for form in ("summary", "trace", "traversal"):
        assert "罩板破损" in printed(record, form, "29"), form
    assert "罩板破损" in printed(record, "procedure", "29", attempts=[retest.id])
    marked = [row for row in printed(record, "traversal", "29").splitlines() if f"缺陷 {defect.number} 未关闭" in row]
    assert any(row.startswith("0501|") for row in marked) and any("1-A1" in row for row in marked)
    assert not any("1-B2" in row for row in marked)
    check(record, defect, passed=True, by="测试员乙")
    assert "罩板破损" not in printed(record, "traversal", "29")


def test_the_places_of_one_row_do_not_head_the_whole_form(record):
    run_guided(record, "B.23.1-3", by_step=True)
    heading, *rows = printed(record, "traversal", "23").splitlines()
    assert "区间" not in heading and any("区间 西湖下行折返" in row for row in rows)


def test_status_and_refusals_use_words(record, tmp_path):
    run_guided(record, "B.2.1", {record.project.scenario("B.2.1").checks[4].id: ("nok", "未切除")}, by_step=True)
    more = "--lang", "zh", "--project", tmp_path
    assert "尚有 1 个分段待测" in faoctl("status", *more).stdout
    assert "线路描述中没有人防门" in faoctl("sign", "35", "--role", "tester", "--by", "测试员甲", *more).stderr
    assert resources_text({"train=0501", "line"}).zh == "全线，列车 0501"
    assert subjects_text({"spks": "SPKS0101"}).zh == "SPKS0101"

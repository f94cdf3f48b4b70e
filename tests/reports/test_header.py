import io
import re

import pytest
from support import write

from faoctl.cli.starter import project_files
from faoctl.errors import InputError
from faoctl.planning import load_checklist
from faoctl.reports.dossier import write_dossier
from faoctl.reports.formats import PRINTED, find_format
from faoctl.reports.layout import flat
from faoctl.reports.model import FORMS, Selection, blank_report, build_report
from faoctl.reports.overview import overview
from faoctl.results.entries import SignerRole
from faoctl.running.acceptance import sign
from faoctl.spec.project import Project

STYLE = """
forms:
  owner: 轨道集团
  contractor: ""
  contract: 007
  header: [{label: 单位工程}]
  number: {procedure: "LT-{item}-{table}-{subjects}-｛attempt｝", default: "ZH-{attempt}"}
  signatures: [运营单位, {label: {en: Contractor, zh: 施工单位}, role: tester}]
"""


def test_every_form_has_the_sites_header_and_boxes(desk):
    desk.site(more=STYLE)
    attempt = desk.run("walk", "nok dark", "ok", "ok", "ok")
    blank = blank_report(Project(desk.root), Selection(["own"], forms=["procedure", "traversal", "punch"]))
    with desk.record() as record:
        report = build_report(record, Selection(forms=list(FORMS), checklists=["own"]))
        sheets = [*report.sheets(), *blank.sheets()]
        for name in (*PRINTED, "md"):
            find_format(name).write(report, io.BytesIO(), "zh")
    numbers = set()
    for sheet in sheets:
        *fields, number = [text for line in flat(sheet.header, "zh") for text in line if text]
        assert fields == ["建设单位", "轨道集团", "合同号", "007", "单位工程", "表格编号"]
        numbers.add(number)
    assert numbers >= {"ZH-____", f"LT-2-walk-0101-{attempt.id[:8]}", "LT-____-walk-____-____"}
    boxes = [flat(grid, "zh") for sheet in sheets for grid in sheet.grids]
    assert {tuple(rows[0]) for rows in boxes if rows[-1][0].startswith("签字")} == {("运营单位", "施工单位")}
    desk.ask(write_dossier, desk.root / "d", "zh", ["md"])
    assert {"轨道集团" in path.read_text(encoding="utf-8") for path in (desk.root / "d").rglob("*.md")} == {True}


def test_a_new_header_leaves_results_and_signatures_standing_and_hides_no_signature(desk):
    for train in ("0101", "0102"):
        desk.run("bypass", train=train)
    for role in (SignerRole.TESTER, SignerRole.WITNESS):
        desk.ask(lambda r, role=role: sign(r, load_checklist(r.project, "own"), "1", role=role, by=f"{role}-1"))
    desk.site(more=STYLE)
    view = desk.ask(overview)
    assert [case.done for case in view.cases] == [True, True]
    assert [each.superseded for each in view.sign_offs] == [False, False]
    sheet = desk.ask(lambda record: next(iter(build_report(record, Selection(forms=["procedure"])).sheets())))
    labels, signed, _ = flat(sheet.grids[-1], "zh")
    assert labels == ["运营单位", "施工单位", "见证人"]
    assert [re.findall(r"[a-z]+-1", text) for text in signed] == [[], ["tester-1"], ["witness-1"]]


def test_a_slip_in_a_number_is_named_with_its_line(tmp_path):
    write(tmp_path, {"site.yaml": 'name: L\nkind: live\nforms:\n  number:\n    daily: "R-{dat}"\n'})
    with pytest.raises(InputError, match=r"site.yaml:5.*did you mean 'date'"):
        Project.open(tmp_path)


def test_the_starters_examples_can_be_switched_on(tmp_path):
    site = re.sub(r"(?m)^  # (number:|signatures:|  )", r"  \1", project_files(1, 2)["site.yaml"])
    style = Project(write(tmp_path, {"site.yaml": site})).site.forms
    assert (style.number("traversal", {"table": "B.1.7"}), len(style.signatures)) == ("BL-B.1.7", 4)

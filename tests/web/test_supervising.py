"""Rulings, progress and downloads."""

import io
import re
import zipfile
from datetime import UTC, datetime, timedelta

import pytest
from openpyxl import load_workbook
from support import wait_until

from faoctl.drivers.network import SIMULATOR
from faoctl.planning import load_checklist
from faoctl.results.checks import CheckResult, Sample, Verdict
from faoctl.running.acceptance import checklist_progress
from faoctl.spec.target import Target
from faoctl.text import Text
from faoctl.web.charts import burn_up, sample_plots

ITEM = {"checklist": "joint-commissioning", "item": "1"}


def seen(reply):
    return re.search(r'name="seen" value="(\w*)"', reply.text)[1]


def test_a_waiver_holds_for_the_nok_that_was_on_the_screen(site):
    boss = site.client("supervisor-1")
    site.fleet.speed = 9
    site.desk.run("bypass")
    path = "/punch/" + boss.get("/api/punch").json()["rows"][0]["id"]
    shown = seen(boss.get(path))
    site.desk.run("bypass")
    assert boss.post(f"{path}/waive", seen=shown, reason="letter 118").status_code == 409
    assert boss.post(f"{path}/waive", seen=seen(boss.get(path)), reason=" ").status_code == 400
    assert boss.post(f"{path}/assign", owner="Vehicle supplier", grade="A", discipline="iscs").ok
    assert boss.post(f"{path}/waive", seen=seen(boss.get(path)), reason="letter 118").ok
    [item] = boss.get("/api/punch?state=waived").json()["rows"]
    assert (item["owner"], item["grade"], item["waiver"]["by"]) == ("Vehicle supplier", "A", "supervisor-1")
    assert "letter 118" in boss.get(path).text


def test_signing_an_upgrade_and_letting_results_stand(site):
    boss, tester = site.client("supervisor-1").approve_all(), site.client("tester-1")
    first = site.desk.run("bypass")
    assert "cannot be signed" in tester.post("/sign", role="tester", **ITEM).json()["message"]
    site.desk.run("bypass", train="0102")
    shown = seen(tester.get("/item", params=ITEM))
    assert tester.post("/sign", role="supervisor", seen=shown, **ITEM).status_code == 403
    site.desk.run("bypass")
    assert tester.post("/sign", role="tester", seen=shown, **ITEM).status_code == 409
    shown = seen(tester.get("/item", params=ITEM))
    assert tester.post("/sign", role="tester", seen=shown, **ITEM).ok
    assert boss.post("/baseline", subsystem="vehicle", version="2.0").ok
    [signed] = boss.get("/api/checklist").json()["sign_offs"]
    assert (signed["by"], signed["digest"], signed["superseded"]) == ("tester-1", shown, True)
    shown = seen(boss.get("/baseline"))
    boss.post("/baseline", subsystem="vehicle", version="2.1")
    assert boss.post("/baseline/accept", seen=shown, every="yes", reason="display only").status_code == 409
    assert boss.post("/baseline/accept", seen=seen(boss.get("/baseline")), case=first.state.key, reason="display").ok
    assert [case["retest_due"] for case in boss.get("/api/cases").json()["rows"]] == [False, True]
    cells = boss.get("/api/matrix").json()["cells"]["1"]
    assert {train: cell["passed"] for train, cell in cells.items()} == {"0101": 1, "0102": 0}
    assert re.findall(r'<td><a class="(\w+)"[^>]*>(.)', boss.get("/matrix").text) == [("good", "✓"), ("open", "◐")]


def test_a_document_closes_an_item_and_the_burn_up_counts_it(site):
    boss = site.client("supervisor-1")
    site.desk.run("bypass"), site.desk.run("bypass"), site.desk.run("doors")
    about = {**ITEM, "item": "3", "kind": "certificate"}
    assert boss.post("/documents", files={"files": ("证书.pdf", b"%PDF-1.7")}, **about).ok
    assert "证书.pdf" in boss.get("/item", params=about).text
    with site.desk.record() as record:
        standing = checklist_progress(record, load_checklist(record.project, "joint-commissioning"))
        assert len(standing.proof_times) == standing.tally.passed == 2


def test_a_debt_is_cleared_with_a_reason(site):
    site.fleet.refused.add("restore")
    attempt, boss = site.desk.run("bypass").id, site.client("supervisor-1")
    assert "not undone" in boss.post("/debts/undo", attempt=attempt).json()["message"]
    assert boss.post("/debts/clear", attempt=attempt).status_code == 400
    assert boss.post("/debts/clear", attempt=attempt, reason="switched back by hand").ok
    assert not boss.get("/api/status").json()["debts"]


def test_a_daily_log_feeds_the_indicators(site):
    (site.desk.root / "checklists" / "joint-commissioning.yaml").unlink()
    boss = site.client("supervisor-1")
    assert {each["verdict"] for each in boss.get("/api/indicators").json()["indicators"]} == {"NO_DATA"}
    book, filled = load_workbook(io.BytesIO(boss.get("/indicators/template").content)), io.BytesIO()
    for day in range(1, 31):
        book.active.append([f"2026-03-{day:02}", *[100] * (book.active.max_column - 1)])
    book.save(filled)
    assert "日志.csv" in boss.post("/indicators/log", files={"files": ("日志.csv", b"a,b")}).json()["message"]
    assert boss.post("/indicators/log", files={"files": ("日志.xlsx", filled.getvalue())}).ok
    assert {"OK", "NOK"} <= {each["verdict"] for each in boss.get("/api/indicators").json()["indicators"]}
    assert "100.00 %" in boss.get("/indicators").text


def test_a_page_is_sent_again_only_after_a_change(site):
    viewer = site.client("viewer-1")
    version = {"X-Faoctl": re.search(r'data-version="([\w-]+)"', viewer.get("/work").text)[1]}
    assert viewer.get("/work", headers=version).status_code == 204
    site.desk.run("bypass")
    assert "bypass train 0101" in viewer.get("/work", headers=version).text
    assert "1 / 4" in viewer.get("/").text
    site.desk.run("bypass", train="0102")
    wait_until(lambda: "2 / 4" in viewer.get("/").text)


def test_simulated_results_are_marked_and_do_not_count(site):
    site.fleet.calls_itself = SIMULATOR
    report, viewer = site.desk.run("bypass"), site.client("viewer-1")
    assert report.simulated and "do not count here: 1" in viewer.get("/").text
    for path in ("/work", f"/runs/{report.id}", f"/cases/{report.state.key}", f"/attempts/{report.id}/check?id=slow"):
        assert '<span class="tag sim">simulated' in viewer.get(path).text, path


def test_every_download_on_the_forms_page_works(site):
    site.desk.run("bypass")
    boss = site.client("supervisor-1")
    links = re.findall(r'href="(/forms/[^"]+)"', boss.get("/forms?item=1&train=0101").text)
    chosen = [link.replace("&amp;", "&") for link in links if "xlsx" not in link and "docx" not in link]
    replies = {link: boss.get(link) for link in chosen}
    assert len(replies) > 10 and {reply.status_code for reply in replies.values()} == {200}
    assert "SHA256SUMS" in zipfile.ZipFile(io.BytesIO(replies["/forms/dossier"].content)).namelist()


@pytest.mark.parametrize(
    ("comparison", "operands", "values", "meets"),
    [
        ("at_most", [3], [0, 5, None], [True, False, None]),
        ("between", [2.5, 3.5], [3, 5], [True, False]),
        ("at_least", [0], [0, 0], [True, True]),
        ("becomes", [True], [False, True], [False, True]),
        ("one_of", ["FAM", "CAM"], ["RM", "CAM"], [False, True]),
    ],
)
def test_a_plot_shades_just_the_readings_that_meet_the_limit(comparison, operands, values, meets):
    point, lost = Target("rig.speed"), Text.of("lost")
    samples = tuple(Sample(point, at, at, v, *([lost] if v is None else [])) for at, v in enumerate(values))
    condition = {"point": point.to_json(), "comparison": comparison, "operands": operands, "unit": ""}
    check = {"condition": condition, "timing": {"after": "", "not_before": None, "within": 4}}
    [plot] = sample_plots(check, CheckResult("c", Verdict.NOK, samples=samples))
    assert [dot.meets for dot in plot.dots] == meets and plot.moments[-1][0] == 100
    for dot in plot.dots[:2]:
        assert any(top <= dot.y <= top + height for top, height in plot.bands) == dot.meets


def test_the_burn_up_rises_to_the_share_that_is_proved():
    start = datetime(2026, 3, 1, 12, tzinfo=UTC)
    chart = burn_up([start, start, start + timedelta(days=3)], 4)
    assert chart.path == "M0 100H0.0L25.0 50.0H75.0L100.0 25.0"

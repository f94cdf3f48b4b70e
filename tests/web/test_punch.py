"""The punch list on the pages, on the command line, on the forms and across laptops."""

import re
from datetime import timedelta

import pytest
from recorded import Desk
from support import faoctl, faoctl_json, write

from faoctl.errors import InputError
from faoctl.planning import load_checklist
from faoctl.record import punch
from faoctl.record.exchange import export, merge
from faoctl.record.verify import verify
from faoctl.reports.dossier import write_dossier
from faoctl.reports.layout import flat
from faoctl.reports.model import Selection, build_report
from faoctl.reports.overview import overview
from faoctl.results.entries import SignerRole
from faoctl.running.acceptance import sign

PNG = b"\x89PNG\r\n\x1a\n" + bytes(20)
LIST = "joint-commissioning"


def seen(client, path):
    return re.search(r'name="seen" value="(\w+)"', client.get(path).text)[1]


def raise_one(record, text="扶手松动", **more):
    return punch.raise_defect(record, text, by="tester-1", grade="C", discipline="车辆", **more)


def form_rows(record, form, **selection):
    grids = [
        grid for sheet in build_report(record, Selection(forms=[form], **selection)).sheets() for grid in sheet.grids
    ]
    tables = {grid.title.zh: rows for grid in grids if (rows := flat(grid, "zh"))[0][0] == "编号"}
    return {title: [dict(zip(rows[0], row, strict=True)) for row in rows[1:]] for title, rows in tables.items()}


def test_a_defect_holds_up_its_item_and_supersedes_its_signature_until_another_person_has_checked_it(site):
    boss, tester, other = site.client("supervisor-1").approve_all(), site.client("tester-1"), site.client("测试员乙")
    site.desk.run("doors", "ok", "ok", "ok")
    site.desk.ask(
        lambda r: sign(r, load_checklist(r.project, LIST), "2", role=SignerRole.SUPERVISOR, by="supervisor-1")
    )

    def item():
        found = boss.get("/api/checklist").json()
        return found["items"][1]["state"], [each["superseded"] for each in found["sign_offs"]]

    assert item() == ("passed", [False])
    fields = {
        "text": "<b>扶手松动",
        "grade": "C",
        "discipline": "vehicle",
        "on": ["train=0102", ""],
        "holds_up": f"{LIST} 2",
    }
    [path] = {tester.post("/defects", files={"files": ("a.png", PNG)}, **fields).json()["go"] for _ in range(2)}
    [row] = boss.get("/api/punch", params={"q": "扶手 0102"}).json()["rows"]
    assert (row["raised_by"], row["subjects"], row["files"][0]["name"]) == ("tester-1", {"train": "0102"}, "a.png")
    assert item() == ("in_progress", [True])
    for page in ("/punch", f"/punch/{row['number']}", f"/item?checklist={LIST}&item=2"):
        assert row["number"] in boss.get(page).text and "&lt;b&gt;扶手松动" in boss.get(page).text

    before, follow_up = seen(tester, path), f"{path}/follow-up"
    assert tester.post(follow_up, action="fixed", seen=before).ok
    assert tester.post(follow_up, action="passed", seen=before).status_code == 400
    assert other.post(follow_up, action="failed").status_code == 400
    assert other.post(follow_up, action="failed", note="仍松动").ok
    assert boss.post(follow_up, action="passed", seen=before).status_code == 409
    assert boss.post(f"{path}/waive", seen=before, reason="letter 118").status_code == 409
    assert item() == ("in_progress", [True])
    for _ in range(2):  # the reply to the first was lost
        assert other.post(follow_up, action="passed", seen=seen(other, path)).ok
    [row] = boss.get("/api/punch?state=closed").json()["rows"]
    assert [each["action"] for each in row["history"]] == ["fixed", "failed", "passed"]
    assert item() == ("passed", [True])


def test_a_nok_that_is_fixed_stays_open_and_overdue_until_its_retest_passes(site):
    boss, tester = site.client("supervisor-1"), site.client("tester-1")
    site.fleet.speed = 9
    site.desk.run("bypass")
    path = "/punch/" + boss.get("/api/punch").json()["rows"][0]["id"]

    def totals():
        status = boss.get("/api/status").json()
        return [status[f"{name}_punch_items"] for name in ("open", "fixed", "overdue")]

    assert boss.post(f"{path}/assign", grade="B", due="soon").status_code == 400
    assert boss.post(f"{path}/assign", grade="B", due=str(punch.today() + timedelta(days=1))).ok
    assert tester.post(f"{path}/follow-up", action="fixed", seen=seen(tester, path)).ok
    assert boss.post(f"{path}/follow-up", action="passed", seen=seen(boss, path)).status_code == 400
    assert totals() == [1, 1, 0]
    assert boss.post(f"{path}/assign", grade="B", due="2020-03-01").ok
    assert totals() == [1, 1, 1]
    assert path in boss.get("/punch?state=overdue").text and path not in boss.get("/punch?grade=A").text
    assert "1 overdue" in boss.get("/").text
    site.desk.run("bypass")
    assert totals() == [1, 0, 1]
    site.fleet.speed = 0
    site.desk.run("bypass")
    assert totals() == [0, 0, 0]


def test_defects_of_two_laptops_keep_their_numbers_and_photos_in_any_merge(desk, tmp_path):
    other = Desk(tmp_path / "other", desk.fleet)
    desk.fleet.speed = 9
    for each in (desk, other):
        each.run("bypass")
        each.ask(raise_one, files=[("a.png", PNG)])
    numbers = {item.id: item.number for each in (desk, other) for item in each.ask(punch.punch_items)}
    assert len(set(numbers.values())) == len(numbers) == 3
    for giver, taker in ((desk, other), (other, desk)):
        giver.ask(export, tmp_path / "night.faoctl")
        taker.ask(merge, tmp_path / "night.faoctl")
        assert {item.id: item.number for item in taker.ask(punch.punch_items)} == numbers
        assert taker.ask(verify).intact
    desk.ask(write_dossier, tmp_path / "dossier", "zh", ["html"])
    assert [file.read_bytes() for file in (tmp_path / "dossier" / "evidence").iterdir()] == [PNG]
    desk.site("live")
    assert desk.ask(punch.punch_items) == []


def test_a_defect_is_on_the_forms_of_what_it_concerns(desk):
    attempt = desk.run("bypass").id
    with desk.record() as record:
        seen_in = raise_one(record, attempt=attempt[:8])
        loose = raise_one(record, "灯不亮", subjects={"train": "0102"})
        punch.assign(record, loose.number, by="supervisor-1", due=punch.today() - timedelta(days=9))
        punch.report_fixed(record, seen_in, by="fitter-1", text="已紧固")
        first, second = form_rows(record, "punch")[""]
        assert (first["编号"], first["状态"], first["处理情况"]) == (seen_in.number, "已整改，待复测", "整改：已紧固")
        assert "fitter-1" in first["整改日期"] and "tester-1" in first["发现日期"] and "已逾期" in second["整改期限"]
        for only, shown in (
            ({"items": ["1"], "checklists": ["own"]}, first),
            ({"subjects": {"train": "0102"}}, second),
        ):
            assert form_rows(record, "punch", **only)[""] == [shown]
        [procedure] = build_report(record, Selection(forms=["procedure"])).sheets()
        warnings = [each.text.zh for each in procedure.blocks if getattr(each, "style", "") == "warning"]
        assert (
            any(seen_in.number in each for each in warnings) and punch.defects_in(record, attempt)[0].id == seen_in.id
        )
        daily = form_rows(record, "daily", day=loose.opened.date())
        assert (daily["当日发现缺陷"][-1], daily["当前逾期缺陷"]) == (second, [second])


def test_a_defect_is_not_lost_with_its_checklist(desk):
    write(desk.root, {"checklists/yard.yaml": "{checklist: yard, title: Yard, items: [{id: 1, scenarios: [walk]}]}"})
    raised = desk.ask(lambda record: raise_one(record, checklist=load_checklist(record.project, "yard"), item="1"))
    assert desk.ask(overview, ["own"]).checklists[0].open_defects == []
    (desk.root / "checklists" / "yard.yaml").unlink()
    assert [each.id for each in desk.ask(overview, ["own"]).checklists[0].open_defects] == [raised.id]


@pytest.mark.parametrize(
    ("wrong", "message"),
    [({"text": " "}, "description"), ({"subjects": {"train": "0103"}}, "0103"), ({"attempt": "abc"}, "no one attempt")],
)
def test_a_defect_of_nothing_is_refused(desk, wrong, message):
    with pytest.raises(InputError, match=message):
        desk.ask(raise_one, **wrong)
    assert desk.ask(punch.punch_items) == []


@pytest.mark.slow
def test_a_defect_from_the_command_line(desk):
    def run(*args, **options):
        return faoctl_json("punch", *args, cwd=desk.root, **options)

    [added] = run(
        "add",
        "扶手松动",
        "--discipline",
        "车辆",
        "--on",
        "train=0101",
        "--item",
        "1",
        "--checklist",
        "own",
        "--by",
        "甲",
    )
    number = added["number"]
    assert run("assign", number, "--due", "2020年3月1日", "--by", "丙")[0]["due"] == "2020-03-01"
    assert run("fixed", added["id"], "--by", "乙")[0]["stage"] == "fixed"
    assert [each["id"] for each in run("--state", "overdue", "--search", "扶手")] == [added["id"]]
    status = faoctl("status", "--lang", "zh", cwd=desk.root).stdout
    assert all(part in status for part in (number, "已整改，待复测", "2020-03-01 已逾期"))
    assert "another person" in run("check", number, "--ok", "--by", "乙", code=2)["errors"][0]["message"]
    assert run("check", number, "--ok", "--supervisor", "--by", "乙")[0]["state"] == "closed"
    assert "乙 复查合格" in faoctl("punch", "show", number, "--lang", "zh", cwd=desk.root).stdout

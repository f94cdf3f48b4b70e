"""A witness signs on the night: on the pages, on the command line, on the forms and across laptops."""

import re
import sqlite3
from contextlib import closing

import pytest
from recorded import Desk
from support import faoctl, faoctl_json

from faoctl.record.attachments import add_note
from faoctl.record.exchange import export, merge
from faoctl.record.punch import raise_defect
from faoctl.record.verify import verify
from faoctl.record.witnessing import recent, sign_as_witness, witness_signatures, witnessed
from faoctl.reports.layout import flat
from faoctl.reports.model import Selection, build_report


def seen(client, path):
    return re.search(r'name="seen" value="(\w+)"', client.get(path).text)[1]


def waiting(client, **query):
    return re.findall(
        r'class="row" href="([^"]+)"', client.get("/witness", params=query).text.partition("</section>")[0]
    )


def sign(record, attempt, **more):
    return sign_as_witness(record, witnessed(record, attempt), **{"by": "witness-1", "disciplines": ["车辆"]} | more)


def witness_rows(record, form, **selection):
    sheets = build_report(record, Selection(forms=[form], **selection)).sheets()
    return [flat(grid, "zh")[1:] for sheet in sheets for grid in sheet.grids if grid.title.zh == "现场见证"]


def test_a_witness_lands_on_the_nights_tests_and_signs_a_nok_for_one_discipline(site):
    witness, tester, other, boss = map(site.client, ("witness-1", "tester-1", "测试员乙", "supervisor-1"))
    assert witness.get("/").headers["Location"] == "/witness"
    run = tester.start("doors")
    page, signing = f"/attempts/{run}", f"/attempts/{run}/witness"
    assert other.answer("lamp", "nok", note="灯不亮").ok
    now = witness.get("/api/witness?waiting=false").json()["rows"][0]["digest"]
    assert "still running" in witness.post(signing, seen=now, discipline="vehicle").json()["message"]
    assert waiting(witness) == [] and page in witness.get("/witness").text
    assert tester.answer("screen", "ok").ok and tester.answer("review", "done").ok
    assert tester.ended(run)["verdict"] == "NOK"
    assert (waiting(witness), waiting(other)) == ([page], [])

    before, cases = seen(witness, page), boss.get("/api/cases").json()
    assert tester.post(f"{page}/notes", note="保险丝熔断").ok
    assert witness.post(signing, seen=before, discipline="vehicle").status_code == 409
    now = seen(witness, page)
    for client in (tester, other):
        assert "another person" in client.post(signing, seen=now, discipline="vehicle").json()["message"]
    for wrong in ({}, {"discipline": "psd"}):
        assert witness.post(signing, seen=now, **wrong).status_code == 400
    for _ in range(2):  # the reply to the first was lost
        assert witness.post(signing, seen=now, discipline="vehicle", note="<i>属实").ok
    [signed] = witness.get(f"/api/attempts/{run}").json()["witnesses"]
    assert (signed["by"], signed["disciplines"], signed["digest"]) == ("witness-1", ["vehicle"], now)
    assert "&lt;i&gt;属实" in boss.get(page).text
    assert (waiting(witness), waiting(boss), waiting(boss, discipline="vehicle")) == ([], [page], [])
    assert boss.get("/api/cases").json() == cases


def test_no_page_of_a_witness_leads_where_they_may_not_go(site):
    site.fleet.speed = 9
    site.desk.run("bypass", round="R1")
    witness, to_visit, visited = site.client("witness-1"), {"/witness"}, set()
    while to_visit:
        visited.add(path := to_visit.pop())
        reply = witness.get(path)
        assert reply.status_code in (200, 303), path
        links = {each.replace("&amp;", "&") for each in re.findall(r'<a [^>]*href="(/[^"]*)"', reply.text)}
        to_visit |= {each for each in links - visited if not each.startswith("/language")}
    assert any(path.endswith("/round") for path in visited) and any("/check" in path for path in visited)


def test_a_witness_is_shown_the_defects_that_were_raised_in_what_they_sign(site):
    desk, witness = site.desk, site.client("witness-1")
    first, second = (desk.run("bypass", train=train, round="R1").id for train in ("0101", "0102"))
    desk.ask(raise_defect, "罩板<破损>", by="tester-1", grade="A", discipline="vehicle", attempt=second)
    pages = f"/attempts/{first}/round", f"/attempts/{second}", f"/attempts/{first}"
    assert ["罩板&lt;破损&gt;" in witness.get(page).text for page in pages] == [True, True, False]
    assert "罩板<破损>" in faoctl("witness", first, cwd=desk.root).stdout


def test_one_signature_covers_a_round_as_it_was_shown(site):
    desk, witness = site.desk, site.client("witness-1")
    apart, first = desk.run("bypass", round="R-1").id, desk.run("bypass", round="R%1").id
    page, signing = f"/attempts/{first}/round", f"/attempts/{first}/witness"
    before = seen(witness, page)
    site.fleet.speed = 9
    second = desk.run("bypass", train="0102", round="R%1").id
    assert sorted(waiting(witness)) == sorted([page, f"/attempts/{apart}/round"])
    assert witness.post(signing, seen=before, whole_round="true").status_code == 409
    assert "The train is slow" in witness.get(page).text
    assert witness.post(signing, seen=seen(witness, page), whole_round="true").ok
    [signed] = desk.ask(witness_signatures)
    assert (signed.round, signed.attempts, signed.disciplines) == ("R%1", [first, second], ["vehicle"])
    assert waiting(witness) == [f"/attempts/{apart}/round"]

    own = {"items": ["1"], "checklists": ["own"]}
    digest = f"{signed.digest[:8]} {signed.digest[8:16]}"
    for attempt in (first, second):
        [[row]] = desk.ask(witness_rows, "procedure", attempts=[attempt])
        assert (row[0], row[1], row[3], row[4]) == ("车辆", "witness-1", "整轮，共 2 个", digest)
    assert desk.ask(witness_rows, "procedure", attempts=[apart]) == []
    for form, selection in (("traversal", own), ("daily", {})):
        [[row]] = desk.ask(witness_rows, form, **selection)
        assert (row[0], row[2], row[-1]) == ("bypass", "witness-1", digest)

    late = desk.run("bypass", train="0102", round="R%1").id
    assert page in waiting(witness) and desk.ask(witness_signatures, [late]) == []
    assert (
        desk.ask(witness_rows, "traversal", **own)[0][0][4] == "整轮，共 2 个，本表含其中 1 个，本轮另有 1 个不在其内"
    )


def test_a_signature_survives_export_and_merge_and_verify_knows_its_digest(either, tmp_path, monkeypatch):
    attempt = either.run("bypass", round="R1").id
    either.ask(add_note, attempt, "", by="tester-1", text="wet rails")
    signed = either.ask(sign, attempt)
    either.ask(add_note, attempt, "", by="tester-1", text="a later note")
    either.ask(export, tmp_path / "night.faoctl")
    monkeypatch.delenv("FAOCTL_RECORD_URL", raising=False)
    office = Desk(tmp_path / "office", either.fleet)
    for _ in range(2):
        office.ask(merge, tmp_path / "night.faoctl")
    assert office.ask(witness_signatures) == [signed] and not signed.superseded
    assert office.ask(verify, [signed.digest[:16]]).intact
    with closing(sqlite3.connect(office.root / ".faoctl" / "record.db")) as db, db:
        for (trigger,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            db.execute(f"DROP TRIGGER {trigger}")
        db.execute("DELETE FROM facts WHERE body LIKE '%wet rails%'")
    assert any("witness-1 signed as a witness" in each.en for each in office.ask(verify).problems)


@pytest.mark.slow
def test_a_signature_on_half_an_attempt_is_superseded_when_the_rest_is_merged(desk, tmp_path):
    office, file = Desk(tmp_path / "office", desk.fleet), tmp_path / "night.faoctl"
    with desk.held_at("horn"):
        desk.ask(export, file)
    office.ask(merge, file)
    [half] = office.ask(recent)
    office.ask(sign, half.attempts[0].id)
    desk.ask(export, file)
    office.ask(merge, file)
    [whole] = office.ask(recent)
    assert [each.superseded for each in whole.signatures] == [True] and whole.waits_for("witness-1")
    assert "已失效" in office.ask(witness_rows, "procedure")[0][0][3]
    assert office.ask(verify).intact


@pytest.mark.slow
def test_witnessing_from_the_command_line(desk):
    def run(*args, **options):
        return faoctl_json("witness", *args, cwd=desk.root, **options)

    attempt = desk.run("walk", "ok", "ok", "ok", "ok").id[:8]
    [row] = run()
    assert row["unsigned"] == ["vehicle", "telecom"]
    shown = faoctl("witness", attempt, "--lang", "zh", cwd=desk.root).stdout
    digest = re.search(r"摘要：(\w+ \w+)", shown)[1]
    assert "Buzzer heard" in shown
    signing = attempt, "--by", "见证人甲", "--discipline", "通信", "--seen"
    assert "changed" in run(*signing, "0" * 16, code=2)["errors"][0]["message"]
    assert run(*signing, digest)["digest"] == row["digest"]
    assert (run("--by", "见证人甲"), run("--discipline", "车辆")[0]["unsigned"]) == ([], ["vehicle"])

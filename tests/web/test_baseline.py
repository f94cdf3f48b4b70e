"""Software versions on the pages."""

import re

from support import write

ZH = {"Accept-Language": "zh"}


def hidden(reply, name):
    return re.search(rf'name="{name}" value="([^"]*)"', reply.text)[1]


def due(client):
    return [case["retest_due"] for case in client.get("/api/cases").json()["rows"]]


def test_a_version_is_recorded_only_after_the_page_has_said_what_it_makes_due(site):
    boss = site.client("supervisor-1")
    site.desk.run("bypass")
    assert '<option value="车辆">' in boss.get("/baseline", headers=ZH).text
    confirm = boss.post("/baseline", subsystem="车辆", version="2.0", preview="yes").json()["go"]
    page = boss.get(confirm)
    assert "due for retest: 1" in page.text and "Bypass raises an alarm" in page.text and due(boss) == [False]
    sent = {name: hidden(page, name) for name in ("subsystem", "version", "seen")}
    site.desk.run("bypass", train="0102")
    assert boss.post("/baseline", **sent).status_code == 409
    sent["seen"] = hidden(boss.get(confirm), "seen")
    assert [boss.post("/baseline", since=since, **sent).status_code for since in ("soon", "2999-01-01")] == [400, 400]
    assert boss.post("/baseline", since="2020-03-01T02:30", **sent).ok
    assert boss.get("/api/status").json()["baseline"] == {"vehicle": "2.0"} and due(boss) == [True, True]
    page = boss.get("/baseline", headers=ZH).text
    assert "登记：车辆 2.0" in page and "安装时间 2020-03-01 02:30" in page
    assert "no discipline or adapter" in boss.get("/baseline/confirm?subsystem=vehicel&version=3").text


def test_a_version_that_was_set_by_hand_is_taken_back_once(site):
    boss = site.client("supervisor-1")
    site.desk.run("bypass")
    assert boss.post("/baseline", subsystem="vehicle", version="2.0").ok and due(boss) == [True]
    entry = hidden(boss.get("/baseline"), "entry")
    assert boss.post("/baseline/undo", entry=entry).status_code == 400
    assert boss.post("/baseline/undo", entry=entry, reason="wrong train").ok and due(boss) == [False]
    assert boss.post("/baseline/undo", entry=entry, reason="wrong train").status_code == 409
    page = boss.get("/baseline").text
    assert page.index("Taken back: vehicle 2.0") < page.index("wrong train") < page.index("Set: vehicle 2.0")
    assert "/baseline/undo" not in page


def test_accepting_an_upgrade_says_that_a_changed_scenario_was_not_accepted_even_if_it_is_sent_twice(site):
    boss, file = site.client("supervisor-1"), site.desk.root / "scenarios" / "bypass.yaml"
    site.desk.run("bypass")
    write(site.desk.root, {"scenarios/bypass.yaml": file.read_text("utf-8").replace("$rig_speed", "5 km/h")})
    boss.post("/baseline", subsystem="vehicle", version="2.0")
    sent = {"seen": hidden(boss.get("/baseline"), "seen"), "every": "yes", "reason": "display only"}
    page = boss.get(boss.post("/baseline/accept", **sent).json()["go"])
    assert "still due for retest: 1" in page.text and "scenario has changed for 1 of them" in page.text
    assert "Attempts that stand on vehicle 2.0: 1" in page.text
    assert boss.post("/baseline/accept", **sent).status_code == 409 and due(boss) == [True]
    page = boss.get(boss.post("/baseline/accept", **sent | {"seen": hidden(page, "seen")}).json()["go"])
    assert "Cases accepted: 1." in page.text and "Not accepted" not in page.text and due(boss) == [False]

    tick = re.search(r'name="ticked" value="([^"]+)"', boss.get("/deviations?state=all&kind=accepted_upgrade").text)[1]
    assert '">rejected<' not in page.text
    assert boss.post("/deviations", ruling="reject", ticked=tick, reason="brakes too").ok and due(boss) == [True]
    assert boss.get("/baseline").text.count('">rejected<') == 1

"""No page, form or ruling takes for proved what no longer is, or never was."""

import re

from support import wait_until, write

from faoctl.drivers.network import SIMULATOR

ITEM = {"checklist": "joint-commissioning", "item": "1"}
SUMMARY = "/forms/report?format=json"


def item_state(client, item):
    return next(each["state"] for each in client.get("/api/checklist").json()["items"] if each["item"] == item)


def test_an_attempt_and_its_checks_say_when_their_ok_does_not_stand(site):
    viewer = site.client("viewer-1")

    def pages(attempt):
        paths = ("/attempts/{}", "/attempts/{}/check?id=slow", "/runs/{}", "/api/attempts/{}")
        return [viewer.get(path.format(attempt.id)).text for path in paths]

    first = site.desk.run("bypass")
    assert not any(words in page for page in pages(first) for words in ("another attempt", "due for retest"))
    assert site.client("supervisor-1").post("/baseline", subsystem="vehicle", version="2.0").ok
    assert all("due for retest" in page for page in pages(first))
    site.fleet.speed = 9
    failed = site.desk.run("bypass")
    assert all("another attempt decides" in page for page in pages(first))
    assert not any("another attempt decides" in page for page in pages(failed))
    site.fleet.calls_itself = SIMULATOR
    assert all("does not count on this site" in page for page in pages(site.desk.run("bypass")))


def test_forms_and_signatures_go_by_the_files_as_they_are_now(site):
    site.client("supervisor-1").approve_all()
    tester = site.client("tester-1")
    site.desk.run("bypass"), site.desk.run("bypass", train="0102")
    seen = re.search(r'name="seen" value="(\w*)"', tester.get("/item", params=ITEM).text)[1]
    site.desk.site(trains="0101, 0102, 0103")
    assert tester.post("/sign", role="tester", seen=seen, **ITEM).status_code == 409
    site.desk.site(more="baseline: {vehicle: V2}")
    assert {case["verdict"] for case in tester.get(SUMMARY).json()["cases"]} == {"INCOMPLETE"}


def test_nothing_is_signed_or_printed_from_files_that_could_not_be_read_again(site):
    boss = site.client("supervisor-1").approve_all()
    site.desk.run("bypass"), site.desk.run("bypass", train="0102")
    seen = re.search(r'name="seen" value="(\w*)"', boss.get("/item", params=ITEM).text)[1]
    site.desk.site(more="baseline: {vehicle: V2")
    for reply in (boss.post("/sign", role="tester", seen=seen, **ITEM), boss.get(SUMMARY), boss.get("/forms/dossier")):
        assert reply.status_code == 400 and "site.yaml" in reply.text
    assert "site.yaml" in boss.get("/api/status").json()["problems"][0]["en"]


def test_a_train_that_is_added_to_a_table_in_a_folder_is_owed(unserved):
    root = unserved.desk.root
    site = (root / "site.yaml").read_text("utf-8").replace("[0101, 0102]", "lists/trains.csv")
    write(root, {"site.yaml": site, "lists/trains.csv": "id\n0101\n"})
    unserved.desk.run("bypass")
    viewer = unserved.serve().client("supervisor-1").approve_all()
    assert item_state(viewer, "1") == "passed"
    write(root, {"lists/trains.csv": "id\n0101\n0102\n"})
    unserved.service.live.reload()
    assert item_state(viewer, "1") == "in_progress"


def test_a_document_from_a_simulated_site_closes_nothing_on_a_real_one(site):
    boss = site.client("supervisor-1")
    site.desk.site("simulated")
    site.service.live.reload()
    about = {**ITEM, "item": "3", "kind": "certificate"}
    assert boss.post("/documents", files={"files": ("practice.pdf", b"%PDF-1.7")}, **about).ok
    assert item_state(boss.approve_all(), "3") == "passed"
    site.desk.site("live")
    site.service.live.reload()
    assert item_state(boss, "3") == "not_started"


def test_an_open_punch_item_of_a_lower_class_holds_acceptance_up_and_a_waived_one_is_not_called_proved(unserved):
    items = "{id: 1, class: I, scenarios: walk}, {id: 2, class: II, scenarios: bypass}"
    write(unserved.desk.root, {"checklists/own.yaml": f"checklist: own\nacceptance: by_class\nitems: [{items}]"})
    unserved.fleet.speed = 9
    unserved.desk.run("bypass"), unserved.desk.run("walk", "ok", "ok", "ok", "ok")
    boss = unserved.serve().client("supervisor-1")
    assert "can be accepted" not in boss.get("/?checklist=own").text
    [item] = boss.get("/api/punch").json()["rows"]
    assert boss.post(f"/punch/{item['id']}/waive", seen=item["attempts"][-1], reason="letter 118").ok
    page = wait_until(lambda: "can be accepted" in (page := boss.get("/?checklist=own").text) and page)
    assert "all proved" not in page

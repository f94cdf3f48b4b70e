"""A supervisor rules on deviations, and on none that the page did not show."""

import re

from support import wait_until, write

from faoctl.results.items import Counts

WALK = {"checklist": "own", "item": "2"}


def walk(site, train="0101"):
    """With two deviations."""
    return site.desk.run("walk", "na no lamp fitted", "na no buzzer fitted", "ok", "ok", train=train)


def ticks(reply):
    return re.findall(r'name="ticked" value="([^"]+)"', reply.text)


def seen(reply):
    return re.search(r'name="seen" value="(\w*)"', reply.text)[1]


def states(client):
    return sorted(each["state"] for each in client.get("/api/deviations").json()["rows"])


def heading(reply):
    return re.search(r'</h1><span class="mark (\w+)"><i[^>]*>.</i>([^<]*)', reply.text).groups()


def own_list_only(site, more=""):
    """Without the replaced checklist, which is a deviation of its own."""
    (site.desk.root / "checklists" / "joint-commissioning.yaml").unlink(missing_ok=True)
    site.desk.site(more=more)
    site.service.live.reload()
    return site.client("supervisor-1")


def test_an_item_waits_until_its_deviations_are_approved_from_any_of_its_pages(site):
    boss, attempt = own_list_only(site), walk(site)
    item = boss.get("/item", params=WALK)
    assert heading(item) == ("open", "waits for a supervisor") and 'action="/sign"' not in item.text
    assert item.text.index("no lamp fitted") < item.text.index('id="sign-off"')
    for path in ("/", "/?checklist=own"):
        assert re.search(r"To approve</span>\s*<b>2<", boss.get(path).text)
    assert "waits for a supervisor" in boss.get("/?checklist=own").text
    first, second = ticks(item)
    for path in ("/deviations", f"/cases/{attempt.state.key}", f"/attempts/{attempt.id}"):
        assert ticks(boss.get(path)) == [first, second]
        viewed = site.client("viewer-1").get(path)
        assert "no lamp fitted" in viewed.text and not ticks(viewed)
    assert boss.post("/deviations", ruling="approve", ticked=first, reason=" ").status_code == 400
    assert boss.post("/deviations", ruling="approve", reason="letter 7").status_code == 400
    assert boss.post("/deviations", ruling="approve", ticked=first, reason="letter 7").ok
    assert ticks(boss.get("/deviations")) == [second]
    assert re.search(r"Supervisor supervisor-1 .*: letter 7", boss.get("/deviations?state=approved").text)
    assert boss.post("/deviations", ruling="approve", ticked=second, reason="letter 7").ok
    item = boss.get("/item", params=WALK)
    assert heading(item) == ("good", "passed") and 'action="/sign"' in item.text
    assert boss.post("/deviations", ruling="reject", ticked=ticks(item)[0], reason="it is fitted").ok
    assert "a deviation was rejected" in boss.get(f"/cases/{attempt.state.key}").text


def test_a_ruling_covers_nothing_that_came_or_changed_after_the_page_was_shown(site):
    boss = own_list_only(site)
    walk(site)
    page = boss.get("/deviations")
    walk(site, "0102")
    assert boss.post("/deviations", ruling="approve", every="yes", seen=seen(page), reason="all").status_code == 409
    assert boss.post("/deviations", ruling="reject", ticked=ticks(page)[0], reason="no").ok
    assert boss.post("/deviations", ruling="approve", ticked=ticks(page), reason="late").status_code == 409
    assert states(boss) == ["pending", "pending", "pending", "rejected"]
    walk(site)
    assert boss.post("/deviations", ruling="approve", ticked=ticks(page)[1], reason="gone").status_code == 409
    assert states(boss) == ["pending"] * 4


def test_a_reason_that_was_reworded_in_the_site_file_must_be_read_again(site):
    entry = "not_applicable: [{{checklist: own, item: 2, reason: {}}}]"
    boss = own_list_only(site, entry.format("no saloon"))
    page = boss.get("/item", params=WALK)
    assert heading(page) == ("open", "not applicable, if approved")
    assert "<small> / 3</small>" in boss.get("/?checklist=own").text
    site.desk.site(more=entry.format("we had no time"))
    assert boss.post("/deviations", ruling="approve", ticked=ticks(page), reason="agreed").status_code == 409
    assert boss.post("/deviations", ruling="approve", ticked=ticks(boss.get("/deviations")), reason="agreed").ok
    wait_until(lambda: "<small> / 2</small>" in boss.get("/?checklist=own").text)


def test_a_long_list_is_paged_and_all_that_a_filter_gives_are_approved_at_once(site):
    checks = ", ".join(f"{{id: c{n}, text: Seat {n}}}" for n in range(60))
    seats = f"id: seats\nfamily: fault\ntitle: Seats\nsubjects: [train]\nsteps: [{{action: Look, expect: [{checks}]}}]"
    write(site.desk.root, {"scenarios/seats.yaml": seats})
    site.desk.run("seats", *["na not fitted"] * 60)
    site.service.live.reload()
    boss, only = site.client("supervisor-1"), {"kind": "tester_na"}
    pages = [boss.get("/deviations", params={**only, "page": n}) for n in (1, 2)]
    assert [len(ticks(page)) for page in pages] == [50, 10] and "All 60 on the 2 pages" in pages[0].text
    assert boss.post("/deviations", ruling="approve", every="yes", seen=seen(pages[0]), reason="x").status_code == 409
    assert boss.post("/deviations", ruling="approve", every="yes", seen=seen(pages[0]), reason="letter 9", **only).ok
    [left] = boss.get("/api/deviations?state=pending").json()["rows"]
    assert left["kind"] == "replaced_checklist"


def test_nobody_approves_their_own_answer(unserved):
    unserved.serve()
    walk(unserved)
    tester = unserved.client("tester-1")  # without accounts, anyone may do everything
    page = tester.get("/deviations")
    assert page.text.count("Your own answer") == 2
    refused = tester.post("/deviations", ruling="approve", ticked=ticks(page), reason="mine")
    assert refused.status_code == 400 and "another supervisor" in refused.json()["message"]
    assert tester.post("/deviations", ruling="approve", every="yes", seen=seen(page), reason="the rest").ok
    assert states(tester) == ["approved", "pending", "pending"]


def test_a_deviation_of_a_checklist_that_is_not_in_use_is_approved_from_its_item(site):
    boss = own_list_only(site, "not_applicable: [{scenario: VI-5.1, reason: no such wiring}]")
    item = {"checklist": "vehicle-interface", "item": "5.1"}
    assert item["checklist"] not in boss.get("/api/status").json()["checklists"]
    page = boss.get("/item", params=item)
    assert heading(page) == ("open", "not applicable, if approved")
    assert ticks(boss.get("/deviations", params=item)) == ticks(page)
    checklist = re.search(r'action="/deviations".*?name="checklist" value="([^"]*)"', page.text, re.DOTALL)[1]
    assert boss.post("/deviations", ruling="approve", ticked=ticks(page), checklist=checklist, reason="agreed").ok
    assert heading(boss.get("/item", params=item)) == ("idle", "not applicable")


def test_a_checklist_that_waits_only_for_its_own_deviation_says_so(site):
    checklist = "checklist: joint-commissioning\nitems: [{id: ours, scenarios: bypass}]"
    write(site.desk.root, {"checklists/joint-commissioning.yaml": checklist})
    site.desk.run("bypass")
    site.service.live.reload()
    boss = site.client("supervisor-1")
    page = boss.get("/?checklist=joint-commissioning").text
    assert "not complete" in page and "Replaced checklist" in page and "Nothing." not in page
    boss.approve_all()
    wait_until(lambda: "can be accepted" in boss.get("/?checklist=joint-commissioning").text)


def test_results_of_another_site_are_marked_and_count_only_after_a_renaming(site):
    boss = own_list_only(site)
    attempt, file = site.desk.run("bypass"), site.desk.root / "site.yaml"
    paths = ("/work", f"/cases/{attempt.state.key}", f"/attempts/{attempt.id}", f"/attempts/{attempt.id}/check?id=slow")
    lab = file.read_text("utf-8")

    def become(old, new):
        write(site.desk.root, {"site.yaml": lab.replace(old, new)})
        site.service.live.reload()
        return wait_until(
            lambda: (page := boss.get("/")).text.count("Line 5 (lab), which do not count here: 1") and page
        )

    assert "/line/rename" not in become("kind: lab", "kind: live").text
    for path in paths:
        assert "does not count here · Line 5 (lab)" in boss.get(path).text, path
    assert heading(boss.get(paths[1])) == ("idle", "OK")
    become("Line 5", "Line 6")
    shown = seen(wait_until(lambda: "/line/rename" in (page := boss.get("/")).text and page))
    assert "/line/rename" not in site.client("tester-1").get("/").text
    become("Line 5", "Line 7")
    assert boss.post("/line/rename", former="Line 5", seen=shown, reason="letter 3").status_code == 409
    become("Line 5", "Line 6")
    done = boss.post("/line/rename", former="Line 5", seen=shown, reason="letter 3")
    assert "letter 3" in boss.get(done.json()["go"]).text
    assert not any("does not count" in boss.get(path).text for path in paths)
    assert heading(boss.get(paths[1])) == ("good", "OK")


def test_who_ran_the_test_is_no_witness_and_an_ok_after_a_nok_says_so(site):
    own_list_only(site)
    site.desk.run("walk", "nok dark", "ok", "ok", "ok")
    key = site.desk.run("walk", "ok", "ok", "ok", "ok").state.key
    tester, other = site.client("tester-1"), site.client("测试员乙")
    page = tester.get("/item", params=WALK)
    assert "after 1 NOK" in page.text and '<option value="witness" disabled>' in page.text
    assert re.search(r"Judged by <a [^>]*>tester-1 \d{4}-", tester.get(f"/cases/{key}").text)
    refused = tester.post("/sign", role="witness", seen=seen(page), **WALK)
    assert refused.status_code == 400 and "tester-1 ran or answered this test" in refused.json()["message"]
    assert other.post("/sign", role="witness", seen=seen(page), **WALK).ok


def test_a_cell_of_the_matrix_is_passed_only_when_all_that_it_owes_is():
    cells = [Counts(2), Counts(2, 1), Counts(2, incomplete=1), Counts(2, 2), Counts(2, 1, 1), Counts()]
    assert [each.state for each in cells] == [
        "not_started",
        "in_progress",
        "in_progress",
        "passed",
        "failed",
        "not_started",
    ]

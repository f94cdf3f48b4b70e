"""The pages in Chromium, at the width of a phone."""

import base64
import re
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect
from support import wait_until, write

SCRIPT = "<script>document.title='run'</script><img src=x> =1+1"
PHOTO = base64.b64decode("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==")
ROUND = {
    "scenarios/handles.yaml": """
        id: handles
        family: routine
        title: Handles
        subjects: [train, door]
        routine: {round: door, columns: [Alarm, Clear]}
        setup: [{instruction: Stable the train}]
        steps:
          - {action: Pull $door, do: person, expect: [{id: alarm, row: 1, text: It alarms}]}
          - {action: Reset it, do: person, expect: [{id: clear, row: 2, text: It clears}]}
    """,
    "checklists/handles.yaml": """
        checklist: handles
        items:
          - {id: 1, scenarios: [handles], scope: [{every: [train, door]}]}
          - {id: 2, scenarios: [walk]}
    """,
    "flows/handles.yaml": "flow: handles\nchecklist: handles\nstages: [{items: [1, 2]}]\n",
}

expect.set_options(timeout=60_000)


@pytest.fixture
def phone(chromium, site):
    """Logs someone in. No page may raise an error, break its own policy, or ask anything of another server."""
    faults = []

    def of(name, locale="en"):
        size = {"width": 360, "height": 800}
        context = stack.enter_context(chromium.new_context(base_url=site.url, viewport=size, locale=locale))
        context.set_default_timeout(60_000)
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith(site.url) or faults.append(request.url))
        page.goto("/work")
        page.fill("[name=name]", name)
        page.fill("[name=password]", site.password)
        page.keyboard.press("Enter")
        page.wait_for_url(f"{site.url}/work")
        return page

    with ExitStack() as stack:
        yield of
    assert not faults


def card(page, text):
    return page.locator(".card", has_text=text)


def press(where, name):
    where.get_by_role("button", name=name, exact=True).click()


def test_two_testers_a_punch_item_its_retest_and_a_signature(site, phone):
    one, two = phone("tester-1"), phone("测试员乙", "zh-CN")
    one.goto("/due?flow=own")
    one.get_by_text("doors Door alarm").click()
    one.get_by_text("More", exact=True).click()
    one.get_by_label("Ask each row on its own").check()
    press(one, "Start as tester-1")
    two.get_by_text("doors 车门报警").click()
    two.get_by_role("link", name="综合监控", exact=True).click()
    expect(two.locator(".card h2")).to_have_text(["The screen shows it"])
    expect(one.locator("a.row", has_text="The train is slow")).to_contain_text("OK")
    press(two, "✕ NOK")
    reason = card(two, "已记录 NOK").locator("form").first
    reason.locator("[name=note]").fill(SCRIPT)
    reason.locator("[name=files]").set_input_files({"name": "screen.png", "mimeType": "image/png", "buffer": PHOTO})
    press(reason, "保存原因")
    press(card(one, "The lamp is lit"), "✕ NOK")  # a slip
    slip = one.locator(".card.reason", has_text="The lamp is lit")
    slip.get_by_text("Correct this answer").click()
    press(slip, "✓ OK")
    press(one, "Finish the run")
    expect(two.locator(".ended")).to_contain_text("NOK")

    boss = phone("supervisor-1")
    boss.goto("/")
    expect(boss.locator("#blocking .row").first).to_contain_text("2 Doors")
    boss.get_by_role("link", name="Punch", exact=True).click()
    boss.get_by_text("The screen shows it").click()
    expect(boss.locator("dd.typed")).to_have_text(SCRIPT)
    expect(boss.locator(".files img")).to_have_js_property("naturalWidth", 1)

    one.goto(boss.url)
    one.get_by_role("link", name="Retest").click()
    press(one, "Start as tester-1")
    press(one, "✓ All seen")
    expect(boss.locator(".heading .mark")).to_contain_text("closed")  # without a reload

    boss.goto("/item?checklist=joint-commissioning&item=2")
    expect(boss.locator(".heading .mark")).to_contain_text("waits for a supervisor")
    boss.check("[name=ticked]")
    boss.fill("#deviations textarea", SCRIPT)
    press(boss, "Approve")
    boss.select_option("[name=role]", "supervisor")
    boss.fill("[name=note]", SCRIPT)
    press(boss, "Sign")
    expect(boss.locator("#sign-off .row")).to_contain_text("Supervisor supervisor-1")

    first = site.desk.ask(lambda record: record.attempts())[0]
    paths = ["/", "/matrix", "/work", "/punch?state=all", "/baseline", "/indicators", "/forms", boss.url]
    paths += ["/deviations?state=all"]
    paths += [f"/cases/{first.case_key}", f"/runs/{first.id}", f"/attempts/{first.id}"]
    for path in (*paths, *(f"/attempts/{first.id}/check?id={check}" for check in ("slow", "screen"))):
        assert two.goto(path).ok
        assert two.locator("main script, img[src=x]").count() == 0, path
        assert two.evaluate("document.documentElement.scrollWidth") <= 360, path
    expect(two.locator("dd.typed")).to_have_text(SCRIPT)


def test_a_supervisor_ticks_all_deviations_and_confirms_a_version(site, phone):
    site.desk.run("walk", f"na {SCRIPT}", "na no buzzer", "ok", "ok")
    boss = phone("supervisor-1", "zh-CN")
    boss.get_by_role("link", name="偏离", exact=True).click()
    boss.get_by_role("link", name="测试员判为不适用 2").click()
    boss.get_by_label("勾选本页全部").check()
    boss.fill("textarea", "已核实")
    press(boss, "批准")
    expect(boss.get_by_role("link", name="已批准 2")).to_be_visible()
    boss.goto("/baseline")
    boss.get_by_label("子系统").fill("车辆")
    boss.get_by_label("版本", exact=True).fill("2.0")
    press(boss, "下一步 →")
    expect(boss.get_by_text("登记后将有 1 个用例需复测")).to_be_visible()
    press(boss, "确认登记")
    expect(boss.locator("#history")).to_contain_text("登记：车辆 2.0")
    boss.set_viewport_size({"width": 320, "height": 640})
    for language in ("en", "zh"):
        boss.goto(f"/language?choice={language}")
        assert boss.locator("nav").evaluate("nav => nav.scrollWidth <= nav.clientWidth"), language


def test_nothing_moves_or_is_lost_while_others_answer_or_the_connection_drops(site, phone):
    other, page = site.client("测试员乙"), phone("tester-1")
    run = other.start("doors")
    other.prompt("screen")
    page.goto(f"/runs/{run}")
    lamp, screen = card(page, "The lamp is lit"), card(page, "The screen shows it")
    ok = screen.get_by_role("button", name="✓ OK")
    lamp.locator("textarea").fill("it flickers")
    screen.locator("textarea").fill("half a no")
    place = ok.bounding_box()
    other.answer("lamp", "ok")
    expect(lamp.locator("output")).to_have_text("Answered by 测试员乙: OK")
    expect(lamp.get_by_role("button", name="✓ OK")).to_be_disabled()
    page.keyboard.type("te")
    expect(screen.locator("textarea")).to_have_value("half a note")

    page.context.set_offline(True)
    expect(page.locator("#offline")).to_be_visible()
    assert ok.bounding_box() == place
    ok.click()
    expect(screen.locator("output")).to_contain_text("NOT confirmed")
    page.context.set_offline(False)
    expect(page.locator("#offline")).to_be_hidden()
    assert other.prompt("screen")  # nothing was sent behind the person's back
    ok.dblclick()
    expect(card(page, "All steps are over")).to_be_visible()
    press(lamp, "Keep as note")
    wait_until(lambda: other.get(f"/api/attempts/{run}").json()["notes"])

    page.locator("a.row", has_text="The lamp is lit").click()
    page.get_by_text("Correct this answer").click()
    page.fill("#correct textarea", "it went out")
    press(page, "✕ NOK")
    page.wait_for_url(f"**/runs/{run}")
    expect(page.locator("#run-state")).to_contain_text("1 NOK")
    page.get_by_text("■ Stop").click()
    press(page, "Stop and undo")
    attempt = other.ended(run)
    assert [check["finding"]["en"] for check in attempt["checks"].values()][1:] == [
        "it went out; corrected from OK",
        "half a note",
    ]
    assert [(note["check"], note["text"]) for note in attempt["notes"]] == [("lamp", "it flickers")]


def test_a_step_takes_one_tap_and_a_round_goes_from_door_to_door(site, phone):
    write(site.desk.root, ROUND)
    site.desk.site(kind="live", trains="0101]\n  door: [3, 1, 2")
    site.service.live.reload()  # the pages would notice within a second
    page = phone("tester-1")
    page.goto("/due?flow=handles")
    page.get_by_text("a round of 3").click()
    page.fill("[name=permit]", "P-7")
    page.locator("button:not([formaction])", has_text="tester-1").click()
    press(card(page, "Stable the train"), "✓ Done")
    press(card(page, "Pull 3"), "✓ Done, all seen")

    second = card(page, "Pull 1")
    row = second.locator(".step-row", has_text="It alarms")
    row.locator("summary").click()
    page.route("**/answers", lambda route: route.abort(), times=1)
    press(row, "✕ NOK")
    expect(row.locator("output.refused")).to_be_visible()
    press(second, "✓ Done, all seen")
    expect(second.locator(".whole output")).to_contain_text("not sent yet")
    row.locator("textarea").fill(SCRIPT)
    press(row, "✕ NOK")
    press(second, "✓ Done, other rows seen")
    press(page, "Finish the run")
    press(card(page, "Stable the train"), "✓ Done")

    third = card(page, "Pull 2")
    third.get_by_text("Cannot do this").click()
    third.locator(".cannot textarea").fill("sealed")
    press(third, "go on to the next of the round")
    expect(page.locator(".round .mark")).to_have_text(["✓3", "✕1", re.compile("2$")])
    expect(page.locator(".ended")).to_contain_text("sealed")
    expect(page.locator(".ended .mark")).to_contain_text("NOK")  # of the round, not of its last door
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.get_by_role("link", name="Next case").click()
    expect(page.locator("[name=permit]")).to_have_value("P-7")
    expect(page.locator("h1")).to_contain_text("walk")
    assert [each.verdict for each in site.desk.ask(lambda record: record.attempts())] == ["OK", "NOK", "INCOMPLETE"]

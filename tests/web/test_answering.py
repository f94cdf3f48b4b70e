"""Runs that are answered and stopped through the record."""

import json
import re
import signal
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import FAOCTL, crashed, wait_until, write

from faoctl.engine.protocols import Answer, Prompt, PromptKind, Reply
from faoctl.engine.stop import Stop
from faoctl.record import prompts
from faoctl.record.attachments import notes
from faoctl.record.leases import Hold
from faoctl.running import pages as run_side
from faoctl.running.attempts import Order, run_attempt
from faoctl.running.pages import Pages
from faoctl.text import Text
from faoctl.web.routes import answering


def test_the_first_answer_wins_and_a_correction_keeps_both(either, site):
    one, two = site.client("tester-1"), site.client("测试员乙")
    run = one.start("doors")
    lamp, screen = one.prompt("lamp"), one.prompt("screen")
    assert "need a reason" in one.answer(lamp, "na").json()["message"]
    with ThreadPoolExecutor(4) as pool:
        receipts = pool.map(lambda _: one.answer(lamp, "ok").json()["receipt"], range(4))
    assert sorted(receipts) == ["REPEATED", "REPEATED", "REPEATED", "TAKEN"]
    second = two.answer(lamp, "nok", note="it is dark")
    assert second.status_code == 409 and "tester-1 answered first" in second.json()["message"]
    assert two.answer(lamp, "nok", note="it is dark", replaces=1).ok
    assert one.answer(lamp, "na", note="no lamp", replaces=1).json()["receipt"] == "BEATEN"
    assert two.answer(screen, "ok").ok and one.answer("review", "done").ok
    assert two.answer(screen, "nok", note="it went blank", replaces=1).json()["receipt"] == "LATE"
    attempt = one.ended(run)
    assert [(c["verdict"], c["by"]) for c in attempt["checks"].values()] == [
        ("OK", ""),
        ("NOK", "测试员乙"),
        ("OK", "测试员乙"),
    ]
    answers = site.desk.ask(lambda record: record.attempt(run).answers["lamp"])
    assert [(each.result.verdict, each.result.corrects) for each in answers] == [("OK", False), ("NOK", True)]
    assert attempt["notes"][-1]["text"].endswith("NOK it went blank")
    assert two.answer(screen, "ok").json()["receipt"] == "REPEATED"


def test_an_answer_cannot_be_aimed_at_another_run(site):
    tester = site.client("tester-1")
    first = tester.start("doors")
    _, lamp = tester.prompt("lamp")
    assert tester.post("/start", scenario="doors", on="train=0101", section="main").status_code == 409
    assert tester.answer((tester.start("doors", "0102"), lamp), "ok").status_code == 404
    assert tester.answer((first, lamp), "nok", note="dark").json()["receipt"] == "TAKEN"


@pytest.mark.parametrize(("reply", "value", "verdict"), [("value", "0.9 cm", "OK"), ("ok", "１２", "NOK")])
def test_a_measured_value_is_judged(site, reply, value, verdict):
    tester = site.client("tester-1")
    run = tester.start("gap")
    assert tester.answer("instruction", "done", note="with the square key").ok
    for refused, why in (({}, "measured value"), ({"value": "wide"}, "wide")):
        assert why in tester.answer("gap", "ok", **refused).json()["message"]
    assert tester.answer("gap", reply, value=value, note="by feeler gauge").ok
    assert tester.answer("undo", "done").ok and tester.answer("review", "done").ok
    attempt = tester.ended(run)
    assert (attempt["verdict"], attempt["notes"][0]["text"]) == (verdict, "with the square key")


@pytest.mark.parametrize("given", [{"reply": "nok"}, {"reply": "value", "value": "11"}])
def test_a_nok_without_its_reason_is_kept_by_a_stop(site, given):
    tester = site.client("tester-1")
    run = tester.start("gap")
    tester.answer("instruction", "done")
    assert tester.answer("gap", **given).ok and tester.post(f"/runs/{run}/stop").ok
    tester.answer("undo", "done")
    assert tester.ended(run)["checks"]["gap"]["verdict"] == "NOK"


def test_a_reason_that_follows_its_nok_is_no_correction(site):
    tester = site.client("tester-1")
    run = tester.start("doors")
    tester.answer("lamp", "nok"), tester.answer("screen", "ok")
    assert "need a reason" in tester.answer("reason", "done").json()["message"]
    assert tester.answer("reason", "done", note="it is dark").ok and tester.answer("review", "done").ok
    attempt = tester.ended(run)
    lamp = attempt["checks"]["lamp"]
    assert (lamp["finding"]["en"], attempt["notes"]) == ("it is dark", [])
    assert "before the correction" not in tester.get(f"/attempts/{run}/check?id=lamp").text


def test_stopping_twice_still_waits_for_the_undo_and_a_debt_can_be_paid_later(site):
    tester = site.client("tester-1")
    run = tester.start("gap")
    tester.answer("instruction", "done")
    gap = tester.prompt("gap")
    assert tester.post(f"/runs/{run}/stop").ok
    undo = tester.prompt("undo")
    assert tester.post(f"/runs/{run}/stop").ok
    assert tester.answer(gap, "value", value="3").json()["receipt"] == "LATE"
    assert tester.answer(undo, "declined").ok
    attempt = tester.ended(run)
    assert (attempt["reason"]["en"], attempt["checks"]["gap"]["verdict"]) == ("stopped by tester-1", "NOT_RUN")
    for path in ("/", "/matrix", "/punch", "/work"):
        assert "Put door 3 back in service" in tester.get(path).text
    assert tester.post("/start", scenario="doors", on="train=0101", section="main").status_code == 409
    assert "Put door 3" in tester.get(tester.post("/debts/undo", attempt=run).json()["go"]).text
    tester.answer("undo", "done")
    wait_until(lambda: not tester.get("/api/status").json()["debts"])


def test_a_run_of_another_process_is_stopped_from_the_page(site):
    tester = site.client("tester-1")
    write(site.desk.root, {"scenarios/long.yaml": LONG})
    with site.desk.start("long") as process:
        wait_until(lambda: site.fleet.bypassed)
        tester.post(f"/runs/{tester.get('/api/status').json()['leases'][0]['id']}/stop")
        process.wait(120)
    assert not site.fleet.bypassed and site.desk.ask(lambda record: record.attempts())[0].state == "stopped"


LONG = """
    id: long
    family: fault
    title: A long watch
    subjects: [train]
    steps:
      - action: Bypass the loop
        do: {command: rig.bypass}
        expect: [{id: alarm, text: The alarm stays, point: rig.alarm, is: true, for: 300 s}]
"""


def test_an_answer_that_the_run_never_read_becomes_a_note(unserved):
    attempt = unserved.desk.run("doors").id
    with unserved.desk.record() as record:
        hold, pages = Hold(record.database, (), "tester-1", "doors"), Pages(record)
        hold.id = attempt
        with hold, pages.serving(attempt, Stop()):
            pages.ask(Prompt("p", PromptKind.QUESTION, Text.of("Lit?"), check="lamp"))
            prompts.give(record.database, attempt, Answer("p", Reply.NOK, "tester-1", "dark"))
        assert [(note.check, note.text[-8:]) for note in notes(record)] == [("lamp", "NOK dark")]


def test_a_live_site_asks_for_the_permit_and_changed_files_are_read(site):
    tester = site.client("tester-1")
    write(site.desk.root, {"scenarios/broken.yaml": "id: [\n"})
    assert "broken.yaml" in tester.post("/start", scenario="bypass", on="train=0101", section="main").text
    assert "broken.yaml" in tester.get("/").text
    (site.desk.root / "scenarios" / "broken.yaml").unlink()
    site.desk.site("live")
    assert 'name="permit"' in tester.get("/start?scenario=bypass").text
    assert "work permit" in tester.post("/start", scenario="bypass", on="train=0101", section="main").text
    assert not site.fleet.commands
    assert tester.ended(tester.start("bypass", permit="A-17"))["permit"] == "A-17"


def test_a_consent_does_not_overtake_a_stop(site, monkeypatch):
    monkeypatch.setattr(run_side, "_STOPS_EVERY", 600)
    adapter = site.desk.root / "adapters" / "rig.yaml"
    adapter.write_text(adapter.read_text("utf-8").replace("Sound the horn", "Move off, hazard: true"), "utf-8")
    site.desk.site("live")
    tester = site.client("tester-1")
    hazard = (run := tester.start("bypass", permit="A-17")), tester.prompt("hazard")[1]
    assert 'class="card hazard"' in tester.get(f"/runs/{run}").text
    tester.post(f"/runs/{run}/stop"), tester.answer(hazard, "done")
    assert tester.ended(run)["state"] == "stopped" and site.fleet.commands == ["bypass 0101", "restore 0101"]


def test_stopping_serve_undoes_its_runs_with_the_pages_still_up(unserved):
    command = [*FAOCTL, "serve", "--port", "0", "--no-prefect", "--project", unserved.desk.root]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8") as process:
        last_resort = threading.Timer(200, process.kill)
        last_resort.start()
        try:
            tester = unserved.client("tester-1", re.search(r"http://\S+", process.stdout.readline())[0])
            tester.start("doors"), tester.start("gap", "0102")
            tester.answer("instruction", "done"), tester.prompt("gap"), tester.prompt("lamp")
            assert unserved.fleet.bypassed
            process.send_signal(signal.SIGTERM)
            undo = tester.prompt("undo")
            wait_until(lambda: len(tester.get("/api/status").json()["leases"]) == 1)
            assert "was stopped" in tester.post("/start", scenario="bypass", on="train=0101", section="main").text
            assert tester.answer(undo, "done").ok
            assert process.wait() == 0 and not crashed(process.stdout.read())
        finally:
            last_resort.cancel()
            process.kill()
    assert not unserved.fleet.bypassed and not unserved.desk.ask(lambda record: record.open_debts())


def test_an_ok_on_a_row_of_a_step_that_was_given_up_is_not_said_to_count(site):
    one, two = site.client("tester-1"), site.client("测试员乙")
    one.start("doors", by="step")
    lamp = one.prompt("lamp")
    assert one.answer("step", "declined", note="no light", skip="step").ok
    assert two.answer(lamp, "ok").json()["receipt"] == "LATE"


def test_a_nok_that_the_run_ends_without_hearing_is_not_said_to_count(site, monkeypatch):
    monkeypatch.setattr(answering, "_RECORDING_TIME", 100)  # for an overloaded machine
    one, two, deaf = site.client("tester-1"), site.client("测试员乙"), threading.Event()

    class AtItsEnd(Pages):
        """Looks for answers for the last time just before the NOK comes in."""

        def answers(self, timeout):
            if deaf.is_set():
                wait_until(lambda: any(each.answers for each in prompts.asked(record.database, lamp[0]) if each.step))
                return ()
            given = super().answers(timeout)
            if given:
                deaf.set()
            return given

    with site.desk.record() as record, ThreadPoolExecutor(1) as pool:
        order = Order("doors", {"train": "0101"}, "tester-1", by_step=True)
        run = pool.submit(
            run_attempt, record.project, record, order, operator=AtItsEnd(record), display=None, stop=Stop()
        )
        lamp = one.prompt("lamp")
        assert one.answer("step", "done").ok
        wait_until(lambda: "lamp" in record.attempt(lamp[0]).answers)
        reply = two.answer(lamp, "nok", note="it is dark")
        assert (run.result().verdict, reply.json()["receipt"]) == ("OK", "LATE")


def test_a_stop_from_a_page_that_still_shows_the_last_subject_stops_the_round(site):
    routine = {"id": "pull", "family": "routine", "title": "Pull", "subjects": ["train", "door"]}
    routine["routine"] = {"round": "door", "columns": ["Alarm"]}
    routine["steps"] = [{"action": "Pull $door", "do": "person", "expect": [{"id": "alarm", "row": 1, "text": "A"}]}]
    write(site.desk.root, {"scenarios/pull.yaml": json.dumps(routine)})
    site.desk.site(trains="0101]\n  door: [1, 2, 3")
    tester = site.client("tester-1")
    first = tester.start("pull", by="step")
    assert tester.answer("step", "done").ok
    second = wait_until(lambda: {tester.prompt("step")[0]} - {first}).pop()
    assert tester.post(f"/runs/{first}/stop").ok
    assert tester.ended(second)["state"] == "stopped"

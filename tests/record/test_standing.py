"""Which attempts decide a case."""

import time

import pytest
from recorded import FILES
from rig import answer
from support import write

from faoctl.drivers.network import SIMULATOR
from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.record import Record
from faoctl.record.punch import assign, punch_items, waive
from faoctl.record.verify import verify
from faoctl.running.baselines import accept, set_baseline
from faoctl.text import Text

PASS = ("ok", "ok", "ok", "ok")  # lamp, buzzer, the saloon's precondition, sign


def stopping(stop):
    return lambda _: stop.request(Text.of("the shift is over"))


def test_an_attempt_keeps_what_was_run_and_what_was_seen(either):
    either.site("live", "baseline: {vehicle: 1.10}")
    either.fleet.speed = 5
    report = either.run("bypass", permit="P-0007")
    detail = either.ask(Record.attempt, report.id[:8])
    attempt, (_, slow) = detail.attempt, detail.answers["slow"][0]
    assert (attempt.verdict, attempt.state, attempt.tester, attempt.permit) == ("NOK", "finished", "tester-1", "P-0007")
    assert (attempt.subjects, attempt.baseline, attempt.simulated) == ({"train": "0101"}, {"vehicle": "1.10"}, False)
    assert slow == report.outcome.results["slow"]
    assert (slow.observed, slow.source, slow.samples[-1].value) == (5, "tcms", 5)
    assert "3 km/h" in detail.snapshot["sections"][0]["steps"][0]["checks"][1]["expected"]["en"]
    assert report.to_json()["checks"][1].items() >= {"id": "slow", "verdict": "NOK", "observed": 5}.items()
    assert verify_problems(either) == []


def verify_problems(desk):
    return desk.ask(verify).problems


def test_sections_add_up_over_nights(either):
    first = either.run("walk", "ok", "ok", sections=["cab"])
    assert (first.outcome.verdict, first.verdict, first.state.sections_owed) == ("OK", "INCOMPLETE", ("saloon",))
    assert either.run("walk", "ok", "ok", sections=["saloon"]).verdict == "OK"
    assert either.state("walk").counts == {"OK": 3}


def test_a_stopped_attempt_keeps_only_the_sections_that_it_left_behind(desk):
    stop = Stop()
    desk.run("walk", "ok", "ok", "ok", stopping(stop), stop=stop)
    state = desk.state("walk")
    assert (state.verdict, state.sections_passed, state.duration) == ("INCOMPLETE", ("cab",), None)


def test_a_retest_that_does_not_finish_hides_no_nok(desk):
    desk.run("walk", "nok dark", "ok", "ok", "ok")
    desk.run("walk")  # nobody there: nothing is run
    assert desk.state("walk").noks == ("lamp",)
    stop = Stop()
    desk.run("walk", "ok", stopping(stop), stop=stop)
    assert desk.state("walk").verdict == "NOK"
    desk.run("walk", "declined", "ok", sections=["cab"])
    assert desk.state("walk").verdict == "NOK"
    desk.run("walk", "ok", "ok", sections=["cab"])
    assert desk.state("walk").verdict == "OK"


def test_an_ok_stands_over_a_retest_that_never_began_but_not_over_one_that_did(desk):
    desk.run("walk", *PASS)
    desk.run("walk", "nok people aboard", sections=["saloon"])
    assert desk.state("walk").verdict == "OK"
    desk.run("walk", "ok", "declined", sections=["cab"])
    assert desk.state("walk").verdict == "INCOMPLETE"
    desk.run("walk", "ok", "nok silent", sections=["cab"])
    assert desk.state("walk").verdict == "NOK"


@pytest.mark.parametrize(("first", "then", "verdict"), [("nok slip", "ok", "OK"), ("ok", "nok slip", "NOK")])
def test_a_correction_counts_and_both_answers_stay(desk, first, then, verdict):
    report = desk.run("walk", first, lambda person: [answer(person.asked[0], then)], "ok", "ok", "ok")
    assert desk.state("walk").verdict == verdict
    assert len(desk.ask(Record.attempt, report.id).answers["lamp"]) == 2
    assert len(desk.ask(punch_items)) == (verdict == "NOK")


def test_a_precondition_that_is_denied_afterwards_proves_nothing(desk):
    desk.run("walk", *PASS, lambda person: [answer(person.asked[2], "nok it was not")], "done")
    assert desk.state("walk").sections_owed == ("saloon",)


def test_an_undo_that_failed_is_never_ok(desk):
    desk.run("bypass")
    desk.fleet.refused.add("restore")
    assert desk.run("bypass").verdict == "INCOMPLETE"
    state = desk.state("bypass")
    assert (state.verdict, state.open_debts, state.counts) == ("INCOMPLETE", 1, {"OK": 3})


def test_a_changed_limit_makes_a_result_due(desk):
    desk.run("bypass")
    desk.site(more="params: {rig_speed: 2 km/h}")
    state = desk.state("bypass")
    assert (state.verdict, state.retest_due, state.sections_owed) == ("INCOMPLETE", True, ("main",))
    desk.ask(accept, [state], by="supervisor-1", reason="it stood still")
    assert desk.state("bypass").verdict == "OK"
    desk.site(more="params: {rig_speed: 1 km/h}")
    assert desk.state("bypass").verdict == "INCOMPLETE"


def test_sections_of_different_versions_do_not_add_up(desk):
    desk.run("walk", "ok", "ok", sections=["cab"])
    write(desk.root, {"scenarios/walk.yaml": FILES["scenarios/walk.yaml"].replace("Lamp lit", "Both lamps lit")})
    desk.run("walk", "ok", "ok", sections=["saloon"])
    desk.ask(accept, [desk.state("walk")], by="supervisor-1", reason="near enough")
    assert desk.state("walk").sections_owed == ("cab",)


def test_dropping_a_failed_check_leaves_its_punch_item_open(desk):
    desk.run("walk", "nok dark", "ok", "ok", "ok")
    write(desk.root, {"scenarios/walk.yaml": FILES["scenarios/walk.yaml"].replace("id: lamp", "id: light")})
    assert desk.state("walk").verdict == "NOK"
    desk.run("walk", *PASS)
    assert (desk.state("walk").verdict, desk.state("walk").open_punch_items) == ("OK", 1)


def test_a_broken_scenario_file_proves_nothing(desk):
    desk.run("bypass")
    write(desk.root, {"scenarios/bypass.yaml": "id: [bypass"})
    assert desk.state("bypass").verdict == "INCOMPLETE"


def test_kept_digests_follow_the_files(desk):
    names = [f"copy-{n}" for n in range(4)]
    for name in names:
        write(
            desk.root, {f"scenarios/{name}.yaml": FILES["scenarios/bypass.yaml"].replace("id: bypass", f"id: {name}")}
        )
        desk.run(name)
    for more, verdict in (("", "OK"), ("", "OK"), ("params: {rig_speed: 2 km/h}", "INCOMPLETE")):
        desk.site(more=more)
        assert [state.verdict for state in desk.ask(Record.case_states)] == [verdict] * 4


def test_simulated_results_neither_pass_nor_fail_a_real_case(either):
    either.site("simulated")
    assert either.run("walk", "nok dark", "ok", "ok", "ok").simulated
    either.run("bypass")
    assert either.state("bypass").simulated
    either.site("lab")
    assert (either.ask(Record.case_states), either.ask(punch_items)) == ([], [])
    assert either.run("walk", *PASS).state.verdict == "OK"


def test_a_simulator_that_shows_itself_in_mid_run_counts_for_nothing(either):
    either.fleet.speed = 5
    either.run("bypass")
    either.fleet.speed = 0
    with either.record() as watching:
        for train in ("0101", "0102"):
            either.fleet.calls_itself = "train"
            either.fleet.at["horn"] = lambda: (watching.case_states(), setattr(either.fleet, "calls_itself", SIMULATOR))
            report = either.run("bypass", train=train)
            assert (report.simulated, report.counts) == (True, False)
        assert [(state.verdict, state.attempts) for state in watching.case_states()] == [("NOK", 1)]
    assert verify_problems(either) == []


def test_a_links_evidence_is_kept(desk):
    site = "name: Line 5\nkind: lab\nsubjects: {train: [0101]}\nlinks: {log: {driver: replay, file: log.csv}}\n"
    steps = "steps: [{action: Watch, expect: [{id: slow, text: Slow, point: rig.speed, at_most: 3 km/h}]}]"
    files = {"site.yaml": site + "bind: {rig.speed: {link: log, signal: v}}", "log.csv": "time,v\n0,1\n1,1\n2,1\n"}
    write(
        desk.root,
        {**files, "scenarios/log.yaml": f"{{id: log, family: fault, title: Log, subjects: [train], {steps}}}"},
    )
    (citation,) = desk.ask(Record.attempt, desk.run("log").id).files
    assert b"log.csv" in desk.ask(Record.file, citation.digest)


def test_the_order_of_attempts_survives_a_clock_that_is_set_back(either, monkeypatch):
    either.run("walk", *PASS)
    real = time.time
    monkeypatch.setattr(time, "time", lambda: real() - 86400)
    either.run("walk", "nok dark", "ok", "ok", "ok")
    first, second = either.ask(Record.attempts)
    assert second.started < first.started
    assert either.state("walk").verdict == "NOK"


def test_the_next_cycle_of_a_soak_is_no_retest(desk):
    desk.fleet.speed = 5
    desk.run("bypass", campaign="soak", cycle=1)
    desk.fleet.speed = 0
    assert desk.run("bypass", campaign="soak", cycle=2).state.verdict == "NOK"
    assert desk.run("bypass", campaign="soak", cycle=1).state.verdict == "OK"


def test_an_open_record_follows_what_others_write(either):
    with either.record() as record:
        seen = [record.revision()]
        assert record.case_states() == []
        for speed, verdict in ((0, "OK"), (5, "NOK")):
            either.fleet.speed = speed
            either.run("bypass")
            assert [state.verdict for state in record.case_states()] == [verdict]
            seen.append(record.revision())
        either.ask(waive, either.ask(punch_items)[0].id, by="supervisor-1", reason="agreed")
        assert record.case_states()[0].waived
        assert len({*seen, record.revision(), record.revision()}) == 4


def test_a_punch_item_through_its_life(either):
    def item():
        (only,) = either.ask(punch_items)
        return only

    either.fleet.speed = 5
    either.run("bypass")
    either.run("bypass")
    assert (item().state, len(item().attempts), item().discipline, item().grade) == ("open", 2, "vehicle", "B")
    assert "5 km/h" in item().finding.en
    either.ask(assign, item().id.lower(), by="supervisor-1", owner="vendor", grade="a")
    with pytest.raises(InputError, match="reason"):
        either.ask(waive, item().id, by="supervisor-1", reason=" ")
    either.ask(waive, item().id, by="supervisor-1", reason="agreed")
    assert (item().state, either.state("bypass").verdict, either.state("bypass").proved) == ("waived", "NOK", True)
    either.run("bypass")
    assert (item().state, either.state("bypass").proved) == ("open", False)
    either.fleet.speed = 0
    retest = either.run("bypass")
    assert (item().state, item().closed_by, item().owner, item().grade) == ("closed", retest.id, "vendor", "A")


def test_a_waiver_proves_nothing_that_was_not_run_and_na_closes_no_item(desk):
    desk.run("walk", "nok dark", "declined", "ok", "ok")
    desk.ask(waive, desk.ask(punch_items)[0].id, by="supervisor-1", reason="agreed")
    assert not desk.state("walk").proved
    desk.run("walk", "nok dark", "ok", "ok", "ok", train="0102")
    desk.run("walk", "na no lamp fitted", "ok", "ok", "ok", train="0102")
    assert desk.state("walk", "0102").open_punch_items == 1


def test_an_upgrade_makes_due_what_rests_on_it(either):
    either.ask(set_baseline, {"vehicle": "1.0", "telecom": "7"}, by="supervisor-1")
    either.run("bypass")
    either.run("walk", *PASS)
    either.ask(set_baseline, {"Telecom": "8"}, by="supervisor-1")
    assert (either.state("bypass").verdict, either.state("walk").upgraded) == ("OK", ("telecom",))
    assert either.state("walk").verdict == "INCOMPLETE"
    either.ask(accept, [either.state("walk")], by="supervisor-1", reason="fonts only")
    assert either.state("walk").verdict == "OK"
    either.ask(set_baseline, {"vehicle": "1.1"}, by="supervisor-1")
    assert [state.upgraded for state in either.ask(Record.case_states)] == [("vehicle",)] * 2
    assert either.run("bypass").state.verdict == "OK"


def test_versions_are_read_from_each_train(desk):
    desk.site(more="baseline: {vehicle: {point: rig.software}}")
    desk.run("bypass")
    desk.run("bypass", train="0102")
    desk.fleet.software = "1.11"
    desk.run("walk", *PASS)
    assert desk.ask(Record.baseline) == {"vehicle[train=0101]": "1.11", "vehicle[train=0102]": "1.10"}
    assert (desk.state("bypass").retest_due, desk.state("bypass", "0102").retest_due) == (True, False)
    desk.fleet.software = None
    assert desk.run("bypass", train="0102").state.retest_due

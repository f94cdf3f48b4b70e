"""Going on after a stop, block by block; and rounds."""

from dataclasses import replace

import pytest
from rig import Person
from support import write

from faoctl.engine.protocols import Answer, Reply, Skip
from faoctl.engine.stop import Stop
from faoctl.running.attempts import Order, run_attempt
from faoctl.running.rounds import round_cases, run_round, still_owed

FILES = {
    "scenarios/switches.yaml": """
        id: switches
        family: fault
        title: Switches
        subjects: [train]
        requires: [{text: The train is empty}]
        steps:
          - {action: Wake it, do: person}
          - for_each: [a, b, c]
            independent: true
            steps:
              - {action: Turn $item, do: person, expect: [{id: $item, text: It shows}]}
    """,
    "scenarios/handles.yaml": """
        id: handles
        family: routine
        title: Handles
        subjects: [train, door]
        routine: {round: door, columns: [Alarm, Clear]}
        setup: [{instruction: Stable the train}]
        requires: [{text: The train is empty}]
        steps:
          - {action: Pull $door, do: person, expect: [{id: alarm, row: 1, text: Alarm}]}
          - {action: Reset $door, do: person, expect: [{id: clear, row: 2, text: Clear}]}
    """,
}


@pytest.fixture
def line(desk):
    write(desk.root, FILES)
    desk.site(trains="0101]\n  door: [3, 1, 2")
    return desk


def mark(reply, asked=-1):
    return lambda person: [Answer(person.asked[asked].rows[0].id, Reply(reply), "tester-1", "so it is")]


def skip(how):
    return lambda person: [Answer(person.open.popleft().id, Reply.DECLINED, "tester-1", "jammed", skip=Skip(how))]


def night(line, *replies, **order):
    """Returns which switches were taken over, and the report."""
    report = line.run("switches", "done", *replies, **{"by_step": True, "resume": True, **order})
    return [name for name, result in report.outcome.results.items() if result.carried], report


def test_a_stopped_test_goes_on_at_the_next_block(line):
    _, first = night(line, "done", "done", "declined", tester="tester-0")
    assert first.verdict == "INCOMPLETE"
    _, second = night(line, "done", "done", "declined")
    carried, third = night(line, "done", "done")
    assert (carried, third.verdict, line.state("switches").verdict) == (["a", "b"], "OK", "OK")
    assert [third.outcome.results[name].carried.attempt for name in "ab"] == [first.id, second.id]
    assert night(line, *["done"] * 4)[0] == []  # a case that has passed is tested afresh


def test_only_the_block_that_failed_is_tested_again(line):
    night(line, "done", "done", mark("nok"), "done", "done")
    night(line, "done", "declined")
    carried, report = night(line, "done", "done")
    assert (carried, report.verdict, line.state("switches").open_punch_items) == (["a", "c"], "OK", 0)


def test_an_ok_that_is_taken_over_closes_no_nok(line):
    night(line, "done", mark("nok"), "done", "declined")
    night(line, "done", "done", "declined")
    carried, _ = night(line, "done", "done", "done", "done")
    assert (carried, line.state("switches").verdict) == ([], "OK")


@pytest.mark.parametrize(
    "replies",
    [
        (skip("step"), "done", "declined"),  # what the block rests on was left out
        ("done", "done", mark("nok", asked=0)),  # the precondition was corrected afterwards
        ("done", "done", mark("na", asked=0), "declined"),
        ("done", mark("na"), "done", "declined"),
        ("done", mark("ok"), "declined"),  # the row was seen, but nobody said that the switch was turned
    ],
)
def test_a_doubtful_block_is_not_taken_over(line, replies):
    night(line, *replies)
    assert night(line, *["done"] * 4)[0] == []


@pytest.mark.parametrize("change", ["software", "scenario", "asked"])
def test_nothing_is_taken_over_after_a_change_or_unasked(line, change):
    line.site(more="baseline: {vehicle: '1'}")
    night(line, "done", "done", "declined")
    if change == "software":
        line.site(more="baseline: {vehicle: '2'}")
    if change == "scenario":
        write(line.root, {"scenarios/switches.yaml": FILES["scenarios/switches.yaml"].replace("It shows", "It is lit")})
    assert night(line, *["done"] * 4, resume=change != "asked")[0] == []


def walk(line, *replies):
    person = Person(*replies)
    with line.record() as record:
        cases = still_owed(record, round_cases(record.project, "handles", {"train": "0101"}))

        def run_one(order, shared):
            return run_attempt(record.project, record, order, operator=person, display=None, stop=Stop(), shared=shared)

        reports = list(run_round(cases, replace(Order("handles"), tester="tester-1", by_step=True), run_one))
        assert len({record.attempt(each.id).attempt.round for each in reports} - {""}) == 1
    assert not person.replies
    return {each.case.subject_ids["door"]: each.verdict for each in reports}, person


def test_a_round_has_one_setup_and_one_entry_for_each_subject_in_walking_order(line):
    found, person = walk(line, *["done"] * 4)
    assert list(found.items()) == [("3", "OK"), ("1", "OK"), ("2", "OK")]
    assert [(each.kind, len(each.rows)) for each in person.asked] == [("setup", 1), *[("step", 2)] * 3]


def test_a_round_goes_on_after_a_nok_or_a_skip_and_the_next_one_takes_what_is_left(line):
    found, _ = walk(line, "done", skip("block"), "done", "done", mark("nok"), "done")
    assert found == {"3": "INCOMPLETE", "1": "OK", "2": "NOK"}
    assert walk(line, "done", "done", "declined")[0] == {"3": "OK", "2": "INCOMPLETE"}


@pytest.mark.parametrize("trouble", [[skip("block")], [mark("nok"), "done", "done"]])
def test_after_a_subject_that_did_not_pass_the_setup_is_confirmed_again(line, trouble):
    found, person = walk(line, "done", *trouble, *["done"] * 3)
    assert [each.kind for each in person.asked if each.parts] == ["setup", "step", "setup", "step", "step"]
    assert (found["1"], found["2"]) == ("OK", "OK")


def test_a_precondition_on_the_subject_itself_is_asked_for_each_one(line):
    point = "{adapter: handle, discipline: vehicle, points: {sealed: {of: [train, door], type: bool, text: Sealed}}}"
    body = FILES["scenarios/handles.yaml"].replace("{text: The train is empty}", "{point: handle.sealed, is: true}")
    write(line.root, {"adapters/handle.yaml": point, "scenarios/handles.yaml": body})
    assert [each.kind for each in walk(line, *["done"] * 6)[1].asked] == ["setup", "step"] * 3


def test_a_round_ends_if_its_precondition_is_not_met(line):
    assert walk(line, mark("nok"))[0] == {"3": "INCOMPLETE"}


def test_a_round_leaves_out_a_door_that_the_full_table_has_proved(line):
    steps = "[{action: Look, expect: [{id: a, text: A}]}]"
    full = f"id: full\nfamily: fault\ntitle: Full\nsubjects: [train, door]\nsteps: {steps}"
    scope = "[{every: [train, door], routine: handles}]"
    checklist = f"checklist: doors\nitems: [{{id: 1, scenarios: [full], scope: {scope}}}]"
    write(line.root, {"scenarios/full.yaml": full, "checklists/doors.yaml": checklist})
    with line.record() as record:
        order = Order("full", {"train": "0101", "door": "1"}, "tester-1")
        run_attempt(record.project, record, order, operator=Person("ok"), display=None, stop=Stop())
    assert walk(line, *["done"] * 3)[0] == {"3": "OK", "2": "OK"}


@pytest.mark.parametrize("critical", [False, True])
def test_no_block_is_taken_over_if_a_check_that_it_rests_on_was_not_made(line, critical):
    look = f"{{action: Look, expect: [{{id: clear, text: Clear, critical: {critical}}}]}}"
    body = FILES["scenarios/switches.yaml"].replace("{action: Wake it, do: person}", look)
    write(line.root, {"scenarios/switches.yaml": body})

    def correct(person):
        return [Answer(person.asked[1].id, Reply.NOK, "tester-1", "it was not")]

    night(line, *(("ok", "done", correct) if critical else (skip("step"), "done", "declined")))
    assert night(line, "ok" if critical else "done", *["done"] * 3)[0] == []


def test_a_bad_night_does_not_spoil_a_block_that_it_only_took_over(line):
    night(line, "done", "done", "declined")
    night(line, "done", mark("nok", asked=0))
    assert night(line, *["done"] * 3)[0] == ["a"]

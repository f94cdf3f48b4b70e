"""A NOK is recorded before its reason is asked."""

import pytest
from rig import Memory, Person, Rig, answer, run, verdicts

from faoctl.engine.protocols import Answer, Reply
from faoctl.engine.stop import Stop
from faoctl.text import Text

STEPS = """
steps:
  - action: Bypass
    do: {command: rig.bypass}
    expect: [{id: gap, text: The gap, at_most: 10 mm, critical: false}]
  - action: Go
    do: {command: rig.go}
    expect: [{id: still, text: It stands, point: rig.speed, at_most: 0 km/h}]
"""
REQUIRES = "requires: [{text: The track is clear}]"


def recorded(record):
    return [(r.verdict, r.reason.en, r.corrects) for r in record.results if r.check == "gap"]


@pytest.mark.parametrize("reply", ["nok", "value 11"])
def test_the_nok_is_in_the_record_and_the_step_waits_while_the_reason_is_asked(tmp_path, reply):
    rig, meanwhile = Rig(), []
    record = Memory(rig.log)

    def explain(person):
        meanwhile.append((recorded(record), rig.sent[:]))
        return [answer(person.open.popleft(), "because bent")] if len(meanwhile) > 3 else []

    assert run(tmp_path, STEPS, rig, Person(reply, *[explain] * 4), record).verdict == "NOK"
    assert meanwhile == [([("NOK", "", False)], ["bypass"])] * 4
    assert recorded(record) == [("NOK", "", False), ("NOK", "bent", True)]


def test_a_stop_keeps_the_nok_and_withdraws_the_request_for_its_reason(tmp_path):
    rig, stop = Rig(unbound=["restore"]), Stop()
    person = Person("nok", lambda _: stop.request(Text.of("enough")), "done")
    outcome = run(tmp_path, STEPS, rig, person, stop=stop)
    assert (verdicts(outcome), outcome.open_debts) == ({"gap": "NOK", "still": "NOT_RUN"}, ())
    assert person.withdrawn == [person.asked[1].id]


def test_a_critical_nok_is_undone_before_its_reason_is_heard(tmp_path):
    rig = Rig()
    outcome = run(tmp_path, STEPS.replace("false", "true"), rig, Person("nok", "because smoke"))
    assert (outcome.results["gap"].reason.en, verdicts(outcome)["still"]) == ("smoke", "NOT_RUN")
    assert rig.log[rig.log.index("record gap") + 1] == "send restore"


def test_a_nok_that_is_taken_back_stays_in_the_record(tmp_path):
    rig = Rig()
    person, record = Person("value 90", lambda p: [answer(p.asked[0], "value 9")]), Memory(rig.log)
    assert run(tmp_path, STEPS, rig, person, record).verdict == "OK"
    assert recorded(record) == [("NOK", "", False), ("OK", "", True)]


def test_a_reason_from_someone_else_leaves_the_nok_with_the_person_who_judged(tmp_path):
    person = Person("nok", lambda p: [Answer(p.open.popleft().id, Reply.DONE, "tester-2", "bent")])
    result = run(tmp_path, STEPS, Rig(), person).results["gap"]
    assert (result.by, result.reason.en) == ("tester-1", "bent (tester-2)")


@pytest.mark.parametrize(
    ("then", "last", "sent"),
    [
        (["because a trolley"], "[NOK, a trolley]", []),
        ([], "[NOK]", []),
        ([lambda p: [answer(p.asked[0], "ok")], "value 9"], "[OK]", ["bypass", "go", "restore"]),
    ],
)
def test_a_preconditions_nok_is_recorded_at_once_and_ends_the_section_unless_it_is_taken_back(
    tmp_path, then, last, sent
):
    rig = Rig()
    run(tmp_path, REQUIRES + STEPS, rig, Person("nok", *then), record := Memory(rig.log))
    told = [event.text.en for event in record.events if event.kind == "requirement"]
    assert (told[0], told[-1], rig.sent) == ("The track is clear [NOK]", f"The track is clear {last}", sent)


def test_a_reason_that_cannot_be_recorded_does_not_cost_the_undo_that_is_being_asked(tmp_path):
    rig = Rig(unbound=["restore"])
    record = Memory(rig.log)

    def fill_the_disk_and_explain(person):
        record.result = Memory([], fails_at="record gap").result
        return [answer(person.open.popleft(), "because smoke")]

    person = Person("nok", fill_the_disk_and_explain, "done")
    outcome = run(tmp_path, STEPS.replace("false", "true"), rig, person, record)
    assert (outcome.ending, verdicts(outcome)["gap"], record.open) == ("failed", "NOK", [])


def test_a_preconditions_reason_that_is_left_empty_after_its_section_has_ended_does_not_cost_the_undo(tmp_path):
    start = """
setup: [{command: rig.bypass}]
requires:
  - {text: The train stands, point: rig.speed, at_most: 0 km/h}
  - {text: The track is clear}
"""
    rig = Rig(unbound=["restore", "speed"])
    record = Memory(rig.log)

    def fail_both(person):
        return [answer(person.open.popleft(), "value 5"), Answer(person.open.popleft().id, Reply.NOK, "t", "trolley")]

    person = Person(fail_both, lambda p: [Answer(p.open.popleft().id, Reply.DONE, "tester-1")], "done")
    outcome = run(tmp_path, start + STEPS, rig, person, record)
    assert (outcome.ending, record.open) == ("cut_short", [])

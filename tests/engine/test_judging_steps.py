"""How the checks of a step, its links and its people take turns."""

import pytest
from rig import Live, Memory, Person, Rig, answer, run, verdicts

from faoctl.engine.stop import Stop
from faoctl.engine.watch import TICK
from faoctl.text import Text

ALARM, BRAKE, STILL = "point: rig.alarm", "point: rig.brake", "point: rig.speed, at_most: 0 km/h"
NO_ALARM, NO_BRAKE = f"{{{ALARM}, is: false}}", f"{{{BRAKE}, is: false}}"


def steps(*each):
    """The first step sends a command, and the others only watch."""
    expects = [", ".join(f"{{text: x, {check}}}" for check in checks) for checks in each]
    return f"steps:\n  - {{action: Go, do: {{command: rig.go}}, expect: [{expects[0]}]}}\n" + "".join(
        f"  - {{action: Later, expect: [{expect}]}}\n" for expect in expects[1:]
    )


def hesitates(person):
    return []


class Timed(Person):
    """Notes how long the run would wait for each answer."""

    def __init__(self, *replies):
        super().__init__(*replies)
        self.waits = []

    def answers(self, timeout):
        if self.open and self.open[0].kind == "question":
            self.waits.append(timeout)
        return super().answers(timeout)


def test_every_bound_part_of_a_mixed_check_must_be_met(tmp_path):
    body = steps([f"id: c, all: [{NO_ALARM}, {{{STILL}}}, {NO_BRAKE}]"])
    assert verdicts(run(tmp_path, body, Rig(unbound=["brake"], speed=3))) == {"c": "NOK"}


def test_the_answer_to_a_mixed_check_keeps_the_readings(tmp_path):
    body = steps([f"id: c, all: [{NO_ALARM}, {NO_BRAKE}]"])
    result = run(tmp_path, body, Rig(unbound=["brake"]), Person("ok")).results["c"]
    assert (result.by, {sample.target.name for sample in result.samples}) == ("tester-1", {"rig.alarm"})


def test_what_needs_a_person_says_so_when_there_is_none(tmp_path):
    results = run(tmp_path, steps(["id: a", f"id: b, {STILL}, after: a"]), Rig()).results
    assert [result.reason.en for result in results.values()] == [
        "needs a person",
        'it counts from "x", which was not met',
    ]


def test_a_question_is_asked_once_however_long_the_answer_takes(tmp_path):
    person = Person(hesitates, hesitates, "ok")
    assert run(tmp_path, steps(["id: a"]), Rig(), person).verdict == "OK"
    assert [prompt.kind for prompt in person.asked] == ["question", "review"]


@pytest.mark.parametrize(("reply", "verdict"), [("ok", "OK"), ("nok no", "NOT_RUN"), ("na none", "NOT_RUN")])
def test_only_a_persons_ok_meets_a_check(tmp_path, reply, verdict):
    body = steps(["id: a", f"id: b, {STILL}, after: a"])
    assert verdicts(run(tmp_path, body, Rig(), Person(reply)))["b"] == verdict


def test_a_change_before_a_persons_answer_counts_after_it_and_is_never_too_soon(tmp_path):
    first = f"id: w, {STILL}, for: 2 s", "id: a"
    for timing, verdict in (("", "OK"), ("not_before: 1 s,", "INCONCLUSIVE")):
        body = steps([*first, f"id: b, {ALARM}, becomes: true, after: a, {timing} within: 2 s"])
        outcome = run(tmp_path, body, Rig({"go": [(1, "alarm", True)]}), Person(hesitates, "ok"))
        assert verdicts(outcome)["b"] == verdict


def test_what_counts_from_an_answer_keeps_its_verdict_when_that_is_corrected(tmp_path):
    body = steps(["id: a"], ["id: q"], [f"id: b, {STILL}, after: a"])
    person = Person("ok", lambda p: [answer(p.asked[0], "nok no")], "ok")
    assert verdicts(run(tmp_path, body, Rig(), person)) == {"a": "NOK", "q": "OK", "b": "OK"}


def test_virtual_time_stands_still_for_a_person(tmp_path):
    rig, person = Rig({"go": [(1, "speed", 3)]}), Timed(hesitates, hesitates, "ok")
    outcome = run(tmp_path, steps([f"id: s, {STILL}, throughout: true", "id: a"]), rig, person)
    assert (outcome.verdict, rig.clock.now(), person.waits) == ("OK", 0, [TICK] * 3)


def test_virtual_time_stands_still_for_the_unbound_part_of_a_check(tmp_path):
    rig, person = Rig(unbound=["brake"]), Timed(hesitates, "ok")
    run(tmp_path, steps([f"id: c, all: [{NO_ALARM}, {NO_BRAKE}], within: 5 s"]), rig, person)
    assert (rig.clock.now(), person.waits) == (0, [TICK] * 2)


@pytest.mark.parametrize(("watched", "wait"), [([], TICK), ([f"id: s, {ALARM}, is: false, throughout: true"], 0)])
def test_in_real_time_the_run_waits_on_a_person_only_if_no_point_is_watched(tmp_path, watched, wait):
    person = Timed("ok")
    assert run(tmp_path, steps(["id: a", *watched]), Live(), person).verdict == "OK"
    assert person.waits == [wait]


def test_a_person_is_heard_while_a_deadline_runs_but_does_not_hold_it_up(tmp_path):
    rig, person = Rig({"go": [(1, "brake", True), (2, "alarm", True)]}), Timed("ok")
    record = Memory(rig.log)
    run(tmp_path, steps([f"id: b, {ALARM}, becomes: true", "id: a"]), rig, person, record)
    assert ([result.check for result in record.results], person.waits) == (["a", "b"], [0])


def test_throughout_lasts_until_the_last_answer(tmp_path):
    rig = Rig()
    person = Person(lambda p: rig.values.update(speed=3), "ok")
    outcome = run(
        tmp_path,
        steps([f"id: s, {STILL}, throughout: true", "id: a", f"id: b, {BRAKE}, is: false, after: a, for: 1 s"]),
        rig,
        person,
    )
    assert verdicts(outcome) == {"s": "NOK", "a": "OK", "b": "OK"}


@pytest.mark.parametrize(
    ("checks", "seconds"),
    [
        ([f"id: a, {ALARM}, is: false"], 0),
        ([f"id: a, {ALARM}, is: true, within: 2 s"], 2),
        ([f"id: a, {ALARM}, is: false, for: 2 s"], 2),
        ([f"id: a, {ALARM}, is: false, throughout: true"], 0),
        ([f"id: a, {ALARM}, is: true, within: 2 s", f"id: b, {STILL}, until: a"], 2),
        ([f"id: a, {ALARM}, is: true, within: 2 s, critical: true", f"id: b, {STILL}, for: 9 s"], 2),
    ],
)
def test_a_step_takes_no_longer_than_its_checks_need(tmp_path, checks, seconds):
    rig = Rig()
    rig.clock.advance_to(100)
    run(tmp_path, steps(checks), rig)
    assert rig.clock.now() == 100 + seconds


@pytest.mark.parametrize("span", ["throughout: true", "until: a"])
def test_an_open_span_ends_with_the_poll_that_settles_the_other_check(tmp_path, span):
    rig = Rig(poll=0.5)
    run(tmp_path, steps([f"id: a, {ALARM}, is: true, within: 2 s", f"id: s, {STILL}, {span}"]), rig)
    assert rig.clock.now() == 2


def test_throughout_lasts_to_the_end_of_a_chain_of_checks(tmp_path):
    chain = [f"id: a, {ALARM}, becomes: true", f"id: u, {BRAKE}, is: false, until: a"]
    body = steps([*chain, f"id: f, {BRAKE}, is: false, after: u, for: 5 s", f"id: s, {STILL}, throughout: true"])
    assert verdicts(run(tmp_path, body, Rig({"go": [(1, "alarm", True), (4, "speed", 3)]})))["s"] == "NOK"


def test_each_check_gets_one_result(tmp_path):
    rig = Rig()
    record = Memory(rig.log)
    body = steps([f"id: a, {ALARM}, is: true", f"id: s, {STILL}, after: a, until: a"])
    run(tmp_path, body, rig, record=record)
    assert [(result.check, result.verdict) for result in record.results] == [("a", "NOK"), ("s", "NOT_RUN")]


@pytest.mark.parametrize(("reply", "after"), [("done", ""), ("ok", "after: q,")])
def test_what_a_person_changes_is_seen_as_soon_as_they_reply(tmp_path, reply, after):
    def switches(person):
        rig.values.update(alarm=True)
        return [answer(person.open.popleft(), reply)]

    rig = Rig(unbound=[] if after else ["go"])
    body = steps(["id: q", f"id: b, {ALARM}, becomes: true, {after} within: 2 s"])
    person = Person(switches) if after else Person(switches, "ok")
    assert run(tmp_path, body, rig, person).results["b"].delay == (0, 0)


def test_a_change_can_come_too_soon_in_a_step_that_only_watches(tmp_path):
    body = steps([f"id: a, {STILL}"], [f"id: b, {ALARM}, becomes: true, not_before: 2 s, within: 3 s"])
    assert verdicts(run(tmp_path, body, Rig({"go": [(1, "alarm", True)]})))["b"] == "NOK"


@pytest.mark.parametrize(("brakes_at", "verdict"), [(0.5, "INCONCLUSIVE"), (1.5, "OK")])
def test_a_step_that_only_watches_counts_changes_from_the_last_automatic_check(tmp_path, brakes_at, verdict):
    first = [f"id: a, {ALARM}, becomes: true", f"id: n, {STILL}", "id: f, point: rig.mode, becomes: CAM, within: 3 s"]
    body = steps(first, [f"id: b, {BRAKE}, becomes: true, within: 1 s"])
    rig = Rig({"go": [(brakes_at, "brake", True), (1, "alarm", True)]})
    assert verdicts(run(tmp_path, body, rig))["b"] == verdict


def test_a_change_in_a_step_without_automatic_checks_counts_in_the_next(tmp_path):
    body = steps([f"id: a, {STILL}, for: 2 s"], ["id: q"], [f"id: b, {BRAKE}, becomes: true"])
    for brakes_at, verdict in ((1, "INCONCLUSIVE"), (2, "OK")):
        assert verdicts(run(tmp_path, body, Rig({"go": [(brakes_at, "brake", True)]})))["b"] == verdict


def test_a_stop_ends_the_wait_and_withdraws_the_open_questions(tmp_path):
    stop = Stop()
    person = Person(lambda p: stop.request(Text.of("enough")), "ok")
    outcome = run(tmp_path, steps(["id: a"]), Rig(), person, stop=stop)
    assert (verdicts(outcome), person.withdrawn) == ({"a": "NOT_RUN"}, [person.asked[0].id])

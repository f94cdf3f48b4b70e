import pytest
from rig import Live, Memory, Person, Rig, answer, run, verdicts
from support import wait_until

from faoctl.engine.protocols import Answer, Reply
from faoctl.engine.stop import Stop
from faoctl.text import Text

EVERYTHING = ["go", "bypass", "restore", "speed", "alarm", "brake"]
MIXED = """
requires: [{point: rig.speed, at_most: 0 km/h}]
steps:
  - action: Bypass
    do: {command: rig.bypass}
    expect:
      - {id: alarm, text: The alarm appears, point: rig.alarm, becomes: true, within: 2 s}
      - {id: heard, text: It is heard}
"""


def one(check, do="{command: rig.go}"):
    return f"steps:\n  - action: Go\n    do: {do}\n    expect:\n      - {{id: c, text: x, {check}}}\n"


def test_with_no_links_everything_is_asked(tmp_path):
    person = Person("value 0", "done", "ok", "na no speaker fitted", "done")
    outcome = run(tmp_path, MIXED, Rig(unbound=EVERYTHING), person)
    kinds = ["question", "instruction", "question", "question", "undo", "review"]
    assert [prompt.kind for prompt in person.asked] == kinds
    assert (outcome.verdict, verdicts(outcome)) == ("OK", {"alarm": "OK", "heard": "NA"})
    assert (outcome.results["alarm"].by, outcome.results["alarm"].source) == ("tester-1", "person")
    assert person.asked[2].detail.en == "Alarm shown, within 2 s"


def test_unattended_leaves_a_question_not_run(tmp_path):
    outcome = run(tmp_path, MIXED, Rig({"bypass": [(1, "alarm", True)]}))
    assert (outcome.verdict, verdicts(outcome)) == ("INCOMPLETE", {"alarm": "OK", "heard": "NOT_RUN"})


@pytest.mark.parametrize(
    ("typed", "verdict", "value"), [("12", "OK", 12), ("１．２ cm", "OK", 12), ("0.021 m", "NOK", 21)]
)
def test_a_typed_value_is_judged_against_the_limit(tmp_path, typed, verdict, value):
    result = run(tmp_path, one("between: [10 mm, 20 mm]"), Rig(), Person(f"value {typed}")).results["c"]
    assert (result.verdict, result.observed, result.unit) == (verdict, value, "mm")


@pytest.mark.parametrize("refused", ["ok", "na", "done", "value 12 kg", "value 1,2", "value nan"])
def test_an_answer_that_will_not_do_is_asked_again(tmp_path, refused):
    person = Person(refused, "nok bent")
    assert run(tmp_path, one("between: [10 mm, 20 mm]"), Rig(), person).results["c"].reason.en == "bent"


def test_an_ok_needs_a_name(tmp_path):
    person = Person(lambda p: [Answer(p.open.popleft().id, Reply.OK, " ")], "declined")
    assert verdicts(run(tmp_path, one("row: 1"), Rig(), person)) == {"c": "NOT_RUN"}


def test_a_correction_keeps_both_answers(tmp_path):
    rig = Rig()
    record = Memory(rig.log)
    person = Person("ok", lambda p: [answer(p.asked[0], "nok it was the other door")])
    assert run(tmp_path, one("row: 1"), rig, person, record).verdict == "NOK"
    assert [(result.verdict, result.corrects) for result in record.results] == [("OK", False), ("NOK", True)]


def test_a_precondition_corrected_at_the_end_takes_the_pass_away(tmp_path):
    person = Person("ok", "ok", lambda p: [answer(p.asked[0], "nok it was not clear")])
    body = "requires: [{text: The track is clear}]\n" + one("row: 1")
    assert run(tmp_path, body, Rig(), person).verdict == "INCOMPLETE"


def test_a_late_answer_lands_nowhere(tmp_path):
    person = Person("done", lambda p: [answer(p.asked[0], "ok")], "nok no")
    assert verdicts(run(tmp_path, one("row: 1", do="person"), Rig(), person)) == {"c": "NOK"}


def slowly(rig, seconds):
    def act(person):
        rig.clock.advance_to(rig.clock.now() + seconds)
        return [answer(person.open.popleft(), "done")]

    return act


@pytest.mark.parametrize(("at", "verdict"), [(30, "OK"), (61, "OK"), (63, "NOK")])
def test_after_a_persons_action_the_deadline_runs_from_the_confirmation(tmp_path, at, verdict):
    rig = Rig(unbound=["go"])
    rig.clock.call_at(at, lambda: rig.values.update(alarm=True))
    outcome = run(tmp_path, one("point: rig.alarm, becomes: true, within: 2 s"), rig, Person(slowly(rig, 60)))
    assert verdicts(outcome) == {"c": verdict}


def test_an_instruction_that_is_declined_ends_the_run_and_is_still_undone(tmp_path):
    person = Person("value 0", "declined no key", "done")
    outcome = run(tmp_path, MIXED, Rig(unbound=EVERYTHING), person)
    assert (set(verdicts(outcome).values()), outcome.open_debts) == ({"NOT_RUN"}, ())
    assert "undo" in [prompt.kind for prompt in person.asked]


@pytest.mark.parametrize(
    ("alarm", "replies", "verdict"), [(True, ["ok"], "OK"), (True, ["nok no"], "NOK"), (False, [], "NOK")]
)
def test_a_person_cannot_overrule_the_bound_part_of_a_check(tmp_path, alarm, replies, verdict):
    check = "all: [{point: rig.alarm, is: true}, {point: rig.brake, is: true}]"
    outcome = run(tmp_path, one(check), Rig(unbound=["brake"], alarm=alarm), Person(*replies))
    assert verdicts(outcome) == {"c": verdict}


def test_the_bound_part_alone_is_no_pass(tmp_path):
    check = "all: [{point: rig.alarm, is: false}, {point: rig.brake, is: true}]"
    assert verdicts(run(tmp_path, one(check), Rig(unbound=["brake"]))) == {"c": "NOT_RUN"}


def test_a_change_while_consent_is_awaited_is_no_effect_of_the_command(tmp_path):
    live = Live()

    def consent(person):
        live.set("alarm", True)
        wait_until(lambda: live.shown["alarm"] > 1)
        return [answer(person.open.popleft(), "done")]

    body = one("point: rig.alarm, becomes: true, within: 1 s", do="{command: rig.move}")
    assert verdicts(run(tmp_path, body, live, Person(consent), live=True)) == {"c": "INCONCLUSIVE"}


def test_an_answer_that_ends_the_run_loses_none_that_came_with_it(tmp_path):
    body = one("critical: true") + "      - {id: d, text: x}\n"
    person = Person(lambda p: [answer(p.open.popleft(), "nok smoke"), answer(p.open.popleft(), "nok sparks")])
    assert verdicts(run(tmp_path, body, Rig(), person)) == {"c": "NOK", "d": "NOK"}


def test_a_correction_that_comes_with_a_stop_is_kept(tmp_path):
    stop, later = Stop(), []

    class Phone(Person):
        def answers(self, timeout):
            if not self.open:
                return [later.pop()] if later else []
            later.append(answer(self.open[0], "nok the other door"))
            stop.request(Text.of("enough"))
            return super().answers(timeout)

    assert verdicts(run(tmp_path, one("row: 1"), Rig(), Phone("ok"), stop=stop)) == {"c": "NOK"}

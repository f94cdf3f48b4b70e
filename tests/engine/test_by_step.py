"""Testing by step: what one entry answers, and how a run goes on after a slip."""

import itertools

import pytest
from rig import Agreeable, Memory, Person, Rig, project, run, verdicts

from faoctl.engine.answers import objection, result_of
from faoctl.engine.by_step import entries_of
from faoctl.engine.context import RunContext
from faoctl.engine.prompts import question_prompt
from faoctl.engine.protocols import Answer, Reply, Skip
from faoctl.engine.runner import run_case
from faoctl.errors import InputError
from faoctl.spec.project import Project

NAMES = ["speed", "alarm", "brake", "mode", "cut_out", "door_open", "go", "move", "bypass", "restore"]
NOTHING = [*NAMES, "isolate", "release", "cut", "uncut"]
BODY = """
setup: [{command: rig.move}, {instruction: Clear the train}]
requires: [{point: rig.mode, is: FAM}]
steps:
  - action: Bypass
    do: [{command: rig.bypass}, {command: rig.go}]
    expect:
      - {id: alarm, text: Alarm, point: rig.alarm, is: true, within: 2 s}
      - {id: heard, text: Heard}
      - {id: brake, text: Brake, point: rig.brake, is: true, after: alarm, within: 2 s}
  - action: Restore
    do: {command: rig.restore}
    expect: [{id: quiet, text: Quiet}]
"""
DOORS = """
steps:
  - for_each: [1, 2]
    independent: true
    steps:
      - action: Isolate $item
        do: {command: rig.isolate, args: {door: $item}}
        expect: [{id: shut-$item, text: Shut}]
      - action: Release $item
        do: {command: rig.release, args: {door: $item}}
        expect: [{id: free-$item, text: Free}]
"""


def by_step(folder, body, *replies, unbound=NOTHING, **values):
    rig, person = Rig({"go": [(1, "alarm", True), (1, "brake", True)]}, unbound=unbound, **values), Person(*replies)
    record = Memory(rig.log)
    outcome = run(folder, body, rig, person, record, by_step=True, live=True)
    assert not person.replies
    return outcome, person, record


def row(check, reply, note=""):
    def give(person):
        (prompt,) = [row for each in person.asked for row in each.rows if row.check == check]
        return [Answer(prompt.id, Reply(reply), "tester-2", note)]

    return give


def cannot(skip, why="no key"):
    return lambda person: [Answer(person.open.popleft().id, Reply.DECLINED, "tester-1", why, skip=Skip(skip))]


def test_one_entry_answers_a_step_and_the_record_keeps_each_row(tmp_path):
    outcome, person, record = by_step(tmp_path, BODY, "done", "done", "done")
    assert [prompt.kind for prompt in person.asked] == ["setup", "step", "step"]
    assert [(r.check, r.verdict, r.by, r.with_step) for r in record.results] == [
        (name, "OK", "tester-1", True) for name in ("alarm", "heard", "brake", "quiet")
    ]
    assert (outcome.verdict, record.open, list(record.settled.values())) == ("OK", [], ["by_person"])
    assert [event.by for event in record.events if event.kind == "confirmed"] == ["tester-1"] * 5


def test_a_row_with_its_own_answer_is_recorded_at_once_and_keeps_it(tmp_path):
    outcome, _, record = by_step(tmp_path, BODY, "done", row("alarm", "nok", "dark"), "done", "done")
    assert verdicts(outcome) == {"alarm": "NOK", "heard": "OK", "brake": "OK", "quiet": "OK"}
    assert (record.results[0].by, record.results[0].with_step) == ("tester-2", False)


def test_a_nok_that_comes_after_its_step_corrects_the_row(tmp_path):
    outcome, _, record = by_step(tmp_path, BODY, "done", "done", row("heard", "nok", "silent"), "done")
    assert [(r.verdict, r.corrects) for r in record.results if r.check == "heard"] == [("OK", False), ("NOK", True)]
    assert outcome.verdict == "NOK"


def test_rows_alone_do_not_say_that_the_action_was_done(tmp_path):
    outcome, _, record = by_step(tmp_path, BODY, "done", "done", row("quiet", "ok"), cannot("stop"), "declined")
    assert (outcome.verdict, record.open) == ("INCOMPLETE", ["rig.restore"])


def test_a_precondition_that_is_not_met_ends_the_section(tmp_path):
    outcome, person, _ = by_step(tmp_path, BODY, row("requires-1", "nok", "in CAM"))
    assert set(verdicts(outcome).values()) == {"NOT_RUN"}
    assert "step" not in [prompt.kind for prompt in person.asked]


def test_an_action_keeps_its_confirmation_where_a_link_counts_from_it(tmp_path):
    outcome, person, _ = by_step(tmp_path, BODY, *["done"] * 4, unbound=set(NOTHING) - {"alarm"})
    asked = [(len(each.parts[0].actions), [row.check for row in each.rows]) for each in person.asked[1:3]]
    assert asked == [(2, []), (0, ["heard", "brake"])]
    assert (outcome.results["alarm"].verdict, outcome.results["alarm"].by) == ("NOK", "")


def test_a_row_that_a_link_counts_from_is_asked_on_its_own(tmp_path):
    replies = ["done", "done", "ok", "done", "done"]
    _, person, _ = by_step(tmp_path, BODY, *replies, unbound=set(NOTHING) - {"brake"}, brake=True)
    assert [(each.kind, each.check) for each in person.asked if not each.parts] == [("question", "alarm")]


def test_critical_checks_and_measured_values_are_entries_of_their_own(tmp_path):
    body = """
    steps:
      - action: Go
        do: {command: rig.go}
        expect: [{id: clear, text: Clear, critical: true}, {id: gap, text: Gap, at_most: 10 mm}, {id: lit, text: Lit}]
    """
    outcome, person, _ = by_step(tmp_path, body, "done", "ok", "value 11")
    assert [each.check or each.kind for each in person.asked[:3]] == ["step", "clear", "gap"]
    assert verdicts(outcome) == {"clear": "OK", "gap": "NOK", "lit": "OK"}
    assert list(person.asked[0].skips) == ["stop"]  # nothing may go on without the critical check


def test_the_count_is_what_a_run_asks_however_the_site_is_bound(tmp_path):
    case = Project.open(project(tmp_path, BODY)).case("t", {"train": "0101"})
    names = ["alarm", "brake", "mode", "go", "move", "bypass", "restore"]

    for size in range(len(names) + 1):
        for unbound in itertools.combinations(names, size):
            rig, person = Rig(unbound=unbound, alarm=True, brake=True), Agreeable()
            context = RunContext(rig, Memory([]), person, live=True, by_step=True)
            assert run_case(case, context).verdict == "OK", unbound
            counted = entries_of(case, (), context.is_bound, live=True)
            assert sorted(each.kind for each in person.asked) == sorted(each.kind for each in counted), unbound


@pytest.mark.parametrize("by_step", [False, True])
def test_a_nok_hides_no_later_row_from_a_person(tmp_path, by_step):
    replies = ["done", row("alarm", "nok", "dark"), "done", "done"]
    person = Person(
        *replies if by_step else ["done", "done", "ok", "done", "done", "nok dark", "ok", "ok", "done", "ok"]
    )
    outcome = run(tmp_path, BODY, Rig(unbound=NOTHING), person, by_step=by_step)
    assert verdicts(outcome) == {"alarm": "NOK", "heard": "OK", "brake": "OK", "quiet": "OK"}


def test_a_skipped_step_leaves_its_rows_open_and_the_run_goes_on(tmp_path):
    outcome, _, record = by_step(tmp_path, DOORS, cannot("step"), "done", "done", "done")
    assert verdicts(outcome) == {"shut-1": "NOT_RUN", "free-1": "OK", "shut-2": "OK", "free-2": "OK"}
    assert "no key" in outcome.results["shut-1"].reason.en
    assert [event.step.number for event in record.events if event.kind == "block"] == [3]


def test_a_skipped_action_is_no_pass_even_if_every_row_is_ok(tmp_path):
    body = "steps: [{action: Go, do: {command: rig.go}}, {action: Look, expect: [{id: lit, text: Lit}]}]"
    outcome, _, _ = by_step(tmp_path, body, cannot("step"), "done")
    assert (verdicts(outcome), outcome.verdict) == ({"lit": "OK"}, "INCOMPLETE")


@pytest.mark.parametrize("skip", ["step", "block"])
def test_a_block_is_undone_before_the_next_one_begins(tmp_path, skip):
    outcome, person, record = by_step(tmp_path, DOORS, "done", cannot(skip), "done", "done", "done")
    assert [prompt.kind for prompt in person.asked] == ["step", "step", "undo", "step", "step"]
    assert (verdicts(outcome)["free-1"], verdicts(outcome)["free-2"], record.open) == ("NOT_RUN", "OK", [])


def test_no_block_begins_over_an_open_debt(tmp_path):
    outcome, _, record = by_step(tmp_path, DOORS, "done", cannot("block"), "declined")
    assert (verdicts(outcome)["shut-2"], record.open) == ("NOT_RUN", ["rig.release"])


def test_a_skip_needs_a_reason_and_must_be_on_offer(tmp_path):
    _, person, record = by_step(tmp_path, BODY, cannot("step"), "done", cannot("step", " "), "done", "done")
    assert len(person.asked) == 5
    assert [event.text.en for event in record.events if event.kind == "warning"] == [
        "that is not an answer to this prompt",
        "say why it cannot be done",
    ]


def test_no_time_is_counted_across_the_edge_of_a_block(tmp_path):
    body = DOORS + "  - {action: Wait, expect: [{id: late, text: Late, after: free-2}]}\n"
    with pytest.raises(InputError, match="independent block"):
        Project.open(project(tmp_path, body)).scenario("t")


@pytest.mark.parametrize(
    ("timing", "reply", "value", "verdict"),
    [
        ("", "value", "2", "OK"),
        (", within: 5 s", "value", "2", None),
        (", for: 5 s", "value", "2", None),
        (", within: 5 s", "value", "4", "NOK"),
        (", within: 5 s", "ok", "2", "OK"),
        (", within: 5 s", "ok", "4", "NOK"),
        (", within: 5 s", "nok", "2", "NOK"),
    ],
)
def test_a_speed_is_no_proof_of_a_time(tmp_path, timing, reply, value, verdict):
    body = f"steps: [{{action: Go, expect: [{{id: slow, text: Slow, point: rig.speed, at_most: 3 km/h{timing}}}]}}]"
    prompt = question_prompt("main", Project.open(project(tmp_path, body)).scenario("t").checks[0])
    answer = Answer(prompt.id, Reply(reply), "tester-1", value=value)
    assert bool(objection(prompt, answer)) == (verdict is None)
    if verdict:
        assert (result_of(prompt, answer).verdict, result_of(prompt, answer).observed) == (verdict, int(value))


@pytest.mark.parametrize("opens", ["", ", after: heard"])
def test_no_other_row_delays_the_one_that_a_link_counts_from(tmp_path, opens):
    body = f"""
    steps:
      - action: Go
        do: {{command: rig.go}}
        expect: [{{id: heard, text: Heard}}, {{id: opens, text: Opens{opens}}}, {{id: shuts, text: Shuts again}}]
      - action: Watch
        expect: [{{id: brake, text: Brake, point: rig.brake, is: true, after: opens, within: 2 s}}]
    """
    person = Agreeable()
    run(tmp_path, body, Rig(unbound=["go"]), person, by_step=True)
    assert (person.asked[0].parts[0].actions != (), person.asked[0].rows) == (True, ())
    assert [each.check for each in person.asked if each.check] == (["heard", "opens"] if opens else ["opens"])


def test_a_link_does_not_judge_the_effect_of_an_action_that_was_skipped(tmp_path):
    body = """
    steps:
      - {action: Go, do: {command: rig.go}}
      - action: Watch
        expect:
          - {id: alarm, text: Alarm, point: rig.alarm, is: true, within: 2 s}
          - {id: still, text: Still, point: rig.speed, at_most: 0 km/h, for: 2 s}
          - {id: lit, text: Lit}
      - {action: Again, do: {command: rig.go}, expect: [{id: fam, text: FAM, point: rig.mode, is: FAM}]}
    """
    outcome, _, _ = by_step(tmp_path, body, cannot("step"), "done", "done", unbound=["go"])
    assert verdicts(outcome) == {"alarm": "NOT_RUN", "still": "NOT_RUN", "lit": "OK", "fam": "OK"}


@pytest.mark.parametrize(("first", "second"), [("restore", "bypass"), ("bypass", "go")])
def test_no_block_begins_once_a_skipped_one_has_taken_the_setup_back(tmp_path, first, second):
    body = f"""
    setup: [{{command: rig.bypass}}]
    steps:
      - for_each: [1, 2]
        independent: true
        steps:
          - {{action: First, do: {{command: rig.{first}}}, expect: [{{id: a-$item, text: A}}]}}
          - {{action: Second, do: {{command: rig.{second}}}, expect: [{{id: b-$item, text: B}}]}}
    """
    outcome, _, record = by_step(tmp_path, body, "done", "done", cannot("block"), "done")
    assert ("part of the setup" in outcome.results["a-2"].reason.en, record.open) == (True, [])


def test_a_critical_nok_ends_the_run_even_if_it_comes_while_a_block_is_undone(tmp_path):
    body = DOORS.replace("steps:", "steps:\n  - {action: Look, expect: [{id: clear, text: Clear, critical: true}]}", 1)

    def correct(person):
        return [Answer(person.asked[0].id, Reply.NOK, "tester-1", "somebody is on the track")]

    outcome, _, record = by_step(tmp_path, body, "ok", "done", cannot("block"), correct, "done")
    assert (verdicts(outcome)["shut-2"], outcome.may_go_on, record.open) == ("NOT_RUN", False, [])


def test_every_correction_that_waits_at_the_end_is_heard(tmp_path):
    class OneAtATime(Agreeable):
        """As the pages are. Two NOKs follow the last entry."""

        def ask(self, prompt):
            super().ask(prompt)
            self.given += [Answer(row.id, Reply.NOK, "tester-2", "dark") for row in prompt.rows]

        def answers(self, timeout):
            return [self.given.pop(0)] if self.given else []

    body = "steps: [{action: Look, expect: [{id: a, text: A}, {id: b, text: B}]}]"
    assert verdicts(run(tmp_path, body, Rig(), OneAtATime(), by_step=True)) == {"a": "NOK", "b": "NOK"}

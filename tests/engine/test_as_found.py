"""A state that was set before the test is not ours to clear."""

import pytest
from rig import ADAPTER, BROKEN, Live, Memory, Person, Rig, project, run, verdicts

from faoctl.engine import debts
from faoctl.engine.context import RunContext
from faoctl.engine.runner import run_case
from faoctl.engine.stop import Stop
from faoctl.spec.project import Project
from faoctl.text import Text

WORKS = {"cut": [(0, "cut_out", True)], "uncut": [(0, "cut_out", False)]}


def body(*commands, setup=()):
    def listed(names):
        return "[" + ", ".join(f"{{command: rig.{name}}}" for name in names) + "]"

    step = "  - {{action: x, do: {do}, expect: [{{id: c{n}, text: x, point: rig.alarm, is: false}}]}}\n"
    steps = "".join(step.format(do=listed([name]), n=n) for n, name in enumerate(commands))
    return (f"setup: {listed(setup)}\n" if setup else "") + f"steps:\n{steps}"


@pytest.mark.parametrize(
    "scenario",
    [body("cut"), body("go", "bypass", "cut"), body("cut", setup=["bypass"]), body("go", setup=["bypass", "cut"])],
)
@pytest.mark.parametrize(("found", "why"), [(True, "this is so already"), (BROKEN, "cannot be read")])
def test_nothing_is_sent_unless_the_state_is_seen_not_to_be_there(tmp_path, scenario, found, why):
    rig = Rig(WORKS, cut_out=found)
    outcome = run(tmp_path, scenario, rig)
    assert (rig.log[:1], rig.sent, set(verdicts(outcome).values())) == (["record c0"], [], {"NOT_RUN"})
    assert why in outcome.reason.en
    assert "ATP cut out (train 0101)" in outcome.reason.en


def test_it_holds_in_real_time(tmp_path):
    link = Live(WORKS)
    link.set("cut_out", True)
    assert (verdicts(run(tmp_path, body("cut"), link)), link.log) == ({"c0": "NOT_RUN"}, ["record c0"])


def test_a_person_is_not_told_to_set_it_either(tmp_path):
    person = Person()
    outcome = run(tmp_path, body("cut"), Rig(cut_out=True, unbound=["cut", "uncut"]), person)
    assert (verdicts(outcome), person.asked) == ({"c0": "NOT_RUN"}, [])


def test_the_next_section_still_runs(tmp_path):
    section = "  - {{id: {0}, steps: [{{action: x, do: {{command: rig.{0}}}, expect: [{{id: {0}, text: x, {1}}}]}}]}}\n"
    scenario = "sections:\n" + "".join(section.format(name, "point: rig.alarm, is: false") for name in ("cut", "go"))
    assert verdicts(run(tmp_path, scenario, Rig(cut_out=True))) == {"cut": "NOT_RUN", "go": "OK"}


@pytest.mark.parametrize(
    ("scenario", "found", "sent"),
    [
        (body("cut", "cut"), False, ["cut", "cut", "uncut"]),
        (body("cut", setup=["cut", "move"]), False, ["cut", "move", "cut", "uncut"]),
        (body("cut", setup=["go"]), True, ["go", "cut", "uncut"]),
        (body("uncut", "cut"), True, ["uncut", "cut", "uncut"]),
    ],
)
def test_a_state_that_the_scenario_itself_brings_about_is_its_own(tmp_path, scenario, found, sent):
    rig = Rig(WORKS | {"go": WORKS["uncut"]}, cut_out=found)
    assert (run(tmp_path, scenario, rig).verdict, rig.sent) == ("OK", sent)


@pytest.mark.parametrize(
    ("first", "found", "sent"),
    [("cut", True, []), ("cut", False, ["cut", "uncut"]), ("uncut", False, []), ("uncut", True, ["uncut", "cut"])],
)
def test_of_two_that_undo_each_other_the_first_must_change_something(tmp_path, first, found, sent):
    adapter = ADAPTER.replace("Cut the ATP in,", "Cut the ATP in, undo: cut,")
    case = Project.open(project(tmp_path, body(first), **{"adapters/rig.yaml": adapter})).case("t", {"train": "0101"})
    rig = Rig(WORKS, cut_out=found)
    run_case(case, RunContext(rig, Memory(rig.log)))
    assert rig.sent == sent


def test_a_log_is_judged_whatever_it_begins_with(tmp_path):
    class Log(Rig):
        def time_of(self, command):
            return self.clock.now()

    assert run(tmp_path, body("cut"), Log(WORKS, cut_out=True)).verdict == "OK"


def test_without_links_the_undo_says_so_and_nothing_more_is_asked(tmp_path):
    person = Person("done", "done")
    run(tmp_path, body("cut"), Rig(unbound=["cut", "uncut", "cut_out"]), person)
    assert [prompt.kind for prompt in person.asked] == ["instruction", "undo"]
    assert "before the test, leave it" in person.asked[1].detail.en


def test_patience_with_a_person_counts_from_the_stop(tmp_path, monkeypatch):
    stop, now = Stop(), [0.0]
    monkeypatch.setattr(debts.time, "monotonic", lambda: now[0])

    def stop_after_a_long_wait(_):
        now[0] += 2 * debts.PATIENCE_WHEN_STOPPED
        stop.request(Text.of("Ctrl-C"))

    person = Person(stop_after_a_long_wait, "done")
    assert run(tmp_path, body("bypass"), Rig(unbound=["restore"]), person, stop=stop).open_debts == ()

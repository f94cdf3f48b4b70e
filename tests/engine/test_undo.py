import random

import pytest
from rig import ADAPTER, Live, Memory, Person, Rig, lost, project, run, verdicts

from faoctl.engine.context import RunContext
from faoctl.engine.protocols import NotSent
from faoctl.engine.runner import run_case
from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.spec.project import Project
from faoctl.text import Text

THREE = """
steps:
  - action: Take things out
    do:
      - {command: rig.bypass}
      - {command: rig.isolate, args: {door: 1}}
      - {command: rig.isolate, args: {door: 2}}
    expect: [{id: a, text: x, point: rig.alarm, is: false}]
  - action: Go
    do: {command: rig.go}
    expect: [{id: b, text: x, point: rig.brake, is: false, for: 5 s}]
"""
APPLIED, UNDONE = ["bypass", "isolate 1", "isolate 2"], ["release 2", "release 1", "restore"]


def steps(*commands):
    check = "expect: [{{id: c{n}, text: x, point: rig.alarm, is: false}}]"
    return "steps:\n" + "".join(
        f"  - {{action: x, do: {{command: rig.{command}}}, {check.format(n=n)}}}\n"
        for n, command in enumerate(commands)
    )


@pytest.mark.parametrize(("alarm", "verdict"), [(False, "OK"), (True, "NOK")])
def test_debts_are_written_first_and_paid_in_reverse(tmp_path, alarm, verdict):
    rig = Rig(alarm=alarm)
    outcome = run(tmp_path, THREE, rig)
    assert (outcome.verdict, rig.sent, outcome.open_debts) == (verdict, [*APPLIED, "go", *UNDONE], ())
    assert rig.log[:2] == ["owe rig.restore", "send bypass"]
    assert rig.log[-2:] == ["send restore", "settle rig.restore"]


def test_an_undo_that_is_a_step_is_not_sent_again(tmp_path):
    rig = Rig()
    record = Memory(rig.log)
    run(tmp_path, steps("bypass", "bypass", "restore", "bypass", "bypass"), rig, record=record)
    assert (rig.sent, record.open) == (["bypass", "bypass", "restore", "bypass", "bypass", "restore"], [])


def test_undone_and_applied_again_in_one_step_is_still_owed(tmp_path):
    body = steps("bypass").replace(
        "{command: rig.bypass}", "[{command: rig.bypass}, {command: rig.restore}, {command: rig.bypass}]"
    )
    rig = Rig()
    assert run(tmp_path, body, rig).open_debts == ()
    assert rig.sent == ["bypass", "restore", "bypass", "restore"]


@pytest.mark.parametrize("error", [lost(), RuntimeError("a bug in the driver")])
def test_one_failed_undo_skips_no_other_and_the_case_is_not_ok(tmp_path, error):
    rig = Rig(failing={"release 2": error})
    record = Memory(rig.log)
    outcome = run(tmp_path, THREE, rig, record=record)
    assert (set(verdicts(outcome).values()), outcome.verdict) == ({"OK"}, "INCOMPLETE")
    assert (rig.sent[-3:], record.open, len(outcome.open_debts)) == (UNDONE, ["rig.release"], 1)


def test_a_command_whose_reply_is_lost_goes_once_and_is_undone(tmp_path):
    rig = Rig(failing={"isolate 1": lost()})
    outcome = run(tmp_path, THREE, rig)
    assert rig.sent == ["bypass", "isolate 1", "release 1", "restore"]
    assert verdicts(outcome) == {"a": "INCONCLUSIVE", "b": "NOT_RUN"}


def test_an_undo_whose_reply_is_lost_is_not_repeated_and_stays_owed(tmp_path):
    rig = Rig(failing={"restore": lost()})
    outcome = run(tmp_path, steps("bypass", "restore"), rig)
    assert (rig.sent, len(outcome.open_debts)) == (["bypass", "restore"], 1)


def test_nothing_is_owed_for_what_never_left(tmp_path):
    rig = Rig(failing={"bypass": NotSent(Text.of("refused"))})
    record = Memory(rig.log)
    run(tmp_path, THREE, rig, record=record)
    assert (rig.sent, list(record.settled.values())) == (["bypass"], ["not_owed"])


@pytest.mark.parametrize("commands", [("cut",), ("cut", "uncut", "go")])
@pytest.mark.parametrize(("effect", "owed"), [([(2, "cut_out", False)], 0), ([], 1)])
def test_an_undo_counts_only_once_its_readback_shows_it(tmp_path, commands, effect, owed):
    rig = Rig({"cut": [(0, "cut_out", True)], "uncut": effect})
    outcome = run(tmp_path, steps(*commands), rig)
    assert (len(outcome.open_debts), rig.sent.count("uncut")) == (owed, 1)
    assert outcome.verdict == ("INCOMPLETE" if owed else "OK")


def test_a_result_that_cannot_be_recorded_is_not_shown_and_all_is_undone(tmp_path):
    class Shown(list):
        def result(self, check, result):
            self.append(check.id)

        def event(self, event):
            pass

    rig, shown = Rig(), Shown(["-"])
    outcome = run(tmp_path, THREE, rig, record=Memory(rig.log, fails_at="record a"), display=shown)
    assert (outcome.verdict, outcome.ending, shown, rig.sent) == ("INCOMPLETE", "failed", ["-"], APPLIED + UNDONE)
    assert verdicts(outcome) == {"a": "NOT_RUN", "b": "NOT_RUN"}
    assert "disk full" in outcome.reason.en


def test_a_command_whose_debt_cannot_be_recorded_is_not_sent(tmp_path):
    rig = Rig()
    run(tmp_path, THREE, rig, record=Memory(rig.log, fails_at="owe rig.release"))
    assert rig.sent == ["bypass", "restore"]


def test_a_lost_lease_sends_nothing_more_but_the_undo(tmp_path):
    class Expiring(Memory):
        def authorise(self, command):
            if command.name == "rig.go":
                raise NotSent(Text.of("the lease has expired"))

    rig = Rig()
    outcome = run(tmp_path, THREE, rig, record=Expiring(rig.log))
    assert (rig.sent, outcome.reason.en) == (APPLIED + UNDONE, "the lease has expired")


def test_a_broken_display_stops_nothing(tmp_path):
    class Closed:
        def result(self, *_):
            raise BrokenPipeError

        event = result

    assert run(tmp_path, THREE, Rig(), display=Closed()).verdict == "OK"


def test_a_stop_in_mid_span_gives_no_ok(tmp_path):
    rig, stop = Rig(poll=0.1), Stop()
    rig.clock.call_later(2, lambda: stop.request(Text.of("enough")))
    outcome = run(tmp_path, THREE, rig, stop=stop)
    assert (outcome.ending, verdicts(outcome), rig.sent[-3:]) == ("stopped", {"a": "OK", "b": "NOT_RUN"}, UNDONE)


def test_keyboard_interrupt_passes_after_the_undo(tmp_path):
    rig = Rig(failing={"go": KeyboardInterrupt()})
    with pytest.raises(KeyboardInterrupt):
        run(tmp_path, THREE, rig)
    assert rig.sent[-3:] == UNDONE


def fails_before(step, run_step):
    raise ConnectionError


def retries(step, run_step):
    run_step()
    run_step()
    raise ConnectionError


@pytest.mark.parametrize("wrapper", [fails_before, retries, lambda step, run_step: None])
def test_each_step_runs_once_whatever_its_wrapper_does(tmp_path, wrapper):
    rig = Rig()
    assert run(tmp_path, THREE, rig, around_step=wrapper).verdict == "OK"
    assert rig.sent == [*APPLIED, "go", *UNDONE]


def test_unattended_sends_nothing_that_only_a_person_could_take_back(tmp_path):
    rig = Rig(unbound=["release"])
    outcome = run(tmp_path, THREE, rig)
    assert (rig.sent, set(verdicts(outcome).values())) == ([], {"NOT_RUN"})


@pytest.mark.parametrize(("reply", "owed"), [("done", []), ("declined", ["rig.restore"])])
def test_a_manual_undo_is_asked_for(tmp_path, reply, owed):
    rig, person = Rig(unbound=["restore"]), Person(reply)
    record = Memory(rig.log)
    run(tmp_path, THREE, rig, person, record)
    assert [(prompt.kind, prompt.text.en) for prompt in person.asked] == [("undo", "Turn the bypass off (train 0101)")]
    assert record.open == owed


def test_a_second_stop_gives_up_on_the_person_but_not_on_the_links(tmp_path):
    stop = Stop()
    press = lambda _: stop.request(Text.of("Ctrl-C"))  # noqa: E731
    body = steps("bypass", "cut") + "  - {action: x, expect: [{id: m, text: x}]}\n"
    rig, person = Rig(unbound=["uncut"]), Person(press, lambda _: None, press)
    outcome = run(tmp_path, body, rig, person, stop=stop)
    assert [prompt.kind for prompt in person.asked] == ["question", "undo"]
    assert (rig.sent[-1], [debt.undo.name for debt in outcome.open_debts]) == ("restore", ["rig.uncut"])


@pytest.mark.parametrize(
    ("live", "replies", "sent"),
    [(False, None, ["move"]), (True, None, []), (True, ["done"], ["move"]), (True, ["declined"], [])],
)
def test_a_hazard_on_a_live_site_needs_consent(tmp_path, live, replies, sent):
    rig = Rig()
    run(tmp_path, steps("move"), rig, replies and Person(*replies), live=live)
    assert rig.sent == sent


SECTIONS = """
setup: {command: rig.bypass}
sections:
  - id: one
    steps: [{action: x, do: {command: rig.go}, expect: [{id: a, text: x, point: rig.alarm, is: false}]}]
  - id: two
    steps: [{action: x, do: {command: rig.move}, expect: [{id: b, text: x, point: rig.alarm, is: false}]}]
"""


def test_each_section_has_its_own_setup_and_undo(tmp_path):
    rig = Rig()
    assert run(tmp_path, SECTIONS, rig).verdict == "OK"
    assert rig.sent == ["bypass", "go", "restore", "bypass", "move", "restore"]
    assert verdicts(run(tmp_path, SECTIONS, Rig(), sections=["two"])) == {"b": "OK"}


def test_a_section_that_needs_a_person_does_not_keep_the_next_from_running(tmp_path):
    assert verdicts(run(tmp_path, SECTIONS, Rig(unbound=["go"]))) == {"a": "NOT_RUN", "b": "OK"}


def test_no_section_starts_on_an_open_debt(tmp_path):
    rig = Rig(failing={"restore": lost()})
    assert verdicts(run(tmp_path, SECTIONS, rig)) == {"a": "OK", "b": "NOT_RUN"}


@pytest.mark.parametrize("link", [Rig, Live])
@pytest.mark.parametrize("commands", [("cut",), ("cut", "uncut")])
@pytest.mark.parametrize(("effect", "owed"), [([(4, "cut_out", False)], 0), ([], 1)])
def test_a_readback_from_before_the_command_showed_pays_nothing(tmp_path, link, commands, effect, owed):
    rig = link({"cut": [(3, "cut_out", True)], "uncut": effect})
    assert len(run(tmp_path, steps(*commands), rig).open_debts) == owed


def test_a_readback_costs_no_wait_once_the_command_has_shown(tmp_path):
    rig = Rig({"cut": [(0, "cut_out", True)], "uncut": [(0, "cut_out", False)]})
    assert (run(tmp_path, steps("cut"), rig).verdict, rig.clock.now()) == ("OK", 0)


def restore_is_undone_by(folder, undo):
    adapter = f"adapter: rig\ncommands:\n  restore: {{of: train, text: x, undo: {undo}}}\n"
    own = ADAPTER.replace("  restore: {of: train, text: Turn the bypass off}\n", "")
    body = steps("bypass", "restore", "restore")
    return Project.open(project(folder, body, **{"adapters/rig.yaml": own, "adapters/more.yaml": adapter}))


def test_commands_that_undo_each_other_end_where_they_began(tmp_path):
    rig = Rig()
    run_case(restore_is_undone_by(tmp_path, "bypass").case("t", {"train": "0101"}), RunContext(rig, Memory(rig.log)))
    assert rig.sent == ["bypass", "restore", "restore"]


def test_an_undo_that_would_leave_a_debt_of_its_own_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"rig.yaml:\d+: 'rig.restore' cannot be an undo"):
        restore_is_undone_by(tmp_path, "uncut")


def test_a_stop_while_the_debt_is_written_keeps_the_command_back(tmp_path):
    class Slow(Memory):
        def owe(self, debt):
            stop.request(Text.of("Ctrl-C"))
            return super().owe(debt)

    rig, stop = Rig(), Stop()
    record = Slow(rig.log)
    assert run(tmp_path, THREE, rig, record=record, stop=stop).ending == "stopped"
    assert (rig.sent, record.open) == ([], [])


@pytest.mark.parametrize("seed", range(40))
def test_whenever_a_run_ends_what_was_applied_is_undone_once_or_still_owed(tmp_path, seed):
    dice = random.Random(seed)
    undo = {"bypass": "restore", "cut": "uncut"}
    commands = dice.choices([*undo, *undo.values(), "go"], k=5)
    failing = {dice.choice(commands): dice.choice([lost(), NotSent(Text.of("refused"))])} if seed % 2 else {}
    stop, stop_at = Stop(), dice.randrange(20)

    class Log(list):
        def append(self, entry):
            super().append(entry)
            if len(self) == stop_at:
                stop.request(Text.of("Ctrl-C"))

    rig = Rig({"cut": [(dice.choice([0, 2]), "cut_out", True)], "uncut": [(3, "cut_out", False)]}, failing=failing)
    rig.log = Log()
    record = Memory(rig.log, fails_at=dice.choice([None, None, "record c2", "owe rig.uncut", "settle rig.restore"]))
    outcome = run(tmp_path, steps(*commands), rig, record=record, stop=stop)
    for command, back in undo.items():
        went = [name for name in rig.sent if name in (command, back) and not isinstance(failing.get(name), NotSent)]
        assert went.count(command) <= commands.count(command)
        assert went.count(back) <= commands.count(back) + 1
        if command in went and (went[-1] == command or back in failing):
            assert back in failing
            assert f"rig.{back}" in record.open
    assert not (record.open and outcome.verdict == "OK")

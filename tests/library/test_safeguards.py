"""What keeps the FAO scenarios from hurting somebody, and from passing a line that did nothing."""

import re
from dataclasses import replace
from functools import cache
from types import SimpleNamespace

import pytest

from faoctl.engine.clock import VirtualClock
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.runner import run_case
from faoctl.results.checks import Verdict
from faoctl.running.rehearsal import rehearse
from faoctl.simulator import Line, layout
from faoctl.simulator.link import SimulatedLink
from faoctl.spec.model import Call
from faoctl.spec.project import LIBRARY, Project

PROJECT = Project(LIBRARY)
COMMANDS = PROJECT.adapters.commands
PROTECTED = {"signalling.spks_area_shown", "signalling.local_spks_area_shown"}
# A command, an argument that it may have, and the points of which one must have been proved before it.
GATES = [
    ("iscs.open_access_door", None, PROTECTED),
    ("vehicle.open_staff_door", None, PROTECTED | {"vehicle.boarding_lamps_on"}),
    ("vehicle.cut_out_brakes", "near", {"vehicle.trial_pull_held"}),
    ("vehicle.uncouple", None, {"vehicle.brakes_cut_out"}),
    ("iscs.trigger_fire_detectors", "gas_room", {"iscs.gas_disarmed"}),
    ("iscs.press_gas_start", None, {"iscs.gas_disarmed"}),
]


@cache
def scenarios():
    return [PROJECT.scenario(name) for name in PROJECT.scenario_ids() if re.match(r"[B-E56]\.", name)]


def sections():
    return [(scenario.id, section) for scenario in scenarios() for section in scenario.sections]


def calls(actions):
    return [action for action in actions if isinstance(action, Call)]


def points(checks):
    return {leaf.point.name for check in checks if check.condition for leaf in check.condition.leaves}


def proved_before(section, command, argument=None):
    """For each use of the command, the points of the preconditions and critical checks that come before it."""
    proved = points(section.requires)
    for step in section.steps:
        for call in calls(step.do):
            if call.command.name == command and argument in (None, *dict(call.target.args).values()):
                yield set(proved)
        proved |= points(check for check in step.checks if check.critical)


@pytest.mark.parametrize(("command", "argument", "gate"), GATES)
def test_a_dangerous_step_waits_for_its_gate(command, argument, gate):
    uses = [(name, proved) for name, part in sections() for proved in proved_before(part, command, argument)]
    assert uses
    assert [name for name, proved in uses if not proved & gate] == []


def test_nobody_walks_to_a_train_between_stations_without_an_spks():
    unprotected = {
        (name, section.id)
        for name, section in sections()
        if any(call.command.name == "signalling.place_in_section" for call in calls(section.setup))
        for proved in proved_before(section, "vehicle.open_staff_door")
        if not proved & PROTECTED
    }
    assert unprotected == {("D.51.1", "obstacle-detection")}  # there the train has run on to a platform


def test_a_failed_trial_pull_leaves_the_last_brakes_in():
    results = rehearse(PROJECT, "E.10.1", defects=["coupler-parts-under-pull"]).outcome.results
    assert (results["pull-test"].verdict, results["all-cut-out"].verdict) == (Verdict.NOK, Verdict.NOT_RUN)


def test_what_is_injected_is_undone_and_read_back():
    injections = [
        c for name, c in COMMANDS.items() if re.search(r"\.(inject|break|trip|fail|cut_out|cut_traction|bypass)_", name)
    ]
    assert injections
    assert [c.name for c in injections if not (c.undo and COMMANDS[c.undo].readback)] == []


def test_what_starts_a_train_is_a_hazard():
    starts = r"\.(drive_|place_|send_to_|release_(platform|train|remote)|schedule_departure|leave_depot)"
    used = {call.command.name for scenario in scenarios() for call in scenario.calls()}
    assert [name for name in used if re.search(starts, name) and not COMMANDS[name].hazard] == []


def test_a_running_train_is_looked_at_before_the_first_step():
    running = re.compile(r"signalling\.place_(before_|in_section|running)")
    staged = [(n, s) for n, s in sections() if any(running.match(call.command.name) for call in calls(s.setup))]
    assert [(name, section.id) for name, section in staged if not section.requires] == []


def test_no_stray_space_between_chinese_words():
    texts = [step.action for _, section in sections() for step in section.steps]
    texts += [check.text for _, section in sections() for check in section.checks]
    assert {text.zh for text in texts if re.search(r"[\u4e00-\u9fff] [\u4e00-\u9fff]", text.zh)} == set()


@pytest.mark.parametrize(
    ("name", "section", "lost"),
    [
        ("B.13.1", "pa", "systems.stop_centre"),
        ("C.6.1", "hold", "signalling.inject_train_fault"),
        ("C.11.1", "platform-and-hold", "signalling.hold_platform"),
        ("C.11.1", "train-no-ats", "signalling.inject_train_fault"),
        ("C.16.1", "limit", "vehicle.set_wash_limit"),
        ("D.1.1", "isolation", "vehicle.isolate_door"),
        ("E.2.1", "last-car-in", "vehicle.pull_release_handle"),
        ("E.2.1", "rm", "vehicle.answer_release"),
    ],
)
def test_carrying_on_as_usual_is_no_pass_if_the_disturbance_never_came(name, section, lost):
    """The first such command is accepted and goes nowhere."""
    case = rehearse(PROJECT, name).case
    part = next(part for part in case.sections if part.id == section)
    dropped = next(call.target for step in part.steps for call in calls(step.do) if call.command.name == lost)

    class Lossy(SimulatedLink):
        def send(self, command):
            if command != dropped:
                super().send(command)

    clock = VirtualClock()
    link = Lossy("simulator", Line(clock, layout()))
    wiring = SimpleNamespace(clock=clock, driver_for=lambda target: link)
    results = run_case(replace(case, sections=(part,)), RunContext(wiring, Unrecorded())).results
    assert any(results[check.id].verdict is Verdict.NOK for check in part.checks)

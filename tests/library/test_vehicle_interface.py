"""The vehicle interface: polarity, and the times of annex A on the simulator and from a recorder's log."""

import shutil
from types import SimpleNamespace

import pytest
from rig import Person
from support import ROOT, write

from faoctl.drivers import connect
from faoctl.engine.clock import VirtualClock
from faoctl.engine.context import Nobody, RunContext, Unrecorded
from faoctl.engine.runner import run_case
from faoctl.engine.stop import Stop
from faoctl.planning import load_checklist
from faoctl.record import open_record
from faoctl.running.attempts import Order, run_attempt
from faoctl.running.rehearsal import rehearse
from faoctl.simulator import Line, layout
from faoctl.simulator.link import SimulatedLink
from faoctl.spec.project import LIBRARY, Project

PROJECT = Project(LIBRARY)
IDS = [name for name in PROJECT.scenario_ids() if name.startswith("VI-")]
EXAMPLE = ROOT / "docs" / "examples" / "recorder"
SUBJECTS = layout()
CAST = {"train": SUBJECTS["train"][0], "cab": SUBJECTS["cab"][0]}


def not_ok(outcome):
    return {name: result.verdict for name, result in outcome.results.items() if result.verdict != "OK"}


def test_only_the_fail_safe_wires_are_active_at_0_and_each_says_which_it_is():
    wires = {name: point for name, point in PROJECT.adapters.points.items() if point.levels}
    assert {name for name, point in wires.items() if point.levels[0] == "active"} == {
        "vi.emergency_brake_command",
        "vi.full_service_command",
        "vi.rapid_brake_command",
        "vi.cut_off_command",
        "vi.atp_bypassed",
    }
    for point in wires.values():
        level = point.levels.index("active")
        assert f"(active at {level})" in point.text.en and f"（{level} 有效）" in point.text.zh


def test_every_point_and_limit_is_used_and_every_scenario_is_owed():
    checks = [c for name in IDS for s in PROJECT.scenario(name).sections for c in (*s.requires, *s.checks)]
    used = {leaf.point.name for check in checks if check.condition for leaf in check.condition.leaves}
    used |= {command.readback[0].name for command in PROJECT.adapters.commands.values() if command.readback}
    assert {name for name in PROJECT.adapters.points if name.startswith("vi.")} <= used
    text = "".join(path.read_text("utf-8") for path in (LIBRARY / "scenarios").rglob("[Vv][Ii]-*.yaml"))
    assert [name for name in PROJECT.params() if name.startswith("vi_") and f"${name}" not in text] == []
    assert {s for item in load_checklist(PROJECT, "vehicle-interface").items.values() for s in item.scenarios} == {*IDS}


def test_a_simulated_brake_that_answers_in_80_ms_is_nok_and_a_wire_at_60_v_proves_nothing():
    feedback = [f"aw{load}-feedback-{relay}" for load in "023" for relay in "ab"]
    for defect, verdict in (("brake-answers-in-80-ms", "NOK"), ("vi-feedback-at-60-v", "INCONCLUSIVE")):
        assert not_ok(rehearse(PROJECT, "VI-A.3", defects=[defect]).outcome) == dict.fromkeys(feedback, verdict)


@pytest.fixture
def example(tmp_path):
    shutil.copytree(EXAMPLE, tmp_path, dirs_exist_ok=True)

    def run(train, cab):
        project, order = Project.open(tmp_path), Order("VI-A.3", {"train": train, "cab": cab})
        with open_record(project) as record:
            return run_attempt(project, record, order, operator=Nobody(), display=None, stop=Stop())

    return run


def test_the_examples_good_log_passes(example):
    report = example("0X001", "TC1")
    assert (report.verdict, report.counts) == ("OK", True)
    least, most = report.outcome.results["aw3-feedback-b"].delay
    assert least <= 0.039 <= most <= 0.055


def test_a_recorded_brake_that_answers_in_80_ms_is_nok(example):
    report = example("0X001", "TC2")
    assert report.verdict == "NOK"
    assert not_ok(report.outcome) == {"aw3-feedback-a": "NOK", "aw3-feedback-b": "NOK"}


def test_55_ms_sampled_every_200_ms_is_inconclusive(example):
    report = example("0X002", "TC1")
    assert report.verdict == "INCOMPLETE"
    assert set(not_ok(report.outcome).values()) == {"INCONCLUSIVE"}
    feedback = report.outcome.results["aw0-feedback-a"]
    assert (feedback.verdict, feedback.delay) == ("INCONCLUSIVE", (0, 0.2))


def test_a_recorded_feedback_that_stays_in_the_undefined_band_is_not_ok(example, tmp_path):
    log = tmp_path / "logs" / "0X001-TC1.csv"
    header, *rows = (line.split(",") for line in log.read_text("utf-8").splitlines())
    weak = [[*row[:3], str(min(float(row[3]), 76.9)), *row[4:]] for row in rows]
    log.write_text("\n".join(map(",".join, [header, *weak])), "utf-8")
    outcome = example("0X001", "TC1").outcome
    assert not_ok(outcome) == {f"aw{load}-feedback-a": "INCONCLUSIVE" for load in "023"}
    assert "76.9 V is in the undefined band" in outcome.results["aw0-feedback-a"].reason.en


class Recorder(VirtualClock):
    """Logs a case on the simulator: every change of its points, the wires as logic levels, and each command."""

    def __init__(self, case, defects):
        super().__init__()
        checks = [check for section in case.sections for check in (*section.requires, *section.checks)]
        self.points = {leaf.target: leaf.point for check in checks for leaf in check.condition.leaves}
        self.line, self.rows, self._last = Line(self, SUBJECTS, defects), {}, {}
        self.link = SimulatedLink("simulator", SimpleNamespace(read=self.line.read, send=self._send))
        self.clock = self

    def driver_for(self, target):
        return self.link

    def call_at(self, when, callback):
        return super().call_at(when, lambda: (callback(), self._look()))

    def _send(self, command):
        for value in (0, 1):
            self.advance_to(self.now() + 0.101)
            self.rows[round(self.now(), 3), str(command)] = value
        self.line.send(command)
        self._look()

    def _look(self):
        for target, point in self.points.items():
            value = self.line.read(target)
            if self._last.get(target) != value:
                self._last[target] = value
                self.rows[round(self.now(), 3), str(target)] = point.levels.index(value) if point.levels else value


@pytest.mark.parametrize(
    ("name", "section", "defect", "failed"),
    [
        ("VI-A.1", "main", "vi-relay-a-lags", ["locked-second", "locked-back-second"]),
        ("VI-A.4", "aw3", "vi-service-brake-late", ["aw3-dead-time", "aw3-from-coasting"]),
        ("VI-A.5", "aw3", "vi-blending-at-12", ["aw3-blending"]),
        ("VI-A.6", "main", "vi-doors-slam", ["left-close-travel", "right-close-travel"]),
    ],
)
def test_a_log_of_the_other_trials_shows_the_defect_and_passes_the_rest(tmp_path, name, section, defect, failed):
    case = PROJECT.case_on(name, CAST)
    recorder = Recorder(case, [defect])
    run_case(case, RunContext(recorder, Unrecorded()), sections=[section])
    rows = [f'{time:.3f},"{signal}",{value}' for (time, signal), value in recorder.rows.items()]
    wires = {point.name for point in recorder.points.values() if point.levels}
    site = [
        "name: Log\nkind: lab\nsubjects: {train: [0X001], cab: [TC1]}",
        "links: {log: {driver: replay, file: log.csv, rows: changes, name: tag, value: state, time_unit: s}}",
        "bind:\n  vi.*: {link: log, signal: '{this}', becomes: 1}\n  vi.operated: manual\n  vi.asserted: manual",
        *(f"  {wire}: {{link: log, signal: '{{this}}', logic: bit}}" for wire in wires),
    ]
    log = ["time,tag,state", *rows, f"{recorder.now() + 20:.3f},end,1"]
    project = Project.open(write(tmp_path, {"site.yaml": "\n".join(site), "log.csv": "\n".join(log)}))
    with connect(project, ()) as wiring:
        outcome = run_case(project.case_on(name, CAST), RunContext(wiring, Unrecorded()), sections=[section])
    assert (outcome.ending, outcome.open_debts) == ("finished", ())
    unreached = {check.id: "NOT_RUN" for check in case.checks if check.timing.after in failed}
    assert not_ok(outcome) == dict.fromkeys(failed, "NOK") | unreached


def test_typed_dimensions_are_judged_in_any_unit():
    case = PROJECT.case_on("VI-6.3.3", CAST)
    person = Person("ok", "ok", "value 8 cm", "value 0.5", "ok", "value 0.8 m", "ok", "value 6 mm²")
    wiring = SimpleNamespace(clock=VirtualClock(), driver_for=lambda target: None)
    outcome = run_case(case, RunContext(wiring, Unrecorded(), operator=person))
    assert not_ok(outcome) == {"flatness": "NOK", "earth-section": "NOK"}

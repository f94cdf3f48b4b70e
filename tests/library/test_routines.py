"""What the routines must do beyond the rules for every scenario: see defects, and repeat within a round."""

from dataclasses import replace
from pathlib import Path

import pytest
import yaml
from support import write

from faoctl.engine.clock import VirtualClock
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.runner import run_case
from faoctl.planning.library import load_checklist, scope_of
from faoctl.reports.coverage import row_counts, traversal_coverage
from faoctl.results.checks import Verdict
from faoctl.running.rehearsal import rehearse
from faoctl.simulator import Line, layout
from faoctl.simulator.link import SimulatedLink
from faoctl.spec.model import Call
from faoctl.spec.project import LIBRARY, Project, yaml_files

PROJECT = Project(LIBRARY)
ROUTINES = {path.stem: PROJECT.scenario(path.stem) for path in yaml_files(LIBRARY / "scenarios" / "routine")}
ROUNDS = [name for name, scenario in ROUTINES.items() if scenario.routine.round]
CAUGHT = [
    (row["defect"], row["routine"], row["check"])
    for path in yaml_files(Path(__file__).parent / "routine-defects")
    for row in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
]


class OneLine:
    """A simulated line that keeps its state from one case to the next."""

    def __init__(self, subjects):
        self.clock = VirtualClock()
        self._link = SimulatedLink("simulator", Line(self.clock, subjects, (), False))

    def driver_for(self, target):
        return self._link


@pytest.mark.parametrize(("defect", "name", "check"), CAUGHT)
def test_defect_is_caught_in_a_column(defect, name, check):
    rehearsal = rehearse(PROJECT, name, defects=[defect])
    assert rehearsal.outcome.results[check].verdict is Verdict.NOK
    assert next(each.row for each in rehearsal.case.checks if each.id == check)


@pytest.mark.parametrize("name", ROUNDS)
def test_round_passes_on_the_next_subjects_without_its_setup(name):
    subjects, first = layout(), rehearse(PROJECT, name).case
    role = next(role for role in first.roles if role.name == first.routine.round)
    walk = [subject for subject in subjects[role.kind] if role.admits(subject)]
    line = OneLine(subjects)
    assert len(walk) > 1
    for visit, subject in enumerate([walk[0], walk[1], walk[-1]]):
        case = PROJECT.case_on(name, {**first.subjects, role.name: subject})
        (section,) = case.sections
        assert section.setup == first.sections[0].setup
        case = replace(case, sections=(replace(section, setup=()),)) if visit else case
        results = run_case(case, RunContext(line, Unrecorded())).results
        assert [c.id for c in case.checks if c.automatic and results[c.id].verdict is not Verdict.OK] == []


@pytest.mark.parametrize("name", ROUNDS)
def test_round_needs_no_entry_beside_the_one_for_its_subject(name):
    scenario = ROUTINES[name]
    owed = set()
    for call in (action for step in scenario.steps for action in step.do if isinstance(action, Call)):
        if call.target in owed:
            owed.remove(call.target)
        elif call.undo:
            owed.add(call.undo.target)
    assert owed == set()
    assert [check.id for check in scenario.checks if check.critical or check.measure] == []


def test_routines_and_their_summaries_are_the_53_traversal_tables():
    tables = [*ROUTINES, *filter(None, (scenario.routine.summary for scenario in ROUTINES.values()))]
    assert len(tables) == len(set(tables)) == 53
    covered = traversal_coverage(ROUTINES.values())
    assert (sorted(covered), covered["B.29.1-3"]) == (sorted(tables), "B.29.1-4")
    assert [name for name, routine in traversal_coverage([ROUTINES["B.1.7"]]).items() if routine] == ["B.1.7"]
    assert set(tables) & set(row_counts()) == set()


def test_the_list_of_monitored_signals_is_owed_beside_its_full_table(tmp_path):
    write(tmp_path, {"site.yaml": "{name: Line, kind: live, subjects: {train: [T1, T2]}}"})
    project = Project(tmp_path)
    scope = scope_of(project, "joint-commissioning", load_checklist(project, "joint-commissioning").item("37"))
    assert sorted((*demand.roles, demand.count) for demand in scope.demands) == [("B.37.1-1", 1), ("B.37.1-2", 1)]


@pytest.mark.parametrize("name", ROUTINES)
def test_a_bypass_is_set_by_a_command_so_that_its_undo_is_owed(name):
    steps = [step for step in ROUTINES[name].steps if "bypass" in step.action.en.lower() and step.do]
    by_hand = [step for step in steps if not any(isinstance(action, Call) for action in step.do)]
    assert [step.action.en for step in by_hand if "no bypass" not in step.action.en] == []


def test_a_brake_that_is_still_on_from_the_last_door_proves_nothing_for_the_next():
    line, braking = OneLine(layout()), rehearse(PROJECT, "B.26.1-16").case
    (section,) = braking.sections
    first = section.steps[0]
    left_on = replace(first, do=tuple(replace(call, undo=None) for call in first.do))
    run_case(replace(braking, sections=(replace(section, steps=(left_on,)),)), RunContext(line, Unrecorded()))
    case = rehearse(PROJECT, "B.29.1-4").case
    next_door = replace(case, sections=(replace(case.sections[0], setup=()),))
    assert run_case(next_door, RunContext(line, Unrecorded())).results["braked"].verdict is Verdict.NOT_RUN

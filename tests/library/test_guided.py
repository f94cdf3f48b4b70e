"""A site with few links or none can run every scenario, in the entries that `plan` counts."""

import pytest
from rig import Agreeable
from support import write

from faoctl.drivers import connect
from faoctl.engine.by_step import entries_of
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.runner import run_case
from faoctl.reports.coverage import row_counts
from faoctl.spec.project import Project


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return Project.open(write(tmp_path_factory.mktemp("live"), {"site.yaml": "name: Nothing connected\nkind: live\n"}))


@pytest.mark.parametrize("by_step", [False, True])
def test_every_scenario_can_be_passed_by_a_person_alone(project, by_step):
    for scenario in project.scenarios():
        person = Agreeable()
        with connect(project, ()) as nothing:
            outcome = run_case(scenario, RunContext(nothing, Unrecorded(), person, live=True, by_step=by_step))
        assert outcome.verdict == "OK", (scenario.id, outcome.reason)
        assert {result.by for result in outcome.results.values()} == {"tester-1"}
        if by_step:
            assert sorted(each.key for each in person.asked) == sorted(each.key for each in entries_of(scenario))
            alone = {check.id for check in scenario.checks if check.critical or check.measure}
            assert {name for name, result in outcome.results.items() if not result.with_step} == alone


@pytest.mark.parametrize("name", ["B.1.1", "B.2.1", "B.4.1", "B.5.1", "B.8.1", "B.21.1-1"])
def test_it_takes_hardly_more_entries_than_the_paper_form_has_boxes(project, name):
    assert len(entries_of(project.scenario(name))) <= (74 if name == "B.1.1" else row_counts()[name] + 2)

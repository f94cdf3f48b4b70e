"""A site with no links at all can run every scenario."""

from support import write

from faoctl.drivers import connect
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.protocols import Answer, Reply
from faoctl.engine.runner import run_case
from faoctl.spec.project import Project


class Agreeable:
    """Does what is asked and finds all well; where a value must be typed, one that meets the limit."""

    attended = True

    def __init__(self):
        self.given = []

    def ask(self, prompt):
        if prompt.value_required:
            value = next(
                v + step for v in prompt.limit.operands for step in (0, 1, -1) if prompt.limit.met_by(v + step)
            )
            self.given.append(Answer(prompt.id, Reply.VALUE, "tester-1", value=str(value)))
        else:
            self.given.append(Answer(prompt.id, Reply.OK if prompt.kind == "question" else Reply.DONE, "tester-1"))

    def withdraw(self, prompt_id):
        pass

    def answers(self, timeout):
        given, self.given = self.given, []
        return given


def test_every_scenario_can_be_passed_by_a_person_alone(tmp_path):
    project = Project.open(write(tmp_path, {"site.yaml": "name: Nothing connected\nkind: live\n"}))
    for scenario in project.scenarios():
        with connect(project, ()) as nothing:
            outcome = run_case(scenario, RunContext(nothing, Unrecorded(), Agreeable(), live=True))
        assert outcome.verdict == "OK", (scenario.id, outcome.reason)
        assert {result.by for result in outcome.results.values()} == {"tester-1"}

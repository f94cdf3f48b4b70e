"""A live line with nothing bound, and a tester who answers whatever is asked."""

from contextlib import suppress
from itertools import product

from support import write

from faoctl.cli.starter import project_files
from faoctl.engine.protocols import Answer, PromptKind, Reply
from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.running.attempts import Order, run_attempt
from faoctl.spec.project import Project


def live_project(root, more=""):
    """The starter, as a team leaves it that has deleted `links` and `bind`."""
    files = project_files(2, 4)
    subjects = files["site.yaml"][files["site.yaml"].index("\nsubjects:") :]
    write(root, files | {"site.yaml": f"name: 五号线\nkind: live\n{more}{subjects}"})
    return Project(root)


class Guided:
    """Says that all is well, except for the checks in `faults`: by id, a reply and a note."""

    attended = True

    def __init__(self, faults):
        self.faults, self.open = faults, []

    def ask(self, prompt):
        self.open.append(prompt)

    def withdraw(self, prompt_id):
        self.open = [prompt for prompt in self.open if prompt.id != prompt_id]

    def answers(self, timeout):
        asked, self.open = self.open, []
        rows = [row for prompt in asked for row in prompt.rows if row.check in self.faults or row.value_required]
        return [self._answer(prompt) for prompt in (*rows, *asked)]

    def _answer(self, prompt):
        if prompt.kind is not PromptKind.QUESTION:
            return Answer(prompt.id, Reply.DONE, "测试员甲", note="已确认" if prompt.note_required else "")
        if prompt.check in self.faults:
            reply, note = self.faults[prompt.check]
            return Answer(prompt.id, Reply(reply), "测试员乙", **{"value" if reply == "value" else "note": note})
        if prompt.value_required:
            near = (each + step for each in prompt.limit.operands for step in (0, 1, -1))
            return Answer(prompt.id, Reply.VALUE, "测试员甲", value=str(next(filter(prompt.limit.met_by, near))))
        return Answer(prompt.id, Reply.OK, "测试员甲")


def subjects_for(project, scenario):
    """The first that suit, each role with another."""
    roles = [role for role in project.roles(scenario) if not role.follows]
    for choice in product(*(project.site.candidates(role)[:6] for role in roles)):
        chosen = {role.name: subject.id for role, subject in zip(roles, choice, strict=True)}
        with suppress(InputError):
            project.case(scenario, chosen)
            return chosen
    raise AssertionError(f"no subjects for {scenario}")


def run_guided(record, scenario, faults=None, subjects=None, **order):
    project = record.project
    order = Order(scenario, subjects or subjects_for(project, scenario), "测试员甲", "甲-12", **order)
    return run_attempt(project, record, order, operator=Guided(faults or {}), display=None, stop=Stop())

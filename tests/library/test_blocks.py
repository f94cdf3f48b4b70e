"""What the library marks as an independent block really is one."""

from dataclasses import replace

import pytest

from faoctl.engine.by_step import entries_of
from faoctl.running.rehearsal import rehearse, rehearse_case
from faoctl.simulator import layout
from faoctl.spec.project import LIBRARY, Project

PROJECT = Project(LIBRARY)
WITH_BLOCKS = [each.id for each in PROJECT.scenarios() if any(step.block for step in each.steps)]


def only(case, section, steps):
    return replace(case, sections=(replace(section, steps=tuple(steps)),), routine=None)


@pytest.mark.parametrize("name", WITH_BLOCKS)
def test_each_block_passes_without_the_others_and_leaves_nothing_to_undo(name):
    case = rehearse(PROJECT, name).case
    for section in case.sections:
        for block in {step.block for step in section.steps} - {0}:
            alone = only(case, section, (step for step in section.steps if step.block in (0, block)))
            assert rehearse_case(alone, layout()).automatic_verdict in ("OK", None), (section.id, block)
            own = only(case, replace(section, setup=()), (step for step in section.steps if step.block == block))
            left = {call.target.name for entry in entries_of(own) if entry.kind == "undo" for call in entry.pays}
            assert left <= {"cctv.close_train"}, (section.id, block)  # the next camera's picture takes its place


def test_each_inhibitor_of_a_wake_up_is_a_block():
    steps = [step for section in PROJECT.scenario("B.1.1").sections[1:3] for step in section.steps]
    assert len({step.block for step in steps} - {0}) == 31

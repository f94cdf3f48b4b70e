"""What independent blocks and routines must be like, so that they can be run apart or in a round."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from faoctl.errors import InputError, Where
from faoctl.spec.model import Call, Routine, Section, Step
from faoctl.text import Text


def check_blocks(steps: Sequence[Step]) -> None:
    """No time may be counted across the edge of a block, since that block can be left out."""
    for _, group in groupby(steps, lambda step: step.block):
        checks = {check.id: check for step in group for check in step.checks}
        for check in checks.values():
            if check.timing.after and check.timing.after not in checks:
                message = Text(
                    "'after' cannot lead into, out of or past an independent block", "“after”不能跨越独立步骤组的边界"
                )
                raise InputError(message, check.where)


def check_routine(routine: Routine, sections: Sequence[Section], where: Where) -> None:
    checks = [check for section in sections for check in section.checks]
    numbers = range(1, len(routine.columns) + 1)
    for check in checks:
        if check.row is not None and check.row not in numbers:
            message = Text("'row' is {row}, but the routine has {n} columns", "“row”为 {row}，但该例行测试只有 {n} 列")
            raise InputError(message.format(row=check.row, n=len(numbers)), check.where)
    if empty := sorted(set(numbers) - {check.row for check in checks}):
        message = Text("no check has 'row: {n}' to fill column {n}", "没有检查项以“row: {n}”填写第 {n} 列")
        raise InputError(message.format(n=empty[0]), where)
    undone = any(isinstance(action, Call) and action.undo for action in sections[0].setup)
    if routine.round and (len(sections) > 1 or undone):
        message = Text(
            "a routine with 'round' has one section, and no command with an undo in its setup, which is done only once",
            "带“round”的例行测试只能有一个分段；其准备工作只做一次，不能含需要恢复的命令",
        )
        raise InputError(message, where)

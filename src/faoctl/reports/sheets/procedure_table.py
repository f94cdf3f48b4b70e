"""The table of a procedure form: a row for each box, beside its steps and its discipline."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from faoctl.reports.boxes import Box, Node
from faoctl.reports.layout import Cell, Grid, GridRow, beside, cell, heads, spaced, wide
from faoctl.reports.listings import DISCIPLINE, RESULT, TESTER
from faoctl.reports.phrases import number_ranges
from faoctl.reports.sheets.parts import labelled
from faoctl.spec.model import discipline_name
from faoctl.text import EMPTY, Text

COLUMNS = 7
LINE_END = Text.of("\n")

_HEADERS = (
    Text("Step", "步骤"),
    Text("Action", "操作"),
    DISCIPLINE,
    Text("Row", "序号"),
    Text("Expected result", "期望结果"),
    RESULT,
    TESTER,
)
_WIDTHS, _WITH_COMMANDS = (6.4, 19.5, 10.5, 4.9, 35.5, 8.6, 14.6), (6.4, 35, 10.5, 5, 25, 12, 8.7)
_FEW_STEPS = 3  # a box with more refers to the other rows that give their actions


class SectionText(NamedTuple):
    """A section's title, and on a blank form the lines before its first row and after its last."""

    title: Text
    before: Sequence[GridRow] = ()
    after: Sequence[GridRow] = ()


def procedure_table(
    heading: GridRow,
    boxes: Sequence[Box],
    sections: Mapping[str, SectionText],
    answer: Callable[[Box], Sequence[Cell]],
    foot: Sequence[GridRow] = (),
    *,
    commands: bool = False,
) -> Grid:
    """`answer` gives a row's last three cells. With `commands`, each action also says what is to be done."""
    actions = _Actions(boxes, commands)
    body: list[GridRow] = []
    parts = [(name, list(same)) for name, same in groupby(boxes, key=lambda box: box.section)]
    names = [name for name, _ in parts]
    for index, (name, part) in enumerate(parts):
        section, again = sections[name], name in names[:index]
        if section.title:
            title = Text("{title} (continued)", "{title}（续）").format(title=section.title) if again else section.title
            body.append(wide(cell(title, style="band"), COLUMNS))
        body += () if again else section.before
        for _, same_steps in groupby(part, key=lambda box: list(box.steps)):
            group, lines = list(same_steps), []
            for discipline, same in groupby(group, key=_disciplines):
                rows = [[cell(box.number or "–", style="centre"), *answer(box)] for box in same]
                lines += beside([cell(discipline, style="centre")], rows)
            body += beside(actions.cells(group[0]), lines)
        body += () if name in names[index + 1 :] else section.after
    return Grid([heading, heads(_HEADERS)], [*body, *foot], _WITH_COMMANDS if commands else _WIDTHS, snug=(0, 2, 6))


def out_of_order(boxes: Sequence[Box]) -> bool:
    """Whether the steps are done in another order than the rows stand in."""
    firsts = [min(box.steps) for box in boxes]
    return firsts != sorted(firsts)


def _disciplines(box: Box) -> Text:
    names = dict.fromkeys(check["discipline"] for check in box.checks if check["discipline"])
    return Text.join(map(discipline_name, names), LINE_END)


class _Actions:
    def __init__(self, boxes: Sequence[Box], commands: bool) -> None:
        self._commands = commands
        self._given: set[int] = set()  # steps whose commands stand in an earlier row
        self._row_of = {
            step: box.number
            for box in reversed(boxes)
            if box.number and len(box.steps) <= _FEW_STEPS
            for step in box.steps
        }

    def cells(self, box: Box) -> list[Cell]:
        numbers = list(box.steps)
        elsewhere = {n: self._row_of[n] for n in numbers if n in self._row_of} if len(numbers) > _FEW_STEPS else {}
        own = [step for number, step in box.steps.items() if number not in elsewhere]
        texts = [Text.of(step["action"]) for step in own]
        if elsewhere:
            rows = number_ranges(elsewhere.values())
            texts.insert(0, Text("With the actions of rows {rows}", "随第 {rows} 行的操作").format(rows=rows))
        steps = Text.join(numbers if len(numbers) <= _FEW_STEPS else (numbers[0], "…", numbers[-1]), LINE_END)
        doing = Text.join(self._doing(own, len(numbers) > 1), LINE_END) if self._commands else EMPTY
        return [cell(steps, style="centre"), cell(Text.join(dict.fromkeys(texts)), doing)]

    def _doing(self, steps: Sequence[Node], numbered: bool) -> Iterator[Text]:
        for step in steps:
            doing = Text.join(each["text"] for each in step["do"] if each["text"] != step["action"])
            if doing and step["number"] not in self._given:
                yield labelled(spaced(step["number"]), doing) if numbered else doing
            self._given.add(step["number"])

"""The site's header, form number and signature boxes, which `headed` puts on every form."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from faoctl.reports.layout import Grid, GridRow, Sheet, Signatures, cell, heads, wide
from faoctl.results.signing import ROLE_NAMES
from faoctl.spec.forms import FormStyle, SignatureBox
from faoctl.spec.project import Project
from faoctl.text import Text

_NUMBER = Text("Form no.", "表格编号")


def headed(sheets: Iterable[Sheet], project: Project, form: str) -> Iterator[Sheet]:
    """`form` is the kind of form. The fields of its number come from each sheet's `cites`."""
    style = project.site.forms if project.has_site else FormStyle()
    for sheet in sheets:
        number = style.number(form, sheet.cites._asdict())
        facts = [*style.header, *([(_NUMBER, Text.of(number))] if number else [])]
        blocks = [_boxes(each, style.signatures) if isinstance(each, Signatures) else each for each in sheet.blocks]
        yield replace(sheet, header=_header(facts, 3 if sheet.landscape else 2), blocks=blocks)


def _header(facts: Sequence[tuple[Text, Text]], across: int) -> Grid | None:
    body: list[GridRow] = []
    for start in range(0, len(facts), across):
        cells = [
            each for label, value in facts[start : start + across] for each in (cell(label, style="head"), cell(value))
        ]
        body.append([*cells[:-1], *wide(cells[-1], 2 * across - len(cells) + 1)])
    return Grid([], body, (13, 37) * across) if facts else None


def _boxes(usual: Signatures, wanted: Sequence[SignatureBox]) -> Grid:
    """A recorded signature is never left off: a role that has one, and no box of the site's, keeps its own."""
    if not wanted:
        return usual
    *recorded, room = usual.body
    columns = {str(role): [line[index] for line in recorded] for index, role in enumerate(ROLE_NAMES)}
    signed = {role for role, cells in columns.items() if any(each and each.text for each in cells)}
    unplaced = signed - {box.role for box in wanted}
    boxes = [*wanted, *(SignatureBox(name, role) for role, name in ROLE_NAMES.items() if role in unplaced)]
    body = [[columns[box.role][n] if box.role else cell() for box in boxes] for n in range(len(recorded))]
    return replace(
        usual, head=[heads(box.label for box in boxes)], body=[*body, [room[0]] * len(boxes)], widths=[1] * len(boxes)
    )

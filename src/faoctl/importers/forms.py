"""Finds the procedures of a document: each one's caption, labelled fields and rows of steps."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from faoctl.errors import Problems, Where
from faoctl.importers.layout import Layout
from faoctl.importers.lines import TextLine
from faoctl.importers.vocabulary import (
    CLAUSE,
    LABEL_TAILS,
    Caption,
    field_role,
    gist,
    is_box,
    is_header,
    is_step_number,
    read_caption,
    rejoin,
)
from faoctl.text import Text

_LABEL = re.compile(r"([^:：\n]{1,24})[:：](?!\d\d)\s*(.*)", re.DOTALL)
_MOST_HEAD_ROWS = 12


class Field(NamedTuple):
    """A labelled value on a form, outside its table of steps."""

    role: str
    label: str
    value: str


@dataclass
class Form:
    """One test form of a document: its caption, fields and rows of steps."""

    where: Where
    caption: Caption | None = None
    title: str = ""  # for want of a caption: the text, heading or sheet name above
    clause: str = ""  # the number of the sentence that introduces the table
    fields: list[Field] = field(default_factory=list)
    rows: list[tuple[Layout, TextLine]] = field(default_factory=list)

    def value(self, role: str) -> str:
        return next((one.value for one in self.fields if one.role == role and one.value), "")


class OtherTable(NamedTuple):
    """A table of a document that holds no test steps."""

    caption: Caption | None
    where: Where
    lines: list[TextLine]


def find_forms(lines: list[TextLine], warnings: Problems) -> tuple[list[Form], list[OtherTable]]:
    finder = _Finder(warnings)
    for line, following in zip(lines, [*lines[1:], None], strict=False):
        finder.take(line, following)
    finder.close()
    return finder.forms, finder.others


def read_fields(line: TextLine) -> list[Field]:
    """`label | value` and `label: value`, several to a row; nothing unless the row begins with a label."""
    fields: list[Field] = []
    for cell in line.texts:
        inline = _LABEL.fullmatch(cell)
        waiting = bool(fields) and not fields[-1].value
        if inline and (not waiting or not inline[2]):
            fields.append(Field(field_role(inline[1].strip()), inline[1].strip(), inline[2]))
        elif not waiting and field_role(cell):
            fields.append(Field(field_role(cell), cell, ""))
        elif fields:
            fields[-1] = fields[-1]._replace(value=f"{fields[-1].value} {cell}".strip())
        else:
            break
    return fields


class _Finder:
    """Lines that are not plainly rows of the open table wait, until what follows shows what they belong to."""

    def __init__(self, warnings: Problems) -> None:
        self.forms: list[Form] = []
        self.others: list[OtherTable] = []
        self._warnings = warnings
        self._layout: Layout | None = None  # of the open table, which is the last form's
        self._waiting: list[TextLine] = []
        self._caption: tuple[Caption, Where] | None = None
        self._title = self._clause = ""
        self._continues = self._broken = False

    def take(self, line: TextLine, following: TextLine | None) -> None:
        if line.sheet is not None:
            self.close()
            self._title = "" if re.fullmatch(r"(?i)(sheet|工作表) ?\d*", line.sheet) else line.sheet
        texts = line.texts
        if is_header(line.cells):
            self._header(line, following)
        elif len(texts) == 1 and not self._inside(line) and (caption := read_caption(texts[0])):
            self._captioned(caption, line)
        elif line.heading:
            self.close()
            self._title = texts[0]
        elif self._layout and self._is_row(line, self._layout):
            self._settle(self._layout)
            self.forms[-1].rows.append((self._layout, replace(line, after_break=line.after_break or self._broken)))
            self._continues = self._broken = False
        else:
            if (names := _names(line)) and any(names.keys() & _names(other).keys() for other in self._waiting):
                self.close()  # the card that waits has no table of steps
            self._waiting.append(line)

    def close(self) -> None:
        """End the open table. What waits and is not its tail is prose, or a table of another kind."""
        self._take_tail(len(self._waiting))
        self._skip(self._waiting)
        self._waiting, self._caption, self._title, self._continues = [], None, "", False

    def _inside(self, line: TextLine) -> bool:
        return bool(self._layout and line.indent > self._layout.header.indent and not line.after_break)

    def _is_row(self, line: TextLine, layout: Layout) -> bool:
        if any(map(is_box, line.cells)):
            return True
        if any(len(other.texts) > 1 and not _is_note(other) for other in self._waiting[-_MOST_HEAD_ROWS:]):
            return False  # the head of the next card, or another table, has begun
        if line.indent <= layout.header.indent:
            fields = [] if is_step_number(line.texts[0]) else read_fields(line)
            labels = fields and (fields[0].role or not fields[0].value or layout.roles[line.indent] == "number")
            if len(line.texts) == 1 or labels:
                return False
        return layout.fits(line) or not (line.after_break or self._waiting)

    def _captioned(self, caption: Caption, line: TextLine) -> None:
        last = self.forms[-1].caption if self._layout else self._caption[0] if self._caption else None
        again = last and last.number == caption.number and gist(caption.title) in ("", gist(last.title))
        if again or (caption.continues and (self._layout or self._caption)):
            if last and caption.number not in ("", last.number):
                message = Text("'{text}' is taken to continue table {number}", "“{text}”按表 {number} 的续表处理")
                self._warnings.add(message.format(text=line.excerpt, number=last.number), line.where)
            self._continues = self._broken = True
            return
        clause = CLAUSE.match(self._waiting[-1].texts[0]) if self._waiting else None
        title = self._title
        self.close()
        self._caption, self._title, self._clause = (caption, line.where), title, clause[0] if clause else ""

    def _header(self, line: TextLine, following: TextLine | None) -> None:
        layout = Layout(line)
        if layout.misprinted:
            message = Text("the last column is taken as the expected result", "最后一列按期望结果处理")
            self._warnings.add(message, line.where)
        if self._layout and self._is_repeat(layout, following):
            self._settle(self._layout)
            self._broken = True
        else:
            self._open(line)
        self._layout = layout

    def _is_repeat(self, layout: Layout, following: TextLine | None) -> bool:
        """Whether a header carries the open table on to a new page, or begins a new one."""
        form = self.forms[-1]
        if any(value != form.value(role) for line in self._waiting for role, value in _names(line).items()):
            return False
        if self._continues or not form.rows or following is None:
            return True
        if "number" not in layout.roles:
            return all(len(line.texts) > 1 or _is_note(line) for line in self._waiting)
        numbers = (old.number(line) for old, line in form.rows)
        first = next(filter(None, numbers), "")
        restarts = bool(first) and layout.number(following) == first
        repeats_step = not any(number not in ("", first) for number in numbers) and (
            gist("".join(following.texts[:2])) == gist("".join(form.rows[0][1].texts[:2]))
        )
        titled = any(len(line.texts) == 1 and not _is_note(line) for line in self._waiting)
        return not restarts or (repeats_step and not titled)

    def _settle(self, layout: Layout) -> None:
        """The table goes on, so what waits lies inside it."""
        form = self.forms[-1]
        for line in self._waiting:
            fields = read_fields(line)
            if fields and (fields[0].role or len(line.texts) > 1 or not fields[0].value):
                form.fields += fields
            elif layout.roles[line.indent : line.indent + 1] == ["action"] and not line.after_break:
                form.rows.append((layout, line))
            elif not is_step_number(line.excerpt):
                form.fields.append(Field("", "", " ".join(line.texts)))
                message = Text(
                    "this is not a step, and is kept in the note: {text}", "此行不是步骤，已放入说明：{text}"
                )
                self._warnings.add(message.format(text=line.excerpt), line.where)
        self._waiting = []

    def _take_tail(self, most: int) -> None:
        """Give the open table the notes below it and the rows that touch it, and close it."""
        if self._layout:
            waiting = self._waiting
            ends = (at for at, line in enumerate(waiting) if _names(line) or (line.after_break and not _is_note(line)))
            end = min(next(ends, most), most)
            self._waiting = waiting[:end]
            self._settle(self._layout)
            self._waiting, self._layout = waiting[end:], None

    def _open(self, header: TextLine) -> None:
        if self._layout:  # a new table begins with its title or its fields, whatever lies above those
            tail = next((at for at, line in enumerate(self._waiting) if not _is_note(line)), len(self._waiting))
            self._take_tail(tail)
        start = len(self._waiting)
        while start and (len(self._waiting[start - 1].texts) > 1 or _belongs_to_a_head(self._waiting[start - 1])):
            start -= 1
        unlabelled = [at for at in range(start, len(self._waiting)) if not read_fields(self._waiting[at])]
        if len(unlabelled) > _MOST_HEAD_ROWS:
            start = unlabelled[-1] + 1
        above, head = self._waiting[:start], self._waiting[start:]
        caption, where = self._caption or (None, head[0].where if head else header.where)
        form = Form(where, caption, self._title, self._clause if caption else "")
        if any(len(line.texts) > 1 and not read_fields(line) for line in above) or not caption:
            lone = [line for line in above[-1:] if len(line.texts) == 1 and len(line.texts[0]) <= 100]
            form.title = lone[0].texts[0] if lone and not lone[0].texts[0].endswith(("。", ".")) else form.title
            labelled = [at for at, line in enumerate(above) if any(one.role for one in read_fields(line))]
            start = next((at for at in labelled if at >= len(above) - _MOST_HEAD_ROWS), len(above))
            self._caption = None
            self._skip(above[:start])
            above = above[start:]
        for line in (*above, *head):
            _add_to_head(form, line)
        self.forms.append(form)
        self._waiting, self._caption, self._continues, self._broken = [], None, False, False

    def _skip(self, lines: list[TextLine]) -> None:
        rows = [line for line in lines if len(line.texts) > 1 or line.indent or line.texts[0].startswith("<table")]
        roles = {one.role for line in lines for one in read_fields(line) if one.value}
        if roles >= {"case", "content"} or roles >= {"action", "expected"}:
            labelled = [at for at, line in enumerate(lines) if any(one.role for one in read_fields(line))]
            caption, where = self._caption or (None, lines[labelled[0]].where)
            self.forms.append(Form(where, caption, self._title))
            for line in lines[labelled[0] : labelled[-1] + 1]:
                _add_to_head(self.forms[-1], line)
            self._caption = None
            self._skip(lines[: labelled[0]] + lines[labelled[-1] + 1 :])
        elif rows or (self._caption and lines):
            caption, where = self._caption or (None, rows[0].where)
            self.others.append(OtherTable(caption, where, rows))


def _names(line: TextLine) -> dict[str, str]:
    """The fields that say which case a card is."""
    return {one.role: one.value for one in read_fields(line) if one.role in ("case", "name") and one.value}


def _is_note(line: TextLine) -> bool:
    fields = read_fields(line)
    return bool(fields) and fields[0].role == "remark"


def _belongs_to_a_head(line: TextLine) -> bool:
    return bool(line.indent and line.after_break) or any(one.role or not one.value for one in read_fields(line))


def _add_to_head(form: Form, line: TextLine) -> None:
    text = " ".join(line.texts)
    if gist(text) in LABEL_TAILS:
        return
    if fields := read_fields(line):
        form.fields += fields
    elif form.fields and len(line.texts) == 1 and (line.indent or form.fields[-1].role == "requires"):
        last = form.fields[-1]
        form.fields[-1] = last._replace(
            value=rejoin(last.value, text) if line.indent else f"{last.value}\n{text}".strip()
        )
    elif len(line.texts) == 2:
        form.fields.append(Field("", *line.texts))
    else:
        form.fields.append(Field("", "", text))

"""Which column of a table of steps holds what, and a row's cells by those roles."""

from __future__ import annotations

from dataclasses import dataclass, field

from faoctl.importers.lines import TextLine
from faoctl.importers.vocabulary import column_role, count_boxes, is_box, is_nothing, is_step_number, labelled

_WORDING = ("content", "action", "discipline", "expected")
_CARD = ("case", "name", "class", "requires")
_LONGEST_DISCIPLINE = 12


@dataclass
class Entry:
    """One row of a table of steps."""

    line: TextLine
    cells: dict[str, str] = field(default_factory=dict)  # by role
    continued: set[str] = field(default_factory=set)  # roles whose text is that of a merged cell above
    boxes: int = 0
    remarks: list[str] = field(default_factory=list)
    slid: bool = False

    def __getitem__(self, role: str) -> str:
        return self.cells.get(role, "")

    def add(self, role: str, text: str) -> None:
        self.cells[role] = f"{self[role]} {text}".strip()


class Layout:
    """What each column of a table of steps holds, worked out from its header."""

    def __init__(self, header: TextLine) -> None:
        self.header = header
        roles = [column_role(cell) for cell in header.cells]
        self.misprinted = "expected" not in roles
        if self.misprinted:
            roles[max(column for column, role in enumerate(roles) if role)] = "expected"
        if "step" in roles:  # the steps' numbers where another column has their text, else the text
            worded = "action" in roles or ("content" in roles and roles.index("step") == header.indent)
            numbers = (worded or roles.count("step") > 1) and "number" not in roles
            roles[roles.index("step")] = "number" if numbers else "content" if "action" in roles else "action"
        self.roles = ["action" if role == "step" else role for role in roles]
        if "action" not in self.roles:
            self.roles[self.roles.index("content")] = "action"
        for column in range(header.indent, len(roles)):  # a heading reaches over the empty cells to its right
            if not header.cells[column]:
                self.roles[column] = self.roles[column - 1]
        self._expected = self.roles.index("expected")
        after = (column for column in range(self._expected, len(roles)) if self.roles[column] != "expected")
        self._result = self.roles.index("result") if "result" in self.roles else next(after, len(roles))

    def number(self, line: TextLine) -> str:
        column = self.roles.index("number") if "number" in self.roles else len(line.cells)
        return "".join(line.cells[column : column + 1])

    def fits(self, line: TextLine) -> bool:
        """Whether a row that stands apart from the table, with no header of its own, looks like one of its rows."""
        if any(map(is_box, line.cells)):
            return True
        if len(line.cells) > len(self.roles):
            return False
        if "number" not in self.roles:
            return len(line.cells) > self._expected
        return not self.number(line) or is_step_number(self.number(line))

    def read(self, line: TextLine, *, boxed: bool) -> Entry:
        """`boxed` says that the table has OK/NOK boxes, which show where a row has slid sideways."""
        entry = Entry(line)
        cells = list(line.cells)
        boxes = [column for column, cell in enumerate(cells) if is_box(cell)]
        own = [count_boxes(cells[column]) for column in boxes if column not in line.continued]
        entry.boxes = max(own, default=0)
        if len(own) < len(boxes):
            entry.continued.add("result")
        start = 0
        if boxes and boxes[0] != self._result and self._role(boxes[0]) != "result":
            start = boxes[0]
        elif boxed and not boxes and self._ran_over(cells):
            start = len(cells)
        if start:
            self._read_slid(entry, cells[:start])
        for column, cell in enumerate(cells[start:], start):
            if cell and column not in boxes:
                self._place(entry, "" if start else self._role(column), column)
        return entry

    def _role(self, column: int) -> str:
        return self.roles[column] if column < len(self.roles) else ""

    def _ran_over(self, cells: list[str]) -> bool:
        """Text stands where the box should, and the columns before it do not read as a step."""
        if self._role(self._result) != "result" or not "".join(cells[self._result : self._result + 1]):
            return False
        return not cells[self._expected] or any(map(is_step_number, cells[self.header.indent + 1 : self._result]))

    def _place(self, entry: Entry, role: str, column: int) -> None:
        cell = entry.line.cells[column]
        if role in (*_WORDING, *_CARD, "number", "result", "record"):
            if not is_nothing(cell) or (role == "expected" and cell.isalpha()):
                entry.add(role, cell)
                entry.continued |= {role} if column in entry.line.continued else set()
        elif not is_nothing(cell):
            heading = "" if entry.slid else "".join(self.header.cells[column : column + 1])
            entry.remarks.append(labelled(heading, cell) if heading else cell)

    def _read_slid(self, entry: Entry, cells: list[str]) -> None:
        """From the right: the last text is the expected result, before it the discipline, action and content."""
        entry.slid = True
        texts = [cell for cell in cells if not is_nothing(cell)]
        if len(texts) > 1 and is_step_number(texts[0]):
            entry.add("number", texts.pop(0))
        blank_before_box = not cells[-1] and self.roles.count("expected") == 1
        if texts and not (blank_before_box and len(texts) == 1):
            entry.add("expected", texts.pop())
        if texts and "discipline" in self.roles and _names_a_discipline(texts[-1], entry["number"], len(texts)):
            entry.add("discipline", texts.pop())
        if texts:
            entry.add("action", texts.pop())
        if texts:
            entry.add("content", " ".join(texts))


def _names_a_discipline(text: str, number: str, texts_left: int) -> bool:
    """The one text that a numbered step has left is its action, however short."""
    return len(text) <= _LONGEST_DISCIPLINE and (texts_left > 1 or not number)

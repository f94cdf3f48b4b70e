"""The rows of a table of steps to steps and checks."""

from __future__ import annotations

from dataclasses import dataclass, field

from faoctl.errors import Problems
from faoctl.importers.layout import Entry
from faoctl.importers.lines import CHARACTERS
from faoctl.importers.vocabulary import gist, is_chinese, is_step_number, labelled, list_items, rejoin
from faoctl.spec.model import discipline_id
from faoctl.tables.rows import check_limit
from faoctl.text import Text

MAX_CHARACTERS_EACH = 500_000

_ENDS = ("。", ".", "!", "！", "?", "？")
_PAUSES = (",", "，", ";", "；", "、", ":", "：")
_HALVES = ("content", "action", "discipline", "expected")

_SLID = Text(
    "the cells have slid sideways; compare the step with the document: {text}", "单元格错位，请对照原文核对：{text}"
)
_JOINED = Text("taken as the rest of the row before the page break: {text}", "按跨页断开的上一行的后半部分处理：{text}")
_NO_BOX = Text(
    "an expected result has no OK/NOK box, so its check has no row: {text}",
    "期望结果没有 OK/NOK 框，其检查项不编行号：{text}",
)
_NO_EXPECTED = Text(
    "an OK/NOK box has no expected result; its check repeats: {text}",
    "OK/NOK 框没有对应的期望结果，其检查项沿用：{text}",
)
_SHARED = Text(
    "several OK/NOK boxes share one text; each has a check: {text}",
    "多个 OK/NOK 框共用一段文字，各生成一个检查项：{text}",
)
_NO_ACTION = Text("an expected result has no action before it: {text}", "期望结果之前没有操作：{text}")
_NO_CHECK = Text("a discipline without an expected result: {text}", "有专业但没有期望结果：{text}")
_ONLY_A_NUMBER = Text("the action is only a number: {text}", "操作只有编号，没有内容：{text}")
_UNPLACED = Text(
    "this row has no action or expected result and is left out: {text}", "此行没有操作或期望结果，未导入：{text}"
)
_RECORDED = Text(
    "results, names and dates written in the table are not imported: {text}",
    "表中已填写的结果、姓名和日期不导入：{text}",
)


@dataclass
class Check:
    """One expected result of an imported step."""

    text: str
    discipline: str
    row: int | None = None


@dataclass
class Step:
    """An imported action with its expected results."""

    action: str
    checks: list[Check] = field(default_factory=list)


def build_steps(entries: list[Entry], title: str, warnings: Problems) -> list[Step]:
    builder = _Builder(title, warnings, boxed=any(entry.boxes for entry in entries))
    if recorded := next((entry for entry in entries if entry["result"] or entry["record"]), None):
        builder.warn(_RECORDED, recorded, f"{recorded['result']} {recorded['record']}".strip())
    for entry in builder.whole_rows(entries):
        builder.take(entry)
    return builder.steps


def _openness(text: str) -> int:
    """How plainly a text wants to go on."""
    return 0 if not text or text.endswith(_ENDS) else 2 if text.endswith(_PAUSES) else 1


class _Builder:
    """Gathers a form's rows into steps."""

    def __init__(self, title: str, warnings: Problems, *, boxed: bool) -> None:
        self.steps: list[Step] = []
        self._title = title
        self._warnings = warnings
        self._boxed = boxed
        self._rows = self._characters = 0
        self._number = self._content = self._action = self._discipline = ""

    def warn(self, message: Text, entry: Entry, text: str = "") -> None:
        self._warnings.add(message.format(text=text[:80].replace("\n", " ") or entry.line.excerpt), entry.line.where)

    def whole_rows(self, entries: list[Entry]) -> list[Entry]:
        """The rows, with those that a page break has cut put together again."""
        all_numbered = all(
            entry["number"] for entry in entries if entry["action"] and not entry.line.after_break
        ) and any(entry["number"] for entry in entries)
        whole: list[Entry] = []
        for entry in entries:
            if whole and entry.boxes and not whole[-1].boxes and not any(map(entry.__getitem__, _HALVES)):
                whole[-1].boxes = entry.boxes
            elif whole and self._is_rest(entry, whole[-1], all_numbered):
                self._join(whole[-1], entry)
            else:
                whole.append(entry)
        return whole

    def _is_rest(self, entry: Entry, before: Entry, all_numbered: bool) -> bool:
        if not entry.line.after_break or entry["number"] or entry.continued:
            return False
        if self._boxed:  # one box between the two halves
            unfinished = _openness(before["expected"]) or not entry["expected"]
            return not (entry.boxes and before.boxes) and bool(unfinished) and not (entry.slid or before.slid)
        if entry["action"]:
            return all_numbered and gist(entry["action"]) != gist(before["action"])
        rest = entry["expected"]
        goes_on = rest.endswith(_ENDS) or rest[:1].islower() or _openness(before["expected"]) == 2
        return goes_on and bool(_openness(before["expected"])) and entry["discipline"] in ("", before["discipline"])

    def _join(self, before: Entry, rest: Entry) -> None:
        halves = {role: rest[role] for role in _HALVES if rest[role] and rest[role] != before[role]}
        # On a page with nothing else of the table, the rest of the last column lands in the one before it.
        if (
            list(halves) == ["action"]
            and not self._boxed
            and _openness(before["expected"]) > _openness(before["action"])
        ):
            halves = {"expected": halves["action"]}
        for role, text in halves.items():
            before.cells[role] = rejoin(before[role], text)
        before.boxes += rest.boxes
        before.remarks += rest.remarks
        self.warn(_JOINED, rest)

    def take(self, entry: Entry) -> None:
        if entry.slid:
            self.warn(_SLID, entry)
        if entry["discipline"]:
            typed = entry["discipline"]
            self._discipline = discipline_id(("" if is_chinese(typed) else " ").join(typed.split()))
        began = self._begin_step(entry)
        own_discipline = entry["discipline"] and "discipline" not in entry.continued
        if entry["expected"] and "expected" in entry.continued and not entry.boxes and self.steps:
            if began and len(self.steps) > 1:  # one result for several actions is judged after the last
                self.steps[-1].checks, self.steps[-2].checks = self.steps[-2].checks, []
            self._remark(entry)
        elif entry["expected"] or entry.boxes:
            self._add_checks(entry, began)
        elif began:
            self._remark(entry)
            if own_discipline:
                self.warn(_NO_CHECK, entry)
        elif entry.remarks or own_discipline:
            self.warn(_UNPLACED, entry)

    def _remark(self, entry: Entry) -> None:
        self.steps[-1].action = _with_remarks(self.steps[-1].action, entry)

    def _begin_step(self, entry: Entry) -> bool:
        """Begin a step, unless the row only repeats the present one, as merged cells and continuation tables do."""
        number, action, content = entry["number"], entry["action"], entry["content"]
        if number and not is_step_number(number):
            number, content = "", f"{number} {content}".strip()  # words, not a number
        same_number = gist(number) == gist(self._number) if number else bool(self._number) or entry.line.after_break
        if "action" in entry.continued or (same_number and gist(action) == gist(self._action)):
            action = ""
        if gist(content) == gist(self._content) and (action or same_number or not number or entry.continued):
            content = ""
        if entry.line.after_break and number and same_number and not action and gist(self._content) in gist(content):
            content = "" if self._content else content  # repeated in full, where a page break had left a part
        self._number, self._content = number or self._number, content or self._content
        if not (action or content):
            return False
        self._action = action
        if is_step_number(action) and not content:
            self.warn(_ONLY_A_NUMBER, entry)
        wording = labelled(content, action) if action and gist(content) not in gist(action) else action or content
        self.steps.append(Step(wording))
        return True

    def _add_checks(self, entry: Entry, began: bool) -> None:
        if not self.steps:
            self.warn(_NO_ACTION, entry)
            self.steps.append(Step(self._title))
        step, text = self.steps[-1], entry["expected"]
        if not text:
            text = step.checks[-1].text if step.checks else self._action if began and self._action else step.action
            self.warn(_NO_EXPECTED, entry, text)
        texts = [text] if entry.boxes == 1 else list_items(text)
        if entry.boxes > 1 and len(texts) != entry.boxes:
            texts = text.split("\n")
            if len(texts) != entry.boxes:
                texts = [f"{text} ({part}/{entry.boxes})" for part in range(1, entry.boxes + 1)]
                self.warn(_SHARED, entry, text)
        counted = entry.boxes or not self._boxed
        if not counted and "result" not in entry.continued:
            self.warn(_NO_BOX, entry, text)
        for one in texts:
            self._rows += bool(counted)
            self._characters += len(one)
            check_limit(self._characters, MAX_CHARACTERS_EACH, CHARACTERS, entry.line.where)
            step.checks.append(Check(_with_remarks(one, entry), self._discipline, self._rows if counted else None))


def _with_remarks(text: str, entry: Entry) -> str:
    if not entry.remarks:
        return text
    return f"{text}（{'；'.join(entry.remarks)}）" if is_chinese(text) else f"{text} ({'; '.join(entry.remarks)})"

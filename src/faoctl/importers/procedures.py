"""A document's procedures, each with its id, source and steps."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import zip_longest
from pathlib import Path

from faoctl.errors import Problems, Where
from faoctl.files import DEVICE_NAME
from faoctl.importers.documents import MAX_CHARACTERS, read_lines
from faoctl.importers.forms import Field, Form, OtherTable, find_forms
from faoctl.importers.layout import Entry
from faoctl.importers.lines import CHARACTERS
from faoctl.importers.steps import MAX_CHARACTERS_EACH, Check, Step, build_steps
from faoctl.importers.vocabulary import field_role, gist, is_box, is_nothing, labelled, list_items
from faoctl.spec.scope import MAX_TEXT
from faoctl.tables.rows import check_limit
from faoctl.text import Text, narrow

MAX_PROCEDURES = 2000
MAX_ROWS_EACH = 2000
MAX_CHECKS_EACH = 5000

_LONGEST_NAME = 60
_CASE_OF_ITEM = re.compile(r"(.+-\d+)-\d{3}")
_CLASSES = {"I": "I", "II": "II", "III": "III", "1": "I", "2": "II", "3": "III", "一": "I", "二": "II", "三": "III"}


@dataclass(frozen=True)
class Procedure:
    """A form as it will be written to a scenario file."""

    id: str
    title: str
    where: Where
    source: dict[str, str]
    note: str
    names_a_train: bool
    requires: list[str]
    steps: list[Step]

    @property
    def checks(self) -> int:
        return sum(len(step.checks) for step in self.steps)


def safe_name(text: str) -> str:
    """Text as an id that is also a file name on Windows, and never a path."""
    name = re.sub(r"\.{2,}", ".", re.sub(r"[^\w.]+", "-", narrow(text)))[:_LONGEST_NAME].strip("-.")
    return DEVICE_NAME.sub(r"\1_", name, count=1) if DEVICE_NAME.match(name) else name


def document_name(path: Path) -> str:
    return safe_name(path.stem) or "procedures"


def read_procedures(path: Path, warnings: Problems) -> list[Procedure]:
    forms, others = find_forms(read_lines(path, warnings), warnings)
    for other in others:
        _report_skipped(other, warnings)
    classes = {item: name for other in others for item, name in _item_classes(other)}
    cases = [case for form in forms for case in _cases(form)]
    check_limit(len(cases), MAX_PROCEDURES, Text("procedures", "个测试规程"), Where(str(path)))
    procedures = []
    characters = 0
    for form, entries in cases:
        check_limit(len(entries), MAX_ROWS_EACH, Text("rows in one procedure", "行（单个测试规程）"), form.where)
        procedure = _procedure(form, entries, document_name(path), classes, warnings)
        characters += _checked_size(procedure)
        check_limit(characters, MAX_CHARACTERS, CHARACTERS, form.where)
        if procedure.checks:
            procedures.append(procedure)
        else:
            message = Text("skipped '{title}': it has no expected result", "已跳过“{title}”：没有期望结果")
            warnings.add(message.format(title=procedure.title), form.where)
    return list(_with_unique_ids(procedures, warnings))


def _checked_size(procedure: Procedure) -> int:
    """Its characters. What would not load as a scenario is refused here, where the document's line is known."""
    texts = [procedure.title, procedure.note, *procedure.requires, *(step.action for step in procedure.steps)]
    texts += [check.text + check.discipline for step in procedure.steps for check in step.checks]
    sizes = list(map(len, texts))
    check_limit(
        procedure.checks + len(procedure.requires), MAX_CHECKS_EACH, Text("checks", "个检查项"), procedure.where
    )
    check_limit(max(sizes), MAX_TEXT, CHARACTERS, procedure.where)
    check_limit(sum(sizes), MAX_CHARACTERS_EACH, CHARACTERS, procedure.where)
    return sum(sizes)


def _report_skipped(other: OtherTable, warnings: Problems) -> None:
    name = " ".join(other.caption[:2]).strip() if other.caption else other.lines[0].excerpt
    if re.search(r"(?i)遍历|汇总|traversal", name):
        message = Text("skipped '{name}': a traversal form, not a procedure", "已跳过“{name}”：遍历表，不是测试规程")
    else:
        message = Text(
            "skipped '{name}': no header names an action and an expected result",
            "已跳过“{name}”：表头中没有“操作”和“期望结果”",
        )
    warnings.add(message.format(name=name), other.where)


def _class_name(typed: str) -> str:
    return _CLASSES.get(re.sub(r"(?i)class|类|\s", "", narrow(typed)).upper(), "")


def _item_classes(table: OtherTable) -> Iterator[tuple[str, str]]:
    """From a table of test items, for cards that do not give their class themselves."""
    header = [line.cells for line in table.lines[:2] if line is table.lines[0] or not line.cells[0]]
    roles = [field_role("".join(halves)) or field_role(halves[0]) for halves in zip_longest(*header, fillvalue="")]
    if "item" in roles and "class" in roles:
        at = roles.index("item")
        items = ["".join(line.cells[at : at + 1]).replace(" ", "") for line in table.lines]
        for line, item, below in zip(table.lines, items, [*items[1:], ""], strict=True):
            if name := _class_name("".join(line.cells[roles.index("class") :][:1])):
                yield safe_name(item + below if item.endswith("-") else item), name


def _cases(form: Form) -> Iterator[tuple[Form, list[Entry]]]:
    """The form; or, where a column numbers or names cases, a form for each."""
    boxed = any(is_box(cell) for _, line in form.rows for cell in line.cells)
    entries = [layout.read(line, boxed=boxed) for layout, line in form.rows]
    key = next((role for role in ("case", "name") if any(entry[role] for entry in entries)), "")
    groups: list[list[Entry]] = [[]]
    for entry in entries:
        first = groups[-1][0] if groups[-1] else entry
        again = first is not entry and entry["name"] not in ("", first["name"])
        if entry[key] and key not in entry.continued and (entry[key] != first[key] or again):
            groups.append([])
        groups[-1].append(entry)
    for group in groups:
        own = [Field(role, "", entry[role]) for entry in group for role in ("case", "name", "class", "requires")]
        where = group[0].line.where if key else form.where
        yield replace(form, where=where, fields=[*(one for one in own if one.value), *form.fields]), group


def _procedure(
    form: Form, entries: list[Entry], document: str, classes: dict[str, str], warnings: Problems
) -> Procedure:
    table = _table_number(form, warnings)
    case = safe_name(re.sub(r"\s*-\s*", "-", form.value("case")))
    caption = form.caption.title if form.caption else ""
    title = " ".join((form.value("name") or caption or form.title or case or table or document).split())
    source = {"table": table}
    if case:
        of_item = _CASE_OF_ITEM.fullmatch(case)
        item = safe_name(form.value("item")) or (of_item[1] if of_item else "")
        source = {"item": item, "case": case, "class": _class_name(form.value("class")) or classes.get(item, "")}
    else:
        source["class"] = _class_name(form.value("class"))
    used = ("name", "case", *(key for key in source if source[key]), *(() if entries else ("action", "expected")))
    placed = {(role, form.value(role)) for role in used}
    rest = [one for one in form.fields if one.role != "requires" and (one.role, one.value) not in placed]
    notes = [labelled(one.label, one.value) if one.label else one.value for one in rest if one.value]
    conditions = [item for one in form.fields if one.role == "requires" for item in _conditions(one.value)]
    # Every document has a table 1, so a bare number makes no id.
    numbered = f"{document}-{table}" if table.isdigit() else table
    return Procedure(
        id=case or safe_name(numbered) or safe_name(title) or document,
        title=title,
        where=form.where,
        source={key: value for key, value in source.items() if value},
        note="\n".join(dict.fromkeys(notes)),
        names_a_train=any(one.role == "train" for one in form.fields),
        requires=list(dict.fromkeys(conditions)),
        steps=build_steps(entries, title, warnings) if entries else _card_steps(form, warnings),
    )


def _card_steps(form: Form, warnings: Problems) -> list[Step]:
    """Of a card that has no table of steps. Without an expected result either, its content is what a person judges."""
    action, expected = form.value("action") or form.value("content"), form.value("expected") or form.value("content")
    if not (action and expected):
        return []
    if not form.value("expected"):
        message = Text(
            "the card lists no steps; its content is both the action and the check",
            "该用例没有测试步骤；其测试内容同时作为操作和检查项",
        )
        warnings.add(message, form.where)
    actions = list_items(action)
    checks = [Check(text, "", row) for row, text in enumerate(list_items(expected), 1)]
    if len(actions) != len(checks):
        return [Step(action, checks)]
    return [Step(one, [check]) for one, check in zip(actions, checks, strict=True)]


def _conditions(text: str) -> list[str]:
    return [item for item in list_items(text) if not is_nothing(item)]


def _table_number(form: Form, warnings: Problems) -> str:
    """The caption's number, unless that is the number of the clause above it with its parts in the wrong order."""
    number, clause = form.caption.number if form.caption else "", form.clause.replace(" ", "")
    if number != clause and sorted(number.split(".")) == sorted(clause.split(".")):
        message = Text(
            "table {number} stands in clause {clause}, and is imported under that number",
            "表 {number} 位于第 {clause} 条，按该条的编号导入",
        )
        warnings.add(message.format(number=number, clause=clause), form.where)
        return clause
    return number


def _with_unique_ids(procedures: list[Procedure], warnings: Problems) -> Iterator[Procedure]:
    """A repeated id gets the first free suffix of -2, -3 ... Letter case does not tell files apart on Windows."""
    reserved = {procedure.id.casefold() for procedure in procedures}
    repeats: dict[str, int] = {}
    titles: dict[str, str] = {}
    for procedure in procedures:
        key = procedure.id.casefold()
        if "table" in procedure.source and titles.setdefault(gist(procedure.title), procedure.id) != procedure.id:
            message = Text("{id} has the same title as {first}", "{id} 与 {first} 的标题相同")
            warnings.add(message.format(id=procedure.id, first=titles[gist(procedure.title)]), procedure.where)
        if key not in repeats:
            repeats[key] = 1
            yield procedure
            continue
        repeats[key] += 1
        while f"{key}-{repeats[key]}" in reserved:
            repeats[key] += 1
        unique = f"{procedure.id}-{repeats[key]}"
        message = Text("{id} is repeated; this one is imported as {unique}", "{id} 重复；此项按 {unique} 导入")
        warnings.add(message.format(id=procedure.id, unique=unique), procedure.where)
        yield replace(procedure, id=unique)

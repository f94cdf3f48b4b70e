"""The words and marks by which procedure documents are understood, in Chinese and English."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from faoctl.tables.headers import heading_key, split_unit
from faoctl.text import identifier, narrow

_SHARED = {
    "case": "测试用例编号|用例编号|用例号|案例编号|测试编号|用例ID|case|case no|case id|case number|test id"
    "|test case id|test case no|test case number",
    "name": "名称|用例名称|测试名称|测试用例名称|用例标题|场景名称|标题|name|title|case name|test name|test case name",
    "class": "判定分类|分类|判定类别|class|classification",
    "requires": "前置条件|前提条件|预置条件|初始条件|测试条件|测试前提|前提|precondition|preconditions|prerequisite"
    "|prerequisites|initial conditions|initial state",
    "remark": "备注|注|说明|注意|注意事项|remark|remarks|note|notes|comment|comments",
}
_COLUMNS = {
    **_SHARED,
    "number": "序号|编号|步骤号|步骤编号|步骤序号|步序|项次|no|#|nr|number|step no|step number|step #|seq|s/n|id"
    "|item no",
    "step": "步骤|测试步骤|试验步骤|step|steps|test step|test steps",
    "content": "测试内容|试验内容|测试项目|测试项|检查项目|检查内容|调试内容|内容|项目|content|test content|item"
    "|test item|description|objective",
    "action": "操作|操作步骤|测试操作|操作内容|操作说明|操作方法|测试方法|试验方法|执行步骤|步骤描述|动作"
    "|测试操作步骤|测试操作步骤及要求|操作步骤及要求|action|actions|operation|procedure|test procedure|test action"
    "|instruction|instructions|method|test method|step description",
    "discipline": "专业|专业名称|责任专业|所属专业|相关专业|系统|子系统|discipline|system|subsystem|trade|specialty"
    "|speciality",
    "expected": "期望结果|预期结果|期望|预期|预期现象|期望现象|预期效果|期待结果|预期输出|期望输出|合格标准|判定标准"
    "|验收标准|通过准则|expected|expected result|expected results|expected outcome|expected behaviour"
    "|expected behavior|expected response|expectation|acceptance criteria|acceptance criterion|pass criteria",
    "result": "测试结果|试验结果|实际结果|实测结果|检查结果|结果|结论|测试结论|判定|是否通过|是否合格|result|results"
    "|test result|actual|actual result|verdict|status|pass/fail|ok/nok|ok|nok",
    "record": "测试人员|测试人|测试时间|测试日期|日期|签字|签名|tester|tested by|date|test date|test time|signature"
    "|initials",
}
_FIELDS = {
    **_SHARED,
    "case": _SHARED["case"] + "|测试用例|测试用|编号|test case|id|number",
    "content": "测试内容|测试目的|目的|用例描述|测试描述|content|test content|purpose|objective|description",
    "action": f"{_COLUMNS['step']}|{_COLUMNS['action']}",
    "expected": _COLUMNS["expected"],
    "item": "测试项目编号|项目编号|item no|item id|item number|test item no|test item number",
    "train": "测试列车|试验列车|列车号|列车编号|车号|train|test train|train no|train number|train under test",
}


def _by_key(words: Mapping[str, str]) -> dict[str, str]:
    return {heading_key(word): role for role, spellings in words.items() for word in spellings.split("|")}


_COLUMN_ROLES, _FIELD_ROLES = _by_key(_COLUMNS), _by_key(_FIELDS)
# What a page break leaves of the label 测试用例编号 on the next page.
LABEL_TAILS = ("例编号", "编号")
_LONGEST_LABEL = 40


def _role(cell: str, roles: Mapping[str, str]) -> str:
    """Also for a heading in two languages, and one with a remark in brackets."""
    if not cell or len(cell) > _LONGEST_LABEL:
        return ""
    chinese = "".join(re.findall(r"[\u4e00-\u9fff]", cell))
    english = re.sub(r"[\u4e00-\u9fff/()（）.]", "", cell)
    if chinese and (role := roles.get(chinese)) and heading_key(english) in roles:
        return role
    spellings = (cell, cell if "/" in cell else split_unit(cell)[0])
    return next(filter(None, (roles.get(heading_key(spelling).replace(".", "")) for spelling in spellings)), "")


@lru_cache(maxsize=4096)
def column_role(cell: str) -> str:
    return _role(cell, _COLUMN_ROLES)


@lru_cache(maxsize=4096)
def field_role(label: str) -> str:
    return _role(re.sub(r"\s?\d{1,2}$", "", label), _FIELD_ROLES)


def is_header(cells: Sequence[str]) -> bool:
    """Whether the row heads a table of steps. One that misprints its last heading as the one before counts."""
    roles = [column_role(cell) for cell in cells if cell]
    if "expected" in roles:
        return not {"action", "step", "content"}.isdisjoint(roles) and not is_box(cells[-1])
    return roles == ["number", "step", "step"]


_MARKS = "□☐☑☒■▢◻口"
_BOX = re.compile(
    rf"(?:N?OK|N/?A|NG|pass|fail|yes|no|[不未]?(?:合格|通过|正常|符合)|异常|不适用|是|否"
    rf"|\[ ?[x√]?\]|[{_MARKS}√✓×/|,，;；\s])++",
    re.IGNORECASE,
)
_LONGEST_BOX = 120
_FAILS = re.compile(r"NOK|NG|fail|[不未](?:合格|通过|正常|符合)|异常|否", re.IGNORECASE)


def is_box(cell: str) -> bool:
    """Whether the cell is a place to tick OK or NOK, or a half of one."""
    text = narrow(cell)
    marked = any(mark in text for mark in _MARKS + "[") or re.search(r"\bOK\W*NOK|pass\W*fail", text, re.IGNORECASE)
    return bool(marked and len(text) <= _LONGEST_BOX and _BOX.fullmatch(text))


def count_boxes(cell: str) -> int:
    """An OK without its NOK is the half of a box that a page break has cut; the other half counts."""
    return len(_FAILS.findall(narrow(cell))) or int("OK" not in cell)


def is_nothing(cell: str) -> bool:
    return narrow(cell).casefold().rstrip(".。") in ("", "/", "\\", "-", "--", "—", "——", "–", "无", "none", "n/a")


_STEP_NUMBER = re.compile(
    r"(?i)(?:step|步骤|第|s)? ?\(?(?:\d{1,4}(?:[.-]\d{1,3}){0,3}[a-z]?|[一二三四五六七八九十]{1,3}|[a-z])[.:)、步]?"
)


def is_step_number(cell: str) -> bool:
    return bool(_STEP_NUMBER.fullmatch(narrow(cell)))


class Caption(NamedTuple):
    """A table's number and title, and whether it continues an earlier table."""

    number: str
    title: str
    continues: bool


_NUMBER = r"(?:[A-Z]{1,4} ?[.-]? ?)?\d{1,4}(?: ?[.\-–] ?\d{1,4}(?![A-Za-z\d])){0,5}(?:[a-z]\b)?"
_CAPTION = re.compile(
    rf"(?P<more>续 ?)?(?:(?P<word>附?表格?|(?i:table|tab\.)) ?)?(?P<number>{_NUMBER})?[\s.:：、—–-]*(?P<title>.*)",
    re.DOTALL,
)
_CONTINUED = re.compile(
    r"[(（]? ?(?:\bcont(?:inued|'d|\.)|(?<![^\s(（\d])续(?:上?表|前|完)?\d?)(?: ?[)）]|$)", re.IGNORECASE
)
CLAUSE = re.compile(_NUMBER)


def read_caption(text: str) -> Caption | None:
    """`表 B.1.1 Title`, `Table 3: Title`, `续表 B.1.1`, `Table 3 (continued)`; not a sentence that begins so."""
    text = identifier(text).replace("．", ".")
    bare, marks = _CONTINUED.subn("", text)
    match = _CAPTION.fullmatch(bare.strip())
    if match is None or text.endswith(("。", "；", "，")) or len(text) > 200:
        return None
    numbered = match["number"] and (match["word"] or match["more"])
    if not (numbered or (marks and not (match["number"] or match["title"]))):
        return None
    number = (match["number"] or "").replace(" ", "").replace("–", "-")
    return Caption(number, match["title"].strip(), bool(marks or match["more"]))


_ITEM = re.compile(r"(?:^|(?<=[\s;；。]))(?:[(（]?(\d{1,2}|[a-z])[)）]|(\d{1,2})[.、．](?!\d)|([①-⑳]))\s*")


def list_items(text: str) -> list[str]:
    """The items of a text that is a numbered list from its first character on; else the text alone."""
    marks: list[re.Match[str]] = []
    for mark in _ITEM.finditer(text):
        label = narrow(mark[mark.lastindex or 0])
        if not marks and (mark.start() or label not in ("1", "a")):
            break
        first = narrow(marks[0][marks[0].lastindex or 0]) if marks else label
        if label == (str(len(marks) + 1) if first == "1" else chr(ord("a") + len(marks))):
            marks.append(mark)
    if len(marks) < 2:
        return [text]
    ends = [mark.start() for mark in marks[1:]] + [len(text)]
    items = [text[mark.end() : end].strip() for mark, end in zip(marks, ends, strict=True)]
    return items if all(items) else [text]


def is_chinese(text: str) -> bool:
    return bool(re.search(r"[\u4e00-\u9fff]", text))


def labelled(label: str, text: str) -> str:
    return f"{label}：{text}" if is_chinese(label) else f"{label}: {text}"


def rejoin(start: str, rest: str) -> str:
    """The two halves of a text that a page break has cut."""
    return f"{start} {rest}".strip() if start[-1:].isascii() and rest[:1].isascii() else start + rest


def gist(text: str) -> str:
    """What stays the same when a text is typed or scanned a second time."""
    return re.sub(r"[\s,;:。、\"'“”‘’()]|\.$", "", narrow(text).casefold())

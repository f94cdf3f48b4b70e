"""A site's subjects of one kind, from a list in site.yaml or from a table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path

from faoctl.errors import InputError, Problems, Where, known_name
from faoctl.spec.document import Map, Seq
from faoctl.spec.schema import MAX_PROBLEMS
from faoctl.spec.target import Subject
from faoctl.spec.values import parse_bool
from faoctl.text import Text, identifier, narrow

MAX_SUBJECTS = 100_000  # of one kind

# What a table may call each kind, in the heading of its own id or of an attribute that names one.
_KINDS = {
    "train": ("列车", "车", "车组"),
    "zone": ("区域", "股道", "唤醒区域", "休眠区域", "区段"),
    "platform": ("站台",),
    "section": ("区间",),
    "depot": ("车辆段", "场段", "停车场"),
    "wash": ("洗车机",),
    "route": ("进路",),
    "spks": ("SPKS", "SPKS按钮"),
    "flood_gate": ("防淹门",),
    "civil_gate": ("人防门",),
    "door": ("车门",),
    "intercom": ("对讲", "紧急对讲"),
    "smoke_detector": ("烟感",),
    "cab": ("司机室", "列车端"),
}
_ATTRIBUTES = {
    "area": ("所在区域", "所属区域", "位置"),
    "station": ("车站", "站名"),
    "direction": ("方向", "行别", "上下行"),
    "turnback": ("折返", "折返方式"),
    "next": ("下一站台", "next platform"),
    "previous": ("上一站台", "previous platform"),
    "opposite": ("对侧站台", "邻线站台", "opposite platform"),
    "from": ("起点", "始端"),
    "to": ("终点", "终端"),
    "use": ("用途",),
    "car": ("车厢", "车厢号"),
    "host": ("主机", "IP", "IP地址", "IP address"),
    "pool": ("工作池",),
    "available": ("可用", "是否可用", "可用日期", "available from"),
}
# The values that the library tells apart, each with its other spellings.
_VALUES: dict[str, dict[str, tuple[str, ...]]] = {
    "area": {
        "depot": ("车辆段", "停车场", "场段", "车场"),
        "mainline": ("正线", "main line"),
        "test_track": ("试车线", "test track"),
    },
    "turnback": {"front": ("站前", "站前折返"), "rear": ("站后", "站后折返"), "none": ("无", "否", "no", "false", "-")},
    "direction": {"up": ("上行",), "down": ("下行",)},
    "use": {"running": ("运行",), "turnback": ("折返",)},
}
_SPELLINGS = {
    name: {spelling: value for value, others in values.items() for spelling in (value, *others)}
    for name, values in _VALUES.items()
}
# A slip in one of these would drop the subject from a scope without a word.
_CLOSED = {("zone", "area"), ("spks", "area"), ("platform", "turnback")}
_AREAS = {
    **dict.fromkeys(("depot", "wash", "route"), "depot"),
    **dict.fromkeys(("platform", "section", "flood_gate", "civil_gate"), "mainline"),
}


def read_subjects(kind: str, node: Seq | Map | str, folder: Path) -> tuple[Subject, ...]:
    if isinstance(node, Seq):
        rows = [({"id": each} if isinstance(each, str) else each, where) for each, where in node.placed()]
    else:
        name, sheet = (node, None) if isinstance(node, str) else (node["table"], node.get("sheet"))
        rows = list(_table_rows(kind, name, sheet, folder))
    if len(rows) > MAX_SUBJECTS:
        raise InputError(Text("more than {n:,} subjects of one kind", "同类对象超过 {n:,} 个").format(n=MAX_SUBJECTS))
    problems = Problems()
    found: dict[str, Subject] = {}
    for cells, where in rows:
        with problems.collect(where):
            subject = _subject(kind, cells, where)
            if found.setdefault(subject.id, subject) is not subject:
                message = Text(
                    "{kind} {id} is listed twice; it is first at {first}", "{kind} {id} 重复；首次出现在 {first}"
                )
                raise InputError(message.format(kind=kind, id=subject.id, first=found[subject.id].where))
        if len(problems.found) >= MAX_PROBLEMS:
            break
    problems.raise_any()
    return tuple(found.values())


def _table_rows(kind: str, name: str, sheet: str | None, folder: Path) -> Iterator[tuple[dict[str, str], Where]]:
    from faoctl.tables import read_table  # most sites have no table, and every command reads the site

    path = folder / name.replace("\\", "/")
    if not path.is_file():
        message = Text(
            "there is no table '{name}'; to list subjects here, write [{name}]",
            "找不到表格“{name}”；如要直接列出对象，请写成 [{name}]",
        )
        raise InputError(message.format(name=name))
    columns = {other: _headings(other) for other in _KINDS if other != kind} | _ATTRIBUTES
    table = read_table(path, columns | {"id": ("编号", "代号", *_headings(kind))}, ("id",), sheet=sheet)
    if not table.rows:
        message = Text(
            "the table has no rows; if the line has none, write '{kind}: []'",
            "表格没有数据行；如本线路确实没有，请写“{kind}: []”",
        )
        raise InputError(message.format(kind=kind), table.where)
    # Where some platforms are marked as turn-backs, the others are none; an empty column says nothing.
    blank = {"turnback": "none"} if any(row.get("turnback") for row in table.rows) else {}
    for row in table.rows:
        yield (
            blank | {"_".join(narrow(column).lower().split()): cell for column, cell in row.items() if cell},
            row.where,
        )


def _headings(kind: str) -> tuple[str, ...]:
    chinese = (name + ending for name in _KINDS.get(kind, ()) for ending in ("", "编号", "号"))
    return (kind, f"{kind} id", f"{kind} no", f"{kind} no.", f"{kind} number", *chinese)


def _subject(kind: str, cells: Mapping[str, str], where: Where) -> Subject:
    attributes = {name: _attribute(kind, name, typed) for name, typed in cells.items() if name != "id"}
    name = identifier(cells.get("id", ""))
    if not any(map(str.isalnum, name)):  # a dash or a rule that fills an empty row
        raise InputError(Text("a subject needs an id with a letter or digit", "对象需要含字母、汉字或数字的编号"))
    return Subject(kind, name, attributes, where)


def _attribute(kind: str, name: str, typed: str) -> str:
    if name == "available":
        return _availability(typed)
    value = attribute_value(name, typed)
    if (kind, name) in _CLOSED:
        return known_name(value, _VALUES[name], Text(f"value of '{name}':", f"“{name}”取值"))
    return value


def attribute_value(name: str, typed: str) -> str:
    """The library's word for a value that it knows, in whichever spelling; else the value as typed."""
    return _SPELLINGS.get(name, {}).get(narrow(typed).casefold()) or identifier(typed)


def attribute_text(name: str, value: str) -> Text:
    """A value that the library knows, in words; else the value as typed."""
    spellings = _VALUES.get(name, {}).get(value)
    return Text(value.replace("_", " "), spellings[0]) if spellings else Text.of(value)


def is_library_value(name: str, value: str) -> bool:
    return value in _VALUES.get(name, ())


def _availability(typed: str) -> str:
    """`true`, `false` or the first day, as ISO writes it."""
    from faoctl.tables import parse_timestamp

    with suppress(InputError):
        return "true" if parse_bool({"可用": "是", "不可用": "否"}.get(typed, typed)) else "false"
    with suppress(InputError):
        if (stamp := parse_timestamp(typed)).kind in ("local", "utc"):
            return (date(1970, 1, 1) + timedelta(microseconds=stamp.microseconds)).isoformat()
    message = Text(
        "'available' is true, false or a date such as 2027-03-01, not '{typed}'",
        "“available”应为 是、否 或 2027-03-01 这样的日期，而不是“{typed}”",
    )
    raise InputError(message.format(typed=typed[:200]))


def is_available(subject: Subject, day: date) -> bool:
    since = subject.attributes.get("available", "true")
    return since == "true" or (since != "false" and since <= day.isoformat())


def area_of(subjects: Iterable[Subject]) -> str:
    """Where a case on these subjects runs: that of the first one that has a place, unless one names a `pool`."""
    area = ""
    for subject in subjects:
        if "pool" in subject.attributes:
            return subject.attributes["pool"]
        area = area or subject.attributes.get("area") or _AREAS.get(subject.kind, "")
    return area

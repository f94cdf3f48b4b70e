"""What a site's description lacks, in words, and what to add to it."""

from __future__ import annotations

from faoctl.results.wording import kind_text
from faoctl.spec.line.description import line_file
from faoctl.spec.line.fields import FACTS, FACTS_TITLE, LISTS
from faoctl.spec.site import Site
from faoctl.text import Text

# Where a kind comes from in `line`: a fact, or a list and perhaps one of its columns.
_SOURCES = {
    **dict.fromkeys(("train", "cab"), ("trains", "")),
    **dict.fromkeys(("platform", "section", "spks"), ("stations", "")),
    **dict.fromkeys(("depot", "zone"), ("depots", "")),
    "wash": ("depots", "washes"),
    "route": ("routes", ""),
    "flood_gate": ("flood_gates", ""),
    "civil_gate": ("civil_gates", ""),
    "door": ("doors_per_side", ""),
    "intercom": ("intercoms_per_car", ""),
    "smoke_detector": ("smoke_detectors_per_car", ""),
}
_WANTED = {
    ("zone", "mainline"): (Text("place to sleep on the main line", "正线休眠唤醒区域"), ("stations", "sidings")),
    ("zone", "depot"): (Text("stabling track in a depot", "场段停车股道"), ("depots", "")),
    ("spks", "mainline"): (Text("SPKS on the main line", "正线 SPKS"), ("stations", "")),
    ("spks", "depot"): (Text("SPKS in a depot", "场段 SPKS"), ("depots", "")),
    ("platform", "front"): (Text("platform in which trains turn back", "站前折返的站台"), ("stations", "turnback")),
    ("platform", "rear"): (Text("platform beyond which trains turn back", "站后折返的站台"), ("stations", "turnback")),
    ("platform", "none"): (Text("platform at which trains run on", "不折返的站台"), ("stations", "")),
}


def undescribed(site: Site, kind: str) -> tuple[Text, Text]:
    why = Text("No {kind} is described", "未描述“{kind}”").format(kind=kind_text(kind))
    if "line" in site.document and kind in _SOURCES:
        source = ("depots", "") if kind == "route" and "depot" not in site.subjects else _SOURCES[kind]
        remedy = _fill_in(site, *source)
        if kind.endswith("_gate"):
            none = Text("none", "无") if _has_workbook(site) else "[]"
            message = Text("{remedy} Write '{none}' if the line has none.", "{remedy}本线路没有时填“{none}”。")
            remedy = message.format(remedy=remedy, none=none)
        return why, remedy
    remedy = Text("List '{kind}' under 'subjects' in site.yaml.", "请在 site.yaml 的“subjects”中列出“{kind}”。")
    return why, remedy.format(kind=kind)


def none_such(site: Site, kind: str, attribute: str, values: tuple[str, ...]) -> tuple[Text, Text]:
    """The site has subjects of the kind, but none with one of these values."""
    fields = {"kind": kind_text(kind), "wanted": f"{attribute}: {'/'.join(values)}"}
    what = Text("{kind} with '{wanted}'", "“{wanted}”的{kind}").format(**fields)
    what, source = _WANTED.get((kind, "/".join(values)), (what, None))
    remedy = Text("List one with '{wanted}' under 'subjects'.", "请在“subjects”中列出带有“{wanted}”的对象。")
    remedy = _fill_in(site, *source) if source and "line" in site.document else remedy.format(**fields)
    otherwise = Text(
        "{remedy} If the line has none, list the scenarios under 'not_applicable'.",
        "{remedy}本线路确实没有时，请把相应场景列入“not_applicable”。",
    )
    return Text("There is no {what}", "没有{what}").format(what=what), otherwise.format(remedy=remedy)


def unlinked(kind: str, attribute: str, other: str) -> tuple[Text, Text]:
    """Subjects of `kind` do not name a suitable one of `other`."""
    fields = {"kind": kind_text(kind), "attribute": attribute, "other": kind_text(other)}
    why = Text("A {kind} names no suitable {other} as its '{attribute}'", "有{kind}的“{attribute}”未指向适用的{other}")
    remedy = Text(
        "Give it that attribute under 'subjects', or derive both from 'line'.",
        "请在“subjects”中补上该属性，或改用“line”描述线路。",
    )
    return why.format(**fields), remedy


def _has_workbook(site: Site) -> bool:
    return line_file(site.document["line"]).lower().endswith(".xlsx")


def _fill_in(site: Site, key: str, column: str) -> Text:
    """Names the sheet where the line is in a workbook, and else the key."""
    if not _has_workbook(site):
        path = ".".join(filter(None, ("line", "make_up" if key in FACTS and key != "trains" else "", key, column)))
        return Text("Add '{path}' in site.yaml.", "请在 site.yaml 中填写“{path}”。").format(path=path)
    sheet = FACTS_TITLE if key in FACTS else LISTS[key].title
    if key in LISTS and not column:
        return Text("Fill in the sheet '{sheet}'.", "请填写“{sheet}”工作表。").format(sheet=sheet)
    heading = (FACTS[key] if key in FACTS else LISTS[key].columns[column]).heading
    message = Text("Fill in '{heading}' on the sheet '{sheet}'.", "请在“{sheet}”工作表中填写“{heading}”。")
    return message.format(heading=heading, sheet=sheet)

"""`forms` in site.yaml: who the parties are, how forms are numbered, and who signs them. No result depends on it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from faoctl.errors import Problems, known_name
from faoctl.spec.document import Map
from faoctl.text import Text, narrow

NUMBER_FIELDS = ("table", "item", "subjects", "attempt", "date")

_PARTIES = {
    "owner": Text("Owner", "建设单位"),
    "contractor": Text("Contractor", "施工单位"),
    "supervising_engineer": Text("Supervising engineer", "监理单位"),
    "contract": Text("Contract", "合同号"),
}
_FIELD = re.compile(r"[{｛]([^{}｛｝]*)[}｝]")


class SignatureBox(NamedTuple):
    """Room for one signature."""

    label: Text
    role: str = ""  # whose recorded sign-offs are printed in it


@dataclass(frozen=True)
class FormStyle:
    """What a site adds to every printed form."""

    header: Sequence[tuple[Text, Text]] = ()  # label and value
    numbers: Mapping[str, str] = field(default_factory=dict)  # a pattern by form, or under `default`
    signatures: Sequence[SignatureBox] = ()  # none: a box for each role

    def number(self, form: str, values: Mapping[str, str]) -> str:
        """Empty without a pattern. A field that this form does not know is left to be filled in by hand."""
        pattern = self.numbers.get(form, self.numbers.get("default", ""))
        return _FIELD.sub(lambda found: values.get(narrow(found[1]).lower()) or "____", pattern)


def read_form_style(document: Map) -> FormStyle:
    """From the whole of site.yaml."""
    if "forms" not in document:
        return FormStyle()
    node, problems = document["forms"], Problems()
    header = [(label, Text.of(node[key])) for key, label in _PARTIES.items() if Text.of(node.get(key, ""))]
    header += [(Text.of(each["label"]), Text.of(each.get("value", ""))) for each in node.get("header", ())]
    typed = node.get("number", "")
    numbers = dict(typed) if isinstance(typed, Map) else {"default": typed}
    for form, pattern in numbers.items():
        where = typed.at(form) if isinstance(typed, Map) else node.at("number")
        for name in _FIELD.findall(pattern):
            with problems.collect(where):
                known_name(name, NUMBER_FIELDS, Text("field of a form number", "表格编号字段"), where)
    problems.raise_any()
    boxes = [
        SignatureBox(Text.of(each["label"]), each.get("role", ""))
        if isinstance(each, Map)
        else SignatureBox(Text.of(each))
        for each in node.get("signatures", ())
    ]
    return FormStyle(header, numbers, boxes)

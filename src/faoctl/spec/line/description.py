"""What is said of a line, in the same form whether it comes from site.yaml or from a workbook."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from faoctl.errors import InputError, Where
from faoctl.spec.document import Map
from faoctl.spec.line.fields import FACTS, LISTS
from faoctl.text import Text


class Entry(NamedTuple):
    """A station, a depot or the like: what is filled in for it, by key."""

    cells: Mapping[str, str]
    where: Where


class Fact(NamedTuple):
    """One thing that is said of the trains."""

    typed: str
    where: Where


@dataclass
class Description:
    """A list or fact that is left out is not described. An empty list says that the line has none."""

    lists: dict[str, list[Entry]] = field(default_factory=dict)
    facts: dict[str, Fact] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)  # on what the file holds and was not read


def line_file(node: Map | str) -> str:
    """The workbook or list that the key `line` names, if any."""
    return (node if isinstance(node, str) else node.get("file", "")).replace("\\", "/")


def read_description(node: Map | str, folder: Path) -> Description:
    """From the key `line`. What stands beside `file` adds to the file."""
    found = Description()
    if name := line_file(node):
        from faoctl.spec.line.workbook import read_file  # every command reads the site, and most need no tables

        found = read_file(folder / name)
    if isinstance(node, str):
        return found
    for part in (node, node.get("make_up", Map(node.where))):
        for key in part:
            if key in found.lists or key in found.facts:
                message = Text(
                    "'{key}' is described in {file} too; keep one of the two", "{file} 中已填写“{key}”；请只保留一处"
                )
                raise InputError(message.format(key=key, file=name), part.at(key))
            if key in LISTS:
                found.lists[key] = [Entry(_cells(each), where) for each, where in part[key].placed()]
            elif key in FACTS:
                found.facts[key] = Fact(_cell(part[key]), part.at(key))
    return found


def _cells(entry: Map | str) -> dict[str, str]:
    named = {"name": entry} if isinstance(entry, str) else entry
    return {key: cell for key, value in named.items() if (cell := _cell(value))}


def _cell(value: Any) -> str:
    return value.strip() if isinstance(value, str) else "\n".join(value) or "none"

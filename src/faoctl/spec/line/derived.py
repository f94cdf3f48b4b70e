"""The subjects that follow from a description, as they are gathered."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from faoctl.errors import InputError, Problems, Where
from faoctl.spec.line.cells import is_chinese, is_several, tidy
from faoctl.spec.line.description import Description, Entry
from faoctl.spec.line.fields import LISTS
from faoctl.spec.target import Subject
from faoctl.text import Text, folded

_KINDS = (
    *("train", "platform", "section", "depot", "zone", "wash", "route", "spks", "flood_gate", "civil_gate"),
    *("door", "intercom", "smoke_detector", "cab"),
)


class Derived:
    """Subjects by kind in the order of the line, with a note on everything that was assumed."""

    def __init__(self, said: Description) -> None:
        self.said = said
        self.notes = list(said.notes)
        self.params: dict[str, tuple[str, ...]] = {}  # in place of the library's defaults
        self.assumed: set[Subject] = set()  # the routes and switches that nobody listed
        self.problems = Problems()
        self._subjects: dict[str, dict[str, Subject]] = {}

    @property
    def subjects(self) -> dict[str, tuple[Subject, ...]]:
        return {kind: tuple(self._subjects[kind].values()) for kind in sorted(self._subjects, key=_KINDS.index)}

    def describe(self, kind: str) -> None:
        """From now on, no subject of this kind means that the line has none."""
        self._subjects.setdefault(kind, {})

    def add(
        self, kind: str, name: str, attributes: Mapping[str, str], where: Where, *, assumed: bool = False
    ) -> Subject:
        subject = Subject(kind, name.replace(" ", "-"), attributes, where)
        first = self._subjects.setdefault(kind, {}).setdefault(folded(subject.id), subject)
        if first is not subject:
            raise twice(subject.id, first.where).at(where)
        if assumed:
            self.assumed.add(subject)
        return subject

    def assume(self, note: Text, places: Sequence[str]) -> None:
        if places:
            self.notes.append(note.format(places=Text.join(places, Text(", ", "、"))))


def twice(name: str, first: Where) -> InputError:
    message = Text("{name} is listed twice; it is first at {first}", "{name} 重复；首次出现在 {first}")
    return InputError(message.format(name=name, first=first))


def needed(entry: Entry, listing: str, key: str) -> str:
    """A name that the entry cannot do without."""
    name = tidy(entry.cells.get(key, ""))
    if not any(map(str.isalnum, name)):
        message = Text("'{what}' ({key}) is not filled in", "未填写“{what}”（{key}）")
        raise InputError(message.format(what=LISTS[listing].columns[key].heading, key=key), entry.where)
    if key == "name" and listing != "routes" and is_several(name, numbered=listing not in ("stations", "depots")):
        message = Text("'{typed}' names several; give each its own row", "“{typed}”含多个名称；请每个填一行")
        raise InputError(message.format(typed=name[:200]), entry.where)
    return name


def named_after(name: str, ending: Text) -> str:
    """An id in the language of the name, whichever language faoctl speaks."""
    return name + ending.zh if is_chinese(name) else f"{name}-{ending.en}"


def within(place: str, name: str) -> str:
    """The id of a track. It always names its place, so that it stays the same when a second depot has a 1G too."""
    return name if name.startswith(place) else f"{place}-{name}"

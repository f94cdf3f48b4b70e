"""From a line's description to its subjects, and how those that site.yaml lists are laid over them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from faoctl.errors import NOWHERE
from faoctl.spec.line.depots import Depots
from faoctl.spec.line.derived import Derived
from faoctl.spec.line.description import Description
from faoctl.spec.line.main_line import MainLine
from faoctl.spec.line.trains import add_trains
from faoctl.spec.target import Subject
from faoctl.text import Text, find_name

Subjects = dict[str, tuple[Subject, ...]]

# The attributes that name a subject of another kind than their own name says.
_NAMES_A = {
    "platform": dict.fromkeys(("next", "previous", "opposite"), "platform"),
    "section": dict.fromkeys(("from", "to"), "platform"),
    "route": dict.fromkeys(("from", "to"), "zone"),
}


def derive(said: Description) -> Derived:
    """The subjects, with what was assumed or not read. A kind of which nothing is said is left out."""
    line = Derived(said)
    switches = said.lists.get("spks", [])
    if said.lists.get("spks") == []:
        message = Text(
            "if the line has no SPKS, write 'spks: []' under 'subjects'",
            "本线路没有 SPKS 时，请在“subjects”中写“spks: []”",
        )
        line.problems.add(message, NOWHERE)
    with line.problems.collect():
        depots, main_line = Depots(line), MainLine(line)
        main_line.add_sidings()
        main_line.add_platforms([each for each in switches if not each.cells.keys() & {"depot", "track"}])
        main_line.add_gates("flood_gate", "flood_gates")
        main_line.add_gates("civil_gate", "civil_gates")
        depots.add_washes()
        depots.add_switches([each for each in switches if each.cells.keys() & {"depot", "track"}])
        depots.add_routes()
    add_trains(line)
    line.problems.raise_any()
    return line


def with_added(derived: Iterable[Subject], added: Iterable[Subject]) -> tuple[Subject, ...]:
    """One with a new id goes to the end. One with a derived id keeps its place, and gets the attributes given."""
    found = {subject.id: subject for subject in derived}
    known = list(found)
    for subject in added:
        if name := find_name(subject.id, known):
            found[name] = replace(found[name], attributes={**found[name].attributes, **subject.attributes})
        else:
            found[subject.id] = subject
    return tuple(found.values())


def without_links_to(replaced: Mapping[str, Collection[Subject]], derived: Subjects) -> Subjects:
    """Where a kind is replaced, no derived subject may go on naming one that is gone."""
    ids = {kind: {subject.id for subject in subjects} for kind, subjects in replaced.items()}

    def kept(subject: Subject) -> Subject:
        kinds = _NAMES_A.get(subject.kind, {})
        links = subject.attributes.items()
        return replace(subject, attributes={key: to for key, to in links if to in ids.get(kinds.get(key, key), (to,))})

    return {kind: tuple(map(kept, subjects)) for kind, subjects in derived.items()}

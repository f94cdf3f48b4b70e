"""What the record remembers of its site: the subjects that it has listed, and the names that its line has had."""

from __future__ import annotations

from collections.abc import Sequence

from faoctl.errors import InputError, known_name
from faoctl.record.facts import NAME, REASON, required
from faoctl.record.store import Record
from faoctl.results.decisions import subjects_seen
from faoctl.results.deviations import Deviation
from faoctl.results.entries import Renaming, SubjectsSeen
from faoctl.text import Text


def note_subjects(record: Record) -> None:
    """Keep the subjects that are new or have other attributes, so that taking one out later shows as a deviation."""
    known: dict[tuple[str, str], list[object]] = {}
    for subject in subjects_seen(record.entries(SubjectsSeen)):
        known.setdefault((subject.kind, subject.id), []).append(subject.attributes)
    new: dict[str, dict[str, dict[str, str]]] = {}
    for kind, subjects in record.project.site.subjects.items():
        for subject in subjects:
            if subject.attributes not in known.get((kind, subject.id), ()):
                new.setdefault(kind, {})[subject.id] = dict(subject.attributes)
    if new:
        record.add(SubjectsSeen(new))


def renamings(record: Record) -> Sequence[Deviation]:
    """Those that lead to the line's present name."""
    with record.reading_entries() as entries:
        return [deviation for each, deviation in entries.renamings if entries.site.is_line(each.entry.line)]


def rename_line(record: Record, former: str, *, by: str, reason: str) -> Text:
    """Record that the line of that name is this one, and return the name. Nothing makes a lab's results live."""
    by, reason = required(by, NAME), required(reason, REASON)
    standing = record.standing()
    out = (lease.sheet.site for lease in record.leases() if lease.sheet and not standing.site.owns(lease.sheet.site))
    sites = (*(summary.site for _, summary in standing.elsewhere), *out)
    lines = list(dict.fromkeys(site.line for site in sites if site and site.kind == record.project.site.kind))
    if not lines:
        message = Text(
            "the record holds no results of this kind of site under another name",
            "记录中没有同类现场在其他名称下的结果",
        )
        raise InputError(message)
    typed = known_name(former, dict.fromkeys(name for line in lines for name in line), Text("line", "线路"))
    matching = [line for line in lines if typed in line]
    if matching[1:]:
        message = Text(
            "several lines have that name; give it in the other language", "多条线路使用该名称；请改用另一种语言的名称"
        )
        raise InputError(message)
    record.add(Renaming(matching[0], record.project.site.name, by, reason))
    return matching[0]

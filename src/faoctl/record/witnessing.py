"""Finds the attempts and rounds that a witness can sign, and records the signature."""

from __future__ import annotations

import time
from collections import defaultdict
from collections.abc import Collection, Sequence

from sqlalchemy import ColumnElement, select

from faoctl.codec import dumps
from faoctl.errors import InputError, known_name
from faoctl.record import derived, tables
from faoctl.record.attempts import AttemptDetail
from faoctl.record.facts import NAME, in_batches, required
from faoctl.record.store import Record
from faoctl.results.attempts import Attempt, AttemptSummary
from faoctl.results.entries import NoteEntry, WitnessEntry
from faoctl.results.history import people_of
from faoctl.results.witnessing import Witnessed, WitnessSignature
from faoctl.spec.model import discipline_id, discipline_name
from faoctl.text import Text

_attempts = tables.attempts.c


class Changed(InputError):
    """What a witness was shown is no longer what the record holds."""


def witness_signatures(record: Record, attempts: Collection[str] | None = None) -> list[WitnessSignature]:
    """Oldest first: all, or those on any of these attempts."""
    with record.database.reading() as connection:
        every = record.reader(connection).everywhere(WitnessEntry)
        signed = [each for each in every if attempts is None or any(name in attempts for name in each.entry.attempts)]
        heads: dict[str, str] = {}
        for some in in_batches({name for each in signed for name in each.entry.attempts}):
            rows = connection.execute(select(_attempts.id, _attempts.head).where(_attempts.id.in_(some)))
            heads |= {row.id: row.head for row in rows}
    return [WitnessSignature.of(each, heads) for each in signed]


def witnessed(record: Record, attempt: str, *, alone: bool = False) -> Witnessed:
    """The round that the attempt is in; or, if it is in none or is wanted `alone`, the attempt."""
    own = _read(record, _attempts.id == record.attempt(attempt).attempt.id)
    name = "" if alone else own[0][0].heading.round
    return _gathered(record, [(name, _of_round(record, name) if name else own)])[0]


def recent(record: Record, days: int = 1) -> list[Witnessed]:
    """The attempts and rounds of this site that were recorded in so many days, up to now. Newest first."""
    since = int((time.time() - days * 24 * 3600) * 1e6)
    found = [each for each in _read(record, _attempts.stamp >= since) if each[1].on_this_site]
    rounds = {summary.heading.round for summary, _ in found} - {""}
    # A round may have begun a little earlier.
    earlier = _read(record, _attempts.stamp.between(since - 24 * 3600 * 10**6, since - 1)) if rounds else []
    groups: defaultdict[tuple[str, str], list[_Read]] = defaultdict(list)
    for summary, attempt in (*(each for each in earlier if each[0].heading.round in rounds), *found):
        groups[summary.heading.round, "" if summary.heading.round else attempt.id].append((summary, attempt))
    return _gathered(record, [(name, group) for (name, _), group in reversed(groups.items())])


def sign_as_witness(
    record: Record, shown: Witnessed, *, by: str, disciplines: Collection[str], note: str = "", seen: str | None = None
) -> WitnessSignature:
    """It seals `shown`, and nothing that was recorded since. `seen` is the seal of what the witness has looked at."""
    by, note = required(by, NAME), note.strip() and required(note, Text("a remark", "备注"))
    if why := shown.objection(by):
        raise InputError(why)
    if seen is not None and not (len(seen) >= 8 and shown.seal.startswith(seen)):
        message = Text(
            "the record of this test has changed since it was shown; look at it again before you sign",
            "本测试的记录在显示之后已有变化；请重新查看后再签字",
        )
        raise Changed(message)
    chosen = _chosen(shown, disciplines)
    if (earlier := shown.signed_by(by, chosen)) and earlier.digest == shown.seal and note in ("", earlier.note):
        return earlier
    entry = WitnessEntry(shown.heads, dict(shown.notes), shown.round, chosen, by, note, shown.seal)
    return WitnessSignature.of(record.add(entry), shown.heads)


def _chosen(shown: Witnessed, typed: Collection[str]) -> list[str]:
    what = Text("discipline of this test", "本测试的专业")
    wanted = {known_name(discipline_id(name), shown.disciplines, what) for name in typed}
    if not wanted and len(shown.disciplines) > 1:
        message = Text("say which disciplines you witnessed: {names}", "请选择所见证的专业：{names}")
        raise InputError(message.format(names=Text.join(map(discipline_name, shown.disciplines), Text(", ", "、"))))
    return [name for name in shown.disciplines if name in wanted or not wanted]


_Read = tuple[AttemptSummary, Attempt]


def _read(record: Record, condition: ColumnElement[bool]) -> list[_Read]:
    """Oldest first."""
    with record.database.reading() as connection:
        summaries = derived.read_summaries(connection.execute(derived.SUMMARIES.where(condition)))
        return list(zip(summaries, record.shown(connection, summaries), strict=True))


def _of_round(record: Record, name: str) -> list[_Read]:
    found = _read(record, _attempts.heading.contains(dumps(name), autoescape=True))
    return [each for each in found if each[0].heading.round == name]


def _gathered(record: Record, groups: Sequence[tuple[str, Sequence[_Read]]]) -> list[Witnessed]:
    """Each group is a round's id, or none, with its attempts."""
    notes: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for note in record.entries(NoteEntry):
        notes[note.entry.attempt][note.id] = note.digest
    signatures = witness_signatures(record, {attempt.id for _, group in groups for _, attempt in group})
    known: dict[tuple[str, ...], list[str]] = {}

    def disciplines(attempt: Attempt) -> list[str]:
        key = attempt.scenario, attempt.version, *attempt.sections
        if key not in known:
            known[key] = _disciplines(record.attempt(attempt.id))
        return known[key]

    found = []
    for name, group in groups:
        attempts = [attempt for _, attempt in group]
        ids = {attempt.id for attempt in attempts}
        people = {who for each, _ in group for who in people_of(each)}
        of_checks = list(dict.fromkeys(each for attempt in attempts for each in disciplines(attempt)))
        written = {key: digest for attempt in ids for key, digest in notes[attempt].items()}
        signed = [each for each in signatures if not ids.isdisjoint(each.attempts)]
        found.append(Witnessed(attempts, name, people, of_checks, written, signed))
    return found


def _disciplines(detail: AttemptDetail) -> list[str]:
    sections = (each for each in detail.snapshot["sections"] if each["id"] in detail.attempt.sections)
    checks = (check for section in sections for step in section["steps"] for check in step["checks"])
    return [check["discipline"] for check in checks if check["discipline"]]

"""Finds facts that were edited or removed, and summaries that do not follow from the facts."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass

from sqlalchemy import Connection, select

from faoctl.codec import dumps
from faoctl.errors import InputError
from faoctl.record import derived, tables
from faoctl.record.evidence import content_of, digests_in
from faoctl.record.facts import ALL_FACTS, Fact, chain_of, sha256
from faoctl.record.store import Record
from faoctl.results.attempts import AttemptSummary
from faoctl.results.entries import SignOffEntry, WitnessEntry
from faoctl.results.signing import seal_of
from faoctl.results.sites import SiteId
from faoctl.results.witnessing import witness_seal
from faoctl.text import Text, narrow

_MALFORMED = (ValueError, LookupError, TypeError, AttributeError)
_REBUILD = Text("; 'faoctl verify --rebuild' works it out afresh", "；可用“faoctl verify --rebuild”重新生成")


@dataclass(frozen=True)
class Verification:
    """What `verify` found."""

    facts: int
    attempts: int
    files: int
    seal: str
    intact: bool
    problems: list[Text]


class Walk:
    """Goes through the facts in the order in which they arrived, checking each against its chain and the ledger."""

    def __init__(self, connection: Connection) -> None:
        self.problems: list[Text] = []
        self.heads: dict[str, tuple[int, str]] = {}  # chain: its length and last digest
        self.ledger = connection.execute(select(tables.ledger)).first()
        self._connection = connection

    def __iter__(self) -> Iterator[Fact]:
        count, seal = 0, ""
        query = ALL_FACTS.add_columns(tables.facts.c.number).order_by(tables.facts.c.number)
        for *columns, number in self._connection.execute(query.execution_options(yield_per=2000)):
            fact = Fact(*columns)
            self._missing(count + 1, number - 1)
            count, seal = number, sha256(f"{seal}{fact.digest}")
            length, head = self.heads.get(fact.chain, (0, ""))
            if fact.position != length:
                self._problem(Text("{id} lacks a fact before it", "{id} 之前缺少记录"), id=fact.id)
            elif fact.digest != fact.digest_after(head):
                self._problem(Text("{id} ({kind}) was edited", "{id}（{kind}）被修改过"), id=fact.id, kind=fact.kind)
            self.heads[fact.chain] = (fact.position + 1 if isinstance(fact.position, int) else 0, fact.digest)
            yield fact
        self._missing(count + 1, self.ledger.facts if self.ledger else 0)
        if not self.problems and (self.ledger is None or (self.ledger.facts, self.ledger.seal) != (count, seal)):
            self._problem(Text("the facts do not match the ledger's seal", "记录与总账的封存摘要不符"))

    def _missing(self, first: int, last: int) -> None:
        if first <= last:
            self._problem(Text("facts number {a} to {b} are missing", "缺少第 {a} 至 {b} 条记录"), a=first, b=last)

    def _problem(self, message: Text, **values: object) -> None:
        self.problems.append(message.format(**values))


def verify(record: Record, digests: Collection[str] = ()) -> Verification:
    """`digests` are those printed on signed forms: a record that was rebuilt from scratch cannot have them."""
    with record.database.reading() as connection:
        walk = Walk(connection)
        owners: dict[str, SiteId] = {}
        with suppress(*_MALFORMED):
            owners = derived.owners(connection)
        running: dict[str, list[Fact]] = {}
        attempts: list[tuple[int, AttemptSummary]] = []
        files: set[str] = set()
        sealed, witnessed = [], []

        def fold(chain: list[Fact]) -> None:
            attempt = derived.fold([fact.read(object) for fact in chain], owners.get(chain[0].chain))
            attempts.append((chain[0].stamp, attempt))

        for fact in walk:
            with suppress(*_MALFORMED):  # the walk has reported it as edited
                files.update(digests_in(fact))
                if fact.kind == "sign_off":
                    sealed.append(fact.read(SignOffEntry).entry)
                if fact.kind == "witness":
                    witnessed.append(fact.read(WitnessEntry).entry)
                if fact.kind == "begin" or fact.chain in running:
                    running.setdefault(fact.chain, []).append(fact)
                if fact.kind == "end":
                    fold(running.pop(fact.chain))
        for chain in running.values():
            with suppress(*_MALFORMED):
                fold(chain)
        problems = walk.problems + _lost_attempts(connection, walk) + _broken_seals(sealed, walk)
        problems += _broken_witness_seals(connection, witnessed, walk)
        problems += _unknown_digests(digests, [each.digest for each in sealed] + [each.digest for each in witnessed])
        if not problems:
            problems += _wrong_summaries(connection, attempts)
        for digest in sorted(files):
            try:
                content_of(connection, digest)
            except InputError as error:
                problems.append(error.problems[0].message)
    ledger = walk.ledger
    return Verification(
        ledger.facts if ledger else 0, len(attempts), len(files), ledger.seal if ledger else "", not problems, problems
    )


def rebuild(record: Record) -> None:
    """Work out the derived tables afresh. Refused while facts are damaged, since it would hide what they lack."""
    with record.database.reading() as connection:
        walk = Walk(connection)
        for _ in walk:
            pass
    if walk.problems:
        raise InputError(Text("the facts are damaged; restore a backup", "记录本身已损坏；请从备份恢复"))
    with record.database.writing() as turn:
        derived.rebuild(turn)


def _lost_attempts(connection: Connection, walk: Walk) -> list[Text]:
    problems = []
    for row in connection.execute(select(tables.attempts)):
        with suppress(*_MALFORMED):
            if json.loads(row.findings)["length"] > walk.heads.get(row.id, (0, ""))[0]:
                message = Text("attempt {id} of {name} is missing or cut short", "{name} 的测试 {id} 缺失或不完整")
                problems.append(message.format(id=row.id, name=row.scenario))
    return problems


def _broken_seals(sign_offs: list[SignOffEntry], walk: Walk) -> list[Text]:
    problems = []
    for entry in sign_offs:
        now = {chain: walk.heads.get(chain, (0, ""))[1] for chain in entry.covers}
        if seal_of(entry.checklist, entry.item, now) != entry.digest:
            message = Text("what {by} signed for item {item} has changed", "{by} 为项目 {item} 签认的记录已被改动")
            problems.append(message.format(by=entry.by, item=entry.item))
    return problems


def _broken_witness_seals(connection: Connection, signatures: list[WitnessEntry], walk: Walk) -> list[Text]:
    """An attempt that was interrupted may have grown since, but must still begin with what was signed."""

    def held(chain: str, digest: str) -> bool:
        is_head = walk.heads.get(chain, (0, ""))[1] == digest
        return is_head or any(fact.digest == digest for fact in chain_of(connection, chain))

    message = Text("what {by} signed as a witness of {id} has changed", "{by} 见证签字的测试 {id} 已被改动")
    return [
        message.format(by=entry.by, id=next(iter(entry.attempts), "")[:8])
        for entry in signatures
        if witness_seal(entry.attempts, entry.notes) != entry.digest
        or not all(held(*each) for each in (entry.attempts | entry.notes).items())
    ]


def _unknown_digests(digests: Collection[str], known: list[str]) -> list[Text]:
    typed = ["".join(narrow(digest).lower().split()) for digest in digests]
    if any(len(digest) < 16 for digest in typed):
        raise InputError(Text("give at least the first 16 characters of a digest", "摘要至少须输入前 16 位"))
    message = Text("no sign-off in this record has the digest {digest}", "本记录中没有摘要为 {digest} 的签认")
    return [message.format(digest=digest) for digest in typed if not any(each.startswith(digest) for each in known)]


def _wrong_summaries(connection: Connection, attempts: list[tuple[int, AttemptSummary]]) -> list[Text]:
    attempts.sort(key=lambda each: (each[0], each[1].id))
    stored = {row.id: row._asdict() for row in connection.execute(select(tables.attempts))}
    wrong = [
        attempt.id for stamp, attempt in attempts if stored.pop(attempt.id, None) != derived.attempt_row(attempt, stamp)
    ]
    by_case: dict[str, list[AttemptSummary]] = {}
    for _, attempt in attempts:
        by_case.setdefault(attempt.case_key, []).append(attempt)
    cases = {row.case_key: row.summary for row in connection.execute(select(tables.cases))}
    for key, of_case in by_case.items():
        summary = cases.pop(key, None)
        if all(attempt.findings.end for attempt in of_case) and summary != dumps(derived.by_site(of_case)):
            wrong.append(of_case[-1].id)
    wrong += [*stored, *(key for key, summary in cases.items() if summary != dumps([]))]
    owed = {debt for _, attempt in attempts for debt in attempt.findings.debts} - derived.recovered(connection)
    wrong += sorted(owed.symmetric_difference(connection.scalars(select(tables.debts.c.id))))
    message = Text("the summary of {id} does not follow from the facts{hint}", "{id} 的汇总与原始记录不符{hint}")
    return [message.format(id=name, hint=_REBUILD) for name in dict.fromkeys(wrong)]

"""What a run asks and what people reply, as rows, so that they need not be on the machine that runs it.

These rows are messages and no part of the record proper: an answer counts once the run has made a result of it.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from sqlalchemy import Connection, delete, insert, select, update

from faoctl import codec
from faoctl.engine.answers import objection
from faoctl.engine.protocols import Answer, Prompt, PromptKind, Reply
from faoctl.errors import InputError
from faoctl.record import tables
from faoctl.record.database import Database
from faoctl.record.leases import read_leases
from faoctl.text import Text

_prompts, _answers, _stops = tables.prompts.c, tables.answers.c, tables.stops.c


@dataclass(frozen=True)
class Asked:
    """A prompt with its answers."""

    prompt: Prompt
    withdrawn: bool
    answers: Sequence[Answer]  # the first, and then each correction
    step: Asked | None = None  # of a row: the prompt that it is part of

    @property
    def open(self) -> bool:
        return not (self.withdrawn or self.answered)

    @property
    def answered(self) -> bool:
        """By an answer of its own, or by its step's."""
        return bool(self.answers or (self.step and self.step.answers))


class Receipt(Enum):
    """What became of an answer."""

    TAKEN = auto()
    REPEATED = auto()  # the very same answer is there already
    BEATEN = auto()  # another is
    LATE = auto()


def put(database: Database, lease: str, prompt: Prompt) -> None:
    """Asking again starts afresh."""
    with database.writing() as turn:
        turn.connection.execute(delete(tables.answers).where(_answers.prompt == prompt.id))
        turn.connection.execute(delete(tables.prompts).where(_prompts.id == prompt.id))
        row = {"id": prompt.id, "lease": lease, "number": turn.revision, "withdrawn": False}
        turn.connection.execute(insert(tables.prompts), {**row, "body": codec.dumps(prompt)})


def withdraw(database: Database, lease: str, prompt_id: str | None = None) -> None:
    """One prompt, or all of a run's."""
    chosen = _prompts.lease == lease if prompt_id is None else _prompts.id == prompt_id
    with database.writing() as turn:
        turn.connection.execute(update(tables.prompts).where(chosen), {"withdrawn": True})


def asked(database: Database, lease: str) -> list[Asked]:
    """Oldest first. The rows of a step follow it."""
    with database.reading() as connection:
        return _asked(connection, lease)


def answered_question(every: Sequence[Asked], check: str) -> Asked | None:
    """The one whose answer can be corrected."""
    questions = (each for each in reversed(every) if each.prompt.kind is PromptKind.QUESTION)
    return next((each for each in questions if each.prompt.check == check and each.answered), None)


def waiting(database: Database, leases: Collection[str]) -> dict[str, list[Prompt]]:
    """The open prompts of these runs, with the open rows of their steps."""
    with database.reading() as connection:
        return {lease: [each.prompt for each in _asked(connection, lease) if each.open] for lease in leases}


def next_answer(database: Database, lease: str, number: int) -> tuple[int, Answer] | None:
    """The first that was given after the one of that number, with its own."""
    query = select(tables.answers).where(_answers.lease == lease, _answers.number > number).order_by(_answers.number)
    with database.reading() as connection:
        row = connection.execute(query.limit(1)).first()
    return None if row is None else (row.number, codec.loads(Answer, row.body))


def give(database: Database, lease: str, answer: Answer, *, replaces: int = 0) -> tuple[Receipt, Asked]:
    """The first answer wins. A correction says how many answers it has seen, so the first of those wins too."""
    with database.writing() as turn:
        turn.changed = False
        every = _asked(turn.connection, lease)
        found = next((each for each in every if each.prompt.id == answer.prompt), None)
        if found is None or not 0 <= replaces <= len(found.answers):
            raise InputError(Text("this run has asked no such thing", "本次运行没有该提示"))
        if why := objection(found.prompt, answer):
            raise InputError(why)
        if replaces < len(found.answers):
            return Receipt.REPEATED if found.answers[replaces] == answer else Receipt.BEATEN, found
        with_step = found.step and found.step.answers and found.step.answers[0].reply is Reply.DONE
        if with_step and answer.reply is Reply.OK and not (replaces or answer.value):
            return Receipt.REPEATED, found  # its step has said as much
        finished = any(each.prompt.kind is PromptKind.REVIEW and each.answers for each in every)
        final = replaces and found.prompt.kind is not PromptKind.QUESTION
        if found.withdrawn or finished or final or not _alive(database, turn.connection, lease):
            return Receipt.LATE, found
        row = {"number": turn.revision, "lease": lease, "prompt": answer.prompt, "body": codec.dumps(answer)}
        turn.connection.execute(insert(tables.answers), row)
        turn.changed = True
        return Receipt.TAKEN, found


def ask_to_stop(database: Database, lease: str, by: str) -> None:
    """Asking twice is asking once."""
    with database.writing() as turn:
        if not _stopper(turn.connection, [lease]) and _alive(database, turn.connection, lease):
            turn.connection.execute(insert(tables.stops), {"lease": lease, "name": by})


def stopper(database: Database, leases: Collection[str]) -> str:
    """Who asked one of these runs to stop, if anyone has."""
    with database.reading() as connection:
        return _stopper(connection, leases)


def _stopper(connection: Connection, leases: Collection[str]) -> str:
    return connection.scalar(select(_stops.name).where(_stops.lease.in_(leases))) or ""


def _alive(database: Database, connection: Connection, lease: str) -> bool:
    return any(each.id == lease and each.alive for each in read_leases(database, connection))


def _asked(connection: Connection, lease: str) -> list[Asked]:
    given: dict[str, list[Answer]] = {}
    for row in connection.execute(select(tables.answers).where(_answers.lease == lease).order_by(_answers.number)):
        given.setdefault(row.prompt, []).append(codec.loads(Answer, row.body))
    rows = connection.execute(select(tables.prompts).where(_prompts.lease == lease).order_by(_prompts.number))
    every = []
    for row in rows:
        every.append(step := Asked(codec.loads(Prompt, row.body), row.withdrawn, given.get(row.id, ())))
        left = step.withdrawn or any(answer.reply is Reply.DECLINED for answer in step.answers)
        every += (Asked(part, left and part.id not in given, given.get(part.id, ()), step) for part in step.prompt.rows)
    return every

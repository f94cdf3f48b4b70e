"""What the engine needs from the world: links to the line, a person, and a record."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple, Protocol, runtime_checkable

from faoctl.engine.clock import Clock
from faoctl.results.checks import CheckResult
from faoctl.results.debts import Address, Debt
from faoctl.results.entries import EventKind
from faoctl.spec.model import Check, Section, Step
from faoctl.spec.target import Target
from faoctl.spec.values import Limit
from faoctl.text import EMPTY, Text


class LinkError(Exception):
    """A link failed. Raised by `send`, it means that the command may or may not have been carried out."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason

    def __str__(self) -> str:
        return self.reason.en


class NotSent(LinkError):
    """The command certainly never left this machine, so nothing is owed for it."""


class Reading(NamedTuple):
    """One point's value in its adapter's type and unit, or why there is none."""

    value: object = None
    error: Text = EMPTY
    # When the value was true, on the run's clock, for a driver that knows (a received telegram, a line of a log).
    # Without it, that is some instant during the call to `read`.
    at: float | None = None
    origin: str = ""


class Driver(Protocol):
    """One link, as the engine sees it.

    On a RealClock `read` is called from a thread of this link's own, every `poll` seconds, while `send` may be called
    from another. On a VirtualClock everything happens in one thread, and `read` is called after every scheduled event.
    Each request that a call makes must end within the link's time-out.
    """

    @property
    def name(self) -> str: ...

    @property
    def poll(self) -> float:
        """Wall-clock seconds from one read to the next."""

    @property
    def timeout(self) -> float:
        """Wall-clock seconds that one request may take."""

    @property
    def max_gap(self) -> float:
        """Seconds on the run's clock between two readings beyond which the point counts as unwatched."""

    @property
    def continuous(self) -> bool:
        """True only if values change at the events of the run's VirtualClock and at no other time."""

    def read(self, points: Sequence[Target]) -> Mapping[Target, Reading]:
        """Read the points; raise LinkError if none can be read."""

    def send(self, command: Target) -> None:
        """Send the command once, never again; raise LinkError unless the peer confirmed it."""


@runtime_checkable
class Scripted(Protocol):
    """A driver on a VirtualClock whose commands have their own times, as in a log."""

    def time_of(self, command: Target) -> float:
        """When the command was next given; the engine watches until then. Raise NotSent if it never was."""


@runtime_checkable
class Pulsing(Protocol):
    """A driver with commands that switch an output on and, before `send` returns, off again."""

    def pulses(self, command: Target) -> bool: ...

    def end_pulse(self, command: Target) -> None:
        """Only switch the output off; raise LinkError unless the peer confirmed it."""


class Wiring(Protocol):
    """A site's links, connected for one case."""

    @property
    def clock(self) -> Clock: ...

    def driver_for(self, target: Target) -> Driver | None:
        """The same object for all targets on one link; None for what is unbound, and so left to a person."""


@runtime_checkable
class Addressed(Protocol):
    """The Wiring of a site, which can tell where its links lead. That of a rehearsal cannot."""

    def address_of(self, command: Target) -> Address | None:
        """None for what is unbound."""

    def is_real(self, target: Target) -> bool:
        """False on a simulator or a log. A served simulator counts as real until it has replied."""


class PromptKind(StrEnum):
    """What a person is asked for, and which replies fit."""

    SETUP = "setup"  # do the setup, and see that the preconditions are met: DONE or DECLINED
    STEP = "step"  # do this, and see all its rows that have no answer of their own: DONE or DECLINED
    INSTRUCTION = "instruction"  # do this: DONE or DECLINED
    HAZARD = "hazard"  # may this command be sent? DONE or DECLINED
    UNDO = "undo"  # take this back: DONE or DECLINED
    QUESTION = "question"  # OK, NOK, NA, VALUE (if there is a limit) or DECLINED
    REASON = "reason"  # why a NOK that is recorded already: DONE with a note, or DECLINED
    REVIEW = "review"  # the last chance to correct an answer: DONE


class Skip(StrEnum):
    """How far a run leaves out what a person cannot do."""

    STEP = "step"
    BLOCK = "block"  # the rest of its independent block or, outside any, of its section
    STOP = "stop"


@dataclass(frozen=True, slots=True)
class PromptPart:
    """One step of a prompt that asks for several things at once."""

    step: int  # 0 for the setup
    text: Text
    actions: tuple[Text, ...]  # for the person to do
    hazard: bool  # one of them moves a train or switches high voltage
    rows: tuple[Prompt, ...]  # questions, which can be answered on their own while the prompt is open
    others: tuple[Text, ...]  # what else is expected of the step; links judge it, or it is asked later


@dataclass(frozen=True, slots=True)
class Prompt:
    """Something that a run asks of a person."""

    id: str  # never used twice, so an answer cannot land on another prompt
    kind: PromptKind
    text: Text
    detail: Text = EMPTY  # the expected condition in words
    discipline: str = ""
    check: str = ""  # the check's id, for a question or a reason
    limit: Limit | None = None  # a typed value is judged against this; see `ValueType.parse(unit_optional=True)`
    value_required: bool = False  # OK alone is not accepted
    note_required: bool = False  # DONE alone is not accepted
    unmeasured: Text = EMPTY  # what the check asks beside its limit, such as a time; no typed value shows that
    key: str = ""  # the same in every run of the case; see `by_step.Entry`
    place: Text = EMPTY  # its row in the standard's table, or its column in a traversal table
    parts: tuple[PromptPart, ...] = ()
    skips: Mapping[Skip, Text] = field(default_factory=dict)  # what DECLINED may ask for, in words

    @property
    def rows(self) -> tuple[Prompt, ...]:
        return tuple(row for part in self.parts for row in part.rows)


class Reply(StrEnum):
    """The kind of an answer."""

    DONE = "done"
    DECLINED = "declined"  # cannot do it, cannot tell, or nobody is there any more
    OK = "ok"
    NOK = "nok"  # without a note, the reason is asked afterwards
    NA = "na"  # needs a note
    VALUE = "value"


@dataclass(frozen=True, slots=True)
class Answer:
    """What a person replied to a prompt."""

    prompt: str
    reply: Reply
    by: str  # the person's name; only DECLINED may go without
    note: str = ""
    value: str = ""  # as typed; with OK, the person vouches for what the value does not show
    skip: Skip = Skip.STOP  # with DECLINED


class Operator(Protocol):
    """The people at a run. Several questions can be open at once, and points are watched while they are."""

    @property
    def attended(self) -> bool:
        """False when nobody can be asked: what needs a person is then NOT_RUN."""

    def ask(self, prompt: Prompt) -> None:
        """Put the prompt to a person, without waiting. An answer that is not acceptable makes it be asked again."""

    def withdraw(self, prompt_id: str) -> None:
        """The prompt no longer wants an answer."""

    def answers(self, timeout: float) -> Sequence[Answer]:
        """Answers given since the last call, waiting up to `timeout` wall-clock seconds for one.

        A further answer to a question that was answered already is a correction.
        """


class Settlement(StrEnum):
    """How a debt came to its end."""

    SENT = "sent"  # the undo went out on a link and was confirmed
    BY_PERSON = "by_person"  # a named person did it
    NOT_OWED = "not_owed"  # the command never went out


@dataclass(frozen=True, slots=True)
class Event:
    """Something that happened in a run, apart from a verdict."""

    kind: EventKind
    text: Text
    by: str = ""
    section: Section | None = None  # for SECTION and REQUIREMENT
    step: Step | None = None  # for STEP, and the first of its block for BLOCK
    result: CheckResult | None = None  # for REQUIREMENT


class Recorder(Protocol):
    """The record of one attempt. Each call returns only once it is committed; an exception ends the run with undo."""

    def result(self, *results: CheckResult) -> None:
        """All or none."""

    def event(self, event: Event) -> None: ...

    def owe(self, debt: Debt) -> str:
        """Write a debt down, before its command is sent, and return its id."""

    def settle(self, debt_id: str, how: Settlement, by: str) -> None: ...

    def authorise(self, command: Target) -> None:
        """Called before every command but an undo; raise NotSent if this attempt no longer holds its subjects."""

    def authorise_undo(self, debt: Debt) -> None:
        """Called before a debt is paid; raise NotSent only if another run has the subjects now."""


class Display(Protocol):
    """Shows a run as it goes. Told of a result only after the recorder has it; its errors never stop an undo."""

    def result(self, check: Check, result: CheckResult) -> None: ...

    def event(self, event: Event) -> None: ...

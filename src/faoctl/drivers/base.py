"""What a driver is: the part of a link that knows one protocol. See docs/drivers.md."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from faoctl.drivers.fields import Fields
from faoctl.engine.clock import Clock, elapsed
from faoctl.engine.protocols import LinkError, NotSent, Reading
from faoctl.spec.document import Map
from faoctl.spec.schema import Schema
from faoctl.spec.site import Site
from faoctl.spec.target import Subject
from faoctl.text import Text
from faoctl.units import format_seconds

Peer = TypeVar("Peer", bound=Hashable)  # the equipment at the other end: host, port, user
Address = TypeVar("Address", bound=Hashable)  # where a point is read
Payload = TypeVar("Payload")  # what is sent for a command

MAX_REPLY = 4 * 1024 * 1024  # bytes
CLOSED = Text("the link is closed", "链路已关闭")


def key(description: str, *types: str, **rules: Any) -> Schema:
    """The schema of one key. Without types it stays the text that was typed, and so may hold {fields}."""
    kinds = list(types or ("string", "number", "boolean"))
    return {"description": description, "type": kinds[0] if len(kinds) == 1 else kinds, **rules}


def keys(*required: str, **properties: Schema) -> Schema:
    """The schema of a mapping that has these keys and no others."""
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


class Untyped(str):
    """A value from a source that has only text, such as a log's cell. It is read as the point's type."""

    __slots__ = ()


class Unreachable(NotSent):
    """There is no connection, so the link's other requests of this poll are not tried."""


class TimedOut(LinkError):
    """No whole reply came in time, so the link's other requests of this poll are not tried."""


class Deadline:
    """The time that one request has in all: to connect, to send, and to get the last byte of the reply."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self._end = elapsed() + seconds

    @property
    def passed(self) -> bool:
        return elapsed() >= self._end

    def left(self) -> float:
        """The seconds that remain; TimeoutError, as from a socket, if there are none."""
        left = self._end - elapsed()
        if left <= 0:
            raise TimeoutError
        return left

    def missed(self) -> TimedOut:
        message = Text("timed out: no complete reply within {t}", "超时：{t} 内未收到完整应答")
        return TimedOut(message.format(t=format_seconds(self.seconds)))


def cut_off() -> LinkError:
    return LinkError(Text("the connection was cut before the reply was complete", "应答未完，连接已中断"))


def garbled(what: Text) -> LinkError:
    return LinkError(Text("garbled reply: {what}", "应答无法解析：{what}").format(what=what))


def too_large() -> LinkError:
    return LinkError(Text("the reply is larger than {n} MB", "应答超过 {n} MB").format(n=MAX_REPLY >> 20))


def each(addresses: Iterable[Address], pick: Callable[[Address], object]) -> dict[Address, Reading]:
    """A reading per address out of one reply. A LinkError from `pick` fails that address alone."""
    readings = {}
    for address in addresses:
        try:
            readings[address] = Reading(pick(address))
        except LinkError as error:
            readings[address] = Reading(error=error.reason)
    return readings


class Location(NamedTuple):
    """Where a command goes. The record keeps `peer` and `place`, so they must hold no secret."""

    peer: str
    place: str
    more: object = None  # plain values that also decide where it lands; only a digest of them is kept


@dataclass(frozen=True)
class Context:
    """The case that links are opened for."""

    site: Site
    clock: Clock
    subjects: tuple[Subject, ...]
    shared: dict[str, Any] = field(default_factory=dict)  # for what the links of one case must agree on


class LinkDriver(ABC, Generic[Peer, Address, Payload]):
    """One object serves one peer for one case.

    The class methods turn site.yaml into plain values. They contact nothing, and raise InputError for what is wrong.
    `read` is called from one thread at a time, and `send` from another meanwhile.
    """

    link_schema: ClassVar[Schema]
    point_schema: ClassVar[Schema]
    command_schema: ClassVar[Schema | None] = None  # none: the driver takes no commands
    request_keys: ClassVar[tuple[str, ...]] = ()  # of a binding, that its quality point takes over
    virtual: ClassVar[bool] = False  # runs on a VirtualClock
    real_time: ClassVar[bool] = True  # runs on a RealClock
    acts: ClassVar[bool] = True  # its commands do something, so they need `commands: true`

    simulated = False  # set once the peer is known to be faoctl's simulator
    continuous = False  # see engine.protocols.Driver
    max_gap: float | None = None  # a default of the driver's own, on the run's clock

    def __init__(self, peer: Peer, context: Context) -> None:
        """Must not contact the peer: the first `read` or `send` does."""
        self.peer = peer
        self.context = context

    @classmethod
    @abstractmethod
    def parse_link(cls, link: Map, fields: Fields) -> Peer: ...

    @classmethod
    @abstractmethod
    def parse_point(cls, peer: Peer, binding: Map, fields: Fields) -> Address: ...

    @classmethod
    def parse_command(cls, peer: Peer, binding: Map, fields: Fields) -> Payload:
        raise NotImplementedError

    @classmethod
    def debt_location(cls, peer: Peer, order: Payload) -> Location | None:
        """For a debt to remember. None leaves it to be worked out from the keys of the link and the binding."""
        return None

    @classmethod
    def pulse_end(cls, order: Payload) -> Payload | None:
        """If `send` switches an output on and off again for this order, the order that only switches it off."""
        return None

    @classmethod
    def serves(cls, name: str) -> bool:
        """Whether the point or command of this name can be bound at all."""
        return True

    def requests(self, addresses: Sequence[Address]) -> Iterable[Sequence[Address]]:
        """The addresses in groups, each of which one request reads."""
        return [addresses]

    @abstractmethod
    def read(self, addresses: Sequence[Address], deadline: Deadline) -> Mapping[Address, Reading]:
        """Make one request. Values are as the source has them; raise LinkError if there are none."""

    def send(self, order: Payload, deadline: Deadline) -> None:
        """Send once. Raise NotSent if it certainly never left, and LinkError unless the peer confirmed it."""
        raise NotImplementedError

    def evidence(self) -> Iterable[tuple[str, bytes]]:
        """Files to keep with the attempt, by name."""
        return ()

    def close(self) -> None:
        """Let go of the peer. A `read` may still be under way."""


AnyDriver = LinkDriver[Any, Any, Any]


def grouped(addresses: Iterable[Address], request: Callable[[Address], Hashable]) -> list[list[Address]]:
    groups: dict[Hashable, list[Address]] = {}
    for address in addresses:
        groups.setdefault(request(address), []).append(address)
    return list(groups.values())

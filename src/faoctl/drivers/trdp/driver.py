"""A train's process data on TRDP. Listens only."""

from __future__ import annotations

import ipaddress
import threading
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from faoctl.drivers import binary
from faoctl.drivers.base import CLOSED, Context, Deadline, LinkDriver, each, grouped, key, keys
from faoctl.drivers.fields import Fields
from faoctl.drivers.registry import STRIDE
from faoctl.drivers.trdp.listener import MAX_DATA, Listener, Port, Telegram
from faoctl.engine.clock import RealClock, elapsed
from faoctl.engine.protocols import LinkError, Reading
from faoctl.errors import InputError
from faoctl.spec.document import Map
from faoctl.text import Text, narrow
from faoctl.units import format_seconds

_UNDECIDED = (Text("in error", "错误"), Text("undefined", "未定义"))


class Bus(NamedTuple):
    port: Port
    source: str


class Variable(NamedTuple):
    com_id: int
    byte: int
    type: str
    bit: int
    coded: bool  # an antivalent's number is wanted, for a value map


class TrdpDriver(LinkDriver[Bus, Variable, None]):
    """Reads TRDP process data. It never sends."""

    link_schema = keys(
        "interface",
        interface=key("This computer's IPv4 address on the train's network.", "string"),
        group=key("The multicast group; without it, telegrams sent to this computer.", "string"),
        port=key("By default 17224."),
        source=key("The publisher's address, where several send the same comId.", "string"),
    )
    point_schema = keys(
        "com_id",
        "byte",
        com_id=key("The telegram."),
        byte=key("Where the value starts in the dataset, from 0."),
        bit=key("Of that byte; 0 is the least significant."),
        type=key("Not needed with 'bit'.", "string", enum=["bit", "bool8", "antivalent8", *binary.NUMBERS]),
        stride=STRIDE,
        bit_stride=STRIDE,
    )
    request_keys = ("com_id", "stride")

    def __init__(self, peer: Bus, context: Context) -> None:
        super().__init__(peer, context)
        assert isinstance(context.clock, RealClock)
        self._factor = factor = context.clock.factor
        # The clock's zero on `elapsed`; the best of a few tries, as one can be interrupted.
        self._zero = min(-context.clock.now() / factor + elapsed() for _ in range(5))
        self._lock = threading.Lock()
        self._listener: Listener | None = None
        self._closed = False
        self._patient_until = 0.0

    @classmethod
    def parse_link(cls, link: Map, fields: Fields) -> Bus:
        interface, group, source = (_ipv4(link, name, fields) for name in ("interface", "group", "source"))
        return Bus(Port(interface, group, fields.integer(link, "port", 1, 65535, 17224)), source)

    @classmethod
    def parse_point(cls, peer: Bus, binding: Map, fields: Fields) -> Variable:
        kind = binding.get("type", "bit")
        if (kind == "bit") != ("bit" in binding) or (kind != "bit" and "bit_stride" in binding):
            raise InputError(Text("give 'bit', or a 'type' such as uint16", "请给出“bit”，或 uint16 这样的“type”"))
        further, bit = divmod(fields.integer(binding, "bit", 0, 7, 0) + fields.shift(binding.get("bit_stride", {})), 8)
        byte = fields.integer(binding, "byte", 0, MAX_DATA - 1) + fields.shift(binding.get("stride", {})) + further
        if not 0 <= byte < MAX_DATA:
            raise InputError(Text("byte {n} is outside any dataset", "字节 {n} 超出数据集范围").format(n=byte))
        return Variable(fields.integer(binding, "com_id", 1, 2**32 - 1), byte, kind, bit, "map" in binding)

    def requests(self, addresses: Sequence[Variable]) -> Iterable[Sequence[Variable]]:
        return grouped(addresses, lambda variable: variable.com_id)

    def read(self, addresses: Sequence[Variable], deadline: Deadline) -> Mapping[Variable, Reading]:
        telegram = self._latest(addresses[0].com_id, deadline)
        self.simulated |= telegram.simulated
        at = (telegram.received - self._zero) * self._factor
        readings = each(addresses, lambda variable: _decoded(variable, telegram.data))
        return {variable: reading._replace(at=at) for variable, reading in readings.items()}

    def close(self) -> None:
        with self._lock:
            listener, self._listener, self._closed = self._listener, None, True
        if listener:
            listener.leave()

    def _latest(self, com_id: int, deadline: Deadline) -> Telegram:
        with self._lock:
            if self._closed:
                raise LinkError(CLOSED)
            listener = self._listener = self._listener or Listener.join(self.peer.port)
            # Only the first read waits, so that a train that is switched off does not hold up the others.
            self._patient_until = self._patient_until or elapsed() + deadline.seconds

        def heard() -> dict[str, Telegram]:
            streams = listener.streams.get(com_id, {}).items()
            return {source: each.last for source, each in streams if each.last and self.peer.source in ("", source)}

        with listener.news:
            telegrams = listener.news.wait_for(heard, self._patient_until - elapsed())
            fault, dropped = listener.fault
        oldest = elapsed() - deadline.seconds
        fresh = {source: telegram for source, telegram in telegrams.items() if telegram.received >= oldest}
        if len(fresh) == 1:
            return next(iter(fresh.values()))
        if fresh:
            message = Text(
                "comId {n} comes from {all}; choose one with 'source'", "comId {n} 来自 {all}；请用“source”指定"
            )
            raise LinkError(message.format(n=com_id, all=", ".join(sorted(fresh))))
        message = Text("timed out: no new telegram with comId {n} for {t}", "超时：{t} 内没有 comId {n} 的新报文")
        causes = [message.format(n=com_id, t=format_seconds(deadline.seconds)), *([fault] if dropped >= oldest else [])]
        raise LinkError(Text.join(filter(None, causes)))


def _decoded(variable: Variable, dataset: bytes) -> object:
    size = binary.NUMBERS[variable.type].size if variable.type in binary.NUMBERS else 1
    data = dataset[variable.byte : variable.byte + size]
    if len(data) < size:
        message = Text("the dataset has only {n} bytes, too few for byte {at}", "数据集只有 {n} 字节，不含字节 {at}")
        raise LinkError(message.format(n=len(dataset), at=variable.byte + size - 1))
    if variable.type == "bit":
        return bool(data[0] >> variable.bit & 1)
    if variable.type == "bool8":
        return bool(data[0]) if data[0] <= 1 else data[0]
    if variable.type == "antivalent8":
        return data[0] if variable.coded or data[0] > 3 else binary.double_point(data[0], _UNDECIDED)
    return binary.number(variable.type, data)


def _ipv4(link: Map, name: str, fields: Fields) -> str:
    if name not in link:
        return ""
    typed = narrow(fields.fill(link[name]))
    try:
        if ipaddress.IPv4Address(typed).is_multicast == (name == "group"):
            return typed
    except ValueError:
        pass
    wanted = Text("a multicast address", "组播地址") if name == "group" else Text("an IPv4 address", " IPv4 地址")
    raise InputError(
        Text("'{typed}' is not {what}", "“{typed}”不是{what}").format(typed=typed, what=wanted), link.at(name)
    )

"""How traction and brakes build up and fall away on a train that is on trial; see vehicle_interface.py."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from faoctl.engine.clock import Timer
from faoctl.simulator.features.train.motion import KMH
from faoctl.simulator.registry import defect, point
from faoctl.simulator.subject_state import SubjectState, Train

TOP_SPEED = 80 * KMH
_RATES = {"traction": 1.0, "service": 1.1, "emergency": 1.3}  # m/s² at full effort
_FILLING = {"AW0": 0.0, "AW2": 0.1, "AW3": 0.16}  # seconds more, for the higher pressure that a load needs
_RAMP_STEP, _SPEED_STEP = 0.01, 0.25

SLOW_BUILD_UP = defect(
    "vi-brake-builds-slowly", "The emergency brake fills slowly under crush load", "超员时紧急制动建立过慢"
)
SLOW_CUT = defect("vi-traction-lingers", "Traction takes 250 ms to be cut", "牵引切除耗时 250 ms")
SLOW_SERVICE = defect("vi-service-brake-late", "The service brake starts after 0.6 s", "常用制动 0.6 s 后才起效")
SLOW_TRACTION = defect("vi-traction-builds-slowly", "Traction takes 2 s to build up", "牵引建立耗时 2 s")
EARLY_BLENDING = defect("vi-blending-at-12", "The electric brake fades at 12 km/h", "电制动在 12 km/h 即退出")


class Demand(NamedTuple):
    """Efforts are shares of the full one."""

    traction: float = 0.0
    service: float = 0.0
    emergency: bool = False
    cut: bool = False  # traction is switched off, not ramped down
    top_speed: float = TOP_SPEED


def share_of(current: float) -> float:
    """The effort that so many mA ask for."""
    return min(max((current - 4) / 14, 0.0), 1.0)


class _Ramp(NamedTuple):
    """One effort's steady change towards its target."""

    effort: str
    target: float
    seconds: float  # for the whole range
    dead_time: float = 0.0  # before it leaves zero


@dataclass
class Efforts:
    """The traction and brake efforts of a train on trial, and its speed."""

    load: str = "AW0"
    speed: float = 0.0  # m/s
    traction: float = 0.0
    service: float = 0.0
    emergency: float = 0.0
    demand: Demand = field(default_factory=Demand)
    _since: float = 0.0
    _timer: Timer | None = None
    _ramps: list[_Ramp] = field(default_factory=list)
    _starts: dict[str, float] = field(default_factory=dict)  # when each ramp's dead time is over

    @property
    def acceleration(self) -> float:
        rate = self.traction * _RATES["traction"]
        rate -= max(self.service * _RATES["service"], self.emergency * _RATES["emergency"])
        return rate if (self.speed < self.demand.top_speed if rate > 0 else self.speed > 0) else 0.0

    def ask(self, train: Train, demand: Demand, changed: Callable[[], None]) -> None:
        """Work towards the demand. `changed` is called whenever the speed or an effort leaves or reaches zero."""
        now, before = train.line.clock.now(), self._running()
        self._advance(now)
        self.demand = demand
        self._ramps = [ramp for ramp in self._wanted(train) if getattr(self, ramp.effort) != ramp.target]
        self._starts = {
            ramp.effort: self._starts.get(ramp.effort, now + (0 if getattr(self, ramp.effort) else ramp.dead_time))
            for ramp in self._ramps
        }
        if self._timer:
            self._timer.cancel()
        steps = [max(start - now, 0) + _RAMP_STEP for start in self._starts.values()]
        if steps or self.acceleration:
            step = min([*steps, _SPEED_STEP])
            self._timer = train.later(step, lambda: self.ask(train, self.demand, changed), quiet=True)
        if self._running() != before:
            changed()

    def _running(self) -> tuple[bool, ...]:
        return self.speed > 0, self.traction > 0, self.service > 0, self.emergency > 0

    def _wanted(self, train: Train) -> list[_Ramp]:
        """Traction and brake never work against each other: each waits until the other has gone."""
        demand, filling = self.demand, _FILLING[self.load]
        traction = 0.0 if self.service or self.emergency else demand.traction
        if demand.cut:
            pulling = 0.21 if train.defective(SLOW_CUT) else 0.08
        else:
            pulling = 1.0 if traction < self.traction else 2.0 if train.defective(SLOW_TRACTION) else 1.0
        service = 0.0 if self.traction else demand.service
        slow = 0.7 * (self.load == "AW3" and train.defective(SLOW_BUILD_UP))
        return [
            _Ramp("traction", traction, pulling),
            _Ramp("service", service, 1.1 + filling, 0.6 if train.defective(SLOW_SERVICE) else 0.15),
            _Ramp("emergency", float(demand.emergency), 1.0 + filling + slow, 0.18),
        ]

    def _advance(self, now: float) -> None:
        speed = self.speed + self.acceleration * (now - self._since)
        self.speed = min(max(speed, 0.0), max(self.demand.top_speed, self.speed))
        for effort, target, seconds, _ in self._ramps:
            reach = max(now - max(self._since, self._starts[effort]), 0.0) / seconds
            level = getattr(self, effort)
            setattr(self, effort, min(max(target, round(level - reach, 9)), round(level + reach, 9)))
        self._since = now


@point("vi.electric_brake")
def _electric_brake(train: Train, cab: SubjectState) -> bool:
    efforts = train.state(Efforts)
    return efforts.service > 0 and efforts.speed > (12 if train.defective(EARLY_BLENDING) else 6.5) * KMH


point("vi.load")(lambda train, cab: train.state(Efforts).load)
point("vi.speed")(lambda train, cab: round(train.state(Efforts).speed / KMH, 2))
point("vi.deceleration")(lambda train, cab: round(0.0 - train.state(Efforts).acceleration, 3))
point("vi.tractive_effort")(lambda train, cab: round(100 * train.state(Efforts).traction, 1))
point("vi.service_effort")(lambda train, cab: round(100 * train.state(Efforts).service, 1))
point("vi.emergency_effort")(lambda train, cab: round(100 * train.state(Efforts).emergency, 1))

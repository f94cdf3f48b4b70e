"""Key miniature circuit breakers: two trips reclose by themselves, a third needs a reset (DBJ33-FAO 5.6.7)."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from faoctl.simulator.effects import ATS_ALARM
from faoctl.simulator.features.train.remote_control import remote
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point
from faoctl.simulator.subject_state import Train

AUTOMATIC_RESETS = 2
RECLOSE = 8.0

_LISTED_OPEN = Effect(0.8)

MOVING = defect(
    "mcb-reset-while-moving", "A remote breaker reset works on a moving train", "列车运行中仍执行断路器远程复位"
)
ENDLESS = defect("mcb-always-recloses", "A breaker recloses however often it trips", "断路器无限次自动复位")


@dataclass
class BreakerTrips:
    """How often each of a train's circuit breakers has tripped."""

    count: Counter[str] = field(default_factory=Counter)


flag_causes("train", "mcb_open", ATS_ALARM, _LISTED_OPEN)
point("vehicle.mcb_closed")(lambda train, car, mcb: not train.has("mcb_open", f"{car} {mcb}"))
point("signalling.mcb_closed")(lambda train, car, mcb: f"{car} {mcb}" not in _LISTED_OPEN.parts(train))
point("signalling.mcb_alarm")(lambda train, car, mcb: f"{car} {mcb}" in ATS_ALARM.of(train).get("mcb_open", ()))


@command("vehicle.trip_mcb")
def _trip(train: Train, car: str, mcb: str) -> None:
    name, trips = f"{car} {mcb}", train.state(BreakerTrips).count
    train.set("mcb_open", name)
    trips[name] += 1
    if not train.has("mcb_auto_reset_off") and (trips[name] <= AUTOMATIC_RESETS or train.defective(ENDLESS)):
        train.later(RECLOSE, lambda: train.clear("mcb_open", name))


@command("vehicle.close_mcb")
def _close(train: Train, car: str, mcb: str) -> None:
    train.clear("mcb_open", f"{car} {mcb}")


@remote("signalling.reset_mcbs")
def _reset(train: Train) -> None:
    if not train.speed or train.defective(MOVING):
        train.clear("mcb_open")
        train.state(BreakerTrips).count.clear()

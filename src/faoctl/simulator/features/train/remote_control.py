"""What the dispatcher can do to a driverless train: brake, doors, pantographs, breakers (DBJ33-FAO 5.6.7)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from faoctl.simulator.effects import EMERGENCY_BRAKE, HALT
from faoctl.simulator.features.train.motion import braked, on_mark
from faoctl.simulator.features.train.power import UNITS
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point
from faoctl.simulator.subject_state import Train

DRIVERLESS = ("FAM", "CAM", "RRM")
TRANSMISSION = 0.6  # seconds from the ATS to the train
PANTOGRAPH_TRAVEL = 5.0

_REPORTED = Effect(0.8)  # the ATS's copy of the high-voltage state; the parts are units

RELEASES_ALL = defect(
    "remote-release-any-brake", "A remote release lifts the CC's own brake", "远程缓解解除了信号自身的紧急制动"
)
IN_TUNNEL = defect(
    "remote-doors-open-in-tunnel", "A remote command opens doors between stations", "远程命令在区间打开车门"
)
SWAPPED = defect("pantographs-swapped", "A remote command works the other pantograph", "远程命令操作了另一台受电弓")
ONE_BREAKER = defect("remote-opens-one-breaker", "A remote command opens one breaker of two", "远程分高断只断开一台")


@dataclass
class BrakeOrder:
    """The dispatcher's latest order to a train's emergency brake."""

    latest: str = "none"


def remote(name: str) -> Callable[[Callable[..., object]], None]:
    """Register a command of the ATS. It takes a moment to arrive, and only a driverless train obeys it."""

    def register(obey: Callable[..., object]) -> None:
        @command(name)
        def send(train: Train, **args: str) -> None:
            train.later(TRANSMISSION, lambda: train.mode in DRIVERLESS and obey(train, **args))

    return register


flag_causes("train", "remote_brake", EMERGENCY_BRAKE("remote"))
point("signalling.remote_brake_set")(lambda train: train.has("remote_brake"))
point("signalling.remote_brake_order")(lambda train: train.state(BrakeOrder).latest)


@remote("signalling.apply_remote_brake")
def _apply_brake(train: Train) -> None:
    train.set("remote_brake")
    train.state(BrakeOrder).latest = "apply"


@command("signalling.release_remote_brake")
def _release_brake(train: Train) -> None:
    """In any mode, since a driver may have taken over meanwhile."""

    def release() -> None:
        valid = train.has("remote_brake") or not braked(train)
        train.state(BrakeOrder).latest = "release" if valid else "invalid_release"
        train.clear("remote_brake")
        if train.defective(RELEASES_ALL):
            train.clear("brake_latched")

    train.later(TRANSMISSION, release)


@remote("signalling.open_doors")
def _open_doors(train: Train) -> None:
    enabled = train.location.kind == "platform" and on_mark(train)
    if enabled or (train.defective(IN_TUNNEL) and not train.speed):
        train.set("boarding")


@remote("signalling.close_doors")
def _close_doors(train: Train) -> None:
    train.clear("boarding")


def _unit(train: Train, named: str) -> str:
    return UNITS[1 - UNITS.index(named)] if train.defective(SWAPPED) else named


@remote("signalling.lower_pantograph")
def _lower(train: Train, unit: str) -> None:
    unit = _unit(train, unit)
    train.clear("breakers_closed", unit)
    train.later(PANTOGRAPH_TRAVEL, partial(train.clear, "pantographs_up", unit))


@remote("signalling.raise_pantograph")
def _raise(train: Train, unit: str) -> None:
    unit = _unit(train, unit)
    train.later(PANTOGRAPH_TRAVEL, partial(train.set, "pantographs_up", unit))
    train.later(PANTOGRAPH_TRAVEL + 2.0, partial(train.set, "breakers_closed", unit))


@remote("signalling.open_breakers")
def _open_breakers(train: Train) -> None:
    train.clear("breakers_closed", UNITS[0] if train.defective(ONE_BREAKER) else None)


@remote("signalling.close_breakers")
def _close_breakers(train: Train) -> None:
    for unit in train.flags.get("pantographs_up", ()):
        train.set("breakers_closed", unit)


@HALT.when("train", "no_high_voltage")
def _without_traction(train: Train) -> bool:
    return train.mode in DRIVERLESS and train.has("zc_registered") and not train.has("breakers_closed")


def _report(flag: str, name: str) -> None:
    flag_causes("train", flag, _REPORTED)
    point(f"vehicle.{name}")(lambda train, unit: train.has(flag, unit))
    point(f"signalling.{name}")(lambda train, unit: unit in _REPORTED.of(train).get(flag, ()))


_report("pantographs_up", "pantograph_up")
_report("breakers_closed", "breaker_closed")

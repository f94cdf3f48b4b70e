"""How a train moves: along a path of places, to a target, under speed limits and brakes."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from faoctl.engine.clock import Timer
from faoctl.simulator.effects import EMERGENCY_BRAKE, HALT
from faoctl.simulator.registry import Hook, defect, point, rule
from faoctl.simulator.subject_state import Process, SubjectState, Train
from faoctl.spec.target import Subject

KMH = 1 / 3.6  # in m/s
TRAIN_LENGTH = 120.0
LINE_SPEED = 60.0  # km/h
RUNAWAY_SPEED = 100.0  # what it heads for while the flag `runaway` overrides every limit
ACCELERATION, SERVICE_RATE, EMERGENCY_RATE = 1.0, 0.8, 1.2  # m/s²
TICK = 0.5
STOP_WINDOW = 0.5  # metres either side of the mark
MARK_FROM_END = 15.0
_LENGTHS = {"section": 1200.0, "platform": 150.0, "zone": 150.0}  # any other place: 200 m
_CLOSE = 1e-3

# Asked whenever something about the train has changed; the lowest answer counts.
SPEED_LIMIT: Hook[[Train], float] = Hook()  # km/h
AUTHORITY: Hook[[Train], float] = Hook()  # a position on its path that it must not pass
EFFORT_LIMIT: Hook[[Train], float] = Hook()  # the share of traction and service braking that it may use
# Told when the front has passed into another place, which is now `train.place`.
ENTERED: Hook[[Train], None] = Hook()

LETS_GO = defect("brake-released-on-the-move", "An emergency brake releases before the stand", "紧急制动在停稳前缓解")


class Stretch(NamedTuple):
    """A place on a train's path. Positions are metres along that path, in the direction of its leading cab."""

    place: Subject
    start: float
    end: float

    @property
    def mark(self) -> float:
        """Where the front should stop."""
        return self.end - MARK_FROM_END


@dataclass
class Motion:
    """A train's path, its position on it, and the move that it is making."""

    path: list[Stretch] = field(default_factory=list)
    position: float = 0.0  # of the front, at the time `since`
    since: float = 0.0
    rate: float = 0.0  # m/s², since then
    sense: int = 1  # -1 when it moves backwards
    target: float | None = None
    wanted_speed: float = 0.0  # km/h, for this move
    orders: tuple[float | None, float, float] = (None, 0.0, 0.0)  # where to stop, top speed, forced braking rate
    timer: Timer | None = None


def stand(train: Train, place: Subject, offset: float | None = None) -> None:
    """Begin a new path with the train in this place: so far in, or on its mark. For staging and changing ends."""
    motion = train.state(Motion)
    motion.path, motion.target, motion.since = [], None, train.line.clock.now()
    stretch = extend(train, place)
    motion.position = stretch.mark if offset is None else offset
    train.location = place


def extend(train: Train, place: Subject, length: float | None = None) -> Stretch:
    """Add a place to the end of the train's path."""
    path = train.state(Motion).path
    start = path[-1].end if path else 0.0
    path.append(Stretch(place, start, start + (length or _LENGTHS.get(place.kind, 200.0))))
    return path[-1]


def here(train: Train) -> Stretch:
    """The stretch that the front is in."""
    motion = train.state(Motion)
    passed = [stretch for stretch in motion.path if stretch.start <= motion.position + _CLOSE]
    return passed[-1] if passed else Stretch(train.location, 0.0, 0.0)


def position(train: Train) -> float:
    """Where the front is at this instant. For rules only: a point must not change between events."""
    motion = train.state(Motion)
    elapsed = train.line.clock.now() - motion.since
    return motion.position + motion.sense * (train.speed + motion.rate * elapsed / 2) * elapsed


def head_for(train: Train, target: float | None, speed: float = LINE_SPEED) -> None:
    """Set the train going, forwards or backwards, at up to this many km/h; with no target it brakes to a stand."""
    motion = train.state(Motion)
    motion.target, motion.wanted_speed = target, speed
    train.mark_changed()


def move(train: Train, target: float, speed: float = LINE_SPEED) -> Process:
    """For `yield from`: run to the position and stop there, however often the train is held up on the way."""
    head_for(train, target, speed)
    yield lambda: train.state(Motion).target is None and not train.speed


def braked(train: Train) -> bool:
    return train.has("emergency_braking")


@rule("train")
def _drive(train: Train) -> None:
    motion = train.state(Motion)
    if EMERGENCY_BRAKE.of(train):
        train.set("emergency_braking")
    elif not train.speed or train.defective(LETS_GO):
        train.clear("emergency_braking")
    if motion.target is None and not train.speed:
        motion.orders = (None, 0.0, 0.0)
        return
    stop = motion.target
    if stop is not None and stop > (front := position(train)):
        stop = min([stop, *AUTHORITY(train)])
        if stop < front and not train.speed:
            stop = motion.position  # an authority that lies behind it never sends a train backwards
    top = (RUNAWAY_SPEED if train.has("runaway") else min([motion.wanted_speed, *SPEED_LIMIT(train)])) * KMH
    forced = EMERGENCY_RATE if braked(train) else SERVICE_RATE if HALT.of(train) or stop is None or not top else 0.0
    if (stop, top, forced) != motion.orders or (not train.speed and motion.timer is None):
        motion.orders = (stop, top, forced)
        _step(train)


def _step(train: Train) -> None:
    """Bring position and speed up to now, and choose the acceleration until the next step."""
    motion, now, was_moving = train.state(Motion), train.line.clock.now(), bool(train.speed)
    if motion.timer:
        motion.timer.cancel()
    motion.position = position(train)
    speed = train.speed + motion.rate * (now - motion.since)
    train.speed = speed if speed > _CLOSE else 0.0
    motion.since, motion.rate, motion.timer = now, 0.0, None
    if was_moving != bool(train.speed):
        train.mark_changed()
    if (place := here(train).place) != train.location:
        train.mark_changed()
        train.location = place
        train.mark_changed()
        ENTERED(train)
    stop, top, forced = motion.orders
    if not train.speed:
        if motion.target is not None and abs(motion.target - motion.position) < 0.01:
            motion.position, motion.target = motion.target, None
            train.mark_changed()
            return
        # After an overshoot the rule decides anew, once it has seen that the train stands.
        if was_moving or forced or stop is None or abs(stop - motion.position) < 0.01:
            return
        motion.sense = 1 if stop > motion.position else -1
    distance = 0.0 if stop is None else (stop - motion.position) * motion.sense
    motion.rate, lasting = _choose(train.speed, distance, top, forced, min(EFFORT_LIMIT(train), default=1.0))
    if not motion.rate and motion.sense > 0 and (left := here(train).end - motion.position) > 0:
        lasting = min(lasting, left / train.speed)
    motion.timer = train.later(max(lasting, _CLOSE), lambda: _step(train), quiet=True)


def _choose(speed: float, distance: float, top: float, forced: float, effort: float) -> tuple[float, float]:
    """The acceleration to apply, and for how long."""
    traction, braking = ACCELERATION * effort, SERVICE_RATE * effort
    slack = distance - speed**2 / (2 * braking)
    if forced or (speed and slack <= _CLOSE):
        rate = forced or (min(speed**2 / (2 * distance), EMERGENCY_RATE) if distance > 0 else EMERGENCY_RATE)
        return -rate, min(TICK, speed / rate)
    if speed > top + _CLOSE:
        return -braking, min(TICK, (speed - top) / braking)
    if speed < top - _CLOSE:
        peak = math.sqrt(braking * (2 * traction * distance + speed**2) / (traction + braking))
        return traction, min(TICK, (min(top, peak) - speed) / traction)
    return 0.0, slack / speed


@point("vehicle.speed")
@point("signalling.dmi_speed")
def _speed(train: Train) -> float:
    return round(train.speed / KMH, 2)


@point("signalling.ato_demand")
def _demand(train: Train) -> float:
    rate = train.state(Motion).rate
    return round(max(100 * rate / (ACCELERATION if rate > 0 else SERVICE_RATE), -100.0), 1)


@point("vehicle.brake_applied")
def _held_by_a_brake(train: Train) -> bool:
    _, _, forced = train.state(Motion).orders
    return not train.speed and (train.state(Motion).target is None or bool(forced))


@point("vehicle.direction")
def _direction(train: Train) -> str:
    return "none" if not train.speed else "forward" if train.state(Motion).sense > 0 else "backward"


@point("signalling.stop_error")
def stop_error(train: Train) -> float:
    """Metres past the mark of the place where the train stands; 0 while it moves."""
    return 0.0 if train.speed else round(train.state(Motion).position - here(train).mark, 2)


@point("signalling.on_mark")
def on_mark(train: Train) -> bool:
    return not train.speed and train.location.kind in ("platform", "zone") and abs(stop_error(train)) <= STOP_WINDOW


@point("signalling.in_platform")
@point("signalling.in_section")
@point("signalling.in_zone")
def _is_in(train: Train, place: SubjectState) -> bool:
    return train.location == place.subject


@point("signalling.stopped_at_platform")
@point("signalling.stopped_at_zone")
def _stands_in(train: Train, place: SubjectState) -> bool:
    return not train.speed and train.location == place.subject


@point("signalling.leading_cab")
def _leading_cab(train: Train) -> str:
    return train.cab

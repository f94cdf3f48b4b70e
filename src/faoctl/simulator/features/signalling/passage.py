"""A whole train passing a platform: on its way there, alongside it, and gone once its tail is out."""

from __future__ import annotations

import math
from dataclasses import dataclass

from faoctl.simulator.features.train.motion import AUTHORITY, KMH, SERVICE_RATE, TRAIN_LENGTH, Motion, Stretch, position
from faoctl.simulator.registry import Effect, point, rule
from faoctl.simulator.subject_state import Process, SubjectState, Train

STANDOFF = 5.0  # metres between the end of an authority and what it protects
TAIL_REPORT = 1.0  # seconds

NO_ENTRY = Effect(0.3)  # on a platform: a train on its way there stops outside


@dataclass
class Passage:
    """The platform that a train is approaching or passing."""

    platform: SubjectState | None = None  # the first of its test's platforms that its tail has not left
    stretch: Stretch | None = None
    alongside: bool = False


def alongside(train: Train) -> SubjectState | None:
    """The platform that any part of the train is at."""
    passage = train.state(Passage)
    return passage.platform if passage.alongside else None


def callers(platform: SubjectState) -> list[Train]:
    """The trains that are at this platform or call there next."""
    test_trains = platform.holder.test_trains if platform.holder else ()
    return [train for train in test_trains if train.state(Passage).platform is platform]


def _passage(train: Train) -> Passage:
    if platforms := train.places("platform"):
        front = position(train)
        for stretch in train.state(Motion).path:
            if stretch.place.kind == "platform" and front < stretch.end + TRAIN_LENGTH:
                for platform in platforms:
                    if platform.id == stretch.place.id:
                        return Passage(platform, stretch, front >= stretch.start or train.place is platform)
    return Passage()


@rule("train")
def _locate(train: Train) -> None:
    passage, found = train.state(Passage), _passage(train)
    if found != passage:
        passage.platform, passage.stretch, passage.alongside = found.platform, found.stretch, found.alongside
        train.mark_changed()
    if found.alongside and train.speed and train.place is not found.platform and not train.busy("tail report"):
        train.start("tail report", _next_report())


def _next_report() -> Process:
    yield TAIL_REPORT


@AUTHORITY.add
def _outside_a_closed_platform(train: Train) -> float | None:
    passage = train.state(Passage)
    if passage.platform and passage.stretch and not passage.alongside and NO_ENTRY.of(passage.platform):
        return passage.stretch.start - STANDOFF if protected(train) else None
    return None


def protected(train: Train) -> bool:
    """Whether the train obeys a movement authority, as it does unless a driver runs it on sight."""
    return train.mode not in ("RM", "EUM")


@point("signalling.past_platform")
def _past_platform(train: Train, platform: SubjectState) -> float:
    motion = train.state(Motion)
    ends = [s.end for s in motion.path if s.place == platform.subject and s.end < motion.position]
    return round(motion.position - ends[-1], 1) if ends else 0.0


@point("signalling.target_speed")
def _target_speed(train: Train) -> float:
    """The braking curve to the end of its authority."""
    motion = train.state(Motion)
    stop, top, forced = motion.orders
    if forced or stop is None:
        return 0.0
    return round(min(top, math.sqrt(2 * SERVICE_RATE * round(abs(stop - motion.position), 1))) / KMH, 1)

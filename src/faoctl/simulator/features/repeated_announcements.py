"""Announcements that a waiting train repeats: when it is held, or has stopped between stations (DBJ33-FAO 5.7.5)."""

from __future__ import annotations

from dataclasses import dataclass, field

from faoctl.simulator.effects import ANNOUNCEMENT, DISPLAY
from faoctl.simulator.features.motion import Motion
from faoctl.simulator.registry import defect, point, rule
from faoctl.simulator.things import Process, Train

# Seconds between one play and the next. The hold's plays end, so that an idle line has no timers.
PAUSES = {"train_held": (120.0,) * 10, "temporary_stop": (120.0, 180.0)}

ONLY_ONCE = defect("announcement-not-repeated", "A waiting train makes its announcement once", "等待中的列车只广播一次")


@dataclass
class Plays:
    counts: dict[str, int] = field(default_factory=dict)  # of the messages that are due now


@point("pa_pis.train_announcement_plays")
def _plays(train: Train, message: str) -> int:
    return train.state(Plays).counts.get(message, int(message in ANNOUNCEMENT.of(train)))


@ANNOUNCEMENT.when("train", "temporary_stop")
@DISPLAY.when("train", "temporary_stop")
def _held_up_between_stations(train: Train) -> bool:
    if train.speed or train.location.kind != "section" or train.mode != "FAM":
        return False
    return train.state(Motion).target is not None


@rule("train")
def _repeat(train: Train) -> None:
    counts, playing = train.state(Plays).counts, ANNOUNCEMENT.of(train)
    for message in PAUSES:
        if message in playing and message not in counts:
            counts[message] = 1
            train.start(f"repeat {message}", _play_again(train, message))
        elif message in counts and message not in playing:
            del counts[message]
            train.stop(f"repeat {message}")


def _play_again(train: Train, message: str) -> Process:
    for pause in () if train.defective(ONLY_ONCE) else PAUSES[message]:
        yield pause
        train.state(Plays).counts[message] += 1

"""Several trains in one test: they share their places, and each keeps its distance from the one ahead."""

from __future__ import annotations

from faoctl.simulator.features.train.motion import AUTHORITY, TRAIN_LENGTH, Motion, position
from faoctl.simulator.registry import command, rule
from faoctl.simulator.subject_state import Process, Train

SAFE_DISTANCE = 30.0
POSITION_REPORT = 2.0  # seconds


@command("signalling.join_test", staging=True)
def _join(train: Train, other: str) -> None:
    test_trains = train.line.train(other).test_trains
    if train not in test_trains:
        _leave(train)
        test_trains.append(train)
        train.test_trains = test_trains


@command("signalling.leave_test", staging=True)
def _leave(train: Train) -> None:
    train.mark_changed()
    train.test_trains.remove(train)
    train.test_trains = [train]


def tail_of(other: Train, train: Train) -> float | None:
    """Where the other train ends on this train's path, if it is ahead."""
    front = position(other)
    occupied = {s.place: s for s in other.state(Motion).path if s.start <= front < s.end + TRAIN_LENGTH}
    shared = (s for s in train.state(Motion).path if s.place.id and s.place in occupied)
    fronts = (s.start + front - occupied[s.place].start for s in shared)
    return min((ahead - TRAIN_LENGTH for ahead in fronts if ahead > position(train)), default=None)


@AUTHORITY.add
def _behind_the_train_ahead(train: Train) -> float | None:
    """A driver who closes up on a train, to couple to it, goes by sight."""
    others = (other for other in train.test_trains if other is not train and not train.has("closing_up", other.id))
    return min((tail - SAFE_DISTANCE for other in others if (tail := tail_of(other, train)) is not None), default=None)


@rule("train")
def _report_position(train: Train) -> None:
    if train.speed and len(train.test_trains) > 1 and not train.busy("position report"):
        train.start("position report", _next_report())


def _next_report() -> Process:
    yield POSITION_REPORT

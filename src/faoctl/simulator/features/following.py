"""Several trains in one test: they share their places, and each keeps its distance from the one ahead."""

from __future__ import annotations

from faoctl.simulator.features.motion import AUTHORITY, TRAIN_LENGTH, Motion, position
from faoctl.simulator.registry import command, rule
from faoctl.simulator.things import Process, Train

SAFE_DISTANCE = 30.0
POSITION_REPORT = 2.0  # seconds


@command("signalling.join_test", staging=True)
def _join(train: Train, other: str) -> None:
    party = train.line.train(other).party
    if train not in party:
        _leave(train)
        party.append(train)
        train.party = party


@command("signalling.leave_test", staging=True)
def _leave(train: Train) -> None:
    train.touch()
    train.party.remove(train)
    train.party = [train]


@AUTHORITY.add
def _behind_the_train_ahead(train: Train) -> float | None:
    limits = []
    for other in train.party:
        if other is not train:
            front = position(other)
            occupied = {s.place: s for s in other.state(Motion).path if s.start <= front < s.end + TRAIN_LENGTH}
            for stretch in train.state(Motion).path:
                if stretch.place.id and stretch.place in occupied:
                    ahead = stretch.start + front - occupied[stretch.place].start
                    if ahead > position(train):
                        limits.append(ahead - TRAIN_LENGTH - SAFE_DISTANCE)
    return min(limits, default=None)


@rule("train")
def _report_position(train: Train) -> None:
    if train.speed and len(train.party) > 1 and not train.busy("position report"):
        train.start("position report", _next_report())


def _next_report() -> Process:
    yield POSITION_REPORT

"""The warnings that the stabling shed's PA plays when trains start to move (DBJ33-FAO 5.2.9)."""

from __future__ import annotations

from dataclasses import dataclass, field

from faoctl.simulator.effects import ANNOUNCEMENT
from faoctl.simulator.features import staging
from faoctl.simulator.features.depot.run_out import SIGNALLED_OUT
from faoctl.simulator.features.depot.stabling import CAME_IN
from faoctl.simulator.registry import command, defect, flag_causes, point, toggle
from faoctl.simulator.subject_state import Process, SubjectState, Train

PLAYS, PLAY_TIME = 5, 8.0
QUIET_TIME = 1800.0  # without a movement, after which a train counts as the first again

THREE_TIMES = defect("depot-warning-three-times", "The shed's warning plays three times", "车场广播只播三遍")
EVERY_TRAIN = defect("depot-warning-every-train", "The shed's warning plays for every train", "每列车均触发车场广播")


@dataclass
class Warnings:
    """How often the shed's PA has played each warning."""

    plays: dict[str, int] = field(default_factory=dict)  # in a row, the last time


command("signalling.reserve_depot", staging=True)(staging.reserve)
toggle("pa_pis.speak_in_depot", "pa_pis.stop_speaking_in_depot", flag="depot_live")
for _message in ("depot_live", "train_leaving_depot", "train_entering_depot"):
    flag_causes("depot", _message, ANNOUNCEMENT)
ANNOUNCEMENT.shown_by("pa_pis.depot_announcement")
point("pa_pis.depot_announcement_plays")(lambda depot, message: depot.state(Warnings).plays.get(message, 0))
SIGNALLED_OUT.add(lambda train: _warn(train, "train_leaving_depot"))
CAME_IN.add(lambda train: _warn(train, "train_entering_depot"))


def _warn(train: Train, message: str) -> None:
    for depot in train.places("depot"):
        if not depot.has("trains_moving") or depot.defective(EVERY_TRAIN):
            depot.start(message, _play(depot, message))
        depot.pulse("trains_moving", QUIET_TIME)


def _play(depot: SubjectState, message: str) -> Process:
    depot.set(message)
    for play in range(3 if depot.defective(THREE_TIMES) else PLAYS):
        depot.state(Warnings).plays[message] = play + 1
        yield PLAY_TIME
    depot.clear(message)

"""The number that a train runs under, and the next one in its timetable."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from faoctl.simulator.registry import Effect, command, defect, point
from faoctl.simulator.subject_state import Train

_ON_THE_DMI = Effect(1.0)

STALE = defect("dmi-keeps-old-number", "The cab display misses a new train number", "DMI 车次号不更新")


@dataclass
class TrainNumbers:
    """The number that a train runs under, and its next one."""

    current: str = ""
    following: str = ""


point("signalling.train_number")(lambda train: train.state(TrainNumbers).current or "-")
point("signalling.dmi_train_number")(lambda train: next(iter(_ON_THE_DMI.of(train)), "-"))
point("signalling.train_numbered")(lambda train: bool(train.state(TrainNumbers).current))


@_ON_THE_DMI.source("train")
def _sent_to_the_train(train: Train) -> Iterable[str]:
    number = train.state(TrainNumbers).current
    return (number,) if number and not train.defective(STALE) else ()


@command("signalling.plan_train_number")
def _plan(train: Train, number: str) -> None:
    train.state(TrainNumbers).following = number


@command("signalling.assign_train_number")
def _assign(train: Train, number: str) -> None:
    train.state(TrainNumbers).current = number


def drop_number(train: Train) -> None:
    train.state(TrainNumbers).current = ""


def take_next_number(train: Train) -> None:
    numbers = train.state(TrainNumbers)
    if numbers.following and not train.has("numbering_fails"):
        numbers.current, numbers.following = numbers.following, ""

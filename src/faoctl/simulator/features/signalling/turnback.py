"""Turning back at a terminus: beyond the platform, or in it (DBJ33-FAO 5.3.2)."""

from __future__ import annotations

from faoctl.simulator.effects import ANNOUNCEMENT, ATS_ALARM, HOLD
from faoctl.simulator.features.signalling.routes import ahead
from faoctl.simulator.features.signalling.service import ARRIVED, DOOR_DELAY, ONWARD, arrive_and_serve
from faoctl.simulator.features.signalling.train_number import take_next_number
from faoctl.simulator.features.train.changing_ends import change_ends
from faoctl.simulator.features.train.motion import Motion, extend, move
from faoctl.simulator.registry import command, defect, flag_causes, rule
from faoctl.simulator.subject_state import Process, SubjectState, Train

TURNBACK_TRACK = 250.0  # metres
TURNBACK_SPEED = 30.0  # km/h
PAUSE = 8.0
LAYOVER = 15.0

OLD_NUMBER = defect("turnback-keeps-number", "A train keeps its number after turning back", "折返后车次号不更新")
ONE_CC = defect("turnback-without-rear-cc", "A train turns back with its rear CC failed", "尾端 CC 故障仍自动折返")

flag_causes("train", "rear_cc_fault", ATS_ALARM)
flag_causes("train", "turning_in_platform", ANNOUNCEMENT("clearing"))


@command("signalling.plan_rear_turnback")
def _plan_rear(train: Train, platform: SubjectState) -> None:
    train.set("turns_beyond", platform.id)
    platform.set("clearing_planned")


@command("signalling.plan_front_turnback")
def _plan_front(train: Train, platform: SubjectState) -> None:
    train.set("turns_in", platform.id)


@HOLD.when("train", "rear_cc_fault")
def _cannot_turn(train: Train) -> bool:
    return train.has("rear_cc_fault") and train.has("turns_beyond", train.location.id) and not train.defective(ONE_CC)


@rule("train")
def _route_into_the_turnback_track(train: Train) -> None:
    if train.has("turns_beyond", train.location.id) and train.has("boarding") and not ahead(train):
        _set_route_in(train)


def _set_route_in(train: Train) -> None:
    if not ahead(train) and not _cannot_turn(train):
        extend(train, train.line.related(train.location, "section", "section"), TURNBACK_TRACK)


@ARRIVED.add
def _arrived(train: Train) -> None:
    if train.has("turns_in", train.location.id):
        train.start("turning", _turn_in_the_platform(train))


def _turn_in_the_platform(train: Train) -> Process:
    yield DOOR_DELAY
    train.set("turning_in_platform")
    yield PAUSE
    yield from change_ends(train)
    _renumber(train)
    other_side = train.line.related(train.location, "next", "platform")
    extend(train, train.line.related(other_side, "section", "section"))
    extend(train, train.line.related(other_side, "next", "platform"))
    train.clear("turning_in_platform")


@ONWARD.add
def _turn(train: Train) -> Process | None:
    if train.has("turns_in", train.location.id) and ahead(train):
        train.clear("turns_in")
        return arrive_and_serve(train)
    return _turn_beyond(train) if train.has("turns_beyond", train.location.id) else None


def _turn_beyond(train: Train) -> Process:
    first_stop = train.line.related(train.location, "next", "platform")
    _set_route_in(train)
    train.clear("turns_beyond")
    yield from move(train, train.state(Motion).path[-1].mark, TURNBACK_SPEED)
    yield PAUSE
    yield from change_ends(train)
    _renumber(train)
    extend(train, first_stop)
    yield LAYOVER
    yield from arrive_and_serve(train)


def _renumber(train: Train) -> None:
    if not train.defective(OLD_NUMBER):
        take_next_number(train)

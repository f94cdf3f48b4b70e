"""A passenger pulls a door's emergency release handle (DBJ33-FAO 5.7.4). What follows depends on where the train is."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from faoctl.simulator.effects import (
    ATS_ALARM,
    ATS_PROMPT,
    CAMERA,
    DOOR_KEPT_OPEN,
    EMERGENCY_BRAKE,
    HALT,
    HOLD,
    ISCS_ALARM,
)
from faoctl.simulator.features.signalling.brake_causes import DMI_ALARM
from faoctl.simulator.features.signalling.passage import Passage, protected
from faoctl.simulator.features.signalling.supervision import ANSWERED
from faoctl.simulator.features.train.intercom import end_call, raise_call
from faoctl.simulator.features.train.motion import EMERGENCY_RATE, TRAIN_LENGTH, on_mark, position
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point, rule
from faoctl.simulator.subject_state import Process, Train

TIMEOUT = 62.0  # 60 s on the screen without an answer count as consent
LAST_DOOR = 10.0  # metres from the tail
_DRIVERLESS = ("FAM", "CAM", "RRM")

_ENABLED = Effect(0.5)  # the parts are sides
_CAB_ALARM = Effect(0.5)
_CAB_PROMPT = Effect(0.5)  # the name is the screen

BOTH_SIDES = defect(
    "release-frees-both-sides", "Consent frees the doors away from the walkway", "同意后非疏散侧也被解锁"
)
DISOBEYS = defect("release-despite-refusal", "The doors are freed although it was refused", "调度拒绝后车门仍被解锁")
RUNS_ON = defect("release-leaving-no-brake", "A release while leaving does not brake", "出站时紧急解锁不制动")
TUNNEL_STOP = defect("release-brakes-in-tunnel", "A release between stations stops the train", "区间紧急解锁使列车停车")
EARLY = defect("release-timeout-short", "Without an answer the doors are freed after 20 s", "无应答 20 s 即解锁")
NO_CALL = defect("release-no-intercom", "A release does not call the centre", "紧急解锁不联动对讲")

flag_causes("train", "door_release", ATS_ALARM, ISCS_ALARM, CAMERA("door"), HOLD, _CAB_ALARM, DMI_ALARM)
flag_causes("train", "release_stop", EMERGENCY_BRAKE("door_release"))
flag_causes("train", "release_granted", _ENABLED)
flag_causes("train", "opened_by_hand", DOOR_KEPT_OPEN)
_CAB_ALARM.shown_by("vehicle.release_alarm")
point("vehicle.release_requested")(lambda train, door: door in _CAB_ALARM.parts(train))
point("vehicle.release_enabled")(lambda train, side: side in _ENABLED.parts(train))
point("vehicle.release_lamps_on")(lambda train, side: side in _ENABLED.parts(train))
point("vehicle.release_prompt")(lambda train: "hmi" in _CAB_PROMPT.of(train))
point("signalling.dmi_release_prompt")(lambda train: "dmi" in _CAB_PROMPT.of(train))
point("signalling.full_service_brake")(lambda train: bool(HALT.of(train)))
point("signalling.door_alarm_count")(lambda train, alarm: len(ATS_ALARM.of(train).get(alarm, ())))
ATS_ALARM.shown_by("signalling.door_alarm")
ISCS_ALARM.shown_by("iscs.door_alarm")


def _intercom_at(train: Train, door: str) -> str:
    listed = train.line.subjects.get("door", {}).get(door)
    return listed.attributes.get("intercom", door) if listed else door


def _at_platform(train: Train) -> bool:
    return train.location.kind == "platform" and on_mark(train)


def _can_stop_at_platform(train: Train) -> bool:
    """It is leaving, and an emergency stop would keep at least one door at the platform."""
    stretch = train.state(Passage).stretch
    if stretch is None or not train.speed or position(train) < stretch.mark:
        return False
    stop = position(train) + train.speed * EMERGENCY_BRAKE.delay + train.speed**2 / (2 * EMERGENCY_RATE)
    return stop < stretch.end + TRAIN_LENGTH - LAST_DOOR


@command("vehicle.pull_release_handle")
def _pull(train: Train, door: str) -> None:
    train.set("release_handle", door)
    train.set("door_release", door)
    train.clear("release_refused")
    if not train.defective(NO_CALL):
        raise_call(train, _intercom_at(train, door))
    leaving = _can_stop_at_platform(train) and not train.defective(RUNS_ON)
    if protected(train) and (leaving or (train.speed and train.defective(TUNNEL_STOP))):
        train.set("release_stop")


@command("vehicle.return_release_handle")
def _return_handle(train: Train, door: str) -> None:
    """The request stands until it is refused or reset."""
    train.clear("release_handle", door)
    if train.has("release_refused"):
        _reset(train, door)


@command("vehicle.reset_door_release")
def _reset(train: Train, door: str) -> None:
    if train.has("door_release", door):
        end_call(train, _intercom_at(train, door))
    train.clear("release_handle", door)
    train.clear("door_release", door)
    if not train.has("door_release"):
        train.stop("release timeout")
        for flag in ("release_stop", "release_granted", "release_refused"):
            train.clear(flag)


@command("signalling.reset_door_release")
def _reset_remotely(train: Train) -> None:
    for door in train.flags.get("door_release", ()):
        train.later(0.6, partial(_reset, train, door))


@HALT.when("train", "door_release")
def _stays(train: Train) -> bool:
    return train.has("door_release") and not train.speed and protected(train)


@EMERGENCY_BRAKE.when("train", "door_opened")
def _open_beside_the_track(train: Train) -> bool:
    """The CC brakes a train that loses its closed doors away from a platform (table B.29.1-4)."""
    return train.has("opened_by_hand") and protected(train) and not _at_platform(train)


def _undecided(train: Train) -> bool:
    if not train.has("door_release") or train.speed or (_at_platform(train) and protected(train)):
        return False
    return not (train.has("release_granted") or train.has("release_refused"))


@ATS_PROMPT.when("train", "door_release")
def _asks_the_dispatcher(train: Train) -> bool:
    return _undecided(train) and train.mode in _DRIVERLESS


@_CAB_PROMPT.source("train")
def _asks_the_driver(train: Train) -> Iterable[str]:
    if not _undecided(train) or train.mode in _DRIVERLESS:
        return ()
    return ("dmi" if protected(train) else "hmi",)


@rule("train")
def _count_down(train: Train) -> None:
    if not _undecided(train):
        train.stop("release timeout")
    elif not train.busy("release timeout"):
        train.start("release timeout", _unanswered(train))


def _unanswered(train: Train) -> Process:
    yield 20.0 if train.defective(EARLY) else TIMEOUT
    _grant(train)
    if not protected(train):  # without signalling the train does not know where the walkway is
        train.set("release_granted", "far")


def _grant(train: Train) -> None:
    train.set("release_granted", "walkway")
    if train.defective(BOTH_SIDES):
        train.set("release_granted", "far")


@ANSWERED.add
def _decided(train: Train, prompt: str, confirmed: bool) -> None:
    if prompt != "door_release" or not _undecided(train):
        return
    if confirmed or train.defective(DISOBEYS):
        _grant(train)
        return
    train.set("release_refused")
    for door in train.flags["door_release"] - train.flags.get("release_handle", set()):
        _reset(train, door)


@command("vehicle.answer_release")
def _answer_in_the_cab(train: Train, answer: str) -> None:
    if _CAB_PROMPT.of(train):
        _decided(train, "door_release", answer == "confirm")


@command("vehicle.open_door_by_hand")
def _open_by_hand(train: Train, door: str, side: str) -> None:
    if side in _ENABLED.parts(train):
        train.set("opened_by_hand", door)


command("vehicle.shut_door_by_hand")(lambda train, door: train.clear("opened_by_hand", door))

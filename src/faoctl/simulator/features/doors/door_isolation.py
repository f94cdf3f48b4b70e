"""A door that is out of service keeps the door that faces it shut too (DBJ33-FAO 5.4.2)."""

from __future__ import annotations

from collections.abc import Iterable, Set

from faoctl.simulator.effects import ATS_ALARM, DISPLAY, DOOR_KEPT_OPEN, DOOR_KEPT_SHUT
from faoctl.simulator.features.doors.door_sets import OUT_OF_LOOP, door_open
from faoctl.simulator.features.signalling.passage import Passage, callers
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point, rule, toggle
from faoctl.simulator.subject_state import SubjectState, Train

# On a train or a platform. The name is a value of the adapters' enum `door_state`; the parts are door numbers.
DOOR_STATE = Effect(0.5)
_REPORTED = Effect(1.0)  # the copy of DOOR_STATE on the ATS and the ISCS
_HISTORY = "logged "  # flags of a platform: the states that its monitor has recorded
_LCB = ("manual_closed", "manual_open", "isolated")  # flags of a platform, with "lcb " before them
_STATES = ("isolated", "paired", "obstructed", "fault")  # the first that applies is shown
_TRAIN_LAMP = {"isolated": "red", "paired": "red", "obstructed": "yellow"}
_PLATFORM_LAMP = {"isolated": "steady", "paired": "flashing", "obstructed": "flashing", "fault": "flashing"}

TRAIN_OPENS = defect(
    "train-door-opens-at-isolated-psd",
    "A train door opens facing an isolated platform door",
    "站台门隔离时对应车门仍打开",
)
PSD_OPENS = defect(
    "psd-opens-at-isolated-train-door",
    "A platform door opens facing an isolated train door",
    "车门隔离时对应站台门仍打开",
)
MIRRORED = defect("isolation-wrong-door", "The neighbour of the facing door is isolated", "对位隔离错位一道门")

toggle("vehicle.isolate_door", "vehicle.restore_door", flag="door_isolated")
toggle("vehicle.inject_door_fault", "vehicle.clear_door_fault", "vehicle.door_fault_present")
for _flag in ("door_isolated", "limit_switch_open"):
    flag_causes("train", _flag, DOOR_STATE("isolated"), DOOR_KEPT_SHUT("isolated"))
for _position in _LCB:
    flag_causes("platform", f"lcb {_position}", DOOR_STATE("isolated"), DOOR_KEPT_SHUT("isolated"), OUT_OF_LOOP)
flag_causes("platform", "lcb manual_open", DOOR_KEPT_OPEN)
flag_causes("train", "isolation_failed", ATS_ALARM)


@command("psd.set_lcb")
def _set_lcb(platform: SubjectState, door: str, position: str) -> None:
    _reset_lcb(platform, door)
    if position in _LCB:
        platform.set(f"lcb {position}", door)


@command("psd.reset_lcb")
def _reset_lcb(platform: SubjectState, door: str) -> None:
    for position in _LCB:
        platform.clear(f"lcb {position}", door)


@point("psd.lcb_position")
def lcb_position(platform: SubjectState, door: str) -> str:
    return next((position for position in _LCB if platform.has(f"lcb {position}", door)), "auto")


@command("signalling.isolate_door")
def _isolate_remotely(train: Train, door: str) -> None:
    def isolate() -> None:
        if door_open(train, door):
            train.pulse("isolation_failed", 30.0)
        else:
            train.set("door_isolated", door)

    train.later(0.6, isolate)


def _isolated(subject: SubjectState) -> Set[str]:
    return DOOR_STATE.of(subject).get("isolated", frozenset())


@DOOR_STATE.source("train")
def _facing_platform_doors(train: Train) -> Iterable[tuple[str, str]]:
    platform = train.state(Passage).platform
    if platform is None or not _isolated(platform) or train.has("isolation_request_lost"):
        return ()
    return [("paired", f"{door}0" if train.defective(MIRRORED) else door) for door in _isolated(platform)]


@DOOR_STATE.source("platform")
def _facing_train_doors(platform: SubjectState) -> Iterable[tuple[str, str]]:
    return [("paired", door) for train in callers(platform) for door in _isolated(train)]


@DOOR_KEPT_SHUT.source("train")
@DOOR_KEPT_SHUT.source("platform")
def _paired_stay_shut(subject: SubjectState) -> Iterable[tuple[str, str]]:
    doors = DOOR_STATE.of(subject).get("paired")
    if not doors or subject.defective(TRAIN_OPENS if subject.kind == "train" else PSD_OPENS):
        return ()
    return [("paired", door) for door in doors]


@DISPLAY.source("train")
def _out_of_service(train: Train) -> Iterable[tuple[str, str]]:
    states = DOOR_STATE.of(train)
    return [("door_out_of_service", door) for door in _out_of_use(train)] if states else ()


@_REPORTED.source("train")
@_REPORTED.source("platform")
def _report(subject: SubjectState) -> Iterable[tuple[str, str]]:
    return [(state, door) for state, doors in DOOR_STATE.of(subject).items() for door in doors]


@ATS_ALARM.when("platform", "isolation_failed")
def _not_acknowledged(platform: SubjectState) -> bool:
    if platform.has("isolation_ack_lost") and "paired" in DOOR_STATE.of(platform):
        return True
    unanswered = ("door_ack_lost", "isolation_request_lost")
    return bool(_isolated(platform)) and any(train.has(flag) for train in callers(platform) for flag in unanswered)


@rule("platform")
def _keep_history(platform: SubjectState) -> None:
    for state, doors in DOOR_STATE.of(platform).items():
        for door in doors:
            platform.set(_HISTORY + state, door)


def _state(effect: Effect, subject: SubjectState, door: str) -> str:
    return next((state for state in _STATES if door in effect.of(subject).get(state, ())), "normal")


def _out_of_use(subject: SubjectState) -> Set[str]:
    return _isolated(subject) | DOOR_STATE.of(subject).get("paired", frozenset())


for _adapter in ("vehicle", "psd"):
    point(f"{_adapter}.door_state")(lambda subject, door: _state(DOOR_STATE, subject, door))
    point(f"{_adapter}.doors_out_of_use")(lambda subject: len(_out_of_use(subject)))
    point(f"{_adapter}.abnormal_doors")(lambda subject: len(DOOR_STATE.parts(subject)))
for _name in ("iscs.train_door", "iscs.local_train_door", "iscs.psd", "iscs.local_psd", "signalling.train_door"):
    point(f"{_name}_state")(lambda subject, door: _state(_REPORTED, subject, door))
point("psd.state_logged")(lambda platform, door, state: platform.has(_HISTORY + state, door))
point("vehicle.door_lamp")(lambda train, door: _TRAIN_LAMP.get(_state(DOOR_STATE, train, door), "off"))
DISPLAY.shown_by("pa_pis.door_display")


@point("psd.door_lamp")
def _platform_lamp(platform: SubjectState, door: str) -> str:
    facing = any(door in DOOR_STATE.of(train).get("obstructed", ()) for train in platform.trains)
    return _PLATFORM_LAMP.get(_state(DOOR_STATE, platform, door), "flashing" if facing else "off")


@point("vehicle.isolation_unanswered")
def _unanswered(train: Train) -> bool:
    return bool(_isolated(train)) and train.has("cc_door_feedback_lost")

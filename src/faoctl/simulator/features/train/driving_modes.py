"""Changes of driving mode in the cab, and driving by hand."""

from __future__ import annotations

from faoctl.simulator.effects import EMERGENCY_BRAKE, NO_DEPARTURE
from faoctl.simulator.features.signalling.alignment import CRAWL_SPEED, end_alignment
from faoctl.simulator.features.signalling.routes import ahead, follow_route
from faoctl.simulator.features.signalling.service import DOOR_DELAY, Trip, arrive_and_serve, depart, dwell, set_route
from faoctl.simulator.features.train.changing_ends import swap_cabs
from faoctl.simulator.features.train.motion import SPEED_LIMIT, Motion, head_for, here, move
from faoctl.simulator.registry import Effect, command, defect, flag_causes, rule
from faoctl.simulator.subject_state import Process, SubjectState, Train

MANUAL_MODES = ("ATO", "CM", "RM", "EUM")  # with a driver in the cab
RESTRICTED_SPEED = 22.0  # km/h, a margin under 25 km/h
REACTION = 3.0
RESUME_DELAY = 10.0  # from FAM being selected to the train going on
_KEYS = ("driver_key", "far_driver_key")

MODE_BARRED = Effect()  # on a train; the name is a mode that cannot be selected

KEY_NO_BRAKE = defect("key-no-brake", "A key turned in a moving train does not brake it", "运行中打开钥匙不紧急制动")
SELECTOR_DEAD = defect(
    "selector-ignored", "The train stays in FAM with the selector off", "模式开关离开 FAM 位仍不退出"
)

flag_causes("train", "keyed_in_moving", EMERGENCY_BRAKE("driver_key", unless=KEY_NO_BRAKE))
flag_causes("train", "non_fam", MODE_BARRED("FAM"))


def change_mode(train: Train, mode: str) -> None:
    """Give up whatever run the train was on."""
    train.mode = mode
    train.stop("journey")
    head_for(train, None)
    end_alignment(train)
    if train.duty == "cleaning":
        train.duty = "standby"


@rule("train")
def _follow_the_keys(train: Train) -> None:
    if train.mode in ("FAM", "CAM", "RRM"):
        keyed = any(map(train.has, _KEYS))
        if keyed and train.speed:
            train.set("keyed_in_moving")
        if keyed or (train.has("non_fam") and not train.defective(SELECTOR_DEAD)):
            change_mode(train, "NOM")
    if not train.speed:
        train.clear("keyed_in_moving")
        if not train.has("far_driver_key"):
            train.clear("led_from_far_end")
        elif train.powered and not train.has("led_from_far_end"):
            train.set("led_from_far_end")
            swap_cabs(train)


@command("signalling.select_mode")
def _select_mode(train: Train, mode: str) -> None:
    """A manual mode needs the driver's key, and FAM needs it out. The other modes are the dispatcher's to grant."""

    def change() -> None:
        allowed = MANUAL_MODES if any(map(train.has, _KEYS)) else ("FAM",)
        if train.powered and not train.speed and mode in allowed and mode not in (train.mode, *MODE_BARRED.of(train)):
            change_mode(train, mode)
            if mode == "FAM":
                _resume(train)

    train.later(1.0, change)


def _resume(train: Train) -> None:
    def going_on() -> Process:
        yield RESUME_DELAY
        yield from depart(train) if train.location.kind == "platform" else arrive_and_serve(train)

    if "platform" in (train.location.kind, *(place.kind for place in ahead(train)[-1:])):
        train.clear("inspection")
        train.duty = "main_line"
        train.state(Trip).stops = 0
        train.start("journey", going_on())
    elif train.duty == "depot_running":
        train.duty = "standby"


@SPEED_LIMIT.add
def _restricted(train: Train) -> float | None:
    return RESTRICTED_SPEED if train.mode in ("RM", "EUM") else None


@command("vehicle.drive_to_mark")
def _drive_to_mark(train: Train) -> None:
    def driving() -> Process:
        yield REACTION
        yield from move(train, here(train).mark, CRAWL_SPEED)
        yield from _work_the_doors(train)

    if train.mode in MANUAL_MODES:
        train.start("journey", driving())


@command("vehicle.drive_on")
@command("vehicle.drive_through")
def _drive_on(train: Train, passed: SubjectState | None = None) -> None:
    def driving() -> Process:
        yield REACTION
        train.clear("boarding")
        train.clear("dwell_over")
        yield lambda: train.mode == "EUM" or "doors" not in NO_DEPARTURE.of(train)
        path = train.state(Motion).path
        if train.location.kind == "platform" and not ahead(train):
            set_route(train)
        while ahead(train):
            if passed and path[-1].place == passed.subject:
                set_route(train)
            yield from follow_route(train)
        yield from _work_the_doors(train)

    if train.mode in MANUAL_MODES:
        train.start("journey", driving())


@command("vehicle.open_doors_from_cab")
def _open_doors(train: Train) -> None:
    if train.location.kind == "platform" and not train.speed:
        train.set("boarding")


def _work_the_doors(train: Train) -> Process:
    if train.location.kind == "platform" and not train.has("inspection"):
        yield DOOR_DELAY
        yield from dwell(train)

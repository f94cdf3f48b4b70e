"""A driver who does one thing at a time, as the ATP tests need: start, or stop at a chosen spot.

Unlike `vehicle.drive_on`, neither works the doors or goes on after an emergency brake.
"""

from __future__ import annotations

from faoctl.simulator.features.doors.cab_doors import SUPERVISED, work_doors
from faoctl.simulator.features.signalling.brake_causes import DMI_ALARM, latch
from faoctl.simulator.features.signalling.interlocking import aspect
from faoctl.simulator.features.signalling.routes import ahead
from faoctl.simulator.features.signalling.service import set_route
from faoctl.simulator.features.signalling.turnback import TURNBACK_SPEED, TURNBACK_TRACK
from faoctl.simulator.features.staging import put, reserve
from faoctl.simulator.features.train.driving_modes import change_mode
from faoctl.simulator.features.train.equipment import TRACTION_BLOCKED
from faoctl.simulator.features.train.motion import (
    LINE_SPEED,
    STOP_WINDOW,
    Motion,
    braked,
    extend,
    head_for,
    here,
    position,
)
from faoctl.simulator.registry import command, defect, flag_causes, rule
from faoctl.simulator.subject_state import Process, SubjectState, Train
from faoctl.spec.target import Subject

START_DELAY = 1.0

FORGIVEN = defect(
    "final-brake-acknowledged", "A roll-back brake that should be final can be released", "不应缓解的后溜制动可被缓解"
)
UNSHOWN = defect("parting-not-on-dmi", "The cab display does not report a parted train", "完整性丢失时 DMI 不报警")

flag_causes("train", "integrity_lost", DMI_ALARM(unless=UNSHOWN))
command("signalling.use_final_roll_back", staging=True)(lambda train: train.set("final_roll_back"))


@rule("train")
def _keep_the_brake_on(train: Train) -> None:
    if train.has("final_roll_back") and train.has("tripped roll_back") and not train.defective(FORGIVEN):
        train.set("rolled_back")
    if train.has("rolled_back"):
        latch(train, "roll_back")


def _stand_before(train: Train, section: Subject, platform: Subject, distance: float | None) -> None:
    put(train, section, "main_line", offset=0.0)
    if distance is not None:
        train.state(Motion).position = max(here(train).end - distance, 0.0)
    extend(train, platform)


@command("signalling.place_short_of_platform", staging=True)
def _short_of_platform(train: Train, platform: SubjectState, distance: float) -> None:
    previous = train.line.related(platform.subject, "previous", "platform")
    _stand_before(train, train.line.related(previous, "section", "section"), platform.subject, distance)
    reserve(train, platform)


@command("signalling.place_standing_in_section", staging=True)
def _standing_in_section(train: Train, section: SubjectState) -> None:
    _stand_before(train, section.subject, train.line.related(section.subject, "to", "platform"), None)
    reserve(train, section)


@command("signalling.hand_to_driver", staging=True)
def _hand_to_driver(train: Train, level: str, mode: str) -> None:
    train.set("driver_key")
    change_mode(train, mode)
    (train.set if level == "CBTC" else train.clear)("zc_registered")


def take_route(train: Train) -> bool:
    """Whether the train has somewhere to go. At the end of its path, that takes the next signal to be clear."""
    if ahead(train) or position(train) < here(train).mark - STOP_WINDOW:
        return True
    line, place = train.line, train.location
    if place.kind == "section":  # a turn-back track
        platform = line.related(place, "to", "platform")
        if not train.has("turned") or aspect(train.view_of(platform), "entry") == "stop":
            return False
        extend(train, platform)
    elif place.kind != "platform" or aspect(train.place, "exit") == "stop":
        return False
    elif train.has("turns_beyond", place.id):
        extend(train, line.related(place, "section", "section"), TURNBACK_TRACK)
    elif train.has("turned"):
        other_side = line.related(place, "next", "platform")
        extend(train, line.related(other_side, "section", "section"))
        extend(train, line.related(other_side, "next", "platform"))
    else:
        set_route(train)
    return True


def _run(train: Train, offset: float, speed: float) -> Process:
    motion = train.state(Motion)
    head_for(train, motion.path[-1].mark + offset, speed)
    yield lambda: braked(train) or (motion.target is None and not train.speed)
    head_for(train, None)


@command("vehicle.start_in")
def _start(train: Train, mode: str) -> None:
    def driving() -> Process:
        yield START_DELAY
        if braked(train) or TRACTION_BLOCKED.of(train) or not take_route(train):
            return
        train.mode = mode
        yield from _run(train, 0.0, TURNBACK_SPEED if train.has("turns_beyond") else LINE_SPEED)
        if mode == "ATO" and train.has("automatic_doors"):
            train.start("dwell", work_doors(train, closes=True))

    if mode == train.mode == "RM" or (mode in SUPERVISED and train.mode in SUPERVISED):
        train.start("journey", driving())


@command("vehicle.drive_past_mark")
def _drive_past_mark(train: Train, offset: float, speed: float) -> None:
    def driving() -> Process:
        yield START_DELAY
        yield from _run(train, offset, speed)

    if train.mode == "CM":
        train.start("journey", driving())

"""Doors that do not follow the CC's command: a cut wire, or an obstacle between the leaves (DBJ33-FAO 5.7.6)."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from faoctl.simulator.effects import ATS_ALARM, CAMERA, DOOR_KEPT_OPEN, ISCS_ALARM, OPEN_DOORS
from faoctl.simulator.features.doors.door_isolation import DOOR_STATE, lcb_position
from faoctl.simulator.features.doors.door_sets import DRIVEN_SHUT, door_open, doors_open
from faoctl.simulator.registry import defect, flag_causes, point, rule, toggle
from faoctl.simulator.subject_state import Process, SubjectState, Train

CLOSING_ATTEMPTS = 3
ATTEMPT_TIME = 3.0
COMMAND_TIMEOUT = 6.0  # after which the CC repeats a door command, once

ENDLESS = defect("door-keeps-pinching", "An obstructed door tries five times to close", "车门遇障碍物尝试关门 5 次")
UNREPORTED = defect("obstructed-door-not-reported", "An obstructed door raises no ATS alarm", "车门防夹时 ATS 不报警")


@dataclass
class Closing:
    """The commands to a set of doors, and its attempts to close on an obstacle."""

    attempts: Counter[str] = field(default_factory=Counter)  # by door, since it was last obstructed
    commands: Counter[str] = field(default_factory=Counter)  # by order, at this stop
    wanted_open: bool = False


for _adapter, _kind in (("vehicle", "train"), ("psd", "platform")):
    toggle(f"{_adapter}.obstruct_door", f"{_adapter}.clear_doorway", flag="obstacle_in_door")
    point(f"{_adapter}.closing_attempts")(lambda subject, door: subject.state(Closing).attempts[door])
    flag_causes(_kind, "pinching", DOOR_KEPT_OPEN)
    flag_causes(_kind, "door_obstructed", DOOR_STATE("obstructed"), ATS_ALARM(unless=UNREPORTED), ISCS_ALARM)
flag_causes("train", "door_obstructed", CAMERA("door"))
flag_causes("train", "open_wire_cut", DRIVEN_SHUT)
flag_causes("train", "close_command_unheard", OPEN_DOORS)
for _alarm in ("doors_fail_to_open", "doors_fail_to_close"):
    flag_causes("train", _alarm, ATS_ALARM)
point("signalling.door_commands")(lambda train, order: train.state(Closing).commands[order])


@point("vehicle.door_fully_open")
@point("psd.door_fully_open")
def _fully_open(subject: SubjectState, door: str) -> bool:
    return subject.has("door_obstructed", door) or (doors_open(subject) and door_open(subject, door))


@rule("train")
@rule("platform")
def _meet_obstacles(subject: SubjectState) -> None:
    for door in subject.flags.get("obstacle_in_door", ()):
        if door_open(subject, door) and not subject.busy(f"door {door}"):
            subject.start(f"door {door}", _against_an_obstacle(subject, door))


def _against_an_obstacle(subject: SubjectState, door: str) -> Process:
    def clear() -> bool:
        return not subject.has("obstacle_in_door", door)

    attempts = subject.state(Closing).attempts
    attempts[door] = 0
    subject.set("pinching", door)
    yield lambda: clear() or not OPEN_DOORS.of(subject)
    while not clear() and attempts[door] < (5 if subject.defective(ENDLESS) else CLOSING_ATTEMPTS):
        yield ATTEMPT_TIME
        attempts[door] += 1
    if not clear():
        subject.set("door_obstructed", door)
        # The CC closes a train door again; a platform door waits for the staff.
        yield lambda: clear() and (subject.kind == "train" or lcb_position(subject, door) == "manual_closed")
        subject.state(Closing).commands["close"] += 1
        yield ATTEMPT_TIME
    subject.clear("door_obstructed", door)
    subject.clear("pinching", door)


@rule("train")
def _command_doors(train: Train) -> None:
    closing, wanted_open = train.state(Closing), train.has("boarding")
    if not train.has("close_wire_cut"):
        train.clear("close_command_unheard")
    elif wanted_open:
        train.set("close_command_unheard")
    if wanted_open != closing.wanted_open:
        closing.wanted_open = wanted_open
        if wanted_open:
            closing.commands.clear()
        train.start("door command", _insist(train, "open" if wanted_open else "close"))


def _insist(train: Train, order: str) -> Process:
    def obeyed() -> bool:
        return doors_open(train) if order == "open" else not OPEN_DOORS.of(train)

    for _ in range(2):
        train.state(Closing).commands[order] += 1
        if (yield from train.wait(obeyed, COMMAND_TIMEOUT)):
            train.clear(f"doors_fail_to_{order}")
            return
    train.set(f"doors_fail_to_{order}")
    yield obeyed
    train.clear(f"doors_fail_to_{order}")

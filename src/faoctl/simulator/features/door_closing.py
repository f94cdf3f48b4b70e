"""Doors that do not follow the CC's command: a cut wire, or an obstacle between the leaves (DBJ33-FAO 5.7.6)."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from faoctl.simulator.effects import ATS_ALARM, CAMERA, DOOR_KEPT_OPEN, ISCS_ALARM, OPEN_DOORS
from faoctl.simulator.features.door_isolation import DOOR_STATE, lcb_position
from faoctl.simulator.features.doors import DRIVEN_SHUT, door_open, doors_open
from faoctl.simulator.registry import defect, link, point, rule, toggle
from faoctl.simulator.things import Process, Thing, Train

CLOSING_ATTEMPTS = 3
ATTEMPT_TIME = 3.0
COMMAND_TIMEOUT = 6.0  # after which the CC repeats a door command, once

ENDLESS = defect("door-keeps-pinching", "An obstructed door tries five times to close", "车门遇障碍物尝试关门 5 次")
UNREPORTED = defect("obstructed-door-not-reported", "An obstructed door raises no ATS alarm", "车门防夹时 ATS 不报警")


@dataclass
class Closing:
    attempts: Counter[str] = field(default_factory=Counter)  # by door, since it was last obstructed
    commands: Counter[str] = field(default_factory=Counter)  # by order, at this stop
    wanted_open: bool = False


for _adapter, _kind in (("vehicle", "train"), ("psd", "platform")):
    toggle(f"{_adapter}.obstruct_door", f"{_adapter}.clear_doorway", flag="obstacle_in_door")
    point(f"{_adapter}.closing_attempts")(lambda thing, door: thing.state(Closing).attempts[door])
    link(_kind, "pinching", DOOR_KEPT_OPEN)
    link(_kind, "door_obstructed", DOOR_STATE("obstructed"), ATS_ALARM(unless=UNREPORTED), ISCS_ALARM)
link("train", "door_obstructed", CAMERA("door"))
link("train", "open_wire_cut", DRIVEN_SHUT)
link("train", "close_command_unheard", OPEN_DOORS)
for _alarm in ("doors_fail_to_open", "doors_fail_to_close"):
    link("train", _alarm, ATS_ALARM)
point("signalling.door_commands")(lambda train, order: train.state(Closing).commands[order])


@point("vehicle.door_fully_open")
@point("psd.door_fully_open")
def _fully_open(thing: Thing, door: str) -> bool:
    return thing.has("door_obstructed", door) or (doors_open(thing) and door_open(thing, door))


@rule("train")
@rule("platform")
def _meet_obstacles(thing: Thing) -> None:
    for door in thing.flags.get("obstacle_in_door", ()):
        if door_open(thing, door) and not thing.busy(f"door {door}"):
            thing.start(f"door {door}", _against_an_obstacle(thing, door))


def _against_an_obstacle(thing: Thing, door: str) -> Process:
    def clear() -> bool:
        return not thing.has("obstacle_in_door", door)

    attempts = thing.state(Closing).attempts
    attempts[door] = 0
    thing.set("pinching", door)
    yield lambda: clear() or not OPEN_DOORS.of(thing)
    while not clear() and attempts[door] < (5 if thing.defective(ENDLESS) else CLOSING_ATTEMPTS):
        yield ATTEMPT_TIME
        attempts[door] += 1
    if not clear():
        thing.set("door_obstructed", door)
        # The CC closes a train door again; a platform door waits for the staff.
        yield lambda: clear() and (thing.kind == "train" or lcb_position(thing, door) == "manual_closed")
        thing.state(Closing).commands["close"] += 1
        yield ATTEMPT_TIME
    thing.clear("door_obstructed", door)
    thing.clear("pinching", door)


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

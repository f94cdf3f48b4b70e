"""Turning back with a driver, who changes cabs or sends the train round by itself (CAMET-ATP F-80 to F-84)."""

from __future__ import annotations

from collections.abc import Iterable

from faoctl.simulator.features.doors.cab_doors import SUPERVISED, work_doors
from faoctl.simulator.features.signalling.control_levels import control_level
from faoctl.simulator.features.signalling.interlocking_links import PRESS, TO_ATP
from faoctl.simulator.features.signalling.turnback import PAUSE, TURNBACK_SPEED
from faoctl.simulator.features.train.cab_driving import take_route
from faoctl.simulator.features.train.changing_ends import change_ends
from faoctl.simulator.features.train.motion import ENTERED, STOP_WINDOW, Motion, move, stop_error
from faoctl.simulator.registry import Effect, command, defect, point, rule
from faoctl.simulator.subject_state import Process, SubjectState, Train

_LAMP_ORDER, _LAMP_OUTPUT = Effect(0.5), Effect(0.3)  # on a platform; the name is `flashing` or `steady`

DEGRADES = defect("turnback-drops-to-rm", "A train falls back to RM when it changes ends", "换端后降级为 RM")
SHUTS = defect("turnback-closes-doors", "Changing ends closes the open doors", "换端时误关车门")
NO_FLASH = defect("turnback-lamp-never-flashes", "The turn-back lamp is steady, not flashing", "折返表示灯应闪不闪")

command("signalling.press_turnback_button")(lambda platform: platform.pulse("turnback_button", PRESS))
point("signalling.turnback_button_pressed")(lambda platform: platform.has("turnback_button"))
point("signalling.turnback_lamp_order")(lambda platform: min(_LAMP_ORDER.of(platform), default="off"))
for _name in ("signalling.turnback_lamp_output", "signalling.turnback_lamp"):
    point(_name)(lambda platform: min(_LAMP_OUTPUT.of(platform), default="off"))


def _goes_round_unmanned(train: Train) -> bool:
    return train.has("turns_beyond", train.location.id) and control_level(train) == "CBTC"


@point("signalling.dmi_turnback")
def _state(train: Train) -> str:
    if train.has("turning_back"):
        return "running"
    if train.mode not in SUPERVISED or train.speed or abs(stop_error(train)) > STOP_WINDOW:
        return "none"
    on_turnback_track = train.has("turns_beyond") and train.location.kind == "section"
    offered = on_turnback_track or train.has("turns_in", train.location.id) or _goes_round_unmanned(train)
    return "offered" if offered else "none"


@point("vehicle.turnback_button_lit")
def _button_lit(train: Train) -> bool:
    return _state(train) != "none"


@command("vehicle.press_turnback_button")
def _accept(train: Train) -> None:
    if _state(train) == "offered":
        train.set("turning_back")


def _turned(train: Train) -> None:
    for flag in ("changing_ends", "turns_in", "turns_beyond"):
        train.clear(flag)
    train.set("turned")


def _finish(train: Train) -> None:
    train.clear("turning_back")
    train.mode = "RM" if train.defective(DEGRADES) else "CM"


@ENTERED.add
def _on_its_way(train: Train) -> None:
    train.clear("turned")


@rule("train")
def _follow_the_driver(train: Train) -> None:
    if not train.has("turning_back") or train.has("driver_key") or train.mode == "ATB":
        return
    if train.has("led_from_far_end"):
        _turned(train)
        _finish(train)
        if train.defective(SHUTS):
            train.clear("boarding")
    elif not _goes_round_unmanned(train):
        train.set("changing_ends")
    elif "turnback_button" in TO_ATP.of(train.place):
        train.mode = "ATB"
        train.start("journey", _go_round(train))


def _go_round(train: Train) -> Process:
    def run() -> Process:
        yield PAUSE
        yield lambda: take_route(train)
        yield from move(train, train.state(Motion).path[-1].mark, TURNBACK_SPEED)

    yield from run()
    yield PAUSE
    yield from change_ends(train)
    _turned(train)
    yield from run()
    train.start("dwell", work_doors(train, closes=False))
    yield lambda: train.has("driver_key")
    _finish(train)


@_LAMP_ORDER.source("platform")
def _ordered_by_the_atp(platform: SubjectState) -> Iterable[str]:
    for train in platform.trains:
        if train.has("turning_back") and _goes_round_unmanned(train) and not train.has("driver_key"):
            yield "steady" if train.mode == "ATB" else "flashing"


@_LAMP_OUTPUT.source("platform")
def _driven_by_the_interlocking(platform: SubjectState) -> Iterable[str]:
    return ("steady" if platform.defective(NO_FLASH) else order for order in _LAMP_ORDER.of(platform))

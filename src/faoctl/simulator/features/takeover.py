"""A driver takes over a standing train, and brings it onto the mark by hand."""

from __future__ import annotations

from faoctl.simulator.features.alignment import CRAWL_SPEED, end_alignment
from faoctl.simulator.features.motion import head_for, here, move
from faoctl.simulator.features.service import DOOR_DELAY, dwell
from faoctl.simulator.registry import command
from faoctl.simulator.things import Process, Train

MANUAL_MODES = ("CM", "RM", "EUM")


@command("signalling.select_mode")
def _select_mode(train: Train, mode: str) -> None:
    """A manual mode needs the driver's key, and FAM needs it out. The other modes are the dispatcher's to grant."""

    def change() -> None:
        allowed = MANUAL_MODES if train.has("driver_key") else ("FAM",)
        if train.powered and not train.speed and mode in allowed and mode != train.mode:
            train.mode = mode
            train.stop("journey")
            head_for(train, None)
            end_alignment(train)

    train.later(1.0, change)


@command("vehicle.drive_to_mark")
def _drive_to_mark(train: Train) -> None:
    def driving() -> Process:
        yield 3.0
        yield from move(train, here(train).mark, CRAWL_SPEED)
        if train.location.kind == "platform":
            yield DOOR_DELAY
            yield from dwell(train)

    if train.mode in MANUAL_MODES:
        train.start("journey", driving())

"""The CC watches how a train moves: too fast, rolling away, or too far backwards."""

from __future__ import annotations

from faoctl.simulator.effects import ATS_ALARM, EMERGENCY_BRAKE, HALT
from faoctl.simulator.features.signalling.brake_causes import DMI_ALARM, latch
from faoctl.simulator.features.train.driving_modes import MANUAL_MODES
from faoctl.simulator.features.train.motion import KMH, LINE_SPEED, SPEED_LIMIT, Motion, head_for, position
from faoctl.simulator.registry import command, defect, flag_causes
from faoctl.simulator.subject_state import Process, Train

CYCLE = 0.25  # seconds
BRAKE_MARGIN = 5.0  # km/h over the permitted speed
RELEASE_SPEED = 20.0
ROLL_LIMIT, REVERSE_LIMIT = 0.5, 5.0  # metres
WALKING_PACE = 2.0  # km/h
STANDSTILL_PROOF = 6.0  # seconds at a stand before a brake releases by itself

SLACK = defect("rollback-limit-too-wide", "A train may roll back 2 m unbraked", "后溜 2 m 才制动")
SILENT = defect("overspeed-not-reported", "Overspeed raises no alarm on the ATS", "超速时 ATS 不报警")

for _reason in ("overspeed", "release_speed", "roll_back", "roll_forward", "reversed_too_far"):
    flag_causes("train", f"tripped {_reason}", EMERGENCY_BRAKE(_reason))
for _reason in ("overspeed", "roll_back"):
    flag_causes("train", f"tripped {_reason}", ATS_ALARM("overspeed", unless=SILENT), DMI_ALARM("overspeed"))


@SPEED_LIMIT.add
def _towards_a_stop_signal(train: Train) -> float | None:
    return RELEASE_SPEED if train.has("on_release_speed") else None


def _brake(train: Train, reason: str) -> Process:
    """To a stand. A driver must acknowledge all but plain overspeed."""
    train.set(f"tripped {reason}")
    if train.mode in MANUAL_MODES and reason != "overspeed":
        latch(train, reason)
    yield lambda: not train.speed
    yield STANDSTILL_PROOF
    train.clear(f"tripped {reason}")


@command("vehicle.force_overspeed")
def _force_overspeed(train: Train) -> None:
    def speeding() -> Process:
        train.set("runaway")
        while 0 < train.speed <= (min([LINE_SPEED, *SPEED_LIMIT(train)]) + BRAKE_MARGIN) * KMH:
            yield CYCLE
        train.clear("runaway")
        if train.speed:
            yield from _brake(train, "release_speed" if train.has("on_release_speed") else "overspeed")

    if train.speed and train.mode != "EUM":
        train.start("supervision", speeding())


def _drift(train: Train, distance: float, limit: float, reason: str) -> Process:
    start = position(train)
    head_for(train, start + distance, WALKING_PACE)
    while train.state(Motion).target is not None and not _held(train):
        yield CYCLE
        if abs(position(train) - start) > limit:
            head_for(train, None)
            yield from _brake(train, reason)
            return
    head_for(train, None)


def _held(train: Train) -> bool:
    return bool(EMERGENCY_BRAKE.of(train) or HALT.of(train))


@command("vehicle.let_roll")
def _let_roll(train: Train, distance: float) -> None:
    limit = 2.0 if distance < 0 and train.defective(SLACK) else ROLL_LIMIT
    if not train.speed and train.state(Motion).target is None and not _held(train):
        train.start("supervision", _drift(train, distance, limit, "roll_back" if distance < 0 else "roll_forward"))


@command("vehicle.drive_back")
def _drive_back(train: Train, distance: float) -> None:
    if not train.speed and train.mode in MANUAL_MODES and train.has("reverse_selected") and not _held(train):
        train.start("supervision", _drift(train, -distance, REVERSE_LIMIT, "reversed_too_far"))


@command("vehicle.tap_start_button")
def _tap_start_button(train: Train) -> None:
    if train.mode == "ATO" and not train.speed:
        train.later(1.0, lambda: latch(train, "start_aborted"))

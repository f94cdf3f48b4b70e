"""Traffic around an incident: holds that the ATS sets by itself, a blocked section, and a driver sent to look."""

from __future__ import annotations

from faoctl.simulator.effects import ATS_ALARM, NO_DEPARTURE
from faoctl.simulator.features.signalling.routes import ahead
from faoctl.simulator.features.signalling.service import set_route
from faoctl.simulator.features.train.driving_modes import MANUAL_MODES, REACTION
from faoctl.simulator.features.train.motion import Motion, move
from faoctl.simulator.registry import command, defect, flag_causes, toggle
from faoctl.simulator.subject_state import Process, SubjectState, Train

MARGIN = 2.0  # km/h that a driver keeps under an ordered speed
CAUTION_SPEED = 20.0  # km/h
INCIDENT_AT = 400.0  # metres into the section

ENTERS = defect("blocked-section-entered", "A train leaves into a blocked section", "列车仍向封锁区间发车")

toggle("signalling.block_section", "signalling.unblock_section", "signalling.section_blocked", flag="blocked")
flag_causes("platform", "automatic_hold", ATS_ALARM)


def hold_automatically(platform: SubjectState, cause: str, wanted: bool) -> None:
    """The ATS holds trains here, and says so, for as long as the cause lasts."""
    for flag in ("held", "automatic_hold"):
        (platform.set if wanted else platform.clear)(flag, cause)


@NO_DEPARTURE.when("train", "blocked")
def _before_a_blocked_section(train: Train) -> bool:
    onward = train.location.attributes.get("section")
    blocked = any(section.id == onward and section.has("blocked") for section in train.places("section"))
    return blocked and not train.defective(ENTERS)


def _close_and_leave(train: Train) -> Process:
    yield REACTION
    train.clear("boarding")
    train.clear("dwell_over")
    yield lambda: "doors" not in NO_DEPARTURE.of(train)
    if train.location.kind == "platform" and not ahead(train):
        set_route(train)


def drive(train: Train, process: Process) -> None:
    """Have the driver close up and then do this."""

    def driving() -> Process:
        yield from _close_and_leave(train)
        yield from process

    if train.mode in MANUAL_MODES:
        train.start("journey", driving())


@command("vehicle.drive_slowly")
def _drive_slowly(train: Train, speed: float) -> None:
    def to_the_next_platform() -> Process:
        yield from move(train, train.state(Motion).path[-1].mark, max(speed - MARGIN, 1.0))

    drive(train, to_the_next_platform())


@command("vehicle.drive_to_incident")
def _drive_to_incident(train: Train) -> None:
    def into_the_section() -> Process:
        for stretch in [s for s in train.state(Motion).path if s.place.kind == "section"][-1:]:
            yield from move(train, stretch.start + INCIDENT_AT, CAUTION_SPEED)

    drive(train, into_the_section())


@command("vehicle.return_to_platform")
def _return_to_platform(train: Train) -> None:
    def back() -> Process:
        motion = train.state(Motion)
        for stretch in [s for s in motion.path if s.place.kind == "platform" and s.end <= motion.position][-1:]:
            yield from move(train, stretch.mark, CAUTION_SPEED)
            del motion.path[motion.path.index(stretch) + 1 :]

    drive(train, back())

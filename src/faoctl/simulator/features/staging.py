"""The commands of a setup: they put a train somewhere at once, and clear what earlier tests left behind."""

from __future__ import annotations

from faoctl.simulator.features.depot import stabling
from faoctl.simulator.features.signalling import service
from faoctl.simulator.features.train import power
from faoctl.simulator.features.train.motion import KMH, LINE_SPEED, extend, stand
from faoctl.simulator.registry import command
from faoctl.simulator.subject_state import SubjectState, Train
from faoctl.spec.target import Subject


@command("signalling.reserve_platform", staging=True)
@command("signalling.reserve_section", staging=True)
@command("signalling.reserve_zone", staging=True)
@command("signalling.reserve_wash", staging=True)
def reserve(train: Train, place: SubjectState) -> None:
    place.reset()
    train.take(place)


@command("signalling.clear_platform", staging=True)
@command("signalling.clear_section", staging=True)
@command("signalling.clear_zone", staging=True)
@command("signalling.clear_wash", staging=True)
def clear(place: SubjectState) -> None:
    place.release()
    place.reset()


def put(train: Train, place: Subject, duty: str, *, offset: float | None = None, speed: float = 0.0) -> None:
    """Stage the train awake and in FAM in this place, on its mark or so far in, at so many km/h."""
    train.reset()
    stand(train, place, offset)
    power.make_ready(train)
    train.duty, train.speed = duty, speed * KMH


@command("signalling.withdraw_train", staging=True)
def _withdraw(train: Train) -> None:
    train.reset()
    stand(train, Subject("zone", ""))


@command("signalling.stable_asleep", staging=True)
def _stable_asleep(train: Train, zone: SubjectState) -> None:
    train.reset()
    stand(train, zone.subject)
    reserve(train, zone)


@command("signalling.stable_awake", staging=True)
def _stable_awake(train: Train, zone: SubjectState) -> None:
    put(train, zone.subject, "standby")
    reserve(train, zone)


@command("signalling.place_before_zone", staging=True)
def _before_zone(train: Train, zone: SubjectState) -> None:
    put(train, stabling.YARD, stabling.duty_towards(zone), offset=0.0, speed=stabling.DEPOT_SPEED)
    reserve(train, zone)
    train.start("journey", stabling.run_in(train, zone))


@command("signalling.place_on_transfer_track", staging=True)
def _on_transfer_track(train: Train) -> None:
    put(train, stabling.TRANSFER_TRACK, "main_line")


@command("signalling.place_at_platform", staging=True)
def _at_platform(train: Train, platform: SubjectState) -> None:
    put(train, platform.subject, "main_line")
    reserve(train, platform)


@command("signalling.place_dwelling", staging=True)
def _dwelling(train: Train, platform: SubjectState) -> None:
    _at_platform(train, platform)
    train.start("journey", service.dwell_and_serve(train))


def _running(train: Train, section: Subject, platform: Subject) -> None:
    put(train, section, "main_line", offset=0.0, speed=LINE_SPEED)
    extend(train, platform)
    train.start("journey", service.arrive_and_serve(train))


@command("signalling.place_before_platform", staging=True)
def _before_platform(train: Train, platform: SubjectState) -> None:
    previous = train.line.related(platform.subject, "previous", "platform")
    _running(train, train.line.related(previous, "section", "section"), platform.subject)
    reserve(train, platform)


@command("signalling.place_in_section", staging=True)
def _in_section(train: Train, section: SubjectState) -> None:
    _running(train, section.subject, train.line.related(section.subject, "to", "platform"))
    reserve(train, section)


@command("signalling.place_running", staging=True)
def _anywhere(train: Train) -> None:
    _running(train, Subject("section", ""), Subject("platform", ""))

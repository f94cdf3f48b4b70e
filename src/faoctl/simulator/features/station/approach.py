"""A train's approach to a platform and its departure, as passengers are told of them."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.effects import ANNOUNCEMENT, DISPLAY, HOLD, SKIP_STOP
from faoctl.simulator.features.signalling.routes import ahead, due_at
from faoctl.simulator.features.train.motion import ENTERED, KMH, LINE_SPEED, here, position
from faoctl.simulator.registry import defect, point, rule
from faoctl.simulator.subject_state import Process, SubjectState, Train

ANNOUNCE_AT = 200.0  # metres before the platform
REPORT_FROM, REPORT_EVERY = 275.0, 25.0  # metres: near a platform the train reports its position more often

INSPECTION_CALLED = defect(
    "inspection-announced", "The inspection train is announced as arriving", "轧道车触发到站广播"
)


@dataclass
class Approach:
    """How far a train last reported itself to be from the platform ahead."""

    distance: float = 0.0  # to the platform, at the latest report


point("signalling.distance_to_platform")(lambda train: train.state(Approach).distance)


@rule("train")
def _report_the_approach(train: Train) -> None:
    if train.has("dwell_over"):
        train.clear("approaching")
    if not train.speed or train.location.kind != "section" or train.has("approaching") or train.busy("approach"):
        return
    if any(platform.subject in ahead(train)[:1] for platform in train.places("platform")):
        train.start("approach", _approach(train))


def _approach(train: Train) -> Process:
    section, state = here(train), train.state(Approach)
    while here(train) == section and train.speed:
        state.distance = round(section.end - position(train), 1)
        if state.distance <= ANNOUNCE_AT + 1:
            train.set("approaching")
        yield max(state.distance - REPORT_FROM, REPORT_EVERY) / (LINE_SPEED * KMH)


@ENTERED.add
def _passed_on(train: Train) -> None:
    train.stop("approach")
    train.state(Approach).distance = 0.0
    if train.location.kind != "platform":
        train.clear("approaching")


def _passes(train: Train) -> bool:
    inspecting = train.has("inspection") and not train.defective(INSPECTION_CALLED)
    return train.has("approaching") and (inspecting or bool(SKIP_STOP.of(train)))


@ANNOUNCEMENT.when("train", "arriving")
@DISPLAY.when("train", "arriving")
def _arrives(train: Train) -> bool:
    return train.has("approaching") and not (_passes(train) or train.has("clearing"))


@ANNOUNCEMENT.when("train", "next_station")
@DISPLAY.when("train", "next_station")
def _leaves(train: Train) -> bool:
    return train.has("dwell_over") and not (train.has("boarding") or train.has("cleared") or HOLD.of(train))


@ANNOUNCEMENT.source("platform")
@DISPLAY.source("platform")
def _told_on_the_platform(platform: SubjectState) -> list[str]:
    if not platform.holder or not any(train.has("approaching") for train in platform.holder.test_trains):
        return []
    return ["arriving" if _arrives(t) else "stop_skipped" for t in due_at(platform) if _arrives(t) or _passes(t)]


@point("pa_pis.platform_next_train")
def _next_train(platform: SubjectState) -> str:
    trains = [train for train in due_at(platform) if train.duty == "main_line" and not _leaves(train)]
    return min(trains, key=lambda train: train.place is not platform).id if trains else "-"

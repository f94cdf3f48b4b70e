"""The routes that are set for a train: they are the part of its path that lies ahead."""

from __future__ import annotations

from faoctl.simulator.features.train.motion import Motion, head_for, here
from faoctl.simulator.registry import point
from faoctl.simulator.subject_state import Process, SubjectState, Train
from faoctl.spec.target import Subject

point("signalling.on_track")(lambda train, track: train.location.kind == track)
point("signalling.route_to_track")(lambda train, track: any(place.kind == track for place in ahead(train)))
point("signalling.zone_signal_clear")(lambda zone: any(ahead(train) for train in zone.trains))


def ahead(train: Train) -> list[Subject]:
    """The places that the train has a route into."""
    start = here(train).start
    return [stretch.place for stretch in train.state(Motion).path if stretch.start > start]


def next_platform(train: Train) -> SubjectState | None:
    """The platform that the train is in, or else the first on its route."""
    if train.location.kind == "platform":
        return train.place
    return next((train.view_of(place) for place in ahead(train) if place.kind == "platform"), None)


def due_at(platform: SubjectState) -> list[Train]:
    """The trains that are in this platform or come to it next."""
    return (
        [train for train in platform.holder.test_trains if next_platform(train) is platform] if platform.holder else []
    )


def follow_route(train: Train) -> Process:
    """Run until the train stands at the end of its route, or that route has been extended."""
    motion = train.state(Motion)
    end = motion.path[-1]
    head_for(train, end.mark)
    yield lambda: motion.path[-1] is not end or (motion.target is None and not train.speed)


@point("signalling.route_to_platform")
@point("signalling.route_to_section")
@point("signalling.route_to_zone")
def _route_to(train: Train, place: SubjectState) -> bool:
    return place.subject in ahead(train)


@point("signalling.exit_route_set")
def exit_route_set(platform: SubjectState) -> bool:
    """The ATS sets it for the next train that is to run on from here, unless somebody has done so by hand."""
    by_ats = not platform.has("no_exit_route") and any(train.busy("journey") for train in due_at(platform))
    return by_ats or platform.has("exit_route")

"""Routes that are set by hand, and their signals (CAMET-CI).

A route is named by a place and a way: into or out of a platform, a track or the wash plant, or through a section in
either direction. While it is locked, the place has the flag `WAY_route`, whose part is the route's class.
"""

from __future__ import annotations

from enum import Enum, auto
from functools import partial

from faoctl.simulator.features.signalling.control_levels import control_level
from faoctl.simulator.features.signalling.passage import STANDOFF
from faoctl.simulator.features.signalling.routes import due_at, exit_route_set
from faoctl.simulator.features.train.motion import AUTHORITY, ENTERED, Motion, here, position
from faoctl.simulator.registry import Hook, command, needs, point, rule
from faoctl.simulator.subject_state import SubjectState, Train

LOCKING_TIME = 2.0
WAYS = ("entry", "exit", "forward", "reverse")


class SignalAtStop(Enum):
    """How long a signal that was clear stays at stop."""

    WHILE_IT_LASTS = auto()
    UNTIL_REOPENED = auto()


# Both are asked with a place and a way; any answer counts.
REFUSED: Hook[[SubjectState, str], bool] = Hook()  # the route cannot be set
AT_STOP: Hook[[SubjectState, str], SignalAtStop] = Hook()  # its signal cannot be clear


def locked(place: SubjectState, way: str) -> str:
    """The class of the route, or `none`."""
    if place.kind == "platform" and way == "exit":
        return "train" if exit_route_set(place) else "none"
    return min(place.flags.get(f"{way}_route", ["none"]))


def aspect(place: SubjectState, way: str) -> str:
    route = locked(place, way)
    if route == "none" or place.has("signal_dropped", way) or AT_STOP(place, way):
        return "stop"
    return "proceed" if route == "train" else route


def cbtc_train_nears(platform: SubjectState, way: str) -> bool:
    """The ZC reports a CBTC train as the next at this signal."""
    trains = (train for train in due_at(platform) if way == "exit" or train.place is not platform)
    return any(control_level(train) == "CBTC" for train in trains)


def _set(place: SubjectState, way: str, route: str) -> None:
    def lock() -> None:
        if locked(place, way) == "none" and not REFUSED(place, way):
            place.set(f"{way}_route", route)

    place.later(LOCKING_TIME, lock)


def _cancel(place: SubjectState, way: str) -> None:
    place.clear(f"{way}_route")


for _kind in ("section", "wash"):
    command(f"signalling.set_{_kind}_route")(_set)
    command(f"signalling.cancel_{_kind}_route")(_cancel)
    point(f"signalling.{_kind}_signal")(aspect)
point("signalling.section_route")(locked)
command("signalling.set_zone_route")(partial(_set, way="entry"))
command("signalling.cancel_zone_route")(partial(_cancel, way="entry"))
point("signalling.zone_route")(partial(locked, way="entry"))
point("signalling.zone_entry_signal")(partial(aspect, way="entry"))
command("signalling.set_entry_route")(partial(_set, way="entry", route="train"))
command("signalling.cancel_entry_route")(partial(_cancel, way="entry"))
needs("signalling.set_exit_route")(lambda platform: not REFUSED(platform, "exit"))
point("signalling.entry_route_set")(lambda platform: platform.has("entry_route"))
point("signalling.entry_signal_clear")(lambda platform: aspect(platform, "entry") != "stop")
point("signalling.exit_signal_clear")(lambda platform: aspect(platform, "exit") != "stop")
point("signalling.platform_signal_lit")(lambda platform, way: not cbtc_train_nears(platform, way))


@command("signalling.reopen_exit_signal")
def _reopen(platform: SubjectState) -> None:
    if not AT_STOP(platform, "exit"):
        platform.clear("signal_dropped", "exit")


@REFUSED.add
def _opposed(place: SubjectState, way: str) -> bool | None:
    return place.has({"forward": "reverse_route", "reverse": "forward_route"}.get(way, "")) or None


@rule("platform")
@rule("section")
@rule("zone")
@rule("wash")
def _supervise_signals(place: SubjectState) -> None:
    for way in WAYS if place.flags else ():
        if not place.has(f"{way}_route"):
            place.clear("signal_cleared", way)
            place.clear("signal_dropped", way)
        elif not (stops := AT_STOP(place, way)):
            place.set("signal_cleared", way)
        elif SignalAtStop.UNTIL_REOPENED in stops and place.has("signal_cleared", way):
            place.set("signal_dropped", way)


@ENTERED.add
def _release_behind_the_train(train: Train) -> None:
    _cancel(train.place, "entry")
    start = here(train).start
    for stretch in train.state(Motion).path:
        if stretch.end == start and stretch.place.kind == "platform":
            _cancel(train.view_of(stretch.place), "exit")


@AUTHORITY.add
def _short_of_the_entry_signal(train: Train) -> float | None:
    closed = [p.subject for p in train.places("platform") if p.has("entry_route") and aspect(p, "entry") == "stop"]
    path = train.state(Motion).path if closed else ()
    return next((s.start - STANDOFF for s in path if s.place in closed and s.start > position(train)), None)

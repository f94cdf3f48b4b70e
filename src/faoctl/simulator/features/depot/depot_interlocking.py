"""In front of a stabling track: its shed door, and shunting to and fro without routes (CAMET-CI F-96 to F-98)."""

from __future__ import annotations

from faoctl.simulator.features.signalling.interlocking import AT_STOP, LOCKING_TIME, REFUSED, SignalAtStop
from faoctl.simulator.features.signalling.routes import ahead
from faoctl.simulator.features.signalling.trackside import THROW_TIME
from faoctl.simulator.features.staging import put, reserve
from faoctl.simulator.features.train.motion import TRAIN_LENGTH, Motion, here
from faoctl.simulator.registry import Effect, command, defect, flag_causes, needs, point, toggle
from faoctl.simulator.subject_state import Process, SubjectState, Train

_OCCUPIED = Effect(0.5)
_DOOR_MOVED = Effect(12.0)  # follows the flag `door_shut` by the time that the door takes

DOOR_UNHEARD = defect("signal-ignores-shed-door", "A signal clears towards a closed shed door", "库门未开时信号仍开放")
ON_THE_TRAIN = defect("shed-door-closes-on-train", "The shed door closes on a train", "列车压在库门处仍可关门")
FOULED = defect(
    "shunting-ignores-fouling", "Free shunting is granted past a fouling train", "侵限区段占用仍可非进路调车"
)
OPPOSED = defect("shunting-ignores-route", "Free shunting is granted against a route", "有敌对进路仍可非进路调车")
UNLOCKED = defect("shunting-points-free", "Free shunting leaves its points unlocked", "非进路调车不锁闭道岔")

toggle("signalling.occupy_shunting_track", "signalling.free_shunting_track", flag="track_occupied")
flag_causes("zone", "track_occupied", _OCCUPIED)
point("signalling.shunting_track_occupied")(lambda zone, track: track in _OCCUPIED.parts(zone))
point("signalling.free_shunting")(lambda zone: zone.has("free_shunting"))
point("signalling.shunting_signals_clear")(lambda zone, way: zone.has("free_shunting"))
REFUSED.add(lambda place, way: place.has("free_shunting") or place.busy("free shunting") or None)


@point("signalling.zone_points_locked")
def _points_locked(zone: SubjectState) -> bool:
    return zone.has("entry_route") or (zone.has("free_shunting") and not zone.defective(UNLOCKED))


needs("signalling.throw_zone_points")(lambda zone: not _points_locked(zone))


def _area_free(zone: SubjectState) -> bool:
    occupied = _OCCUPIED.parts(zone)
    fouled = "fouling" in occupied and not zone.defective(FOULED)
    return not ("points" in occupied or fouled or (zone.has("entry_route") and not zone.defective(OPPOSED)))


@command("signalling.grant_free_shunting")
def _grant(zone: SubjectState) -> None:
    def setting() -> Process:
        if not zone.has("points_reverse"):
            yield THROW_TIME
            zone.set("points_reverse")
        yield LOCKING_TIME
        if _area_free(zone):
            zone.set("free_shunting")

    if _area_free(zone):
        zone.start("free shunting", setting())


@command("signalling.end_free_shunting")
def _end(zone: SubjectState) -> None:
    zone.stop("free shunting")
    zone.clear("free_shunting")


toggle("signalling.close_shed_door_locally", "signalling.open_shed_door_locally", flag="door_shut")
flag_causes("zone", "door_shut", _DOOR_MOVED)
command("signalling.open_shed_door")(lambda zone: zone.clear("door_shut"))


@command("signalling.close_shed_door")
def _close(zone: SubjectState) -> None:
    if _may_close(zone) or zone.defective(ON_THE_TRAIN):
        zone.set("door_shut")


@point("signalling.shed_door_may_close")
def _may_close(zone: SubjectState) -> bool:
    """The ZC's word: no train is in the doorway or has an authority through it."""
    test_trains = zone.holder.test_trains if zone.holder else ()
    astride = any(train.state(Motion).position - here(train).start < TRAIN_LENGTH for train in zone.trains)
    return not (astride or any(zone.subject in ahead(train) for train in test_trains))


@point("signalling.shed_door")
def _door(zone: SubjectState) -> str:
    if zone.has("door_shut") != bool(_DOOR_MOVED.of(zone)):
        return "moving"
    return "closed" if zone.has("door_shut") else "open"


@AT_STOP.add
def _door_in_the_way(place: SubjectState, way: str) -> SignalAtStop | None:
    return SignalAtStop.UNTIL_REOPENED if _door(place) != "open" and not place.defective(DOOR_UNHEARD) else None


@command("signalling.place_in_doorway", staging=True)
def _in_the_doorway(train: Train, zone: SubjectState) -> None:
    put(train, zone.subject, "depot_running", offset=TRAIN_LENGTH / 2)
    reserve(train, zone)

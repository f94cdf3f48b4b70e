"""Failed points, axle counters and balises, in a section or on the way into a stabling track."""

from __future__ import annotations

from faoctl.simulator.effects import ATS_ALARM, EMERGENCY_BRAKE
from faoctl.simulator.features.signalling.localisation import NO_POSITION
from faoctl.simulator.features.signalling.passage import protected
from faoctl.simulator.features.signalling.redundancy import lacking
from faoctl.simulator.features.signalling.routes import ahead
from faoctl.simulator.features.train.wake_up import WAKE_REFUSED
from faoctl.simulator.registry import Effect, command, defect, flag_affects_trains, flag_causes, point, rule, toggle
from faoctl.simulator.subject_state import Process, SubjectState, Train

THROW_TIME = 8.0
_COUNTER_FAULTS = ("counter_disturbed", "counter_head_failed")

_UNDETECTED = Effect(0.5)
_UNSAFE = Effect(0.3)  # on a place: no authority leads over it
_TRAILED = Effect(0.1)
_PRE_RESET = Effect(2.0)

RUNS_OVER = defect("runs-over-failed-points", "A train runs on over undetected points", "道岔失表后列车不制动")
AT_ONCE = defect(
    "pre-reset-clears-at-once", "A pre-reset clears a section that no train has swept", "预复位后未经列车出清即显示空闲"
)
WAKES = defect("wakes-without-balises", "A train wakes into FAM with no balise to read", "应答器失效时唤醒仍进入 FAM")

toggle("signalling.inject_section_fault", "signalling.clear_section_fault", "signalling.section_fault_present")
flag_affects_trains("section", "balises_failed", NO_POSITION)
flag_affects_trains("zone", "balises_failed", NO_POSITION(unless=WAKES), WAKE_REFUSED("no_position", unless=WAKES))
for _kind in ("section", "zone"):
    flag_causes(_kind, "points_undetected", _UNDETECTED, _UNSAFE(unless=RUNS_OVER), ATS_ALARM)
    flag_causes(_kind, "points_trailed", _UNDETECTED, _UNSAFE, _TRAILED, ATS_ALARM("points_undetected"))
    flag_causes(_kind, "counter_head_failed", _UNSAFE)
    flag_causes(_kind, "pre_reset", _PRE_RESET)
    point(f"signalling.{_kind}_pre_reset")(lambda place, desk: bool(_PRE_RESET.of(place)))
    point(f"signalling.{_kind}_points_driven")(lambda place: place.busy("throw"))


def _runs_over(train: Train, effect: Effect) -> bool:
    """In the yard, a train is among the points that lead into its track."""
    if train.location.kind != "yard":
        return bool(effect.of(train.place))
    return any(effect.of(zone) and zone.subject in ahead(train) for zone in train.places("zone"))


@EMERGENCY_BRAKE.when("train", "track_failed")
def _endangered(train: Train) -> bool:
    return _runs_over(train, _UNSAFE) and protected(train) and train.powered


@NO_POSITION.when("train", "points_trailed")
def _off_its_route(train: Train) -> bool:
    return _runs_over(train, _TRAILED)


@point("signalling.section_points")
@point("signalling.zone_points")
def _points(place: SubjectState) -> str:
    if _UNDETECTED.of(place) or place.busy("throw"):
        return "none"
    return "reverse" if place.has("points_reverse") else "normal"


@command("signalling.throw_section_points")
@command("signalling.throw_zone_points")
def _throw(place: SubjectState) -> None:
    def throwing() -> Process:
        yield THROW_TIME
        (place.clear if place.has("points_reverse") else place.set)("points_reverse")

    if "interlocking" not in lacking(place):
        place.start("throw", throwing())


@command("signalling.pre_reset_section")
@command("signalling.pre_reset_zone")
def _pre_reset(place: SubjectState, desk: str) -> None:
    if any(map(place.has, _COUNTER_FAULTS)):
        place.set("pre_reset")


@rule("section")
@rule("zone")
def _sweep(place: SubjectState) -> None:
    """A counter that was pre-reset is trusted again once it has counted a train in and out."""
    if not place.has("pre_reset"):
        return
    if place.trains:
        place.set("counted_in")
    elif place.has("counted_in") or (place.defective(AT_ONCE) and _PRE_RESET.of(place)):
        for flag in ("counter_disturbed", "pre_reset", "counted_in"):
            place.clear(flag)


def _silent(train: Train) -> bool:
    """The ZC has no report from it, or does not trust it."""
    return any(map(train.has, ("atp_cut_out", "position_lost", "unscreened")))


@point("signalling.section_indication")
@point("signalling.zone_indication")
def _indication(place: SubjectState, desk: str) -> str:
    if place.has("counter_head_failed") or any(map(_silent, place.trains)):
        return "occupied"
    if place.has("counter_disturbed"):
        test_trains = place.holder.test_trains if place.holder else ()
        nearing = any(_silent(train) and place.subject in ahead(train) for train in test_trains)
        return "occupied" if nearing else "disturbed"
    return "cbtc" if place.trains else "clear"

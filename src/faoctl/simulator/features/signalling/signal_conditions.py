"""What keeps a route from being set, or its signal from clearing (CAMET-CI F-87 to F-101)."""

from __future__ import annotations

from faoctl.simulator.effects import OPEN_DOORS
from faoctl.simulator.features.depot.wash import READY
from faoctl.simulator.features.doors.door_sets import LOOP_BROKEN, open_in_loop, proved
from faoctl.simulator.features.signalling.control_levels import control_level
from faoctl.simulator.features.signalling.interlocking import (
    AT_STOP,
    REFUSED,
    SignalAtStop,
    aspect,
    cbtc_train_nears,
    locked,
)
from faoctl.simulator.features.signalling.routes import ahead, due_at
from faoctl.simulator.features.signalling.spks import PROTECTS
from faoctl.simulator.features.station.gates import UNPROVED
from faoctl.simulator.registry import command, defect, point, rule
from faoctl.simulator.subject_state import SubjectState, Train

_GUARDS = {"flood_gate": UNPROVED, "spks": PROTECTS}
_TRACK_FAULTS = ("points_undetected", "points_trailed", "counter_head_failed")

BUTTON_UNHEARD = defect("stop-button-leaves-signals", "An emergency stop closes no signal", "紧急关闭不关信号")
BUTTON_RECLEARS = defect(
    "signal-reclears-after-stop-button", "A signal clears by itself after an emergency stop", "急停取消后信号自行开放"
)
ENTRY_SPARED = defect(
    "entry-signal-ignores-platform", "The entry signal clears into an unsafe platform", "站台不安全时进站信号仍开放"
)
DOORS_UNHEARD = defect("signal-ignores-psd", "A signal clears with the platform doors open", "站台门开着时信号仍开放")
DOORS_RECLEAR = defect(
    "signal-reclears-after-psd", "A signal clears by itself after a door opened unbidden", "站台门误开后信号自行开放"
)
HOLD_UNHEARD = defect("hold-leaves-signal-clear", "A hold does not close the exit signal", "扣车不关闭出站信号")
AUTHORITY_RUNS_ON = defect(
    "authority-passes-exit-signal", "The authority reaches past a closed exit signal", "移动授权越过关闭的出站信号"
)
UNGUARDED = {
    "flood_gate": defect("route-ignores-flood-gate", "Routes ignore the flood gate", "进路不检查防淹门"),
    "spks": defect("route-ignores-spks", "Routes ignore the SPKS", "进路不检查 SPKS"),
}
LIMIT_UNHEARD = defect(
    "signal-ignores-limit", "A signal clears into a limit that no train is told of", "限速无法告知列车时信号仍开放"
)
NO_CALL_ON = defect(
    "call-on-checks-too-much", "A call-on signal obeys limits and the wash", "引导信号受限速和洗车机制约"
)
WASH_UNHEARD = defect("signal-ignores-wash", "Signals stay clear when the wash plant fails", "洗车机故障时信号不关闭")


def _guards_the_platform(place: SubjectState, way: str) -> bool:
    """A CBTC train is kept out by its authority, so its entry signal may clear."""
    if place.kind != "platform":
        return False
    return way == "exit" or not (cbtc_train_nears(place, way) or place.defective(ENTRY_SPARED))


@AT_STOP.add
def _emergency_stop(place: SubjectState, way: str) -> SignalAtStop | None:
    if not place.has("emergency_stop") or not _guards_the_platform(place, way) or place.defective(BUTTON_UNHEARD):
        return None
    return SignalAtStop.WHILE_IT_LASTS if place.defective(BUTTON_RECLEARS) else SignalAtStop.UNTIL_REOPENED


@AT_STOP.add
def _platform_doors(place: SubjectState, way: str) -> SignalAtStop | None:
    if proved(place) or not _guards_the_platform(place, way) or place.defective(DOORS_UNHEARD):
        return None
    unbidden = OPEN_DOORS.of(place).keys() - {"train"} or LOOP_BROKEN.of(place) or open_in_loop(place)
    return (
        SignalAtStop.UNTIL_REOPENED if unbidden and not place.defective(DOORS_RECLEAR) else SignalAtStop.WHILE_IT_LASTS
    )


@AT_STOP.add
def _hold(place: SubjectState, way: str) -> SignalAtStop | None:
    if place.kind != "platform" or way != "exit" or place.defective(HOLD_UNHEARD):
        return None
    held = place.has("held") or any(train.has("held_at", place.id) for train in due_at(place))
    return SignalAtStop.WHILE_IT_LASTS if held else None


@point("signalling.authority_end")
def _authority_end(train: Train, platform: SubjectState) -> str:
    if control_level(train) != "CBTC" or platform.subject not in (train.location, *ahead(train)):
        return "none"
    if train.place is not platform and (platform.has("emergency_stop") or not (proved(platform) or platform.trains)):
        return "outside"
    return "beyond" if aspect(platform, "exit") != "stop" or train.defective(AUTHORITY_RUNS_ON) else "exit_signal"


def _closed_off(place: SubjectState, way: str) -> bool:
    """By a flood gate or an SPKS: those that the place's test was given, or any if that test has no train."""
    leaves = place.kind == "platform" and way == "exit"
    kind, area = ("section", place.attributes.get("section", "")) if leaves else (place.kind, place.id)
    subjects = (
        [t for train in place.holder.test_trains for t in train.reserved]
        if place.holder
        else place.line.states.values()
    )
    guards = (subject for subject in subjects if subject.kind in _GUARDS and subject.attributes.get(kind) == area)
    return any(_GUARDS[guard.kind].of(guard) and not place.defective(UNGUARDED[guard.kind]) for guard in guards)


REFUSED.add(lambda place, way: _closed_off(place, way) or None)
AT_STOP.add(lambda place, way: SignalAtStop.UNTIL_REOPENED if _closed_off(place, way) else None)


@rule("flood_gate")
@rule("spks")
def _tell_the_signals(guard: SubjectState) -> None:
    if _GUARDS[guard.kind].of(guard):
        for place in guard.line.states.values():
            if place.has("signal_cleared"):
                place.mark_changed()


def _on_sight(place: SubjectState, way: str) -> bool:
    return locked(place, way) == "call_on" and not place.defective(NO_CALL_ON)


@AT_STOP.add
def _track_failed(place: SubjectState, way: str) -> SignalAtStop | None:
    return SignalAtStop.UNTIL_REOPENED if any(map(place.has, _TRACK_FAULTS)) and not _on_sight(place, way) else None


@command("signalling.use_limit_telegrams", staging=True)
def _use_limit_telegrams(section: SubjectState, sent: bool) -> None:
    (section.set if sent else section.clear)("limit_telegrams")


@AT_STOP.add
def _limit_untold(place: SubjectState, way: str) -> SignalAtStop | None:
    """Without a balise to pass a temporary limit on, only a signal at stop protects it."""
    untold = place.has("temporary_limit") and not (place.has("limit_telegrams") or place.defective(LIMIT_UNHEARD))
    return SignalAtStop.UNTIL_REOPENED if untold and not _on_sight(place, way) else None


@AT_STOP.add
def _wash_plant(place: SubjectState, way: str) -> SignalAtStop | None:
    unfit = place.kind == "wash" and not (READY.of(place) or place.defective(WASH_UNHEARD))
    return SignalAtStop.UNTIL_REOPENED if unfit and not _on_sight(place, way) else None

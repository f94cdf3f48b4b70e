"""The two ends of each response time of DBJ33-FAO 6.3.4 and 6.3.6 to 6.3.9, as logs and test sensors give them."""

from faoctl.simulator.effects import EMERGENCY_BRAKE
from faoctl.simulator.registry import Effect, defect, flag_causes, point
from faoctl.simulator.subject_state import SubjectState

SLOW_DETECTION = defect("occupancy-slow", "Train detection takes 4 s", "占用检测用时 4 s")
SLOW_DISPLAY = defect("indication-slow", "The ATS shows a hold 2 s late", "ATS 扣车表示滞后 2 s")

_HOLD_TAKEN = Effect(0.4)
_ORDER_RECEIVED = Effect(0.1)
_FAULT_DETECTED = Effect(0.1)
_OCCUPIED, _OCCUPIED_LATE = Effect(1.2), Effect(4.0)
_SYMBOL, _SYMBOL_LATE = Effect(0.6), Effect(2.0)

flag_causes("platform", "held", _HOLD_TAKEN)
flag_causes("train", "zc_brake_order", _ORDER_RECEIVED)
flag_causes("train", "ato_fault", _FAULT_DETECTED)
_HOLD_TAKEN.shown_by("signalling.interlocking_holds")
_ORDER_RECEIVED.shown_by("signalling.brake_order_received")
_FAULT_DETECTED.shown_by("signalling.cc_fault_detected")
EMERGENCY_BRAKE.shown_by("signalling.cc_orders_brake")
point("signalling.hold_order_sent")(lambda platform: platform.has("held"))


@point("signalling.wheels_on_platform_track")
@_OCCUPIED.when("platform", "wheels")
@_OCCUPIED_LATE.when("platform", "wheels")
def _wheels_on(platform: SubjectState) -> bool:
    return bool(platform.trains)


@point("signalling.platform_track_occupied")
def _occupied(platform: SubjectState) -> bool:
    return bool((_OCCUPIED_LATE if platform.defective(SLOW_DETECTION) else _OCCUPIED).of(platform))


@_SYMBOL.when("platform", "hold")
@_SYMBOL_LATE.when("platform", "hold")
def _hold_taken(platform: SubjectState) -> bool:
    return bool(_HOLD_TAKEN.of(platform))


@point("signalling.hold_symbol")
def _symbol(platform: SubjectState) -> bool:
    return bool((_SYMBOL_LATE if platform.defective(SLOW_DISPLAY) else _SYMBOL).of(platform))

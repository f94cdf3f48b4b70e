"""Staff getting on and off a train: the boarding lamps and the staff door (DBJ33-FAO 5.2.10, 5.2.11)."""

from faoctl.simulator.effects import DOOR_KEPT_OPEN, EMERGENCY_BRAKE, HALT
from faoctl.simulator.features.train.equipment import TRACTION_BLOCKED
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point
from faoctl.simulator.subject_state import Train

_LAMPS = Effect(1.0)
_DOOR_BATTERY = Effect(85.0)  # keeps the electric release working for so long after the train has gone to sleep

STAYS_LIT = defect("boarding-lamp-stays-lit", "Once lit, the boarding lamp never goes out", "登乘灯点亮后不再熄灭")
NEVER_OFF = defect(
    "staff-door-always-powered", "The staff door's electric release never goes dead", "休眠后车门电解锁始终有电"
)

flag_causes("train", "staff_door", DOOR_KEPT_OPEN, TRACTION_BLOCKED)
_LAMPS.shown_by("vehicle.boarding_lamps_on")
point("vehicle.boarding_lamp_on")(lambda train, cab: bool(_LAMPS.of(train)))
point("vehicle.staff_door_open")(lambda train: "staff_door" in DOOR_KEPT_OPEN.of(train))
command("vehicle.close_staff_door")(lambda train: train.later(3.0, lambda: train.clear("staff_door")))


@_LAMPS.when("train", "secured")
def _cannot_move(train: Train) -> bool:
    if train.speed or not train.powered:
        return False
    stuck = train.defective(STAYS_LIT) and _LAMPS.of(train)
    return bool(EMERGENCY_BRAKE.of(train) or "spks" in HALT.of(train) or stuck)


@_DOOR_BATTERY.when("train", "charged")
def _charging(train: Train) -> bool:
    return train.powered


@point("vehicle.staff_door_powered")
def _supplied(train: Train) -> bool:
    return train.powered or bool(_DOOR_BATTERY.of(train)) or train.defective(NEVER_OFF)


@command("vehicle.open_staff_door")
def _open(train: Train, side: str) -> None:
    """From outside there is a mechanical release as well."""
    if not train.speed and (_supplied(train) or side == "outside"):
        train.later(1.0, lambda: train.set("staff_door"))

"""A train's supplies, and the equipment that depends on them and on its duty."""

from __future__ import annotations

from faoctl.simulator.effects import AIR_CONDITIONING_OFF
from faoctl.simulator.registry import Effect, defect, point
from faoctl.simulator.subject_state import Train

HIGH_VOLTAGE = ("pantographs_up", "breakers_closed", "loads_on")  # flags, in the order of switching on
UNITS = ("front", "rear")  # the parts of those flags: each unit has a pantograph and a breaker
ON_DUTY = ("zc_registered", "virtual_key")
_COMFORT_DUTIES = ("main_line", "cleaning")
_ALWAYS_ON = ("tau", "wake_module")

MAIN_LIGHTS = Effect(1.0)
EMERGENCY_LIGHTS = Effect(1.0)
_AIR_CONDITIONING = Effect(2.0)

WASH_AIR = defect("wash-air-conditioning-on", "The air conditioning runs in the wash", "洗车时空调仍在运行")
RADIO_OFF = defect("sleep-cuts-radio", "Sleep switches the train radio units off too", "休眠后 TAU 也被断电")


def make_ready(train: Train) -> None:
    """The state of a train that has woken up."""
    train.powered, train.mode, train.duty = True, "FAM", "standby"
    for flag in HIGH_VOLTAGE:
        for unit in UNITS:
            train.set(flag, unit)
    for flag in ON_DUTY:
        train.set(flag)


@_AIR_CONDITIONING.when("train", "duty")
def _air_wanted(train: Train) -> bool:
    wanted = train.duty in _COMFORT_DUTIES or (train.duty == "washing" and train.defective(WASH_AIR))
    return wanted and train.has("loads_on")


@MAIN_LIGHTS.when("train", "duty")
def _lights_wanted(train: Train) -> bool:
    return train.powered and train.duty in _COMFORT_DUTIES


@EMERGENCY_LIGHTS.when("train", "duty")
def _emergency_lights_wanted(train: Train) -> bool:
    return train.powered and train.duty not in (*_COMFORT_DUTIES, "washing") and not train.has("sleep_command_sent")


MAIN_LIGHTS.shown_by("vehicle.main_lights_on")
EMERGENCY_LIGHTS.shown_by("vehicle.emergency_lights_on")
point("vehicle.low_voltage_on")(lambda train: train.powered)
point("vehicle.pantographs_up")(lambda train: all(train.has("pantographs_up", unit) for unit in UNITS))
point("vehicle.pantographs_down")(lambda train: not train.has("pantographs_up"))
point("vehicle.breakers_closed")(lambda train: all(train.has("breakers_closed", unit) for unit in UNITS))
point("vehicle.high_voltage_loads_on")(lambda train: train.has("loads_on"))
point("signalling.zc_registered")(lambda train: train.has("zc_registered"))
point("signalling.virtual_key")(lambda train: train.has("virtual_key"))
for _name in ("signalling.duty", "signalling.local_duty", "vehicle.duty"):
    point(_name)(lambda train: train.duty)


@point("vehicle.air_conditioning_on")
def _air_conditioning(train: Train) -> bool:
    return bool(_AIR_CONDITIONING.of(train)) and not AIR_CONDITIONING_OFF.of(train)


@point("signalling.unit_powered")
def _unit_powered(train: Train, unit: str, cab: str) -> bool:
    if unit == "tau" and train.defective(RADIO_OFF):
        return train.powered
    return train.powered or unit in _ALWAYS_ON

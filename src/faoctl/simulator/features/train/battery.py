"""A low battery: it is reported even from a sleeping train, and charged once the train has high voltage."""

from __future__ import annotations

from faoctl.simulator.effects import ATS_ALARM
from faoctl.simulator.registry import defect, flag_causes, point, rule
from faoctl.simulator.subject_state import Process, Train

CHARGING_TIME = 120.0

UNREPORTED = defect("charge-end-not-reported", "The end of charging is not reported", "充电完成不上报")

flag_causes("train", "battery_low", ATS_ALARM)
flag_causes("train", "battery_charged", ATS_ALARM(unless=UNREPORTED))
point("vehicle.battery_charging")(lambda train: train.busy("charging"))


@rule("train")
def _charger(train: Train) -> None:
    if not (train.has("battery_low") and train.has("loads_on")):
        train.stop("charging")
    elif not train.busy("charging"):
        train.start("charging", _charge(train))


def _charge(train: Train) -> Process:
    train.clear("battery_charged")
    yield CHARGING_TIME
    train.clear("battery_low")
    train.set("battery_charged")

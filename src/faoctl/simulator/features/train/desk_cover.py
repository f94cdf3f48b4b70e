"""The cover of a driver's desk: opening it is reported and filmed, and the train runs on (DBJ33-FAO 5.7.3)."""

from __future__ import annotations

from collections.abc import Iterable

from faoctl.simulator.effects import ATS_ALARM, CAMERA, EMERGENCY_BRAKE, ISCS_ALARM
from faoctl.simulator.registry import defect, flag_causes, point, toggle
from faoctl.simulator.subject_state import Train

BRAKES = defect("desk-cover-brakes", "Opening a desk cover brakes the train", "打开司机台盖板导致紧急制动")
BOTH_ENDS = defect("desk-cover-both-ends", "One open desk cover is reported at both ends", "打开一端盖板，两端均报警")

toggle("vehicle.open_desk_cover", "vehicle.close_desk_cover", "vehicle.desk_cover_open", flag="desk_cover_open")
flag_causes("train", "desk_cover_open", ATS_ALARM, ISCS_ALARM, CAMERA("driver_desk"))
point("iscs.desk_cover_alarm")(lambda train, cab: cab in ISCS_ALARM.of(train).get("desk_cover_open", ()))
point("signalling.dmi_lit")(lambda train, cab: train.has("desk_cover_open", cab) or _manned(train, cab))


def _manned(train: Train, cab: str) -> bool:
    return train.has("driver_key") and cab == train.cab


def _alarmed(train: Train) -> Iterable[str]:
    cabs = ATS_ALARM.of(train).get("desk_cover_open", ())
    return ("TC1", "TC2") if cabs and train.defective(BOTH_ENDS) else cabs


point("signalling.desk_cover_alarm")(lambda train, cab: cab in _alarmed(train))
point("signalling.desk_cover_alarm_count")(lambda train: len(list(_alarmed(train))))


@EMERGENCY_BRAKE.when("train", "desk_cover_open")
def _wrongly_brakes(train: Train) -> bool:
    return train.has("desk_cover_open") and train.defective(BRAKES)

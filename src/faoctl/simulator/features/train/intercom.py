"""The passenger intercom: a call from one device, answered and ended at a desk (DBJ33-FAO 5.6.4)."""

from __future__ import annotations

from collections.abc import Iterable

from faoctl.simulator.effects import ATS_ALARM, CAMERA, ISCS_ALARM
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point
from faoctl.simulator.subject_state import Train

CALL = Effect(1.0)  # on a train. The name is `calling` or `talking`; the parts are the devices' numbers

UNREPORTED = defect("intercom-not-on-ats", "A passenger's call misses the ATS", "乘客呼叫未送达 ATS")
LINGERS = defect("intercom-stays-listed", "A call stays listed after it has ended", "挂断后呼叫仍留在列表中")

flag_causes("train", "intercom", CALL("calling"), ATS_ALARM(unless=UNREPORTED), ISCS_ALARM, CAMERA)
flag_causes("train", "intercom_talk", CALL("talking"))
point("signalling.intercom_alarm")(lambda train, intercom: intercom in ATS_ALARM.of(train).get("intercom", ()))
point("signalling.intercom_alarm_count")(lambda train: len(ATS_ALARM.of(train).get("intercom", ())))


@command("vehicle.press_intercom")
def raise_call(train: Train, intercom: str) -> None:
    train.set("intercom", intercom)


@command("pa_pis.answer_intercom")
@command("iscs.answer_intercom")
def answer_call(train: Train, intercom: str) -> None:
    """One call of a train is connected at a time; the others wait."""
    if train.has("intercom", intercom):
        train.clear("intercom_talk")
        train.set("intercom_talk", intercom)


@command("pa_pis.hang_up_intercom")
@command("iscs.hang_up_intercom")
def end_call(train: Train, intercom: str) -> None:
    if not train.defective(LINGERS):
        train.clear("intercom", intercom)
    train.clear("intercom_talk", intercom)


def _state(train: Train, intercom: str) -> str:
    return next((state for state in ("talking", "calling") if intercom in CALL.of(train).get(state, ())), "idle")


for _adapter in ("vehicle", "iscs", "pa_pis"):
    point(f"{_adapter}.intercom_state")(_state)
    point(f"{_adapter}.intercom_calls")(lambda train: len(CALL.parts(train)))


def car_of(train: Train, kind: str, numbers: Iterable[str]) -> str:
    listed = train.line.subjects.get(kind, {})
    return next((listed[number].attributes.get("car", "") for number in sorted(numbers) if number in listed), "")


@point("iscs.intercom_car")
@point("pa_pis.intercom_car")
def _listed_car(train: Train, intercom: str) -> str:
    return car_of(train, "intercom", CALL.parts(train) & {intercom})


@point("iscs.video_caption_car")
def _captioned_car(train: Train) -> str:
    """A camera that looks at a device is named like the device's kind. A saloon camera's part is `car-camera`."""
    if saloon := CAMERA.of(train).get("saloon"):
        return min(saloon).partition("-")[0]
    cars = (car_of(train, camera, parts) for camera, parts in sorted(CAMERA.of(train).items()))
    return next(filter(None, cars), "")

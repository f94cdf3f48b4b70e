"""Passengers' calls in a manned cab: the PA control box and the cab's monitor (DBJ33-FAO table E.1.1)."""

from __future__ import annotations

from dataclasses import dataclass, field

from faoctl.simulator.features.train.intercom import CALL, answer_call, car_of, end_call
from faoctl.simulator.registry import command, defect, point, rule
from faoctl.simulator.subject_state import Train

NEWEST = defect("cab-answers-newest-call", "The cab is put through to the latest call first", "司机室先接入最后的呼叫")


@dataclass
class CallQueue:
    """The passenger calls that wait in a cab."""

    calls: list[str] = field(default_factory=list)  # oldest first


@rule("train")
def _queue_the_calls(train: Train) -> None:
    queue, raised = train.state(CallQueue), train.flags.get("intercom", set())
    if raised or queue.calls:
        queue.calls = [call for call in queue.calls if call in raised] + sorted(raised.difference(queue.calls))


def _in_the_cab(train: Train) -> list[str]:
    manned = train.has("driver_key") or train.has("far_driver_key")
    return [call for call in train.state(CallQueue).calls if manned and call in CALL.parts(train)]


point("vehicle.intercom_lamp_on")(lambda train: bool(_in_the_cab(train)))
point("vehicle.intercom_buzzer_on")(lambda train: bool(_in_the_cab(train)) and "talking" not in CALL.of(train))
point("vehicle.cab_video_car")(lambda train: car_of(train, "intercom", _in_the_cab(train)[:1]))


@command("vehicle.answer_intercom")
def _answer(train: Train) -> None:
    if calls := _in_the_cab(train):
        answer_call(train, calls[-1] if train.defective(NEWEST) else calls[0])


@command("vehicle.hang_up_intercom")
def _hang_up(train: Train) -> None:
    for call in list(train.flags.get("intercom_talk", ())):
        end_call(train, call)

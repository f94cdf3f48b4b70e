"""Creep mode: after a train network failure the dispatcher may let it crawl to the next platform (DBJ33-FAO 5.3.5)."""

from __future__ import annotations

from faoctl.simulator.effects import ATS_ALARM, ATS_PROMPT, EMERGENCY_BRAKE, HOLD
from faoctl.simulator.features.signalling.supervision import ANSWERED
from faoctl.simulator.features.train.motion import SPEED_LIMIT
from faoctl.simulator.registry import defect, point
from faoctl.simulator.subject_state import Train

CREEP_SPEED = 42.0  # km/h, a margin under the 45 km/h that the protection enforces

TOO_FAST = defect("creep-too-fast", "Creep mode runs at 50 km/h", "蠕动模式以 50 km/h 运行")
LEAVES = defect("creep-closes-doors", "In creep mode the doors close after the dwell", "蠕动模式到站后自动关门")
UNNOTICED = defect("brake-network-unnoticed", "Losing the brake network stops nothing", "制动网络中断时列车不制动")


@ATS_ALARM.when("train", "train_network")
@EMERGENCY_BRAKE.when("train", "train_network")
def _network_lost(train: Train) -> bool:
    lost = train.has("tcms_link_down") or (train.has("brake_network_down") and not train.defective(UNNOTICED))
    return lost and train.mode == "FAM"


@ATS_PROMPT.when("train", "creep")
def _asks_to_creep(train: Train) -> bool:
    return not train.speed and _network_lost(train) and not train.has("brake_major_fault")


@point("vehicle.creep_requested")
def _tcms_asks(train: Train) -> bool:
    return train.has("brake_network_down") and train.mode == "FAM"


@ANSWERED.add
def _granted(train: Train, prompt: str, confirmed: bool) -> None:
    if prompt == "creep" and confirmed:
        train.mode = "CAM"


@SPEED_LIMIT.add
def _limit(train: Train) -> float | None:
    if train.mode != "CAM":
        return None
    return 50.0 if train.defective(TOO_FAST) else CREEP_SPEED


@HOLD.when("train", "creep")
def _stays_at_the_platform(train: Train) -> bool:
    return train.mode == "CAM" and not train.defective(LEAVES)

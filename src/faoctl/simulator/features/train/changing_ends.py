"""Changing ends: the other cab takes the lead (DBJ33-FAO 5.3.2)."""

from __future__ import annotations

from faoctl.simulator.features.train.motion import Motion, here
from faoctl.simulator.registry import defect, point
from faoctl.simulator.subject_state import Process, Train

CHANGE_TIME = 10.0

SAME_CAB = defect("ends-not-changed", "The train turns back without changing cabs", "折返时激活端不切换")

point("signalling.changing_ends")(lambda train: train.has("changing_ends"))


@point("signalling.cab_mode")
def _cab_mode(train: Train, cab: str) -> str:
    return train.mode if cab == train.cab and not train.has("changing_ends") else "NOM"


def swap_cabs(train: Train) -> None:
    """The route that lay ahead of the old cab is given up."""
    train.state(Motion).path[:] = [here(train)]
    if not train.defective(SAME_CAB):
        train.cab = "TC2" if train.cab == "TC1" else "TC1"
    train.mark_changed()


def change_ends(train: Train) -> Process:
    """For `yield from`, with the train at a stand."""
    train.set("changing_ends")
    yield CHANGE_TIME
    yield lambda: not train.has("turnback_stalls")
    swap_cabs(train)
    train.clear("changing_ends")

"""A train that has lost the ATS keeps the orders it has, and goes no further than its next stop."""

from faoctl.simulator.effects import HOLD, NO_DEPARTURE
from faoctl.simulator.registry import flag_causes
from faoctl.simulator.subject_state import Train

flag_causes("train", "ats_link_down", NO_DEPARTURE)


@HOLD.when("train", "ats_link_down")
def _doors_stay_open(train: Train) -> bool:
    """Once it has been cleared of passengers it closes them."""
    return train.has("ats_link_down") and not train.has("cleared")

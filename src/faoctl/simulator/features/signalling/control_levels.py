"""The level at which a train is controlled: continuously (CBTC), by balises (ITC), or by the signals alone (IL)."""

from __future__ import annotations

from faoctl.simulator.registry import point
from faoctl.simulator.subject_state import Train


@point("signalling.control_level")
def control_level(train: Train) -> str:
    if train.mode in ("RM", "EUM", "NOM") or train.has("position_lost"):
        return "IL"
    return "CBTC" if train.has("zc_registered") else "ITC"

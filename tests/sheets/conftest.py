from recorded import desk, either, fleet
from sheet_rig import line

__all__ = ["desk", "either", "fleet", "line"]

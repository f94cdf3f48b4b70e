from sheet_rig import line

__all__ = ["line"]

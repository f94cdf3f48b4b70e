"""The `replay` driver."""

from faoctl.drivers.replay.driver import ReplayDriver

__all__ = ["ReplayDriver"]

"""The `trdp` driver."""

from faoctl.drivers.trdp.driver import TrdpDriver

__all__ = ["TrdpDriver"]

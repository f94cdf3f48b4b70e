"""A site's links to its equipment. See docs/site.md; for a driver of your own, docs/drivers.md."""

from faoctl.drivers.connection import Connection, connect
from faoctl.drivers.registry import site_schema
from faoctl.drivers.wiring import check_wiring, is_bound

__all__ = ["Connection", "check_wiring", "connect", "is_bound", "site_schema"]

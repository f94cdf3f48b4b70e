"""The `http` driver."""

from faoctl.drivers.http.driver import HttpDriver

__all__ = ["HttpDriver"]

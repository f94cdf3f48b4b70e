"""The `modbus` driver."""

from faoctl.drivers.modbus.driver import ModbusDriver

__all__ = ["ModbusDriver"]

"""The tests that every driver for equipment must pass. They need pytest; see docs/drivers.md."""

import pytest

pytest.register_assert_rewrite(f"{__name__}.suite")

from faoctl.drivers.contract.equipment import Equipment, TcpEquipment  # noqa: E402
from faoctl.drivers.contract.suite import CommandContract, ReadContract  # noqa: E402

__all__ = ["CommandContract", "Equipment", "ReadContract", "TcpEquipment"]

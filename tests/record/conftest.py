import pytest
from recorded import desk, either, fleet

__all__ = ["desk", "either", "fleet"]

pytest.register_assert_rewrite("record.agreement")

import pytest
from depot import Depot
from prefect_server import shared_server
from recorded import desk, fleet

__all__ = ["desk", "fleet"]


@pytest.fixture
def alone(tmp_path):
    """A depot whose commands find no Prefect server."""
    depot = Depot(tmp_path)
    yield depot
    depot.close()


@pytest.fixture
def prefect():
    return shared_server()


@pytest.fixture
def depot(alone, prefect):
    alone.env |= prefect.env
    return alone

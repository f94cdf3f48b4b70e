import pytest
from prefect_server import shared_server


@pytest.fixture
def prefect():
    return shared_server()

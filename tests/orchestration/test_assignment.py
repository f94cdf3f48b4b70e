import pytest

from faoctl.errors import InputError
from faoctl.orchestration.assignment import Assignment
from faoctl.record.leases import Hold
from faoctl.running.attempts import Order


@pytest.mark.parametrize("site", [["live", "Line 5", "Line 5"], ["lab", "Line 6", "Line 6"]])
def test_a_worker_refuses_a_campaign_of_another_site(desk, site):
    order = Order("walk", {"train": "0101"})
    with desk.record() as record, Hold(record.database, [], "tester-1", "campaign") as hold:
        version = record.versions.of("walk")
        Assignment(hold.id, "en", (), version, site=["lab", "Line 5", "5号线"]).check(record, order)
        with pytest.raises(InputError, match="another 'name' or 'kind'"):
            Assignment(hold.id, "en", (), version, site=site).check(record, order)

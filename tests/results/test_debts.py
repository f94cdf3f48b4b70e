"""What a debt tells a person of where it was made."""

from results.made import BYPASS

from faoctl.results.debts import Address


def test_an_address_shows_its_link_and_what_is_known_of_the_place():
    assert str(Address("tcms", "modbus", "rig:502", "coil 7", "d1")) == "tcms (modbus rig:502 coil 7)"
    assert str(Address("tcms", "simulator", "", "", "d1")) == "tcms (simulator)"


def test_a_debt_of_format_1_has_no_address_and_is_no_pulse():
    assert (BYPASS.address, BYPASS.real, BYPASS.pulse) == (None, None, False)

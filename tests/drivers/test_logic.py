"""Wires: a source gives the level, and the adapter says what it means."""

import pytest

from faoctl.errors import InputError

WIRE = """
    adapter: rig
    points:
      cut: {of: train, type: enum, values: [active, inactive], levels: {0: active, 1: inactive}, text: Cut-off}
"""
LINK = "links: {log: {driver: replay, file: log.csv}}\nbind:\n  "


def rig(site, binding, cell="0", adapter=WIRE):
    files = {"adapters/wire.yaml": adapter, "log.csv": f"time (s),wire\n0,{cell}\n1,{cell}\n"}
    return site(f"{LINK}{binding}", files)


@pytest.mark.parametrize(
    ("keys", "cell", "read"),
    [
        ("logic: 25 V to 77 V", "24.99", "active"),
        ("logic: 25 V to 77 V", "25", "25 V is in the undefined band"),
        ("logic: 25V～77V", "76.99", "undefined band"),
        ("logic: 25 伏至 77 伏", "77", "inactive"),
        ("logic: 25 V to 77 V", "0.11 kV", "inactive"),
        ("logic: 25 V to 77 V, scale: 20", "2.5", "50 V is in the undefined band"),
        ("logic: 25 V to 77 V", "nan", "wrong type"),
        ("logic: bit", "0", "active"),
        ("logic: bit", "1.0", "inactive"),
        ("logic: bit, invert: true", "1", "active"),
        ("logic: bit", "110", "no logic level"),
        ("map: {1: active, 0: inactive}", "1", "active"),
        ("", "1", "wrong type"),  # a level or a meaning? Never guessed.
    ],
)
def test_a_level_is_read_with_the_adapters_polarity(site, keys, cell, read):
    value = rig(site, f"rig.cut: {{link: log, signal: wire, {keys}}}", cell).read("cut")
    assert value == read if read.endswith("active") else read in value


def test_a_voltage_can_stand_for_a_true_or_false_point(site):
    assert rig(site, "rig.brake: {link: log, signal: wire, logic: 25 V to 77 V}", "110").read("brake") is True


@pytest.mark.parametrize(
    ("name", "keys", "problem"),
    [
        ("cut", "invert: true", "does not suit"),
        ("cut", "logic: 77 V to 25 V", "the lower first"),
        ("cut", "logic: 25 to 77", "needs a unit"),
        ("cut", "logic: bit, map: {0: active}", "'map' does not suit"),
        ("cut", "logic: bit, scale: 2", "'scale' does not suit"),
        ("speed", "logic: bit", "no wire"),
        ("apply_brake", "logic: 25 V to 77 V, becomes: 110", "is 0 or 1"),
    ],
)
def test_a_wrong_binding_is_named_with_its_line(site, name, keys, problem):
    (found,) = rig(site, f"rig.{name}: {{link: log, signal: wire, {keys}}}").problems()
    assert found.startswith("site.yaml:7: ") and problem in found


@pytest.mark.parametrize("levels", ["{0: active}", "{0: active, 1: active}", "{0: active, 1: idle}"])
def test_levels_name_two_values(site, levels):
    with pytest.raises(InputError, match=r"wire\.yaml:3"):
        _ = rig(site, "{}", adapter=WIRE.replace("{0: active, 1: inactive}", levels)).project.adapters

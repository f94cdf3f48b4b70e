"""Faults and switches. Each is a flag of that name on its subject; features give them their effects."""

from faoctl.simulator.registry import toggle

toggle("vehicle.turn_on", "vehicle.turn_off", "vehicle.switch_on")
for _adapter in ("vehicle", "wash"):
    toggle(f"{_adapter}.inject_fault", f"{_adapter}.clear_fault", f"{_adapter}.fault_present")
for _kind in ("train", "zone"):
    toggle(f"signalling.inject_{_kind}_fault", f"signalling.clear_{_kind}_fault", f"signalling.{_kind}_fault_present")

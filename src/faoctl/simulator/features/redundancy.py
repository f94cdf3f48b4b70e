"""Equipment that comes in several units: which have stopped, which is on duty, and what is lost (DBJ33-FAO 5.6.2)."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass, field
from functools import partial

from faoctl.simulator.registry import command, defect, point, rule
from faoctl.simulator.things import Thing, Train

NOTICE, TAKE_OVER, SLOW_TAKE_OVER = 2.0, 4.0, 90.0
SWITCH_NOTICE = 60.0
_FOUR_UNITS = (
    *("ats_application", "ats_communication", "ats_interface", "ats_database", "ats_workstation"),
    *("iscs_server", "wlan_controller", "radio_server"),
)
_STAYS_IN_ITS_CENTRE = ("iscs_server", "pa_host")  # a person moves these to the other centre
_HOME = {"lte_core_a": "1", "lte_core_b": "2"}  # these go back as soon as they can
_SLOW = (*_HOME, "wlan_controller")

NO_STANDBY = defect("backup-ats-stays-idle", "The backup centre's ATS does not take over", "备用中心 ATS 不接替")
FAILS_BACK = defect("server-fails-back", "A repaired server takes the duty back by itself", "服务器恢复后自行抢回主用")
STAYS_AWAY = defect(
    "lte-core-stays-away", "An LTE core does not return to its own centre", "LTE 核心网恢复后不切回原中心"
)
HALF_DEAD = defect("zc-needs-both-halves", "The ZC stops when one of its halves does", "ZC 单系故障即整机失效")


@dataclass
class Plant:
    duty: dict[str, str] = field(default_factory=dict)
    noticed: dict[str, set[str]] = field(default_factory=dict)  # the stopped units, as the desks know them


def _numbers(equipment: str, units: str) -> list[str]:
    numbers = list("1234" if equipment in _FOUR_UNITS else "12")
    half = len(numbers) // 2
    return {"all": numbers, "main": numbers[:half], "backup": numbers[half:]}.get(units, [units])


def _duty(thing: Thing, equipment: str) -> str:
    return thing.state(Plant).duty.get(equipment, _HOME.get(equipment, "1"))


def centre_on_duty(line: Thing, equipment: str) -> str:
    return "main" if _duty(line, equipment) in _numbers(equipment, "main") else "backup"


def noticed(thing: Thing, equipment: str) -> Set[str]:
    return thing.state(Plant).noticed.get(equipment, frozenset())


def _healthy(thing: Thing, equipment: str, units: str) -> list[str]:
    return [unit for unit in _numbers(equipment, units) if not thing.has(f"stopped {equipment}", unit)]


def _candidates(thing: Thing, equipment: str) -> list[str]:
    if equipment == "zc" and thing.has("stopped zc") and thing.defective(HALF_DEAD):
        return []
    confined = equipment in _STAYS_IN_ITS_CENTRE or (equipment == "ats_application" and thing.defective(NO_STANDBY))
    return _healthy(thing, equipment, centre_on_duty(thing, equipment) if confined else "all")


def _review(thing: Thing, equipment: str) -> None:
    """The standby is hot, so there is no gap in the service while it takes over."""
    (thing.clear if _candidates(thing, equipment) else thing.set)("down", equipment)
    stopped = set(thing.flags.get(f"stopped {equipment}", ()))
    thing.later(NOTICE, partial(thing.state(Plant).noticed.update, {equipment: stopped}))
    thing.later(SLOW_TAKE_OVER if equipment in _SLOW else TAKE_OVER, partial(_choose, thing, equipment))


def _choose(thing: Thing, equipment: str) -> None:
    candidates = _candidates(thing, equipment)
    if _HOME.get(equipment) in candidates and not thing.defective(STAYS_AWAY):
        _put_on_duty(thing, equipment, _HOME[equipment])
    elif candidates and (_duty(thing, equipment) not in candidates or thing.defective(FAILS_BACK)):
        _put_on_duty(thing, equipment, candidates[0])


def _put_on_duty(thing: Thing, equipment: str, unit: str) -> None:
    if unit != _duty(thing, equipment):
        thing.state(Plant).duty[equipment] = unit
        thing.pulse(f"switched {equipment}", SWITCH_NOTICE)
        if equipment == "ats_interface":
            _switch(thing, "pa_host", centre_on_duty(thing, equipment))


def _switch(thing: Thing, equipment: str, units: str) -> None:
    if healthy := _healthy(thing, equipment, units):
        _put_on_duty(thing, equipment, healthy[0])
        thing.clear("down", equipment)


def _switch_by_hand(thing: Thing, equipment: str, units: str) -> None:
    _switch(thing, equipment, units)
    thing.clear(f"switched {equipment}")  # only a switch-over that nobody ordered is reported


def _stop(thing: Thing, equipment: str, units: str) -> None:
    for unit in _numbers(equipment, units):
        thing.set(f"stopped {equipment}", unit)
    _review(thing, equipment)


def _restart(thing: Thing, equipment: str, units: str) -> None:
    for unit in _numbers(equipment, units):
        thing.clear(f"stopped {equipment}", unit)
    _review(thing, equipment)


def _stopped(thing: Thing, equipment: str, units: str) -> bool:
    out = {*thing.flags.get(f"stopped {equipment}", ()), *noticed(thing, equipment)}
    return not out.isdisjoint(_numbers(equipment, units))


def _state(thing: Thing, equipment: str, units: str) -> str:
    working = set(_numbers(equipment, units)) - noticed(thing, equipment)
    if _duty(thing, equipment) in working and not thing.has("down", equipment):
        return "duty"
    return "standby" if working else "failed"


for _site in ("centre", "station", "depot", "train"):
    command(f"systems.stop_{_site}")(_stop)
    command(f"systems.restart_{_site}")(_restart)
    point(f"systems.{_site}_stopped")(_stopped)
for _site in ("centre", "station", "depot"):
    command(f"systems.switch_{_site}")(_switch_by_hand)
    point(f"systems.{_site}_state")(_state)


def _serving(thing: Thing) -> list[Thing]:
    """The stations or the depot whose equipment serves this subject. A station's area includes both its sections."""
    place = thing.location if isinstance(thing, Train) else thing.subject
    if place.kind == "yard" or place.attributes.get("area") == "depot":
        if isinstance(thing, Train):
            return thing.places("depot")
        return [depot for depot in [thing.line.things.get(("depot", place.attributes.get("depot", "")))] if depot]
    ids = (place.id, place.attributes.get("from"), place.attributes.get("to"))
    if isinstance(thing, Train):
        return [platform for platform in thing.places("platform") if platform.id in ids]
    return [platform for name in ids[1:] if (platform := thing.line.things.get(("platform", name or "")))]


def lacking(thing: Thing) -> Set[str]:
    """The equipment that this subject depends on and of which no unit works."""
    return {name for site in (thing.line.whole, thing, *_serving(thing)) for name in site.flags.get("down", ())}


@rule("train")
def _do_without(train: Train) -> None:
    """A train gets the flag `without NAME` for each, so that features can link to it."""
    for name in lacking(train) ^ train.flags.get("without", set()):
        if train.has("without", name):
            train.clear("without", name)
            train.clear(f"without {name}")
        else:
            train.set("without", name)
            train.set(f"without {name}")

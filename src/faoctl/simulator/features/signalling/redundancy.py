"""Equipment that comes in several units: which have stopped, which is on duty, and what is lost (DBJ33-FAO 5.6.2)."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass, field
from functools import partial

from faoctl.simulator.registry import command, defect, point, rule
from faoctl.simulator.subject_state import SubjectState, Train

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
class Units:
    """Of each redundant equipment, the unit on duty and those known to have stopped."""

    duty: dict[str, str] = field(default_factory=dict)
    noticed: dict[str, set[str]] = field(default_factory=dict)  # the stopped units, as the desks know them


def _numbers(equipment: str, units: str) -> list[str]:
    numbers = list("1234" if equipment in _FOUR_UNITS else "12")
    half = len(numbers) // 2
    return {"all": numbers, "main": numbers[:half], "backup": numbers[half:]}.get(units, [units])


def _duty(subject: SubjectState, equipment: str) -> str:
    return subject.state(Units).duty.get(equipment, _HOME.get(equipment, "1"))


def centre_on_duty(line: SubjectState, equipment: str) -> str:
    return "main" if _duty(line, equipment) in _numbers(equipment, "main") else "backup"


def noticed(subject: SubjectState, equipment: str) -> Set[str]:
    return subject.state(Units).noticed.get(equipment, frozenset())


def _healthy(subject: SubjectState, equipment: str, units: str) -> list[str]:
    return [unit for unit in _numbers(equipment, units) if not subject.has(f"stopped {equipment}", unit)]


def _candidates(subject: SubjectState, equipment: str) -> list[str]:
    if equipment == "zc" and subject.has("stopped zc") and subject.defective(HALF_DEAD):
        return []
    confined = equipment in _STAYS_IN_ITS_CENTRE or (equipment == "ats_application" and subject.defective(NO_STANDBY))
    return _healthy(subject, equipment, centre_on_duty(subject, equipment) if confined else "all")


def _review(subject: SubjectState, equipment: str) -> None:
    """The standby is hot, so there is no gap in the service while it takes over."""
    (subject.clear if _candidates(subject, equipment) else subject.set)("down", equipment)
    stopped = set(subject.flags.get(f"stopped {equipment}", ()))
    subject.later(NOTICE, partial(subject.state(Units).noticed.update, {equipment: stopped}))
    subject.later(SLOW_TAKE_OVER if equipment in _SLOW else TAKE_OVER, partial(_choose, subject, equipment))


def _choose(subject: SubjectState, equipment: str) -> None:
    candidates = _candidates(subject, equipment)
    if _HOME.get(equipment) in candidates and not subject.defective(STAYS_AWAY):
        _put_on_duty(subject, equipment, _HOME[equipment])
    elif candidates and (_duty(subject, equipment) not in candidates or subject.defective(FAILS_BACK)):
        _put_on_duty(subject, equipment, candidates[0])


def _put_on_duty(subject: SubjectState, equipment: str, unit: str) -> None:
    if unit != _duty(subject, equipment):
        subject.state(Units).duty[equipment] = unit
        subject.pulse(f"switched {equipment}", SWITCH_NOTICE)
        if equipment == "ats_interface":
            _switch(subject, "pa_host", centre_on_duty(subject, equipment))


def _switch(subject: SubjectState, equipment: str, units: str) -> None:
    if healthy := _healthy(subject, equipment, units):
        _put_on_duty(subject, equipment, healthy[0])
        subject.clear("down", equipment)


def _switch_by_hand(subject: SubjectState, equipment: str, units: str) -> None:
    _switch(subject, equipment, units)
    subject.clear(f"switched {equipment}")  # only a switch-over that nobody ordered is reported


def _stop(subject: SubjectState, equipment: str, units: str) -> None:
    for unit in _numbers(equipment, units):
        subject.set(f"stopped {equipment}", unit)
    _review(subject, equipment)


def _restart(subject: SubjectState, equipment: str, units: str) -> None:
    for unit in _numbers(equipment, units):
        subject.clear(f"stopped {equipment}", unit)
    _review(subject, equipment)


def _stopped(subject: SubjectState, equipment: str, units: str) -> bool:
    out = {*subject.flags.get(f"stopped {equipment}", ()), *noticed(subject, equipment)}
    return not out.isdisjoint(_numbers(equipment, units))


def _state(subject: SubjectState, equipment: str, units: str) -> str:
    working = set(_numbers(equipment, units)) - noticed(subject, equipment)
    if _duty(subject, equipment) in working and not subject.has("down", equipment):
        return "duty"
    return "standby" if working else "failed"


for _site in ("centre", "station", "depot", "train"):
    command(f"systems.stop_{_site}")(_stop)
    command(f"systems.restart_{_site}")(_restart)
    point(f"systems.{_site}_stopped")(_stopped)
for _site in ("centre", "station", "depot"):
    command(f"systems.switch_{_site}")(_switch_by_hand)
    point(f"systems.{_site}_state")(_state)


def _serving(subject: SubjectState) -> list[SubjectState]:
    """The stations or the depot whose equipment serves this subject. A station's area includes both its sections."""
    place = subject.location if isinstance(subject, Train) else subject.subject
    if place.kind == "yard" or place.attributes.get("area") == "depot":
        if isinstance(subject, Train):
            return subject.places("depot")
        return [depot for depot in [subject.line.states.get(("depot", place.attributes.get("depot", "")))] if depot]
    ids = (place.id, place.attributes.get("from"), place.attributes.get("to"))
    if isinstance(subject, Train):
        return [platform for platform in subject.places("platform") if platform.id in ids]
    return [platform for name in ids[1:] if (platform := subject.line.states.get(("platform", name or "")))]


def lacking(subject: SubjectState) -> Set[str]:
    """The equipment that this subject depends on and of which no unit works."""
    return {name for site in (subject.line.overall, subject, *_serving(subject)) for name in site.flags.get("down", ())}


@rule("train")
def _do_without(train: Train) -> None:
    """A train gets the flag `without NAME` for each, so that features can give it effects."""
    for name in lacking(train) ^ train.flags.get("without", set()):
        if train.has("without", name):
            train.clear("without", name)
            train.clear(f"without {name}")
        else:
            train.set("without", name)
            train.set(f"without {name}")

"""Staff protection key switches (SPKS): no train moves in, or into, an area whose switch is on (DBJ33-FAO 5.4.4)."""

from __future__ import annotations

from faoctl.simulator.effects import ATS_ALARM, EMERGENCY_BRAKE, HALT, ISCS_ALARM
from faoctl.simulator.features.signalling.passage import STANDOFF, alongside, protected
from faoctl.simulator.features.signalling.supervision import alarm_point
from faoctl.simulator.features.staging import reserve
from faoctl.simulator.features.train.motion import AUTHORITY, Motion, position
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point
from faoctl.simulator.subject_state import SubjectState, Train
from faoctl.spec.target import Subject

RESET_NOTICE = 30.0  # seconds that the ATS shows a reset

PROTECTS = Effect(0.4)  # on a switch: the interlocking has closed its area
_LAMP = Effect(0.6)
_AREA_SHOWN = Effect(0.8)

ENTERS = defect("spks-lets-train-in", "A train runs into an area that an SPKS protects", "列车驶入 SPKS 防护区域")
NO_BRAKE = defect("spks-no-brake", "An SPKS does not brake a train inside its area", "SPKS 不使区域内列车紧急制动")
NOT_SHOWN = defect("spks-area-not-shown", "The ATS does not show a protected area", "ATS 不显示 SPKS 防护区域")

flag_causes("spks", "active", PROTECTS, _LAMP, _AREA_SHOWN(unless=NOT_SHOWN), ATS_ALARM("spks_active"))
flag_causes("spks", "just_reset", ATS_ALARM("spks_reset"))
command("signalling.reserve_spks", staging=True)(reserve)
point("signalling.spks_active")(lambda spks: spks.has("active"))
_LAMP.shown_by("signalling.spks_lamp")
_AREA_SHOWN.shown_by("signalling.spks_area_shown", "signalling.local_spks_area_shown")
alarm_point("signalling.spks_alarm", ATS_ALARM, "central_ats")
alarm_point("signalling.local_spks_alarm", ATS_ALARM, "local_ats")
alarm_point("iscs.spks_alarm", ISCS_ALARM, "central_iscs")
alarm_point("iscs.local_spks_alarm", ISCS_ALARM, "local_iscs")


@command("signalling.activate_spks")
def _activate(spks: SubjectState) -> None:
    spks.clear("just_reset")
    spks.set("active")


@command("signalling.reset_spks")
def _reset(spks: SubjectState) -> None:
    if spks.has("active"):
        spks.clear("active")
        spks.pulse("just_reset", RESET_NOTICE)


def _covers(spks: SubjectState, place: Subject) -> bool:
    return spks.attributes.get(place.kind) == place.id


def _active(train: Train) -> list[SubjectState]:
    return [spks for spks in train.places("spks") if PROTECTS.of(spks)]


@point("signalling.in_spks_area")
def _in_area(train: Train, spks: SubjectState) -> bool:
    platform = alongside(train)
    return _covers(spks, train.location) or bool(platform and _covers(spks, platform.subject))


@HALT.when("train", "spks")
def held_by_spks(train: Train) -> bool:
    return any(_in_area(train, spks) for spks in _active(train)) and protected(train)


@EMERGENCY_BRAKE.when("train", "spks")
def _brakes(train: Train) -> bool:
    return bool(train.speed) and held_by_spks(train) and not train.defective(NO_BRAKE)


@AUTHORITY.add
def _outside_the_area(train: Train) -> float | None:
    switches = _active(train)
    if not switches or not protected(train) or train.defective(ENTERS):
        return None
    ahead = (stretch for stretch in train.state(Motion).path if stretch.start > position(train))
    return next((s.start - STANDOFF for s in ahead if any(_covers(spks, s.place) for spks in switches)), None)

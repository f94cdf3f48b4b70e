"""Flood gates, civil defence gates and cross-passage doors that lose their proof of position (DBJ33-FAO 5.5.2, 5.5.3).

Only the flood gate is wired to the signalling.
"""

from __future__ import annotations

from faoctl.simulator.effects import ATS_ALARM, CAMERA, EMERGENCY_BRAKE, ISCS_ALARM, NO_DEPARTURE
from faoctl.simulator.features.signalling.brake_causes import DMI_ALARM
from faoctl.simulator.features.signalling.passage import STANDOFF, protected
from faoctl.simulator.features.signalling.routes import ahead
from faoctl.simulator.features.signalling.supervision import alarm_point
from faoctl.simulator.features.staging import reserve
from faoctl.simulator.features.train.motion import AUTHORITY, Motion, position
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point, toggle
from faoctl.simulator.subject_state import SubjectState, Train

UNPROVED = Effect(0.4)  # on a flood gate: the interlocking has lost it
_SYMBOL = Effect(1.5)
_FAS_INPUT = Effect(0.5)

NO_BRAKE = defect("flood-gate-no-brake", "A lost flood gate does not brake a train", "防淹门失去表示时列车不紧急制动")
LEAVES = defect("flood-gate-lets-train-go", "A train leaves towards a lost flood gate", "列车仍向失去表示的防淹门发车")
NO_VIDEO = defect("civil-gate-no-video", "A civil defence gate calls up no camera", "人防门报警不推送视频")
UNWIRED = defect("cross-passage-not-reported", "A cross-passage door raises no alarm", "联络通道门不报警")

command("signalling.reserve_flood_gate", staging=True)(reserve)
toggle("signalling.break_flood_gate_proof", "signalling.restore_flood_gate_proof", flag="flood_gate_unproved")
toggle("iscs.break_civil_gate_proof", "iscs.restore_civil_gate_proof", flag="civil_gate_unproved")
toggle("iscs.break_cross_passage_proof", "iscs.restore_cross_passage_proof", flag="cross_passage_unproved")
flag_causes("flood_gate", "flood_gate_unproved", UNPROVED, ATS_ALARM, ISCS_ALARM, _SYMBOL, CAMERA("gate"))
flag_causes("civil_gate", "civil_gate_unproved", ISCS_ALARM, _SYMBOL, CAMERA("gate", unless=NO_VIDEO))
flag_causes(
    "section", "cross_passage_unproved", _FAS_INPUT, ISCS_ALARM(unless=UNWIRED), _SYMBOL, CAMERA("cross_passage")
)

point("signalling.flood_gate_proved")(lambda gate: not UNPROVED.of(gate))
point("iscs.cross_passage_closed")(lambda section: not _FAS_INPUT.of(section))
alarm_point("signalling.flood_gate_alarm", ATS_ALARM, "central_ats")


def _symbol(subject: SubjectState) -> str:
    return "unproved" if _SYMBOL.of(subject) else "proved"


for _prefix, _desk in (("", "central_iscs"), ("local_", "local_iscs")):
    point(f"iscs.{_prefix}cross_passage_symbol")(_symbol)
    for _kind in ("flood_gate", "civil_gate"):
        alarm_point(f"iscs.{_prefix}{_kind}_alarm", ISCS_ALARM, _desk)
        CAMERA.shown_by(f"iscs.{_prefix}{_kind}_camera")
        point(f"iscs.{_prefix}{_kind}_symbol")(_symbol)


def _barred(train: Train) -> list[str]:
    """The sections that a flood gate closes to this train."""
    gates = train.places("flood_gate") if protected(train) else ()
    return [gate.attributes.get("section", "") for gate in gates if UNPROVED.of(gate)]


@EMERGENCY_BRAKE.when("train", "flood_gate")
def _in_or_nearing_the_area(train: Train) -> bool:
    barred = _barred(train)
    if not barred or train.defective(NO_BRAKE):
        return False
    nearing = ahead(train)[:1] if train.speed else []
    return any(place.kind == "section" and place.id in barred for place in (train.location, *nearing))


@DMI_ALARM.when("train", "flood_gate_unproved")
def _at_the_platform_before(train: Train) -> bool:
    return train.location.kind == "platform" and train.location.attributes.get("section") in _barred(train)


@NO_DEPARTURE.when("train", "flood_gate")
def _kept(train: Train) -> bool:
    return _at_the_platform_before(train) and not train.defective(LEAVES)


@AUTHORITY.add
def _short_of_the_area(train: Train) -> float | None:
    barred = _barred(train)
    if not barred or train.defective(LEAVES):
        return None
    front = position(train)
    if _at_the_platform_before(train) and not train.speed:
        return front
    return next(
        (s.start - STANDOFF for s in train.state(Motion).path if s.start > front and s.place.id in barred), None
    )

"""A fire in a tunnel: a train in it runs on with its fresh air shut, and the next one is held (DBJ33-FAO 5.5.4)."""

from __future__ import annotations

from faoctl.simulator.effects import ATS_ALARM, EMERGENCY_BRAKE, ISCS_ALARM
from faoctl.simulator.features.signalling.incidents import hold_automatically
from faoctl.simulator.registry import Effect, defect, flag_causes, point, rule, toggle
from faoctl.simulator.subject_state import SubjectState, Train

_PLAN = Effect(2.0)
_FRESH_AIR_SHUT = Effect(4.0)

BRAKES = defect("tunnel-fire-stops-train", "A fire alarm stops the train in the tunnel", "区间火警使列车迫停区间")
BREATHES = defect(
    "fresh-air-reopens-at-platform", "The fresh air reopens before the fire is reset", "火警未复位，出区间即打开新风"
)
FOLLOWS = defect("tunnel-fire-no-hold", "The next train is not held before a fire", "区间火灾时不自动扣停后车")

toggle("iscs.trigger_tunnel_fire", "iscs.reset_tunnel_fire", "iscs.tunnel_fire_detected", flag="tunnel_fire")
flag_causes("section", "tunnel_fire", ATS_ALARM, ISCS_ALARM, _PLAN)
flag_causes("train", "passed_fire", _FRESH_AIR_SHUT)
_PLAN.shown_by("iscs.section_fire_plan", "iscs.local_section_fire_plan")
point("vehicle.fresh_air_open")(lambda train: not (train.has("passed_fire") or _FRESH_AIR_SHUT.of(train)))
point("vehicle.fresh_air_closed")(lambda train: train.has("passed_fire") and bool(_FRESH_AIR_SHUT.of(train)))


@rule("section")
def _tell_the_trains(section: SubjectState) -> None:
    burning = section.has("tunnel_fire")
    if not section.holder or not (burning or section.has("was_burning")):
        return
    section.set("was_burning")
    for train in section.holder.test_trains:
        if burning and train.place is section:
            train.set("passed_fire", section.id)
        elif not burning or train.defective(BREATHES):
            train.clear("passed_fire", section.id)
    behind = section.holder.view_of(section.line.related(section.subject, "from", "platform"))
    hold_automatically(behind, "tunnel_fire", burning and not section.defective(FOLLOWS))


@EMERGENCY_BRAKE.when("train", "tunnel_fire")
def _wrongly_brakes(train: Train) -> bool:
    return train.defective(BRAKES) and train.place.has("tunnel_fire")

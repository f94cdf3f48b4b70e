"""Temporary speed limits. The DSU keeps them, and after its restart the strictest holds until they are confirmed."""

from __future__ import annotations

from faoctl.simulator.features.train.motion import SPEED_LIMIT
from faoctl.simulator.registry import command, defect, needs, point, rule
from faoctl.simulator.subject_state import SubjectState, Train

STRICTEST = 25.0  # km/h
MARGIN = 2.0
SYNCHRONISE = 3.0

LIFTED = defect("dsu-restarts-unrestricted", "A restarted DSU imposes no limit", "DSU 重启后不执行最严格限速")

command("signalling.cancel_temporary_limit")(lambda section, desk: section.clear("temporary_limit"))
command("signalling.clear_temporary_limit")(lambda section: section.clear("temporary_limit"))
point("signalling.limits_initialised")(lambda platform: not platform.has("limits_lost"))


@command("signalling.set_temporary_limit")
def _set_limit(section: SubjectState, desk: str, speed: float) -> None:
    section.clear("temporary_limit")
    section.set("temporary_limit", str(speed))


@command("signalling.change_temporary_limit")
def _change_limit(section: SubjectState, speed: float) -> None:
    if section.has("temporary_limit"):
        _set_limit(section, "central_ats", speed)


@needs("signalling.change_temporary_limit")
@needs("signalling.set_temporary_limit", "signalling.cancel_temporary_limit", "signalling.clear_temporary_limit")
def _every_dsu_works(section: SubjectState) -> bool:
    return not any(subject.has("down", "dsu") for subject in section.line.states.values())


@rule("platform")
def _lose_the_limits(platform: SubjectState) -> None:
    if platform.has("down", "dsu"):
        platform.set("limits_lost")


@point("signalling.limits_prompt")
def _awaits_confirmation(platform: SubjectState) -> bool:
    return platform.has("limits_lost") and not platform.has("down", "dsu")


@command("signalling.initialise_limits")
def _initialise(platform: SubjectState) -> None:
    if _awaits_confirmation(platform):
        platform.later(SYNCHRONISE, lambda: platform.clear("limits_lost"))


@point("signalling.temporary_limit")
def _limit(section: SubjectState) -> float:
    ends = (section.attributes.get("from"), section.attributes.get("to"))
    platforms = section.holder.places("platform") if section.holder else ()
    if any(p.id in ends and _awaits_confirmation(p) for p in platforms) and not section.defective(LIFTED):
        return STRICTEST
    return float(min(section.flags.get("temporary_limit", ["0"])))


@SPEED_LIMIT.add
def _obey(train: Train) -> float | None:
    limit = _limit(train.place) if train.location.kind == "section" else 0.0
    return max(limit - MARGIN, 1.0) if limit else None

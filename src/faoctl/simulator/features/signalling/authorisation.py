"""The dispatcher's authorisation for fully automatic running: of one train, a section or the whole line."""

from __future__ import annotations

from faoctl.simulator.effects import ANNOUNCEMENT, EMERGENCY_BRAKE, HOLD
from faoctl.simulator.registry import defect, point, toggle
from faoctl.simulator.subject_state import Train

NO_BRAKE = defect("revoked-section-no-brake", "A train runs on in an unauthorised section", "区间授权取消后不制动")
LEAVES = defect("revoked-train-leaves", "A train leaves without its authorisation", "授权取消后列车仍发车")

for _kind in ("train", "section", "line"):
    toggle(f"signalling.revoke_{_kind}_fao", f"signalling.grant_{_kind}_fao", flag="fao_revoked")
    point(f"signalling.{_kind}_fao_granted")(lambda subject: not subject.has("fao_revoked"))


def authorised(train: Train) -> bool:
    return not (train.has("fao_revoked") or train.line.overall.has("fao_revoked"))


@HOLD.when("train", "fao_revoked")
def _stays(train: Train) -> bool:
    return not authorised(train) and train.mode == "FAM" and not train.defective(LEAVES)


@ANNOUNCEMENT.when("train", "train_held")
def _tells_its_passengers(train: Train) -> bool:
    return not train.speed and train.location.kind == "platform" and _stays(train)


@EMERGENCY_BRAKE.when("train", "fao_revoked")
def _brakes(train: Train) -> bool:
    return train.place.has("fao_revoked") and train.mode == "FAM" and not train.defective(NO_BRAKE)

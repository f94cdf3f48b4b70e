"""A ZC, DSU or interlocking fails: its trains stop and lose their mode until a driver has brought them back."""

from __future__ import annotations

from faoctl.simulator.features.depot.run_out import DEPOT_LINE, DEPOT_LINE_LENGTH
from faoctl.simulator.features.depot.stabling import TRANSFER_TRACK, YARD
from faoctl.simulator.features.signalling.localisation import degrade
from faoctl.simulator.features.signalling.passage import protected
from faoctl.simulator.features.signalling.redundancy import lacking
from faoctl.simulator.features.train.driving_modes import MODE_BARRED, REACTION
from faoctl.simulator.features.train.motion import ENTERED, Motion, extend, here, move
from faoctl.simulator.registry import command, defect, flag_causes, needs, point, rule
from faoctl.simulator.subject_state import Process, SubjectState, Train

_VITAL = frozenset({"zc", "dsu", "interlocking"})
_CBTC = ("FAM", "CAM", "ATO", "CM")

RUNS_ON = defect(
    "runs-on-without-interlocking", "A train runs on when the interlocking fails", "联锁失效后列车继续运行"
)
KEEPS_FAO = defect(
    "fao-survives-zc-restart", "An area is authorised again without the dispatcher", "ZC 重启后区域授权未经调度即恢复"
)

flag_causes("train", "unscreened", *map(MODE_BARRED, _CBTC))
needs("signalling.schedule_wake_up")(lambda train: "zc" not in lacking(train))


def _dead(train: Train) -> bool:
    lost = _VITAL.intersection(train.flags.get("without", ()))
    return bool(lost) and not (lost == {"interlocking"} and train.defective(RUNS_ON))


@rule("train")
def _lose_the_area(train: Train) -> None:
    if train.has("without") and _dead(train) and train.powered:
        train.set("unscreened")
        if train.mode in _CBTC:
            degrade(train, "area_lost")


@rule("section")
@rule("zone")
def _lose_the_authorisation(place: SubjectState) -> None:
    lost = place.holder and place.holder.has("unscreened") and lacking(place) & {"zc", "dsu"}
    if lost and not place.defective(KEEPS_FAO):
        place.set("fao_revoked" if place.kind == "section" else "area_not_authorised")


@ENTERED.add
def _screen(train: Train) -> None:
    """At a boundary between axle counters, a working ZC proves that nothing hides next to the train."""
    if train.has("unscreened") and train.mode == "RM" and not _VITAL & lacking(train):
        train.clear("unscreened")
        train.mode = "CM"


@point("signalling.station_distance")
def _station_distance(train: Train, station: str) -> float:
    if train.location.kind != "section" or train.has("position_lost"):
        return 0.0
    return round(abs((here(train).end if station == "next" else here(train).start) - train.state(Motion).position), 1)


@command("vehicle.drive_on_hand_signals")
def _drive_on_hand_signals(train: Train, platform: SubjectState) -> None:
    def driving() -> Process:
        yield REACTION
        extend(train, YARD)
        extend(train, TRANSFER_TRACK)
        extend(train, DEPOT_LINE, DEPOT_LINE_LENGTH)
        yield from move(train, extend(train, platform.subject).mark)

    if not protected(train):
        train.take(platform)
        train.start("journey", driving())

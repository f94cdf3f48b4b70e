"""Moves within the depot to tracks that no train is stabled on (DBJ33-FAO 5.2.2)."""

from __future__ import annotations

from faoctl.simulator.features.depot.stabling import YARD, prepare_move
from faoctl.simulator.features.train.motion import extend, move
from faoctl.simulator.registry import command, defect
from faoctl.simulator.subject_state import Process, Train
from faoctl.spec.target import Subject

OVERRUNS = defect(
    "fam-enters-manual-area", "A driverless train runs on past the handover track", "FAM 列车越过转换轨进入非自动化区"
)


@command("signalling.send_to_track")
def _send_to_track(train: Train, track: str) -> None:
    """A driverless train takes the route by itself, but gets none into the manual area."""
    if train.mode != "FAM":
        train.later(2.0, lambda: _set_route(train, track))
    elif track != "manual_area":
        train.start("journey", _shunt(train, track))


def _set_route(train: Train, track: str) -> float:
    if "manual_area" not in (track, train.location.kind):
        extend(train, YARD)
    return extend(train, Subject(track, "")).mark


def _shunt(train: Train, track: str) -> Process:
    yield from prepare_move(train, "depot_running")
    mark = _set_route(train, track)
    if track == "boundary_track" and train.defective(OVERRUNS):
        mark = _set_route(train, "manual_area")
    yield from move(train, mark)

"""The door buttons of a driven train, and the ATP's permission for them (CAMET-ATP F-52 to F-60)."""

from __future__ import annotations

from faoctl.simulator.effects import OPEN_DOORS
from faoctl.simulator.features.doors.door_sets import proved
from faoctl.simulator.features.signalling.alignment import CRAWL_SPEED
from faoctl.simulator.features.signalling.service import DOOR_DELAY, DWELL
from faoctl.simulator.features.train.equipment import TRACTION_BLOCKED
from faoctl.simulator.features.train.motion import STOP_WINDOW, Motion, braked, here, on_mark, position
from faoctl.simulator.registry import command, defect, flag_causes, point, rule
from faoctl.simulator.subject_state import Process, Train

SUPERVISED = ("CM", "ATO")
CYCLE = 0.25  # seconds
_OTHER = {"left": "right", "right": "left"}

ROLLING = defect("door-permit-while-moving", "The doors are released before the train stands", "未停稳即给出门允许")
ANYWHERE = defect("door-permit-off-mark", "The doors are released outside the stopping window", "停车窗外给出门允许")
POWERED = defect("door-permit-with-traction", "The doors are released with traction on", "牵引未切除即给出门允许")
UNBRAKED = defect("door-permit-unbraked", "The doors are released with no brake on", "未施加制动即给出门允许")
WRONG_SIDE = defect("off-side-doors-open", "The doors away from the platform can be opened", "非站台侧车门可被打开")
DRIVES = defect("traction-with-doors-open", "A train can be driven with its doors open", "车门未关仍可牵引")

flag_causes("train", "off_side_open", OPEN_DOORS)
point("signalling.dmi_in_window")(lambda train: on_mark(train) or train.has("crossing_window"))
point("signalling.dmi_close_prompt")(lambda train: train.has("close_prompt") and train.has("boarding"))


def _platform_side(train: Train) -> str:
    """As seen from the leading cab."""
    side = train.location.attributes.get("side", "left")
    return _OTHER.get(side, side) if train.has("turned") else side


@point("signalling.dmi_door_permit")
def _permit(train: Train) -> str:
    if train.location.kind != "platform" or train.mode in ("RM", "EUM", "NOM"):
        return "none"
    rolling = train.has("crossing_window") and train.defective(ROLLING)
    placed = on_mark(train) or rolling or (not train.speed and train.defective(ANYWHERE))
    powered = train.has("traction_cut_unproved") and not train.defective(POWERED)
    loose = train.has("holding_brake_unproved") and not (braked(train) or train.defective(UNBRAKED))
    return _platform_side(train) if placed and not (powered or loose) else "none"


@command("vehicle.press_open_doors")
def _open(train: Train, side: str) -> None:
    if side == _permit(train):
        train.start("dwell", _dwell(train, closes=False))
    elif _permit(train) != "none" and train.defective(WRONG_SIDE):
        train.set("off_side_open")


@command("vehicle.press_close_doors")
def _close(train: Train, side: str) -> None:
    train.clear("boarding" if side == _platform_side(train) else "off_side_open")


def _dwell(train: Train, *, closes: bool) -> Process:
    train.clear("close_prompt")
    train.set("boarding")
    yield DWELL
    train.set("close_prompt")
    if closes:
        train.clear("boarding")


def work_doors(train: Train, *, closes: bool) -> Process:
    """The ATO opens them, and may close them after the dwell."""
    yield DOOR_DELAY
    if _permit(train) != "none":
        yield from _dwell(train, closes=closes)


@TRACTION_BLOCKED.when("train", "doors")
def _doors_not_proved(train: Train) -> bool:
    if train.mode not in (*SUPERVISED, "RM") or train.has("door_bypass") or train.defective(DRIVES):
        return False
    return train.has("door_loop_open") or (train.mode in SUPERVISED and not train.speed and not proved(train))


@rule("train")
def _look_for_the_window(train: Train) -> None:
    """Only a crawling train is in it for long enough to show."""
    crawls = train.mode == "CM" and train.speed and train.state(Motion).wanted_speed < CRAWL_SPEED
    if crawls and train.location.kind == "platform" and not train.busy("window"):
        train.start("window", _follow(train))


def _follow(train: Train) -> Process:
    while train.speed:
        (train.set if abs(position(train) - here(train).mark) <= STOP_WINDOW else train.clear)("crossing_window")
        yield CYCLE
    train.clear("crossing_window")

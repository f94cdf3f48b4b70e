"""The buttons on a platform: open and close both sets of doors (DBJ33-FAO 5.4.5), and the emergency stop."""

from faoctl.simulator.effects import ATS_ALARM, EMERGENCY_BRAKE, HOLD
from faoctl.simulator.features.signalling.interlocking_links import PRESS
from faoctl.simulator.features.signalling.passage import NO_ENTRY, alongside, protected
from faoctl.simulator.features.train.motion import on_mark
from faoctl.simulator.registry import command, defect, flag_causes, point, toggle
from faoctl.simulator.subject_state import SubjectState, Train

DEAD = defect("reopen-button-dead", "The platform's open button does nothing", "站台开门按钮不起作用")

toggle(
    "signalling.press_emergency_stop",
    "signalling.reset_emergency_stop",
    "signalling.emergency_stop_pressed",
    flag="emergency_stop",
)
flag_causes("platform", "emergency_stop", ATS_ALARM, NO_ENTRY)
flag_causes("train", "reopened", HOLD)
point("signalling.local_platform_held")(lambda platform: platform.has("held"))


@EMERGENCY_BRAKE.when("train", "emergency_stop")
def _stopped_by_the_button(train: Train) -> bool:
    platform = alongside(train)
    return platform is not None and platform.has("emergency_stop") and protected(train)


@command("signalling.press_open_button")
def _open(platform: SubjectState) -> None:
    platform.pulse("open_button", PRESS)
    for train in platform.trains:
        if on_mark(train) and not train.defective(DEAD):
            train.set("reopened")
            train.set("boarding")


@command("signalling.press_close_button")
def _close(platform: SubjectState) -> None:
    platform.pulse("close_button", PRESS)
    for train in platform.trains:
        train.clear("reopened")
        if not train.has("dwell_over"):  # afterwards the train closes up by itself, once nothing else holds it
            train.clear("boarding")

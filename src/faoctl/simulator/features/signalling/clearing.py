"""Clearing a train of passengers at a platform, by plan or on the dispatcher's order (DBJ33-FAO 5.3.3)."""

from __future__ import annotations

from faoctl.simulator.effects import ANNOUNCEMENT, DISPLAY, HOLD
from faoctl.simulator.features.signalling.routes import next_platform
from faoctl.simulator.features.train.motion import ENTERED, on_mark
from faoctl.simulator.registry import command, defect, flag_causes, point, rule, toggle
from faoctl.simulator.subject_state import SubjectState, Train

CLOSES = defect("clearing-closes-doors", "The doors close before clearing is confirmed", "清客未确认即关门")
REPEATS = defect("clearing-repeats", "An ordered clearing applies to the next train too", "临时清客对后续列车仍生效")
BLANK = defect("clearing-not-displayed", "The platform's displays omit a clearing", "站台 PIS 不显示清客")

toggle("signalling.order_clearing", "signalling.cancel_clearing", flag="clearing_ordered")
command("signalling.plan_clearing")(lambda platform: platform.set("clearing_planned"))
command("signalling.waive_clearing")(lambda platform: platform.set("clearing_waived"))
flag_causes("train", "clearing", HOLD(unless=CLOSES), ANNOUNCEMENT, DISPLAY)


@point("signalling.platform_clearing")
def clearing_at(platform: SubjectState) -> str:
    """What the next train to stop here has to do."""
    if platform.has("clearing_ordered"):
        return "temporary"
    return "planned" if platform.has("clearing_planned") and not platform.has("clearing_waived") else "none"


@point("signalling.train_clearing")
def _train_clearing(train: Train) -> str:
    platform = next_platform(train)
    return clearing_at(platform) if platform and not train.has("cleared") else "none"


@DISPLAY.when("platform", "clearing")
def _shown(platform: SubjectState) -> bool:
    return any(train.has("clearing") for train in platform.trains) and not platform.defective(BLANK)


def _idle(train: Train) -> bool:
    """No station stop is under way that would work its doors."""
    return train.powered and not train.busy("journey")


def _calling(train: Train, platform: SubjectState) -> bool:
    return train.has("boarding") or train.has("dwell_over") or (platform.has("clearing_ordered") and _idle(train))


@rule("platform")
def _clear_the_train(platform: SubjectState) -> None:
    for train in platform.trains:
        if clearing_at(platform) == "none":
            train.clear("clearing")
        elif _calling(train, platform) and on_mark(train) and not train.has("cleared"):
            train.set("clearing")
        if train.has("clearing") and _idle(train):
            train.set("boarding")
        if platform.has("clearing_waived") and train.has("dwell_over"):
            train.set("cleared")
            platform.clear("clearing_waived")


@command("signalling.confirm_clearing")
def _confirm(train: Train) -> None:
    if train.has("clearing"):
        train.clear("clearing")
        train.set("cleared")
        if _idle(train):
            train.clear("boarding")
        if not train.defective(REPEATS):
            train.place.clear("clearing_ordered")


@command("signalling.press_clearing_button")
def _press(platform: SubjectState) -> None:
    for train in platform.trains:
        _confirm(train)


@ENTERED.add
def _moved_on(train: Train) -> None:
    train.clear("clearing")
    train.clear("cleared")

"""The dispatcher regulates the traffic: holding one train, skipping stops, limiting the trains in a section."""

from __future__ import annotations

from faoctl.simulator.effects import ANNOUNCEMENT, HOLD, SKIP_STOP
from faoctl.simulator.features.signalling.routes import next_platform
from faoctl.simulator.registry import command, defect, point, rule, toggle
from faoctl.simulator.subject_state import SubjectState, Train

SKIP_WINS = defect("skip-outranks-hold", "A skip outlives a later hold", "后下达的扣车不能覆盖跳停")
UNLIMITED = defect("section-limit-ignored", "A full section holds no train back", "区间列车数达到上限仍不扣车")

toggle("signalling.hold_platform_locally", "signalling.release_platform_locally", flag="held")
toggle("signalling.limit_section", "signalling.lift_section_limit", flag="train_limit")
command("signalling.cancel_platform_skip")(lambda platform: platform.clear("skipped"))
command("signalling.cancel_train_skip")(lambda train, platform: train.clear("skips", platform.id))
point("signalling.section_limited")(lambda section: section.has("train_limit"))
point("signalling.platform_skipped")(lambda platform: platform.has("skipped"))
for _desk in ("", "local_"):
    point(f"signalling.{_desk}train_skips")(lambda train, platform: train.has("skips", platform.id))
    point(f"signalling.{_desk}train_held_at")(lambda train, platform: train.has("held_at", platform.id))


@command("signalling.hold_train")
@command("signalling.hold_train_locally")
def _hold(train: Train, platform: SubjectState) -> None:
    train.set("held_at", platform.id)
    if not train.defective(SKIP_WINS):
        train.clear("skips", platform.id)


@command("signalling.release_train")
@command("signalling.release_train_locally")
def _release(train: Train, platform: SubjectState) -> None:
    train.clear("held_at", platform.id)


@command("signalling.skip_for_train")
def _skip_for_train(train: Train, platform: SubjectState) -> None:
    _release(train, platform)
    train.set("skips", platform.id)


@command("signalling.skip_platform")
def _skip_platform(platform: SubjectState) -> None:
    platform.clear("held")
    platform.set("skipped")


@rule("platform")
def _later_hold_wins(platform: SubjectState) -> None:
    if platform.has("held") and not platform.defective(SKIP_WINS):
        platform.clear("skipped")


@SKIP_STOP.when("train", "ordered")
def _skips(train: Train) -> bool:
    """It is settled on the approach; until then a later order may replace it."""
    platform = next_platform(train) if train.has("approaching") and train.speed else None
    return platform is not None and (platform.has("skipped") or train.has("skips", platform.id))


@HOLD.when("train", "held")
@ANNOUNCEMENT.when("train", "train_held")
def _held_here(train: Train) -> bool:
    return train.has("held_at", train.location.id) and not train.speed


@ANNOUNCEMENT.when("platform", "train_held")
def _a_train_is_held(platform: SubjectState) -> bool:
    return any(map(_held_here, platform.trains))


@rule("section")
def _hold_behind_a_full_section(section: SubjectState) -> None:
    if section.holder and (section.has("train_limit") or section.has("was_limited")):
        section.set("was_limited")
        platform = section.holder.view_of(section.line.related(section.subject, "from", "platform"))
        full = any(len(section.trains) >= int(most) for most in section.flags.get("train_limit", ()))
        (platform.set if full and not section.defective(UNLIMITED) else platform.clear)("held", "section_full")

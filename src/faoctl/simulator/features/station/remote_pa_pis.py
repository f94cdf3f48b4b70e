"""Announcements and texts sent from a desk, and the automatic ones that fail with their equipment (5.6.3, 5.6.5)."""

from __future__ import annotations

from collections.abc import Set

from faoctl.simulator.effects import ANNOUNCEMENT, DISPLAY
from faoctl.simulator.features.signalling.desks import works
from faoctl.simulator.features.signalling.radio import has_voice
from faoctl.simulator.features.signalling.redundancy import lacking
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point
from faoctl.simulator.subject_state import SubjectState, Train

_BY_STAFF = ("live", "recorded", "depot_live")
_AUTOMATIC_PA_NEEDS = frozenset({"ats_application", "ats_interface", "pa_host", "pa_link", "local_pa"})
_AUTOMATIC_PIS_NEEDS = frozenset({"ats_application", "ats_interface", "pis_server", "local_pis"})
WLAN_NEEDS = frozenset({"pis_server", "wlan_controller", "local_pis"})

_TEXT = Effect(2.0)  # the name is the layout, the part the text
_DELIVERED = Effect(2.5)

NO_LIVE = defect("live-announcement-silent", "A live announcement is not played on the train", "远程人工广播车上无声")
TICKER = defect("emergency-text-scrolls", "An emergency text scrolls like a routine one", "紧急信息未全屏显示")
CUT_SHORT = defect("typed-text-cut-short", "A typed text loses its end", "自定义信息显示不全")

for _message in ("live", "recorded"):
    flag_causes(
        "train", _message, ANNOUNCEMENT(unless=NO_LIVE if _message == "live" else ""), _DELIVERED("announcement")
    )
for _layout in ("ticker", "full_screen"):
    flag_causes("train", _layout, _TEXT, _DELIVERED("text"))
flag_causes("platform", "live", ANNOUNCEMENT)
flag_causes("platform", "full_screen", _TEXT)
_DELIVERED.shown_by("pa_pis.delivered")
command("pa_pis.stop_speaking_on_platform")(lambda platform: platform.clear("live"))
point("pa_pis.train_text_layout")(lambda train: min(_TEXT.of(train), default="none"))
for _kind in ("train", "platform"):
    point(f"pa_pis.{_kind}_text")(lambda subject: min(_TEXT.parts(subject), default="-"))


@command("pa_pis.announce_on_train")
def _announce(train: Train, desk: str, message: str) -> None:
    _end_announcement(train)
    if works(train, desk) and has_voice(train):
        train.set("live" if message == "live" else "recorded")


@command("pa_pis.end_train_announcement")
def _end_announcement(train: Train) -> None:
    train.clear("live")
    train.clear("recorded")


@command("pa_pis.speak_on_platform")
def _speak(platform: SubjectState, microphone: str) -> None:
    """A station's own microphones reach the amplifiers without any controller."""
    if works(platform, microphone) and not (microphone == "central_iscs" and "pa_host" in lacking(platform)):
        platform.set("live")


@command("pa_pis.send_train_text")
def _send_train_text(train: Train, kind: str, text: str) -> None:
    _withdraw(train)
    if works(train, "central_iscs") and not lacking(train) & WLAN_NEEDS:
        layout = "full_screen" if kind == "emergency" and not train.defective(TICKER) else "ticker"
        train.set(layout, text[:8] if kind == "typed" and train.defective(CUT_SHORT) else text)


@command("pa_pis.send_platform_text")
def _send_platform_text(platform: SubjectState, desk: str, text: str) -> None:
    _withdraw(platform)
    needed = {"local_pis", "pis_server"} if desk == "central_iscs" else {"local_pis"}
    if works(platform, desk) and not lacking(platform) & needed:
        platform.set("full_screen", text)


@command("pa_pis.withdraw_train_text")
@command("pa_pis.withdraw_platform_text")
def _withdraw(subject: SubjectState) -> None:
    subject.clear("ticker")
    subject.clear("full_screen")


def _without(subject: SubjectState, equipment: Set[str]) -> bool:
    """A train makes its automatic announcements by itself."""
    return subject.kind != "train" and not equipment.isdisjoint(lacking(subject))


ANNOUNCEMENT.blocked(lambda subject, message: message not in _BY_STAFF and _without(subject, _AUTOMATIC_PA_NEEDS))
DISPLAY.blocked(lambda subject, message: _without(subject, _AUTOMATIC_PIS_NEEDS))

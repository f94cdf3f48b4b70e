"""The radio: voice over LTE network A, the CC's link over A or B, and what is left when they fail."""

from __future__ import annotations

from faoctl.simulator.effects import EMERGENCY_BRAKE
from faoctl.simulator.features.train.intercom import CALL
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point, rule
from faoctl.simulator.subject_state import SubjectState, Train

_VOICE_NEEDS = ("lte_core_a", "radio_server", "radio_base")
_PRIVATE_ONLY = ("console", "cab_radio", "fixed_radio")

_CONNECTED = Effect(2.0)  # the name is the terminal, the part who was called
_ROAMING = Effect(5.0)
_OUT_OF_CONTACT = Effect(2.0)

ONE_NETWORK = defect("cc-needs-network-a", "A train brakes when LTE network A alone fails", "仅 A 网故障即紧急制动")
NO_BRAKE = defect("runs-on-without-radio", "A train runs on with its radio link lost", "车地通信中断后不制动")
NO_ROAMING = defect("handheld-does-not-roam", "Handhelds do not move to the public network", "手持台不切换到公网")

for _terminal in (*_PRIVATE_ONLY, "handheld", "telephone"):
    flag_causes("train", f"call {_terminal}", _CONNECTED(_terminal))
for _equipment in _VOICE_NEEDS:
    flag_causes("train", f"without {_equipment}", _ROAMING(unless=NO_ROAMING))
flag_causes("train", "cc_link_lost", _OUT_OF_CONTACT, EMERGENCY_BRAKE(unless=NO_BRAKE))
command("radio.call")(lambda train, terminal, party: train.set(f"call {terminal}", party))
command("radio.hang_up")(lambda train, terminal, party: train.clear(f"call {terminal}", party))
point("systems.train_out_of_contact")(lambda train, desk: bool(_OUT_OF_CONTACT.of(train)))


def has_voice(train: SubjectState) -> bool:
    return not any(train.has("without", equipment) for equipment in _VOICE_NEEDS)


@point("radio.handheld_network")
def _handheld_network(train: SubjectState) -> str:
    return "public" if _ROAMING.of(train) else "private" if has_voice(train) else "none"


@point("radio.call_network")
def _call_network(train: Train, terminal: str, party: str) -> str:
    if party not in _CONNECTED.of(train).get(terminal, ()):
        return "none"
    return {"telephone": "wired", "handheld": _handheld_network(train)}.get(terminal, "private")


@_CONNECTED.blocked
def _no_call(train: SubjectState, terminal: str) -> bool:
    return terminal in _PRIVATE_ONLY and not has_voice(train)


@CALL.blocked
def _no_intercom(train: SubjectState, state: str) -> bool:
    return train.has("without tau2") or not has_voice(train)


@point("signalling.radio_channel")
def _channel(train: Train) -> str:
    by_place = "depot" if train.location.kind in ("zone", "yard") else "main_line"
    return min(train.flags.get("channel_kept", [by_place]))


@rule("train")
def _follow_the_networks(train: Train) -> None:
    if not (train.has("without") or train.has("cc_link_lost") or train.has("channel_kept")):
        return
    if train.has("without ats_interface"):  # the ATS tells the radio where the train is
        train.set("channel_kept", _channel(train))
    else:
        train.clear("channel_kept")
    no_network = train.has("without lte_core_a") and (train.has("without lte_core_b") or train.defective(ONE_NETWORK))
    if no_network or train.has("without tau1"):
        if train.has("zc_registered"):
            train.set("cc_link_lost")
            train.clear("zc_registered")
            train.clear("ats_link")
    elif train.has("cc_link_lost"):
        train.clear("cc_link_lost")
        if train.powered:
            train.set("zc_registered")

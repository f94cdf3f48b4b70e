"""Running without the ATS's servers: trains are held, orders and linkages are lost, and stations take control."""

from __future__ import annotations

from faoctl.simulator.effects import CAMERA, HOLD, ISCS_ALARM, NO_DEPARTURE
from faoctl.simulator.features.doors.door_isolation import DOOR_STATE
from faoctl.simulator.features.signalling.desks import works
from faoctl.simulator.features.signalling.redundancy import lacking
from faoctl.simulator.registry import command, defect, flag_affects_trains, flag_causes, needs, point, rule, toggle
from faoctl.simulator.subject_state import SubjectState, Train

LEAVES = defect("leaves-without-ats", "A train leaves although the ATS is down", "ATS 全部故障后列车仍发车")

for _equipment in ("ats_application", "ats_communication"):
    flag_causes("train", f"without {_equipment}", HOLD("no_ats", unless=LEAVES))
flag_affects_trains("platform", "no_exit_route", NO_DEPARTURE)
command("signalling.revoke_section_fao_on")(lambda section, desk: section.set("fao_revoked"))
command("signalling.grant_section_fao_on")(lambda section, desk: section.clear("fao_revoked"))
toggle("signalling.set_exit_route", "signalling.cancel_exit_route", flag="exit_route")


def _choice(choose: str, cancel: str, shown: str, usual: str) -> None:
    """A setting of which one value holds at a time."""

    @command(f"signalling.{choose}")
    def set_to(subject: SubjectState, mode: str) -> None:
        subject.clear(shown)
        if mode != usual:
            subject.set(shown, mode)

    command(f"signalling.{cancel}")(lambda subject: subject.clear(shown))
    point(f"signalling.{shown}")(lambda subject: min(subject.flags.get(shown, [usual])))


_choice("take_station_control", "return_station_control", "station_control", "central")
_choice("take_depot_control", "return_depot_control", "depot_control", "central")
_choice("set_route_mode", "cancel_route_mode", "route_mode", "none")


@needs("signalling.apply_remote_brake", "signalling.open_doors", "signalling.close_doors")
@needs("signalling.revoke_section_fao", "signalling.revoke_section_fao_on")
@needs("signalling.grant_section_fao", "signalling.grant_section_fao_on")
@needs("signalling.change_temporary_limit")
@needs("signalling.set_temporary_limit", "signalling.cancel_temporary_limit", "signalling.clear_temporary_limit")
def _orders_pass(subject: SubjectState) -> bool:
    return lacking(subject.line.overall).isdisjoint(("ats_application", "ats_communication"))


needs("signalling.hold_platform")(lambda platform: works(platform, "central_ats"))
needs("signalling.hold_platform_locally")(lambda platform: works(platform, "local_control"))
needs("signalling.set_route_mode")(lambda platform: platform.has("station_control"))
needs("signalling.leave_depot")(lambda train, _: works(train, "local_ats"))


@needs("signalling.set_exit_route")
def _route_can_be_set(platform: SubjectState) -> bool:
    """A route needs the interlockings at both its ends."""
    ahead = platform.line.states.get(("platform", platform.attributes.get("next", "")))
    if any(end and end.has("down", "interlocking") for end in (platform, ahead)):
        return False
    return works(platform, "local_ats") or platform.has("station_control", "emergency")


@needs("signalling.send_to_track")
def _depot_route_can_be_set(train: Train) -> bool:
    by_hand = any(depot.has("depot_control", "emergency") for depot in train.places("depot"))
    return works(train, "local_control" if by_hand else "local_ats")


@rule("platform")
def _route_setting(platform: SubjectState) -> None:
    if platform.has("down") or platform.has("no_exit_route"):
        automatic = works(platform, "local_ats") or platform.has("route_mode")
        (platform.clear if automatic or platform.has("exit_route") else platform.set)("no_exit_route")


@CAMERA.blocked
@ISCS_ALARM.blocked
def _no_linkage(subject: SubjectState, name: str) -> bool:
    """The ISCS learns of events on a train from the ATS."""
    return name != "saloon" and (subject.has("without ats_application") or subject.has("without ats_interface"))


@DOOR_STATE.blocked
def _no_pairing(subject: SubjectState, name: str) -> bool:
    return name == "paired" and subject.line.overall.has("down", "ats_communication")

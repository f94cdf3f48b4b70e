"""What each desk still shows when equipment fails, and which of them report the failure (DBJ33-FAO 5.6.9)."""

from __future__ import annotations

from faoctl.simulator.effects import ISCS_ALARM
from faoctl.simulator.features.signalling.redundancy import centre_on_duty, lacking, noticed
from faoctl.simulator.registry import Effect, defect, flag_causes, point
from faoctl.simulator.subject_state import SubjectState, Train

_DESK_NEEDS = {
    "central_ats": {"ats_application", "ats_workstation", "local_ats_server", "interlocking"},
    "ats_reports": {"ats_application", "ats_workstation", "ats_database"},
    "local_ats": {"local_ats_server", "interlocking"},
    "local_control": {"local_workstation", "interlocking"},
    "central_iscs": {"iscs_server", "iscs_workstation"},
    "local_iscs": {"local_iscs_server", "local_iscs_workstation"},
    "central_cctv": {"cctv_server"},
    "local_cctv": {"local_cctv"},
    "radio_console": {"radio_server"},
    "wall": {"wall_display", "wall_interface"},
    "vehicle_maintenance": {"pis_server", "wlan_controller", "local_pis"},  # its data comes over the PIS's WLAN
}
_SERVER = {
    **{"ats": "ats_interface", "iscs": "iscs_server", "cctv": "cctv_server", "pis": "pis_server"},
    **{"pa": "pa_host", "radio": "radio_server", "clock": "clock"},
}
_SIGNALLING = ("ats_", "zc", "dsu", "interlocking", "local_ats_", "local_workstation")
_ATS_PEERS = ("pis_", "pa_", "local_pa", "lte_")
_ATS_DESKS = ("central_ats", "local_ats", "ats_maintenance")

_DEAD_LINE = Effect(1.5)

ZC_UNWATCHED = defect("zc-not-monitored", "A stopped half of a ZC is not reported", "ZC 单系故障不报警")
LINE_FROZEN = defect(
    "dead-line-shown-live", "The ISCS shows a dead overhead line as live", "接触网失电后 ISCS 仍显示带电"
)

flag_causes("zone", "line_dead", ISCS_ALARM, _DEAD_LINE)


def works(subject: SubjectState, desk: str) -> bool:
    """Whether the desk has live data of this subject, and can act on it."""
    return lacking(subject).isdisjoint(_DESK_NEEDS.get(desk, ()))


def _reports(subject: SubjectState, desk: str, equipment: str) -> bool:
    if not noticed(subject, equipment) or (equipment == "zc" and subject.defective(ZC_UNWATCHED)):
        return False
    if desk in _ATS_DESKS:
        return equipment.startswith(_SIGNALLING + _ATS_PEERS)
    if desk == "radio_console":
        return equipment.startswith(("radio_", "lte_core_a"))
    return desk in ("nms", "central_iscs", "local_iscs", "alarm_console") and not equipment.startswith(_SIGNALLING)


def _local_link(site: SubjectState, desk: str, peer: str) -> bool:
    return works(site, desk) and lacking(site).isdisjoint((f"local_{peer}", f"local_{peer}_link"))


for _site in ("centre", "station", "depot", "train"):
    point(f"systems.{_site}_alarm")(_reports)
for _site in ("centre", "station", "depot"):
    point(f"systems.{_site}_shown")(works)
for _site in ("station", "depot"):
    point(f"systems.{_site}_link")(_local_link)


@point("systems.centre_switch_notice")
def _switch_notice(line: SubjectState, desk: str, equipment: str) -> bool:
    return line.has(f"switched {equipment}") and _reports(line, desk, equipment)


@point("systems.centre_link")
def _centre_link(line: SubjectState, system: str, peer: str) -> str:
    """Every system reaches the other centre's servers, but for the PA, which is wired to its own centre."""
    lost, centre = lacking(line), centre_on_duty(line, _SERVER[peer])
    if _SERVER[system] in lost or _SERVER[peer] in lost or ("ats" in (system, peer) and "ats_application" in lost):
        return "none"
    return "none" if peer == "pa" and centre != centre_on_duty(line, _SERVER[system]) else centre


@point("systems.train_shown")
def _train_shown(train: Train, desk: str) -> bool:
    told_by_ats = desk in ("radio_console", "iph")
    return works(train, desk) and not (told_by_ats and lacking(train) & {"ats_application", "ats_interface"})


@point("systems.train_position")
def _train_position(train: Train, desk: str) -> str:
    return (_train_shown(train, desk) and train.location.id) or "-"


@point("systems.line_live")
def _line_live(zone: SubjectState, desk: str) -> bool:
    return not _DEAD_LINE.of(zone) or (desk.endswith("iscs") and zone.defective(LINE_FROZEN))

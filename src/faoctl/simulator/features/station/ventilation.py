"""The ventilation of stations and tunnels, and the smoke doors of a platform (DBJ33-FAO tables E.4.1 to E.9.1)."""

from __future__ import annotations

from collections.abc import Iterable

from faoctl.simulator.effects import DOOR_KEPT_OPEN
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point, toggle
from faoctl.simulator.subject_state import SubjectState

_MODE = Effect(2.0)  # the part is the mode
_FANS_STARTED = Effect(15.0)
_FANS_STOPPED = Effect(8.0)  # the name is one set of a station's fans
_SMOKE_DOORS = Effect(3.0)

NO_EXTRACT = defect("fire-mode-starts-no-fan", "A station's fire mode starts no fan", "车站火灾模式不启动排烟风机")
RUN_ON = defect("trackway-fans-run-on", "The trackway fans ignore a stop command", "车站隧道风机不响应停止命令")

for _kind in ("platform", "section"):
    flag_causes(_kind, "air_mode", _MODE)
flag_causes("platform", "air_mode", _FANS_STARTED(unless=NO_EXTRACT))
flag_causes("section", "air_mode", _FANS_STARTED)
flag_causes("platform", "smoke_doors", _SMOKE_DOORS, DOOR_KEPT_OPEN)
toggle("psd.open_smoke_doors", "psd.close_smoke_doors", flag="smoke_doors")
_SMOKE_DOORS.shown_by("psd.smoke_doors_open")
_FANS_STARTED.shown_by("iscs.tunnel_fans_running")
point("psd.smoke_doors_closed")(lambda platform: not (platform.has("smoke_doors") or _SMOKE_DOORS.of(platform)))
point("iscs.station_air_mode")(lambda platform: min(_MODE.parts(platform), default="normal"))
point("iscs.tunnel_air_mode")(lambda section: min(_MODE.parts(section), default="off"))
command("iscs.stop_tunnel_fans")(lambda section, desk: section.clear("air_mode"))
command("iscs.stop_station_fans")(lambda platform, desk, fans: platform.set("fans_stopped", fans))
command("iscs.restore_station_fans")(lambda platform, fans: platform.clear("fans_stopped", fans))


@command("iscs.set_station_air_mode")
@command("iscs.run_tunnel_fans")
def set_air_mode(place: SubjectState, mode: str, desk: str = "") -> None:
    place.clear("air_mode")
    if mode not in ("normal", "off"):
        place.set("air_mode", mode)


@command("iscs.reset_station_air_mode")
def _reset(platform: SubjectState) -> None:
    """The fire alarm system outranks the button."""
    if not platform.has("fire_linked"):
        platform.clear("air_mode")


@_FANS_STOPPED.source("platform")
def _stopped(platform: SubjectState) -> Iterable[str]:
    stopped = platform.flags.get("fans_stopped", ())
    return [fans for fans in stopped if not (fans == "trackway" and platform.defective(RUN_ON))]


@point("iscs.station_fans_running")
def _running(platform: SubjectState, fans: str) -> bool:
    return fans not in _FANS_STOPPED.of(platform) and (fans != "smoke_extract" or bool(_FANS_STARTED.of(platform)))

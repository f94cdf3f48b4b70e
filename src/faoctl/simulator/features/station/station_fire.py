"""A fire in a station: the fire alarm system, the plant that it switches, and gas extinguishing (table E.5.1)."""

from __future__ import annotations

from faoctl.simulator.effects import ATS_ALARM, CAMERA, DISPLAY, ISCS_ALARM
from faoctl.simulator.features.station.ventilation import set_air_mode
from faoctl.simulator.registry import Consequence, Effect, command, defect, flag_causes, point, toggle
from faoctl.simulator.subject_state import Process, SubjectState

LINKAGE_DELAY = 3.0
TURN = 15.0  # seconds of the sounders, and then of the announcement
LIGHTING_DELAY = 360.0
GAS_COUNTDOWN = 30.0
_PUBLIC = ("platform", "concourse")

_PANEL = Effect(1.0)  # the parts are areas
_PLAN = Effect(2.0)
_SWITCHED = Effect(2.0)  # the name is a state of the plant
_SETTLED = Effect(20.0)  # the same, for plant that first finishes a sale or a trip
_ESCALATORS_STOPPED = Effect(3.0)
_VALVE_SHOWN = Effect(1.0)

GATES_SHUT = defect("fire-gates-stay-shut", "A fire does not release the ticket gates", "火灾时闸机不释放")
DARK = defect("fire-cuts-lighting-at-once", "A fire cuts the lighting with the power", "照明与动力同时切非")
IMPATIENT = defect("fas-links-in-manual", "The FAS switches plant unconfirmed in manual", "FAS 手动位未确认即联动")
HASTY = defect("gas-countdown-short", "The gas is released after 10 s", "气灭倒计时仅 10 s")
UNSTOPPABLE = defect("gas-stop-dead", "The gas panel's stop button does nothing", "气灭紧急停止按钮无效")

toggle("iscs.set_fire_panel_manual", "iscs.set_fire_panel_auto", "iscs.fire_panel_manual", flag="panel_manual")
toggle("iscs.stop_escalators", "iscs.start_escalators", flag="escalators_stopped")
toggle("iscs.disarm_gas", "iscs.rearm_gas", "iscs.gas_disarmed", flag="gas_disarmed")
flag_causes("platform", "station_fire", _PANEL, _PLAN, ATS_ALARM, ISCS_ALARM, CAMERA("fire"))
flag_causes("platform", "escalators_stopped", _ESCALATORS_STOPPED)
flag_causes("platform", "gas released", _VALVE_SHOWN)
flag_causes("platform", "fire_linked", _SWITCHED("emergency_supply_on"))
flag_causes("platform", "lighting_cut", _SWITCHED("public_lighting_cut"))
flag_causes("platform", "equipment linked", _SWITCHED("corridor_doors_released"), _SWITCHED("equipment_power_cut"))
_IN_PUBLIC: list[Consequence] = [
    *(DISPLAY("fire"), _SWITCHED("gates_released", unless=GATES_SHUT), _SWITCHED("side_doors_released")),
    *(_SWITCHED("public_power_cut"), _SETTLED("ticket_machines_stopped"), _SETTLED("lifts_parked")),
]
flag_causes("platform", "public linked", *_IN_PUBLIC)

point("iscs.fire_panel_alarm")(lambda platform, area: area in _PANEL.parts(platform))
point("iscs.fire_panel_normal")(lambda platform: not (_PANEL.of(platform) or platform.has("fire_linked")))
point("iscs.fire_linkage_on")(lambda platform: platform.has("fire_linked"))
point("iscs.call_point_pressed")(lambda platform: platform.has("call_point"))
point("iscs.fire_sounders_on")(lambda platform, part: platform.has("sounders", part))
point("iscs.fire_announcement")(lambda platform, part: platform.has("fire_announcement", part))
point("iscs.station_plant")(lambda platform, state: state in _SWITCHED.of(platform) or state in _SETTLED.of(platform))
point("iscs.escalators_running")(lambda platform: not _ESCALATORS_STOPPED.of(platform))
_VALVE_SHOWN.shown_by("iscs.gas_valve_shown")
for _name in ("iscs.fire_plan", "iscs.local_fire_plan"):
    point(_name)(lambda platform, area: area in _PLAN.parts(platform))


@command("iscs.trigger_fire_detectors")
def _detect(platform: SubjectState, area: str) -> None:
    platform.set("station_fire", area)
    if not platform.has("panel_manual", "fas") or platform.defective(IMPATIENT):
        _confirm(platform)
    if area == "gas_room" and not platform.has("panel_manual", "rel"):
        _start_gas(platform)


@command("iscs.press_call_point")
def _press_call_point(platform: SubjectState) -> None:
    """One call point is not enough to switch the plant, even in automatic."""
    platform.set("call_point")
    platform.set("station_fire", "platform")


@command("iscs.confirm_fire")
def _confirm(platform: SubjectState) -> None:
    if platform.has("station_fire") and not platform.has("fire_linked"):
        platform.start("fire linkage", _link(platform, min(platform.flags["station_fire"])))


def _link(platform: SubjectState, area: str) -> Process:
    part = "public" if area in _PUBLIC else "equipment"
    yield LINKAGE_DELAY
    platform.set("fire_linked")
    platform.set(f"{part} linked")
    set_air_mode(platform, f"{area}_fire" if area in _PUBLIC else "equipment_fire")
    platform.start("fire warning", _warn(platform, part))
    if area in _PUBLIC:
        yield 0.0 if platform.defective(DARK) else LIGHTING_DELAY
        platform.set("lighting_cut")


def _warn(platform: SubjectState, part: str) -> Process:
    while True:
        for flag in ("sounders", "fire_announcement"):
            platform.set(flag, part)
            yield TURN
            platform.clear(flag)


@command("iscs.reset_call_point")
def _reset_call_point(platform: SubjectState) -> None:
    platform.clear("call_point")
    _reset(platform)


@command("iscs.reset_fire_panel")
def _reset(platform: SubjectState) -> None:
    """The ventilation stays in its fire mode until it is reset at the IBP."""
    for process in ("fire linkage", "fire warning", "gas"):
        platform.stop(process)
    for flag in (
        *("station_fire", "fire_linked", "public linked", "equipment linked", "lighting_cut"),
        *("sounders", "fire_announcement", "gas stopped", "gas released"),
    ):
        platform.clear(flag)
    if platform.has("call_point"):
        platform.set("station_fire", "platform")


@command("iscs.press_gas_start")
def _start_gas(platform: SubjectState) -> None:
    def counting() -> Process:
        yield 10.0 if platform.defective(HASTY) else GAS_COUNTDOWN
        platform.set("gas released")

    if _gas_state(platform) in ("idle", "stopped"):
        platform.clear("gas stopped")
        platform.start("gas", counting())


@command("iscs.press_gas_stop")
def _stop_gas(platform: SubjectState) -> None:
    if platform.busy("gas") and not platform.defective(UNSTOPPABLE):
        platform.stop("gas")
        platform.set("gas stopped")


@point("iscs.gas_state")
def _gas_state(platform: SubjectState) -> str:
    if platform.busy("gas"):
        return "counting_down"
    return next((state for state in ("released", "stopped") if platform.has(f"gas {state}")), "idle")

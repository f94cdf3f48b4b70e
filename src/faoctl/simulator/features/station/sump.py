"""The sump of a tunnel: its level marks, two pumps and the very-high alarm (DBJ33-FAO 5.5.6)."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.simulator.effects import CAMERA, ISCS_ALARM
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point, rule
from faoctl.simulator.subject_state import Process, SubjectState

MARKS = {"stop": 20, "first_pump": 60, "second_pump": 90, "alarm": 120}  # centimetres
INFLOW, OUTFLOW = 15, 5  # centimetres a step: of the hoses, and of each pump
STEP = 10.0  # seconds

_RUNNING = Effect(2.0)  # the parts are pumps
_SHOWN = Effect(3.5)

NO_VIDEO = defect("water-no-video", "Very high water calls up no camera", "超高水位不推送视频")
ONE_PUMP = defect("second-pump-idle", "The second pump does not start by itself", "第二台水泵不自动启动")
CROSSED = defect("pumps-crossed", "A remote command works the other pump", "远程命令操作了另一台水泵")


@dataclass
class Sump:
    """The water level in a tunnel's sump."""

    level: int = MARKS["stop"]


flag_causes("section", "water_high", ISCS_ALARM, CAMERA("sump", unless=NO_VIDEO))
for _flag in ("pump_called", "pump_started"):
    flag_causes("section", _flag, _RUNNING, _SHOWN)
command("iscs.raise_water")(lambda section: section.set("water_high", "sensor"))
command("iscs.lower_water")(lambda section: section.clear("water_high", "sensor"))
command("iscs.feed_sump")(lambda section: section.set("sump_fed"))
command("iscs.stop_feeding_sump")(lambda section: section.clear("sump_fed"))
command("iscs.start_pump")(lambda section, desk, pump: section.set("pump_started", _wired(section, pump)))
command("iscs.stop_pump")(lambda section, desk, pump: section.clear("pump_started", _wired(section, pump)))
point("iscs.water_high")(lambda section: section.has("water_high"))
point("iscs.pump_running")(lambda section, pump: pump in _RUNNING.parts(section))
point("iscs.pumps_running")(lambda section: len(_RUNNING.parts(section)))
point("iscs.pump_shown_running")(lambda section, desk, pump: pump in _SHOWN.parts(section))


def _wired(section: SubjectState, pump: str) -> str:
    return {"1": "2", "2": "1"}.get(pump, pump) if section.defective(CROSSED) else pump


@point("iscs.sump_above")
def _above(section: SubjectState, mark: str) -> bool:
    return section.state(Sump).level > MARKS[mark]


@rule("section")
def _fill(section: SubjectState) -> None:
    if section.has("sump_fed") and not section.busy("sump"):
        section.start("sump", _flow(section))


def _flow(section: SubjectState) -> Process:
    sump = section.state(Sump)
    while section.has("sump_fed") or section.has("pump_called"):
        yield STEP
        sump.level += INFLOW * section.has("sump_fed") - OUTFLOW * len(_RUNNING.parts(section))
        if _above(section, "first_pump"):
            section.set("pump_called", "1")
        if _above(section, "second_pump") and not section.defective(ONE_PUMP):
            section.set("pump_called", "2")
        if not _above(section, "stop"):
            section.clear("pump_called")
        (section.set if _above(section, "alarm") else section.clear)("water_high", "water")

"""Faults for which the CC applies the emergency brake, and what it takes to release each (DBJ33-FAO 5.6.7, 6.3.9)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from faoctl.simulator.effects import ANNOUNCEMENT, ATS_ALARM, EMERGENCY_BRAKE, HOLD
from faoctl.simulator.features.signalling.localisation import NO_POSITION, RRM_BARRED, degrade
from faoctl.simulator.features.train.driving_modes import change_mode
from faoctl.simulator.features.train.motion import LETS_GO, on_mark
from faoctl.simulator.registry import Effect, command, defect, flag_affects_trains, flag_causes, point, rule, toggle
from faoctl.simulator.subject_state import Process, Train

CC_RESTART = 40.0
TURNBACK_TIMEOUT = 60.0
_DRIVEN = ("ATO", "CM", "RM")
# Only a driver with the ATP cut out can move a train that has one of these.
_DISABLING = frozenset({"cc_failed", "speed_sensor_fault", "integrity_lost", "cab_activation_lost"})
_ENDS_THE_MODE = frozenset({"direction_invalid", "door_mode_invalid"})

DMI_ALARM = Effect(0.5)

KEEPS_MODE = defect("parted-train-keeps-mode", "A train that has parted keeps its mode", "完整性丢失后不降级")
ZC_UNHEARD = defect(
    "zc-brake-ignored", "The CC ignores the zone controller's brake order", "CC 不执行 ZC 的紧急制动命令"
)
WORKERS = defect("work-zone-no-brake", "A train runs on through a work zone", "列车在施工区域内不制动")
IN_REVERSE = defect(
    "brake-released-in-reverse", "The brake releases with the handle in reverse", "方向手柄在向后位仍可缓解"
)
REBOOTS = defect("cc-restarts-twice", "A failed CC restarts twice", "故障 CC 重启两次")


@dataclass
class Restarts:
    """How often the CC at each end of a train has been restarted."""

    count: Counter[str] = field(default_factory=Counter)


for _flag in (
    *("emergency_brake_failed", "service_brake_failed", "authority_withdrawn", "authority_invalid"),
    *("ato_fault", "door_loop_open", *_ENDS_THE_MODE),
):
    flag_causes("train", _flag, EMERGENCY_BRAKE)
flag_causes("train", "zc_brake_order", EMERGENCY_BRAKE(unless=ZC_UNHEARD))
for _flag in _DISABLING:
    flag_causes("train", _flag, RRM_BARRED)
for _flag in _DISABLING - {"integrity_lost"}:
    flag_causes("train", _flag, NO_POSITION)
flag_causes("train", "integrity_lost", ATS_ALARM, NO_POSITION(unless=KEEPS_MODE))
flag_causes("train", "cc_failed", ATS_ALARM)
flag_causes("train", "position_lost", DMI_ALARM)
flag_causes("train", "obstacle", ANNOUNCEMENT("emergency_stop"))
flag_affects_trains("section", "work_zone", EMERGENCY_BRAKE(unless=WORKERS))

toggle("signalling.set_work_zone", "signalling.cancel_work_zone", "signalling.work_zone_set", flag="work_zone")
toggle("signalling.fail_cc", "signalling.restore_cc", flag="cc_failed")
EMERGENCY_BRAKE.shown_by("signalling.dmi_brake_reason")
DMI_ALARM.shown_by("signalling.dmi_alarm")
point("signalling.cc_ok")(lambda train, cab: train.powered and not train.has("cc_failed", cab))
point("signalling.cc_restarts")(lambda train, cab: train.state(Restarts).count[cab])
point("signalling.occupancy")(lambda train: "fallback" if "position_lost" in ATS_ALARM.of(train) else "cbtc")


@command("signalling.lead_with", staging=True)
def _lead_with(train: Train, cab: str) -> None:
    train.cab = cab


def latch(train: Train, reason: str) -> None:
    """Brake until somebody in the cab acknowledges it."""
    train.set("brake_latched", reason)


@command("signalling.acknowledge_brake")
def _acknowledge(train: Train) -> None:
    stands = not train.speed or train.defective(LETS_GO)
    if stands and (not train.has("reverse_selected") or train.defective(IN_REVERSE)):
        train.clear("brake_latched")


@EMERGENCY_BRAKE.source("train")
def _reasons(train: Train) -> Iterable[str]:
    if train.has("integrity_lost") and not train.has("coupler_bypass"):
        yield "integrity_lost"
    if train.has("obstacle_detection_fault") and train.mode == "FAM" and on_mark(train):
        yield "obstacle_detection_fault"
    yield from train.flags.get("brake_latched", ())


@rule("train")
def _supervise(train: Train) -> None:
    if not train.powered:
        return
    if train.mode != "EUM":
        for fault in _DISABLING & train.flags.keys():
            if not (fault == "integrity_lost" and train.defective(KEEPS_MODE)):
                degrade(train, fault)
    if train.mode not in ("NOM", "EUM") and _ENDS_THE_MODE & train.flags.keys():
        change_mode(train, "NOM")
    if train.has("cc_brake_demand"):
        latch(train, "cc_brake_demand")
    if train.mode in _DRIVEN and train.speed:
        if train.has("dmi_fault"):
            _take_the_mode(train, "dmi_fault")
        elif not (train.has("driver_key") or train.has("far_driver_key")):
            _take_the_mode(train, "no_mode")
    if train.has("atp_cut_out"):
        train.set("was_cut_out")
    elif train.has("was_cut_out"):
        train.clear("was_cut_out")
        if train.mode == "NOM" and train.has("zc_registered"):
            latch(train, "atp_restored")


def _take_the_mode(train: Train, reason: str) -> None:
    change_mode(train, "NOM")
    latch(train, reason)


@rule("train")
def _start_timers(train: Train) -> None:
    for cab in train.flags.get("cc_failed", ()):
        if not train.state(Restarts).count[cab] and not train.busy(f"restart {cab}"):
            train.start(f"restart {cab}", _restart(train, cab))
    if _stalled(train) and train.mode == "FAM" and not train.busy("turnback timeout"):
        train.start("turnback timeout", _time_out(train))


def _restart(train: Train, cab: str) -> Process:
    for _ in range(2 if train.defective(REBOOTS) else 1):
        yield CC_RESTART
        train.state(Restarts).count[cab] += 1


@HOLD.when("train", "turnback_stalls")
def _stalled(train: Train) -> bool:
    return train.has("turnback_stalls") and train.has("changing_ends")


def _time_out(train: Train) -> Process:
    if not (yield from train.wait(lambda: not _stalled(train), TURNBACK_TIMEOUT)):
        degrade(train, "turnback_timeout")

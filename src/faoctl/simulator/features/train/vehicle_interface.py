"""The wires between the on-board ATP/ATO and the vehicle, and the relays and doors behind them (CAMET-04011.3).

A train on trial is a model of its own, apart from the trains that run on the line. Both of its cabs behave alike.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from faoctl.engine.clock import Timer
from faoctl.engine.protocols import LinkError
from faoctl.simulator.features.staging import put
from faoctl.simulator.features.train.motion import KMH
from faoctl.simulator.features.train.traction_and_brakes import TOP_SPEED, Demand, Efforts, share_of
from faoctl.simulator.registry import command, defect, point
from faoctl.simulator.subject_state import Process, SubjectState, Train
from faoctl.spec.target import Subject, Value
from faoctl.text import Text

_ACTIVE_AT_0 = {
    "emergency_brake_command",
    "full_service_command",
    "rapid_brake_command",
    "cut_off_command",
    "atp_bypassed",
}
_SELECTORS = {  # positions in the order of their contacts, and the one at rest
    "direction": (("forward", "reverse", "neutral"), "forward"),
    "controller": (("traction", "brake", "neutral"), "neutral"),
    "door_mode": (("auto", "semi", "manual"), "manual"),
}
_REQUESTS = {(False, False): "coast", (True, False): "traction", (False, True): "brake", (True, True): "invalid"}
_SIDES = ("left", "right")
_OUTPUT, _RELAY_A, _RELAY_B, _CONTROL, _CLOSE_PULSE = 0.02, 0.028, 0.039, 0.04, 6.0  # seconds

SLOW_FEEDBACK = defect("brake-answers-in-80-ms", "The emergency brake's feedback takes 80 ms", "紧急制动反馈耗时 80 ms")
SLOW_A = defect("vi-relay-a-lags", "Relay A of the door lock input lags by 70 ms", "门锁闭输入的继电器 A 滞后 70 ms")
SLOW_B = defect("vi-relay-b-lags", "Relay B of the integrity input lags by 70 ms", "完整性输入的继电器 B 滞后 70 ms")
WELDED = defect("vi-contact-welded", "Relay B of the integrity input never drops", "完整性输入的继电器 B 粘连")
WEAK = defect("vi-feedback-at-60-v", "The emergency brake's feedback reaches only 60 V", "紧急制动反馈只有 60 V")
INVERTED = defect("vi-bypass-inverted", "The ATP bypass is wired active at 1", "ATP 旁路被接成 1 有效")
CROSSED = defect("vi-door-sides-crossed", "The door enables are wired to the wrong sides", "左右开门使能接反")
TRUSTING = defect(
    "vi-contact-fault-unseen", "Of several closed contacts the first is believed", "多个触点闭合时采信第一个"
)
INVALID_COASTS = defect(
    "vi-invalid-request-coasts", "An invalid ATO request is taken as coasting", "ATO 无效请求按惰行处理"
)
OVER_RANGE = defect("vi-over-range-pulls", "A demand above 20 mA gives full traction", "级位超过 20 mA 时仍满牵引")
EARLY_RELEASE = defect(
    "vi-brake-not-latched", "The emergency brake command ends on the move", "紧急制动指令在停车前撤销"
)
FAST_DOORS = defect("vi-doors-slam", "The doors close in 2 s", "车门 2 s 即关到位")

Key = tuple[str, str]  # a wire or an inner state, and its relay or side
Cause = tuple[Key, Any, float]  # what it is to become, and after how long


@dataclass
class Trial:
    """The controls and wires of a train whose vehicle interface is being tested."""

    operated: set[str] = field(default_factory=set)
    asserted: set[str] = field(default_factory=set)
    forced: dict[str, str] = field(default_factory=dict)
    doors: dict[str, str] = field(default_factory=dict)  # by side, the command that the ATO gives
    request: str = ""  # none while the ATO is not driving
    current: float = 0.0
    now: dict[Key, Any] = field(default_factory=dict)
    coming: dict[Key, Any] = field(default_factory=dict)
    timers: dict[Key, Timer] = field(default_factory=dict)

    def __call__(self, name: str, part: str = "") -> Any:
        return self.now.get((name, part), False)


def _outputs(train: Train, trial: Trial) -> Iterator[Cause]:
    asserted, moving = trial.asserted, train.state(Efforts).speed > 0
    latched = trial("emergency_brake_command") and moving and not train.defective(EARLY_RELEASE)
    split = not (trial("train_whole", "a") and trial("train_whole", "b"))
    wires = {
        ("emergency_brake_command", ""): "emergency_brake" in asserted or split or latched,
        ("cut_off_command", ""): bool(asserted & {"cut_off", "door_enable_left", "door_enable_right"}),
        ("full_service_command", ""): "full_service" in asserted,
        ("rapid_brake_command", ""): "rapid_brake" in asserted,
        ("atp_zero_speed", ""): not moving,
        ("ato_traction", ""): trial.request in ("traction", "invalid"),
        ("ato_brake", ""): trial.request in ("brake", "invalid"),
    }
    wires |= {(name, ""): name in asserted for name in ("am_mode", "cm_mode", "turnback_forward", "turnback_key")}
    for side, wired in zip(_SIDES, _SIDES[::-1] if train.defective(CROSSED) else _SIDES, strict=True):
        wires["door_enable", wired] = f"door_enable_{side}" in asserted
        wires |= {(f"{way}_command", side): trial.doors.get(side) == way for way in ("open", "close")}
    bypassed = "atp_bypass" in trial.operated  # every output then falls to logic 0
    for key, active in wires.items():
        yield key, key[0] in _ACTIVE_AT_0 if bypassed else active, _OUTPUT
    yield ("demand_current", ""), trial.current, _OUTPUT


def _obeyed(trial: Trial, wire: str) -> bool:
    return bool(trial(wire)) and "atp_bypass" not in trial.operated


def _contacts(trial: Trial, selector: str) -> dict[str, bool]:
    positions, rest = _SELECTORS[selector]
    chosen = next((each for each in positions if f"{selector}_{each}" in trial.operated), rest)
    levels = trial.forced.get(selector) or ["1" if each == chosen else "0" for each in positions]
    return {f"{selector}_{each}": level == "1" for each, level in zip(positions, levels, strict=True)}


def _inputs(train: Train, trial: Trial) -> Iterator[Cause]:
    operated, efforts = trial.operated, train.state(Efforts)
    emergency = _obeyed(trial, "emergency_brake_command") or "emergency_button" in operated
    closed = all(_leaves(trial, side) == "closed" for side in _SIDES)
    direction, controller = _contacts(trial, "direction"), _contacts(trial, "controller")
    holding = not (efforts.speed or efforts.traction or "holding_brake_off" in operated)
    vital = direction | {
        "emergency_brake_applied": emergency,
        "train_whole": "integrity_loop_open" not in operated,
        "doors_locked": closed and "door_release" not in operated,
        "cab_active": "key_off" not in operated or trial("turnback_key"),
        "traction_is_cut": (emergency or _obeyed(trial, "cut_off_command")) and not efforts.traction,
        "handles_ready": direction["direction_forward"] and controller["controller_neutral"],
        "doors_bypassed": "door_bypass" in operated,
        "brakes_applied": holding or "parking_brake" in operated or efforts.service + efforts.emergency > 0,
        "vehicle_zero_speed": not efforts.speed,
        "atp_bypassed": ("atp_bypass" in operated) != train.defective(INVERTED),
    }
    for name, active in vital.items():
        a = _RELAY_A + 0.081 * (name == "doors_locked" and train.defective(SLOW_A))
        b = _RELAY_B + 0.059 * (name == "train_whole" and train.defective(SLOW_B))
        if name == "emergency_brake_applied" and train.defective(SLOW_FEEDBACK):
            a = b = 0.08
        yield (name, "a"), active, a
        yield (name, "b"), active or (name == "train_whole" and train.defective(WELDED)), b
    for name, active in (controller | _contacts(trial, "door_mode") | {"doors_closed": closed}).items():
        yield (name, ""), active, _RELAY_A
    for name in ("open_button", "close_button"):
        yield from (((name, side), f"{name}_{side}" in operated, _RELAY_A) for side in _SIDES)
    yield ("far_cab_active", ""), "far_key_on" in operated and not vital["cab_active"], _RELAY_A
    yield ("demand", ""), _demand(train, trial, emergency), _CONTROL


def _request(trial: Trial) -> str:
    return _REQUESTS[trial("ato_traction"), trial("ato_brake")]


def _demand(train: Train, trial: Trial, emergency: bool) -> Demand:
    request, current = _request(trial), trial("demand_current")
    cut = emergency or _obeyed(trial, "cut_off_command")
    if _obeyed(trial, "full_service_command") or _obeyed(trial, "rapid_brake_command"):
        return Demand(0.0, 1.0, emergency, cut)
    if request == "brake" or (request == "invalid" and not train.defective(INVALID_COASTS)):
        return Demand(0.0, share_of(current), emergency, cut)
    if request == "traction":
        over = current > 20 and not train.defective(OVER_RANGE)
        return Demand(0.0 if over or cut else share_of(current), 0.0, emergency, cut)
    if "creep" in trial.operated and not cut:
        return Demand(0.3, top_speed=3 * KMH)
    driver_stops = train.state(Efforts).speed > 0 and not (trial.request or emergency)
    return Demand(0.0, 0.8 * driver_stops, emergency, cut)


def _doors(train: Train, trial: Trial) -> Iterator[Cause]:
    for side in _SIDES:
        opening = trial("door_opening", side)
        opens = trial("open_command", side) and trial("door_enable", side) and not train.state(Efforts).speed
        yield ("door_opening", side), (opening or opens) and not trial("close_command", side), 0.45
        yield ("door_opened", side), opening, 2.0 if train.defective(FAST_DOORS) and not opening else 2.9


def _leaves(trial: Trial, side: str) -> str:
    opening = trial("door_opening", side)
    return "moving" if opening != trial("door_opened", side) else "open" if opening else "closed"


def _causes(train: Train) -> list[Cause]:
    trial = train.state(Trial)
    return [*_outputs(train, trial), *_inputs(train, trial), *_doors(train, trial)]


def _follow(train: Train) -> None:
    """Start every change that has a cause. One whose cause has gone before its time does not happen."""
    trial = train.state(Trial)
    for key, value, delay in _causes(train):
        if value != trial.coming.get(key, False):
            trial.coming[key] = value
            if key in trial.timers:
                trial.timers[key].cancel()
            trial.timers[key] = train.later(delay, partial(_arrive, train, key, value), quiet=True)


def _arrive(train: Train, key: Key, value: Any) -> None:
    train.state(Trial).now[key] = value
    if isinstance(value, Demand):
        train.state(Efforts).ask(train, value, partial(_follow, train))
    _follow(train)


@command("vi.prepare", staging=True)
def _prepare(train: Train, cab: SubjectState, load: str = "AW0", state: str = "") -> None:
    put(train, Subject("zone", ""), "standby")
    trial, efforts = train.state(Trial), train.state(Efforts)
    efforts.load = load
    trial.now = {("train_whole", "a"): True, ("train_whole", "b"): True}
    if state:
        motoring = state == "motoring"
        trial.request, trial.current = ("traction", 19.0) if motoring else ("coast", 0.0)
        efforts.speed, efforts.traction = TOP_SPEED, float(motoring)
    while trial.coming != trial.now:
        trial.coming, trial.now = trial.now, {key: value for key, value, _ in _causes(train)}
    efforts.demand = trial("demand")


command("vi.run_up", staging=True)(_prepare)


def _acts(name: str, change: Callable[..., object]) -> None:
    """A command that changes the trial, from which the rest follows."""

    @command(name)
    def act(train: Train, cab: SubjectState, **args: Value) -> None:
        change(train.state(Trial), **args)
        _follow(train)


def _drive(trial: Trial, request: str = "", current: float = 0.0) -> None:
    trial.request, trial.current = request, current


_acts("vi.request", _drive)
_acts("vi.stop_train", _drive)
_acts("vi.operate", lambda trial, control: trial.operated.add(control))
_acts("vi.restore", lambda trial, control: trial.operated.discard(control))
_acts("vi.assert_output", lambda trial, output: trial.asserted.add(output))
_acts("vi.withdraw_output", lambda trial, output: trial.asserted.discard(output))
_acts("vi.force_contacts", lambda trial, selector, levels: trial.forced.update({selector: levels}))
_acts("vi.free_contacts", lambda trial, selector: trial.forced.pop(selector, None))
_acts("vi.open_doors", lambda trial, side: trial.doors.update({side: "open"}))


@command("vi.close_doors")
def _close_doors(train: Train, cab: SubjectState, side: str) -> None:
    doors = train.state(Trial).doors

    def pulse() -> Process:
        doors[side] = "close"
        _follow(train)
        yield _CLOSE_PULSE
        if doors[side] == "close":
            del doors[side]
            _follow(train)

    train.start(f"close command {side}", pulse())


@point("vi.voltage")
def _voltage(train: Train, cab: SubjectState, wire: str) -> float:
    """Of relay A, where there are two."""
    trial = train.state(Trial)
    if (trial(wire) or trial(wire, "a")) == (wire in _ACTIVE_AT_0):
        return 0.4
    return 60.0 if wire == "emergency_brake_applied" and train.defective(WEAK) else 108.0


def _wire(name: str, train: Train, cab: SubjectState, relay: str = "", side: str = "") -> str:
    active = train.state(Trial)(name, relay or side)
    if active and name == "emergency_brake_applied" and train.defective(WEAK):
        raise LinkError(Text("the voltage is in the undefined band", "电压处于非确定区"))
    return "active" if active else "inactive"


for _name in (
    *_ACTIVE_AT_0,
    *(f"{selector}_{each}" for selector, (positions, _) in _SELECTORS.items() for each in positions),
    *("emergency_brake_applied", "train_whole", "doors_locked", "cab_active", "traction_is_cut", "handles_ready"),
    *("doors_bypassed", "brakes_applied", "vehicle_zero_speed", "doors_closed", "open_button", "close_button"),
    *("door_enable", "atp_zero_speed", "ato_traction", "ato_brake", "open_command", "close_command"),
    *("am_mode", "cm_mode", "turnback_forward", "turnback_key"),
):
    point(f"vi.{_name}")(partial(_wire, _name))


@point("vi.position_read")
def _position_read(train: Train, cab: SubjectState, selector: str) -> str:
    trial, relay = train.state(Trial), "a" if selector == "direction" else ""
    closed = [each for each in _SELECTORS[selector][0] if trial(f"{selector}_{each}", relay)]
    return closed[0] if len(closed) == 1 or (closed and train.defective(TRUSTING)) else "fault"


@point("vi.both_cabs_active")
def _both_cabs_active(train: Train, cab: SubjectState) -> bool:
    trial = train.state(Trial)
    return bool(trial("cab_active", "a") and trial("far_cab_active"))


point("vi.door_mode_used")(lambda train, cab: _position_read(train, cab, "door_mode").replace("fault", "manual"))
point("vi.request_read")(lambda train, cab: _request(train.state(Trial)))
point("vi.demand_current")(lambda train, cab: float(train.state(Trial)("demand_current")))
point("vi.door_leaves")(lambda train, cab, side: _leaves(train.state(Trial), side))
point("vi.operated")(lambda train, cab, control: control in train.state(Trial).operated)
point("vi.asserted")(lambda train, cab, output: output in train.state(Trial).asserted)
point("vi.contacts_forced")(lambda train, cab, selector: selector in train.state(Trial).forced)

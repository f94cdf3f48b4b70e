"""Waking a train: power, self-tests, inhibitors, then the static tests at both ends (DBJ33-FAO 5.2.3)."""

from __future__ import annotations

from dataclasses import dataclass, field

from faoctl.simulator.effects import ATS_ALARM, EMERGENCY_BRAKE
from faoctl.simulator.features.train.motion import Motion, here, on_mark
from faoctl.simulator.features.train.power import make_ready
from faoctl.simulator.registry import Effect, command, defect, flag_affects_trains, flag_causes, point
from faoctl.simulator.subject_state import Process, Train

TIMETABLE_NOTICE = 5.0
POWER_UP, SELF_TEST, STATIC_TEST, CHANGE_ENDS = 3.0, 6.0, 2.0, 6.0
STATIC_TESTS = (
    *("pantograph_up", "pantograph_down", "brake_self_test", "emergency_brake", "parking_brake", "service_brake"),
    *("traction", "air_conditioning", "lighting", "public_address", "doors_left", "doors_right"),
    *("creep_channel", "jog_forward", "jog_backward"),
)
_SELF_TESTS = {"vehicle": "vehicle_self_test_fault", "radio": "radio_self_test_fault", "cc": "cc_self_test_fault"}

WAKE_REFUSED = Effect()  # the name is the reason that the ATS shows
STATIC_TEST_FAILS = Effect()  # the name is the test
_DISCIPLINE: dict[str, str] = {"static_test": "vehicle"}

BYPASS = defect("wake-ignores-bypass", "Wake-up ignores the door bypass", "车门旁路时仍能唤醒")
LOW_AIR = defect("wake-ignores-low-air", "Wake-up ignores low main air pressure", "总风压力低时仍能唤醒")
ONE_REASON = defect(
    "wake-wrong-reason", "Every failed wake-up is put down to the self-test", "唤醒失败原因一律报自检失败"
)
DEAD_LINE = defect("wake-under-dead-line", "The timetable wakes a train under a dead line", "接触网无电时仍自动唤醒")
ONE_END = defect("wake-tests-one-end", "The static tests leave out the far end", "静态测试遗漏对端")
NO_PARKING = defect("wake-skips-parking-brake", "The parking brake test is left out", "静态测试遗漏停放制动")
ANYWHERE = defect("wake-outside-window", "A train outside the wake-up window wakes", "列车不在唤醒窗内仍能唤醒")
UNBRAKED = defect("failed-wake-no-brake", "A train that failed to wake is left unbraked", "唤醒失败后未施加紧急制动")


@dataclass
class WakeUp:
    """How far a train's wake-up has come, with the results of its tests."""

    stage: str = ""  # self_test, static_test or failed; empty outside an attempt
    reason: str = "none"
    self_tests: dict[str, str] = field(default_factory=dict)
    ends: dict[str, str] = field(default_factory=dict)
    tests: dict[tuple[str, str], str] = field(default_factory=dict)


def inhibits_wake_up(discipline: str, *flags: str, unless: str = "") -> None:
    """These faults or switches of a train stop its wake-up, each under its own name."""
    for flag in flags:
        flag_causes("train", flag, WAKE_REFUSED(unless=unless))
        _DISCIPLINE[flag] = discipline


inhibits_wake_up("vehicle", "low_air_pressure", unless=LOW_AIR)
inhibits_wake_up("vehicle", "door_bypass", unless=BYPASS)
inhibits_wake_up(
    "vehicle",
    *("compressor_fault", "charger_fault", "high_voltage_check_fault", "raised_pantograph_check_fault"),
    *("vehicle_self_test_fault", "direction_handle", "master_controller", "non_fam", "driver_key"),
    *("forced_door_opening", "atp_cut_out", "coupler_bypass", "parking_brake_bypass", "derailment_bypass"),
    *("air_brake_bypass", "obstacle_bypass", "zero_speed_bypass", "shore_supply_bypass", "vigilance_bypass"),
    *("pantograph_bypass", "air_pressure_bypass", "emergency_traction", "towing_mode", "door_enable_bypass"),
)
inhibits_wake_up("signalling", "sleep_state_invalid", "cc_self_test_fault", "head_tail_link_down")
inhibits_wake_up("telecom", "radio_self_test_fault")
flag_affects_trains("zone", "area_not_authorised", WAKE_REFUSED)
flag_causes("zone", "supply_fault", ATS_ALARM)
flag_causes("zone", "line_dead", ATS_ALARM)
flag_causes("train", "traction_fault", STATIC_TEST_FAILS("traction"))
flag_causes("train", "wake_failed", ATS_ALARM)
for _discipline in ("vehicle", "signalling", "telecom"):
    flag_causes("train", f"wake_failed_{_discipline}", ATS_ALARM)

point("signalling.wake_failure")(lambda train: train.state(WakeUp).reason)
point("signalling.power_up_sent")(lambda train: train.has("power_up_sent"))
point("signalling.self_test")(lambda train: train.state(WakeUp).self_tests.get("cc", "not_run"))
point("vehicle.self_test")(lambda train, system: train.state(WakeUp).self_tests.get(system, "not_run"))
point("signalling.static_tests")(lambda train, end: train.state(WakeUp).ends.get(end, "not_run"))
point("signalling.static_test")(lambda train, test, end: train.state(WakeUp).tests.get((test, end), "not_run"))


@point("signalling.ats_link")
def _in_contact(train: Train) -> bool:
    return (train.has("ats_link") or train.has("zc_registered")) and not train.has("ats_link_down")


@point("signalling.wake_state")
@point("signalling.local_wake_state")
def _wake_state(train: Train) -> str:
    return train.state(WakeUp).stage or ("awake" if train.powered else "asleep")


@EMERGENCY_BRAKE.when("train", "wake_failed")
def _secured(train: Train) -> bool:
    return train.powered and train.has("wake_failed") and not train.defective(UNBRAKED)


@command("signalling.schedule_wake_up")
def _by_timetable(train: Train) -> None:
    def due() -> None:
        if not train.place.has("line_dead") or train.defective(DEAD_LINE):
            wake(train)

    train.later(TIMETABLE_NOTICE, due)


@command("signalling.wake_up")
@command("vehicle.press_wake_button")
def wake(train: Train) -> None:
    if (not train.powered or train.has("wake_failed")) and not train.place.has("supply_fault"):
        train.start("wake-up", _wake(train))


@command("signalling.move_out_of_window")
def _move_out(train: Train) -> None:
    train.state(Motion).position = here(train).mark - 10.0


@command("signalling.move_into_window")
def _move_in(train: Train) -> None:
    if not train.speed:
        train.state(Motion).position = here(train).mark


def forget_wake_up(train: Train) -> None:
    """Drop an attempt under way and the results of the last one."""
    train.stop("wake-up")
    _forget_results(train)


def _forget_results(train: Train) -> None:
    vars(train.state(WakeUp)).update(vars(WakeUp()))
    for flag in [flag for flag in train.flags if flag.startswith("wake_failed")]:
        train.clear(flag)


def _wake(train: Train) -> Process:
    state = train.state(WakeUp)
    _forget_results(train)
    state.stage = "self_test"
    yield 1.0
    if not (on_mark(train) and train.location.kind == "zone") and not train.defective(ANYWHERE):
        _fail(train, "outside_window")
        return
    train.set("power_up_sent")
    yield POWER_UP
    train.powered = True
    yield SELF_TEST
    state.self_tests = {system: "failed" if train.has(fault) else "passed" for system, fault in _SELF_TESTS.items()}
    train.set("ats_link")
    yield STATIC_TEST
    if refused := WAKE_REFUSED.of(train):
        _fail(train, min(refused))
        return
    state.stage = "static_test"
    for end in ("leading",) if train.defective(ONE_END) else ("leading", "trailing"):
        yield from _test_end(train, end)
        if state.ends[end] == "failed":
            _fail(train, "static_test")
            return
        yield CHANGE_ENDS
    state.stage = ""
    make_ready(train)


def _test_end(train: Train, end: str) -> Process:
    state = train.state(WakeUp)
    state.ends[end], result = "running", "passed"
    for test in STATIC_TESTS:
        if test == "parking_brake" and train.defective(NO_PARKING):
            continue
        state.tests[test, end] = "running"
        yield STATIC_TEST
        if test in STATIC_TEST_FAILS.of(train) or (test == "traction" and train.place.has("line_dead")):
            state.tests[test, end] = result = "failed"
        else:
            state.tests[test, end] = "passed"
    state.ends[end] = result


def _fail(train: Train, reason: str) -> None:
    state = train.state(WakeUp)
    state.stage, state.reason = "failed", "vehicle_self_test_fault" if train.defective(ONE_REASON) else reason
    train.set("wake_failed")
    train.set(f"wake_failed_{_DISCIPLINE.get(reason, 'signalling')}")
    if train.powered and not any(map(train.has, ("non_fam", "driver_key", "atp_cut_out", "cc_self_test_fault"))):
        train.mode = "FAM"

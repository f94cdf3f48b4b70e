"""The day's timetable, and departures that stand in each other's way."""

from __future__ import annotations

from faoctl.simulator.effects import ATS_ALARM
from faoctl.simulator.features import staging
from faoctl.simulator.features.depot.roster import Roster
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point
from faoctl.simulator.subject_state import Process, SubjectState, Train
from faoctl.spec.target import Subject

DAY_STARTS_IN = 20.0

_SENT, _RECEIVED = Effect(2.0), Effect(4.0)  # the part is the timetable's name

NOT_PASSED_ON = defect("timetable-not-received", "The ISCS does not get the timetable", "ISCS 收不到时刻表")

flag_causes("line", "timetable", _SENT, _RECEIVED(unless=NOT_PASSED_ON))
point("signalling.timetable")(lambda line: min(line.flags.get("timetable", ["-"])))
point("signalling.timetable_sent")(lambda line: min(_SENT.parts(line), default="-"))
point("iscs.timetable")(lambda line: min(_RECEIVED.parts(line), default="-"))


@command("signalling.load_timetable")
def _load(line: SubjectState, name: str) -> None:
    line.clear("timetable")
    line.set("timetable", name)


@command("signalling.schedule_timetable")
def _schedule(line: SubjectState, name: str) -> None:
    def waiting() -> Process:
        yield DAY_STARTS_IN
        _load(line, name)

    line.start("day", waiting())


@command("signalling.restore_timetable")
def _restore(line: SubjectState) -> None:
    """The simulated line starts without one."""
    line.stop("day")
    line.clear("timetable")


@command("signalling.stable_behind", staging=True)
def _stable_behind(train: Train, other: str) -> None:
    staging.put(train, Subject("zone", ""), "standby")
    train.set("behind", other)


@command("signalling.plan_arrival")
def _plan_arrival(train: Train, order: int) -> None:
    train.clear("arrival")
    train.set("arrival", str(order))


@ATS_ALARM.when("train", "plan_conflict")
def _blocked_by_the_other(train: Train) -> bool:
    """The inner train of a track must leave after the outer one, and come in before it."""
    for outer in map(train.line.train, train.flags.get("behind", ())):
        if 0 < train.state(Roster).trip < outer.state(Roster).trip or 0 < _arrival(outer) < _arrival(train):
            return True
    return False


def _arrival(train: Train) -> int:
    return int(min(train.flags.get("arrival", ["0"])))

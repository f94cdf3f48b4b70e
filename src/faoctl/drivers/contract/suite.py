"""Subclass these as `Test...`, with a fixture `equipment`. They go through site.yaml and the engine, as a run does."""

from __future__ import annotations

import json
import re
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pytest

from faoctl.drivers import Connection, check_wiring, connect
from faoctl.drivers.contract.equipment import LATE, Equipment
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.protocols import Event, LinkError, Reading, Settlement
from faoctl.engine.runner import run_case
from faoctl.errors import InputError
from faoctl.results.checks import Outcome
from faoctl.results.debts import Debt
from faoctl.results.entries import EventKind
from faoctl.spec.project import Project
from faoctl.spec.target import Target

SHORT, AMPLE = LATE / 2, 30.0  # time-outs: for what must fail, and for what must work on a loaded machine
SLACK = 3.0  # seconds that a loaded machine may add to a deadline

_TRAIN = (("train", "T1"),)
_SPEED, _BYPASS = Target("rig.speed", _TRAIN), Target("rig.bypass", _TRAIN)
_FILES = {
    "adapters/rig.yaml": """
adapter: rig
discipline: vehicle
points:
  speed: {of: train, type: number, unit: km/h, text: Speed}
commands:
  bypass: {of: train, text: Bypass, undo: restore}
  restore: {of: train, text: Restore}
""",
    "scenarios/still.yaml": """
{id: still, family: fault, title: Still, subjects: [train], steps: [
  {action: Watch, expect: [{id: still, text: It stands, point: rig.speed, at_most: 0 km/h, for: 200 ms}]}]}
""",
    "scenarios/bypass.yaml": """
{id: bypass, family: fault, title: Bypass, subjects: [train], steps: [
  {action: Bypass, do: {command: rig.bypass}, expect: [{id: heard, text: It is heard}]}]}
""",
}


def _project(folder: Path, equipment: Equipment, timeout: float, *, binds: bool = False, **link: Any) -> Project:
    bind = {"rig.speed": {"link": "it", **equipment.point}}
    if binds:
        bind |= {name: {"link": "it", **equipment.command} for name in ("rig.bypass", "rig.restore")}
    links = {"it": {**equipment.link, "poll": "20 ms", "timeout": f"{timeout} s", **link}}
    site = {"name": "Rig", "kind": "lab", "subjects": {"train": ["T1"]}, "links": links, "bind": bind}
    for name, text in {**_FILES, "site.yaml": json.dumps(site)}.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return Project(folder)


class _Rig:
    def __init__(self, project: Project, connection: Connection) -> None:
        self._project, self.connection = project, connection

    def read(self) -> Reading:
        driver = self.connection.driver_for(_SPEED)
        assert driver
        try:
            return driver.read([_SPEED])[_SPEED]
        except LinkError as error:
            return Reading(error=error.reason)

    def send(self) -> None:
        driver = self.connection.driver_for(_BYPASS)
        assert driver
        driver.send(_BYPASS)

    def run(self, scenario: str, recorder: Unrecorded | None = None) -> Outcome:
        return run_case(self._project.case(scenario, {}), RunContext(self.connection, recorder or Unrecorded()))


@contextmanager
def _rig(folder: Path, equipment: Equipment, timeout: float, **options: Any) -> Iterator[_Rig]:
    project = _project(folder, equipment, timeout, **options)
    with connect(project, project.site.subjects["train"]) as connection:
        yield _Rig(project, connection)


def _soon(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + AMPLE
    while not condition():
        assert time.monotonic() < deadline, "it never came about"
        time.sleep(0.02)


class ReadContract:
    """The tests that every driver must pass."""

    def test_a_healthy_peer_is_judged_by_its_value(self, equipment: Equipment, tmp_path: Path) -> None:
        with _rig(tmp_path, equipment, AMPLE, heartbeat={**equipment.heartbeat, "within": f"{AMPLE} s"}) as rig:
            _soon(lambda: rig.run("still").verdict == "OK")
            equipment.speed = 12.5
            _soon(lambda: rig.read().value == 12.5)
            assert rig.run("still").verdict == "NOK"
            assert not rig.connection.simulated
        assert equipment.commands == 0

    @pytest.mark.parametrize("fault", Equipment.causes)
    def test_a_fault_is_never_ok_is_named_and_ends_in_time(
        self, equipment: Equipment, tmp_path: Path, fault: str
    ) -> None:
        options = {"heartbeat": {**equipment.heartbeat, "within": f"{SHORT} s"}} if fault == "frozen" else {}
        with _rig(tmp_path, equipment, SHORT, **options) as rig:
            _soon(lambda: rig.read().value == 0)
            equipment.fail(fault)
            assert rig.run("still").results["still"].verdict == "INCONCLUSIVE"

            def named() -> object:
                began, reading = time.monotonic(), rig.read()
                assert time.monotonic() - began < 2 * SHORT + SLACK
                assert reading.error or reading.at is not None  # or it is an old value, and says how old
                return re.search(equipment.causes[fault], reading.error.en) and reading.error.zh != reading.error.en

            _soon(named)

    def test_a_peer_that_was_frozen_all_along_gives_no_first_value(self, equipment: Equipment, tmp_path: Path) -> None:
        equipment.fail("frozen")
        with _rig(tmp_path, equipment, AMPLE, heartbeat={**equipment.heartbeat, "within": "100 ms"}) as rig:
            assert rig.read().error
            equipment.fail("")
            _soon(lambda: rig.read().value == 0)  # so it was the freeze that kept the value back

    def test_a_late_reply_does_not_answer_the_next_read(self, equipment: Equipment, tmp_path: Path) -> None:
        with _rig(tmp_path, equipment, SHORT) as rig:
            _soon(lambda: rig.read().value == 0)
            equipment.fail("late")
            _soon(lambda: rig.read().error)
            equipment.speed = 7
            equipment.fail("")

            def answered() -> bool:
                reading = rig.read()
                assert reading.error or reading.value == 7
                return not reading.error

            _soon(answered)


class CommandContract:
    """The further tests for a driver that sends commands."""

    def test_a_command_and_its_undo_arrive_once_each(self, equipment: Equipment, tmp_path: Path) -> None:
        with _rig(tmp_path, equipment, AMPLE, binds=True, commands=True) as rig:
            assert not rig.run("bypass").open_debts
        assert equipment.commands == 2

    @pytest.mark.parametrize("fault", ["silent", "cut"])
    def test_a_command_whose_reply_is_lost_arrives_once_and_its_debt_stands(
        self, equipment: Equipment, tmp_path: Path, fault: str
    ) -> None:
        equipment.fault_after_command = fault
        with _rig(tmp_path, equipment, SHORT, binds=True, commands=True) as rig:
            for _ in range(50):  # on a loaded machine the short time-out can pass before the command has left
                outcome = rig.run("bypass", ledger := _Ledger(equipment))
                if not ledger.never_left:
                    break
        assert outcome.results["heard"].verdict == "INCONCLUSIVE"
        assert [debt.cause for debt in outcome.open_debts] == [_BYPASS]
        assert outcome.verdict != "OK"
        assert ledger.arrived == 1

    def test_a_command_that_could_not_leave_is_not_owed(self, equipment: Equipment, tmp_path: Path) -> None:
        equipment.fail("refused")
        with _rig(tmp_path, equipment, AMPLE, binds=True, commands=True) as rig:
            outcome = rig.run("bypass", ledger := _Ledger(equipment))
        assert ledger.never_left
        assert (outcome.open_debts, equipment.commands) == ((), 0)

    def test_a_command_does_not_wait_behind_a_read(self, equipment: Equipment, tmp_path: Path) -> None:
        equipment.speed = 3
        with _rig(tmp_path, equipment, AMPLE, binds=True, commands=True) as rig, ThreadPoolExecutor() as pool:
            equipment.answering.clear()
            reading = pool.submit(rig.read)
            try:
                assert equipment.hanging.wait(AMPLE)
                rig.send()
                assert (equipment.commands, reading.done()) == (1, False)
            finally:
                equipment.answering.set()
            assert reading.result().value == 3

    def test_a_command_on_a_read_only_link_is_refused(self, equipment: Equipment, tmp_path: Path) -> None:
        check_wiring(_project(tmp_path, equipment, AMPLE, binds=True, commands=True))
        project = _project(tmp_path, equipment, AMPLE, binds=True)
        for attempt in (check_wiring, lambda project: connect(project, ())):
            with pytest.raises(InputError):
                attempt(project)
        assert equipment.commands == 0


class _Ledger(Unrecorded):
    """Notes how often the command had arrived when the run gave it up, before the undo adds to the count."""

    def __init__(self, equipment: Equipment) -> None:
        self._equipment = equipment
        self.arrived: int | None = None
        self.never_left = False

    def owe(self, debt: Debt) -> str:
        return str(debt.undo)

    def settle(self, debt_id: str, how: Settlement, by: str) -> None:
        self.never_left |= how is Settlement.NOT_OWED

    def event(self, event: Event) -> None:
        if event.kind is EventKind.WARNING and self.arrived is None and not self.never_left:
            _soon(lambda: self._equipment.commands)
            time.sleep(SHORT)  # for any repeat to arrive
            self.arrived = self._equipment.commands

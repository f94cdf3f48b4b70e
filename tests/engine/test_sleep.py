"""A laptop's sleep is a gap in the readings, and a wall clock that is set is none."""

import socket
import sys
import time

import pytest
from rig import Live, run
from support import free_port, wait_until

from faoctl.drivers.base import Deadline
from faoctl.drivers.trdp.listener import HEADER, Listener, Port, checksum
from faoctl.engine.clock import RealClock

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="moves the clocks as Linux does")


@pytest.fixture
def sleep(monkeypatch):
    """Moves on the one clock that counts sleep, which is all that a process sees of it."""
    slept, real = [], time.clock_gettime
    monkeypatch.setattr(time, "clock_gettime", lambda which: real(which) + sum(slept) * (which == time.CLOCK_BOOTTIME))
    return slept.append


class Dozing(Live):
    """`happens` in the middle of the first read after the command. Its `max_gap` would allow any gap."""

    max_gap = 1e6

    def __init__(self, happens, script):
        super().__init__(script)
        self.clock, self._happens, self._sent = RealClock(), happens, False

    def send(self, command):
        super().send(command)
        self._sent = True

    def read(self, points):
        readings = super().read(points)
        if self._sent and self._happens:
            time.sleep(0.05)
            self._happens, _ = None, self._happens()
        return readings


def judged(folder, check, happens):
    body = f"steps: [{{action: Go, do: {{command: rig.go}}, expect: [{{id: c, text: x, {check}}}]}}]"
    return run(folder, body, Dozing(happens, {"go": [(1, "alarm", True)]})).results["c"]


CHECKS = [
    "point: rig.alarm, becomes: true, within: 8 s",
    "point: rig.brake, is: false, for: 2 s",
    "point: rig.brake, is: false",
]


@pytest.mark.parametrize("check", CHECKS)
def test_a_sleep_passes_no_deadline_span_or_reading(tmp_path, sleep, check):
    result = judged(tmp_path, check, lambda: sleep(60))
    assert (result.verdict, "asleep" in result.reason.en) == ("INCONCLUSIVE", True)


@pytest.mark.parametrize("hours", [-8, 8])
def test_setting_the_wall_clock_changes_no_verdict(tmp_path, monkeypatch, hours):
    real = time.time
    result = judged(tmp_path, CHECKS[0], lambda: monkeypatch.setattr(time, "time", lambda: real() + hours * 3600))
    assert result.verdict == "OK"


def test_a_requests_deadline_passes_during_sleep(sleep):
    deadline = Deadline(30)
    sleep(60)
    assert deadline.passed


def test_telegrams_that_waited_through_a_sleep_are_not_taken_for_new(sleep):
    port = Port("127.0.0.1", "", free_port())
    listener = Listener.join(port)

    def publish(com_id, sequence):
        header = HEADER.pack(sequence, 0x100, b"Pd", com_id, 0, 0, 0, bytes(4), 0, 0)
        publisher.sendto(header + checksum(header), ("127.0.0.1", port.port))

    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as publisher:
        try:
            publish(1, 1)
            wait_until(lambda: listener.streams)
            with listener.news:  # the listener stands still behind this one telegram
                publish(1, 2)
                time.sleep(0.2)
                for sequence in range(1, 9):
                    publish(7, sequence)
                sleep(60)
            wait_until(lambda: publish(8, 1) or 8 in listener.streams)
            assert 7 not in listener.streams
        finally:
            listener.leave()

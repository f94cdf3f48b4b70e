"""An output that was switched on for a pulse is owed until its end is confirmed."""

import socketserver
import subprocess
import threading

import pytest
from support import FAOCTL, faoctl, faoctl_json, wait_until, write

from faoctl.record import Record
from faoctl.record.exchange import export
from faoctl.record.verify import verify


class Relay(socketserver.ThreadingTCPServer):
    """One Modbus coil. With `drops`, it stops answering once it has confirmed an ON."""

    daemon_threads = True

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.written, self.drops, self.down = [], False, False


class _Handler(socketserver.BaseRequestHandler):
    def handle(self):
        relay = self.server
        while (request := self.request.recv(260)) and not relay.down:
            if request[7] == 5:
                relay.written.append("on" if request[10] else "off")
                relay.down = relay.drops and bool(request[10])
            reply = request[7:12] if request[7] == 5 else bytes([request[7] | 0x80, 1])
            self.request.sendall(request[:4] + (len(reply) + 1).to_bytes(2, "big") + request[6:7] + reply)


@pytest.fixture
def relay():
    with Relay() as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def bind(desk, relay, command, pulse="pulse: 10 ms"):
    desk.site(trains="0101")
    site = (desk.root / "site.yaml").read_text(encoding="utf-8")
    link = f"  plc: {{driver: modbus, host: 127.0.0.1, port: {relay.server_address[1]}, timeout: 60 s, commands: true}}"
    binding = f"{{link: plc, address: '00001', write: 1, {pulse}}}"
    site = site.replace("bind:", f"{link}\nbind:").replace(f"{{link: tcms, post: /{command}}}", binding)
    write(desk.root, {"site.yaml": site})


def owed(desk):
    return [(debt.debt.undo.name, debt.debt.pulse) for debt in desk.ask(Record.open_debts)]


def kill_in_pulse(process, relay):
    with process:
        wait_until(lambda: relay.written)
        process.kill()


@pytest.mark.parametrize("command", ["horn", "restore"])
def test_a_pulse_that_ends_leaves_nothing(desk, relay, command):
    bind(desk, relay, command)
    assert (desk.run("bypass").verdict, relay.written, owed(desk)) == ("OK", ["on", "off"], [])


def test_after_a_kill_the_output_is_released_and_not_pulsed_again(desk, relay):
    bind(desk, relay, "horn", "pulse: 10 s")
    kill_in_pulse(desk.start(), relay)
    assert owed(desk) == [("rig.restore", False), ("rig.horn", True)]
    assert len(faoctl_json("recover", cwd=desk.root)["settled"]) == 2
    assert relay.written == ["on", "off"]


@pytest.mark.parametrize(
    ("command", "left", "written"),
    [
        ("horn", [("rig.horn", True)], ["on", "off"]),
        ("restore", [("rig.restore", False), ("rig.restore", True)], ["on", "off", "on", "off"]),
    ],
)
def test_a_device_that_drops_off_is_released_once_it_is_back(desk, relay, command, left, written):
    bind(desk, relay, command)
    relay.drops = True
    assert (desk.run("bypass").verdict, owed(desk)) == ("INCOMPLETE", left)
    assert faoctl("recover", cwd=desk.root).returncode == 3
    relay.drops = relay.down = False
    assert (faoctl("recover", cwd=desk.root).returncode, relay.written, owed(desk)) == (0, written, [])


def test_a_binding_that_is_no_pulse_any_more_is_never_sent_for_one(desk, relay):
    bind(desk, relay, "horn")
    relay.drops = True
    desk.run("bypass")
    relay.drops = relay.down = False
    bind(desk, relay, "horn", pulse="")
    asked = faoctl("recover", "--tester", "tester-1", cwd=desk.root, typed="y\n")
    assert ("[UNDO" in asked.stdout, "Release the output" in asked.stdout, relay.written) == (True, True, ["on"])


def test_a_pulse_that_recover_sends_is_a_debt_too(desk, relay, tmp_path):
    bind(desk, relay, "restore", "pulse: 10 s")
    desk.ask(export, tmp_path / "backup.faoctl")
    with desk.held_at("horn") as process:
        process.kill()
    kill_in_pulse(subprocess.Popen([*FAOCTL, "recover"], cwd=desk.root), relay)
    both = [("rig.restore", False), ("rig.restore", True)]
    assert owed(desk) == both
    faoctl_json("restore", "--replace", tmp_path / "backup.faoctl", cwd=desk.root)
    assert owed(desk) == both
    faoctl_json("recover", desk.ask(Record.open_debts)[1].short_id, cwd=desk.root)
    assert (relay.written, owed(desk), desk.ask(verify).problems) == (["on", "off"], both[:1], [])
    desk.ask(export, tmp_path / "later.faoctl")
    faoctl_json("restore", "--replace", tmp_path / "later.faoctl", cwd=desk.root)
    assert owed(desk) == both[:1]


def test_recover_reports_the_pulse_that_it_could_not_end(desk, relay):
    bind(desk, relay, "restore")
    with desk.held_at("horn") as process:
        process.kill()
    relay.drops = True
    assert [debt["pulse"] for debt in faoctl_json("recover", cwd=desk.root, code=3)["still_open"]] == [False, True]

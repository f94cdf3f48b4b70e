"""Our drivers for equipment, held to the contract that we ship. The peers here share no code with them."""

import json
import math
import socket
import socketserver
import struct
import threading
import time
import zlib
from contextlib import closing, suppress

import paramiko
import pytest
from support import wait_until

from faoctl.drivers.contract import CommandContract, Equipment, ReadContract, TcpEquipment


class Served(TcpEquipment):
    """Calls `talk(socket)` for each connection."""

    def __init__(self):
        self.server = socketserver.ThreadingTCPServer(("127.0.0.1", 0), lambda sock, *_: self.talk(sock))
        self.server.daemon_threads, self.server.handle_error = True, lambda *_: None
        threading.Thread(target=self.server.serve_forever, args=(0.01,), daemon=True).start()
        super().__init__(self.server.server_address[1])

    def status(self):
        speed, beat = self.reading()
        return json.dumps({"speed": str(speed) if self.fault == "mistyped" else speed, "life": beat}).encode()

    def close(self):
        super().close()
        self.server.shutdown()
        self.server.server_close()


class HttpPeer(Served):
    def __init__(self):
        super().__init__()
        self.link = {"driver": "http", "url": f"http://127.0.0.1:{self.port}"}
        self.point, self.heartbeat = {"get": "/status", "pick": "/speed"}, {"get": "/status", "pick": "/life"}
        self.command = {"post": "/bypass"}

    def talk(self, sock):
        while request := sock.recv(65536):
            body = self.status() if request.startswith(b"GET") else self.commanded() or b"{}"
            sock.sendall(b"HTTP/1.1 200 OK\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body))


class ModbusPeer(Served):
    hangs_up = False

    def __init__(self):
        super().__init__()
        self.link = {"driver": "modbus", "host": "127.0.0.1", "port": self.port}
        self.point = {"address": 40001, "type": "float32", "word_order": "high_first"}
        self.heartbeat, self.command = {"address": 40003}, {"address": "00001", "write": 1}

    def talk(self, sock):
        while request := sock.recv(260):
            reply = bytes([request[7] | 0x80, 1])
            if request[7] == 3:
                (start, count), (speed, beat) = struct.unpack(">HH", request[8:]), self.reading()
                registers = struct.pack(">fH", math.nan if self.fault == "mistyped" else speed, beat)
                reply = bytes([3, 2 * count]) + registers[2 * start : 2 * (start + count)]
            elif request[7] in (5, 22):
                self.written = request[7:]
                reply = self.commanded() or request[7:]
            sock.sendall(request[:4] + struct.pack(">HB", len(reply) + 1, request[6]) + reply)
            if self.hangs_up:
                return


class SshPeer(Served, paramiko.ServerInterface):
    ending = None

    def __init__(self, folder):
        super().__init__()
        self.key = paramiko.ECDSAKey.generate()
        entry = f"[127.0.0.1]:{self.port} {self.key.get_name()} {self.key.get_base64()}\n"
        (folder / "known_hosts").write_text(entry, encoding="utf-8")
        self.link = {"driver": "ssh", "host": "127.0.0.1", "port": self.port, "user": "rig", "password_env": "RIG_PASS"}
        self.point, self.heartbeat = {"run": "status", "pick": "/speed"}, {"run": "status", "pick": "/life"}
        self.command = {"send": "bypass"}

    def spoil(self, reply):
        return reply  # SSH would notice and hang up; it is the output that is garbled here

    def talk(self, sock):
        sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        with paramiko.Transport(sock) as transport:
            transport.add_server_key(self.key)
            transport.start_server(server=self)
            transport.join()

    def check_auth_password(self, username, password):
        return paramiko.AUTH_SUCCESSFUL if (username, password) == ("rig", "pass word") else paramiko.AUTH_FAILED

    def check_channel_request(self, kind, chanid):
        return paramiko.OPEN_SUCCEEDED

    def check_channel_exec_request(self, channel, command):
        def run():
            with suppress(OSError, EOFError):
                output = self.status() if command == b"status" else self.commanded() or b"done"
                channel.sendall(output[:-3] if self.fault == "garbled" else output)
                channel.send_exit_status(0)
                channel.shutdown_write() if self.ending is None else self.ending(channel)

        threading.Thread(target=run, daemon=True).start()
        return True


def telegram(sequence, com_id, data):
    header = struct.pack(">IHHIIIIIII", sequence, 0x0100, 0x5064, com_id, 0, 0, len(data), 0, 0, 0)
    return header + struct.pack("<I", zlib.crc32(header)) + data + bytes(-len(data) % 4)


class TrdpPeer(Equipment):
    # Nobody can refuse a listener: such a publisher is gone. Late telegrams carry old sequence numbers.
    causes = Equipment.causes | {"refused": "no new telegram", "late": "went back", "trickling": "cut short"}

    def __init__(self):
        super().__init__()
        self.socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as free:
            free.bind(("127.0.0.1", 0))
            self.port = free.getsockname()[1]
        self.link = {"driver": "trdp", "interface": "127.0.0.1", "port": self.port}
        self.point = {"com_id": 2001, "byte": 0, "type": "float32"}
        self.heartbeat = {"com_id": 2001, "byte": 4, "type": "uint16"}
        threading.Thread(target=self.publish, daemon=True).start()

    def publish(self):
        with suppress(OSError):
            for sequence in range(10, 10**9):
                fault, (speed, beat) = self.fault, self.reading()
                data = struct.pack(">fH", math.nan if fault == "mistyped" else speed, beat)
                whole = telegram(5 if fault == "late" else sequence, 2001, data)
                sent = {"cut": whole[:43], "trickling": whole[:1], "garbled": whole[:9] + b"?" + whole[10:]}
                if fault not in ("refused", "silent"):
                    self.socket.sendto(sent.get(fault, whole), ("127.0.0.1", self.port))
                time.sleep(0.01)

    def close(self):
        self.fault = ""
        self.socket.close()


class KeptConnections:
    def test_reads_share_a_connection_and_survive_its_loss(self, equipment, site):
        rig = site(
            f"links: {json.dumps({'it': equipment.link | {'commands': True, 'timeout': '30 s'}})}\n"
            f"bind: {{rig.speed: {json.dumps({'link': 'it'} | equipment.point)},"
            f" rig.apply_brake: {json.dumps({'link': 'it'} | equipment.command)}}}"
        )
        assert [rig.read("speed") for _ in range(5)] == [0] * 5
        assert equipment.connections == 1
        equipment.drop_connections()
        assert rig.read("speed") == 0
        equipment.drop_connections()
        rig.send("apply_brake")
        assert equipment.commands == 1


class TestHttp(ReadContract, CommandContract, KeptConnections):
    @pytest.fixture
    def equipment(self):
        with closing(HttpPeer()) as peer:
            yield peer


class TestModbus(ReadContract, CommandContract, KeptConnections):
    @pytest.fixture
    def equipment(self):
        with closing(ModbusPeer()) as peer:
            yield peer

    def test_one_bit_of_a_register_is_written_with_a_mask(self, equipment, site):
        rig = site(f"""
            links: {{it: {json.dumps(equipment.link | {"commands": True, "timeout": "30 s"})}}}
            bind: {{rig.apply_brake: {{link: it, address: 40003.9, write: 1}}}}
        """)
        rig.send("apply_brake")
        assert equipment.written.hex(" ") == "16 00 02 fd ff 02 00"

    def test_a_pulse_is_ended_even_if_the_reply_to_its_start_is_lost(self, equipment, site):
        rig = site(f"""
            links: {{it: {json.dumps(equipment.link | {"commands": True, "timeout": "30 s"})}}}
            bind: {{rig.apply_brake: {{link: it, address: "00001", write: 1, pulse: 10 ms}}}}
        """)
        equipment.fault_after_command = "cut"
        with pytest.raises(Exception, match="may still be ON"):
            rig.send("apply_brake")
        assert equipment.commands == 2

    def test_a_pulse_needs_no_second_connection_but_makes_one_if_its_own_is_dropped(self, equipment, site):
        rig = site(f"""
            links: {{it: {json.dumps(equipment.link | {"commands": True, "timeout": "30 s"})}}}
            bind:
              rig.apply_brake: {{link: it, address: "00001", write: 1, pulse: 10 ms}}
              rig.bypass_doors: {{link: it, address: "00002", write: 1, pulse: 10 ms}}
        """)
        rig.send("apply_brake")
        assert (equipment.commands, equipment.connections) == (2, 1)
        equipment.hangs_up = True
        rig.send("bypass_doors")
        assert (equipment.commands, equipment.written.hex(" ")) == (4, "05 00 01 00 00")


class TestSsh(ReadContract, CommandContract, KeptConnections):
    @pytest.fixture
    def equipment(self, tmp_path, monkeypatch):
        monkeypatch.setenv("RIG_PASS", "pass word")
        with closing(SshPeer(tmp_path)) as peer:
            yield peer

    @pytest.mark.parametrize(("password", "cause"), [("wrong-secret", "was refused"), ("", "RIG_PASS is not set")])
    def test_a_failed_login_is_named_without_the_password(self, equipment, site, monkeypatch, password, cause):
        monkeypatch.setenv("RIG_PASS", password)
        link = json.dumps(equipment.link | {"timeout": "30 s"})
        found = site(f"links: {{it: {link}}}\nbind: {{rig.speed: {{link: it, run: status}}}}").read("speed")
        assert cause in found
        assert "secret" not in found

    @pytest.mark.parametrize("ending", ["cut", "closed"])
    def test_an_exit_status_does_not_show_that_the_output_is_whole(self, equipment, site, ending):
        """sshd may send it ahead of the rest. Other servers end a whole output by closing the channel, without EOF."""

        def end(channel):
            channel.transport.global_request("keepalive@openssh.com")  # so all that went before has arrived
            channel.eof_sent = True
            equipment.drop_connections() if ending == "cut" else channel.close()

        equipment.ending, equipment.speed = end, 12
        link = json.dumps(equipment.link | {"timeout": "30 s"})
        rig = site(f"links: {{it: {link}}}\nbind: {{rig.speed: {{link: it, run: status, match: 'speed.: ([0-9]+)'}}}}")
        cut = "the connection was cut before the reply was complete"
        assert rig.read("speed") == (cut if ending == "cut" else 12)


class TestTrdp(ReadContract):
    @pytest.fixture
    def equipment(self):
        with closing(TrdpPeer()) as peer:
            yield peer

    def test_it_never_sends_and_takes_no_command(self, equipment, site):
        link = json.dumps(equipment.link | {"timeout": "30 s"})
        rig = site(f"links: {{it: {link}}}\nbind: {{rig.speed: {{link: it, com_id: 2001, byte: 0, type: float32}}}}")
        assert rig.read("speed") == 0
        with pytest.raises(BlockingIOError):
            equipment.socket.recv(100, socket.MSG_DONTWAIT)
        refused = site(f"links: {{it: {link}}}\nbind: {{rig.apply_brake: {{link: it}}}}").problems()
        assert "its driver never sends" in refused[0]

    def test_bits_antivalents_short_datasets_and_rival_publishers(self, equipment, site):
        rig = site(f"""
            links: {{it: {json.dumps(equipment.link | {"timeout": "30 s"})}}}
            bind:
              rig.door_open: {{link: it, com_id: 7, byte: 0, bit: 6, bit_stride: {{door: 1}}}}
              rig.brake: {{link: it, com_id: 7, byte: 2, type: antivalent8}}
              rig.door_alarm: {{link: it, com_id: 7, byte: 3, type: antivalent8}}
              rig.speed: {{link: it, com_id: 7, byte: 4, type: int16, scale: 0.1}}
              rig.count: {{link: it, com_id: 7, byte: 5, type: uint16}}
              rig.mode: {{link: it, com_id: 7, byte: 1, type: uint8, map: {{1: fam, 2: cam}}, stride: {{train.slot: 1}},
                quality: {{byte: 0, bit: 6}}}}
        """)
        stop = threading.Event()

        def publish(source):
            with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as sender:
                sender.bind((source, 0))
                for sequence in range(2**32 - 3, 2**33):  # across the counter's wrap
                    sender.sendto(
                        telegram(sequence % 2**32, 7, b"\x40\x01\x02\x03\xff\xfd"), ("127.0.0.1", equipment.port)
                    )
                    if stop.wait(0.01):
                        return

        try:
            threading.Thread(target=publish, args=("127.0.0.1",)).start()
            doors = [rig.target("door_open", door=door) for door in "123"]
            assert rig.read_all(*doors, "brake", "speed") == [True, False, True, True, -0.3]
            assert rig.read("door_alarm") == "the double point reads 3: undefined"
            assert rig.read_all("mode", rig.target("mode", "0X002")) == ["fam", "bad quality: false"]
            assert "only 6 bytes" in rig.read("count")
            threading.Thread(target=publish, args=("127.0.0.2",)).start()
            assert "127.0.0.1, 127.0.0.2" in wait_until(lambda: isinstance(found := rig.read("speed"), str) and found)
        finally:
            stop.set()

"""Against OpenSSH's sshd, started on loopback with keys of its own."""

import getpass
import os
import shutil
import socket
import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest
from support import faoctl, free_port, need, wait_until

from faoctl.engine.protocols import LinkError, NotSent


@pytest.fixture(scope="module")
def sshd(tmp_path_factory):
    program = need(shutil.which("sshd") or shutil.which("sshd", path="/usr/sbin"), "OpenSSH's sshd")
    if os.getuid() == 0:
        Path("/run/sshd").mkdir(exist_ok=True)  # as its service would; run by root, sshd does not start without
    folder, ports = tmp_path_factory.mktemp("sshd"), (free_port(), free_port())
    for name, kind, passphrase in (("host", "ed25519", ""), ("ecdsa", "ecdsa", ""), ("user", "ed25519", "open up")):
        subprocess.run(["ssh-keygen", "-q", "-a1", "-t", kind, "-N", passphrase, "-f", folder / name], check=True)
    options = [
        *(f"ListenAddress=127.0.0.1:{port}" for port in ports),
        *(f"HostKey={folder / name}" for name in ("host", "ecdsa")),
        f"AuthorizedKeysFile={folder / 'user.pub'}",
        *("PidFile=none", "StrictModes=no", "UsePAM=no", "PasswordAuthentication=no", "Subsystem=sftp internal-sftp"),
    ]
    with subprocess.Popen([program, "-D", "-f", os.devnull, *(f"-o{option}" for option in options)]) as server:
        try:
            wait_until(lambda: server.poll() is not None or _listens(ports[1]))
            assert server.poll() is None
            yield SimpleNamespace(folder=folder, ports=ports)
        finally:
            server.terminate()


def _listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@pytest.fixture
def wired(sshd, site, tmp_path, monkeypatch):
    monkeypatch.setenv("RIG_PHRASE", "open up")

    def login(port):
        key = f"key: {sshd.folder / 'user'}, passphrase_env: RIG_PHRASE"
        return f"host: 127.0.0.1, port: {port}, user: {getpass.getuser()}, {key}"

    def make(bind, more="timeout: 30 s", known="ecdsa", jump=False):
        if known:
            key = (sshd.folder / f"{known}.pub").read_text(encoding="utf-8")
            (tmp_path / "known_hosts").write_text("".join(f"[127.0.0.1]:{port} {key}" for port in sshd.ports), "utf-8")
        through = f", jump: {{{login(sshd.ports[1])}}}" if jump else ""
        return site(
            f"links:\n  it: {{driver: ssh, {login(sshd.ports[0])}, commands: true, {more}{through}}}\nbind: {bind}"
        )

    return make


def test_output_is_read_as_json_or_by_pattern_and_arguments_stay_words(wired, tmp_path):
    rig = wired(f"""
      rig.speed: {{link: it, run: 'echo ''{{"v": 4}}''', pick: /v}}
      rig.brake: {{link: it, run: "echo 制动: 1 | awk '{{{{print}}}}'", match: '制动: (.)'}}
      rig.label: {{link: it, run: "printf '<%s>' {{name}}", match: '<(.*)>'}}
      rig.count: {{link: it, run: "head -c 3000000 /dev/zero >&2; head -c 3000000 /dev/zero | tr '\\\\0' ' '; echo 5"}}
      rig.mode: {{link: it, run: "echo no such unit >&2; exit 3"}}
      rig.say: {{link: it, send: "echo {{words}} {{times}} >> {tmp_path / "said"}"}}
    """)
    odd = 'it\'s $HOME; `two` "words" *'
    assert rig.read_all("speed", "brake", rig.target("label", name=odd)) == [4, True, odd]
    assert rig.read_all("count", "mode") == [5, "exit status 3: no such unit"]
    rig.send("say", words=odd, times=2)
    assert (tmp_path / "said").read_text(encoding="utf-8") == f"{odd} 2\n"


def test_a_command_that_hangs_dies_or_floods_gives_no_value(wired):
    bind = """
      rig.speed: {link: it, run: "while echo 1; do sleep 0.1; done"}
      rig.count: {link: it, run: "echo 1; kill -9 $$"}
      rig.brake: {link: it, run: "head -c 5000000 /dev/zero"}
      rig.apply_brake: {link: it, send: "exit 1"}
    """
    assert "timed out" in wired(bind, "timeout: 700 ms").read("speed")
    rig = wired(bind)
    assert "cut" in rig.read("count")
    assert "larger than" in rig.read("brake")
    with pytest.raises(LinkError) as raised:
        rig.send("apply_brake")
    assert not isinstance(raised.value, NotSent)


def test_hosts_must_be_enrolled_jump_host_first(wired, sshd, tmp_path):
    bind = f"{{rig.speed: {{link: it, run: echo 1}}, rig.apply_brake: {{link: it, send: touch {tmp_path / 'sent'}}}}}"
    with pytest.raises(NotSent, match="trust-host"):
        wired(bind, known=None, jump=True).send("apply_brake")
    assert faoctl("trust-host", "it", "--fingerprint", "SHA256:other", cwd=tmp_path).returncode == 3
    assert not (tmp_path / "known_hosts").exists()
    done = faoctl("trust-host", "it", cwd=tmp_path, typed="y\ny\n")
    printed = subprocess.check_output(["ssh-keygen", "-lf", sshd.folder / "host.pub"], encoding="utf-8").split()[1]
    assert (done.returncode, done.stderr.count(printed)) == (0, 2)
    assert wired(bind, known=None, jump=True).read("speed") == 1
    with pytest.raises(NotSent, match="CHANGED"):
        wired(bind, known="user").send("apply_brake")
    assert not (tmp_path / "sent").exists()


def test_logs_are_fetched_and_a_missing_one_is_noted(wired, tmp_path):
    (tmp_path / "0X001.log").write_bytes(b"event\n" * 20_000)
    fetch = f'timeout: 30 s, fetch: ["{tmp_path}/gone.log", "{tmp_path}/{{train}}.log"]'
    rig = wired("{rig.speed: {link: it, run: echo 1}}", fetch)
    rig.connection.driver_for(rig.target("speed"))
    assert rig.connection.evidence() == []
    rig.read("speed")
    files = dict(rig.connection.evidence())
    assert files.pop("it-0X001.log") == b"event\n" * 20_000
    assert b"No such file" in files["it-gone.log.not-fetched.txt"]

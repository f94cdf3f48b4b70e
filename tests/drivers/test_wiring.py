import json
import re
import signal
import subprocess
import sys
import threading

import jsonschema
import pytest
import yaml
from support import FAOCTL, ROOT, faoctl, faoctl_json, free_port, wait_until, write

from faoctl.drivers import connect, is_bound, site_schema
from faoctl.drivers.probing import probe
from faoctl.engine.clock import RealClock, VirtualClock
from faoctl.engine.protocols import NotSent
from faoctl.simulator import DEFECTS
from faoctl.spec.target import Target

LINKS = """\
links:
  web: {driver: http, url: "http://{train.host}:1"}
  plc: {driver: modbus, host: 127.0.0.1, commands: true}
  box: {driver: ssh, host: 127.0.0.1, user: u, key: k}
bind:
"""
SPEED = Target("vehicle.speed", (("train", "0X001"),))


@pytest.mark.parametrize(
    ("binding", "problem"),
    [
        ("rig.sped: {link: web, get: /x}", "did you mean 'rig.speed'"),
        ("rig.speed: {link: wep, get: /x}", "did you mean 'web'"),
        ("rig.speed: {link: web, get: /x, pik: /a}", "did you mean 'pick'"),
        ("rig.speed: {link: web, get: /x, pick: a}", "JSON Pointer"),
        ("rig.speed: {link: web, post: /x}", "unknown key 'post'"),
        ("rig.speed: {get: /x}", "'link' is missing"),
        ("rig.speed: web", "or 'manual'"),
        ("rig.speed: {link: web, get: '/{door}'}", "has no '{door}'"),
        ("rig.speed: {link: web, get: /x, unit: kPa}", "cannot be converted"),
        ("rig.speed: {link: web, get: /x, invert: true}", "does not suit"),
        ("rig.speed: {link: web, get: /x, scale: 0}", "would hide"),
        ("rig.speed: {link: web, get: /x, when: {train: 0X003}}", "unknown train"),
        ("rig.speed: [{link: web, get: /x}, {link: web, get: /y}]", "bound already"),
        ("rig.mode: {link: web, get: /x, map: {1: rm}}", "unknown value 'rm'"),
        ("rig.door_open: {link: web, get: /x}", "same address"),
        ("rig.bypass_doors: {link: web, post: /x}", "read-only"),
        ("rig.*: {link: web, post: '/{this}'}", "read-only"),
        ("rig.*: {link: web}", "'get' is missing"),
        ("rg.*: {link: web, get: '/{this}'}", "did you mean 'rig'"),
        ("rig.speed: {link: plc, address: 40001, type: float32}", "word_order"),
        ("rig.speed: {link: plc, address: 256}", "which table"),
        ("rig.speed: {link: plc, address: 40000}", "check 'base'"),
        ("rig.speed: {link: plc, address: 30001, table: holding}", "names the input table"),
        ("rig.brake: {link: plc, address: 40001.16}", "from 0 to 15"),
        (
            "rig.door_open: {link: plc, address: 40001.0, bit_stride: {door: 1}, quality: {address: 40009.0}}",
            "its own 'bit_stride'",
        ),
        ("rig.speed: {link: plc, address: 40001, stride: {train: 16}, when: {train: 0X001}}", "is no number"),
        ("rig.speed: {link: plc, address: 40001, device: '{train}', when: {train: 0X001}}", "is no number"),
        ("rig.apply_brake: {link: plc, address: 30001, write: 1}", "writes a coil"),
        ("rig.apply_brake: {link: plc, address: 40001, write: 70000}", "no valid uint16"),
        ("rig.label: {link: box, run: 'echo \"{name}\"'}", "outside quotes"),
        ("rig.speed: {link: box, run: x, match: '[0-9]+'}", "one (group)"),
    ],
)
def test_a_wrong_binding_is_named_with_its_line(site, binding, problem):
    (found,) = site(f"{LINKS}  {binding}").problems()
    assert found.startswith("site.yaml:10: ")
    assert problem in found


def test_all_problems_come_at_once_and_a_missing_attribute_points_at_its_subject(site):
    found = site("""
        links:
          a: {driver: htp, url: x}
          b: {driver: http, url: "http://{train.ip}"}
          c: {driver: http, url: "http://127.0.0.1", poll: 100}
          d: {driver: trdp, interface: 127.0.0.1, commands: true}
          e: {driver: simulator, defects: [no_such_thing]}
          f: {driver: replay, file: log.csv}
        bind:
          rig.speed: {link: b, get: /x}
          vehicle.speed: {link: e}
          rig.brake: {link: f, signal: x}
    """).problems()
    assert sorted(int(each.split(":")[1]) for each in found) == [4, 4, 6, 8, 9, 10, 11]
    assert sum("has no 'ip'" in each for each in found) == 2
    assert any("cannot be bound beside" in each for each in found)


def test_the_most_specific_entry_wins_and_the_rest_is_left_to_a_person(site):
    rig = site("""
        links: {sim: {driver: simulator, commands: true}, web: {driver: http, url: "http://127.0.0.1:1"}}
        bind:
          "*": {link: sim}
          "psd.*": {link: web, get: "/{this}"}
          vehicle.doors_open: manual
          rig.door_open:
            - {link: web, get: /a, when: {train.slot: 1, door: [1, 2]}}
    """)

    def link(name, *subjects, **args):
        target = Target(name, subjects, tuple(args.items()))
        driver = rig.connection.driver_for(target)
        assert is_bound(rig.project, target) == bool(driver)
        return driver and driver.name

    one, two = ("train", "0X001"), ("train", "0X002")
    assert [link(name, one) for name in ("vehicle.speed", "vehicle.doors_open", "rig.speed")] == ["sim", None, None]
    assert link("psd.doors_open", ("platform", "P1")) == "web"
    assert [link("rig.door_open", t, door=d) for t, d in ((one, "2"), (one, "3"), (two, "2"))] == ["web", None, None]
    assert isinstance(rig.connection.clock, RealClock)
    assert rig.connection.simulated
    assert rig.read_all(SPEED) == [0]


def test_a_wildcard_on_a_read_only_link_binds_no_command_and_none_can_be_sent(site):
    rig = site('links: {sim: {driver: simulator}}\nbind: {"*": {link: sim}}')
    wake = SPEED._replace(name="signalling.wake_up")
    assert isinstance(rig.connection.clock, VirtualClock)
    assert rig.connection.driver_for(wake) is None
    with pytest.raises(NotSent, match="read-only"):
        rig.connection.driver_for(SPEED).send(wake)


def test_a_defect_can_be_planted_on_one_train(site):
    defect = next(iter(DEFECTS))
    links = f"links: {{sim: {{driver: simulator, defects: [{{name: {defect}, train: 0X002}}]}}}}"
    project = site(f'{links}\nbind: {{"*": {{link: sim}}}}').project
    planted = [
        connect(project, [train]).driver_for(SPEED).driver._line.defects for train in project.site.subjects["train"]
    ]
    assert planted == [set(), {defect}]


def test_validate_refuses_a_command_on_a_read_only_link_and_run_never_sends_it(site, web):
    peer = web(lambda _: "0")
    scenario = """{id: go, family: fault, title: Go, subjects: [train], steps: [
      {action: Go, do: {command: rig.apply_brake}, expect: [{id: a, text: A}]}]}"""
    links = f"links: {{it: {{driver: http, url: 'http://127.0.0.1:{peer.port}'}}}}"
    rig = site(f"{links}\nbind: {{rig.apply_brake: {{link: it, post: /x}}}}", {"scenarios/go.yaml": scenario})
    for args in (["validate"], ["run", "go", "--on", "train=0X001", "--tester", "tester-1", "--unattended"]):
        done = faoctl(*args, cwd=rig.folder)
        assert (done.returncode, "site.yaml:6" in done.stderr, "read-only" in done.stderr) == (2, True, True)
    assert peer.requests == []


def test_probe_reads_every_binding_and_sends_nothing(site, web):
    peer = web(lambda _: json.dumps({"speed": 3, "alarm": 1}))
    scenario = """{id: go, family: fault, title: Go, subjects: [train], steps: [{action: Go,
      do: {command: rig.bypass_doors}, expect: [{id: a, text: A}, {id: b, text: B, point: rig.speed, is: 0 km/h},
      {id: c, text: C, point: rig.count, is: 0}]}]}"""
    rig = site(
        f"""
        links:
          it: {{driver: http, url: "http://127.0.0.1:{peer.port}/{{train}}", timeout: 30 s, commands: true}}
          off: {{driver: modbus, host: 127.0.0.1, port: {free_port()}}}
        bind:
          rig.speed: {{link: it, get: /s, pick: /speed}}
          rig.door_alarm: {{link: it, get: /s, pick: /alarm}}
          rig.brake: {{link: off, address: 10001}}
          rig.bypass_doors: {{link: it, post: /bypass}}
        """,
        {"scenarios/go.yaml": scenario},
    )
    found = faoctl_json("probe", cwd=rig.folder, code=3)
    points = {(each["point"], each["subjects"]["train"]): each for each in found["points"]}
    assert len(points) == 6
    assert points["rig.speed", "0X002"]["value"] == 3 and points["rig.speed", "0X002"]["round_trip_s"] > 0
    assert "wrong type" in points["rig.door_alarm", "0X001"]["error"]
    assert "refused" in points["rig.brake", "0X001"]["error"]
    assert {"id": "go", "checks": 3, "automatic_checks": 1, "commands": 2, "automatic_commands": 1} in found[
        "scenarios"
    ]
    assert sorted(request[:2] for request in peer.requests) == [("GET", "/0X001/s"), ("GET", "/0X002/s")]


def test_probe_names_the_points_that_several_subjects_read_at_one_address(site, web):
    rig = site(f"""
        links: {{it: {{driver: http, url: "http://{{train.host}}:{web(lambda _: "1").port}", timeout: 30 s}}}}
        bind: {{rig.speed: {{link: it, get: /speed}}, rig.count: {{link: it, get: "/count/{{train}}"}}}}
    """)
    warning = faoctl("probe", "rig", cwd=rig.folder).stdout.splitlines()[-1]
    assert "same address" in warning and warning.endswith(": rig.speed")


def test_one_silent_train_does_not_hide_the_next_from_probe(site, web):
    release = threading.Event()
    peer = web(lambda request: "0" if request.path == "/0X002" else str(release.wait(60)))
    links = f"links: {{it: {{driver: http, url: 'http://127.0.0.1:{peer.port}', timeout: 300 ms}}}}"
    rig = site(f"{links}\nbind: {{rig.speed: {{link: it, get: '/{{train}}'}}}}")
    targets = [rig.target("speed", train) for train in ("0X001", "0X002")]
    wait_until(lambda: [each.value for each in probe(rig.connection, targets)] == [None, 0])
    release.set()


def test_probe_watches_changes(site, web):
    peer = web(lambda request: str(min(len(request.server.requests) // 3, 1)))
    links = f"links: {{it: {{driver: http, url: 'http://127.0.0.1:{peer.port}', poll: 10 ms, timeout: 30 s}}}}"
    rig = site(f"{links}\nbind: {{rig.speed: {{link: it, get: /x}}}}")
    args = [*FAOCTL, "probe", "rig.speed", "--on", "train=0X002", "--watch"]
    with subprocess.Popen(args, cwd=rig.folder, stdout=subprocess.PIPE, encoding="utf-8") as watcher:
        lines = [watcher.stdout.readline().split("  ")[1:] for _ in range(2)]
        wait_until(lambda: len(peer.requests) > 8)
        watcher.send_signal(signal.SIGINT)
        assert (watcher.stdout.read(), watcher.wait()) == ("", 0)
    assert lines == [["rig.speed[train=0X002]", "0 km/h\n"], ["rig.speed[train=0X002]", "1 km/h\n"]]


def test_the_published_schema_knows_the_drivers(tmp_path):
    faoctl_json("schemas", "--out", tmp_path)
    schema = json.loads((tmp_path / "site.json").read_text(encoding="utf-8"))
    assert schema == site_schema() and (tmp_path / "scenario.json").exists()
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    text = f"name: x\nkind: lab\n{LINKS}  rig.speed: {{link: plc, address: 40001, scale: 0.1}}\n  rig.brake: manual"
    assert validator.is_valid(yaml.safe_load(text))
    assert not validator.is_valid(yaml.safe_load(text.replace("url:", "ulr:")))


def test_the_manuals_example_of_a_driver_works_through_its_entry_point(site, tmp_path):
    page = (ROOT / "docs/drivers.md").read_text(encoding="utf-8")
    driver, tests = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    metadata = {
        "acme-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: acme\nVersion: 1\n",
        "acme-1.dist-info/entry_points.txt": "[faoctl.drivers]\nacme = acme:AcmeDriver\n",
    }
    write(tmp_path, {"acme.py": driver, "test_acme.py": tests, **metadata})
    args = [sys.executable, "-m", "pytest", "-q", "test_acme.py", "-k", "healthy or cut or garbled or frozen"]
    done = subprocess.run(args, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout

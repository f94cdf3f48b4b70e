import csv
import json
import re
import shutil
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest
from support import FAOCTL, ROOT, faoctl, faoctl_json, free_port, need, wait_until, write

from faoctl.drivers import connect
from faoctl.drivers.probing import bound_points, probe
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.runner import run_case
from faoctl.running.rehearsal import rehearse
from faoctl.served import serve_line
from faoctl.simulator import layout
from faoctl.spec.project import Project
from faoctl.spec.target import Target

FAMILIES = {
    "wake-up": "B.1.6",
    "sleep": "B.2.1",
    "washing": "B.8.3",
    "docking": "B.5.1",
    "emergency": "B.32.1-1",
    "fault": "B.22.1-1",
}
SPEEDS = (30, 10, 3)
# Its hold must reach the line in the 12 s before the train leaves, which at 30 times is too little on a busy machine.
SLOWER = {"B.5.1": (6, 3)}


@contextmanager
def sim_serve(folder, *options):
    args = [*FAOCTL, "sim", "serve", "--json", *map(str, options)]
    with subprocess.Popen(args, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            ready = json.loads(server.stdout.readline())
            yield Project(folder / "faoctl-sim"), ready["ports"]
        finally:
            server.send_signal(signal.SIGTERM)
        assert (server.stderr.read(), server.wait()) == ("", 0)


def verdicts(outcome):
    return {name: result.verdict for name, result in outcome.results.items()}


def over_the_wire(folder, name, **line):
    """The verdicts in-process and served, and the links that were used.

    At thirty times life, the 8 s at the wash signal pass in a quarter of a second. On a busy machine that can fall
    between two readings, or a command can come too late. So a run that differs is run again, slower, unless it gave an
    OK that it should not have.
    """
    folder.mkdir()
    rehearsal = rehearse(Project(folder), name, **line)
    expected = verdicts(rehearsal.outcome)
    for speed in SLOWER.get(name, SPEEDS):
        with serve_line(Project(folder), layout(), folder / str(speed), speed=speed, **line):
            project = Project(folder / str(speed))
            case = project.case(name, {role: subject.id for role, subject in rehearsal.case.subjects.items()})
            with connect(project, case.subjects.values()) as connection:
                outcome = run_case(case, RunContext(connection, Unrecorded()))
                links = {connection.driver_for(each.target).name for each in case.comparisons()}
                assert ("pis-commands.log" in dict(connection.evidence())) == ("pis" in links)
        found = verdicts(outcome)
        assert not outcome.open_debts
        if found == expected or any(found[c] == "OK" != expected[c] for c in found):
            break
    return case.family, expected, found, links


def test_the_six_families_give_the_same_verdicts_over_the_wire(tmp_path):
    runs = [(name, {}) for name in FAMILIES.values()] + [("B.2.1", {"defects": ["sleep-drops-pantograph-first"]})]
    with ThreadPoolExecutor(len(runs)) as pool:
        started = [pool.submit(over_the_wire, tmp_path / str(n), name, **line) for n, (name, line) in enumerate(runs)]
    families, expected, found, links = zip(*(run.result() for run in started), strict=True)
    assert found == expected
    assert list(families[:6]) == list(FAMILIES)
    assert ["NOK" in each.values() for each in found] == [False] * 6 + [True]
    assert all("OK" in each.values() for each in found)
    assert set().union(*links) == {"ats", "pis", "plant", "tcms"}


def test_forty_trains_wake_at_once(tmp_path):
    scenario = """
        id: wake
        family: wake-up
        title: Wake
        subjects: [train, zone]
        setup: [{command: signalling.stable_asleep}]
        steps:
          - action: Wake the train
            do: {command: signalling.wake_up}
            expect:
              - {id: power, text: Power, point: vehicle.low_voltage_on, becomes: true, within: 3 h}
              - {id: mode, text: Mode, point: signalling.driving_mode, becomes: fam, within: 3 h}
    """
    write(tmp_path, {"scenarios/wake.yaml": scenario})

    def wake(number):
        case = project.case("wake", {"train": f"0X{number:03}", "zone": f"{number}G"})
        with connect(project, case.subjects.values()) as connection:
            return run_case(case, RunContext(connection, Unrecorded()))

    with sim_serve(tmp_path, "--trains", 40, "--speed", 100) as (project, _), ThreadPoolExecutor(40) as pool:
        project.check()
        assert [(each.verdict, each.reason.en) for each in pool.map(wake, range(1, 41))] == [("OK", "")] * 40


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    port = free_port()
    with sim_serve(tmp_path_factory.mktemp("served"), "--port", f"modbus={port}", "--speed", 20) as (project, ports):
        assert ports["modbus"] == port
        yield project, ports


def test_every_binding_of_its_site_file_reads(served):
    found = faoctl_json("probe", "--project", served[0].root)
    assert found["simulated"]
    assert {each["link"] for each in found["points"]} == {"ats", "pis", "plant", "tcms"}
    assert {each["point"] for each in found["points"]} >= {"vehicle.speed", "psd.door_open", "signalling.train_alarm"}


def test_the_guide_shows_the_site_file_as_it_is_written(served):
    def plain(text):
        return re.sub(r"(port: |:|poll: |factor: )[0-9]+", r"\1N", re.sub(r" *#.*", "", text)).strip()

    shown = re.search(r"```yaml\n(.*?)subjects:", (ROOT / "docs/connect-your-line.md").read_text("utf-8"), re.DOTALL)
    assert plain((served[0].root / "site.yaml").read_text("utf-8")).startswith(plain(shown[1]))


def test_mbpoll_reads_and_commands_it(served):
    need(shutil.which("mbpoll"), "mbpoll")
    project, ports = served
    rows = {
        row["point"]: row for row in csv.DictReader((project.root / "plant.csv").read_text("utf-8-sig").splitlines())
    }

    def mbpoll(point, *values):
        table, reference = rows[point]["address"][0], str(int(rows[point]["address"][1:]))
        args = [
            "mbpoll",
            "-1",
            "-o",
            "10",
            "-p",
            str(ports["modbus"]),
            "-t",
            table,
            "-r",
            reference,
            "127.0.0.1",
            *values,
        ]
        return re.findall(r"^\[\d+\]:\s+(\d+)", subprocess.check_output(args, encoding="utf-8"), re.MULTILINE)

    assert [mbpoll(point) for point in ("psd.doors_open", "psd.doors_closed", "wash.powered")] == [["0"], ["1"], ["1"]]
    assert f"{mbpoll('wash.end_brushes')[0]}=home" in rows["wash.end_brushes"]["map"]
    mbpoll("wash.switch_off", "1")
    wait_until(lambda: mbpoll("wash.powered") == ["0"])


@pytest.mark.parametrize(
    "point",
    [
        Target("signalling.driving_mode", (("train", "0X001"),)),
        Target("pa_pis.train_display", (("train", "0X001"),), (("message", "arriving"),)),
        Target("psd.doors_open", (("platform", "S01-up"),)),
        Target("vehicle.speed", (("train", "0X001"),)),
    ],
    ids=["http", "ssh", "modbus", "trdp"],
)
def test_it_gives_itself_away_on_a_site_that_claims_to_be_live(served, tmp_path, point):
    site = shutil.copytree(served[0].root, tmp_path / "live") / "site.yaml"
    site.write_text(re.sub(r"kind: simulated\ntime_factor.*", "kind: live", site.read_text("utf-8")), "utf-8")
    with connect(Project(site.parent), ()) as connection:
        assert not connection.simulated
        assert not connection.driver_for(point).read([point])[point].error
        assert connection.simulated


def test_it_serves_a_projects_own_subjects_and_leaves_its_own_adapters_to_a_person(tmp_path):
    site = "name: Mine\nkind: lab\nsubjects: {train: ['0101', '车 2, [b]'], wash: []}\n"
    adapter = "{adapter: rig, discipline: vehicle, points: {x: {type: bool, text: X}}}"
    own = Project(write(tmp_path, {"site.yaml": site, "adapters/rig.yaml": adapter}))
    with serve_line(own, own.site.subjects, tmp_path / "out"):
        project = Project.open(tmp_path / "out")
        with connect(project, ()) as connection:
            found = probe(connection, bound_points(project, ["signalling.driving_mode", "rig"], {}, whole=True))
    assert [(each.target.subjects[0][1], each.error.en) for each in found] == [("0101", ""), ("车 2, [b]", "")]


def test_it_overwrites_nobodys_site_and_names_a_port_that_is_taken(served, tmp_path):
    write(tmp_path, {"site.yaml": "name: Mine\nkind: lab\n"})
    done = faoctl("sim", "serve", "--out", ".", cwd=tmp_path)
    assert (done.returncode, (tmp_path / "site.yaml").read_text("utf-8")) == (2, "name: Mine\nkind: lab\n")
    done = faoctl("sim", "serve", "--port", f"ssh={served[1]['ssh']}", cwd=tmp_path)
    assert (done.returncode, "cannot serve ssh" in done.stderr) == (2, True)

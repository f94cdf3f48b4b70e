"""A debt is paid only where it was made, or where a named person says that the same equipment now is."""

import json
import os
import shutil
import threading

import pytest
from recorded import Fleet
from rig import Person
from support import ROOT, faoctl, faoctl_json, write

from faoctl.drivers import connect
from faoctl.drivers.network import SIMULATOR
from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.record import Record
from faoctl.record.facts import facts_of
from faoctl.results.entries import KINDS, Recovered
from faoctl.running.recovery import recover
from faoctl.spec.project import Project
from faoctl.spec.target import Target

SIM = "  sim: {driver: simulator, commands: true}\nbind:\n  '*': {link: sim}\n"
SWITCH = """
id: switch
family: fault
title: A switch of the library
subjects: [train]
steps:
  - action: Turn it on
    do: {command: vehicle.turn_on, args: {switch: driver_key}}
    expect: [{id: slow, text: The train is slow, point: rig.speed, at_most: 3 km/h}]
"""


def edit(desk, old, new):
    site = (desk.root / "site.yaml").read_text(encoding="utf-8")
    assert old in site
    write(desk.root, {"site.yaml": site.replace(old, new)})


def facts(desk, *kinds):
    with desk.record() as record, record.database.reading() as connection:
        return facts_of(connection, *kinds)


def leave_debt(desk, scenario="bypass", *replies):
    desk.fleet.refused.add("restore")
    desk.run(scenario, *replies)
    desk.fleet.refused.clear()
    desk.fleet.commands.clear()
    (debt,) = desk.ask(Record.open_debts)
    return debt


def recovered(desk, person=None):
    with desk.record() as record:
        return recover(
            record.project, record, operator=person or Nobody(), display=None, stop=Stop(), tester="tester-3"
        )


@pytest.fixture
def other():
    with Fleet() as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def test_status_shows_the_address_without_its_parameters(desk):
    edit(desk, "post: /restore", 'post: "/restore?code=hunter2"')
    desk.fleet.refused.add("restore?code=hunter2")
    desk.run("bypass")
    (debt,) = faoctl_json("status", cwd=desk.root)["debts"]
    peer = f"http://127.0.0.1:{desk.fleet.server_port}/0101"
    assert debt["address"].items() >= {"link": "tcms", "driver": "http", "peer": peer, "place": "POST /restore"}.items()
    assert peer in faoctl("status", cwd=desk.root).stdout
    assert not any("hunter2" in fact.body for fact in facts(desk, *KINDS))


def test_another_peer_gets_nothing_until_a_person_confirms_it(desk, other):
    leave_debt(desk)
    edit(desk, str(desk.fleet.server_port), str(other.server_port))
    for person in (None, Person("declined")):
        (problem,) = recovered(desk, person).problems
        assert all(str(each) in problem.en for each in (desk.fleet.server_port, other.server_port, "--tester NAME"))
    assert (other.commands, len(desk.ask(Record.open_debts))) == ([], 1)
    assert not recovered(desk, Person("done")).still_open
    (fact,) = facts(desk, Recovered)
    assert (other.commands, fact.entry.by) == (["restore 0101"], "tester-1")
    assert str(other.server_port) in fact.entry.reason


@pytest.mark.parametrize(
    ("old", "new", "paid"),
    [
        ("post: /restore", "post: /horn", False),
        ("post: /restore", "post: /restore, body: '{\"car\": 2}'", False),
        ("tcms", "train", True),
        ("timeout: 120 s", "timeout: 100 s", True),
    ],
)
def test_only_what_decides_where_it_lands_makes_another_address(desk, old, new, paid):
    leave_debt(desk)
    edit(desk, old, new)
    assert (len(recovered(desk).settled), len(desk.fleet.commands)) == (paid, paid)


@pytest.mark.parametrize(
    ("then", "now", "asks"),
    [
        ("0101, 0102", "0101, 0102", True),
        ("0101, 0102", "0101", True),
        ("0101", "0101, 0102", True),
        ("0101", "0101", False),
    ],
)
def test_one_address_for_several_trains_needs_a_person(desk, then, now, asks):
    desk.site(trains=then)
    edit(desk, "{train.id}", "plugged-in")
    leave_debt(desk)
    edit(desk, f"[{then}]", f"[{now}]")
    assert (len(recovered(desk).still_open), len(desk.fleet.commands)) == (asks, not asks)
    person = Person("done")
    assert not recovered(desk, person).still_open
    assert ["train=0101" in prompt.text.en for prompt in person.asked] == [True] * asks


def test_a_real_debt_of_an_attempt_with_a_simulator_is_real(desk):
    edit(desk, "bind:\n", SIM)
    assert not leave_debt(desk).simulated
    edit(desk, "  '*': {link: sim}\n", "")
    assert (len(recovered(desk).settled), desk.fleet.bypassed) == (1, set())


@pytest.mark.parametrize("cause", ["manual", "{link: tcms, post: /bypass}"])
def test_a_simulator_does_not_undo_what_was_done_on_the_line(desk, cause):
    write(desk.root, {"scenarios/switch.yaml": SWITCH})
    edit(desk, "bind:\n", f"{SIM}  vehicle.turn_on: {cause.replace('bypass', 'bypass, when: {switch: driver_key}')}\n")
    assert (desk.run("switch").verdict, desk.fleet.commands) == ("INCOMPLETE", [])
    desk.run("switch", *["done"] * (cause == "manual"), "declined")
    done = recovered(desk, Person())
    assert [debt.simulated for debt in done.still_open] == [False]
    assert "real line" in done.problems[0].en


def test_a_served_simulator_that_shows_itself_only_after_the_command(desk):
    edit(desk, "rig.alarm: {link: tcms, get: /status, pick: /alarm}", "rig.alarm: manual")
    edit(desk, "rig.speed: {link: tcms, get: /status, pick: /speed}", "rig.speed: manual")
    desk.fleet.calls_itself = SIMULATOR
    assert leave_debt(desk).simulated
    desk.fleet.calls_itself = "train"
    assert ("on a simulator" in recovered(desk).problems[0].en, desk.fleet.commands) == (True, [])
    desk.fleet.calls_itself = SIMULATOR
    assert len(recovered(desk).settled) == 1


def test_a_served_simulator_at_the_same_address_pays_no_real_debt(desk):
    leave_debt(desk)
    desk.fleet.calls_itself = SIMULATOR
    done = recovered(desk)
    assert (len(done.still_open), "real line" in done.problems[0].en) == (1, True)


def test_what_was_done_by_hand_is_not_undone_on_a_new_link_unasked(desk):
    desk.site(more="  rig.bypass: manual\n  rig.restore: manual")
    edit(desk, "  rig.bypass: {link: tcms, post: /bypass}\n  rig.restore: {link: tcms, post: /restore}\n", "")
    assert leave_debt(desk, "bypass", "done", "declined").debt.address is None
    desk.site()
    assert ("by hand" in recovered(desk).problems[0].en, desk.fleet.commands) == (True, [])


@pytest.mark.parametrize(("path", "sent"), [("{train}", ["restore 0103"]), ("plugged-in", [])])
def test_a_debt_of_format_1_is_paid_unasked_where_the_address_names_the_train(tmp_path, fleet, path, sent):
    project = shutil.copytree(ROOT / "tests/record/format-1", tmp_path / "project")
    (project / ".faoctl").mkdir()
    shutil.copy(project / "record.db", project / ".faoctl")
    with (project / "site.yaml").open("a", encoding="utf-8") as site:
        site.write(
            f"links: {{t: {{driver: http, url: 'http://127.0.0.1:{fleet.server_port}/{path}', commands: true}}}}\n"
        )
        site.write("bind: {rig.restore: {link: t, post: /restore}}\n")
    faoctl_json("recover", cwd=project, code=0 if sent else 3)
    assert fleet.commands == sent


def test_an_ssh_address_shows_no_argument(desk):
    edit(desk, "bind:\n", "  cc: {driver: ssh, host: 127.0.0.1, user: op, password_env: PW, commands: true}\nbind:\n")
    edit(desk, "{link: tcms, post: /restore}", "{link: cc, send: 'unbypass {train} --code hunter2'}")
    with connect(Project(desk.root), ()) as connection:
        address = connection.address_of(Target("rig.restore", (("train", "0101"),)))
    assert (str(address), address.shared_by) == ("cc (ssh op@127.0.0.1:22 unbypass)", ())


ACME = """
    from faoctl.drivers.base import LinkDriver, key, keys
    from faoctl.engine.protocols import LinkError
    from faoctl.text import Text

    class Peer:
        def __init__(self, *parts):
            self.parts = parts

    class Acme(LinkDriver):
        link_schema = keys(url=key(""), password=key(""), community=key(""))
        point_schema = keys("tag", tag=key(""))
        command_schema = keys("tag", tag=key(""))

        @classmethod
        def parse_link(cls, link, fields):
            return Peer(link["url"], link["password"], fields.value("train"))

        @classmethod
        def parse_point(cls, peer, binding, fields):
            return binding["tag"]

        parse_command = parse_point

        def read(self, addresses, deadline):
            return {}

        def send(self, order, deadline):
            if self.peer.parts[1] == "hunter2":
                raise LinkError(Text.of("wrong password"))
"""


def test_a_driver_of_ones_own_needs_no_change(desk, tmp_path, monkeypatch):
    entry = {"acme-1.dist-info/entry_points.txt": "[faoctl.drivers]\nacme = acme:Acme\n"}
    write(tmp_path / "lib", {"acme.py": ACME, "acme-1.dist-info/METADATA": "Name: acme\nVersion: 1\n", **entry})
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "lib"), prepend=os.pathsep)
    link = "url: 'acme://op:hunter3@127.0.0.1:7/a?k=hunter4', password: hunter2, community: hunter5, commands: true"
    edit(desk, "bind:\n", f"  own: {{driver: acme, {link}}}\nbind:\n")
    edit(desk, "{link: tcms, post: /restore}", "{link: own, tag: OFF}")
    with desk.start() as process:
        process.communicate()
    (debt,) = faoctl_json("status", cwd=desk.root)["debts"]
    assert (debt["address"]["peer"], debt["address"]["place"]) == ("url=acme://127.0.0.1:7/a", "tag=OFF")
    assert "hunter" not in json.dumps([fact.body for fact in facts(desk, *KINDS)])
    edit(desk, "hunter2", "new")
    edit(desk, ":7/", ":8/")
    assert faoctl_json("recover", cwd=desk.root, code=3)["problems"]
    edit(desk, ":8/", ":7/")
    assert faoctl_json("recover", cwd=desk.root)["settled"]

"""Seeded mutations of valid input. Nothing but an InputError that names its place may come out.

FUZZ_ROUNDS=5000 makes a longer search of it.
"""

import gzip
import hashlib
import json
import os
import random
from contextlib import ExitStack, suppress

import pytest
import yaml
from recorded import desk, fleet  # noqa: F401
from rig import ADAPTER, Rig
from support import write

from faoctl.drivers import check_wiring
from faoctl.drivers.trdp.listener import HEADER, Listener, Port, checksum
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.runner import run_case
from faoctl.errors import InputError
from faoctl.record.exchange import export, merge
from faoctl.record.facts import Fact
from faoctl.record.punch import punch_items
from faoctl.record.verify import verify
from faoctl.spec.project import Project
from faoctl.spec.snapshot import scenario_digest
from faoctl.spec.values import ValueType

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "60"))
FILES = {
    "adapters/rig.yaml": ADAPTER + "enums:\n  side: {left: {en: left, zh: 左}, right: right}\n",
    "scenarios/part.yaml": """
        fragment: part
        args: [door]
        defaults: {limits: [0 km/h, 3 km/h], name: {en: door, zh: 门}}
        steps:
          - action: Isolate $name $door
            do: [{command: rig.isolate, args: {door: $door}, of: train}]
            expect:
              - {id: a, row: 1, text: x, point: rig.speed, between: $limits, within: $rig_time, not_before: 1 s}
              - {id: b, text: $name, point: rig.brake, is: false, after: a, for: 2 s, discipline: vehicle}
    """,
    "scenarios/t.yaml": """
        id: t
        family: fault
        title: {en: On $train, zh: 列车 $train.host}
        duration: 5 min
        subjects: [train, {role: other, kind: zone, where: {area: depot}, from: train.zone}]
        params: {doors: {default: [1, 2]}}
        setup: {command: rig.cut}
        requires: [{point: rig.mode, one_of: [FAM, CAM]}]
        sections:
          - id: one
            steps:
              - for_each: [{door: 1, row: 1}, {door: 2, row: 3}]
                as: it
                steps: [{use: part, with: {door: $it.door}, prefix: $it.door, first_row: $it.row}]
              - action: Go
                do: {command: rig.go}
                expect:
                  - {id: c, text: x, any: [{point: rig.alarm, becomes: true}, {all: [{point: rig.mode, is: CAM}]}]}
                  - {id: d, text: x, point: rig.speed, at_most: 1 m/s, until: c, critical: false}
                  - {for_each: $doors, expect: [{id: m$item, text: x, at_least: 70 dB, throughout: true}]}
    """,
    "site.yaml": """
        name: {en: Rig, zh: 台架}
        kind: lab
        subjects:
          train: [{id: 0101, host: 127.0.0.1, zone: Z1, slot: 2, available: 2027-03-01}]
          zone: [{id: Z1, area: depot}]
        params: {rig_time: 3 s, doors: [3]}
        not_applicable: [{scenario: t, reason: none here}]
        links:
          plc: {driver: modbus, host: "{train.host}", port: 1502, poll: 100 ms, commands: true, base: 1}
          bus: {driver: trdp, interface: 127.0.0.1, port: 17224, max_gap: 1 s}
        bind:
          rig.speed: {link: plc, address: 30001, type: float32, word_order: low_first, scale: 0.1, unit: m/s}
          rig.door_open: [{link: plc, when: {door: [1, 2]}, address: 40001.3, bit_stride: {door: 1}}]
          rig.mode: {link: plc, address: "0x0100", table: holding, map: {0: FAM, 1: CAM}, stride: {train.slot: 16}}
          rig.alarm: {link: bus, com_id: 1001, byte: 3, bit: 1, invert: true, quality: {byte: 0, bit: 0}}
          rig.brake: manual
    """,
}
ODD = [
    *(
        "",
        " ",
        "0",
        "-1",
        "1.5",
        "1e999",
        "1e308 d",
        "9" * 5000,
        "nan",
        "１２",
        "²",
        "٣",
        "true",
        "0 s",
        "1e-300 s",
        "3 kg",
    ),
    *(
        "$",
        "$$",
        "${",
        "$train",
        "$train.id.x",
        "$it",
        "$item",
        "$name",
        "$limits",
        "$doors",
        "$rig_time",
        "$door $name",
    ),
    *(
        "{",
        "{0}",
        "{train}",
        "{door}",
        "{this}",
        "{train.nope}",
        "a.b.c",
        ".",
        "*",
        "\0",
        "person",
        "rig.go",
        "part",
        "t",
    ),
    *("465537", "40001.16", "40000", "0xFFFF", "FFFFh", "00001.1", "40001." + "1" * 5000),
    *(None, [], {}, [[]], [None], {"en": None}, {"en": []}, {"en": ""}, {"zh": "$limits"}, ["$doors"], ["a", "a"]),
]
KEYS = [
    "en",
    "is",
    "all",
    "any",
    "use",
    "for_each",
    "steps",
    "expect",
    "args",
    "of",
    "with",
    "after",
    "until",
    "<<",
    "",
]


def slots(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from slots(node[key])


def mutated(tree, dice, odd):
    tree = json.loads(json.dumps(tree))
    for _ in range(dice.choice([1, 1, 2])):
        places = list(slots(tree)) or [([None], 0)]
        (parent, key), (other, other_key) = dice.choice(places), dice.choice(places)
        value = json.loads(json.dumps(dice.choice([dice.choice(odd), dice.choice(odd), other[other_key]])))
        how = dice.random()
        if how < 0.15:
            del parent[key]
        elif how < 0.3 and isinstance(parent, dict):
            parent[dice.choice([*KEYS, str(other_key)])] = value
        else:
            parent[key] = value
    return tree


def garbled(text, dice):
    at = dice.randrange(len(text))
    return (
        text[:at]
        + dice.choice(["", *"{}[]:,-&*!|>'\"#%\t\n：，\0", "\\ud800", "*a", "? "])
        + text[at + dice.randrange(3) :]
    )


def load_and_run(folder):
    project = Project(folder, folder / "no library")  # for speed
    project.check()
    check_wiring(project)
    for name in project.scenario_ids():
        scenario_digest(project.scenario(name))
        with suppress(InputError):  # a choice of subjects has no file
            case = project.case(name, {})
            outcome = run_case(case, RunContext(Rig(door_open=False), Unrecorded()))
            assert outcome.ending != "failed", outcome.reason


@pytest.mark.parametrize("name", FILES)
def test_project_files(tmp_path, name):
    load_and_run(write(tmp_path, FILES))
    text = (tmp_path / name).read_text(encoding="utf-8")
    tree = yaml.load(text, yaml.BaseLoader)
    for number in range(ROUNDS):
        dice = random.Random(f"{name} {number}")
        changed = json.dumps(mutated(tree, dice, ODD), ensure_ascii=False) if number % 5 else garbled(text, dice)
        (tmp_path / name).write_text(changed, encoding="utf-8")
        try:
            load_and_run(tmp_path)
        except InputError as error:
            assert all(problem.where.file and problem.where.line for problem in error.problems), changed


def test_quantities():
    dice = random.Random(0)
    parts = [*"0019.,-+eE −。５²٣%", "e308", "e-320", "km", "/h", "m", "s", "d", "毫秒", "9" * 400]
    for _ in range(ROUNDS * 50):
        typed = "".join(dice.choices(parts, k=dice.randint(1, 5)))
        for kind in (ValueType("number", "ms"), ValueType("integer", "mm"), ValueType("number")):
            with suppress(InputError):
                assert kind.admits(kind.parse(typed, unit_optional=True)), typed


def test_a_damaged_telegram_is_never_taken():
    dice, listener = random.Random(0), Listener.join(Port("127.0.0.1", "", 0))
    with ExitStack() as stack:
        stack.callback(listener.leave)
        stack.enter_context(listener.news)
        for sequence in range(1, ROUNDS * 50):
            header = HEADER.pack(sequence, 0x100, b"Pd", 1001, 0, 0, 4, bytes(4), 0, 0)
            whole = header + checksum(header) + sequence.to_bytes(4, "big")
            at = dice.randrange(HEADER.size + 4)
            flipped = whole[:at] + bytes([whole[at] ^ dice.randrange(1, 256)]) + whole[at + 1 :]
            for damaged in (flipped, whole[: dice.randrange(len(whole))], dice.randbytes(dice.randrange(99))):
                assert listener._take(damaged, "127.0.0.1", sequence)
            resealed = flipped[: HEADER.size - 1] + b"\1"
            listener._take(resealed + checksum(resealed) + dice.randbytes(dice.randrange(9)), "127.0.0.2", sequence)
            assert not listener._take(whole, "127.0.0.1", sequence)
        assert listener.streams[1001]["127.0.0.1"].last.data == whole[-4:]


def resealed(about, facts):
    """An export whose digests are right, as one from a faulty release would be."""
    lines, previous = [about], ""
    for fact in facts:
        previous = fact.digest_after(previous)
        lines.append(json.dumps(fact._replace(digest=previous)).encode() + b"\n")
    content = gzip.compress(b"".join(lines))
    return b"faoctl-record 1 %s\n%s" % (hashlib.sha256(content).hexdigest().encode(), content)


def test_a_merge_file_is_refused_or_leaves_a_record_that_reads(desk, tmp_path):  # noqa: F811
    desk.fleet.speed = 9
    desk.fleet.refused.add("restore")
    desk.run("bypass")
    path = tmp_path / "a.faoctl"
    count = desk.ask(export, path).facts
    content = gzip.decompress(path.read_bytes().partition(b"\n")[2])
    first, start = (content.rindex(b'["', 0, content.index(kind)) for kind in (b',0,"subjects"', b',0,"begin"'))
    facts = [Fact(*json.loads(line)) for line in content[start:].splitlines()]
    assert len(facts) == count - 1 and content[first:start].count(b"\n") == 1
    count -= 1
    odd, taken = [*ODD, -1, 0, 1.5, 10**30, 1e999, float("nan"), True, "\ud800"], 0
    with desk.record() as record:
        for number in range(ROUNDS):
            dice = random.Random(number)
            copy = [fact._replace(chain=f"{number:032x}") for fact in facts]
            index = dice.randrange(count)
            copy[index] = copy[index]._replace(body=json.dumps(mutated(json.loads(copy[index].body), dice, odd)))
            path.write_bytes(resealed(content[:start], copy))
            try:
                merge(record, path)
            except InputError as error:
                assert error.problems[0].where.file == str(path)
            else:
                taken += 1
                record.attempt(copy[0].chain)
        assert 0 < taken < ROUNDS
        assert record.case_states() and record.open_debts() and punch_items(record)
        assert verify(record).problems == []

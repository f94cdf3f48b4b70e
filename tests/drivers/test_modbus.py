"""Modbus addresses and point tables, against npm's modbus-serial."""

import json
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest
from support import faoctl, free_port, need

from faoctl.engine.protocols import LinkError

PEERS = Path(__file__).parent / "peers"
DATA = {
    "coil": {0: True, 1: False, 2: True, 9: False},
    "discrete": {0: False, 1: True, 2: True, 3: True},
    "input": {0: 0xFFFD, 256: 125, 10000: 2},
    "holding": {0: 0b1001_1000, 1: 0x4148, 2: 0, 3: 0x0001, 4: 0x0002, 20: 0, 21: 0, 100: 0b10, 101: 1},
}
TABLE = """\
某某线 车辆点表
序号,测点编码,测点名称,从机地址,寄存器地址,功能码,位偏移,是否反转,乘系数,加系数,值映射,适用对象,备注
1,rig.speed,速度,7,0x0100,04,,否,0.1,1,,,
2,rig.brake,制动,7,40001,3,3,是,1,0,,,
3,rig.mode,模式,7,310001,,,,,,1：fam；2：cam,,
4,rig.door_open,门,7,0,2,,,,,,door=1，3；train=0X001,
5,rig.door_open,门,7,1,2,,,,,,door=2,
6,rig.count,,,,,,,,,,,不提供
7,,备用,7,40099,3,,,,,,,
"""


@pytest.fixture(scope="module")
def peer():
    need(shutil.which("node") and (PEERS / "node_modules/modbus-serial").is_dir(), "npm's modbus-serial")
    port = free_port()
    args = ["node", PEERS / "modbus_server.js", str(port), json.dumps(DATA)]
    with subprocess.Popen(args, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            assert server.stdout.readline() == "ready\n"
            server.port = port
            yield server
        finally:
            server.terminate()


def links(port, more=""):
    return f"links: {{it: {{driver: modbus, host: 127.0.0.1, port: {port}, timeout: 30 s, commands: true, {more}}}}}\n"


@pytest.mark.parametrize(
    ("point", "keys", "found"),
    [
        ("brake", "address: 00001", True),
        ("brake", "address: 10001", False),
        ("brake", "address: 10001, type: double_point", True),
        ("brake", "address: 00001, type: double_point", False),
        ("brake", "address: 10003, type: double_point", "the double point reads 3: faulty"),
        ("brake", "address: 40001.0, type: double_point", "the double point reads 0: moving"),
        ("mode", "address: 40001.3, type: double_point, map: {3: cam}", "cam"),
        ("brake", "address: 40001.3", True),
        ("brake", "address: 400001, bit: 5", False),
        ("brake", "address: 40004", "wrong type: 1 is no valid bool"),
        ("speed", "address: 30001, type: int16, scale: 0.1", -0.3),
        ("speed", "address: 0x0100, table: input, scale: 0.1", 12.5),
        ("speed", "address: 40002, type: float32, word_order: high_first", 12.5),
        ("count", "address: 40004, type: uint32, word_order: high_first", 0x10002),
        ("count", "address: 40004, type: uint32, word_order: low_first", 0x20001),
        ("count", "address: 40004, quality: {address: 40001.0}", "bad quality: false"),
        ("count", "address: 40051", "Modbus exception 2 (illegal address) at address 50"),
    ],
)
def test_reading(peer, site, point, keys, found):
    assert site(f"{links(peer.port, 'device: 7')}bind: {{rig.{point}: {{link: it, {keys}}}}}").read(point) == found


def test_base_strides_and_block_reads(peer, site):
    rig = site(f"""{links(peer.port, "device: 7, base: 0")}bind:
      rig.door_open: {{link: it, address: 40000.3, stride: {{train.slot: 100}}, bit_stride: {{door: 1}}}}
      rig.count: {{link: it, address: 40001}}
    """)
    doors = [
        rig.target("door_open", train, door=door) for train, door in (("0X001", "2"), ("0X001", "3"), ("0X002", "14"))
    ]
    assert rig.read_all(*doors, "count") == [True, False, True, 0x4148]
    assert len(rig.connection.driver_for(doors[0])._requests) == 2
    with pytest.raises(LinkError, match="whole number"):
        rig.read("door_open", door="A")


def test_writing(peer, site):
    rig = site(f"""{links(peer.port, "device: 7")}bind:
      rig.apply_brake: {{link: it, address: 00010, write: true, pulse: 20 ms}}
      rig.bypass_doors: {{link: it, address: 40021, write: 0x55}}
      rig.say: {{link: it, address: 40021, type: int32, word_order: low_first, write: "{{times}}", when: {{words: go}}}}
    """)
    rig.send("apply_brake")
    rig.send("bypass_doors")
    rig.send("say", words="go", times=-2)
    written = [json.loads(peer.stdout.readline()) for _ in range(5)]
    assert written == [
        ["coil", 9, True],
        ["coil", 9, False],
        ["holding", 20, 0x55],
        ["holding", 20, 0xFFFE],
        ["holding", 21, 0xFFFF],
    ]


@pytest.mark.parametrize("encoding", ["gb18030", "utf-16"])
def test_a_vendors_point_table(peer, site, tmp_path, encoding):
    (tmp_path / "点表.csv").write_text(TABLE, encoding=encoding)
    rig = site(f"{links(peer.port)}point_tables: [{{file: 点表.csv, link: it}}]")
    doors = [rig.target("door_open", door=door) for door in "123"]
    assert rig.read_all("speed", "brake", "mode", *doors) == [13.5, False, "cam", False, True, False]
    assert not rig.connection.driver_for(rig.target("count"))
    assert not rig.connection.driver_for(rig.target("door_open", "0X002", door="1"))


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("是否反转", "是否返转", "t.csv:2: is the column '是否返转' meant to be '是否反转'"),
        ("寄存器地址", "其他", "t.csv:2: no column headed address"),
        ("rig.brake", "rig.brak", "t.csv:4: unknown point or command 'rig.brak'"),
        ("3,3,是", "3,3,也许", "t.csv:4: '也许' is not true or false"),
        ("1：fam；2：cam", "fam", "t.csv:5: write 'map' as"),
        ("door=2", "door=1，3；train=0X001", "t.csv:7: rig.door_open is bound already"),
    ],
)
def test_a_wrong_point_table_is_named_with_its_row(site, old, new, problem):
    (found,) = site(
        f"{links(1)}point_tables: [{{file: t.csv, link: it}}]", {"t.csv": TABLE.replace(old, new)}
    ).problems()
    assert found.startswith(problem)


@pytest.mark.parametrize(("lang", "address"), [("zh", "寄存器地址"), ("en", "address")])
def test_the_blank_table_comes_back_filled_in(peer, site, tmp_path, lang, address):
    site("")
    assert faoctl("point-table", "rig", "--out", "t.xlsx", "--lang", lang, cwd=tmp_path).returncode == 0
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    column = [cell.value for cell in book.active[1]].index(address)
    next(row for row in book.active if row[0].value == "rig.brake")[column].value = "40001.4"
    book.save(tmp_path / "t.xlsx")
    rig = site(f"{links(peer.port, 'device: 7')}point_tables: [{{file: t.xlsx, link: it}}]")
    assert rig.read("brake") is True
    assert not rig.connection.driver_for(rig.target("speed"))

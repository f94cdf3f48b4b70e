"""The project that is wired to a served line: site.yaml, two point tables, and the SSH keys."""

from __future__ import annotations

import json
import re
import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from faoctl.errors import InputError, Where
from faoctl.files import MEGABYTE, read_text, replacing, writing
from faoctl.served.address_map import FIRST_COM_ID, HEARTBEAT, AddressMap, Slot
from faoctl.served.gateway import LOOPBACK
from faoctl.served.ssh_server import JOURNAL, SshServer
from faoctl.served.trdp_publisher import GROUP
from faoctl.spec.project import Project
from faoctl.spec.site import SITE_FILE
from faoctl.tables import write_csv
from faoctl.text import Text

_FIRST_LINE = "# Written by 'faoctl sim serve', which writes it anew at each start."
_SITE = """\
name: {{en: Served simulator, zh: 仿真线路}}
kind: simulated
time_factor: {speed:g}

links:
  ats:
    driver: http
    url: http://{host}:{http}
    commands: true
    <<: &times {{poll: {poll:g} ms, timeout: 5 s, max_gap: 2 s}}
  pis:
    driver: ssh
    host: {host}
    port: {ssh}
    user: tester
    key: id_ecdsa
    fetch: [{journal}]
    commands: true
    <<: *times
  plant:
    driver: modbus
    host: {host}
    port: {modbus}
    skip: 100
    heartbeat: {{address: {heartbeat}, within: 1 s}}
    commands: true
    <<: *times
  tcms:
    driver: trdp
    interface: {host}
    group: {group}
    port: {trdp}
    <<: *times

point_tables:
  - {{file: plant.csv, link: plant}}
  - {{file: tcms.csv, link: tcms}}

bind:
  "pa_pis.*": {{link: pis, run: "read {{this}}", send: "send {{this}}"}}
  "*": {{link: ats, get: /points, query: {{id: "{{this}}"}}, pick: "/{{this}}", post: "/commands/{{this}}"}}
"""
_REFERENCES = {"coil": "0", "discrete": "1", "input": "3"}


def poll_time(speed: float) -> float:
    return min(max(round(0.2 / speed, 3), 0.02), 0.1)


def check_folder(out: Path) -> None:
    """It is new, empty or our own, so that nobody's file is overwritten."""
    site = out / SITE_FILE
    if not (read_text(site, 4 * MEGABYTE).startswith(_FIRST_LINE) if site.is_file() else not any(out.glob("*"))):
        message = Text(
            "the folder holds other files; name a new one with --out", "该目录已有其他文件；请用 --out 指定新目录"
        )
        raise InputError(message, Where(str(out)))


def write_project(
    out: Path, project: Project, addresses: AddressMap, ports: Mapping[str, int], speed: float, ssh: SshServer
) -> None:
    heartbeat, poll = _reference("input", HEARTBEAT), poll_time(speed) * 1000
    head = _SITE.format(
        speed=speed, host=LOOPBACK, group=GROUP, poll=poll, journal=JOURNAL, heartbeat=heartbeat, **ports
    )
    lines = [_FIRST_LINE, head.rstrip(), *(f"  {name}: manual" for name in addresses.unknown)]
    if params := project.has_site and project.site.document.get("params"):
        lines += ["", "params:", *(f"  {name}: {_flow(value)}" for name, value in params.items())]
    with writing(out / SITE_FILE) as site:
        site.write_text("\n".join([*lines, "", "subjects:", *_subjects(addresses), ""]), encoding="utf-8")
        header = ["point", "description", "type", "map"]
        plant = [_plant_row(slot) for slot in addresses.plant]
        with replacing(out / "plant.csv") as stream:
            write_csv(stream, [[*header, "address", "stride", "word_order", "write"], *plant])
        train = [
            [*_row(slot), "{train.com_id}", str(slot.start), "0" * (slot.type == "bit")] for slot in addresses.train
        ]
        with replacing(out / "tcms.csv") as stream:
            write_csv(stream, [[*header, "com_id", "byte", "bit"], *train])
        ssh.user_key.write_private_key_file(str(out / "id_ecdsa"))
        entry = f"[{LOOPBACK}]:{ports['ssh']}" if ports["ssh"] != 22 else LOOPBACK
        (out / "known_hosts").write_text(f"{entry} {ssh.host_key.get_name()} {ssh.host_key.get_base64()}\n", "utf-8")
        _copy_own_files(project, out)


def _copy_own_files(project: Project, out: Path) -> None:
    for folder in ("scenarios", "adapters", "checklists", "flows") if out.resolve() != project.root.resolve() else ():
        for path in project.layers(folder)[1]:
            copy = out / path.relative_to(project.root)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)


def _reference(table: str, address: int) -> str:
    return f"{_REFERENCES[table]}{address + 1:04}"


def _row(slot: Slot) -> list[str]:
    codes = "; ".join(f"{code}={value}" for code, value in enumerate(slot.codes))
    return [slot.signal.name, slot.signal.text.en, slot.type, codes]


def _plant_row(slot: Slot) -> list[str]:
    stride, order = f"{slot.signal.of[0]}.slot={slot.stride}", "high_first" * (slot.width > 1)
    return [*_row(slot), _reference(slot.table, slot.start), stride, order, "1" * (slot.table == "coil")]


def _subjects(addresses: AddressMap) -> Iterator[str]:
    on_modbus = {slot.signal.of[0] for slot in addresses.plant}
    for kind, subjects in addresses.subjects.items():
        yield f"  {kind}:" if subjects else f"  {kind}: []"
        for index, subject in enumerate(subjects):
            entry = {"id": subject.id, **subject.attributes}
            entry |= {"slot": str(index + 1)} if kind in on_modbus else {}
            entry |= {"com_id": str(FIRST_COM_ID + index)} if kind == "train" else {}
            yield f"    - {_flow(entry)}"


def _flow(node: Any) -> str:
    """YAML on one line. A scalar is read back as the text it is, so only odd ones need quotes."""
    if isinstance(node, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(value)}" for key, value in node.items()) + "}"
    if isinstance(node, list):
        return f"[{', '.join(map(_flow, node))}]"
    plain = re.fullmatch(r"\w([\w ./-]*\w)?", node) and node.lower() != "null"
    return str(node) if plain else json.dumps(node, ensure_ascii=False)

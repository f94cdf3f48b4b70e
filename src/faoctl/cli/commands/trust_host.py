from __future__ import annotations

import sys
from typing import Annotated

import typer

from faoctl.cli.common import ALL_OK, HERE, INCOMPLETE, JsonOption, LangOption, ProjectOption, language, print_json
from faoctl.text import Text


def command(
    link: Annotated[str, typer.Argument(metavar="LINK", help="An ssh link of site.yaml. 现场文件中的 ssh 链路。")],
    fingerprint: Annotated[
        list[str] | None,
        typer.Option(metavar="SHA256:...", help="Enrol only keys with this fingerprint. 仅登记具有该指纹的密钥。"),
    ] = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show the keys of an ssh link's hosts, and enrol those that you confirm. 显示并登记 ssh 主机密钥。"""
    from faoctl.drivers.ssh.host_keys import enrol
    from faoctl.spec.project import Project

    out_lang = language(lang)

    def accept(host: str, found: str) -> bool:
        if fingerprint:
            return found in fingerprint
        question = Text(
            "{host} has the key {key}.\nIs that what 'ssh-keygen -l' shows for it on the equipment? [y/N] ",
            "{host} 的密钥指纹为 {key}。\n与在设备上用“ssh-keygen -l”查到的一致吗？[y/N] ",
        )
        print(question.format(host=host, key=found).say(out_lang), end="", file=sys.stderr, flush=True)
        return sys.stdin.readline().strip().lower() in ("y", "yes", "是")

    hosts = enrol(Project.open(project), link, accept)
    if as_json:
        print_json(
            [{"host": host, "trusted": not why, "error": why.say(out_lang) or None} for host, why in hosts.items()]
        )
    else:
        for host, why in hosts.items():
            print(f"{host}: {(why or Text('trusted', '已登记')).say(out_lang)}")
    raise typer.Exit(INCOMPLETE if any(hosts.values()) else ALL_OK)

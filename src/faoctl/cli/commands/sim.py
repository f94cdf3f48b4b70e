from __future__ import annotations

import signal
import sys
import threading
from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, pairs, print_json
from faoctl.errors import known_name
from faoctl.text import Text

app = typer.Typer(help="The simulated line. 仿真线路。", no_args_is_help=True)

DefectOption = Annotated[list[str] | None, typer.Option(metavar="NAME", help="Plant a defect. 植入缺陷。")]
InertOption = Annotated[bool, typer.Option("--inert", help="A line that does nothing. 不作任何响应的线路。")]


@app.command()
def serve(
    out: Annotated[
        Path, typer.Option(metavar="DIR", help="The project to write, with its site.yaml. 生成的项目目录。")
    ] = Path("faoctl-sim"),
    trains: Annotated[int | None, typer.Option(min=1, max=200, help="Default: the project's, or 4. 列车数。")] = None,
    stations: Annotated[int | None, typer.Option(min=2, max=100, help="Default: the project's, or 4. 车站数。")] = None,
    speed: Annotated[float, typer.Option(min=0.01, max=1000, help="Times faster than life. 倍速。")] = 1,
    defect: DefectOption = None,
    inert: InertOption = False,
    port: Annotated[
        list[str] | None,
        typer.Option(metavar="PROTOCOL=N", help="For http, ssh, modbus or trdp; default: a free one. 指定端口。"),
    ] = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Serve the simulator on HTTP, SSH, Modbus TCP and TRDP, on this computer only. 在本机以真实协议提供仿真线路。"""
    from faoctl.drivers.fields import whole_number
    from faoctl.served import PROTOCOLS, serve_line
    from faoctl.simulator import DEFECTS, layout
    from faoctl.spec.project import Project

    opened = Project.open(project)
    own = opened.site.subjects if opened.has_site and not (trains or stations) else None
    subjects = own or layout(trains or 4, stations or 4)
    defects = [known_name(name, DEFECTS, Text("defect", "缺陷")) for name in defect or ()]
    ports = {
        known_name(name, PROTOCOLS, Text("protocol", "协议")): whole_number(number, "--port", 0, 65535)
        for name, number in pairs(port, "--port").items()
    }
    stop = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop.set())
    with serve_line(opened, subjects, out, speed=speed, defects=defects, inert=inert, ports=ports) as served:
        if as_json:
            print_json({"project": str(out.resolve()), "ports": served, "speed": speed})
        else:
            ready = Text(
                "Ready on 127.0.0.1: {ports}\nIn another terminal: faoctl probe --project {out}\nCtrl-C stops it.",
                "已在 127.0.0.1 上就绪：{ports}\n请在另一终端运行：faoctl probe --project {out}\n按 Ctrl-C 停止。",
            )
            listed = ", ".join(f"{name} {number}" for name, number in served.items())
            print(ready.format(ports=listed, out=out).say(language(lang)))
        sys.stdout.flush()
        while not stop.wait(0.2):  # Windows delivers no signal during an endless wait
            pass

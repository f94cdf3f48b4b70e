from __future__ import annotations

import sys
import time
from pathlib import Path
from typing import Annotated

import typer

from faoctl.cli.common import HERE, LangOption, ProjectOption, language
from faoctl.text import Text

_OPEN = Text(
    "There are no accounts, so only this machine is served. For phones, see 'faoctl user add' and --host.",
    "尚无账户，仅限本机访问。如需手机访问，见“faoctl user add”和 --host。",
)
_UNENCRYPTED = Text(
    "Without --cert, passwords and results cross the network unencrypted.", "未使用 --cert：口令和结果将以明文传输。"
)


def command(
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="Any but loopback needs accounts. 非本机地址须先建立账户。")
    ] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0: any that is free. 端口。")] = 8000,
    host_name: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A DNS name that leads here. 指向本服务的域名。")
    ] = None,
    cert: Annotated[Path | None, typer.Option(metavar="FILE", help="A PEM certificate, for TLS. TLS 证书。")] = None,
    key: Annotated[Path | None, typer.Option(metavar="FILE", help="Its private key. 证书私钥。")] = None,
    prefect: Annotated[
        bool, typer.Option(help="Keep a Prefect server for the project. 同时运行 Prefect 服务。")
    ] = True,
    prefect_port: Annotated[
        int, typer.Option(min=0, max=65535, help="On loopback; 0: any that is free. Prefect 的本机端口。")
    ] = 0,
    project: ProjectOption = HERE,
    lang: LangOption = None,
) -> None:
    """Serve the pages for supervisors and testers. 为负责人和测试员提供网页。"""
    from faoctl.cli.terminal.console import Console
    from faoctl.engine.stop import Stop, stop_on_signals
    from faoctl.web.server import Listening, serving

    out_lang, stop = language(lang), Stop()

    def say(text: Text) -> None:
        sys.stdout.write(text.say(out_lang) + "\n")

    sys.setswitchinterval(0.001)  # a page that is being worked out must not hold up a run's readings
    where = Listening(host, port, host_name or (), cert, key)
    with Console(), stop_on_signals(stop), serving(project, where, say, out_lang, stop) as (service, address):
        say(Text("The pages are at {url} (Ctrl-C stops)", "网页地址：{url} （按 Ctrl-C 停止）").format(url=address))
        if not service.accounts.people():
            say(_OPEN)
        elif not (where.local or cert):
            say(_UNENCRYPTED)
        if prefect:
            service.runs.keep_prefect(project, prefect_port)
        while not stop.requested:
            time.sleep(0.1)

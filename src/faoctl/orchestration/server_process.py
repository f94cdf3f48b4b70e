"""A Prefect server that lives as long as its standard input is open, so it ends with its parent however that ends.

Run by `server.Server`. It prints its port before importing Prefect, so the parent can get ready in the meantime.
"""

from __future__ import annotations

import gc
import os
import socket
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import uvicorn

_DRAIN_LIMIT = 30.0
_SHUTDOWN_LIMIT = 10.0
_serving: list[uvicorn.Server] = []


def main(port: int, lasting: bool) -> None:
    listener = socket.create_server(("127.0.0.1", port), backlog=512)
    print(listener.getsockname()[1], flush=True)
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    # On Windows, loading a library waits for any read on standard input to end: read from a copy.
    lifeline = os.dup(sys.stdin.fileno())
    os.dup2(os.open(os.devnull, os.O_RDONLY), sys.stdin.fileno())
    threading.Thread(target=_end_with_parent, args=(lifeline,), daemon=True).start()

    gc.disable()  # collecting during the imports would take a third of the start-up
    import uvicorn
    from prefect.server.api.server import create_app

    from faoctl.orchestration.server_database import use_database

    use_database(Path(os.environ["PREFECT_HOME"], "prefect.db"))
    app = create_app(ephemeral=not lasting)
    gc.freeze()
    gc.enable()
    _serving.append(uvicorn.Server(uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=2)))
    _serving[0].run([listener])
    os._exit(0 if _serving[0].started else 1)


def _end_with_parent(lifeline: int) -> None:
    with suppress(OSError):
        os.read(lifeline, 1)
    if _serving and _serving[0].started:
        _drain()
        _serving[0].should_exit = True
        time.sleep(_SHUTDOWN_LIMIT)
    os._exit(0)


def _drain() -> None:
    """Task runs arrive as events, and those still queued at shutdown would be dropped."""
    from prefect.server.utilities.messaging.memory import METRICS

    deadline = time.monotonic() + _DRAIN_LIMIT
    while METRICS["events"]["consumed"] < METRICS["events"]["published"] and time.monotonic() < deadline:
        time.sleep(0.02)


if __name__ == "__main__":
    main(int(sys.argv[1]), "--lasting" in sys.argv)

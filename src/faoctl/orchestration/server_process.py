"""A Prefect server that lives as long as its standard input is open, so it ends with its parent however that ends.

Run by `server.Server`. It prints its port before importing Prefect, so the parent can get ready in the meantime.
"""

from __future__ import annotations

import gc
import os
import shutil
import socket
import sqlite3
import sys
import tempfile
import threading
import time
from contextlib import closing, suppress
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING

from faoctl.files import cache_folder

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
    database = Path(os.environ["PREFECT_HOME"], "prefect.db")
    if not database.exists():
        _new_database(database)

    import uvicorn
    from prefect.server.api.server import create_app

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


def _new_database(path: Path) -> None:
    """Prefect's migrations take longer than the rest of the start-up, so an empty database is kept for each user."""
    kept = cache_folder() / f"prefect-{version('prefect')}-empty.db"
    with tempfile.TemporaryDirectory(dir=path.parent, ignore_cleanup_errors=True) as folder:
        fresh = Path(folder, "empty.db")
        try:
            _copy(kept, fresh)
        except sqlite3.Error:
            _migrate(Path(folder, "prefect.db"))
            _copy(Path(folder, "prefect.db"), fresh)
            with suppress(OSError):
                kept.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(fresh, kept.with_suffix(f".{os.getpid()}")).replace(kept)
        try:
            path.hardlink_to(fresh)  # unlike a rename, this fails if another server was quicker
        except OSError:
            if not path.exists():  # a file system without links
                fresh.rename(path)


def _copy(source: Path, target: Path) -> None:
    with (
        closing(sqlite3.connect(f"{source.resolve().as_uri()}?mode=rw", uri=True)) as origin,
        closing(sqlite3.connect(target)) as copy,
    ):
        origin.execute("SELECT version_num FROM alembic_version")
        origin.backup(copy)


def _migrate(path: Path) -> None:
    import asyncio

    from prefect.server.database import provide_database_interface
    from prefect.server.database.configurations import AioSqliteConfiguration
    from prefect.server.database.dependencies import temporary_database_config

    with temporary_database_config(AioSqliteConfiguration(f"sqlite+aiosqlite:///{path}")):
        asyncio.run(provide_database_interface().create_db())


if __name__ == "__main__":
    main(int(sys.argv[1]), "--lasting" in sys.argv)

"""What many tests share."""

import json
import os
import socket
import subprocess
import sys
import textwrap
import time
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
FAOCTL = [sys.executable, "-m", "faoctl"]


def need(present, what):
    """Skip for want of an outside peer. CI installs them all, so there it is a failure."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")
    return present


def write(folder, files):
    """Write `{relative path: text}`, dedented, and return the folder."""
    for name, text in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return folder


def crashed(printed):
    """Whether a command met an error that it did not expect: it then names its log."""
    return "Traceback" in printed or f"{os.sep}faoctl.log" in printed


def faoctl(*args, cwd=None, typed="", env=None, timeout=300):
    """Run the command line as a user would. No run may end in an unexpected error."""
    done = subprocess.run(
        [*FAOCTL, *map(str, args)],
        cwd=cwd,
        input=typed,
        env={**os.environ, **(env or {})},
        capture_output=True,
        encoding="utf-8",
        timeout=timeout,
    )
    assert not crashed(done.stdout + done.stderr), done.stdout + done.stderr
    return done


def faoctl_json(*args, code=0, **options):
    done = faoctl(*args, "--json", **options)
    assert done.returncode == code, done.stdout[-2000:] + done.stderr
    return json.loads(done.stdout)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, timeout=60):
    deadline = time.monotonic() + timeout
    while not (value := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
    return value

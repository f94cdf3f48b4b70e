"""What a faoctl command takes, with all of its processes."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

from faoctl.files import MEGABYTE

FAOCTL = [sys.executable, "-m", "faoctl"]


class Usage(NamedTuple):
    output: bytes
    seconds: float
    processor: float  # seconds
    megabytes: float  # at the peak


def measured(root: Path, *args: str, every: float = 0.25) -> Usage:
    """Memory and processor time are sampled `every` so many seconds. A command without output ends the benchmark."""
    began, memory, work = time.perf_counter(), 0, {}
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as said:
        process = psutil.Popen([*FAOCTL, *args], cwd=root, stdin=subprocess.DEVNULL, stdout=out, stderr=said)
        while process.poll() is None:
            with suppress(psutil.NoSuchProcess):
                family = [process, *process.children(recursive=True)]
                memory = max(memory, sum(each.memory_info().rss for each in family))
                work |= {each.pid: sum(each.cpu_times()[:2]) for each in family}
            time.sleep(every)
        seconds = time.perf_counter() - began
        out.seek(0)
        said.seek(0)
        if not (output := out.read()):
            sys.exit(
                f"faoctl {args[0]} ended with {process.returncode}:\n{said.read()[-3000:].decode(errors='replace')}"
            )
    return Usage(output, seconds, sum(work.values()), memory / MEGABYTE)

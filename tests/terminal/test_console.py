import subprocess
import sys

from support import wait_until

PRINTER = """
import logging, pathlib, sys, tracemalloc
from faoctl.cli.terminal.console import Console

with Console():
    tracemalloc.start()
    for n in range(3000):
        line = f"{n} " + "x" * 5000
        logging.getLogger("lib").warning(line) if n % 3 == 2 else print(line, file=sys.stderr if n % 3 else sys.stdout)
    pathlib.Path(sys.argv[1]).write_text(str(tracemalloc.get_traced_memory()[1]), "ascii")
"""


def printing(done):
    return subprocess.Popen([sys.executable, "-c", PRINTER, done], stdout=subprocess.PIPE, stderr=subprocess.STDOUT)


def test_15_mb_wait_outside_memory_for_a_pipe_that_nobody_reads_and_come_out_in_order(tmp_path):
    done = tmp_path / "peak"
    with printing(done) as process:
        peak = wait_until(lambda: done.exists() and done.read_text("ascii"))
        lines = process.stdout.read().decode().splitlines()
    assert lines == [f"{n} " + "x" * 5000 for n in range(3000)]
    assert (process.returncode, int(peak) < 4_000_000) == (0, True)


def test_a_reader_that_has_gone_changes_nothing(tmp_path):
    with printing(tmp_path / "peak") as process:
        process.stdout.close()
    assert (process.returncode, (tmp_path / "peak").exists()) == (0, True)

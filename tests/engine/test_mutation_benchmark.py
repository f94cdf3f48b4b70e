"""The mutation benchmark, on a project so small that its survivors are known."""

import os
import subprocess
import sys

import pytest
from support import ROOT, write

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="the benchmark needs fork")

RULES = '''
from dataclasses import dataclass
from functools import cache

MOST = 3


@dataclass
class Attempt:
    """Wording is left alone."""

    ok: bool
    debts: int

    @property
    def passed(self):
        return self.ok and not self.debts


@cache
def too_many(count):
    return count > MOST


def wait(queue):
    while queue:
        del queue[:]


def unused():
    return MOST
'''
TESTS = """
from rules import Attempt, too_many, wait

def test_rules():
    assert Attempt(True, 0).passed and not Attempt(False, 0).passed
    assert too_many(4) and too_many(2) is False
    wait(queue := [1])
    assert not queue
"""
MUTATE = """
from pathlib import Path
from mutation import mutate
root = Path.cwd()
[counts] = mutate(root, [root / "src" / "rules.py"], [root / "tests"], 2).values()
print(sorted((result.name, count) for result, count in counts.items()))
"""


def mutate(folder, tests):
    write(folder, {"src/rules.py": RULES, "tests/test_rules.py": tests, "pytest.ini": ""})
    env = os.environ | {"PYTHONPATH": str(ROOT / "benchmarks")}
    return subprocess.run([sys.executable, "-c", MUTATE], cwd=folder, env=env, capture_output=True, encoding="utf-8")


def test_it_names_what_the_tests_miss_and_leaves_the_files_alone(tmp_path):
    done = mutate(tmp_path, TESTS)
    assert done.stdout.splitlines() == [
        "src/rules.py:4: 3  ->  2  (the tests pass)",
        "src/rules.py:16: self.ok and (not self.debts)  ->  self.ok  (the tests pass)",
        "src/rules.py:21: count > MOST  ->  count >= MOST  (the tests pass)",
        "src/rules.py:30: return MOST  ->  return None  (no test reaches it)",
        "[('FAILED', 8), ('NOT_REACHED', 1), ('PASSED', 3), ('RAN_AWAY', 2)]",
    ], done.stderr
    assert (tmp_path / "src" / "rules.py").read_text("utf-8") == RULES.lstrip()
    assert {path.name for path in tmp_path.rglob("*.*")} == {"rules.py", "test_rules.py", "pytest.ini"}


@pytest.mark.parametrize("fault", ["    assert False\n", "import missing\n"])
def test_tests_that_fail_by_themselves_give_no_figure(tmp_path, fault):
    done = mutate(tmp_path, TESTS + fault)
    assert (done.returncode, done.stdout) == (1, "")
    assert "must pass without a mutant" in done.stderr

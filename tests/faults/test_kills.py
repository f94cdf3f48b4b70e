import os
import subprocess
import sys

from support import ROOT


def test_a_campaign_that_is_killed_at_random_moments_loses_nothing_and_repeats_nothing(prefect):
    command = [sys.executable, ROOT / "benchmarks" / "kills.py", "3", "8"]
    done = subprocess.run(command, env=os.environ | prefect.env, capture_output=True, encoding="utf-8")
    assert done.returncode == 0 and "kills: 3," in done.stdout, done.stdout + done.stderr

"""Typing at a step, and the commands as a tester gives them on a live line with nothing connected."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from rig import project

BODY = """
steps:
  - action: {en: Bypass the loop, zh: 旁路门回路}
    do: {command: rig.bypass}
    expect:
      - {id: heard, row: 7, text: {en: The warning is heard, zh: 能听到警示音}}
      - {id: speed, row: 8, text: The train creeps, point: rig.speed, at_most: 3 km/h, within: 5 s}
  - action: Restore it
    do: {command: rig.restore}
    expect: [{id: quiet, text: It is quiet}]
"""


def typed_by_step(folder, typed, lang="en"):
    command = [sys.executable, Path(__file__).with_name("guided.py"), project(folder, BODY), lang, "step"]
    done = subprocess.run(command, input=typed.encode(), capture_output=True, timeout=60)
    assert (done.returncode, done.stderr) == (0, b"")
    screen = done.stdout.decode("utf-8")
    found = json.loads(screen.splitlines()[-1])
    last = {check: verdict for check, verdict, *_ in found["results"]}
    return " ".join(last[name] for name in ("heard", "speed", "quiet")), found, screen


@pytest.mark.parametrize(
    ("typed", "verdicts"),
    [
        ("y\ny\n", "OK OK OK"),
        ("n 1 silent\ny\ny\n", "NOK OK OK"),
        ("ｎ２\nfast\ny\ny\n", "OK NOK OK"),
        ("n\n9\n2\nfast\ny\nna\nno bell\ny\n", "OK NOK NA"),
        ("s 1\ny\ny\n", "NOT_RUN OK OK"),
        ("y 1\n\nyes please\n", "NOT_RUN NOT_RUN NOT_RUN"),
        ("2 2.5\ny\ny\ny\n", "OK OK OK"),
        ("2\n2.5\nn\nlate\ny\ny\n", "OK NOK OK"),
        ("2 3.5\n\ny\ny\n", "OK NOK OK"),
        ("y\nb\nn 1 slip\ny\n", "NOK OK OK"),
        ("y\nb 1\n\ny\n", "OK OK OK"),
        ("n 1\nb\ny\ny\ny\n", "OK OK OK"),
        ("c\nno key\n1\ny\n", "NOT_RUN NOT_RUN OK"),
        ("c no key\n2\n3\ny\n", "NOT_RUN NOT_RUN NOT_RUN"),
        ("c\nb\ny\ny\n", "OK OK OK"),
        ("n 1 5 s too late\ny\ny\n", "NOK OK OK"),
    ],
)
def test_what_can_be_typed_at_a_step(tmp_path, typed, verdicts):
    found, outcome, _ = typed_by_step(tmp_path, typed)
    assert found == verdicts
    assert outcome["owed"] == (["rig.restore"] if typed.startswith("y 1") else [])


def test_a_step_shows_its_action_and_its_rows_with_their_numbers(tmp_path):
    *_, screen = typed_by_step(tmp_path, "完成\n合格\n", "zh")
    assert "1. 旁路门回路\n" in screen
    assert "[1] 能听到警示音（第 7 行）" in screen
    assert "heard" not in screen.rpartition('{"verdict')[0]


@pytest.mark.parametrize("back", ["b\nn 1 silent", "b heard"])
def test_a_row_of_a_skipped_step_is_not_offered_for_correction(tmp_path, back):
    found, _, screen = typed_by_step(tmp_path, f"c no key\n1\n{back}\n")
    assert found.startswith("NOT_RUN NOT_RUN")
    assert "There is no such answer to correct." in screen


@pytest.mark.parametrize("both", ["n 1 2", "n1，2 both", "n 1、2", "n\n1 2"])
def test_a_second_row_is_never_taken_for_the_reason_of_the_first(tmp_path, both):
    found, _, screen = typed_by_step(tmp_path, f"{both}\n1 silent\nn 2 fast\ny\ny\n")
    assert (found, "One row at a time" in screen) == ("NOK NOK OK", True)


def test_a_step_is_named_again_after_a_correction(tmp_path):
    *_, screen = typed_by_step(tmp_path, "y\nb\nn 1 slip\ny\n")
    assert "[STEP] Restore it" in screen.partition("slip")[2]

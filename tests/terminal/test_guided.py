import json
import os
import select
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from rig import project
from support import wait_until

SCRIPT = Path(__file__).with_name("guided.py")
BODY = """
steps:
  - action: {en: Bypass the loop, zh: 旁路门回路}
    do: {command: rig.bypass}
    expect:
      - {id: heard, text: {en: The warning is heard, zh: 能听到警示音}}
      - {id: speed, text: The train creeps, point: rig.speed, at_most: 3 km/h}
"""


def guided(folder, typed, lang="en", encoding="utf-8", body=BODY):
    command = [sys.executable, SCRIPT, project(folder, body), lang]
    done = subprocess.run(command, input=typed.encode(encoding), capture_output=True, timeout=60)
    assert (done.returncode, done.stderr) == (0, b"")
    screen = done.stdout.decode("utf-8")
    return json.loads(screen.splitlines()[-1]), screen


def test_a_nok_asks_why_and_a_value_is_judged(tmp_path):
    found, screen = guided(tmp_path, "y\nwhat\nn\n\nsilent\n3,5\n3.5\n\ny\n")
    assert found == {
        "verdict": "NOK",
        "owed": [],
        "results": [["heard", "NOK", None, ""], ["heard", "NOK", None, "silent"], ["speed", "NOK", 3.5, ""]],
    }
    assert "corrected" not in screen
    assert all(words in screen for words in ("not understood", "what did you see", "at most 3 km/h", "[UNDO"))


@pytest.mark.parametrize("encoding", ["utf-8", "gb18030"])
def test_in_chinese(tmp_path, encoding):
    found, screen = guided(tmp_path, "完成\r\n不通过　没有声音\r\n２．５\r\nＹ\r\n", "zh", encoding)
    assert found["results"] == [["heard", "NOK", None, "没有声音"], ["speed", "OK", 2.5, ""]]
    assert "请检查" in screen
    assert "能听到警示音" in screen


@pytest.mark.parametrize(
    "typed", ["y\ny\nb\nn slip\n2\ny\n\n", "y\ny\n2\ny\nb heard\nn slip\n\n", "y\ny\n2\ny\nb\nb\nn slip\n\n"]
)
def test_a_slip_is_corrected_and_both_answers_are_kept(tmp_path, typed):
    found, screen = guided(tmp_path, typed)
    assert [verdict for check, verdict, *_ in found["results"] if check == "heard"] == ["OK", "NOK"]
    assert (found["verdict"], "(corrected)" in screen) == ("NOK", True)


def test_enter_alone_confirms_nothing_and_the_end_of_input_passes_nothing(tmp_path):
    found, _ = guided(tmp_path, "y\n\n\n")
    assert (found["verdict"], found["owed"]) == ("INCOMPLETE", ["rig.restore"])
    assert {verdict for _, verdict, *_ in found["results"]} == {"NOT_RUN"}


def test_a_nok_is_kept_when_the_input_ends_before_its_reason(tmp_path):
    assert guided(tmp_path, "y\nn\n")[0]["verdict"] == "NOK"


@pytest.mark.parametrize(
    ("typed", "speeds", "verdict"),
    [
        ("y\ny\n25\nb\n2.5\ny\n\n", ["NOK", "OK"], "OK"),
        ("y\ny\n25\nb\nb\nna no speaker\n2.5\ny\n\n", ["NOK", "OK"], "OK"),
        ("y\ny\n25\nb\n", ["NOK"], "NOK"),
    ],
)
def test_a_nok_that_is_taken_back_stands_until_another_answer_corrects_it(tmp_path, typed, speeds, verdict):
    found, screen = guided(tmp_path, typed)
    assert [each for check, each, *_ in found["results"] if check == "speed"] == speeds
    assert (found["verdict"], "(corrected)" in screen) == (verdict, verdict == "OK")


def test_a_critical_nok_takes_its_reason_and_then_the_undo(tmp_path):
    found, screen = guided(tmp_path, "y\nn\nsmoke\ny\n\n", body=BODY.replace("id: heard", "id: heard, critical: true"))
    assert (found["results"][1], found["owed"]) == (["heard", "NOK", None, "smoke"], [])
    assert "NOT_RUN" not in screen.partition('{"verdict"')[0]  # the warning has said it


class Tty:
    """Our end of a pseudo-terminal."""

    def __init__(self, ours, theirs):
        self.ours, self.theirs, self.screen = ours, theirs, bytearray()

    def shown(self, words):
        while select.select([self.ours], [], [], 0)[0]:
            self.screen.extend(os.read(self.ours, 4096))
        return words.encode() in self.screen

    def reply(self, prompt, keys):
        wait_until(lambda: self.shown(prompt))
        time.sleep(0.3)
        os.write(self.ours, keys)


@contextmanager
def on_a_terminal(folder):
    ours, theirs = pytest.importorskip("pty", reason="needs a pseudo-terminal").openpty()
    with subprocess.Popen(
        [sys.executable, SCRIPT, project(folder, BODY), "en"], stdin=theirs, stdout=theirs
    ) as process:
        try:
            yield Tty(ours, theirs)
        finally:
            process.kill()
            os.close(ours), os.close(theirs)


def finish(tty):
    tty.reply("creeps", b"1\n")
    tty.reply("[UNDO", b"y\n")
    tty.reply("[END", b"\n")
    wait_until(lambda: tty.shown('"owed"'))
    assert b'[["heard", "NOK", null, "silent"], ["speed", "OK", 1.0, ""]]' in tty.screen


def test_keys_typed_ahead_answer_nothing(tmp_path):
    with on_a_terminal(tmp_path) as tty:
        os.write(tty.ours, b"y\ny\n")
        tty.reply("[DO", b"y\ny\ny\n")
        tty.reply("heard", b"n silent\n")
        finish(tty)


def test_keys_typed_at_a_paused_console_do_not_answer_the_prompt_that_it_holds_back(tmp_path):
    termios = pytest.importorskip("termios")
    with on_a_terminal(tmp_path) as tty:
        wait_until(lambda: tty.shown("last answer >"))
        termios.tcflow(tty.theirs, termios.TCOOFF)
        for _ in range(6):  # the first answers what is on the screen
            tty.reply("[DO", b"y\n")
        assert not tty.shown("heard")
        termios.tcflow(tty.theirs, termios.TCOON)
        tty.reply("heard", b"n silent\n")
        finish(tty)

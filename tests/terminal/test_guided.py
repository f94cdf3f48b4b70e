import json
import os
import select
import subprocess
import sys
import time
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


def guided(folder, typed, lang="en", encoding="utf-8"):
    command = [sys.executable, SCRIPT, project(folder, BODY), lang]
    done = subprocess.run(command, input=typed.encode(encoding), capture_output=True, timeout=60)
    assert (done.returncode, done.stderr) == (0, b"")
    screen = done.stdout.decode("utf-8")
    return json.loads(screen.splitlines()[-1]), screen


def test_a_nok_asks_why_and_a_value_is_judged(tmp_path):
    found, screen = guided(tmp_path, "y\nwhat\nn\n\nsilent\n3,5\n3.5\n\ny\n")
    assert found == {
        "verdict": "NOK",
        "owed": [],
        "results": [["heard", "NOK", None, "silent"], ["speed", "NOK", 3.5, ""]],
    }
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


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_keys_typed_ahead_answer_nothing(tmp_path):
    import pty

    ours, theirs = pty.openpty()
    screen = bytearray()

    def shown(words):
        while select.select([ours], [], [], 0)[0]:
            screen.extend(os.read(ours, 4096))
        return words.encode() in screen

    def reply(prompt, keys):
        wait_until(lambda: shown(prompt))
        time.sleep(0.05)
        os.write(ours, keys)

    with subprocess.Popen(
        [sys.executable, SCRIPT, project(tmp_path, BODY), "en"], stdin=theirs, stdout=theirs
    ) as process:
        try:
            os.write(ours, b"y\ny\n")
            reply("[DO", b"y\ny\ny\n")
            reply("heard", b"n silent\n")
            reply("creeps", b"1\n")
            reply("[UNDO", b"y\n")
            reply("[END", b"\n")
            wait_until(lambda: shown('"owed"'))
        finally:
            process.kill()
    assert b'[["heard", "NOK", null, "silent"], ["speed", "OK", 1.0, ""]]' in screen

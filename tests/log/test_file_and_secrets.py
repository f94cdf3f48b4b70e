import subprocess
import sys

import pytest

from faoctl.log.file import MAX_SIZE, append
from faoctl.log.secrets import Secrets

WRITER = """
import pathlib, sys
from faoctl.log.file import append
for n in range(150):
    append(pathlib.Path(sys.argv[1]), f"{sys.argv[2]} {n} {'x' * 3000}\\n")
"""


def test_processes_that_log_at_once_lose_nothing_when_the_file_is_rotated(tmp_path):
    writers = [subprocess.Popen([sys.executable, "-c", WRITER, tmp_path / "a.log", name]) for name in "abcd"]
    assert [writer.wait() for writer in writers] == [0] * 4
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.log", "a.log.1"]
    lines = [line for path in tmp_path.iterdir() for line in path.read_text(encoding="utf-8").splitlines()]
    assert sorted(lines) == sorted(f"{name} {n} {'x' * 3000}" for name in "abcd" for n in range(150))


def test_the_log_keeps_the_latest_and_stays_small(tmp_path):
    for n in range(200):
        append(tmp_path / "a.log", f"{'x' * 30_000} {n}\n")
    assert sum(path.stat().st_size for path in tmp_path.iterdir()) <= 2 * MAX_SIZE
    assert (tmp_path / "a.log").read_text(encoding="utf-8").endswith(" 199\n")


def test_a_log_that_cannot_be_renamed_stops_growing(tmp_path):
    (tmp_path / "a.log.1").mkdir()
    with pytest.raises(OSError):
        for _ in range(200):
            append(tmp_path / "a.log", "x" * 30_000)
    assert MAX_SIZE < (tmp_path / "a.log").stat().st_size <= 2 * MAX_SIZE + 30_000


def test_the_lock_of_a_dead_process_is_taken_over(tmp_path):
    (tmp_path / "a.log.lock").mkdir()
    append(tmp_path / "a.log", "记录")
    assert [path.read_text(encoding="utf-8") for path in tmp_path.iterdir()] == ["记录"]


@pytest.mark.parametrize(
    ("variables", "text", "left"),
    [
        ({"PGPASSWORD": "hunter2"}, "refused hunter2.", "refused ***."),
        ({"PGPASSWORD": "a b\\口"}, r"'a b\\口' b'a b\\\xe5\x8f\xa3' a%20b%5C%E5%8F%A3", "'***' b'***' ***"),
        ({"TCMS_TOKEN": "abcdef\n"}, r"bad header 'abcdef\n'", r"bad header '***\n'"),
        ({"PREFECT_API_AUTH_STRING": "admin:hunter2"}, "admin and hunter2", "admin and ***"),
        ({"FAOCTL_RECORD_URL": "postgresql://me:a%40bcd@db/x"}, "tried a@bcd", "tried ***"),
        ({"PLC_LOGIN": "12"}, "sent 12 at line 123", "sent *** at line 123"),
        ({}, "GET http://me:p@ss/w@rd@host/a failed", "GET http://***@host/a failed"),
        ({}, "{'Authorization': 'Basic bWU6cA=='}", "{'Authorization': 'Basic ***'}"),
        ({}, "GET /a?access_token=abc&train=1", "GET /a?access_token=***&train=1"),
        ({}, "{'password': 'two words', 'user': 'me'}", "{'password': ***, 'user': 'me'}"),
        ({"EDITOR": "train"}, "train 0X001 at http://host/a", "train 0X001 at http://host/a"),
    ],
)
def test_secrets_are_hidden_also_once_they_have_left_the_environment(variables, text, left):
    secrets = Secrets()
    with pytest.MonkeyPatch.context() as patch:
        for name, value in variables.items():
            patch.setenv(name, value)
        secrets.look_at_environment()
        secrets.look_at_site("links: {plc: {password_env: PLC_LOGIN}}")
    assert secrets.hide(text) == left

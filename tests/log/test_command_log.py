import json
import os
import subprocess
from pathlib import Path

import faulty_driver
import pytest
from support import FAOCTL, faoctl, write

SECRET = "s3cret 'value'"


def project(root, fails):
    files = {
        "adapters/rig.yaml": "{adapter: rig, discipline: vehicle, points: {up: {of: train, type: bool, text: Up}}}",
        "site.yaml": f"""
            name: Line
            kind: lab
            subjects: {{train: [T1, T2, T3]}}
            links: {{own: {{driver: faulty, fails: {fails}, login_env: LOGIN}}}}
            bind: {{rig.up: {{link: own, tag: UP}}}}
            """,
    }
    return faulty_driver.install(write(root, files))


def run(root, *args, cwd=None):
    env = os.environ | {"LOGIN": SECRET, "PYTHONPATH": os.pathsep.join([str(root), os.environ.get("PYTHONPATH", "")])}
    done = subprocess.run([*FAOCTL, *args], cwd=cwd or root, env=env, capture_output=True, encoding="utf-8")
    return done.returncode, done.stdout, done.stderr


def log_of(root):
    return (root / ".faoctl" / "faoctl.log").read_text(encoding="utf-8")


def test_a_drivers_traceback_goes_to_the_log_alone_and_without_its_secret(tmp_path):
    _, out, said = run(project(tmp_path, "in-a-read"), "probe")
    assert "the driver failed" in out and said == ""
    assert log_of(tmp_path).count("Traceback") == 1
    assert "in fail\n" in log_of(tmp_path) and "RuntimeError: the driver broke with ***\n" in log_of(tmp_path)


@pytest.mark.parametrize("line", ["--verbose probe", "probe --verbose", "--lang en --verbose --project . probe --json"])
def test_verbose_shows_what_is_logged(tmp_path, line):
    _, out, said = run(project(tmp_path, "in-a-read"), *line.split())
    assert said == log_of(tmp_path) and "Traceback" in said and "Traceback" not in out


@pytest.mark.parametrize("line", ["status --verbose", "--verbose punch list", "punch --verbose list"])
def test_nothing_is_written_while_there_is_nothing_to_log(tmp_path, line):
    assert faoctl("init", tmp_path).returncode == 0
    assert faoctl(*line.split(), cwd=tmp_path).returncode == 0
    assert not (tmp_path / ".faoctl").exists()


def test_rehearse_keeps_its_own_meaning_of_verbose(tmp_path):
    short, long = (faoctl(*flag, "rehearse", "B.8.1", cwd=tmp_path).stdout for flag in ((), ("--verbose",)))
    assert len(long.splitlines()) > len(short.splitlines()) > 0


@pytest.mark.parametrize(("lang", "words"), [("en", "unexpected error"), ("zh", "意外错误")])
def test_an_unexpected_error_gives_one_line_that_names_the_log(tmp_path, lang, words):
    root = project(tmp_path / "line", "at-once")
    code, out, said = run(root, "probe", "--project", "line", "--lang", lang, "--json", cwd=tmp_path)
    assert code == 3 and words in said and len(said.splitlines()) == 1
    assert Path(said.split()[-1]).samefile(root / ".faoctl" / "faoctl.log")
    assert json.loads(out)["errors"] == [{"file": "", "line": 0, "message": said.strip()}]
    assert "in parse_link\n" in log_of(root) and "s3cret" not in log_of(root)


def test_an_error_in_a_thread_is_logged_and_announced(tmp_path):
    _, _, said = run(project(tmp_path, "in-a-thread"), "probe")
    assert "faoctl.log" in said and "Traceback" not in said and "in fail\n" in log_of(tmp_path)


def test_a_log_that_cannot_be_written_changes_no_result(tmp_path):
    expected = run(project(tmp_path / "a", "in-a-read"), "probe")
    assert run(write(project(tmp_path / "b", "in-a-read"), {".faoctl": "a file"}), "probe") == expected


def test_the_user_is_told_when_an_unexpected_error_could_not_be_logged(tmp_path):
    root = write(project(tmp_path, "at-once"), {".faoctl": "a file"})
    code, _, said = run(root, "probe")
    assert code == 3 and "could not write" in said and "--verbose" in said
    assert "in parse_link\n" in run(root, "probe", "--verbose")[2]

"""`init` and `demo`: what a newcomer meets first."""

import json
import re

import jsonschema
import yaml
from support import faoctl, faoctl_json, write

from faoctl.spec.project import Project

# Notes every address that any Python process of the demo connects to or looks up.
WATCHER = """
import os, sys

def note(event, args):
    if event in ("socket.connect", "socket.sendto", "socket.getaddrinfo"):
        host = args[0] if event == "socket.getaddrinfo" else args[1][0]
        with open(os.environ["CONTACTS"], "a", encoding="utf-8") as log:
            log.write(f"{host.decode() if isinstance(host, bytes) else host}\\n")

sys.addaudithook(note)
"""


def test_init_makes_a_valid_project_of_the_size_asked_and_overwrites_nothing(tmp_path):
    write(tmp_path, {"line 5/.vscode/settings.json": "{}"})
    done = faoctl("init", "line 5", "--trains", 40, "--stations", 30, cwd=tmp_path)
    root = tmp_path / "line 5"
    assert done.returncode == 0 and 'cd "line 5"' in done.stdout
    assert (root / ".vscode" / "settings.json").read_text(encoding="utf-8") == "{}"
    subjects = Project.open(root).site.subjects
    assert [len(subjects[kind]) for kind in ("train", "zone", "platform")] == [40, 48, 60]
    assert faoctl_json("rehearse", "example", cwd=root)[0]["verdict"] == "OK"
    before = (root / "site.yaml").read_bytes()
    assert faoctl("init", root).returncode == 2 and (root / "site.yaml").read_bytes() == before


def test_the_editor_finds_a_schema_that_accepts_each_new_file(tmp_path):
    faoctl_json("init", tmp_path)
    schemas = json.loads((tmp_path / ".vscode" / "settings.json").read_text(encoding="utf-8"))["yaml.schemas"]
    assert len(schemas) == 5
    for schema, pattern in schemas.items():
        (path,) = tmp_path.glob(pattern.lstrip("/"))
        document = yaml.safe_load(path.read_text(encoding="utf-8"))
        jsonschema.validate(document, json.loads((tmp_path / schema).read_text(encoding="utf-8")))


def test_the_demo_shows_its_defect_spares_an_old_folder_and_stays_on_loopback(tmp_path):
    write(tmp_path, {"faoctl-demo/site.yaml": "mine", "watch/sitecustomize.py": WATCHER})
    contacts = tmp_path / "contacts"
    env = {"PYTHONPATH": str(tmp_path / "watch"), "CONTACTS": str(contacts), "FAOCTL_RECORD_URL": "sqlite:///real.db"}
    env |= {"DO_NOT_TRACK": "", "PREFECT_SERVER_ANALYTICS_ENABLED": "true", "CI": ""}
    done = faoctl("demo", cwd=tmp_path, env=env)
    root = tmp_path / "faoctl-demo-2"
    assert (done.returncode, done.stderr) == (0, "")
    assert [path.name for path in (tmp_path / "faoctl-demo").iterdir()] == ["site.yaml"]
    assert not (root / "real.db").exists()
    assert set(contacts.read_text(encoding="utf-8").split()) == {"127.0.0.1"}

    ends = re.findall(r"^\[ ?\d+/\d+\] (\S+) +(\S+) (.*)$", done.stdout, re.MULTILINE)
    assert len({Project(root).scenario(name).family for _, name, _ in ends}) == 6
    ((_, scenario, subjects),) = (end for end in ends if end[0] == "NOK")
    assert scenario == "B.8.1" and "0X002" in subjects and "Train speed: 5 km/h" in done.stdout
    assert "5 km/h" in (root / "reports" / "report.html").read_text(encoding="utf-8")
    assert "faoctl status" in done.stdout.partition("Try next")[2]

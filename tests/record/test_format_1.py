"""format-1/ holds a record and an export of format 1. Never write them anew: later releases must open these."""

import shutil
from pathlib import Path

import pytest
from support import faoctl, faoctl_json

SIGNED = "3e608700 9c3ec950 109c5637 9ae51b7c"


@pytest.mark.parametrize("kept_as", ["database", "export"])
def test_a_record_of_format_1_opens_whole(tmp_path, kept_as):
    project = shutil.copytree(Path(__file__).with_name("format-1"), tmp_path / "project")
    if kept_as == "database":
        (project / ".faoctl").mkdir()
        shutil.copy(project / "record.db", project / ".faoctl")
    else:
        assert faoctl("merge", "export.faoctl", cwd=project).returncode == 0

    assert faoctl("verify", "--digest", SIGNED, cwd=project).returncode == 0
    status = faoctl_json("status", "--checklist", "own", cwd=project)
    assert [(c["scenario"], c["subjects"]["train"], c["verdict"], c["retest_due"]) for c in status["cases"]] == [
        ("bypass", "0101", "OK", False),
        ("bypass", "0102", "NOK", False),
        ("bypass", "0103", "INCOMPLETE", False),
        ("walk", "0101", "OK", False),
    ]
    assert [item["state"] for item in status["items"]] == ["in_progress", "passed", "passed"]
    assert [debt["undo"] for debt in status["debts"]] == ["rig.restore[train=0103]"]
    assert [(p["state"], p["grade"]) for p in status["punch"]] == [("waived", "A"), ("closed", "B")]
    assert [(s["by"], s["superseded"]) for s in status["sign_offs"]] == [("supervisor-1", False)]
    assert status["baseline"] == {"vehicle": "1.10"}
    forms = faoctl("report", "--format", "md", "--out", "-", cwd=project).stdout
    assert all(words in forms for words in ("测试员甲", "灯不亮", "继电器粘连", "not fitted", "5 km/h"))

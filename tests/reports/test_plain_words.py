"""Nothing that a signer reads in Chinese is written for a machine."""

import re
import shutil
from pathlib import Path

import pytest
from guided import live_project, run_guided

from faoctl.record import open_record
from faoctl.record.attachments import add_note
from faoctl.reports.layout import Grid, flat
from faoctl.reports.model import FORMS, Selection, blank_report, build_report
from faoctl.spec.project import Project

# Abbreviations in capitals pass anyway. So do the ids of scenarios, trains and places, which are their names.
UNITS = {"km", "ms", "mm", "cm", "min", "bar", "kpa", "mpa", "ma", "hz", "db", "kv", "kn", "mbit", "kbit", "deg", "ohm"}
NAMES = {"faoctl", "ph", "tc", "test", "weekday", "holiday"}  # the last three are texts that a site sends or loads
NAMED = re.compile(r"(?<=[0-9A-Z])(-[a-z]+)+")  # S01-up, 5.6.9-depot
MACHINE = re.compile(
    r"[A-Za-z]*[a-z][A-Za-z]+|[A-Z][a-z]\b"  # an id, a key or English
    r"|\w=\w|[A-Za-z]_[A-Za-z]|<[^<> ]+>|[{}]|\$\w"  # train=0X001, NOT_RUN, <列车>, a field left unfilled
    r"|：为[是否]"
)
NO_PLACE = ("B.24.1", "D.52.1", "D.59.1")  # the starter's line has none for these
SHORT_DIGEST = re.compile(r"(?<![0-9A-Za-z])(?:[0-9a-f]{12}|[0-9a-f]{8})(?![0-9A-Za-z])")
LONG_DIGEST = re.compile(r"[0-9a-f]{17}")


def texts_of(sheet):
    yield from (sheet.name.zh, sheet.title.zh, sheet.subtitle.zh)
    for block in sheet.printed:
        if isinstance(block, Grid):
            yield block.title.zh
            yield from (text for line in flat(block, "zh") for text in line)
        else:
            yield block.text.zh


def machine_text(sheets):
    """Each piece, with one place where it stands."""
    found = {}
    for sheet in sheets:
        for text in texts_of(sheet):
            for piece in (*MACHINE.findall(NAMED.sub("", SHORT_DIGEST.sub("", text))), *LONG_DIGEST.findall(text)):
                if piece.lower() not in UNITS | NAMES:
                    found.setdefault(piece, f"{sheet.name.zh}: {text[:150]}")
    return found


@pytest.mark.slow
def test_the_forms_of_a_guided_run_of_the_library(tmp_path):
    project = live_project(tmp_path)
    # The blank forms show that the texts of all scenarios are plain; running them all would take a minute.
    scenarios = [name for name in project.scenario_ids() if name != "example" and not name.startswith(NO_PLACE)][::9]
    with open_record(project) as record:
        for index, name in enumerate(scenarios):
            checks = project.scenario(name).checks
            reply = [("nok", "未出现"), ("na", "本线无此设备"), ("declined", "看不到")][index % 3]
            faulty = checks[index % len(checks)].id
            ran = run_guided(record, name, {faulty: reply} if index % 2 else {}, by_step=index % 4 > 1)
        add_note(record, ran.id, faulty, by="测试员甲", text="见照片", files=[("照片", b"x")])
        sheets = list(build_report(record, Selection(forms=list(FORMS))).sheets())
        narrowed = Selection(["joint-commissioning"], subjects={"train": "0X001"}, attempts=[ran.id], forms=["summary"])
        sheets += build_report(record, narrowed).sheets()
    assert len(sheets) > len(scenarios) > 30
    assert machine_text(sheets) == {}


@pytest.mark.slow
def test_the_blank_forms_of_the_library(tmp_path):
    sheets = blank_report(live_project(tmp_path), Selection(forms=["procedure", "traversal", "punch"])).sheets()
    assert len(sheets) > 170
    assert machine_text(sheets) == {}


def test_the_forms_of_the_first_releases_record(tmp_path):
    project = shutil.copytree(Path(__file__).parents[1] / "record" / "format-1-library", tmp_path / "project")
    (project / ".faoctl").mkdir()
    shutil.copy(project / "record.db", project / ".faoctl")
    with open_record(Project(project)) as record:
        sheets = list(build_report(record, Selection(forms=["summary", "procedure", "trace"])).sheets())
    assert any(sheet.cites.attempt for sheet in sheets)
    assert machine_text(sheets) == {}
